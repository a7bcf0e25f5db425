"""The influence surfaces of the sections of one girder in a grid, and the envelopes of the loads that move on them."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.continuous import released_moments, span_at
from checker.mechanics.deck_loads import MovingLoad, Survey
from checker.mechanics.influence import Lines, section_lines
from checker.mechanics.memo import joined, remembered_by_place
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Surfaces

_BESIDE = 1e-4  # mm: a section at a node is taken so far to one side of it
_MOST_ORDINATES = 60_000  # of the surfaces that are searched at once: more would not fit the processor's cache


class Cuts(NamedTuple):
    """Sections of a girder."""

    x: Array
    leftward: Any  # whether a section at a node is on the element to its left
    shear_x: Array  # where it is cut for the shear that cross beams hand over, which is as a rule at `x`


def between(nodes: Array, ends: Array, cuts: Cuts) -> tuple[Array, Array]:
    """Returns the moment and the shear at each section, from the moments at both ends of each element.

    `ends` has a row for each element and a column for each of its ends. Any further axes are kept.
    """
    moment, shear = _on_elements(nodes, ends, cuts.x, cuts.leftward)
    if np.any(moved := cuts.shear_x != cuts.x):
        shear[moved] = _on_elements(nodes, ends, cuts.shear_x[moved], leftward=False)[1]
    return moment, shear


def elements_at(nodes: Array, x: Array, leftward: Any) -> tuple[Any, Any]:
    """Returns the index of the element that each section is on, and whether it is between the outer nodes at all."""
    beside = x + np.where(leftward, -_BESIDE, _BESIDE)
    return span_at(nodes, beside), (beside > nodes[0]) & (beside < nodes[-1])


def _on_elements(nodes: Array, ends: Array, x: Array, leftward: Any) -> tuple[Array, Array]:
    """M = M₁ (1 − ξ) + M₂ ξ and S = (M₂ − M₁) / l; zero beyond the outer nodes."""
    (element, within), each = elements_at(nodes, x, leftward), (slice(None), *[None] * (ends.ndim - 2))
    within, length = within[each], np.diff(nodes)[element][each]
    first, second, share = ends[element, 0], ends[element, 1], (x - nodes[element])[each] / length
    return first * (within * (1 - share)) + second * (within * share), (second - first) * (within / length)


@dataclass(frozen=True, eq=False, kw_only=True)
class GirderSurfaces:
    """One girder in the grid: its spans cut apart over the supports, and what the grid adds to their statics."""

    girders: Array  # the z of all of them
    index: int  # of this one
    supports: Array
    nodes: Array  # of the grid
    mesh: Array  # where a moving load is tried
    added: Array  # the moment at both ends of each element, for a unit load at each x of the mesh on each girder

    def free_lines(self, x: Array) -> tuple[Lines, Lines]:
        """Returns the lines of moment and of shear of the girder alone."""
        return section_lines(self.supports, self.mesh, released_moments(self.supports, self.mesh), x)

    def at(self, cuts: Cuts) -> tuple[Surfaces, Surfaces]:
        """Returns the surfaces of moment and of shear."""
        moment, shear = (
            Surfaces.of(self.girders, lines, added, self.index)
            for lines, added in zip(self.free_lines(cuts.x), between(self.nodes, self.added, cuts), strict=True)
        )
        return moment, shear

    def moments_under(self, forces: Array, cuts: Cuts, free: Lines) -> Array:
        """Returns the moment at each section under the forces of its own span. `free` are the free lines of moment.

        `forces` has a row for each span, a column for each x of the mesh and a layer for each girder.
        """
        rows, spans = np.arange(len(cuts.x)), span_at(self.supports, cuts.x)
        added = between(self.nodes, np.tensordot(self.added, forces, ((2, 3), (1, 2))), cuts)[0]
        return np.asarray(added[rows, spans] + (free.on_mesh * forces[spans, :, self.index]).sum(axis=1))


class Travelling(NamedTuple):
    load: MovingLoad
    for_deflection: Array  # its forces for the greatest deflection of each span, as `moments_under` takes them


class Envelope(NamedTuple):
    """Where one load stands for each extreme, with a row for each section."""

    moment: Survey
    moment_min: Survey
    shear: Survey
    shear_min: Survey
    for_deflection: Array  # the moment when it stands for the greatest deflection of the section's span


def envelopes(girder: GirderSurfaces, loads: tuple[Travelling, ...], cuts: Cuts) -> tuple[Envelope, ...]:
    """Returns one for each load. A section is searched only once in a process, while girder and loads stay the same."""
    return _envelopes((girder, loads), np.column_stack(cuts).astype(float))


@remembered_by_place
def _envelopes(given: tuple[GirderSurfaces, tuple[Travelling, ...]], places: Array) -> tuple[Envelope, ...]:
    girder, loads = given
    count = -(-len(places) * len(girder.mesh) * len(girder.girders) // _MOST_ORDINATES)
    parts = []
    for x, leftward, shear_x in (part.T.copy() for part in np.array_split(places, min(count, len(places)))):
        cuts = Cuts(x, leftward != 0, shear_x)
        of_moment, of_shear = girder.at(cuts)
        found = (
            Envelope(
                moment=load.survey(of_moment, "moment", 1),
                moment_min=load.survey(of_moment, "moment", -1),
                shear=load.survey(of_shear, "shear", 1),
                shear_min=load.survey(of_shear, "shear", -1),
                for_deflection=girder.moments_under(for_deflection, cuts, of_moment.lines),
            )
            for load, for_deflection in loads
        )
        parts.append(tuple(found))
    return joined(parts)
