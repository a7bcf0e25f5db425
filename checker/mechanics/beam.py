"""Statics and deflection of a simple span."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.mechanics.numerics import Array, gauss_points


def load_to_the_left(intensity: Callable[[Array], Array], breaks: Array, x: Array) -> tuple[Array, Array]:
    """A distributed load from the left end to each `x`, and its moment about that `x`.

    Exact for an intensity that is at most quartic between `breaks`.
    """
    edges = np.unique(np.concatenate([[0.0], breaks, x]))
    points, weights = gauss_points(edges)
    forces = weights * intensity(points.ravel()).reshape(points.shape)
    load, first = (np.concatenate([[0], np.cumsum(parts.sum(axis=1))]) for parts in (forces, forces * points))
    at = np.searchsorted(edges, x)
    return load[at], load[at] * x - first[at]


@dataclass(frozen=True, eq=False)
class SpanRule:
    """A quadrature rule between the bearings."""

    left: float
    right: float
    points: Array
    weights: Array

    @classmethod
    def of(cls, left: float, right: float, breaks: Array, panels: int = 40) -> "SpanRule":
        """No panel spans a break; and with a multiple of ten `panels`, none spans a tenth point."""
        inner = breaks[(breaks > left) & (breaks < right)]
        points, weights = gauss_points(np.unique(np.concatenate([np.linspace(left, right, panels + 1), inner])))
        return cls(left, right, points.ravel(), weights.ravel())

    def deflection(self, curvature: Array, x: Array) -> Array:
        """At each `x`, downward and against the bearings, from the sagging curvature at `points` by virtual work."""
        near, far = np.minimum.outer(x, self.points), np.maximum.outer(x, self.points)
        unit_moment = (near - self.left) * (self.right - far) / (self.right - self.left)
        return np.asarray(unit_moment @ (self.weights * curvature))


def greatest_overlap(levels: Array, diameters: Array, counts: Array) -> Array:
    """The greatest sum of diameters that one horizontal line cuts. A row is a section, and a column a duct."""
    edges = np.hstack([levels + diameters / 2, levels - diameters / 2 + 1e-9])
    changes = np.hstack([-diameters * counts, diameters * counts])
    order = np.argsort(edges, axis=1, kind="stable")
    return np.asarray(np.cumsum(np.take_along_axis(changes, order, axis=1), axis=1).max(axis=1, initial=0))
