"""Units and multipliers as tables give them: `(kN·m)`, `×10³`, `×10^3 kN`, `千kN`."""

import re
from math import isclose, log10
from typing import NamedTuple

from checker.reading.decode import half_width
from checker.reading.problems import Refusal
from checker.reading.quantity import is_unit, unit_size

BRACKETS = re.compile(r"[()\[\]【】〔〕<>〈〉《》]")
UNIT_LABEL = re.compile(r"単位 *[:=は]?|\bunits?\b *[:=]?", re.IGNORECASE)
_MULTIPLIER = re.compile(
    r"[×xX*]? *(?:10 *(?:\^|\*\*) *|1[eE])(?P<power>[-+]?\d{1,2})(?!\d)"
    r"|(?:[×xX*] *|(?=1,?000 *[A-Za-z]))(?P<inverse>1/)?(?P<factor>1(?:,?0){1,9}|0\.0{0,8}1)(?![\d.])"
    r"|(?P<word>百万|千|万)"
)
_WORDS = {"千": 3, "万": 4, "百万": 6}


class Scale(NamedTuple):
    unit: str | None
    power: int = 0  # a figure is to be multiplied by ten to this power


def read_scale(text: str) -> Scale | None:
    """None unless the text is a unit, a multiplier or both, and nothing else."""
    rest = UNIT_LABEL.sub("", BRACKETS.sub(" ", half_width(text[:80]))).strip()
    if is_unit(rest):
        return Scale(rest)
    if not (found := _MULTIPLIER.search(rest)):
        return None
    before, after = rest[: found.start()].strip(), rest[found.end() :].strip(" *,")
    unit = before or after
    if (before and after) or (unit and not is_unit(unit)):
        return None
    if found["factor"]:
        power = round(log10(float(found["factor"].replace(",", "")))) * (-1 if found["inverse"] else 1)
    else:
        power = _WORDS[found["word"]] if found["word"] else int(found["power"])
    return Scale(unit or None, power)


def size_of(unit: str | None, kind: str | None) -> float | None:
    """One `unit` in inner units, if it is a unit of `kind`."""
    try:
        return unit_size(unit, kind) if unit and kind else None
    except Refusal:
        return None


def same_unit(one: str, other: str, kind: str | None) -> bool:
    sizes = size_of(one, kind), size_of(other, kind)
    return isclose(sizes[0], sizes[1]) if sizes[0] and sizes[1] else one == other
