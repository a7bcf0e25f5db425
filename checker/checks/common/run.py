"""What every check works with: the project, its basis, and the sheet to write on."""

from dataclasses import dataclass, field

from checker.basis.entries import ENTRIES
from checker.checks.common.stations import station
from checker.checks.editions import EDITIONS
from checker.checks.editions.basis_use import BasisUse
from checker.checks.editions.edition import Edition
from checker.project.file import ProjectFile
from checker.project.reader import Source
from checker.reading.problems import KeyPath, Problem
from checker.sheet.record import Sheet
from checker.sheet.scope import Scope
from checker.sheet.units import UNITS
from checker.sheet.value import Place, Value
from checker.sheet.verdict import Coverage
from checker.wording import SPACE, Words, as_words, join, say


@dataclass
class Run:
    source: Source
    sheet: Sheet
    edition: Edition
    excused: dict[str, tuple[Coverage, Words | None]] = field(default_factory=dict)  # by item of the register
    absent: dict[str, list[Words]] = field(default_factory=dict)  # by item: the optional inputs that it lacks
    _problems: list[Problem] = field(default_factory=list)

    @property
    def spec(self) -> ProjectFile:
        return self.source.spec

    def refuse(self, path: KeyPath, message: Words) -> None:
        """Notes a fault of the input that shows only once values are known. `stop_if_refused` raises it."""
        self._problems.append(self.source.document.problem(path, message))

    def stop_if_refused(self) -> None:
        if self._problems:
            raise self.source.document.refusal(self._problems)

    def required(self, entry: str) -> Value:
        """A figure of the basis without which the structure cannot be analysed. Without it the input is refused."""
        value = self.edition.entry(entry)
        if not value.known:
            self.refuse(("basis",), say("bridge.needs_entry", entry=entry, reason=value.why_unknown()))
        return value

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
        value = self.edition.look_up(scope, name, symbol, entry, by)
        if not value.known and self.edition.has(f"{entry}_beyond"):
            value = self.edition.look_up(scope, name, symbol, f"{entry}_beyond", by)
        if not value.known:
            self.refuse(path, say("basis.no_default", key=path[-1], entry=entry))
        return value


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


def start_run(source: Source, sheet: Sheet, use: BasisUse | None = None) -> Run:
    """The girders of a bridge share its `use` of the basis."""
    girder = source.spec.girder
    edition = EDITIONS[source.basis.form](
        use=use or BasisUse(source.basis), sheet=sheet, loads_reverse=bool(girder and girder.hogs)
    )
    return Run(source, sheet, edition)
