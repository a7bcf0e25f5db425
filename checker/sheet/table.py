"""A table of the book, and the digits that its numbers are printed with."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.sheet.digits import (
    MOST_EXTRA_DIGITS,
    decimals_of,
    drawn_decimals,
    fixed,
    last_place,
    padded,
    usual_decimals,
)
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.sheet.verdict import Check, Relation, Verdict
from checker.wording import Words, say

_PLAIN_UNITS = ("N/mm2", "kN", "kN*m", "mm")  # in which a small figure is of small account


@dataclass(frozen=True)
class Ruling:
    """A cell that says OK or NG of the numbers in its row. It is derived from them, as a check's verdict is."""

    checks: tuple[Check, ...]

    @property
    def verdict(self) -> Verdict:
        verdicts = {check.verdict for check in self.checks}
        return "ng" if "ng" in verdicts else "incomplete" if "incomplete" in verdicts else "ok"


@dataclass(frozen=True)
class Subhead:
    """Alone in a row, it spans the table and heads the rows below it."""

    text: Words


Cell = Value | Words | Ruling | Subhead | str | None  # a str is a printed number


@dataclass(frozen=True)
class Judged:
    """A column of verdicts along the girder. `applies` is a mask over the places; `also` must hold as well."""

    demand: Value
    relation: Relation
    limit: Value
    applies: Any = True
    also: Sequence[Judged] = ()

    def at(self, index: int) -> Ruling | None:
        checks = tuple(
            Check("", say("book.verdict"), part.demand.at(index), part.relation, part.limit.at(index))
            for part in (self, *self.also)
            if (part.applies[index] if getattr(part.applies, "ndim", 0) else part.applies)
        )
        return Ruling(checks) if checks else None


def verdict_of(demand: Value, relation: Relation, limit: Value) -> Ruling:
    return Ruling((Check("", say("book.verdict"), demand, relation, limit),))


@dataclass(frozen=True)
class Column:
    """A heading: words, or the symbol and unit of `like`, or both. Without words, its name is in the table's key."""

    title: Words | None = None
    like: Value | None = None
    group: Words | None = None  # a heading over neighbouring columns
    width: float = 1.0
    centred: bool = False  # its words
    summed: bool = True  # by the sums down the table
    decimals: int = 0  # its values have at least these


def verdict_column(group: Words | None = None) -> Column:
    return Column(say("book.verdict"), group=group, width=0.75, centred=True)


class Sum(NamedTuple):
    """The column, or the row, `total` is the sum of those in `plus` less those in `minus`. They count from 0."""

    total: int
    plus: Sequence[int]
    minus: Sequence[int] = ()


Spot = tuple[int, int]  # a row and a column


@dataclass(frozen=True)
class Table:
    """Sums are `across` each row or `down` each column. One is passed over where its total is not a value."""

    caption: Words
    columns: Sequence[Column]
    rows: Callable[[], Iterable[Sequence[Cell]]]
    across: Sequence[Sum] = ()
    down: Sequence[Sum] = ()
    mixed: bool = False  # its rows are unlike, so each value keeps its own digits

    def grid(self) -> list[list[Cell]]:
        """The rows, each with a cell for every column."""
        return [[*row, *[None] * (len(self.columns) - len(row))] for row in self.rows()]

    def sums(self, rows: Sequence[Sequence[Cell]]) -> Iterator[tuple[Spot, list[tuple[int, Spot]]]]:
        """Each total, with the signs and the spots of its terms."""
        summed = [c for c, column in enumerate(self.columns) if column.summed]
        lines = [(s, [(r, c) for c in range(len(row))]) for s in self.across for r, row in enumerate(rows)]
        lines += [(s, [(r, c) for r in range(len(rows))]) for s in self.down for c in summed]
        for (total, plus, minus), spots in lines:
            terms = [(sign, spots[k]) for sign, part in ((1, plus), (-1, minus)) for k in part]
            terms = [(sign, spot) for sign, spot in terms if _number(rows, spot)]
            if terms and _number(rows, spots[total]):
                yield spots[total], terms

    def printed(self, rows: Sequence[Sequence[Cell]]) -> dict[Spot, str]:
        """The digits of each value. Like values have one number of decimals: enough for the sums and the verdicts."""
        digits = _Digits(rows, mixed=self.mixed)
        digits.raise_to([column.decimals for column in self.columns])
        for check, (demand, limit) in _comparisons(rows):
            digits.fit_to(check, demand=demand, limit=limit)
        printed = {spot: digits.at(spot) for spot in digits.values}
        sums = list(self.sums(rows))
        totals = {total for total, _ in sums}
        for total, terms in reversed(sums):
            # Rounding may leave a sum more than a unit out. Its terms then take a digit more, and its total does not.
            # A term that is itself a total takes it last, since its own terms would then need yet another.
            own = {term for _, term in terms}
            for chosen in (digits.grouped_with(own) - totals, own):
                if not adds_up(printed, total, terms):
                    printed |= digits.finer(printed, chosen, decimals_of(printed[total]) + 1)
        return printed


class _Digits:
    """The number of decimals of each group of like values in a table. With None, each value keeps its own."""

    def __init__(self, rows: Sequence[Sequence[Cell]], *, mixed: bool) -> None:
        self._groups, self._mixed = _groups(rows), mixed
        self._group_of = {spot: index for index, group in enumerate(self._groups) for spot in group}
        self.values = {spot: value for spot in self._group_of if (value := _number(rows, spot))}
        self._decimals = [
            None if mixed else _usual_decimals([self.values[spot] for spot in group]) for group in self._groups
        ]

    def at(self, spot: Spot) -> str:
        value, count = self.values[spot], self._decimals[self._group_of[spot]]
        if count is None:
            return value.printed()
        return padded(value.printed(), count) if value.is_exact else fixed(value.shown, count)

    def raise_to(self, least: Sequence[int]) -> None:
        """`least` has a number of decimals for each column."""
        for (_, column), group in self._group_of.items():
            if (count := self._decimals[group]) is not None and column < len(least):
                self._decimals[group] = max(count, least[column])

    def grouped_with(self, spots: Iterable[Spot]) -> set[Spot]:
        """All the spots that share their decimals with one of these."""
        return {other for spot in spots for other in self._groups[self._group_of[spot]]}

    def fit_to(self, check: Check, *, demand: Spot, limit: Spot) -> None:
        """Adds decimals until the printed demand and limit compare as the check did; or none, if no number will do."""
        decimals, of_demand, of_limit = self._decimals, self._group_of[demand], self._group_of[limit]
        if self.values[limit].is_exact and not self._mixed:  # it is padded to the decimals of its demand
            usual, beside = UNITS[check.limit.unit].decimals, decimals[of_demand]
            decimals[of_limit] = max(decimals[of_limit] or 0, usual if beside is None else min(usual, beside))
        before = list(decimals)
        for _ in range(MOST_EXTRA_DIGITS + 1):
            if check.reads_true(self.at(demand), self.at(limit)):
                return
            for index in {of_demand, of_limit}:
                if (count := decimals[index]) is not None:
                    decimals[index] = count + 1
        self._decimals = before

    def finer(self, printed: dict[Spot, str], spots: Iterable[Spot], decimals: int) -> dict[Spot, str]:
        """The computed values at `spots` that are printed with fewer decimals than this, printed again."""
        coarse = (spot for spot in spots if not self.values[spot].is_exact and decimals_of(printed[spot]) < decimals)
        return {spot: fixed(self.values[spot].shown, decimals) for spot in coarse}


def adds_up(printed: dict[Spot, str], total: Spot, terms: Sequence[tuple[int, Spot]]) -> bool:
    """To one unit in the total's last digit, or in that of the coarsest term."""
    unit = max(last_place(printed[total]), min(last_place(printed[spot]) for _, spot in terms))
    return abs(sum(sign * float(printed[spot]) for sign, spot in terms) - float(printed[total])) <= 1.001 * unit


def _number(rows: Sequence[Sequence[Cell]], spot: Spot) -> Value | None:
    cell = rows[spot[0]][spot[1]]
    return cell if isinstance(cell, Value) and cell.known else None


def _groups(rows: Sequence[Sequence[Cell]]) -> list[list[Spot]]:
    """The values that share their decimals: a column's if it has one unit, or else those of one unit in a row."""
    groups: dict[tuple[object, ...], list[Spot]] = {}
    for c in range(len(rows[0]) if rows else 0):
        units = {(r, c): value.unit for r in range(len(rows)) if (value := _number(rows, (r, c)))}
        alike = len(set(units.values())) == 1
        for spot, unit in units.items():
            groups.setdefault((c,) if alike else (spot[0], unit), []).append(spot)
    return list(groups.values())


def _usual_decimals(values: Sequence[Value]) -> int | None:
    """Those of the largest value. None where each is best printed in its own way, as very large or small ones are."""
    unit, computed = (
        UNITS[values[0].unit],
        [abs(value.shown) for value in values if not (value.is_exact or value.is_count)],
    )
    if not computed:
        literals = [value.printed() for value in values]
        like = len({value.name for value in values}) == 1 and not any("e" in literal for literal in literals)
        return max(map(decimals_of, literals)) if like else None
    if (drawn := drawn_decimals([value.shown for value in values], values[0].unit)) is not None:
        return drawn
    largest = max(abs(value.shown) for value in values)
    is_plain = values[0].unit in _PLAIN_UNITS
    if largest == 0 or (is_plain and largest < 1e-4):
        return unit.decimals
    if not (1e-4 if values[0].unit in ("m3", "m4") else 1e-3) <= largest < 1e8:
        return None
    return max(
        usual_decimals(largest, values[0].unit),
        (2 if is_plain else unit.significant) - 1 - math.floor(math.log10(largest)),
    )


def _comparisons(rows: Sequence[Sequence[Cell]]) -> Iterator[tuple[Check, list[Spot]]]:
    """The checks whose demand and limit both stand in the row of their verdict."""
    for r, row in enumerate(rows):
        spots = {id(cell): (r, c) for c, cell in enumerate(row) if _number(rows, (r, c))}
        for c, check in ((c, check) for c, cell in enumerate(row) if isinstance(cell, Ruling) for check in cell.checks):
            spots |= {id(cell): (r, k) for k, cell in enumerate(row[:c]) if id(cell) in spots}  # a limit may recur
            if id(check.demand) in spots and id(check.limit) in spots:
                yield check, [spots[id(check.demand)], spots[id(check.limit)]]
