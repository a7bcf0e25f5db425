"""Inputs of a bridge that are each sound, and that do not fit together. The bounds are ours."""

from collections.abc import Iterable, Sequence
from math import degrees

import numpy as np

from checker.checks.bridge.layout import Layout
from checker.checks.bridge.model import GridModel
from checker.project.bridge import Across
from checker.project.load import Load, differently_loaded
from checker.project.rules import metres
from checker.sheet.digits import with_unit
from checker.wording import Words, join, say

KERB = 1250.0  # mm: the widest strip that a kerb with its parapet takes
_NARROWEST_KERB = 250.0
_NEAR = 100.0
_NARROWEST_ROADWAY = 2500.0
_SHARP = 70  # degrees of skew, under which torsion draws shear and reaction to the obtuse corners
_NO_TORSION = 0.02  # of the shape's constant: less than cracking leaves

Stretch = tuple[float, float]


def uncovered(covered: Iterable[Stretch], start: float, end: float, least: float) -> list[Stretch]:
    """What the stretches leave bare between two z, where that is wider than `least`."""
    gaps = []
    for left, right in (*sorted(covered), (end, end)):
        if min(left, end) - start > least:
            gaps.append((float(start), float(min(left, end))))
        start = max(start, right)
    return gaps


def stretches(gaps: Sequence[Stretch]) -> Words:
    return join(say("bridge.stretch", left=metres(left), right=metres(right)) for left, right in gaps)


def doubt_slips(layout: Layout, model: GridModel) -> None:
    _half_of_the_cross_beams(layout)
    _skew(layout, model)
    if roadway := layout.spec.roadway:
        laid = [load for load in layout.run.spec.loads if load.category == "superimposed"]
        if roadway.right - roadway.left < _NARROWEST_ROADWAY:
            reason = say("bridge.narrow_roadway", width=metres(roadway.right - roadway.left))
            layout.run.sheet.doubt("bridge.roadway.width", reason)
        _paving(layout, roadway, laid)
        _parapets(layout, roadway, laid)


def _half_of_the_cross_beams(layout: Layout) -> None:
    structure, x = layout.structure, [beam.x for beam in layout.cross_beams]
    meant = layout.girders[0].data.spec.symmetric or structure.supports[0] in x
    if meant and min(x) + _NEAR < structure.length / 2 > max(x) - _NEAR:
        layout.run.sheet.doubt("bridge.cross_beams", say("bridge.half_cross_beams"))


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


def _paving(layout: Layout, roadway: Across, laid: Sequence[Load]) -> None:
    """A roadway and its surfacing have the same edges, so each tells of a slip in the other."""
    run, areas = layout.run, [(load.area.left, load.area.right) for load in laid if load.area]
    paved = [(left, right) for left, right in areas if min(right, roadway.right) - max(left, roadway.left) > _NEAR]
    if not paved:
        return
    bare: set[Stretch] = set()
    for x in differently_loaded(laid, *layout.structure.supports[[0, -1]]):
        there = [(load.area.left, load.area.right) for load in laid if load.area and load.covers(x)]
        bare.update(uncovered(there, roadway.left, roadway.right, KERB))
    if bare and not any(load.intensity or load.forces for load in laid):
        run.sheet.doubt("bridge.roadway.surfacing", say("bridge.unpaved", where=stretches(sorted(bare))))
    live = [(load.area.left, load.area.right) for load in run.spec.loads if load.area and load.category == "live"]
    edges, beyond = np.ravel(paved), []
    for sign, kerb, tip in ((-1, roadway.left, layout.reaches[0, 0]), (1, roadway.right, layout.reaches[-1, 1])):
        outer = edges[sign * (edges - kerb) >= -_NEAR]
        if len(outer) and sign * (tip - (edge := outer[(sign * outer).argmin()])) >= _NARROWEST_KERB:
            beyond += uncovered(live, min(kerb, edge), max(kerb, edge), _NEAR)
    if beyond:
        run.sheet.warnings.append(say("bridge.paved_beyond", where=stretches(beyond)))


def _parapets(layout: Layout, roadway: Across, laid: Sequence[Load]) -> None:
    for x in differently_loaded(laid, *layout.structure.supports[[0, -1]]):
        lines = [load.line.z for load in laid if load.line and load.covers(x)]
        left, right = sum(z <= roadway.left for z in lines), sum(z >= roadway.right for z in lines)
        if min(left, right) == 0 and max(left, right) > 1:
            name = layout.girders[0 if right else -1].name
            layout.run.sheet.warnings.append(say("bridge.one_parapet", name=name))
            return
