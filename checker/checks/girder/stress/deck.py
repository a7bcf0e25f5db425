"""The stresses of a reinforced-concrete deck."""

from collections.abc import Sequence
from math import nan
from typing import NamedTuple

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.limits import DECK, criterion, edge_options
from checker.checks.life.states import Member
from checker.mechanics.cracked import tension_zone
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.value import Value
from checker.wording import Words, say

_ROUNDED_UP = 1.005


class DeckStresses(NamedTuple):
    criterion: Criterion
    limit: Value
    tension: list[Value]  # the force to be reinforced, in each state


def _limit(member: Member, strength: Value) -> Value:
    """The project's own, or that of reinforced concrete. A basis without that rule gives a prestressed member's."""
    run, own = member.run, member.girder.spec.limits.deck_compression
    if own:
        if own > _ROUNDED_UP * (theirs := _by_basis(member, float(strength))):
            reason = say("doubt.looser", key="deck_compression", own=as_typed(own), theirs=with_unit(theirs, "N/mm2"))
            run.sheet.doubt("girder.limits.deck_compression", reason)
        return member.girder.limit("deck_compression", "σ_ca,d")
    if run.edition.has("deck_compression_divisor"):
        scope = run.sheet.scope("stress.limit", "stress")
        return scope.formula(
            "deck", "σ_ca,d", strength / run.edition.entry("deck_compression_divisor"), "N/mm2", key="deck_limit"
        )
    run.not_covered("deck_stresses", say("stress.deck_as_prestressed"))
    return run.edition.entry("compression_service_flanged", strength, ("deck", say("girder.deck")))


def _by_basis(member: Member, strength: float) -> float:
    """The same limit as a number, for comparing with the project's own. NaN if the basis has none."""
    entries = member.run.source.basis.entries
    if divisor := entries.get("deck_compression_divisor"):
        return strength / divisor.at(None)
    return entries["compression_service_flanged"].at(strength) if "compression_service_flanged" in entries else nan


def deck_stresses(member: Member, cracked: Sequence[Cracked] = (), doubt: Words | None = None) -> DeckStresses | None:
    deck = member.sections.deck
    if deck is None:
        return None
    limit = _limit(member, deck.concrete.data.strength)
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
    return DeckStresses(criterion("composite", "deck_compression", options, doubt=doubt), limit, tension)
