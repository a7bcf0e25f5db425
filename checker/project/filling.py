"""Infill and decks that have no width are made to fill the gaps between the girders, and run out to the deck's edges.

An edge girder's own infill, which has a width, fills half of its gap. The rest of it is its outstand.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import isnan
from typing import NamedTuple

import numpy as np

from checker.mechanics.numerics import Array
from checker.project.bridge import Bridge
from checker.project.cast_in_place import Deck, Infill, InfillSide
from checker.project.copies import copy_with, derived_length
from checker.project.force_table import metres
from checker.project.girder import Girder
from checker.project.girder_shape import (
    TOUCH,
    Sides,
    axis_of,
    face,
    is_slab_girder,
    rings_of,
    sides_above,
    sides_at,
    web_faces,
)
from checker.project.section import Section
from checker.reading.problems import Refusal
from checker.wording import say

_LONGEST_OUTSTAND = 3000.0  # mm beyond the outer flange; ours. No cantilever slab of such a bridge is longer


class Room(NamedTuple):
    """How far a girder's share of the deck reaches, about its own axis and as it is drawn."""

    sides: Sides
    is_edge: tuple[bool, bool]  # whether the deck ends on its left, and on its right

    def mirrored(self) -> "Room":
        return Room(Sides(-self.sides.right, -self.sides.left), (self.is_edge[1], self.is_edge[0]))


def follows(girder: Girder) -> str | None:
    """The key of what takes its width from the cross-section, if anything does."""
    if girder.infill and girder.infill.follows:
        return "infill"
    return "deck" if girder.deck and girder.deck.thickness else None


def rooms(bridge: Bridge, girders: Sequence[Girder]) -> list[Room]:
    """Girders meet halfway between their flanges. Without a cross-section the deck has no edges, and they are NaN."""
    axes, flanges = bridge.girders.positions, []
    for index, (axis, girder) in enumerate(zip(axes, girders, strict=True)):
        left, right = _flange(girder.section[0])
        flanges.append(
            Sides(axis - right, axis - left) if bridge.is_mirrored(index) else Sides(axis + left, axis + right)
        )
    edges = bridge.strip_edges or [np.nan]
    joints = [
        edges[0],
        *((one.right + other.left) / 2 for one, other in pairwise(flanges)),
        edges[-1],
    ]
    found = []
    for index, axis in enumerate(axes):
        sides = Sides(round(joints[index] - axis, 6), round(joints[index + 1] - axis, 6))
        room = Room(sides, is_edge=(index == 0, index == len(axes) - 1))
        found.append(room.mirrored() if bridge.is_mirrored(index) else room)
    return found


def _flange(section: Section) -> Sides:
    """The tips of its upper half. A section without a shape has only its axis."""
    if section.properties:
        return Sides(0.0, 0.0)
    outer = rings_of(section)[0]
    return sides_above(outer, outer[:, 1].min() + np.ptp(outer[:, 1]) / 2)


def filled(girder: Girder, room: Room | None, *, own_infill: bool = False) -> Girder:
    """Returns the girder with the infill or deck that its room gives it. Raises Refusal."""
    key = follows(girder)
    if key is None:
        if own_infill and girder.infill and room and not girder.section[0].properties:
            return copy_with(girder, infill=_with_outstand(girder.infill, girder.section[0], room))
        return girder
    if room is None or isnan(room.sides.width):
        raise Refusal(say(f"cross_section.{key}_needs_strips"), "girder", key)
    _refuse_what_varies(girder, key)
    _refuse_misfit(girder.section, room)
    if girder.infill:
        return copy_with(girder, infill=_infill(girder.infill, _slenderest(girder), room))
    assert girder.deck
    return copy_with(girder, deck=_deck(girder.deck, girder, room))


def _slenderest(girder: Girder) -> Array:
    """The outline with the thinnest web, so that an end block does not make a slab girder of a T."""
    return min((rings_of(section)[0] for section in girder.section), key=lambda outer: web_faces(outer).width)


def _refuse_what_varies(girder: Girder, key: str) -> None:
    """Infill needs the same flange all along, or beside a slab girder the same gap; and a deck the same depth."""
    if girder.section[0].properties:
        raise Refusal(say("cross_section.needs_shape", key=key), "girder", "section")
    if key == "infill":
        measures = np.array([_flange(section) for section in girder.section])
    else:
        measures = np.array([section.outline().top for section in girder.section])
    if np.ptp(measures, axis=0).max() > TOUCH:
        raise Refusal(say(f"cross_section.{key}_varies"), "girder", key)
    outlines = [rings_of(section)[0] for section in girder.section]
    if (
        key == "infill"
        and all(map(is_slab_girder, outlines))
        and not all(_same_faces(outlines[0], o) for o in outlines)
    ):
        raise Refusal(say("cross_section.gap_varies"), "girder", key)


def _same_faces(one: Array, other: Array) -> bool:
    """Whether two outlines are as deep as each other, and as wide between each two levels of their corners."""
    levels = np.unique([*one[:, 1], *other[:, 1]])
    between = [low + share * (high - low) for low, high in pairwise(levels) for share in (0.25, 0.75)]
    if not (np.ptp(one[:, 1]) == np.ptp(other[:, 1]) == np.ptp(levels)):
        return False
    return all(np.allclose(sides_at(one, level), sides_at(other, level), atol=1e-3) for level in between)


def _refuse_misfit(sections: Sequence[Section], room: Room) -> None:
    """The deck's edge may lie neither inside the outer flange, nor very far beyond it."""
    flange = _flange(sections[0])
    for is_edge, beyond in zip(
        room.is_edge, (flange.left - room.sides.left, room.sides.right - flange.right), strict=True
    ):
        if is_edge and beyond < -TOUCH:
            raise Refusal(say("cross_section.too_narrow", by=f"{-beyond:.0f}"), "bridge", "girders")
        if is_edge and beyond > _LONGEST_OUTSTAND:
            raise Refusal(
                say("cross_section.too_wide", by=metres(beyond), most=metres(_LONGEST_OUTSTAND)), "bridge", "girders"
            )
        if beyond < -TOUCH:
            raise Refusal(say("cross_section.flanges_overlap", by=f"{-2 * beyond:.0f}"), "bridge", "girders")


def _deck(deck: Deck, girder: Girder, room: Room) -> Deck:
    """A rectangle; or its corners, if it does not lie over the middle of the girder."""
    assert deck.thickness
    if abs(room.sides.middle) < TOUCH / 2:
        section = Section.model_construct(kind="rectangle", width=_millimetres(room.sides.width), depth=deck.thickness)
    else:
        left, right = (_millimetres(axis_of(girder.section[0]) + z) for z in room.sides)
        bottom, top = _millimetres(girder.deck_base), _millimetres(girder.deck_base + deck.thickness)
        section = Section.model_construct(polygon=((left, bottom), (right, bottom), (right, top), (left, top)))
    return copy_with(deck, section=(section,))


def _millimetres(length: float) -> float:
    return derived_length(length, unit="mm")


def _infill(infill: Infill, outer: Array, room: Room) -> Infill:
    """Between flanges it is a slab of its thickness. Between slab girders it has the shape of the gap."""
    height = float(np.ptp(outer[:, 1]))
    if is_slab_girder(outer):
        depth = height if isnan(infill.thickness) else infill.thickness
        if depth > height + TOUCH:
            raise Refusal(say("cross_section.infill_too_deep"), "girder", "infill", "thickness")
        thickness = min(depth, height / 2)  # the lower half is in tension, and is not prestressed
        left, right = (_in_gap(infill, outer, room, side, min(depth, height), thickness) for side in (0, 1))
    else:
        thickness = infill.thickness
        _refuse_as_slab(infill, height)
        tips = sides_above(outer, outer[:, 1].max() - thickness)
        left = _slab(tips.left - room.sides.left, thickness, is_outstand=room.is_edge[0])
        right = _slab(room.sides.right - tips.right, thickness, is_outstand=room.is_edge[1])
    if left.area + right.area <= 0:
        raise Refusal(say("cross_section.no_gap"), "girder", "infill")
    return infill.laid((left, right), width=_millimetres(left.counted + right.counted), thickness=thickness)


def _refuse_as_slab(infill: Infill, height: float) -> None:
    if isnan(infill.thickness):
        raise Refusal(say("input.missing_key", key="thickness"), "girder", "infill", "thickness")
    if infill.thickness > height / 2:
        raise Refusal(say("drawn.infill_thick"), "girder", "infill", "thickness")
    if infill.outstand_thickness:
        raise Refusal(say("cross_section.only_slab_girders"), "girder", "infill", "outstand_thickness")


def _slab(width: float, thickness: float, *, is_outstand: bool) -> InfillSide:
    width = max(width, 0.0)
    return InfillSide(width, thickness, area=width * thickness, counted=width, is_outstand=is_outstand)


def _in_gap(infill: Infill, outer: Array, room: Room, side: int, depth: float, thickness: float) -> InfillSide:
    """One side of a slab girder. Of the top `thickness`, the narrowest width counts in the section."""
    if room.is_edge[side] and infill.outstand_thickness:
        depth = min(infill.outstand_thickness, float(np.ptp(outer[:, 1])))
    z, levels = face(outer, side, depth).T
    widths = np.maximum(room.sides.right - z if side else z - room.sides.left, 0)
    area = float(-np.diff(levels) @ (widths[:-1] + widths[1:]) / 2)
    tip = sides_above(outer, levels[0] - thickness)[side]
    counted = max(room.sides.right - tip if side else tip - room.sides.left, 0.0) if depth >= thickness else 0.0
    return InfillSide(float(widths[0]), depth, area=area, counted=counted, is_outstand=room.is_edge[side])


def _with_outstand(infill: Infill, section: Section, room: Room) -> Infill:
    """An edge girder's own infill, whose width is given."""
    outer = rings_of(section)[0]
    tips = sides_above(outer, outer[:, 1].max() - infill.thickness)
    half_gap = room.sides.right - tips.right if room.is_edge[0] else tips.left - room.sides.left
    inner = _slab(min(half_gap, infill.width), infill.thickness, is_outstand=False)
    outstand = _slab(infill.width - inner.width, infill.thickness, is_outstand=True)
    return infill.laid((outstand, inner) if room.is_edge[0] else (inner, outstand))
