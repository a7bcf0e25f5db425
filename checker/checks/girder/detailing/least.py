"""The rules on the least steel, for a girder."""

from checker.checks.girder.flexure.criteria import Flexure
from checker.checks.life.states import Prestressed
from checker.checks.rules import least_steel
from checker.checks.rules.flexure import Bending
from checker.checks.rules.least_steel import InService, YieldRule
from checker.checks.rules.rule import Rule


def bonded_steel(member: Prestressed) -> Rule:
    along, tendon_area = member.along, member.prestress.group.area
    return least_steel.bonded_steel(
        along, member.sections, member.run.edition, tendon_area=tendon_area, applies=~along.zones.stub
    )


def cracking_moment(member: Prestressed, bending: Bending | None) -> Rule | None:
    """None for hogging, unless the rules of the PC class hold for that too."""
    if bending is None:
        return None
    name = "hogging" if bending.hogging else "sagging"
    side = next((side for side in member.class_sides if side.name == name), None)
    if side is None:
        return None
    service = InService(
        moment=side.moments["permanent"],
        stress=side.states["permanent"].stresses[side.edge],
        acting=member.sections.final.part,
        applies=side.applies,
    )
    return least_steel.cracking_moment(
        member.along, member.sections, member.run.edition, service=service, bending=bending
    )


def yielding(member: Prestressed, flexure: Flexure) -> list[YieldRule]:
    """In sagging it is always reported, for the middle of the longest span if for no other place."""
    rules = [least_steel.yielding(member.along, flexure.sagging, always_at=member.along.middle)]
    if flexure.hogging:
        rules.append(least_steel.yielding(member.along, flexure.hogging))
    return rules
