"""By allowable stresses: the states in service with the temperature difference, which have limits of their own."""

from collections.abc import Sequence

from checker.checks.actions.temperature import Temperature
from checker.checks.girder.stress.further import Further, Origins, origins_of, with_warm_moment
from checker.checks.girder.stress.limits import DECK, GIRDER, basis_tension, compression_limit, criterion, edge_options
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.section.parts import Edge
from checker.checks.section.stresses import State
from checker.sheet.expr import Expr, maximum, minimum
from checker.sheet.value import Value
from checker.wording import say

NAME = "with_temperature"
_STATES = ("permanent", "service", "service_min", "service_early", "service_min_early")


def with_temperature(member: Member, heat: Temperature, cast_in_place: dict[str, Value], origins: Origins) -> Further:
    """`cast_in_place` has the limit without temperature of the "deck" or the "infill", if there is one."""
    bases = [member.states[name] for name in _STATES if name in member.states]
    greatest = [_warmed(member, heat, state, adds_compression=True) for state in bases]
    least = [_warmed(member, heat, state, adds_compression=False) for state in bases]
    limits = {"girder": compression_limit(member, "service"), **cast_in_place}
    raised = {part: _raised(member, part, limit) for part, limit in limits.items()}
    criteria = [
        criterion(NAME, "compression", edge_options(greatest, (*GIRDER, "warm_bottom"), raised["girder"])),
        criterion(NAME, "tension", edge_options(least, (*GIRDER, "cold_top"), basis_tension(member, "temperature"))),
    ]
    if "deck" in raised:
        options = edge_options(greatest, DECK, raised["deck"])
        criteria.append(criterion(NAME, "deck_compression", options, title="factored_deck"))
    if "infill" in raised:
        criteria.append(criterion(NAME, "infill_compression", edge_options(greatest, ["infill_top"], raised["infill"])))
    return Further(NAME, criteria, _origins(member, bases, {"greatest": greatest, "least": least}, origins))


def _raised(member: Member, part: str, limit: Value) -> Value:
    scope = member.run.sheet.scope("stress.limit", "stress")
    formula = member.run.edition.entry("temperature_increase") * limit
    return scope.formula(f"{NAME}_{part}", f"{limit.symbol}T", formula, "N/mm2", key="raised_limit")


def _warmed(member: Member, heat: Temperature, state: State, *, adds_compression: bool) -> State:
    """The temperature difference counts at each edge only if it adds compression, or only if it adds tension."""
    extreme, suffix = (maximum, "max") if adds_compression else (minimum, "min")
    title = say("stress.and_temperature", state=state.label)
    scope = member.along.scope("stress").child(f"{NAME}.{state.name}_{suffix}", title)
    before: dict[Edge, Expr] = {
        edge: state.stresses[edge.name] for edge in member.sections.edges if edge.name in state.stresses
    }
    before |= {edge: state.at_level(member.sections.concrete, edge.level) for edge in heat.inner}
    stresses = {
        edge.name: scope.formula(
            edge.name,
            f"σ_{MARKS[state.name]}T,{edge.mark}",
            stress + extreme(heat.state.stresses[edge.name], 0),
            "N/mm2",
        )
        for edge, stress in before.items()
    }
    return State(state.name, stresses)


def _origins(member: Member, bases: Sequence[State], warmed: dict[str, list[State]], known: Origins) -> Origins:
    found = Origins()
    for extreme, states in warmed.items():
        for base, state in zip(bases, states, strict=True):
            later, name = known[base.stresses["top"]].later, f"{base.name}_{extreme}"
            label = say("stress.and_temperature", state=base.label)
            own = origins_of(member, state, plane=base, later=later, name=name)
            own = with_warm_moment(member, own, adds_compression=extreme == "greatest")
            found |= {stress: origin._replace(label=label) for stress, origin in own.items()}
    return found
