"""A rule of detailing is applied to each tendon, layer or anchor. Only its worst case is a verdict on the sheet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

import numpy as np

from checker.checks.common.run import Run, at_x
from checker.project.rules import FOUND_PLACE
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places
from checker.sheet.verdict import Check
from checker.wording import WITHIN, Words, join

_VERDICTS = ("ok", "incomplete", "ng")  # from the best to the worst


class Case(Protocol):
    """A rule applied to one thing. It has no check if the rule lacks a limit for that thing."""

    @property
    def check(self) -> Check | None: ...


C_co = TypeVar("C_co", bound=Case, covariant=True)


@dataclass(frozen=True)
class Findings(Generic[C_co]):
    cases: Sequence[C_co] = ()
    verdicts: Sequence[Check] = ()  # the checks of the worst cases, which are on the sheet


def judge(run: Run, cases: Sequence[C_co]) -> Findings[C_co]:
    """Puts the worst check of each id on the sheet."""
    verdicts = _worst_of_each(case.check for case in cases if case.check)
    run.sheet.record(*verdicts)
    return Findings(cases, verdicts)


def _worst_of_each(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each id. Of equal ones it is the first."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or severity(check) > severity(worst[check.id]):
            worst[check.id] = check
    return list(worst.values())


def severity(check: Check) -> tuple[int, float]:
    """A key that sorts checks from the best to the worst. An unknown ranks below any failure and above any pass."""
    demand, limit = float(check.demand), float(check.limit)
    excess = demand - limit if check.relation == "<=" else limit - demand
    share = excess / max(abs(demand), abs(limit), 1e-300)
    return _VERDICTS.index(check.verdict), round(float(np.nan_to_num(share)), 9)


def at_place(scope: Scope, x: float) -> Scope:
    """A scope for values at one x. Each is to be taken `at(0)`."""
    return scope.along(Places.of([Place(float(x), f"{FOUND_PLACE}worst", at_x(x))]))


def located(x: float, what: Words) -> Words:
    """The words for where a check is: the place, and the thing at that place."""
    return join([at_x(x), what], WITHIN, apart=True)
