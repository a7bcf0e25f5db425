"""A copy of the other party's own sheet, with each figure coloured by its status."""

import io
import warnings
from copy import copy
from typing import Any

from openpyxl import Workbook, load_workbook
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill
from openpyxl.utils import get_column_letter
from rich.cells import cell_len

from checker.excel import new_book, put_text
from checker.review.compare import Comparison
from checker.review.filled import MARK
from checker.review.tables import Review
from checker.version import TOOL_NAME
from checker.wording import Mode, Words, join, say

FILLS = {"agrees": "FFF27F", "differs": "FF9C94", "inherited": "FFD9B3"}


def marked_copy(data: bytes, review: Review, mode: Mode) -> Workbook:
    """It holds the figures that were compared, and none of their formulas or links."""
    grid = review.submission.grid
    if grid.sheet is None:
        book = _of_text(review)
    else:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), data_only=True, keep_links=False)
    page = book[grid.sheet] if grid.sheet else book.worksheets[0]
    corners = {spot: (area.min_row, area.min_col) for area in page.merged_cells.ranges for spot in area.cells}
    # Figures that share a merged cell leave it with the gravest of their colours.
    for entry in sorted(review.comparisons, key=lambda entry: (entry.status == "differs", entry.is_off)):
        if entry.status in FILLS:
            row, column = review.submission.spots[entry.value.id]
            cell: Any = page.cell(*corners.get((row, column + 1), (row, column + 1)))
            cell.fill, font = PatternFill("solid", fgColor=FILLS[entry.status]), copy(cell.font)
            font.b, font.u = entry.is_off, "single" if entry.status == "differs" else None
            cell.font = font
            theirs = cell.comment if cell.comment and cell.comment.author != TOOL_NAME else None
            if entry.is_off:
                text = _note(entry, review).said(mode, "\n")
                cell.comment = Comment(f"{theirs.text}\n{text}" if theirs else text, TOOL_NAME, 110, 300)
            else:
                cell.comment = theirs
    return book


def _note(entry: Comparison, review: Review) -> Words:
    numbers = [n for n, finding in enumerate(review.findings, start=1) if entry.value.id in finding.explains]
    numbers = sorted({min(number, len(review.points())) for number in numbers})
    return say("review.cell_note", ours=entry.value.quoted(), numbers=join(numbers or "-"))


def _of_text(review: Review) -> Workbook:
    book, lines = new_book(), review.submission.grid.rows()
    page = book.create_sheet(say("review.submitted").plain("ja"))
    for line in lines:
        for column, text in enumerate(line.cells, start=1):
            put_text(page.cell(line.number, column), text)
    for index in range(max(len(line.cells) for line in lines)):
        widest = max(cell_len(line.cell(index)) for line in lines)
        page.column_dimensions[get_column_letter(index + 1)].width = min(widest + 2, 60)
    page.column_dimensions["A"].hidden = lines[0].cell(0) == MARK
    return book
