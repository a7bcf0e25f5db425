"""The rules of detailing that rest on a section's forces or stresses, as far as the basis and the input allow."""

from dataclasses import dataclass, field

from checker.checks.common.criteria import Criterion
from checker.checks.girder.detailing import least, tension
from checker.checks.girder.detailing.interface import interface_shear
from checker.checks.girder.detailing.least import Rule
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.checks.girder.detailing.tension import EdgeRule
from checker.checks.girder.flexure.criteria import Flexure
from checker.checks.girder.shear.ultimate import UltimateShear
from checker.checks.girder.shear.web import Web
from checker.checks.girder.stress.criteria import PrestressedChecks
from checker.checks.life.states import Member, Prestressed


@dataclass(frozen=True)
class Detailing:
    deck: list[EdgeRule]
    interface: list[Rule]
    bonded: list[Rule] = field(default_factory=list)
    stirrups: list[Rule] = field(default_factory=list)
    cracking: list[Rule] = field(default_factory=list)
    ductility: list[Rule] = field(default_factory=list)
    edges: list[EdgeRule] = field(default_factory=list)

    @property
    def criteria(self) -> list[Criterion]:
        return [rule.criterion for rules in vars(self).values() for rule in rules]


def of_any(member: Member) -> Detailing:
    run, sections, deck = member.run, member.sections, member.sections.deck
    if deck is None:
        return Detailing([], [])
    below = sections.beam.outline if sections.beam else sections.concrete.outline
    return Detailing(
        tension.in_deck(member, deck.concrete, deck.outline) if in_basis(run, "deck_tension") else [],
        interface_shear(member, deck, below) if has_shape(run, below, "interface_shear") and below else [],
    )


def of_prestressed(
    member: Prestressed, stresses: PrestressedChecks, shaped: tuple[Flexure, Web, UltimateShear] | None
) -> Detailing:
    run, common = member.run, of_any(member)
    bonded = [least.bonded_steel(member)] if in_basis(run, "least_steel") else []
    if not has_shape(run, shaped, "stirrups", "cracking_moment", "ductility", "tension_rebars") or not shaped:
        return Detailing(common.deck, common.interface, bonded)
    flexure, web, shear = shaped
    return Detailing(
        *(common.deck, common.interface, bonded),
        least.stirrups(member, web, shear) if in_basis(run, "stirrups") and member.girder.stirrups else [],
        least.cracking_moments(member, flexure) if in_basis(run, "cracking_moment") else [],
        least.ductility(member, flexure),
        tension.in_girder(member, web.outline, stresses) if in_basis(run, "tension_rebars") else [],
    )
