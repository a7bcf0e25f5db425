"""What would make a bridge's pass worthless if it is a slip, and what its book leaves to the engineer.

The bounds are ours and belong to no standard.
"""

from collections.abc import Sequence

import numpy as np

from checker.checks.bridge.balance import Balance, findings
from checker.checks.bridge.balance.stretches import in_words
from checker.checks.bridge.layout import Layout, is_shared
from checker.checks.bridge.loads import Crowd, SharedLoad, Traffic, trucks_entries
from checker.checks.bridge.model import GridModel
from checker.checks.bridge.slips import doubt_slips
from checker.checks.common.load_doubts import doubt_loads
from checker.checks.common.plausible import doubt_values
from checker.checks.common.run import Run
from checker.project.drawn import half_lists
from checker.sheet.digits import with_unit
from checker.wording import Words, join, say

_LIGHT_CROWD = 0.5  # of the basis's
_LEFT_OFF = 0.1  # of a live load's own length, that may lie on an overhang where no moving load stands
_STIFFER = 1.25  # than the shape gives: a torsion constant, which a deck or infill may raise somewhat


def _unloaded(balance: Balance) -> Words:
    return say("balance.unloaded", where=in_words(balance.unloaded))


def state_scope(layout: Layout, loads: Sequence[SharedLoad], balance: Balance) -> None:
    """Tells each girder's register what the bridge covers. It must be called before the girders are checked."""
    own = [load.id for load in layout.run.spec.loads if load.category == "live" and not is_shared(load)]
    for run in (girder.run for girder in layout.girders):
        if own:
            run.not_covered("distribution", say("bridge.not_shared", ids=join(own)))
        run.reported("distribution")
        if balance.unloaded:
            run.not_entered("sidewalk_load", _unloaded(balance))
        elif any(isinstance(load, Crowd) for load in loads):
            run.reported("sidewalk_load")
        else:
            run.not_applicable("sidewalk_load", say("bridge.no_sidewalk"))
        _state_t_load(run, layout, loads)
    layout.run.sheet.remarks.append(say("bridge.scope"))


def _state_t_load(run: Run, layout: Layout, loads: Sequence[SharedLoad]) -> None:
    for traffic in (load for load in loads if isinstance(load, Traffic)):
        assert traffic.load.lane
        if traffic.trucks:
            run.reported("t_load")
        elif any(layout.structure.wheel_overhangs):
            no_rule = run.edition.why_no_rule(trucks_entries(traffic.load.lane))
            assert no_rule  # or else the trucks would stand on the overhang
            run.not_covered("t_load", no_rule)


def raise_doubts(model: GridModel, loads: Sequence[SharedLoad], balance: Balance) -> None:
    layout, run = model.layout, model.layout.run
    span = float(layout.structure.spans[layout.structure.main])
    doubt_loads(run, span)
    _live_loads(layout, loads, balance)
    _light_crowds(run, loads, span)
    _on_short_overhangs(layout)
    findings.report(layout, balance)
    _stiff_cross_beams(layout, model)
    _stiff_torsion(layout, model)
    doubt_slips(layout, model)
    for girder in (girder for girder in layout.girders if girder.data.spec is not run.spec.girder):
        doubt_values(girder.run)
        for key, reason in half_lists(girder.data.spec):
            girder.run.sheet.doubt(key, reason)


def _live_loads(layout: Layout, loads: Sequence[SharedLoad], balance: Balance) -> None:
    run = layout.run
    for load in run.spec.loads:
        if load.lane and load.lane.width is not None:
            run.sheet.doubt(f"loads.{load.id}.lane.width", say("bridge.guessed_width", id=load.id))
    if layout.roadways and not any(load.lane for load in run.spec.loads):
        run.sheet.doubt("bridge.roadway", say("bridge.no_lane_load"))
    elif any(isinstance(load, Crowd | Traffic) for load in loads):
        if balance.unloaded:
            run.sheet.doubt("bridge.unloaded", _unloaded(balance))
    elif any(load.category == "live" and not load.lane for load in run.spec.loads):
        run.sheet.doubt("bridge.unloaded", say("bridge.nothing_across"))


def _light_crowds(run: Run, loads: Sequence[SharedLoad], span: float) -> None:
    entry = run.source.basis.entries.get("crowd")
    if entry is None:
        return
    for crowd in (load for load in loads if isinstance(load, Crowd)):
        theirs = entry.at(span, beyond=True)
        if float(crowd.size) < _LIGHT_CROWD * theirs:
            reason = say("bridge.light_crowd", own=crowd.size.quoted(), theirs=with_unit(theirs, "kN/m2"))
            run.sheet.doubt(f"loads.{crowd.load.id}.area.pressure", reason)


def _on_short_overhangs(layout: Layout) -> None:
    """Doubts a live line or area of which much lies beyond an end bearing, where it would be left out."""
    structure = layout.structure
    for load in layout.run.spec.loads:
        if load.category == "live" and load.is_partial and (load.line or load.area):
            first, last = load.ends
            start, end = first or 0.0, structure.length if last is None else last
            if np.ptp(np.clip([start, end], *structure.loaded)) < (1 - _LEFT_OFF) * (end - start):
                layout.run.sheet.doubt(f"loads.{load.id}.overhang", say("deck_loads.on_short_overhang", id=load.id))


def _stiff_cross_beams(layout: Layout, model: GridModel) -> None:
    """No cross beam is stiffer than a solid one as deep as the girders and a quarter of the span wide."""
    run, structure = layout.run, layout.structure
    most = float(np.diff(structure.supports).max()) / 4 * float(structure.depths.max()) ** 3 / 12
    for number, (beam, own) in enumerate(zip(layout.cross_beams, model.cross_beams, strict=True), start=1):
        for key, value, bound in (("inertia", own.inertia, most), ("torsion_constant", own.torsion_constant, 4 * most)):
            if value and float(value) > bound:
                reason = say(
                    "bridge.stiff_cross_beam", name=beam.label, own=value.quoted(), most=with_unit(bound, "m4")
                )
                run.sheet.doubt(f"bridge.cross_beams.{number}.{key}", reason)


def _stiff_torsion(layout: Layout, model: GridModel) -> None:
    """Doubts a girder's torsion constant that is given well above that of its shape."""
    run = layout.run
    for girder, own in zip(layout.girders, model.girders, strict=True):
        if own.torsion_constant and own.torsion_constant.is_exact:
            spec = girder.data.spec
            parts = [[s.torsion_constant() or np.inf for s in part.section] for part in (spec, spec.deck) if part]
            if float(own.torsion_constant) > _STIFFER * (shape := sum(map(max, parts))):
                reason = say("bridge.stiff_torsion", own=own.torsion_constant.quoted(), shape=with_unit(shape, "m4"))
                owner = "bridge" if girder.edge is None else f"bridge.edge_girders.{girder.edge + 1}"
                run.sheet.doubt(f"{owner}.torsion_constant", reason)
