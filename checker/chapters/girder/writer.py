"""What the girder's chapters share."""

from collections.abc import Sequence
from math import ceil
from typing import Any, Generic, cast

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.results import GirderResults
from checker.checks.girder.search import A_co, Chosen, Study
from checker.checks.section.parts import Layer
from checker.checks.section.stresses import State
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Item, Line, Plot, Points
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import Words, as_words, join, say

_MOST_COLUMNS = 10  # of values, in a table along the girder
_MOST_DIGITS = 91  # across a table that is allowed more columns

Group = tuple[Words, Sequence[Value]]  # columns under one heading


class Writer(Generic[A_co]):
    """The book, and one girder's results: `shown` at the places that are printed, and `grid` for the curves."""

    def __init__(self, book: Book, results: GirderResults, kind: type[A_co]) -> None:
        """`kind` is the analysis that the chapter is for."""
        assert isinstance(results.study.shown, kind)
        study = cast(Study[A_co], results.study)
        self.book, self.results = book, results
        self.study, self.shown, self.grid = study, study.shown, study.grid
        self.member, along = study.shown.member, study.shown.frame.along
        self.run, self.girder, self.places, self.sheet = along.run, along.girder, along.places, along.run.sheet
        self.at, self.structure = study.principal, study.structure

    def chapter(self, name: str, *method: Words) -> Chapter:
        """Opens the chapter of this name, with the paragraphs of its method."""
        chapter = self.book.chapter(name, say(f"{name}.title"))
        for text in method:
            chapter.text(text)
        return chapter

    def label(self, index: int) -> Words:
        return self.places.named[index].label

    def worked_at(self, key: str, index: int) -> Words:
        """A heading that names the place at which its subject is worked."""
        return join([say(key), self.label(index)], as_words(": "), apart=True)

    def governed(self, criterion: Criterion) -> tuple[Option, int]:
        """The option that governs a criterion which applies somewhere, and the place at which it does."""
        (applied,) = self.study.applied(criterion)
        index = self.study.governing[applied.id]
        return applied.governing(index), index

    def rows(self, *criteria: Chosen, where: Any = None) -> list[int]:
        """The stations and the places that govern the criteria, from left to right."""
        wanted = {self.study.place_of(criterion) for criterion in self.study.applied(*criteria)}
        chosen = [i for i in self.places.in_order() if self.places.named[i].is_station or i in wanted]
        return [index for index in chosen if where is None or where[index]]

    def grouped(
        self,
        chapter: Chapter,
        caption: Words,
        groups: Sequence[Group],
        rows: Sequence[int] | None = None,
        most: int = _MOST_COLUMNS,
    ) -> None:
        """Groups of columns along the girder, in as many tables as they need."""
        tables = _evenly(groups, _columns_that_fit(groups, most))
        for number, table in enumerate(tables, start=1):
            part = say("girder.part", caption=caption, number=number) if len(tables) > 1 else caption
            chapter.table_along(part, self.places, table, rows)

    def states(self, chapter: Chapter, caption: Words, states: Sequence[State]) -> None:
        self.grouped(chapter, caption, [(state.label, list(state.stresses.values())) for state in states])

    def by_layer(
        self, chapter: Chapter, key: str, index: int, layers: Sequence[Layer], rows: Sequence[Sequence[Value | None]]
    ) -> None:
        """A row for each tendon or layer of rebars that passes a place."""
        cells = [
            (layer.label, [value and value.at(index) for value in row])
            for layer, row in zip(layers, rows, strict=True)
            if layer.present[index]
        ]
        if cells:
            chapter.table_of(self.worked_at(key, index), say("girder.layer"), cells)

    def verdicts(self, chapter: Chapter, *criteria: Chosen) -> None:
        """Prints the verdicts of these criteria, which the checks have recorded."""
        for check in self.study.checks(*criteria):
            chapter.check(check)

    def curve(
        self,
        value: Value,
        label: Words | None = None,
        style: Any = "series",
        where: Any = True,
        number: int | None = None,
    ) -> Line:
        """A value of the grid along the girder."""
        x, order = self.grid.frame.along.x, self.study.order
        return Line(x[order] / 1e3, np.where(where, value.shown + 0 * x, np.nan)[order], label, style, number)

    def governing_points(self, *criteria: Chosen) -> Points:
        """The demand of each of these criteria at its governing place, for a graph."""
        checks = [check for check in self.study.checks(*criteria) if check.demand.place]
        x = [check.demand.place.x / 1e3 for check in checks if check.demand.place]
        return Points(x, [check.demand.shown for check in checks], say("girder.governing"))


def _columns_that_fit(groups: Sequence[Group], most: int) -> int:
    """A table has more than the usual number of columns only as far as its longest number leaves room."""
    if most <= _MOST_COLUMNS:
        return most
    values = (value for _, own in groups for value in own)
    digits = max(len(f"{n:.{UNITS[value.unit].decimals}f}") for value in values for n in np.ravel(value.shown))
    return max(min(most, _MOST_DIGITS // digits), _MOST_COLUMNS)


def _evenly(groups: Sequence[Group], most: int) -> list[list[Group]]:
    """The groups of each table, such that the tables are about as wide as each other."""
    columns = sum(len(values) for _, values in groups)
    even, tables, taken = columns / ceil(columns / most), list[list[Group]](), 0
    for heading, values in groups:
        if not tables or taken >= even or taken + len(values) > most:
            tables.append([])
            taken = 0
        tables[-1].append((heading, values))
        taken += len(values)
    return tables


def along_plot(items: Sequence[Item], y_label: Words, *, last: bool = True, downward: bool = False) -> Plot:
    return Plot(items, say("sheet.axis_x") if last else None, y_label, downward=downward)


def first_present(layers: Sequence[Layer], index: int) -> int:
    """The number of the lowest layer that passes a place."""
    return min(range(len(layers)), key=lambda n: (not layers[n].present[index], float(layers[n].level.at(index))))
