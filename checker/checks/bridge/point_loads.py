"""Point loads on one girder of a bridge, and the weight of the cross beams as such loads."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.checks.actions.effects import Effect, Working, restrained, scopes_of
from checker.checks.bridge.layout import Layout
from checker.checks.common.run import at_x
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.sheet.expr import sin
from checker.sheet.scope import Scope
from checker.sheet.value import Value, distinct
from checker.wording import say

_MARK = "C"  # in the symbols of the cross beams' weight
_ON_BEARING = 1e-6  # mm


class PointLoad(NamedTuple):
    force: Value
    position: Value
    number: int  # among those of its load, from 1


def statics_of_points(
    frame: Frame, scope: Scope, points: Sequence[PointLoad], mark: str
) -> tuple[Statics, list[Value]]:
    """Returns their statics together, and the distance of each from the left support of its span."""
    each, distances = [], []
    for force, position, number in points:
        statics, distance = frame.point(scope.child(str(number)), force, position, f"{mark},{number}")
        each.append(statics)
        distances.append(distance)
    return Statics(moment=sum(one.moment for one in each), shear=sum(one.shear for one in each)), distances


@dataclass(frozen=True)
class CrossBeamWeights:
    """What one girder carries of the cross beams that have a section."""

    length: Value  # of each cross beam
    points: list[PointLoad]

    def effect(self, frame: Frame, stiffness: Stiffness) -> Effect:
        key, label, supports = "weight.cross_beams", say("bridge.cross_beams"), frame.structure.supports
        carried = [point for point in self.points if abs(supports - float(point.position)).min() > _ON_BEARING]
        free, distances = statics_of_points(frame, frame.along.run.sheet.scope(key, "load"), carried, _MARK)
        envelope, restraint = restrained(frame, key, label, stiffness, free)
        moments, shears = scopes_of(frame.along, key, label)
        forces = distinct(point.force.renamed(f"F_{_MARK}") for point in self.points)
        return Effect(
            label=label,
            category="dead",
            mark=_MARK,
            moment=moments.formula("moment", f"M_{_MARK}", envelope.moment, "kN*m"),
            shear=shears.formula("shear", f"S_{_MARK}", envelope.shear, "kN"),
            working=Working(taken=[self.length, *forces], distances=distances),
            restraint=restraint,
            points=[(float(point.position), float(point.force)) for point in self.points],
            listed=[(point.force, at_x(float(point.position))) for point in self.points],
        )


def cross_beam_weights(layout: Layout, index: int) -> CrossBeamWeights | None:
    """F = γ A l, where a girder carries the length l to halfway to each neighbour. None if none has a section."""
    girder, weighed = layout.girders[index], [(beam, beam.area) for beam in layout.cross_beams if beam.area]
    if not weighed:
        return None
    scope = girder.run.sheet.scope("weight", "bridge").child("cross_beams", say("bridge.cross_beams"))
    before, after = layout.girders[max(index - 1, 0)], layout.girders[min(index + 1, len(layout.girders) - 1)]
    width = (after.z.renamed(f"z_{after.name}") - before.z.renamed(f"z_{before.name}")) / 2
    length = scope.formula("carried_length", "l_c", width / sin(layout.skew) if layout.skew else width, "m")
    points = []
    for number, (beam, area) in enumerate(weighed, start=1):
        own, weight = replace(scope, context=()).child(str(number), beam.label), girder.data.concrete.unit_weight
        force = own.formula("cross_beam_weight", f"F_{_MARK},{number}", weight * area * length, "kN")
        points.append(PointLoad(force, beam.position.renamed(f"x_{_MARK},{number}"), number))
    return CrossBeamWeights(length, points)
