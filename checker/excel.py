"""A worksheet that prints as a page of a book. It takes text and numbers, and never a formula."""

import io
from collections.abc import Container, Sequence
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from rich.cells import cell_len

from checker.wording import Mode, Words, as_words, languages

HEAD, ENTRY, VOID = "E3E8F0", "FFFCE8", "D9D9D9"
_FACE, _SIZE, _LEADING = "Yu Gothic", 9.0, 1.45
_RULE = Side("thin", color="808080")
_POINTS_A_CHARACTER = 5.6  # of a column's width
_PRINTED = (510.0, 740.0)  # points across and down an A4 page, within its margins


def new_book() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    return book


def saved(book: Workbook) -> bytes:
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def put_text(cell: Any, text: str) -> None:
    cell.value = ILLEGAL_CHARACTERS_RE.sub("", text) or None
    if cell.value:
        cell.data_type, cell.quotePrefix = "s", text[0] in "=+@"


def on_a4(sheet: Any, label: str, *, wide: bool, margins: tuple[float, float] = (0.55, 0.65)) -> None:
    """One page wide, with the label and the page's number at the foot. `margins` are inches, across and down."""
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.paperSize, sheet.page_setup.orientation = 9, "landscape" if wide else "portrait"
    sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
    sheet.page_margins.left, sheet.page_margins.top = sheet.page_margins.right, sheet.page_margins.bottom = margins
    sheet.page_margins.footer = 0.3
    sheet.oddFooter.left.text = " ".join(ILLEGAL_CHARACTERS_RE.sub("", label[:60]).split()).replace("&", "＆")
    sheet.oddFooter.right.text = "&P / &N"


class Page:
    """The first sheet of a workbook, written from the top down. A first column of width 0 is hidden."""

    def __init__(self, book: Workbook, name: str, widths: Sequence[float], mode: Mode, wide: bool = False) -> None:
        self.sheet, self.widths, self.mode, self.wide = book.create_sheet(name, 0), widths, mode, wide
        self.first, self.row, self._top = 1 if widths[0] else 2, 0, 1
        for index, width in enumerate(widths, start=1):
            column = self.sheet.column_dimensions[get_column_letter(index)]
            column.width, column.hidden = width or 8, not width

    def text(self, words: Words) -> str:
        return words.said(self.mode, "\n")

    def put(self, row: int, column: int, text: str) -> Any:
        cell = self.sheet.cell(row, column)
        put_text(cell, text)
        return cell

    def line(self, words: Words, *, size: float = _SIZE, bold: bool = False) -> None:
        """A row of text across the page."""
        self.row += 1
        cell = self.put(self.row, self.first, self.text(words))
        cell.font, cell.alignment = Font(_FACE, size, bold), Alignment(vertical="center", wrap_text=True)
        self.sheet.merge_cells(None, self.row, self.first, self.row, len(self.widths))
        self._fit(_lines(self.text(words), sum(self.widths), size), size)

    def gap(self, keeping: int) -> None:
        """An empty row. It ends the page, unless that has room for the `keeping` rows that follow."""
        self.row += 1
        across, down = _PRINTED if not self.wide else (780.0, 490.0)
        room = down * max(1.0, sum(self.widths) * _POINTS_A_CHARACTER / across)
        used = sum(self.sheet.row_dimensions[row].height or 15 for row in range(self._top, self.row + 1))
        if used % room + (keeping + 1) * ((1 + (self.mode == "both")) * _SIZE * _LEADING + 3) > room:
            self.sheet.row_breaks.append(Break(self.row))
            self._top = self.row + 1

    def heading(self, words: Words, number: str = "", keeping: int = 3) -> None:
        self.gap(keeping)
        text = self.text(words).split("\n")
        self.line(as_words(number + "  ".join(part[:1].upper() + part[1:] for part in text)), size=11, bold=True)

    def cells(
        self,
        contents: Sequence[Words | None],
        looks: str | Sequence[str | None] | None = None,
        *,
        centred: Container[int] = (),
        spans: Sequence[int] = (),
    ) -> list[str]:
        """A ruled row, and its texts. `looks` are fills, and `spans` the number of columns that each cell takes."""
        self.row += 1
        texts, lines, column = [self.text(words) if words else "" for words in contents], 1, self.first
        for index, text in enumerate(texts):
            look, span = (
                looks if looks is None or isinstance(looks, str) else looks[index],
                spans[index] if spans else 1,
            )
            cell = self.put(self.row, column, text)
            side = "center" if look == HEAD or index in centred else "right" if look == ENTRY else "left"
            cell.font = Font(_FACE, _SIZE, look == HEAD)
            cell.alignment = Alignment(side, "center", wrap_text=True)
            cell.border = Border(_RULE, _RULE, _RULE, _RULE)
            if look:
                cell.fill = PatternFill("solid", fgColor=look)
            if look == ENTRY:
                cell.number_format = "@"  # as text, 14.0 keeps the zero that tells its precision
            if span > 1:
                self.sheet.merge_cells(None, self.row, column, self.row, column + span - 1)
            lines = max(lines, _lines(text, sum(self.widths[column - 1 : column + span - 1]), _SIZE))
            column += span
        self._fit(lines, _SIZE)
        return texts

    def number(self, column: int, number: float, decimals: int | None) -> None:
        """In the last row. It keeps all its digits, and shows so many decimals; or with None, an exponent."""
        cell = self.sheet.cell(self.row, self.first + column, number)
        cell.number_format = "0.000E+00" if decimals is None else f"0.{'0' * decimals}".rstrip(".")
        cell.alignment = Alignment("right", "center")

    def _fit(self, lines: int, size: float) -> None:
        self.sheet.row_dimensions[self.row].height = min(lines * size * _LEADING + 3, 409)

    def set_up(self, name: Words) -> None:
        """For printing, with the project's name."""
        sheet: Any = self.sheet
        on_a4(sheet, name.plain(languages(self.mode)[0]), wide=self.wide)
        sheet.print_area = f"{get_column_letter(self.first)}1:{get_column_letter(len(self.widths))}{self.row}"
        sheet.oddFooter.left.font = sheet.oddFooter.right.font = _FACE


def _lines(text: str, width: float, size: float) -> int:
    """Excel does not fit the height of a row by itself where cells are merged."""
    return sum(max(1, ceil(cell_len(line) * size / 10.3 / (width - 1))) for line in text.split("\n"))
