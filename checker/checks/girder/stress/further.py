"""Stresses that are checked beside those of the plane states, each of which is an edge's stress and something more."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.member.increments import State
from checker.checks.girder.member.parts import Edge
from checker.checks.girder.member.states import Member
from checker.checks.girder.stress.limits import criterion
from checker.sheet.expr import Operand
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


Origins = dict[Value, Origin]


@dataclass(frozen=True)
class Further:
    """One subject. Its `name` is the second part of its criteria's ids, and names its heading and method."""

    name: str
    criteria: list[Criterion]
    working: list[Value] = field(default_factory=list)  # all that its stresses may rest on, in the order of the book
    origins: Origins = field(default_factory=dict)  # of its stresses


def origins_of(member: Member, state: State, *, plane: State, later: Operand, name: str = "") -> Origins:
    edges = (edge for edge in member.sections.edges if edge.name in state.stresses)
    return {state.stresses[edge.name]: Origin(name or state.name, state.label, edge, plane, later) for edge in edges}


def amended(
    name: str,
    criteria: Sequence[Criterion],
    origins: Mapping[Value, Origin],
    amend: Callable[[Value, Origin, Kind], Value | None],
    where: Any = True,
) -> Iterator[Criterion]:
    """One criterion for tension and one for compression, which hold each amended stress to the limit that it had."""
    for kind in KINDS:
        alike = [each for each in criteria if (each.relation == ">=") == (kind == "tension")]
        options: list[Option] = []
        for option in (option for each in alike for option in each.options if option.demand in origins):
            origin = origins[option.demand]
            if stress := amend(option.demand, origin, kind):
                label = join([origin.label, say(f"stress.edge_{origin.edge.name}")])
                options.append(replace(option, demand=stress, label=label, applies=option.applies & where))
        yield criterion(name, kind, options, doubt=next((each.doubt for each in alike if each.doubt), None))
