"""The influence lines of the places that are worked, with each moving load on them."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.chapters.girder.restraints import ordinate_table
from checker.chapters.girder.writer import Writer
from checker.checks.actions.effects import LiveEffect
from checker.checks.actions.moving import LaneLoad, Placing
from checker.checks.girder.analysis import Analysis
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Band, Item, Line, Plot, Points, Shape
from checker.wording import SENTENCES, join, say


class _Panel(NamedTuple):
    """One influence line that is shown."""

    force: str  # "moment" or "shear"
    extreme: str  # the field of the envelope that the load stands for
    at: int

    @property
    def unit(self) -> float:
        """The size of the unit of its ordinates: a metre for a moment."""
        return 1e3 if self.force == "moment" else 1


def write_influence_lines(writer: Writer[Analysis], chapter: Chapter, *, hogged: int | None, sheared: int) -> None:
    """Nothing, unless a load was placed on them. `hogged` and `sheared` are the places that are worked for those."""
    moving = [effect for effect in writer.member.forces.effects if isinstance(effect, LiveEffect) and effect.placings]
    if not moving:
        return
    chapter.heading(say("structure.lines_heading"))
    sentences = [say("structure.method_lines", source=writer.results.impact_rule)]
    if any(isinstance(load.moves, LaneLoad) and len(load.moves.stretches) > 1 for load in moving):
        sentences.append(say("load.areas_by_span"))
    chapter.text(join(sentences, SENTENCES))
    panels = _panels(writer, hogged=hogged, sheared=sheared)
    for panel in panels:
        caption = writer.worked_at(f"structure.ordinates_{panel.force}", panel.at)
        lines, x = moving[0].placings[panel.extreme].lines, writer.places.x[panel.at]
        ordinate_table(chapter, writer.structure, caption, lines, row=panel.at, unit=panel.unit, x=x)
    for load in moving:
        chapter.figure(say("structure.lines_figure", load=load.label), partial(_plots, writer, load, panels), height=30)


def _panels(writer: Writer[Analysis], *, hogged: int | None, sheared: int) -> list[_Panel]:
    panels = [_Panel(force="moment", extreme="moment", at=writer.at)]
    if hogged is not None:
        panels.append(_Panel(force="moment", extreme="moment_min", at=hogged))
    is_positive = writer.member.along.zones.positive_shear[sheared]
    return [*panels, _Panel(force="shear", extreme="shear" if is_positive else "shear_min", at=sheared)]


def _plots(writer: Writer[Analysis], load: LiveEffect, panels: Sequence[_Panel]) -> list[Plot]:
    plots, supports = [], writer.structure.supports / 1e3
    for panel in panels:
        placing = load.placings[panel.extreme]
        x, line = placing.lines.nodes[panel.at] / 1e3, placing.lines.ordinates[panel.at] / panel.unit
        items = [
            *_load_items(placing, panel.at, x, line),
            Line(x[[0, -1]], [0, 0], style="thin"),
            Line(x, line, style="heavy"),
            Points(supports, 0 * supports, say("girder.bearing"), "^"),
        ]
        x_label = say("sheet.axis_x") if panel is panels[-1] else None
        title = writer.worked_at(f"structure.line_{panel.extreme}", panel.at)
        plots.append(
            Plot(items, x_label, say(f"structure.axis_{panel.force}"), title, downward=panel.force == "moment")
        )
    return plots


def _load_items(placing: Placing, row: int, x: Array, line: Array) -> list[Item]:
    """The load on one line: an axle as a point, a spread load as a band, and p1 as a darker part of that."""
    adverse = placing.sign * np.maximum(placing.sign * line, 0)
    items: list[Item] = []
    if placing.spread:
        loaded = np.clip(x, *np.divide(placing.reach or (-np.inf, np.inf), 1e3))
        shaded = np.where(loaded == x, adverse, np.interp(loaded, x, adverse))
        items.append(Band(loaded, 0 * x, shaded, say("structure.loaded")))
    if placing.heavy is None:
        return items
    start, end = (float(edge[row]) / 1e3 for edge in placing.heavy)
    if not placing.spread:
        return [Points([start], [adverse[np.argmax(abs(adverse))]], say("structure.axle"), "v")]
    under = np.clip(x, start, end)
    heights = np.where(under == x, adverse, np.interp(under + 1e-9 * np.sign(under - x), x, adverse))
    return [*items, Shape([(start, 0), *zip(under, heights, strict=True), (end, 0)], "steel")]
