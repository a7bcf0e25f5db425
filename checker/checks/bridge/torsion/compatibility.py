"""A girder at ultimate on the grid without torsional stiffness.

Only the loads' forces are found again. The prestress, its secondary forces and the bending strength are those that
the girder's own analysis has at the same places. The strength in shear follows the forces, and so is worked anew.
"""

from dataclasses import dataclass, replace
from typing import TypeVar

from checker.checks.actions.forces import Forces, combined, with_early
from checker.checks.actions.temperature import adverse_of
from checker.checks.bridge.distribution import Distribution
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.flexure.criteria import flexure_again
from checker.checks.girder.shaped import Shaped, longitudinal_of
from checker.checks.girder.shear.ultimate import depth_for_shear, shear_at_failure
from checker.checks.life.member import loaded
from checker.checks.life.states import Prestressed
from checker.checks.rules.longitudinal_steel import LongitudinalSteel
from checker.checks.rules.shear import UltimateShear
from checker.checks.structure.frame import Statics
from checker.sheet.verdict import Check
from checker.wording import say

WITHIN = "torsion.compatibility"  # how the ids of the values and verdicts on this grid begin

_Named = TypeVar("_Named", Criterion, Check)


@dataclass(frozen=True, kw_only=True)
class Released:
    forces: Forces
    shear: UltimateShear
    longitudinal: LongitudinalSteel | None
    criteria: list[Criterion]


def released(analysis: PrestressedAnalysis, shaped: Shaped, distribution: Distribution) -> Released:
    """`distribution` is that of the grid without torsional stiffness."""
    member = _reloaded(analysis, distribution)
    flexure, depth = flexure_again(shaped.flexure, member, analysis.stress.effective), depth_for_shear(member)
    shear = shear_at_failure(member, web=shaped.web, depth=depth, prestress=analysis.vertical_prestress)
    criteria = [*flexure.criteria, *shear.criteria]
    if longitudinal := longitudinal_of(member, flexure=flexure, depth=depth, shear=shear):
        criteria.append(longitudinal.criterion)
    return Released(
        forces=member.forces, shear=shear, longitudinal=longitudinal, criteria=[of_torsion(each) for each in criteria]
    )


def _reloaded(analysis: PrestressedAnalysis, distribution: Distribution) -> Prestressed:
    """Returns the member with the forces of that grid. Its stresses are still those of the first."""
    member = analysis.member
    along = replace(member.along, within=f"{WITHIN}.")
    frame = replace(analysis.frame, along=along, shared_loads=distribution.effects, integrates=False, recorded={})
    forces = combined(along, loaded(frame, member.sections), member.forces.secondary, adverse_of(member.temperature))
    if early := member.forces.early:
        forces = with_early(along, forces, Statics(early.moment, early.shear))
    return replace(member, along=along, forces=forces)


def of_torsion(rule: _Named) -> _Named:
    """Returns a rule of flexure or shear as one of torsion: `ultimate.flexure` is `torsion.compatibility.flexure`."""
    name, own_id = say("torsion.check_released", name=rule.name), rule.id.partition(".")[2]
    return replace(rule, id=f"{WITHIN}.{own_id}", name=name, items=("torsion",))
