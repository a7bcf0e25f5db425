"""Section values as an office tabulates them: a row for each part, with A, y, A·y, A·y² and I0 added up."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.checks.section.parts import Piece, Term
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.expr import Expr, Operand, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_MOST_STRIPS = 14  # a rounded outline has more, and they are taken together in bands
_HEADINGS = (("part_area", "A", "m2"), ("part_level", "y", "m"), ("first", "A·y", "m3"), ("second", "A·y²", "m4"))


class _Row(NamedTuple):
    area: Value
    level: Value
    first: Value
    second: Value
    own: Value | None
    inertia: Value | None = None  # of a total, about its own centroid


def _row(scope: Scope, area: Operand, level: Value, own: "Operand | None") -> _Row:
    area = scope.formula("part_area", "A", area, "m2")
    return _Row(
        area,
        level,
        scope.formula("first", "A·y", area * level, "m3"),
        scope.formula("second", "A·y²", area * level**2, "m4"),
        None if own is None else scope.formula("own", "I_0", own, "m4"),
    )


def _total(scope: Scope, piece: Piece, rows: Sequence[_Row], at: int) -> _Row:
    area, centroid, inertia = (value.at(at) for value in piece.part.values)
    return _Row(
        area,
        centroid,
        scope.formula("first_sum", "ΣAy", total(row.first for row in rows), "m3"),
        scope.formula("second_sum", "ΣAy²", total(row.second for row in rows), "m4"),
        scope.formula("own_sum", "ΣI_0", total(row.own for row in rows if row.own), "m4"),
        inertia,
    )


def _columns(scope: Scope) -> list[Column]:
    headings = (*_HEADINGS, ("own", "I_0", "m4"), ("whole_inertia", "I", "m4"))
    return [
        Column(like=scope.scratch().formula(key, symbol, 0, unit), summed=symbol not in ("y", "I"))
        for key, symbol, unit in headings
    ]


def _as_worked(value: Value, formula: Expr) -> Value:
    """A value with the line by which it follows from its table."""
    return replace(value, kind="formula", formula=formula, source=None, _along=None)


def _work_from_sums(chapter: Chapter, row: _Row) -> None:
    area, centroid, first, second, own, inertia = row
    assert own and inertia
    chapter.work(_as_worked(centroid, first / area), _as_worked(inertia, second + own - area * centroid**2))


def write_shapes(chapter: Chapter, scope: Scope, caption: Words, pieces: Sequence[Piece], at: int) -> None:
    """Each outline in horizontal strips. The first that has several is worked on from its sums."""
    cells: list[list[Cell]] = []
    sums, summed, plain = [], [], list[list[Cell]]()
    for piece in pieces:
        start, rows = len(cells), []
        strips = _strips(scope.child(piece.name), piece, at)
        for label, dimensions, row in strips:
            cells.append([label, *dimensions, *row])
            rows.append(row)
        if rows:
            whole = _total(scope.child(piece.name, piece.label), piece, rows, at)
            if len(rows) == 1:
                plain.append([piece.label, *strips[0][1], *whole])
                cells.pop()
            else:
                sums.append(Sum(len(cells), range(start, len(cells))))
                cells.append([piece.label, None, None, None, *whole])
                summed.append(whole)
    sizes = (("lower_width", "b_1"), ("upper_width", "b_2"), ("height", "h"))
    columns = [
        Column(like=scope.scratch().formula(key, symbol, 0, "m"), width=0.8, summed=False) for key, symbol in sizes
    ]
    chapter.table(
        caption,
        [Column(say("section.strip"), width=2.8 if len(pieces) > 1 else 2), *columns, *_columns(scope)],
        [*cells, *plain],  # an outline of one strip stands last, where no total seems to include it
        down=sums,
    )
    for row in summed[:1]:
        _work_from_sums(chapter, row)


def _strips(owner: Scope, piece: Piece, at: int) -> list[tuple[Words, list[Cell], _Row]]:
    """From the top down."""
    assert piece.cut
    outline, how = piece.cut.outline[[at]], say("section.from_shape")
    low, high = (np.broadcast_to(level, piece.cut.outline.top.shape)[at] for level in piece.cut[1:])
    levels = np.unique(outline.levels.clip(low, high).round(6))
    banded = len(levels) > _MOST_STRIPS + 1
    levels = levels[np.linspace(0, len(levels) - 1, _MOST_STRIPS + 1).round().astype(int)] if banded else levels
    found: list[tuple[Words, list[Cell], _Row]] = []
    for number, (upper, lower) in enumerate(pairwise(levels[::-1]), start=1):
        scope, (area, centroid, inertia) = owner.child(str(number)), outline.properties(lower, upper)
        widths = [outline.least_width(y - 1e-5, y + 1e-5)[0].round(2) for y in (lower + 2e-5, upper - 2e-5)]
        dimensions: list[Cell] = [
            None if banded else scope.found(key, symbol, width, "m", how)
            for key, symbol, width in zip(("lower_width", "upper_width"), ("b_1", "b_2"), widths, strict=True)
        ]
        dimensions.append(scope.found("height", "h", upper - lower, "m", how))
        row = _row(
            scope,
            scope.found("measured_area", "A", area[0], "m2", how, key="part_area"),
            scope.found("part_level", "y", centroid[0], "m", how),
            scope.found("measured_own", "I_0", inertia[0], "m4", how, key="own"),
        )
        found.append((say("section.between", low=f"{lower / 1e3:.3f}", high=f"{upper / 1e3:.3f}"), dimensions, row))
    return found


def write_wholes(
    chapter: Chapter, scope: Scope, caption: Words, wholes: Sequence[Piece], pieces: Sequence[Piece], at: int
) -> None:
    """Each of `wholes` as the sum of its terms. A term that an earlier one has too is listed once.

    The first transformed section is worked on from its sums.
    """
    table = _Wholes(scope, {id(piece.part.area): piece for piece in (*pieces, *wholes)}, at)
    for whole in wholes:
        table.add(whole)
    factor = Column(like=scope.scratch().formula("factor", "k", 0, ""), width=0.7, summed=False)
    columns = [Column(as_words("No."), width=0.45, centred=True), Column(say("section.piece"), width=3), factor]
    chapter.table(caption, [*columns, *_columns(scope)], table.cells, down=table.sums)
    first = next(n for n, whole in enumerate(wholes) if not whole.name.endswith("concrete"))
    _work_from_sums(chapter, table.rows[table.sums[first].total])


@dataclass(frozen=True)
class _Wholes:
    scope: Scope
    pieces: dict[int, Piece]  # by the identity of their area
    at: int
    rows: list[_Row] = field(default_factory=list)
    cells: list[list[Cell]] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)
    listed: dict[tuple[int, float], list[int]] = field(default_factory=dict)  # the rows of each part, by its factor

    def _append(self, label: Words, factor: Cell, row: _Row) -> int:
        self.rows.append(row)
        self.cells.append([str(len(self.rows)), label, factor, *row])
        return len(self.rows) - 1

    def add(self, whole: Piece) -> None:
        taken = sorted(index for term in whole.terms for index in self._rows_of(term))
        row = _total(self.scope.child(whole.name, whole.label), whole, [self.rows[index] for index in taken], self.at)
        index = self._append(say("section.sum_of", name=whole.label, rows=_ranges(taken)), None, row)
        self.sums.append(Sum(index, taken))
        self.listed[id(whole.part.area), 1] = [index]

    def _rows_of(self, term: Term) -> list[int]:
        piece, ratio = self.pieces[id(term.part.area)], term.ratio if term.sign > 0 else -term.ratio
        key = id(term.part.area), float(ratio.number if isinstance(ratio, Expr) else ratio)
        if key not in self.listed:
            scope = self.scope.child(f"row{len(self.rows) + 1}")
            factor = scope.formula("factor", "k", ratio, "") if isinstance(ratio, Expr) else ratio
            shown = factor.printed() if isinstance(factor, Value) else str(factor)  # each with its own digits
            members: list[tuple[Words, Value, Value, Value | None]] = [
                (
                    label if piece.name == "rebars" else say("section.member", part=piece.label, name=label),
                    area,
                    level,
                    None,
                )
                for label, area, level in piece.members
            ]
            self.listed[key] = []
            for label, area, level, inertia in members or [(piece.label, *term.part)]:
                if float(area.at(self.at)):
                    own = factor * inertia.at(self.at) if inertia else None
                    row = _row(
                        scope.child(str(len(self.listed[key]))), factor * area.at(self.at), level.at(self.at), own
                    )
                    self.listed[key].append(self._append(label, shown, row))
        return self.listed[key]


def _ranges(indices: Sequence[int]) -> Words:
    """Rows as they are numbered, such as 1–5, 8."""
    runs = np.split(np.array(indices) + 1, np.flatnonzero(np.diff(indices) > 1) + 1)
    return as_words(", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs))
