"""The requirements on the stresses of a preflex beam. Its limits are the project's own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.stress.cast_in_place import deck_stresses
from checker.checks.girder.stress.corners import is_symmetric
from checker.checks.girder.stress.criteria import StressChecks
from checker.checks.girder.stress.factored import cast_in_place_criteria
from checker.checks.girder.stress.items import with_items
from checker.checks.girder.stress.limits import BEAM, GIRDER
from checker.checks.life.factored import Factored, factored_states
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Preflexed
from checker.checks.rules.edge_stresses import as_tension, edge_options, stress_criterion
from checker.checks.section.stresses import State, edge_stress
from checker.sheet.value import Value
from checker.wording import say


def preflex_checks(member: Preflexed) -> StressChecks:
    later = [state for name, state in member.states.items() if name != "preflexion"]
    factored = factored_states(member)
    criteria = [*_steel_criteria(member, later, factored), *_casing_criteria(member, later)]
    if deck := deck_stresses(member):
        criteria += [deck.criterion, *cast_in_place_criteria(member, factored)]
    return StressChecks(criteria=with_items(criteria), deck=deck, factored=factored)


def _steel_criteria(member: Preflexed, later: Sequence[State], factored: Sequence[Factored]) -> Iterator[Criterion]:
    girder = member.girder
    bent = _steel_options(member, [member.states["preflexion"]], girder.limit("steel_preflexion", "σ_af"), "size")
    yield stress_criterion("preflexion", "steel", bent)
    yield stress_criterion("later", "steel_tension", edge_options(later, BEAM, girder.limit("steel_tension", "σ_ata")))
    compressions = _steel_options(member, later, girder.limit("steel_compression", "σ_aca"), "compression")
    yield stress_criterion("later", "steel_compression", compressions)
    if girder.beam and (yielding := girder.beam.yield_strength):
        states = [*member.states.values(), *(state for each in factored for state in (each.greatest, each.least))]
        yield stress_criterion("always", "steel_yield", _steel_options(member, states, yielding, "size"))


def _steel_options(
    member: Preflexed, states: Sequence[State], limit: Value, measure: Literal["compression", "size"]
) -> list[Option]:
    """The steel's stress is positive in tension. Its compression σ′ is the negative of that, and σ″ is its size."""
    scope, options = member.along.scope("stress"), []
    names = {stress: state.name for state in states for stress in state.of(*BEAM)}
    for option in edge_options(states, BEAM, limit):
        stress = option.demand
        letter, formula = ("σ′", -stress) if measure == "compression" else ("σ″", abs(stress))
        name, symbol = f"{names[stress]}.{option.edge}_{measure}", stress.symbol.replace("σ", letter, 1)
        options.append(
            replace(option, demand=scope.formula(name, symbol, formula, "N/mm2", key=measure), stress=stress)
        )
    return options


def _casing_criteria(member: Preflexed, later: Sequence[State]) -> Iterator[Criterion]:
    """`later` has the states from the release of the preflexion on."""
    girder, (released, *sustained) = member.girder, later
    parts = [part.section for part in (girder.spec, girder.spec.steel_beam) if part]
    doubt = None if all(map(is_symmetric, parts)) else say("stress.preflex_asymmetric")

    options = edge_options([released], GIRDER, girder.limit("casing_compression_transfer", "σ_cat"))
    yield stress_criterion("transfer", "compression", options, title="casing_compression", doubt=doubt)
    options = edge_options(sustained, GIRDER, girder.limit("casing_compression", "σ_ca"))
    yield stress_criterion("sustained", "compression", options, title="casing_compression")
    options = edge_options(
        later, GIRDER, as_tension(member.run.edition, "casing", girder.limit("casing_tension", "σ_ta"))
    )
    yield stress_criterion("later", "tension", options, title="casing_tension", doubt=doubt)
    if hogged := list(_hogged_casing(member)):
        yield stress_criterion("service_min", "casing_compression", hogged)


def _hogged_casing(member: Preflexed) -> Iterator[Option]:
    """A live load that hogs closes the casing's cracks, and so acts on the whole section."""
    sections, limit = member.sections, member.girder.limit("casing_compression", "σ_ca")
    for side in (side for side in member.sides if side.name == "hogging"):
        added = edge_stress(sections.final, sections.concrete.bottom, None, side.live_moment)
        for base, state in side.states.items():
            scope = member.along.scope("stress").child(state.name, state.label)
            before = member.states[base].stresses["bottom"]
            stress = scope.formula("hogged_casing", f"σ_{MARKS[state.name]},b", before + added, "N/mm2")
            yield Option(stress, limit, state.label, applies=~(side.live_moment.number >= 0))
