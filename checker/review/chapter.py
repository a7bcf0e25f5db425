"""The review chapter, and the marks in the other chapters."""

from collections import Counter
from collections.abc import Sequence
from math import isclose
from typing import get_args

from checker.reading.origin import SENTENCES, Origin
from checker.review.compare import Finding
from checker.review.submitted import WIDEST_SHARE
from checker.sheet.chapter import Cell, Column
from checker.sheet.digits import exact, in_unit, with_unit
from checker.sheet.record import Mark, Sheet, Status
from checker.sheet.units import UNITS, size
from checker.sheet.verdict import NotChecked
from checker.wording import SPACE, Words, as_words, join, say

_WIDTHS = {"item": 3.2, "id": 2.6, "submitted": 1.1, "computed": 1.1, "allowance": 1.0}
_MOST_WORKED = 20


def write_review(sheet: Sheet, findings: Sequence[Finding], origin: Origin) -> None:
    sheet.marks = {finding.value.id: _mark(finding) for finding in findings}
    counts = Counter(finding.status for finding in findings)
    tally = say("review.counts", file=origin.file, **{status: counts[status] for status in get_args(Status)})
    sheet.remarks.insert(0, tally)
    _raise_doubts(sheet, findings, origin)

    chapter = sheet.chapter("review", say("review.title"))
    for text in (tally, join(origin.account(), SENTENCES), say("review.method"), say("review.marks")):
        chapter.text(text)
    if len(findings) == counts["not_submitted"]:
        reason = say("review.nothing_compared", file=origin.file)
        chapter.check(NotChecked("review.nothing_compared", say("review.title"), reason))
        return
    for status in ("differs", "inherited", "agrees"):
        chosen = [finding for finding in findings if finding.status == status]
        if chosen or status == "differs":
            chapter.heading(say(f"review.heading_{status}"))
        if chosen:
            chapter.table(say(f"review.heading_{status}"), _columns(status), [_row(finding) for finding in chosen])
        for finding in (finding for finding in chosen if finding.estimate):
            chapter.note(join([finding.value.title, remark(finding)], as_words(": ")))
        if status == "differs":
            chapter.text(say("review.our_working" if chosen else "review.none_differ"))
            chapter.work(*(finding.value for finding in chosen[:_MOST_WORKED]))
    if counts["not_submitted"]:
        chapter.heading(say("review.heading_not_submitted"))
        chapter.text(say("review.not_submitted_count", count=counts["not_submitted"]))


def _raise_doubts(sheet: Sheet, findings: Sequence[Finding], origin: Origin) -> None:
    sheet.warnings += map(origin.located, origin.warnings)
    for key, reason in origin.doubts:
        sheet.doubt(f"review.{key}", origin.located(reason))
    for finding in findings:
        value, figure = finding.value, finding.figure
        if figure.leans_on_tolerance(float(value)):
            numbers = {"theirs": figure.number or 0.0, "ours": float(value), "allowed": figure.allowance(float(value))}
            shown = {key: with_unit(number, value.unit) for key, number in numbers.items()}
            reason = say("review.wide_tolerance", id=value.id, most=f"{100 * WIDEST_SHARE:g}", **shown)
            sheet.doubt(f"review.{value.id}.tolerance", reason)


def _mark(finding: Finding) -> Mark:
    number, unit = finding.figure.number, finding.value.unit
    if number is None:
        return Mark(finding.status, None)
    shown = float(exact(number / size(unit)))
    return Mark(
        finding.status, shown, min(exact(shown), in_unit(number, unit, 1), key=len), finding.unsafe, remark(finding)
    )


def _columns(status: str) -> list[Column]:
    columns = [Column(say(f"review.{key}"), width=width) for key, width in _WIDTHS.items()]
    columns += [Column(say("conditions.unit"), width=0.85), Column(say("review.difference"), width=0.8)]
    return columns if status == "agrees" else [*columns, Column(say("review.remark"), width=2.4)]


def _row(finding: Finding) -> list[Cell]:
    value, theirs = finding.value, finding.figure.number or 0.0
    share = 100 * (theirs / float(value) - 1) if float(value) else None
    row: list[Cell] = [
        value.title,
        as_words(value.id.replace(".", ".\u200b")),
        _mark(finding).printed,
        value.printed(),
        in_unit(finding.figure.allowance(float(value)), value.unit),
        as_words(UNITS[value.unit].label),
        None if share is None or abs(share) >= 1e4 else f"{share:+.1f}" if abs(share) >= 0.05 else "0.0",
    ]
    return row if finding.status == "agrees" else [*row, remark(finding)]


def remark(finding: Finding) -> Words:
    parts = [say("review.first_estimate", value=finding.estimate.quoted())] if finding.estimate else []
    if finding.unsafe is not None:
        parts.append(say("review.unsafe" if finding.unsafe else "review.safe"))
    if finding.slip:
        parts.append(say("review.factor", factor=finding.slip[0], cause=say(f"review.factor_{finding.slip[1]}")))
    if finding.carried is not None and not isclose(finding.carried, float(finding.value), rel_tol=1e-6):
        parts.append(say("review.carried", value=with_unit(finding.carried, finding.value.unit)))
    if finding.causes:
        parts.append(
            say("review.follows", ids=", ".join(finding.causes[:3]) + ("…" if len(finding.causes) > 3 else ""))
        )
    return join(parts, SPACE)
