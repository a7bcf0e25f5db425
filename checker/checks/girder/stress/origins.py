"""For each stress at an edge that has a limit: its state, and the loads that are in it."""

from collections.abc import Iterator, Sequence
from itertools import product

from checker.checks.editions.figures import Factors
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.further import Origin, Origins, origins_of, with_warm_moment
from checker.checks.life.factored import Factored
from checker.checks.life.states import Prestressed, Side
from checker.checks.section.stresses import State
from checker.sheet.expr import Operand
from checker.sheet.value import Value
from checker.wording import say


def stress_origins(
    member: Prestressed,
    factored: Sequence[Factored],
    combined: Sequence[State],
    cracked: Sequence[Cracked],
    partial: dict[str, Value],
) -> Origins:
    """`combined` has a state for each stress combination of the basis and each side, in that order."""
    found = Origins()
    for state, later in _unfactored(member):
        found |= origins_of(member, state, plane=state, later=later)
    for each in factored:
        later = _later_moment(member, each.side, each.factors, with_live=each.situation == "variable")
        for state in each.extremes:
            own = origins_of(member, state, plane=each.state, later=later)
            found |= (
                with_warm_moment(member, own, adds_compression=state is each.greatest) if member.temperature else own
            )
    combinations = product(member.run.edition.combinations("stress_combinations"), member.sides)
    for number, (state, (factors, side)) in enumerate(zip(combined, combinations, strict=True), start=1):
        later = _later_moment(member, side, factors, with_live=True)
        found |= origins_of(member, state, plane=state, later=later, name=f"factored_{number}")

    permanent, concrete = member.states["permanent"], member.sections.concrete
    found |= origins_of(member, State("partial", partial), plane=permanent, later=0)
    for section in cracked:
        face = concrete.top if section.side.sign > 0 else concrete.bottom
        label = say("sheet.title", name=section.state.label, context=say("stress.cracked"))
        found[section.concrete_stress] = Origin(f"cracked_{section.state.name}", label, face, section.state, 0)
    return found


def _unfactored(member: Prestressed) -> Iterator[tuple[State, Operand]]:
    """Each state, with the moment of those of its loads that come after a deck has set."""
    superimposed = member.forces.moment["superimposed"]
    later: dict[str, Operand] = {"transfer": 0, "deck_cast": 0, "loaded": superimposed, "permanent": superimposed}
    for side in member.sides:
        later["settled" if side.sign > 0 else "settled_min"] = _later_moment(member, side, None, with_live=False)
        later |= {state.name: _later_moment(member, side, None, with_live=True) for state in side.states.values()}
    for name, state in member.states.items():
        yield state, later[name]


def _later_moment(member: Prestressed, side: Side, factors: Factors | None, *, with_live: bool) -> Operand:
    dead, superimposed, live, _ = factors or (1, 1, 1, 1)
    moment = superimposed * member.forces.moment["superimposed"]
    if settled := member.forces.settlement:
        moment = moment + dead * (settled.moment if side.sign > 0 else settled.moment_min)
    return moment + live * side.live_moment if with_live else moment
