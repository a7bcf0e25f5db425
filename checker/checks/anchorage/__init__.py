"""Sleeve anchorages grouted with highly expansive material, after Harada et al."""

from checker.checks.anchorage.chapter import write_chapter
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.run import Run


def check(run: Run) -> None:
    if run.spec.anchorages:
        write_chapter(run, [Sleeve(run, spec, index) for index, spec in enumerate(run.spec.anchorages)])
