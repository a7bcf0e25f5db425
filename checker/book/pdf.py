"""The page as a PDF, by either engine."""

import datetime
import sys
from collections.abc import Callable, Mapping
from typing import Literal

from checker.book import binding, parts, weasy
from checker.book.parts import Page
from checker.reading.problems import file_error
from checker.wording import say

Engine = Literal["weasyprint", "plutoprint"]

_UNDATED = datetime.date(1980, 1, 1)  # for attachments, which must have a date, when the project gives none


def choose_engine(asked: Engine | None, progress: Callable[[str], None]) -> Engine:
    """WeasyPrint needs the system library Pango. Without it PlutoPrint is taken, unless WeasyPrint was asked for."""
    if asked == "plutoprint":
        return asked
    if weasy.load():
        return "weasyprint"
    if asked:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        raise file_error("PDF", say("book.no_pango", steps=say(f"book.pango_{system}")))
    progress("plutoprint")
    return "plutoprint"


def write_pdf(page: Page, engine: Engine, attachments: Mapping[str, bytes], date: datetime.date | None) -> bytes:
    """The same input gives the same bytes."""
    if engine == "plutoprint":
        from checker.book import pluto

        printed = pluto.print_book(page)
    else:
        printed = weasy.print_book(page)
    anchors = {name: printed.anchors[name] for name in parts.destinations(page.html) if name in printed.anchors}
    dated = max(date or _UNDATED, _UNDATED)
    return binding.bind(printed.pdf, anchors, parts.headings(page.html), attachments, dated)
