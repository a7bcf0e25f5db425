"""The force along a tendon before and after the wedges draw in. This is the exact solution, and it governs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np

from checker.checks.common.run import Run, given_if
from checker.checks.common.steel import SteelValues, steel_values
from checker.mechanics.friction import Friction, Zone, set_zone, set_zones
from checker.mechanics.numerics import Array
from checker.mechanics.profile import Profile
from checker.project.tendon import Tendon
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.expr import exp, maximum, minimum
from checker.sheet.key import Subject
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places, Value
from checker.wording import Words, as_words, say

LETTERS = {"left": "L", "right": "R"}
_ROUNDED_UP = 1.005  # a limit worked from a rounded strength is still the basis's
_CLOSED = 1e-7  # the share of the whole area by which the lost area may miss the set


def ban(equation: object) -> Words:
    return say("tendon.ban_equation", number=equation)


@dataclass(frozen=True)
class Laid:
    """What a post-tensioned tendon and a row of pretensioned strands have in common."""

    spec: Tendon
    index: int
    scope: Scope
    profile: Profile
    steel: SteelValues
    force: Value
    stress: Value

    @property
    def label(self) -> Words:
        return as_words(self.spec.id)

    def bonded(self, x: Array) -> Any:
        """Where it is a part of the section."""
        return self.profile.covers(x)


@dataclass(frozen=True)
class Stressing(Laid):
    """What is known of a tendon before its ends are solved."""

    mu: Value
    wobble: Value
    length: Value
    angle: Value
    exponent: Value  # g over the whole length

    @property
    def both_ends(self) -> bool:
        return self.spec.jacking.ends == "both"

    def friction(self, end: str) -> Friction:
        from_left = Friction.of(self.profile, mu=float(self.mu), wobble=float(self.wobble))
        return from_left if end == "left" else from_left.mirrored


@dataclass(frozen=True)
class End:
    """One stressed end. Lengths run along the tendon from its anchor."""

    name: str
    scope: Scope
    friction: Friction
    case: Literal["free", "dead_end", "meeting", "kink", "slack"]
    anchor_set: Value
    lost_area: Value
    reach: Value
    pulled_area: Value
    elongation: Value
    set_length: Value
    angle: Value
    exponent: Value
    area_before: Value
    reversed_length: Value
    force_after_set: Value
    area_between: Value
    peak: Value


class Forces(NamedTuple):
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
        return Forces(s, alpha, g, before, after)

    def forces_at(self, places: Places, *, keep: bool = True, ledger: Ledger | None = None) -> Forces:
        """The forces at places along the girder; NaN where the tendon does not pass."""
        passes = np.where(self.profile.covers(places.x), 1.0, np.nan)
        scope = replace(self.scope, keep=keep, ledger=ledger or self.scope.ledger).along(places)
        return self.forces(scope, self.profile.length_at(places.x) * passes, self.profile.angle_at(places.x) * passes)


def solve_tendon(run: Run, spec: Tendon, index: int) -> TendonState:
    tendon = _stressing(run, spec, index)
    scopes = {end: tendon.scope.child(end, say(f"tendon.{end}")) for end in spec.stressed_ends}
    sets = {end: scopes[end].given("anchor_set", "Δl", getattr(spec.anchor_set, end), "mm") for end in scopes}
    stiffness = tendon.steel.modulus, tendon.steel.area
    lost = {e: scopes[e].formula("lost_area", "W", sets[e] * stiffness[0] * stiffness[1], "kN*m") for e in scopes}
    slips = [float(area.number / tendon.force.number) for area in lost.values()]
    friction = tendon.friction(spec.stressed_ends[0])
    zones = set_zones(friction, *slips) if tendon.both_ends else (set_zone(friction, *slips),)
    solved: dict[str, End] = {}
    for end, zone in sorted(zip(scopes, zones, strict=True), key=lambda pair: pair[1].is_overrun):
        solved[end] = _end(tendon, end, scopes[end], zone, sets[end], lost[end], next(iter(solved.values()), None))
    ends = tuple(solved[end] for end in scopes)
    peak = tendon.scope.formula("peak_force", "P_max", maximum(*(end.peak for end in ends)), "kN")
    stress = tendon.scope.formula("peak_stress", "σ_p,max", peak / tendon.steel.area, "N/mm2")
    return TendonState(**vars(tendon), ends=ends, peak_force=peak, peak_stress=stress)


def laid(run: Run, spec: Tendon, index: int) -> Laid:
    scope, path = run.sheet.scope("tendon").of(Subject("tendon", spec.id), as_words(spec.id)), ("tendons", index)
    steel = steel_values(run, scope, spec.steel, (*path, "steel"))
    if spec.jacking.force is not None:
        force = scope.given("jacking_force", "P_j", spec.jacking.force, "kN")
        stress = scope.formula("jacking_stress", "σ_pj", force / steel.area, "N/mm2")
    else:
        stress = scope.given("jacking_stress", "σ_pj", spec.jacking.stress or 0, "N/mm2")
        force = scope.formula("jacking_force", "P_j", stress * steel.area, "kN")
    profile = spec.profile.geometry(run.spec.girder.length if run.spec.girder else None)
    run.warn_if_unusual(stress, 200, 2500)
    return Laid(spec, index, scope, profile, steel, force, stress)


def _stressing(run: Run, spec: Tendon, index: int) -> Stressing:
    tendon, path = laid(run, spec, index), ("tendons", index)
    scope, profile = tendon.scope, tendon.profile
    if spec.steel.material == "cfrp" and None in (spec.friction.mu, spec.friction.wobble):
        run.refuse((*path, "friction"), say("basis.no_default", key="mu, lambda", entry="CFRP"))
    mu = run.setting(scope, "mu", spec.friction.mu, "friction_mu", (*path, "friction", "mu"))
    entry = "friction_lambda_bar" if spec.steel.material == "bar" else "friction_lambda_strand"
    wobble = run.setting(scope, "lambda", spec.friction.wobble, entry, (*path, "friction", "lambda"))
    length = scope.found("length", "l_p", profile.length, "m", say("tendon.from_profile"))
    angle = scope.found("total_angle", "α_t", profile.angle[-1], "rad", say("tendon.from_profile"))
    exponent = scope.formula("total_exponent", "g_t", mu * angle + wobble * length, "", ban(1))
    run.warn_if_unusual(length, 0.5, 500)
    return Stressing(**vars(tendon), mu=mu, wobble=wobble, length=length, angle=angle, exponent=exponent)


def _end(
    tendon: Stressing, name: str, scope: Scope, zone: Zone, anchor_set: Value, lost: Value, other: End | None
) -> End:
    friction, both, jack, letter = tendon.friction(name), tendon.both_ends, tendon.force, LETTERS[name]
    inputs = (jack, tendon.mu, tendon.wobble)
    integrated = say("tendon.integrated")

    fixed = friction.reach(both_ends=both)
    if both:
        reach = scope.found("reach", "l_j", friction.at(friction.s, fixed), "m", say("tendon.fixed_point"), inputs[1:])
    else:
        reach = scope.formula("reach", "l_j", tendon.length, "m")
    pulled = scope.found("pulled_area", "A_j", float(jack) * friction.integral(-1, fixed), "kN*m", integrated, inputs)
    elongation = scope.formula("elongation", "δ", pulled / (tendon.steel.modulus * tendon.steel.area), "mm", ban(6))

    t, slip = zone.t, float(lost.number / jack.number)
    slack = bool(np.isfinite(t) and friction.force_after(t, slip, both_ends=both) <= 0)
    if slack:
        length = scope.missing("set_length", "l", "m", say("tendon.slack", id=tendon.spec.id))
    elif zone.case == "dead_end":
        length = scope.formula("set_length", "l", tendon.length, "m")
    else:
        length = scope.found("set_length", "l", friction.at(friction.s, t), "m", say("sheet.root"), (lost, *inputs))
    if length.own_number is not None or not length.known:
        t = friction.locate(float(length))
    kink = length.known and 0 < t < friction.last and friction.on_kink(t)

    angle = scope.found(
        "zone_angle", "α_z", friction.at(friction.angle, t), "rad", say("tendon.from_profile"), [length]
    )
    g = scope.formula("zone_exponent", "g_z", tendon.mu * angle + tendon.wobble * length, "", ban(1))
    area = float(jack) * friction.area_before(t, both_ends=both)
    before = scope.found("area_before", "A_z", area, "kN*m", integrated, (length, *inputs))
    reverse = scope.found("reversed_length", "l_r", friction.integral(1, t), "m", integrated, (length, *inputs[1:]))
    anchored = partial(scope.formula, "force_after_set", f"P′_{letter}", key="anchor_after_set")
    if zone.is_overrun and other:
        after = anchored(other.force_after_set * exp(tendon.exponent), "kN")
    elif (zone.case == "free" and not kink) or float(reverse) == 0:
        after = anchored(jack * exp(-2 * g), "kN", ban(8))
    else:
        after = anchored((before - lost) / reverse, "kN")
    between = scope.formula("area_between", "W′", before - after * reverse, "kN*m")
    overridden = bool(scope.ledger.overridden)
    if after.known and not overridden and not abs(float(between) - float(lost)) <= _CLOSED * float(pulled):
        after = scope.missing("force_after_set", after.symbol, "kN", say("sheet.unsolved", name=length.name))

    if kink:  # friction reverses over only a part of the kink, so the peak is on one side of it or the other
        node = int(t)
        near = float(after) * np.exp(friction.g[node])
        far = float(jack) * np.exp(-friction.g[node + 1]) if zone.case == "free" else 0.0
        peak = scope.found("zone_peak", f"P_x{letter}", np.maximum(near, far), "kN", say("tendon.at_kink"), (after, g))
    else:
        peak = scope.formula("zone_peak", f"P_x{letter}", after * exp(g), "kN")
    case = "slack" if slack else "kink" if kink else zone.case
    values = (anchor_set, lost, reach, pulled, elongation, length, angle, g, before, reverse, after, between, peak)
    return End(name, scope, friction, case, *values)


def stress_limit(run: Run, tendon: Laid, state: Literal["jacking", "transfer", "service"]) -> Value:
    """The tendon's own limit, or else the basis's, which is for steel only."""
    name, symbol = f"{state}_limit", {"jacking": "σ_pja", "transfer": "σ_pta", "service": "σ_pa"}[state]
    own = getattr(tendon.spec.limits, state)
    if own is not None:
        return _own_limit(run, tendon, state, name, symbol, own)
    if tendon.spec.steel.material == "cfrp":
        return given_if(tendon.scope, name, symbol, None, "N/mm2", f"tendons[{tendon.index + 1}].limits.{state}")
    by_tensile = run.edition.entry(f"tendon_{state}_tensile") * tendon.steel.tensile_strength
    by_yield = run.edition.entry(f"tendon_{state}_yield") * tendon.steel.yield_strength
    return tendon.scope.formula(name, symbol, minimum(by_tensile, by_yield), "N/mm2")


def _own_limit(run: Run, tendon: Laid, state: str, name: str, symbol: str, own: float) -> Value:
    """It is doubted if it is looser than the basis's, and never counts for more than the steel's strength."""
    scope, steel, entries = tendon.scope, tendon.steel, run.source.basis.entries
    strengths = {f"tendon_{state}_tensile": steel.tensile_strength, f"tendon_{state}_yield": steel.yield_strength}
    shares = [entries[key].at(None) * float(value) for key, value in strengths.items() if key in entries]
    theirs = min((share for share in shares if np.isfinite(share)), default=np.inf)
    if own > _ROUNDED_UP * theirs:
        reason = say("doubt.looser", key=f"limits.{state}", own=as_typed(own), theirs=with_unit(theirs, "N/mm2"))
        run.sheet.doubt(f"tendons.{tendon.spec.id}.limits.{state}", reason)
    if own > float(steel.tensile_strength):
        typed = scope.given(f"{name}_entered", f"σ′{symbol[1:]}", own, "N/mm2", key=name)
        return scope.formula(name, symbol, minimum(typed, steel.tensile_strength), "N/mm2")
    return scope.given(name, symbol, own, "N/mm2")
