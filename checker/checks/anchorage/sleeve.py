"""One anchorage: its pull-out load, required length, slip and stresses, and the verdicts on them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.checks.anchorage.force import Held, Host, held_by
from checker.checks.anchorage.grout import Grout, grout_of
from checker.checks.anchorage.holding import (
    BondModel,
    PullOut,
    Requirement,
    Slip,
    model_of,
    pull_out,
    requirement,
    slip_under,
)
from checker.checks.anchorage.tube import Tube, TubeStress, stress_in, tube_of
from checker.checks.common.run import Run
from checker.project.anchorage import Anchorage
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, as_words, say


@dataclass(frozen=True, kw_only=True)
class SleeveChecks:
    pullout: Check
    length: Check
    slip: NotChecked | None  # where the force is held, and yet its slip could not be solved
    tube: Check | None
    tendon: Check

    @property
    def verdicts(self) -> list[Check | NotChecked]:
        return [verdict for verdict in (self.pullout, self.length, self.slip, self.tube, self.tendon) if verdict]


@dataclass(frozen=True, kw_only=True, eq=False)
class Sleeve:
    spec: Anchorage
    scope: Scope
    held: Held
    tube: Tube
    grout: Grout
    model: BondModel
    pullout: PullOut
    required: Requirement
    slip: Slip | None
    stress: TubeStress
    yield_load: Value  # of the tendon
    breaking_load: Value

    @property
    def label(self) -> Words:
        return as_words(self.spec.id)

    @property
    def force(self) -> Value:
        return self.held.force

    @property
    def tendon_loads(self) -> tuple[Value, Value]:
        return self.yield_load, self.breaking_load

    @cached_property
    def checks(self) -> SleeveChecks:
        return SleeveChecks(
            pullout=_at_most(self, "pullout", self.required.factored_force, self.pullout.load, item="pull_out"),
            length=_check_length(self),
            slip=_unsolved_slip(self),
            tube=_check_tube(self),
            tendon=_check_tendon(self),
        )


def solve_sleeve(run: Run, spec: Anchorage, index: int, host: Host) -> Sleeve:
    scope = run.sheet.scope("anchorage").of(Subject("anchorage", spec.id), as_words(spec.id))
    held = held_by(run, scope, spec, index, host)
    steel, force = held.steel, held.force
    if float(steel.area) >= np.pi * spec.sleeve.inner_diameter**2 / 4:
        run.refuse(("anchorages", index, "sleeve", "inner_diameter"), say("project.tendon_too_large"))
    run.stop_if_refused()
    tube, grout = tube_of(scope, spec, steel), grout_of(scope, spec)
    model = model_of(tube, grout, spec.free_length)
    pullout = pull_out(scope, model)
    return Sleeve(
        spec=spec,
        scope=scope,
        held=held,
        tube=tube,
        grout=grout,
        model=model,
        pullout=pullout,
        required=requirement(scope, model, force=force, safety_factor=spec.safety_factor),
        slip=slip_under(scope, model, force=force, pullout=pullout.load),
        stress=stress_in(scope, spec, tube, force=force, pressure=grout.pressure),
        yield_load=scope.formula("tendon_yield", "P_py", steel.yield_strength * steel.area, "kN"),
        breaking_load=scope.formula("tendon_rupture", "P_pu", steel.tensile_strength * steel.area, "kN"),
    )


def _at_most(sleeve: Sleeve, name: str, demand: Value, limit: Value, *, item: str) -> Check:
    return Check(
        id=sleeve.scope.key.child(name).local,
        name=say(f"anchorage.check_{name}"),
        demand=demand,
        relation="<=",
        limit=limit,
        doubt=sleeve.held.doubt or sleeve.grout.doubt,
        where=sleeve.label,
        items=(item,),
    )


def _check_length(sleeve: Sleeve) -> Check:
    """l_req ≤ l_t. Where no length holds the force, the force is checked against the most that any length holds."""
    required = sleeve.required
    if required.greatest_load:
        return _at_most(sleeve, "any_length", required.factored_force, required.greatest_load, item="pull_out")
    return _at_most(sleeve, "length", required.length, sleeve.tube.length, item="pull_out")


def _unsolved_slip(sleeve: Sleeve) -> NotChecked | None:
    if sleeve.slip is None and float(sleeve.force) <= float(sleeve.pullout.load):
        name, check_id = say("anchorage.slip"), sleeve.scope.key.child("slip").local
        return NotChecked(check_id, name, say("sheet.unsolved", name=name), items=("pull_out",))
    return None


def _check_tube(sleeve: Sleeve) -> Check | None:
    """σ_v ≤ σ_sy. Without the pressure the stress is only a lower bound: it can show a failure, but not a pass."""
    stress, strength = sleeve.stress.von_mises, sleeve.stress.yield_strength
    if strength and (sleeve.grout.pressure or float(stress) > float(strength)):
        return _at_most(sleeve, "sleeve", stress, strength, item="sleeve")
    return None


def _check_tendon(sleeve: Sleeve) -> Check:
    """P ≤ P_py; for CFRP, which does not yield, P ≤ P_pu.

    Steel whose yield load is not given can fail on its breaking load, but cannot pass.
    """
    limit = sleeve.yield_load
    may_yield_first = sleeve.held.steel.yields and float(sleeve.force) <= float(sleeve.breaking_load)
    if not (limit.known or may_yield_first):
        limit = sleeve.breaking_load
    return _at_most(sleeve, "tendon", sleeve.force, limit, item="anchored_tendon")
