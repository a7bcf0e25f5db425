"""Where the tendons stand in the book: in a girder's prestress and an annex, or in chapters of their own."""

import re
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from checker.chapters.tendon import figures, working
from checker.chapters.tendon.ban import Ban, solve_ban, write_ban
from checker.chapters.tendon.control_chapter import write_control
from checker.chapters.tendon.working import Cable, differing
from checker.checks.common.run import Run
from checker.checks.tendon.forces import TendonState, stress_limit
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import as_typed
from checker.wording import SENTENCES, Text, Words, as_words, join, say

_MOST_WORKED = 4
_DEGREES = str.maketrans("度分秒", "°′″")

Bans = dict[int, list[Ban]]  # for each end, by the index of the tendon


def write_chapter(run: Run, book: Book, tendons: Sequence[TendonState]) -> None:
    cables = [
        Cable(t, stress_limit(run, t, "jacking"), stress_limit(run, t, "transfer"), (t.spec.id,)) for t in tendons
    ]
    bans = {tendon.index: [solve_ban(tendon, end) for end in tendon.ends] for tendon in tendons}
    _profile_table(book.drawings, tendons)
    book.cite(say("tendon.reference"))
    kinds = _one_of_each_kind(differing(cables), bans)
    if run.spec.girder and not run.spec.external_cable:
        _in_girder(run, book, cables, kinds)
    else:
        _alone(run, book, cables, kinds)
    _beside_ban(book.annex("papers"), differing(cables), kinds, bans)


def _one_of_each_kind(cables: Sequence[Cable], bans: Bans) -> list[Cable]:
    """For each way that the set is solved, the most highly stressed tendon."""
    kinds: dict[object, Cable] = {}
    for cable in sorted(cables, key=lambda cable: -np.nan_to_num(cable.tendon.peak_stress.number)):
        kinds.setdefault((cable.tendon.ends[0].case, bans[cable.tendon.index][0].form), cable)
    return sorted(list(kinds.values())[:_MOST_WORKED], key=lambda cable: cable.tendon.index)


def _in_girder(run: Run, book: Book, cables: Sequence[Cable], kinds: Sequence[Cable]) -> None:
    chapter, shown = book.chapter("prestress", say("prestress.title")), differing(cables)
    governing = max(shown, key=lambda cable: cable.use)
    chapter.heading(say("tendon.friction_and_set"))
    chapter.text(say("tendon.method"))
    working.set_table(chapter, shown)
    derived = [say("tendon.from_catalogue")] * any(
        cable.tendon.steel.tensile_strength.formula is not None for cable in cables
    )
    working.work_set(chapter, governing, *derived, say("tendon.governing", id=governing.label))
    working.verdicts(chapter, cables)

    annex = book.annex("stressing")
    annex.heading(say("tendon.distribution_heading"))
    working.work_steel(annex, cables)
    if len(shown) > 1:
        annex.figure(say("tendon.forces_figure"), lambda: figures.forces_after_set(shown), height=45)
    working.station_tables(annex, cables, run.stations())
    worked = [governing, *(cable for cable in kinds if cable.named != governing.named)]
    if len(worked) < len(shown):
        annex.text(say("tendon.one_of_each"))
    for cable in worked:
        annex.heading(say("tendon.worked", id=cable.label), 3)
        if cable is not governing:
            working.work_set(annex, cable)
        _distribution(annex, cable, worked=cable is governing)
    write_control(annex, cables)


def _alone(run: Run, book: Book, cables: Sequence[Cable], kinds: Sequence[Cable]) -> None:
    chapter, shown = book.chapter("tendon", say("tendon.title")), differing(cables)
    chapter.text(say("tendon.method"))
    drawn = "profile" if any(cable.tendon.profile.y is not None for cable in cables) else "angle"
    chapter.figure(say(f"tendon.{drawn}_figure"), lambda: figures.profiles([c.tendon for c in cables]), height=36)
    chapter.heading(say("tendon.results"))
    working.work_steel(chapter, cables)
    working.set_table(chapter, shown)
    working.station_tables(chapter, cables, run.stations())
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


def _beside_ban(annex: Chapter, cables: Sequence[Cable], kinds: Sequence[Cable], bans: Bans) -> None:
    annex.heading(say("tendon.ban_title"))
    ends = [(c, end, ban) for c in cables for end, ban in zip(c.ends, bans[c.tendon.index], strict=False)]
    named = {kind.named for kind in kinds}
    worked = [(c, end, ban) for c, end, ban in ends if ban.form not in ("none", "beyond") and c.named in named]
    annex.text(join([say("tendon.method_ban"), *[say("tendon.ban_worked")] * bool(worked)], SENTENCES))
    rows: list[list[Cell]] = []
    for cable, end, ban in ends:
        his = (ban.set_length, ban.force_after_set)
        rows.append([cable.with_end(end), end.lost_area, end.set_length, end.force_after_set, *his])
    columns = [Column(say("tendon.tendon"), width=1.5), Column(like=ends[0][1].lost_area)]
    for group in (say("tendon.exact"), say("tendon.ban")):
        columns += [Column(say(f"tendon.heading_{name}"), group=group) for name in ("length", "force")]
    annex.table(say("tendon.ban_table"), columns, rows)
    if any(ban.form == "beyond" for *_, ban in ends):
        annex.note(say("tendon.ban_beyond_note"))
    for cable, end, ban in worked:
        annex.heading(cable.with_end(end), 3)
        write_ban(annex, cable.tendon, end, ban)


def _typed(size: float) -> str:
    """With a true minus, and no line break between the number and its unit."""
    return re.sub("^-", "−", as_typed(size)).replace(" ", "\u00a0")


def _listed(points: Iterable[tuple[float, float | None, float | None]]) -> str:
    """Two figures and a radius for each, as far as they are given."""
    told = []
    for *sizes, radius in points:
        typed = [_typed(size) for size in sizes if size is not None]
        typed += [f"R\u00a0=\u00a0{_typed(radius)}"] if radius else []
        told.append(", ".join(typed))
    return ", ".join(f"({each})" for each in told)


def _profile_table(drawings: Chapter, tendons: Sequence[TendonState]) -> None:
    """Each profile as it was typed."""
    rows: list[Sequence[Cell]] = []
    for tendon in tendons:
        spec, profile = tendon.spec, tendon.spec.profile
        if profile.parabola:
            shape = say(
                "tendon.parabola", ends=as_typed(profile.parabola.ends), middle=as_typed(profile.parabola.middle)
            )
        elif profile.parabolas:
            shape = say("tendon.parabolas", points=_listed((x, y, None) for x, y in profile.parabolas))
        elif profile.points:
            shape = say("tendon.points", points=_listed((p.x, p.y, p.radius) for p in profile.points))
        else:
            parts = _listed((s.length, s.angle, s.radius) for s in profile.segments or ())
            shape = say("tendon.segments", segments=parts)
        told: list[Words] = [
            say(
                "drawn.bend",
                x=as_typed(b.x),
                angle=as_typed(b.angle).translate(_DEGREES),
                radius=as_typed(b.radius),
                flat=as_typed(b.flat),
            )
            for b in profile.bend or ()
        ]
        told.append(shape)
        if profile.plan:
            told.append(say("drawn.plan", points=_listed((p.x, p.z, p.radius) for p in profile.plan)))
        if spec.z:
            told.append(say("drawn.lateral", positions=", ".join(map(_typed, spec.z))))
        described, steel = join(told, Text("。", ". ")), spec.steel
        grade = (
            f"{steel.strands} × {steel.grade} {steel.diameter:g} mm" if steel.grade else say(f"steel.{steel.material}")
        )
        rows.append(
            [as_words(spec.id), str(spec.count), as_words(grade), say(f"tendon.ends_{spec.jacking.ends}"), described]
        )
    widths = {"tendon": 1.1, "count_heading": 0.7, "steel_heading": 1.7, "ends_heading": 1.2, "profile_heading": 4.0}
    drawings.table(say("tendon.profile_table"), [Column(say(f"tendon.{k}"), width=w) for k, w in widths.items()], rows)
