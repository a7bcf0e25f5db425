"""The girder's elevation, drawn as a drawing: outline, cross beams, tendons, bearings, stations and dimensions."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.common.stations import station_name
from checker.checks.girder.analysis import Analysis
from checker.mechanics.numerics import Array
from checker.mechanics.outline import VaryingOutline
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape
from checker.wording import Symbol, as_words, join, say

_CROSS_BEAM = re.compile(r"cross.?beam|diaphragm|横桁|隔壁", re.IGNORECASE)
_CHARACTERS = 95  # of small text that fit along the girder
_LINES = 7  # of small text that fit in its depth


def elevation(writer: Writer[Analysis]) -> Plot:
    """In mm."""
    girder, spec = writer.girder, writer.girder.spec
    sections = [section for part in (spec, spec.deck, spec.steel_beam) if part for section in part.section]
    x = np.unique([0, spec.length, *(s.x + d for s in sections if s.x for d in (-1e-3, 0))])

    def band(shape: VaryingOutline | None) -> Array:
        outline = shape.at(x) if shape else None
        low, high = (
            (outline.bottom, outline.top) if outline else (0 * x, 0 * x + writer.member.sections.depth.number[0])
        )
        return np.column_stack([[*x, *x[::-1]], [*low, *high[::-1]]])

    shapes = [Shape(band(girder.beam.shape), "shade")] if girder.beam else []
    shapes += [Shape(band(girder.concrete.shape)), *([Shape(band(girder.deck.shape), "deck")] if girder.deck else [])]
    top = max(float(shape.corners[:, 1].max()) for shape in shapes)
    own = shapes[bool(girder.beam)].corners[len(x) :][::-1]
    items: list[Item] = [*shapes, *_cross_beams(writer, own), *_tendons(writer, top), *_stations(writer, top)]
    jacks: list[float] = []
    if girder.beam:
        inset, supports = float(girder.beam.distance), writer.structure.supports
        jacks = [supports[0] + inset, supports[-1] - inset]
        items += [Arrow((place, 1.45 * top), (place, top), Symbol(girder.beam.force.symbol)) for place in jacks]
        items.append(Label(0.02 * spec.length, top / 2, say("girder.beam"), "right"))
    return Plot([*items, *_dimensions(writer, top, jacks)])


def _cross_beams(writer: Writer[Analysis], top_edge: Array) -> Iterator[Item]:
    """A single girder knows them only as point loads, by their names. Each name comes once, nearest the middle."""
    length, labels = writer.girder.spec.length, list[Label]()
    half = length / 250
    if bridge := writer.run.spec.bridge:
        for x in (beam.x for beam in bridge.cross_beams):
            top = float(np.interp(x, *top_edge.T))
            yield Shape([(x - half, 0.2 * top), (x + half, 0.2 * top), (x + half, top), (x - half, top)], "deck")
        return
    for load in writer.run.spec.loads:
        is_beam = _CROSS_BEAM.search(f"{load.id} {load.name.both() if load.name else ''}")
        for x in (load.point.x or ()) if load.point and is_beam else ():
            top = float(np.interp(x, *top_edge.T))
            yield Shape([(x - half, 0.2 * top), (x + half, 0.2 * top), (x + half, top), (x - half, top)], "deck")
            labels.append(Label(x + half, 0.8 * top, load.name or as_words(load.id), "right"))
    yield from {each.text.both(): each for each in sorted(labels, key=lambda each: -abs(each.x - length / 2))}.values()


def _tendons(writer: Writer[Analysis], top: float) -> Iterator[Item]:
    """Each is named at its left end. Those that start together share a label."""
    ends: list[tuple[float, float, list[str]]] = []
    states = [tendon.state for tendon in writer.girder.tendons]
    lines = [(state.spec.id, state.profile.x, state.profile.level_and_slope(state.profile.x)[0]) for state in states]
    for name, along, levels in sorted(lines, key=lambda line: -line[2][0]):
        yield Line(along, levels, number=0)
        x, y = float(along[0]), float(levels[0])
        near = [end for end in ends if abs(end[0] - x) < 0.06 * writer.girder.spec.length and end[1] - y < top / _LINES]
        if near:
            near[0][2].append(name)
        else:
            ends.append((x, y, [name]))
    for x, y, ids in ends:
        level = min(y, top * (1 - 1 / _LINES))  # clear of the top edge
        yield Label(x, level, join(ids) if len(ids) < 3 else as_words(f"{ids[0]} … {ids[-1]}"), "left")


def _stations(writer: Writer[Analysis], top: float) -> Iterator[Item]:
    """Names take two tiers. One that fits in neither is left to the tables."""
    spec, taken = writer.girder.spec, [-np.inf, -np.inf]
    for place in sorted((place for place in writer.places.named if place.is_station), key=lambda place: place.x):
        name = station_name(place.name, place.x, spec)
        half = (len(name.plain("en")) + 2) * spec.length / _CHARACTERS / 2
        tier = next((tier for tier, end in enumerate(taken) if place.x - half > end), None)
        height = (1.08 + 0.36 * (tier or 0)) * top
        yield Line([place.x] * 2, [-0.05 * top, height], style="centre")
        if tier is not None:
            taken[tier] = place.x + half
            yield Label(place.x, height, name)


def _dimensions(writer: Writer[Analysis], top: float, jacks: list[float]) -> Iterator[Item]:
    """A chain through the supports and the `jacks`, and under it the whole length if that says more."""
    length, supports = writer.girder.spec.length, writer.structure.supports
    links = np.unique(np.round([0, *supports, *jacks, length], 3))
    half, chain = length / 130, -0.42 * top
    whole = -0.68 * top if len(links) > 2 else chain
    for x in jacks:
        yield Line([x, x], [-0.05 * top, chain], style="thin")
    for x in supports:
        yield Shape([(x, 0), (x + half, -0.13 * top), (x - half, -0.13 * top)], "void")
        yield Line([x, x], [-0.16 * top, chain], style="thin")
    for x in (0, length):
        yield Line([x, x], [-0.16 * top, whole], style="thin")
    for left, right in pairwise(links) if len(links) > 2 else ():
        text, fits = f"{right - left:.0f}", right - left > 6 * length / _CHARACTERS
        yield Dimension((left, chain), (right, chain), text * int(fits))
        if not fits and (left == 0 or right == links[-1]):
            yield Label(0 if left == 0 else length, chain, as_words(text), "left" if left == 0 else "right")
    yield Dimension((0, whole), (length, whole), f"{length:.0f}")
    yield Dimension((1.06 * length, 0), (1.06 * length, top), f"{top:.0f}")
