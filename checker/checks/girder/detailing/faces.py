"""Where the anchors lie on each face, and the concrete that each has to itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.checks.model.shapes import Shapes
from checker.checks.tendon.forces import TendonState
from checker.mechanics.clearance import Boundary, share_out
from checker.mechanics.numerics import Array
from checker.project.anchor import Anchor

_TOUCHING = 1e-6  # mm: plates that only touch, one above another, are not in one row


@dataclass(frozen=True)
class Plate:
    """One anchor."""

    tendon: TendonState
    spec: Anchor
    x: float
    y: float
    z: float  # NaN until it is placed
    assumed: bool  # whether z is ours

    @property
    def width(self) -> float:
        return self.spec.sides[0]

    @property
    def height(self) -> float:
        return self.spec.sides[1]


class Surroundings(NamedTuple):
    edge: float  # from the centre to the nearest edge
    spacing: float  # to the nearest other anchor; infinite if there is none
    width: float  # of the symmetric prism
    height: float
    growth: float  # how many times the plate can be enlarged about its centre before it meets an edge or another's


@dataclass(frozen=True)
class Face:
    """The anchors of one end of their tendons that are close enough along the girder to share its section."""

    end: str
    plates: list[Plate]
    surroundings: list[Surroundings]

    @property
    def x(self) -> float:
        return self.plates[0].x


@dataclass(frozen=True)
class _Concrete:
    """The girder that the anchors lie in."""

    shapes: Shapes
    section_at: Callable[[float], Boundary]
    duct_cover: float

    def lateral(self, tendon: TendonState, x: Array) -> Array | None:
        """The z of each of a tendon's ducts, if the project gives them and the section has a place for them."""
        return None if self.shapes.webs_unknown else tendon.spec.lateral(x)


def faces_of(tendons: Sequence[TendonState], shapes: Shapes, duct_cover: float) -> list[Face]:
    """The faces from left to right."""
    concrete = _Concrete(shapes, cache(lambda x: shapes.boundary(np.array([x]))), duct_cover)
    faces = []
    for end, node in (("left", 0), ("right", -1)):
        plates = [plate for tendon in tendons for plate in _plates(tendon, node, concrete)]
        plates.sort(key=lambda plate: plate.x)
        for group in _chained(plates, place=lambda plate: plate.x, size=_length_of_zone):
            faces.append(_face(end, group, tendons, concrete))
    return sorted(faces, key=lambda face: face.x)


def _length_of_zone(plate: Plate) -> float:
    """How far along the girder an anchor disturbs its neighbours."""
    return max(plate.spec.spacing or 0, 2 * max(plate.spec.sides))


def _face(end: str, plates: Sequence[Plate], tendons: Sequence[TendonState], concrete: _Concrete) -> Face:
    """Places the anchors that have no z, row by row, and measures what surrounds each."""
    placed = [plate for plate in plates if not plate.assumed]
    free = sorted((plate for plate in plates if plate.assumed), key=lambda plate: -plate.y)
    for row in _chained(free, place=lambda plate: plate.y, size=lambda plate: plate.height - _TOUCHING):
        placed += _spread(row, concrete.section_at(row[0].x))
    placed.sort(key=lambda plate: plate.tendon.index)
    anchored = {plate.tendon.index for plate in placed}
    passing = [tendon for tendon in tendons if tendon.index not in anchored]
    return Face(end, placed, [_surroundings(plate, placed, passing, concrete) for plate in placed])


def _plates(tendon: TendonState, node: int, concrete: _Concrete) -> list[Plate]:
    """The anchors at one `node` of a tendon's profile; none if the project does not describe them."""
    anchor, x = tendon.spec.anchor, tendon.profile.x[[node]]
    if anchor is None:
        return []
    given, (levels, _) = concrete.lateral(tendon, x), tendon.profile.level_and_slope(x)
    laterals = np.full(tendon.spec.count, np.nan) if given is None else given[:, 0]
    return [
        Plate(tendon=tendon, spec=anchor, x=float(x[0]), y=float(levels[0]), z=float(z), assumed=given is None)
        for z in laterals
    ]


def _chained(
    plates: Sequence[Plate], *, place: Callable[[Plate], float], size: Callable[[Plate], float]
) -> list[list[Plate]]:
    """The runs of neighbours whose places are nearer than their mean size."""
    groups: list[list[Plate]] = []
    for plate in plates:
        before = groups[-1][-1] if groups else None
        if before and abs(place(plate) - place(before)) < (size(plate) + size(before)) / 2:
            groups[-1].append(plate)
        else:
            groups.append([plate])
    return groups


def _spread(row: Sequence[Plate], boundary: Boundary) -> list[Plate]:
    """Spreads a row across the concrete, so that the edge distance and the spacing have the same share to spare."""
    edge = max(plate.spec.edge_distance or plate.width / 2 for plate in row)
    pitch = max(plate.spec.spacing or plate.width for plate in row)
    level = np.array([np.mean([plate.y for plate in row])])
    clearance = np.minimum(edge, boundary.best_distance(level, np.array([edge])))
    left, right = boundary.room(level, clearance)
    widths = right - left + 2 * clearance
    counts = share_out(widths, [pitch], [np.array([len(row)])])[0, 0].astype(int)
    places = [
        middle + (n - (count - 1) / 2) * pitch * width / (2 * edge + (count - 1) * pitch)
        for middle, width, count in zip((left[0] + right[0]) / 2, widths[0], counts, strict=True)
        for n in range(count)
    ]
    return [replace(plate, z=float(z)) for plate, z in zip(row, places, strict=True)]


def _growth_to_duct(plate: Plate, tendon: TendonState, concrete: _Concrete) -> float:
    """How many times the plate can be enlarged before it meets a duct. One without `z` lies as far off as it can."""
    x, radius = np.array([plate.x]), (tendon.spec.duct or 0) / 2
    if not tendon.profile.covers(x)[0]:
        return np.inf
    (level, _), given = tendon.profile.level_and_slope(x), concrete.lateral(tendon, x)
    if given is None:
        room = concrete.section_at(plate.x).room(level, np.array([radius + concrete.duct_cover]))
        across = float(np.nanmax(abs(np.concatenate(room, axis=1) - plate.z), initial=0))
    else:
        across = float(abs(given - plate.z).min())
    up = abs(float(level[0]) - plate.y)
    if plate.spec.diameter:
        return float(2 * (np.hypot(across, up) - radius) / plate.width)
    return 2 * max((across - radius) / plate.width, (up - radius) / plate.height)


def _alone(plate: Plate, boundary: Boundary) -> Surroundings:
    """What would surround the plate if it were the only one on its face. Outside the concrete it has no room."""
    z, y = np.array([plate.z]), np.array([plate.y])
    edge = float(boundary.distance(z, y)[0])
    width, height = (2 * float(reach[0]) if edge > 0 else 0.0 for reach in boundary.reach(z, y))
    if plate.spec.diameter:
        growth = 2 * edge / plate.spec.diameter
    else:
        growth = float(boundary.growth(z, y, plate.width, plate.height)[0]) if edge > 0 else 0.0
    return Surroundings(edge=edge, spacing=np.inf, width=width, height=height, growth=growth)


def _beside(around: Surroundings, plate: Plate, other: Plate) -> Surroundings:
    """What is left `around` a plate by one other. That cuts the prism in the direction in which it lies further off."""
    across, up = abs(other.z - plate.z), abs(other.y - plate.y)
    distance, mean_width = float(np.hypot(across, up)), (plate.width + other.width) / 2
    in_widths, in_heights = across / mean_width, up / ((plate.height + other.height) / 2)
    growth = distance / mean_width if plate.spec.diameter and other.spec.diameter else max(in_widths, in_heights)
    around = around._replace(spacing=min(around.spacing, distance), growth=min(around.growth, growth))
    if in_heights >= in_widths:
        return around._replace(height=min(around.height, up))
    return around._replace(width=min(around.width, across))


def _surroundings(
    plate: Plate, face: Sequence[Plate], passing: Sequence[TendonState], concrete: _Concrete
) -> Surroundings:
    """They are rounded, so that those of mirrored anchors are equal."""
    around = _alone(plate, concrete.section_at(plate.x))
    for other in face:
        if other is not plate:
            around = _beside(around, plate, other)
    growth, to_duct = around.growth, min((_growth_to_duct(plate, each, concrete) for each in passing), default=np.inf)
    if to_duct < 1:  # a duct beside the plate takes nothing from its support; only one under it does
        growth = min(growth, to_duct)
    return Surroundings(
        edge=round(around.edge, 4),
        spacing=round(around.spacing, 4),
        width=round(around.width, 4),
        height=round(around.height, 4),
        growth=round(max(growth, 0), 9),
    )
