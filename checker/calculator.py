"""From a project to its sheet. The checks run at once, and the book is written only if it is asked for."""

from functools import partial

from checker.checks import Checked, check_project, close
from checker.checks.editions import EDITIONS
from checker.project.reader import Source
from checker.sheet.book import Book
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from checker.wording import worded_as


def calculate(source: Source, ledger: Ledger | None = None) -> Sheet:
    """`ledger` may bring overrides."""
    sheet = Sheet(ledger or Ledger())
    with worded_as(EDITIONS[source.basis.form].wording):
        checked = check_project(source, sheet)
        from checker.chapters import transition

        transition.write_first(checked)
        if not sheet.ledger.draft:
            close(checked)
            sheet.write_book = partial(_book, source, checked)
    return sheet


def _book(source: Source, checked: Checked) -> Book:
    from checker.chapters import write_book

    with worded_as(EDITIONS[source.basis.form].wording):
        return write_book(checked)
