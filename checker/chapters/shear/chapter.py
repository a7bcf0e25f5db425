"""The chapter of shear."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer, along_plot
from checker.chapters.shear.diagonal import write_diagonal
from checker.chapters.shear.places import heading_at, side_label
from checker.chapters.stress.rulings import Rulings, likewise
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.shaped import Shaped
from checker.checks.girder.shear.ultimate import UltimateShear, in_usual_direction
from checker.checks.girder.shear.web import Web, vertical_components
from checker.sheet.chapter import Cell, Chapter, Column, Sum, verdict_column
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import SENTENCES, SPACE, Symbol, Words, join, say


def write(writer: Writer[PrestressedAnalysis]) -> None:
    member, shaped, drawn, own = writer.shown.member, writer.shown.shaped, writer.grid.shaped, has_own_chapters(writer)
    chapter = writer.book.chapter("shear", say("edition.limit_state_3_shear" if own else "shear.title"))
    chapter.text(join([say("edition.method_shear" if own else "shear.method"), say("shear.where")], SENTENCES))
    if not (shaped and drawn):
        chapter.table_along(say("shear.table"), writer.places, [writer.shown.vertical_prestress], writer.rows())
        if needs_shape := writer.results.shear.needs_shape:
            chapter.check(needs_shape)
        return
    width = say("shear.width_less_ducts" if drawn.web.has_ducts else "shear.width_whole")
    chapter.text(say("shear.readings", width=width))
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
    for verdict in writer.results.shear.at_failure:
        chapter.check(verdict)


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


def _columns(writer: Writer[PrestressedAnalysis], web: Web, shear: UltimateShear) -> dict[str, list[Value]]:
    """By the key of each table's caption."""
    strength, scope = shear.strength, writer.member.along.scope("shear")
    scope = scope if writer.shown.shaped and shear is writer.shown.shaped.shear else scope.child("usual").scratch()
    plain = strength.concrete, strength.stirrups, shear.helping
    terms = [
        own if term is own else scope.formula(f"factored_{name}", f"S′_{mark}", term, "kN")
        for term, own, name, mark in zip(
            strength.terms, plain, ("concrete", "stirrups", "prestress"), "csp", strict=True
        )
    ]
    lift = writer.shown.vertical_prestress
    helping = shear.helping if lift.number.any() else lift  # of level tendons, as the lines name it
    terms = [helping if term is shear.helping else term for term in terms]
    widths = [web.least, web.ducts, web.width] if web.has_ducts else [web.least]
    resisting = [*terms, strength.resistance, shear.demand, *shear.stirrups]
    crushing = {"crushing_table": [*widths, shear.depth, helping, strength.crushing, shear.demand]}
    if not strength.working:
        return {"table": [shear.section.share, *resisting]} | crushing
    section = [widths[-1], shear.depth, shear.section.share, *strength.working, *plain[:2], helping]
    return {"section_table": section, "table": resisting} | crushing


def _tables(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    """Where the reversed direction leaves less to spare, the usual one has a row before it."""
    shear, rows, member = shaped.shear, writer.rows("shear"), writer.shown.member
    tables, turned = _columns(writer, shaped.web, shear), bool(np.any(shear.reversed[rows]))
    usual = in_usual_direction(member, shear, writer.shown.vertical_prestress) if turned else shear
    beside = _columns(writer, shaped.web, usual) if turned else tables
    judged = {
        "table": (Rulings(writer, "shear.resistance"), usual.strength.resistance),
        "crushing_table": (Rulings(writer, "shear.web"), usual.strength.crushing),
    }
    for key, values in tables.items():
        cells: list[list[Cell]] = []
        for index in rows:
            label, verdict, other = side_label(writer, index), list[Cell](), list[Cell]()
            if key in judged:
                rulings, limit = judged[key]
                verdict = [rulings.or_exempt([shear.demand], index)]
                other = [likewise(verdict[0], usual.demand.at(index), limit.at(index))]
            if shear.reversed[index]:
                cells.append([label, *(value.at(index) for value in beside[key]), *other])
                label = join([label, say("shear.reversed")], SPACE, apart=True)
            cells.append([label, *(value.at(index) for value in values), *verdict])
        columns = [Column(say("sheet.place"), width=2.8), *(Column(like=value) for value in values)]
        total = len(values) - 3  # the resistance, after its three terms
        across = [Sum(total, range(total - 3, total))] if key == "table" else []
        chapter.table(say(f"shear.{key}"), [*columns, *[verdict_column()] * (key in judged)], cells, across=across)
    notes = [say("shear.note_reversed"), say("shear.note_both")] * turned
    if notes := notes + [say("shear.near_support")] * (not all(member.along.zones.sheared[rows])):
        chapter.note(join(notes, SENTENCES))


def _along(writer: Writer[PrestressedAnalysis], shaped: Shaped) -> list[Plot]:
    shear, applies = shaped.shear, writer.grid.member.along.zones.sheared
    usual = in_usual_direction(writer.grid.member, shear, writer.grid.vertical_prestress)
    turned = applies & shear.reversed & (shear.demand.number < usual.demand.number)  # it governs by the prestress alone
    forces = []
    for own, other in zip(
        *((s.demand, s.strength.resistance, s.strength.crushing) for s in (shear, usual)), strict=True
    ):
        forces.append(
            writer.curve(replace(own, number=np.where(turned, other.number, own.number)), own.name, where=applies)
        )
    if turned.any():
        least = min(shear.strength.resistance, shear.strength.crushing, key=lambda value: value.number[turned].min())
        for number, value in enumerate((shear.demand, least), start=4):
            label = join([value.name, say("shear.reversed_below")], SPACE)
            forces.append(writer.curve(replace(value, number=-value.number), label, where=turned, number=number))
    needed, provided = shear.stirrups
    areas = [
        writer.curve(needed, say("shear.required"), where=applies, number=3),
        writer.curve(provided, say("shear.provided"), "limit", applies),
    ]
    return [
        along_plot(forces, say("load.axis_shear")),
        along_plot(areas, say("shear.axis_stirrups")),
    ]
