"""Whether the parts of a girder fit together: steel within concrete, and the deck on the girder."""

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.project.rounding import SAME_LENGTH
from checker.project.rules import Faults, metres
from checker.project.section import varying
from checker.wording import say

_TOUCH = 1e-6


def misfits(spec: ProjectFile) -> Faults:
    """To be asked only of a girder that breaks no other rule."""
    girder = spec.girder
    assert girder
    profiles = [tendon.profile.geometry(girder.length) for tendon in spec.tendons]
    parts = [part for part in (girder, girder.deck, girder.steel_beam) if part]
    steps = [(section.x or 0) + side for part in parts for section in part.section for side in (-1e-3, 1e-3)]
    x = np.unique(np.clip([*np.linspace(0, girder.length, 201), *steps], 0, girder.length))
    for index, section in enumerate(girder.section):
        if not section.properties and abs(section.outline().bottom[0]) > _TOUCH:
            yield ("girder", "section", index), say("project.soffit")
            return

    holes = np.zeros_like(x)
    for index, (tendon, profile) in enumerate(zip(spec.tendons, profiles, strict=True)):
        along = np.unique([*profile.x, *x[profile.covers(x)]])
        levels = profile.level_and_slope(along)[0]
        if (outside := _outside(girder, along, levels, tendon.duct or 0.0)) is not None:
            at, level = np.array([outside]), np.interp(outside, along, levels)
            in_deck = girder.deck and _envelope(girder, at).top - (tendon.duct or 0.0) / 2 <= level < depths(girder, at)
            message = say("tendon.in_deck" if in_deck else "project.duct_outside", x=metres(outside))
            yield ("tendons", index, "profile"), message
        holes += tendon.count * np.pi * (tendon.duct or 0.0) ** 2 / 4 * profile.covers(x)
    for index, rebar in enumerate(girder.rebars):
        along = np.clip(x, rebar.start or 0, girder.length if rebar.end is None else rebar.end)
        if (outside := _outside(girder, along, np.full_like(along, rebar.y), rebar.diameter)) is not None:
            yield ("girder", "rebars", index, "y"), say("project.bar_outside", x=metres(outside))
        holes += rebar.area or (rebar.count or 0) * np.pi * rebar.diameter**2 / 4
    deck = varying(girder.deck.section, girder.deck_base) if girder.deck else None
    for index, rebar in enumerate(girder.deck.rebars if girder.deck else ()):
        along = np.clip(x, rebar.start or 0, girder.length if rebar.end is None else rebar.end)
        if deck and np.any(beyond := deck.at(along).width_at(np.full_like(along, rebar.y)) == 0):
            yield ("girder", "deck", "rebars", index, "y"), say("project.bar_off_deck", x=metres(along[beyond][0]))
    properties = girder.section[0].properties
    if np.any(holes > 0.3 * (properties.area if properties else _envelope(girder, x).moments()[0])):
        yield ("girder", "section"), say("project.too_much_steel")
    if profiles:
        yield from _tendons_reach(spec, [(profile.x[0], profile.x[-1]) for profile in profiles])
    yield from _parts_meet(girder, x)


def depths(girder: Girder, x: Array) -> Array:
    """The overall depth, with the deck or the steel beam."""
    parts = [varying(girder.deck.section, girder.deck_base) if girder.deck else None]
    parts.append(varying(girder.steel_beam.section) if girder.steel_beam else None)
    return np.asarray(np.max([_envelope(girder, x).top, *(part.at(x).top for part in parts if part)], axis=0))


def _envelope(girder: Girder, x: Array) -> Outline:
    """The girder's outline; or for one without a shape, its depth with any width."""
    shape, properties = varying(girder.section), girder.section[0].properties
    if shape:
        return shape.at(x)
    assert properties
    return Outline.of(np.tile([0, properties.depth or 0], (len(x), 1)), np.full((len(x), 2), 1e9))


def _outside(girder: Girder, x: Array, level: Array, diameter: float) -> float | None:
    """The first x at which a round bar or duct is not within the concrete."""
    outline = _envelope(girder, x)
    outside = (
        (level - diameter / 2 <= 0) | (level + diameter / 2 >= outline.top) | (outline.width_at(level) <= diameter)
    )
    return float(x[np.argmax(outside)]) if np.any(outside) else None


def _tendons_reach(spec: ProjectFile, extents: list[tuple[float, float]]) -> Faults:
    assert spec.girder
    left, *_, right = spec.girder.bearings
    first = reached = min(start for start, _ in extents)
    for start, end in sorted(extents):
        reached = max(reached, end) if start <= reached else reached
    if first > left + _TOUCH or reached < right - _TOUCH:
        yield ("tendons",), say("project.unstressed_length", x=metres(left if first > left else reached))
        return
    cantilevers = np.array(spec.girder.overhangs) > depths(spec.girder, np.array([left, right]))
    first, reached = np.where(cantilevers, (0, spec.girder.length), (first, reached))
    for name, x in (spec.stations or {}).items():
        if not first - _TOUCH <= x <= reached + _TOUCH:
            yield ("stations", name), say("project.off_tendons")


def _parts_meet(girder: Girder, x: Array) -> Faults:
    concrete = _envelope(girder, x)
    deck_shape = varying(girder.deck.section, girder.deck_base) if girder.deck else None
    beam_shape = varying(girder.steel_beam.section) if girder.steel_beam else None
    deck = deck_shape.at(x) if deck_shape else None
    if beam_shape is None:
        if deck and np.any(abs(deck.bottom - concrete.top) >= SAME_LENGTH):
            yield ("girder", "deck", "section"), say("project.deck_on_girder", top=f"{concrete.top[0]:g}")
        return
    beam = beam_shape.at(x)
    if np.any((beam.bottom < 0) | (beam.bottom >= concrete.top) | (beam.top <= concrete.top)):
        yield ("girder", "steel_beam", "section"), say("project.beam_in_casing")
    elif deck and np.any((deck.bottom > beam.top + SAME_LENGTH) | (deck.top < beam.top) | (deck.bottom < concrete.top)):
        yield ("girder", "deck", "section"), say("project.deck_on_beam")
    else:
        for part in (concrete, deck) if deck else (concrete,):
            for level in np.hstack([beam.levels, part.levels]).T[:, None] + np.array([-1e-3, 1e-3])[:, None]:
                if any(
                    np.any((beam.width_at(y) > part.width_at(y) + SAME_LENGTH) & (part.width_at(y) > 0)) for y in level
                ):
                    yield ("girder", "steel_beam", "section"), say("project.beam_too_wide")
                    return
