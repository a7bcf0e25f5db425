"""Each stressed end of a tendon: its elongation, and the zone in which the set of the wedges reverses the friction."""

from dataclasses import dataclass
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from checker.checks.tendon.laid import Stressing, ban
from checker.mechanics.friction import Friction, Zone, set_zone, set_zones
from checker.sheet.expr import exp
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_LETTERS = {"left": "L", "right": "R"}
_CLOSED = 1e-7  # the share of the whole area by which the lost area may miss the set


@dataclass(frozen=True, kw_only=True)
class End:
    """One stressed end. Lengths run along the tendon from its anchor, and an area is one under the curve of force."""

    name: str
    scope: Scope
    friction: Friction
    case: Literal["free", "dead_end", "meeting", "kink", "slack"]  # what ends the zone of the set
    anchor_set: Value
    lost_area: Value  # that the set takes
    reach: Value  # of the jack: to the dead end, or to the point that does not move
    pulled_area: Value  # over that reach
    elongation: Value
    set_length: Value  # of the zone
    angle: Value  # turned in the zone
    exponent: Value
    area_before: Value  # in the zone, before the set
    reversed_length: Value  # the area in the zone after the set, over the force at the anchor
    force_after_set: Value  # at the anchor
    area_between: Value  # the two curves, which must be the lost area
    peak: Value  # the greatest force after the set


@dataclass(frozen=True, kw_only=True)
class _Jack:
    """A stressed end before it is solved."""

    tendon: Stressing
    name: str
    scope: Scope
    friction: Friction
    anchor_set: Value
    lost_area: Value

    @property
    def slip(self) -> float:
        """The lost area over the jacking force, which is a length."""
        return float(self.lost_area.number / self.tendon.force.number)

    @property
    def friction_inputs(self) -> list[Value]:
        return [self.tendon.mu, self.tendon.wobble]

    @property
    def inputs(self) -> list[Value]:
        """The values that the curve of force before the set rests on."""
        return [self.tendon.force, *self.friction_inputs]


class _Pull(NamedTuple):
    reach: Value
    area: Value
    elongation: Value


@dataclass(frozen=True, kw_only=True)
class _SetZone:
    t: float  # where it ends, in nodes of the friction
    is_slack: bool  # the set takes up the whole elongation
    ends_on_kink: bool
    length: Value
    angle: Value
    exponent: Value
    area_before: Value
    reversed_length: Value


def solve_ends(tendon: Stressing) -> tuple[End, ...]:
    """The stressed ends from left to right. An end whose zone the other overruns rests on that, and is solved last."""
    jacks = [_jack(tendon, name) for name in tendon.spec.stressed_ends]
    first, last = jacks[0], jacks[-1]
    if not tendon.both_ends:
        return (_end(first, set_zone(first.friction, first.slip), other=None),)
    left_zone, right_zone = set_zones(first.friction, first.slip, last.slip)
    if left_zone.is_overrun and not right_zone.is_overrun:
        right = _end(last, right_zone, other=None)
        return _end(first, left_zone, other=right), right
    left = _end(first, left_zone, other=None)
    return left, _end(last, right_zone, other=left)


def _jack(tendon: Stressing, name: str) -> _Jack:
    """W = Δl E_p A_p."""
    scope = tendon.scope.child(name, say(f"tendon.{name}"))
    anchor_set = scope.given("anchor_set", "Δl", getattr(tendon.spec.anchor_set, name), "mm")
    lost = scope.formula("lost_area", "W", anchor_set * tendon.steel.modulus * tendon.steel.area, "kN*m")
    friction = tendon.friction(name)
    return _Jack(tendon=tendon, name=name, scope=scope, friction=friction, anchor_set=anchor_set, lost_area=lost)


def _end(jack: _Jack, solved: Zone, *, other: End | None) -> End:
    scope, pull, zone = jack.scope, _pull(jack), _set_zone(jack, solved)
    after = _force_after_set(jack, solved, zone, other)
    between = scope.formula("area_between", "W′", zone.area_before - after * zone.reversed_length, "kN*m")
    is_closed = abs(float(between) - float(jack.lost_area)) <= _CLOSED * float(pull.area)
    if after.known and not is_closed and not scope.ledger.overridden:
        after = scope.missing("force_after_set", after.symbol, "kN", say("sheet.unsolved", name=zone.length.name))
    return End(
        name=jack.name,
        scope=scope,
        friction=jack.friction,
        case="slack" if zone.is_slack else "kink" if zone.ends_on_kink else solved.case,
        anchor_set=jack.anchor_set,
        lost_area=jack.lost_area,
        reach=pull.reach,
        pulled_area=pull.area,
        elongation=pull.elongation,
        set_length=zone.length,
        angle=zone.angle,
        exponent=zone.exponent,
        area_before=zone.area_before,
        reversed_length=zone.reversed_length,
        force_after_set=after,
        area_between=between,
        peak=_peak(jack, solved, zone, after),
    )


def _pull(jack: _Jack) -> _Pull:
    """δ = ∫ P ds / (E_p A_p), as far as the jack reaches."""
    tendon, scope, friction = jack.tendon, jack.scope, jack.friction
    fixed = friction.reach(both_ends=tendon.both_ends)
    if tendon.both_ends:
        how = say("tendon.fixed_point")
        reach = scope.found("reach", "l_j", friction.at(friction.s, fixed), "m", how, jack.friction_inputs)
    else:
        reach = scope.formula("reach", "l_j", tendon.length, "m")
    integral = float(tendon.force) * friction.integral(-1, fixed)
    area = scope.found("pulled_area", "A_j", integral, "kN*m", say("tendon.integrated"), jack.inputs)
    elongation = scope.formula("elongation", "δ", area / (tendon.steel.modulus * tendon.steel.area), "mm", ban(6))
    return _Pull(reach=reach, area=area, elongation=elongation)


def _set_zone(jack: _Jack, solved: Zone) -> _SetZone:
    """The measures of the zone. If its length is overridden, they follow that length."""
    tendon, scope, friction, t = jack.tendon, jack.scope, jack.friction, solved.t
    is_slack = bool(np.isfinite(t) and friction.force_after(t, jack.slip, both_ends=tendon.both_ends) <= 0)
    length = _set_length(jack, solved, is_slack=is_slack)
    if length.own_number is not None or not length.known:
        t = friction.locate(float(length))
    turned, integrated = friction.at(friction.angle, t), say("tendon.integrated")
    angle = scope.found("zone_angle", "α_z", turned, "rad", say("tendon.from_profile"), [length])
    area = float(tendon.force) * friction.area_before(t, both_ends=tendon.both_ends)
    reverse = friction.integral(1, t)
    return _SetZone(
        t=t,
        is_slack=is_slack,
        ends_on_kink=length.known and 0 < t < friction.last and friction.on_kink(t),
        length=length,
        angle=angle,
        exponent=scope.formula("zone_exponent", "g_z", tendon.mu * angle + tendon.wobble * length, "", ban(1)),
        area_before=scope.found("area_before", "A_z", area, "kN*m", integrated, [length, *jack.inputs]),
        reversed_length=scope.found(
            "reversed_length", "l_r", reverse, "m", integrated, [length, *jack.friction_inputs]
        ),
    )


def _set_length(jack: _Jack, solved: Zone, *, is_slack: bool) -> Value:
    scope, friction = jack.scope, jack.friction
    if is_slack:
        return scope.missing("set_length", "l", "m", say("tendon.slack", id=jack.tendon.spec.id))
    if solved.case == "dead_end":
        return scope.formula("set_length", "l", jack.tendon.length, "m")
    length = friction.at(friction.s, solved.t)
    return scope.found("set_length", "l", length, "m", say("sheet.root"), [jack.lost_area, *jack.inputs])


def _force_after_set(jack: _Jack, solved: Zone, zone: _SetZone, other: End | None) -> Value:
    """P′ = P_j e^(−2 g_z) where the zone ends freely, and otherwise (A_z − W) / l_r.

    Where the zone of the `other` end overruns this anchor, the force is on that end's curve.
    """
    anchored = partial(jack.scope.formula, "force_after_set", f"P′_{_LETTERS[jack.name]}", key="anchor_after_set")
    if solved.is_overrun and other:
        return anchored(other.force_after_set * exp(jack.tendon.exponent), "kN")
    if (solved.case == "free" and not zone.ends_on_kink) or float(zone.reversed_length) == 0:
        return anchored(jack.tendon.force * exp(-2 * zone.exponent), "kN", ban(8))
    return anchored((zone.area_before - jack.lost_area) / zone.reversed_length, "kN")


def _peak(jack: _Jack, solved: Zone, zone: _SetZone, after: Value) -> Value:
    """P_x = P′ e^(g_z). Friction reverses over only a part of a kink, so there the peak is on one side or the other."""
    symbol, exponents = f"P_x{_LETTERS[jack.name]}", jack.friction.g
    if not zone.ends_on_kink:
        return jack.scope.formula("zone_peak", symbol, after * exp(zone.exponent), "kN")
    node = int(zone.t)
    near = float(after) * np.exp(exponents[node])
    far = float(jack.tendon.force) * np.exp(-exponents[node + 1]) if solved.case == "free" else 0.0
    return jack.scope.found(
        "zone_peak", symbol, np.maximum(near, far), "kN", say("tendon.at_kink"), (after, zone.exponent)
    )
