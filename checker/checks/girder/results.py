"""What the checks of a girder found. The chapters are written from this."""

from dataclasses import dataclass

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.amounts import Amounts
from checker.checks.girder.flexure.verdicts import FlexureVerdicts
from checker.checks.girder.search import Study
from checker.checks.girder.shear.verdicts import ShearVerdicts
from checker.checks.girder.stress.verdicts import StressResults


@dataclass(frozen=True)
class GirderResults:
    study: Study[Analysis]
    stress: StressResults
    flexure: FlexureVerdicts
    shear: ShearVerdicts
    amounts: Amounts
