"""The book's chapters, written from the results of the checks. Nothing here makes or changes a verdict."""

from checker.chapters import transition
from checker.chapters.conditions import write_conditions
from checker.chapters.contents import in_order
from checker.checks import Checked, guarded
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.sheet.record import Sheet


def write_book(checked: Checked) -> Book:
    run, book = checked.results.run, Book()
    with guarded(run, "book"):
        if checked.bridge:
            from checker.chapters.bridge import bridge_book

            book = bridge_book(checked.bridge)
        else:
            book = transition.book_of(checked.results)
            conditions = write_conditions(run, book)
            book.chapters = in_order([conditions, *book.chapters])
    book.chapters += _left_over(run.sheet, book)
    return book


def _left_over(sheet: Sheet, book: Book) -> list[Chapter]:
    """A chapter for each verdict that no other has. After a fault of ours there are such, and none may go missing."""
    printed = {getattr(block, "id", None) for chapter in book.chapters for block in chapter.blocks}
    missing = [verdict for verdict in sheet.verdicts if verdict.id not in printed and verdict.id not in book.repeated]
    return [Chapter(verdict.id, verdict.name, [verdict]) for verdict in missing]
