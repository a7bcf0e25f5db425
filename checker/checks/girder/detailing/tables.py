"""Tables of demand and limit with a verdict on each row, and the row that governs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import at_x
from checker.project.rules import FOUND_PLACE
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check
from checker.wording import WITHIN, Words, as_words, join

NO_VERDICT = as_words("—")


class Row(NamedTuple):
    """`verdict` is a check, or the word for a row that has none."""

    labels: Sequence[Words]
    values: Sequence[Value | None]
    verdict: Check | Words


def at_place(scope: Scope, x: float) -> Scope:
    """A scope for values at one x. Each is to be taken `at(0)`."""
    return scope.along(Places.of([Place(float(x), f"{FOUND_PLACE}worst", at_x(x))]))


def located(x: float, what: Words) -> Words:
    return join([at_x(x), what], WITHIN, apart=True)


def rank(check: Check) -> tuple[int, float]:
    """An unknown ranks below any failure and above any pass."""
    demand, limit = float(check.demand), float(check.limit)
    excess = (demand - limit if check.relation == "<=" else limit - demand) / max(abs(demand), abs(limit), 1e-300)
    return ("ok", "incomplete", "ng").index(check.verdict), round(float(np.nan_to_num(excess)), 9)


def governing(rows: Sequence[Row]) -> list[tuple[Row, Check]]:
    """The worst row for each id of a check; of equal ones, the first."""
    worst: dict[str, tuple[Row, Check]] = {}
    for row in rows:
        if isinstance(check := row.verdict, Check) and (
            check.id not in worst or rank(check) > rank(worst[check.id][1])
        ):
            worst[check.id] = row, check
    return list(worst.values())
