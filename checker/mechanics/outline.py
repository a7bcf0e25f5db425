"""A cross-section as its total width at each level, which is all that bending about one axis needs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.mechanics.memo import remembered
from checker.mechanics.numerics import Array

_EDGE_BAND = 0.1  # a narrowing within this share of the depth from an edge is a chamfer or a crossfall, not a web


@dataclass(frozen=True, eq=False)
class Outline:
    """Rising `levels` and the `widths` there, linear between. Each has a row for every section."""

    levels: Array
    widths: Array

    @classmethod
    def of(cls, levels: Any, widths: Any) -> Outline:
        return cls(np.array(levels, dtype=float, ndmin=2), np.array(widths, dtype=float, ndmin=2))

    def __getitem__(self, rows: Any) -> Outline:
        return Outline.of(self.levels[rows], self.widths[rows])

    @property
    def bottom(self) -> Array:
        return self.levels[:, 0]

    @property
    def top(self) -> Array:
        return self.levels[:, -1]

    @cached_property
    def _tapers(self) -> Array:
        heights = np.diff(self.levels)
        return np.asarray(np.diff(self.widths) / np.where(heights > 0, heights, np.inf))

    def strips(self, low: Any = -np.inf, high: Any = np.inf) -> tuple[Array, Array, Array, Array]:
        """The trapezoids between two levels: lower and upper level, and the width at each."""
        starts, ends = self.levels[:, :-1], self.levels[:, 1:]
        y0 = np.minimum(np.maximum(np.asarray(low)[..., None], starts), ends)
        y1 = np.minimum(np.maximum(np.asarray(high)[..., None], y0), ends)
        base = self.widths[:, :-1]
        return y0, y1, base + self._tapers * (y0 - starts), base + self._tapers * (y1 - starts)

    def moments(self, low: Any = -np.inf, high: Any = np.inf) -> tuple[Array, Array, Array]:
        """∫b dy, ∫b y dy and ∫b y² dy between two levels. Simpson's rule is exact for them."""
        y0, y1, b0, b1 = self.strips(low, high)
        sixth, middle = (y1 - y0) / 6, (y0 + y1) / 2
        w0, w1 = sixth * b0, sixth * b1
        wm = 2 * (w0 + w1)
        m0, mm, m1 = w0 * y0, wm * middle, w1 * y1
        return (1.5 * wm).sum(axis=1), (m0 + mm + m1).sum(axis=1), (m0 * y0 + mm * middle + m1 * y1).sum(axis=1)

    def area_above(self, level: Array) -> Array:
        ends = self.levels[:, 1:]
        heights = ends - np.minimum(np.maximum(level[:, None], self.levels[:, :-1]), ends)
        return np.asarray((heights * (self.widths[:, 1:] - self._tapers * heights / 2)).sum(axis=1))

    def properties(self, low: Any = -np.inf, high: Any = np.inf) -> tuple[Array, Array, Array]:
        """Area, level of the centroid, and second moment about it. An empty slice gives zeros."""
        area, first, second = self.moments(low, high)
        centroid = first / np.where(area > 0, area, 1)
        return area, centroid, second - area * centroid**2

    def least_width(self, low: Any, high: Any) -> Array:
        """The least width from `low` to `high`. At a step the narrower side counts."""
        y0, y1, b0, b1 = self.strips(low, high)
        least = np.where(y1 > y0, np.minimum(b0, b1), np.inf).min(axis=1)
        return np.where(np.isfinite(least), least, 0.0)

    def width_at(self, level: Any) -> Array:
        return self.least_width(level - 1e-6, level + 1e-6)

    def web_width(self) -> Array:
        """The least width, leaving out a chamfer or crossfall at the bottom or top edge."""
        band = (_EDGE_BAND * (self.top - self.bottom))[:, None]
        low = np.where(self.levels <= self.bottom[:, None] + band, self.levels, -np.inf).max(axis=1)
        high = np.where(self.levels >= self.top[:, None] - band, self.levels, np.inf).min(axis=1)
        return self.least_width(low, high)

    def junctions(self, most: int) -> list[Array]:
        """The levels of the re-entrant corners, where web meets haunch or flange: the narrowest `most` of them."""
        heights, changes = np.diff(self.levels), np.diff(self.widths)
        found: list[tuple[float, int]] = []
        kept = np.flatnonzero(np.any((heights > 0) | (abs(changes) > 1e-6), axis=0))
        turns = np.diff(np.arctan2(changes[:, kept], heights[:, kept]))
        for corner in kept[1:][np.any(turns > 1e-6, axis=0)]:
            found.append((float(self.widths[:, corner].min()), int(corner)))
        chosen: list[int] = []
        for _, corner in sorted(found):  # a rounded fillet or void has many corners, but is one junction
            gaps = (abs(self.levels[:, corner] - self.levels[:, other]) for other in chosen)
            if len(chosen) < most and all(np.any(gap > _EDGE_BAND * (self.top - self.bottom)) for gap in gaps):
                chosen.append(corner)
        return [self.levels[:, corner] for corner in sorted(chosen)]

    def flipped(self, about: Array) -> Outline:
        """Upside down: the level y becomes `about` − y."""
        return Outline(about[:, None] - self.levels[:, ::-1], self.widths[:, ::-1])

    def narrowed(self, lower: Any, upper: Any) -> Outline:
        """Nowhere wider than `lower` in the lower half of its depth, nor than `upper` in the upper half."""
        y0, y1, b0, b1 = self.levels[:, :-1], self.levels[:, 1:], self.widths[:, :-1], self.widths[:, 1:]
        is_upper = y0 + y1 > (self.bottom + self.top)[:, None]
        most = np.where(is_upper, np.asarray(upper)[..., None], np.asarray(lower)[..., None])
        share = np.clip((most - b0) / np.where(b1 == b0, 1, b1 - b0), 0, 1)  # of a strip, to where it is that wide
        levels = np.stack([y0, y0 + share * (y1 - y0), y1], axis=2)
        widths = np.minimum(np.stack([b0, b0 + share * (b1 - b0), b1], axis=2), most[..., None])
        return Outline(levels.reshape(len(y0), -1), widths.reshape(len(y0), -1))

    def resampled(self, levels: Array) -> Outline:
        """One section again, with a corner below and above each of `levels`, which include its own."""
        many = Outline(*(np.repeat(rows, len(levels) - 1, axis=0) for rows in (self.levels, self.widths)))
        y0, y1, b0, b1 = many.strips(levels[:-1], levels[1:])
        widths = np.stack([np.sum(b * (y1 > y0), axis=1) for b in (b0, b1)], axis=1)
        return Outline.of(np.stack([levels[:-1], levels[1:]], axis=1).ravel(), widths.ravel())


def blend(positions: Array, rows: Array, x: Array) -> Array:
    """Rows given at rising `positions`, at each `x`: linear between, constant beyond. A repeated position is a step."""
    if len(positions) == 1:
        return np.repeat(rows, len(x), axis=0)
    before = positions[1:-1].searchsorted(x, side="right")
    start, first = positions.take(before), rows.take(before, axis=0)
    length = positions.take(before + 1) - start
    share = np.divide(x - start, length, out=(x >= start).astype(float), where=length > 0)
    return np.asarray(first + np.minimum(np.maximum(share, 0), 1)[:, None] * (rows.take(before + 1, axis=0) - first))


@dataclass(frozen=True, eq=False)
class VaryingOutline:
    """Outlines at rising positions along the girder. Between two of them each corner moves in a straight line."""

    positions: Array
    outlines: Outline

    @classmethod
    def of(cls, positions: Sequence[float], outlines: Sequence[Outline]) -> VaryingOutline | None:
        """None if the outlines can be matched neither corner by corner nor level by level."""
        if len({outline.levels.size for outline in outlines}) > 1:
            if len({(outline.bottom[0], outline.top[0]) for outline in outlines}) > 1:
                return None
            levels = np.unique(np.concatenate([outline.levels[0] for outline in outlines]))
            outlines = [outline.resampled(levels) for outline in outlines]
        stacked = Outline(np.vstack([o.levels for o in outlines]), np.vstack([o.widths for o in outlines]))
        return cls(np.array(positions, dtype=float), stacked)

    @remembered
    def at(self, x: Array) -> Outline:
        return Outline(blend(self.positions, self.outlines.levels, x), blend(self.positions, self.outlines.widths, x))

    def top_slope(self, x: Array) -> Array:
        """How fast the top rises with x. A step counts as none."""
        runs, rises = np.diff(self.positions), np.diff(self.outlines.top)
        slopes = np.pad(rises / np.where(runs > 0, runs, np.inf), 1)
        return np.asarray(slopes[np.searchsorted(self.positions, x, side="right")])
