"""The verdicts on a girder's strength in bending."""

from dataclasses import dataclass

from checker.checks.common.criteria import Subject
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.search import Study
from checker.sheet.verdict import Check, NotChecked
from checker.wording import say


@dataclass(frozen=True)
class FlexureVerdicts:
    checks: list[Check]  # sagging; and hogging, if the girder hogs anywhere
    needs_shape: NotChecked | None = None


def check_flexure(run: Run, study: Study[Analysis]) -> FlexureVerdicts:
    """Records the verdicts. A preflex girder and a draft have none."""
    if not isinstance(study.shown, PrestressedAnalysis) or run.sheet.ledger.draft:
        return FlexureVerdicts(checks=[])
    if study.shown.shaped is None:
        name, reason = say("ultimate.check_flexure"), say("girder.needs_shape")
        needs_shape = NotChecked("ultimate.flexure", name, reason, items=("flexure",))
        run.sheet.record(needs_shape)
        return FlexureVerdicts(checks=[], needs_shape=needs_shape)
    checks = study.checks(Subject.FLEXURE)
    run.sheet.record(*checks)
    return FlexureVerdicts(checks=checks)
