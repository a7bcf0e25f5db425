"""The rules of detailing that rest on a section's forces or stresses, as far as the basis and the input allow."""

from dataclasses import dataclass, field, replace

from checker.checks.common.criteria import Criterion
from checker.checks.girder.detailing import least, tension
from checker.checks.girder.detailing.interface import at_joint
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.checks.girder.shaped import Shaped
from checker.checks.girder.stress.criteria import PrestressedChecks
from checker.checks.life.states import Member, Prestressed
from checker.checks.rules.interface_shear import InterfaceRule
from checker.checks.rules.least_steel import YieldRule
from checker.checks.rules.least_stirrups import least_stirrups
from checker.checks.rules.rule import Rule
from checker.checks.rules.tension_rebars import EdgeRule


@dataclass(frozen=True, kw_only=True)
class Detailing:
    deck: list[EdgeRule] = field(default_factory=list)
    interface: list[InterfaceRule] = field(default_factory=list)
    bonded: Rule | None = None
    stirrups: list[Rule] = field(default_factory=list)
    cracking: Rule | None = None
    cracking_hogging: Rule | None = None
    yielding: list[YieldRule] = field(default_factory=list)
    edges: list[EdgeRule] = field(default_factory=list)

    @property
    def criteria(self) -> list[Criterion]:
        least_steel = [self.bonded, *self.stirrups, self.cracking, self.cracking_hogging]
        rules = [*self.deck, *self.interface, *least_steel, *self.yielding, *self.edges]
        return [rule.criterion for rule in rules if rule]


def of_deck(member: Member) -> Detailing:
    """The rules for the deck and its joint, which a preflex girder has too. Empty without a deck."""
    run, sections, deck = member.run, member.sections, member.sections.deck
    if deck is None:
        return Detailing()
    rules = Detailing()
    if in_basis(run, "deck_tension"):
        rules = replace(rules, deck=tension.in_deck(member, deck))
    below = sections.beam.outline if sections.beam else sections.concrete.outline
    if has_shape(run, below, "interface_shear") and below:
        rules = replace(rules, interface=at_joint(member, deck, below))
    return rules


def of_prestressed(member: Prestressed, stresses: PrestressedChecks, shaped: Shaped | None) -> Detailing:
    run, rules = member.run, of_deck(member)
    if in_basis(run, "least_steel"):
        rules = replace(rules, bonded=least.bonded_steel(member))
    if not has_shape(run, shaped, "stirrups", "cracking_moment", "ductility", "tension_rebars") or not shaped:
        return rules
    if in_basis(run, "stirrups") and member.girder.stirrups:
        stirrups = least_stirrups(member.along, member.sections, run.edition, web=shaped.web, shear=shaped.shear)
        rules = replace(rules, stirrups=stirrups)
    if in_basis(run, "cracking_moment"):
        sagging = least.cracking_moment(member, shaped.flexure.sagging)
        hogging = least.cracking_moment(member, shaped.flexure.hogging)
        rules = replace(rules, cracking=sagging, cracking_hogging=hogging)
    rules = replace(rules, yielding=least.yielding(member, shaped.flexure))
    if in_basis(run, "tension_rebars"):
        rules = replace(rules, edges=tension.in_girder(member, shaped.web.outline, stresses))
    return rules
