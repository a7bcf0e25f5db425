"""Loads that move over a deck, in plain numbers, and the search for where each does most harm.

`sign` is 1 for the greatest effect and −1 for the least.
"""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from checker.mechanics.adverse import Adverse
from checker.mechanics.continuous import span_at
from checker.mechanics.influence import Covered, Footprint, Lines, covered
from checker.mechanics.memo import remembered
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Axles, Stretches, Strip, Surfaces, lengths

Effect = Literal["moment", "shear"]


class Survey(NamedTuple):
    """Where a load does most harm, with a row for each surface. What the load does not have is zero."""

    covered: Covered  # along the bridge, of the lines that the load makes of the surfaces
    strip: Array  # where the strip of the L load starts
    wheels: Array  # the sum of the ordinates under the wheels of the T load
    axle: Array  # and their x

    @classmethod
    def along(cls, adverse: Lines, footprint: Footprint) -> "Survey":
        none = np.zeros(len(adverse.x))
        return cls(covered(adverse, footprint), strip=none, wheels=none, axle=none)


@dataclass(frozen=True, eq=False)
class GirderLoad:
    """An axle or a uniform load, of which each girder takes a fixed share."""

    size: float
    shares: Array
    footprint: Footprint

    def _adverse_lines(self, surfaces: Surfaces, sign: int) -> Lines:
        lines = surfaces.along(self.shares)
        return replace(lines, ordinates=sign * lines.ordinates.round(7))

    def survey(self, surfaces: Surfaces, effect: Effect, sign: int) -> Survey:
        return Survey.along(self._adverse_lines(surfaces, sign), self.footprint)

    def forces(self, surfaces: Surfaces, found: Survey, sign: int, row: int) -> Array:
        """Returns the force on each girder at each node of one row, as the load stands for that row's moment."""
        nodes, edges = surfaces.lines.nodes[row], self.footprint.edges
        adverse = self._adverse_lines(surfaces, sign).ordinates[row]
        along = np.arange(len(nodes)) == adverse.argmax() if edges is None else lengths(nodes, edges[0], edges[-1])
        return np.outer(self.size * along * (adverse > 0), self.shares)


@dataclass(frozen=True, eq=False)
class CrowdLoad:
    """A pressure on the adverse part of the deck between two z, within the length of its footprint."""

    pressure: float
    left: float
    right: float
    footprint: Footprint

    def _adverse(self, surfaces: Surfaces, sign: int) -> Adverse:
        return Adverse(surfaces, ((self.left, self.right),), sign)

    def survey(self, surfaces: Surfaces, effect: Effect, sign: int) -> Survey:
        return Survey.along(self._adverse(surfaces, sign).collected(), self.footprint)

    def collected(self, surfaces: Surfaces, found: Survey, sign: int) -> Lines:
        """Returns the adverse areas across the deck, as lines along it."""
        return self._adverse(surfaces, sign).collected()

    def forces(self, surfaces: Surfaces, found: Survey, sign: int, row: int) -> Array:
        """As `GirderLoad.forces`."""
        edges = self.footprint.edges
        assert edges is not None
        along = lengths(surfaces.lines.nodes[row], edges[0], edges[-1])
        return np.asarray(self.pressure * along[:, None] * self._adverse(surfaces, sign).shares(row))


@dataclass(frozen=True, eq=False)
class TruckLoad:
    """The T load. It stands within short spans, and on the overhangs that are long enough for a wheel."""

    wheel: float
    axles: Axles
    supports: Array
    factors: Array  # with the impact, for each span
    is_short: Array  # for each span
    overhangs: tuple[float, float]  # it stands on an overhang before the first x, and after the second

    def factors_at(self, x: Array) -> Array:
        """Zero where the T load does not stand."""
        spans, (left, right) = span_at(self.supports, x), self.overhangs
        return np.where(self.is_short[spans] | (x < left) | (x > right), self.factors[spans], 0.0)

    def worst(self, surfaces: Surfaces, sign: int) -> tuple[Array, Array]:
        """Returns for each surface the sum of the ordinates under the wheels, and their x."""
        nodes = surfaces.lines.nodes
        factors, rows = self.factors_at(nodes), np.arange(len(nodes))
        sums, node = self.axles.worst(surfaces.ordinates * (sign * factors)[..., None])
        node = np.where(sums > 0, node, factors.argmax(axis=1))  # where it does no harm, it is still where it may stand
        return sign * sums / factors[rows, node], nodes[rows, node]

    def arrangement(self, surfaces: Surfaces, found: Survey, sign: int, row: int) -> tuple[int, Array]:
        """Returns the node at which the axles stand for a moment, and the share by which one stands at each centre."""
        node = int(abs(surfaces.lines.nodes[row] - found.axle[row]).argmin())
        return node, self.axles.arrangement(sign * surfaces.ordinates[row, node])

    def forces(self, surfaces: Surfaces, found: Survey, sign: int, row: int) -> Array:
        """As `GirderLoad.forces`."""
        node, shares = self.arrangement(surfaces, found, sign, row)
        forces = np.zeros(surfaces.ordinates.shape[1:])
        forces[node] = self.factors_at(surfaces.lines.nodes[row])[node] * self.wheel * shares @ self.axles.taken
        return forces


@dataclass(frozen=True, eq=False, kw_only=True)
class RoadwayLoad:
    """The L load on the roadways: p2 on every adverse part, and p1 on one band. The T load may stand in its place."""

    roadways: Stretches
    strip: Strip
    footprint: Footprint
    supports: Array
    impacts: Array  # the factor for impact in each span
    p2: Array  # in each span
    p1_moment: float
    p1_shear: float
    band: float  # the length of p1
    trucks: TruckLoad | None

    def _adverse(self, surfaces: Surfaces, sign: int) -> Adverse:
        return Adverse(surfaces, self.roadways, sign)

    def survey(self, surfaces: Surfaces, effect: Effect, sign: int) -> Survey:
        adverse, spans = self._adverse(surfaces, sign), span_at(self.supports, surfaces.lines.nodes)
        light = (self.impacts * self.p2)[spans]
        heavy = (self.impacts * (self.p1_moment if effect == "moment" else self.p1_shear))[spans]
        start = adverse.best_strip(self.strip, light, heavy, self.band)
        found = Survey.along(adverse.collected(self.strip, start), self.footprint)._replace(strip=start)
        if self.trucks is None:
            return found
        wheels, axle = self.trucks.worst(surfaces, sign)
        return found._replace(wheels=wheels, axle=axle)

    def collected(self, surfaces: Surfaces, found: Survey, sign: int) -> Lines:
        """Returns the adverse areas across the roadways, each part as it counts, as lines along it."""
        return self._adverse(surfaces, sign).collected(self.strip, found.strip)

    def forces(self, surfaces: Surfaces, found: Survey, sign: int, row: int) -> Array:
        """As `GirderLoad.forces`, for the L load."""
        nodes, start = surfaces.lines.nodes[row], found.covered.position[row]
        spans = span_at(self.supports, nodes)
        along = self.p2[spans] * lengths(nodes) + self.p1_moment * lengths(nodes, start, start + self.band)
        across = self._adverse(surfaces, sign).shares(row, self.strip, found.strip[row])
        return np.asarray((self.impacts[spans] * along)[:, None] * across)


MovingLoad = GirderLoad | CrowdLoad | RoadwayLoad


@remembered
def survey(load: MovingLoad, surfaces: Surfaces, effect: Effect, sign: int) -> Survey:
    return load.survey(surfaces, effect, sign)


@remembered
def forces(load: MovingLoad | TruckLoad, surfaces: Surfaces, found: Survey, sign: int, row: int) -> Array:
    return load.forces(surfaces, found, sign, row)
