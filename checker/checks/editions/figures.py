"""The figures of a basis as values, each with its origin."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from math import isclose
from typing import NamedTuple

from checker.basis.design_basis import Basis
from checker.basis.entries import ENTRIES
from checker.basis.rows import FACTORS, Combination
from checker.basis.scrutiny import impossibility, lighter_combinations, loosening
from checker.checks.editions.basis_use import BasisUse
from checker.sheet.expr import Operand
from checker.sheet.key import Subject
from checker.sheet.record import Sheet
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


class Factors(NamedTuple):
    """The load factors of one combination. One that the basis does not give for prestress is the integer 1."""

    dead: Value
    superimposed: Value
    live: Value
    prestress: Operand


@dataclass
class BasisFigures:
    """Reads the basis onto one sheet. The girders of a bridge each have their own, and share the `use`."""

    use: BasisUse
    sheet: Sheet
    loads_reverse: bool = False  # a live load can act against the dead load, so a least factor on that matters
    interpolated: list[Value] = field(default_factory=list)
    _entries: dict[str, Value] = field(default_factory=dict)

    @property
    def basis(self) -> Basis:
        return self.use.basis

    def has(self, entry: str) -> bool:
        return entry in self.basis.entries

    def why_no_rule(self, entries: Iterable[str]) -> Words | None:
        """The reason for leaving out a rule that takes these entries. None if the basis has them all."""
        lacking = [entry for entry in entries if not self.has(entry)]
        return say("detailing.no_rule", entries=", ".join(lacking)) if lacking else None

    def entry(self, entry: str, by: Value | None = None, part: tuple[str, Words] | None = None) -> Value:
        """A figure of the basis, looked up `by` a value if it is a table. It is missing if the basis has none.

        `part` tells a second look-up, such as the deck's, from the first; its initial is added to the symbol.
        """
        value_id = f"basis.{part[0]}.{entry}" if part else f"basis.{entry}"
        if value_id not in self._entries:
            scope = self.sheet.scope("basis").child(*part) if part else self.sheet.scope("basis")
            if self.use.is_common(value_id, entry, float(by) if by else None):
                scope = scope.shared()
            symbol = ENTRIES[entry].symbol + (f",{part[0][0]}" if part else "")
            self._entries[value_id] = self.look_up(scope, entry, symbol, entry, by)
        return self._entries[value_id]

    def combinations(self, which: str) -> list[Factors]:
        """The factors of `ultimate_combinations` or `stress_combinations`."""
        combinations: tuple[Combination, ...] = getattr(self.basis, which)
        if reason := lighter_combinations(self.basis, which, reverses=self.loads_reverse):
            self.sheet.doubt(f"basis.{which}", reason)
        found, common = [], self.sheet.scope("basis").shared()
        for number, combination in enumerate(combinations, start=1):
            scope = common.child(Subject(which, number), say(f"basis.{which}", number=number))
            factors = {}
            for name, symbol in FACTORS.items():
                if (factor := getattr(combination, name)) is not None:
                    row = f"{which}.{number}.{name}"
                    source = self.use.source(row)
                    value = scope.given(name, f"{symbol}{number}", factor, "", source, key=f"factor_{name}")
                    factors[name] = self.use.note(row, None, value)
            dead = factors["dead"]
            found.append(Factors(dead, factors.get("superimposed", dead), factors["live"], factors.get("prestress", 1)))
        return found

    def look_up(self, scope: Scope, name: str, symbol: str, entry_name: str, by: Value | None) -> Value:
        basis, key = self.basis, float(by) if by else None
        if reason := impossibility(basis, entry_name, key):
            return scope.missing(name, symbol, ENTRIES[entry_name].unit, reason)
        if reason := loosening(basis, entry_name, key):
            self.sheet.doubt(f"basis.{entry_name}", reason)
        return self.use.note(entry_name, key, self._figure(scope, name, symbol, entry_name, by))

    def _figure(self, scope: Scope, name: str, symbol: str, entry_name: str, by: Value | None) -> Value:
        entry, unit = self.basis.entries.get(entry_name), ENTRIES[entry_name].unit
        if entry is None:
            return scope.missing(name, symbol, unit, say("basis.absent", entry=entry_name))
        source = self.use.source(entry_name, float(by) if by else None)
        if entry.value is not None:
            return scope.given(name, symbol, entry.value, unit, source)
        if by is None or not by.known:
            why = by.why_unknown() if by else say("basis.absent", entry=entry_name)
            return scope.missing(name, symbol, unit, why)
        key = float(by)
        for heading, figure in entry.table:
            if isclose(heading, key, rel_tol=1e-9):
                return scope.given(name, symbol, figure, unit, source)
        for (low, first), (high, second) in pairwise(entry.table):
            if low < key < high:
                if first == second:
                    return scope.given(name, symbol, first, unit, source)
                table = Scope(self.sheet.ledger, scope.key.child(name), "basis", keep=False)
                x0, x1 = (
                    table.given(f"key_{n}", f"X_{n}", x, by.unit, source, key="table_key")
                    for n, x in ((1, low), (2, high))
                )
                y0, y1 = (
                    table.given(f"row_{n}", f"Y_{n}", y, unit, source, key="table_value")
                    for n, y in ((1, first), (2, second))
                )
                formula = y0 + (y1 - y0) * (by - x0) / (x1 - x0)
                value = scope.formula(name, symbol, formula, unit, say("basis.interpolated", source=source))
                self.interpolated.append(value)
                return value
        return scope.missing(name, symbol, unit, say("basis.outside_table", entry=entry_name, key=by.quoted()))
