"""The limits on the stresses of the factored states."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Situation
from checker.checks.girder.stress.limits import DECK, GIRDER, basis_tension, compression_limit, criterion, edge_options
from checker.checks.life.factored import Factored
from checker.checks.life.states import Member, Prestressed
from checker.checks.section.parts import TendonLayer
from checker.sheet.expr import minimum
from checker.sheet.value import Value
from checker.wording import Words, say

SITUATIONS: tuple[Situation, Situation] = ("permanent", "variable")
_FIBRES = (*GIRDER, "warm_bottom", "cold_top")


def doubt_of(member: Member) -> Words | None:
    """Why no factored state of this girder can pass."""
    if member.girder.pc_class == "III":
        return say("edition.no_class_iii")
    return say("edition.no_shape") if member.temperature is None and not member.sections.concrete.outline else None


def _options(own: Sequence[Factored], which: str, edges: Sequence[str], limit: Value) -> list[Option]:
    """The temperature difference is in each of them, and so in no label."""
    return edge_options([replace(getattr(each, which), title=each.state.label) for each in own], edges, limit)


def factored_criteria(member: Prestressed, states: Sequence[Factored]) -> Iterator[Criterion]:
    doubt = doubt_of(member)
    for situation in SITUATIONS if states else ():
        own, name = [each for each in states if each.situation == situation], f"factored_{situation}"
        compressions = _options(own, "greatest", _FIBRES, compression_limit(member, situation))
        yield criterion(name, "compression", compressions, doubt=doubt)
        if member.girder.pc_class != "III":
            yield criterion(
                name, "tension", _options(own, "least", _FIBRES, basis_tension(member, situation)), doubt=doubt
            )
        if situation == "permanent":
            final = [each for each in own if each.base == "permanent"]
            tendons = [_tendon(member, final, index, layer) for index, layer in enumerate(member.sections.tendons)]
            yield criterion(name, "tendon", tendons, doubt=doubt)
    yield from cast_in_place(member, states)


def cast_in_place(member: Member, states: Sequence[Factored]) -> Iterator[Criterion]:
    """The deck and the infill are held to the limits of a flanged section of their own strength."""
    run, girder = member.run, member.girder
    parts = [("deck", DECK, girder.deck.strength)] if girder.deck else []
    for part, edges, strength in [
        *parts,
        *([("infill", ["infill_top"], girder.infill.strength)] if girder.infill else []),
    ]:
        for situation in SITUATIONS if states else ():
            entry = f"compression_{situation}_flanged"
            table = run.source.basis.entries[entry].table if run.edition.has(entry) else ()
            if part == "deck" and table and float(strength) < table[0][0]:
                run.not_covered("deck_stresses", say("edition.weak_deck", strength=strength.quoted()))
                continue
            own = [each for each in states if each.situation == situation]
            options = _options(
                own, "greatest", edges, run.edition.entry(entry, strength, (part, say(f"girder.{part}")))
            )
            title = "infill_compression" if part == "infill" else "factored_deck"
            yield criterion(f"factored_{situation}", f"{part}_compression", options, title=title)


def _tendon(member: Prestressed, states: Sequence[Factored], index: int, tendon: TendonLayer) -> Option:
    """It is bonded, so it follows what the factors and the temperature difference add to the concrete beside it."""
    run, steel, heat, data = member.run, member.steel, member.temperature, tendon.data
    beside = minimum(*(each.state.at_level(member.sections.concrete, tendon.level) for each in states))
    scope = member.prestress.of(tendon).child(
        "factored_permanent", say("stress.factored_permanent"), catalogue="edition"
    )
    warmed = heat.factor * minimum(heat.released(tendon.level), 0) if heat else 0
    concrete = scope.formula("beside", "σ_cGd,i", beside + warmed, "N/mm2")
    ratio = tendon.modulus / member.girder.concrete.modulus
    stress = scope.formula(
        "stress", "σ_pGd,i", steel.present[index] + ratio * (steel.concrete[index] - concrete), "N/mm2"
    )
    limit, spec, strengths = data.service_limit, data.state.spec, data.state.steel
    if spec.steel.material != "cfrp":  # for which the project's own limit in service is the only one
        shares = (
            run.edition.entry("tendon_permanent_tensile") * strengths.tensile_strength,
            run.edition.entry("tendon_permanent_yield") * strengths.yield_strength,
        )
        limit = replace(data.state.scope, catalogue="edition").formula(
            "permanent_limit", "σ_pGa", minimum(*shares), "N/mm2"
        )
    return Option(stress, limit, tendon.label, tendon.present)
