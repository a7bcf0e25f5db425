"""What the checks of a girder found. The chapters are written from this."""

from dataclasses import dataclass

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.girder.stress.verdicts import StressResults


@dataclass(frozen=True)
class GirderResults:
    study: Study[Analysis]
    stress: StressResults
