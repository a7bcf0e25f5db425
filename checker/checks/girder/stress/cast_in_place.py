"""The unfactored stresses of the concrete that is cast in place: a reinforced deck, or the infill between girders."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import nan

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.limits import DECK
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.rules.edge_stresses import edge_options, stress_criterion
from checker.checks.section.cross_section import Deck
from checker.checks.section.stresses import State
from checker.mechanics.cracked import tension_zone
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.value import Value
from checker.wording import Words, say

_ROUNDED_UP = 1.005  # the project's own limit may be the basis's, rounded up by this much, without a doubt


@dataclass(frozen=True)
class CastInPlace:
    criterion: Criterion
    limit: Value  # on compression


@dataclass(frozen=True)
class DeckStresses(CastInPlace):
    tension: list[Value]  # the force to be reinforced, in each state


def deck_stresses(member: Member, cracked: Sequence[Cracked] = (), doubt: Words | None = None) -> DeckStresses | None:
    """None without a deck."""
    deck = member.sections.deck
    if deck is None:
        return None
    limit = _deck_limit(member, deck.concrete.data.strength)
    states = [state for state in member.states.values() if state.of(*DECK)]
    options = edge_options(states, DECK, limit)
    for each in cracked:
        if each.deck:
            stresses = each.deck.top, each.deck.bottom
            options += [Option(stress, limit, say("stress.cracked"), applies=each.cracks) for stress in stresses]
    return DeckStresses(
        criterion=stress_criterion("composite", "deck_compression", options, doubt=doubt),
        limit=limit,
        tension=[_tension_force(member, deck, state) for state in states],
    )


def infill_stresses(member: Member, cracked: Sequence[Cracked]) -> CastInPlace | None:
    """None without infill. The cracked section leaves it out, so it cannot pass in a girder that cracks."""
    infill = member.girder.infill
    if infill is None:
        return None
    limit = member.run.edition.entry("compression_service_flanged", infill.strength, ("infill", say("girder.infill")))
    options = edge_options([member.states["service"]], ["infill_top"], limit)
    doubt = say("stress.infill_cracked") if any(each.cracks.any() for each in cracked) else None
    return CastInPlace(stress_criterion("service", "infill_compression", options, doubt=doubt), limit)


def _tension_force(member: Member, deck: Deck, state: State) -> Value:
    """The integral of the deck's tension in one state."""
    top, bottom = state.of(*DECK)
    _, force = tension_zone(deck.outline, bottom.number, top.number)
    scope = member.along.scope("stress").child(state.name, state.label)
    return scope.found("deck_tension", f"T_{MARKS[state.name]},d", force, "kN", say("stress.integrated"), (top, bottom))


def _deck_limit(member: Member, strength: Value) -> Value:
    """The project's own, or that of reinforced concrete. A basis without that rule gives a prestressed member's."""
    run, own = member.run, member.girder.spec.limits.deck_compression
    if own:
        if own > _ROUNDED_UP * (theirs := _deck_limit_of_basis(member, float(strength))):
            reason = say("doubt.looser", key="deck_compression", own=as_typed(own), theirs=with_unit(theirs, "N/mm2"))
            run.sheet.doubt("girder.limits.deck_compression", reason)
        return member.girder.limit("deck_compression", "σ_ca,d")
    if run.edition.has("deck_compression_divisor"):
        limit = strength / run.edition.entry("deck_compression_divisor")
        return run.sheet.scope("stress.limit", "stress").formula("deck", "σ_ca,d", limit, "N/mm2", key="deck_limit")
    run.not_covered("deck_stresses", say("stress.deck_as_prestressed"))
    return run.edition.entry("compression_service_flanged", strength, ("deck", say("girder.deck")))


def _deck_limit_of_basis(member: Member, strength: float) -> float:
    """The same limit as a number, for comparing with the project's own. NaN if the basis has none."""
    entries = member.run.edition.basis.entries
    if divisor := entries.get("deck_compression_divisor"):
        return strength / divisor.at(None)
    return entries["compression_service_flanged"].at(strength) if "compression_service_flanged" in entries else nan
