"""The page cut into the parts that start a sheet of paper, and what an engine reports of each."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import unescape
from typing import NamedTuple

SCHEME = "book:/"
MOST_PASSES = 4  # for the page numbers; one, unless a number pushes its line over
# The text of a book is escaped, so in its HTML every "<" opens a tag.
_OPENING = re.compile(r"(?=<section[ >])")
_HEADING = re.compile(r"<h([1-3]) ([^>]*)>")


@dataclass(frozen=True)
class Page:
    """HTML, and the fonts that it refers to, by address, with their media types."""

    html: str
    resources: dict[str, tuple[bytes, str]]


class Anchor(NamedTuple):
    page: int  # from 0
    top: float  # in points above the foot of the paper


@dataclass(frozen=True)
class Printed:
    """A PDF of some pages, and where the elements that have an id came to lie in it."""

    pdf: bytes
    pages: int
    anchors: dict[str, Anchor]


class Heading(NamedTuple):
    level: int
    id: str
    label: str
    running: str


def split(html: str) -> tuple[str, list[str]]:
    """All up to the body's contents, and the parts. Any part after the first string is a page of HTML."""
    head, tag, body = html.partition("<body>")
    return head + tag, _OPENING.split(body)


def attribute(tag: str, name: str) -> str:
    found = re.search(f'(?:^| ){name}="([^"]*)"', tag)
    return unescape(found[1]) if found else ""


def headings(html: str) -> list[Heading]:
    return [
        Heading(int(level), *(attribute(tag, name) for name in ("id", "data-label", "data-running")))
        for level, tag in _HEADING.findall(html)
    ]


def link_targets(html: str) -> list[str]:
    return list(dict.fromkeys(re.findall(r'<a [^>]*href="#([^"]+)"', html)))


def destinations(html: str) -> list[str]:
    """The ids that links and bookmarks lead to."""
    return list(dict.fromkeys([*link_targets(html), *(heading.id for heading in headings(html))]))


def in_sequence(parts: Sequence[Printed]) -> dict[str, Anchor]:
    """The anchors of parts that are bound one after another."""
    anchors: dict[str, Anchor] = {}
    before = 0
    for part in parts:
        anchors = {name: Anchor(before + page, top) for name, (page, top) in part.anchors.items()} | anchors
        before += part.pages
    return anchors


def page_numbers(targets: Iterable[str], anchors: Mapping[str, Anchor]) -> dict[str, int]:
    return {name: anchors[name].page + 1 for name in targets if name in anchors}


def numbering_css(numbers: Mapping[str, int]) -> str:
    """Does what `target-counter` does in book.css, where an engine lacks it or sees only one part of the book."""
    return "".join(
        f'.entry a[href="#{name}"]::after {{ content: leader(".") "{page}" }}'
        f'a.page[href="#{name}"]::after {{ content: "{page}" }}'
        for name, page in numbers.items()
    )


def running_heads_css(html: str, anchors: Mapping[str, Anchor], pages: int) -> str:
    """Does what `string-set` does in book.css, likewise."""
    name = re.search(r'<p class="running-name">([^<]*)', html)
    project, css, chapter = _css_string(unescape(name[1]) if name else ""), "", ""
    chapters = [(anchors[heading.id].page, heading.running) for heading in headings(html) if heading.level == 1]
    for page in range(1, pages):
        starting = [running for start, running in chapters if start == page] or [chapter]
        boxes = f"@top-left {{ content: {project} }} @top-right {{ content: {_css_string(starting[0])} }}"
        css, chapter = css + f"@page :nth({page + 1}) {{ {boxes} }}", starting[-1]
    return css


def styled(head: str, css: str) -> str:
    return head.replace("</head>", f"<style>{css}</style></head>", 1)


def _css_string(text: str) -> str:
    return '"' + "".join(f"\\{ord(character):06x}" for character in text) + '"'
