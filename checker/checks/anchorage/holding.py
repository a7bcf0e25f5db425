"""What the bond can hold: the pull-out load, the length that the force requires, and the slip under that force."""

from dataclasses import dataclass

import numpy as np

from checker.checks.anchorage.grout import Grout, anchor_at
from checker.checks.anchorage.tube import Tube
from checker.mechanics.bond import Anchor, Equilibrium
from checker.sheet.expr import minimum, sqrt
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class BondModel:
    """The numerical model of one anchorage, with the values that it was made from."""

    anchor: Anchor
    tube: Tube
    inputs: list[Value]
    free_length: float  # of the tendon outside the sleeve; infinite if it is not given

    @property
    def is_solvable(self) -> bool:
        return all(value.known for value in self.inputs)

    def under(self, load: float) -> Equilibrium | None:
        """The equilibrium under a load; None if the solver finds none."""
        return self.anchor.equilibrium(load, float(self.tube.bonded_length), self.free_length)


@dataclass(frozen=True, kw_only=True)
class PullOut:
    load: Value
    state: Equilibrium | None  # None if it could not be solved


@dataclass(frozen=True, kw_only=True)
class Requirement:
    """The length that holds the factored force."""

    safety_factor: Value
    factored_force: Value
    bonded_length: Value
    length: Value  # with the nut
    # Only where no length holds the force: all the work that the bond can do, and the most that any length holds.
    greatest_work: Value | None
    greatest_load: Value | None


@dataclass(frozen=True, kw_only=True)
class Slip:
    """Under the anchorage's own force. The loss of force needs the tendon's free length."""

    at_loaded_end: Value
    at_face: Value | None = None
    force_loss: Value | None = None


def model_of(tube: Tube, grout: Grout, free_length: float | None) -> BondModel:
    inputs = [*grout.constants, tube.flexibility]
    if grout.share:
        inputs.append(grout.share)
    anchor = anchor_at(grout.sets, tube, float(grout.pressure) if grout.pressure else None)
    return BondModel(anchor=anchor, tube=tube, inputs=inputs, free_length=free_length or np.inf)


def pull_out(scope: Scope, model: BondModel) -> PullOut:
    """P_u, the greatest load for which the bonded length has an equilibrium."""
    bonded = model.tube.bonded_length
    state = model.anchor.pull_out(float(bonded)) if model.is_solvable else None
    number, how = state.load if state else np.nan, say("anchorage.largest")
    return PullOut(load=scope.found("pullout_load", "P_u", number, "kN", how, [*model.inputs, bonded]), state=state)


def requirement(scope: Scope, model: BondModel, *, force: Value, safety_factor: float) -> Requirement:
    """l_req = l_b + l_n, where l_b is the least bonded length that holds P_d = γ P."""
    factor = scope.given("safety_factor", "γ", safety_factor, "")
    factored = scope.formula("factored_force", "P_d", factor * force, "kN")
    shortest = np.nan
    if model.is_solvable:
        shortest, _ = model.anchor.shortest(float(factored))
    work = greatest = None
    if np.isinf(shortest):
        work, greatest = _greatest_load(scope, model)
        why = say("anchorage.no_length" if np.isinf(model.anchor.law.max_slip) else "anchorage.no_length_capped")
        bonded = scope.missing("required_bonded", "l_b", "mm", why)
    else:
        bonded = scope.found(
            "required_bonded", "l_b", shortest, "mm", say("anchorage.least"), [*model.inputs, factored]
        )
    return Requirement(
        safety_factor=factor,
        factored_force=factored,
        bonded_length=bonded,
        length=scope.formula("required_length", "l_req", bonded + model.tube.nut_length, "mm"),
        greatest_work=work,
        greatest_load=greatest,
    )


def _greatest_load(scope: Scope, model: BondModel) -> tuple[Value, Value]:
    """Q_max, and P_max = min(K_p, K_s) √(2 k Q_max)."""
    tube, how = model.tube, say("anchorage.integrated")
    work = scope.found("greatest_work", "Q_max", model.anchor.law.greatest_work, "kN", how, model.inputs)
    formula = minimum(tube.tendon_stiffness, tube.stiffness) * sqrt(2 * tube.flexibility * work)
    return work, scope.formula("greatest_load", "P_max", formula, "kN")


def slip_under(scope: Scope, model: BondModel, *, force: Value, pullout: Value) -> Slip | None:
    """The slips, and ΔP = K_p s_0 / l_f. None if the force pulls the tendon out, or if the solver fails."""
    free = scope.given("free_length", "l_f", model.free_length, "m") if np.isfinite(model.free_length) else None
    state = model.under(float(force)) if float(force) <= float(pullout) else None
    if state is None:
        return None
    root, inputs = say("sheet.root"), [*model.inputs, force, model.tube.bonded_length]
    at_loaded_end = scope.found("slip", "s_e", state.slip(state.end), "mm", root, inputs)
    if free is None:
        return Slip(at_loaded_end=at_loaded_end)
    at_face = scope.found("face_slip", "s_0", state.slip(state.start), "mm", root, [*inputs, free])
    loss = scope.formula("force_loss", "ΔP", model.tube.tendon_stiffness * at_face / free, "kN")
    return Slip(at_loaded_end=at_loaded_end, at_face=at_face, force_loss=loss)
