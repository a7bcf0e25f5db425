"""Layout by PlutoPrint, which needs no system library.

It lacks `target-counter`, `string-set` and `break-after: avoid`. So each part is first printed alone, to see where
things fall, and what is learnt goes into the printing of the whole as plain CSS.
"""

import io
import re
from collections.abc import Iterator, Mapping
from itertools import count
from typing import Any

import plutoprint
import pypdf

from checker.book import parts
from checker.book.parts import SCHEME, Anchor, Page, Printed

_FOOT = 19.5 * 72 / 25.4  # points; just above the bottom margin of pages.css
_BLOCK = re.compile(
    r"(?s)<thead.*?</thead>|"
    r'<(h[1-3]|figure|tr|p(?= class="caption)|div(?= class="(?:step|prose|note|symbols)))\b([^>]*)>'
)
_LEADS = re.compile(r'<h[1-3]|<p class="caption|<div class="step lead')  # those with `break-after: avoid` in book.css


def print_book(page: Page) -> Printed:
    head, bodies = parts.split(page.html)
    names = (f"block-{number}" for number in count())
    named, styles, alone = zip(*(_settled(page, head, body, names) for body in bodies), strict=True)
    body, breaks, whole = "".join(named), "".join(styles), list(alone)
    targets, headings = parts.link_targets(body), parts.headings(body)
    wanted = [*targets, *(heading.id for heading in headings)]
    for _ in range(parts.MOST_PASSES):
        anchors = parts.in_sequence(whole)
        css = parts.numbering_css(parts.page_numbers(targets, anchors))
        css += parts.running_heads_css(body, anchors, sum(printed.pages for printed in whole))
        whole = [print_html(page, parts.styled(head, breaks + css) + body, wanted)]
        if parts.page_numbers(wanted, whole[0].anchors) == parts.page_numbers(wanted, anchors):
            return whole[0]
    raise RuntimeError("the page numbers do not settle")


def print_html(page: Page, html: str, wanted: list[str]) -> Printed:
    """It can fetch only what the page registered: no file, and nothing from the network."""

    class Fetcher(plutoprint.ResourceFetcher):
        def fetch_url(self, url: str) -> Any:
            return plutoprint.ResourceData(*page.resources[url]) if url in page.resources else None

    book, stream = plutoprint.Book(), io.BytesIO()
    book.custom_resource_fetcher = Fetcher()
    links = "".join(f'<a hidden href="#{name}"></a>' for name in wanted)  # only a link's target is recorded
    book.load_html(html + links, base_url=f"{SCHEME}/")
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


def _settled(page: Page, head: str, body: str, names: Iterator[str]) -> tuple[str, str, Printed]:
    """A part with ids on its blocks, the page breaks that keep its headings with what follows, and its printing."""
    body, chains = _chains(body, names)
    wanted = [*(name for chain in chains for name in chain), *parts.link_targets(page.html)]
    broken: list[str] = []
    while True:
        css = "".join(f'[id="{name}"] {{ break-before: page }}' for name in broken)
        printed = print_html(page, parts.styled(head, css) + body, wanted)
        cut = next((chain[0] for chain in chains if chain[0] not in broken and _is_cut(chain, printed.anchors)), None)
        if cut is None:
            return body, css, printed
        broken.append(cut)


def _is_cut(chain: list[str], anchors: Mapping[str, Anchor]) -> bool:
    return len({anchors[name].page for name in chain if name in anchors}) > 1


def _chains(body: str, names: Iterator[str]) -> tuple[str, list[list[str]]]:
    """Each run of headings and captions, with the block or the table's row that follows it."""
    chains: list[list[str]] = [[]]

    def named(match: re.Match[str]) -> str:
        leads = _LEADS.match(match[0])
        if not match[1] or not (leads or chains[-1]):
            return match[0]
        own = parts.attribute(match[2], "id")
        name = own or next(names)
        chains[-1].append(name)
        if not leads:
            chains.append([])
        return match[0] if own else f'{match[0][:-1]} id="{name}">'

    return _BLOCK.sub(named, body), [chain for chain in chains if chain]
