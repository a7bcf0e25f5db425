"""What only illustrates an anchorage: the bond along its sleeve, and the least pressure that would serve."""

from typing import NamedTuple

import numpy as np

from checker.checks.anchorage.constants import harada
from checker.checks.anchorage.grout import anchor_at
from checker.checks.anchorage.sleeve import Sleeve
from checker.mechanics.bond import Equilibrium
from checker.mechanics.numerics import find_root
from checker.sheet.expr import sqrt
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import as_words, say

_NOISE = 1e-7  # of the load: a lesser force in the sleeve is the solver's, and is printed as zero


class Distribution(NamedTuple):
    x: Value
    slip: Value
    bond: Value
    sleeve_force: Value
    sleeve_strain: Value


def distribution(sleeve: Sleeve, scope: Scope, state: Equilibrium, *, parts: int) -> Distribution:
    """The state at the ends of so many equal parts of the bonded length."""
    x = np.linspace(0, float(sleeve.tube.bonded_length), parts + 1)
    scope = scope.along(Places.of([Place(at, f"@{number}", as_words(number)) for number, at in enumerate(x)]))
    slips, forces = sleeve.model.anchor.along(state, x)
    root, sign = say("sheet.root"), -1 if sleeve.spec.method == "II" else 1
    slip = scope.found("local_slip", "s", slips, "mm", root)
    force = scope.found(
        "sleeve_force", "T_s", sign * np.where(abs(forces) < _NOISE * state.load, 0, forces), "kN", root
    )
    return Distribution(
        x=scope.found("distance", "x", x, "mm", root),
        slip=slip,
        bond=scope.formula("bond", "q", sleeve.grout.bond(slip), "N/mm", harada(6)),
        sleeve_force=force,
        sleeve_strain=scope.formula("sleeve_strain", "ε_s", force / sleeve.tube.stiffness, "", harada(2)),
    )


def put_back(sleeve: Sleeve, state: Equilibrium) -> tuple[Value, list[Value]]:
    """P′_u = K_p √(2 k (Q_u − Q_m)), the pull-out load again from its slips; and the values on the way to it."""
    scope, tube = sleeve.scope.child("pullout"), sleeve.tube

    def slip_and_work(name: str, mark: str, t: float) -> tuple[Value, Value]:
        slip = scope.found(f"{name}_slip", f"s_{mark}", state.slip(t), "mm", say("sheet.root"), [sleeve.pullout.load])
        work = sleeve.model.anchor.law.work(float(slip))
        return slip, scope.found(f"{name}_work", f"Q_{mark}", work, "kN", say("anchorage.integrated"), [slip])

    least_slip, least_work = slip_and_work("least", "m", 0.0)
    loaded_slip, loaded_work = slip_and_work("loaded", "u", state.end)
    again = tube.tendon_stiffness * sqrt(2 * tube.flexibility * (loaded_work - least_work))
    return scope.formula("first_integral", "P′_u", again, "kN"), [least_slip, least_work, loaded_slip, loaded_work]


def least_pressure(sleeve: Sleeve) -> Value | None:
    """The least expansion pressure at which the sleeve holds the factored force. None with only one test."""
    sets = sleeve.grout.sets
    if len(sets) == 1 or not all(value.known for each in sets for value in (each.a, each.b, each.c)):
        return None
    number, factored = _least_serving_pressure(sleeve), sleeve.required.factored_force
    return sleeve.scope.found("least_pressure", "p_min", number, "N/mm2", say("sheet.root"), [factored])


def _least_serving_pressure(sleeve: Sleeve) -> float:
    """It is sought within the tested range, and is NaN if no pressure there serves."""
    sets, tube = sleeve.grout.sets, sleeve.tube

    def lacking(pressure: float) -> float:
        """Above zero if the sleeve is too short. The arctangent keeps it finite where no length would serve."""
        shortest, _ = anchor_at(sets, tube, float(pressure)).shortest(float(sleeve.required.factored_force))
        return float(np.arctan(shortest / float(tube.bonded_length) - 1))

    tested = [float(constants.pressure or 0) for constants in sets]
    serving = next((index for index, pressure in enumerate(tested) if lacking(pressure) <= 0), None)
    if serving is None:
        return np.nan
    if serving == 0:
        return tested[0]
    return float(find_root(lacking, tested[serving - 1], tested[serving], tolerance=1e-8))
