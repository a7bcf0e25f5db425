"""The shears that cross the joint between a girder and its deck."""

from checker.checks.actions.forces import factored
from checker.checks.life.states import Member, Prestressed
from checker.checks.rules.interface_shear import InterfaceRule, interface_shear, joint_of
from checker.checks.section.cross_section import Deck
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand
from checker.sheet.value import Value


def at_joint(member: Member, deck: Deck, below: Outline) -> list[InterfaceRule]:
    """In service; and at the ultimate state, if the basis has its combinations.

    `below` is what the deck is joined to: the girder, or the steel beam of a preflex girder.
    """
    along, limits, applies = member.along, member.girder.spec.limits, ~member.along.zones.stub
    joint = joint_of(along, deck=deck, below=below, composite=member.sections.under_live_load)
    limit = _limit(member, "interface_shear", "τ_jQa", limits.interface_shear)
    rules = [interface_shear(along, joint, shears=_in_service(member), limit=limit, at_ultimate=False, applies=applies)]
    if shears := _at_ultimate(member):
        limit = _limit(member, "interface_shear_ultimate", "τ_jua", limits.interface_shear_ultimate)
        rules.append(interface_shear(along, joint, shears=shears, limit=limit, at_ultimate=True, applies=applies))
    return rules


def _limit(member: Member, name: str, symbol: str, number: float | None) -> Value | None:
    """No basis has a limit, so it is the project's own or there is none."""
    return member.run.sheet.scope("girder", "detailing").given(name, symbol, number, "N/mm2") if number else None


def _in_service(member: Member) -> list[Expr]:
    """All that comes after the deck has set, with the live load in the usual direction and in the reverse."""
    forces, settlement = member.forces, member.forces.settlement
    by_creep: list[Operand] = [0]  # at the opening, creep has done nothing
    if isinstance(member, Prestressed):
        later = sum(member.secondary[name].shear for name in ("creep_2", "shrinkage_2") if name in member.secondary)
        if isinstance(later, Expr):
            by_creep = [later, 0]
    shears = []
    for crept in by_creep:
        sustained = forces.shear["superimposed"] + crept
        shears.append(sustained + (settlement.shear if settlement else 0) + forces.shear["live"])
        shears.append(sustained + (settlement.reverse_shear if settlement else 0) + forces.reverse_shear)
    return shears


def _at_ultimate(member: Member) -> list[Operand]:
    """The whole design shears. A preflex girder has no other use for the combinations, so they are made here."""
    forces = member.forces
    if not isinstance(member, Prestressed):
        lives = forces.shear["live"], forces.reverse_shear
        combinations = member.run.edition.combinations("ultimate_combinations")
        return [factored(factors, forces.shear, live) for factors in combinations for live in lives]
    shears: list[Operand] = [*forces.ultimate_shears, *forces.reverse_shears]
    if forces.early:
        for index in range(len(forces.combinations)):
            shears += [forces.design_shear(member.run, index, usual=usual) for usual in (True, False)]
    return shears
