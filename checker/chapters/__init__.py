"""The book's chapters, written from the results of the checks. Nothing here makes or changes a verdict."""

from checker.chapters.conditions import write_conditions
from checker.chapters.contents import in_order
from checker.chapters.member import member_book
from checker.checks import Checked, guarded
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check, NotChecked
from checker.wording import say


def write_book(checked: Checked) -> Book:
    """A fault of ours in a chapter leaves a book that has only the verdicts, and is incomplete."""
    run, book = checked.results.run, Book()
    with guarded(run, "book"):
        before = _decided(checked)
        written = _written(checked)
        if _decided(checked) != before or not _printed(written) <= {verdict.id for verdict in run.sheet.verdicts}:
            raise RuntimeError("a chapter has decided what the checks did not")
        book = written
    if left_over := _left_over(run.sheet, book):
        book.chapters.append(Chapter("other_verdicts", say("book.other_verdicts"), list(left_over)))
    return book


def _written(checked: Checked) -> Book:
    if checked.bridge:
        from checker.chapters.bridge import bridge_book

        return bridge_book(checked.bridge)
    book = member_book(checked.results)
    book.chapters = in_order([write_conditions(checked.results.run, book), *book.chapters])
    return book


def _decided(checked: Checked) -> list[object]:
    """All that the checks alone may add to. `check` writes no book, and would miss whatever a chapter added."""
    runs = [checked.results.run]
    if checked.bridge:
        runs += [results.run for results in checked.bridge.results]
        runs += [member.run for member in checked.bridge.members]
    return [
        (
            len(run.sheet.verdicts),
            len(run.sheet.doubts),
            len(run.sheet.warnings),
            len(run.sheet.remarks),
            dict(run.excused),
        )
        for run in runs
    ]


def _printed(book: Book) -> set[str]:
    return {block.id for chapter in book.chapters for block in chapter.blocks if isinstance(block, Check | NotChecked)}


def _left_over(sheet: Sheet, book: Book) -> list[Check | NotChecked]:
    """The verdicts that no chapter has. After a fault of ours there are such, and none may go missing."""
    shown = _printed(book) | book.repeated
    return [verdict for verdict in sheet.verdicts if verdict.id not in shown]
