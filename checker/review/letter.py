"""The list of findings that is sent back (指摘事項一覧), with a column for the reply."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.project.file import Heading
from checker.review.compare import denial_key
from checker.review.tables import Review, example_columns
from checker.sheet.chapter import Chapter
from checker.sheet.record import Sheet
from checker.sheet.table import Cell, Column
from checker.sheet.units import UNITS
from checker.wording import SENTENCES, Mode, Words, as_words, distinct, join, languages, say, titled

if TYPE_CHECKING:
    from openpyxl import Workbook

_WIDTHS = {"number": 0.4, "item": 1.5, "statement": 4.0, "bearing": 3.2, "reply": 2.8}
_MOST_NAMED = 6


def facts(project: Heading, sheet: Sheet, review: Review) -> list[tuple[Words, Words]]:
    given = {"name": project.name, "number": project.number, "revision": project.revision}
    given |= {"company": project.company, "checked_by": project.checked_by}
    return [
        *((say(f"review.fact_{key}"), words) for key, words in given.items() if words),
        (say("review.fact_compared"), review.tally),
        (say("book.overall"), say(f"book.word_{sheet.verdict}")),
    ]


def _points(sheet: Sheet, review: Review) -> list[tuple[Words, Words, Words]]:
    """The findings, and then all else that keeps the design from an OK."""
    points = review.points()
    failed = []
    for check in sheet.failed:
        (demand, limit), unit = check.printed(), UNITS[check.demand.unit].label
        name = titled(check.name, check.place)
        failed.append(
            say("review.fails", name=name, demand=f"{demand} {unit}".strip(), limit=f"{limit} {unit}".strip())
        )
    if failed:
        points.append((say("review.failed"), _some(failed), say("review.failed_bearing")))
    doubts = {key: doubt.reason for key, doubt in sheet.doubts.items() if not doubt.answer}
    denials = {f"doubt.{denial_key(entry.value.id)}": entry.value.title for entry in review.comparisons}
    if denied := [title for key, title in denials.items() if key in doubts]:
        statement = say("review.denied", count=len(denied), names=join(denied[:_MOST_NAMED]))
        points.append((say("review.not_applicable"), statement, say("review.open_bearing")))
    others = [reason for key, reason in doubts.items() if key not in denials]
    unfinished = [say("review.not_made", name=item.name) for item in sheet.unfinished]
    if open_points := distinct([*unfinished, *others]):
        points.append((say("book.unchecked"), _some(open_points), say("review.open_bearing")))
    return points


def _some(sentences: Sequence[Words]) -> Words:
    more = [say("review.more", count=len(sentences) - _MOST_NAMED)] * (len(sentences) > _MOST_NAMED)
    return join([*sentences[:_MOST_NAMED], *more], SENTENCES)


def as_chapter(sheet: Sheet, review: Review) -> Chapter:
    chapter = Chapter("letter", say("review.letter"))
    columns = [Column(say(f"review.{key}"), width=width) for key, width in _WIDTHS.items()]
    if points := _points(sheet, review):
        rows: list[list[Cell]] = [[str(number), *point, as_words("")] for number, point in enumerate(points, start=1)]
        chapter.table(say("review.findings"), columns, rows)
    else:
        chapter.text(say("review.nothing_to_raise"))
    if review.findings:
        chapter.note(say("review.likely"))
        chapter.table(say("review.examples"), example_columns(), review.examples())
    return chapter


def add_sheet(book: "Workbook", project: Heading, sheet: Sheet, review: Review, mode: Mode) -> None:
    """Puts the list before the workbook's other sheets."""
    from checker.excel import HEAD, Page
    from checker.review.marked import FILLS

    name = say("review.letter").plain(languages(mode)[0])
    page = Page(book, name, [5, 18, 52, 10, 10, 8, 8, 32], mode, wide=True)
    page.line(as_words(page.text(say("review.letter")).replace("\n", "  ")), size=14, bold=True)
    for label, words in facts(project, sheet, review):
        page.cells([label, words], [HEAD, None], spans=(2, 6))
    page.row += 1
    spans: Sequence[int] = (1, 1, 1, 4, 1)
    page.cells([say(f"review.{key}") for key in _WIDTHS], HEAD, spans=spans)
    points = _points(sheet, review)
    for number, point in enumerate(points, start=1):
        page.cells([as_words(number), *point, None], centred=(0,), spans=spans)
    if not points:
        page.line(say("review.nothing_to_raise"))
    if review.findings:
        page.line(say("review.likely"))
        examples, spans = review.examples(), (1, 2, 1, 1, 1, 1)
        page.heading(say("review.examples"), keeping=len(examples) + 1)
        page.cells([column.title for column in example_columns()], HEAD, spans=spans)
        for row in examples:
            page.cells([as_words(cell or "") for cell in row], centred=(0, 2, 3, 4, 5), spans=spans)
    page.heading(say("review.legend"))
    for status, fill in FILLS.items():
        page.cells([None, say(f"review.legend_{status}")], [fill, None], spans=(1, 2))
    page.set_up(project.name)
    for other in book.worksheets:
        other.sheet_view.tabSelected = other is page.sheet
    book.active = 0
