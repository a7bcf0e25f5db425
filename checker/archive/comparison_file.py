"""Writes the 新旧対比表 as a PDF or as a workbook."""

import io
import re
from math import ceil
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich.cells import cell_len

from checker.archive.comparison import comparison, verdict_word
from checker.archive.differences import Differences
from checker.output import write_file
from checker.reading.problems import file_error, harmless
from checker.sheet.chapter import Chapter
from checker.sheet.digits import NO_NUMBER, decimals_of
from checker.sheet.table import Cell, Ruling, Table
from checker.wording import SPACE, Words, join, say

if TYPE_CHECKING:
    from checker.book.pdf import Engine
    from checker.book.typeset import Mode

_PAGE_WIDTH, _LEADING, _MOST_CHARACTERS = 130, 14, 32_767  # in characters; in points; what a cell can hold


def write_comparison(found: Differences, path: Path, mode: "Mode", engine: "Engine | None", *, values: bool) -> None:
    """A workbook always has the values."""
    if path.suffix.lower() == ".xlsx":
        data = _workbook(comparison(found, values=True), mode)
    elif path.suffix.lower() == ".pdf":
        from checker.book.document import document_pdf

        data = document_pdf(comparison(found, values=values), (), mode, font=found.new.source.font, engine=engine)
    else:
        raise file_error(path, say("archive.comparison_suffix"))
    if path.exists() and path.resolve() in (found.old.path.resolve(), found.new.path.resolve()):
        raise file_error(path, say("archive.overwrites_compared"))
    write_file(path, data)


def _workbook(chapter: Chapter, mode: "Mode") -> bytes:
    """A sheet for each table."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    for table in (block for block in chapter.blocks if isinstance(block, Table)):
        page = book.create_sheet(table.caption.plain("en" if mode == "en" else "ja")[:31])
        _fill(page, say("sheet.title", name=chapter.title, context=table.caption), table, mode)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _fill(page: Any, title: Words, table: Table, mode: "Mode") -> None:
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    def text(words: Words, separator: str = "\n") -> str:
        said = words.both(separator) if mode == "both" else words.plain(mode)
        return re.sub("[\ufffe\uffff]", "", "\n".join(map(harmless, said.split("\n"))))[:_MOST_CHARACTERS]

    page["A1"], page["A1"].font = text(title, " / "), Font(bold=True, size=13)
    heads: list[Cell] = [join(filter(None, (c.group, c.title)), SPACE) for c in table.columns]
    widths = [_PAGE_WIDTH * c.width / sum(column.width for column in table.columns) for c in table.columns]
    rule = Side("thin", color="B8C0CC")
    for number, row in enumerate([heads, *table.rows()], start=2):
        lines = 1
        for index, (content, column, width) in enumerate(zip(row, table.columns, widths, strict=True), start=1):
            content = verdict_word(content.verdict) if isinstance(content, Ruling) else content
            cell, is_figure = page.cell(number, index), not isinstance(content, Words)
            if isinstance(content, str) and content != NO_NUMBER and not content.startswith(">"):
                cell.value = float(content)
                cell.number_format = "0.000E+00" if "e" in content else f"{0:.{decimals_of(content)}f}"
            else:
                cell.value = text(content) if isinstance(content, Words) else content or NO_NUMBER
                cell.data_type = "s"  # never a formula, whatever it starts with
                lines = max(lines, sum(ceil(cell_len(line) / (width - 2)) for line in cell.value.split("\n")))
            across = "center" if number == 2 or column.centred else "right" if is_figure else "left"
            cell.alignment = Alignment(horizontal=across, vertical="center", wrap_text=True)
            cell.border = Border(rule, rule, rule, rule)
            is_failure = column.centred and cell.value == "NG"
            cell.font = Font(size=10, bold=number == 2 or is_failure, color="B00020" if is_failure else None)
            if number == 2:
                cell.fill = PatternFill("solid", fgColor="E9EDF3")
                page.column_dimensions[cell.column_letter].width = width
        page.row_dimensions[number].height = min(_LEADING * lines + 3, 409)
    page.freeze_panes, page.print_title_rows = "A3", "1:2"
    page.page_setup.orientation, page.page_setup.paperSize, page.page_setup.fitToHeight = "landscape", 9, 0
    page.sheet_properties.pageSetUpPr.fitToPage = True
    page.oddFooter.center.text = "&P / &N"
