"""The torques in one girder. Loads come to the girders' axes, so a torque is constant between two nodes of the grid.

Such a length is a panel. Dead loads act before the girders are tied, and cause no torque.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.loads import LeverLoad, SharedLoad
from checker.checks.bridge.model import under
from checker.checks.bridge.placing import Placed, placed_on
from checker.checks.editions.figures import Factors
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, maximum, minimum
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import say


class PermanentTorque(NamedTuple):
    load: SharedLoad
    torque: Value


class Extreme(NamedTuple):
    torque: Value
    placed: Placed | None  # None for a load that does not move


class LiveTorque(NamedTuple):
    load: SharedLoad
    greatest: Extreme
    least: Extreme


@dataclass(frozen=True, kw_only=True)
class Torques:
    """Each value has a number for each panel."""

    scope: Scope
    panels: Places
    permanent_loads: list[PermanentTorque]
    live_loads: list[LiveTorque]
    permanent: Value
    greatest: Value  # of the live loads
    least: Value
    ultimate: Value  # a size


def torques_of(distribution: Distribution) -> Torques:
    model = distribution.influence.model
    run, panels = model.layout.girders[distribution.influence.index].run, _panels(model.grid.nodes)
    scope = run.sheet.scope("torsion").child("panel").along(panels)
    permanent = [
        PermanentTorque(load, _fixed(scope, distribution, load))
        for load in distribution.loads
        if isinstance(load, LeverLoad) and load.load.category == "superimposed"
    ]
    live = [_live(scope, distribution, load) for load in distribution.loads if load.load.category == "live"]
    sustained = scope.formula("permanent", "M_tD", sum(each.torque for each in permanent), "kN*m")
    greatest = scope.formula("live_greatest", "M_tL,max", sum(each.greatest.torque for each in live), "kN*m")
    least = scope.formula("live_least", "M_tL,min", sum(each.least.torque for each in live), "kN*m")
    return Torques(
        scope=scope,
        panels=panels,
        permanent_loads=permanent,
        live_loads=live,
        permanent=sustained,
        greatest=greatest,
        least=least,
        ultimate=_ultimate(scope, run.edition.combinations("ultimate_combinations"), sustained, [greatest, least]),
    )


def _panels(nodes: Array) -> Places:
    places = []
    for number, (start, end) in enumerate(pairwise(nodes), start=1):
        label = say("torsion.panel", start=f"{start / 1e3:.3f}", end=f"{end / 1e3:.3f}")
        places.append(Place(float(start + end) / 2, str(number), label, is_station=True))
    return Places.of(places)


def _of_load(scope: Scope, load: SharedLoad) -> Scope:
    return scope.child(Subject("load", load.load.id), load.label)


def _fixed(scope: Scope, distribution: Distribution, load: LeverLoad) -> Value:
    influence = distribution.influence
    torques = under(influence.torques, influence.model.forces_of(load)).round(0) + 0.0
    return _of_load(scope, load).found("torque", f"M_t{load.mark}", torques, "kN*m", say("bridge.from_grid"))


def _live(scope: Scope, distribution: Distribution, load: SharedLoad) -> LiveTorque:
    """A load that moves is placed as for a moment. One that does not counts only where it does harm."""
    influence, own = distribution.influence, _of_load(scope, load)
    fixed = _fixed(scope, distribution, load) if isinstance(load, LeverLoad) and not load.moves else None

    def extreme(name: str, mark: str, sign: int) -> Extreme:
        symbol = f"M_t{load.mark},{mark}"
        if fixed:
            adverse = maximum(fixed, 0) if sign > 0 else minimum(fixed, 0)
            return Extreme(own.formula(f"torque_{name}", symbol, adverse, "kN*m"), None)
        structure, surfaces = influence.model.layout.structure, influence.model.smooth(influence.torques)
        placed = placed_on(structure, load, surfaces, "moment", sign, own.child(name, catalogue="load"))
        return Extreme(own.formula(f"torque_{name}", symbol, placed.extreme.formula, "kN*m"), placed)

    return LiveTorque(load, greatest=extreme("greatest", "max", 1), least=extreme("least", "min", -1))


def combined_torque(combinations: Sequence[Factors], permanent: Value, live: Sequence[Value]) -> Expr:
    """The greatest |γ_D M_tD + γ_L M_tL| of any combination with any of the `live` torques, if there are any."""
    if not live:
        return maximum(*(abs(factors.superimposed * permanent) for factors in combinations))
    return maximum(*(abs(f.superimposed * permanent + f.live * each) for f in combinations for each in live))


def _ultimate(scope: Scope, combinations: Sequence[Factors], permanent: Value, live: Sequence[Value]) -> Value:
    if not combinations:
        return scope.missing("ultimate", "M_td", "kN*m", say("basis.absent", entry="ultimate_combinations"))
    each = [
        scope.formula(f"ultimate_{n}", f"M_td{n}", combined_torque([factors], permanent, live), "kN*m", key="combined")
        for n, factors in enumerate(combinations, start=1)
    ]
    return scope.formula("ultimate", "M_td", maximum(*each), "kN*m")
