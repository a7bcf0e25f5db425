"""The adverse parts of influence surfaces, and where the strip of the L load must lie on them to do most harm."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.influence import Lines, above_zero
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Stretches, Strip, Surfaces, corners, lengths, levers, summed_across

_CELL, _STEP = 1000.0, 500.0  # mm: the first search across the bridge takes areas by cells, and moves a strip by steps
_FINE_CELL = 400.0  # mm: with a gap, strips far apart may do nearly the same harm, and must be told apart
_HALVINGS = 6
_BESIDE_SECTION = np.linspace(0, 1, 5)  # the shares of a band's length by which it is tried before the section
_SAMPLES = 400
_TOUCH = 1e-6


class _Cells(NamedTuple):
    """Stretches of the deck, divided into cells. The gap between two stretches is one cell more."""

    z: Array  # of their edges
    shares: Array  # that the girders take of a load at each z
    loaded: Array  # 1 for each cell, but 0 for a gap


@lru_cache(maxsize=16)
def _cells(girders: tuple[float, ...], stretches: Stretches) -> _Cells:
    widest = _CELL if len(stretches) == 1 else _FINE_CELL
    z: list[float] = []
    loaded: list[float] = []
    for left, right in stretches:
        for start, end in pairwise(corners(np.array(girders), left, right)):
            count = int(np.ceil((end - start) / widest - 1e-9))
            z.extend(np.linspace(start, end, count + 1)[:-1])
            loaded += [1.0] * count
        z.append(right)
        loaded.append(0.0)
    return _Cells(np.array(z), levers(np.array(girders), np.array(z)), np.array(loaded[:-1]))


def _with_each_band(lines: Lines, layers: Array, spread: Array, heavy: Array, length: float) -> tuple[Array, Array]:
    """Returns where the bands that are tried start, and the effect of forces `spread` with a pressure `heavy` on each.

    Each of the `layers` holds ordinates for `lines`. The effects have a row for each line, a column for each band
    and a layer for each of those.
    """
    along = np.empty_like(layers)  # the effect of `heavy` up to each node, by trapezoids
    np.add(layers.ravel()[:-1], layers.ravel()[1:], out=along.ravel()[1:])
    along[..., 0] = 0
    halves = np.zeros(heavy.shape)
    halves[:, 1:] = np.diff(lines.nodes) * (heavy[:, :-1] + heavy[:, 1:]) / 4
    along *= halves
    along = np.cumsum(along, axis=2, out=along).reshape(len(along), -1)

    def under(starts: Array) -> Array:
        at = lines.locate(np.concatenate([starts, starts + length], axis=-1))
        before, sums = along.take(at.node, axis=1), along.take(at.node + 1, axis=1)
        sums -= before
        sums *= at.way / at.width
        sums += before
        return np.asarray(sums[..., starts.shape[-1] :] - sums[..., : starts.shape[-1]])

    beside = lines.x[:, None] - length * _BESIDE_SECTION
    common = np.append(np.arange(lines.mesh[0], lines.mesh[-1] - length, length / 10), lines.mesh[-1] - length)
    effects = np.concatenate([under(beside), under(common)], axis=2)
    effects += np.einsum("zsm,sm->zs", layers, spread)[..., None]
    return np.hstack([beside, np.broadcast_to(common, (len(beside), len(common)))]), np.moveaxis(effects, 0, 2)


class _Cut(NamedTuple):
    """Surfaces cut along the bridge, each at a z of its own."""

    layer: Any  # the one at the start of the cell that is cut, counted on through the rows
    way: Array  # into that cell
    loaded: Array  # 0 where that cell is a gap, and otherwise 1
    first: Array  # the heights at the start of the cell
    heights: Array


@dataclass(frozen=True, eq=False)
class Adverse:
    """The parts of some surfaces, within stretches of the width, that are above zero; or with `sign` −1 below it.

    A strip may reach over the gap between two stretches. The gap takes up some of its width, and has no load.
    """

    surfaces: Surfaces
    stretches: Stretches
    sign: int = 1

    @property
    def left(self) -> float:
        return self.stretches[0][0]

    @property
    def right(self) -> float:
        return self.stretches[-1][1]

    @cached_property
    def _cells(self) -> _Cells:
        return _cells(tuple(self.surfaces.girders), self.stretches)

    @property
    def _z(self) -> Array:
        return self._cells.z

    @cached_property
    def _heights(self) -> Array:
        """Positive where adverse. There is a layer for each z, with a row for each surface, as in `_running`."""
        return summed_across(self.sign * self._cells.shares, self.surfaces.ordinates)

    @cached_property
    def _running(self) -> Array:
        """The adverse area from the left up to each z. It is `above_zero` of each cell, with few passes over memory."""
        positive, size = np.maximum(self._heights, 0), abs(self._heights)
        size += 1e-300
        running = np.empty_like(positive)
        running[0] = 0
        for cell, width in enumerate(np.diff(self._z) * self._cells.loaded):
            area = np.add(positive[cell], positive[cell + 1], out=running[cell + 1])
            area *= area
            area /= size[cell] + size[cell + 1]
            area *= width / 2
            area += running[cell]
        return running

    def _cut(self, z: Array, rows: Any) -> _Cut:
        """`z` has an entry for each of the `rows`. It may have a row of those for each of several cuts."""
        cell, (_, count, nodes) = span_at(self._z, z), self._heights.shape
        layer, way, heights = cell * count + rows, z - self._z[cell], self._heights.reshape(-1, nodes)
        first, last = heights.take(layer, axis=0), heights.take(layer + count, axis=0)
        last -= first
        last *= (way / (self._z[cell + 1] - self._z[cell]))[..., None]
        last += first
        return _Cut(layer, way=way[..., None], loaded=self._cells.loaded[cell][..., None], first=first, heights=last)

    def _under_strip(self, strip: Strip, start: Array, rows: Any) -> Array:
        """Returns the adverse areas across some of the surfaces, each part by the share that it counts with."""
        cut = self._cut(np.array([start, np.minimum(start + strip.width, self.right)]), rows)
        running = self._running.reshape(-1, self._running.shape[2])
        before, after = running.take(cut.layer, axis=0) + cut.loaded * cut.way * above_zero(cut.first, cut.heights)
        return np.asarray(strip.rest * self._running[-1][rows] + (1 - strip.rest) * (after - before))

    def collected(self, strip: Strip | None = None, start: Array | None = None) -> Lines:
        """The areas across the bridge, as lines along it. `start` is where each row's strip begins."""
        if strip and start is not None:
            return replace(self.surfaces.lines, ordinates=self._under_strip(strip, start, np.arange(len(start))))
        return replace(self.surfaces.lines, ordinates=self._running[-1])

    def best_strip(self, strip: Strip, light: Array, heavy: Array, length: float) -> Array:
        """Where it starts, for a pressure `light` at every node together with `heavy` on one band of this length.

        Strips and bands are first tried together, by steps. The best strip is then refined under the best band.
        """
        lines, last = self.surfaces.lines, self.right - strip.width
        if last <= self.left + _TOUCH:
            return np.full(len(lines.x), self.left)
        even = np.linspace(self.left, last, int(np.ceil((last - self.left) / _STEP - 1e-9)) + 1)
        starts = np.concatenate([even, self._starts_at_gaps(strip)])
        within = levers(self._z, starts + strip.width) - levers(self._z, starts)
        counted = (1 - strip.rest) * within + strip.rest * np.eye(len(self._z))[-1]

        spread = lengths(lines.nodes) * light
        if len(starts) < len(self._z):  # the sums across and along commute, so keep the layers few
            layers = summed_across(counted, np.moveaxis(self._running, 0, 2))
            bands, effects = _with_each_band(lines, layers, spread, heavy, length)
        else:
            bands, effects = _with_each_band(lines, self._running, spread, heavy, length)
            effects = np.matmul(effects, counted.T)
        band, chosen = np.divmod(effects.reshape(len(lines.x), -1).argmax(axis=1), len(starts))
        first, step = starts[chosen], even[1] - even[0]

        band_start = bands[np.arange(len(band)), band]
        weights = spread + heavy * lengths(lines.nodes, band_start, band_start + length)
        return self._refined(strip, first, step, weights)

    def _starts_at_gaps(self, strip: Strip) -> Array:
        """Where a strip starts that has an edge at a gap. Its effect has a corner there, which steps would miss."""
        starts = [z for (_, before), (after, _) in pairwise(self.stretches) for z in (before - strip.width, after)]
        return np.clip(starts, self.left, self.right - strip.width)

    def _refined(self, strip: Strip, first: Array, step: float, weights: Array) -> Array:
        """Moves each strip, by steps that halve, toward the edge at which its surface is higher.

        `weights` is the load at each node. A strip that a step does not move will not move later, and is left alone.
        """
        start, moving = first.copy(), np.arange(len(first))
        for _ in range(_HALVINGS):
            before = start[moving]
            cut = self._cut(np.array([before, before + strip.width]), moving)
            left, right = np.maximum(cut.heights, 0) * cut.loaded
            gain = ((right - left) * weights[moving]).sum(axis=1).round(9)
            start[moving] = np.minimum(np.maximum(before + step * np.sign(gain), self.left), self.right - strip.width)
            moving, step = moving[start[moving] != before], step / 2
            if not len(moving):
                break
        moved = np.flatnonzero(start != first)
        if len(moved):
            new, old = (
                (self._under_strip(strip, z[moved], moved) * weights[moved]).sum(axis=1) for z in (start, first)
            )
            start[moved] = np.where(new > old, start[moved], first[moved])
        return start

    def shares(self, row: int, strip: Strip | None = None, start: float = 0.0) -> Array:
        """The width that each girder takes at each node, of a pressure on the adverse part of one surface."""
        ends = np.clip([start, start + strip.width], self.left, self.right) if strip else np.zeros(0)
        edges = np.unique([*np.linspace(self.left, self.right, _SAMPLES + 1), *self._z, *ends])
        z = (edges[:-1] + edges[1:]) / 2
        loaded = np.diff(edges) * self._cells.loaded[span_at(self._z, z)]
        if strip:
            loaded = np.where((z > ends[0]) & (z < ends[1]), 1, strip.rest) * loaded
        taken = levers(self.surfaces.girders, z)
        return np.asarray((self.sign * self.surfaces.ordinates[row] @ taken.T > 0) * loaded @ taken)
