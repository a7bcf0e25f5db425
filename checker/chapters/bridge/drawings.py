"""The bridge's cross-section with its loads, and its plan. Both are in mm, and come with their heights in the book."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import SharedLoad, Traffic, is_off_axis
from checker.mechanics.numerics import Array
from checker.project.fit import depths
from checker.project.load import Load
from checker.project.rules import metres
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Points, Shape
from checker.wording import SPACE, Symbol, Words, as_words, join, say

_PAGE = 150.0  # mm: about the width of a drawing in the book
_TIER = 11.0  # mm of the page, for a load with its label
_LETTER = 1.35  # mm of the page
_MOST_NAMED = 20
_MOST_POSITIONS = 3  # of a point load, in its label

Drawing = tuple[Callable[[], list[Plot]], float]


def _box(left: float, right: float, bottom: float, top: float) -> list[tuple[float, float]]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _top(layout: Layout) -> float:
    """The depth of the deepest girder, at the middle of the longest span."""
    middle = layout.structure.middles[[layout.structure.main]]
    return max(float(depths(girder.data.spec, middle)[0]) for girder in layout.girders)


def _label(load: SharedLoad) -> Words:
    if isinstance(load, Traffic):
        return load.label
    return join([load.label, load.size.quoted(), *_along(load.load)], SPACE)


def _along(load: Load) -> list[Words]:
    """Says where a load stands along the bridge, unless that is everywhere."""
    if len(load.positions) > _MOST_POSITIONS:
        return [say("deck_loads.at_many", count=len(load.positions))]
    if load.positions:
        return [say("deck_loads.at", x=join(map(metres, load.positions)))]
    start, end = load.ends
    if start is None:
        return [] if end is None else [say("deck_loads.up_to", end=metres(end))]
    if end is None:
        return [say("deck_loads.from_on", start=metres(start))]
    return [say("deck_loads.between", start=metres(start), end=metres(end))]


def _tiers(loads: list[SharedLoad], scale: float) -> list[int]:
    """Each takes the lowest tier in which it is clear of the others, and its label of theirs. Live loads go on top."""
    taken: list[tuple[int, bool, Array]] = []
    for load in loads:
        z, live = np.array([float(value) for value in load.across]), load.load.category == "live"
        half = _LETTER * scale * (len(_label(load).plain("en")) + 2) / 2
        label = z.mean() + np.array([-half, half])
        extents = np.array([z if len(z) > 1 else label, label])
        tier = max((other + 1 for other, lives, _ in taken if live and not lives), default=0)
        while any(
            tier == other and np.any((extents[:, 0] < theirs[:, 1] - 1) & (extents[:, 1] > theirs[:, 0] + 1))
            for other, _, theirs in taken
        ):
            tier += 1
        taken.append((tier, live, extents))
    return [tier for tier, _, _ in taken]


def cross_section(bridge: BridgeView) -> Drawing:
    layout = bridge.layout
    loads = [load for load in bridge.loads if load.across and not is_off_axis(load)]
    loads.sort(key=lambda load: (load.load.category == "live", len(load.across) == 1))
    extent = [*layout.reaches.ravel(), *(float(z) for load in loads for z in load.across)]
    scale, top = 1.25 * np.ptp(extent) / _PAGE, _top(layout)
    tiers = _tiers(loads, scale)

    def plots() -> list[Plot]:
        items = [*_girders(layout, scale), *_dimensions(layout, scale)]
        for load, tier in zip(loads, tiers, strict=True):
            z, low = [float(value) for value in load.across], top + (1.5 + _TIER * tier) * scale
            if len(z) == 1:
                items.append(Arrow((z[0], low + 4.5 * scale), (z[0], low), _label(load)))
                if tier:
                    items.append(Line([z[0], z[0]], [top, low], style="centre"))
            else:
                for left, right in load.stretches if isinstance(load, Traffic) else [(z[0], z[1])]:
                    box = _box(left, right, low, low + 3 * scale)
                    items.append(Shape(box, "shade" if load.load.category == "live" else "deck"))
                items.append(Label((z[0] + z[1]) / 2, low + 3 * scale, _label(load)))
        items.append(Line([0, 0], [top, top + _TIER * (max(tiers, default=-1) + 1) * scale], style="unseen"))
        return [Plot(items, to_scale=True)]

    return plots, min(top / scale + _TIER * (max(tiers, default=-1) + 1) + 32, 170)


def _girders(layout: Layout, scale: float) -> Iterator[Item]:
    """Draws each girder's section at the middle of the longest span."""
    raised = np.array([0, _top(layout)])
    for index, (girder, cut) in enumerate(zip(layout.girders, layout.cut.girders, strict=True)):
        z = cut.z
        if not cut.girder:
            yield Shape(_box(z - 100, z + 100, 0, _top(layout)))
        yield from (Shape(ring + raised, "deck") for ring in (*cut.infill, *cut.deck[:1]))
        yield from (Shape(ring + raised, "concrete") for ring in cut.girder[:1])
        yield from (Shape(void + raised, "void") for void in (*cut.girder[1:], *cut.deck[1:]))
        if len(layout.z) <= _MOST_NAMED or index in (0, len(layout.z) - 1):
            is_hollow = len(cut.girder) > 1  # a dimension's line may then pass here
            yield Label(z, -2.5 * scale, girder.label, "right") if is_hollow else Label(z, 0, girder.label, "below")


def _chain(points: Array, level: float, scale: float) -> Iterator[Item]:
    """Equal steps that are too short to take their figures share one."""
    steps = np.diff(points)
    if len(steps) > 1 and np.ptp(steps) < 0.01 and steps[0] < 8 * scale:
        yield Dimension((points[0], level), (points[-1], level), f"{len(steps)} × {steps[0]:.0f} = {steps.sum():.0f}")
        return
    for left, right in pairwise(points):
        yield Dimension((left, level), (right, level), f"{right - left:.0f}" if right - left > 4.5 * scale else "")


def _dimensions(layout: Layout, scale: float) -> Iterator[Item]:
    left, right, level = layout.reaches[0, 0], layout.reaches[-1, 1], -10 * scale
    for points in (np.array([left, layout.z[0]]), layout.z, np.array([layout.z[-1], right])):
        yield from _chain(points, level, scale)
    if roadway := layout.spec.roadway:
        low = level - 6 * scale
        yield Dimension((roadway.left, low), (roadway.right, low), f"{roadway.right - roadway.left:.0f}")
        yield Label((roadway.left + roadway.right) / 2, low, say("bridge.roadway"), "below")
    low = level - 16 * scale
    yield from (Line([0, 0], [low - scale, low + scale], style="thin"), Arrow((0, low), (10 * scale, low)))
    yield from (Label(0, low, as_words("0"), "left"), Label(10 * scale, low, Symbol("z"), "right"))


def plan(bridge: BridgeView) -> Drawing:
    layout, structure = bridge.layout, bridge.layout.structure
    lean = float(1 / np.tan(layout.angle)) if layout.is_skew else 0.0
    left, right = layout.reaches[0, 0], layout.reaches[-1, 1]
    scale = max(1.15 * (structure.length + abs(lean) * (right - left)) / _PAGE, (right - left) / 100)

    def plots() -> list[Plot]:
        z, ends = layout.z, np.array([0, structure.length])
        corners = [(x + lean * side, side) for x, side in _box(0, structure.length, left, right)]
        items: list[Item] = [Shape(corners, "void")]
        for side in (layout.spec.roadway.left, layout.spec.roadway.right) if layout.spec.roadway else ():
            items.append(Line(ends + lean * side, [side, side], say("bridge.kerb"), "centre"))
        for number, beam in enumerate(layout.cross_beams, start=1):
            items.append(Line(beam.x + lean * z[[0, -1]], z[[0, -1]], say("bridge.cross_beams"), number=1))
            if len(layout.cross_beams) <= _MOST_NAMED:
                items.append(Label(beam.x + lean * left, left, as_words(number)))
        named = np.diff(z).min() > 2.6 * scale
        for index, (girder, side) in enumerate(zip(layout.girders, z, strict=True)):
            items.append(Line(ends + lean * side, [side, side], say("bridge.girders"), "heavy"))
            if named or index in (0, len(z) - 1):
                items.append(Label(lean * side - scale, side, girder.label, "left"))
        bearings = structure.supports[:, None] + lean * z
        items.append(Points(bearings.ravel(), np.tile(z, len(bearings)), say("girder.bearing")))
        chained = np.unique([*structure.supports, *(beam.x for beam in layout.cross_beams)])
        items += _chain(chained + lean * z[-1], right + 6 * scale, scale)
        items += _chain(structure.supports + lean * z[-1], right + 12 * scale, scale)
        items.append(Line([0, 0], [left - 4 * scale, right + 13 * scale], style="unseen"))
        return [Plot(items, to_scale=True, downward=True)]

    return plots, (right - left) / scale + 22
