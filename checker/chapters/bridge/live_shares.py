"""The live loads on the governing girder's influence surface, and the share of them that each girder takes."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.bridge.transverse import Transverse, printed
from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.loads import Crowd, SharedLoad, Traffic, moving_loads
from checker.checks.bridge.placing import placed_on
from checker.checks.structure.layout import Structure
from checker.mechanics.surface import Surfaces
from checker.project.rules import metres
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Sum
from checker.sheet.expr import total
from checker.wording import as_words, say

_MOST_LINES = 8  # of the girders' lines in a table of ordinates


def write(chapter: Chapter, bridge: BridgeView, across: Transverse) -> None:
    loads = moving_loads(bridge.loads)
    if not loads:
        return
    chapter.heading(say("bridge.live_heading"))
    if traffic := next((load for load in loads if isinstance(load, Traffic)), None):
        _traffic_method(chapter, traffic, bridge.layout.structure)
    if any(isinstance(load, Crowd) for load in loads):
        chapter.text(say("bridge.method_crowd"))
    if any(load.load.is_partial for load in loads):
        chapter.text(say("deck_loads.method_partial_live"))
    if any(load.load.point and load.across for load in loads):
        chapter.text(say("deck_loads.method_moving_point"))
    _ordinates(chapter, bridge, across, loads)
    for load in loads:
        _worked(chapter, bridge, load)
    _shares(chapter, bridge, across, loads)


def _traffic_method(chapter: Chapter, traffic: Traffic, structure: Structure) -> None:
    chapter.text(say("bridge.method_lane", width=f"{traffic.strip.width / 1e3:g}", rest=f"{traffic.strip.rest:g}"))
    if len(traffic.roadways) > 1:
        chapter.text(say("deck_loads.method_roadways", count=len(traffic.roadways)))
    if traffic.trucks:
        kerb, gauge, width, full, rest = (value.quoted() for value in traffic.trucks.rules)
        chapter.text(say("bridge.method_trucks", kerb=kerb, gauge=gauge, width=width, full=full, rest=rest))
        if len(traffic.roadways) > 1:
            chapter.text(say("deck_loads.method_trucks_roadways"))
        if any(structure.wheel_overhangs):
            chapter.text(say("bridge.method_trucks_overhang", least=metres(Structure.WHEEL_OVERHANG)))


def _worked(chapter: Chapter, bridge: BridgeView, load: SharedLoad) -> None:
    """Works one load's greatest moment at the middle of the governing girder."""
    effect = bridge.effect(bridge.first, load)
    figures = {"load": load.label, "name": bridge.worked[0].name, "place": bridge.middle.label}
    if float(bridge.at_middle(effect.moment)):
        chapter.text(say("bridge.live_worked", **figures))
        chapter.work(*load.working, *map(bridge.at_middle, (*effect.working.moment, effect.moment)))
    else:
        chapter.text(say("bridge.live_harmless", **figures))
        chapter.work(*load.working)


def _ordinates(chapter: Chapter, bridge: BridgeView, across: Transverse, loads: Sequence[SharedLoad]) -> None:
    """Tabulates the governing girder's surface at the tenth points of the longest span."""
    structure, surfaces, count = bridge.layout.structure, across.surfaces[bridge.first], len(bridge.girders)
    x = structure.divided(10)[10 * structure.main :][1:10]
    near = sorted(sorted(range(count), key=lambda n: abs(n - bridge.first))[:_MOST_LINES])
    rows: list[list[Cell]] = [[Subhead(say("bridge.ordinates_on"))]]
    rows += [[bridge.girders[n].label, *map(printed, surfaces.along(np.eye(count)[n]).at(x)[0] / 1e3)] for n in near]
    spread = (load for load in loads if isinstance(load, Crowd | Traffic))
    lines = (
        (load.label, across.placed(bridge.first, load).collected.at(x)[0] / 1e6 * list(map(load.load.covers, x)))
        for load in spread
    )
    if collected := [(label, line) for label, line in lines if line.any()]:
        rows.append([Subhead(say("bridge.ordinates_collected"))])
        rows += [[label, *map(printed, line)] for label, line in collected]
    columns = [Column(say("structure.span_heading"), width=2), *(Column(as_words(f"{n}/10")) for n in range(1, 10))]
    chapter.table(say("bridge.surface_table", name=bridge.worked[0].name, place=bridge.middle.label), columns, rows)


def _shares(chapter: Chapter, bridge: BridgeView, across: Transverse, loads: Sequence[SharedLoad]) -> None:
    """Tabulates each girder's moment with the loads placed for the governing one, and placed for itself."""
    model, structure, scope = bridge.model, bridge.layout.structure, bridge.scope("live")
    own, x, count = across.surfaces[bridge.first], bridge.middle.x, len(bridge.girders)
    forces = sum((across.placed(bridge.first, load).forces(0) for load in loads), np.zeros(1))
    if not forces.any():  # no load adds to the moment here, so there is nothing to share
        return
    numbers = [(surfaces.ordinates[0] * forces).sum() for surfaces in across.surfaces]
    together = bridge.each_girder("live", "together", "M", numbers, unit="kN*m", how=say("bridge.from_surface"))
    added = scope.formula("sum_moment", "ΣM", total(together), "kN*m")
    beam = model.whole(np.full(count, x), model.mesh)
    whole = scope.found(
        "whole_moment", "M_W", beam.ordinates[0] @ forces.sum(axis=1), "kN*m", say("bridge.as_one_beam")
    )
    shares = [
        girder.scope.child("live").formula("share", "k", moment / whole, "")
        for girder, moment in zip(bridge.girders, together, strict=True)
    ]
    rigid = Surfaces(own.girders, beam, beam.ordinates[..., None] * across.courbon[:, None])
    on_rigid = np.sum([placed_on(structure, load, rigid, "moment", 1).effects for load in loads], axis=0)
    by_hand = bridge.each_girder("live", "by_courbon", "M", on_rigid, unit="kN*m", how=say("bridge.courbon"))
    greatest = [
        girder.scope.child("live").formula(
            "greatest", "M", total(bridge.at_middle(bridge.effect(n, load).moment) for load in loads), "kN*m"
        )
        for n, girder in enumerate(bridge.girders)
    ]
    placed, own_worst = say("bridge.placed_for", name=bridge.worked[0].name), say("bridge.placed_for_each")
    columns = [
        Column(say("bridge.girder_heading")),
        Column(say("bridge.moment_heading"), group=placed),
        Column(say("bridge.share"), group=placed),
        Column(say("bridge.by_grid"), group=own_worst),
        Column(say("bridge.by_courbon"), group=own_worst),
    ]
    labels = (girder.label for girder in bridge.girders)
    rows: list[list[Cell]] = [list(row) for row in zip(labels, together, shares, greatest, by_hand, strict=True)]
    rows.append([say("bridge.sum"), added, scope.formula("sum_share", "Σk", added / whole, ""), None, None])
    rows.append([say("bridge.whole"), whole, None, None, None])
    chapter.table(say("bridge.live_table", place=bridge.middle.label), columns, rows, down=[Sum(count, range(count))])
