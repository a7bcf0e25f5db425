"""A basis as an engineer confirms it: one row for each figure and each formula, and the ticks put against them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Annotated, Any

from checker.basis.entries import ENTRIES, Entry, Status, claims_no_more
from checker.basis.guide import Formula
from checker.reading.fields import Name, String, listed, one_of, quantity
from checker.reading.model import Model
from checker.reading.quantity import parse_quantity
from checker.sheet.digits import as_typed
from checker.wording import Words, say, titled

COMBINATIONS = ("ultimate_combinations", "stress_combinations")
FACTORS = {"dead": "γ_D", "superimposed": "γ_S", "live": "γ_L", "prestress": "γ_P"}
MOST_COMBINATIONS = 20
FORMULA = "formula."  # starts the id of a formula

LoadFactor = Annotated[float, quantity("number", least="0", most="10")]


class Combination(Model):
    """Load factors. Self-weight takes that of `dead`, and so does `superimposed` unless it has its own."""

    dead: LoadFactor
    live: LoadFactor
    superimposed: LoadFactor | None = None
    prestress: LoadFactor | None = None
    status: Annotated[Status, one_of(Status)] = "U"
    origin: Name | None = None

    def copies(self, other: "Combination") -> bool:
        same = all(getattr(self, name) == getattr(other, name) for name in FACTORS)
        return same and claims_no_more(self.status, other.status)


class Tick(Model):
    """What an engineer found in the printed standard. It holds only while the basis has the figure that it names."""

    figure: String
    at: String | None = None
    by: Name | None = None
    clause: Name | None = None
    date: String | None = None
    note: Name | None = None


Ticks = Annotated[tuple[Tick, ...], listed(500)]


@dataclass(frozen=True)
class Row:
    """An entry, one row of its table, a factor of a combination, or a formula. A blank one has no figure."""

    id: str
    at: float | None = None
    figure: float | None = None
    status: str = "U"
    origin: Words | None = None
    formula: Formula | None = None

    @property
    def entry(self) -> str:
        """The key of the basis that it belongs to."""
        return self.id.partition(".")[0]

    @property
    def kind(self) -> str:
        return ENTRIES[self.id].kind if self.id in ENTRIES else "number"

    @property
    def name(self) -> Words:
        if self.formula:
            return self.formula.name
        if self.id in ENTRIES:
            return say(f"basis.{self.id}")
        which, number, factor = self.id.split(".")
        return titled(say(f"basis.factor_{factor}"), say(f"basis.{which}", number=number))

    @property
    def symbol(self) -> str:
        return ENTRIES[self.id].symbol if self.id in ENTRIES else FACTORS.get(self.id.rpartition(".")[2], "")

    @property
    def typed(self) -> str:
        return "" if self.figure is None else as_typed(self.figure)

    def quoted(self) -> dict[str, Any]:
        """The keys of a tick that name this row."""
        figure = self.formula.text.plain("en") if self.formula else self.typed
        return {**({} if self.at is None else {"at": as_typed(self.at)}), "figure": figure}

    def is_named_by(self, tick: Tick) -> bool:
        if self.formula:
            return tick.figure.split() == self.formula.text.plain("en").split()
        at, figure = figures_of(self.id, tick)
        return same(at, self.at) and same(figure, self.figure)


def same(first: float | None, second: float | None) -> bool:
    return first is second if first is None or second is None else isclose(first, second, rel_tol=1e-9)


def is_row_id(row_id: str) -> bool:
    which, _, rest = row_id.partition(".")
    number, _, factor = rest.partition(".")
    in_combination = which in COMBINATIONS and factor in FACTORS
    return row_id in ENTRIES or (in_combination and number in map(str, range(1, MOST_COMBINATIONS + 1)))


def figures_of(row_id: str, tick: Tick) -> tuple[float | None, float]:
    """The key and the figure that a tick names. Raises Refusal."""
    by = ENTRIES[row_id].by if row_id in ENTRIES else None
    at = None if tick.at is None else parse_quantity(tick.at, by or "number")
    return at, parse_quantity(tick.figure, Row(row_id).kind)


def rows_of(
    entries: Mapping[str, Entry], combinations: Mapping[str, Sequence[Combination]], formulas: Mapping[str, Formula]
) -> Iterator[Row]:
    for which, listing in combinations.items():
        for number, each in enumerate(listing, start=1):
            for name in FACTORS:
                if (factor := getattr(each, name)) is not None:
                    yield Row(f"{which}.{number}.{name}", None, factor, each.status, each.origin)
    for name, entry in entries.items():
        for at, figure in entry.table or ((None, entry.value),):
            yield Row(name, at, figure, entry.status, entry.origin)
    for name, formula in formulas.items():
        yield Row(FORMULA + name, status=formula.status, formula=formula)
