"""The places along a girder at which it is analysed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil

import numpy as np

from checker.checks.common.governing import found_place
from checker.checks.common.run import Run
from checker.checks.common.stations import station
from checker.checks.model.data import GirderData
from checker.checks.structure.layout import Structure
from checker.mechanics.continuous import Beam
from checker.mechanics.numerics import Array
from checker.project.girder import Girder
from checker.project.load import ForceRow, Load
from checker.sheet.value import Place
from checker.wording import SPACE, join, say

# The parts of a single span, on the dense grid and for the integrals. Each of several spans has half as many.
_DENSE_PARTS = 100
_INTEGRATED_PARTS = 40
_MOST_CORNERS = 800  # of tendons and tables together; of more, evenly spaced ones are taken
_MOST_TABLE_CORNERS = 400  # of one table: the sharpest
_BESIDE = 1e-3  # mm: to either side of a place where something may jump
_SAME_PLACE = 1e-6  # mm


def named_places(run: Run, girder: GirderData, structure: Structure) -> tuple[list[Place], int]:
    """The stations, the ends of the strands' transfer lengths, and the middle of the longest span, with its index."""
    midspan = float(structure.middles[structure.main])
    named = run.stations() or _default_stations(girder, structure, midspan)
    transferred = [x for x in girder.transfer_ends if all(abs(place.x - x) > _SAME_PLACE for place in named)]
    named += [found_place(f"transferred{number}", x) for number, x in enumerate(transferred, start=1)]
    for index, place in enumerate(named):
        if abs(place.x - midspan) < _SAME_PLACE:
            return named, index
    return [*named, found_place("mid", midspan)], len(named)


def _default_stations(girder: GirderData, structure: Structure, midspan: float) -> list[Place]:
    """Midspan, the first section that is checked for shear, and each inner support."""
    stations, supports = [station("mid", midspan, girder.spec)], structure.supports
    if girder.tendons:
        stations.append(station("shear", float(supports[0] + structure.half_depths[0]), girder.spec))
    for number, x in enumerate(supports[1:-1], start=2):
        stations.append(station(f"support{number}", float(x), girder.spec))
    return stations


def checked_extent(girder: GirderData, structure: Structure, named: Sequence[Place]) -> tuple[float, float]:
    """The whole girder, less the end blocks beyond the outermost anchors, or with strands beyond the bearings.

    On a cantilever, such a length is an end block only if it is at most half the depth.
    """
    if not girder.tendons:
        return 0.0, structure.length
    anchors = [x for cable in girder.cables for x in cable.profile.x[[0, -1]]] or structure.supports
    reached = [*anchors, *(place.x for place in named)]
    start, end = max(0.0, min(reached)), min(structure.length, max(reached))
    is_long = np.array([start, structure.length - end]) > structure.depths[[0, -1]] / 2
    start, end = np.where(is_long & structure.cantilevers, (0, structure.length), (start, end))
    return float(start), float(end)


def _parts_of_each_span(structure: Structure, of_single_span: int) -> int:
    return of_single_span // 2 if structure.is_continuous else of_single_span


def integration_beam(structure: Structure, breaks: Array) -> Beam:
    """The beam at whose points the curvatures are integrated."""
    return Beam.of(structure.supports, breaks, _parts_of_each_span(structure, _INTEGRATED_PARTS))


def dense_places(structure: Structure, breaks: Array, extent: tuple[float, float]) -> Array:
    """The x that divide each span and the checked length evenly, and those on each break and to either side of it."""
    start, end = extent
    of_spans = structure.divided(_parts_of_each_span(structure, _DENSE_PARTS)).round(6)
    of_length = np.linspace(start, end, _DENSE_PARTS + 1).round()
    places = np.concatenate([of_spans, of_length, breaks - _BESIDE, breaks, breaks + _BESIDE])
    return np.unique(np.clip(places, start, end))


def with_side(place: Place, breaks: Array, girder: GirderData) -> Place:
    """Adds "just left" or "just right" to the label of a place whose x does not say which side is meant.

    A place just beside a break would print the same x as one on it. One on a step has the section to its right.
    """
    offset = place.x - breaks[abs(breaks - place.x).argmin()]
    is_beside_break = not place.is_station and _BESIDE / 2 < abs(offset) < 2 * _BESIDE
    is_on_step = sum(abs((section.x or 0) - place.x) < _BESIDE / 2 for section in girder.spec.section) > 1
    if not (is_beside_break or is_on_step):
        return place
    side = say("shear.just_left" if offset < -_BESIDE / 2 else "shear.just_right")
    return replace(place, label=join([place.label, side], SPACE, apart=True))


def breaks_of(run: Run, girder: GirderData, structure: Structure) -> Array:
    """The x at which a load, a section or a tendon changes abruptly."""
    around_supports = structure.supports + structure.half_depths * np.array([[-1], [0], [1]])
    jumps = [
        *around_supports.ravel().clip(0, girder.spec.length),
        *structure.breaks,
        *_section_changes(girder.spec),
        *_steel_ends(girder),
        *_load_ends(run.spec.loads, girder.spec),
    ]
    of_tables = [x for load in run.spec.loads if load.forces for x in _table_corners(load.forces)]
    corners = np.unique([x for x in (*_tendon_corners(girder), *of_tables) if np.isfinite(x)])
    return np.unique([*jumps, *corners[:: max(ceil(len(corners) / _MOST_CORNERS), 1)]])


def _section_changes(spec: Girder) -> list[float]:
    parts = (part for part in (spec, spec.deck, spec.steel_beam) if part)
    return [section.x for part in parts for section in part.section if section.x is not None]


def _steel_ends(girder: GirderData) -> Iterator[float]:
    """The ends of bars and tendons, and of the bond and the transfer length of strands."""
    for bars in (*girder.spec.rebars, *girder.spec.stirrups):
        yield from (x for x in (bars.start, bars.end) if x is not None)
    for tendon in girder.tendons:
        yield from tendon.state.profile.x[[0, -1]]
    for row in girder.strands:
        yield from (*row.bond, *row.transferred)


def _load_ends(loads: Sequence[Load], spec: Girder) -> Iterator[float]:
    """The point loads, the ends of partial loads, and the jacks that bend a preflex beam."""
    for load in loads:
        yield from load.positions
        yield from (x for x in (load.start, load.end) if x is not None)
    if spec.preflexion:
        yield from (spec.bearings[0] + spec.preflexion.distance, spec.bearings[1] - spec.preflexion.distance)


def _tendon_corners(girder: GirderData) -> Iterator[float]:
    """Where a profile changes its course, and where the anchor set and the pull from each end stop."""
    for tendon in girder.tendons:
        profile = tendon.state.profile
        yield from profile.x[list(profile.breaks)]
    for cable in girder.cables:
        profile = cable.profile
        for end in cable.ends:
            lengths = np.array([float(end.set_length), float(end.reach)])
            from_left = lengths if end.name == "left" else profile.length - lengths
            yield from np.interp(from_left, profile.s, profile.x).round()


def _table_corners(rows: Sequence[ForceRow]) -> list[float]:
    """A table's ends, and the rows at which its forces bend most sharply."""
    x, forces = np.array([row.x for row in rows]), np.array([(row.moment, row.shear) for row in rows])
    bends = abs(np.diff(forces, n=2, axis=0)) / np.maximum(abs(forces).max(axis=0), 1e-300)
    sharpest = np.argsort(-bends.sum(axis=1), kind="stable")[:_MOST_TABLE_CORNERS]
    return [x[0], x[-1], *x[1:-1][sharpest]]
