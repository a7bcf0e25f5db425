"""Where the tendons stand in the book: in a girder's prestress and an annex, or in chapters of their own."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.chapters.tendon import figures, working
from checker.chapters.tendon.ban import Ban, solve_ban, write_ban
from checker.chapters.tendon.control_chapter import write_control
from checker.chapters.tendon.profiles import profile_table
from checker.chapters.tendon.working import Cable, differing
from checker.checks.common.run import Run
from checker.checks.tendon import Tendons
from checker.checks.tendon.ends import End
from checker.checks.tendon.forces import Forces
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column
from checker.wording import SENTENCES, join, say

_MOST_WORKED = 4

Bans = dict[int, list[Ban]]  # for each end, by the index of the tendon


def write_chapter(run: Run, book: Book, tendons: Tendons) -> None:
    cables = [Cable(checks, named=(checks.tendon.spec.id,)) for checks in tendons.cable_checks]
    bans = {tendon.index: [solve_ban(tendon, end) for end in tendon.ends] for tendon in tendons.cables}
    profile_table(book.drawings, tendons.cables)
    book.cite(say("tendon.reference"))
    kinds = _one_of_each_kind(differing(cables), bans)
    if run.spec.girder and not run.spec.external_cable:
        _in_girder(book, cables, kinds, tendons.at_stations)
    else:
        _alone(book, cables, kinds, tendons.at_stations)
    _beside_ban(book.annex("papers"), differing(cables), kinds, bans)


def _one_of_each_kind(cables: Sequence[Cable], bans: Bans) -> list[Cable]:
    """For each way that the set is solved, the most highly stressed tendon."""
    kinds: dict[object, Cable] = {}
    for cable in sorted(cables, key=lambda cable: -np.nan_to_num(cable.tendon.peak_stress.number)):
        kinds.setdefault((cable.tendon.ends[0].case, bans[cable.tendon.index][0].form), cable)
    return sorted(list(kinds.values())[:_MOST_WORKED], key=lambda cable: cable.tendon.index)


def _in_girder(book: Book, cables: Sequence[Cable], kinds: Sequence[Cable], at_stations: Sequence[Forces]) -> None:
    chapter, shown = book.chapter("prestress", say("prestress.title")), differing(cables)
    governing = max(shown, key=lambda cable: cable.use)
    chapter.heading(say("tendon.friction_and_set"))
    chapter.text(say("tendon.method"))
    working.set_table(chapter, shown)
    opening = [say("tendon.governing", id=governing.label)]
    if any(cable.tendon.steel.tensile_strength.formula is not None for cable in cables):
        opening.insert(0, say("tendon.from_catalogue"))
    working.work_set(chapter, governing, *opening)
    working.verdicts(chapter, cables)

    annex = book.annex("stressing")
    annex.heading(say("tendon.distribution_heading"))
    working.work_steel(annex, cables)
    if len(shown) > 1:
        annex.figure(say("tendon.forces_figure"), lambda: figures.forces_after_set(shown), height=45)
    working.station_tables(annex, cables, at_stations)
    worked = [governing, *(cable for cable in kinds if cable.named != governing.named)]
    if len(worked) < len(shown):
        annex.text(say("tendon.one_of_each"))
    for cable in worked:
        annex.heading(say("tendon.worked", id=cable.label), 3)
        if cable is not governing:
            working.work_set(annex, cable)
        _distribution(annex, cable, worked=cable is governing)
    write_control(annex, cables)


def _alone(book: Book, cables: Sequence[Cable], kinds: Sequence[Cable], at_stations: Sequence[Forces]) -> None:
    chapter, shown = book.chapter("tendon", say("tendon.title")), differing(cables)
    chapter.text(say("tendon.method"))
    drawn = "profile" if any(cable.tendon.profile.y is not None for cable in cables) else "angle"
    chapter.figure(say(f"tendon.{drawn}_figure"), lambda: figures.profiles([c.tendon for c in cables]), height=36)
    chapter.heading(say("tendon.results"))
    working.work_steel(chapter, cables)
    working.set_table(chapter, shown)
    working.station_tables(chapter, cables, at_stations)
    chapter.heading(say("tendon.stress_checks"))
    working.verdicts(chapter, cables)
    if len(kinds) < len(shown):
        chapter.text(say("tendon.one_of_each"))
    for cable in kinds:
        chapter.heading(say("tendon.worked", id=cable.label))
        working.work_set(chapter, cable)
        _distribution(chapter, cable, worked=cable is kinds[0])
    write_control(book.chapter("control", say("stressing.title")), cables)


def _distribution(chapter: Chapter, cable: Cable, *, worked: bool) -> None:
    working.stretch_table(chapter, cable, worked=worked)
    chapter.figure(say("tendon.force_figure", id=cable.label), partial(figures.force_diagram, cable.tendon), height=42)


class _Compared(NamedTuple):
    """One end of a cable, solved exactly and by Ban's method."""

    cable: Cable
    end: End
    ban: Ban


def _beside_ban(annex: Chapter, cables: Sequence[Cable], kinds: Sequence[Cable], bans: Bans) -> None:
    """Tabulates every end by both methods, and works Ban's for one cable of each kind."""
    ends = [
        _Compared(cable, end, ban)
        for cable in cables
        for end, ban in zip(cable.ends, bans[cable.tendon.index], strict=False)
    ]
    named = {kind.named for kind in kinds}
    worked = [each for each in ends if each.ban.form not in ("none", "beyond") and each.cable.named in named]
    method = [say("tendon.method_ban")]
    if worked:
        method.append(say("tendon.ban_worked"))
    annex.heading(say("tendon.ban_title"))
    annex.text(join(method, SENTENCES))
    _ban_table(annex, ends)
    for cable, end, ban in worked:
        annex.heading(cable.with_end(end), 3)
        write_ban(annex, cable.tendon, end, ban)


def _ban_table(annex: Chapter, ends: Sequence[_Compared]) -> None:
    rows: list[list[Cell]] = [
        [cable.with_end(end), end.lost_area, end.set_length, end.force_after_set, ban.set_length, ban.force_after_set]
        for cable, end, ban in ends
    ]
    columns = [Column(say("tendon.tendon"), width=1.5), Column(like=ends[0].end.lost_area)]
    for group in (say("tendon.exact"), say("tendon.ban")):
        columns += [Column(say(f"tendon.heading_{name}"), group=group) for name in ("length", "force")]
    annex.table(say("tendon.ban_table"), columns, rows)
    if any(each.ban.form == "beyond" for each in ends):
        annex.note(say("tendon.ban_beyond_note"))
