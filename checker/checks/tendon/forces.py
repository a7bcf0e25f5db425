"""The force along a tendon before and after the wedges draw in. This is the exact solution, and it governs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.tendon.ends import End, solve_ends
from checker.checks.tendon.laid import Stressing, ban, stressing
from checker.mechanics.numerics import Array
from checker.project.tendon import Tendon
from checker.sheet.expr import exp, maximum, minimum
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places, Value
from checker.wording import say


class Forces(NamedTuple):
    """The force before and after the set, at some points along the tendon."""

    distance: Value
    angle: Value
    exponent: Value
    before: Value
    after: Value


@dataclass(frozen=True)
class TendonState(Stressing):
    ends: tuple[End, ...]
    peak_force: Value
    peak_stress: Value

    def forces(self, scope: Scope, distance: Array, angle: Array) -> Forces:
        """The forces where the tendon has run `distance` and turned `angle` from its left end."""
        s = scope.found("distance", "s", distance, "m", say("tendon.from_profile"))
        alpha = scope.found("angle_turned", "α", angle, "rad", say("tendon.from_profile"))
        g = scope.formula("exponent", "g", self.mu * alpha + self.wobble * s, "", ban(1))
        exponents = [g if end.name == "left" else self.exponent - g for end in self.ends]
        before = scope.formula("force_before_set", "P", self.force * exp(-minimum(*exponents)), "kN", ban(1))
        reversed_curves = [end.force_after_set * exp(own) for end, own in zip(self.ends, exponents, strict=True)]
        after = scope.formula("force_after_set", "P_s", minimum(before, *reversed_curves), "kN")
        return Forces(distance=s, angle=alpha, exponent=g, before=before, after=after)

    def forces_at(self, places: Places, *, keep: bool = True, ledger: Ledger | None = None) -> Forces:
        """The forces at places along the girder; NaN where the tendon does not pass."""
        passes = np.where(self.profile.covers(places.x), 1.0, np.nan)
        scope = replace(self.scope, keep=keep, ledger=ledger or self.scope.ledger).along(places)
        return self.forces(scope, self.profile.length_at(places.x) * passes, self.profile.angle_at(places.x) * passes)


def solve_tendon(run: Run, spec: Tendon, index: int) -> TendonState:
    tendon = stressing(run, spec, index)
    ends = solve_ends(tendon)
    peak = tendon.scope.formula("peak_force", "P_max", maximum(*(end.peak for end in ends)), "kN")
    stress = tendon.scope.formula("peak_stress", "σ_p,max", peak / tendon.steel.area, "N/mm2")
    return TendonState(**vars(tendon), ends=ends, peak_force=peak, peak_stress=stress)
