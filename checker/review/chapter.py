"""The review chapter, and the marks in the other chapters."""

from collections import Counter
from collections.abc import Sequence
from typing import get_args

from checker.reading.origin import Origin
from checker.review.catalogue import CHAPTERS, chapter_of
from checker.review.compare import Comparison, denial_key
from checker.review.phrases import remark, their_digits
from checker.review.submitted import USUAL_SHARE, WIDEST_SHARE
from checker.review.tables import MOST_FINDINGS, Review, example_columns, figure_columns, figure_row
from checker.sheet.chapter import Chapter
from checker.sheet.digits import exact, in_unit, with_unit
from checker.sheet.record import Mark, Sheet, Status
from checker.sheet.table import Cell, Column
from checker.sheet.units import size
from checker.sheet.verdict import NotChecked
from checker.wording import SENTENCES, Text, as_words, join, say

_MOST_ROUGH = 12


def write_review(sheet: Sheet, review: Review) -> None:
    comparisons, origin = review.comparisons, review.submission.origin
    sheet.marks = {entry.value.id: _mark(entry) for entry in comparisons}
    sheet.findings = list(review.findings)
    sheet.remarks.insert(0, review.tally)
    _raise_doubts(sheet, comparisons, origin)

    chapter = sheet.book.chapter("review", say("review.title"))
    chapter.text(review.tally)
    if all(entry.status == "not_submitted" for entry in comparisons):
        reason = say("review.nothing_compared", file=origin.file)
        nothing = NotChecked("review.nothing_compared", say("review.title"), reason)
        sheet.record(nothing)
        chapter.check(nothing)
    else:
        _write_findings(chapter, review)
        _write_agreement(chapter, comparisons)
    read = origin.account() if origin.columns else [say("review.read_as_form", place=origin.place)]
    chapter.note(join(read, SENTENCES))


def _write_findings(chapter: Chapter, review: Review) -> None:
    chapter.heading(say("review.findings"))
    if not any(entry.is_off for entry in review.comparisons):
        chapter.text(say("review.none_differ"))
    if not review.findings:
        return
    widths = {"number": 0.5, "item": 1.7, "statement": 4.3, "bearing": 3.5}
    columns = [Column(say(f"review.{key}"), width=width) for key, width in widths.items()]
    chapter.table(say("review.findings"), columns, [[str(n), *row] for n, row in enumerate(review.points(), start=1)])
    chapter.note(say("review.likely"))
    chapter.table(say("review.examples"), example_columns(), review.examples())
    values = {entry.value.id: entry.value for entry in review.comparisons}
    if steps := [values[f.cause] for f in review.findings[:MOST_FINDINGS] if f.cause in values]:
        chapter.text(say("review.our_working"))
        chapter.work(*steps)


def _write_agreement(chapter: Chapter, comparisons: Sequence[Comparison]) -> None:
    chapter.heading(say("review.extent"))
    chapter.text(join([say("review.method"), say("review.marks")], SENTENCES))
    counts = Counter((chapter_of(entry.value.key), entry.status) for entry in comparisons)
    columns = [Column(say("review.item"), width=2), *(Column(say(f"review.status_{s}")) for s in get_args(Status))]
    rows: list[list[Cell]] = [
        [Text(title.plain("ja"), title.plain("en").capitalize()), *(str(counts[name, s]) for s in get_args(Status))]
        for name in CHAPTERS
        if any(counts[name, status] for status in get_args(Status)) and (title := say(f"review.chapter_{name}"))
    ]
    chapter.table(say("review.by_chapter"), columns, rows)
    rough = [entry for entry in comparisons if entry.status == "agrees" and not entry.estimate and _share(entry)]
    if shown := sorted(rough, key=_share, reverse=True)[:_MOST_ROUGH]:
        caption = say("review.rough" if len(rough) == len(shown) else "review.roughest", count=len(rough))
        rows = [[*figure_row(e), in_unit(e.figure.allowance(float(e.value)), e.value.unit)] for e in shown]
        chapter.table(caption, [*figure_columns(), Column(say("review.allowance"))], rows)
    for entry in (entry for entry in comparisons if entry.estimate):
        chapter.note(join([entry.value.title, remark(entry)], as_words(": ")))


def _share(entry: Comparison) -> float:
    """By which a figure is off, if that is more than the usual share and more than an office would round."""
    ours, gap = abs(float(entry.value)), abs((entry.figure.number or 0.0) - float(entry.value))
    return gap / (ours or gap) if gap > max(USUAL_SHARE * ours, entry.figure.usual) else 0.0


def _raise_doubts(sheet: Sheet, comparisons: Sequence[Comparison], origin: Origin) -> None:
    sheet.warnings += map(origin.located, origin.warnings)
    for key, reason in origin.doubts:
        sheet.doubt(f"review.{key}", origin.located(reason))
    for entry in comparisons:
        value, figure = entry.value, entry.figure
        if entry.is_denied:
            sheet.doubt(denial_key(value.id), say("review.denied_figure", id=value.title, ours=value.quoted()))
        if figure.leans_on_tolerance(float(value)):
            numbers = {"theirs": figure.number or 0.0, "ours": float(value), "allowed": figure.allowance(float(value))}
            shown = {key: with_unit(number, value.unit) for key, number in numbers.items()}
            reason = say("review.wide_tolerance", id=value.title, most=f"{100 * WIDEST_SHARE:g}", **shown)
            sheet.doubt(f"review.{value.id}.tolerance", reason)


def _mark(entry: Comparison) -> Mark:
    if entry.figure.number is None:
        return Mark(entry.status, None)
    shown = float(exact(entry.figure.number / size(entry.value.unit)))
    return Mark(entry.status, shown, their_digits(entry), entry.unsafe, remark(entry))
