"""The forces at sections of one cross beam of a grid, from loads on the girders and from wheels on the beam itself.

A section is given by its bay, and by its share of the way through that bay. A moment is positive in sagging, and a
shear where the moment rises with z.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.deck_loads import Effect
from checker.mechanics.grid import Grid
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Axles, levers

_STEPS = 10  # through a bay, at which its worst section and the worst place of a wheel are looked for
_AT_SECTION = 1e-7  # of a bay: a wheel so near to a section counts on whichever side of it is worse
_NOISE = 1e-9  # of an ordinate of moment, against the length of the girders


class Cuts(NamedTuple):
    """Sections of a cross beam."""

    bay: Any
    share: Array

    @classmethod
    def tried(cls, girders: Array, axles: Sequence[Axles]) -> "Cuts":
        """Equal steps through each bay, and the sections under the wheels of axles that are packed against a kerb."""
        bays = len(girders) - 1
        packed = [replace(each, girders=np.zeros(0)) for each in axles]
        z = np.array([at + side * each.gauge / 2 for each in packed for at in each.centres for side in (-1, 1)])
        z = z[(z > girders[0]) & (z < girders[-1])]
        bay = span_at(girders, z)
        return cls(
            bay=np.concatenate([np.arange(bays).repeat(_STEPS + 1), bay]),
            share=np.concatenate(
                [np.tile(np.linspace(0, 1, _STEPS + 1), bays), (z - girders[bay]) / np.diff(girders)[bay]]
            ),
        )

    def z(self, girders: Array) -> Array:
        return np.asarray(girders[self.bay] + self.share * np.diff(girders)[self.bay])


@dataclass(frozen=True, eq=False)
class BeamInfluence:
    """The first two axes of `ends` and of `turns` are a bay, and its left or its right end."""

    girders: Array  # their z
    bays: Array  # their lengths, along the beam
    ends: Array  # the moments there, under a unit load on each girder at each edge of the grid
    turns: Array  # and under a unit moment that turns each end of each bay
    edge: int  # the one at which the beam meets the girders

    @classmethod
    def of(cls, grid: Grid, tie: int) -> "BeamInfluence":
        ends = grid.of_tie(tie).moments
        return cls(
            girders=grid.z,
            bays=np.diff(grid.z) / np.sin(grid.skew),
            ends=np.where(abs(ends) < _NOISE * grid.edges[-1], 0, ends),
            turns=grid.turns_of_tie(tie),
            edge=int(abs(grid.edges - grid.nodes[grid.ties[tie].node]).argmin()),
        )

    def from_girders(self, cuts: Cuts, effect: Effect) -> Array:
        """Returns a row for each section: its force under a unit load on each girder at each edge."""
        return self._between(self.ends, cuts, effect)

    def from_beam(self, cuts: Cuts, effect: Effect, z: Array, sign: int) -> Array:
        """Returns a row for each section: its force under a unit load on the beam at each z.

        The load acts as its shares on the two girders, and as the moments that would clamp the ends of its bay.
        Outside the outer girders there is no beam, and the lever rule alone holds.
        """
        bay, loads = span_at(self.girders, z), np.arange(len(z))
        way = (z - self.girders[bay]) / np.diff(self.girders)[bay]
        near = np.clip(way, 0, 1)
        clamping = self.bays[bay, None] * np.column_stack([near * (1 - near) ** 2, near**2 * (1 - near)])
        ends = self.ends[..., self.edge] @ levers(self.girders, z).T
        ends += (self.turns[:, :, bay] * clamping).sum(axis=3)
        ends[bay, :, loads] -= clamping
        return np.asarray(self._between(ends, cuts, effect) + self._in_free_bay(cuts, effect, z, sign))

    def _between(self, ends: Array, cuts: Cuts, effect: Effect) -> Array:
        """M = (1 − t) M_left + t M_right, or S = (M_right − M_left) / l."""
        left, right, shape = ends[cuts.bay, 0], ends[cuts.bay, 1], (-1, *[1] * (ends.ndim - 2))
        if effect == "moment":
            return np.asarray(left + (right - left) * cuts.share.reshape(shape))
        return np.asarray((right - left) / self.bays[cuts.bay].reshape(shape))

    def _in_free_bay(self, cuts: Cuts, effect: Effect, z: Array, sign: int) -> Array:
        """The force that each section would have if its bay were simply supported."""
        way = (z - self.girders[cuts.bay, None]) / np.diff(self.girders)[cuts.bay, None]
        share, is_in_bay = cuts.share[:, None], abs(way - 0.5) <= 0.5 + _AT_SECTION
        way = np.clip(way, 0, 1)
        if effect == "moment":
            free = self.bays[cuts.bay, None] * np.minimum(way * (1 - share), share * (1 - way))
        else:
            free = np.where(way > share - sign * _AT_SECTION, 1 - way, -way)
        return np.asarray(free * is_in_bay)


@dataclass(frozen=True, eq=False)
class WheelsOnBeam:
    """The axles of the T load in a row along a cross beam."""

    beam: BeamInfluence
    axles: Axles

    @classmethod
    def of(cls, beam: BeamInfluence, axles: Axles, tried: Cuts) -> "WheelsOnBeam":
        """A wheel is tried at each of the sections `tried`, and against each kerb."""
        return cls(beam, replace(axles, girders=np.unique(tried.z(beam.girders))))

    def ordinates(self, cuts: Cuts, effect: Effect, sign: int) -> Array:
        """Returns for each section the greatest sum of ordinates under the wheels, or with `sign` −1 the least."""
        return sign * self.axles.greatest(self._adverse(cuts, effect, sign).T)

    def arrangement(self, cuts: Cuts, effect: Effect, sign: int, row: int) -> Array:
        """Returns the share by which an axle then stands at each of the axles' centres, for one section."""
        return self.axles.shares(self._adverse(cuts, effect, sign)[row])

    def _adverse(self, cuts: Cuts, effect: Effect, sign: int) -> Array:
        """A row for each section, with the harm that a whole axle does at each centre."""
        centres, half = self.axles.centres, self.axles.gauge / 2
        left, right = (self.beam.from_beam(cuts, effect, centres + side, sign) for side in (-half, half))
        return sign * (left + right)
