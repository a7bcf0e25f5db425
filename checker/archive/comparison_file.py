"""Writes the 新旧対比表 as a PDF or as a workbook."""

from pathlib import Path
from typing import TYPE_CHECKING

from checker.archive.comparison import comparison
from checker.archive.differences import Differences
from checker.output import write_file
from checker.reading.problems import file_error
from checker.sheet.chapter import Chapter
from checker.sheet.table import Table
from checker.wording import Mode, Words, languages, say, titled

if TYPE_CHECKING:
    from checker.book.pdf import Engine

_PAGE_WIDTH = 130  # characters


def write_comparison(found: Differences, path: Path, mode: Mode, engine: "Engine | None", *, values: bool) -> None:
    """A workbook always has the values."""
    if path.suffix.lower() == ".xlsx":
        data = _workbook(comparison(found, values=True), found.new.source.spec.project.name, mode)
    elif path.suffix.lower() == ".pdf":
        from checker.book.document import document_pdf

        data = document_pdf(comparison(found, values=values), (), mode, font=found.new.source.font, engine=engine)
    else:
        raise file_error(path, say("archive.comparison_suffix"))
    if path.exists() and path.resolve() in (found.old.path.resolve(), found.new.path.resolve()):
        raise file_error(path, say("archive.overwrites_compared"))
    write_file(path, data)


def _workbook(chapter: Chapter, name: Words, mode: Mode) -> bytes:
    """A sheet for each table."""
    from checker.book.layout import set_rows
    from checker.book.tables import write_table
    from checker.excel import Page, new_book, saved

    book = new_book()
    for table in (block for block in reversed(chapter.blocks) if isinstance(block, Table)):
        widths = [_PAGE_WIDTH * own.width / sum(column.width for column in table.columns) for own in table.columns]
        page = Page(book, table.caption.plain(languages(mode)[0])[:31], widths, mode, wide=True)
        page.line(titled(chapter.title, table.caption), size=13, bold=True)
        write_table(page, table, set_rows(table))
        heads = 2 + any(column.group for column in table.columns)
        page.sheet.freeze_panes, page.sheet.print_title_rows = f"A{heads + 1}", f"1:{heads}"
        page.set_up(name)
    return saved(book)
