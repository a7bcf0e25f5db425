"""What changed between two calculations."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

from checker.archive.revisions import revision_name
from checker.archive.stored import is_pdf, is_revision, open_stored
from checker.calculation import run
from checker.project.reader import Source, read_project
from checker.project.rules import FOUND_PLACE
from checker.reading.decode import half_width, keyword
from checker.reading.files import sha256
from checker.reading.problems import KeyPath, dotted, file_error
from checker.wording import SPACE, join, say

ABSENT, NOT_CHECKED = "—", "not checked"
# Beyond numerical noise: solvers and maths libraries differ in the last few digits from machine to machine.
_RELATIVE_NOISE, _ABSOLUTE_NOISE = 1e-6, 1e-9


class Change(NamedTuple):
    key: str
    before: str
    after: str


@dataclass(frozen=True)
class Differences:
    inputs: list[Change]
    values: list[Change]
    verdicts: list[Change]

    def __bool__(self) -> bool:
        return bool(self.inputs or self.values or self.verdicts)


def differences(first: Path, second: Path) -> Differences:
    """Each path is a project file, which is run, or a PDF or revision, whose stored results are used."""
    (source_a, results_a), (source_b, results_b) = _side(first), _side(second)
    inputs = _changes(_inputs(source_a, results_a), _inputs(source_b, results_b))
    inputs = [change for change in inputs if half_width(change.before) != half_width(change.after)]
    return Differences(inputs, changed_values(results_a, results_b), changed_verdicts(results_a, results_b))


def _side(path: Path) -> tuple[Source, dict[str, Any]]:
    if is_pdf(path) or is_revision(path):
        stored = open_stored(path)
        if stored.damage:
            raise file_error(path, say("archive.damaged", cause=join(stored.damage, SPACE)))
        return stored.source(), stored.results
    if path.is_dir():
        raise file_error(path, say("archive.choose_revision", example=path / revision_name(1)))
    calculation = run(read_project(path))
    return calculation.source, calculation.document


def _inputs(source: Source, results: Mapping[str, Any]) -> dict[str, str]:
    """Every typed value by its key. The basis counts as resolved, and a file that is referred to by its hash."""
    tree = {keyword(key): block for key, block in source.document.data.items()} | {"basis": source.basis.written}
    tree["submitted"] = {key: entry["submitted"] for key, entry in results.get("review", {}).items()}
    files = {name: f"sha256 {sha256(data)[:12]}" for name, data in source.referred.items()}
    return {dotted(path): text for path, text in _leaves(tree, ())} | files


def _leaves(node: Any, path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(node, dict):
        for key, item in node.items():
            yield from _leaves(item, (*path, key))
    elif isinstance(node, list):
        for index, item in enumerate(node):
            yield from _leaves(item, (*path, item.get("id", index) if isinstance(item, dict) else index))
    elif node is not None:
        yield path, str(node)


def _changes(before: Mapping[str, str], after: Mapping[str, str]) -> list[Change]:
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

    return _changes(verdicts(first), verdicts(second))
