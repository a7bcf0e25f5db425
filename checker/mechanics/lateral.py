"""What bending about the upright axis needs of a section that is symmetric, at each place along a girder."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.mechanics.biaxial import blended_rings, lateral_moments
from checker.mechanics.numerics import Array


class LateralShape(NamedTuple):
    """A row for each place."""

    inertia: Array  # about the upright axis through the centroid
    across: Array  # how far each corner lies from that axis
    levels: Array  # of each corner

    @property
    def top_width(self) -> Array:
        """The greatest width in the upper half."""
        return np.asarray(2 * np.where(self._is_upper, self.across, 0).max(axis=1))

    @property
    def bottom_width(self) -> Array:
        """The greatest width in the lower half."""
        return np.asarray(2 * np.where(self._is_upper, 0, self.across).max(axis=1))

    @property
    def _is_upper(self) -> Array:
        return np.asarray(self.levels > (self.levels.min(axis=1) + self.levels.max(axis=1))[:, None] / 2)


def lateral_shape(positions: Array, sections: Sequence[Sequence[Array]], x: Array) -> LateralShape:
    """`sections` has the outer ring and the voids of each section that is given, at rising `positions`.

    Between two sections each corner moves in a straight line. Where their corners do not pair off, a place has the
    corners of both and the lesser second moment.
    """
    count = 2 * max(len(rings[0]) for rings in sections)
    whole = LateralShape(np.zeros(len(x)), np.zeros((len(x), count)), np.zeros((len(x), count)))
    before = np.searchsorted(positions, x, side="right") - 1
    for index in np.unique(before):
        rows, pair = before == index, np.clip([index, index + 1], 0, len(positions) - 1)
        own = _between(positions[pair], sections[pair[0]], sections[pair[1]], x[rows])
        repeated = np.arange(count) % own.across.shape[1]
        whole.inertia[rows] = own.inertia
        whole.across[rows], whole.levels[rows] = own.across[:, repeated], own.levels[:, repeated]
    return whole


def _between(positions: Array, first: Sequence[Array], second: Sequence[Array], x: Array) -> LateralShape:
    if blended := blended_rings(positions, [first, second], x):
        return _measured(blended)
    one, other = (_measured([np.repeat(ring[None], len(x), axis=0) for ring in rings]) for rings in (first, second))
    return LateralShape(
        inertia=np.minimum(one.inertia, other.inertia),
        across=np.hstack([one.across, other.across]),
        levels=np.hstack([one.levels, other.levels]),
    )


def _measured(rings: Sequence[Array]) -> LateralShape:
    area, first_moment, second_moment, *_ = lateral_moments(rings)
    centre, outer = first_moment / area, rings[0]
    return LateralShape(second_moment - area * centre**2, abs(outer[..., 0] - centre[:, None]), outer[..., 1])
