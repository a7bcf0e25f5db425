"""The verdicts on torsion. Diagonal tension is always checked. At ultimate the whole bridge takes one of two routes."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from checker.checks.bridge.beams.design import BeamDesign
from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.merge import listing
from checker.checks.bridge.model import GridModel, without_torsion
from checker.checks.bridge.torsion.beams import ReleasedBeam, released_beam
from checker.checks.bridge.torsion.compatibility import Released
from checker.checks.bridge.torsion.girder import TorsionProblem, Twisted, torsion_problem
from checker.checks.common.criteria import Criterion
from checker.checks.common.governing import governing_places
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.rules.torsion_strength import RequiredSteel, required_steel
from checker.sheet.digits import with_unit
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

    @property
    def judges_released(self) -> bool:
        """A failure without torsional stiffness is no verdict while steel, once entered, could still answer it."""
        return self in (Route.COMPATIBILITY, Route.NEITHER)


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
        """Those that count on this route."""
        judged = [*self.diagonal]
        if route.judges_released:
            judged += self.without_torsion
        if route is not Route.COMPATIBILITY:
            judged += self.with_torsion
        return [*([self.no_modulus] if self.no_modulus else []), *(each.check for each in judged)]


@dataclass(frozen=True, eq=False, kw_only=True)
class TorsionResults:
    girders: list[GirderTorsion]
    beams: list[ReleasedBeam]  # those whose steel is entered; none if the steel for torsion suffices
    route: Route
    required: dict[int, RequiredSteel]  # in each panel, by the index of the girder; empty if no steel is needed
    left_open: list[Words]  # what the register says is not entered or not covered

    @property
    def judged_beams(self) -> list[ReleasedBeam]:
        return self.beams if self.route.judges_released else []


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
    problems: Sequence[TorsionProblem], studies: Sequence[Study[Analysis]], designs: Sequence[BeamDesign]
) -> TorsionResults:
    """Records each member's verdicts on its own sheet. `designs` are of the cross beams whose steel is entered."""
    free = problems[0].without_torsion.influence.model
    girders = [_judged(problem, study) for problem, study in zip(problems, studies, strict=True)]
    has_steel = any(each.twisted and each.twisted.strength for each in girders)
    if has_steel and all(each.holds_by_steel for each in girders):
        route, beams = Route.STEEL, []
    else:
        beams = [released_beam(design, free) for design in designs]
        holds = all(each.holds_released for each in girders) and all(each.holds for each in beams)
        route = Route.COMPATIBILITY if holds else Route.NEITHER if has_steel else Route.NOT_ENTERED
    required = {} if route is Route.COMPATIBILITY else _required(problems)
    not_entered, not_covered = _not_entered(free.layout, route, beams), _not_covered(free.layout)
    found = TorsionResults(
        girders=girders, beams=beams, route=route, required=required, left_open=[*not_entered, *not_covered]
    )
    for each in girders:
        _record(each, route, not_entered=not_entered, not_covered=not_covered)
    for beam in found.judged_beams:
        beam.design.member.run.sheet.record(*(each.check for each in beam.governing))
    if route is Route.NOT_ENTERED:
        free.layout.run.sheet.warnings.append(_steel_warning(found))
    return found


def _record(girder: GirderTorsion, route: Route, *, not_entered: Sequence[Words], not_covered: Sequence[Words]) -> None:
    run, verdicts = girder.problem.girder.run, girder.verdicts(route)
    run.sheet.record(*verdicts)
    for reason in not_entered:
        run.not_entered("torsion", reason)
    for reason in not_covered:
        run.not_covered("torsion", reason)
    if not verdicts:
        run.not_applicable("torsion", say("torsion.no_torque"))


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


def _required(problems: Sequence[TorsionProblem]) -> dict[int, RequiredSteel]:
    return {
        each.girder.index: required_steel(
            each.torques.scope, each.girder.run.edition, torque=each.torques.ultimate, hoop=each.steel.hoop
        )
        for each in problems
        if each.torques and each.steel
    }


def _steel_warning(found: TorsionResults) -> Words:
    """Says which members fail without torsional stiffness, and the most steel that any girder then requires."""
    girders = [each.problem.girder.index for each in found.girders if not each.holds_released]
    beams = [each.design.beam.label for each in found.beams if not each.holds]
    names = join([listing(girders), *beams] if girders else beams)
    if not found.required:
        return say("torsion.fails_released", names=names)
    index, most = max(found.required.items(), key=lambda pair: pair[1].leg.number.max())
    problem, panel = found.girders[index].problem, int(most.leg.number.argmax())
    assert problem.steel
    return say(
        "torsion.steel_required",
        names=names,
        name=problem.girder.name,
        leg=most.leg.at(panel).quoted(),
        bars=most.bars.at(panel).quoted(),
        width=with_unit(float(problem.steel.hoop.width), "mm"),
        height=with_unit(float(problem.steel.hoop.height), "mm"),
    )


def _not_entered(layout: Layout, route: Route, beams: Sequence[ReleasedBeam]) -> list[Words]:
    """Returns the inputs that the route lacks."""
    if route is Route.NOT_ENTERED:
        return [say("torsion.needs_steel")]
    complete = [each.design.beam for each in beams]
    lacking = [beam.label for beam in layout.cross_beams if beam not in complete]
    if route is Route.COMPATIBILITY and lacking:
        names = join(lacking) if complete else say("torsion.all_cross_beams")
        return [say("torsion.cross_beams_open", names=names)]
    return []


def _not_covered(layout: Layout) -> list[Words]:
    """Only a cross beam that is typed has a torsion constant, and such a one has neither prestress nor steel."""
    twisting = [beam.label for beam in layout.cross_beams if beam.torsion_constant]
    return [say("torsion.in_cross_beams", names=join(twisting))] if twisting else []
