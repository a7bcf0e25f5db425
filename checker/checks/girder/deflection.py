"""Deflection and shortening, by integrating the curvature and strain of every increment along the span."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.checks.girder.analysis import Analysis, Study
from checker.checks.girder.stresses import MARKS
from checker.mechanics.creep import long_term
from checker.mechanics.numerics import Array
from checker.project.girder import DeflectionLimit
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, say

_NOTABLE_SHARE, _NOTABLE_LENGTH = 0.05, 1.0  # of a difference from the step-by-step answer
_TIME_POINTS = 24


class Deflection:
    def __init__(self, study: Study) -> None:
        self._study = study
        history, along = study.grid.history, study.shown.along
        self.scope = scope = along.run.sheet.scope("deflection")
        self._middle = np.array([along.x[along.middle]])
        self.curvatures = {
            name: step.curvature.number for name, step in history.increments.items() if not name.startswith("live")
        }
        section = history.sections.under_live_load
        self.curvatures["live"] = (history.forces.placed_moment / (section.modulus * section.inertia)).number

        how, shown = say("deflection.integrated"), study.shown.history
        self.terms: dict[str, Value] = {}
        for name, curvature in self.curvatures.items():
            inputs = [shown.increments[name].curvature.at(along.middle)]
            self.terms[name] = scope.found(name, f"δ_{MARKS[name]}", self._at_middle(curvature), "mm", how, inputs)
        self.long_term_names = [problem.name for problem in history.problems]
        self.long_term = scope.formula(
            "creep_and_shrinkage", "δ_φ", sum(self.terms[name] for name in self.long_term_names), "mm"
        )
        in_steps = sum(
            self._at_middle(problem.increment.curvature.number) for problem in study.stepwise.history.problems
        )
        self.stepwise = scope.found("creep_and_shrinkage_stepwise", "δ′_φ", in_steps, "mm", say("deflection.in_steps"))
        elastic = [value for name, value in self.terms.items() if name not in (*self.long_term_names, "live")]
        self.permanent = scope.formula("permanent", "δ_G", sum(elastic) + self.long_term, "mm")
        self.shortenings = {
            name: scope.child("shortening", say(f"stress.{name}")).found(
                name,
                f"Δ_{MARKS[name]}",
                study.rule.integral(study.on_rule(step.strain.number)),
                "mm",
                say("deflection.strain_integrated"),
                key="shortening",
            )
            for name, step in history.increments.items()
            if step.strain
        }

    def _at_middle(self, curvature: Array) -> float:
        return float(self.shape(curvature, self._middle)[0])

    def shape(self, curvature: Array, x: Array) -> Array:
        return self._study.rule.deflection(self._study.on_rule(curvature), x)

    @cached_property
    def tenths(self) -> Places:
        x = np.linspace(*self._study.shown.along.girder.spec.bearings, 11)
        return Places.of([Place(at, f"@{n}", as_words(f"{n}/10 (x = {at / 1e3:.3f} m)")) for n, at in enumerate(x)])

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
        scope, order = self.scope.child("curvature").along(self.tenths), self._study.order
        x, how = self._study.grid.along.x[order], say("deflection.as_stresses")
        return [
            replace(scope, context=(say(f"stress.{name}"),)).found(
                name,
                f"κ_{MARKS[name]}",
                np.interp(self.tenths.x.round(6), x, curvature[order]),
                "1/m",
                how,
                key=f"curvature_{name}",
            )
            for name, curvature in self.curvatures.items()
        ]

    def lower_bound(self, name: str) -> Words | None:
        """Says so where the girder is cracked under the load in question."""
        if name != "live":
            return self._study.doubt
        history = self._study.grid.history
        if history.along.girder.pc_class != "III" or not history.prestress:
            return None
        soffits = [
            state.stresses["bottom"].number for key, state in history.states.items() if key.startswith("service")
        ]
        return say("deflection.lower_bound") if np.any(np.array(soffits) < 0) else None

    def checks(self) -> list[Check]:
        girder, found = self._study.shown.along.girder, []
        for name, value in (("live", self.terms["live"]), ("long_term", self.long_term), ("permanent", self.permanent)):
            given: DeflectionLimit | None = getattr(girder.spec.limits.deflection, name)
            if given is None:
                continue
            own = replace(girder.scope.child(f"deflection.{name}", value.name), catalogue="deflection")
            if given.divisor:
                limit = own.formula("limit", "δ_a", girder.span / own.given("divisor", "n_δ", given.divisor, ""), "mm")
            else:
                limit = own.given("limit", "δ_a", given.length or 0, "mm")
            size = self.scope.child(f"size.{name}", value.name).formula("size", "δ_max", abs(value), "mm")
            title, where = say(f"deflection.check_{name}"), say("deflection.midspan")
            found.append(Check(f"deflection.{name}", title, size, "<=", limit, self.lower_bound(name), where))
        return found

    def warnings(self) -> list[Words]:
        """Where the step-by-step answer tells another story than Akao's method."""
        study, found = self._study, list[Words]()
        difference = float(self.stepwise) - float(self.long_term)
        if abs(difference) > max(_NOTABLE_SHARE * abs(float(self.long_term)), _NOTABLE_LENGTH):
            found.append(say("deflection.steps_differ", akao=self.long_term.quoted(), steps=self.stepwise.quoted()))
        changed = [
            c.name for key, c in study.grid.criteria.items() if _fails(study.grid, key) != _fails(study.stepwise, key)
        ]
        for check in self.checks():
            if check.id != "deflection.live":
                value = self.long_term if check.id.endswith("long_term") else self.permanent
                if (abs(float(value) + difference) > float(check.limit)) != (check.verdict == "ng"):
                    changed.append(check.name)
        return found + [say("deflection.verdict_differs", name=name) for name in changed]

    def course(self) -> tuple[Array, Array, bool]:
        """The midspan deflection under permanent load from transfer on, against days if a rate is known.

        Otherwise it is against the share of the girder's creep that is done. Within each period, shrinkage and
        relaxation keep pace with creep.
        """
        girder, problems = self._study.shown.along.girder, self._study.grid.history.problems
        terms = {name: float(value) for name, value in self.terms.items()}
        done, rate, cast = self.time_law()
        loads = terms["dead"] + terms["superimposed"]
        start = sum(terms.get(name, 0.0) for name in ("preflexion", "release", "prestress", "self_weight"))
        shares = np.linspace(0, 1, _TIME_POINTS + 1)
        if rate:
            shares = -np.expm1(-5 * shares**2)

        def grown(period: slice, upto: Array) -> Array:
            return np.array(
                [
                    sum(self._at_middle(long_term(p.concretes, p.steels, 1, share).curvature) for p in problems[period])
                    for share in upto
                ]
            )

        early = np.linspace(0, 1, _TIME_POINTS // 2) if girder.deck else np.zeros(1)
        before = start + grown(slice(0, 2), early)
        after = before[-1] + loads + grown(slice(-2, None), shares) + terms.get("relaxation", 0.0) * shares
        if not rate:
            return np.concatenate([done * early, done + (1 - done) * shares]), np.concatenate([before, after]), False
        first = np.log1p(early * np.expm1(-rate * cast)) / -rate
        return np.concatenate([first, cast - np.log1p(-shares) / rate]), np.concatenate([before, after]), True

    def time_law(self) -> tuple[float, float | None, float]:
        """The share of creep done when the deck is cast, k of φ(t) = φ (1 − e^(−kt)), and the day of casting."""
        girder = self._study.shown.along.girder
        spec, done = girder.spec, float(girder.creep_done) if girder.creep_done else 0.0
        rate, cast = spec.concrete.creep_rate, spec.deck.cast_after if spec.deck else 0.0
        if rate is None and cast and 0 < done < 1:
            rate = -np.log1p(-done) / cast
        if rate and cast is None:
            cast = -np.log1p(-min(done, 0.99)) / rate
        return done, rate, cast or 0.0


def _fails(analysis: Analysis, key: str) -> bool:
    return key in analysis.criteria and bool(analysis.criteria[key].severity.max() > 0)
