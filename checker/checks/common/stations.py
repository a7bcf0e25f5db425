"""What the book calls a station."""

import re
from itertools import pairwise

from checker.project.girder import Girder
from checker.project.span_share import SpanShare
from checker.sheet.value import Place
from checker.wording import SPACE, Words, as_words, join, say

_USUAL = re.compile(
    r"(mid|midspan|side|main|centre|center|span|quarter|support|pier|bearing)[_-]?(mid)?\d*", re.IGNORECASE
)
_POINTS = {0.25: "quarter", 0.5: "middle", 0.75: "three_quarters"}
_NEAR = 0.5  # mm


def station(name: str, x: float, girder: Girder | None) -> Place:
    share = f"{x.typed}, " if isinstance(x, SpanShare) else ""
    label = join([station_name(name, x, girder), f"({share}x = {x / 1e3:.3f} m)"], SPACE, apart=True)
    return Place(x, name, label, is_station=True)


def station_name(name: str, x: float, girder: Girder | None) -> Words:
    """A name such as `mid` is put into words, by where the station lies. Any other is the user's own, and stays."""
    if girder and name == "shear":
        return say("sheet.shear_station")
    if not girder or not _USUAL.fullmatch(name):
        return as_words(name)
    bearings = girder.bearings
    for number, bearing in enumerate(bearings, start=1):
        if abs(x - bearing) < _NEAR:
            return say("structure.support_number", number=number)
    for number, (left, right) in enumerate(pairwise(bearings), start=1):
        for share, point in _POINTS.items():
            if abs(x - left - share * (right - left)) < _NEAR:
                return say(f"sheet.{point}") if len(bearings) == 2 else say(f"sheet.span_{point}", number=number)
    return as_words(name)
