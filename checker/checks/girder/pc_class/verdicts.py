"""The verdicts on the tension steel that the PC class requires."""

from checker.checks.common.criteria import Subject
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.search import Study
from checker.checks.girder.stress.limits import basis_tension
from checker.checks.life.states import Prestressed
from checker.wording import say


def check_pc_class(study: Study[Analysis]) -> None:
    shown = study.shown
    run = shown.member.run
    if not isinstance(shown, PrestressedAnalysis) or run.sheet.ledger.draft:
        return
    if checks := study.checks(Subject.PC_CLASS):
        run.sheet.record(*checks)
        _count_rules_of_class_ii(shown.member)
    else:
        run.not_applicable("tension_steel", say("pc_class.no_moment"))


def _count_rules_of_class_ii(member: Prestressed) -> None:
    """The book holds a girder of any class to the rules of class II, for comparison, so their figures count as used."""
    edition = member.run.edition
    if edition.has("rebar_edge_zone"):
        edition.entry("rebar_edge_zone")
    basis_tension(member, "service")
    if member.sections.concrete.outline:
        edition.entry("rebar_live_factor")
        edition.entry("rebar_least_ratio")
