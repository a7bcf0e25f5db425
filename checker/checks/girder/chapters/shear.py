"""The chapter of shear."""

from checker.checks.girder.chapters.common import Writer, along_plot
from checker.checks.girder.shear import Shear
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Plot
from checker.wording import say


def write(writer: Writer) -> None:
    shear, governing, history = writer.shown.shear, writer.study.governing, writer.history
    assert shear and history.prestress
    chapter = writer.chapter("shear", say("shear.method"), say("shear.readings"))
    if not shear.criteria:
        chapter.table_along(say("shear.table"), writer.places, [shear.prestress], writer.rows())
        writer.needs_shape(chapter, "shear", say("shear.title"))
        return
    if not writer.girder.stirrups:
        chapter.note(say("shear.no_stirrups"))
    at, tendons = governing["shear.resistance"], history.sections.tendons
    chapter.heading(writer.worked_at("shear.ultimate_heading", at))
    rows = [
        [t.area, t.level, t.slope, stress] for t, stress in zip(tendons, history.prestress.effective.each, strict=True)
    ]
    writer.by_layer(chapter, "section.tendon_table", at, tendons, rows)
    chapter.work(shear.prestress, shear.web, shear.ducts, shear.width, shear.depth, shear.demand, shear.helping, at=at)
    chapter.work(
        shear.crushing, shear.decompression, shear.factor, shear.concrete, shear.stirrups, shear.resistance, at=at
    )
    values = [
        shear.width,
        shear.depth,
        shear.factor,
        shear.concrete,
        shear.stirrups,
        shear.prestress,
        shear.demand,
        shear.resistance,
        shear.crushing,
    ]
    chapter.table_along(say("shear.table"), writer.places, values, writer.rows("shear"))
    _diagonal_tension(writer, chapter, shear)
    chapter.figure(say("shear.figure"), lambda: _along(writer), height=42)
    chapter.heading(say("sheet.verdicts"))
    writer.verdicts(chapter, "shear")


def _diagonal_tension(writer: Writer, chapter: Chapter, shear: Shear) -> None:
    key = "shear.service.diagonal_tension"
    at = writer.study.governing[key]
    demand = writer.shown.criteria[key].governing(at).demand
    fibre = next(fibre for fibre in shear.fibres if fibre.by_state["service"][-1] is demand)
    chapter.heading(writer.worked_at("shear.diagonal_heading", at))
    chapter.text(say("shear.diagonal_method", fibre=fibre.label))
    chapter.work(*([shear.ducts] if at != writer.study.governing["shear.resistance"] else []), *fibre.geometry, at=at)
    chapter.work(*(value for values in fibre.by_state.values() for value in values), at=at)
    for fibre in shear.fibres:
        groups = [(say(f"stress.{name}"), values) for name, values in fibre.by_state.items()]
        caption = say("shear.diagonal_table", fibre=fibre.label)
        chapter.table_along(caption, writer.places, [fibre.level, fibre.width, *groups], writer.rows("shear"))


def _along(writer: Writer) -> list[Plot]:
    shear = writer.grid.shear
    assert shear
    forces = [
        writer.curve(value, value.name, where=shear.applies)
        for value in (shear.demand, shear.resistance, shear.crushing)
    ]
    criterion = writer.grid.criteria["shear.service.diagonal_tension"]
    stresses = [
        writer.curve(o.demand, o.label, where=shear.applies, number=3 + n) for n, o in enumerate(criterion.options)
    ]
    stresses.append(writer.curve(criterion.options[0].limit, say("sheet.limit"), "limit", shear.applies))
    return [along_plot(forces, say("load.axis_shear"), last=False), along_plot(stresses, say("shear.axis_diagonal"))]
