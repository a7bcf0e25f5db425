"""What the checks of a girder found. The chapters are written from this."""

from dataclasses import dataclass

from checker.checks.actions.reactions import Reactions
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.anchors import Anchors
from checker.checks.girder.detailing.ducts import Ducts
from checker.checks.girder.detailing.layout import SteelLayout
from checker.checks.girder.detailing.strand_ends import StrandEnds
from checker.checks.girder.detailing.t_load import Compared, LeftToEngineer
from checker.checks.girder.handling.verdicts import HandlingResults
from checker.checks.girder.search import Study
from checker.checks.girder.verdicts.amounts import Amounts
from checker.checks.girder.verdicts.deflections import Deflections
from checker.checks.girder.verdicts.flange_widths import FlangeWidth
from checker.checks.girder.verdicts.flexure import FlexureVerdicts
from checker.checks.girder.verdicts.pc_class import PcClassVerdicts
from checker.checks.girder.verdicts.prestress import ReleaseResults
from checker.checks.girder.verdicts.reactions import Uplift
from checker.checks.girder.verdicts.shear import ShearVerdicts
from checker.checks.girder.verdicts.stress import StressResults
from checker.sheet.verdict import NotChecked
from checker.wording import Words


@dataclass(frozen=True)
class GirderResults:
    study: Study[Analysis]
    handling: HandlingResults | NotChecked | None
    layout: SteelLayout
    ducts: Ducts
    flange_widths: list[FlangeWidth]
    t_load: Compared | LeftToEngineer | None
    strand_ends: StrandEnds | None
    anchors: Anchors
    without_duct: list[NotChecked]  # for each cable whose duct is not given
    impact_rule: Words | None  # where the rule for the span of the impact is from, if loads stand on influence lines
    deflections: Deflections
    reactions: Reactions
    uplift: Uplift | None  # a draft has none
    release: ReleaseResults | None  # of pretensioned strands
    stress: StressResults
    flexure: FlexureVerdicts
    shear: ShearVerdicts
    pc_class: PcClassVerdicts
    amounts: Amounts
