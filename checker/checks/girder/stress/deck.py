"""The stresses of a reinforced-concrete deck."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.member.states import Member
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.limits import DECK, criterion, edge_options
from checker.mechanics.cracked import tension_zone
from checker.sheet.value import Value
from checker.wording import Words, say


class DeckStresses(NamedTuple):
    criterion: Criterion
    tension: list[Value]  # the force to be reinforced, in each state


def deck_stresses(member: Member, cracked: Sequence[Cracked] = (), doubt: Words | None = None) -> DeckStresses | None:
    deck, girder = member.sections.deck, member.girder
    if deck is None:
        return None
    if girder.spec.limits.deck_compression:
        limit = girder.limit("deck_compression", "σ_ca,d")
    else:
        limit = member.run.entry(
            "compression_service_flanged", deck.concrete.data.strength, ("deck", say("girder.deck"))
        )
    states = [state for state in member.states.values() if state.of(*DECK)]
    options = edge_options(states, DECK, limit)
    for state in cracked:
        options += [Option(value, limit, say("stress.cracked"), state.cracks) for value in state.deck_values[:2]]
    tension = []
    for uncracked in states:
        top, bottom = uncracked.of(*DECK)
        force = tension_zone(deck.outline, bottom.number, top.number)[1]
        scope = member.along.scope("stress").child(uncracked.name, uncracked.label)
        symbol = "T" + top.symbol[1:].removesuffix("t")
        tension.append(scope.found("deck_tension", symbol, force, "kN", say("stress.integrated"), (top, bottom)))
    return DeckStresses(criterion("composite", "deck_compression", options, doubt=doubt), tension)
