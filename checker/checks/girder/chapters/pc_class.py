"""The chapter of the least tension steel by PC class."""

import numpy as np

from checker.checks.girder import estimate
from checker.checks.girder.chapters.common import Writer, along_plot
from checker.checks.girder.pc_class import PcClass
from checker.checks.live_share import SURVEYED_SPANS, usual_live_share
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.expr import lift
from checker.sheet.figure import Item, Line, Plot, Points
from checker.wording import Symbol, as_words, say

CLASSES = ("I", "II", "III")
_CRACK_LIMITS = {"0.1": 98.0665, "0.2": 196.133}  # the two lines of his figure 5: 10 and 20 kgf/mm²


def write(writer: Writer) -> None:
    needs = writer.shown.pc_class
    assert needs
    writer.sheet.cite(say("pc_class.reference"))
    chapter = writer.chapter("pc_class", say("pc_class.method"), say("pc_class.method_required"))
    if not needs.sagging.any():
        chapter.text(say("pc_class.no_moment"))
        writer.run.not_applicable("tension_steel", say("pc_class.no_moment"))
        return
    at = writer.at if needs.sagging[writer.at] else int(np.argmax(needs.sagging))
    _estimate(writer, chapter, needs, at)
    _required(writer, chapter, needs)
    chapter.heading(say("pc_class.would_meet"))
    chapter.text(say("pc_class.would_meet_text"))
    grid = writer.grid.pc_class
    assert grid
    answers = {name: None if writer.study.doubt and name == "III" else grid.would_meet(name) for name in CLASSES}
    rows: list[list[Cell]] = [
        [say(f"pc_class.class_{name}"), say(f"pc_class.rule_{name}"), say(f"pc_class.meets_{str(answer).lower()}")]
        for name, answer in answers.items()
    ]
    columns = [
        Column(say("pc_class.class")),
        Column(say("pc_class.rule"), width=4),
        Column(say("pc_class.as_drawn"), width=1.4),
    ]
    chapter.table(say("pc_class.would_meet"), columns, rows)
    chapter.heading(say("sheet.verdicts"))
    writer.verdicts(chapter, "pc_class")


def _estimate(writer: Writer, chapter: Chapter, needs: PcClass, at: int) -> None:
    found, span = needs.estimate, writer.girder.span
    chapter.heading(writer.worked_at("pc_class.estimate_heading", at))
    tensile = needs.materials.tensile_strength
    chapter.work(
        tensile if tensile.places else None, needs.depth, found.unit_force, found.failure, found.ultimate_force, at=at
    )
    chapter.work(*found.p.values(), found.r["II"], found.arm, found.cracking, found.r["III"], at=at)
    chapter.work(*found.tendon_area.values(), found.rebar_area["II"], found.rebar_area["III"], at=at)
    chapter.work(
        needs.rebar_area,
        needs.tendon_force,
        needs.rebar_force,
        needs.steel_force,
        needs.p,
        needs.r,
        needs.live_share,
        at=at,
    )
    if SURVEYED_SPANS[0] <= float(span) <= SURVEYED_SPANS[1]:
        scope = writer.sheet.scope("method", "pc_class")
        metre = scope.given("metre", "L_0", 1e3, "m", estimate.miyazaki("2.5"))
        chapter.work(
            scope.formula("usual_live_share", "q_m", usual_live_share(span, metre), "", estimate.miyazaki("2.5"))
        )
    groups = [(say(f"pc_class.class_{name}"), [found.tendon_area[name], found.rebar_area[name]]) for name in CLASSES]
    rows = writer.rows("pc_class", where=needs.sagging)
    chapter.table_along(
        say("pc_class.estimate_table"), writer.places, [needs.depth, found.ultimate_force, *groups], rows
    )
    if needs.p.at(at).known:
        chapter.figure(say("pc_class.chart"), lambda: _chart(needs, at), columns=2, height=62)


def _required(writer: Writer, chapter: Chapter, needs: PcClass) -> None:
    governing, prestress = writer.study.governing, writer.history.prestress
    assert prestress
    for key, need in (("tendon_area", needs.tendons_needed), ("rebar_area", needs.rebars_needed)):
        if (at := governing.get(f"pc_class.{key}")) is not None:
            chapter.heading(writer.worked_at(f"pc_class.required_{key}", at))
            chapter.text(say(f"pc_class.how_{key}" + (f"_{writer.girder.pc_class}" if key == "rebar_area" else "")))
            chapter.work(*need.working, need.value, at=at)
    groups = [
        (say("pc_class.tendons"), [needs.tendons_needed.value, prestress.group.area]),
        (say("pc_class.rebars"), [needs.rebars_needed.value, needs.rebars_needed.provided]),
        (say("pc_class.at_failure"), [needs.estimate.ultimate_force, needs.steel_force]),
    ]
    chapter.table_along(
        say("pc_class.required_table"), writer.places, groups, writer.rows("pc_class", where=needs.sagging)
    )
    chapter.figure(say("pc_class.figure"), lambda: _along(writer), height=44)


def _chart(needs: PcClass, at: int) -> list[Plot]:
    """His figure 5, for this girder's kind of section and its steels."""
    data = needs.materials
    kern, tensile, yielding = (float(value.at(at)) for value in (data.kern, data.tensile_strength, data.yield_strength))
    full, shares = estimate.class_i(kern), np.array([0.0, 1.0])
    p, r, share = (float(value.at(at)) for value in (needs.p, needs.r, needs.live_share))
    ours, top = say("pc_class.this_girder"), 1.08 * max(float(lift(full).number), p)

    def numbers(operands: list[object]) -> list[float]:
        return [float(lift(operand).number) for operand in operands]  # type: ignore[arg-type]

    prestress: list[Item] = [
        Line(
            shares,
            numbers([estimate.class_iii(full, alpha, 1 - q, beta, q, 1.0) for q in shares]),
            Symbol(f"α = {alpha:g}, β = {beta:g}"),
        )
        for alpha, beta in ((1.0, 1.0), (1.0, 0.5), (1.0, 0.0), (0.6, 0.0))
    ]
    amounts = np.array([0, top])
    rebars: list[Item] = []
    for number, (width, increase) in enumerate(_CRACK_LIMITS.items(), start=4):
        arm = estimate.cracked_arm(data.kern, increase, data.uncracked, yielding)
        needed = numbers([estimate.cracking_rebar(amount, arm, increase, tensile, yielding) for amount in amounts])
        rebars.append(_clipped(needed, amounts, say("pc_class.crack_line", width=width), number))
    failure = float(needs.estimate.failure.at(at))
    rebars.append(Line([failure, 0], [0, failure], say("pc_class.at_failure"), "heavy"))
    frame = Line([0, 0], [0, top], style="unseen")
    return [
        Plot([*rebars, frame, Points([r], [p], ours)], say("pc_class.axis_r"), say("pc_class.axis_p")),
        Plot([*prestress, frame, Points([share], [p], ours)], say("pc_class.axis_share"), say("pc_class.axis_p")),
    ]


def _clipped(rebars: list[float], tendons: np.ndarray, label: object, number: int) -> Line:
    """The part of a falling straight line where the rebars are not negative."""
    none_needed = np.interp(0, rebars[::-1], tendons[::-1])
    return Line([rebars[0], max(rebars[1], 0)], [tendons[0], none_needed], as_words(label), number=number)


def _along(writer: Writer) -> list[Plot]:
    needs, prestress = writer.grid.pc_class, writer.grid.history.prestress
    assert needs and prestress
    lines = [
        writer.curve(needs.tendons_needed.value, needs.tendons_needed.value.name, where=needs.sagging),
        writer.curve(
            needs.estimate.tendon_area[writer.girder.pc_class], say("pc_class.estimated_tendon"), where=needs.sagging
        ),
        writer.curve(prestress.group.area, say("pc_class.provided"), "limit"),
    ]
    return [along_plot(lines, say("pc_class.axis_area"))]
