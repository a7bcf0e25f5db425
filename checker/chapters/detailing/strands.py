"""The section of the chapter on the ends of a pretensioned girder, and the forces on its hold-downs."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.common.run import at_x
from checker.checks.girder.detailing.strand_ends import Harp, StrandEnds
from checker.project.rounding import is_same_length
from checker.sheet.chapter import Chapter
from checker.sheet.expr import sin, total
from checker.sheet.key import Subject
from checker.sheet.record import Sheet
from checker.sheet.value import Value
from checker.wording import SENTENCES, WITHIN, join, say


@dataclass(frozen=True, kw_only=True)
class _HoldDown:
    harp: Harp
    slope_left: Value
    slope_right: Value
    per_strand: Value
    force: Value


def write(sheet: Sheet, chapter: Chapter, ends: StrandEnds) -> None:
    chapter.heading(say("strand.strand_ends_heading"))
    chapter.text(join([say("strand.no_ducts_or_anchors"), *ends.needs], SENTENCES))
    for warning in ends.warnings:
        chapter.note(warning)
    if ends.harps:
        _write_hold_downs(sheet, chapter, [_hold_down(sheet, harp) for harp in ends.harps])


def _hold_down(sheet: Sheet, harp: Harp) -> _HoldDown:
    """V = n P (sin θ_R − sin θ_L), with the force at jacking. It is positive where the strands pull up."""
    row, how = harp.row, say("strand.from_corners")
    scope = (
        sheet.scope("tendon", "strand")
        .of(Subject("tendon", row.spec.id), row.label)
        .child(f"hold_down.{harp.number}", at_x(harp.x))
    )
    left = scope.found("slope_left", "θ_L", harp.slope_left, "rad", how)
    right = scope.found("slope_right", "θ_R", harp.slope_right, "rad", how)
    per_strand = scope.formula("per_strand", "V_1", row.force * (sin(right) - sin(left)), "kN")
    force = scope.formula("force", "V_h", harp.count * per_strand, "kN", key="hold_down")
    return _HoldDown(harp=harp, slope_left=left, slope_right=right, per_strand=per_strand, force=force)


def _write_hold_downs(sheet: Sheet, chapter: Chapter, hold_downs: Sequence[_HoldDown]) -> None:
    """Tabulates them all, and works the place at which the rows together pull hardest."""
    chapter.heading(say("strand.hold_down_heading"))
    chapter.text(say("strand.method_hold_down"))
    places = [[other for other in hold_downs if is_same_length(other.harp.x, each.harp.x)] for each in hold_downs]
    together = max(places, key=lambda place: round(abs(sum(float(each.force) for each in place))))
    chapter.work(together[0].per_strand, together[0].force)
    rows = [
        (
            join([each.harp.row.label, at_x(each.harp.x)], WITHIN, apart=True),
            [each.slope_left, each.slope_right, each.harp.row.force, each.per_strand, each.harp.count, each.force],
        )
        for each in sorted(hold_downs, key=lambda each: each.harp.x)
    ]
    chapter.table_of(say("strand.hold_down_table"), say("strand.heading_row"), rows, width=2.4)
    if len(together) > 1:
        scope = sheet.scope("detailing", "strand").child("hold_down", at_x(together[0].harp.x))
        forces = total(each.force for each in together)
        chapter.work(scope.formula("force", "V_sum", forces, "kN", key="hold_down_sum"))
