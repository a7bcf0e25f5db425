"""The scale of a drawing, and its chains of dimensions. A length is the bridge's, unless said to be the page's."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from checker.sheet.figure import Dimension, Item, Label, Line, Plot
from checker.wording import Words, as_words

PAGE = 164.0  # mm of the page: the width that a drawing has in the book
TIER = 5.5  # mm of the page, from one line of dimensions to the next
_DIGIT = 1.25  # mm of the page
_SPARE = 20.0  # mm of the page. A drawing to scale takes only the height that it needs
_SAME = 0.51  # mm: lengths that print alike

Point = tuple[float, float]


class Drawing(NamedTuple):
    plots: Callable[[], list[Plot]]
    height: float  # in mm of the page, at most


def in_mm(length: float) -> str:
    return f"{length:.0f}" if abs(length - round(length)) < 0.05 or length > 5000 else f"{length:.1f}"


def apart(points: Iterable[float]) -> list[float]:
    """In order, and each once."""
    ordered = np.sort(list(points))
    return [float(point) for point in ordered[np.diff(ordered, prepend=-np.inf) > _SAME]]


@dataclass(frozen=True)
class Paper:
    scale: float  # mm of the bridge to one of the page
    middle: float  # what stands at the middle of the page's width

    def __call__(self, on_page: float) -> float:
        return on_page * self.scale

    def drawing(
        self, items: Callable[[], Iterable[Item]], *, low: float, high: float, downward: bool = False
    ) -> Drawing:
        """It takes the page's width, which holds it to its scale, and at least the levels from `low` to `high`."""
        frame = Line([self.middle - self(PAGE / 2), self.middle + self(PAGE / 2)], [low, high], style="unseen")
        return Drawing(
            lambda: [Plot([*items(), frame], to_scale=True, downward=downward)], (high - low) / self.scale + _SPARE
        )

    def fits(self, text: str, length: float) -> bool:
        return length >= self(_DIGIT * len(text) + 0.6)

    def chain(
        self, points: Sequence[float], level: float, name: Words | None = None, *, extended: bool = True
    ) -> Iterator[Item]:
        """A horizontal chain, whose longest link takes the `name`. A short link at an end has its figure outside."""
        links = list(self._links(points))
        longest = max(links, key=lambda link: link.length, default=None)
        for link in links:
            text, own_name = "" if self._is_outside(link, links) else link.text, name if link is longest else None
            yield Dimension((link.start, level), (link.end, level), text, own_name, extended)
            if not text and link is links[0]:
                yield Label(link.start, level, as_words(link.text), "left")
            elif not text:
                yield Label(link.end, level, as_words(link.text), "right")

    def plan_chain(self, points: Sequence[float], at: float) -> Iterator[Item]:
        """As `chain`, down the page of a plan. It has no extension lines."""
        links = list(self._links(points))
        for link in links:
            text = "" if self._is_outside(link, links) else link.text
            yield Dimension((at, link.start), (at, link.end), text, extended=False)
            if not text and link is links[0]:
                yield Label(at, link.start, as_words(link.text), "above")
            elif not text:
                yield Label(at, link.end, as_words(link.text), "below")

    def upright_chain(self, points: Sequence[float], at: float, *, extended: bool = True) -> Iterator[Item]:
        for link in self._links(points):
            yield Dimension((at, link.start), (at, link.end), link.text, extended=extended)

    def _is_outside(self, link: "_Link", links: Sequence["_Link"]) -> bool:
        return len(links) > 1 and link in (links[0], links[-1]) and not self.fits(f"{link.text} ", link.length)

    def _links(self, points: Sequence[float]) -> Iterator["_Link"]:
        """Equal steps that are too short to take their figures share one, as "4 × 2000 = 8000"."""
        for step, run in groupby(pairwise(points), lambda pair: in_mm(pair[1] - pair[0])):
            pairs = list(run)
            start, end = pairs[0][0], pairs[-1][1]
            if len(pairs) > 1 and not self.fits(f" {step} ", (end - start) / len(pairs)):
                yield _Link(start, end, f"{len(pairs)} × {step} = {in_mm(end - start)}")
            else:
                yield from (_Link(left, right, step) for left, right in pairs)


class _Link(NamedTuple):
    start: float
    end: float
    text: str

    @property
    def length(self) -> float:
        return self.end - self.start
