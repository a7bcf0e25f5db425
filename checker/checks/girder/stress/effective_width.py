"""The stresses where a flange is too wide: the axial force acts on the whole section, and bending on the effective."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.checks.common.criteria import Criterion
from checker.checks.girder.stress.further import Further, Kind, Origin, Origins, amended
from checker.checks.girder.stress.limits import GIRDER
from checker.checks.life.states import Member
from checker.checks.model.effective import EffectiveSection
from checker.checks.section.parts import Edge
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

NAME = "effective_width"


class Moments(NamedTuple):
    """The moments on the effective sections. Each is the integer 0 where there is no such section for it."""

    later: Operand  # what the girder carries with its deck
    alone: Operand  # what it carries alone


def moments_in(
    member: Member, effective: EffectiveSection, scope: Scope, top: Expr, bottom: Expr, later: Operand
) -> Moments:
    """The moments that give the girder these stresses: M_1 = I (σ_t − σ_b) / h, less the share of the `later` M_2."""
    sections, moments = member.sections, Moments(0, 0)
    gradient = (top - bottom) / sections.depth
    if effective.composite and isinstance(later, Expr):
        moments = moments._replace(later=scope.formula("later_moment", "M_f2", later, "kN*m"))
        gradient = gradient - moments.later / sections.final.inertia
    if effective.alone:
        moments = moments._replace(
            alone=scope.formula("moment", "M_f1", sections.transformed.inertia * gradient, "kN*m")
        )
    return moments


def added_stress(
    member: Member, effective: EffectiveSection, edge: Edge, moments: Moments, warm: Operand = 0
) -> Operand:
    """The stress that an edge gains because only the effective section bends. `warm` acts on the final section."""
    later, alone = moments
    if effective.composite:
        later = later + warm
    else:
        alone = alone + warm
    added: Operand = 0
    if effective.alone and edge.owner == "girder":
        added = effective.alone.added_stress(alone, edge.level)
    if effective.composite and isinstance(later, Expr):
        added = added + member.sections.final.ratios[edge.owner] * effective.composite.added_stress(later, edge.level)
    return added


def on_effective_section(
    member: Member, effective: EffectiveSection, criteria: Sequence[Criterion], origins: Origins
) -> Further:
    scope = member.along.scope("stress", "flange").child(NAME, say(f"stress.{NAME}"))
    moments: dict[str, Moments] = {}
    stresses: dict[Value, Value] = {}  # one serves the criteria of both kinds

    def amend(stress: Value, origin: Origin, _: Kind) -> Value:
        if origin.name not in moments:
            top, bottom = origin.plane.of(*GIRDER)
            own = scope.child(origin.name, origin.label)
            moments[origin.name] = moments_in(member, effective, own, top, bottom, origin.later)
        if stress not in stresses:
            added = added_stress(member, effective, origin.edge, moments[origin.name], origin.warm)
            own = scope.child(origin.name, origin.label, catalogue="stress")
            stresses[stress] = own.formula(origin.edge.name, f"{stress.symbol},f", stress + added, "N/mm2")
        return stresses[stress]

    further = amended(member, NAME, criteria, origins, amend, applies=effective.is_narrowed)
    further.working.extend(effective.working)
    further.working.extend(moment for pair in moments.values() for moment in pair if isinstance(moment, Value))
    return further
