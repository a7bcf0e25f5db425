"""Layout by PlutoPrint, which needs no system library.

It lacks `target-counter`, `string-set` and `break-after: avoid`. So each part is first printed alone, to see where
things fall, and what is learnt goes into the printing of the whole as plain CSS.
"""

import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import count, pairwise, zip_longest
from typing import Any

import plutoprint
import pypdf

from checker import workers
from checker.book import parts
from checker.book.parts import SCHEME, Anchor, Page, Printed

_MOST_WORKERS = 2  # more would take longer to start than they save
_MOST_LATE_BREAKS = 4  # each costs a printing of the whole book
_FOOT = 19 * 72 / 25.4 + 1  # points; just above the bottom margin of pages.css
# A trial needs only the places of the ids, and painting takes twice as long as layout.
_UNINKED = "body * { visibility: hidden } body [id] { visibility: visible } svg * { display: none }"
_BLOCK = re.compile(r"(?s)<thead.*?</thead>|<(h[1-3]|figure|table|tr|p|div)\b([^>]*)>")
_CLASSES = {
    "p": ("caption", "key", "reference"),
    "div": ("step", "prose", "note"),
}  # the others lie in these
# The kinds of block in a run that book.css keeps on one page, each followed by a space.
_RUN = re.compile(r"\b(?:h[23] prose (?!h)|h. |caption |lead |subhead |table (?:tr (?=tr ))?|tr (?=(?:tr )?key ))+\w+ ")


def print_book(page: Page) -> Printed:
    head, bodies = parts.split(page.html)
    with workers.spread(min(len(bodies), _MOST_WORKERS)) as each:
        settled, alone, kept = zip(*each(partial(_settled, page, head), bodies, range(len(bodies))), strict=True)
    body, anchors, pages = "".join(settled), parts.in_sequence(alone), sum(printed.pages for printed in alone)
    targets, wanted = parts.link_targets(body), parts.destinations(body)
    runs, late = [run for own in kept for run in own], 0
    for _ in range(parts.MOST_PASSES + _MOST_LATE_BREAKS):
        css = parts.numbering_css(parts.page_numbers(targets, anchors)) + parts.running_heads_css(body, anchors, pages)
        whole = print_html(page, parts.styled(head, css) + body, [*wanted, *(name for run in runs for name in run)])
        # Far down a book the engine rounds a little otherwise than in a part alone, and a run may be cut after all.
        if late < _MOST_LATE_BREAKS and (cut := _first_cut(runs, whole)) is not None:
            first, late = runs.pop(cut)[0], late + 1
            body = _pushed(body, first, whole.anchors[first])
        elif whole.pages == pages and parts.page_numbers(wanted, whole.anchors) == parts.page_numbers(wanted, anchors):
            return whole
        anchors, pages = whole.anchors, whole.pages
    raise RuntimeError("the page numbers do not settle")


def print_html(page: Page, html: str, wanted: list[str]) -> Printed:
    """It can fetch only what the page registered: no file, and nothing from the network."""

    class Fetcher(plutoprint.ResourceFetcher):
        def fetch_url(self, url: str) -> Any:
            return plutoprint.ResourceData(*page.resources.get(url, (b"", "text/plain")))

    book, stream = plutoprint.Book(), io.BytesIO()
    book.custom_resource_fetcher = Fetcher()
    links = "".join(f'<a hidden href="#{name}"></a>' for name in wanted)  # only a link's target is recorded
    book.load_html(html + links, base_url=SCHEME)
    book.write_to_pdf_stream(stream)
    return Printed(stream.getvalue(), book.get_page_count(), _anchors(stream))


def _anchors(stream: io.BytesIO) -> dict[str, Anchor]:
    reader: Any = pypdf.PdfReader(stream)
    if "/Names" not in reader.root_object:
        return {}
    pages = {page.indirect_reference.idnum: number for number, page in enumerate(reader.pages)}
    tree = reader.root_object["/Names"]["/Dests"]["/Names"]
    places = [(str(name), place.get_object()) for name, place in zip(tree[::2], tree[1::2], strict=True)]
    found = [(name, Anchor(pages[place[0].idnum], float(place[3]))) for name, place in places]
    # What is pushed to the top of a page is also recorded at the very foot of the one before.
    return dict(sorted(found, key=lambda entry: (entry[1].top > _FOOT, -entry[1].page)))


def _settled(page: Page, head: str, body: str, number: int) -> tuple[str, Printed, list[list[str]]]:
    """A part with the page breaks that keep its headings and captions with what follows, its printing, and the runs
    that needed no break."""
    body, runs = _runs(body, (f"block-{number}-{block}" for block in count()))
    wanted = [*(name for run in runs for name in run), *parts.destinations(page.html)]
    kept: list[list[str]] = []
    while True:
        printed = print_html(page, parts.styled(head, _UNINKED) + body, wanted)
        cut = _first_cut(runs, printed)
        if cut is None:
            return body, printed, kept + runs
        first, kept, runs = runs[cut][0], kept + runs[:cut], runs[cut + 1 :]
        body = _pushed(body, first, printed.anchors[first])


def _first_cut(runs: list[list[str]], printed: Printed) -> int | None:
    pages = ({printed.anchors[name].page for name in run if name in printed.anchors} for run in runs)
    return next((index for index, on in enumerate(pages) if len(on) > 1), None)


def _pushed(body: str, name: str, anchor: Anchor) -> str:
    """With this block at the top of the next page. A row takes no page break, so an empty one fills the page."""
    at = body.index(f' id="{name}"')
    start = body.rindex("<", 0, at)
    if body.startswith("<tr", start):
        filler = f'<tr><td style="height: {anchor.top - _FOOT:.1f}pt; padding: 0; border: 0"></td></tr>'
        return body[:start] + filler + body[start:]
    return f'{body[:at]} style="break-before: page"{body[at:]}'


def _kind(tag: str | None, attributes: str) -> str:
    classes = parts.attribute(attributes or "", "class").split()
    if tag in _CLASSES:
        return "lead" if "lead" in classes else next((name for name in _CLASSES[tag] if name in classes), "")
    return "subhead" if "subhead" in classes else tag or ""


def _runs(body: str, names: Iterator[str]) -> tuple[str, list[list[str]]]:
    """The part with an id on each block of a run, and the ids of each run."""
    blocks = [(kind, match) for match in _BLOCK.finditer(body) if (kind := _kind(match[1], match[2]))]
    kinds, runs = "".join(f"{kind} " for kind, _ in blocks), []
    added: dict[int, str] = {}  # new ids, by where they go
    for found in _RUN.finditer(kinds):
        run = blocks[kinds.count(" ", 0, found.start()) : kinds.count(" ", 0, found.end())]
        own = {match.end() - 1: parts.attribute(match[2], "id") for _, match in run}
        added |= {at: next(names) for at, name in own.items() if not name}
        runs.append([name or added[at] for at, name in own.items()])
    pieces = (body[start:end] for start, end in pairwise([0, *added, len(body)]))
    return "".join(
        piece + (f' id="{name}"' if name else "") for piece, name in zip_longest(pieces, added.values())
    ), runs
