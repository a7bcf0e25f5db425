"""How much room a cross-section leaves for round bars and ducts. Each array has a row for every section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.mechanics.memo import remembered
from checker.mechanics.numerics import Array

_TOUCH = 1e-5  # mm: what only touches is clear
_MOST_TRIED = 40  # lateral positions


@dataclass(frozen=True, eq=False)
class Boundary:
    """The edges of the concrete, outside and around voids, each from (z0, y0) to (z1, y1)."""

    z0: Array
    y0: Array
    z1: Array
    y1: Array

    @classmethod
    def of(cls, rings: Sequence[Array]) -> Boundary:
        """From rings of the shape (section, corner, 2)."""
        starts, ends = np.hstack(rings), np.hstack([np.roll(ring, -1, axis=1) for ring in rings])
        return cls(starts[..., 0], starts[..., 1], ends[..., 0], ends[..., 1])

    @classmethod
    def stacked(cls, parts: Sequence[Boundary]) -> Boundary:
        """The rows of several. Those with fewer edges are filled up with edges of no length."""
        most = max(part.z0.shape[1] for part in parts)

        def filled(own: Array, corner: Array) -> Array:
            return np.hstack([own, np.repeat(corner[:, :1], most - own.shape[1], axis=1)])

        rows = ([filled(p.z0, p.z0), filled(p.y0, p.y0), filled(p.z1, p.z0), filled(p.y1, p.y0)] for p in parts)
        return cls(*(np.vstack(alike) for alike in zip(*rows, strict=True)))

    def __getitem__(self, rows: Any) -> Boundary:
        return Boundary(self.z0[rows], self.y0[rows], self.z1[rows], self.y1[rows])

    def _crossings(self, y: Array, dz: Any = 0.0, dy: Any = 0.0) -> Array:
        """The z at which each edge, moved by (dz, dy), passes a level; NaN where it does not."""
        level, rise = y[:, None] - dy, self.y1 - self.y0
        passes = (self.y0 > level) != (self.y1 > level)
        along = (level - self.y0) / np.where(passes, rise, np.nan)
        return np.asarray(self.z0 + dz + along * (self.z1 - self.z0))

    def contains(self, z: Array, y: Array) -> Any:
        return np.count_nonzero(self._crossings(y) < z[:, None], axis=1) % 2 == 1

    def distance(self, z: Array, y: Array) -> Array:
        """From a point to the nearest edge; negative outside the concrete."""
        u, v, du, dv = z[:, None] - self.z0, y[:, None] - self.y0, self.z1 - self.z0, self.y1 - self.y0
        along = np.clip((u * du + v * dv) / np.maximum(du * du + dv * dv, 1e-300), 0, 1)
        nearest = np.sqrt(((u - along * du) ** 2 + (v - along * dv) ** 2).min(axis=1))
        return np.asarray(np.where(self.contains(z, y), nearest, -nearest))

    @remembered
    def best_distance(self, y: Array, wanted: Array) -> Array:
        """The distance to the nearest edge that a point at a level can have: in the middle of the concrete there,
        or, if that is less than `wanted`, wherever else it is greater."""
        crossings = np.sort(self._crossings(y), axis=1)
        pairs = max(int(np.isfinite(crossings).sum(axis=1).max()) // 2, 1)
        middles = (crossings[:, 0 : 2 * pairs : 2] + crossings[:, 1 : 2 * pairs : 2]) / 2
        best = np.fmax(np.fmax.reduce([self.distance(z, y) for z in middles.T]), 0)
        if (short := best < wanted).any():
            part, corners = self[short], np.sort(self.z0[short], axis=1)
            tried = ((corners[:, 1:] + corners[:, :-1]) / 2).T
            others = [part.distance(z, y[short]) for z in tried[:: -(-len(tried) // _MOST_TRIED)]]
            best[short] = np.max([best[short], *others], axis=0)
        return np.asarray(best)

    def room(self, y: Array, clearance: Array, taken: Sequence[tuple[Array, Array]] = ()) -> tuple[Array, Array]:
        """The stretches of a level in the concrete that are `clearance` from every edge, and outside those `taken`.

        Gives their left and right ends, from left to right, and NaN for those that a section does not have.
        """
        return self._room(y, clearance, tuple(taken))

    @remembered
    def _room(self, y: Array, clearance: Array, taken: tuple[tuple[Array, Array], ...]) -> tuple[Array, Array]:
        reach = np.maximum(clearance - _TOUCH, _TOUCH)[:, None]
        du, dv = self.z1 - self.z0, self.y1 - self.y0
        scale = reach / np.maximum(np.hypot(du, dv), 1e-12)
        ends = [self._crossings(y, sign * dv * scale, -sign * du * scale) for sign in (1, -1)]
        for z, level in ((self.z0, self.y0), (self.z1, self.y1)):
            squared = reach**2 - (level - y[:, None]) ** 2
            chord = np.sqrt(np.where(squared > 0, squared, np.nan))
            ends += [z - chord, z + chord]
        low = np.column_stack([np.fmin.reduce(ends), *(left + _TOUCH for left, _ in taken)])
        high = np.column_stack([np.fmax.reduce(ends), *(right - _TOUCH for _, right in taken)])
        passes = np.pad(np.isfinite(self._crossings(y)), ((0, 0), (0, len(taken))))
        rows, order = np.arange(len(y))[:, None], np.argsort(low, axis=1)
        left, right = np.fmax.accumulate(high[rows, order], axis=1)[:, :-1], low[rows, order][:, 1:]
        free = (right >= left) & (np.cumsum(passes[rows, order], axis=1)[:, :-1] % 2 == 1)
        first = np.argsort(~free, axis=1, kind="stable")[:, : max(int(free.sum(axis=1).max()), 1)]
        return np.where(free, left, np.nan)[rows, first], np.where(free, right, np.nan)[rows, first]

    def reach(self, z: Array, y: Array) -> tuple[Array, Array]:
        """From a point to the nearest edge sideways, and to the nearest up or down."""
        turned = Boundary(self.y0, self.z0, self.y1, self.z1)
        return (
            np.fmin.reduce(abs(self._crossings(y) - z[:, None]), axis=1),
            np.fmin.reduce(abs(turned._crossings(z) - y[:, None]), axis=1),
        )

    def growth(self, z: Array, y: Array, width: float, height: float) -> Array:
        """How many times a rectangle about a point can be enlarged before it meets an edge."""
        u, v = (self.z0 - z[:, None]) * 2 / width, (self.y0 - y[:, None]) * 2 / height
        du, dv = (self.z1 - self.z0) * 2 / width, (self.y1 - self.y0) * 2 / height
        diagonals = [(sign * v - u) / np.where(du == sign * dv, np.inf, du - sign * dv) for sign in (1, -1)]
        sizes = [np.maximum(abs(u + t * du), abs(v + t * dv)) for t in (0, 1, *np.clip(diagonals, 0, 1))]
        return np.asarray(np.min(sizes, axis=(0, 2)))


def share_out(widths: Array, sizes: Sequence[float], counts: Sequence[Any]) -> Array:
    """Puts things of each size into stretches, the largest first and each where most width is left.

    Gives their numbers, by size, section and stretch. A stretch that is NaN takes none, unless all are.
    """
    left, rows = np.where(np.isnan(widths), -np.inf, widths), np.arange(len(widths))
    numbers = np.zeros((len(sizes), *widths.shape))
    for kind in np.argsort(sizes, kind="stable")[::-1]:
        if widths.shape[1] == 1:
            numbers[kind, :, 0] = counts[kind]
            continue
        for placed in range(int(np.max(counts[kind]))):
            widest, more = left.argmax(axis=1), counts[kind] > placed
            numbers[kind, rows, widest] += more
            left[rows, widest] -= sizes[kind] * more
    return numbers
