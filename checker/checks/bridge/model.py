"""The grid of a bridge: the stiffnesses of its girders and cross beams, and where loads may stand on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.checks.bridge.layout import Layout, MainGirder, required
from checker.checks.model.along import Along
from checker.checks.model.sections import sections_at
from checker.mechanics.continuous import Beam
from checker.mechanics.grid import Grid, Tie
from checker.mechanics.influence import Lines, section_lines
from checker.mechanics.numerics import Array, gauss_points
from checker.mechanics.surface import Surfaces
from checker.project.bridge import FROM_SHAPE
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import as_words, say

_APART = 1e-3  # mm


@dataclass(frozen=True)
class Stiffnesses:
    """Of a cross beam, or of a girder at the middle of its longest span."""

    modulus: Value
    inertia: Value
    bending: Value
    torsion_constant: Value | None
    torsion: Value | None


@dataclass(frozen=True, eq=False)
class GridModel:
    layout: Layout
    grid: Grid
    girders: list[Stiffnesses]
    cross_beams: list[Stiffnesses]

    @cached_property
    def moving(self) -> Any:
        """The indices of the grid's edges at which a moving load is tried."""
        (start, end), edges = self.layout.structure.loaded, self.grid.edges
        return 2 * np.flatnonzero((edges[::2] >= start - _APART) & (edges[::2] <= end + _APART))

    @cached_property
    def mesh(self) -> Array:
        return np.asarray(self.grid.edges[self.moving])

    def smooth(self, responses: Array) -> Surfaces:
        """From a row for each effect, over the girders and the edges."""
        return Surfaces.smooth(self.grid.z, self.mesh, responses[..., self.moving].transpose(0, 2, 1))

    def spread(self, reach: tuple[float, float] | None) -> Array:
        """Forces at the edges that stand for a unit uniform load: every other edge is a panel's middle."""
        edges, (start, end) = self.grid.edges, reach or (-np.inf, np.inf)
        panels = np.diff(edges[::2]) * ((edges[1::2] > start) & (edges[1::2] < end))
        forces = np.zeros(len(edges))
        forces[::2], forces[1::2] = (np.pad(panels, (0, 1)) + np.pad(panels, (1, 0))) / 6, 4 * panels / 6
        return forces

    def concentrated(self, positions: Sequence[float]) -> Array:
        nearest = abs(self.grid.edges[:, None] - positions).argmin(axis=0)
        return np.bincount(nearest, minlength=len(self.grid.edges)).astype(float)

    def whole(self, x: Array, mesh: Array) -> Lines:
        """The influence lines of moment of all the girders taken as one beam."""
        supports, edges = self.layout.structure.supports, self.grid.edges
        beam = Beam.of(supports, edges, 1)
        flexibility = np.interp(beam.points, gauss_points(edges)[0].ravel(), 1 / self.grid.bending.sum(axis=0))
        return section_lines(supports, mesh, beam.support_moments(flexibility, mesh), x)[0]


def model_of(layout: Layout) -> GridModel:
    structure, run = layout.structure, layout.run
    nodes = np.unique([*structure.supports, *(beam.x for beam in layout.cross_beams)])
    corners = nodes
    given = (girder.data.spec for girder in layout.girders)
    steps = {s.x for spec in given for part in (spec, spec.deck) if part for s in part.section if s.x is not None}
    for others in ([0, structure.length], layout.girders[0].structure.breaks, structure.mesh, steps):
        for x in sorted(others):
            corners = np.append(corners, x) if abs(corners - x).min() > _APART else corners
    corners = np.sort(corners)
    edges = np.insert(corners, range(1, len(corners)), (corners[:-1] + corners[1:]) / 2)
    points = gauss_points(edges)[0].ravel()
    girders, bending, torsion = zip(*(_girder(layout, n, points) for n in range(len(layout.girders))), strict=True)
    cross_beams = [_stiffnesses(layout, c.scope, c.modulus, c.inertia, c.torsion_constant) for c in layout.cross_beams]
    run.stop_if_refused()
    ties = tuple(
        Tie(int(np.searchsorted(nodes, beam.x)), float(own.bending), float(own.torsion or 0))
        for beam, own in zip(layout.cross_beams, cross_beams, strict=True)
    )
    bearings = np.searchsorted(nodes, structure.supports)
    grid = Grid(layout.z, layout.angle, nodes, bearings, ties, edges, np.array(bending), np.array(torsion))
    return GridModel(layout, grid, list(girders), cross_beams)


def _stiffnesses(layout: Layout, scope: Scope, modulus: Value, inertia: Value, twist: Value | None) -> Stiffnesses:
    bending = scope.formula("bending_stiffness", "EI", modulus * inertia, "kN*m2")
    if twist is None:
        return Stiffnesses(modulus, inertia, bending, None, None)
    torsion = modulus / required(layout.run, "shear_modulus_divisor") * twist
    return Stiffnesses(modulus, inertia, bending, twist, scope.formula("torsion_stiffness", "GJ", torsion, "kN*m2"))


def _girder(layout: Layout, index: int, points: Array) -> tuple[Stiffnesses, Array, Array]:
    """And its EI and GJ at the points. An override of either at the middle scales it all along."""
    girder = layout.girders[index]
    structure, scope = girder.structure, girder.scope
    places = Places.of([Place(float(structure.middles[structure.main]), "@grid", as_words(""))], points)
    along = Along(
        run=girder.run,
        girder=girder.data,
        places=places,
        zones=structure.zones(places.x),
        middle=0,
        extent=(0, structure.length),
        ledger=girder.run.sheet.ledger,
        owner=girder.name,
    )
    final = sections_at(along).final.stiffness
    inertias, twists = final.inertia.number, _torsion_constants(girder, layout.spec.torsion_of(index), places.x)
    inertia = scope.found("inertia", "I", inertias[0], "m4", say("bridge.final_section"))
    twist = None
    if layout.spec.torsion_of(index) == FROM_SHAPE:
        twist = scope.found("torsion_constant", "J", twists[0], "m4", say("section.from_shape"))
    elif twists[0]:
        twist = scope.given("torsion_constant", "J", layout.spec.torsion_of(index), "m4")  # type: ignore[arg-type]
    own = _stiffnesses(layout, scope, final.modulus, inertia, twist)
    torsion = float(own.torsion) / twists[0] if own.torsion else 0.0
    return own, float(own.bending) / inertias[0] * inertias[1:], torsion * twists[1:]


def _torsion_constants(girder: MainGirder, given: float | str | None, x: Array) -> Array:
    if isinstance(given, str):
        sections = girder.data.spec.section
        return np.asarray(np.interp(x, [s.x or 0 for s in sections], [s.torsion_constant() or 0 for s in sections]))
    return np.full(len(x), given or 0.0)
