"""The checks of a results file, as checks again: to be printed as the book prints them."""

from collections.abc import Mapping
from typing import Any

from checker.sheet.digits import NO_NUMBER
from checker.sheet.key import Key
from checker.sheet.units import UNITS, size
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import as_words


def stored_value(key: str, number: float, unit: str) -> Value:
    known = unit if unit in UNITS else ""  # a later version may have more
    return Value(Key(key), "", known, as_words(key), "found", number * size(known))


def stored_check(entry: Mapping[str, Any]) -> Check:
    demand, limit = (stored_value(entry["id"], entry[side], entry["unit"]) for side in ("demand", "limit"))
    return Check(entry["id"], demand.name, demand, entry["relation"], limit)


def worst_ratio(results: Mapping[str, Any]) -> str:
    """If a check fails, then that of a failure: which has none where its limit is zero."""
    checks = [stored_check(entry) for entry in results["checks"]]
    failures = [check for check in checks if check.verdict == "ng"]
    return max(failures or checks, key=lambda check: check.ratio or 0).printed_ratio() if checks else NO_NUMBER
