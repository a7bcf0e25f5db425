"""The book's tables as a workbook: the verdicts, and then a sheet for each chapter. Numbers are numbers."""

import re
from collections.abc import Sequence

from openpyxl import Workbook

from checker.book import layout, summary
from checker.excel import HEAD, Page, new_book, saved
from checker.project.file import Book
from checker.project.reader import Source
from checker.sheet.chapter import Column, Subhead, Table
from checker.sheet.digits import NO_NUMBER, decimals_of
from checker.sheet.record import Sheet
from checker.sheet.table import Ruling
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import SPACE, Mode, Words, as_words, join, languages, say

_NUMBER = re.compile(r"-?\d+(\.\d+)?(e-?\d+)?")
_VERDICT_COLUMNS = {"check": 38, "place": 30, "demand": 12, "": 4, "limit": 12, "unit": 9, "ratio": 8, "verdict": 9}


def tables_xlsx(source: Source, sheet: Sheet, mode: Mode) -> bytes:
    book, name = new_book(), source.spec.project.name
    for chapter in reversed(layout.numbered_chapters(sheet.chapters, (source.spec.book or Book()).annexes)):
        if tables := [part for part in chapter.parts if part.kind == "table"]:
            widths = [30.0, *[15.0] * (max(len(part.block[0].columns) for part in tables) - 1)]
            page = _page(book, chapter.number, chapter.title, widths, mode)
            for part in tables:
                page.heading(join([say("book.table", number=part.number), part.block[0].caption], SPACE))
                write_table(page, *part.block)
            page.set_up(name)
    page = _page(book, "1", say("book.summary"), [*_VERDICT_COLUMNS.values(), 34], mode)
    page.line(name)
    _verdicts(page, sheet)
    page.set_up(name)
    return saved(book)


def _page(book: Workbook, number: str, title: Words, widths: Sequence[float], mode: Mode) -> Page:
    name = re.sub(r"[\[\]:*?/\\']", " ", f"{number} {title.plain(languages(mode)[0])}")[:31].strip()
    page = Page(book, name, widths, mode, wide=True)
    page.line(title, size=13, bold=True)
    return page


def _verdicts(page: Page, sheet: Sheet) -> None:
    page.line(join([say("book.overall"), say(f"book.word_{sheet.verdict}")], as_words(": ")), size=11, bold=True)
    page.line(say("book.counts", **summary.counts(sheet)))
    page.cells([*(say(f"book.{key}") if key else None for key in _VERDICT_COLUMNS), as_words("id")], HEAD)
    for check in sheet.checks:
        unit, word = as_words(UNITS[check.demand.unit].label), say(f"book.word_{check.verdict}")
        cells = [check.name, check.place, None, as_words(check.sign), None, unit, None, word, as_words(check.id)]
        page.cells(cells, centred=(3, 5, 7))
        for column, value, printed in zip((2, 4), (check.demand, check.limit), check.printed(), strict=True):
            _number(page, column, printed, value)
        if check.ratio is not None:
            page.number(6, check.ratio, 2)
    others = [(say("book.unchecked"), *row) for row in summary.unchecked_by_reason(sheet)]
    others += [(say("book.doubt"), doubt.reason, doubt.answer or as_words("")) for doubt in sheet.accepted]
    others += [(say(f"register.{row[0]}"), *row[1:]) for row in summary.left_to_the_engineer(sheet)]
    page.gap(1)
    for row in others:
        page.cells(row, spans=(1, 4, 4))
    for remark in dict.fromkeys([*sheet.all_warnings, *sheet.remarks]):
        page.line(remark)


def write_table(page: Page, table: Table, rows: Sequence[Sequence[layout.SetCell]]) -> None:
    groups = layout.column_groups(table.columns)
    if any(group for group, _ in groups):
        page.cells([group for group, _ in groups], HEAD, spans=[len(columns) for _, columns in groups])
    page.cells([_title(column) for column in table.columns], HEAD)
    for row in rows:
        if isinstance(first := row[0].content, Subhead):
            page.cells([first.text], spans=[len(row)])
            continue
        page.cells([_words(cell) for cell in row])
        for column, (content, digits, _) in enumerate(row):
            if digits and _NUMBER.fullmatch(digits):
                _number(page, column, digits, content if isinstance(content, Value) else None)


def _title(column: Column) -> Words | None:
    if not (like := column.like):
        return column.title
    unit = f" ({UNITS[like.unit].label})" if like.unit else ""
    return join([column.title or like.name, like.symbol + unit], SPACE)


def _words(cell: layout.SetCell) -> Words:
    if isinstance(cell.content, Ruling):
        return say(f"book.word_{cell.content.verdict}")
    return cell.content if isinstance(cell.content, Words) else as_words(cell.digits or NO_NUMBER)


def _number(page: Page, column: int, printed: str, value: Value | None) -> None:
    page.number(column, float(value.shown if value else printed), None if "e" in printed else decimals_of(printed))
