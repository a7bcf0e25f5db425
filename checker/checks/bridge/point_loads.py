"""Point loads on one girder of a bridge, and the weight of the cross beams as such loads."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.checks.actions.effects import Effect, Working, restrained, scopes_of
from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.layout import Layout
from checker.checks.common.run import at_x
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.sheet.expr import Operand, sin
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

    measures: list[Value]  # from which their weights follow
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
            working=Working(taken=[*self.measures, *forces], distances=distances),
            restraint=restraint,
            points=[(float(point.position), float(point.force)) for point in self.points],
            listed=[(point.force, at_x(float(point.position))) for point in self.points],
        )


def cross_beam_weights(layout: Layout, index: int) -> CrossBeamWeights | None:
    """F = γ A l, where a girder carries the length l to halfway to each neighbour. None if none has a section."""
    girder, weighed = layout.girders[index], [beam for beam in layout.cross_beams if beam.is_weighed]
    if not weighed:
        return None
    scope = girder.run.sheet.scope("weight", "bridge").child("cross_beams", say("bridge.cross_beams"))
    measures: dict[object, Value] = {}
    points = []
    for number, beam in enumerate(weighed, start=1):
        own = replace(scope, context=()).child(str(number), beam.label)
        if beam.shape:
            weight = _between_webs(_Measures(own, measures), layout, index, beam.shape)
        else:
            assert beam.area
            measures["length"] = _between_axes(scope, layout, index)
            weight = girder.data.concrete.unit_weight * beam.area * measures["length"]
        force = own.formula("cross_beam_weight", f"F_{_MARK},{number}", weight, "kN")
        points.append(PointLoad(force, beam.position.renamed(f"x_{_MARK},{number}"), number))
    return CrossBeamWeights(list(measures.values()), points)


class _Measures(NamedTuple):
    """The measures of one cross beam. One that an earlier beam has too is that beam's, so the book gives it once."""

    scope: Scope
    known: dict[object, Value]

    def found(self, name: str, symbol: str, number: float, unit: str) -> Value:
        if (name, round(number, 3)) not in self.known:
            self.known[name, round(number, 3)] = self.scope.found(
                name, symbol, number, unit, say("cross_section.from_cut")
            )
        return self.known[name, round(number, 3)]

    def length(self, layout: Layout, clear: Value) -> Value:
        if clear.id not in self.known:
            self.known[clear.id] = self.scope.formula("carried_length", "l_c", _along_the_beam(layout, clear / 2), "m")
        return self.known[clear.id]


def _along_the_beam(layout: Layout, width: Operand) -> Operand:
    return width / sin(layout.skew) if layout.skew else width


def _between_axes(scope: Scope, layout: Layout, index: int) -> Value:
    before, after = layout.girders[max(index - 1, 0)], layout.girders[min(index + 1, len(layout.girders) - 1)]
    width = (after.z.renamed(f"z_{after.name}") - before.z.renamed(f"z_{before.name}")) / 2
    return scope.formula("carried_length", "l_c", _along_the_beam(layout, width), "m")


def _between_webs(measures: _Measures, layout: Layout, index: int, shape: BeamShape) -> Operand:
    """Returns the weight of the part below the slab. It also fills the voids of a hollow girder."""
    cut = shape.cut
    clear = sum(bay.width for bay in cut.bays[max(index - 1, 0) : index + 1])
    length = measures.length(layout, measures.found("clear_beside", "Σl_b", clear, "m"))
    slab = measures.found("slab_above", "t", min(cut.slab_thickness, float(shape.depth)), "m")
    elevation = (shape.depth - slab) * length
    if void := cut.girders[index].void_area:
        elevation = elevation + _along_the_beam(layout, measures.found("void_area", "A_v", void, "m2"))
    data = layout.girders[index].data
    return (data.deck or data.concrete).unit_weight * shape.width * elevation
