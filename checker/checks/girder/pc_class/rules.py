"""What each PC class asks of the edge that one side of the bending puts in tension."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.girder.pc_class.strands import CountedStrands, counted_strands
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.limits import basis_tension, no_tension
from checker.checks.girder.stress.unfactored import partial_load
from checker.checks.life.factored import Factored
from checker.checks.life.states import Prestressed, Side
from checker.checks.rules.tension_rebars import counting
from checker.mechanics.cracked import tension_zone
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, maximum, minimum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class EdgeRule(NamedTuple):
    """The stress of the edge in tension that a class limits, and the least that it may be."""

    stress: Expr
    limit: Expr


class TensionRebars(NamedTuple):
    top: Value  # the stress of that edge with the live load increased
    bottom: Value
    area: Value  # of the concrete in tension
    force: Value  # in that concrete
    needed: Expr
    provided: Value
    counted: list[Array]  # the area of each layer that counts
    strands: CountedStrands


def edge_rule(member: Prestressed, side: Side, pc_class: str, factored: Sequence[Factored]) -> EdgeRule:
    """At each place, the rule of a class that leaves the least room. The class need not be the girder's own."""
    if pc_class == "III":
        is_own = member.girder.pc_class == "III"
        stress = partial_load(member, side) if is_own else member.states["permanent"].stresses[side.edge]
        return EdgeRule(stress=stress, limit=no_tension(member))
    in_service = EdgeRule(
        stress=minimum(*(state.stresses[side.edge] for state in reversed(side.states.values()))),
        limit=no_tension(member) if pc_class == "I" else basis_tension(member, "service"),
    )
    if not factored:
        return in_service
    rules = [in_service]
    for each in factored:
        rules.append(EdgeRule(stress=each.least.stresses[side.edge], limit=basis_tension(member, each.situation)))
    tightest = np.argmin([member.along.array(rule.stress - rule.limit) for rule in rules], axis=0)
    return EdgeRule(
        stress=pick(tightest, [rule.stress for rule in rules]), limit=pick(tightest, [rule.limit for rule in rules])
    )


def tension_rebars(member: Prestressed, outline: Outline, side: Side, scope: Scope) -> TensionRebars:
    """Class II: with the live load increased, rebars take the force T_c of the zone in tension.

    A_s,req = max(T_c / σ_sa, p_min A_ct).
    """
    edition, (top, bottom) = member.run.edition, _with_increased_live_load(member, side, scope)
    in_tension = ~((bottom if side.name == "sagging" else top).number >= 0)
    (areas, forces, *_), how = tension_zone(outline, bottom.number, top.number), say("stress.integrated")
    area = scope.found("tension_area", "A_ct", np.where(in_tension, areas, 0), "mm2", how, (top, bottom))
    force = scope.found("tension_force", "T_c", np.where(in_tension, forces, 0), "kN", how, (top, bottom))
    needed = maximum(force / edition.entry("rebar_stress"), edition.entry("rebar_least_ratio") * area)
    counts = counting(edition, outline, side.edge, top.number, bottom.number)
    counted = [where(counts(rebar.level.number), rebar.area, 0) for rebar in member.sections.rebars]
    strands = counted_strands(member, scope, lies_in_zone=counts, force=force, needed=needed)
    return TensionRebars(
        top=top,
        bottom=bottom,
        area=area,
        force=force,
        needed=needed,
        provided=scope.formula("tension_rebars", "A_st", total(counted) + strands.area, "mm2"),
        counted=[member.along.array(each) for each in counted],
        strands=strands,
    )


def _with_increased_live_load(member: Prestressed, side: Side, scope: Scope) -> tuple[Value, Value]:
    """σ_T = σ_G + σ_Δ + k σ_L at the top and the bottom. With a deck, σ_G is the new girder's where that is worse."""
    final, factor = member.states["permanent"].stresses, member.run.edition.entry("rebar_live_factor")

    def stress(edge: str, symbol: str) -> Value:
        sustained: Expr = final[edge]
        if member.sections.deck:
            early = member.states["loaded"].stresses
            sustained = where(early[side.edge].number < final[side.edge].number, early[edge], final[edge])
        settling = side.settlement.stresses[edge] if side.settlement else 0
        return scope.formula(edge, symbol, sustained + settling + factor * side.live.stresses[edge], "N/mm2")

    return stress("top", "σ_T,t"), stress("bottom", "σ_T,b")


def greatest_increase(cracked: Sequence[Cracked]) -> Array:
    """Class III: the greatest increase of steel stress in any of the states. It is zero where none cracks."""
    return np.asarray(np.max([np.where(each.cracks, each.steel_increase.number, 0) for each in cracked], axis=0))
