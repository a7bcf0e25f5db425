"""The stress combinations of a partial-factor basis, in which all that is not load counts as prestress."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.checks.actions.forces import PERMANENT, factored
from checker.checks.common.criteria import Criterion
from checker.checks.editions.figures import Factors
from checker.checks.girder.stress.limits import basis_tension
from checker.checks.life.states import Prestressed, Side
from checker.checks.rules.edge_stresses import EdgeLimits, edge_criteria
from checker.checks.section.stresses import State
from checker.wording import say


class Combined(NamedTuple):
    factors: Factors
    side: Side
    state: State


def stress_combinations(member: Prestressed) -> list[Combined]:
    """One for each combination of the basis and each side."""
    numbered = enumerate(member.run.edition.combinations("stress_combinations"), start=1)
    return [
        Combined(factors, side, _combined(member, factors, side, number))
        for number, factors in numbered
        for side in member.sides
    ]


def combination_criteria(member: Prestressed, combined: Sequence[Combined]) -> list[Criterion]:
    if not combined:
        return []
    limits = EdgeLimits(
        compression=member.run.edition.entry("compression_factored", member.girder.concrete.strength),
        tension=basis_tension(member, "factored"),
    )
    return list(edge_criteria(member.sections, [each.state for each in combined], limits, state="factored"))


def _combined(member: Prestressed, factors: Factors, side: Side, number: int) -> State:
    """σ_F = γP (σ_G − Σ σ_D) + Σ γD σ_D + γL σ_L, at the top and the bottom."""
    suffix, prime = ("", "") if side.name == "sagging" else ("_min", "′")
    label = say(f"stress.factored_number{suffix}", number=number)
    scope, stresses = member.along.scope("stress").child(f"factored_{number}{suffix}", label), {}
    for edge in (member.sections.concrete.top, member.sections.concrete.bottom):
        loads = {name: member.increments[name].stresses[edge.name] for name in PERMANENT}
        prestress = member.states["permanent"].stresses[edge.name] - sum(loads.values())
        settling = side.settlement.stresses[edge.name] if side.settlement else 0
        stress = factors.prestress * prestress + factored(factors, loads, side.live.stresses[edge.name], settling)
        stresses[edge.name] = scope.formula(edge.name, f"σ_F{number}{prime},{edge.mark}", stress, "N/mm2")
    return State("factored", stresses)
