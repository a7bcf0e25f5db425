"""The deflection under permanent load against time."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.girder.verdicts.deflections import Midspan, deflection_at
from checker.checks.life.long_term import Problem
from checker.checks.model.data import GirderData
from checker.checks.structure.frame import Frame
from checker.checks.structure.restraint import stepwise_restraint
from checker.mechanics.creep import long_term
from checker.mechanics.numerics import Array
from checker.sheet.figure import Line, Plot
from checker.wording import say

_TIME_POINTS = 24
_LAST_DRAWN = 5  # k t, by when over 99 % of the creep is done
_PROBLEMS_IN_A_PERIOD = 2  # creep and shrinkage


class TimeLaw(NamedTuple):
    done_at_casting: float  # the share of the girder's creep that is done when the deck is cast
    rate: float | None  # k of φ(t) = φ (1 − e^(−kt))
    casting_day: float


def time_law(girder: GirderData) -> TimeLaw:
    """The rate and the day of casting, each from the other where the project gives only one."""
    spec, done = girder.spec, float(girder.deck.creep_done) if girder.deck else 0.0
    rate, day = spec.concrete.creep_rate, spec.deck.cast_after if spec.deck else 0.0
    if rate is None and day and 0 < done < 1:
        rate = -np.log1p(-done) / day
    if rate and day is None:
        day = -np.log1p(-min(done, 0.99)) / rate
    return TimeLaw(done_at_casting=done, rate=rate, casting_day=day or 0.0)


def course_plot(study: Study[Analysis], span: Midspan) -> Plot:
    """The deflection at the middle of a span from transfer on, against days if a rate is known.

    Otherwise it is against the share of the girder's creep that is done.
    """
    girder = study.deflected.member.girder
    law = time_law(girder)
    early = np.linspace(0, 1, _TIME_POINTS // 2) if girder.deck else np.zeros(1)
    late = np.linspace(0, 1, _TIME_POINTS + 1)
    if law.rate:
        late = -np.expm1(-_LAST_DRAWN * late**2)
        before = np.log1p(early * np.expm1(-law.rate * law.casting_day)) / -law.rate
        after, axis = law.casting_day - np.log1p(-late) / law.rate, say("deflection.axis_days")
    else:
        before = law.done_at_casting * early
        after, axis = law.done_at_casting + (1 - law.done_at_casting) * late, say("deflection.axis_share")
    line = Line(np.concatenate([before, after]), _deflections(study.deflected, span, early, late), style="heavy")
    return Plot([line], axis, say("deflection.axis"), downward=True)


def _deflections(analysis: Analysis, span: Midspan, early: Array, late: Array) -> Array:
    """The deflection at the `early` shares of the creep before the deck is cast, and at the `late` ones of the rest.

    Within each period, shrinkage and relaxation keep pace with creep.
    """
    frame, problems = analysis.frame, analysis.member.problems

    def total(*names: str) -> float:
        return sum(float(span.terms[name]) for name in names if name in span.terms)

    first_period, last_period = problems[:_PROBLEMS_IN_A_PERIOD], problems[-_PROBLEMS_IN_A_PERIOD:]
    before = total("preflexion", "release", "prestress", "self_weight") + _grown(frame, span, first_period, early)
    loaded = before[-1] + total("dead", "superimposed")
    after = loaded + _grown(frame, span, last_period, late) + total("relaxation", "rebar_restraint") * late
    return np.concatenate([before, after])


def _grown(frame: Frame, span: Midspan, problems: Sequence[Problem], shares: Array) -> Array:
    """What the creep and shrinkage of one period add at midspan, when each share of them is done."""
    restraint, middle = stepwise_restraint(frame), frame.structure.middles[[span.index]]

    def added(problem: Problem, share: float) -> float:
        change = long_term(problem.concretes, problem.steels, 1, share, restraint)
        return float(deflection_at(frame, change.curvature, middle)[0])

    return np.array([sum(added(problem, share) for problem in problems) for share in shares])
