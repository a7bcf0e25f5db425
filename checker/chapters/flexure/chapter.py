"""The chapter of ultimate flexure."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from checker.chapters.flexure.figures import along_the_girder, at_failure
from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.flexure.criteria import Bending, Flexure
from checker.checks.girder.flexure.resistance import Resistance
from checker.sheet.chapter import Cell, Chapter, Column, Judged, Sum
from checker.sheet.expr import maximum, where
from checker.sheet.value import distinct
from checker.wording import SENTENCES, as_words, join, say

_WORTH_WORKING = 0.25  # hogging is worked in full only where it uses more of the strength than this
_MOST_STRIPS = 6


def write(writer: Writer[PrestressedAnalysis]) -> None:
    shaped, drawn, forces, own = writer.shown.shaped, writer.grid.shaped, writer.member.forces, has_own_chapters(writer)
    chapter = writer.book.chapter("ultimate", say("edition.ultimate" if own else "ultimate.title"))
    bars = any(tendon.data.state.spec.steel.material == "bar" for tendon in writer.member.sections.tendons)
    laws = say("ultimate.laws_with_bars" if bars else "ultimate.laws")
    method = [say("edition.method_ultimate")] * own + [say("ultimate.method", laws=laws)]
    method += [say("ultimate.method_hogging")] * ("ultimate.hogging" in writer.study.governing)
    method += [say("ultimate.method_deck")] * bool(writer.girder.deck)
    method += [say("ultimate.method_rupture")] * bool(shaped and any(law.breaks for law in shaped.flexure.laws))
    if writer.shown.stress.effective:
        method.append(say("ultimate.method_effective"))
    chapter.text(join(method, SENTENCES))
    if needs_shape := writer.results.flexure.needs_shape:
        chapter.check(needs_shape)
    if not (shaped and drawn):
        _verdicts(writer, chapter)
        return
    flexure, at = shaped.flexure, writer.study.governing.get("ultimate.flexure", writer.at)
    if flexure.sagging.plain.moment.at(at).known:
        chapter.heading(writer.worked_at("ultimate.sagging", at))
        if early := forces.early:
            chapter.text(
                say("ultimate.method_early", when=say("stress.deck_cast" if writer.girder.deck else "stress.transfer"))
            )
            chapter.work(early.moment, early.ultimate, at=at)
        _work(writer, chapter, flexure, flexure.sagging, at)
        _table(writer, chapter, flexure.sagging, "table", writer.rows("ultimate.flexure"))
        chapter.figure(say("ultimate.figure"), partial(along_the_girder, writer, drawn.flexure), height=34)
    _hogging(writer, chapter, flexure)
    _verdicts(writer, chapter)


def _verdicts(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    """With those on the least steel for ultimate strength, which need no shape."""
    keys = {f"{needs.prefix}.steel_force": needs for needs in writer.shown.pc_class.sides}
    if len(keys) > 1:
        chapter.heading(say("pc_class.check_steel_force"))
    for key, needs in keys.items():
        if (at := writer.study.governing.get(key)) is not None:
            chapter.text(say("pc_class.method_failure" + "_hogging" * (needs.side.sign < 0), place=writer.label(at)))
            moments = (needs.moments[name] for name in ("whole", "live", "permanent"))
            chapter.work(
                *(value for value in moments if value.key.local.startswith("pc_class")), *needs.failure[1:], at=at
            )
    for check in writer.results.flexure.checks:
        chapter.check(check)
    writer.verdicts(chapter, *keys)
    restate(writer, chapter)


def _table(writer: Writer[PrestressedAnalysis], chapter: Chapter, bending: Bending, key: str, rows: list[int]) -> None:
    plain, options, scope = bending.plain, bending.criterion.options, writer.member.along.scope("ultimate")
    scope = scope if key == "table" else scope.child("hogging", say("ultimate.hogging"))
    demand = maximum(*(option.demand for option in options))
    none = scope.missing("no_safety", "F", "", say("pc_class.no_moment"), key="safety")
    ratio = where(demand.number > 1e-3 * bending.design.number, bending.design / demand, none)
    if len(options) == 1:
        safety = scope.formula("safety", f"{bending.design.symbol} / {options[0].demand.symbol}", ratio, "")
    else:
        safety = scope.formula("safety", "F_u", ratio, "", key="least_safety")
    values = (
        plain.axis,
        plain.compression,
        plain.moment,
        bending.design,
        *(option.demand for option in options),
        safety,
    )
    first, *others = (Judged(option.demand, "<=", option.limit, option.applies) for option in options)
    verdict = [] if writer.study.doubt else [Judged(first.demand, "<=", first.limit, first.applies, others)]
    chapter.table_along(say(f"ultimate.{key}"), writer.places, [*{id(v): v for v in values}.values(), *verdict], rows)


def _hogging(writer: Writer[PrestressedAnalysis], chapter: Chapter, flexure: Flexure) -> None:
    at, member = writer.study.governing.get("ultimate.hogging"), writer.shown.member
    if flexure.hogging is None or at is None or not flexure.hogging.plain.moment.at(at).known:
        return
    demand = member.forces.hogging_moment
    matters = float(demand.at(at)) > _WORTH_WORKING * float(flexure.hogging.design.at(at))
    if not (matters or member.two_sided):
        return
    chapter.heading(writer.worked_at("ultimate.hogging", at))
    chapter.work(*member.forces.hogging_moments, demand, at=at)
    if early := member.forces.early:
        chapter.work(early.moment, early.hogging, at=at)
    if matters:
        _work(writer, chapter, flexure, flexure.hogging, at)
    _table(writer, chapter, flexure.hogging, "hogging_table", writer.rows("ultimate.hogging", where=demand.number > 0))


def _work(writer: Writer[PrestressedAnalysis], chapter: Chapter, flexure: Flexure, bending: Bending, at: int) -> None:
    """The tendon that is furthest from the face in compression is worked, and all the steel is tabulated."""
    member, states = writer.shown.member, bending.plain.layers
    one = max(
        range(len(member.sections.tendons)),
        key=lambda n: (member.sections.tendons[n].present[at], float(states[n].depth.at(at))),
    )
    laws = flexure.laws[one], *flexure.laws
    corners = (value for law in laws for corner in law.corners for value in corner[::-1] if value.formula)
    used = {earlier.id for state in states for earlier in state.stress.at(at).inputs}
    before = {(value.symbol, value.printed()) for value in chapter.worked()}
    needed = distinct(value for value in corners if value.id in used and value.key.local.startswith("ultimate"))
    chapter.work(*(value for value in needed if (value.symbol, value.printed()) not in before))
    chapter.work(member.steel.concrete[one], member.steel.unloaded[one], at=at)
    restate(writer, chapter)
    _solve(writer, chapter, bending.plain, one, at)
    drawing = partial(at_failure, writer, bending.plain, at, hogging=bending is flexure.hogging)
    chapter.figure(say("ultimate.diagram"), drawing, height=38)
    _moment(writer, chapter, bending.plain, at)
    if bending.governing is not bending.plain:
        chapter.text(say("ultimate.method_reduced"))
        _solve(writer, chapter, bending.governing, one, at)
        _moment(writer, chapter, bending.governing, at)
    if bending.design is not bending.governing.moment:
        chapter.work(bending.design, at=at)
    restate(writer, chapter)


def _solve(writer: Writer[PrestressedAnalysis], chapter: Chapter, resistance: Resistance, one: int, at: int) -> None:
    own = resistance.layers[one]
    between = [*[resistance.top_strain] * bool(resistance.top_strain.places), own.strain]
    later = (own.stress, own.force, *(value for value in resistance.block if value.formula))
    between += [value for value in later if value.number[at] and value.at(at).original is value.at(at)]
    chapter.root([resistance.axis], [(resistance.tension, resistance.compression)], between, at=at)
    _block_table(writer, chapter, resistance, at)


def _moment(writer: Writer[PrestressedAnalysis], chapter: Chapter, resistance: Resistance, at: int) -> None:
    member, rows = writer.shown.member, list[list[Cell]]()
    for layer, unloaded, state in zip(member.sections.layers, member.steel.unloaded, resistance.layers, strict=True):
        if layer.present[at]:
            locked = [unloaded, state.prestrain] if state.prestrain else [None, None]
            values = [layer.area, state.depth, *locked, state.strain, state.stress, state.force, state.moment]
            rows.append([layer.label, *(value and value.at(at) for value in values)])
    heads = ("area", "depth", "unloaded", "prestrain", "strain", "stress", "force", "moment")
    columns = [Column(say("girder.layer"), width=1.1), *(Column(say(f"ultimate.head_{head}")) for head in heads)]
    total: list[Cell] = [
        say("ultimate.total"),
        *[as_words("")] * 6,
        resistance.tension.at(at),
        resistance.steel_moment.at(at),
    ]
    chapter.table(say("ultimate.layer_table"), columns, [*rows, total], down=[Sum(len(rows), range(len(rows)))])
    chapter.work(resistance.moment, at=at)


def _block_table(writer: Writer[PrestressedAnalysis], chapter: Chapter, resistance: Resistance, at: int) -> None:
    """The block as trapezoids, down from the face in compression."""
    sections, scope = writer.member.sections, writer.sheet.scope("ultimate.strip", "ultimate").scratch()
    top, how = float(sections.total_depth.at(at)), say("section.from_shape")
    measures = [value.at(at) for value in resistance.block if not value.formula]

    def strips(number: int) -> Iterator[list[Cell]]:
        y0, y1, b0, b1 = (
            row[0] for row in resistance.outlines[number][at].strips(top - float(resistance.block[0].at(at)))
        )
        for index in np.flatnonzero(y1 - y0 > 1e-6)[::-1]:
            near, far, height = b1[index], b0[index], y1[index] - y0[index]
            area = (near + far) * height / 2
            depth = top - y1[index] + height * (near + 2 * far) / (3 * (near + far))
            cells = (near, "mm"), (far, "mm"), (height, "mm"), (area, "m2"), (depth, "mm")
            yield [scope.found("strip", "", figure, unit, how) for figure, unit in cells]

    rows: list[list[Cell]] = []
    for number, part in enumerate(sections.concretes):
        own, label, whole = list(strips(number)), part.data.label, measures[2 * number :][:2]
        if len(own) == 1:
            rows.append([label, *own[0][:3], *whole])
        elif own:
            listed = [[as_words(str(n)), *row] for n, row in enumerate(own, start=1)] * (len(own) <= _MOST_STRIPS)
            rows += [*listed, [label, *[as_words("")] * 3, *whole]]
    heads = ("near", "far", "height", "block_area", "block_centroid")
    columns = [Column(say("ultimate.head_part")), *(Column(say(f"ultimate.head_{head}")) for head in heads)]
    chapter.table(say("ultimate.block_table"), columns, rows)
