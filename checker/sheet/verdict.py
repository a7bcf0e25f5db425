"""Verdicts. They follow from the numbers alone, so no code can mark a check as passed."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from checker.sheet.digits import MOST_EXTRA_DIGITS, NO_NUMBER, decimals_of, fixed, in_unit, padded
from checker.sheet.key import Key, owner_name
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import WITHIN, Words, join, titled

Verdict = Literal["ok", "ng", "incomplete"]
Relation = Literal["<=", ">="]


@dataclass(frozen=True)
class Check:
    """Holds if `demand relation limit`, before rounding.

    `doubt` says why a pass cannot be trusted, as when the demand is only a lower bound. A failure still counts.
    """

    id: str
    name: Words
    demand: Value
    relation: Relation
    limit: Value
    doubt: Words | None = None
    where: Words | None = None  # by default the place of the demand
    tabled: bool = False  # a table of its chapter has its row and verdict, so a pass is not printed again
    items: tuple[str, ...] = ()  # those of the register that it checks
    state: str | None = None  # the name of the state that it is for, such as "transfer"
    kind: str | None = None  # what it limits, such as "tension", where a state has several checks

    def __post_init__(self) -> None:
        if self.demand.unit != self.limit.unit:
            raise ValueError(f"{self.id} compares {self.demand.unit!r} with {self.limit.unit!r}")

    @property
    def verdict(self) -> Verdict:
        if not (self.demand.known and self.limit.known):
            return "incomplete"
        if not self._holds(float(self.demand), float(self.limit)):
            return "ng"
        return "incomplete" if self.doubt else "ok"

    @property
    def reason(self) -> Words | None:
        """Why the check has no verdict."""
        unknown = next((value for value in (self.demand, self.limit) if not value.known), None)
        return unknown.why_unknown() if unknown else self.doubt

    @property
    def place(self) -> Words | None:
        place = self.demand.place or self.limit.place
        return self.where or (place.label if place else None)

    @property
    def title(self) -> Words:
        """The name, with the tendon or anchorage that it is for."""
        along = self.demand.place or self.limit.place
        return self.name if along else titled(self.name, self.where)

    @property
    def full_title(self) -> Words:
        """The title, with the member of a bridge that it is for. It serves where the place is not shown."""
        owner = self.demand.key.owner or self.limit.key.owner
        along = self.demand.place or self.limit.place
        return titled(self.name, owner_name(owner)) if along and owner else self.title

    @property
    def ratio(self) -> float | None:
        """For information only: the share of the limit that is used, where that has a meaning."""
        demand, limit = float(self.demand), float(self.limit)
        if self.relation == "<=":
            return demand / limit if limit > 0 and demand >= 0 else None
        if limit < 0:
            return demand / limit if demand <= 0 else None
        return limit / demand if limit > 0 and demand > 0 else None

    @property
    def sign(self) -> str:
        """How the demand does stand to the limit."""
        return (
            {"<=": "＞", ">=": "＜"}[self.relation] if self.verdict == "ng" else {"<=": "≦", ">=": "≧"}[self.relation]
        )

    def owned_by(self, owner: str) -> "Check | NotChecked":
        """Returns it as it stands on a bridge's sheet: with the owner before its id, as a value has, and its place."""
        if self.verdict == "incomplete" and self.reason:
            return NotChecked(self.id, self.title, self.reason, self.items).owned_by(owner)
        where = join([owner_name(owner), self.place], WITHIN, apart=True) if self.place else owner_name(owner)
        return replace(self, id=str(Key(self.id, owner)), where=where)

    def printed_ratio(self) -> str:
        """Never 1.00 for a failure."""
        ratio = self.ratio
        if ratio is None:
            return NO_NUMBER
        return ">99" if ratio > 99 else f"{max(ratio, 1.01) if self.verdict == 'ng' else ratio:.2f}"

    def printed(self) -> tuple[str, str]:
        """Demand and limit, with enough digits for the comparison to read as it came out."""
        pair = self.demand, self.limit
        if not all(value.known for value in pair):
            return self.demand.printed(), self.limit.printed()
        larger = max(pair, key=lambda value: abs(float(value)))
        usual = decimals_of(in_unit(float(larger), larger.unit)) * (not all(value.is_exact for value in pair))
        if larger.unit == "mm" and not all(value.is_exact for value in pair):  # one of them may be a whole number
            usual = max(usual, *(min(decimals_of(value.printed()), 2) for value in pair))
        for extra in range(MOST_EXTRA_DIGITS + 1):
            demand, limit = (_digits(value, usual, extra) for value in pair)
            if self.reads_true(demand, limit):
                return demand, limit
        return repr(float(self.demand.shown)), repr(float(self.limit.shown))

    def reads_true(self, demand: str, limit: str) -> bool:
        """Whether these printed numbers compare as the unrounded ones do."""
        return self._holds(float(demand), float(limit)) == self._holds(float(self.demand), float(self.limit))

    def _holds(self, demand: float, limit: float) -> bool:
        return demand <= limit if self.relation == "<=" else demand >= limit


def by_ratio(checks: Iterable[Check]) -> list[Check]:
    """The failures first, and then those nearest to their limits. Where no ratio has a meaning, the gap decides."""
    return sorted(checks, key=lambda c: (c.verdict != "ng", -(c.ratio or 0), abs(float(c.demand) - float(c.limit))))


def worst_of_each(checks: Sequence[Check]) -> list[Check]:
    """Of each kind of check every failure, or else the pass that is nearest to its limit. They keep their order."""
    kinds: dict[str, list[Check]] = defaultdict(list)
    for check in checks:
        kinds[check.name.both()].append(check)
    chosen = set[int]()
    for alike in kinds.values():
        failures = [check for check in alike if check.verdict == "ng"]
        chosen.update(map(id, failures or by_ratio(alike)[:1]))
    return [check for check in checks if id(check) in chosen]


def _digits(value: Value, decimals: int, extra: int) -> str:
    """With the decimals of its partner; but a small number keeps one digit, and an input all of its own."""
    own = value.printed(extra)
    if value.is_exact or value.is_count or "e" in own:
        return padded(own, 0 if value.is_count else min(decimals, UNITS[value.unit].decimals))
    first = -math.floor(math.log10(abs(value.shown))) if value.shown else 0
    return fixed(value.shown, max(decimals, first) + extra)


@dataclass(frozen=True)
class NotChecked:
    """A relevant check that could not be made. It makes the run incomplete."""

    id: str
    name: Words
    reason: Words
    items: tuple[str, ...] = ()  # those of the register that it leaves unchecked

    def owned_by(self, owner: str) -> "NotChecked":
        """As `Check.owned_by`."""
        return replace(self, id=str(Key(self.id, owner)), name=titled(self.name, owner_name(owner)))


@dataclass(frozen=True)
class Doubt:
    """An input that is possible, but would make an OK worthless if it is a slip.

    It counts as not checked until the engineer answers it. An answer settles no check.
    """

    id: str
    reason: Words
    answer: Words | None = None


Coverage = Literal["checked", "not_applicable", "not_checked", "not_covered"]
Listing = Literal[Coverage, "not_entered"]  # for a reader, what is not entered stands apart


@dataclass(frozen=True)
class Standing:
    """Where one item of the register stands in a run."""

    id: str
    name: Words
    coverage: Coverage
    reason: Words | None = None
    needs: Words | None = None  # where it is not covered for want of an optional input: what the file must give

    @property
    def listing(self) -> Listing:
        return "not_entered" if self.needs else self.coverage
