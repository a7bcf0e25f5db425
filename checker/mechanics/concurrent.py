"""What a moving load does to one force, while it stands where it does most harm to another.

Both forces have a surface for each row, on the same nodes. With its strip, band and axle held, the load's greatest
effect on the surface η₁ + ε η₂ changes with ε by just its effect on η₂ as it stands for η₁. So the sums across the deck
that placed it serve here too.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.mechanics.continuous import span_at
from checker.mechanics.deck_loads import CrowdLoad, Effect, GirderLoad, MovingLoad, RoadwayLoad, Survey, TruckLoad
from checker.mechanics.influence import Covered
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Surfaces, lengths

_STEP = 1e-6  # of the leading surface's greatest ordinate
_ON_NODE = 1e-6  # mm


def survey_rows(found: Survey, rows: Any) -> Survey:
    """Returns the chosen rows, which may repeat."""
    covered = Covered._make(column[rows] for column in found.covered)
    return Survey(covered, strip=found.strip[rows], wheels=found.wheels[rows], axle=found.axle[rows])


@dataclass(frozen=True, eq=False, kw_only=True)
class Placement:
    """A load as it stands for the greatest effect on the `leading` surfaces, or with `sign` −1 the least."""

    load: MovingLoad
    leading: Surfaces
    found: Survey
    effect: Effect
    sign: int

    def effect_on(self, other: Surfaces) -> Array:
        """Returns the load's effect on each of the other surfaces."""
        load = self.load
        if isinstance(load, GirderLoad):
            return self._of_fixed_shares(load, other)
        weights = self._along(load)

        def by_pressure(surfaces: Surfaces) -> Array:
            return np.asarray((weights * load.collected(surfaces, self.found, self.sign).ordinates).sum(axis=1))

        effects = self._rate(by_pressure, other)
        if isinstance(load, CrowdLoad) or load.trucks is None:
            return effects
        by_trucks = self._of_trucks(load.trucks)
        return np.where(by_trucks(self.leading) > by_pressure(self.leading), self._rate(by_trucks, other), effects)

    def _rate(self, harm: Callable[[Surfaces], Array], other: Surfaces) -> Array:
        """d harm(η₁ + ε η₂) / dε, with the sign of the effect. It is zero where either surface is."""
        ordinates = self.leading.ordinates
        first, second = abs(ordinates).max(axis=(1, 2)), abs(other.ordinates).max(axis=(1, 2))
        step = _STEP * first / np.where(second == 0, 1, second)
        change = step[:, None, None] * other.ordinates
        more, less = (harm(replace(self.leading, ordinates=ordinates + side * change)) for side in (1, -1))
        return np.asarray(self.sign * (more - less) / np.where(step == 0, 1, 2 * step))

    def _along(self, load: CrowdLoad | RoadwayLoad) -> Array:
        """Returns the force at each node of each row, for a unit of loaded width."""
        nodes = self.leading.lines.nodes
        if isinstance(load, CrowdLoad):
            edges = load.footprint.edges
            assert edges is not None
            return load.pressure * lengths(nodes, edges[0], edges[-1])
        spans, start = span_at(load.supports, nodes), self.found.covered.position
        heavy = (load.p1_moment if self.effect == "moment" else load.p1_shear) * lengths(
            nodes, start, start + load.band
        )
        return np.asarray(load.impacts[spans] * (load.p2[spans] * lengths(nodes) + heavy))

    def _of_trucks(self, trucks: TruckLoad) -> Callable[[Surfaces], Array]:
        """Returns the harm that the T load does at the x of its axle. Of two nodes there, it is on the worse."""
        nodes, axle = self.leading.lines.nodes, self.found.axle
        heights = (self.sign * self.leading.ordinates).max(axis=2)
        node = np.where(abs(nodes - axle[:, None]) < _ON_NODE, heights, -np.inf).argmax(axis=1)
        rows, size = np.arange(len(node)), trucks.wheel * trucks.factors_at(axle)
        return lambda surfaces: size * trucks.axles.worst(self.sign * surfaces.ordinates[rows, node, None])[0]

    def _of_fixed_shares(self, load: GirderLoad, other: Surfaces) -> Array:
        adverse, nodes = self.sign * self.leading.along(load.shares).ordinates.round(7), self.leading.lines.nodes
        if (edges := load.footprint.edges) is None:
            along = np.arange(nodes.shape[1]) == adverse.argmax(axis=1)[:, None]
        else:
            along = lengths(nodes, edges[0], edges[-1])
        return np.asarray(load.size * (along * (adverse > 0) * other.along(load.shares).ordinates).sum(axis=1))
