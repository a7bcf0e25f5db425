"""Whether the parts of a girder fit together: steel within concrete, and the deck on the girder."""

from collections.abc import Sequence

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.mechanics.profile import Profile
from checker.project.bars import Rebar
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.project.rounding import SAME_LENGTH
from checker.project.rules import Faults, metres
from checker.project.section import varying
from checker.project.tendon import Tendon
from checker.wording import Words, say

_TOUCH = 1e-6  # mm: lengths that differ by less than this differ only by the rounding of floats
_EVEN_PLACES = 201  # that are tried along the girder: one in each 0.5 % of its length
_EITHER_SIDE = (-1e-3, 1e-3)  # mm: an outline may jump at a section or a level, so both sides of it are tried
_MOST_HOLES = 0.3  # of the section's area; more ducts and bars than this can only be a slip in a count or a unit
_ANY_WIDTH = 1e9  # mm: wide enough to hold any bar or duct


def misfits(spec: ProjectFile) -> Faults:
    """The path and message of each part that does not fit. To be asked only of a girder that breaks no other rule."""
    girder = spec.girder
    assert girder
    profiles = [tendon.profile.geometry(girder.length) for tendon in spec.tendons]
    x = _places(girder)
    for index, section in enumerate(girder.section):
        if not section.properties and abs(section.outline().bottom[0]) > _TOUCH:
            yield ("girder", "section", index), say("project.soffit")
            return
    for index, (tendon, profile) in enumerate(zip(spec.tendons, profiles, strict=True)):
        if message := _duct_misfit(girder, x, profile, diameter=tendon.duct or 0.0):
            yield ("tendons", index, "profile"), message
    yield from _bars_outside(girder, x)
    yield from _bars_off_deck(girder, x)
    yield from _too_much_steel(girder, x, spec.tendons, profiles)
    if profiles:
        yield from _tendons_reach(spec, profiles)
    yield from _parts_meet(girder, x)


def depths(girder: Girder, x: Array) -> Array:
    """The overall depth at each x, with the deck or the steel beam."""
    parts = (_envelope(girder, x), _deck_outline(girder, x), _beam_outline(girder, x))
    return np.asarray(np.max([part.top for part in parts if part], axis=0))


def _places(girder: Girder) -> Array:
    """The x at which the fit is tried: evenly along the girder, and on both sides of each given section."""
    parts = [part for part in (girder, girder.deck, girder.steel_beam) if part]
    steps = [(section.x or 0) + side for part in parts for section in part.section for side in _EITHER_SIDE]
    return np.unique(np.clip([*np.linspace(0, girder.length, _EVEN_PLACES), *steps], 0, girder.length))


def _deck_outline(girder: Girder, x: Array) -> Outline | None:
    shape = varying(girder.deck.section, girder.deck_base) if girder.deck else None
    return shape.at(x) if shape else None


def _beam_outline(girder: Girder, x: Array) -> Outline | None:
    shape = varying(girder.steel_beam.section) if girder.steel_beam else None
    return shape.at(x) if shape else None


def _envelope(girder: Girder, x: Array) -> Outline:
    """The girder's outline; or for one without a shape, its depth with any width."""
    shape, properties = varying(girder.section), girder.section[0].properties
    if shape:
        return shape.at(x)
    assert properties
    return Outline.of(np.tile([0, properties.depth or 0], (len(x), 1)), np.full((len(x), 2), _ANY_WIDTH))


def _outside(girder: Girder, x: Array, level: Array, diameter: float) -> float | None:
    """The first x at which a round bar or duct is not within the concrete."""
    outline = _envelope(girder, x)
    outside = (
        (level - diameter / 2 <= 0) | (level + diameter / 2 >= outline.top) | (outline.width_at(level) <= diameter)
    )
    return float(x[np.argmax(outside)]) if np.any(outside) else None


def _duct_misfit(girder: Girder, x: Array, profile: Profile, *, diameter: float) -> Words | None:
    """Where a duct first leaves the girder's concrete, and whether for the deck; None if it stays within."""
    along = np.unique([*profile.x, *x[profile.covers(x)]])
    levels, _ = profile.level_and_slope(along)
    outside = _outside(girder, along, levels, diameter)
    if outside is None:
        return None
    at, level = np.array([outside]), np.interp(outside, along, levels)
    if girder.deck and _envelope(girder, at).top - diameter / 2 <= level < depths(girder, at):
        return say("tendon.in_deck", x=metres(outside))
    return say("project.duct_outside", x=metres(outside))


def _along_bar(girder: Girder, rebar: Rebar, x: Array) -> Array:
    """The places, with those beyond the bar's ends moved onto its ends."""
    return np.clip(x, rebar.start or 0, girder.length if rebar.end is None else rebar.end)


def _bars_outside(girder: Girder, x: Array) -> Faults:
    for index, rebar in enumerate(girder.rebars):
        along = _along_bar(girder, rebar, x)
        outside = _outside(girder, along, np.full_like(along, rebar.y), rebar.diameter)
        if outside is not None:
            yield ("girder", "rebars", index, "y"), say("project.bar_outside", x=metres(outside))


def _bars_off_deck(girder: Girder, x: Array) -> Faults:
    if not girder.deck:
        return
    for index, rebar in enumerate(girder.deck.rebars):
        along = _along_bar(girder, rebar, x)
        deck = _deck_outline(girder, along)
        if deck and np.any(beyond := deck.width_at(np.full_like(along, rebar.y)) == 0):
            yield ("girder", "deck", "rebars", index, "y"), say("project.bar_off_deck", x=metres(along[beyond][0]))


def _too_much_steel(girder: Girder, x: Array, tendons: Sequence[Tendon], profiles: Sequence[Profile]) -> Faults:
    """Refuses ducts and bars that take up too much of the section. Each bar is counted all along the girder."""
    holes = np.zeros_like(x)
    for tendon, profile in zip(tendons, profiles, strict=True):
        ducts = tendon.count * np.pi * (tendon.duct or 0.0) ** 2 / 4
        holes[profile.covers(x)] += ducts
    for rebar in girder.rebars:
        holes += rebar.area or (rebar.count or 0) * np.pi * rebar.diameter**2 / 4
    if np.any(holes > _MOST_HOLES * _gross_area(girder, x)):
        yield ("girder", "section"), say("project.too_much_steel")


def _gross_area(girder: Girder, x: Array) -> Array | float:
    if properties := girder.section[0].properties:
        return properties.area
    area, *_ = _envelope(girder, x).moments()
    return area


def _stressed_length(profiles: Sequence[Profile]) -> tuple[float, float]:
    """The x of the first anchor, and the x up to which tendons run on from there without a gap."""
    extents = sorted((profile.x[0], profile.x[-1]) for profile in profiles)
    first = reached = min(start for start, _ in extents)
    for start, end in extents:
        if start <= reached:
            reached = max(reached, end)
    return first, reached


def _tendons_reach(spec: ProjectFile, profiles: Sequence[Profile]) -> Faults:
    """Tendons must run from the first bearing to the last, and past each station that is not on a cantilever."""
    girder = spec.girder
    assert girder
    left, *_, right = girder.bearings
    start, end = _stressed_length(profiles)
    if start > left + _TOUCH or end < right - _TOUCH:
        yield ("tendons",), say("project.unstressed_length", x=metres(left if start > left else end))
        return
    has_left_cantilever, has_right_cantilever = np.array(girder.overhangs) > depths(girder, np.array([left, right]))
    if has_left_cantilever:
        start = 0.0
    if has_right_cantilever:
        end = girder.length
    for name, x in (spec.stations or {}).items():
        if not start - _TOUCH <= x <= end + _TOUCH:
            yield ("stations", name), say("project.off_tendons")


def _parts_meet(girder: Girder, x: Array) -> Faults:
    """The deck must lie on the girder; or, where there is a steel beam, the beam must join the two."""
    concrete, deck, beam = _envelope(girder, x), _deck_outline(girder, x), _beam_outline(girder, x)
    if beam:
        yield from _beam_meets(beam, casing=concrete, deck=deck)
    elif deck and np.any(abs(deck.bottom - concrete.top) >= SAME_LENGTH):
        yield ("girder", "deck", "section"), say("project.deck_on_girder", top=f"{concrete.top[0]:g}")


def _beam_meets(beam: Outline, *, casing: Outline, deck: Outline | None) -> Faults:
    """A steel beam must rise out of its casing, end at or in the deck, and be no wider than either."""
    if np.any((beam.bottom < 0) | (beam.bottom >= casing.top) | (beam.top <= casing.top)):
        yield ("girder", "steel_beam", "section"), say("project.beam_in_casing")
    elif deck and np.any((deck.bottom > beam.top + SAME_LENGTH) | (deck.top < beam.top) | (deck.bottom < casing.top)):
        yield ("girder", "deck", "section"), say("project.deck_on_beam")
    elif _sticks_out(beam, casing) or (deck and _sticks_out(beam, deck)):
        yield ("girder", "steel_beam", "section"), say("project.beam_too_wide")


def _sticks_out(beam: Outline, concrete: Outline) -> bool:
    """Whether the beam is wider than the concrete, at any level that the concrete has."""
    for corner in np.hstack([beam.levels, concrete.levels]).T:
        for side in _EITHER_SIDE:
            width = concrete.width_at(corner + side)
            if np.any((beam.width_at(corner + side) > width + SAME_LENGTH) & (width > 0)):
                return True
    return False
