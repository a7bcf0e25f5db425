"""A tendon held in a steel sleeve by a nonlinear shear spring.

The slip obeys s″ = k q(s) with k = 1/EpAp + 1/EsAs. Its first integral, s′² = 2k (Q(s) − Q(m)) with Q = ∫q ds and m
the least slip, turns the boundary-value problem into a quadrature for the length. Writing s = m cosh t makes that
integrand smooth, and constant for a linear spring. All is done in logarithms, because in a long sleeve m is far too
small for a float. So nothing is shot from one end, and no length is ill-conditioned.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.numerics import Array, find_root, gauss_points

_LOG_SLIPS = np.linspace(-60.0, 16.0, 1901)  # the table of Q; its end, about 9 km, stands for no limit
_STEP = _LOG_SLIPS[1] - _LOG_SLIPS[0]
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)
_PANELS = np.linspace(0, 1, 21)
_NONLINEAR_REACH = 20.0  # of t: further from the end than this, the spring is as good as linear


class Spring(NamedTuple):
    """q = c s / (s^a + b), in N/mm for s in mm."""

    a: float
    b: float
    c: float

    def bond(self, slip: Any) -> Any:
        return self.c * slip / (slip**self.a + self.b)


@dataclass(frozen=True, eq=False)
class BondLaw:
    """A weighted sum of springs, valid up to `max_slip`."""

    springs: Sequence[tuple[float, Spring]]
    max_slip: float = np.inf

    def bond(self, slip: Any) -> Any:
        return sum(weight * spring.bond(slip) for weight, spring in self.springs)

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        """ln Q, and its slope against ln s."""
        points, weights = gauss_points(_LOG_SLIPS)
        slips = np.exp(_LOG_SLIPS)
        pieces = np.sum(weights * self.bond(np.exp(points)) * np.exp(points), axis=1)
        work = np.cumsum([self.bond(slips[0]) * slips[0] / 2, *pieces])
        return np.log(work), self.bond(slips) * slips / work

    @cached_property
    def _panels(self) -> Array:
        """The coefficients of each panel's cubic, a row for each power from the third down."""
        values, slopes = self._table
        rise, first, second = np.diff(values), _STEP * slopes[:-1], _STEP * slopes[1:]
        return np.array([first + second - 2 * rise, 3 * rise - 2 * first - second, first, values[:-1]])

    def log_work(self, log_slip: Any) -> Any:
        """ln Q, by cubic Hermite interpolation. Below the table the spring is linear."""
        above = log_slip - _LOG_SLIPS[0]
        position = np.fmin(np.fmax(above / _STEP, 0), len(_LOG_SLIPS) - 1)
        node = np.minimum(position.astype(int), len(_LOG_SLIPS) - 2)
        t, (cubic, square, linear, constant) = position - node, self._panels.take(node, axis=1)
        return ((cubic * t + square) * t + linear) * t + constant + 2 * np.minimum(above, 0)

    def growth(self, log_slip: Any) -> Any:
        """The slope of ln Q against ln s."""
        slip = np.exp(np.maximum(log_slip, _LOG_SLIPS[0]))
        return self.bond(slip) * slip / np.exp(self.log_work(np.log(slip)))

    def log_slip(self, log_work: Any) -> Any:
        """The inverse of `log_work`, by Newton's method from the table."""
        values = self._table[0]
        found = np.interp(log_work, values, _LOG_SLIPS) + np.minimum(log_work - values[0], 0) / 2
        for _ in range(4):
            step = (self.log_work(found) - log_work) / self.growth(found)
            found = found - np.minimum(np.maximum(step, -0.04), 0.04)
            if (abs(step) < 1e-9).all():  # the next would be its square
                break
        return found

    def work(self, slip: float) -> float:
        return float(np.exp(self.log_work(np.log(slip)))) if slip else 0.0

    @cached_property
    def greatest_work(self) -> float:
        return self.work(min(self.max_slip, np.exp(_LOG_SLIPS[-1])))


class Equilibrium(NamedTuple):
    """The slip is m cosh t, with t from `start` at the nut to `end` at the loaded end."""

    load: float
    log_least: float
    start: float
    end: float

    def slip(self, t: Any) -> Any:
        return np.exp(_log_cosh(self.log_least, t))


def _log_cosh(log_factor: Any, t: Any) -> Any:
    return log_factor + np.logaddexp(t, -t) - np.log(2)


@dataclass(frozen=True, eq=False)
class Anchor:
    law: BondLaw
    tendon_stiffness: float  # EA
    sleeve_stiffness: float

    @property
    def flexibility(self) -> float:
        return 1 / self.tendon_stiffness + 1 / self.sleeve_stiffness

    @property
    def greatest_load(self) -> float:
        """What no length can exceed."""
        return min(self.tendon_stiffness, self.sleeve_stiffness) * float(
            np.sqrt(2 * self.flexibility * self.law.greatest_work)
        )

    def _angle(self, log_least: Any, gradient: Any) -> Any:
        """The t > 0 at which the slip has this gradient."""
        work = np.logaddexp(self.law.log_work(log_least), np.log(gradient**2 / (2 * self.flexibility)))
        rise = np.maximum(self.law.log_slip(work) - log_least, 0)
        return rise + np.log1p(np.sqrt(-np.expm1(-2 * rise)))

    def gradient(self, log_least: Any, t: Any) -> Any:
        here = self.law.log_work(_log_cosh(log_least, t))
        gained = -np.expm1(np.minimum(self.law.log_work(log_least) - here, 0))
        return np.sign(t) * np.sqrt(2 * self.flexibility * gained) * np.exp(here / 2)

    def distance(self, log_least: Any, t: Any) -> Any:
        """From the place of least slip to `t`; negative for a negative `t`."""
        log_least, reach = np.asarray(log_least)[..., None, None], abs(np.asarray(t))[..., None]
        linear = np.maximum(reach - _NONLINEAR_REACH, 0)
        edges = np.concatenate([linear * [0, 0.5, 0.8], linear + (reach - linear) * _PANELS], axis=-1)
        half = np.diff(edges)[..., None] / 2
        angles = edges[..., :-1, None] + half * (1 + _NODES)
        log_slips = _log_cosh(log_least, angles)
        here = self.law.log_work(log_slips)
        gained = -np.expm1(self.law.log_work(log_least) - here)
        # Next to the least slip the work gained drowns in rounding, and its first-order value is the better one.
        near = self.law.growth(log_least) * np.tanh(angles) ** 2 / 2
        with np.errstate(all="ignore"):
            integrand = (
                np.exp(log_slips - here / 2)
                * np.tanh(angles)
                / np.sqrt(2 * self.flexibility * np.where(angles < 1e-3, near, gained))
            )
        return np.sign(t) * np.sum(np.where(half > 0, half * _WEIGHTS * integrand, 0), axis=(-2, -1))

    def _ends(self, log_least: Any, load: float) -> tuple[Any, Any]:
        gradients = load / np.array([self.sleeve_stiffness, self.tendon_stiffness])
        angles = self._angle(np.asarray(log_least)[..., None], gradients)
        return -angles[..., 0], angles[..., 1][()]

    def _length(self, log_least: Any, start: Any, end: Any) -> Any:
        behind, ahead = self.distance(log_least, np.array([start, end]))
        return ahead - behind

    def shortest(self, load: float) -> tuple[float, Equilibrium | None]:
        """The least bonded length that holds a load, and its state at pull-out. Infinite if none does."""
        spare = self.law.greatest_work * (1 - (load / self.greatest_load) ** 2)
        if not spare > 0:
            return (np.inf if spare <= 0 else np.nan), None
        high = float(self.law.log_slip(np.log(spare)))
        low = min(high, 0.0) - 25
        for count in (48, 12, 12, 12, 12):
            trials = np.linspace(low, high, count + 1)
            lengths = self._length(trials, *self._ends(trials, load))
            best = int(np.argmin(np.where(lengths > 0, lengths, np.inf)))
            low, high = trials[max(best - 1, 0)], trials[min(best + 1, count)]
        return float(lengths[best]), Equilibrium(load, float(trials[best]), *map(float, self._ends(trials[best], load)))

    def pull_out(self, length: float) -> Equilibrium | None:
        """The state under the largest load on the path from zero."""
        greatest = self.greatest_load
        if not np.isfinite(greatest):
            return None
        slips = np.exp(_LOG_SLIPS)
        rigid = length * self.law.bond(np.minimum(slips, self.law.max_slip)).max()
        high = min(1.01 * rigid, greatest * (1 - 1e-9))
        needed, state = self.shortest(high)
        if needed <= length:  # so long that it holds all that any length could
            return self.equilibrium(high, length) or state
        low = high / 4
        while self.shortest(low)[0] > length and low > 1e-9 * high:
            low /= 8
        load = find_root(lambda load: np.log(self.shortest(float(load))[0] / length), low, high, tolerance=1e-10)
        return self.shortest(float(load))[1]

    def equilibrium(self, load: float, length: float, free_length: float = np.inf) -> Equilibrium | None:
        """The state on the way up to pull-out; None if the load is more than that.

        A finite `free_length` of tendon beyond the nut takes a part of the load, as in method II.
        """
        needed, limit = self.shortest(load)
        if limit is None or needed > length:
            return None

        def ends(log_least: float) -> tuple[float, float]:
            start, end = self._ends(log_least, load)
            if np.isinf(free_length):
                return start, end

            def unbalanced(t: Any) -> Any:
                relief = self.tendon_stiffness * np.exp(_log_cosh(log_least, t)) / free_length
                return self.gradient(log_least, t) + load / self.sleeve_stiffness - self.flexibility * relief

            trials = np.linspace(start * (1 + 1e-9), end, 33)
            past = int(np.argmax(unbalanced(trials) > 0))
            return (find_root(unbalanced, trials[past - 1], trials[past], tolerance=1e-10) if past else end), end

        stiffest = np.sqrt(self.flexibility * sum(weight * spring.c / spring.b for weight, spring in self.law.springs))
        low = limit.log_least - stiffest * length - 20
        log_least = float(find_root(lambda trial: self._length(trial, *ends(trial)) / length - 1, low, limit.log_least))
        state = Equilibrium(load, log_least, *map(float, ends(log_least))) if np.isfinite(log_least) else None
        return state if state and abs(self._length(*state[1:]) / length - 1) < 1e-6 else None

    def along(self, state: Equilibrium, x: Array) -> tuple[Array, Array]:
        """The slip and the sleeve's force at distances from the nut."""
        origin, logs = self.distance(state.log_least, state.start), np.full(len(x), state.log_least)
        reach = np.clip(x, 0, self._length(*state[1:]))
        margin = 1e-6 * (state.end - state.start)
        t = find_root(
            lambda t: self.distance(logs, t) - origin - reach, 0 * x + state.start - margin, state.end + margin, 1e-11
        )
        return state.slip(t), (state.load / self.tendon_stiffness - self.gradient(logs, t)) / self.flexibility
