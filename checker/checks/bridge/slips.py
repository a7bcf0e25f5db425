"""Inputs of a bridge that are each sound, and that do not fit together. The bounds are ours."""

from itertools import takewhile
from math import degrees

from checker.checks.bridge.balance.amounts import WIDEST_KERB
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.model import GridModel
from checker.project.rules import metres
from checker.sheet.digits import with_unit
from checker.wording import say

_NARROWEST_ROADWAY = 2500.0
_SHARP = 70  # degrees of skew, under which torsion draws shear and reaction to the obtuse corners
_NO_TORSION = 0.02  # of the shape's constant: less than cracking leaves


def doubt_slips(layout: Layout, model: GridModel) -> None:
    _skew(layout, model)
    _narrow_roadways(layout)
    _wide_kerbs(layout)


def _wide_kerbs(layout: Layout) -> None:
    """A sidewalk that is entered as a kerb has no crowd. A strip between two ways may be of any width."""
    strips = layout.spec.cross_section or ()
    for side, inward in (("left", strips), ("right", strips[::-1])):
        width = sum(strip.width for strip in takewhile(lambda strip: strip.kind == "kerb", inward))
        if width > WIDEST_KERB:
            reason = say(f"bridge.wide_kerb_{side}", width=metres(width))
            layout.run.sheet.doubt(f"bridge.cross_section.{side}_kerb", reason)


def _narrow_roadways(layout: Layout) -> None:
    strips = enumerate(layout.spec.cross_section or (), start=1)
    keys = [f"bridge.cross_section.{number}" for number, strip in strips if strip.kind == "roadway"]
    for key, roadway in zip(keys or ["bridge.roadway"], layout.spec.roadways, strict=False):
        if (width := roadway.right - roadway.left) < _NARROWEST_ROADWAY:
            layout.run.sheet.doubt(f"{key}.width", say("bridge.narrow_roadway", width=metres(width)))


def _skew(layout: Layout, model: GridModel) -> None:
    skew = min(degrees(layout.angle), 180 - degrees(layout.angle))
    if skew >= _SHARP - 1e-6:
        return
    figures = {"skew": f"{skew:.4g}", "bound": _SHARP}
    if not layout.girders_twist:
        layout.run.sheet.doubt("bridge.skew", say("bridge.skew_without_torsion", **figures))
    for girder, own in zip(layout.girders, model.girders, strict=True):
        shape = min(section.torsion_constant() or 0 for section in girder.data.spec.section)
        if (given := float(own.torsion_constant or 0)) < _NO_TORSION * shape:
            constants = {"name": girder.name, "own": with_unit(given, "m4"), "shape": with_unit(shape, "m4")}
            layout.run.sheet.doubt("bridge.skew", say("bridge.skew_with_little_torsion", **figures, **constants))
