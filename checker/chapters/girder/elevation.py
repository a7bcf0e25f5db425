"""The girder's elevation, drawn as a drawing: outline, cross beams, tendons, bearings, stations and dimensions."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.common.stations import station_name
from checker.checks.girder.analysis import Analysis
from checker.mechanics.numerics import Array
from checker.mechanics.outline import VaryingOutline
from checker.mechanics.profile import Profile
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape
from checker.wording import Symbol, Words, as_words, join, say

_CROSS_BEAM = re.compile(r"cross.?beam|diaphragm|横桁|隔壁", re.IGNORECASE)
_CHARACTERS = 95  # of small text that fit along the girder
_LINES = 7  # of small text that fit in its depth


def elevation(writer: Writer[Analysis]) -> Plot:
    """The drawing, whose lengths are in mm."""
    girder, spec = writer.girder, writer.girder.spec
    x = corners_along(spec)
    bottom, top_edge = _edges(writer, girder.concrete.shape, x)
    shapes = [_outline(x, *_edges(writer, girder.beam.shape, x), fill="shade")] if girder.beam else []
    shapes.append(_outline(x, bottom, top_edge, fill="concrete"))
    if girder.deck:
        shapes.append(_outline(x, *_edges(writer, girder.deck.shape, x), fill="deck"))
    top = max(float(shape.corners[:, 1].max()) for shape in shapes)
    items: list[Item] = [*shapes, *_cross_beams(writer, x, top_edge), *_tendons(writer, top), *_stations(writer, top)]
    jacks: list[float] = []
    if girder.beam:
        inset, supports = float(girder.beam.distance), writer.structure.supports
        jacks = [supports[0] + inset, supports[-1] - inset]
        items += [Arrow((place, 1.45 * top), (place, top), Symbol(girder.beam.force.symbol)) for place in jacks]
        items.append(Label(0.02 * spec.length, top / 2, say("girder.beam"), "right"))
    return Plot([*items, *_dimensions(writer, top, jacks)])


def corners_along(spec: Girder) -> Array:
    """The ends, and each x at which a section is given, with one just before it in case the outline steps there."""
    sections = [section for part in (spec, spec.deck, spec.steel_beam) if part for section in part.section]
    return np.unique([0, spec.length, *(each.x + offset for each in sections if each.x for offset in (-1e-3, 0))])


def _edges(writer: Writer[Analysis], shape: VaryingOutline | None, x: Array) -> tuple[Array, Array]:
    """The levels of a part's bottom and top. A girder without a shape has only its depth."""
    if shape is None:
        return 0 * x, 0 * x + writer.member.sections.depth.number[0]
    outline = shape.at(x)
    return outline.bottom, outline.top


def _outline(x: Array, bottom: Array, top: Array, *, fill: Literal["concrete", "deck", "shade"]) -> Shape:
    return Shape(np.column_stack([[*x, *x[::-1]], [*bottom, *top[::-1]]]), fill)


def _cross_beams(writer: Writer[Analysis], x: Array, top_edge: Array) -> Iterator[Item]:
    """Each is drawn up to the girder's top edge. Each name comes once, at the beam that is nearest the middle."""
    length, labels = writer.girder.spec.length, list[Label]()
    half = length / 250
    for place, name in _cross_beam_places(writer.run.spec):
        left, right, top = place - half, place + half, float(np.interp(place, x, top_edge))
        yield Shape([(left, 0.2 * top), (right, 0.2 * top), (right, top), (left, top)], "deck")
        if name:
            labels.append(Label(right, 0.8 * top, name, "right"))
    yield from {each.text.both(): each for each in sorted(labels, key=lambda each: -abs(each.x - length / 2))}.values()


def _cross_beam_places(spec: ProjectFile) -> list[tuple[float, Words | None]]:
    """The x and name of each cross beam. A single girder knows them only as point loads, by their names."""
    if spec.bridge and spec.girder:
        return [(beam.x, None) for beam in spec.bridge.cross_beams_along(spec.girder)]
    beams = [load for load in spec.loads if _CROSS_BEAM.search(f"{load.id} {load.name.both() if load.name else ''}")]
    return [(x, load.name or as_words(load.id)) for load in beams for x in load.positions]


class _Start(NamedTuple):
    """The left end of some tendons that share a label."""

    x: float
    level: float
    names: list[str]


def _tendons(writer: Writer[Analysis], top: float) -> Iterator[Item]:
    """Each is named at its left end. Those that start together share a label."""
    starts: list[_Start] = []
    reach, line_height = 0.06 * writer.girder.spec.length, top / _LINES
    states = [tendon.state for tendon in writer.girder.tendons]
    for state in sorted(states, key=lambda state: -_levels(state.profile)[0]):
        along, levels = state.profile.x, _levels(state.profile)
        yield Line(along, levels, number=0)
        x, level = float(along[0]), float(levels[0])
        near = next((start for start in starts if abs(start.x - x) < reach and start.level - level < line_height), None)
        if near:
            near.names.append(state.spec.id)
        else:
            starts.append(_Start(x=x, level=level, names=[state.spec.id]))
    for x, level, names in starts:
        text = join(names) if len(names) < 3 else as_words(f"{names[0]} … {names[-1]}")
        yield Label(x, min(level, top * (1 - 1 / _LINES)), text, "left")  # clear of the top edge


def _levels(profile: Profile) -> Array:
    levels, _ = profile.level_and_slope(profile.x)
    return levels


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
    if len(links) > 2:
        yield from _chain(links, chain)
    yield Dimension((0, whole), (length, whole), f"{length:.0f}")
    yield Dimension((1.06 * length, 0), (1.06 * length, top), f"{top:.0f}")


def _chain(links: Array, level: float) -> Iterator[Item]:
    """A link that is too short for its text has none, unless it is at an end, where the text stands outside."""
    length = links[-1]
    for left, right in pairwise(links):
        text, fits = f"{right - left:.0f}", right - left > 6 * length / _CHARACTERS
        yield Dimension((left, level), (right, level), text if fits else "")
        if not fits and left == 0:
            yield Label(0, level, as_words(text), "left")
        elif not fits and right == length:
            yield Label(length, level, as_words(text), "right")
