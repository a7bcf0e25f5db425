"""Where the rules for ducts and anchors stand in a pretensioned girder, and what its ends need in their place.

The bounds are ours. American practice is stricter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import atan, tan

from checker.checks.common.run import Run, at_x
from checker.checks.model.data import GirderData
from checker.checks.tendon.strands import StrandRow
from checker.project.rounding import is_longer, is_same_length
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.expr import sin, total
from checker.sheet.key import Subject
from checker.sheet.value import Value
from checker.wording import SENTENCES, WITHIN, Words, join, say

_OF_CABLES = ("duct_size", "tendon_radius", "straight_length", "anchorage_zones", "anchor_bearing", "anchorage_spread")
_STRAIGHT = 1e-9  # rad
_STEEPEST_HARP = 6  # run for a rise of 1
_MOST_SLEEVED = 0.5  # of all the strands, and of those at one level


@dataclass(frozen=True)
class _Leg:
    """A straight part of a row."""

    start: float
    slope: float  # rad, positive where it rises to the right


@dataclass(frozen=True)
class _HoldDown:
    row: StrandRow
    x: float
    slopes: tuple[Value, Value]  # to its left and to its right
    count: Value
    per_strand: Value
    force: Value


def write(run: Run, chapter: Chapter, girder: GirderData) -> None:
    for item in _OF_CABLES:
        run.not_applicable(item, say("strand.no_ducts_or_anchors"))
    needs = [say("strand.strand_ends")]
    if sleeved := [row.label for row in girder.strands if any(map(float, row.sleeves))]:
        needs.append(say("strand.strand_sleeves", ids=join(sleeved)))
    run.not_covered("strand_ends", join(needs, SENTENCES))
    hold_downs = [
        each
        for row, data in zip(girder.strands, girder.tendons, strict=True)
        for each in _hold_downs(run, row, data.count)
    ]
    if hold_downs:
        needs.append(say("strand.strand_harps", ids=join(dict.fromkeys(each.row.label for each in hold_downs))))
        run.not_covered("deviation_forces", needs[-1])
    else:
        run.not_applicable("deviation_forces", say("strand.strands_straight"))
    chapter.heading(say("strand.strand_ends_heading"))
    chapter.text(join([say("strand.no_ducts_or_anchors"), *needs], SENTENCES))
    for warning in (*_steep_harps(girder.strands), *_many_sleeves(girder.strands)):
        run.sheet.warnings.append(warning)
        chapter.note(warning)
    if hold_downs:
        _write_hold_downs(run, chapter, hold_downs)


def _legs(row: StrandRow) -> list[_Leg]:
    """Two points that differ only by rounding are one kink."""
    return [
        _Leg(left.x, atan((right.y - left.y) / (right.x - left.x)))
        for left, right in pairwise(row.spec.profile.points or ())
        if not is_same_length(left.x, right.x)
    ]


def _hold_downs(run: Run, row: StrandRow, count: Value) -> Iterator[_HoldDown]:
    """V = n P (sin θ_R − sin θ_L) at each kink, with the force at jacking. It is positive where the strands pull up."""
    kinks = [(left, right) for left, right in pairwise(_legs(row)) if abs(right.slope - left.slope) > _STRAIGHT]
    for number, (left, right) in enumerate(kinks, start=1):
        scope = run.sheet.scope("tendon", "strand").of(Subject("tendon", row.spec.id), row.label)
        scope, how = scope.child(f"hold_down.{number}", at_x(right.start)), say("strand.from_corners")
        before = scope.found("slope_left", "θ_L", left.slope, "rad", how)
        after = scope.found("slope_right", "θ_R", right.slope, "rad", how)
        per_strand = scope.formula("per_strand", "V_1", row.force * (sin(after) - sin(before)), "kN")
        force = scope.formula("force", "V_h", count * per_strand, "kN", key="hold_down")
        yield _HoldDown(row, right.start, (before, after), count, per_strand, force)


def _write_hold_downs(run: Run, chapter: Chapter, hold_downs: Sequence[_HoldDown]) -> None:
    """The place at which the rows together pull hardest is worked."""
    chapter.heading(say("strand.hold_down_heading"))
    chapter.text(say("strand.method_hold_down"))
    places = [[other for other in hold_downs if is_same_length(other.x, each.x)] for each in hold_downs]
    together = max(places, key=lambda place: round(abs(sum(float(each.force) for each in place))))
    chapter.work(together[0].per_strand, together[0].force)
    rows = [
        (
            join([each.row.label, at_x(each.x)], WITHIN, apart=True),
            [*each.slopes, each.row.force, each.per_strand, each.count, each.force],
        )
        for each in sorted(hold_downs, key=lambda each: each.x)
    ]
    chapter.table_of(say("strand.hold_down_table"), say("strand.heading_row"), rows, width=2.4)
    if len(together) > 1:
        scope = run.sheet.scope("detailing", "strand").child("hold_down", at_x(together[0].x))
        forces = total(each.force for each in together)
        chapter.work(scope.formula("force", "V_sum", forces, "kN", key="hold_down_sum"))


def _steep_harps(rows: Sequence[StrandRow]) -> Iterator[Words]:
    runs = {row.label: 1 / tan(slope) for row in rows if (slope := max(abs(leg.slope) for leg in _legs(row)))}
    if steep := {label: run for label, run in runs.items() if round(run, 2) < _STEEPEST_HARP}:
        yield say("strand.steep_harp", ids=join(steep), run=f"{min(steep.values()):.2f}", bound=_STEEPEST_HARP)


def _many_sleeves(rows: Sequence[StrandRow]) -> Iterator[Words]:
    """What holds at both ends is said once."""
    left, right = (list(_many_sleeves_at(rows, end)) for end in (0, -1))
    for finding in dict.fromkeys((*left, *right)):
        ends = "both" if finding in left and finding in right else "left" if finding in left else "right"
        yield say("strand.many_sleeves", ends=say(f"strand.end_{ends}"), finding=finding)


def _many_sleeves_at(rows: Sequence[StrandRow], end: int) -> Iterator[Words]:
    def counts(own: Sequence[StrandRow]) -> tuple[int, int]:
        return sum(row.spec.count for row in own if float(row.sleeves[end])), sum(row.spec.count for row in own)

    sleeved, whole = counts(rows)
    if sleeved > _MOST_SLEEVED * whole:
        yield say("strand.sleeved_of_all", sleeved=sleeved, whole=whole)
    for level in _by_level(rows, end):
        sleeved, whole = counts(level)
        if sleeved > _MOST_SLEEVED * whole:
            y, ids = with_unit(_level(level[0], end), "mm"), join(row.label for row in level)
            yield say("strand.sleeved_of_level", sleeved=sleeved, whole=whole, y=y, ids=ids)


def _level(row: StrandRow, end: int) -> float:
    assert row.profile.y is not None
    return float(row.profile.y[end])


def _by_level(rows: Sequence[StrandRow], end: int) -> list[list[StrandRow]]:
    """Rows that lie within a diameter of one another at that end are one row of the drawing."""
    levels: list[list[StrandRow]] = []
    for row in sorted(rows, key=lambda row: _level(row, end)):
        if not levels or is_longer(_level(row, end) - _level(levels[-1][0], end), float(row.diameter)):
            levels.append([])
        levels[-1].append(row)
    return levels
