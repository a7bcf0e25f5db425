"""Influence lines of a beam on pins, and where a load must stand on them to do most harm."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.numerics import Array

_REFINEMENTS = 3


@dataclass(frozen=True, eq=False)
class Lines:
    """A row for each section, straight between its `nodes`: those of `mesh`, and the section's own place twice."""

    mesh: Array
    x: Array
    nodes: Array
    ordinates: Array

    @classmethod
    def of(cls, mesh: Array, x: Array, smooth: Array) -> "Lines":
        """From ordinates on the mesh that have no kink or jump between its nodes."""
        x = np.clip(x, mesh[0], mesh[-1])
        at, columns, rows = np.searchsorted(mesh, x)[:, None], np.arange(len(mesh) + 2), np.arange(len(x))
        source, own = np.minimum(columns - 2 * (columns > at + 1), len(mesh) - 1), (columns - at) // 2 == 0
        after = np.maximum(at[:, 0], 1)
        share = (x - mesh[after - 1]) / (mesh[after] - mesh[after - 1])
        here = smooth[rows, after - 1] * (1 - share) + smooth[rows, after] * share
        ordinates = np.where(own, here[:, None], np.take_along_axis(smooth, source, axis=1))
        return cls(mesh, x, np.where(own, x[:, None], mesh[source]), ordinates)

    @property
    def on_the_left(self) -> Any:
        """Whether a load at each node is to the left of the section."""
        return np.arange(self.nodes.shape[1]) <= np.searchsorted(self.mesh, self.x)[:, None]

    def times(self, factor: Any) -> "Lines":
        return replace(self, ordinates=self.ordinates * factor)

    def _panel(self, points: Array) -> tuple[Any, Array, Array, Array]:
        """For points with a row a section, or one for all: the node before each, the way from it, and the ordinates
        at both. The nodes are counted on through the rows."""
        points, (rows, count) = np.minimum(np.maximum(points, self.mesh[0]), self.mesh[-1]), self.nodes.shape
        node = np.searchsorted(self.mesh, points, side="right") - 1 + 2 * (points >= self.x[:, None])
        node = np.minimum(node, count - 2) + count * np.arange(rows)[:, None]
        following = node + 1
        start, end = self.nodes.take(node), self.nodes.take(following)
        first, second = self.ordinates.take(node), self.ordinates.take(following)
        way = points - start
        return node, way, first, first + (second - first) * way / np.where(end > start, end - start, 1)

    def at(self, points: Array) -> Array:
        return self._panel(points)[3]

    @cached_property
    def _positive_areas(self) -> Array:
        parts = above_zero(self.ordinates[:, :-1], self.ordinates[:, 1:]) * np.diff(self.nodes)
        return np.hstack([np.zeros((len(self.x), 1)), np.cumsum(parts, axis=1)])

    def positive_area(self, points: Array) -> Array:
        """The area above zero, from the left end to each of the points."""
        node, way, first, last = self._panel(points)
        return np.asarray(self._positive_areas.take(node) + above_zero(first, last) * way)

    def band(self, length: float) -> Array:
        """Where a band of this length starts when it covers most of the area above zero."""
        rows, coarse = np.arange(len(self.x)), self.mesh[::2]
        beside = self.x[:, None] - length * np.linspace(0, 1, 9)
        others = np.append(coarse, self.mesh[-1] - length)
        starts = np.hstack([beside, np.broadcast_to(others, (len(rows), len(others)))])
        step = max(float(np.median(np.diff(coarse))), length / 8)
        for _ in range(_REFINEMENTS + 1):
            best = starts[rows, np.argmax(self.positive_area(starts + length) - self.positive_area(starts), axis=1)]
            starts, step = best[:, None] + step * np.array([0, -1, 1, -2, 2, -3, 3, -4, 4]) / 4, step / 4
        return np.asarray(np.clip(best, self.mesh[0], max(self.mesh[-1] - length, self.mesh[0])))


def above_zero(first: Array, second: Array) -> Array:
    """The mean of the part above zero of a straight line between two ordinates."""
    high, spread = np.maximum(first, 0) + np.maximum(second, 0), abs(first) + abs(second)
    return np.asarray(high * high / (2 * np.maximum(spread, 1e-300)))


def section_lines(supports: Array, mesh: Array, support_moments: Array, x: Array) -> tuple[Lines, Lines]:
    """Those of moment and of shear. `support_moments` has a row for each support, over the mesh."""
    span = span_at(supports, x)
    left, right, here = supports[span, None], supports[span + 1, None], x[:, None]
    length, in_span = right - left, (here >= left - 1e-9) & (here <= right + 1e-9)
    moment = Lines.of(mesh, x, (support_moments[span] * (right - here) + support_moments[span + 1] * (here - left)))
    shear = Lines.of(mesh, x, support_moments[span + 1] - support_moments[span])
    nodes, passed = moment.nodes, moment.on_the_left
    # The lever of a load in the span about the support on its own side, with the sign of the shear that it gives.
    lever = np.where(passed, -np.maximum(nodes - left, 0), np.maximum(right - nodes, 0))
    free = lever * np.where(passed, here - right, here - left)
    outboard = np.where(here < left, -1.0 * passed, 1.0 * ~passed) * ((here >= mesh[0]) & (here <= mesh[-1]))
    return (
        replace(moment, ordinates=np.where(in_span, (moment.ordinates + free) / length, outboard * (here - nodes))),
        replace(shear, ordinates=np.where(in_span, (shear.ordinates + lever) / length, outboard)),
    )


def reaction_lines(supports: Array, mesh: Array, support_moments: Array) -> Lines:
    by_levers = np.array([np.interp(mesh, supports, row) for row in np.eye(len(supports))])
    shears = np.diff(support_moments, axis=0) / np.diff(supports)[:, None]
    return Lines.of(mesh, supports, by_levers + np.diff(np.pad(shears, ((1, 1), (0, 0))), axis=0))
