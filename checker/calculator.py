"""From a project to its sheet. The checks run at once, and the book is written only if it is asked for."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from checker.checks import Checked, check_project
from checker.checks.editions import EDITIONS
from checker.project.reader import Source
from checker.sheet.book import Book
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from checker.wording import worded_as

_SELDOM = 200_000  # new objects between two searches for garbage, where Python's own figure is some hundreds


def calculate(source: Source, ledger: Ledger | None = None) -> Sheet:
    """`ledger` may bring overrides."""
    sheet = Sheet(ledger or Ledger())
    with _collecting_seldom(), worded_as(EDITIONS[source.basis.form].wording):
        checked = check_project(source, sheet)
    if not sheet.ledger.draft:
        sheet.write_book = partial(_book, source, checked)
    return sheet


def _book(source: Source, checked: Checked) -> Book:
    from checker.chapters import write_book

    with _collecting_seldom(), worded_as(EDITIONS[source.basis.form].wording):
        return write_book(checked)


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """A calculation makes many objects and keeps them all, so looking for garbage would waste a sixth of its time."""
    usual, *older = gc.get_threshold()
    if not 0 < usual < _SELDOM:  # the caller, or another thread, has seen to it
        yield
        return
    gc.set_threshold(_SELDOM, *older)
    try:
        yield
    finally:
        gc.set_threshold(usual, *older)
