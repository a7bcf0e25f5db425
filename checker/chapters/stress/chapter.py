"""The chapter of combined stresses and their checks."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.limit_states import has_own_chapters, home_of
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.stress.combined import write_combined
from checker.chapters.stress.cracked import write_cracked
from checker.chapters.stress.further import write_further
from checker.chapters.stress.rulings import Rulings
from checker.chapters.stress.tables import states_along
from checker.chapters.stress.tendons import write_factored, write_in_service
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import Analysis, PreflexAnalysis, PrestressedAnalysis
from checker.checks.girder.stress.corners import Corners
from checker.checks.girder.stress.factored import FACTORED_CASES
from checker.checks.section.stresses import State
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.value import Value, distinct
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, Words, join, say

# The kinds of criterion whose demand stands in no table, and so is worked beside its verdict.
_UNTABLED = ("strength", "steel", "steel_compression", "steel_yield", "casing_compression")


def write(writer: Writer[PrestressedAnalysis]) -> None:
    checks = writer.shown.stress
    chapter, rulings = _opened(writer, _method(writer)), Rulings(writer, *checks.on_uncracked)
    write_combined(writer, chapter, rulings, [checks.partial, *checks.combined] if checks.partial else checks.combined)
    _deck_tension(writer, chapter)
    if checks.corners and checks.corners.stresses:
        _corners(writer, home_of(writer, "transfer", chapter), rulings, checks.corners)
    for further in checks.further:
        write_further(writer, chapter, further)
    if writer.girder.pc_class == "III":
        write_cracked(writer, home_of(writer, "service", chapter))
    write_in_service(writer, home_of(writer, "service", chapter), rulings)
    if checks.factored:
        write_factored(writer, home_of(writer, "factored_permanent", chapter), rulings)
    _verdicts(writer, chapter)


def write_preflexed(writer: Writer[PreflexAnalysis]) -> None:
    checks, method = writer.shown.stress, [say("stress.method_preflex")]
    if any(each.kind == "casing_compression" for each in writer.study.applied(*checks.criteria)):
        method.append(say("stress.method_hogged_casing"))
    chapter = _opened(writer, method)
    write_combined(writer, chapter, Rulings(writer, *checks.criteria), extra_states=[])
    _deck_tension(writer, chapter)
    _casing_cracks(writer, chapter)
    _verdicts(writer, chapter)


def _method(writer: Writer[PrestressedAnalysis]) -> list[Words]:
    checks, pc_class = writer.shown.stress, writer.girder.pc_class
    method: list[Words] = [
        say("edition.method_states" if checks.factored else "stress.method"),
        say(f"stress.rule_{pc_class}"),
    ]
    if pc_class == "III" and writer.shown.member.two_sided:
        method.append(say("stress.rule_III_hogging"))
    if checks.combined:
        method.append(say("stress.method_factored"))
    return method


def _opened(writer: Writer[Analysis], method: Sequence[Words]) -> Chapter:
    chapter = writer.book.chapter("stress", say("edition.states" if has_own_chapters(writer) else "stress.title"))
    chapter.text(join(method, SENTENCES))
    if writer.girder.deck:
        chapter.text(say("stress.method_deck"))
    return chapter


def _corners(writer: Writer[PrestressedAnalysis], chapter: Chapter, rulings: Rulings, corners: Corners) -> None:
    """The corners at transfer, worked where the tension governs."""
    _, at = writer.governed(writer.shown.stress.criterion("transfer", "tension"))
    chapter.heading(writer.worked_at("stress.corners_heading", at))
    chapter.text(say("stress.method_corners"))
    chapter.work(*corners.working, at=at)
    restate(writer, chapter)
    state = State("transfer", dict(zip(("greatest", "least"), corners.stresses, strict=True)))
    states_along(writer, chapter, rulings, say("stress.corners_heading"), [state], limits=True)


def _casing_cracks(writer: Writer[PreflexAnalysis], chapter: Chapter) -> None:
    """What the casing hands on to the steel as it cracks, worked at a place where it does."""
    member = writer.shown.member
    last_force, handed = member.handed["permanent"].force, [value for each in member.handed.values() for value in each]
    at = writer.at if last_force.number[writer.at] or not last_force.number.any() else int(last_force.number.argmin())
    chapter.heading(writer.worked_at("stress.cracking_heading", at))
    chapter.text(say("stress.method_cracking"))
    if not any(value.number.any() for value in handed):
        chapter.text(say("stress.nothing_handed"))
        return
    increments = member.some("cracking_loaded", "cracking_permanent")
    chapter.work(*handed, *(stress for each in increments for stress in each.of("steel_bottom")), at=at)
    restate(writer, chapter)
    writer.states(chapter, say("stress.cracking_heading"), increments)


def _deck_tension(writer: Writer[Analysis], chapter: Chapter) -> None:
    """The greatest tensile force in any deck, and a table of the places that have some."""
    deck, on_grid = writer.shown.stress.deck, writer.grid.stress.deck
    if deck is None or on_grid is None:
        return
    forces = np.max([value.number for value in on_grid.tension], axis=0)
    if forces.max():
        x = f"{writer.grid.frame.along.x[np.argmax(forces)] / 1e3:.3f}"
        chapter.text(say("stress.deck_tension_text", force=with_unit(forces.max(), "kN"), x=x))
    else:
        chapter.text(say("stress.no_deck_tension"))
    if groups := [(value.context[0], [value]) for value in deck.tension if value.number.any()]:
        rows = writer.rows(*writer.shown.subjects, where=sum(value.number for value in deck.tension) != 0)
        chapter.table_along(say("stress.deck_tension_table"), writer.places, groups, rows)


def _verdicts(writer: Writer[Analysis], usual: Chapter) -> None:
    """Each verdict in the chapter of its state, after the lines that no table has."""
    homes: dict[str, tuple[Chapter, list[tuple[Criterion, Check]]]] = {}
    for criterion, check in writer.results.stress.verdicts:
        home = home_of(writer, criterion.state, usual) if criterion.state else usual
        homes.setdefault(home.id, (home, []))[1].append((criterion, check))
    for home, verdicts in homes.values():
        home.heading(say("stress.verdicts"))
        lines = _untabled(writer, verdicts)
        places = {line.place.label for line in lines if line.place}
        if has_own_chapters(writer) and len(places) == 1:
            home.text(say("stress.worked_at", place=places.pop()))
        home.work(*lines)
        for _, check in verdicts:
            home.check(check)
        restate(writer, home)


def _untabled(writer: Writer[Analysis], verdicts: Sequence[tuple[Criterion, Check]]) -> list[Value]:
    """The demands, and then the limits, whose lines are printed nowhere else."""
    demands, limits = [], []
    for criterion, check in verdicts:
        is_factored_edge = criterion.state in FACTORED_CASES.values() and criterion.kind != "tendon"
        if criterion.kind in _UNTABLED or (is_factored_edge and writer.member.temperature):
            demands.append(check.demand)
        if criterion.kind == "deck_compression" and check.limit.formula:
            limits.append(check.limit)
    return distinct(value for value in (*demands, *limits) if value.known)
