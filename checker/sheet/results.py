"""The results file."""

import json
from typing import Any

from checker.sheet.notation import Notation
from checker.sheet.record import Sheet
from checker.sheet.substitute import substitute
from checker.sheet.value import Value
from checker.version import TOOL_NAME, __version__

RESULTS_FORMAT = 1


def results_document(sheet: Sheet, input_sha256: str) -> dict[str, Any]:
    worked = [value for chapter in sheet.chapters for value in chapter.worked()]
    compared = [value for check in sheet.checks for value in (check.demand, check.limit)]
    values = sheet.values(stations_only=True) | {v.id: v for v in (*worked, *compared) if v.known}
    document: dict[str, Any] = {
        "format": RESULTS_FORMAT,
        "tool": {"name": TOOL_NAME, "version": __version__},
        "input_sha256": input_sha256,
        "verdict": sheet.verdict,
        "values": {key: {"value": float(value.shown), "unit": value.unit} for key, value in values.items()},
        "checks": [
            {
                "id": check.id,
                "demand": float(check.demand.shown),
                "relation": check.relation,
                "limit": float(check.limit.shown),
                "unit": check.demand.unit,
                "verdict": check.verdict,
                **({"x": place.x / 1e3} if (place := check.demand.place or check.limit.place) else {}),
            }
            for check in sheet.checks
        ],
        "not_checked": [{"id": entry.id, "reason": entry.reason.both()} for entry in sheet.not_checked],
        "not_covered": [
            {"id": item.id, "name": item.name.both(), "reason": item.reason.both() if item.reason else ""}
            for item in sheet.standing("not_covered")
        ],
        "not_entered": [{"id": item.id, "reason": item.needs.both()} for item in sheet.not_entered if item.needs],
        "complete": sheet.must_be_complete,
        "accepted": [
            {"id": doubt.id, "doubt": doubt.reason.both(), "reason": doubt.answer.both() if doubt.answer else ""}
            for doubt in sheet.accepted
        ],
        "register": {item.id: item.coverage for item in sheet.register},
        "warnings": [warning.both() for warning in sheet.all_warnings],
        "remarks": [remark.both() for remark in sheet.remarks],
        "confirmation": sheet.confirmation.as_results(),
        "steps": [step for value in worked if (step := _step(value))],
    }
    if sheet.marks is not None:
        everything = sheet.values()
        document["review"] = {
            key: {
                "submitted": mark.submitted,
                "computed": float(everything[key].shown),
                "unit": everything[key].unit,
                "status": mark.status,
                **({} if mark.unsafe is None else {"unsafe": mark.unsafe}),
                **({"remark": mark.remark.both()} if mark.remark and mark.remark.both() else {}),
            }
            for key, mark in sheet.marks.items()
        }
        document["findings"] = [
            {
                "cause": finding.cause,
                "text": finding.text.both(),
                "explains": list(finding.explains),
                **({} if finding.unsafe is None else {"unsafe": finding.unsafe}),
                **({} if finding.turns is None else {"turns": list(finding.turns)}),
                "alike": list(finding.alike),
            }
            for finding in sheet.findings
        ]
    return document


def _step(value: Value) -> dict[str, str] | None:
    line = substitute(value)
    if line is None:
        return None
    return {"id": value.id, "substitution": Notation().write(line.expression), "result": line.result}


def as_json(document: object) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
