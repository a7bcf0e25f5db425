"""The drawing of one end face with its anchors."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.chapters.detailing.sections import part_items
from checker.checks.common.run import at_x
from checker.checks.girder.detailing.anchors import Zone
from checker.checks.model.shapes import Shapes
from checker.mechanics.clearance import Boundary
from checker.mechanics.numerics import Array
from checker.sheet.figure import Circle, Dimension, Item, Label, Line, Plot, Shape
from checker.wording import as_words, say

_TURN = np.linspace(0, 2 * np.pi, 48, endpoint=False)
_ROUND = np.column_stack([np.cos(_TURN), np.sin(_TURN)])
_SQUARE = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
_GAP = 0.06  # of the section's size, between it and a chain of dimensions
_SHORTEST_LINK = 0.16  # of the section's size: a shorter dimension has no room for its figure
_SOFFIT = 0.04  # of the section's height: corners so near its bottom belong to the soffit


def face_plot(zones: Sequence[Zone], shapes: Shapes) -> Plot:
    """The anchors of one face, with their levels chained on the left and the lowest row chained below."""
    x = zones[0].face.x
    rings, boundary = shapes.rings(x), shapes.boundary(np.array([x]))
    outer = rings[0]
    (left, bottom), (right, top) = outer.min(axis=0), outer.max(axis=0)
    size = max(right - left, top - bottom)
    gap, levels = _GAP * size, sorted({zone.plate.y for zone in zones})
    rows = [[zone for zone in zones if zone.plate.y == level] for level in levels]
    items = part_items({"girder": rings})
    for zone in zones:
        items += _plate_items(zone)
    items += [_row_label(row, boundary) for row in rows]
    items += [_link((left - gap, a), (left - gap, b)) for a, b in pairwise([bottom, *levels, top])]
    below = bottom - 1.5 * gap
    items += [_link((a, below), (b, below)) for a, b in pairwise(_lateral_chain(outer, rows[0], size))]
    items.append(Line([left - 3 * gap, right + gap], [bottom - 2 * gap, top], style="unseen"))
    if any(zone.lacks_room for zone in zones):
        items.append(Line([], [], say("anchor.misfit"), "wrong"))
    return Plot(items, title=at_x(x), to_scale=True)


def _link(start: tuple[float, float], end: tuple[float, float]) -> Dimension:
    """One dimension of a chain that runs up or to the right."""
    length = max(end[0] - start[0], end[1] - start[1])
    return Dimension(start, end, f"{length:.5g}")


def _plate_items(zone: Zone) -> list[Item]:
    plate = zone.plate
    corners = np.array([plate.z, plate.y]) + (_ROUND if plate.spec.diameter else _SQUARE) * plate.spec.sides / 2
    items: list[Item] = [Shape(corners, "wrong" if zone.lacks_room else "shade")]
    if hole := plate.spec.hole or plate.tendon.spec.duct:
        items.append(Circle(plate.z, plate.y, hole))
    return items


def _row_label(row: Sequence[Zone], boundary: Boundary) -> Label:
    """The names of the tendons at one level, to the right of both the concrete and their plates."""
    level = row[0].plate.y
    names = ", ".join(dict.fromkeys(zone.plate.tendon.spec.id for zone in row))
    if any(zone.lacks_room for zone in row):
        names += " NG"
    _, rights = boundary.room(np.array([level]), np.zeros(1))
    edge = max(np.nanmax(rights), *(zone.plate.z + zone.plate.width / 2 for zone in row))
    return Label(float(edge), level, as_words(names), "right")


def _lateral_chain(outer: Array, lowest_row: Sequence[Zone], size: float) -> list[float]:
    """The z of the soffit's two ends, and of the lowest anchors between them if their dimensions have room."""
    z, y = outer.T
    soffit = z[y <= y.min() + _SOFFIT * (y.max() - y.min())]
    chain = sorted({soffit.min(), soffit.max(), *(round(zone.plate.z, 1) for zone in lowest_row)})
    if np.diff(chain).min(initial=np.inf) < _SHORTEST_LINK * size:
        return [chain[0], chain[-1]]
    return chain
