"""For each stress at an edge that has a limit: its state, and the loads that are in it."""

from collections.abc import Iterator, Sequence

from checker.checks.editions.figures import Factors
from checker.checks.girder.stress.combinations import Combined
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.further import Origin, Origins, origins_of, with_warm_moment
from checker.checks.girder.stress.unfactored import Cracking
from checker.checks.life.factored import Factored
from checker.checks.life.states import Prestressed, Side
from checker.checks.section.stresses import State
from checker.sheet.expr import Operand
from checker.wording import say


def stress_origins(
    member: Prestressed, *, factored: Sequence[Factored], combined: Sequence[Combined], cracking: Cracking
) -> Origins:
    found = Origins()
    for state, later in _unfactored(member):
        found |= origins_of(member, state, plane=state, later=later)
    for each in factored:
        found |= _of_factored(member, each)
    for number, (factors, side, state) in enumerate(combined, start=1):
        later = _later_moment(member, side, factors, with_live=True)
        found |= origins_of(member, state, plane=state, later=later, name=f"factored_{number}")
    found |= origins_of(member, State("partial", cracking.partial), plane=member.states["permanent"], later=0)
    for cracked in cracking.cracked:
        found[cracked.concrete_stress] = _of_cracked(member, cracked)
    return found


def _of_factored(member: Prestressed, factored: Factored) -> Origins:
    later = _later_moment(member, factored.side, factored.factors, with_live=factored.situation == "variable")
    found = Origins()
    for state in factored.extremes:
        own = origins_of(member, state, plane=factored.state, later=later)
        if member.temperature:
            own = with_warm_moment(member.temperature, own, adds_compression=state is factored.greatest)
        found |= own
    return found


def _of_cracked(member: Prestressed, cracked: Cracked) -> Origin:
    concrete, state = member.sections.concrete, cracked.state
    return Origin(
        name=f"cracked_{state.name}",
        label=say("sheet.title", name=state.label, context=say("stress.cracked")),
        edge=concrete.top if cracked.side.name == "sagging" else concrete.bottom,
        plane=state,
        later=0,
    )


def _unfactored(member: Prestressed) -> Iterator[tuple[State, Operand]]:
    """Each state, with the moment of those of its loads that come after a deck has set."""
    superimposed = member.forces.moment["superimposed"]
    later: dict[str, Operand] = {"transfer": 0, "deck_cast": 0, "loaded": superimposed, "permanent": superimposed}
    for side in member.sides:
        settled = "settled" if side.name == "sagging" else "settled_min"
        later[settled] = _later_moment(member, side, None, with_live=False)
        later |= {state.name: _later_moment(member, side, None, with_live=True) for state in side.states.values()}
    for name, state in member.states.items():
        yield state, later[name]


def _later_moment(member: Prestressed, side: Side, factors: Factors | None, *, with_live: bool) -> Operand:
    """The moment of the loads that come after a deck has set, with any factors."""
    dead, superimposed, live = (factors.dead, factors.superimposed, factors.live) if factors else (1, 1, 1)
    moment = superimposed * member.forces.moment["superimposed"]
    if settled := member.forces.settlement:
        moment = moment + dead * (settled.moment if side.name == "sagging" else settled.moment_min)
    return moment + live * side.live_moment if with_live else moment
