"""The limits on the stresses of the factored states, in each design situation of the edition."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.checks.common.criteria import Criterion
from checker.checks.editions.edition import Situation, StressCase
from checker.checks.girder.stress.limits import DECK, GIRDER, basis_compression, basis_tension
from checker.checks.girder.stress.tendons import FactoredTendon
from checker.checks.life.factored import Factored
from checker.checks.life.states import Member, Prestressed
from checker.checks.rules.edge_stresses import edge_options, stress_criterion
from checker.checks.section.stresses import State
from checker.sheet.value import Value
from checker.wording import Words, say

# The case of each situation, which is also the state of its criteria.
FACTORED_CASES: dict[Situation, StressCase] = {"permanent": "factored_permanent", "variable": "factored_variable"}
_FIBRES = (*GIRDER, "warm_bottom", "cold_top")


def doubt_of(member: Member) -> Words | None:
    """Why no factored state of this girder can pass."""
    if member.girder.pc_class == "III":
        return say("edition.no_class_iii")
    return say("edition.no_shape") if member.temperature is None and not member.sections.concrete.outline else None


def _greatest(factored: Sequence[Factored], situation: Situation) -> list[State]:
    """The temperature difference is in each of them, and so in no label."""
    return [replace(each.greatest, title=each.state.label) for each in factored if each.situation == situation]


def _least(factored: Sequence[Factored], situation: Situation) -> list[State]:
    return [replace(each.least, title=each.state.label) for each in factored if each.situation == situation]


def _situations(member: Member, factored: Sequence[Factored]) -> Sequence[Situation]:
    """Those of the edition, unless the basis has no combination."""
    return member.run.edition.situations if factored else ()


def factored_criteria(
    member: Prestressed, factored: Sequence[Factored], tendons: Sequence[FactoredTendon]
) -> Iterator[Criterion]:
    """Those of the girder's own concrete and of its tendons."""
    doubt = doubt_of(member)
    for situation in _situations(member, factored):
        case = FACTORED_CASES[situation]
        names = member.run.edition.stress_limits[case]
        options = edge_options(_greatest(factored, situation), _FIBRES, basis_compression(member, names.compression))
        yield stress_criterion(case, "compression", options, doubt=doubt)
        if member.girder.pc_class != "III":
            options = edge_options(_least(factored, situation), _FIBRES, basis_tension(member, names.tension))
            yield stress_criterion(case, "tension", options, doubt=doubt)
        if situation == "permanent":
            yield stress_criterion(case, "tendon", [tendon.option for tendon in tendons], doubt=doubt)


def cast_in_place_criteria(member: Member, factored: Sequence[Factored]) -> Iterator[Criterion]:
    """The deck and the infill are held to the limits of a flanged section of their own strength."""
    run, deck, infill = member.run, member.girder.deck, member.girder.infill
    entries = {
        situation: f"compression_{run.edition.stress_limits[FACTORED_CASES[situation]].compression}_flanged"
        for situation in _situations(member, factored)
    }
    if deck:
        for situation, entry in entries.items():
            if _is_below_table(member, entry, deck.strength):
                run.not_covered("deck_stresses", say("edition.weak_deck", strength=deck.strength.quoted()))
                continue
            limit = run.edition.entry(entry, deck.strength, deck.basis_part)
            options = edge_options(_greatest(factored, situation), DECK, limit)
            yield stress_criterion(FACTORED_CASES[situation], "deck_compression", options, title="factored_deck")
    if infill:
        for situation, entry in entries.items():
            limit = run.edition.entry(entry, infill.strength, ("infill", say("girder.infill")))
            options = edge_options(_greatest(factored, situation), ["infill_top"], limit)
            yield stress_criterion(FACTORED_CASES[situation], "infill_compression", options)


def _is_below_table(member: Member, name: str, strength: Value) -> bool:
    """Whether the entry is a table that starts at a higher strength."""
    entry = member.run.edition.basis.entries.get(name)
    return bool(entry and entry.table and float(strength) < min(heading for heading, _ in entry.table))
