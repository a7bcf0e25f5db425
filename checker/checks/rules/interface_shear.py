"""The shear stress in the joint between a deck and what it is cast on."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.rules.rule import Rule
from checker.checks.section.cross_section import Deck
from checker.checks.section.parts import Section
from checker.checks.section.stations import Stations
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, pick
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_INSIDE = 0.5  # mm: the widths in contact are measured just within each part


@dataclass(frozen=True, kw_only=True)
class Joint:
    scope: Scope
    width: Value
    first_moment: Value  # of the deck, about the centroid of the composite section
    inertia: Value  # of the composite section


@dataclass(frozen=True, kw_only=True)
class InterfaceRule(Rule):
    stress: Value
    at_ultimate: bool
    has_limit: bool  # without one, the criterion only finds the place of the greatest stress


def joint_of(stations: Stations, *, deck: Deck, below: Outline, composite: Section) -> Joint:
    """b_j is the lesser of the two widths that meet, and Q_d = n_d A_d (y_d − y_v)."""
    scope, part = stations.scope("detailing").child("interface"), deck.concrete.part
    of_deck = deck.outline.width_at(np.maximum(deck.outline.bottom + _INSIDE, below.top - _INSIDE))
    contact = np.minimum(below.width_at(below.top - _INSIDE), of_deck)
    first_moment = composite.ratios["deck"] * part.area * (part.centroid - composite.centroid)
    return Joint(
        scope=scope,
        width=scope.found("contact_width", "b_j", contact, "mm", say("section.from_shape")),
        first_moment=scope.formula("first_moment", "Q_d", first_moment, "m3"),
        inertia=composite.inertia,
    )


def interface_shear(
    stations: Stations,
    joint: Joint,
    *,
    shears: Sequence[Operand],
    limit: Value | None,
    at_ultimate: bool,
    applies: Any = True,
) -> InterfaceRule:
    """τ_j = |S| Q_d / (b_j I) ≦ `limit`, under the greatest of `shears`."""
    state, mark = ("ultimate", "u") if at_ultimate else ("service", "Q")
    label = say(f"detailing.{state}")
    scope, greatest = joint.scope.child(state, label), _greatest(stations, shears)
    shear = scope.formula("shear", f"S_j{mark}", abs(greatest), "kN", key="joint_shear")
    formula = shear * joint.first_moment / (joint.width * joint.inertia)
    stress = scope.formula("stress", f"τ_j{mark}", formula, "N/mm2", key="joint_stress")

    values = [joint.first_moment, joint.inertia, joint.width]
    if not at_ultimate:  # the design shear has its own table, but this sum has none
        values += dict.fromkeys(leaf for leaf in greatest.leaves() if isinstance(leaf, Value))
    values += [shear, stress, limit] if limit else [shear, stress]
    bound = limit or scope.scratch().given("no_limit", f"τ_j{mark}a", 0, "N/mm2", key="interface_shear")
    criterion = Criterion(
        id=f"detailing.interface_shear.{state}",
        name=say("detailing.check_interface", state=label),
        relation="<=",
        options=[Option(stress, bound, applies=applies)],
        items=("interface_shear",),
    )
    return InterfaceRule(
        criterion=criterion,
        values=values,
        worked=[joint.first_moment, shear, stress],
        stress=stress,
        at_ultimate=at_ultimate,
        has_limit=limit is not None,
    )


def _greatest(stations: Stations, shears: Sequence[Operand]) -> Expr:
    """The one that is greatest in size, at each place. One that is unknown counts as the greatest."""
    return pick(np.argmax([abs(stations.array(shear)) for shear in shears], axis=0), shears)
