"""Which column a heading names, and in what unit. A heading may stand in several cells, one above another."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import NamedTuple

from checker.reading.cells import without_mark
from checker.reading.concurrent import names_extreme, pairing
from checker.reading.decode import half_width, keyword
from checker.reading.notes import is_scale
from checker.reading.problems import excerpt
from checker.reading.scale import BRACKETS, Scale, read_scale, same_unit
from checker.wording import Words, say

_TELLING = re.compile("min|最小|toler|許容")  # a column so headed is not one to pass over in silence
_SIDES = {
    "max": ("max", "maximum", "最大", "最大値", "正", "正の", "正側", "sagging", "positive"),
    "min": ("min", "minimum", "最小", "最小値", "負", "負の", "負側", "hogging", "negative"),
}
_MOST_READ = 200  # characters of a cell, so that a huge one cannot slow the search
_IDLE = ("設計", "design", "断面力")  # words that change nothing
_TAIL = re.compile(r"[\s/,:]+|(?<=[^\x00-\x7f])(?=[A-Za-z])|(?=×)")  # where a unit without brackets may start


class Column(NamedTuple):
    kind: str | None  # of its quantities; None for text, or where each row has its own
    headings: Sequence[str] = ()  # besides its name
    loose: Sequence[str] = ()  # these give way where another column has one of `headings`


@dataclass
class Heading:
    text: str = ""
    name: str | None = None
    unit: str | None = None
    power: int = 0
    side: str | None = None
    labels: list[str] = field(default_factory=list)  # further words, such as the name of a load case
    exact: bool = False
    is_concurrent: bool = False  # its force only acts together with the extreme of another
    fault: Words | None = None

    @property
    def says_something(self) -> bool:
        return bool(self.name or self.unit or self.power or self.side or self.fault or self.is_concurrent)


def squeezed(heading: str) -> str:
    return re.sub(r"[\s_]", "", keyword(heading))


class Headings:
    def __init__(self, columns: Mapping[str, Column], case: str | None = None) -> None:
        """A column `<name>_min` is the other side of `<name>`. `case` is a word that headings may hold besides."""
        self.columns, self.case = columns, case
        self._names = {squeezed(text): name for name, column in columns.items() for text in (name, *column.headings)}
        self._enveloped = any(name.endswith("_min") for name in columns)
        self._has_pairs = self._enveloped and not names_extreme(case or "")  # `Mmax時` may be picked as a case
        terms: dict[str, tuple[str, ...]] = dict.fromkeys(_IDLE, ())
        if case:
            terms[squeezed(case)] = ("case",)
        if self._enveloped:
            terms |= {word: (side,) for side, words in _SIDES.items() for word in words}
        loose = {squeezed(text): name for name, column in columns.items() for text in column.loose}
        for text, name in (loose | self._names).items():
            side = ("min",) if name.endswith("_min") else ("max",) if re.search("max|最大", text) else ()
            terms[text] = (name.removesuffix("_min"), *side)
        self._terms = terms
        self._term = re.compile("|".join(map(_pattern, sorted(terms, key=len, reverse=True))))

    def read(self, stack: Sequence[str]) -> Heading:
        """A heading such as `曲げモーメントMmin(kN·m)` or `値 / value`; or `せん断力` over `最小` over `kN`."""
        cells = list(dict.fromkeys(cell for cell in stack if cell))
        plain = self._read(cells)
        paired = pairing(cells) if self._has_pairs else None
        if paired is None:
            return plain
        if paired.force not in self.columns:
            return replace(self._read(paired.rest), text=plain.text, name=None, is_concurrent=True)
        heading = self._read([f"{paired.force} {paired.side or ''}".strip(), *paired.rest])
        return replace(heading, text=plain.text, is_concurrent=paired.side is None)

    def _read(self, cells: Sequence[str]) -> Heading:
        """The heading that these cells make, from top to bottom."""
        heading = Heading(" ".join(" ".join(cell[:_MOST_READ] for cell in cells).split()))
        meanings: set[str] = set()
        odd_units: list[str] = []
        for row, cell in enumerate(cells):
            odd_units += self._take_cell(heading, cell, row, meanings)
        if odd_units and not heading.unit:  # the refusal of a cell will then name it
            heading.unit = odd_units[-1]
        if "case" in meanings and self.case:
            heading.labels.append(self.case)
        heading.side = min(meanings & _SIDES.keys(), default=None)
        heading.name = self._column_named(meanings)
        return heading

    def _column_named(self, meanings: set[str]) -> str | None:
        """The column that a heading's words name; None if they name none, or two, or both sides."""
        names, sides = meanings & self.columns.keys(), meanings & _SIDES.keys()
        if len(names) != 1 or len(sides) > 1:
            return None
        (name,) = names
        return f"{name}_min" if "min" in sides and f"{name}_min" in self.columns else name

    def _take_cell(self, heading: Heading, cell: str, row: int, meanings: set[str]) -> list[str]:
        """Adds a cell to the heading and its meanings. Returns the unknown words that stand where a unit would."""
        whole = without_mark(cell[:_MOST_READ])
        label, *bracketed = map(without_mark, BRACKETS.split(whole))
        if is_scale(whole) and not self._starts_with_symbol(label, row, meanings):
            self._take_scale(heading, whole)
            return []
        is_label_known = self._take_label(heading, label, meanings)
        odd_units = []
        for piece in filter(None, bracketed):
            is_known = self._take_bracketed(heading, piece, meanings, is_label_known=is_label_known)
            if label and is_label_known and not is_known and piece.isascii():
                odd_units.append(piece)
        return odd_units

    def _take_bracketed(self, heading: Heading, piece: str, meanings: set[str], *, is_label_known: bool) -> bool:
        """Takes words in brackets as a unit, as known words, or else as a label. Says whether they are known."""
        meaning = self._meaning(piece)
        repeats_symbol = meaning and piece != "m" and meaning <= meanings  # as in 曲げモーメント(M)
        if is_scale(piece) and not repeats_symbol:
            self._take_scale(heading, piece)
        elif meaning is not None and (is_label_known or not meaning & self.columns.keys()):
            meanings |= meaning
        else:
            heading.labels.append(piece)
            return False
        return True

    def _starts_with_symbol(self, label: str, row: int, meanings: set[str]) -> bool:
        """`M (kN)` would pass for a unit. `M` is a moment, but `m` under a heading is metres."""
        word = re.split(r"[\s/]", label)[0]
        meaning = self._meaning(word)
        return bool(meaning) and (row == 0 or (word != "m" and meanings & self.columns.keys() <= (meaning or set())))

    def _take_label(self, heading: Heading, label: str, meanings: set[str]) -> bool:
        """Says whether its words are known."""
        if label in ("", "-"):
            return True
        for words, tail in _partings(label):
            if (meaning := self._meaning(words)) is not None and (not tail or is_scale(tail)):
                meanings |= meaning
                parts = [part for part in re.split(r"[\s/]+", words) if part]
                heading.exact |= squeezed(words) in self._names or all(squeezed(p) in self._names for p in parts)
                if tail and not (read_scale(tail) or Scale(None)).unit:  # M×10³ may be either way round
                    heading.fault = say("table.multiplier", text=excerpt(label))
                elif tail:
                    self._take_scale(heading, tail)
                return True
        heading.labels.append(label)
        return False

    def _take_scale(self, heading: Heading, text: str) -> None:
        scale = read_scale(text)
        if scale is None or (scale.power and heading.power not in (0, scale.power)):
            heading.fault = say("table.multiplier", text=excerpt(text))
            return
        kinds = [column.kind for column in self.columns.values()]
        if scale.unit and heading.unit and not any(same_unit(scale.unit, heading.unit, kind) for kind in kinds):
            heading.fault = say("input.two_units")
        heading.unit, heading.power = scale.unit or heading.unit, scale.power or heading.power

    def _meaning(self, label: str) -> set[str] | None:
        """The column and the side that words name; None if any of them is unknown, or they name two columns."""
        text, found = keyword(label).replace("_", " "), set()
        if self._enveloped and re.search(r"(?<![-+])[-+]$", text):
            text, found = text[:-1], {"max" if text[-1] == "+" else "min"}
        if squeezed(text) in self._terms:
            return found | set(self._terms[squeezed(text)])
        if re.search(r"[^\s/:.,*-]", self._term.sub("", text)):
            return None
        found.update(word for term in self._term.findall(text) for word in self._terms[squeezed(term)])
        return found if len(found & self.columns.keys()) < 2 else None

    def misspelt(self, text: str, absent: Sequence[str]) -> str | None:
        """The absent column that an unknown heading seems meant for."""
        label = squeezed(re.split(r"[(\[【]", half_width(text[:_MOST_READ]))[0])
        known = [heading for heading, name in self._names.items() if name in absent]
        nearest = get_close_matches(label, known, n=1, cutoff=0.3 if _TELLING.search(label) else 0.8)
        return self._names[nearest[0]] if nearest else None


def _pattern(term: str) -> str:
    """With any spaces in it. In Latin letters it must be a whole word, but for `max` or `min` beside it."""
    letters = r"\s*".join(map(re.escape, term))
    if term in ("max", "min") or not term.isascii():
        return letters
    return rf"(?:(?<![a-z\d])|(?<=max)|(?<=min)){letters}(?=max|min|[^a-z\d]|$)"


def _partings(label: str) -> Iterator[tuple[str, str]]:
    """The label whole, and then each way of taking its end for a unit."""
    yield label, ""
    for gap in _TAIL.finditer(label):
        if gap.start():
            yield label[: gap.start()], label[gap.end() :]
