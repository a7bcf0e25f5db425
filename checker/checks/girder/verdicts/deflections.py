"""Deflection and shortening, by integrating the curvature and strain of every increment along each span."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.structure.frame import Frame
from checker.mechanics.numerics import Array
from checker.project.own_limits import DeflectionLimit
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, say

# The step-by-step answer is worth a warning if it differs from Akao's by more than both of these.
_NOTABLE_SHARE = 0.05
_NOTABLE_LENGTH = 1.0  # mm

Limited = Literal["live", "long_term", "permanent"]  # the deflections that a project may limit
LIMITED: tuple[Limited, ...] = ("live", "long_term", "permanent")


@dataclass(frozen=True)
class Midspan:
    """The deflections at the middle of one span, positive downward."""

    index: int  # of the span
    scope: Scope
    terms: dict[str, Value]  # by the name of the increment
    long_term: Value  # of creep and shrinkage, by Akao's method
    stepwise: Value  # the same, with creep taken in many small steps
    permanent: Value

    def limited(self, name: Limited) -> Value:
        return {"live": self.terms["live"], "long_term": self.long_term, "permanent": self.permanent}[name]

    @property
    def stepwise_excess(self) -> float:
        """How much further the girder deflects when creep is taken in steps."""
        return float(self.stepwise) - float(self.long_term)


@dataclass(frozen=True)
class Deflections:
    scope: Scope
    curvatures: dict[str, Array]  # at the places of the grid, by the name of the increment
    main: Midspan  # the longest span's, under the ids that name no span
    spans: list[Midspan]
    shortenings: dict[str, Value]  # between the end supports, by the name of the increment
    checks: Sequence[Check] = ()  # of each limit that is given, in the span that governs
    permanent_doubt: Words | None = None  # why the deflection under permanent load is only a lower bound
    live_doubt: Words | None = None  # the same for live load


def check_deflections(study: Study[Analysis]) -> Deflections:
    """Holds the deflections at midspan to the limits that the project gives. A draft has only the deflections."""
    run, found = study.shown.member.run, _deflections(study)
    if run.sheet.ledger.draft:
        return found
    live_doubt = say("deflection.lower_bound") if _cracks_in_service(study.grid.member) else None
    doubts: dict[Limited, Words | None] = {"live": live_doubt, "long_term": study.doubt, "permanent": study.doubt}
    by_span = [_span_checks(study, span, doubts) for span in found.spans]
    governing = [max((checks[name] for checks in by_span), key=_share_of_limit) for name in by_span[0]]
    run.sheet.record(*governing)

    furthest = max(found.spans, key=lambda span: abs(span.stepwise_excess))
    run.sheet.warnings += _stepwise_warnings(study, furthest, by_span[furthest.index])
    if not any(study.structure.cantilevers):
        run.not_applicable("cantilever_deflection", say("structure.no_cantilever"))
    if not governing:
        live = max((span.terms["live"] for span in found.spans), key=float)
        run.not_entered("deflection", say("deflection.needs_limit", live=live.quoted()))
    return replace(found, checks=governing, permanent_doubt=study.doubt, live_doubt=live_doubt)


def deflection_at(frame: Frame, curvature: Array, x: Array) -> Array:
    """δ(x) = ∫ m κ dx, with m the moment of a unit load at x. The frame is that of a pass that integrates."""
    return frame.beam.deflection(frame.at_points(curvature), x)


def _deflections(study: Study[Analysis]) -> Deflections:
    member, structure = study.deflected.member, study.structure
    scope = member.run.sheet.scope("deflection")
    curvatures = {name: member.increments[name].curvature.number for name in member.lasting}
    curvatures["live"] = member.forces.placed_moment.number / member.sections.under_live_load.stiffness.number
    main = _midspan(study, scope, curvatures, structure.main)
    spans = [main]
    if structure.is_continuous:
        spans = []
        for index in range(len(structure.spans)):
            own = scope.child(f"span_{index + 1}", say("structure.span", number=index + 1))
            spans.append(_midspan(study, own, curvatures, index))
    shortenings = _shortenings(member, study.grid.frame, scope)
    return Deflections(scope=scope, curvatures=curvatures, main=main, spans=spans, shortenings=shortenings)


def _midspan(study: Study[Analysis], scope: Scope, curvatures: Mapping[str, Array], index: int) -> Midspan:
    shown, how = study.shown.member, say("deflection.integrated")

    def at_middle(curvature: Array) -> float:
        return float(deflection_at(study.grid.frame, curvature, study.structure.middles[[index]])[0])

    terms = {}
    for name, curvature in curvatures.items():
        inputs = [shown.increments[name].curvature.at(shown.along.middle)]
        terms[name] = scope.found(name, f"δ_{MARKS[name]}", at_middle(curvature), "mm", how, inputs)
    creeping = [increment.name for increment in shown.long_term]
    long_term = scope.formula("creep_and_shrinkage", "δ_φ", sum(terms[name] for name in creeping), "mm")
    in_steps = sum(at_middle(increment.curvature.number) for increment in study.stepwise.member.long_term)
    stepwise = scope.found("creep_and_shrinkage_stepwise", "δ′_φ", in_steps, "mm", say("deflection.in_steps"))
    elastic = sum(value for name, value in terms.items() if name not in (*creeping, "live"))
    permanent = scope.formula("permanent", "δ_G", elastic + long_term, "mm")
    return Midspan(index=index, scope=scope, terms=terms, long_term=long_term, stepwise=stepwise, permanent=permanent)


def _shortenings(member: Member, frame: Frame, scope: Scope) -> dict[str, Value]:
    """Δ = ∫ ε dx between the end supports, for each lasting increment that strains the girder's axis."""
    shortenings, how = {}, say("deflection.strain_integrated")
    for name in member.lasting:
        if strain := member.increments[name].strain:
            own = scope.child("shortening", say(f"stress.{name}"))
            length = frame.beam.integral(frame.at_points(strain.number))
            shortenings[name] = own.found(name, f"Δ_{MARKS[name]}", length, "mm", how, key="shortening")
    return shortenings


def _cracks_in_service(member: Member) -> bool:
    return any(member.opens(side, state) for side in member.sides for state in side.states.values())


def _span_checks(study: Study[Analysis], span: Midspan, doubts: Mapping[Limited, Words | None]) -> dict[Limited, Check]:
    """The size of each deflection that the project limits, against its limit."""
    limits, checks = study.grid.member.girder.spec.limits.deflection, {}
    where = say("deflection.midspan")
    if study.structure.is_continuous:
        where = say("deflection.middle_of", number=span.index + 1)
    for name in LIMITED:
        if (given := getattr(limits, name)) is None:
            continue
        limit, deflection = _limit(study, span, name, given), span.limited(name)
        size = abs(deflection) if float(deflection) < 0 else deflection
        checks[name] = Check(
            id=f"deflection.{name}",
            name=say(f"deflection.check_{name}"),
            demand=span.scope.child(f"size.{name}", deflection.name).formula("size", "δ_max", size, "mm"),
            relation="<=",
            limit=limit,
            doubt=doubts[name],
            where=where,
            items=("deflection",),
        )
    return checks


def _limit(study: Study[Analysis], span: Midspan, name: Limited, given: DeflectionLimit) -> Value:
    """δ_a, which is a length or L / n_δ."""
    girder, structure = study.grid.member.girder, study.structure
    scope = girder.scope.child(f"deflection.{name}", span.limited(name).name, catalogue="deflection")
    if not given.divisor:
        return scope.given("limit", "δ_a", given.length or 0, "mm")
    divisor = scope.given("divisor", "n_δ", given.divisor, "")
    if structure.is_continuous:
        scope = scope.child(f"span_{span.index + 1}", *span.scope.context)
    return scope.formula("limit", "δ_a", structure.spans[span.index] / divisor, "mm")


def _share_of_limit(check: Check) -> float:
    """The share of its limit that a deflection uses. One that is not a number governs."""
    return (check.ratio or 0) if check.demand.known else np.inf


def _stepwise_warnings(study: Study[Analysis], span: Midspan, checks: Mapping[Limited, Check]) -> list[Words]:
    """Warns where creep in steps gives another deflection than Akao's method, or another verdict on any check."""
    warnings: list[Words] = []
    if abs(span.stepwise_excess) > max(_NOTABLE_SHARE * abs(float(span.long_term)), _NOTABLE_LENGTH):
        warnings.append(say("deflection.steps_differ", akao=span.long_term.quoted(), steps=span.stepwise.quoted()))
    turned = [
        criterion.name
        for key, criterion in study.deflected.criteria.items()
        if _fails(study.deflected, key) != _fails(study.stepwise, key)
    ]
    for name, check in checks.items():
        fails_in_steps = abs(float(span.limited(name)) + span.stepwise_excess) > float(check.limit)
        if name != "live" and fails_in_steps != (check.verdict == "ng"):
            turned.append(check.name)
    return warnings + [say("deflection.verdict_differs", name=name) for name in turned]


def _fails(analysis: Analysis, criterion_id: str) -> bool:
    return criterion_id in analysis.criteria and bool(analysis.criteria[criterion_id].severity.max() > 0)
