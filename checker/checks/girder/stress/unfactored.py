"""The limits on the concrete of a prestressed girder in its unfactored states, from transfer to service."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.checks.actions.forces import PERMANENT
from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import StressCase
from checker.checks.girder.stress.corners import Corners
from checker.checks.girder.stress.cracked import Cracked, cracked_states
from checker.checks.girder.stress.limits import GIRDER, limits_in, no_tension
from checker.checks.life.states import Prestressed, Side
from checker.checks.rules.edge_stresses import EdgeCriteria, criterion_name, edge_criteria, stress_criterion
from checker.sheet.expr import maximum
from checker.sheet.value import Value
from checker.wording import Words, say

# The states after transfer that have criteria, in the order of these, each with the case whose limits it takes.
_CASES: dict[str, StressCase] = {
    "deck_cast": "construction",
    "service_early": "service",
    "permanent": "permanent",
    "service": "service",
    "service_min": "service",
    "service_min_early": "service",
}
_CHECKED_WITH = {"permanent": ("settled", "settled_min")}  # states that share the criteria of another


@dataclass(frozen=True)
class Cracking:
    """What class III has in place of a limit on the tension in service. It is empty for any other class."""

    sides: list[Side]  # those that may crack
    cracked: list[Cracked]
    partial: dict[str, Value]  # by the edge of each side: the stress under α M_G + β M_Q
    doubt: Words | None = None  # why the cracked section is not to be had


def cracking_of(member: Prestressed) -> Cracking:
    if member.girder.pc_class != "III":
        return Cracking(sides=[], cracked=[], partial={})
    sides, has_shape = member.class_sides, member.sections.concrete.outline is not None
    return Cracking(
        sides=sides,
        cracked=[each for side in sides for each in cracked_states(member, side, keep=True)] if has_shape else [],
        partial={side.edge: partial_load(member, side) for side in sides},
        doubt=None if has_shape else say("girder.needs_shape"),
    )


def partial_load(member: Prestressed, side: Side) -> Value:
    """The stress at the side's edge under α M_G + β M_Q, where class III allows no tension."""
    (alpha, beta), edge = member.girder.class_shares(), side.edge
    loads = sum(member.increments[key].stresses[edge] for key in PERMANENT)
    settling = side.settlement.stresses[edge] if side.settlement else 0
    stress = (
        member.states["permanent"].stresses[edge] + settling - (1 - alpha) * loads + beta * side.live.stresses[edge]
    )
    scope = member.along.scope("stress").child("partial", say("stress.partial"))
    mark = "b" if side.name == "sagging" else "t"
    return scope.formula(edge, f"σ_III,{mark}", stress, "N/mm2")


def transfer_criteria(member: Prestressed, corners: Corners | None) -> Iterator[Criterion]:
    """The limits at the edges and at any corners, and the strength that the greatest compression needs."""
    state, limits = member.states["transfer"], limits_in(member, "transfer")
    doubt, at_corners = (corners.doubt, corners.stresses) if corners else (None, [])
    for criterion, limit in zip(edge_criteria(member.sections, [state], limits, state="transfer"), limits, strict=True):
        more = [Option(stress, limit, say("stress.at_corner"), edge="corner") for stress in at_corners]
        yield replace(criterion, options=[*criterion.options, *more], doubt=doubt)

    compressions = state.of(*GIRDER)
    if corners and corners.greatest:
        compressions.append(corners.greatest)
    strength = member.run.edition.entry("transfer_strength_ratio") * maximum(*compressions)
    needed = member.along.scope("stress").formula("strength_needed", "σ_ci,req", strength, "N/mm2")
    yield stress_criterion("transfer", "strength", [Option(needed, member.girder.strength_at_transfer())], doubt=doubt)


def later_criteria(member: Prestressed, cracking: Cracking) -> Iterator[Criterion]:
    """The limits on compression and on tension in each state after transfer."""
    limits = {case: limits_in(member, case) for case in dict.fromkeys(_CASES.values())}
    may_crack = {state.name: side for side in cracking.sides for state in side.states.values()}
    for name, case in _CASES.items():
        if name not in member.states:
            continue
        states = [member.states[key] for key in (name, *_CHECKED_WITH.get(name, ())) if key in member.states]
        criteria = edge_criteria(member.sections, states, limits[case], state=name)
        if side := may_crack.get(name):
            criteria = _when_cracked(criteria, name, side, cracking, limits[case].compression)
        elif name == "permanent" and cracking.sides:
            criteria = criteria._replace(tension=_under_partial_load(member, criteria.tension, cracking))
        yield from criteria


def _when_cracked(criteria: EdgeCriteria, name: str, side: Side, cracking: Cracking, limit: Value) -> EdgeCriteria:
    """The side's edge has no limit on tension, and wherever it cracks the compression is the cracked section's."""
    compressions = list(criteria.compression.options)
    for each in (each for each in cracking.cracked if each.state.name == name):
        compressions = [replace(option, applies=~each.cracks) for option in compressions]
        compressions.append(Option(each.concrete_stress, limit, say("stress.cracked"), applies=each.cracks))
    title = criterion_name(name, "top_tension" if side.name == "sagging" else "uncracked_tension")
    return EdgeCriteria(
        compression=replace(criteria.compression, options=compressions, doubt=cracking.doubt),
        tension=replace(criteria.tension, name=title, options=_without(criteria.tension.options, [side])),
    )


def _under_partial_load(member: Prestressed, tension: Criterion, cracking: Cracking) -> Criterion:
    """The edges that may crack are held to no tension under α M_G + β M_Q, in place of the limit under M_G."""
    options = _without(tension.options, cracking.sides)
    for side in cracking.sides:
        is_sagging = side.name == "sagging"
        label = say("stress.soffit_partial" if is_sagging else "stress.top_partial")
        stress, applies = cracking.partial[side.edge], is_sagging or side.applies
        options.append(Option(stress, no_tension(member), label, applies=applies, edge=side.edge))
    return replace(tension, options=options)


def _without(options: Sequence[Option], sides: Sequence[Side]) -> list[Option]:
    """The options less what class III has a rule of its own for: the soffit, and the top where the moment hogs."""
    by_edge, kept = {side.edge: side for side in sides}, []
    for option in options:
        if option.edge not in by_edge:
            kept.append(option)
        elif (side := by_edge[option.edge]).name == "hogging":
            kept.append(replace(option, applies=~side.applies))
    return kept
