"""What the ends of a pretensioned girder need, in place of the rules for ducts and anchors.

The bounds are ours. American practice is stricter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import atan, tan
from typing import NamedTuple

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.checks.tendon.strands import StrandRow
from checker.project.rounding import is_longer, is_same_length
from checker.sheet.digits import with_unit
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

_OF_CABLES = ("duct_size", "tendon_radius", "straight_length", "anchorage_zones", "anchor_bearing", "anchorage_spread")
_STRAIGHT = 1e-9  # rad
_STEEPEST_HARP = 6  # run for a rise of 1
_MOST_SLEEVED = 0.5  # of all the strands, and of those at one level
_LEFT, _RIGHT = 0, -1  # the index of each end in a row's sleeves, and in its profile


@dataclass(frozen=True, kw_only=True)
class Harp:
    """A corner of a row of strands. A slope is in radians, and positive where the row rises to the right."""

    row: StrandRow
    count: Value  # of the strands in the row
    number: int  # among the row's corners, from 1 at the left
    x: float
    slope_left: float
    slope_right: float


@dataclass(frozen=True, kw_only=True)
class StrandEnds:
    needs: list[Words]  # what is left to the engineer
    warnings: list[Words]
    harps: list[Harp]


class _Leg(NamedTuple):
    """A straight part of a row."""

    start: float
    slope: float


def check_strand_ends(run: Run, girder: GirderData) -> StrandEnds | None:
    if run.sheet.ledger.draft or not girder.pretensioned:
        return None
    rows = girder.strands
    for item in _OF_CABLES:
        run.not_applicable(item, say("strand.no_ducts_or_anchors"))
    harps = [harp for row, data in zip(rows, girder.tendons, strict=True) for harp in _harps(row, data.count)]
    needs = _note_ends(run, rows) + _note_harps(run, harps)
    warnings = [*_steep_harps(rows), *_many_sleeves(rows)]
    run.sheet.warnings += warnings
    return StrandEnds(needs=needs, warnings=warnings, harps=harps)


def _note_ends(run: Run, rows: Sequence[StrandRow]) -> list[Words]:
    """Leaves the ends and the sleeves to the engineer, and gives the sentences that say so."""
    needs: list[Words] = [say("strand.strand_ends")]
    if sleeved := [row.label for row in rows if any(map(float, row.sleeves))]:
        needs.append(say("strand.strand_sleeves", ids=join(sleeved)))
    run.not_covered("strand_ends", join(needs, SENTENCES))
    return needs


def _note_harps(run: Run, harps: Sequence[Harp]) -> list[Words]:
    """Leaves the hold-downs to the engineer, if there are any, and gives the sentence that says so."""
    if not harps:
        run.not_applicable("deviation_forces", say("strand.strands_straight"))
        return []
    need = say("strand.strand_harps", ids=join(dict.fromkeys(harp.row.label for harp in harps)))
    run.not_covered("deviation_forces", need)
    return [need]


def _legs(row: StrandRow) -> list[_Leg]:
    """The straight parts from left to right. Two points that differ only by rounding are one corner."""
    return [
        _Leg(start=left.x, slope=atan((right.y - left.y) / (right.x - left.x)))
        for left, right in pairwise(row.spec.profile.points or ())
        if not is_same_length(left.x, right.x)
    ]


def _harps(row: StrandRow, count: Value) -> list[Harp]:
    corners = [(left, right) for left, right in pairwise(_legs(row)) if abs(right.slope - left.slope) > _STRAIGHT]
    return [
        Harp(row=row, count=count, number=number, x=right.start, slope_left=left.slope, slope_right=right.slope)
        for number, (left, right) in enumerate(corners, start=1)
    ]


def _steep_harps(rows: Sequence[StrandRow]) -> Iterator[Words]:
    runs = {row.label: 1 / tan(slope) for row in rows if (slope := max(abs(leg.slope) for leg in _legs(row)))}
    if steep := {label: run for label, run in runs.items() if round(run, 2) < _STEEPEST_HARP}:
        yield say("strand.steep_harp", ids=join(steep), run=f"{min(steep.values()):.2f}", bound=_STEEPEST_HARP)


def _many_sleeves(rows: Sequence[StrandRow]) -> Iterator[Words]:
    """A warning for each finding. One that holds at both ends is said once."""
    left, right = list(_many_sleeves_at(rows, _LEFT)), list(_many_sleeves_at(rows, _RIGHT))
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
