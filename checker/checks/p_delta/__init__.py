"""The ultimate load of a girder with a highly eccentric external cable, with the Pδ effect, after Kono et al."""

from dataclasses import dataclass

from checker.checks.common.run import Run
from checker.checks.p_delta.sensitivity import Sensitivity, sensitivity_of
from checker.checks.p_delta.states import ReportedStates, reported_states
from checker.checks.p_delta.structure import Structure, structure_of
from checker.checks.p_delta.verdicts import Verdicts, judge, unsolved
from checker.sheet.verdict import NotChecked
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class Solution:
    states: ReportedStates
    verdicts: Verdicts
    sensitivity: Sensitivity


@dataclass(frozen=True)
class CableResults:
    structure: Structure
    outcome: Solution | NotChecked  # the latter where a value that the path needs is not known


def check(run: Run) -> CableResults | None:
    """None for a project without an external cable, and for a draft, which only defines the values of the states."""
    if not (run.spec.external_cable and run.spec.girder):
        return None
    structure = structure_of(run, run.spec.girder, run.spec.external_cable)
    run.stop_if_refused()
    run.sheet.remarks.append(say("p_delta.scope"))
    if not_checked := unsolved(structure):
        run.sheet.record(not_checked)
        return CableResults(structure, not_checked)
    states = reported_states(run, structure)
    if run.sheet.ledger.draft:
        return None
    verdicts = judge(run, structure, states)
    sensitivity = sensitivity_of(run, structure, states)
    return CableResults(structure, Solution(states=states, verdicts=verdicts, sensitivity=sensitivity))
