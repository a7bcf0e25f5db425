"""Influence lines of a beam on pins, and where a load must stand on them to do most harm."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.numerics import Array

_REFINEMENTS = 3
_NEIGHBOURS = np.array([0, -1, 1, -2, 2, -3, 3, -4, 4]) / 4  # in steps; the nearest first, so that it wins a tie


class Located(NamedTuple):
    """Points on influence lines, each in its panel."""

    node: Any  # at the start of the panel, counted on through the rows
    way: Array  # from that node to the point
    width: Array  # of the panel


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
        own = _is_own_node(mesh, x)
        nodes = np.empty(own.shape)
        nodes[~own], nodes[own] = np.tile(mesh, len(x)), x.repeat(2)
        return cls(mesh, x, nodes, at_nodes(mesh, x, smooth))

    @property
    def on_the_left(self) -> Any:
        """Whether a load at each node is to the left of the section."""
        return np.arange(self.nodes.shape[1]) <= np.searchsorted(self.mesh, self.x)[:, None]

    @property
    def on_mesh(self) -> Array:
        """The ordinates without those of the section's own place."""
        return np.reshape(self.ordinates[~_is_own_node(self.mesh, self.x)], (len(self.x), -1))

    def times(self, factor: Any) -> "Lines":
        return replace(self, ordinates=self.ordinates * factor)

    def locate(self, points: Array) -> Located:
        """Finds the panel of each point. `points` has a row for each section, or is one row for all of them."""
        points, (rows, count) = np.minimum(np.maximum(points, self.mesh[0]), self.mesh[-1]), self.nodes.shape
        node = self.mesh.searchsorted(points, side="right") - 1 + 2 * (points >= self.x[:, None])
        np.minimum(node, count - 2, out=node)
        node += np.arange(0, count * rows, count)[:, None]
        return Located(node, way=points - self.nodes.take(node), width=self._widths.take(node))

    @cached_property
    def _widths(self) -> Array:
        """Of the panel after each node. One of no width has 1, so that it can be divided by."""
        widths = np.ones(self.nodes.shape)
        np.subtract(self.nodes[:, 1:], self.nodes[:, :-1], out=widths[:, :-1])
        widths[widths == 0] = 1
        return widths

    def _ordinates(self, at: Located) -> tuple[Array, Array]:
        """Returns the ordinates at the start of each point's panel, and at the point."""
        first, second = self.ordinates.take(at.node), self.ordinates.take(at.node + 1)
        return first, first + (second - first) * at.way / at.width

    def at(self, points: Array) -> Array:
        return self._ordinates(self.locate(points))[1]

    @cached_property
    def _positive_areas(self) -> Array:
        parts = above_zero(self.ordinates[:, :-1], self.ordinates[:, 1:]) * np.diff(self.nodes)
        areas = np.zeros(self.nodes.shape)
        np.cumsum(parts, axis=1, out=areas[:, 1:])
        return areas

    def positive_area(self, points: Array) -> Array:
        """The area above zero, from the left end to each of the points."""
        at = self.locate(points)
        return np.asarray(self._positive_areas.take(at.node) + above_zero(*self._ordinates(at)) * at.way)

    def _under_bands(self, starts: Array, length: float) -> Array:
        """The area above zero under a band of this length, from each of the starts."""
        areas, count = self.positive_area(np.concatenate([starts, starts + length], axis=-1)), starts.shape[-1]
        return np.asarray(areas[:, count:] - areas[:, :count])

    def band(self, length: float) -> Array:
        """Where a band of this length starts when it covers most of the area above zero."""
        rows, coarse = np.arange(len(self.x)), self.mesh[::2]
        beside = self.x[:, None] - length * np.linspace(0, 1, 9)
        others = np.append(coarse, self.mesh[-1] - length)
        starts = np.hstack([beside, np.broadcast_to(others, (len(rows), len(others)))])
        step = max(float(np.median(np.diff(coarse))), length / 8)
        areas = np.hstack([self._under_bands(beside, length), self._under_bands(others, length)])
        best = starts[rows, areas.argmax(axis=1)]
        for _ in range(_REFINEMENTS):
            starts, step = best[:, None] + step * _NEIGHBOURS, step / 4
            best = starts[rows, self._under_bands(starts, length).argmax(axis=1)]
        return np.asarray(np.clip(best, self.mesh[0], max(self.mesh[-1] - length, self.mesh[0])))


def _is_own_node(mesh: Array, x: Array) -> Any:
    """A row for each x: which two of its line's nodes are the section's own place."""
    own, rows, first = np.zeros((len(x), len(mesh) + 2), dtype=bool), np.arange(len(x)), mesh.searchsorted(x)
    own[rows, first] = own[rows, first + 1] = True
    return own


def at_nodes(mesh: Array, x: Array, smooth: Array) -> Array:
    """Returns ordinates at the nodes of each x's line, from those on the mesh. Any further axes are kept."""
    rows, first, columns = np.arange(len(x)), mesh.searchsorted(x), np.arange(len(mesh) + 2)
    source = np.minimum(columns - 2 * (columns > first[:, None] + 1), len(mesh) - 1) + len(mesh) * rows[:, None]
    ordinates = smooth.reshape(-1, *smooth.shape[2:]).take(source, axis=0)
    after = np.maximum(first, 1)
    share = ((x - mesh[after - 1]) / (mesh[after] - mesh[after - 1])).reshape(-1, *[1] * (smooth.ndim - 2))
    here = smooth[rows, after - 1] * (1 - share) + smooth[rows, after] * share
    ordinates[rows, first] = ordinates[rows, first + 1] = here
    return ordinates


class Footprint(NamedTuple):
    """How a moving load may stand on a line. With no `edges` it is a single axle."""

    edges: Array | None = None  # of the spans, as far as a uniform load may cover them
    band: float | None = None  # the length of a heavier band, if it has one
    weights: Array | None = None  # of that band in each span, where they differ


class Covered(NamedTuple):
    """What a moving load covers of some lines when it does most harm. What the load does not have is zero."""

    position: Array  # of the axle, or of the start of the band
    ordinate: Array  # under the axle
    areas: Array  # above zero, with a column for each span
    band_areas: Array  # the parts of them under the band


def covered(adverse: Lines, footprint: Footprint) -> Covered:
    """Places a load on lines on which a positive ordinate does harm."""
    edges, none = footprint.edges, np.zeros(len(adverse.x))
    if edges is None:
        worst = np.arange(len(none)), adverse.ordinates.argmax(axis=1)
        return Covered(adverse.nodes[worst], np.maximum(adverse.ordinates[worst], 0), areas=none, band_areas=none)
    areas = np.diff(adverse.positive_area(edges))
    if footprint.band is None:
        return Covered(position=none, ordinate=none, areas=areas, band_areas=none)
    weighted = adverse if footprint.weights is None else adverse.times(footprint.weights[span_at(edges, adverse.nodes)])
    start = weighted.band(footprint.band)
    band_areas = np.diff(adverse.positive_area(np.clip(edges, start[:, None], start[:, None] + footprint.band)))
    return Covered(position=start, ordinate=none, areas=areas, band_areas=band_areas)


def above_zero(first: Array, second: Array) -> Array:
    """The mean of the part above zero of a straight line between two ordinates."""
    high, spread = np.maximum(first, 0) + np.maximum(second, 0), abs(first) + abs(second)
    return np.asarray(high * high / (2 * np.maximum(spread, 1e-300)))


def section_lines(supports: Array, mesh: Array, support_moments: Array, x: Array) -> tuple[Lines, Lines]:
    """Returns the lines of moment and of shear. `support_moments` has a row for each support, over the mesh."""
    span = span_at(supports, x)
    left, right, here = supports[span, None], supports[span + 1, None], x[:, None]
    length, in_span = right - left, (here >= left - 1e-9) & (here <= right + 1e-9)
    moment = Lines.of(mesh, x, (support_moments[span] * (right - here) + support_moments[span + 1] * (here - left)))
    shear = at_nodes(mesh, moment.x, support_moments[span + 1] - support_moments[span])
    nodes, passed = moment.nodes, moment.on_the_left
    # The lever of a load in the span about the support on its own side, with the sign of the shear that it gives.
    lever = np.where(passed, -np.maximum(nodes - left, 0), np.maximum(right - nodes, 0))
    free = lever * np.where(passed, here - right, here - left)
    outboard = np.where(here < left, -1.0 * passed, 1.0 * ~passed) * ((here >= mesh[0]) & (here <= mesh[-1]))
    return (
        replace(moment, ordinates=np.where(in_span, (moment.ordinates + free) / length, outboard * (here - nodes))),
        replace(moment, ordinates=np.where(in_span, (shear + lever) / length, outboard)),
    )


def reaction_lines(supports: Array, mesh: Array, support_moments: Array) -> Lines:
    """Returns a line for each support: the lever rule, and the steps in the shear from the moments over them."""
    by_levers = np.array([np.interp(mesh, supports, row) for row in np.eye(len(supports))])
    shears = np.diff(support_moments, axis=0) / np.diff(supports)[:, None]
    return Lines.of(mesh, supports, by_levers + np.diff(np.pad(shears, ((1, 1), (0, 0))), axis=0))
