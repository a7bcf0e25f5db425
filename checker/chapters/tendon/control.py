"""Stressing control: what the jack, the gauge and the elongation should read, for a range of friction."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from checker.chapters.tendon.working import Cable
from checker.checks.tendon.ends import End
from checker.checks.tendon.forces import TendonState
from checker.mechanics.friction import Friction
from checker.project.stressing import SiteControl
from checker.sheet.expr import Expr, exp
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_SITE_MU = (0.0, 0.2, 0.4, 0.6)  # the scale of a chart of control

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

    @property
    def values(self) -> list[Value]:
        return [value for value in self if isinstance(value, Value)]


@dataclass(frozen=True, kw_only=True)
class ControlPoint:
    """The point whose force the stressing aims at: the fixed point, or the middle of a tendon with one jack."""

    distance: Value
    angle: Value
    exponent: Value


@dataclass(frozen=True, kw_only=True)
class EndControl:
    end: End
    point: ControlPoint
    bounds: list[Value]  # the least and the greatest elongation under the design force, if a tolerance is given
    trials: list[Trial]  # by rising μ


@dataclass(frozen=True, kw_only=True)
class Control:
    cable: Cable
    site: SiteControl
    pressure: Value | None
    greatest_force: Value
    greatest_pressure: Value | None
    ends: list[EndControl]


@dataclass(frozen=True, kw_only=True)
class _Inputs:
    mu_limits: dict[Role, Value]
    jack_area: Value | None
    jack_loss: Value | None
    tolerance: Value | None

    def gauge(self, scope: Scope, name: str, symbol: str, force: Value) -> Value | None:
        """p = P (1 + γ_m) / A_m, the pressure that gives a force. None if the jack's area is not given."""
        loaded: Expr = force * (1 + self.jack_loss) if self.jack_loss else force
        return self.jack_area and scope.formula(name, symbol, loaded / self.jack_area, "N/mm2")


def _inputs(scope: Scope, site: SiteControl) -> _Inputs:
    def given(name: str, symbol: str, number: float | None, unit: str = "") -> Value | None:
        return None if number is None else scope.given(name, symbol, number, unit)

    limits: dict[Role, Value] = {}
    if site.mu_limits:
        least, greatest = site.mu_limits
        limits["least"] = scope.given("mu_least", "μ_min", least, "")
        limits["greatest"] = scope.given("mu_greatest", "μ_max", greatest, "")
    return _Inputs(
        mu_limits=limits,
        jack_area=given("jack_area", "A_m", site.jack_area, "mm2"),
        jack_loss=given("jack_loss", "γ_m", site.jack_loss),
        tolerance=given("elongation_tolerance", "ε_δ", site.elongation_tolerance),
    )


def control_of(cable: Cable) -> Control:
    tendon, site = cable.tendon, cable.tendon.spec.stressing or SiteControl.model_construct()
    scope = replace(tendon.scope, catalogue="stressing")
    inputs = _inputs(scope, site)
    most = scope.formula("greatest_force", "P_ja", cable.jacking_limit * tendon.steel.area, "kN")
    return Control(
        cable=cable,
        site=site,
        pressure=inputs.gauge(scope, "gauge_pressure", "p_j", tendon.force),
        greatest_force=most,
        greatest_pressure=inputs.gauge(scope, "greatest_pressure", "p_ja", most),
        ends=[_at_end(tendon, end, inputs) for end in tendon.ends],
    )


def _at_end(tendon: TendonState, end: End, inputs: _Inputs) -> EndControl:
    scope = replace(end.scope, catalogue="stressing")
    point, bounds = _control_point(scope, tendon, end.friction), []
    if inputs.tolerance:
        bounds.append(scope.formula("least_elongation", "δ_min", end.elongation * (1 - inputs.tolerance), "mm"))
        bounds.append(scope.formula("greatest_elongation", "δ_max", end.elongation * (1 + inputs.tolerance), "mm"))
    tried: list[tuple[Role, float]] = [("design", float(tendon.mu))]
    tried += [(role, float(mu)) for role, mu in inputs.mu_limits.items()]
    tried += [("scale", mu) for mu in _SITE_MU if all(mu != other for _, other in tried)]
    trials = [_trial(tendon, end, point, inputs, role=role, friction_mu=mu) for role, mu in tried]
    return EndControl(end=end, point=point, bounds=bounds, trials=sorted(trials, key=lambda trial: float(trial.mu)))


def _control_point(scope: Scope, tendon: TendonState, friction: Friction) -> ControlPoint:
    how = say("tendon.from_profile")
    t = friction.reach(both_ends=True) if tendon.both_ends else friction.locate(friction.s[-1] / 2)
    distance = scope.found("control_distance", "s_c", friction.at(friction.s, t), "m", how)
    angle = scope.found("control_angle", "α_c", friction.at(friction.angle, t), "rad", how)
    exponent = scope.formula("control_exponent", "g_c", tendon.mu * angle + tendon.wobble * distance, "")
    return ControlPoint(distance=distance, angle=angle, exponent=exponent)


def _trial(
    tendon: TendonState, end: End, point: ControlPoint, inputs: _Inputs, *, role: Role, friction_mu: float
) -> Trial:
    """P_stop = P_j e^(g′_c − g_c). As in Ban's equation 2, λ keeps its ratio to μ, so the fixed point does not move."""
    scope, stiffness = replace(end.scope, catalogue="stressing").scratch(), tendon.steel.modulus * tendon.steel.area
    mu = scope.given("trial_mu", "μ′", friction_mu, "")
    in_ratio = tendon.wobble * mu / tendon.mu if float(tendon.mu) else tendon.wobble
    wobble = scope.formula("trial_lambda", "λ′", in_ratio, "1/m")
    exponent = scope.formula("trial_exponent", "g′_c", mu * point.angle + wobble * point.distance, "")
    from_left = Friction.of(tendon.profile, mu=friction_mu, wobble=float(wobble))
    friction = from_left if end.name == "left" else from_left.mirrored
    integral = friction.integral(-1, end.friction.reach(both_ends=tendon.both_ends))
    length = scope.found("trial_length", "l_e", integral, "m", say("tendon.integrated"))
    force = scope.formula("stop_force", "P_stop", tendon.force * exp(exponent - point.exponent), "kN")
    return Trial(
        role=role,
        mu=mu,
        wobble=wobble,
        exponent=exponent,
        length=length,
        elongation=scope.formula("trial_elongation", "δ′", tendon.force * length / stiffness, "mm"),
        stop_force=force,
        stop_pressure=inputs.gauge(scope, "stop_pressure", "p_stop", force),
        stop_elongation=scope.formula("stop_elongation", "δ_stop", force * length / stiffness, "mm"),
    )
