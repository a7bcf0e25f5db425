"""The influence surfaces of one girder of the grid: of its sections, its reactions and its deflections."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from checker.checks.bridge.model import GridModel
from checker.mechanics.continuous import released_moments
from checker.mechanics.girder_surfaces import Cuts, GirderSurfaces, between
from checker.mechanics.grid import GirderForces
from checker.mechanics.influence import reaction_lines, section_lines
from checker.mechanics.numerics import Array, gauss_points
from checker.mechanics.surface import Surfaces

_NOISE = 1e-9  # of an ordinate, against the length of the girder


@dataclass(frozen=True, eq=False)
class GirderInfluence:
    """The girder's spans are cut apart over the supports, and the grid adds to their statics."""

    model: GridModel
    index: int

    @cached_property
    def forces(self) -> GirderForces:
        return self.model.grid.of_girder(self.index)

    @cached_property
    def added(self) -> Array:
        """The moment that the grid adds at both ends of each element, for a unit load on each girder at each edge."""
        grid, supports = self.model.grid, self.model.layout.structure.supports
        free = section_lines(supports, grid.edges, released_moments(supports, grid.edges), grid.nodes)[0].at(grid.edges)
        added = self.forces.moments.copy()
        added[:, :, self.index] -= np.stack([free[:-1], free[1:]], axis=1)
        return np.where(abs(added) < _NOISE * grid.edges[-1], 0, added)

    @cached_property
    def handed(self) -> Array:
        """What the cross beam over each bearing hands to it, as `added` but with a row for each support."""
        grid = self.model.grid
        over = np.equal.outer(grid.bearings, [tie.node for tie in grid.ties])
        handed = np.tensordot(over, self.forces.handed, 1)
        return np.where(abs(handed) < _NOISE, 0, handed)

    @cached_property
    def surfaces(self) -> GirderSurfaces:
        model = self.model
        return GirderSurfaces(
            girders=model.grid.z,
            index=self.index,
            supports=model.layout.structure.supports,
            nodes=model.grid.nodes,
            mesh=model.mesh,
            added=np.ascontiguousarray(self.added[..., model.moving].swapaxes(2, 3)),
        )

    def cuts(self, x: Array, *, leftward: Any) -> Cuts:
        """What a cross beam hands over beside a bearing counts at the first checked section, as a load there does."""
        shear_x = self.model.layout.girders[self.index].structure.shear_cuts(x)
        return Cuts(x, np.broadcast_to(leftward, x.shape), shear_x)

    def _added_at(self, x: Array, *, leftward: bool) -> tuple[Array, Array]:
        """Returns what the grid adds to the surfaces of moment and of shear."""
        return between(self.model.grid.nodes, self.surfaces.added, self.cuts(x, leftward=leftward))

    @cached_property
    def of_reactions(self) -> Surfaces:
        model, supports = self.model, self.model.layout.structure.supports
        (_, left), (_, right) = self._added_at(supports, leftward=True), self._added_at(supports, leftward=False)
        added = right - left + self.handed[..., model.moving].swapaxes(1, 2)
        lines = reaction_lines(supports, model.mesh, released_moments(supports, model.mesh))
        return Surfaces.of(model.grid.z, lines, added, self.index)

    @cached_property
    def torques(self) -> Array:
        """The torque in each element, for a unit load on each girder at each edge."""
        torques = self.forces.torques
        return np.where(abs(torques) < _NOISE * self.model.grid.edges[-1], 0, torques)

    @cached_property
    def of_deflections(self) -> Surfaces:
        """At the middle of each span, by virtual work: δ = ∫ m M / EI dx. They serve only to place the loads."""
        model, mesh, rows = self.model, self.model.mesh, []
        centres = (mesh[:-1] + mesh[1:]) / 2
        stiffness = np.interp(centres, gauss_points(model.grid.edges)[0].ravel(), model.grid.bending[self.index])
        for left, right in pairwise(model.layout.structure.supports):
            unit_moment = np.minimum(centres - left, right - centres) / 2
            within = unit_moment > 0
            x, weights = centres[within], (unit_moment * np.diff(mesh) * stiffness.max() / stiffness)[within]
            (added, _), (free, _) = self._added_at(x, leftward=True), self.surfaces.free_lines(x)
            row = np.tensordot(weights, added, 1)
            row[:, self.index] += weights @ free.on_mesh
            rows.append(row)
        return Surfaces.smooth(model.grid.z, mesh, np.array(rows))
