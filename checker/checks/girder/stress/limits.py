"""The edges of a girder, and the limits on the stresses of its concrete."""

from checker.checks.editions.edition import StressCase
from checker.checks.life.states import Member
from checker.checks.rules import cracked, edge_stresses
from checker.checks.rules.edge_stresses import EdgeLimits
from checker.sheet.value import Value

GIRDER, DECK, BEAM = ("top", "bottom"), ("deck_top", "deck_bottom"), ("steel_top", "steel_bottom")


def limits_in(member: Member, case: StressCase) -> EdgeLimits:
    girder = member.girder
    return edge_stresses.edge_limits(
        member.run.edition,
        girder.concrete,
        case,
        is_rectangle=girder.kind == "rectangle",
        is_class_i=girder.pc_class == "I",
    )


def basis_compression(member: Member, name: str) -> Value:
    """The basis's limit of this name, such as "service", for the girder's shape."""
    girder = member.girder
    is_rectangle = girder.kind == "rectangle"
    return edge_stresses.compression_limit(member.run.edition, girder.concrete, name, is_rectangle=is_rectangle)


def basis_tension(member: Member, name: str) -> Value:
    """The basis's limit of this name, as a stress, whatever the girder's class."""
    return edge_stresses.tension_limit(member.run.edition, member.girder.concrete, name)


def no_tension(member: Member) -> Value:
    return edge_stresses.no_tension(member.run.edition)


def increase_limit(member: Member) -> Value:
    """The limit on the increase of steel stress. For any class but III it is only shown, and decides nothing."""
    if member.girder.pc_class != "III":
        member.run.edition.use.aside.add("steel_increase")
    return cracked.increase_limit(member.run.edition, member.girder.crack_width())
