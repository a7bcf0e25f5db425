"""The tables of moments and shears: a row for each load and total, and a column for each section."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.actions.forces import MARKS, PERMANENT, Forces
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.digits import padded
from checker.sheet.value import Value
from checker.wording import SPACE, Symbol, Words, join, say

_MOST_SECTIONS = 6  # in one table
_BESIDE = 1e-3  # mm
_UNSEEN = 5e4  # N mm: a lesser moment is printed as 0.0
_STEP = 10.0  # N: a lesser change of shear across a section is no step


@dataclass
class _Rows:
    entries: list[tuple[Words, str, Value]] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)

    def add(self, label: Words, value: object, of: Sequence[int] = (), symbol: str = "") -> list[int]:
        """Gives the number of the row, in a list that is empty if there is no such value."""
        if not isinstance(value, Value):
            return []
        self.sums += [Sum(len(self.entries), of)] if of else []
        self.entries.append((label, symbol or value.symbol, value))
        return [len(self.entries) - 1]

    def category(self, forces: Forces, effect: Literal["moment", "shear"], category: str) -> list[int]:
        own = [(each.label, getattr(each, effect)) for each in forces.effects if each.category == category]
        whole, name = getattr(forces, effect)[category], say(f"load.category_{category}")
        if len(own) == 1 and category != "self_weight":
            return self.add(own[0][0], whole, symbol=f"{whole.symbol} = {own[0][1].symbol}")
        if len(own) < 2:
            return self.add(name, whole)
        return self.add(say("load.subtotal", name=name), whole, [row for part in own for row in self.add(*part)])

    def combinations(self, forces: Forces, values: Sequence[Value], greatest: Value) -> None:
        """Each is named by its factors, where those say all of it. The only one is also the greatest."""
        alone = len(values) == 1 and np.array_equal(values[0].number, greatest.number)
        for number, (factors, value) in enumerate(zip(forces.combinations, values, strict=True), start=1):
            if factors.superimposed is factors.dead and not isinstance(forces.secondary.moment, Value):
                dead, live = (padded(factor.printed(), 1) for factor in (factors.dead, factors.live))
                label = say("load.factored", dead=dead, live=live)
            else:
                label = say("load.combination", number=number)
            self.add(label, greatest if alone else value, symbol=f"{greatest.symbol} = {value.symbol}" * alone)
        if not alone:
            self.add(say("load.row_ultimate"), greatest)


def hogs_visibly(forces: Forces) -> bool:
    """Whether a live load or a settlement lessens the moment by anything that a table would show."""
    return forces.hogs and not (forces.settlement is None and np.all(abs(forces.moment_min.number) < _UNSEEN))


def _moment_rows(forces: Forces) -> _Rows:
    rows, settled = _Rows(), forces.settlement
    loads = [row for category in PERMANENT for row in rows.category(forces, "moment", category)]
    sustained = rows.add(say("stress.permanent"), forces.permanent, loads)
    sustained += rows.add(say("load.row_secondary"), forces.secondary.moment)
    varying = rows.add(say("load.row_settlement_max"), settled and settled.moment) + rows.category(
        forces, "moment", "live"
    )
    rows.add(say("stress.service"), forces.service, sustained + varying)
    if hogs_visibly(forces):
        varying = rows.add(say("load.row_settlement_min"), settled and settled.moment_min)
        varying += rows.add(say("stress.live_min"), forces.moment_min)
        rows.add(say("load.row_service_min"), forces.service_min, sustained + varying)
    if forces.combinations:
        rows.combinations(forces, forces.ultimate_moments, forces.ultimate_moment)
        hogs = forces.hogs or np.any(forces.least_moment.number <= -_UNSEEN)
        rows.add(say("load.row_ultimate_min"), hogs and forces.least_moment)
        rows.add(say("load.row_ultimate_early"), forces.early and forces.early.ultimate)
    return rows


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
    label: Words
    values: list[Value]


def moment_tables(writer: Writer[Analysis], chapter: Chapter) -> None:
    rows = _moment_rows(writer.member.forces)
    _tables(chapter, say("load.moment_table"), rows, [_at(writer, rows, index) for index in writer.places.in_order()])


def shear_tables(writer: Writer[Analysis], chapter: Chapter, indices: Sequence[int]) -> None:
    rows = _shear_rows(writer.member.forces)
    sides = _both_sides(writer, rows, indices)
    _tables(chapter, say("load.shear_table"), rows, [section for index in indices for section in sides(index)])


def _at(writer: Writer[Analysis], rows: _Rows, index: int) -> _Section:
    return _Section(writer.label(index), [value.at(index) for *_, value in rows.entries])


def _both_sides(writer: Writer[Analysis], rows: _Rows, indices: Sequence[int]) -> Callable[[int], list[_Section]]:
    """Under a point load or over an inner support a section has the shear of one side. The grid has the other's."""
    grid, x = writer.grid.member.forces, writer.grid.frame.along.x
    dense = [value for *_, value in _shear_rows(grid).entries]
    fixed = np.array([effect.shear.number for effect in grid.effects if effect.category != "live" or effect.points])
    first, last = writer.structure.supports[[0, -1]]

    def sections(index: int) -> list[_Section]:
        own, here = _at(writer, rows, index), writer.places.x[index]
        nodes = [int(np.argmin(abs(x - here - step))) for step in (-_BESIDE, _BESIDE)]
        on_break = np.allclose(x[nodes] - here, [-_BESIDE, _BESIDE], rtol=0.01) and first < here < last
        if not (on_break and abs(np.diff(fixed[:, nodes])).max() > _STEP):
            return [own]
        sides = [
            [replace(value, number=value.number[node], places=None, formula=None, own_number=None) for value in dense]
            for node in nodes
        ]
        misses = [sum(abs(float(a) - float(b)) for a, b in zip(side, own.values, strict=True)) for side in sides]
        sides[int(np.argmin(misses))] = own.values
        return [
            _Section(join([own.label, say(f"shear.just_{name}")], SPACE), side)
            for name, side, node in zip(("left", "right"), sides, nodes, strict=True)
            if side is own.values or not np.any(abs(writer.places.x[list(indices)] - x[node]) < _BESIDE / 10)
        ]

    return sections


def _tables(chapter: Chapter, caption: Words, rows: _Rows, sections: Sequence[_Section]) -> None:
    count = -(-len(sections) // _MOST_SECTIONS)
    for number, part in enumerate(np.array_split(np.arange(len(sections)), count), start=1):
        columns = [Column(say("load.heading_load"), width=1.45), Column(say("load.heading_symbol"), width=0.75)]
        columns += [Column(sections[n].label) for n in part]
        cells: list[list[Cell]] = [
            [label, Symbol(symbol), *(sections[n].values[row] for n in part)]
            for row, (label, symbol, _) in enumerate(rows.entries)
        ]
        title = say("girder.part", caption=caption, number=number) if count > 1 else caption
        chapter.table(title, columns, cells, down=rows.sums)
