"""The figures of the chapter of ultimate flexure."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.rules.bending_strength import Resistance
from checker.mechanics.numerics import Array
from checker.sheet.figure import Arrow, Item, Label, Line, Plot, Points, Shape
from checker.sheet.value import Value
from checker.wording import SPACE, Symbol, Words, join, say

# Where things stand across the figure, in depths of the section.
_WIDEST = 0.9  # of the section, which is centred on 0
_STRAINS, _STRAIN_REACH = 1.55, 0.55
_FORCES, _BLOCK_WIDTH, _ARROW_REACH = 2.6, 0.2, 0.5


def at_failure(writer: Writer[PrestressedAnalysis], resistance: Resistance, at: int, *, hogging: bool) -> list[Plot]:
    """The section, its strains and its forces, side by side."""
    height = float(writer.member.sections.total_depth.at(at))
    failure = _Failure(resistance=resistance, at=at, height=height, hogging=hogging)
    items = [*failure.section(), *failure.strains(), *failure.forces()]
    section = "ultimate.panel_box" if writer.girder.kind == "box" else "ultimate.panel_section"
    for x, key in ((0, section), (_STRAINS, "ultimate.panel_strains"), (_FORCES + 0.3, "ultimate.panel_forces")):
        items.append(Label(x, -0.02, say(key), "below"))
    items.append(Line([-_WIDEST / 2, _FORCES + 1.3], [-0.2, 1.04], style="unseen"))  # leaves room for the labels
    return [Plot(items, to_scale=True)]


@dataclass(frozen=True, kw_only=True)
class _Failure:
    """The three parts of the figure of a section at failure."""

    resistance: Resistance
    at: int
    height: float
    hogging: bool

    def section(self) -> list[Item]:
        """With the stress block shaded, its steel, and the neutral axis. A wide section is drawn narrower."""
        resistance, at = self.resistance, self.at
        outlines = [part.outline[at] for part in resistance.block.parts]
        scale = min(1 / self.height, _WIDEST / max(outline.widths.max() for outline in outlines))
        items: list[Item] = []
        for number, outline in enumerate(outlines):
            whole = self._corners(outline.levels[0], scale * outline.widths[0])
            items.append(Shape(whole, "deck" if number else "concrete"))
            lower, upper, lower_widths, upper_widths = outline.strips(self.height - self._own(resistance.block.depth))
            if (inside := upper > lower).any():
                levels = np.column_stack([lower[inside], upper[inside]]).ravel()
                widths = np.column_stack([lower_widths[inside], upper_widths[inside]]).ravel()
                items.append(Shape(self._corners(levels, scale * widths), "shade"))
        depths, axis = self._steel_depths(), self._y(self._own(resistance.axis))
        items.append(Points(np.zeros_like(depths), self._y(depths), marker="."))
        items.append(Line([-_WIDEST / 2, _FORCES + _BLOCK_WIDTH], [axis, axis], style="centre"))
        items.append(Label(_STRAINS - 0.5, axis, self._quoted(resistance.axis), "below"))
        return items

    def strains(self) -> list[Item]:
        """With the strain at the face in compression, and what the bending adds to that of the deepest steel."""
        axis, top_strain = self._own(self.resistance.axis), self.resistance.top_strain
        face, far_face, deepest = self._y(0.0), self._y(self.height), float(self._steel_depths().max())
        scale = _STRAIN_REACH / max(axis, self.height - axis)
        shortened, stretched = _STRAINS + scale * axis, _STRAINS - scale * (self.height - axis)
        added = f"= {self._own(top_strain) * (deepest - axis) / axis:.5f}".replace("-", "−")
        return [
            Shape([(_STRAINS, face), (shortened, face), (stretched, far_face), (_STRAINS, far_face)], "void"),
            Label(shortened, face, self._quoted(top_strain), "right"),
            Label(_STRAINS, self._y(deepest), join([Symbol("Δε"), added], SPACE), "right"),
        ]

    def forces(self) -> list[Item]:
        """The stress block, and the resultants C and T, each at its own depth."""
        resistance, block = self.resistance, self.resistance.block
        face, edge = self._y(0.0), self._y(min(self._own(block.depth), self.height))
        pulling = self._own(resistance.steel_moment) / self._own(resistance.tension)
        pushing = pulling - self._own(resistance.moment) / self._own(resistance.tension)
        beside_block, reach = _FORCES + _BLOCK_WIDTH, _FORCES + _ARROW_REACH
        return [
            Line([_FORCES, _FORCES], [0, 1], style="thin"),
            Shape([(_FORCES, face), (beside_block, face), (beside_block, edge), (_FORCES, edge)], "shade"),
            Arrow((reach, self._y(pushing)), (beside_block, self._y(pushing))),
            Label(reach, self._y(pushing), self._quoted(block.force), "right"),
            Arrow((_FORCES, self._y(pulling)), (reach, self._y(pulling))),
            Label(reach, self._y(pulling), self._quoted(resistance.tension), "right"),
        ]

    def _own(self, value: Value) -> float:
        return float(value.at(self.at))

    def _quoted(self, value: Value) -> Words:
        return join([Symbol(value.symbol), "=", value.at(self.at).quoted()], SPACE)

    def _y(self, depth: Any) -> Any:
        """Where a depth from the face in compression is drawn. The soffit is always at 0, and the top at 1."""
        return depth / self.height if self.hogging else 1 - depth / self.height

    def _steel_depths(self) -> Array:
        layers = self.resistance.layers
        return np.array([self._own(layer.depth) for layer in layers if layer.steel.layer.present[self.at]])

    def _corners(self, levels: Array, widths: Array) -> Array:
        """Those of a symmetric shape. The levels are those of an outline with the face in compression on top."""
        half = np.column_stack([widths / 2, self._y(self.height - levels)])
        return np.vstack([half, half[::-1] * [-1, 1]])


def along_the_girder(writer: Writer[PrestressedAnalysis]) -> list[Plot]:
    """The design moments and the strength. Hogging is drawn below the axis, where its rules apply in full."""
    assert writer.grid.shaped
    member, flexure = writer.grid.member, writer.grid.shaped.flexure
    demand, strength = member.forces.ultimate_moment, flexure.sagging.design
    lines = [writer.curve(demand, demand.name), writer.curve(strength, strength.name, "limit")]
    if flexure.hogging and member.two_sided:
        least, against_hogging = member.forces.least_moment, writer.curve(flexure.hogging.design, style="limit")
        lines += [writer.curve(least, least.name, number=1), replace(against_hogging, y=-against_hogging.y)]
    return [along_plot([*lines, writer.governing_points(flexure.sagging.criterion)], say("load.axis_moment"))]
