"""The unfactored states in service with the temperature difference, in an edition that then raises its limits."""

from checker.checks.actions.temperature import Temperature
from checker.checks.girder.stress.further import Further, Origins, origins_of, with_warm_moment
from checker.checks.girder.stress.limits import DECK, GIRDER, basis_compression, basis_tension
from checker.checks.life.factored import Titled
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.rules.edge_stresses import edge_options, stress_criterion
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
    limits = {"girder": basis_compression(member, "service"), **cast_in_place}
    raised = {part: _raised(member, part, limit) for part, limit in limits.items()}
    compressions = edge_options(greatest, (*GIRDER, "warm_bottom"), raised["girder"])
    tensions = edge_options(least, (*GIRDER, "cold_top"), basis_tension(member, "temperature"))
    criteria = [stress_criterion(NAME, "compression", compressions), stress_criterion(NAME, "tension", tensions)]
    if "deck" in raised:
        options = edge_options(greatest, DECK, raised["deck"])
        criteria.append(stress_criterion(NAME, "deck_compression", options, title="factored_deck"))
    if "infill" in raised:
        options = edge_options(greatest, ["infill_top"], raised["infill"])
        criteria.append(stress_criterion(NAME, "infill_compression", options))

    found = Origins()
    for extreme, states in (("greatest", greatest), ("least", least)):
        for base, state in zip(bases, states, strict=True):
            later = origins[base.stresses["top"]].later
            titled = Titled(state.name, state.stresses, say("stress.and_temperature", state=base.label))
            own = origins_of(member, titled, plane=base, later=later, name=f"{base.name}_{extreme}")
            found |= with_warm_moment(heat, own, adds_compression=states is greatest)
    return Further(NAME, criteria, found)


def _raised(member: Member, part: str, limit: Value) -> Value:
    """A limit on compression, times the basis's increase for temperature."""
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
