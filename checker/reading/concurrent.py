"""Headings of the forces that act together with an extreme one, such as `Mmax時のS`, or `Smin` over `M`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.reading.cells import without_mark

_START = r"(?:(?<![A-Za-z\d])|(?<=max)|(?<=min))"
_END = r"(?=(?i:max|min)|[^A-Za-z\d]|$)"
_BEFORE_A_UNIT = r"(?= *(?:$|[\n(\[]|_?(?i:max|min)|最|[kM]N|tf))"  # N is also a unit, and T also a live load
_AS_A_SYMBOL = r"(?=_?m(?:ax|in)|[ _](?:at|with|for)[ _]| ?@)"  # a small m is otherwise metres


def _words(english: str) -> str:
    return rf"{_START}(?i:{english}){_END}"


_FORCES = {
    "torque": rf"(?:ねじ[りれ]|捩じ?[りれ]?)(?:モーメント)?|トルク|{_words('torsion(?:al moment)?|torque|mt')}"
    rf"|{_START}(?<![(\[])T{_BEFORE_A_UNIT}",
    "axial": rf"軸(?:方向)?力|{_words('axial(?: force)?')}|{_START}(?<![(\[])N{_BEFORE_A_UNIT}",
    "moment": rf"曲げモーメント|モーメント|曲げ|{_words('(?:bending )?moment|bm|m' + _AS_A_SYMBOL)}|{_START}M{_END}",
    "shear": rf"(?:せん|セン|剪)断力?|{_words('shear(?: force)?|sf|[svq]' + _AS_A_SYMBOL)}|{_START}[SVQ]{_END}",
}
_FORCE = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _FORCES.items()))
_ANY_FORCE = f"(?:{'|'.join(_FORCES.values())})"
_SIDE = r"(?:(?i:max|min)(?i:imum|\.)?|最[大小]値?)"
_LINK = re.compile(
    r"の?(?:発生|作用)?(?<!同)時の?|の?ときの?|着目|ケース|に(?:対応する|対する|伴う|おける)|@|"
    + _words("at|with|for|under|to|when|case")
)
_TOGETHER = re.compile(
    r"と?同時(?:発生|作用|性)?の?|対応(?:する)?|付随|随伴|連成|その(?:時|とき)の?|"
    + _words(r"concurrent|concomitant|co-?exist(?:ing|ent)|corresponding|associated|accompanying|simultaneous")
    + r"|(?i:(?<![a-z\d])(?:conc|corr|coex|assoc)(?![a-z\d])\.?)"
)
_EXTREME = re.compile(
    rf"{_ANY_FORCE}(?:(?: is)?[ _,-]?{_SIDE}| ?\({_SIDE}\)|\n{_SIDE}(?=時?(?:\n|$)))|{_SIDE}[ _]?{_ANY_FORCE}"
)
_IDLE = re.compile(r"断面力|(?i:\bforces?\b)|[\s_:,-]")


class Pairing(NamedTuple):
    force: str  # that the column holds: moment, shear, axial or torque
    side: str | None  # max or min, if it is the extreme force itself; None if it only acts together with one
    rest: list[str]  # what else the heading's cells say, such as a unit or a load case


def pairing(cells: Sequence[str]) -> Pairing | None:
    """None unless the heading, whose `cells` stand one above another, names a force under some extreme."""
    text = "\n".join(" ".join(without_mark(cell[:200]).split()) for cell in cells)
    extremes = list(_EXTREME.finditer(text))
    others = list(_FORCE.finditer(_EXTREME.sub(lambda found: " " * len(found[0]), text)))
    if not extremes:
        return Pairing(_force(others[-1]), None, _rest(text)) if others and _says_together(text) else None
    if len({(_force(found), _side(found[0])) for found in extremes}) > 1:
        return None
    extreme, is_linked = extremes[-1], bool(_LINK.search(text) or _TOGETHER.search(text))
    own = _force((others or extremes)[-1])
    if own == _force(extreme):
        return Pairing(own, _side(extreme[0]), _rest(text)) if is_linked else None
    if is_linked or _is_under(text, extreme, others):
        return Pairing(own, None, _rest(text))
    return None


def names_extreme(text: str) -> bool:
    return bool(_EXTREME.search(without_mark(text)))


def _is_under(text: str, extreme: re.Match[str], others: Sequence[re.Match[str]]) -> bool:
    """Whether the last force stands beside or below the extreme, and the extreme is no title of several forces."""
    row = text.count("\n", 0, extreme.end())
    rows = [text.count("\n", 0, other.start()) for other in others]
    if others[-1][0] == "N" and _force(extreme) == "shear" and not text[others[-1].end() :].strip():
        return False  # a shear in newtons
    return rows[-1] == row or (rows[-1] > row and row not in rows)


def _says_together(text: str) -> bool:
    """A load case such as 同時載荷 does not."""
    cells = (cell for cell in text.split("\n") if _TOGETHER.search(cell))
    return any(_FORCE.search(cell) or not _IDLE.sub("", _TOGETHER.sub("", cell)) for cell in cells)


def _force(found: re.Match[str]) -> str:
    """The force that a match names. It is read in its place, since what follows a symbol tells it from a unit."""
    force = _FORCE.search(found.string, found.start())
    assert force and force.lastgroup
    return force.lastgroup


def _side(words: str) -> str:
    return "max" if re.search("(?i)max|最大", words) else "min"


def _rest(text: str) -> list[str]:
    for pattern in (_EXTREME, _FORCE, _TOGETHER, _LINK):
        text = pattern.sub(" ", text)
    cells = (re.sub(r"\( *\)", "", cell).strip(" _:,/-") for cell in text.split("\n"))
    return [cell for cell in cells if _IDLE.sub("", cell)]
