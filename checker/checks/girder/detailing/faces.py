"""Where the anchors lie on each face, and the concrete that each has to itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.checks.model.shapes import Shapes
from checker.checks.tendon.forces import TendonState
from checker.mechanics.clearance import Boundary, share_out
from checker.project.anchor import Anchor


@dataclass(frozen=True)
class Plate:
    """One anchor."""

    tendon: TendonState
    spec: Anchor
    x: float
    y: float
    z: float  # NaN until it is placed
    assumed: bool  # whether z is ours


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


def faces_of(tendons: Sequence[TendonState], shapes: Shapes, cover: float) -> list[Face]:
    faces, section_at = [], cache(lambda x: shapes.boundary(np.array([x])))
    for end, node in (("left", 0), ("right", -1)):
        plates = sorted((plate for tendon in tendons for plate in _plates(tendon, node, shapes)), key=lambda p: p.x)
        for group in _chained(plates, "x", [max(p.spec.spacing or 0, 2 * max(p.spec.sides)) for p in plates]):
            placed = [plate for plate in group if not plate.assumed]
            free = sorted((plate for plate in group if plate.assumed), key=lambda plate: -plate.y)
            for row in _chained(free, "y", [plate.spec.sides[1] - 1e-6 for plate in free]):
                placed += _spread(row, section_at(row[0].x))
            placed.sort(key=lambda plate: plate.tendon.index)
            passing = [tendon for tendon in tendons if not any(plate.tendon is tendon for plate in placed)]
            around = [_surroundings(plate, placed, passing, section_at(plate.x), shapes, cover) for plate in placed]
            faces.append(Face(end, placed, around))
    return sorted(faces, key=lambda face: face.x)


def _plates(tendon: TendonState, node: int, shapes: Shapes) -> Iterator[Plate]:
    x = tendon.profile.x[[node]]
    given, y = None if shapes.webs_unknown else tendon.spec.lateral(x), float(tendon.profile.level_and_slope(x)[0][0])
    for number in range(tendon.spec.count if tendon.spec.anchor else 0):
        assert tendon.spec.anchor
        z = np.nan if given is None else float(given[number, 0])
        yield Plate(tendon, tendon.spec.anchor, float(x[0]), y, z, given is None)


def _chained(plates: Sequence[Plate], axis: str, sizes: Sequence[float]) -> list[list[Plate]]:
    """Runs of neighbours that are nearer along an axis than their mean size."""
    groups: list[list[Plate]] = []
    for index, plate in enumerate(plates):
        gap = abs(getattr(plate, axis) - getattr(plates[index - 1], axis))
        if index and gap < (sizes[index] + sizes[index - 1]) / 2:
            groups[-1].append(plate)
        else:
            groups.append([plate])
    return groups


def _spread(row: Sequence[Plate], boundary: Boundary) -> list[Plate]:
    """Across the concrete, so that the edge distance and the spacing have the same share to spare."""
    edge = max(plate.spec.edge_distance or plate.spec.sides[0] / 2 for plate in row)
    pitch = max(plate.spec.spacing or plate.spec.sides[0] for plate in row)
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


def _clear_of(plate: Plate, tendon: TendonState, boundary: Boundary, shapes: Shapes, cover: float) -> float:
    """How many times the plate can be enlarged before it meets a duct. One without `z` lies as far off as it can."""
    x, radius = np.array([plate.x]), (tendon.spec.duct or 0) / 2
    if not tendon.profile.covers(x)[0]:
        return np.inf
    level, given = tendon.profile.level_and_slope(x)[0], None if shapes.webs_unknown else tendon.spec.lateral(x)
    if given is None:
        ends = np.concatenate(boundary.room(level, np.array([radius + cover])), axis=1)
        across = float(np.nanmax(abs(ends - plate.z), initial=0))
    else:
        across = float(abs(given - plate.z).min())
    up, (width, height) = abs(float(level[0]) - plate.y), plate.spec.sides
    if plate.spec.diameter:
        return float(2 * (np.hypot(across, up) - radius) / width)
    return 2 * max((across - radius) / width, (up - radius) / height)


def _surroundings(
    plate: Plate,
    face: Sequence[Plate],
    passing: Sequence[TendonState],
    boundary: Boundary,
    shapes: Shapes,
    cover: float,
) -> Surroundings:
    z, y, spec = np.array([plate.z]), np.array([plate.y]), plate.spec
    edge, spacing = float(boundary.distance(z, y)[0]), np.inf
    width, height = (2 * float(reach[0]) if edge > 0 else 0.0 for reach in boundary.reach(z, y))
    growth = 2 * edge / spec.diameter if spec.diameter else 0.0
    if not spec.diameter and edge > 0:
        growth = float(boundary.growth(z, y, *spec.sides)[0])
    for other in (other for other in face if other is not plate):
        across, up = abs(other.z - plate.z), abs(other.y - plate.y)
        sizes = [(a + b) / 2 for a, b in zip(spec.sides, other.spec.sides, strict=True)]
        spacing = min(spacing, float(np.hypot(across, up)))
        width, height = (width, min(height, up)) if up / sizes[1] >= across / sizes[0] else (min(width, across), height)
        both_round = spec.diameter and other.spec.diameter
        growth = min(growth, np.hypot(across, up) / sizes[0] if both_round else max(across / sizes[0], up / sizes[1]))
    clear = min((_clear_of(plate, tendon, boundary, shapes, cover) for tendon in passing), default=np.inf)
    growth = min(growth, clear) if clear < 1 else growth  # a duct beside the plate takes nothing from its support
    return Surroundings(round(edge, 4), round(spacing, 4), round(width, 4), round(height, 4), round(max(growth, 0), 9))
