"""The girder, its loads and its cable."""

from dataclasses import dataclass

from checker.checks.common.live_share import doubt_live_load
from checker.checks.common.load_doubts import doubt_loads
from checker.checks.common.run import Run
from checker.checks.common.uniform_load import intensity_of
from checker.checks.p_delta.cable import CableLaw, Rigging, cable_law
from checker.checks.p_delta.girder import GirderValues, doubt_capacity, girder_values
from checker.checks.p_delta.paper import kono
from checker.project.external_cable import ExternalCable
from checker.project.girder import Girder
from checker.sheet.expr import Operand
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import as_words, say

_UNBALANCED = 0.05  # the share by which the lift may miss D + L/2 without a warning


@dataclass(frozen=True, kw_only=True)
class Loads:
    """The uniform loads on the centre span."""

    intensities: list[Value]  # of each load of the project
    dead: Value
    live: Value
    lift: Value  # of the cable, before the girder deflects
    balanced: Value  # the load that the paper balances with that lift


@dataclass(frozen=True, kw_only=True)
class Structure:
    spec: Girder
    scope: Scope
    rigging: Rigging
    girder: GirderValues
    loads: Loads
    law: CableLaw


def structure_of(run: Run, spec: Girder, cable: ExternalCable) -> Structure:
    scope = run.sheet.scope("p_delta")
    rigging = Rigging(
        spec=cable,
        span=scope.given("span", "l", spec.span, "m"),
        side_span=scope.given("side_span", "l_s", cable.side_span, "m"),
        sag=scope.given("sag", "B", cable.sag, "m"),
        force=scope.given("initial_force", "F", cable.initial_force, "kN"),
    )
    girder = girder_values(run, scope, spec, rigging.force)
    if cable.moment_capacity:
        doubt_capacity(run, girder, cable.moment_capacity)
    loads = _loads(run, scope, rigging, girder)
    _scrutinise(run, loads, span=float(rigging.span))
    law = cable_law(run, scope, rigging, loads.lift)
    return Structure(spec=spec, scope=scope, rigging=rigging, girder=girder, loads=loads, law=law)


def _loads(run: Run, scope: Scope, rigging: Rigging, girder: GirderValues) -> Loads:
    """w_0 = 8 F B / l², and w_b0 = D + L / 2."""
    totals: dict[str, Operand] = {"dead": girder.unit_weight * girder.area, "live": 0}
    intensities = []
    for number, load in enumerate(run.spec.loads, start=1):
        own = run.sheet.scope("load").of(Subject("load", load.id), load.name or as_words(load.id))
        intensity = intensity_of(own, load, number)
        intensities.append(intensity)
        totals["live" if load.category == "live" else "dead"] += intensity
    dead, live = scope.formula("dead", "D", totals["dead"], "kN/m"), scope.formula("live", "L", totals["live"], "kN/m")
    return Loads(
        intensities=intensities,
        dead=dead,
        live=live,
        lift=scope.formula("lift", "w_0", 8 * rigging.force * rigging.sag / rigging.span**2, "kN/m", kono(5)),
        balanced=scope.formula("balanced", "w_b0", dead + live / 2, "kN/m"),
    )


def _scrutinise(run: Run, loads: Loads, *, span: float) -> None:
    dead, live = float(loads.dead), float(loads.live)
    if dead + live <= 0:
        run.refuse(("loads",), say("p_delta.no_load"))
    elif abs(float(loads.lift) / float(loads.balanced) - 1) > _UNBALANCED:
        run.sheet.warnings.append(say("p_delta.unbalanced", lift=loads.lift.quoted(), load=loads.balanced.quoted()))
    doubt_loads(run, span)
    doubt_live_load(run, live=live, permanent=dead, span=span)
