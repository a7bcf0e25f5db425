"""The stages of handling at the places of one pass, and the least and the greatest stress in each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.checks.actions.effects import weight_effect
from checker.checks.actions.weights import self_weight
from checker.checks.girder.handling.supports import Supports, WeightCase, frame_on
from checker.checks.life.handling import moved
from checker.checks.life.increments import MARKS
from checker.checks.life.stages import until_transfer
from checker.checks.life.timeline import Life, LoadMoments, solve
from checker.checks.model.sections import sections_at
from checker.checks.rules.leaning import Corner, SidewaysBending, worst_corner
from checker.checks.section.stresses import Increment, State
from checker.checks.structure.frame import Frame
from checker.mechanics.lateral import LateralShape, lateral_shape
from checker.sheet.expr import cos, maximum, minimum, sin, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class CaseStresses:
    case: WeightCase
    moment: Value  # in the girder's own plane
    added: Increment
    state: State
    least: Value
    greatest: Value
    # Where the girder leans:
    sideways: Value | None = None
    least_corner: Corner | None = None
    greatest_corner: Corner | None = None


@dataclass(frozen=True, kw_only=True)
class StageStresses:
    supports: Supports
    scope: Scope
    frame: Frame  # on those supports
    statics: Sequence[Value]  # what the moment is found from, if the weight varies
    moment: Value  # without impact
    cases: list[CaseStresses]
    least: Value
    greatest: Value


@dataclass(frozen=True, kw_only=True)
class Handled:
    """One pass."""

    frame: Frame  # on the bearings
    life: Life
    shape: LateralShape
    lateral_inertia: Value
    stages: list[StageStresses]


def handled(frame: Frame, entered: Sequence[Supports], length: Value, *, keep: bool) -> Handled:
    """`frame` records nothing, since the girder's own passes have its state at transfer. `keep` records the rest."""
    sections, recorded = sections_at(frame.along), replace(frame.along, keep=keep)
    weight, stiffness = self_weight(sections), sections.net_at_transfer.stiffness
    stages, weighed = until_transfer(frame, sections), []
    for supports in entered:
        scope = replace(recorded.scope(f"handling.{supports.name}", "handling"), context=(supports.label,))
        on_supports = frame_on(frame, supports, length)
        statics = weight_effect(on_supports, weight, stiffness)
        moment = scope.formula("moment", "M_H", statics.moment.formula or statics.moment, "kN*m")
        in_plane = [_in_plane(scope, supports, case, moment) for case in supports.cases]
        stages += [
            moved(case.name, on_supports, sections, own) for case, own in zip(supports.cases, in_plane, strict=True)
        ]
        weighed.append(_Weighed(supports, scope, on_supports, statics.working.integrated or (), moment, in_plane))
    life = solve(stages, sections, LoadMoments({"self_weight": weight_effect(frame, weight, stiffness).moment}))

    given = frame.along.girder.spec.section
    shape = lateral_shape(np.array([s.x or 0 for s in given]), [s.rings() for s in given], frame.along.x)
    inertia = recorded.scope("handling").found("lateral_inertia", "I_y", shape.inertia, "m4", say("section.from_shape"))
    found = [_stresses(each, life, shape, inertia) for each in weighed]
    return Handled(frame=frame, life=life, shape=shape, lateral_inertia=inertia, stages=found)


@dataclass(frozen=True)
class _Weighed:
    """A stage whose moments are known."""

    supports: Supports
    scope: Scope
    frame: Frame
    statics: Sequence[Value]
    moment: Value
    in_plane: list[Value]  # of each case


def _case_scope(scope: Scope, case: WeightCase) -> Scope:
    return replace(scope.child(case.name), context=(say(f"stress.{case.name}"),))


def _in_plane(scope: Scope, supports: Supports, case: WeightCase, moment: Value) -> Value:
    """(1 ± i) M cos θ."""
    formula = case.factor * moment * (cos(supports.tilt) if supports.tilt else 1)
    return _case_scope(scope, case).formula("in_plane", f"M_{MARKS[case.name]}", formula, "kN*m")


def _stresses(stage: _Weighed, life: Life, shape: LateralShape, inertia: Value) -> StageStresses:
    pairs = zip(stage.supports.cases, stage.in_plane, strict=True)
    if tilt := stage.supports.tilt:
        cases = [_leaning(stage, case, moment, life, tilt=tilt, shape=shape, inertia=inertia) for case, moment in pairs]
    else:
        cases = [_upright(stage.scope, case, moment, life) for case, moment in pairs]
    return StageStresses(
        supports=stage.supports,
        scope=stage.scope,
        frame=stage.frame,
        statics=stage.statics,
        moment=stage.moment,
        cases=cases,
        least=stage.scope.formula("top", "σ_min", minimum(*(case.least for case in cases)), "N/mm2", key="least"),
        greatest=stage.scope.formula(
            "bottom", "σ_max", maximum(*(case.greatest for case in cases)), "N/mm2", key="greatest"
        ),
    )


def _upright(owner: Scope, case: WeightCase, moment: Value, life: Life) -> CaseStresses:
    scope, state, mark = _case_scope(owner, case), life.states[case.name], MARKS[case.name]
    edges = state.of("top", "bottom")
    return CaseStresses(
        case=case,
        moment=moment,
        added=life.increments[f"to_{case.name}"],
        state=state,
        least=scope.formula("least", f"σ_{mark},min", minimum(*edges), "N/mm2"),
        greatest=scope.formula("greatest", f"σ_{mark},max", maximum(*edges), "N/mm2"),
    )


def _leaning(
    stage: _Weighed, case: WeightCase, moment: Value, life: Life, *, tilt: Value, shape: LateralShape, inertia: Value
) -> CaseStresses:
    """(1 ± i) |M| sin θ bends the gross section about its upright axis."""
    scope, state, mark = _case_scope(stage.scope, case), life.states[case.name], MARKS[case.name]
    size = where(stage.moment.number < 0, abs(stage.moment), stage.moment)
    sideways = scope.formula("sideways_moment", f"M_z,{mark}", case.factor * size * sin(tilt), "kN*m")
    bending, concrete = SidewaysBending(sideways, inertia, shape), life.sections.concrete
    least = worst_corner(scope.child("least"), concrete, state, bending, extreme="least", symbol=f"σ_{mark},min")
    greatest = worst_corner(
        scope.child("greatest"), concrete, state, bending, extreme="greatest", symbol=f"σ_{mark},max"
    )
    return CaseStresses(
        case=case,
        moment=moment,
        added=life.increments[f"to_{case.name}"],
        state=state,
        least=least.stress,
        greatest=greatest.stress,
        sideways=sideways,
        least_corner=least,
        greatest_corner=greatest,
    )
