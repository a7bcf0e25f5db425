"""The girder on its slings, as the beam of Mast's method."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.actions.weights import self_weight
from checker.checks.girder.handling.stresses import CaseStresses, Handled, StageStresses
from checker.checks.girder.handling.supports import Supports
from checker.checks.rules import hanging
from checker.project.handling import Lifting
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, join, say


class Swing(NamedTuple):
    """With the weight of one case."""

    weight: Value
    sideways: Value


@dataclass(frozen=True, kw_only=True)
class Hung:
    """What is the same all along the girder."""

    scope: Scope
    beam: hanging.HungBeam
    weight: Value
    axis: hanging.RollAxis
    swings: list[Swing]
    rollover: hanging.Tilt


class FlangeTip(NamedTuple):
    """The tip of the top or the bottom flange, with the weight of one case, at the places of one pass."""

    edge: str
    label: Words
    stresses: CaseStresses
    width: Value
    tilt: hanging.Tilt


def hung(grid: Handled, supports: Supports, spec: Lifting, *, length: Value, camber: Value) -> Hung:
    """Mast's beam is uniform. One that is not is given its least I_y, its highest centroid, and the greater of its
    mean weight and that at midspan."""
    along, sections, how = grid.frame.along, grid.life.sections, say("handling.least_favourable")
    scope = replace(along.run.sheet.scope("handling.lifting.safety", "handling"), context=(supports.label,))
    order = np.argsort(along.x, kind="stable")
    top = np.interp(supports.positions(float(length)), along.x[order], sections.depth.number[order]).min()
    beam = hanging.HungBeam(
        length=length,
        overhang=supports.from_end,
        modulus=along.girder.modulus_at_transfer,
        lateral_inertia=scope.found("lateral_inertia", "I_y", grid.shape.inertia.min(), "m4", how),
        centroid_depth=scope.found("centroid_depth", "y_t", top - sections.gross.centroid.number.max(), "mm", how),
        above_top=supports.inputs.given("above_top", "h_s", spec.above_top or 0, "mm"),
        camber=camber,
        sweep=supports.inputs.given("sweep", "e_s", spec.sweep or 0, "mm"),
        offset=supports.inputs.given("offset", "e_o", spec.offset or 0, "mm"),
    )
    intensity = self_weight(sections).intensity
    mean = intensity(np.linspace(0, float(length), 1001)).mean()
    weight = scope.found("weight", "w", max(mean, intensity(np.array([float(length) / 2]))[0]), "kN/m", how)
    axis, swings = hanging.roll_axis(scope, beam), []
    for case in supports.cases:
        own = replace(scope.child(case.name), context=(say(f"stress.{case.name}"),))
        factored = own.formula("with_impact", f"w_{case.number}", case.factor * weight, "kN/m")
        swings.append(
            Swing(factored, hanging.sideways_deflection(own, beam, axis, weight=factored, mark=f",{case.number}"))
        )
    heaviest = max(swings, key=lambda swing: float(swing.weight))
    rollover = hanging.rollover(scope, axis, sideways=heaviest.sideways)
    return Hung(scope=scope, beam=beam, weight=weight, axis=axis, swings=swings, rollover=rollover)


def cracking_along(handled: Handled, stage: StageStresses, beam: Hung, tensile_strength: Value) -> list[FlangeTip]:
    """Mast looks at the top flange. The bottom one may crack first where it is wide, or has little prestress."""
    tips = []
    for edge, mark, widths in (("top", "t", handled.shape.top_width), ("bottom", "b", handled.shape.bottom_width)):
        width = stage.scope.found(f"{edge}_width", f"b_{mark}", widths, "m", say("section.from_shape"))
        for own, swing in zip(stage.cases, beam.swings, strict=True):
            label = join([own.state.label, say(f"stress.edge_{edge}")])
            tilt = hanging.cracking(
                replace(stage.scope.child(f"{own.case.name}.{edge}"), context=(label,)),
                beam.axis,
                sideways=swing.sideways,
                tensile_strength=tensile_strength,
                stress=own.state.stresses[edge],
                moment=own.moment,
                inertia=handled.lateral_inertia,
                width=width,
                mark=f",{own.case.number}{mark}",
            )
            tips.append(FlangeTip(edge, label, own, width, tilt))
    return tips
