"""Sleeve anchorages grouted with highly expansive material, after Harada et al."""

from checker.checks.anchorage.chapter import write_chapter
from checker.checks.anchorage.doubts import raise_doubts
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.run import Run


def check(run: Run) -> None:
    if run.spec.anchorages:
        sleeves = [Sleeve(run, spec, index) for index, spec in enumerate(run.spec.anchorages)]
        for sleeve in sleeves:
            raise_doubts(run, sleeve)
        write_chapter(run, sleeves)
