"""Friction and anchor set, for a unit jacking force.

With g(s) = μα + λs the force is e^(−g) before set, and P′ e^(+g) in the zone where friction has reversed. The area
between the two curves equals set × EA ÷ jacking force, which is a length, here called `slip`.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from checker.mechanics.memo import remembered
from checker.mechanics.numerics import Array, find_root
from checker.mechanics.profile import Profile


def _mean_exp(start: Array | float, end: Array | float) -> Array:
    """The mean of e^g while g runs linearly from `start` to `end`."""
    rise = np.asarray(end - start)
    return np.asarray(np.exp(start) * np.where(rise == 0, 1, np.expm1(rise) / np.where(rise == 0, 1, rise)))


@dataclass(frozen=True, eq=False)
class Friction:
    """The exponent g at nodes along a tendon, measured from one of its ends.

    A point is located by a node number with a fraction, `t`, which unlike s also moves through a kink.
    """

    s: Array
    angle: Array
    g: Array
    breaks: tuple[int, ...]

    @classmethod
    def of(cls, profile: Profile, *, mu: float, wobble: float) -> Friction:
        return cls(profile.s, profile.angle, mu * profile.angle + wobble * profile.s, profile.breaks)

    @cached_property
    def mirrored(self) -> Friction:
        """The same tendon seen from its other end."""
        s, angle, g = (nodes[-1] - nodes[::-1] for nodes in (self.s, self.angle, self.g))
        return Friction(s, angle, g, tuple(self.last - node for node in reversed(self.breaks)))

    @property
    def last(self) -> int:
        return len(self.s) - 1

    def at(self, nodes: Array, t: float) -> float:
        return float(np.interp(t, np.arange(len(nodes)), nodes))

    def locate(self, s: float) -> float:
        return float(np.interp(s, self.s, np.arange(len(self.s))))

    def on_kink(self, t: float) -> bool:
        node = min(int(t), self.last - 1)
        return bool(self.s[node] == self.s[node + 1])

    @cached_property
    def _integrals(self) -> dict[int, Array]:
        pieces = {sign: np.diff(self.s) * _mean_exp(sign * self.g[:-1], sign * self.g[1:]) for sign in (-1, 1)}
        return {sign: np.concatenate([[0], np.cumsum(piece)]) for sign, piece in pieces.items()}

    def integral(self, sign: int, t: float) -> float:
        """∫e^(sign × g) ds from the end to `t`."""
        if not np.isfinite(t):
            return np.nan
        node = int(t)
        part = (self.at(self.s, t) - self.s[node]) * _mean_exp(sign * self.g[node], sign * self.at(self.g, t))
        return float(self._integrals[sign][node] + part)

    def reach(self, *, both_ends: bool) -> float:
        """How far this end's jack pulls: to the dead end, or to the fixed point, where the two curves cross."""
        if not both_ends:
            return self.last
        half = self.g[-1] / 2
        level = np.flatnonzero(abs(self.g - half) <= 1e-12 * half)
        if len(level) > 1:  # no friction here, so any point of it would do: take the middle
            return self.locate((self.s[level[0]] + self.s[level[-1]]) / 2)
        return float(np.interp(half, self.g, np.arange(len(self.g))))

    def area_before(self, t: float, *, both_ends: bool) -> float:
        """The area under the force before set, from the end to `t`."""
        reach = self.reach(both_ends=both_ends)
        beyond = np.exp(-self.g[-1]) * (self.integral(1, t) - self.integral(1, reach)) if t > reach else 0.0
        return float(self.integral(-1, min(t, reach)) + beyond)

    def force_after(self, t: float, slip: float, *, both_ends: bool) -> float:
        """P′ if the zone ends at `t`, from the area alone."""
        reversed_area = self.integral(1, t)
        if reversed_area == 0:
            return 1.0 if slip == 0 else -np.inf
        return (self.area_before(t, both_ends=both_ends) - slip) / reversed_area

    def free_zone(self, slip: float, reach: float) -> float:
        """Where the reversed curve meets the first one; NaN if it does not do so within `reach`."""

        def excess(t: float) -> float:
            return float(self.integral(-1, t) - np.exp(-2 * self.at(self.g, t)) * self.integral(1, t) - slip)

        return float(find_root(excess, 0, reach)) if slip else 0.0

    def trapezoid_zone(self, slip: float, reach: float) -> float:
        """The same by Ban's method, which takes each stretch of the area as a trapezoid."""

        def excess(t: float) -> float:
            nodes = [node for node in self.breaks if node < t]
            end = self.at(self.g, t)
            s, g = np.append(self.s[nodes], self.at(self.s, t)), np.append(self.g[nodes], end)
            return float(np.trapezoid(np.exp(-g) - np.exp(g - 2 * end), s)) - slip

        return float(find_root(excess, 0, reach)) if slip else 0.0


Case = Literal["free", "dead_end", "meeting"]


@dataclass(frozen=True)
class Zone:
    """The zone of reversed friction at one anchor. It ends at `t`, counted from that anchor."""

    case: Case
    t: float

    @property
    def is_overrun(self) -> bool:
        """Whether this end has no set of its own, and the other end's zone reaches it."""
        return self.case == "meeting" and self.t == 0


@remembered
def set_zone(friction: Friction, slip: float) -> Zone:
    """For a tendon stressed from one end."""
    t = friction.free_zone(slip, friction.last)
    return Zone("free", t) if np.isfinite(t) else Zone("dead_end", friction.last)


@remembered
def set_zones(left: Friction, left_slip: float, right_slip: float) -> tuple[Zone, Zone]:
    """For a tendon stressed from both ends."""
    right, last = left.mirrored, left.last
    from_left = left.free_zone(left_slip, left.reach(both_ends=True))
    from_right = right.free_zone(right_slip, right.reach(both_ends=True))
    if np.isfinite(from_left) and np.isfinite(from_right):
        return Zone("free", from_left), Zone("free", from_right)

    def step(t: float) -> float:
        """The jump between the two reversed curves, if each side of `t` pays for its own set."""
        one = left.force_after(t, left_slip, both_ends=True) * np.exp(left.at(left.g, t))
        other = right.force_after(last - t, right_slip, both_ends=True) * np.exp(right.at(right.g, last - t))
        return float(np.arctan(one - other))

    # A zone that would end by itself can only be shortened by the other.
    low = last - from_right if np.isfinite(from_right) else 0.0
    high = from_left if np.isfinite(from_left) else float(last)
    t = low if low == high else float(find_root(step, low, high))
    return Zone("meeting", t), Zone("meeting", last - t)


def ban_function(u: float) -> float:
    """F(u) of Ban's equation 10."""
    return float(2 / (-np.expm1(-2 * u) * u))


def ban_root(target: float) -> float:
    """The u at which F(u) is `target`; what Ban reads off his chart."""
    return float(find_root(lambda u: np.log(ban_function(u) / target), 1e-9, 20.0)) if target > 0 else np.nan
