"""A chapter of the book, as a list of blocks. `chapters/` fills it, and `book/` lays it out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextvars import copy_context
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal

import numpy as np

from checker.sheet.figure import Plot
from checker.sheet.table import Cell, Column, Judged, Subhead, Sum, Table, verdict_column, verdict_of
from checker.sheet.value import Places, Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, say

__all__ = [
    "Cell",
    "Column",
    "Judged",
    "Subhead",
    "Sum",
    "Table",
    "verdict_column",
    "verdict_of",
]  # for the writers of chapters

Annex = Literal["stressing", "papers"]


@dataclass(frozen=True)
class Heading:
    text: Words
    level: int


@dataclass(frozen=True)
class Paragraph:
    text: Words
    is_note: bool = False


@dataclass(frozen=True)
class Step:
    """A value worked in full: symbol = formula = numbers = result. One that only renames another is not printed."""

    value: Value


@dataclass(frozen=True)
class Root:
    """An unknown found numerically: the equations `left = right`, the root, and the root put back in."""

    unknowns: tuple[Value, ...]
    equations: tuple[tuple[Value, Value], ...]
    between: tuple[Value, ...]  # what follows from the root and enters the equations


@dataclass(frozen=True)
class Figure:
    """`plots` is called only when the book is drawn. `height` is that of one row of panels, in mm."""

    caption: Words
    plots: Callable[[], Sequence[Plot]]
    columns: int = 1
    height: float = 55.0

    def panels(self) -> Sequence[Plot]:
        with np.errstate(all="ignore"):  # what is not a number is left undrawn
            return self.plots()


Block = Heading | Paragraph | Step | Root | Table | Figure | Check | NotChecked


@dataclass
class Chapter:
    id: str
    title: Words
    blocks: list[Block] = field(default_factory=list)
    is_annex: bool = False  # the project may leave it out of the book
    topic: str = field(init=False)  # the id that it was opened with, before a bridge put a girder's name to that

    def __post_init__(self) -> None:
        self.topic = self.id

    def heading(self, text: Words, level: int = 2) -> None:
        self.blocks.append(Heading(text, level))

    def text(self, text: Words) -> None:
        self.blocks.append(Paragraph(text))

    def note(self, text: Words) -> None:
        self.blocks.append(Paragraph(text, is_note=True))

    def work(self, *values: object, at: int = 0) -> None:
        """Works values in full; those along the girder at the place `at`. Anything but a value is passed over."""
        self.blocks.extend(Step(value.at(at)) for value in values if isinstance(value, Value))

    def root(
        self,
        unknowns: Sequence[Value],
        equations: Sequence[tuple[Value, Value]],
        between: Sequence[Value] = (),
        at: int = 0,
    ) -> None:
        self.blocks.append(
            Root(
                tuple(value.at(at) for value in unknowns),
                tuple((left.at(at), right.at(at)) for left, right in equations),
                tuple(value.at(at) for value in between),
            )
        )

    def check(self, check: Check | NotChecked, *, tabled: bool = False) -> None:
        """Prints a verdict that is on the sheet."""
        if self.is_annex:
            raise ValueError(f"{check.id} stands in an annex")
        self.blocks.append(replace(check, tabled=True) if tabled and isinstance(check, Check) else check)

    def figure(self, caption: Words, plots: Callable[[], Sequence[Plot]], columns: int = 1, height: float = 55) -> None:
        """It is drawn later, but in the terms that hold now."""
        self.blocks.append(Figure(caption, partial(copy_context().run, plots), columns, height))

    def table(
        self,
        caption: Words,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Cell]],
        *,
        across: Sequence[Sum] = (),
        down: Sequence[Sum] = (),
    ) -> None:
        self.blocks.append(Table(caption, columns, lambda: rows, across, down))

    def table_of(
        self,
        caption: Words,
        first: Words,
        rows: Sequence[tuple[Words, Sequence[Value | None]]],
        width: float = 1.5,
        *,
        down: Sequence[Sum] = (),
    ) -> None:
        """A row for each labelled set of like values. A column that is empty throughout is left out."""
        likes = [next((v for v in column if v), None) for column in zip(*(row for _, row in rows), strict=True)]
        columns = [Column(first, width=width), *(Column(like=like) for like in likes if like)]
        cells = [[label, *(v for v, like in zip(row, likes, strict=True) if like)] for label, row in rows]
        self.table(caption, columns, cells, down=down)

    def table_along(
        self,
        caption: Words,
        places: Places,
        values: Sequence[Value | Judged | tuple[Words, Sequence[Value | Judged]]],
        indices: Sequence[int] | None = None,
        first: Words | None = None,
        *,
        across: Sequence[Sum] = (),
    ) -> None:
        """A row for each named place and a column for each value. A pair is a group of columns under one heading.

        In a sum the column of the places is 0.
        """
        columns, entries = [Column(first or say("sheet.place"), width=2.0)], list[Value | Judged]()
        for entry in values:
            group, members = entry if isinstance(entry, tuple) else (None, [entry])
            columns += [Column(like=m, group=group) if isinstance(m, Value) else verdict_column(group) for m in members]
            entries += members

        def rows() -> Iterable[Sequence[Cell]]:
            for index in places.in_order() if indices is None else indices:
                yield [places.named[index].label, *(entry.at(index) for entry in entries)]

        self.blocks.append(Table(caption, columns, rows, across))

    def worked(self) -> list[Value]:
        """The values whose lines are printed, in order."""
        values: list[Value] = []
        for block in self.blocks:
            if isinstance(block, Step):
                values.append(block.value)
            elif isinstance(block, Root):
                values += [*block.unknowns, *block.between, *(left for left, _ in block.equations)]
        return values
