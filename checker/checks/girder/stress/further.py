"""Stresses that are checked beside those of the plane states, each of which is an edge's stress and something more."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from checker.checks.actions.temperature import Temperature
from checker.checks.common.criteria import Criterion, Option
from checker.checks.life.states import Member
from checker.checks.rules.edge_stresses import stress_criterion
from checker.checks.section.parts import Edge
from checker.checks.section.stresses import State
from checker.sheet.expr import Operand, maximum, where
from checker.sheet.value import Value
from checker.sheet.verdict import Relation
from checker.wording import Words, join, say

Kind = Literal["tension", "compression"]
_RELATIONS: dict[Kind, Relation] = {"tension": ">=", "compression": "<="}


class Origin(NamedTuple):
    """The state and the loads that a stress at an edge belongs to."""

    name: str  # of its state, for an id
    label: Words
    edge: Edge
    plane: State  # the girder's stresses under the same loads, which are linear from top to bottom
    later: Operand  # the moment of those of the loads that come after a deck has set
    warm: Operand = 0  # the moment of the temperature difference, where that counts at this edge


Origins = dict[Value, Origin]


@dataclass(frozen=True)
class Further:
    """One subject. Its `name` is the state of its criteria, and names its heading and its method."""

    name: str
    criteria: list[Criterion]
    origins: Origins  # of its stresses
    working: list[Value] = field(default_factory=list)  # all that those may rest on, in the order of the book


def origins_of(member: Member, state: State, *, plane: State, later: Operand, name: str = "") -> Origins:
    """The origin of each of a state's stresses, with any that it has at the underside of the warm layer."""
    inner = member.temperature.inner if member.temperature else []
    return {
        state.stresses[edge.name]: Origin(name or state.name, state.label, edge, plane=plane, later=later)
        for edge in (*member.sections.edges, *inner)
        if edge.name in state.stresses
    }


def with_warm_moment(heat: Temperature, origins: Origins, *, adds_compression: bool) -> Origins:
    """The origins in a state that has the temperature difference only where it adds compression, or only tension."""
    found = Origins()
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
    """One criterion for tension and one for compression, which hold each amended stress to the limit that it had.

    `amend` gives the new stress, or None to pass over the old one.
    """
    further = Further(name, criteria=[], origins=Origins())
    for kind, relation in _RELATIONS.items():
        alike = [each for each in criteria if each.relation == relation]
        options: list[Option] = []
        for option in (option for each in alike for option in each.options):
            origin = origins.get(option.demand)
            if origin and (stress := amend(option.demand, origin, kind)):
                label = join([origin.label, say(f"stress.edge_{origin.edge.name}")])
                options.append(replace(option, demand=stress, label=label, applies=option.applies & applies))
                further.origins[stress] = origin._replace(name=f"{origin.name}_{name}")
        doubt = next((each.doubt for each in alike if each.doubt), None)
        further.criteria.append(stress_criterion(name, kind, options, doubt=doubt))
    further.criteria.extend(_strength_at_transfer(member, further, applies))
    return further


def _strength_at_transfer(member: Member, further: Further, applies: Any) -> list[Criterion]:
    """The strength that the greatest of the amended stresses at transfer needs. Empty if there are none."""
    stresses = [stress for stress, origin in further.origins.items() if origin.plane is member.states["transfer"]]
    if not stresses:
        return []
    formula = member.run.edition.entry("transfer_strength_ratio") * maximum(*stresses)
    scope = member.along.scope("stress").child(further.name, say(f"stress.{further.name}"))
    needed = scope.formula("strength_needed", "σ_ci,req", formula, "N/mm2")
    option = Option(needed, member.girder.strength_at_transfer(), say("stress.transfer"), applies=applies)
    return [stress_criterion(further.name, "strength_needed", [option])]
