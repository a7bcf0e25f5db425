"""Deflection and shortening, by integrating the curvature and strain of every increment along each span."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.life.increments import MARKS
from checker.mechanics.numerics import Array
from checker.project.own_limits import DeflectionLimit
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, say

_NOTABLE_SHARE, _NOTABLE_LENGTH = 0.05, 1.0  # of a difference from the step-by-step answer


@dataclass(frozen=True)
class Midspan:
    """The deflections at the middle of one span."""

    index: int
    scope: Scope
    terms: dict[str, Value]
    long_term: Value
    stepwise: Value
    permanent: Value


@dataclass(frozen=True)
class Deflections:
    study: Study[Analysis]
    scope: Scope
    curvatures: dict[str, Array]  # over the grid
    spans: list[Midspan]
    shortenings: dict[str, Value]

    def shape(self, curvature: Array, x: Array) -> Array:
        return _shape(self.study, curvature, x)

    @cached_property
    def tenths(self) -> Places:
        """Of each span in turn, so an inner support stands twice."""
        structure = self.study.structure
        places: list[Place] = []
        for span, (left, right) in enumerate(pairwise(structure.supports), start=1):
            for n, x in enumerate(np.linspace(left, right, 11)):
                label = as_words(f"{f'L{span} ' * structure.is_continuous}{n}/10 (x = {x / 1e3:.3f} m)")
                places.append(Place(x, f"@{len(places)}", label))
        return Places.of(places)

    def camber(self) -> list[Value]:
        """The permanent deflections at the tenth points, and last their sum, which is the camber to build in."""
        scope, how = self.scope.child("camber").along(self.tenths), say("deflection.integrated")
        terms = [
            scope.found(name, f"δ_{MARKS[name]}", np.round(self.shape(curvature, self.tenths.x), 10), "mm", how)
            for name, curvature in self.curvatures.items()
            if name != "live"
        ]
        return [*terms, scope.formula("camber", "δ_G", sum(terms), "mm")]

    def tenth_curvatures(self) -> list[Value]:
        """From which a reader can redo the integrals by Simpson's rule."""
        scope, order = self.scope.child("curvature").along(self.tenths), self.study.order
        x, how = self.study.grid.frame.along.x[order], say("deflection.as_stresses")
        # The live load stands differently for each span, so its curvature jumps over an inner support.
        inward = np.tile([1e-3, *[0] * 9, -1e-3], len(self.spans))
        inward[[0, -1]] = 0
        return [
            replace(scope, context=(say(f"stress.{name}"),)).found(
                name,
                f"κ_{MARKS[name]}",
                np.interp(self.tenths.x.round(6) + inward, x, curvature[order]),
                "1/m",
                how,
                key=f"curvature_{name}",
            )
            for name, curvature in self.curvatures.items()
        ]

    def lower_bound(self, name: str) -> Words | None:
        """Says so where the girder is cracked under the load in question."""
        member = self.study.grid.member
        if name != "live":
            return self.study.doubt
        cracks = any(member.opens(side, state) for side in member.sides for state in side.states.values())
        return say("deflection.lower_bound") if cracks else None

    def checks(self, span: Midspan) -> list[Check]:
        girder, structure, found = self.study.grid.member.girder, self.study.structure, []
        for name, value in (("live", span.terms["live"]), ("long_term", span.long_term), ("permanent", span.permanent)):
            given: DeflectionLimit | None = getattr(girder.spec.limits.deflection, name)
            if given is None:
                continue
            own = replace(girder.scope.child(f"deflection.{name}", value.name), catalogue="deflection")
            if given.divisor:
                share = structure.spans[span.index] / own.given("divisor", "n_δ", given.divisor, "")
                own = own.child(f"span_{span.index + 1}", *span.scope.context) if structure.is_continuous else own
                limit = own.formula("limit", "δ_a", share, "mm")
            else:
                limit = own.given("limit", "δ_a", given.length or 0, "mm")
            unsigned = abs(value) if float(value) < 0 else value
            size = span.scope.child(f"size.{name}", value.name).formula("size", "δ_max", unsigned, "mm")
            where = say("deflection.middle_of", number=span.index + 1) if span.scope.context else None
            title, doubt = say(f"deflection.check_{name}"), self.lower_bound(name)
            found.append(
                Check(f"deflection.{name}", title, size, "<=", limit, doubt, where or say("deflection.midspan"))
            )
        return found

    def governing(self) -> list[Check]:
        """Of each limit, the check of the span that uses most of it. One without a number comes first."""
        alike = zip(*map(self.checks, self.spans), strict=True)
        return [max(checks, key=lambda check: (check.ratio or 0) if check.demand.known else np.inf) for checks in alike]

    def warnings(self) -> list[Words]:
        """Where the step-by-step answer tells another story than Akao's method."""
        study, found = self.study, list[Words]()
        span = max(self.spans, key=lambda span: abs(float(span.stepwise) - float(span.long_term)))
        difference = float(span.stepwise) - float(span.long_term)
        if abs(difference) > max(_NOTABLE_SHARE * abs(float(span.long_term)), _NOTABLE_LENGTH):
            found.append(say("deflection.steps_differ", akao=span.long_term.quoted(), steps=span.stepwise.quoted()))
        by_akao, by_steps = study.deflected, study.stepwise
        changed = [c.name for key, c in by_akao.criteria.items() if _fails(by_akao, key) != _fails(by_steps, key)]
        for check in self.checks(span):
            if check.id != "deflection.live":
                value = span.long_term if check.id.endswith("long_term") else span.permanent
                if (abs(float(value) + difference) > float(check.limit)) != (check.verdict == "ng"):
                    changed.append(check.name)
        return found + [say("deflection.verdict_differs", name=name) for name in changed]


def _fails(analysis: Analysis, key: str) -> bool:
    return key in analysis.criteria and bool(analysis.criteria[key].severity.max() > 0)


def _shape(study: Study[Analysis], curvature: Array, x: Array) -> Array:
    frame = study.grid.frame
    return frame.beam.deflection(frame.at_points(curvature), x)


def deflections_of(study: Study[Analysis]) -> Deflections:
    member, frame, structure = study.deflected.member, study.grid.frame, study.structure
    scope, section = member.run.sheet.scope("deflection"), member.sections.under_live_load
    curvatures = {name: member.increments[name].curvature.number for name in member.lasting}
    curvatures["live"] = member.forces.placed_moment.number / section.stiffness.number
    spans = [_midspan(study, scope, curvatures, structure.main)]  # under the ids that name no span
    if structure.is_continuous:
        scopes = (
            scope.child(f"span_{n + 1}", say("structure.span", number=n + 1)) for n in range(len(structure.spans))
        )
        spans = [_midspan(study, own, curvatures, index) for index, own in enumerate(scopes)]
    shortenings = {
        name: scope.child("shortening", say(f"stress.{name}")).found(
            name,
            f"Δ_{MARKS[name]}",
            frame.beam.integral(frame.at_points(strain.number)),
            "mm",
            say("deflection.strain_integrated"),
            key="shortening",
        )
        for name in member.lasting
        if (strain := member.increments[name].strain)
    }
    return Deflections(study, scope, curvatures, spans, shortenings)


def _midspan(study: Study[Analysis], scope: Scope, curvatures: dict[str, Array], index: int) -> Midspan:
    shown, middle, how = study.shown.member, study.structure.middles[[index]], say("deflection.integrated")
    terms = {}
    for name, curvature in curvatures.items():
        inputs = [shown.increments[name].curvature.at(shown.along.middle)]
        terms[name] = scope.found(name, f"δ_{MARKS[name]}", _shape(study, curvature, middle)[0], "mm", how, inputs)
    creeping = [increment.name for increment in shown.long_term]
    long_term = scope.formula("creep_and_shrinkage", "δ_φ", sum(terms[name] for name in creeping), "mm")
    in_steps = sum(_shape(study, each.curvature.number, middle)[0] for each in study.stepwise.member.long_term)
    stepwise = scope.found("creep_and_shrinkage_stepwise", "δ′_φ", in_steps, "mm", say("deflection.in_steps"))
    elastic = sum(value for name, value in terms.items() if name not in (*creeping, "live"))
    return Midspan(
        index, scope, terms, long_term, stepwise, scope.formula("permanent", "δ_G", elastic + long_term, "mm")
    )
