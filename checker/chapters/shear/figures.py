"""The figure of the chapter of shear."""

from dataclasses import replace

import numpy as np

from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.rules.shear import UltimateShear
from checker.sheet.figure import Line, Plot
from checker.wording import SPACE, join, say


def along_the_girder(writer: Writer[PrestressedAnalysis]) -> list[Plot]:
    """The shear with its resistances, and the stirrups that are required and provided."""
    assert writer.grid.shaped
    shear, applies = writer.grid.shaped.shear, writer.grid.member.along.zones.sheared
    areas = [
        writer.curve(shear.required_stirrups, say("shear.required"), where=applies, number=3),
        writer.curve(shear.provided_stirrups, say("shear.provided"), "limit", applies),
    ]
    return [along_plot(_forces(writer, shear), say("load.axis_shear")), along_plot(areas, say("shear.axis_stirrups"))]


def _forces(writer: Writer[PrestressedAnalysis], shear: UltimateShear) -> list[Line]:
    """A reversed case that governs by the prestress alone is drawn below the axis, and the usual one goes on above."""
    applies, usual, strength = writer.grid.member.along.zones.sheared, shear.in_usual_direction(), shear.strength
    below = applies & shear.reversed & (shear.demand.number < usual.demand.number)
    lines = []
    for governing, in_usual in (
        (shear.demand, usual.demand),
        (strength.resistance, usual.strength.resistance),
        (strength.crushing, usual.strength.crushing),
    ):
        above = replace(governing, number=np.where(below, in_usual.number, governing.number))
        lines.append(writer.curve(above, governing.name, where=applies))
    if below.any():
        lesser = min(strength.resistance, strength.crushing, key=lambda value: value.number[below].min())
        for number, value in enumerate((shear.demand, lesser), start=4):  # the colours after those of both panels
            label = join([value.name, say("shear.reversed_below")], SPACE)
            lines.append(writer.curve(replace(value, number=-value.number), label, where=below, number=number))
    return lines
