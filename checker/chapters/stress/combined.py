"""How the actions add up to the states, and the states along the girder."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.chapters.girder.limit_states import has_own_chapters, home_of
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.stress.addition import Addition, addition_tables
from checker.chapters.stress.figures import add_curves, add_diagrams, in_time
from checker.chapters.stress.restraint import Period, periods, write_restraint
from checker.chapters.stress.rulings import Rulings
from checker.chapters.stress.tables import states_along
from checker.chapters.stress.temperature import write_temperature
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.stress.factored import FACTORED_CASES
from checker.checks.life.factored import FactorShare
from checker.checks.section.stresses import State
from checker.sheet.chapter import Chapter
from checker.wording import Words, say

_FACTORED = ("factored", *FACTORED_CASES.values())  # the states of the criteria that have load factors


def write_combined(writer: Writer[Analysis], chapter: Chapter, rulings: Rulings, extra_states: Sequence[State]) -> None:
    """`extra_states` have limits, and are no sum of rows of the table."""
    member, split = writer.member, periods(writer.member)
    states = [state for state in in_time(member) if member.sections.deck or state.name != "loaded"]
    if member.temperature:
        write_temperature(writer, chapter, member.temperature)
    write_restraint(writer, split)
    _rows_worked(writer, chapter, extra_states)
    chapter.heading(say("stress.combined"))
    addition_tables(writer, chapter, rulings, _addition(writer, split, states, extra_states))
    for note in _notes(writer, split):
        chapter.note(note)
    add_diagrams(writer, chapter)
    if has_own_chapters(writer):
        _by_limit_state(writer, chapter, rulings, [*states, *extra_states])
    else:
        states_along(writer, chapter, rulings, say("stress.table"), [*states, *extra_states])
    add_curves(writer, chapter)


def _addition(
    writer: Writer[Analysis], split: Sequence[Period], states: Sequence[State], extra_states: Sequence[State]
) -> Addition:
    member, factored = writer.member, writer.shown.stress.factored
    parts = [part for each in factored for part in (*each.parts, each.state)]
    addition = Addition(known=[*member.increments.values(), *member.states.values(), *parts], periods=split)
    for state in states:
        addition.add_total(state)
    for each in factored:
        addition.add_total(each.state)
        if member.temperature:
            addition.add_extremes(each.state, member.temperature.state, [each.greatest, each.least])
    for state in extra_states:
        addition.row_of(state)
    return addition


def _notes(writer: Writer[Analysis], split: Sequence[Period]) -> Iterator[Words]:
    girder, factored = writer.girder, writer.shown.stress.factored
    if split:
        yield say("stress.note_restraint")
    if factored and writer.member.temperature:
        yield say("edition.only_adverse")
    if factored and girder.beam:
        yield say("edition.preflex_limits")
    if girder.pc_class == "III":
        yield say("stress.note_cracks")
    if girder.strands:
        yield say("stress.note_end_zones")


def _rows_worked(writer: Writer[Analysis], chapter: Chapter, extra_states: Sequence[State]) -> None:
    """Works the rows that no earlier chapter has, each at one edge."""
    parts = (part for each in writer.shown.stress.factored for part in each.parts)
    shares = {part.name: part for part in parts if isinstance(part, FactorShare)}
    permanent = writer.member.states["permanent"]
    rows = [*shares.values(), *(state for state in extra_states if _differs(state, permanent))]
    if rows:
        chapter.heading(writer.worked_at("stress.rows_worked", writer.at))
        stresses = (row.of("bottom", "steel_bottom", "top")[0] for row in rows)
        chapter.work(*(stress for stress in stresses if stress.number[writer.at]), at=writer.at)
        restate(writer, chapter)


def _differs(state: State, other: State) -> bool:
    return not all(np.array_equal(own.number, other.stresses[edge].number) for edge, own in state.stresses.items())


def _by_limit_state(writer: Writer[Analysis], chapter: Chapter, rulings: Rulings, states: Sequence[State]) -> None:
    """The states without limits stay in `chapter`. Each of the others goes to the chapter of its limit state."""
    factored = writer.shown.stress.factored
    unjudged = [state for state in states if state.name == "loaded"]
    if writer.member.temperature:
        unjudged += [each.state for each in factored]
    states_along(writer, chapter, rulings, say("stress.table"), unjudged)

    judged: list[tuple[str, State]] = [
        (FACTORED_CASES[each.situation], state) for each in factored for state in each.extremes
    ]
    judged += [(state.name, state) for state in states if state.name != "loaded"]
    _in_own_chapters(writer, chapter, rulings, judged)


def _in_own_chapters(
    writer: Writer[Analysis], usual: Chapter, rulings: Rulings, judged: Sequence[tuple[str, State]]
) -> None:
    """`judged` has each state after the name that its criteria know it by."""
    homes: dict[str, list[tuple[str, State]]] = {}
    for name, state in judged:
        homes.setdefault(home_of(writer, name, usual).id, []).append((name, state))
    for own in homes.values():
        name, _ = own[0]
        home, caption = home_of(writer, name, usual), say("edition.flexural_stress")
        rows = writer.rows(*writer.shown.stress.on_uncracked) if name in _FACTORED else None
        home.heading(caption)
        states_along(writer, home, rulings, caption, [state for _, state in own], limits=True, rows=rows)
        if writer.girder.strands and name == "factored_permanent":
            home.note(say("stress.note_end_zones"))
