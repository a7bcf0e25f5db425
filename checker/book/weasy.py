"""Layout by WeasyPrint, written as PDF/A-3b.

The parts of the book are laid out side by side, each as a document of its own, so the bytes do not depend on the number
of cores. What needs page numbers comes last: the parts that refer to pages, and sheets with only the heads and feet.
"""

import contextlib
import io
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from typing import Any

from checker import workers
from checker.book import binding, parts
from checker.book.parts import Anchor, Page, Printed

_POINTS = 0.75  # in a CSS pixel
_MOST_WORKERS = 6  # more gain little against the longest chapter, and each takes memory
_TAGS_AN_ENTRY = 40  # a line of the contents takes as long as this many tags, for its row of dots
_BARE = "".join(
    f"@page {{ @{box} {{ content: none !important }} }}" for box in ("top-left", "top-right", "bottom-center")
)


def load() -> Any:
    """The module, or None where the system library Pango does not load."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints a banner there on failure
            import weasyprint
    except OSError:
        return None
    return weasyprint


def print_book(page: Page) -> Printed:
    head, bodies = parts.split(page.html)
    targets = dict(enumerate(map(parts.link_targets, bodies)))
    referring = [number for number, names in targets.items() if names]

    def numbered(number: int, pages: Mapping[str, int]) -> str:
        css = parts.numbering_css({name: pages.get(name, 99) for name in targets[number]})
        return parts.styled(head, _BARE + css) + bodies[number]

    with workers.spread(min(len(bodies), _MOST_WORKERS)) as each:
        printed = _printed(each, page, [numbered(number, {}) for number in targets], only_measured=referring)
        for _ in range(parts.MOST_PASSES):
            anchors, count = parts.in_sequence(printed), sum(part.pages for part in printed)
            pages = parts.page_numbers(parts.link_targets(page.html), anchors)
            blank = (
                parts.styled(head, parts.running_heads_css(page.html, anchors, count)) + "<section></section>" * count
            )
            frames, *again = _printed(each, page, [blank, *(numbered(number, pages) for number in referring)])
            for number, part in zip(referring, again, strict=True):
                printed[number] = part
            if parts.in_sequence(printed) == anchors and sum(part.pages for part in printed) == count:
                return Printed(binding.gathered([part.pdf for part in printed], frames.pdf), count, anchors)
    raise RuntimeError("the page numbers do not settle")


def _printed(
    each: Callable[..., Iterator[Printed]], page: Page, documents: list[str], only_measured: Collection[int] = ()
) -> list[Printed]:
    """The longest are begun first, so that the cores finish together. Those `only_measured` get no PDF."""
    order = sorted(range(len(documents)), key=lambda number: -_effort(documents[number]))
    htmls, wanted = [documents[number] for number in order], [number not in only_measured for number in order]
    done = dict(zip(order, each(partial(print_html, page), htmls, wanted), strict=True))
    return [done[number] for number in range(len(documents))]


def _effort(html: str) -> int:
    """About how long a document takes to lay out, counted in tags."""
    return html.count("<") + _TAGS_AN_ENTRY * html.count('<p class="entry')


def print_html(page: Page, html: str, with_pdf: bool = True) -> Printed:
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
    if not with_pdf:
        return Printed(b"", len(document.pages), anchors)
    for name in parts.link_targets(html):  # a link to another part would be dropped; the binding gives it its target
        if name not in anchors:
            document.pages[0].anchors[name] = (0, 0, 0, 0)
    for sheet in document.pages:
        sheet.links = _outermost(sheet.links)
    return Printed(document.write_pdf(pdf_variant="pdf/a-3b", full_fonts=True), len(document.pages), anchors)


def _outermost(links: list[Any]) -> list[Any]:
    """One link for each line of an `<a>`. WeasyPrint also makes one for every box within it, such as a page number."""
    inner = {id(child) for *_, box in links for child in box.descendants() if child is not box}
    return [(kind, target, area, box) for kind, target, area, box in links if id(box) not in inner]
