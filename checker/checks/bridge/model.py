"""The grid of a bridge: the stiffnesses of its girders and cross beams, and where loads may stand on it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.checks.bridge.layout import Layout, MainGirder
from checker.checks.bridge.loads import LeverLoad
from checker.checks.model.along import Along
from checker.checks.model.sections import sections_at
from checker.mechanics.continuous import Beam
from checker.mechanics.grid import Grid, Tie
from checker.mechanics.influence import Lines, section_lines
from checker.mechanics.numerics import Array, gauss_points
from checker.mechanics.surface import Surfaces
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import as_words, say

_APART = 1e-3  # mm: places that are closer count as one
_CANCELLED = 1e-8  # a sum so much smaller than its terms is noise


@dataclass(frozen=True)
class Stiffnesses:
    """The stiffnesses of a cross beam, or of a girder at the middle of its longest span."""

    modulus: Value
    inertia: Value
    bending: Value
    torsion_constant: Value | None
    torsion: Value | None

    @property
    def values(self) -> list[Value | None]:
        return [self.modulus, self.inertia, self.bending, self.torsion_constant, self.torsion]


class _GirderStiffness(NamedTuple):
    at_middle: Stiffnesses
    bending: Array  # EI at the grid's Gauss points
    torsion: Array  # GJ there


@dataclass(frozen=True, eq=False)
class GridModel:
    """The grid (格子), with the values from which its stiffnesses came."""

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
        """Returns the surfaces of effects that are given with a row for each, over the girders and the edges."""
        return Surfaces.smooth(self.grid.z, self.mesh, responses[..., self.moving].transpose(0, 2, 1))

    def spread(self, reach: tuple[float, float] | None) -> Array:
        """Returns forces at the edges that stand for a unit uniform load, by Simpson's rule.

        Every other edge is the middle of a panel.
        """
        edges, (start, end) = self.grid.edges, reach or (-np.inf, np.inf)
        panels = np.diff(edges[::2]) * ((edges[1::2] > start) & (edges[1::2] < end))
        forces = np.zeros(len(edges))
        forces[::2], forces[1::2] = (np.pad(panels, (0, 1)) + np.pad(panels, (1, 0))) / 6, 4 * panels / 6
        return forces

    def _concentrated(self, positions: Sequence[float]) -> Array:
        """Returns forces at the edges that stand for a unit load at each of the positions."""
        nearest = abs(self.grid.edges[:, None] - positions).argmin(axis=0)
        return np.bincount(nearest, minlength=len(self.grid.edges)).astype(float)

    def forces_of(self, load: LeverLoad) -> Array:
        """Returns the force of a load that does not move, on each girder at each edge."""
        along = self._concentrated(list(map(float, load.positions))) if load.positions else self.spread(load.reach)
        return np.outer(float(load.size) * load.shares, along)

    def whole(self, x: Array, mesh: Array) -> Lines:
        """The influence lines of moment of all the girders taken as one beam."""
        supports, edges = self.layout.structure.supports, self.grid.edges
        beam = Beam.of(supports, edges, 1)
        flexibility = np.interp(beam.points, gauss_points(edges)[0].ravel(), 1 / self.grid.bending.sum(axis=0))
        return section_lines(supports, mesh, beam.support_moments(flexibility, mesh), x)[0]


def under(responses: Array, forces: Array) -> Array:
    """Returns the effects of forces on each girder at each edge, from the effects of unit loads there.

    What is left where the girders' terms cancel, as under equal loads on equal girders, is noise and counts as zero.
    """
    found = np.tensordot(responses, forces, 2)
    return np.where(abs(found) < _CANCELLED * np.tensordot(abs(responses), abs(forces), 2), 0, found)


def model_of(layout: Layout) -> GridModel:
    supports = layout.structure.supports
    nodes = np.unique([*supports, *(beam.x for beam in layout.cross_beams)])
    edges = _edges(layout, nodes)
    points = gauss_points(edges)[0].ravel()
    girders = [_girder(layout, girder, points) for girder in layout.girders]
    cross_beams = [
        _stiffnesses(layout, beam.scope, modulus=beam.modulus, inertia=beam.inertia, twist=beam.torsion_constant)
        for beam in layout.cross_beams
    ]
    layout.run.stop_if_refused()
    ties = tuple(
        Tie(node=int(np.searchsorted(nodes, beam.x)), bending=float(own.bending), torsion=float(own.torsion or 0))
        for beam, own in zip(layout.cross_beams, cross_beams, strict=True)
    )
    grid = Grid(
        z=layout.z,
        skew=layout.angle,
        nodes=nodes,
        bearings=np.searchsorted(nodes, supports),
        ties=ties,
        edges=edges,
        bending=np.array([girder.bending for girder in girders]),
        torsion=np.array([girder.torsion for girder in girders]),
    )
    return GridModel(layout, grid, girders=[girder.at_middle for girder in girders], cross_beams=cross_beams)


def without_torsion(model: GridModel) -> GridModel:
    """Returns the same grid with no torsional stiffness in any member. Its layout is still that of the project."""

    def released(members: Sequence[Stiffnesses]) -> list[Stiffnesses]:
        return [replace(member, torsion_constant=None, torsion=None) for member in members]

    ties = tuple(tie._replace(torsion=0.0) for tie in model.grid.ties)
    grid = replace(model.grid, ties=ties, torsion=np.zeros_like(model.grid.torsion))
    return replace(model, grid=grid, girders=released(model.girders), cross_beams=released(model.cross_beams))


def _edges(layout: Layout, nodes: Array) -> Array:
    """Returns where a load may stand: the nodes, the mesh, each abrupt change, and the middles between all those."""
    structure, corners = layout.structure, nodes
    parts = [part for girder in layout.girders for part in (girder.data.spec, girder.data.spec.deck) if part]
    steps = {section.x for part in parts for section in part.section if section.x is not None}
    for others in ([0, structure.length], layout.girders[0].structure.breaks, structure.mesh, steps):
        for x in sorted(others):
            if abs(corners - x).min() > _APART:
                corners = np.append(corners, x)
    corners = np.sort(corners)
    return np.insert(corners, range(1, len(corners)), (corners[:-1] + corners[1:]) / 2)


def _stiffnesses(layout: Layout, scope: Scope, *, modulus: Value, inertia: Value, twist: Value | None) -> Stiffnesses:
    """`twist` is the torsion constant J, if the member has one."""
    bending, torsion = scope.formula("bending_stiffness", "EI", modulus * inertia, "kN*m2"), None
    if twist is not None:
        shear_modulus = modulus / layout.run.required("shear_modulus_divisor")
        torsion = scope.formula("torsion_stiffness", "GJ", shear_modulus * twist, "kN*m2")
    return Stiffnesses(modulus=modulus, inertia=inertia, bending=bending, torsion_constant=twist, torsion=torsion)


def _girder(layout: Layout, girder: MainGirder, points: Array) -> _GirderStiffness:
    """Takes the final section. An override of EI or GJ at the middle scales it all along."""
    structure, scope, given = girder.structure, girder.scope, layout.spec.torsion_of(girder.index)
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
    (middle_inertia,), inertias = np.split(final.inertia.number, [1])
    (middle_twist,), twists = np.split(_torsion_constants(girder, given, places.x), [1])
    inertia, twist = scope.found("inertia", "I", middle_inertia, "m4", say("bridge.final_section")), None
    if isinstance(given, str):
        twist = scope.found("torsion_constant", "J", middle_twist, "m4", say("section.from_shape"))
    elif given:
        twist = scope.given("torsion_constant", "J", given, "m4")
    own = _stiffnesses(layout, scope, modulus=final.modulus, inertia=inertia, twist=twist)
    shear_modulus = float(own.torsion) / middle_twist if own.torsion else 0.0
    return _GirderStiffness(own, bending=float(own.bending) / middle_inertia * inertias, torsion=shear_modulus * twists)


def _torsion_constants(girder: MainGirder, given: float | str | None, x: Array) -> Array:
    """Returns J at each x: as given, or between those of the sections' shapes."""
    if isinstance(given, str):
        sections = girder.data.spec.section
        return np.asarray(np.interp(x, [s.x or 0 for s in sections], [s.torsion_constant() or 0 for s in sections]))
    return np.full(len(x), given or 0.0)
