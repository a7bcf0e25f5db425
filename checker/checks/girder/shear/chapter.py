"""The chapter of shear."""

from checker.checks.girder.analysis import PrestressedAnalysis, Shaped
from checker.checks.girder.writer import Writer, along_plot
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Plot
from checker.sheet.verdict import NotChecked
from checker.wording import say


def write(writer: Writer[PrestressedAnalysis]) -> None:
    member, shaped, drawn = writer.shown.member, writer.shown.shaped, writer.grid.shaped
    chapter = writer.chapter("shear", say("shear.method"), say("shear.readings"))
    if not (shaped and drawn):
        chapter.table_along(say("shear.table"), writer.places, [writer.shown.vertical_prestress], writer.rows())
        writer.needs_shape(chapter, "shear", say("shear.title"))
        return
    if member.two_sided:
        chapter.text(say("shear.readings_hogging"))
    if member.forces.early:
        chapter.text(say("shear.method_early"))
    if shaped.shear.haunch:
        chapter.text(say("shear.method_haunch"))
    if not writer.girder.stirrups:
        chapter.note(say("shear.no_stirrups"))
    _ultimate(writer, chapter, shaped)
    _diagonal_tension(writer, chapter, shaped)
    chapter.figure(say("shear.figure"), lambda: _along(writer, drawn), height=42)
    chapter.heading(say("sheet.verdicts"))
    writer.verdicts(chapter, "shear")
    if deep := writer.structure.deep_spans():
        reason = say("shear.deep_beam", spans=", ".join(str(index + 1) for index in deep))
        chapter.check(NotChecked("shear.deep_beam", say("shear.title"), reason))


def _tendon_table(writer: Writer[PrestressedAnalysis], chapter: Chapter, at: int) -> None:
    prestress = writer.shown.member.prestress
    pulls = zip(prestress.tendons, prestress.effective.each, strict=True)
    writer.by_layer(
        chapter, "section.tendon_table", at, prestress.tendons, [[t.area, t.level, t.slope, s] for t, s in pulls]
    )


def _early(writer: Writer[PrestressedAnalysis], chapter: Chapter, at: int) -> None:
    if early := writer.member.forces.early:
        chapter.work(early.shear, early.more_shear, early.more_reverse, at=at)


def _ultimate(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    member, web, shear, prestress = writer.shown.member, shaped.web, shaped.shear, writer.shown.vertical_prestress
    at, forces = writer.study.governing["shear.resistance"], member.forces
    chapter.heading(writer.worked_at("shear.ultimate_heading", at))
    _tendon_table(writer, chapter, at)
    if shear.haunch:
        chapter.work(*forces.ultimate_moments, at=at)
    if member.two_sided or shear.haunch:
        chapter.work(*forces.hogging_moments, forces.hogging_moment, at=at)
    _early(writer, chapter, at)
    chapter.work(prestress, web.least, web.ducts, web.width, shear.depth, *shear.haunch, at=at)
    chapter.work(shear.demand, shear.helping, shear.strength.crushing, *shear.decompression, shear.section.share, at=at)
    chapter.work(*shear.strength.working, shear.concrete, shear.strength.stirrups, shear.strength.resistance, at=at)
    values = [
        web.width,
        shear.depth,
        shear.section.share,
        shear.concrete,
        shear.strength.stirrups,
        shear.helping,
        shear.demand,
    ]
    chapter.table_along(say("shear.table"), writer.places, [*values, *shear.strength[-2:]], writer.rows("shear"))
    if not all(member.along.zones.sheared[writer.rows("shear")]):
        chapter.note(say("shear.near_support"))


def _diagonal_tension(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    key, fibres = "shear.service.diagonal_tension", shaped.diagonal.fibres
    at = writer.study.governing[key]
    demand = writer.shown.criteria[key].governing(at).demand
    fibre = next(fibre for fibre in fibres if fibre.by_state["service"][-1] is demand)
    chapter.heading(writer.worked_at("shear.diagonal_heading", at))
    chapter.text(say("shear.diagonal_method", fibre=fibre.label))
    if at != writer.study.governing["shear.resistance"]:
        _tendon_table(writer, chapter, at)
        _early(writer, chapter, at)
        chapter.work(writer.shown.vertical_prestress, shaped.web.ducts, at=at)
    chapter.work(*fibre.geometry, *(value for values in fibre.by_state.values() for value in values), at=at)
    for fibre in fibres:
        groups = [(say(f"stress.{name}"), values) for name, values in fibre.by_state.items()]
        caption = say("shear.diagonal_table", fibre=fibre.label)
        chapter.table_along(caption, writer.places, [fibre.level, fibre.width, *groups], writer.rows("shear"))


def _along(writer: Writer[PrestressedAnalysis], shaped: Shaped) -> list[Plot]:
    shear, applies = shaped.shear, writer.grid.member.along.zones.sheared
    forces = [writer.curve(v, v.name, where=applies) for v in (shear.demand, *shear.strength[-2:])]
    options = writer.grid.criteria["shear.service.diagonal_tension"].options
    stresses = [writer.curve(o.demand, o.label, where=applies, number=3 + n) for n, o in enumerate(options)]
    stresses.append(writer.curve(options[0].limit, say("sheet.limit"), "limit", applies))
    return [along_plot(forces, say("load.axis_shear"), last=False), along_plot(stresses, say("shear.axis_diagonal"))]
