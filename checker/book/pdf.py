"""The page as a PDF, written as PDF/A-3b with its attachments."""

import contextlib
import datetime
import io
import os
import sys
from collections.abc import Iterator, Mapping
from typing import Any

from checker.book.page import Page
from checker.reading.problems import file_error
from checker.wording import say

_UNDATED = datetime.date(1980, 1, 1)  # for attachments, which must have a date, when the project gives none


def load_weasyprint() -> Any:
    """WeasyPrint needs the system library Pango. Without it, this says how to install it."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints a banner there on failure
            import weasyprint
    except OSError:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        raise file_error("PDF", say("book.no_pango", steps=say(f"book.pango_{system}"))) from None
    return weasyprint


def lay_out(page: Page) -> Any:
    """WeasyPrint's document. It can fetch only what the page registered: no file, and nothing from the network."""
    weasyprint = load_weasyprint()

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            data, media_type = page.resources[url]
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media_type})

    html = weasyprint.HTML(string=page.html, url_fetcher=Fetcher())
    return html.render(font_config=weasyprint.text.fonts.FontConfiguration())


def write_pdf(page: Page, attachments: Mapping[str, bytes], date: datetime.date | None, identifier: str) -> bytes:
    """The same input gives the same bytes."""
    weasyprint = load_weasyprint()
    moment = datetime.datetime.combine(max(date or _UNDATED, _UNDATED), datetime.time(), datetime.UTC)
    document = lay_out(page)
    attached = [
        weasyprint.Attachment(string=data, name=name, created=moment, modified=moment, relationship="Data")
        for name, data in attachments.items()
    ]
    with _fixed_clock(moment):
        pdf: bytes = document.write_pdf(
            attachments=attached, pdf_variant="pdf/a-3b", pdf_identifier=identifier.encode()
        )
    return pdf


@contextlib.contextmanager
def _fixed_clock(moment: datetime.datetime) -> Iterator[None]:
    """fontTools stamps each font that it subsets with this time."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(moment.timestamp()))
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before
