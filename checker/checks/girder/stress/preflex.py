"""The requirements on the stresses of a preflex beam. Its limits are the project's own."""

from collections.abc import Iterator, Sequence

from checker.checks.common.criteria import Option
from checker.checks.girder.stress.corners import is_symmetric
from checker.checks.girder.stress.criteria import StressChecks
from checker.checks.girder.stress.deck import deck_stresses
from checker.checks.girder.stress.factored import cast_in_place
from checker.checks.girder.stress.limits import BEAM, GIRDER, criterion, edge_options, tension_limit
from checker.checks.life.factored import factored_states
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Preflexed
from checker.checks.section.stresses import State, edge_stress
from checker.sheet.value import Value
from checker.wording import say


def preflex_checks(member: Preflexed) -> StressChecks:
    girder, states, scope = member.girder, member.states, member.along.scope("stress")

    def sizes(chosen: Sequence[State], limit: Value, sign: int) -> list[Option]:
        """The steel's tension, its compression, or with `sign` 0 the size of either."""
        options = []
        for option in edge_options(chosen, BEAM, limit):
            stress = option.demand
            if sign <= 0:
                name = ".".join(stress.id.split(".")[-2:]) + ("_compression" if sign else "_size")
                symbol = ("σ′" if sign else "σ″") + stress.symbol[1:]
                stress = scope.formula(
                    name, symbol, -stress if sign else abs(stress), "N/mm2", key="compression" if sign else "size"
                )
            options.append(Option(stress, limit, option.label))
        return options

    later = [state for name, state in states.items() if name != "preflexion"]
    factored = factored_states(member)
    criteria = [
        criterion("preflexion", "steel", sizes([states["preflexion"]], girder.limit("steel_preflexion", "σ_af"), 0)),
        criterion("later", "steel_tension", sizes(later, girder.limit("steel_tension", "σ_ata"), 1)),
        criterion("later", "steel_compression", sizes(later, girder.limit("steel_compression", "σ_aca"), -1)),
    ]
    if girder.beam and (yielding := girder.beam.yield_strength):
        extremes = [state for each in factored for state in (each.greatest, each.least)]
        criteria.append(criterion("always", "steel_yield", sizes([*states.values(), *extremes], yielding, 0)))
    parts = [part.section for part in (girder.spec, girder.spec.steel_beam) if part]
    doubt = None if all(map(is_symmetric, parts)) else say("stress.preflex_asymmetric")
    at_release = edge_options(later[:1], GIRDER, girder.limit("casing_compression_transfer", "σ_cat"))
    sustained = edge_options(later[1:], GIRDER, girder.limit("casing_compression", "σ_ca"))
    tension = edge_options(later, GIRDER, tension_limit(member, "casing", girder.limit("casing_tension", "σ_ta")))
    criteria += [
        criterion("transfer", "compression", at_release, title="casing_compression", doubt=doubt),
        criterion("sustained", "compression", sustained, title="casing_compression"),
        criterion("later", "tension", tension, title="casing_tension", doubt=doubt),
    ]
    if hogged := list(_hogged_casing(member)):
        criteria.append(criterion("service_min", "casing_compression", hogged))
    deck = deck_stresses(member)
    criteria += [deck.criterion, *cast_in_place(member, factored)] if deck else []
    return StressChecks(criteria, deck, factored)


def _hogged_casing(member: Preflexed) -> Iterator[Option]:
    """A live load that hogs closes the casing's cracks, and so acts on the whole section."""
    sections, limit = member.sections, member.girder.limit("casing_compression", "σ_ca")
    for side in member.sides[1:]:
        added = edge_stress(sections.final, sections.concrete.bottom, None, side.live_moment)
        for base, state in side.states.items():
            scope = member.along.scope("stress").child(state.name, state.label)
            before = member.states[base].stresses["bottom"]
            stress = scope.formula("hogged_casing", f"σ_{MARKS[state.name]},b", before + added, "N/mm2")
            yield Option(stress, limit, state.label, ~(side.live_moment.number >= 0))
