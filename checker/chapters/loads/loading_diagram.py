"""The loading diagram: the girder, and over it a strip for each load. Lengths are in mm, and heights in strips."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.actions.effects import Effect, LiveEffect, Weight
from checker.checks.actions.forces import MARKS
from checker.checks.actions.moving import Axle, LaneLoad, Moving, Placing
from checker.checks.girder.analysis import Analysis
from checker.checks.structure.layout import Structure
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape
from checker.sheet.value import Value
from checker.wording import Symbol, Text, Words, as_words, join, say

_MOST_NAMED = 3  # loads beside one strip
_MOST_ARROWS = 40
_THICK = 0.55  # of a strip, as a share of its row


class _Strip(NamedTuple):
    """Loads of one category that would be drawn alike."""

    effects: list[Effect]
    is_p1: bool = False  # a lane load has one strip for p2, and over it one for p1

    @property
    def first(self) -> Effect:
        return self.effects[0]


def moves_of(effect: Effect) -> Moving | None:
    return effect.moves if isinstance(effect, LiveEffect) else None


def spread_intensities(lane: LaneLoad) -> list[Value]:
    """The p2 of each set of spans, or the one that they all have."""
    each = [stretch.p2 for stretch in lane.stretches]
    return each if len({p2.printed() for p2 in each}) > 1 else [each[0].renamed("p_2")]


def write_diagram(writer: Writer[Analysis], chapter: Chapter) -> None:
    """A load that is given as section forces cannot be drawn, and the caption says so."""
    effects = writer.member.forces.effects
    drawn = [effect for effect in effects if effect.size or moves_of(effect)]
    remarks = [say("load.diagram_unit")]
    if any(map(moves_of, drawn)):
        remarks.append(say("load.diagram_live", place=writer.label(writer.at)))
    if len(drawn) < len(effects):
        remarks.append(say("load.diagram_partial"))
    caption = say("sheet.title", name=say("load.diagram"), context=join(remarks, Text("。", "; ")))
    strips = [strip for category in MARKS for strip in _strips(drawn, category)]
    chapter.figure(caption, lambda: [_diagram(writer, strips)], height=9 + 6.4 * len(strips))


def _strips(effects: Sequence[Effect], category: str) -> Iterator[_Strip]:
    """The even loads of a category share a strip, and so do its point loads."""
    alike: dict[str | int, list[Effect]] = {}
    for index, effect in enumerate(effects):
        if effect.category == category:
            alike.setdefault("even" if effect.is_even else "points" if effect.points else index, []).append(effect)
    for group in alike.values():
        yield _Strip(group)
        if isinstance(moves_of(group[0]), LaneLoad):
            yield _Strip(group, is_p1=True)


def _diagram(writer: Writer[Analysis], strips: Sequence[_Strip]) -> Plot:
    """The strips run from the girder upward. A centre line marks the place that is worked."""
    length, items, category = writer.structure.length, _girder_items(writer.structure), None
    for row, strip in enumerate(strips):
        level = row + 0.55
        items += _strip_items(writer, strip, level)
        items.append(Label(length * 1.01, level + _THICK / 2, _name(strip, writer.at), "right"))
        if strip.first.category != category:
            category = strip.first.category
            items.append(Label(-length / 100, level + _THICK / 2, say(f"load.category_{category}"), "left"))
    x = writer.places.x[writer.at]
    items.append(Line([x, x], [-0.4, len(strips) + 0.5], style="centre"))
    items.append(Line([-0.16 * length, 1.2 * length], [-1.2, len(strips) + 0.4], style="unseen"))
    return Plot(items)


def _girder_items(structure: Structure) -> list[Item]:
    length = structure.length
    return [
        Shape([(0, 0), (length, 0), (length, 0.3), (0, 0.3)]),
        *(Shape([(x, 0), (x - length / 90, -0.4), (x + length / 90, -0.4)], "void") for x in structure.supports),
        *(Dimension((a, -1.1), (b, -1.1), f"{b - a:.0f}") for a, b in pairwise(structure.supports)),
    ]


def _name(strip: _Strip, at: int) -> Words:
    """The symbol and size of a single load; of several, only their symbols."""
    sizes = [effect.size.at(at) for effect in strip.effects if effect.size]
    if isinstance(lane := moves_of(strip.first), LaneLoad):
        sizes = [lane.p1["moment"]] if strip.is_p1 else spread_intensities(lane)
    if len(sizes) == 1 and not strip.first.varies:
        return join([Symbol(sizes[0].symbol), sizes[0].quoted().replace("-", "−")], as_words(" = "))
    symbols = [Symbol(size.symbol) for size in sizes[:_MOST_NAMED]]
    return join([*symbols, "…"] if len(sizes) > _MOST_NAMED else symbols, as_words(", "))


def _strip_items(writer: Writer[Analysis], strip: _Strip, level: float) -> list[Item]:
    effect, length, top = strip.first, writer.structure.length, level + _THICK
    if effect.points:
        return _arrows([point for each in strip.effects for point in each.points], length, level)
    if isinstance(moves_of(effect), Axle):
        x, _ = _band(writer, effect)
        return _arrows([(x, 1.0)], length, level)
    if effect.weight and effect.varies:
        return [_varying_shape(effect.weight, length, level)]
    reaches = [_band(writer, effect)] if strip.is_p1 else _reaches(writer, effect)
    return [Shape([(a, level), (b, level), (b, top), (a, top)], "shade") for a, b in reaches]


def _arrows(points: Sequence[tuple[float, float]], length: float, level: float) -> list[Item]:
    """An arrow for the x and force of each point. That of a negative force points upward."""
    items: list[Item] = [Line([0, length], [level, level], style="thin")]
    for x, force in points[:_MOST_ARROWS]:
        upper, lower = (x, level + _THICK + 0.2), (x, level)
        items.append(Arrow(lower, upper) if force < 0 else Arrow(upper, lower))
    return items


def _varying_shape(weight: Weight, length: float, level: float) -> Shape:
    x = np.unique(np.clip([*np.linspace(0, length, 61), *(weight.breaks - 1), *(weight.breaks + 1)], 0, length))
    heights = level + 1.4 * _THICK * weight.intensity(x) / weight.intensity(x).max()
    return Shape([(0, level), *zip(x, heights, strict=True), (length, level)], "shade")


def _for_greatest_moment(effect: Effect) -> Placing | None:
    """How a load stands on the influence lines. None if closed formulas place it, or if it does not move."""
    return effect.placings.get("moment") if isinstance(effect, LiveEffect) else None


def _band(writer: Writer[Analysis], effect: Effect) -> tuple[float, float]:
    """Where p1, or an axle, starts and ends for the greatest moment at the place that is worked."""
    at, (left, right), moves = writer.at, writer.structure.loaded, moves_of(effect)
    if (placing := _for_greatest_moment(effect)) and placing.heavy:
        starts, ends = placing.heavy
        return max(float(starts[at]), left), min(float(ends[at]), right)
    band, x = min(float(moves.length), right - left) if isinstance(moves, LaneLoad) else 0.0, writer.places.x[at]
    start = x - band * (x - left) / (right - left)  # the place divides the band as it divides the span
    return start, start + band


def _reaches(writer: Writer[Analysis], effect: Effect) -> list[tuple[float, float]]:
    """The stretches that a spread load covers; a live one, for the greatest moment at the place that is worked."""
    structure, load = writer.structure, effect.load
    start, end = structure.loaded if moves_of(effect) else (0.0, structure.length)
    if load:
        start, end = max(start, load.start or 0), min(end, np.inf if load.end is None else load.end)
    placing = _for_greatest_moment(effect)
    if placing is None:
        return [(start, end)]
    x, ordinates = placing.lines.nodes[writer.at], placing.lines.ordinates[writer.at]
    is_adverse = ordinates[:-1] + ordinates[1:] > 0  # between each node and the next
    edges = np.flatnonzero(np.diff(np.pad(is_adverse, 1))).reshape(-1, 2)
    return [(max(a, start), min(b, end)) for a, b in x[edges] if min(b, end) > max(a, start)]
