"""A station that is given as a share of a span, such as L/4, and so follows that span."""

import re
from collections.abc import Sequence
from functools import partial
from math import nan
from typing import Annotated, Self

from checker.reading.decode import keyword
from checker.reading.fields import read_quantity, reader
from checker.reading.problems import KeyPath, Refusal, excerpt
from checker.reading.quantity import Quantity
from checker.wording import say

_NUMBER = r"\d{1,6}(?:\.\d{0,9})?|\.\d{1,9}"
_SHARE = re.compile(
    rf"(?:(?P<times>{_NUMBER}) *(?:/ *(?P<under>{_NUMBER}) *)?[*×·]? *)?"
    rf"l(?:_?(?P<span>\d{{1,3}}))?(?: */ *(?P<over>{_NUMBER}))?"
)
_NAMES_A_SPAN = re.compile(r"(?<![a-z])l(?![a-z])")


class SpanShare(Quantity):
    """As a number it is the x from the girder's left end, and NaN until it is `placed` on a girder."""

    share: float
    span: int | None  # its number, from 1; None for a plain L

    @classmethod
    def at(cls, x: float, typed: str, *, share: float, span: int | None) -> Self:
        station = cls.of(x, typed)
        station.share, station.span = share, span
        return station

    def placed(self, bearings: Sequence[float], path: KeyPath) -> Self:
        """x = x_S + share · L, from the left bearing of its span. Raises Refusal if the girder has no such span."""
        count, number = len(bearings) - 1, 1 if self.span is None else self.span
        if self.span is None and count > 1:
            example = self.typed.replace("L", "L2")
            raise Refusal(say("span_share.which_span", text=self.typed, count=count, example=example), *path)
        if not 1 <= number <= count:
            key = "no_such_span" if count > 1 else "one_span"
            raise Refusal(say(f"span_share.{key}", number=number, count=count), *path)
        left, right = bearings[number - 1], bearings[number]
        return self.at(round(left + self.share * (right - left), 6), self.typed, share=self.share, span=self.span)


def _read_station(text: object, kind: str) -> Quantity:
    """A quantity of that kind, or a share of a span."""
    spelt = keyword(text)
    if not (isinstance(text, str) and _NAMES_A_SPAN.search(spelt)):
        return read_quantity(text, kind)
    match = _SHARE.fullmatch(spelt)
    if not match or not (divisor := float(match["under"] or 1) * float(match["over"] or 1)):
        raise Refusal(say("span_share.unreadable", text=excerpt(text)))
    share, span = float(match["times"] or 1) / divisor, int(match["span"]) if match["span"] else None
    return SpanShare.at(nan, spelt.upper().replace(" ", ""), share=share, span=span)


Station = Annotated[float, reader(partial(_read_station, kind="length"))]
