"""Plane outlines given by their corners."""

from collections.abc import Sequence

import numpy as np

from checker.mechanics.numerics import Array


def ring(corners: Sequence[tuple[float, float]]) -> Array:
    """The corners as an array, with none repeated in a row."""
    points = np.array(corners, dtype=float)
    return np.asarray(points[np.any(points != np.roll(points, 1, axis=0), axis=1)])


def signed_area(points: Array) -> float:
    x, y = points.T
    return float(np.sum(x * np.roll(y, -1) - np.roll(x, -1) * y) / 2)


def centroid_z(points: Array) -> float:
    """The first coordinate of the centroid of a ring's area."""
    (z0, y0), (z1, y1) = points.T, np.roll(points, -1, axis=0).T
    crosses = z0 * y1 - z1 * y0
    return float((z0 + z1) @ crosses / (3 * crosses.sum()))


def _contacts(first: Array, second: Array) -> Array:
    """Whether each edge of one ring crosses or touches each edge of the other."""
    a, b = first[:, None], np.roll(first, -1, axis=0)[:, None]
    c, d = second[None], np.roll(second, -1, axis=0)[None]

    def side(p: Array, q: Array, r: Array) -> Array:
        u, v = q - p, r - p
        return np.asarray(np.sign(u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]))

    boxes = np.all((np.minimum(a, b) <= np.maximum(c, d)) & (np.minimum(c, d) <= np.maximum(a, b)), axis=2)
    return np.asarray(boxes & (side(a, b, c) * side(a, b, d) <= 0) & (side(c, d, a) * side(c, d, b) <= 0))


def is_simple(points: Array) -> bool:
    """Whether the ring encloses an area without crossing or touching itself."""
    count = len(points)
    if count < 3 or signed_area(points) == 0:
        return False
    apart = np.subtract.outer(np.arange(count), np.arange(count)) % count
    return not np.any(_contacts(points, points)[(apart > 1) & (apart < count - 1)])


def crossings(points: Array, level: float) -> Array:
    """Where the ring crosses a level, in order."""
    a, b = points, np.roll(points, -1, axis=0)
    crossed = (a[:, 1] > level) != (b[:, 1] > level)
    a, b = a[crossed], b[crossed]
    return np.sort(a[:, 0] + (level - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1]))


def _encloses(points: Array, point: Array) -> bool:
    return bool(np.count_nonzero(crossings(points, point[1]) > point[0]) % 2)


def lies_within(inner: Array, outer: Array) -> bool:
    return not np.any(_contacts(inner, outer)) and _encloses(outer, inner[0])


def lie_apart(first: Array, second: Array) -> bool:
    return not (np.any(_contacts(first, second)) or _encloses(first, second[0]) or _encloses(second, first[0]))


def total_widths(outer: Array, voids: Sequence[Array]) -> tuple[Array, Array]:
    """Levels and the total width at each. Every level but the two outermost comes twice: below it, then above."""
    levels = np.unique(np.concatenate([points[:, 1] for points in (outer, *voids)]))
    ends = np.stack([levels[:-1], levels[1:]], axis=1)
    middle = ends.mean(axis=1)[:, None]
    widths = np.zeros_like(ends)
    for points, solid in ((outer, 1), *((void, -1) for void in voids)):
        a, b = points, np.roll(points, -1, axis=0)
        a, b = a[a[:, 1] != b[:, 1]], b[a[:, 1] != b[:, 1]]
        crossed = (a[:, 1] > middle) != (b[:, 1] > middle)
        x = a[:, 0] + (ends[..., None] - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1])
        widths += solid * np.sign(signed_area(points)) * np.sum(x * (crossed * np.sign(b - a)[:, 1])[:, None], axis=2)
    return ends.ravel(), np.maximum(widths.ravel(), 0)


def area_within(points: Array, *, across: tuple[float, float], levels: tuple[float, float]) -> float:
    """The area of a ring that lies in a rectangle, by Sutherland and Hodgman's clipping."""
    for axis, bounds in enumerate((across, levels)):
        for inward, bound in zip((1, -1), bounds, strict=True):
            inside, kept = inward * (points[:, axis] - bound), []
            for a, b, of_a, of_b in zip(points, np.roll(points, -1, axis=0), inside, np.roll(inside, -1), strict=True):
                if of_a > 0:
                    kept.append(a)
                if (of_a > 0) != (of_b > 0):
                    kept.append(a + (b - a) * of_a / (of_a - of_b))
            if not kept:
                return 0.0
            points = np.array(kept)
    return abs(signed_area(points))
