"""Which column a heading names, and in what unit."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from checker.reading.decode import half_width, keyword
from checker.reading.quantity import is_unit

_BRACKETED = re.compile(r"(.*?)\s*[(\[【〔](.*)[)\]】〕]", re.DOTALL)
_TELLING = re.compile("min|最小|toler|許容")  # a column so headed is not one to pass over in silence


class Heading(NamedTuple):
    name: str | None
    unit: str | None = None


def _squeezed(heading: str) -> str:
    return re.sub(r"[\s_]", "", keyword(heading))


class Headings:
    def __init__(self, columns: Mapping[str, Sequence[str]]) -> None:
        """`columns` gives the other headings that each name may have."""
        self._names = {_squeezed(heading): name for name, others in columns.items() for heading in (name, *others)}

    def read(self, text: str) -> Heading:
        """A heading such as `曲げモーメント Mmin (kN·m)`, `Mmax kNm` or `値 / value`."""
        label, unit = half_width(text[:200]), None
        if (bracketed := _BRACKETED.fullmatch(label)) and (is_unit(bracketed[2]) or not self._name(bracketed[2])):
            label, unit = bracketed.groups()
        elif not self._name(label) and " " in label and is_unit(label.rpartition(" ")[2]):
            label, _, unit = label.rpartition(" ")
        return Heading(self._name(label), unit)

    def _name(self, label: str) -> str | None:
        if _squeezed(label) in self._names:
            return self._names[_squeezed(label)]
        named = {self._names.get(_squeezed(word), "?") for word in re.split(r"[\s/()]+", label) if word}
        longest = max(named, key=len, default="?")  # `moment_min` rather than `moment`
        return longest if longest != "?" and all(longest.startswith(name) for name in named) else None

    def misspelt(self, text: str, absent: Sequence[str]) -> str | None:
        """The absent column that an unknown heading seems meant for."""
        label = _squeezed(re.split(r"[(\[【]", half_width(text[:200]))[0])
        known = [heading for heading, name in self._names.items() if name in absent]
        nearest = get_close_matches(label, known, n=1, cutoff=0.3 if _TELLING.search(label) else 0.8)
        return self._names[nearest[0]] if nearest else None
