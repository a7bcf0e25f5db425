"""A strip of slab across a bridge: its thickness, and the secondary moments of a straight tendon in it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.mechanics.continuous import Beam, span_at
from checker.mechanics.numerics import Array

_DECIMALS = 3  # of a millimetre. Corners that are closer are one


@dataclass(frozen=True, eq=False)
class Thickness:
    """The thickness `t` at rising `z`, linear between. A step has two corners at one z."""

    z: Array
    t: Array

    @classmethod
    def measured(cls, at: Callable[[float], float], *, left: float, right: float, corners: Array) -> "Thickness":
        """`at` is linear between the `corners`. It is asked only between them, since it may jump at one."""
        ends = np.unique(np.clip([left, *corners, right], left, right).round(_DECIMALS))
        z, t = [], []
        for start, end in pairwise(ends):
            near, far = at(0.75 * start + 0.25 * end), at(0.25 * start + 0.75 * end)
            z += [start, end]
            t += [1.5 * near - 0.5 * far, 1.5 * far - 0.5 * near]
        return cls(np.array(z), np.round(t, _DECIMALS))

    @property
    def least(self) -> float:
        return float(self.t.min())

    def counted(self, z: Array | float, *, run: float) -> Array:
        """The thickness if it may grow by no more than 1 in `run`. Beyond an end it is that at the end."""
        z = np.clip(z, self.z[0], self.z[-1])
        by_slope = (self.t + abs(np.subtract.outer(z, self.z)) / run).min(axis=-1)
        return np.asarray(np.minimum(np.interp(z, self.z, self.t), by_slope))

    def area_and_centroid(self) -> tuple[float, float]:
        (z0, z1), (t0, t1) = (self.z[:-1], self.z[1:]), (self.t[:-1], self.t[1:])
        area = float((z1 - z0) @ (t0 + t1) / 2)
        return area, float((z1 - z0) @ (t0 * (2 * z0 + z1) + t1 * (z0 + 2 * z1)) / 6) / area


@dataclass(frozen=True, eq=False)
class Restraint:
    """Σ_j f_ij e_j + θ_i = 0 over each inner support, for a unit force and with EI of the thinnest section as 1."""

    flexibilities: Array  # f_ij = ∫ m_i m_j (I_0 / I) dz, with a row for each inner support
    rotations: Array  # θ_i = ∫ m_i e (I_0 / I) dz
    levers: Array  # e_j: the secondary moment over every support, over the force. Sagging is positive


def restraint(supports: Array, bays: Sequence[Thickness], *, below_top: float, run: float) -> Restraint:
    """The strip is continuous over pins, with one of `bays` between each two. Its top is level."""
    beam = Beam.of(supports, np.concatenate([bay.z for bay in bays]))
    spans = span_at(supports, beam.points)
    depth = np.concatenate([bay.counted(beam.points[spans == index], run=run) for index, bay in enumerate(bays)])
    flexibility = (min(bay.least for bay in bays) / depth) ** 3
    curvature = (depth / 2 - below_top) * flexibility
    return Restraint(
        beam.flexibilities(flexibility), beam.rotations(curvature), beam.restraining(curvature, flexibility)
    )
