"""A section whose concrete carries no tension.

The unknown is the stress plane of the girder's concrete, `base + gradient × y`, positive in compression and
continued through the crack. Every other stress is a locked-in part plus a multiple of that plane. Arrays have a
row for each section.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline

_MOST_ITERATIONS = 60
_BALANCED = 1e-10


def compressed_moments(outline: Outline, base: Any, gradient: Any) -> tuple[Array, Array, Array]:
    """The moments of the part of an outline where `base + gradient × y` is positive."""
    with np.errstate(all="ignore"):
        zero = np.where(gradient == 0, np.where(base > 0, -np.inf, np.inf), -base / gradient)
    return outline.moments(np.where(gradient >= 0, zero, -np.inf), np.where(gradient >= 0, np.inf, zero))


def tension_zone(outline: Outline, bottom: Array, top: Array) -> tuple[Array, Array]:
    """The area in tension and the force in it, from the stresses at the outline's edges."""
    gradient = (bottom - top) / (outline.top - outline.bottom)
    base = -bottom - gradient * outline.bottom
    area, first, _ = compressed_moments(outline, base, gradient)
    return area, base * area + gradient * first


class LockedPart(NamedTuple):
    """A later concrete part, whose stress is `base + gradient × y` plus `ratio` times the girder's plane."""

    outline: Outline
    ratio: float
    base: Array
    gradient: Array


class Plane(NamedTuple):
    base: Array
    gradient: Array


@dataclass(frozen=True, eq=False)
class CrackedSection:
    girder: Outline
    others: Sequence[LockedPart]
    levels: Array  # a column for each steel layer
    holes: Array  # the concrete that each layer displaces
    areas: Array  # times cos θ
    ratios: Array  # modulus over the girder's
    unloaded: Array  # tensile stress when the concrete beside it has none

    def __getitem__(self, rows: Any) -> CrackedSection:
        others = [LockedPart(p.outline[rows], p.ratio, p.base[rows], p.gradient[rows]) for p in self.others]
        steel = {name: getattr(self, name)[rows] for name in ("levels", "holes", "areas", "unloaded")}
        return replace(self, girder=self.girder[rows], others=others, **steel)

    def _concrete(self, plane: Plane) -> tuple[Array, Array, Array]:
        """The force, its moment about y = 0, and the three stiffnesses that go with them."""
        holes = self.holes * (plane.base[:, None] + plane.gradient[:, None] * self.levels > 0)
        stiffness = np.array(compressed_moments(self.girder, *plane)) - _point_moments(holes, self.levels)
        force, moment = plane.base * stiffness[:2] + plane.gradient * stiffness[1:]
        for part in self.others:
            base, gradient = part.base + part.ratio * plane.base, part.gradient + part.ratio * plane.gradient
            moments = np.array(compressed_moments(part.outline, base, gradient))
            force, moment = np.array([force, moment]) + base * moments[:2] + gradient * moments[1:]
            stiffness = stiffness + part.ratio * moments
        return force, moment, stiffness

    def compression(self, plane: Plane) -> tuple[Array, Array]:
        """The force in the concrete, and its level."""
        force, moment, _ = self._concrete(plane)
        return force, moment / force

    def solve(self, moment: Array) -> Plane:
        """The plane that balances a sagging moment, by Newton's method from the uncracked one; NaN if none is found."""
        steel = _point_moments(self.areas * self.ratios, self.levels)
        locked = _point_moments(self.areas * self.unloaded, self.levels)
        depth = self.girder.top
        scale = abs(self.areas * self.unloaded).sum(axis=1) + abs(moment) / depth
        plane = Plane(np.ones(len(moment)), np.zeros(len(moment)))
        with np.errstate(all="ignore"):
            for _ in range(_MOST_ITERATIONS):
                force, first, stiffness = self._concrete(plane)
                axial = force + plane.base * steel[0] + plane.gradient * steel[1] - locked[0]
                bending = first + plane.base * steel[1] + plane.gradient * steel[2] - locked[1] - moment
                error = np.maximum(abs(axial), abs(bending) / depth) / scale
                if not np.any(error > _BALANCED):
                    break
                k0, k1, k2 = stiffness + steel
                determinant = k0 * k2 - k1**2
                base = plane.base - (k2 * axial - k1 * bending) / determinant
                plane = Plane(base, plane.gradient - (k0 * bending - k1 * axial) / determinant)
        return Plane(*(np.where(error <= _BALANCED, part, np.nan) for part in plane))


def _point_moments(areas: Array, levels: Array) -> Array:
    first = areas * levels
    return np.array([areas.sum(axis=1), first.sum(axis=1), (first * levels).sum(axis=1)])
