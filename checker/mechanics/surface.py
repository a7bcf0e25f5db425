"""Influence surfaces over a row of girders, and where axles must stand on them to do most harm.

A load between two girders goes to them by the lever rule, and one outside the row to the outer two. So across the
bridge a surface is straight from girder to girder, and runs on straight beyond the outer ones.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.influence import Lines, at_nodes
from checker.mechanics.numerics import Array

_TOUCH = 1e-6

Stretches = tuple[tuple[float, float], ...]  # of the deck's width, from left to right: where each starts and ends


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
    low, high = (np.minimum(np.maximum(np.asarray(limit)[..., None] - left, 0), panels) for limit in (start, end))
    far = (high**2 - low**2) / (2 * np.maximum(panels, 1e-300))
    weights = np.zeros((*far.shape[:-1], far.shape[-1] + 1))
    weights[..., :-1] += high - low - far
    weights[..., 1:] += far
    return weights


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
        ordinates = at_nodes(lines.mesh, lines.x, smooth)
        if own is not None:
            ordinates[..., own] += lines.ordinates
        return cls(girders, lines, ordinates)

    @classmethod
    def smooth(cls, girders: Array, mesh: Array, smooth: Array) -> "Surfaces":
        """From ordinates that belong to no section. The start of the mesh stands in for one."""
        return cls.of(girders, Lines.of(mesh, np.full(len(smooth), mesh[0]), smooth[..., 0]), smooth)

    @staticmethod
    def gathered_on_mesh(forces: Array) -> Array:
        """Returns forces on the mesh, from those at the nodes of `smooth` surfaces, whose first three coincide."""
        return np.concatenate([forces[:, :3].sum(axis=1, keepdims=True), forces[:, 3:]], axis=1)

    def along(self, shares: Array) -> Lines:
        """The influence lines of a load of which each girder takes its share."""
        return replace(self.lines, ordinates=self.ordinates @ shares)


def summed_across(weights: Array, ordinates: Array) -> Array:
    """Returns a layer for each row of `weights`: the girders' ordinates, summed with those weights.

    Each surface is multiplied by itself, so that its last bits do not depend on how many others there are.
    """
    layers = np.empty((len(weights), *ordinates.shape[:2]))
    np.matmul(weights, ordinates.swapaxes(1, 2), out=layers.swapaxes(0, 1))
    return layers


@dataclass(frozen=True, eq=False)
class Axles:
    """Any number side by side at one x, each `pitch` wide. The `full` worst count in full, and the others by `rest`.

    Both wheels of an axle stand on one roadway. Axles on different roadways are never in each other's way.
    """

    girders: Array
    roadways: Stretches  # the outermost places of a wheel on each
    gauge: float
    pitch: float
    full: int
    rest: float

    def _centres_between(self, left: float, right: float) -> Array:
        """In the worst arrangement, each group of touching axles has a wheel on a girder or at a kerb."""
        low, high = left + self.gauge / 2, right - self.gauge / 2
        if high <= low:
            return np.array([(low + high) / 2])
        anchors = np.array([low, high, *(self.girders - self.gauge / 2), *(self.girders + self.gauge / 2)])
        reach = np.ceil((high - low) / self.pitch)
        centres = np.unique((anchors[:, None] + self.pitch * np.arange(-reach, reach + 1)).round(6))
        return centres[(centres >= low - _TOUCH) & (centres <= high + _TOUCH)]

    @cached_property
    def centres(self) -> Array:
        return np.concatenate([self._centres_between(*roadway) for roadway in self.roadways])

    @cached_property
    def _spaced(self) -> Array:
        """The centres, with the roadways drawn so far apart that an axle on one is clear of any on the next."""
        each = enumerate(self.roadways)
        return np.concatenate([self._centres_between(*roadway) + number * self.pitch for number, roadway in each])

    @cached_property
    def taken(self) -> Array:
        """A row for each centre: the wheels that each girder takes."""
        return np.asarray(sum(levers(self.girders, self.centres + side * self.gauge / 2) for side in (-1, 1)))

    @cached_property
    def _room(self) -> Any:
        """For each centre, how many of the earlier ones are clear of it."""
        return np.searchsorted(self._spaced, self._spaced - self.pitch + 10 * _TOUCH)

    def _table(self, effects: Array) -> Array:
        """The greatest sums from the first so many centres with at most so many in full. A column is a case."""
        best = np.zeros((len(self.centres) + 1, self.full + 1, effects.shape[1]))
        for index, (effect, room) in enumerate(zip(effects, self._room, strict=True)):
            best[index + 1] = np.maximum(best[index], best[room] + self.rest * effect)
            best[index + 1, 1:] = np.maximum(best[index + 1, 1:], best[room, :-1] + effect)
        return best

    def worst(self, ordinates: Array) -> tuple[Array, Any]:
        """For each surface, the greatest sum of ordinates under the wheels, and the node at which they then stand."""
        effects, rows = summed_across(self.taken, ordinates), np.arange(len(ordinates))
        # A window narrower than an axle holds one centre at most, which bounds what each node can give.
        windows = np.unique((self._spaced - self._spaced[0]) // (self.pitch - 1), return_index=True)[1]
        most = np.maximum([part.max(axis=0) for part in np.split(effects, windows[1:])], 0)
        bound = self.rest * most.sum(axis=0) + (1 - self.rest) * min(self.full, len(most)) * most.max(axis=0)
        sums, likely = np.zeros(bound.shape), bound.argmax(axis=1)
        sums[rows, likely] = self._table(effects[:, rows, likely])[-1, -1]
        left = bound > sums[rows, likely, None]
        sums[left] = self._table(effects[:, left])[-1, -1]
        return sums.max(axis=1), sums.argmax(axis=1)

    def arrangement(self, ordinates: Array) -> Array:
        """The share by which an axle stands at each centre, on one line across the bridge."""
        return self.shares(self.taken @ ordinates)

    def greatest(self, effects: Array) -> Array:
        """The greatest sum for each column of `effects`, which has a row for a whole axle at each centre."""
        return np.asarray(self._table(effects)[-1, -1])

    def shares(self, effects: Array) -> Array:
        """The share by which an axle stands at each centre, where a whole one has these effects."""
        best, shares = self._table(effects[:, None])[..., 0], np.zeros(len(effects))
        count, full = len(effects), self.full
        while count:
            count -= 1
            if best[count + 1, full] > best[count, full]:
                room = self._room[count]
                whole = bool(full and best[room, full - 1] + effects[count] >= best[count + 1, full])
                shares[count], count, full = 1 if whole else self.rest, room, full - whole
        return shares
