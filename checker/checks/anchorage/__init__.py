"""Sleeve anchorages grouted with highly expansive material, after Harada et al."""

from checker.checks.anchorage.doubts import raise_doubts
from checker.checks.anchorage.force import Host
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.common.run import Run


def check(run: Run, host: Host) -> list[Sleeve]:
    sleeves = [Sleeve(run, spec, index, host) for index, spec in enumerate(run.spec.anchorages)]
    for sleeve in sleeves:
        raise_doubts(run, sleeve)
    return sleeves
