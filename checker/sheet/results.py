"""The results file."""

import json
from collections.abc import Sequence
from typing import Any

from checker.sheet.notation import Notation
from checker.sheet.record import Finding, Mark, Sheet
from checker.sheet.substitute import substitute
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.version import TOOL_NAME, __version__
from checker.wording import Words

RESULTS_FORMAT = 1


def results_document(sheet: Sheet, input_sha256: str) -> dict[str, Any]:
    """The results file as data. It holds the book's lines of working, so the book is written first."""
    worked = [value for chapter in sheet.chapters for value in chapter.worked()]
    document: dict[str, Any] = {
        "format": RESULTS_FORMAT,
        "tool": {"name": TOOL_NAME, "version": __version__},
        "input_sha256": input_sha256,
        "verdict": sheet.verdict,
        "values": _values(sheet, worked),
        "checks": [_check(check) for check in sheet.checks],
        **_coverage(sheet),
        "warnings": [warning.both() for warning in sheet.all_warnings],
        "remarks": [remark.both() for remark in sheet.remarks],
        "confirmation": sheet.confirmation.as_results(),
        "steps": [step for value in worked if (step := _step(value))],
    }
    if sheet.marks is not None:
        everything = sheet.values()
        document["review"] = {key: _mark(mark, everything[key]) for key, mark in sheet.marks.items()}
        document["findings"] = [_finding(finding) for finding in sheet.findings]
    return document


def _values(sheet: Sheet, worked: Sequence[Value]) -> dict[str, Any]:
    """Every value at the stations; and at other places, those that a printed line or a check has."""
    compared = [value for check in sheet.checks for value in (check.demand, check.limit)]
    values = sheet.values(stations_only=True) | {value.id: value for value in (*worked, *compared) if value.known}
    return {key: {"value": float(value.shown), "unit": value.unit} for key, value in values.items()}


def _check(check: Check) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "id": check.id,
        "demand": float(check.demand.shown),
        "relation": check.relation,
        "limit": float(check.limit.shown),
        "unit": check.demand.unit,
        "verdict": check.verdict,
    }
    if place := check.demand.place or check.limit.place:
        entry["x"] = place.x / 1e3
    return entry


def _coverage(sheet: Sheet) -> dict[str, Any]:
    """The entries that say what has no verdict, and why."""
    return {
        "not_checked": [{"id": entry.id, "reason": entry.reason.both()} for entry in sheet.not_checked],
        "not_covered": [
            {"id": item.id, "name": item.name.both(), "reason": _text(item.reason)}
            for item in sheet.standing("not_covered")
        ],
        "not_entered": [{"id": item.id, "reason": _text(item.needs)} for item in sheet.not_entered],
        "complete": sheet.must_be_complete,
        "accepted": [
            {"id": doubt.id, "doubt": doubt.reason.both(), "reason": _text(doubt.answer)} for doubt in sheet.accepted
        ],
        "register": {item.id: item.coverage for item in sheet.register},
    }


def _mark(mark: Mark, ours: Value) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "submitted": mark.submitted,
        "computed": float(ours.shown),
        "unit": ours.unit,
        "status": mark.status,
    }
    if mark.unsafe is not None:
        entry["unsafe"] = mark.unsafe
    if remark := _text(mark.remark):
        entry["remark"] = remark
    return entry


def _finding(finding: Finding) -> dict[str, Any]:
    entry: dict[str, Any] = {"cause": finding.cause, "text": finding.text.both(), "explains": list(finding.explains)}
    if finding.unsafe is not None:
        entry["unsafe"] = finding.unsafe
    if finding.turns is not None:
        entry["turns"] = list(finding.turns)
    return entry | {"alike": list(finding.alike)}


def _text(words: Words | None) -> str:
    return words.both() if words else ""


def _step(value: Value) -> dict[str, str] | None:
    line = substitute(value)
    if line is None:
        return None
    return {"id": value.id, "substitution": Notation().write(line.expression), "result": line.result}


def as_json(document: object) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
