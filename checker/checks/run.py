"""What every check works with: the project, its basis, and the sheet to write on."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import isclose
from typing import Any, NamedTuple, TypeVar

from checker.basis.entries import ENTRIES
from checker.basis.rows import FACTORS, Combination
from checker.basis.scrutiny import impossibility, lighter_combinations, loosening
from checker.checks.basis_use import BasisUse
from checker.checks.stations import station
from checker.project.file import ProjectFile
from checker.project.reader import Source
from checker.reading.problems import KeyPath, Problem
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Operand
from checker.sheet.record import Sheet
from checker.sheet.scope import Scope
from checker.sheet.units import UNITS
from checker.sheet.value import Place, Value
from checker.sheet.verdict import Coverage
from checker.wording import SPACE, Words, as_words, join, say

T = TypeVar("T")


class Factors(NamedTuple):
    """The load factors of one combination. One that the basis does not give for prestress is the integer 1."""

    dead: Value
    superimposed: Value
    live: Value
    prestress: Operand


@dataclass
class Run:
    source: Source
    sheet: Sheet
    drawings: Chapter = field(default_factory=lambda: Chapter("drawings", say("conditions.drawings")))
    load_tables: Chapter = field(default_factory=lambda: Chapter("loads", say("conditions.loads")))
    facts: list[tuple[Words, Words]] = field(default_factory=list)  # the table that opens the design conditions
    interpolated: list[Value] = field(default_factory=list)
    excused: dict[str, tuple[Coverage, Words | None]] = field(default_factory=dict)  # by item of the register
    absent: dict[str, list[Words]] = field(default_factory=dict)  # by item: the optional inputs that it lacks
    _problems: list[Problem] = field(default_factory=list)
    _entries: dict[str, Value] = field(default_factory=dict)
    _published: dict[type, Any] = field(default_factory=dict)

    @property
    def spec(self) -> ProjectFile:
        return self.source.spec

    @cached_property
    def basis_use(self) -> BasisUse:
        return BasisUse(self.source.basis)

    def publish(self, result: object) -> None:
        """Leaves a result for later checks, which fetch it by its type."""
        self._published[type(result)] = result

    def fetch(self, kind: type[T]) -> T | None:
        return self._published.get(kind)

    def refuse(self, path: KeyPath, message: Words) -> None:
        """Notes a fault of the input that shows only once values are known. `stop_if_refused` raises it."""
        self._problems.append(self.source.document.problem(path, message))

    def stop_if_refused(self) -> None:
        if self._problems:
            raise self.source.document.refusal(self._problems)

    def not_applicable(self, item: str, reason: Words) -> None:
        """Says why an item of the register has nothing to check in this structure."""
        self.excused.setdefault(item, ("not_applicable", reason))

    def reported(self, item: str) -> None:
        """For an item of the register that is given as figures and has no verdict of its own."""
        self.excused.setdefault(item, ("checked", None))

    def not_covered(self, item: str, reason: Words) -> None:
        """Says why an item of the register, or a part of it, is left to the engineer, and what it needs."""
        coverage, earlier = self.excused.get(item, (None, None))
        if coverage != "not_covered" or earlier is None:
            self.excused[item] = "not_covered", reason
        elif reason.both() not in earlier.both():
            self.excused[item] = "not_covered", join([earlier, reason], SPACE)

    def not_entered(self, item: str, reason: Words) -> None:
        """As `not_covered`, where the program would check it if the file gave the input that `reason` names."""
        self.not_covered(item, reason)
        self.absent.setdefault(item, []).append(reason)

    def warn_if_unusual(self, value: Value, low: float, high: float) -> None:
        """For a value that no single input makes unlikely. The range is in the value's unit."""
        if value.known and not low <= value.shown <= high and not value.typed:
            usual = f"{low:g} – {high:g} {UNITS[value.unit].label}".strip()
            message = say("input.unusual", text=value.quoted(), usual=usual)
            self.sheet.warnings.append(join([value.title, message], as_words(": ")))

    def stations(self) -> list[Place]:
        return [station(name, x, self.spec.girder) for name, x in (self.spec.stations or {}).items()]

    def has(self, entry: str) -> bool:
        return entry in self.source.basis.entries

    def why_no_rule(self, entries: Iterable[str]) -> Words | None:
        """The reason for leaving out a rule that takes these entries. None if the basis has them all."""
        lacking = [entry for entry in entries if not self.has(entry)]
        return say("detailing.no_rule", entries=", ".join(lacking)) if lacking else None

    def entry(self, entry: str, by: Value | None = None, part: tuple[str, Words] | None = None) -> Value:
        """A figure of the basis, looked up `by` a value if it is a table. It is missing if the basis has none.

        `part` tells a second look-up, such as the deck's, from the first; its initial is added to the symbol.
        """
        scope = self.sheet.scope("basis")
        scope = scope.child(*part) if part else scope
        value_id = f"{scope.prefix}.{entry}"
        if value_id not in self._entries:
            symbol = ENTRIES[entry].symbol + (f",{part[0][0]}" if part else "")
            self._entries[value_id] = self._look_up(scope, entry, symbol, entry, by)
        return self._entries[value_id]

    def setting(
        self,
        scope: Scope,
        name: str,
        number: float | None,
        entry: str,
        path: KeyPath,
        *,
        by: Value | None = None,
        symbol: str = "",
    ) -> Value:
        """The project's `number`, or else the basis's `entry`. With neither, the input at `path` is refused."""
        symbol = symbol or ENTRIES[entry].symbol
        if number is not None:
            return scope.given(name, symbol, number, ENTRIES[entry].unit)
        value = self._look_up(scope, name, symbol, entry, by)
        if not value.known and self.has(f"{entry}_beyond"):
            value = self._look_up(scope, name, symbol, f"{entry}_beyond", by)
        if not value.known:
            self.refuse(path, say("basis.no_default", key=path[-1], entry=entry))
        return value

    def combinations(self, which: str) -> list[Factors]:
        """The factors of `ultimate_combinations` or `stress_combinations`."""
        combinations: tuple[Combination, ...] = getattr(self.source.basis, which)
        reverses = bool(self.spec.girder and self.spec.girder.hogs)
        if reason := lighter_combinations(self.source.basis, which, reverses=reverses):
            self.sheet.doubt(f"basis.{which}", reason)
        found = []
        for number, combination in enumerate(combinations, start=1):
            scope = self.sheet.scope("basis").child(f"{which}.{number}", say(f"basis.{which}", number=number))
            factors = {}
            for name, symbol in FACTORS.items():
                if (factor := getattr(combination, name)) is not None:
                    row = f"{which}.{number}.{name}"
                    source = self.basis_use.source(row)
                    value = scope.given(name, f"{symbol}{number}", factor, "", source, key=f"factor_{name}")
                    factors[name] = self.basis_use.note(row, None, value)
            dead = factors["dead"]
            found.append(Factors(dead, factors.get("superimposed", dead), factors["live"], factors.get("prestress", 1)))
        return found

    def _look_up(self, scope: Scope, name: str, symbol: str, entry_name: str, by: Value | None) -> Value:
        basis, key = self.source.basis, float(by) if by else None
        if reason := impossibility(basis, entry_name, key):
            return scope.missing(name, symbol, ENTRIES[entry_name].unit, reason)
        if reason := loosening(basis, entry_name, key):
            self.sheet.doubt(f"basis.{entry_name}", reason)
        return self.basis_use.note(entry_name, key, self._figure(scope, name, symbol, entry_name, by))

    def _figure(self, scope: Scope, name: str, symbol: str, entry_name: str, by: Value | None) -> Value:
        entry, unit = self.source.basis.entries.get(entry_name), ENTRIES[entry_name].unit
        if entry is None:
            return scope.missing(name, symbol, unit, say("basis.absent", entry=entry_name))
        source = self.basis_use.source(entry_name, float(by) if by else None)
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
                table = self.sheet.scope(f"{scope.prefix}.{name}", "basis").scratch()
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


def given_or(scope: Scope, name: str, symbol: str, number: float | None, default: float, unit: str) -> Value:
    """An input, or the program's own default for it, marked as such."""
    if number is None:
        return scope.given(name, symbol, default, unit, say("conditions.default"))
    return scope.given(name, symbol, number, unit)


def given_if(scope: Scope, name: str, symbol: str, number: float | None, unit: str, key_path: str) -> Value:
    """An input that only some checks need. Without it they are not checked."""
    if number is None:
        return scope.missing(name, symbol, unit, say("conditions.not_given", key=key_path))
    return scope.given(name, symbol, number, unit)


def at_x(x: float) -> Words:
    """The label of a place that is not a station."""
    return say("sheet.at_x", x=f"{x / 1e3:.3f}")
