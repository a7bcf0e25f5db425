"""The figures of the chapter of ultimate flexure."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.flexure.criteria import Flexure
from checker.checks.girder.flexure.resistance import Resistance
from checker.sheet.figure import Arrow, Item, Label, Line, Plot, Points, Shape
from checker.sheet.value import Value
from checker.wording import SPACE, Symbol, Words, join, say

# Where things stand across the figure, in depths of the section.
_WIDEST, _STRAINS, _STRAIN_REACH, _FORCES = 0.9, 1.55, 0.55, 2.6


def _quoted(value: Value) -> Words:
    return join([Symbol(value.symbol), "=", value.quoted()], SPACE)


def at_failure(writer: Writer[PrestressedAnalysis], resistance: Resistance, at: int, *, hogging: bool) -> list[Plot]:
    """The section, its strains and its forces, side by side. A wide section is drawn narrower."""
    sections = writer.member.sections
    height, axis, face = (float(v.at(at)) for v in (sections.total_depth, resistance.axis, resistance.top_strain))
    block = float(resistance.block[0].at(at))

    def y(depth: Any) -> Any:
        return depth / height if hogging else 1 - depth / height

    scale = min(1 / height, _WIDEST / max(outline.widths[at].max() for outline in resistance.outlines))
    items: list[Item] = []
    for outline, fill in zip(resistance.outlines, ("concrete", "deck"), strict=False):
        y0, y1, b0, b1 = (row[0] for row in outline[at].strips(height - block))
        inside = [np.column_stack(pair)[y1 > y0].ravel() for pair in ((y0, y1), (b0, b1))]
        for (levels, widths), own in (((outline.levels[at], outline.widths[at]), fill), (inside, "shade")):
            half = np.column_stack([scale * widths / 2, y(height - levels)])
            items += [Shape(np.vstack([half, half[::-1] * [-1, 1]]), own)] if len(half) else []  # type: ignore[arg-type]
    present = [state for layer, state in zip(sections.layers, resistance.layers, strict=True) if layer.present[at]]
    depths = np.array([float(state.depth.at(at)) for state in present])
    items.append(Points(0 * depths, y(depths), marker="."))
    items += [Line([-_WIDEST / 2, _FORCES + 0.2], [y(axis)] * 2, style="centre")]
    items.append(Label(_STRAINS - 0.5, y(axis), _quoted(resistance.axis.at(at)), "below"))

    deepest, reach = float(depths.max()), _STRAIN_REACH / max(axis, height - axis)
    strains = [(_STRAINS, y(0.0)), (_STRAINS + reach * axis, y(0.0)), (_STRAINS - reach * (height - axis), y(height))]
    items.append(Shape([*strains, (_STRAINS, y(height))], "void"))
    items.append(Label(*strains[1], _quoted(resistance.top_strain.at(at)), "right"))
    added = join([Symbol("Δε"), f"= {face * (deepest - axis) / axis:.5f}".replace("-", "−")], SPACE)
    items.append(Label(_STRAINS, y(deepest), added, "right"))

    items.append(Line([_FORCES] * 2, [0, 1], style="thin"))
    edge = y(min(block, height))
    items.append(Shape([(_FORCES, y(0.0)), (_FORCES + 0.2, y(0.0)), (_FORCES + 0.2, edge), (_FORCES, edge)], "shade"))
    pulling = float(resistance.steel_moment.at(at)) / float(resistance.tension.at(at))
    pushing = pulling - float(resistance.moment.at(at)) / float(resistance.tension.at(at))
    for force, level, start, end in (
        (resistance.compression, pushing, 0.5, 0.2),
        (resistance.tension, pulling, 0, 0.5),
    ):
        items.append(Arrow((_FORCES + start, y(level)), (_FORCES + end, y(level))))
        items.append(Label(_FORCES + 0.5, y(level), _quoted(force.at(at)), "right"))
    for x, key in (
        (0, "box" if writer.girder.kind == "box" else "section"),
        (_STRAINS, "strains"),
        (_FORCES + 0.3, "forces"),
    ):
        items.append(Label(x, -0.02, say(f"ultimate.panel_{key}"), "below"))
    items.append(Line([-_WIDEST / 2, _FORCES + 1.3], [-0.2, 1.04], style="unseen"))
    return [Plot(items, to_scale=True)]


def along_the_girder(writer: Writer[PrestressedAnalysis], flexure: Flexure) -> list[Plot]:
    member = writer.grid.member
    demand = member.forces.ultimate_moment
    lines = [
        writer.curve(demand, demand.name),
        writer.curve(flexure.sagging.design, flexure.sagging.design.name, "limit"),
    ]
    if flexure.hogging and member.two_sided:
        least, strength = member.forces.least_moment, writer.curve(flexure.hogging.design, style="limit")
        lines += [writer.curve(least, least.name, number=1), replace(strength, y=-strength.y)]
    return [along_plot([*lines, writer.governing_points("ultimate.flexure")], say("load.axis_moment"))]
