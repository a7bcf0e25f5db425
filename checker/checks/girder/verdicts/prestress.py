"""The verdicts on pretensioned strands at their release."""

from dataclasses import dataclass

from checker.checks.common.criteria import Subject
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.life.pretension import TIP
from checker.checks.model.along import Along
from checker.sheet.verdict import Check
from checker.wording import say


@dataclass(frozen=True)
class ReleaseResults:
    strand_stresses: list[Check]
    strength: Check  # of the concrete


def check_prestress(study: Study[Analysis]) -> ReleaseResults | None:
    """Returns None for a girder without strands: the verdicts on cables are made with their friction and set."""
    along = study.shown.frame.along
    run, girder = along.run, along.girder
    if girder.tendons and not girder.deck:
        run.edition.use.formula("creep_loss")  # where it does not govern, the book shows it beside the method that does
    if not girder.pretensioned:
        return None
    strength = Check(
        id="stress.transfer.release_strength",
        name=say("strand.check_release"),
        demand=girder.strength_at_transfer(),
        relation=">=",
        limit=run.edition.entry("release_strength"),
        items=("transfer_stresses",),
    )
    results = ReleaseResults(strand_stresses=study.checks(Subject.STRANDS), strength=strength)
    run.sheet.record(*results.strand_stresses, strength)
    _note_end_zones(along)
    return results


def _note_end_zones(along: Along) -> None:
    start, end = along.girder.transferred
    length = max(start, along.girder.spec.length - end)
    lengths = {"length": f"{length / 1e3:.3f} m", "tip": f"{TIP * length / 1e3:.3f} m"}
    along.run.not_covered("end_blocks", say("strand.end_zones", **lengths))
