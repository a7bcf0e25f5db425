"""The chapter of shear."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from checker.checks.girder.analysis import PrestressedAnalysis, Shaped
from checker.checks.girder.edition.chapters import has_own_chapters
from checker.checks.girder.restated import restate
from checker.checks.girder.shear.diagonal_chapter import write_diagonal
from checker.checks.girder.shear.places import heading_at, side_label
from checker.checks.girder.shear.web import vertical_components
from checker.checks.girder.stress.rulings import Rulings
from checker.checks.girder.writer import Writer, along_plot
from checker.sheet.chapter import Cell, Chapter, Column, Sum, verdict_column
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.sheet.verdict import NotChecked
from checker.wording import SPACE, Symbol, Text, Words, join, say


def write(writer: Writer[PrestressedAnalysis]) -> None:
    member, shaped, drawn, own = writer.shown.member, writer.shown.shaped, writer.grid.shaped, has_own_chapters(writer)
    chapter = writer.sheet.chapter("shear", say("edition.limit_state_3_shear" if own else "shear.title"))
    chapter.text(join([say("edition.method_shear" if own else "shear.method"), say("shear.where")], Text("", " ")))
    if not (shaped and drawn):
        chapter.table_along(say("shear.table"), writer.places, [writer.shown.vertical_prestress], writer.rows())
        writer.needs_shape(chapter, "shear", say("shear.title"))
        return
    chapter.text(say("shear.readings"))
    if member.two_sided:
        chapter.text(say("shear.readings_hogging", share=Symbol(shaped.shear.section.share.symbol)))
    if member.forces.early:
        chapter.text(say("shear.method_early"))
    if shaped.shear.haunch:
        chapter.text(say("shear.method_haunch"))
    if not writer.girder.stirrups:
        chapter.note(say("shear.no_stirrups"))
    _worked(writer, chapter, shaped)
    chapter.heading(say("girder.along"))
    _tables(writer, chapter, shaped)
    chapter.figure(say("shear.figure"), partial(_along, writer, drawn), 1 if member.two_sided else 2, 42)
    write_diagonal(writer, chapter, shaped)
    writer.verdicts(chapter, "shear.web_crushing", "shear.resistance")
    if deep := writer.structure.deep_spans():
        reason = say("shear.deep_beam", spans=", ".join(str(index + 1) for index in deep))
        chapter.check(NotChecked("shear.deep_beam", say("shear.title"), reason))


def _tendon_table(writer: Writer[PrestressedAnalysis], chapter: Chapter, at: int) -> None:
    member = writer.shown.member
    each = zip(member.sections.tendons, member.prestress.effective.each, vertical_components(member), strict=True)
    rows: list[tuple[Words, Sequence[Value | None]]] = [
        (t.label, [value.at(at) for value in (t.area, t.level, t.slope, stress, up)])
        for t, stress, up in each
        if t.present[at]
    ]
    if not any(tendon.slope.number[at] for tendon in member.sections.tendons):
        chapter.text(say("shear.level_tendons"))
    elif rows:
        rows.append((say("shear.total"), [*[None] * 4, writer.shown.vertical_prestress.at(at)]))
        chapter.table_of(
            say("shear.tendon_table"), say("girder.layer"), rows, down=[Sum(len(rows) - 1, range(len(rows) - 1))]
        )


def _worked(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    """The place that governs diagonal tension failure; and web crushing where that governs."""
    member, web, shear, strength = writer.shown.member, shaped.web, shaped.shear, shaped.shear.strength
    at, crushed, forces = (
        *(writer.study.governing[f"shear.{key}"] for key in ("resistance", "web_crushing")),
        member.forces,
    )
    chapter.heading(heading_at(writer, "shear.ultimate_heading", at))
    _tendon_table(writer, chapter, at)
    if shear.reversed[at]:
        chapter.note(say("shear.note_reversed"))
    if early := forces.early:
        more = early.more_reverse if shear.reversed[at] else early.more_shear
        chapter.work(*(early.shear, more) if more.number[at] else (), at=at)
    chapter.work(web.width, shear.depth, *shear.haunch, shear.demand, shear.helping, at=at)
    share = shear.section.share
    chapter.work(*(m for m in shear.decompression if m.at(at) in share.at(at).inputs), share, *strength.working, at=at)
    chapter.work(strength.concrete, strength.stirrups, strength.resistance, *shear.stirrups, at=at)
    if crushed != at:
        restate(writer, chapter)
        chapter.heading(heading_at(writer, "shear.check_web_crushing", crushed))
    chapter.work(strength.crushing, at=crushed)
    restate(writer, chapter)


def _tables(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    shear, strength, scope = shaped.shear, shaped.shear.strength, writer.member.along.scope("shear")
    rows, rulings = writer.rows("shear"), Rulings(writer, "shear.resistance")
    plain = strength.concrete, strength.stirrups, shear.helping
    terms = [
        own if term is own else scope.formula(f"factored_{name}", f"S′_{mark}", term, "kN")
        for term, own, name, mark in zip(
            strength.terms, plain, ("concrete", "stirrups", "prestress"), "csp", strict=True
        )
    ]

    def table(key: str, values: Sequence[Value], judge: Rulings | None, across: Sequence[Sum] = ()) -> None:
        columns = [Column(say("sheet.place"), width=2.8), *(Column(like=value) for value in values)]
        cells: list[list[Cell]] = []
        for index in rows:
            label = join(
                [side_label(writer, index), *[say("shear.reversed")] * int(shear.reversed[index])], SPACE, apart=True
            )
            cells.append([label, *(value.at(index) for value in values)])
            cells[-1] += [judge.or_exempt([shear.demand], index)] if judge else []
        chapter.table(say(f"shear.{key}"), [*columns, *[verdict_column()] * bool(judge)], cells, across=across)

    section = [shaped.web.least, shaped.web.ducts, shaped.web.width, shear.depth]
    if strength.working:
        table("section_table", [*section[2:], shear.section.share, *strength.working, *plain], None)
        table("table", [*terms, strength.resistance, shear.demand, *shear.stirrups], rulings, [Sum(4, (1, 2, 3))])
    else:
        values = [shear.section.share, *terms, strength.resistance, shear.demand, *shear.stirrups]
        table("table", values, rulings, [Sum(5, (2, 3, 4))])
    table("crushing_table", [*section, shear.helping, strength.crushing, shear.demand], Rulings(writer, "shear.web"))
    notes = [say("shear.note_reversed")] * bool(np.any(shear.reversed[rows]))
    if notes := notes + [say("shear.near_support")] * (not all(writer.member.along.zones.sheared[rows])):
        chapter.note(join(notes, Text("", " ")))


def _along(writer: Writer[PrestressedAnalysis], shaped: Shaped) -> list[Plot]:
    shear, applies = shaped.shear, writer.grid.member.along.zones.sheared
    forces = (shear.demand, shear.strength.resistance, shear.strength.crushing)
    needed, provided = shear.stirrups
    areas = [
        writer.curve(needed, say("shear.required"), where=applies, number=3),
        writer.curve(provided, say("shear.provided"), "limit", applies),
    ]
    return [
        along_plot([writer.curve(v, v.name, where=applies) for v in forces], say("load.axis_shear")),
        along_plot(areas, say("shear.axis_stirrups")),
    ]
