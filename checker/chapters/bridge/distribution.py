"""The chapter that opens the grid: its stiffnesses, its transverse influence lines, and each girder's share."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.chapters.bridge import balance, live_shares
from checker.chapters.bridge.beam_sections import write_beam_sections
from checker.chapters.bridge.strips import write_strips
from checker.chapters.bridge.transverse import Transverse
from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.loads import LeverLoad, is_off_axis
from checker.checks.bridge.model import under
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.expr import sin, total
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_MOST_COLUMNS = 7


def write(bridge: BridgeView) -> Chapter:
    chapter, across = Chapter("distribution", say("bridge.distribution")), Transverse(bridge)
    write_strips(chapter, bridge)
    write_beam_sections(chapter, bridge)
    chapter.heading(say("bridge.grid_heading"))
    chapter.text(say("bridge.method"))
    chapter.text(say("bridge.method_loads"))
    _stiffnesses(chapter, bridge)
    across.write(chapter)
    fixed = [load for load in bridge.loads if isinstance(load, LeverLoad) and load.load.category != "live"]
    if fixed:
        chapter.heading(say("bridge.fixed_heading"))
        _by_lever(chapter, bridge, [load for load in fixed if load.across and not load.positions])
        _points_by_lever(chapter, bridge, [load for load in fixed if load.across and load.positions])
    if tied := [load for load in fixed if load.load.category == "superimposed"]:
        _by_grid(chapter, bridge, across, tied)
        _handed(chapter, bridge, tied)
    live_shares.write(chapter, bridge, across)
    balance.write(chapter, bridge.layout, bridge.found.balance)
    return chapter


def _stiffnesses(chapter: Chapter, bridge: BridgeView) -> None:
    layout, model = bridge.layout, bridge.model
    rows = [(g.label, [g.z, *own.values]) for g, own in zip(layout.girders, model.girders, strict=True)]
    chapter.table_of(say("bridge.girder_table"), say("bridge.girder_heading"), rows, 1.1)
    each = zip(layout.cross_beams, model.cross_beams, strict=True)
    rows = [(beam.label, [beam.position, beam.area, *own.values]) for beam, own in each]
    chapter.table_of(say("bridge.cross_beam_table"), say("bridge.cross_beam_heading"), rows, 1.1)
    own = model.girders[bridge.first]
    chapter.work(own.bending, own.torsion)
    _grid_stiffness(chapter, bridge)


def _grid_stiffness(chapter: Chapter, bridge: BridgeView) -> None:
    """Leonhardt's Z = (EI_c / EI) (L / 2a)³ for the cross beam nearest the middle, if the girders are evenly spaced."""
    layout, model = bridge.layout, bridge.model
    inner = [n for n, beam in enumerate(layout.cross_beams) if beam.x not in layout.structure.supports]
    if inner and np.ptp(np.diff(layout.z)) < 0.01:
        tie = model.cross_beams[min(inner, key=lambda n: abs(layout.cross_beams[n].x - bridge.middle.x))]
        spacing = layout.girders[1].z.renamed("z_G2") - layout.girders[0].z.renamed("z_G1")
        bay = spacing / sin(layout.skew) if layout.skew else spacing
        span, girder = layout.structure.spans[layout.structure.main], model.girders[len(layout.z) // 2]
        ratio = tie.bending.renamed("EI_c") / girder.bending * (span / (2 * bay)) ** 3
        chapter.work(bridge.scope("grid").formula("grid_stiffness", "Z", ratio, ""))
    if not inner:
        chapter.note(say("bridge.only_over_bearings"))


def _summed(
    chapter: Chapter,
    bridge: BridgeView,
    caption: Words,
    columns: Sequence[tuple[Words, Sequence[Value | None]]],
    *last: Words,
) -> None:
    """Each girder, then their sum, then `last`: across the page if they fit, and otherwise down it."""
    labels = [*(girder.label for girder in bridge.girders), say("bridge.sum"), *last]
    count, parts = len(bridge.girders), -(-len(columns) // _MOST_COLUMNS)
    if count <= _MOST_COLUMNS:
        heads = [Column(say("conditions.item"), width=2), *(Column(label) for label in labels)]
        rows: list[list[Cell]] = [[title, *cells] for title, cells in columns]
        chapter.table(caption, heads, rows, across=[Sum(count + 1, range(1, count + 1))])
        return
    for number, indices in enumerate(np.array_split(np.arange(len(columns)), parts), start=1):
        chosen = [columns[index] for index in indices]
        heads = [Column(say("bridge.girder_heading"), width=1.2), *(Column(title) for title, _ in chosen)]
        rows = [[label, *(cells[n] for _, cells in chosen)] for n, label in enumerate(labels)]
        part = say("girder.part", caption=caption, number=number) if parts > 1 else caption
        chapter.table(part, heads, rows, down=[Sum(count, range(count))])


def _by_lever(chapter: Chapter, bridge: BridgeView, loads: Sequence[LeverLoad]) -> None:
    if not loads:
        return
    chapter.text(say("bridge.method_lever", name=bridge.worked[0].name))
    if any(map(is_off_axis, loads)):
        chapter.text(say("cross_section.method_off_axis"))
    if any(load.load.is_partial for load in loads):
        chapter.text(say("deck_loads.method_partial"))
    columns = []
    for load in loads:
        each, whole = (
            [distribution.taken[load].intensity for distribution in bridge.distributions],
            bridge.whole_load(load),
        )
        scope = bridge.scope("sum").of(Subject("load", load.load.id), load.label)
        added = scope.formula("sum_load", "Σw", total(each), "kN/m")
        if not load.load.of_strip:
            chapter.work(*load.working, whole if load.load.area else None)
        columns.append((load.label, [*each, added, whole]))
    taken = bridge.distributions[bridge.first].taken
    chapter.work(*max((taken[load] for load in loads), key=lambda own: float(own.intensity)))
    _summed(chapter, bridge, say("bridge.lever_table"), columns, say("bridge.whole"))


def _points_by_lever(chapter: Chapter, bridge: BridgeView, loads: Sequence[LeverLoad]) -> None:
    if not loads:
        return
    chapter.text(say("deck_loads.method_points", name=bridge.worked[0].name))
    columns = []
    for load in loads:
        each = [distribution.taken[load].intensity for distribution in bridge.distributions]
        scope = bridge.scope("sum").of(Subject("load", load.load.id), load.label)
        columns.append((load.label, [*each, scope.formula("sum_load", "ΣF′", total(each), "kN"), load.size]))
    taken = bridge.distributions[bridge.first].taken
    chapter.work(*max((taken[load] for load in loads), key=lambda own: abs(float(own.intensity))))
    _summed(chapter, bridge, say("deck_loads.points_table"), columns, say("bridge.whole"))


def _whole_moment(bridge: BridgeView, scope: Scope, load: LeverLoad, *, line: Array, area: Value) -> list[Value]:
    """Returns the lines that lead to a load's moment on the bridge as one beam, and last that moment.

    `line` is that beam's influence line at the edges of the grid, and `area` is all of its area.
    """
    model, symbol, how = bridge.model, f"M_W{load.mark}", say("bridge.as_one_beam")
    if not load.across:
        return [scope.found("whole_moment", symbol, (model.forces_of(load) @ line).sum(), "kN*m", how)]
    own = replace(scope, catalogue="deck_loads")
    if load.positions:
        ordinates = np.interp(list(map(float, load.positions)), model.grid.edges, line)
        measure = own.found("beam_ordinates", f"Ση_{load.mark}", ordinates.sum(), "m", how)
        return [measure, scope.formula("whole_moment", symbol, load.size * measure, "kN*m")]
    if load.reach:
        area = own.found("beam_area", f"Ω_{load.mark}", line @ model.spread(load.reach), "m2", how)
    return [area, scope.formula("whole_moment", symbol, bridge.whole_load(load) * area, "kN*m")]


def _by_grid(chapter: Chapter, bridge: BridgeView, across: Transverse, loads: Sequence[LeverLoad]) -> None:
    """Sets the girders' moments at the middle, and their sum, beside that of the bridge as one beam."""
    model, scope, place = bridge.model, bridge.scope("superimposed"), bridge.middle
    line = model.whole(np.array([place.x]), model.grid.edges).at(model.grid.edges)[0]
    area = scope.found("beam_area", "Ω_0", line @ model.spread(None), "m2", say("bridge.as_one_beam"))
    chapter.text(say("bridge.method_sum"))
    columns: list[tuple[Words, Sequence[Value | None]]] = []
    courbon, wholes = np.zeros(len(bridge.girders)), list[Value]()
    first_whole = next((load for load in loads if load.across and not (load.reach or load.positions)), None)
    for load in loads:
        own, forces = scope.of(Subject("load", load.load.id), load.label), model.forces_of(load) @ line
        each = [bridge.at_middle(bridge.effect(n, load).moment) for n in range(len(bridge.girders))]
        lines = _whole_moment(bridge, own, load, line=line, area=area)
        if load in (loads[0], first_whole) or load.load.is_partial or load.positions:
            chapter.work(*lines)
        wholes.append(lines[-1])
        columns.append((load.label, [*each, own.formula("sum_moment", "ΣM", total(each), "kN*m"), wholes[-1]]))
        courbon += across.courbon @ forces
    rows = [[cells[n] for _, cells in columns] for n in range(len(bridge.girders))]
    together = [
        girder.scope.formula("superimposed", "M", total(filter(None, row)), "kN*m")
        for girder, row in zip(bridge.girders, rows, strict=True)
    ]
    whole = scope.formula("whole_moment", "M_W", total(wholes), "kN*m")
    by_hand = bridge.each_girder("superimposed", "by_courbon", "M", courbon, unit="kN*m", how=say("bridge.courbon"))
    for method, each in (("grid", together), ("courbon", by_hand)):
        added = scope.child(method).formula("sum_moment", "ΣM", total(each), "kN*m")
        columns.append((say(f"bridge.all_by_{method}"), [*each, added, whole]))
    _summed(chapter, bridge, say("bridge.superimposed_table", place=place.label), columns, say("bridge.whole"))
    if bridge.girders[0].structure.ends_held or bridge.layout.structure.is_continuous:
        chapter.note(say("bridge.sum_differs"))


def _handed(chapter: Chapter, bridge: BridgeView, loads: Sequence[LeverLoad]) -> None:
    forces = sum((bridge.model.forces_of(load) for load in loads), np.zeros(1))
    by_girder = [under(distribution.influence.forces.handed, forces) for distribution in bridge.distributions]
    handed, how = np.round(by_girder, 3) + 0.0, say("bridge.from_grid")
    columns = []
    for number, (beam, numbers) in enumerate(zip(bridge.layout.cross_beams, handed.T, strict=True), start=1):
        if np.any(numbers):
            each = bridge.each_girder(Subject("cross_beam", number), "handed", "X", numbers, unit="kN", how=how)
            added = beam.scope.found("sum_handed", "ΣX", numbers.sum().round(-1) + 0.0, "kN", how)
            columns.append((beam.label, [*each, added]))
    if columns:
        chapter.text(say("bridge.method_handed"))
        _summed(chapter, bridge, say("bridge.handed_table"), columns)
