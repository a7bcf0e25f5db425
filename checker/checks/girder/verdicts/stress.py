"""The verdicts on a girder's stresses, each at the place that governs it."""

from dataclasses import dataclass

from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.search import Study
from checker.checks.girder.stress.tendons import tendon_options
from checker.sheet.digits import with_unit
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, say


@dataclass(frozen=True)
class StressResults:
    verdicts: list[tuple[Criterion, Check]]  # those of the uncracked section first
    cracking_not_checked: NotChecked | None = None  # of class III, if the section has no shape to crack
    early_tendon_warning: Words | None = None


def check_stresses(study: Study[Analysis]) -> StressResults:
    """Records the verdicts of the uncracked and the cracked section. A draft has none."""
    shown, grid, sheet = study.shown, study.grid, study.shown.member.run.sheet
    if sheet.ledger.draft:
        return StressResults(verdicts=[])
    not_checked = warning = None
    if isinstance(shown, PrestressedAnalysis) and isinstance(grid, PrestressedAnalysis):
        not_checked, warning = _account_for_cracking(study, shown), _early_tendon_warning(grid)
    if not_checked:
        sheet.record(not_checked)
    if warning:
        sheet.warnings.append(warning)
    criteria = study.applied(*shown.stress.on_uncracked, *shown.stress.on_cracked)
    checks = study.checks(*criteria)
    sheet.record(*checks)
    return StressResults(
        verdicts=list(zip(criteria, checks, strict=True)),
        cracking_not_checked=not_checked,
        early_tendon_warning=warning,
    )


def _account_for_cracking(study: Study[Analysis], shown: PrestressedAnalysis) -> NotChecked | None:
    """Says why a girder of class III has no verdict on its cracked section: it cracks nowhere, or has no shape."""
    member = shown.member
    if member.girder.pc_class != "III" or study.applied(*shown.stress.on_cracked):
        return None
    if shown.stress.cracked:
        member.run.not_applicable("cracking", say("cracked.none"))
        return None
    return NotChecked("cracked.steel_increase", say("cracked.check"), say("girder.needs_shape"), items=("cracking",))


def _early_tendon_warning(grid: PrestressedAnalysis) -> Words | None:
    """The limit in service is for the stress after all losses. A new composite girder's may be higher, and is told."""
    if not grid.member.girder.deck:
        return None
    options = tendon_options(grid.member, grid.stress.cracked, "loaded")
    early = Criterion("stress.service_early.tendon", say("stress.early_table"), "<=", options)
    index = int(early.severity.argmax())
    if early.severity[index] <= 0:
        return None
    worst = early.governing(index)
    return say(
        "stress.tendon_early_high",
        id=worst.label,
        stress=with_unit(worst.demand.number[index], "N/mm2"),
        x=f"{grid.frame.along.x[index] / 1e3:.3f}",
        limit=worst.limit.quoted(),
    )
