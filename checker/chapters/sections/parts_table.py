"""Section values as an office tabulates them: a row for each part, with A, y, A·y, A·y² and I0 added up."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.checks.section.parts import Part, Piece, Term
from checker.mechanics.outline import Outline
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.expr import Expr, Operand, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_MOST_STRIPS = 14  # a rounded outline has more, and they are taken together in bands
_INSIDE = 2e-5  # mm: a strip's widths are measured just within it, as the outline may step at its edges


class _Row(NamedTuple):
    area: Value
    level: Value  # of its centroid
    first: Value  # A y
    second: Value  # A y²
    own: Value | None  # I_0, about its own centroid
    inertia: Value | None = None  # of a total, about its own centroid


class _Strip(NamedTuple):
    label: Words
    dimensions: list[Cell]  # its lower and upper widths, and its height
    row: _Row


def _row(scope: Scope, area: Expr, level: Value, own: Expr | None) -> _Row:
    area = scope.formula("part_area", "A", area, "m2")
    return _Row(
        area=area,
        level=level,
        first=scope.formula("first", "A·y", area * level, "m3"),
        second=scope.formula("second", "A·y²", area * level**2, "m4"),
        own=None if own is None else scope.formula("own", "I_0", own, "m4"),
    )


def _total(scope: Scope, piece: Piece, rows: Sequence[_Row], at: int) -> _Row:
    area, centroid, inertia = (value.at(at) for value in piece.part.values)
    return _Row(
        area=area,
        level=centroid,
        first=scope.formula("first_sum", "ΣAy", total(row.first for row in rows), "m3"),
        second=scope.formula("second_sum", "ΣAy²", total(row.second for row in rows), "m4"),
        own=scope.formula("own_sum", "ΣI_0", total(row.own for row in rows if row.own), "m4"),
        inertia=inertia,
    )


def _heading(scope: Scope, key: str, symbol: str, unit: str) -> Value:
    """A value that only lends its name, symbol and unit to a column."""
    return scope.scratch().formula(key, symbol, 0, unit)


def _columns(scope: Scope) -> list[Column]:
    """One for each field of a row."""
    return [
        Column(like=_heading(scope, "part_area", "A", "m2"), summed=True),
        Column(like=_heading(scope, "part_level", "y", "m"), summed=False),
        Column(like=_heading(scope, "first", "A·y", "m3"), summed=True),
        Column(like=_heading(scope, "second", "A·y²", "m4"), summed=True),
        Column(like=_heading(scope, "own", "I_0", "m4"), summed=True),
        Column(like=_heading(scope, "whole_inertia", "I", "m4"), summed=False),
    ]


def _as_worked(value: Value, formula: Expr) -> Value:
    """A value with the line by which it follows from its table."""
    return replace(value, kind="formula", formula=formula, source=None, _along=None)


def _work_from_sums(chapter: Chapter, row: _Row) -> None:
    """y = ΣAy / A and I = ΣAy² + ΣI_0 − A y²."""
    assert row.own and row.inertia
    centroid = _as_worked(row.level, row.first / row.area)
    chapter.work(centroid, _as_worked(row.inertia, row.second + row.own - row.area * row.level**2))


def write_shapes(chapter: Chapter, scope: Scope, caption: Words, pieces: Sequence[Piece], at: int) -> None:
    """Each outline in horizontal strips. The first that has several is worked on from its sums."""
    cells: list[list[Cell]] = []
    single: list[list[Cell]] = []  # an outline of one strip stands last, where no total seems to include it
    sums, totals = [], []
    for piece in pieces:
        strips = _strips(scope.child(piece.name), piece, at)
        if not strips:
            continue
        whole = _total(scope.child(piece.name, piece.label), piece, [strip.row for strip in strips], at)
        if len(strips) == 1:
            single.append([piece.label, *strips[0].dimensions, *whole])
            continue
        start = len(cells)
        cells += [[strip.label, *strip.dimensions, *strip.row] for strip in strips]
        sums.append(Sum(len(cells), range(start, len(cells))))
        cells.append([piece.label, None, None, None, *whole])
        totals.append(whole)
    columns = [Column(say("section.strip"), width=2.8 if len(pieces) > 1 else 2)]
    for key, symbol in (("lower_width", "b_1"), ("upper_width", "b_2"), ("height", "h")):
        columns.append(Column(like=_heading(scope, key, symbol, "m"), width=0.8, summed=False))
    chapter.table(caption, [*columns, *_columns(scope)], [*cells, *single], down=sums)
    if totals:
        _work_from_sums(chapter, totals[0])


def _strips(scope: Scope, piece: Piece, at: int) -> list[_Strip]:
    """The strips between the corners of a piece's outline, from the top down."""
    assert piece.cut
    whole, low, high = piece.cut
    outline = whole[[at]]
    low, high = (np.broadcast_to(level, whole.top.shape)[at] for level in (low, high))
    levels = np.unique(outline.levels.clip(low, high).round(6))
    is_banded = len(levels) > _MOST_STRIPS + 1
    if is_banded:
        levels = levels[np.linspace(0, len(levels) - 1, _MOST_STRIPS + 1).round().astype(int)]
    return [
        _strip(scope.child(str(number)), outline, lower=lower, upper=upper, is_band=is_banded)
        for number, (upper, lower) in enumerate(pairwise(levels[::-1]), start=1)
    ]


def _strip(scope: Scope, outline: Outline, *, lower: float, upper: float, is_band: bool) -> _Strip:
    """A band of several strips has no widths."""
    how = say("section.from_shape")

    def width(key: str, symbol: str, level: float) -> Value | None:
        if is_band:
            return None
        number = outline.least_width(level - _INSIDE / 2, level + _INSIDE / 2)[0]
        return scope.found(key, symbol, number.round(2), "m", how)

    dimensions: list[Cell] = [
        width("lower_width", "b_1", lower + _INSIDE),
        width("upper_width", "b_2", upper - _INSIDE),
        scope.found("height", "h", upper - lower, "m", how),
    ]
    area, centroid, inertia = (numbers[0] for numbers in outline.properties(lower, upper))
    row = _row(
        scope,
        area=scope.found("measured_area", "A", area, "m2", how, key="part_area"),
        level=scope.found("part_level", "y", centroid, "m", how),
        own=scope.found("measured_own", "I_0", inertia, "m4", how, key="own"),
    )
    label = say("section.between", low=f"{lower / 1e3:.3f}", high=f"{upper / 1e3:.3f}")
    return _Strip(label=label, dimensions=dimensions, row=row)


def write_wholes(
    chapter: Chapter,
    scope: Scope,
    caption: Words,
    *,
    bare: Sequence[Piece],
    transformed: Sequence[Piece],
    pieces: Sequence[Piece],
    at: int,
) -> None:
    """The `bare` concretes and then the `transformed` sections, each as the sum of its terms, which are `pieces`.

    A term that an earlier one has too is listed once. The first transformed section is worked on from its sums.
    """
    table = _Wholes(scope, {piece.part.area: piece for piece in (*pieces, *bare, *transformed)}, at)
    for whole in bare:
        table.add(whole)
    totals = [table.add(whole) for whole in transformed]
    factor = Column(like=_heading(scope, "factor", "k", ""), width=0.7, summed=False)
    columns = [Column(as_words("No."), width=0.45, centred=True), Column(say("section.piece"), width=3), factor]
    chapter.table(caption, [*columns, *_columns(scope)], table.cells, down=table.sums)
    _work_from_sums(chapter, totals[0])


@dataclass(frozen=True)
class _Wholes:
    """The table of the transformed sections, while it is filled. A part is known by its area."""

    scope: Scope
    pieces: dict[Value, Piece]
    at: int
    rows: list[_Row] = field(default_factory=list)
    cells: list[list[Cell]] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)
    listed: dict[tuple[Value, float], list[int]] = field(default_factory=dict)  # the rows of each part and factor

    def add(self, whole: Piece) -> _Row:
        """Lists the terms that are new, and then their total, which it returns."""
        taken = sorted(index for term in whole.terms for index in self._rows_of(term))
        row = _total(self.scope.child(whole.name, whole.label), whole, [self.rows[index] for index in taken], self.at)
        index = self._append(say("section.sum_of", name=whole.label, rows=_ranges(taken)), None, row)
        self.sums.append(Sum(index, taken))
        self.listed[whole.part.area, 1] = [index]
        return row

    def _append(self, label: Words, factor: Cell, row: _Row) -> int:
        self.rows.append(row)
        self.cells.append([str(len(self.rows)), label, factor, *row])
        return len(self.rows) - 1

    def _rows_of(self, term: Term) -> list[int]:
        ratio = term.ratio if term.sign > 0 else -term.ratio
        key = term.part.area, float(ratio.number if isinstance(ratio, Expr) else ratio)
        if key not in self.listed:
            self.listed[key] = self._list(term, ratio)
        return self.listed[key]

    def _list(self, term: Term, ratio: Operand) -> list[int]:
        """Adds a row for each member of a term that has any area at this place."""
        scope, at, indices = self.scope.child(f"row{len(self.rows) + 1}"), self.at, list[int]()
        factor = scope.formula("factor", "k", ratio, "") if isinstance(ratio, Expr) else ratio
        printed = factor.printed() if isinstance(factor, Value) else str(factor)  # each with its own digits
        for label, part in _members(self.pieces[term.part.area], term.part):
            if float(part.area.at(at)):
                own = factor * part.inertia.at(at) if part.inertia else None
                row = _row(scope.child(str(len(indices))), factor * part.area.at(at), part.centroid.at(at), own)
                indices.append(self._append(label, printed, row))
        return indices


def _members(piece: Piece, part: Part) -> list[tuple[Words, Part]]:
    """Each tendon, duct or layer of rebars of a piece that has such; or else the piece itself."""
    if not piece.members:
        return [(piece.label, part)]
    return [
        (
            label if piece.name == "rebars" else say("section.member", part=piece.label, name=label),
            Part(area, level, None),
        )
        for label, area, level in piece.members
    ]


def _ranges(indices: Sequence[int]) -> Words:
    """Rows as they are numbered, such as 1–5, 8."""
    runs = np.split(np.array(indices) + 1, np.flatnonzero(np.diff(indices) > 1) + 1)
    return as_words(", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs))
