"""The chapter of combined stresses and their checks."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.limit_states import has_own_chapters, home_of, write_temperature
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.stress.cracked import write_cracked
from checker.chapters.stress.figures import add_curves, add_diagrams, in_time
from checker.chapters.stress.further import write_further
from checker.chapters.stress.restraint import Period, periods
from checker.chapters.stress.rulings import Rulings
from checker.chapters.stress.tables import Addition, addition_tables, states_along
from checker.chapters.stress.tendons import write_factored, write_in_service
from checker.checks.girder.analysis import Analysis, PreflexAnalysis, PrestressedAnalysis
from checker.checks.section.stresses import State
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.value import distinct
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, Words, join, say

# The checks whose demand stands in no table.
_DERIVED = ("strength", "steel", "steel_compression", "steel_yield", "casing_compression")


def write(writer: Writer[PrestressedAnalysis]) -> None:
    checks, pc_class = writer.shown.stress, writer.girder.pc_class
    method = [say("edition.method_states" if checks.factored else "stress.method"), say(f"stress.rule_{pc_class}")]
    if pc_class == "III" and writer.shown.member.two_sided:
        method.append(say("stress.rule_III_hogging"))
    if any(state.name == "factored" for state in checks.extra_states):
        method.append(say("stress.method_factored"))
    chapter, rulings = _opened(writer, method), Rulings(writer, "stress")
    _combined(writer, chapter, rulings, checks.extra_states)
    if checks.corners and checks.corners.stresses:
        at, home = writer.study.governing["stress.transfer.tension"], home_of(writer, "transfer", chapter)
        home.heading(writer.worked_at("stress.corners_heading", at))
        home.text(say("stress.method_corners"))
        home.work(*checks.corners.working, at=at)
        restate(writer, home)
        corners = State("transfer", {value.id: value for value in checks.corners.stresses})
        states_along(writer, home, rulings, say("stress.corners_heading"), [corners], limits=True)
    for further in checks.further:
        write_further(writer, chapter, further)
    if pc_class == "III":
        write_cracked(writer, home_of(writer, "service", chapter))
    write_in_service(writer, home_of(writer, "service", chapter), rulings)
    if checks.factored:
        write_factored(writer, home_of(writer, "factored_permanent", chapter), rulings)
    _verdicts(writer, chapter)


def write_preflexed(writer: Writer[PreflexAnalysis]) -> None:
    hogs = "stress.service_min.casing_compression" in writer.study.governing
    member = writer.shown.member
    chapter = _opened(writer, [say("stress.method_preflex"), *[say("stress.method_hogged_casing")] * hogs])
    _combined(writer, chapter, Rulings(writer, "stress"), [])
    handed = member.handed[-2].number
    at = writer.at if handed[writer.at] or not handed.any() else int(handed.argmin())
    chapter.heading(writer.worked_at("stress.cracking_heading", at))
    chapter.text(say("stress.method_cracking"))
    increments = member.some("cracking_loaded", "cracking_permanent")
    if any(value.number.any() for value in member.handed):
        chapter.work(*member.handed, *(stress for each in increments for stress in each.of("steel_bottom")), at=at)
        restate(writer, chapter)
        writer.states(chapter, say("stress.cracking_heading"), increments)
    else:
        chapter.text(say("stress.nothing_handed"))
    _verdicts(writer, chapter)


def _opened(writer: Writer[Analysis], method: Sequence[Words]) -> Chapter:
    chapter = writer.book.chapter("stress", say("edition.states" if has_own_chapters(writer) else "stress.title"))
    chapter.text(join(method, SENTENCES))
    if writer.girder.deck:
        chapter.text(say("stress.method_deck"))
    return chapter


def _combined(writer: Writer[Analysis], chapter: Chapter, rulings: Rulings, extra_states: Sequence[State]) -> None:
    member, factored = writer.member, writer.shown.stress.factored
    states, split = (
        [state for state in in_time(member) if member.sections.deck or state.name != "loaded"],
        periods(member),
    )
    parts = [part for each in factored for part in (*each.parts, each.state)]
    addition = Addition([*member.increments.values(), *member.states.values(), *parts], split)
    for state in states:
        addition.total(state)
    for each in factored:
        addition.total(each.state)
        if heat := member.temperature:
            made_of = f"({addition.action(each.state) + 1})+({addition.action(heat.state) + 1})*"
            addition.notes |= {addition.action(state): made_of for state in (each.greatest, each.least)}
    for state in extra_states:
        addition.action(state)
    if member.temperature:
        write_temperature(writer, chapter, member.temperature)
        restate(writer, chapter)
    added = {part.name: part for each in factored for part in each.parts if part.name.startswith("by_")}
    plain = member.states["permanent"].stresses
    derived = [
        s for s in extra_states if not all(np.array_equal(v.number, plain[e].number) for e, v in s.stresses.items())
    ]
    _rows_worked(writer, chapter, split, [*added.values(), *derived])
    chapter.heading(say("stress.combined"))
    addition_tables(writer, chapter, rulings, addition)
    notes = [say("stress.note_restraint")] * bool(split)
    notes += [say("edition.only_adverse")] * bool(member.temperature and factored)
    notes += [say("edition.preflex_limits")] * bool(factored and writer.girder.beam)
    notes += [say("stress.note_cracks")] * (writer.girder.pc_class == "III")
    notes += [say("stress.note_end_zones")] * bool(writer.girder.strands)
    for note in notes:
        chapter.note(note)
    add_diagrams(writer, chapter)
    if has_own_chapters(writer):
        _by_limit_state(writer, chapter, rulings, [*states, *extra_states])
    else:
        states_along(writer, chapter, rulings, say("stress.table"), [*states, *extra_states])
    add_curves(writer, chapter)
    _deck_tension(writer, chapter)


def _rows_worked(writer: Writer[Analysis], chapter: Chapter, split: Sequence[Period], rows: Sequence[State]) -> None:
    """Those that no earlier chapter has worked, at one edge."""
    if split:
        annex = writer.book.annex("papers")  # it only divides what creep and shrinkage do, so no verdict needs it
        annex.heading(writer.worked_at("stress.rebar_restraint", writer.at))
        annex.text(say("stress.method_restraint"))
        annex.work(*(value for period in split for value in period.working), at=writer.at)
        restate(writer, annex)
    if rows:
        chapter.heading(writer.worked_at("stress.rows_worked", writer.at))
        stresses = (row.of("bottom", "steel_bottom", "top")[0] for row in rows)
        chapter.work(*(stress for stress in stresses if stress.number[writer.at]), at=writer.at)
        restate(writer, chapter)


def _by_limit_state(writer: Writer[Analysis], chapter: Chapter, rulings: Rulings, states: Sequence[State]) -> None:
    factored, heat = writer.shown.stress.factored, writer.member.temperature
    unjudged = [*(state for state in states if state.name == "loaded"), *(each.state for each in factored if heat)]
    states_along(writer, chapter, rulings, say("stress.table"), unjudged)
    judged = [(f"factored_{each.situation}", state) for each in factored for state in each.extremes]
    judged += [(state.name, state) for state in states if state.name != "loaded"]
    homes: dict[str, tuple[Chapter, list[State]]] = {}
    for name, state in judged:
        home = home_of(writer, name, chapter)
        homes.setdefault(home.id, (home, []))[1].append(state)
    for home, own in homes.values():
        home.heading(say("edition.flexural_stress"))
        states_along(writer, home, rulings, say("edition.flexural_stress"), own, limits=True)
        if writer.girder.strands and home.id == "premise":
            home.note(say("stress.note_end_zones"))


def _deck_tension(writer: Writer[Analysis], chapter: Chapter) -> None:
    if (deck := writer.shown.stress.deck) and writer.grid.stress.deck:
        forces = np.array([value.number for value in writer.grid.stress.deck.tension]).max(axis=0)
        where = f"{writer.grid.frame.along.x[np.argmax(forces)] / 1e3:.3f}"
        chapter.text(
            say("stress.deck_tension_text", force=with_unit(forces.max(), "kN"), x=where)
            if forces.max()
            else say("stress.no_deck_tension")
        )
        if groups := [(value.context[0], [value]) for value in deck.tension if value.number.any()]:
            rows = writer.rows("", where=sum(value.number for value in deck.tension) != 0)
            chapter.table_along(say("stress.deck_tension_table"), writer.places, groups, rows)


def _verdicts(writer: Writer[Analysis], chapter: Chapter) -> None:
    homes: dict[str, tuple[Chapter, list[Check]]] = {}
    for criterion, check in writer.results.stress.verdicts:
        assert criterion.state
        home = home_of(writer, criterion.state, chapter)
        homes.setdefault(home.id, (home, []))[1].append(check)
    for home, checks in homes.values():
        derived = [
            c.demand
            for c in checks
            if c.id.endswith(_DERIVED)
            or (c.id.startswith("stress.factored_") and writer.member.temperature and not c.id.endswith("tendon"))
        ]
        derived += [check.limit for check in checks if check.id.endswith("deck_compression") and check.limit.formula]
        home.heading(say("stress.verdicts"))
        lines = distinct(value for value in derived if value.known)
        if has_own_chapters(writer) and len(places := {v.place.label for v in lines if v.place}) == 1:
            home.text(say("stress.worked_at", place=places.pop()))
        home.work(*lines)
        for check in checks:
            home.check(check)
        restate(writer, home)
