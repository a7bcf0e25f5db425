"""Stressing control: what the jack, the gauge and the elongation should read, for a range of friction."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from checker.chapters.tendon.working import Cable
from checker.checks.tendon.forces import End, TendonState
from checker.mechanics.friction import Friction
from checker.project.stressing import SiteControl
from checker.sheet.expr import Expr, exp
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_SITE_MU = (0.0, 0.2, 0.4, 0.6)

Role = Literal["scale", "design", "least", "greatest"]


class Trial(NamedTuple):
    """One end with another μ. The `stop` figures are those that give the design force at the point of control."""

    role: Role
    mu: Value
    wobble: Value
    exponent: Value
    length: Value
    elongation: Value
    stop_force: Value
    stop_pressure: Value | None
    stop_elongation: Value


@dataclass(frozen=True)
class EndControl:
    end: End
    distance: Value  # to the point of control
    angle: Value
    exponent: Value
    bounds: list[Value]  # of the elongation under the design force, if a tolerance is given
    trials: list[Trial]


@dataclass(frozen=True)
class Control:
    cable: Cable
    site: SiteControl
    pressure: Value | None
    greatest_force: Value
    greatest_pressure: Value | None
    ends: list[EndControl]


class _Inputs(NamedTuple):
    area: Value | None
    loss: Value | None
    tolerance: Value | None
    limits: list[Value]

    def gauge(self, scope: Scope, name: str, symbol: str, force: Value) -> Value | None:
        loaded: Expr = force * (1 + self.loss) if self.loss else force
        return self.area and scope.formula(name, symbol, loaded / self.area, "N/mm2")


def _inputs(scope: Scope, site: SiteControl) -> _Inputs:
    def given(name: str, symbol: str, unit: str = "") -> Value | None:
        number = getattr(site, name)
        return None if number is None else scope.given(name, symbol, number, unit)

    named = zip((("mu_least", "μ_min"), ("mu_greatest", "μ_max")), site.mu_limits or (), strict=False)
    limits = [scope.given(*names, mu, "") for names, mu in named]
    return _Inputs(
        given("jack_area", "A_m", "mm2"), given("jack_loss", "γ_m"), given("elongation_tolerance", "ε_δ"), limits
    )


def control_of(cable: Cable) -> Control:
    tendon, site = cable.tendon, cable.tendon.spec.stressing or SiteControl.model_construct()
    scope = replace(tendon.scope, catalogue="stressing")
    inputs = _inputs(scope, site)
    most = scope.formula("greatest_force", "P_ja", cable.jacking_limit * tendon.steel.area, "kN")
    return Control(
        cable,
        site,
        inputs.gauge(scope, "gauge_pressure", "p_j", tendon.force),
        most,
        inputs.gauge(scope, "greatest_pressure", "p_ja", most),
        [_at_end(tendon, end, inputs) for end in tendon.ends],
    )


def _at_end(tendon: TendonState, end: End, inputs: _Inputs) -> EndControl:
    """As in Ban's equation 2, λ keeps its ratio to μ, so the fixed point does not move with μ."""
    scope, friction, how = replace(end.scope, catalogue="stressing"), end.friction, say("tendon.from_profile")
    reach = friction.reach(both_ends=tendon.both_ends)
    point = reach if tendon.both_ends else friction.locate(friction.s[-1] / 2)
    distance = scope.found("control_distance", "s_c", friction.at(friction.s, point), "m", how)
    angle = scope.found("control_angle", "α_c", friction.at(friction.angle, point), "rad", how)
    design = scope.formula("control_exponent", "g_c", tendon.mu * angle + tendon.wobble * distance, "")
    bounds = []
    if inputs.tolerance:
        bounds.append(scope.formula("least_elongation", "δ_min", end.elongation * (1 - inputs.tolerance), "mm"))
        bounds.append(scope.formula("greatest_elongation", "δ_max", end.elongation * (1 + inputs.tolerance), "mm"))
    own, stiffness = scope.scratch(), tendon.steel.modulus * tendon.steel.area

    def trial(role: Role, number: float) -> Trial:
        mu = own.given("trial_mu", "μ′", number, "")
        wobble = own.formula(
            "trial_lambda", "λ′", tendon.wobble * mu / tendon.mu if float(tendon.mu) else tendon.wobble, "1/m"
        )
        exponent = own.formula("trial_exponent", "g′_c", mu * angle + wobble * distance, "")
        other = Friction.of(tendon.profile, mu=number, wobble=float(wobble))
        integral = (other if end.name == "left" else other.mirrored).integral(-1, reach)
        length = own.found("trial_length", "l_e", integral, "m", say("tendon.integrated"))
        elongation = own.formula("trial_elongation", "δ′", tendon.force * length / stiffness, "mm")
        force = own.formula("stop_force", "P_stop", tendon.force * exp(exponent - design), "kN")
        stop = own.formula("stop_elongation", "δ_stop", force * length / stiffness, "mm")
        pressure = inputs.gauge(own, "stop_pressure", "p_stop", force)
        return Trial(role, mu, wobble, exponent, length, elongation, force, pressure, stop)

    roles: Sequence[Role] = ("least", "greatest")
    trials = [trial("design", float(tendon.mu)), *map(trial, roles, map(float, inputs.limits))]
    trials += [trial("scale", mu) for mu in _SITE_MU if all(mu != float(other.mu) for other in trials)]
    return EndControl(end, distance, angle, design, bounds, sorted(trials, key=lambda each: float(each.mu)))
