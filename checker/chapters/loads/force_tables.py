"""The tables of moments and shears: a row for each load and total, and a column for each section."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import ceil
from typing import Literal, NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.actions.forces import MARKS, PERMANENT, Forces
from checker.checks.girder.analysis import Analysis
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.digits import padded
from checker.sheet.value import Value
from checker.wording import SPACE, Symbol, Words, join, say

_MOST_SECTIONS = 6  # in one table
_BESIDE = 1e-3  # mm
_UNSEEN = 5e4  # N mm: a lesser moment is printed as 0.0
_STEP = 10.0  # N: a lesser change of shear across a section is no step


class _Row(NamedTuple):
    label: Words
    symbol: str
    value: Value


@dataclass
class _Rows:
    """The rows of a table while they are listed, and which of them add up to which."""

    entries: list[_Row] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)

    @property
    def values(self) -> list[Value]:
        return [row.value for row in self.entries]

    def add(self, label: Words, value: object, *, sum_of: Sequence[int] = (), symbol: str = "") -> list[int]:
        """Returns the index of the row, in a list that is empty if there is no such value."""
        if not isinstance(value, Value):
            return []
        if sum_of:
            self.sums.append(Sum(len(self.entries), sum_of))
        self.entries.append(_Row(label=label, symbol=symbol or value.symbol, value=value))
        return [len(self.entries) - 1]

    def category(self, forces: Forces, force: Literal["moment", "shear"], category: str) -> list[int]:
        """Adds the loads of a category and their sum, in one row if there is but one. Returns the sum's index."""
        loads = [effect for effect in forces.effects if effect.category == category]
        whole, name = getattr(forces, force)[category], say(f"load.category_{category}")
        if category == "self_weight" or not loads:
            return self.add(name, whole)
        if len(loads) == 1:
            return self.add(loads[0].label, whole, symbol=f"{whole.symbol} = {getattr(loads[0], force).symbol}")
        terms = [index for load in loads for index in self.add(load.label, getattr(load, force))]
        return self.add(say("load.subtotal", name=name), whole, sum_of=terms)

    def combinations(self, forces: Forces, values: Sequence[Value], greatest: Value) -> None:
        """Adds each combination and the greatest of them, in one row if there is but one."""
        if len(values) == 1 and np.array_equal(values[0].number, greatest.number):
            self.add(_combination_label(forces, 0), greatest, symbol=f"{greatest.symbol} = {values[0].symbol}")
            return
        for index, value in enumerate(values):
            self.add(_combination_label(forces, index), value)
        self.add(say("load.row_ultimate"), greatest)


def _combination_label(forces: Forces, index: int) -> Words:
    """A combination is named by its factors where those say all of it, and otherwise by its number."""
    factors = forces.combinations[index]
    if factors.superimposed is factors.dead and not isinstance(forces.secondary.moment, Value):
        return say("load.factored", dead=padded(factors.dead.printed(), 1), live=padded(factors.live.printed(), 1))
    return say("load.combination", number=index + 1)


def hogs_visibly(forces: Forces) -> bool:
    """Whether a live load or a settlement lessens the moment by anything that a table would show."""
    return forces.hogs and not (forces.settlement is None and np.all(abs(forces.moment_min.number) < _UNSEEN))


def _moment_rows(forces: Forces) -> _Rows:
    rows, settled = _Rows(), forces.settlement
    loads = [row for category in PERMANENT for row in rows.category(forces, "moment", category)]
    sustained = rows.add(say("stress.permanent"), forces.permanent, sum_of=loads)
    sustained += rows.add(say("load.row_secondary"), forces.secondary.moment)
    varying = rows.add(say("load.row_settlement_max"), settled and settled.moment)
    varying += rows.category(forces, "moment", "live")
    rows.add(say("stress.service"), forces.service, sum_of=sustained + varying)
    if hogs_visibly(forces):
        varying = rows.add(say("load.row_settlement_min"), settled and settled.moment_min)
        varying += rows.add(say("stress.live_min"), forces.moment_min)
        rows.add(say("load.row_service_min"), forces.service_min, sum_of=sustained + varying)
    if forces.combinations:
        _add_ultimate_moments(rows, forces)
    return rows


def _add_ultimate_moments(rows: _Rows, forces: Forces) -> None:
    rows.combinations(forces, forces.ultimate_moments, forces.ultimate_moment)
    if forces.hogs or np.any(forces.least_moment.number <= -_UNSEEN):
        rows.add(say("load.row_ultimate_min"), forces.least_moment)
    if forces.early:
        rows.add(say("load.row_ultimate_early"), forces.early.ultimate)


def _shear_rows(forces: Forces) -> _Rows:
    rows, settled = _Rows(), forces.settlement
    for category in MARKS:
        rows.category(forces, "shear", category)
    rows.add(say("load.row_reverse"), forces.reverse_shear)
    rows.add(say("load.row_secondary"), forces.secondary.shear)
    rows.add(say("load.row_settlement"), settled and settled.shear)
    rows.add(say("load.row_settlement_reverse"), settled and settled.reverse_shear)
    if forces.combinations:
        rows.combinations(forces, forces.ultimate_shears, forces.ultimate_shear)
    return rows


class _Section(NamedTuple):
    """One column of a table."""

    label: Words
    values: list[Value]


def moment_tables(writer: Writer[Analysis], chapter: Chapter) -> None:
    rows = _moment_rows(writer.member.forces)
    _tables(chapter, say("load.moment_table"), rows, [_at(writer, rows, index) for index in writer.places.in_order()])


def shear_tables(writer: Writer[Analysis], chapter: Chapter, indices: Sequence[int]) -> None:
    """Under a point load or over an inner support a place has the shear of one side. The grid has the other's."""
    rows, on_grid = _shear_rows(writer.member.forces), _shear_rows(writer.grid.member.forces).values
    listed, sections = writer.places.x[list(indices)], list[_Section]()
    for index in indices:
        own = _at(writer, rows, index)
        if nodes := _nodes_beside_step(writer, writer.places.x[index]):
            sections += _both_sides(writer, own, on_grid, nodes, listed)
        else:
            sections.append(own)
    _tables(chapter, say("load.shear_table"), rows, sections)


def _at(writer: Writer[Analysis], rows: _Rows, index: int) -> _Section:
    return _Section(label=writer.label(index), values=[value.at(index) for value in rows.values])


def _nodes_beside_step(writer: Writer[Analysis], place: float) -> list[int]:
    """The places of the grid just left and just right of an x at which a fixed load's shear steps; or else none."""
    x, supports = writer.grid.frame.along.x, writer.structure.supports
    nodes = [int(np.argmin(abs(x - place - offset))) for offset in (-_BESIDE, _BESIDE)]
    if not (np.allclose(x[nodes] - place, [-_BESIDE, _BESIDE], rtol=0.01) and supports[0] < place < supports[-1]):
        return []
    fixed = [effect for effect in writer.grid.member.forces.effects if effect.category != "live" or effect.points]
    steps = np.diff([effect.shear.number[nodes] for effect in fixed])
    return nodes if abs(steps).max() > _STEP else []


def _both_sides(
    writer: Writer[Analysis], own: _Section, on_grid: Sequence[Value], nodes: Sequence[int], listed: Array
) -> Iterator[_Section]:
    """The place's `own` values for the side that they agree with, and the grid's for the other.

    The other side is left out if it is itself one of the `listed` x.
    """
    sides = [[_at_node(value, node) for value in on_grid] for node in nodes]
    misses = [sum(abs(float(a) - float(b)) for a, b in zip(side, own.values, strict=True)) for side in sides]
    for side, name in enumerate(("left", "right")):
        label = join([own.label, say(f"shear.just_{name}")], SPACE)
        if side == np.argmin(misses):
            yield _Section(label=label, values=own.values)
        elif not np.any(abs(listed - writer.grid.frame.along.x[nodes[side]]) < _BESIDE / 10):
            yield _Section(label=label, values=sides[side])


def _at_node(value: Value, node: int) -> Value:
    """A value of the grid at a place that has no name."""
    return replace(value, number=value.number[node], places=None, formula=None, own_number=None)


def _tables(chapter: Chapter, caption: Words, rows: _Rows, sections: Sequence[_Section]) -> None:
    """Shares the sections evenly between as many tables as they need."""
    count = ceil(len(sections) / _MOST_SECTIONS)
    for number, part in enumerate(np.array_split(np.arange(len(sections)), count), start=1):
        columns = [Column(say("load.heading_load"), width=1.45), Column(say("load.heading_symbol"), width=0.75)]
        columns += [Column(sections[n].label) for n in part]
        cells: list[list[Cell]] = [
            [row.label, Symbol(row.symbol), *(sections[n].values[index] for n in part)]
            for index, row in enumerate(rows.entries)
        ]
        title = say("girder.part", caption=caption, number=number) if count > 1 else caption
        chapter.table(title, columns, cells, down=rows.sums)
