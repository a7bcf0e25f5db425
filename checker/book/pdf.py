"""The page as a PDF, by either engine."""

import datetime
import sys
from collections.abc import Callable, Mapping
from typing import Literal

from checker.book import binding, parts, weasy
from checker.book.parts import Page
from checker.reading.problems import file_error
from checker.wording import Words, say

Engine = Literal["weasyprint", "plutoprint"]

_INSTALL_PLUTOPRINT = 'pip install "plutoprint>=0.22,<0.24"'  # as pyproject.toml has it
_UNDATED = datetime.date(1980, 1, 1)  # for attachments, which must have a date, when the project gives none


def choose_engine(asked: Engine | None, progress: Callable[[str], None]) -> Engine:
    """The one that was asked for, or else WeasyPrint, or else PlutoPrint.

    WeasyPrint needs the system library Pango, and PlutoPrint is installed only where it has a wheel.
    """
    if asked != "plutoprint" and weasy.load():
        return "weasyprint"
    if asked != "weasyprint" and _has_plutoprint():
        if not asked:
            progress("plutoprint")
        return "plutoprint"
    raise file_error("PDF", _remedy())


def _has_plutoprint() -> bool:
    try:
        import plutoprint  # noqa: F401
    except (ImportError, OSError):
        return False
    return True


def _remedy() -> Words:
    """For an engine that is not there. It offers the other only if that one is."""
    system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
    pango, pluto = say(f"book.pango_{system}"), say("input.pluto_steps", command=_INSTALL_PLUTOPRINT)
    if _has_plutoprint():
        return say("book.no_pango", steps=pango)
    if weasy.load():
        return say("input.no_plutoprint", pluto=pluto)
    return say("input.no_engine", pango=pango, pluto=pluto)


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
