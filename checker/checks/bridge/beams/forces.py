"""The forces along a cross beam, and their combinations. A moment is positive in sagging."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.checks.editions.figures import Factors
from checker.sheet.expr import maximum, minimum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Wheel(NamedTuple):
    z: float
    share: float  # by which it counts


@dataclass(frozen=True, kw_only=True)
class LiveForce:
    """The greatest or the least force of all the live loads together."""

    whole: Value
    working: list[Value]  # load by load


@dataclass(frozen=True, kw_only=True)
class Envelope:
    """Of the moment, or of the shear."""

    superimposed: Value
    greatest: LiveForce
    least: LiveForce


@dataclass(frozen=True, kw_only=True)
class BeamForces:
    moment: Envelope
    shear: Envelope


@dataclass(frozen=True, kw_only=True)
class Extreme:
    """The greatest or the least design force."""

    combined: list[Value]  # in each combination
    worst: Value


@dataclass(frozen=True, kw_only=True)
class DesignForces:
    """At the ultimate state."""

    greatest_moment: Extreme
    least_moment: Extreme
    greatest_shear: Extreme
    least_shear: Extreme
    hogging: Value  # the size of the least moment


def design_forces(scope: Scope, forces: BeamForces, combinations: Sequence[Factors]) -> DesignForces:
    """`scope` runs along the beam."""
    moments, shears = scope.child("moment"), scope.child("shear")
    least_moment = _extreme(moments, forces.moment, combinations, letter="M", is_least=True)
    return DesignForces(
        greatest_moment=_extreme(moments, forces.moment, combinations, letter="M", is_least=False),
        least_moment=least_moment,
        greatest_shear=_extreme(shears, forces.shear, combinations, letter="S", is_least=False),
        least_shear=_extreme(shears, forces.shear, combinations, letter="S", is_least=True),
        hogging=moments.formula("hogging", "M′_d", -least_moment.worst, "kN*m"),
    )


def _extreme(
    scope: Scope, forces: Envelope, combinations: Sequence[Factors], *, letter: str, is_least: bool
) -> Extreme:
    """γ_D D + γ_L L in each combination, and the worst of them. That is missing if the basis has no combination."""
    name, mark, live = ("ultimate_min", "min", forces.least) if is_least else ("ultimate", "max", forces.greatest)
    effect, unit = "moment" if letter == "M" else "shear", forces.superimposed.unit
    symbol, key = f"{letter}_d,{mark}", f"{effect}_{name}"
    sums = [factors.superimposed * forces.superimposed + factors.live * live.whole for factors in combinations]
    if not sums:
        why = say("basis.absent", entry="ultimate_combinations")
        return Extreme(combined=[], worst=scope.missing(name, symbol, unit, why, key=key))
    if len(sums) == 1:
        return Extreme(combined=[], worst=scope.formula(name, symbol, sums[0], unit, key=key))
    combined = []
    for number, added in enumerate(sums, start=1):
        own = replace(scope, context=(say("stress.factored_number", number=number),))
        combined.append(
            own.formula(f"{name}_{number}", f"{letter}_d{number},{mark}", added, unit, key=f"{effect}_combined")
        )
    worst = (minimum if is_least else maximum)(*combined)
    return Extreme(combined=combined, worst=scope.formula(name, symbol, worst, unit, key=key))
