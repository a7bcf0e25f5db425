"""What each PC class asks of the edge that one side of the bending puts in tension."""

from typing import NamedTuple

import numpy as np

from checker.checks.girder.pc_class.strands import CountedStrands, counted_strands
from checker.checks.girder.stress.limits import GIRDER, basis_tension, no_tension
from checker.checks.girder.stress.unfactored import partial_load
from checker.checks.life.factored import factored_states
from checker.checks.life.states import Prestressed, Side
from checker.checks.rules.tension_rebars import counting
from checker.mechanics.cracked import tension_zone
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, maximum, minimum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class TensionRebars(NamedTuple):
    needed: Expr
    provided: Value
    counted: list[Array]  # the area of each layer that counts
    working: list[Value]
    area: Value  # of the concrete in tension
    strands: CountedStrands


def edge_rule(member: Prestressed, side: Side, name: str) -> tuple[Expr, Expr]:
    """The stress that a class limits, and its limit."""
    if name != "III":
        stress = minimum(*(state.stresses[side.edge] for state in reversed(side.states.values())))
        return _with_factored(
            member, side, stress, no_tension(member) if name == "I" else basis_tension(member, "service")
        )
    if member.girder.pc_class == "III":
        return partial_load(member, side), no_tension(member)
    return member.states["permanent"].stresses[side.edge], no_tension(member)


def _with_factored(member: Prestressed, side: Side, stress: Expr, limit: Value) -> tuple[Expr, Expr]:
    """Or those of a factored state, where that leaves less room."""
    rules: list[tuple[Expr, Expr]] = [(stress, limit)]
    for each in factored_states(member):
        rules.append((each.least.stresses[side.edge], basis_tension(member, each.situation)))
    if len(rules) == 1:
        return stress, limit
    tightest = np.argmin([member.along.array(own - least) for own, least in rules], axis=0)
    return pick(tightest, [own for own, _ in rules]), pick(tightest, [least for _, least in rules])


def tension_rebars(member: Prestressed, outline: Outline, side: Side, scope: Scope) -> TensionRebars:
    """Class II: with the live load increased, rebars take the force in the zone in tension."""
    run, states = member.run, member.states
    before: dict[str, Expr] = {edge: states["permanent"].stresses[edge] for edge in GIRDER}
    if member.sections.deck:
        early = states["loaded"].stresses
        worse = early[side.edge].number < before[side.edge].number
        before = {edge: where(worse, early[edge], before[edge]) for edge in GIRDER}
    top, bottom = (
        scope.formula(
            edge,
            f"σ_T,{edge[0]}",
            before[edge]
            + (side.settlement.stresses[edge] if side.settlement else 0)
            + run.edition.entry("rebar_live_factor") * side.live.stresses[edge],
            "N/mm2",
        )
        for edge in GIRDER
    )
    in_tension = ~((bottom if side.sign > 0 else top).number >= 0)
    numbers, how = tension_zone(outline, bottom.number, top.number), say("stress.integrated")
    area = scope.found("tension_area", "A_ct", np.where(in_tension, numbers[0], 0), "mm2", how, (top, bottom))
    force = scope.found("tension_force", "T_c", np.where(in_tension, numbers[1], 0), "kN", how, (top, bottom))
    needed = maximum(force / run.edition.entry("rebar_stress"), run.edition.entry("rebar_least_ratio") * area)
    counts = counting(run.edition, outline, side.edge, top.number, bottom.number)
    counted = [where(counts(rebar.level.number), rebar.area, 0) for rebar in member.sections.rebars]
    rebars = total(counted)
    strands = counted_strands(member, scope, lies_in_zone=counts, force=force, needed=needed)
    provided = scope.formula("tension_rebars", "A_st", rebars + strands.area, "mm2")
    areas = [member.along.array(each) for each in counted]
    return TensionRebars(needed, provided, areas, [top, bottom, area, force, provided], area, strands)
