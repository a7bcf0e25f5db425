"""The shear stress between the girder and its deck."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.checks.actions.forces import factored
from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.detailing.least import Rule
from checker.checks.life.states import Member, Prestressed
from checker.checks.section.cross_section import Deck
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, pick
from checker.sheet.value import Value
from checker.wording import say

_INSIDE = 0.5  # mm: the widths in contact are measured just within each part


@dataclass(frozen=True, kw_only=True)
class InterfaceRule(Rule):
    stress: Value
    at_ultimate: bool
    has_limit: bool


def interface_shear(member: Member, deck: Deck, below: Outline) -> list[InterfaceRule]:
    """`below` is what the deck is joined to: the girder, or the steel beam of a preflex girder."""
    along, section, part = member.along, member.sections.under_live_load, deck.concrete.part
    scope = along.scope("detailing").child("interface")
    own = deck.outline.width_at(np.maximum(deck.outline.bottom + _INSIDE, below.top - _INSIDE))
    contact = np.minimum(below.width_at(below.top - _INSIDE), own)
    width = scope.found("contact_width", "b_j", contact, "mm", say("section.from_shape"))
    moment = section.ratios["deck"] * part.area * (part.centroid - section.centroid)
    first = scope.formula("first_moment", "Q_d", moment, "m3")

    rules = []
    for name, mark, shears in (("service", "Q", _in_service(member)), ("ultimate", "u", _at_ultimate(member))):
        if not shears:
            continue
        own_scope = scope.child(name, say(f"detailing.{name}"))
        shear = own_scope.formula("shear", f"S_j{mark}", abs(_greatest(member, shears)), "kN", key="joint_shear")
        stress = own_scope.formula(
            "stress", f"τ_j{mark}", shear * first / (width * section.inertia), "N/mm2", key="joint_stress"
        )
        key = "interface_shear" + "_ultimate" * (name == "ultimate")
        given = getattr(member.girder.spec.limits, key)
        limits = member.run.sheet.scope("girder", "detailing")
        limit = (limits if given else limits.scratch()).given(key, f"τ_j{mark}a", given or 0, "N/mm2")
        title = say("detailing.check_interface", state=say(f"detailing.{name}"))
        criterion = Criterion(
            f"detailing.interface_shear.{name}",
            title,
            "<=",
            [Option(stress, limit, None, ~along.zones.stub)],
            items=("interface_shear",),
        )
        terms = {leaf.id: leaf for each in shears for leaf in each.leaves() if isinstance(leaf, Value)}
        values = [first, section.inertia, width, *(terms.values() if name == "service" else ()), shear, stress]
        rules.append(
            InterfaceRule(
                criterion,
                [*values, limit] if given else values,
                stress=stress,
                at_ultimate=name == "ultimate",
                has_limit=bool(given),
            )
        )
    return rules


def _in_service(member: Member) -> list[Expr]:
    """All that comes after the deck has set, with the live load in the usual direction and in the reverse."""
    forces, sustained = member.forces, member.forces.shear["superimposed"]
    later: Operand = 0
    if isinstance(member, Prestressed):
        later = sum(member.secondary[name].shear for name in ("creep_2", "shrinkage_2") if name in member.secondary)
    usual, reverse = (forces.settlement.shear, forces.settlement.reverse_shear) if forces.settlement else (0, 0)
    lives = (usual, forces.shear["live"]), (reverse, forces.reverse_shear)
    ages: list[Operand] = [later, 0] if isinstance(later, Expr) else [later]  # at opening, creep has done nothing
    return [sustained + crept + settled + live for crept in ages for settled, live in lives]


def _at_ultimate(member: Member) -> list[Expr]:
    """The whole design shear. A preflex girder has no other use for the combinations, so they are made here."""
    forces = member.forces
    if isinstance(member, Prestressed):
        shears: list[Operand] = [*forces.ultimate_shears, *forces.reverse_shears]
        for index in range(len(forces.combinations)) if forces.early else ():
            shears += [forces.design_shear(member.run, index, usual=usual) for usual in (True, False)]
    else:
        combinations, lives = (
            member.run.edition.combinations("ultimate_combinations"),
            (forces.shear["live"], forces.reverse_shear),
        )
        shears = [factored(factors, forces.shear, live) for factors in combinations for live in lives]
    return [_greatest(member, shears)] if shears else []


def _greatest(member: Member, shears: Sequence[Operand]) -> Expr:
    """In size, at each place. One that is not a number wins."""
    return pick(np.array([abs(member.along.array(shear)) for shear in shears]).argmax(axis=0), shears)
