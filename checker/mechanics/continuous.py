"""A beam over several pins, by the force method: the moments over the inner supports are the unknowns."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from checker.mechanics.beam import SpanRule
from checker.mechanics.numerics import Array


@dataclass(frozen=True, eq=False)
class Beam:
    """A quadrature rule for each span. Curvatures and flexibilities 1/EI are given at all their `points`."""

    supports: Array
    rules: Sequence[SpanRule]

    @classmethod
    def of(cls, supports: Array, breaks: Array, panels: int = 40) -> "Beam":
        return cls(supports, [SpanRule.of(left, right, breaks, panels) for left, right in pairwise(supports)])

    @cached_property
    def points(self) -> Array:
        return np.concatenate([rule.points for rule in self.rules])

    @cached_property
    def _weights(self) -> Array:
        return np.concatenate([rule.weights for rule in self.rules])

    @cached_property
    def _unit_moments(self) -> Array:
        """The triangular diagram of a unit moment over each support, end supports included."""
        return np.array([np.interp(self.points, self.supports, row) for row in np.eye(len(self.supports))])

    def integral(self, values: Array) -> float:
        return float(self._weights @ values)

    def rotations(self, curvature: Array) -> Array:
        """∫ m κ dx: the angle that opens over each inner support if the beam is cut there."""
        return np.asarray(self._unit_moments[1:-1] @ (self._weights * curvature))

    def flexibilities(self, flexibility: Array) -> Array:
        """∫ m_i m_j / EI dx, with a row for each inner support and a column for every support."""
        return np.asarray((self._unit_moments[1:-1] * (self._weights * flexibility)) @ self._unit_moments.T)

    def restraining(self, curvature: Array, flexibility: Array) -> Array:
        """The moment over every support that makes this curvature fit the supports."""
        return np.pad(solve(self.flexibilities(flexibility)[:, 1:-1], -self.rotations(curvature)), 1)

    def deflection(self, curvature: Array, x: Array) -> Array:
        """Downward, of each span against its own supports. An overhang turns with its span and does not bend."""
        spans, deflection = span_at(self.supports, x), np.zeros(len(x))
        parts = np.split(curvature, np.cumsum([len(rule.points) for rule in self.rules])[:-1])
        for index, (rule, part) in enumerate(zip(self.rules, parts, strict=True)):
            deflection[spans == index] = rule.deflection(part, x[spans == index])
        return deflection

    def support_moments(self, flexibility: Array, loaded: Array) -> Array:
        """A row for each support: the moment over it, under a unit load at each of the places `loaded`."""
        moments = released_moments(self.supports, loaded)
        if len(self.supports) > 2:
            # By reciprocity, the angle that a unit load opens is the deflection there under the unit moment.
            opened = np.array([self.deflection(unit * flexibility, loaded) for unit in self._unit_moments[1:-1]])
            moments[1:-1] = solve(self.flexibilities(flexibility)[:, 1:-1], -opened)
        return moments

    def deflection_under_unit_load(self, flexibility: Array, at: float, x: Array) -> Array:
        """For a load between the supports. It is also the influence line of the deflection at `at`."""
        span = int(span_at(self.supports, np.array([at]))[0])
        left, right = self.supports[span : span + 2]
        free = np.interp(self.points, [left, at, right], [0, (at - left) * (right - at) / (right - left), 0])
        restraint = np.interp(self.points, self.supports, self.restraining(free * flexibility, flexibility))
        return self.deflection((free + restraint) * flexibility, x)


def released_moments(supports: Array, loaded: Array) -> Array:
    """As `Beam.support_moments`, with the beam cut over its inner supports: those of the overhangs alone."""
    moments = np.zeros((len(supports), len(loaded)))
    moments[0], moments[-1] = np.minimum(loaded - supports[0], 0), np.minimum(supports[-1] - loaded, 0)
    return moments


def span_at(supports: Array, x: Array) -> Any:
    """The span that each x is in or overhangs. An inner support belongs to the span on its right."""
    return np.searchsorted(supports[1:-1], x, side="right")


def solve(matrix: Array, right: Array) -> Array:
    """NaN where the equations have no solution."""
    try:
        return np.asarray(np.linalg.solve(matrix, right), dtype=float)
    except np.linalg.LinAlgError:
        return np.full(right.shape, np.nan)
