"""The verdicts on the tension steel that the PC class requires."""

from dataclasses import dataclass

from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.search import Study
from checker.checks.girder.stress.limits import basis_tension
from checker.checks.life.states import Prestressed
from checker.sheet.verdict import Check
from checker.wording import say


@dataclass(frozen=True)
class PcClassVerdicts:
    """Both lists are empty for a preflex beam, in a draft, and where no moment in service puts an edge in tension."""

    areas: list[Check]  # of the tendons and the rebars
    forces: list[Check]  # of all the steel, against failure


def check_pc_class(study: Study[Analysis]) -> PcClassVerdicts:
    shown = study.shown
    run = shown.member.run
    if not isinstance(shown, PrestressedAnalysis) or run.sheet.ledger.draft:
        return PcClassVerdicts(areas=[], forces=[])
    areas, forces = [], []
    for needs in shown.pc_class.sides:
        areas += study.checks(*filter(None, [needs.tendon_criterion, needs.rebar_criterion]))
        forces += study.checks(needs.force_criterion)
    if areas or forces:
        run.sheet.record(*forces, *areas)
        _count_rules_of_class_ii(shown.member)
    else:
        run.not_applicable("tension_steel", say("pc_class.no_moment"))
    return PcClassVerdicts(areas=areas, forces=forces)


def _count_rules_of_class_ii(member: Prestressed) -> None:
    """The book holds a girder of any class to the rules of class II, for comparison, so their figures count as used."""
    edition = member.run.edition
    if edition.has("rebar_edge_zone"):
        edition.entry("rebar_edge_zone")
    for name in ("service", *edition.situations):
        basis_tension(member, name)
    if member.sections.concrete.outline:
        edition.entry("rebar_live_factor")
        edition.entry("rebar_least_ratio")
