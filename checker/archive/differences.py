"""What changed between two calculations."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

from checker.archive.entries import STRIPS, Entry, in_words
from checker.archive.inputs import Edit, edits, submitted_edits
from checker.archive.revisions import revision_name, revision_number, revisions, strays
from checker.archive.stored import Manifest, is_pdf, is_revision, open_stored
from checker.basis.entries import ENTRIES
from checker.calculation import run
from checker.project.cross_section import strip_label
from checker.project.reader import Source, read_project
from checker.project.rules import FOUND_PLACE
from checker.reading.problems import InputError, dotted, file_error
from checker.sheet.digits import NO_NUMBER
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check
from checker.wording import Words, say

ABSENT, NOT_CHECKED = NO_NUMBER, "not checked"
# Beyond numerical noise: solvers and maths libraries differ in the last few digits from machine to machine.
_RELATIVE_NOISE, _ABSOLUTE_NOISE = 1e-6, 1e-9


class Change(NamedTuple):
    key: str
    before: str
    after: str


@dataclass(frozen=True)
class Side:
    path: Path
    source: Source
    results: Mapping[str, Any]
    manifest: Manifest | None = None
    sheet: Sheet | None = None

    @cached_property
    def names(self) -> dict[str, Words]:
        """Of the loads, strips and values. A results file has only ids, so what is stored is run for its names."""
        loads = {f"loads.{load.id}": load.name for load in self.source.spec.loads if load.name}
        strips = (self.source.spec.bridge and self.source.spec.bridge.cross_section) or ()
        labels = {dotted((*STRIPS, index)): strip_label(strips, index) for index in range(len(strips))}
        return loads | labels | {key: value.title for key, value in self._sheet.values(stations_only=True).items()}

    @cached_property
    def check_names(self) -> dict[str, Words]:
        checks = {check.id: check.full_title for check in self._sheet.verdicts if isinstance(check, Check)}
        doubts = {key: say("archive.doubt", reason=doubt.reason) for key, doubt in self._sheet.doubts.items()}
        return {entry.id: entry.name for entry in self._sheet.unfinished} | checks | doubts

    @property
    def basis_used(self) -> set[str]:
        """Every entry, if it cannot be run."""
        return {item.id for item in self._sheet.confirmation.used} if self._sheet.register else {*ENTRIES}

    @cached_property
    def _sheet(self) -> Sheet:
        try:
            return self.sheet or run(self.source).sheet
        except InputError:  # this version refuses it, and ids must do
            return Sheet()


@dataclass(frozen=True)
class Differences:
    old: Side
    new: Side
    inputs: list[Edit]
    values: list[Change]
    verdicts: list[Change]

    def __bool__(self) -> bool:
        return bool(self.inputs or self.values or self.verdicts)

    @cached_property
    def entries(self) -> list[Entry]:
        """The changed inputs in words."""
        if not self.inputs:
            return []
        return in_words(self.inputs, self.old.names | self.new.names, self.old.basis_used | self.new.basis_used)

    def value_name(self, key: str) -> Words | None:
        return self.new.names.get(key) or self.old.names.get(key)

    def check_name(self, key: str) -> Words | None:
        if key == "verdict":
            return say("book.overall")
        return self.new.check_names.get(key) or self.old.check_names.get(key)


def differences(first: Path, second: Path | None = None) -> Differences:
    """Each path is a project file, which is run, or a PDF or revision, whose stored results are used.

    An archive alone means its last two revisions; a revision alone, the one before it and itself.
    """
    old, new = map(_side, (first, second) if second else _last_two(first))
    inputs = [*edits(old.source, new.source), *submitted_edits(old.results, new.results)]
    values, verdicts = changed_values(old.results, new.results), changed_verdicts(old.results, new.results)
    return Differences(old, new, inputs, values, verdicts)


def _last_two(path: Path) -> tuple[Path, Path]:
    last = revision_number(path.resolve())
    archive = path.resolve().parent if last else path
    try:
        found, others = (revisions(archive), strays(archive)) if path.is_dir() else ({}, [])
    except OSError as error:
        raise file_error(path, say("archive.locked_file", name=path.name, cause=error.strerror)) from None
    last = last or max((*found, *(number for number, _ in others if number)), default=0)
    if last < 2:
        raise file_error(path, say("archive.needs_two"))
    for number in (last - 1, last):
        if number not in found:
            raise file_error(archive / revision_name(number), say("archive.missing_revision"))
    return found[last - 1], found[last]


def _side(path: Path) -> Side:
    if is_pdf(path) or is_revision(path):
        stored = open_stored(path)
        stored.refuse_unless_sound()
        return Side(path, stored.source(), stored.results, stored.manifest)
    if path.is_dir():
        raise file_error(path, say("archive.choose_revision", example=path / revision_name(1)))
    calculation = run(read_project(path))
    return Side(path, calculation.source, calculation.document, sheet=calculation.sheet)


def changes_between(before: Mapping[str, str], after: Mapping[str, str]) -> list[Change]:
    changes = (Change(key, before.get(key, ABSENT), after.get(key, ABSENT)) for key in {**before, **after})
    return [change for change in changes if change.before != change.after]


def changed_values(first: Mapping[str, Any], second: Mapping[str, Any], *, added: bool = True) -> list[Change]:
    """Values at places that the program found are left out: a search may end at either of two equal places."""
    before, after = first["values"], second["values"]
    changes = []
    for key in {**before, **after} if added else before:
        old, new = before.get(key), after.get(key)
        if f".{FOUND_PLACE}" not in key and not (old and new and _same(old, new)):
            changes.append(Change(key, *(f"{v['value']:.7g} {v['unit']}".strip() if v else ABSENT for v in (old, new))))
    checks = {check["id"]: check for check in second["checks"]}
    for old in first["checks"]:
        new = checks.get(old["id"])
        for side in ("demand", "limit"):
            if new and not isclose(old[side], new[side], rel_tol=1e-4, abs_tol=1e-4):
                changes.append(
                    Change(f"{old['id']} ({side})", *(f"{c[side]:.6g} {c['unit']}".strip() for c in (old, new)))
                )
    return changes


def _same(old: Mapping[str, Any], new: Mapping[str, Any]) -> bool:
    close = isclose(old["value"], new["value"], rel_tol=_RELATIVE_NOISE, abs_tol=_ABSOLUTE_NOISE)
    return close and old["unit"] == new["unit"]


def changed_verdicts(first: Mapping[str, Any], second: Mapping[str, Any]) -> list[Change]:
    def verdicts(results: Mapping[str, Any]) -> dict[str, str]:
        unchecked = {entry["id"]: NOT_CHECKED for entry in results["not_checked"]}
        return (
            {"verdict": results["verdict"]} | {check["id"]: check["verdict"] for check in results["checks"]} | unchecked
        )

    return changes_between(verdicts(first), verdicts(second))
