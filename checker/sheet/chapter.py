"""A chapter of the book, as a list of blocks. Checks fill it; the book lays it out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.sheet.figure import Plot
from checker.sheet.value import Places, Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, say

Cell = Value | Words | str | None  # a str is a printed number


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
    """A value worked in full: symbol = formula = numbers = result."""

    value: Value


@dataclass(frozen=True)
class Root:
    """An unknown found numerically: the equations `left = right`, the root, and the root put back in."""

    unknowns: tuple[Value, ...]
    equations: tuple[tuple[Value, Value], ...]
    between: tuple[Value, ...]  # what follows from the root and enters the equations


@dataclass(frozen=True)
class Column:
    """A heading: words, or the symbol and unit of `like`, whose name then stands in the table's key."""

    title: Words | None = None
    like: Value | None = None
    group: Words | None = None  # a heading over neighbouring columns
    width: float = 1.0
    centred: bool = False  # its words


@dataclass(frozen=True)
class Table:
    caption: Words
    columns: Sequence[Column]
    rows: Callable[[], Iterable[Sequence[Cell]]]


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

    def check(self, check: Check | NotChecked) -> None:
        """Every check of a run is made by standing in a chapter, so none is missing from the book."""
        self.blocks.append(check)

    def figure(self, caption: Words, plots: Callable[[], Sequence[Plot]], columns: int = 1, height: float = 55) -> None:
        self.blocks.append(Figure(caption, plots, columns, height))

    def table(self, caption: Words, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> None:
        self.blocks.append(Table(caption, columns, lambda: rows))

    def table_of(
        self, caption: Words, first: Words, rows: Sequence[tuple[Words, Sequence[Value | None]]], width: float = 1.5
    ) -> None:
        """A row for each labelled set of like values. A column that is empty throughout is left out."""
        likes = [next((v for v in column if v), None) for column in zip(*(row for _, row in rows), strict=True)]
        columns = [Column(first, width=width), *(Column(like=like) for like in likes if like)]
        cells = [[label, *(v for v, like in zip(row, likes, strict=True) if like)] for label, row in rows]
        self.table(caption, columns, cells)

    def table_along(
        self,
        caption: Words,
        places: Places,
        values: Sequence[Value | tuple[Words, Sequence[Value]]],
        indices: Sequence[int] | None = None,
        first: Words | None = None,
    ) -> None:
        """A row for each named place and a column for each value. A pair is a group of columns under one heading."""
        columns = [Column(first or say("sheet.place"), width=2.0)]
        for entry in values:
            group, members = (None, [entry]) if isinstance(entry, Value) else entry
            columns += [Column(like=member, group=group) for member in members]

        def rows() -> Iterable[Sequence[Cell]]:
            for index in places.in_order() if indices is None else indices:
                yield [places.named[index].label, *(column.like.at(index) for column in columns if column.like)]

        self.blocks.append(Table(caption, columns, rows))

    def worked(self) -> list[Value]:
        """The values whose lines are printed, in order."""
        values: list[Value] = []
        for block in self.blocks:
            if isinstance(block, Step):
                values.append(block.value)
            elif isinstance(block, Root):
                values += [*block.unknowns, *block.between, *(left for left, _ in block.equations)]
        return values
