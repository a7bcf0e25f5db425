"""The checks. Each turns the project and its basis into chapters of the sheet, if it applies."""

from collections.abc import Callable

import numpy as np

from checker.checks import anchorage, girder, p_delta, tendon
from checker.checks.conditions import write_conditions
from checker.checks.contents import in_order
from checker.checks.girder.edition.scope import limit_the_edition
from checker.checks.girder.edition.terms import terms_of
from checker.checks.plausible import doubt_values
from checker.checks.register import take_register
from checker.checks.run import Run
from checker.project.reader import Source
from checker.reading.placeholder import is_placeholder
from checker.reading.problems import InputError
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from checker.sheet.verdict import NotChecked
from checker.wording import in_terms, say

# In the order of the calculation.
CHECKS: dict[str, Callable[[Run], None]] = {
    "tendon": tendon.check,
    "girder": girder.check,
    "anchorage": anchorage.check,
    "p_delta": p_delta.check,
}


def calculate(source: Source, ledger: Ledger | None = None) -> Sheet:
    """Runs every check that applies. `ledger` may bring overrides."""
    with in_terms(terms_of(source.basis)):
        return _calculate(source, ledger)


def _calculate(source: Source, ledger: Ledger | None) -> Sheet:
    sheet = Sheet(ledger or Ledger(), warnings=[*source.warnings, *source.basis.warnings])
    _take_answers(sheet, source)
    for key, reason in source.doubts:
        sheet.doubt(key, reason)
    run = Run(source, sheet)
    doubt_values(run)
    limit_the_edition(run)
    with np.errstate(all="ignore"):  # a NaN is carried to the verdict, which then says "not checked"
        for name, check in ({"bridge": _bridge} if source.spec.bridge else CHECKS).items():
            try:
                check(run)
                run.stop_if_refused()
            except InputError:
                raise
            except Exception as error:  # a fault of ours must end as "not checked", never as a pass
                run.stop_if_refused()
                title, cause = say(f"{name}.title"), f"{type(error).__name__}: {error}"
                failure = NotChecked(f"{name}.internal_error", title, say("conditions.internal_error", cause=cause))
                sheet.chapter(f"{name}_error", title).check(failure)
    if sheet.ledger.draft:
        return sheet
    if not sheet.register:  # a bridge takes it from its girders, and closes its book itself
        run.basis_use.close(sheet)
        take_register(run)
        sheet.chapters = in_order([write_conditions(run), *sheet.chapters])
    return sheet


def _bridge(run: Run) -> None:
    from checker.checks import bridge  # which runs the other checks for each girder, and needs a sparse solver

    bridge.check(run)


def _take_answers(sheet: Sheet, source: Source) -> None:
    answers = {}
    for key, answer in (source.spec.accepted or {}).items():
        if answer is None or is_placeholder(answer):
            sheet.warnings.append(say("doubt.no_answer", id=key))
        else:
            answers[key.strip()] = answer
    sheet.answers = answers
