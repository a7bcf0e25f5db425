"""The requirements on the stresses of a post-tensioned girder."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.checks.actions.forces import PERMANENT, factored
from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.stress.corners import Corners, corners_after_transfer, corners_at_transfer
from checker.checks.girder.stress.cracked import Cracked, cracked_states
from checker.checks.girder.stress.deck import DeckStresses, deck_stresses
from checker.checks.girder.stress.effective_width import on_effective_section
from checker.checks.girder.stress.end_zones import end_zone_criteria
from checker.checks.girder.stress.factored import factored_criteria
from checker.checks.girder.stress.further import Further, Origins
from checker.checks.girder.stress.limits import (
    GIRDER,
    basis_tension,
    compression_limit,
    criterion,
    edge_options,
    increase_limit,
    no_tension,
)
from checker.checks.girder.stress.origins import stress_origins
from checker.checks.girder.stress.with_temperature import with_temperature
from checker.checks.life.factored import Factored, factored_states
from checker.checks.life.prestress import shortening
from checker.checks.life.states import Prestressed, Side
from checker.checks.model.effective import EffectiveSection
from checker.checks.section.stresses import State
from checker.sheet.expr import Operand, maximum, where
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True)
class StressChecks:
    criteria: list[Criterion]
    deck: DeckStresses | None
    factored: list[Factored]  # of a limit-state edition

    @property
    def on_uncracked(self) -> list[Criterion]:
        return [each for each in self.criteria if each.kind != "steel_increase"]

    @property
    def on_cracked(self) -> list[Criterion]:
        return [each for each in self.criteria if each.kind == "steel_increase"]


@dataclass(frozen=True)
class PrestressedChecks(StressChecks):
    cracked: list[Cracked]  # of class III
    partial: dict[str, Value]  # of class III, by edge: the stress under α MG + β MQ
    extra_states: list[State]
    tendon_stresses: list[Value]  # the greatest in service, of each tendon
    corners: Corners | None
    further: list[Further]
    effective: EffectiveSection | None  # where a part of a flange does not act
    origins: Origins


def prestressed_checks(member: Prestressed, effective: EffectiveSection | None) -> PrestressedChecks:
    outline, is_iii = member.sections.concrete.outline, member.girder.pc_class == "III"
    sides = member.class_sides if is_iii else []
    cracked = [state for side in sides if outline for state in cracked_states(member, outline, side, keep=True)]
    partial = {side.edge: partial_load(member, side) for side in sides}
    doubt = say("girder.needs_shape") if is_iii and outline is None else None
    corners, tendons, combined = corners_at_transfer(member), tendon_options(member, cracked), _factored(member)
    criteria = [*_at_transfer(member, corners), *_later(member, cracked, partial, doubt)]
    for side in sides if cracked else ():
        own, limit = [state for state in cracked if state.side is side], increase_limit(member)
        options = [Option(c.steel_increase, limit, c.state.label if len(own) > 1 else None, c.cracks) for c in own]
        key, name = ("cracked", "check") if side.sign > 0 else ("cracked.hogging", "check_hogging")
        criteria.append(
            Criterion(
                f"{key}.steel_increase",
                say(f"cracked.{name}"),
                "<=",
                options,
                items=("cracking",),
                state="service",
                kind="steel_increase",
            )
        )
    criteria.append(criterion("service", "tendon", tendons, doubt=doubt))
    if combined:
        compression = member.run.edition.entry("compression_factored", member.girder.concrete.strength)
        criteria.append(criterion("factored", "compression", edge_options(combined, GIRDER, compression)))
        criteria.append(
            criterion("factored", "tension", edge_options(combined, GIRDER, basis_tension(member, "factored")))
        )
    cast_in_place: dict[str, Value] = {}
    if deck := deck_stresses(member, cracked, doubt):
        criteria.append(deck.criterion)
        cast_in_place["deck"] = deck.limit
    if infill := member.girder.infill:
        limit = member.run.edition.entry(
            "compression_service_flanged", infill.strength, ("infill", say("girder.infill"))
        )
        options = edge_options([member.states["service"]], ["infill_top"], limit)
        cast_in_place["infill"] = limit
        unsure = say("stress.infill_cracked") if any(state.cracks.any() for state in cracked) else None
        criteria.append(criterion("service", "infill_compression", options, doubt=unsure))
    extra = [*([State("partial", partial)] if partial else []), *combined]
    states, stresses = factored_states(member), [option.demand for option in tendons]
    criteria += factored_criteria(member, states)
    origins = stress_origins(member, states, combined, cracked, partial)
    further = _further(member, criteria, origins, cast_in_place, effective, corners)
    criteria += [each for subject in further for each in subject.criteria]
    criteria += end_zone_criteria(member, criteria)
    return PrestressedChecks(
        criteria, deck, states, cracked, partial, extra, stresses, corners, further, effective, origins
    )


def _further(
    member: Prestressed,
    criteria: Sequence[Criterion],
    origins: Origins,
    cast_in_place: dict[str, Value],
    effective: EffectiveSection | None,
    corners: Corners | None,
) -> list[Further]:
    """Each subject starts from the stresses of those before it, so the last has them all together."""
    further = []
    if member.temperature and member.run.edition.temperature_raises_limits:
        further.append(with_temperature(member, member.temperature, cast_in_place, origins))
        criteria, origins = [*criteria, *further[-1].criteria], origins | further[-1].origins
    if effective:
        further.append(on_effective_section(member, effective, criteria, origins))
        criteria, origins = [*criteria, *further[-1].criteria], origins | further[-1].origins
    if corners and corners.sideways:
        further.append(corners_after_transfer(member, corners.sideways, criteria, origins))
    return further


def _at_transfer(member: Prestressed, corners: Corners | None) -> Iterator[Criterion]:
    state, doubt = member.states["transfer"], corners.doubt if corners else None
    extremes = corners.stresses if corners else []
    for kind, limit in (
        ("compression", compression_limit(member, "transfer")),
        ("tension", basis_tension(member, "transfer")),
    ):
        options = [
            *edge_options([state], GIRDER, limit),
            *(Option(s, limit, say("stress.at_corner"), edge="corner") for s in extremes),
        ]
        yield criterion("transfer", kind, options, doubt=doubt)
    greatest = member.run.edition.entry("transfer_strength_ratio") * maximum(*state.of(*GIRDER), *extremes[:1])
    needed = member.along.scope("stress").formula("strength_needed", "σ_ci,req", greatest, "N/mm2")
    yield criterion("transfer", "strength", [Option(needed, member.girder.strength_at_transfer())], doubt=doubt)


def _later(
    member: Prestressed, cracked: Sequence[Cracked], partial: dict[str, Value], doubt: Words | None
) -> Iterator[Criterion]:
    compression, permanent = compression_limit(member, "service"), basis_tension(member, "permanent")
    in_service = no_tension(member) if member.girder.pc_class == "I" else basis_tension(member, "service")
    may_crack = {state.name: side for side in member.sides if side.edge in partial for state in side.states.values()}
    # A limit-state edition holds the factored state to that limit. Its unfactored one is fatigue with no live load.
    as_in_service = ("service", "permanent") if member.run.edition.tension_when_permanent == "service" else ("service",)
    for name in ("deck_cast", "service_early", "permanent", "service", "service_min", "service_min_early"):
        if name not in member.states:
            continue
        alike = ("permanent", "settled", "settled_min") if name == "permanent" else (name,)
        states, title = [member.states[key] for key in alike if key in member.states], "tension"
        compressions = edge_options(states, GIRDER, compression)
        tensions = edge_options(states, GIRDER, in_service if name.startswith(as_in_service) else permanent)
        if side := may_crack.get(name):
            tensions = _without(tensions, [side])
            title = "top_tension" if side.sign > 0 else "uncracked_tension"
            for state in (state for state in cracked if state.state.name == name):
                compressions = [replace(option, applies=~state.cracks) for option in compressions]
                compressions.append(Option(state.concrete_stress, compression, say("stress.cracked"), state.cracks))
        elif partial and name == "permanent":
            tensions = _without(tensions, member.class_sides)
            for side in member.class_sides:
                label = say("stress.soffit_partial" if side.sign > 0 else "stress.top_partial")
                tensions.append(
                    Option(partial[side.edge], no_tension(member), label, side.sign > 0 or side.applies, side.edge)
                )
        yield criterion(name, "compression", compressions, doubt=doubt if name in may_crack else None)
        yield criterion(name, "tension", tensions, title=title)


def _without(options: Sequence[Option], sides: Sequence[Side]) -> list[Option]:
    """Less what class III has a rule of its own for: the soffit, and the top where the moment is hogging."""
    kept = []
    for option in options:
        side = next((side for side in sides if option.demand.id.endswith(f".{side.edge}")), None)
        if side is None:
            kept.append(option)
        elif side.sign < 0:
            kept.append(replace(option, applies=~side.applies))
    return kept


def partial_load(member: Prestressed, side: Side) -> Value:
    """The stress at the side's edge under α M_G + β M_Q, where class III allows no tension."""
    (alpha, beta), edge = member.girder.class_shares(), side.edge
    loads = sum(member.increments[key].stresses[edge] for key in PERMANENT)
    settling = side.settlement.stresses[edge] if side.settlement else 0
    stress = (
        member.states["permanent"].stresses[edge] + settling - (1 - alpha) * loads + beta * side.live.stresses[edge]
    )
    scope = member.along.scope("stress").child("partial", say("stress.partial"))
    return scope.formula(edge, f"σ_III,{edge[0]}", stress, "N/mm2")


def tendon_options(member: Prestressed, cracked: Sequence[Cracked], base: str = "permanent") -> list[Option]:
    """Each tendon's stress with or without live load, and its limit: after all losses, or in a new composite girder."""
    name, symbol = ("service_early", "σ_pE,i") if base == "loaded" else ("service", "σ_pQ,i")
    options = []
    for index, (tendon, present) in enumerate(
        zip(member.sections.tendons, member.steel_in(base).present, strict=False)
    ):
        stresses: list[Operand] = [present]  # sagging relieves a tendon above the centroid
        for side in member.sides:
            stress = present - tendon.modulus * shortening(side.added, tendon.level)
            for state in (state for state in cracked if state.state is side.states[base]):
                stress = where(state.cracks, state.layers[index].stress, stress)
            stresses.append(stress)
        value = member.prestress.of(tendon).formula(name, symbol, maximum(*stresses), "N/mm2")
        options.append(Option(value, tendon.data.service_limit, tendon.label, tendon.present))
    return options


def _factored(member: Prestressed) -> list[State]:
    """The stress combinations of a partial-factor basis. All that is not load counts as prestress."""
    states = []
    for number, factors in enumerate(member.run.edition.combinations("stress_combinations"), start=1):
        for side in member.sides:
            suffix, prime = ("", "") if side.sign > 0 else ("_min", "′")
            label = say(f"stress.factored_number{suffix}", number=number)
            scope, stresses = member.along.scope("stress").child(f"factored_{number}{suffix}", label), {}
            for edge in GIRDER:
                loads = {name: member.increments[name].stresses[edge] for name in PERMANENT}
                prestress = member.states["permanent"].stresses[edge] - sum(loads.values())
                settling = side.settlement.stresses[edge] if side.settlement else 0
                stress = factors.prestress * prestress + factored(factors, loads, side.live.stresses[edge], settling)
                stresses[edge] = scope.formula(edge, f"σ_F{number}{prime},{edge[0]}", stress, "N/mm2")
            states.append(State("factored", stresses))
    return states
