"""Measures of one girder's outline, about its own axis, which passes through the middle of its soffit."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.mechanics.memo import remembered
from checker.mechanics.numerics import Array
from checker.mechanics.polygon import crossings
from checker.project.girder import Girder
from checker.project.section import Section, nearest

TOUCH = 1.0  # mm
_SLAB_GIRDER = 0.75  # of its greatest width, which a slab girder has at mid-depth; ours. A T or an I has under half


class Sides(NamedTuple):
    """The z of the left and the right side of something."""

    left: float
    right: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


def axis_of(section: Section) -> float:
    """The z of the middle of the soffit, as the section is drawn."""
    outer = section.rings()[0]
    soffit = outer[outer[:, 1] < outer[:, 1].min() + TOUCH, 0]
    return float(soffit.min() + soffit.max()) / 2


def rings_of(section: Section) -> list[Array]:
    """The outer ring and the voids, about the axis."""
    return [ring - [axis_of(section), 0] for ring in section.rings()]


def girder_rings(girder: Girder, x: float) -> dict[str, list[Array]]:
    """Of the sections of the "girder" and its "deck" that are given nearest to x. Empty if it has no shape."""
    section = nearest(girder.section, x)
    if section.properties:
        return {}
    parts = {"girder": rings_of(section)}
    if girder.deck:
        deck = nearest(girder.deck.section, x)
        shift = axis_of(section) if deck.polygon else 0
        parts["deck"] = [ring - [shift, 0] for ring in deck.rings(girder.deck_base)]
    return parts


def sides_at(outer: Array, level: float) -> Sides:
    """The outermost faces at a level."""
    z = crossings(outer, level)
    return Sides(float(z.min()), float(z.max()))


def sides_above(outer: Array, level: float) -> Sides:
    """The furthest that an outline reaches above a level. Infill lies against these."""
    sides = [z for z, y in outer if y > level]
    for (z0, y0), (z1, y1) in pairwise([*outer, outer[0]]):
        if (y0 > level) != (y1 > level):
            sides.append(z0 + (z1 - z0) * (level - y0) / (y1 - y0))
    return Sides(float(min(sides)), float(max(sides)))


@remembered
def web_faces(outer: Array) -> Sides:
    """The outer faces where they are closest together, in the middle six tenths of the depth."""
    levels = outer[:, 1].min() + np.ptp(outer[:, 1]) * np.linspace(0.2, 0.8, 13)
    return min((sides_at(outer, level) for level in levels), key=lambda sides: sides.width)


def is_slab_girder(outer: Array) -> bool:
    """Whether it has no flanges to speak of (スラブ桁), so that the infill beside it is a joint and not a slab."""
    return bool(web_faces(outer).width >= _SLAB_GIRDER * np.ptp(outer[:, 0]))


def face(outer: Array, side: int, depth: float) -> Array:
    """The corners of the left (0) or the right (1) face, from the top down to a depth below it."""
    top, inside = float(outer[:, 1].max()), 1e-6
    levels = np.unique([top - depth, *outer[outer[:, 1] > top - depth, 1]])[::-1]
    corners = []
    for upper, lower in pairwise(levels):
        corners += [(sides_at(outer, upper - inside)[side], upper), (sides_at(outer, lower + inside)[side], lower)]
    return np.array(corners).round(3)
