"""Sleeve anchorages grouted with highly expansive material, after Harada et al."""

from checker.checks.anchorage.doubts import raise_doubts, warn_of_illustrative_bond
from checker.checks.anchorage.force import Host
from checker.checks.anchorage.sleeve import Sleeve, solve_sleeve
from checker.checks.common.run import Run


def check(run: Run, host: Host) -> list[Sleeve]:
    sleeves = [solve_sleeve(run, spec, index, host) for index, spec in enumerate(run.spec.anchorages)]
    if not run.sheet.ledger.draft:
        for sleeve in sleeves:
            raise_doubts(run, sleeve)
            run.sheet.record(*sleeve.checks.verdicts)
        warn_of_illustrative_bond(run, sleeves)
    return sleeves
