"""The verdicts on torsion. Diagonal tension is always checked. At ultimate the whole bridge takes one of two routes."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.merge import listing
from checker.checks.bridge.model import GridModel, without_torsion
from checker.checks.bridge.torsion.compatibility import Released
from checker.checks.bridge.torsion.girder import TorsionProblem, Twisted, torsion_problem
from checker.checks.common.criteria import Criterion
from checker.checks.common.governing import governing_places
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.rules.torsion_strength import RequiredSteel, required_steel
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, join, say

_ENTRIES = (
    "diagonal_tension_torsion_permanent",
    "diagonal_tension_torsion_service",
    "shear_torsion_crushing",
    "torsion_stirrups_coefficient",
    "torsion_bars_coefficient",
)


class Route(Enum):
    """How the bridge stands at ultimate."""

    STEEL = auto()  # its steel for torsion suffices
    COMPATIBILITY = auto()  # it needs none, since it passes without torsional stiffness
    NEITHER = auto()  # steel is entered, and both ways fail
    NOT_ENTERED = auto()  # it needs steel, and has none entered


class Judged(NamedTuple):
    """A criterion, with its verdict at the shown place where it governs."""

    criterion: Criterion
    at: int
    check: Check


@dataclass(frozen=True, eq=False, kw_only=True)
class GirderTorsion:
    """At the girder's shown places."""

    problem: TorsionProblem
    twisted: Twisted | None
    released: Released | None
    diagonal: list[Judged]
    with_torsion: list[Judged]  # at ultimate
    without_torsion: list[Judged]
    no_modulus: NotChecked | None

    @property
    def holds_released(self) -> bool:
        return self.released is not None and _all_pass(self.without_torsion)

    @property
    def holds_by_steel(self) -> bool:
        """A girder without torsional stiffness has no torque to resist."""
        if self.problem.torques is None:
            return True
        return bool(self.twisted and self.twisted.strength) and _all_pass(self.with_torsion)

    def verdicts(self, route: Route) -> list[Check | NotChecked]:
        """Those that count. A failure without torsional stiffness is none while steel could still answer it."""
        judged = [*self.diagonal]
        if route in (Route.COMPATIBILITY, Route.NEITHER):
            judged += self.without_torsion
        if route is not Route.COMPATIBILITY:
            judged += self.with_torsion
        return [*([self.no_modulus] if self.no_modulus else []), *(each.check for each in judged)]


@dataclass(frozen=True, eq=False, kw_only=True)
class TorsionResults:
    girders: list[GirderTorsion]
    route: Route
    required: dict[int, RequiredSteel]  # in each panel, by the index of the girder; empty if no steel is needed
    left_open: list[Words]  # what the register says is not entered or not covered


def _all_pass(judged: Sequence[Judged]) -> bool:
    return all(each.check.verdict == "ok" for each in judged)


def torsion_problems(model: GridModel, distributions: Sequence[Distribution]) -> list[TorsionProblem]:
    """One for each girder. There are none if there is nothing to check or no rule, and the registers are then told."""
    layout = model.layout
    if not any(member.torsion for member in (*model.girders, *model.cross_beams)):
        for girder in layout.girders:
            girder.run.not_applicable("torsion", say("torsion.no_stiffness"))
        return []
    if no_rule := layout.run.edition.why_no_rule(_ENTRIES):
        for girder in layout.girders:
            girder.run.not_covered("torsion", no_rule)
        return []
    free = without_torsion(model)
    return [
        torsion_problem(each, Distribution(GirderInfluence(free, each.influence.index), each.loads))
        for each in distributions
    ]


def check_torsion(
    layout: Layout, problems: Sequence[TorsionProblem], studies: Sequence[Study[Analysis]]
) -> TorsionResults:
    """Records the verdicts on each girder's sheet."""
    girders = [_judged(problem, study) for problem, study in zip(problems, studies, strict=True)]
    route = _route(girders)
    required = {} if route is Route.COMPATIBILITY else _required(problems)
    not_entered = _not_entered(layout, girders, route, required)
    not_covered = _not_covered(layout, route)
    for each in girders:
        run = each.problem.girder.run
        run.sheet.record(*each.verdicts(route))
        for reason in not_entered:
            run.not_entered("torsion", reason)
        for reason in not_covered:
            run.not_covered("torsion", reason)
        if not each.verdicts(route):
            run.not_applicable("torsion", say("torsion.no_stiffness"))
    return TorsionResults(girders=girders, route=route, required=required, left_open=[*not_entered, *not_covered])


def _judged(problem: TorsionProblem, study: Study[Analysis]) -> GirderTorsion:
    twisted, released = problem.twisted(study.shown), problem.released(study.shown)
    places = study.shown.frame.along.places

    def judge(criteria: Sequence[Criterion]) -> list[Judged]:
        _, governing = governing_places(places.x, criteria, places.named)
        applied = [(each, governing[each.id]) for each in criteria if each.id in governing]
        return [Judged(each, at, each.check(at, study.doubt)) for each, at in applied]

    no_modulus = None
    if problem.torques and not twisted:
        no_modulus = NotChecked("torsion.modulus", say("torsion.title"), say("torsion.no_modulus"), items=("torsion",))
    return GirderTorsion(
        problem=problem,
        twisted=twisted,
        released=released,
        diagonal=judge(twisted.uncracked if twisted else []),
        with_torsion=judge(twisted.at_ultimate if twisted else []),
        without_torsion=judge(released.criteria if released else []),
        no_modulus=no_modulus,
    )


def _route(girders: Sequence[GirderTorsion]) -> Route:
    has_steel = any(each.twisted and each.twisted.strength for each in girders)
    if has_steel and all(each.holds_by_steel for each in girders):
        return Route.STEEL
    if all(each.holds_released for each in girders):
        return Route.COMPATIBILITY
    return Route.NEITHER if has_steel else Route.NOT_ENTERED


def _required(problems: Sequence[TorsionProblem]) -> dict[int, RequiredSteel]:
    return {
        each.girder.index: required_steel(
            each.torques.scope, each.girder.run.edition, torque=each.torques.ultimate, hoop=each.steel.hoop
        )
        for each in problems
        if each.torques and each.steel
    }


def _not_entered(
    layout: Layout, girders: Sequence[GirderTorsion], route: Route, required: dict[int, RequiredSteel]
) -> list[Words]:
    """Returns the inputs that the route lacks. Where that is the steel for torsion, warns how much is required."""
    if route is not Route.NOT_ENTERED:
        return []
    names = listing(each.problem.girder.index for each in girders if not each.holds_released)
    if not required:
        layout.run.sheet.warnings.append(say("torsion.fails_released", names=names))
        return []
    index = max(required, key=lambda index: required[index].leg.number.max())
    steel, most = girders[index].problem.steel, required[index]
    assert steel
    panel = int(most.leg.number.argmax())
    figures = {
        "leg": most.leg.at(panel),
        "bars": most.bars.at(panel),
        "width": steel.hoop.width,
        "height": steel.hoop.height,
    }
    quoted = {name: value.quoted() for name, value in figures.items()}
    layout.run.sheet.warnings.append(
        say("torsion.steel_required", names=names, name=layout.girders[index].name, **quoted)
    )
    return [say("torsion.needs_steel")]


def _not_covered(layout: Layout, route: Route) -> list[Words]:
    reasons = []
    if route is Route.COMPATIBILITY:
        reasons.append(say("torsion.cross_beams_open"))
    if twisting := [beam.label for beam in layout.cross_beams if beam.torsion_constant]:
        reasons.append(say("torsion.in_cross_beams", names=join(twisting)))
    return reasons
