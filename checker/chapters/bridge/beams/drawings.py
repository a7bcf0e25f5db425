"""A cross beam in elevation, with its tendons and the live load on it, and in section. Both are in mm."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from checker.chapters.bridge.beams.view import BeamView
from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.design import BeamDesign
from checker.checks.bridge.loads import Traffic
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Arrow, Circle, Dimension, Item, Label, Line, Plot, Shape, box
from checker.wording import as_words, say

_PAGE = 150.0  # mm: about the width of a drawing in the book
_SECTION_HEIGHT = 38.0  # mm of the page
_LEAST_FIGURED = 7.0  # mm of the page: a shorter dimension has no room for its figure


def draw(chapter: Chapter, view: BeamView) -> None:
    design, (at, sign) = view.design, view.leading
    scale = 1.15 * design.shape.cut.reach.width / _PAGE
    key = "cross_beam.elevation_greatest" if sign > 0 else "cross_beam.elevation_least"
    depth = max(girder.depth for girder in design.shape.cut.girders)
    caption = say(key, name=design.beam.label, place=view.label(at))
    chapter.figure(caption, partial(_elevation, view, scale), height=depth / scale + 40)
    caption = say("cross_beam.section_figure", name=design.beam.label)
    chapter.figure(caption, partial(_section, design), height=_SECTION_HEIGHT + 20)


def _elevation(view: BeamView, scale: float) -> list[Plot]:
    """Square to the girders, whose voids the beam fills. `scale` is what a millimetre of the page stands for."""
    design = view.design
    girders, depth = design.shape.cut.girders, float(design.shape.depth)
    items: list[Item] = [Shape(box(girders[0].web.right, girders[-1].web.left, -depth, 0), "shade")]
    for girder in girders:
        items += [Shape(ring, "deck") for ring in (*girder.infill, *girder.deck[:1])]
        items += [Shape(ring, "shade" if number else "concrete") for number, ring in enumerate(girder.girder)]
    items += [*_steel(design), *_below(design, scale), *_live_load(view, scale)]
    right = design.shape.cut.reach.right + 4 * scale
    items.append(Dimension((right, -depth), (right, 0), f"{depth:.0f}"))
    return [Plot(items, to_scale=True)]


def _steel(design: BeamDesign) -> Iterator[Item]:
    cut = design.shape.cut
    faces = [cut.girders[0].web.left, cut.girders[-1].web.right]
    for row in design.steel.rows:
        yield Line(faces, [-float(row.below_top)] * 2, say("cross_beam.own_tendons"), "heavy")
    for bars in design.steel.bars:
        yield Line(faces, [-float(bars.below_top)] * 2, say("cross_beam.bars"), number=0)
    if design.prestress and design.prestress.slab:
        level = -float(design.prestress.slab.tendons.below_top)
        yield Line(list(cut.reach), [level, level], say("cross_beam.slab_tendons"), number=1)


def _below(design: BeamDesign, scale: float) -> Iterator[Item]:
    """The girders' names and their spacing."""
    cut, names = design.shape.cut, design.loaded.model.layout.spec.names
    level, axes = -max(girder.depth for girder in cut.girders) - 6 * scale, [girder.z for girder in cut.girders]
    is_roomy = np.diff(axes).min() > _LEAST_FIGURED * scale
    for index, (z, name) in enumerate(zip(axes, names, strict=True)):
        if is_roomy or index in (0, len(axes) - 1):
            yield Label(z, level - scale, as_words(name), "below")
    chain = axes if is_roomy else [axes[0], axes[-1]]
    for left, right in pairwise([cut.reach.left, *chain, cut.reach.right]):
        yield Dimension((left, level), (right, level), f"{right - left:.0f}" if right - left > 4.5 * scale else "")


def _live_load(view: BeamView, scale: float) -> Iterator[Item]:
    """The roadways, the wheels on the beam, and the main strip of the L load if that is the worse."""
    design, (at, sign) = view.design, view.leading
    roadways = [(float(left), float(right)) for left, right in design.loaded.model.layout.roadways]
    for left, right in roadways:
        yield Dimension((left, 17 * scale), (right, 17 * scale), f"{right - left:.0f}")
        yield from (Line([z, z], [0, 17 * scale], style="centre") for z in (left, right))
    live = design.forces.moment.greatest if sign > 0 else design.forces.moment.least
    lines = {value.key.name: float(value.at(at)) for value in live.working}
    traffic = next((load for load in design.loaded.loads if isinstance(load, Traffic)), None)
    if traffic and len(roadways) == 1 and sign * lines.get("by_lane", 0) > sign * lines["on_beam"]:
        start = lines["strip_start"]
        end = min(start + traffic.strip.width, roadways[0][1])
        yield Shape(box(start, end, 2 * scale, 6 * scale), "shade")
        yield Label((start + end) / 2, 6 * scale, say("cross_beam.main_strip"))
        return
    for wheel in design.loaded.wheels(at, sign):
        text = as_words("P" if wheel.share == 1 else f"{wheel.share:g} P")
        yield Arrow((wheel.z, (3 + 6 * wheel.share) * scale), (wheel.z, 0), text)


def _section(design: BeamDesign) -> list[Plot]:
    """The web is centred on 0."""
    shape = design.shape
    depth, half = float(shape.depth), float(shape.width) / 2
    left, right = _flange_tips(shape)
    scale = max(depth / _SECTION_HEIGHT, (right - left) / (0.7 * _PAGE))
    under = -float(shape.flange.thickness) if shape.flange else -depth
    corners = [(left, 0), (left, under), (-half, under), (-half, -depth), (half, -depth), (half, under), (right, under)]
    items: list[Item] = [Shape([*corners, (right, 0)])]
    layers = [(row.below_top, int(float(row.count)), float(row.cable.data.duct), False) for row in design.steel.rows]
    layers += [(bars.below_top, bars.spec.count or 1, bars.spec.diameter, True) for bars in design.steel.bars]
    for below_top, count, diameter, is_bar in layers:
        across = np.linspace(-half, half, 2 * count + 1)[1::2]
        items += [Circle(z, -float(below_top), max(diameter, scale / 2), filled=is_bar) for z in across]
    for row in design.steel.rows:
        items.append(
            Label(
                half,
                -float(row.below_top),
                say("cross_beam.in_row", name=row.label, count=row.count.printed()),
                "right",
            )
        )
    levels, beside = np.unique([0, depth, *(float(layer[0]) for layer in layers)]), left - 6 * scale
    for upper, lower in pairwise(levels):
        items.append(
            Dimension((beside, -lower), (beside, -upper), f"{lower - upper:.0f}" if lower - upper > 4 * scale else "")
        )
    items.append(Dimension((beside - 7 * scale, -depth), (beside - 7 * scale, 0), f"{depth:.0f}"))
    items.append(Dimension((-half, -depth - 6 * scale), (half, -depth - 6 * scale), f"{2 * half:.0f}"))
    if shape.flange:
        items.append(Dimension((left, 4 * scale), (right, 4 * scale), f"{right - left:.0f}"))
        items.append(Dimension((right + 6 * scale, under), (right + 6 * scale, 0), f"{-under:.0f}"))
    return [Plot(items, to_scale=True)]


def _flange_tips(shape: BeamShape) -> tuple[float, float]:
    before, after = map(float, shape.flange.sides) if shape.flange else (0.0, 0.0)
    return -float(shape.width) / 2 - before, float(shape.width) / 2 + after
