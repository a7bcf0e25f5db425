"""What a girder's sections and loads leave out, which is said so that nothing is skipped in silence."""

from checker.checks.actions.effects import LiveEffect
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.sheet.digits import with_unit
from checker.sheet.verdict import NotChecked
from checker.wording import Words, say

_NO_LENGTH = 1e-6  # mm


def cover_sections(study: Study[Analysis]) -> list[NotChecked]:
    """Says whether end blocks lie beyond the checked length. Returns a verdict for each cable that has no duct."""
    along = study.shown.member.along
    run, girder = along.run, along.girder
    if girder.pretensioned or run.sheet.ledger.draft:
        return []  # the ends of a pretensioned girder are told of with its transfer length
    start, end = along.extent
    beyond = max(start, study.structure.length - end)
    if beyond > _NO_LENGTH:
        run.not_covered("end_blocks", say("girder.beyond_anchors", length=with_unit(beyond, "m")))
    else:
        run.not_applicable("end_blocks", say("girder.no_end_blocks"))
    without_duct = [
        NotChecked(
            id=f"tendon.{cable.spec.id}.duct",
            name=say("section.duct_check"),
            reason=say("section.no_duct", key=f"tendons[{cable.index + 1}].duct"),
        )
        for cable in girder.cables
        if cable.spec.duct is None
    ]
    run.sheet.record(*without_duct)
    return without_duct


def cover_loads(study: Study[Analysis]) -> Words | None:
    """Says whether settlement is taken.

    Where loads stand on influence lines, counts the rule for the span of their impact as used, and returns its source.
    """
    member = study.shown.member
    run = member.run
    if study.structure.is_continuous:
        if member.girder.spec.settlement:
            run.reported("settlement")
        else:
            run.not_entered("settlement", say("structure.needs_settlement"))
    if any(isinstance(effect, LiveEffect) and effect.placings for effect in member.forces.effects):
        return run.edition.use.formula("impact_spans")
    return None
