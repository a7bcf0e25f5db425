"""What bending about both axes needs of a polygon. Corners are (z, y), with a row of them for each section."""

from collections.abc import Sequence

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.outline import blend


def lateral_moments(rings: Sequence[Array]) -> Array:
    """∫dA, ∫z dA, ∫z² dA, ∫z y dA and ∫y dA of the first ring less the others."""
    moments = np.zeros((5, len(rings[0])))
    for index, ring in enumerate(rings):
        z, y = ring[..., 0], ring[..., 1]
        z1, y1 = np.roll(z, -1, axis=1), np.roll(y, -1, axis=1)
        weights = (
            1 / 2,
            (z + z1) / 6,
            (z * z + z * z1 + z1 * z1) / 12,
            (z * y1 + 2 * z * y + 2 * z1 * y1 + z1 * y) / 24,
        )
        own = np.array([((z * y1 - z1 * y) * weight).sum(axis=1) for weight in (*weights, (y + y1) / 6)])
        moments += own * np.sign(own[0]) * (-1 if index else 1)
    return moments


def middle_at(rings: Sequence[Array], level: Array) -> Array:
    """The z of the middle of the concrete that a horizontal line cuts."""
    width, first = np.zeros(len(level)), np.zeros(len(level))
    for index, ring in enumerate(rings):
        z, y, at = ring[..., 0], ring[..., 1], level[:, None]
        z1, y1 = np.roll(z, -1, axis=1), np.roll(y, -1, axis=1)
        rising = 1.0 * (y1 > at) - (y > at)
        crossing = z + (z1 - z) * (at - y) / np.where(rising == 0, 1, y1 - y)
        own = (rising * crossing).sum(axis=1)
        sign = np.sign(own) * (-1 if index else 1)
        width, first = width + sign * own, first + sign * (rising * crossing**2).sum(axis=1) / 2
    return np.asarray(first / np.where(width > 0, width, 1))


def blended_rings(positions: Array, sections: Sequence[Sequence[Array]], x: Array) -> list[Array] | None:
    """The outer ring and then the voids at each x, from sections given at rising `positions`.

    Each corner moves in a straight line between two sections. None if their corners do not pair off.
    """
    if len({tuple(map(len, rings)) for rings in sections}) > 1:
        return None
    flat = (np.array([ring.ravel() for ring in alike]) for alike in zip(*sections, strict=True))
    return [blend(positions, rows, x).reshape(len(x), -1, 2) for rows in flat]
