"""Layout by WeasyPrint, written as PDF/A-3b."""

import contextlib
import io
from typing import Any

from checker.book.page import Page
from checker.book.parts import Anchor, Printed

_POINTS = 0.75  # in a CSS pixel


def load() -> Any:
    """The module, or None where the system library Pango does not load."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints a banner there on failure
            import weasyprint
    except OSError:
        return None
    return weasyprint


def print_book(page: Page) -> list[Printed]:
    return [print_html(page, page.html)]


def print_html(page: Page, html: str) -> Printed:
    """It can fetch only what the page registered: no file, and nothing from the network."""
    weasyprint = load()

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            data, media_type = page.resources[url]
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media_type})

    fonts = weasyprint.text.fonts.FontConfiguration()
    document = weasyprint.HTML(string=html, url_fetcher=Fetcher()).render(font_config=fonts)
    anchors = {
        name: Anchor(number, _POINTS * (sheet.height - box[1]))
        for number, sheet in reversed(list(enumerate(document.pages)))
        for name, box in sheet.anchors.items()
    }
    return Printed(document.write_pdf(pdf_variant="pdf/a-3b", full_fonts=True), len(document.pages), anchors)
