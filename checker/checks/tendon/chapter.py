"""The tendon chapter: one tendon of each kind worked in full, and tables of them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from math import isclose

import numpy as np

from checker.checks.run import Run
from checker.checks.tendon import figures
from checker.checks.tendon.ban import Ban, solve_ban, write_ban
from checker.checks.tendon.forces import End, TendonState, stress_limit, total_set
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import as_typed
from checker.sheet.value import Place, Places, Value, distinct
from checker.sheet.verdict import Check
from checker.wording import SPACE, Text, Words, as_words, join, say

_MOST_WORKED = 4


@dataclass(frozen=True)
class _Entry:
    tendon: TendonState
    bans: list[Ban]
    jacking_limit: Value
    transfer_limit: Value

    @property
    def id(self) -> Words:
        return as_words(self.tendon.spec.id)


_DEGREES = str.maketrans("度分秒", "°′″")


def write_chapter(run: Run, tendons: Sequence[TendonState]) -> None:
    entries = [
        _Entry(
            t, [solve_ban(t, end) for end in t.ends], stress_limit(run, t, "jacking"), stress_limit(run, t, "transfer")
        )
        for t in tendons
    ]
    _profile_table(run.drawings, tendons)
    run.sheet.cite(say("tendon.reference"))
    chapter = run.sheet.chapter("tendon", say("tendon.title"))
    chapter.text(say("tendon.method"))
    chapter.text(say("tendon.method_ban"))
    chapter.figure(say("tendon.profile_figure"), lambda: figures.profiles(tendons), height=42)
    if derived := distinct(value for tendon in tendons for value in tendon.steel.derived):
        chapter.heading(say("tendon.steel_heading"))
        chapter.work(*derived)
    for entry in _one_of_each_kind(entries):
        _work(chapter, entry)
    chapter.heading(say("tendon.results"))
    _tables(chapter, entries, run.stations())
    chapter.heading(say("tendon.stress_checks"))
    _verdicts(chapter, entries)


def _one_of_each_kind(entries: Sequence[_Entry]) -> list[_Entry]:
    """For each way that the set is solved, the most highly stressed tendon."""
    kinds: dict[object, _Entry] = {}
    for entry in sorted(entries, key=lambda entry: -np.nan_to_num(entry.tendon.peak_stress.number)):
        kinds.setdefault((entry.tendon.ends[0].case, entry.bans[0].form), entry)
    return sorted(list(kinds.values())[:_MOST_WORKED], key=lambda entry: entry.tendon.index)


def _distinct_ends(tendon: TendonState) -> Sequence[End]:
    first, last = tendon.ends[0], tendon.ends[-1]
    names = ("anchor_set", "set_length", "elongation", "force_after_set")
    alike = all(isclose(float(getattr(first, name)), float(getattr(last, name)), rel_tol=1e-6) for name in names)
    return tendon.ends[:1] if alike else tendon.ends


def _work(chapter: Chapter, entry: _Entry) -> None:
    tendon, ends = entry.tendon, _distinct_ends(entry.tendon)
    chapter.heading(say("tendon.worked", id=entry.id))
    chapter.heading(say("tendon.friction_heading"), 3)
    jacking = tendon.force if tendon.force.formula else tendon.stress
    chapter.work(jacking, tendon.length, tendon.angle, tendon.exponent)
    for end, ban in zip(ends, entry.bans, strict=False):
        chapter.heading(say("tendon.set_heading", end=say(f"tendon.{end.name}")), 3)
        if len(ends) < len(tendon.ends):
            chapter.text(say("tendon.symmetric"))
        _work_end(chapter, end)
        if ban.form != "none":
            chapter.heading(say("tendon.ban_heading", end=say(f"tendon.{end.name}")), 3)
            write_ban(chapter, tendon, end, ban)
    chapter.heading(say("tendon.distribution_heading"), 3)
    if tendon.peak_force.known:
        chapter.work(tendon.peak_force, tendon.peak_stress)
    _stretch_table(chapter, tendon)
    chapter.figure(say("tendon.force_figure", id=entry.id), partial(figures.force_diagram, tendon), height=52)
    chart = partial(figures.control_chart, tendon, ends, entry.jacking_limit)
    chapter.figure(say("tendon.control_figure", id=entry.id), chart, columns=len(ends), height=58)


def _work_end(chapter: Chapter, end: End) -> None:
    chapter.work(end.reach, end.pulled_area, end.elongation, end.lost_area)
    chapter.text(say(f"tendon.case_{end.case}"))
    following = [end.angle, end.exponent, end.area_before, end.reversed_length, end.force_after_set]
    if end.case == "free":
        chapter.root([end.set_length], [(end.area_between, end.lost_area)], following)
        chapter.work(end.peak)
    elif end.case != "slack":
        chapter.work(end.set_length, *following, end.peak)


def _stretch_table(chapter: Chapter, tendon: TendonState) -> None:
    """The forces at the ends of the stretches, from which the areas can be redone as trapezoids."""
    friction = tendon.friction("left")
    nodes = list(friction.breaks if len(friction.breaks) > 2 else np.linspace(0, friction.last, 5))
    for end in tendon.ends:
        for length in (end.set_length, end.reach):
            point = float(length) if end.name == "left" else float(tendon.length) - float(length)
            if length.known and all(abs(point - friction.at(friction.s, node)) > 0.5 for node in nodes):
                nodes.append(friction.locate(point))
    s, angle = (
        np.array([friction.at(array, node) for node in sorted(nodes)]) for array in (friction.s, friction.angle)
    )
    places = Places.of([Place(x, f"@{number}", as_words(number)) for number, x in enumerate(s)])
    forces = tendon.forces(tendon.scope.child("point").along(places), s, angle)
    middle = len(s) // 2
    if forces.after.known:
        chapter.text(say("tendon.point_example", number=middle))
        chapter.work(forces.exponent, forces.before, forces.after, at=middle)
    rows = [(place.label, [value.at(index) for value in forces]) for index, place in enumerate(places.named)]
    chapter.table_of(say("tendon.stretch_table", id=tendon.spec.id), say("tendon.point"), rows, width=0.5)


def _tables(chapter: Chapter, entries: Sequence[_Entry], stations: list[Place]) -> None:
    first = say("tendon.tendon")
    rows: list[tuple[Words, Sequence[Value | None]]] = []
    for entry in entries:
        t = entry.tendon
        strengths = [value if value.known else None for value in (t.steel.tensile_strength, t.steel.yield_strength)]
        rows.append(
            (entry.id, [t.steel.area, *strengths, t.length, t.angle, t.force, t.stress, t.peak_force, t.peak_stress])
        )
    chapter.table_of(say("tendon.table"), first, rows)
    rows = [
        (
            join([entry.id, say(f"tendon.{end.name}")], SPACE),
            [
                end.anchor_set,
                end.elongation,
                end.set_length,
                end.force_after_set.renamed("P′"),
                end.peak.renamed("P_x"),
                ban.set_length,
                ban.force_after_set,
            ],
        )
        for entry in entries
        for end, ban in zip(entry.tendon.ends, entry.bans, strict=True)
    ]
    chapter.table_of(say("tendon.end_table"), first, rows)
    if any(ban.form == "beyond" for entry in entries for ban in entry.bans):
        chapter.note(say("tendon.ban_beyond_note"))
    if stations:
        places = Places.of(stations)
        along = [(entry.id, entry.tendon.forces_at(places)) for entry in entries]
        for start in range(0, len(along), 4):
            groups = [(name, [forces.before, forces.after]) for name, forces in along[start : start + 4]]
            chapter.table_along(say("tendon.station_table"), places, groups)


def _verdicts(chapter: Chapter, entries: Sequence[_Entry]) -> None:
    chapter.work(*distinct(limit for e in entries for limit in (e.jacking_limit, e.transfer_limit) if limit.known))
    for entry in entries:
        tendon = entry.tendon
        for name, demand, limit in (
            ("jacking_stress", tendon.stress, entry.jacking_limit),
            ("peak_stress", tendon.peak_stress, entry.transfer_limit),
        ):
            chapter.check(Check(demand.id, say(f"tendon.check_{name}"), demand, "<=", limit, where=entry.id))
        if any(end.case == "slack" for end in tendon.ends):
            drawn_in, pulled_out = total_set(tendon)
            chapter.check(Check(drawn_in.id, say("tendon.check_slack"), drawn_in, "<=", pulled_out, where=entry.id))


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
            pairs = ", ".join(f"({as_typed(x)}, {as_typed(y)})" for x, y in profile.parabolas)
            shape = say("tendon.parabolas", points=pairs)
        elif profile.points:
            points = [(p.x, p.y, *([p.radius] if p.radius else [])) for p in profile.points]
            shape = say("tendon.points", points=", ".join(f"({', '.join(map(as_typed, point))})" for point in points))
        else:
            parts = [(s.length, *(n for n in (s.angle, s.radius) if n is not None)) for s in profile.segments or ()]
            shape = say("tendon.segments", segments=", ".join(f"({', '.join(map(as_typed, part))})" for part in parts))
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
            corners = [(p.x, p.z, *([p.radius] if p.radius else [])) for p in profile.plan]
            told.append(say("drawn.plan", points=", ".join(f"({', '.join(map(as_typed, c))})" for c in corners)))
        if spec.z:
            told.append(say("drawn.lateral", positions=", ".join(map(as_typed, spec.z))))
        described, steel = join(told, Text("。", ". ")), spec.steel
        grade = (
            f"{steel.strands} × {steel.grade} {steel.diameter:g} mm" if steel.grade else say(f"steel.{steel.material}")
        )
        rows.append(
            [as_words(spec.id), str(spec.count), as_words(grade), say(f"tendon.ends_{spec.jacking.ends}"), described]
        )
    widths = {"tendon": 1.1, "count_heading": 0.7, "steel_heading": 1.7, "ends_heading": 1.2, "profile_heading": 4.0}
    drawings.table(say("tendon.profile_table"), [Column(say(f"tendon.{k}"), width=w) for k, w in widths.items()], rows)
