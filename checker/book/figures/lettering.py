"""Text in a figure. It is measured here and each piece is put in its place, so that every engine sets it alike."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from html import escape
from itertools import groupby
from typing import NamedTuple

from checker.book.fonts import advance
from checker.book.typeset import pieces
from checker.sheet.figure import NEW_LINE
from checker.wording import Language, Mode, Words, languages

SIZE = 7.5
_LEADING, _ASCENT = 1.22, 0.93  # the depth of a line, and of its part above the baseline, in ems
_LONGEST = 80  # characters of a name
_SCRIPTS = {"line": (1.0, 0.0), "sub": (0.74, 0.2), "sup": (0.74, -0.38)}  # size and drop, in ems
_ITALIC = re.compile(r"((?<![A-Za-z])(?!min|max|sin|cos|log|exp)[A-Za-zα-ω]+)")


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def moved(self, dx: float, dy: float) -> "Box":
        return Box(self.left + dx, self.top + dy, self.right + dx, self.bottom + dy)

    def overlap(self, other: "Box") -> float:
        across = min(self.right, other.right) - max(self.left, other.left)
        return max(across, 0) * max(min(self.bottom, other.bottom) - max(self.top, other.top), 0)


class Span(NamedTuple):
    text: str
    italic: bool = False
    position: str = "line"

    @property
    def ems(self) -> float:
        return advance(self.text, italic=self.italic) * _SCRIPTS[self.position][0]


@dataclass(frozen=True)
class Lettering:
    """Lines of text. `upright` ones are turned to read from the right-hand side of the page."""

    lines: tuple[tuple[Span, ...], ...]
    size: float = SIZE
    upright: bool = False

    @cached_property
    def length(self) -> float:
        return self.size * max((sum(span.ems for span in line) for line in self.lines), default=0)

    @property
    def depth(self) -> float:
        return self.size * _LEADING * len(self.lines)

    @property
    def descent(self) -> float:
        """From the last line's baseline to the foot of its box."""
        return self.size * (_LEADING - _ASCENT) if self.lines else 0.0

    def within(self, length: float) -> "Lettering":
        """Made smaller if it is too long."""
        return self if self.length <= length else replace(self, size=self.size * length / self.length)

    def box(self, x: float, y: float, across: float = 0.5, down: float = 0.5) -> Box:
        """The room it takes when the point at these shares of its width and height lies at (x, y)."""
        width, height = (self.depth, self.length) if self.upright else (self.length, self.depth)
        return Box(0, 0, width, height).moved(x - across * width, y - down * height)

    def svg(self, box: Box, align: float = 0.5) -> str:
        left, top = (0.0, 0.0) if self.upright else box[:2]
        text = "".join(self._elements(left, top, align))
        return (
            f'<g transform="translate({box.left:.2f} {box.bottom:.2f}) rotate(-90)">{text}</g>'
            if self.upright
            else text
        )

    def _elements(self, left: float, top: float, align: float) -> Iterator[str]:
        for number, line in enumerate(self.lines):
            x = left + align * (self.length - self.size * sum(span.ems for span in line))
            for span in line:
                scale, drop = _SCRIPTS[span.position]
                start = x + self.size * scale * advance(" ") * (len(span.text) - len(span.text.lstrip(" ")))
                y = top + self.size * (_LEADING * number + _ASCENT + drop)
                style = f'font-size="{self.size * scale:.2f}"' + ' font-style="italic"' * span.italic
                if text := span.text.strip(" "):
                    yield f'<text x="{start:.2f}" y="{y:.2f}" {style}>{escape(text)}</text>'
                x += self.size * span.ems


def plain(text: str, size: float = SIZE) -> Lettering:
    return Lettering(((Span(" ".join(text.split())),),), size)


def lettered(words: Words | None, mode: Mode, *, stacked: bool = True) -> Lettering:
    """In each language of the book, one under the other or side by side. What both have alike is written once."""
    versions = list(dict.fromkeys(tuple(_spans(words, language)) for language in languages(mode))) if words else []
    between = Span("\n" if stacked else " / ")
    spans = [span for version in versions for span in (between, *version)][1:]
    lines = [_joined(list(line)) for ends, line in groupby(spans, lambda span: span.text == "\n") if not ends]
    return Lettering(tuple(map(tuple, lines)))


def _joined(spans: list[Span]) -> list[Span]:
    runs = groupby(spans, lambda span: span[1:])
    return [Span(re.sub(" +", " ", "".join(span.text for span in run)), *style) for style, run in runs]


def _spans(words: Words, language: Language) -> Iterator[Span]:
    for run in words.runs(language):
        if run.is_symbol:
            for text, position in pieces(run.text):
                parts = [text] if position == "sub" else _ITALIC.split(text)
                yield from (Span(part, index % 2 == 1, position) for index, part in enumerate(parts) if part)
        elif run.text == NEW_LINE.en:
            yield Span("\n")
        elif text := re.sub(r"[ \t\r\n]+", " ", run.text):
            yield Span(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…")
