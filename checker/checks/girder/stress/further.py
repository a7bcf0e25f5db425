"""Stresses that are checked beside those of the plane states, each of which is an edge's stress and something more."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.stress.limits import criterion
from checker.checks.life.states import Member
from checker.checks.section.parts import Edge
from checker.checks.section.stresses import State
from checker.sheet.expr import Operand, maximum, where
from checker.sheet.value import Value
from checker.wording import Words, join, say

Kind = Literal["tension", "compression"]
KINDS: tuple[Kind, Kind] = ("tension", "compression")


class Origin(NamedTuple):
    """What the stress at an edge is of."""

    name: str  # of its state, for an id
    label: Words
    edge: Edge
    plane: State  # the girder's stresses under the same loads, which are linear from top to bottom
    later: Operand  # the moment of those of the loads that come after a deck has set
    warm: Operand = 0  # the moment of the temperature difference, where that counts at this edge


Origins = dict[Value, Origin]


@dataclass(frozen=True)
class Further:
    """One subject. Its `name` is the second part of its criteria's ids, and names its heading and method."""

    name: str
    criteria: list[Criterion]
    origins: Origins  # of its stresses
    working: list[Value] = field(default_factory=list)  # all that those may rest on, in the order of the book


def origins_of(member: Member, state: State, *, plane: State, later: Operand, name: str = "") -> Origins:
    """With those at the underside of the warm layer, if the state has them."""
    inner = member.temperature.inner if member.temperature else []
    edges = (edge for edge in (*member.sections.edges, *inner) if edge.name in state.stresses)
    return {state.stresses[edge.name]: Origin(name or state.name, state.label, edge, plane, later) for edge in edges}


def with_warm_moment(member: Member, origins: Origins, *, adds_compression: bool) -> Origins:
    """For a state that has the temperature difference only where it adds compression, or only where it adds tension."""
    heat, found = member.temperature, Origins()
    assert heat
    for stress, origin in origins.items():
        own = heat.state.stresses[origin.edge.name].number
        counts = own > 0 if adds_compression else own < 0
        found[stress] = origin._replace(warm=where(counts, heat.factor * heat.bending, 0))
    return found


def amended(
    member: Member,
    name: str,
    criteria: Sequence[Criterion],
    origins: Mapping[Value, Origin],
    amend: Callable[[Value, Origin, Kind], Value | None],
    applies: Any = True,
) -> Further:
    """One criterion for tension and one for compression, which hold each amended stress to the limit that it had."""
    further = Further(name, [], Origins())
    for kind in KINDS:
        alike = [each for each in criteria if (each.relation == ">=") == (kind == "tension")]
        options: list[Option] = []
        for option in (option for each in alike for option in each.options if option.demand in origins):
            origin = origins[option.demand]
            if stress := amend(option.demand, origin, kind):
                label = join([origin.label, say(f"stress.edge_{origin.edge.name}")])
                options.append(replace(option, demand=stress, label=label, applies=option.applies & applies))
                further.origins[stress] = origin._replace(name=f"{origin.name}_{name}")
        doubt = next((each.doubt for each in alike if each.doubt), None)
        further.criteria.append(criterion(name, kind, options, doubt=doubt))
    at_transfer = [stress for stress, origin in further.origins.items() if origin.plane is member.states["transfer"]]
    if at_transfer:
        further.criteria.append(_strength_at_transfer(member, name, at_transfer, applies))
    return further


def _strength_at_transfer(member: Member, name: str, stresses: Sequence[Value], applies: Any) -> Criterion:
    formula = member.run.edition.entry("transfer_strength_ratio") * maximum(*stresses)
    scope = member.along.scope("stress").child(name, say(f"stress.{name}"))
    needed = scope.formula("strength_needed", "σ_ci,req", formula, "N/mm2")
    option = Option(needed, member.girder.strength_at_transfer(), say("stress.transfer"), applies)
    return criterion(name, "strength_needed", [option])
