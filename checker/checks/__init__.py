"""The checks. They turn a project and its basis into results, and put their verdicts on the sheet."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from checker.checks import anchorage, girder, p_delta, tendon
from checker.checks.anchorage.force import Host
from checker.checks.common.plausible import doubt_values
from checker.checks.common.register import take_register
from checker.checks.common.run import Run, start_run
from checker.checks.girder.detailing.ducts import check_ducts
from checker.checks.girder.edition_scope import limit_the_edition
from checker.checks.results import Results
from checker.project.reader import Source
from checker.reading.placeholder import is_placeholder
from checker.reading.problems import InputError
from checker.sheet.record import Sheet
from checker.sheet.verdict import NotChecked
from checker.wording import say

if TYPE_CHECKING:
    from checker.checks.bridge.results import BridgeResults


@dataclass
class Checked:
    results: Results
    bridge: "BridgeResults | None" = None


def _tendons(results: Results) -> None:
    results.tendons = tendon.check(results.run)


def _girder(results: Results) -> None:
    if results.run.spec.girder:
        results.girder = girder.check(results.run, results.tendons)
    else:
        results.ducts = check_ducts(results.run, results.tendons.cables)


def _anchorages(results: Results) -> None:
    study = results.girder.study if results.girder else None
    results.sleeves = anchorage.check(results.run, Host(results.tendons.cables, study))


def _external_cable(results: Results) -> None:
    results.external_cable = p_delta.check(results.run)


# In the order of the calculation. Each may use the results of those before it.
CHECKS: dict[str, Callable[[Results], None]] = {
    "tendon": _tendons,
    "girder": _girder,
    "anchorage": _anchorages,
    "p_delta": _external_cable,
}


def check_project(source: Source, sheet: Sheet) -> Checked:
    """Runs every check that applies."""
    sheet.warnings += [*source.warnings, *source.basis.warnings]
    _take_answers(sheet, source)
    for key, reason in source.doubts:
        sheet.doubt(key, reason)
    run = start_run(source, sheet)
    doubt_values(run)
    limit_the_edition(run)
    checked = Checked(Results(run))
    if source.spec.bridge:
        with guarded(run, "bridge"):
            from checker.checks import bridge  # which needs a sparse solver, slow to load

            checked.bridge = bridge.check(run)
    else:
        for name, check in CHECKS.items():
            with guarded(run, name):
                check(checked.results)
    if not sheet.ledger.draft:
        _close(checked)
    return checked


def _close(checked: Checked) -> None:
    """Counts what was taken from the basis, and takes the register."""
    run = checked.results.run
    run.edition.use.close(run.sheet)
    if checked.bridge:
        from checker.checks.bridge.merge import gather

        gather(run, [each.run for each in checked.bridge.girders], checked.bridge.members)
    else:
        take_register(run)


@contextmanager
def guarded(run: Run, subject: str) -> Iterator[None]:
    """A NaN is carried to its verdict, and a fault of ours is caught. Either ends as "not checked", never as a pass."""
    try:
        with np.errstate(all="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:
        reason = say("conditions.internal_error", cause=f"{type(error).__name__}: {error}")
        run.sheet.record(NotChecked(f"{subject}.internal_error", say(f"{subject}.title"), reason))
    run.stop_if_refused()


def _take_answers(sheet: Sheet, source: Source) -> None:
    answers = {}
    for key, answer in (source.spec.accepted or {}).items():
        if answer is None or is_placeholder(answer):
            sheet.warnings.append(say("doubt.no_answer", id=key))
        else:
            answers[key.strip()] = answer
    sheet.answers = answers
