"""Influence surfaces over a row of girders, and where loads must stand on them to do most harm.

A load between two girders goes to them by the lever rule, and one outside the row to the outer two. So across the
bridge a surface is straight from girder to girder, and runs on straight beyond the outer ones.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.influence import Lines, above_zero
from checker.mechanics.numerics import Array

_CELL, _STEP = 1000.0, 500.0  # mm: the first search across the bridge takes areas by cells, and moves a strip by steps
_HALVINGS = 6
_SAMPLES = 400
_TOUCH = 1e-6


def levers(girders: Array, z: Array) -> Array:
    """A row for each z: the share of a load there that each girder takes."""
    bay, rows = span_at(girders, z), np.arange(len(z))
    shares = np.zeros((len(z), len(girders)))
    shares[rows, bay + 1] = (z - girders[bay]) / np.diff(girders)[bay]
    shares[rows, bay] = 1 - shares[rows, bay + 1]
    return shares


def corners(girders: Array, left: float, right: float) -> Array:
    return np.array([left, *girders[(girders > left + _TOUCH) & (girders < right - _TOUCH)], right])


def widths(girders: Array, left: float, right: float) -> Array:
    """The width that each girder takes of a pressure between two z."""
    z = corners(girders, left, right)
    return np.asarray(np.diff(z) @ levers(girders, (z[:-1] + z[1:]) / 2))


def lengths(nodes: Array, start: Any = -np.inf, end: Any = np.inf) -> Array:
    """Weights that integrate what is straight between the nodes of each row, from `start` to `end`."""
    left, panels = nodes[..., :-1], np.diff(nodes)
    low, high = (np.clip(np.asarray(limit)[..., None] - left, 0, panels) for limit in (start, end))
    far = (high**2 - low**2) / (2 * np.maximum(panels, 1e-300))
    weights = np.zeros((*far.shape[:-1], far.shape[-1] + 1))
    weights[..., :-1] += high - low - far
    weights[..., 1:] += far
    return weights


def _between(lines: Lines, x: Array) -> tuple[Any, Array]:
    """The node before each x in each row, and the share of the way from it to the next."""
    mesh, rows = lines.mesh, np.arange(len(lines.x))[:, None]
    x = np.clip(x, mesh[0], mesh[-1])
    node = np.minimum(np.searchsorted(mesh, x, side="right") - 1 + 2 * (x >= lines.x[:, None]), len(mesh))
    start, end = lines.nodes[rows, node], lines.nodes[rows, node + 1]
    return node, (x - start) / np.where(end > start, end - start, 1)


class Strip(NamedTuple):
    """A load that counts in full on one strip along the bridge, and by the share `rest` beside it."""

    width: float
    rest: float


@dataclass(frozen=True, eq=False)
class Surfaces:
    """`ordinates` has a row for each effect, a column for each node of `lines`, and a layer for each girder."""

    girders: Array
    lines: Lines
    ordinates: Array

    @classmethod
    def of(cls, girders: Array, lines: Lines, smooth: Array, own: int | None = None) -> "Surfaces":
        """From ordinates on the mesh that have no kink, and `lines` itself on the girder `own`."""
        before, rows = span_at(lines.mesh, lines.nodes), np.arange(len(lines.x))[:, None]
        share = ((lines.nodes - lines.mesh[before]) / np.diff(lines.mesh)[before])[..., None]
        ordinates = smooth[rows, before] * (1 - share) + smooth[rows, before + 1] * share
        if own is not None:
            ordinates[..., own] += lines.ordinates
        return cls(girders, lines, ordinates)

    @classmethod
    def smooth(cls, girders: Array, mesh: Array, smooth: Array) -> "Surfaces":
        return cls.of(girders, Lines.of(mesh, np.full(len(smooth), mesh[0]), smooth[..., 0]), smooth)

    def times(self, factor: Any) -> "Surfaces":
        return replace(self, ordinates=self.ordinates * factor)

    def along(self, shares: Array) -> Lines:
        """The influence lines of a load of which each girder takes its share."""
        return replace(self.lines, ordinates=self.ordinates @ shares)

    def effect_of(self, x: Array, forces: Array) -> Array:
        """On each row, of forces with a row for each x and a column for each girder."""
        (node, share), rows = _between(self.lines, x), np.arange(len(self.lines.x))[:, None]
        first, second = (np.einsum("smg,mg->sm", self.ordinates[rows, node + step], forces) for step in (0, 1))
        return np.asarray((first + (second - first) * share).sum(axis=1))


@dataclass(frozen=True, eq=False)
class Adverse:
    """The parts of some surfaces that are above zero, between two z."""

    surfaces: Surfaces
    left: float
    right: float

    @cached_property
    def _z(self) -> Array:
        z = corners(self.surfaces.girders, self.left, self.right)
        parts = np.ceil(np.diff(z) / _CELL - 1e-9).astype(int)
        return np.concatenate([*(np.linspace(z[n], z[n + 1], count + 1)[:-1] for n, count in enumerate(parts)), z[-1:]])

    @cached_property
    def _heights(self) -> Array:
        """With z as the first axis, as in `_running`."""
        return np.asarray(np.tensordot(levers(self.surfaces.girders, self._z), self.surfaces.ordinates, (1, 2)))

    @cached_property
    def _running(self) -> Array:
        running = np.zeros_like(self._heights)
        for cell, width in enumerate(np.diff(self._z)):
            running[cell + 1] = running[cell] + width * above_zero(*self._heights[cell : cell + 2])
        return running

    def _at(self, z: Array) -> tuple[Any, Array, Array, Array]:
        """For a z in each row: its cell, the way into it, and the heights at the cell's start and at that z."""
        cell, rows = span_at(self._z, z), np.arange(len(z))
        way, first = (z - self._z[cell])[:, None], self._heights[cell, rows]
        return cell, way, first, first + (self._heights[cell + 1, rows] - first) * (way / np.diff(self._z)[cell, None])

    def _up_to(self, z: Array) -> Array:
        cell, way, first, last = self._at(z)
        return np.asarray(self._running[cell, np.arange(len(z))] + way * above_zero(first, last))

    def collected(self, strip: Strip | None = None, start: Array | None = None) -> Lines:
        """The areas across the bridge, as lines along it. `start` is where each row's strip begins."""
        areas = self._running[-1]
        if strip and start is not None:
            within = self._up_to(np.minimum(start + strip.width, self.right)) - self._up_to(start)
            areas = strip.rest * areas + (1 - strip.rest) * within
        return replace(self.surfaces.lines, ordinates=areas)

    def best_strip(self, strip: Strip, light: Array, heavy: Array, length: float) -> Array:
        """Where it starts, for a pressure `light` at every node together with `heavy` on one band of this length."""
        lines, last = self.surfaces.lines, self.right - strip.width
        rows = np.arange(len(lines.x))
        if last <= self.left + _TOUCH:
            return np.full(len(rows), self.left)
        starts = np.linspace(self.left, last, int(np.ceil((last - self.left) / _STEP - 1e-9)) + 1)
        within = levers(self._z, starts + strip.width) - levers(self._z, starts)
        within = (1 - strip.rest) * within + strip.rest * np.eye(len(self._z))[-1]
        common = np.append(np.arange(lines.mesh[0], lines.mesh[-1] - length, length / 10), lines.mesh[-1] - length)
        bands = np.hstack([lines.x[:, None] - length * np.linspace(0, 1, 5), np.tile(common, (len(rows), 1))])
        spread, along = lengths(lines.nodes) * light, np.zeros_like(self._running)
        np.add(self._running[..., :-1], self._running[..., 1:], out=along[..., 1:])
        along[..., 1:] *= np.diff(lines.nodes) * (heavy[:, :-1] + heavy[:, 1:]) / 4
        np.cumsum(along, axis=2, out=along)

        def up_to(x: Array) -> Array:
            node, share = _between(lines, x)
            return np.asarray(along[:, rows[:, None], node] * (1 - share) + along[:, rows[:, None], node + 1] * share)

        areas = up_to(bands + length) - up_to(bands) + np.einsum("zsm,sm->zs", self._running, spread)[..., None]
        effects = np.tensordot(areas, within, (0, 1))
        band, chosen = np.divmod(effects.reshape(len(rows), -1).argmax(axis=1), len(starts))
        weights = spread + heavy * lengths(lines.nodes, bands[rows, band], bands[rows, band] + length)

        start, step = starts[chosen], starts[1] - starts[0]
        for _ in range(_HALVINGS):  # toward the edge of the strip at which the surface is higher
            gain = np.maximum(self._at(start + strip.width)[3], 0) - np.maximum(self._at(start)[3], 0)
            start = np.clip(start + step * np.sign((gain * weights).sum(axis=1).round(9)), self.left, last)
            step /= 2
        refined, first = ((self.collected(strip, z).ordinates * weights).sum(axis=1) for z in (start, starts[chosen]))
        return np.where(refined > first, start, starts[chosen])

    def shares(self, row: int, strip: Strip | None = None, start: float = 0.0) -> Array:
        """The width that each girder takes at each node, of a pressure on the adverse part of one surface."""
        ends = np.clip([start, start + strip.width], self.left, self.right) if strip else np.zeros(0)
        edges = np.unique([*np.linspace(self.left, self.right, _SAMPLES + 1), *self._z, *ends])
        z, loaded = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
        if strip:
            loaded = np.where((z > ends[0]) & (z < ends[1]), 1, strip.rest) * loaded
        taken = levers(self.surfaces.girders, z)
        return np.asarray((self.surfaces.ordinates[row] @ taken.T > 0) * loaded @ taken)


@dataclass(frozen=True, eq=False)
class Axles:
    """Any number side by side at one x, each `pitch` wide. The `full` worst count in full, and the others by `rest`."""

    girders: Array
    left: float  # the outermost places of a wheel
    right: float
    gauge: float
    pitch: float
    full: int
    rest: float

    @cached_property
    def centres(self) -> Array:
        """In the worst arrangement, each group of touching axles has a wheel on a girder or at a kerb."""
        low, high = self.left + self.gauge / 2, self.right - self.gauge / 2
        if high <= low:
            return np.array([(low + high) / 2])
        anchors = np.array([low, high, *(self.girders - self.gauge / 2), *(self.girders + self.gauge / 2)])
        reach = np.ceil((high - low) / self.pitch)
        centres = np.unique((anchors[:, None] + self.pitch * np.arange(-reach, reach + 1)).round(6))
        return centres[(centres >= low - _TOUCH) & (centres <= high + _TOUCH)]

    @cached_property
    def taken(self) -> Array:
        """A row for each centre: the wheels that each girder takes."""
        return np.asarray(sum(levers(self.girders, self.centres + side * self.gauge / 2) for side in (-1, 1)))

    @cached_property
    def _room(self) -> Any:
        """For each centre, how many of the earlier ones are clear of it."""
        return np.searchsorted(self.centres, self.centres - self.pitch + 10 * _TOUCH)

    def _table(self, effects: Array) -> Array:
        """The greatest sums from the first so many centres with at most so many in full. A column is a case."""
        best = np.zeros((len(self.centres) + 1, self.full + 1, effects.shape[1]))
        for index, (effect, room) in enumerate(zip(effects, self._room, strict=True)):
            best[index + 1] = np.maximum(best[index], best[room] + self.rest * effect)
            best[index + 1, 1:] = np.maximum(best[index + 1, 1:], best[room, :-1] + effect)
        return best

    def worst(self, ordinates: Array) -> tuple[Array, Any]:
        """For each surface, the greatest sum of ordinates under the wheels, and the node at which they then stand."""
        effects, rows = np.tensordot(self.taken, ordinates, (1, 2)), np.arange(len(ordinates))
        # A window narrower than an axle holds one centre at most, which bounds what each node can give.
        windows = np.unique((self.centres - self.centres[0]) // (self.pitch - 1), return_index=True)[1]
        most = np.maximum([part.max(axis=0) for part in np.split(effects, windows[1:])], 0)
        bound = self.rest * most.sum(axis=0) + (1 - self.rest) * min(self.full, len(most)) * most.max(axis=0)
        sums, likely = np.zeros(bound.shape), bound.argmax(axis=1)
        sums[rows, likely] = self._table(effects[:, rows, likely])[-1, -1]
        left = bound > sums[rows, likely, None]
        sums[left] = self._table(effects[:, left])[-1, -1]
        return sums.max(axis=1), sums.argmax(axis=1)

    def arrangement(self, ordinates: Array) -> Array:
        """The share by which an axle stands at each centre, on one line across the bridge."""
        effects = self.taken @ ordinates
        best, shares = self._table(effects[:, None])[..., 0], np.zeros(len(effects))
        count, full = len(effects), self.full
        while count:
            count -= 1
            if best[count + 1, full] > best[count, full]:
                room = self._room[count]
                whole = bool(full and best[room, full - 1] + effects[count] >= best[count + 1, full])
                shares[count], count, full = 1 if whole else self.rest, room, full - whole
        return shares
