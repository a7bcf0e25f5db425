"""The chapter of ultimate flexure."""

from dataclasses import replace

from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.flexure.criteria import Bending, Flexure
from checker.checks.girder.flexure.resistance import Resistance
from checker.checks.girder.stress.chapter import steel_tables
from checker.checks.girder.writer import Writer, along_plot, first_present
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Plot
from checker.sheet.value import Value, distinct
from checker.wording import say

_WORTH_WORKING = 0.25  # hogging is worked in full only where it uses more of the strength than this


def write(writer: Writer[PrestressedAnalysis]) -> None:
    shaped, drawn, forces = writer.shown.shaped, writer.grid.shaped, writer.shown.member.forces
    chapter = writer.chapter("ultimate", say("ultimate.method"))
    if not (shaped and drawn):
        writer.needs_shape(chapter, "ultimate.flexure", say("ultimate.check_flexure"))
        return
    flexure = shaped.flexure
    if any(law.breaks for law in flexure.laws):
        chapter.text(say("ultimate.method_rupture"))
    at = writer.study.governing.get("ultimate.flexure", writer.at)
    if flexure.sagging.plain.moment.at(at).known:
        chapter.heading(writer.worked_at("ultimate.sagging", at))
        corners = [
            value
            for law in flexure.laws
            for corner in law.corners
            for value in corner[::-1]
            if value.formula and value.id.startswith("ultimate")
        ]
        chapter.work(*distinct(corners))
        if early := forces.early:
            chapter.text(say("ultimate.method_early"))
            chapter.work(early.moment, *forces.ultimate_moments, forces.ultimate_moment, early.ultimate, at=at)
        _work(writer, chapter, flexure.sagging, at)
        chapter.heading(say("girder.along"))
        chapter.table_along(
            say("ultimate.table"),
            writer.places,
            _columns(flexure.sagging),
            writer.rows("ultimate.flexure"),
        )
        chapter.figure(say("ultimate.figure"), lambda: _along(writer, drawn.flexure), height=46)
    _hogging(writer, chapter, flexure)
    chapter.heading(say("sheet.verdicts"))
    writer.verdicts(chapter, "ultimate")


def _columns(bending: Bending) -> list[Value]:
    plain, demands = bending.plain, [option.demand for option in bending.criterion.options]
    return list(
        {
            id(v): v for v in (plain.axis, plain.compression, plain.tension, plain.moment, bending.design, *demands)
        }.values()
    )


def _hogging(writer: Writer[PrestressedAnalysis], chapter: Chapter, flexure: Flexure) -> None:
    at = writer.study.governing.get("ultimate.hogging")
    if flexure.hogging is None or at is None or not flexure.hogging.plain.moment.at(at).known:
        return
    demand = writer.shown.member.forces.hogging_moment
    chapter.heading(writer.worked_at("ultimate.hogging", at))
    chapter.text(say("ultimate.method_hogging"))
    chapter.work(*writer.shown.member.forces.hogging_moments, demand, at=at)
    if early := writer.shown.member.forces.early:
        chapter.work(early.moment, early.hogging, at=at)
    if float(demand.at(at)) > _WORTH_WORKING * float(flexure.hogging.design.at(at)):
        _work(writer, chapter, flexure.hogging, at)
    rows = writer.rows("ultimate.hogging", where=demand.number > 0) if writer.shown.member.two_sided else [at]
    chapter.table_along(say("ultimate.hogging_table"), writer.places, _columns(flexure.hogging), rows)


def _work(writer: Writer[PrestressedAnalysis], chapter: Chapter, bending: Bending, at: int) -> None:
    if at != writer.at:
        steel_tables(writer, chapter, writer.shown.member.steel, at, work=False)
    _solve(writer, chapter, bending.plain, at)
    if bending.governing is not bending.plain:
        chapter.text(say("ultimate.method_reduced"))
        _solve(writer, chapter, bending.governing, at)
    if bending.design is not bending.governing.moment:
        chapter.work(bending.design, at=at)


def _solve(writer: Writer[PrestressedAnalysis], chapter: Chapter, resistance: Resistance, at: int) -> None:
    kinds = writer.shown.member.sections.kinds
    between = [resistance.top_strain] if resistance.top_strain.places else []
    for layers, start in kinds:
        between += filter(None, resistance.layers[start + first_present(layers, at)])
    chapter.root(
        [resistance.axis], [(resistance.tension, resistance.compression)], [*between, *resistance.block], at=at
    )
    for layers, start in kinds:
        if len(layers) > 1:
            writer.by_layer(chapter, "ultimate.layer_table", at, layers, resistance.layers[start : start + len(layers)])
    chapter.work(resistance.moment, at=at)


def _along(writer: Writer[PrestressedAnalysis], flexure: Flexure) -> list[Plot]:
    member = writer.grid.member
    demand = member.forces.ultimate_moment
    lines = [
        writer.curve(demand, demand.name),
        writer.curve(flexure.sagging.design, flexure.sagging.design.name, "limit"),
    ]
    if flexure.hogging and member.two_sided:
        least, strength = member.forces.least_moment, writer.curve(flexure.hogging.design, style="limit")
        lines += [writer.curve(least, least.name, number=1), replace(strength, y=-strength.y)]
    return [along_plot([*lines, writer.governing_points("ultimate.flexure")], say("load.axis_moment"))]
