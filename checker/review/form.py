"""The sheet that another party fills in. It names the values and does not reveal ours."""

import csv
import io

from checker.review.catalogue import is_compared
from checker.sheet.record import Sheet
from checker.wording import LANGUAGES, Words, say

_HEADER = ("id", "名称", "name", "value", "unit", "tolerance")
_WIDTHS = (46, 52, 64, 14, 10, 12)


def _rows(sheet: Sheet, name: Words) -> tuple[list[list[str]], list[list[str]]]:
    """The title and the table. Every cell starts with our own words, so none can be taken for a formula."""
    title = [[say(f"review.{key}", name=name).plain(lang)] for key in ("form_title", "form_help") for lang in LANGUAGES]
    values = [value for value in sheet.ledger.by_id(stations_only=True).values() if is_compared(value.id)]
    rows = [[value.id, value.title.plain("ja"), value.title.plain("en"), "", value.unit, ""] for value in values]
    return [*title, []], [list(_HEADER), *rows]


def form_csv(sheet: Sheet, name: Words) -> bytes:
    """Just the table, so that any program reads it; with the mark that tells Excel it is UTF-8."""
    stream = io.StringIO()
    csv.writer(stream).writerows(_rows(sheet, name)[1])
    return stream.getvalue().encode("utf-8-sig")


def form_xlsx(sheet: Sheet, name: Words) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font, PatternFill

    title, table = _rows(sheet, name)
    book = Workbook()
    page = book.worksheets[0]
    page.title = "figures"
    for row in table:
        page.append([text or None for text in row])
    for cell, width in zip(page[1], _WIDTHS, strict=True):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E9EDF3")
        page.column_dimensions[cell.coordinate[0]].width = width
    for (entry,) in page.iter_rows(min_row=2, min_col=4, max_col=4):
        entry.number_format = "@"  # as text, 14.0 keeps the zero that tells its precision
        entry.fill = PatternFill("solid", fgColor="FFFBE0")
    page.freeze_panes = "B2"
    notes = book.create_sheet("about")
    for row in title:
        notes.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
