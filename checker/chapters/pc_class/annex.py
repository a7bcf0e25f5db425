"""Miyazaki's estimates and chart beside this girder, and the classes that it would meet. No verdict rests on them."""

import numpy as np

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.common.live_share import SURVEYED_SPANS, usual_live_share
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class import estimate
from checker.checks.girder.pc_class.needs import PcClass, would_meet
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.expr import lift
from checker.sheet.figure import Item, Line, Plot, Points
from checker.wording import Symbol, as_words, say

_CRACK_LIMITS = {"0.1": 98.0665, "0.2": 196.133}  # the two lines of his figure 5: 10 and 20 kgf/mm²


def write_annex(writer: Writer[PrestressedAnalysis]) -> None:
    annex, needs = writer.book.annex("papers"), writer.shown.pc_class
    classes = ("I", "II", "III") if needs.materials.increase.known else ("I", "II")
    if (sagging := needs.sides[0].side.applies).any():
        _estimate(writer, annex, classes, writer.at if sagging[writer.at] else int(np.argmax(sagging)))
    annex.figure(say("pc_class.figure"), lambda: _along(writer), height=44)
    annex.heading(say("pc_class.would_meet"))
    annex.text(say("pc_class.would_meet_text"))
    grid = writer.grid.member
    answers = {name: None if writer.study.doubt and name == "III" else would_meet(grid, name) for name in classes}
    rows: list[list[Cell]] = [
        [say(f"pc_class.class_{name}"), say(f"pc_class.rule_{name}"), say(f"pc_class.meets_{str(answer).lower()}")]
        for name, answer in answers.items()
    ]
    columns = [
        Column(say("pc_class.class")),
        Column(say("pc_class.rule"), width=4),
        Column(say("pc_class.as_drawn"), width=1.4),
    ]
    annex.table(say("pc_class.would_meet"), columns, rows)


def _estimate(writer: Writer[PrestressedAnalysis], annex: Chapter, classes: tuple[str, ...], at: int) -> None:
    needs, span = writer.shown.pc_class, writer.structure.spans[writer.structure.main]
    found, sagging, tensile = needs.estimate, needs.sides[0], needs.materials.tensile_strength
    annex.heading(writer.worked_at("pc_class.estimate_heading", at))
    annex.text(say("pc_class.method_estimate"))
    annex.work(tensile if tensile.places else None, sagging.depth, sagging.failure.unit_force, at=at)
    annex.work(*(found.p[name] for name in classes), found.r["II"], at=at)
    if "III" in classes:
        annex.work(found.arm, found.cracking, found.r["III"], at=at)
    rebars = (found.rebar_area[name] for name in classes if found.rebar_area[name].number[at])
    annex.work(*(found.tendon_area[name] for name in classes), *rebars, at=at)
    annex.work(*needs.indices, at=at)
    if SURVEYED_SPANS[0] <= float(span) <= SURVEYED_SPANS[1]:
        scope, source = writer.sheet.scope("method", "pc_class"), estimate.miyazaki("2.5")
        metre = scope.given("metre", "L_0", 1e3, "m", source)
        annex.work(scope.formula("usual_live_share", "q_m", usual_live_share(span, metre), "", source))
    restate(writer, annex)
    groups = [(say(f"pc_class.class_{name}"), [found.tendon_area[name], found.rebar_area[name]]) for name in classes]
    rows = writer.rows("pc_class", where=sagging.side.applies)
    annex.table_along(
        say("pc_class.estimate_table"), writer.places, [sagging.depth, sagging.failure.force, *groups], rows
    )
    if needs.indices[0].at(at).known and "III" in classes:
        annex.figure(say("pc_class.chart"), lambda: _chart(needs, at), columns=2, height=62)


def _chart(needs: PcClass, at: int) -> list[Plot]:
    """His figure 5, for this girder's kind of section and its steels."""
    data = needs.materials
    kern, tensile, yielding = (float(value.at(at)) for value in (data.kern, data.tensile_strength, data.yield_strength))
    full, shares = estimate.class_i(kern), np.array([0.0, 1.0])
    p, r, share = (float(value.at(at)) for value in needs.indices)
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
    failure = float(needs.sides[0].failure.amount.at(at))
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


def _along(writer: Writer[PrestressedAnalysis]) -> list[Plot]:
    needs = writer.grid.pc_class
    estimated = needs.estimate.tendon_area[writer.girder.pc_class]
    first = say("pc_class.first_tendon_area")
    lines = [writer.curve(own.tendons.value, first, where=own.side.applies, number=0) for own in needs.sides]
    lines += [
        writer.curve(estimated, say("pc_class.estimated_tendon"), where=estimated.number >= 0, number=1),
        writer.curve(needs.sides[0].tendons.provided, say("pc_class.provided"), "limit"),
    ]
    return [along_plot(lines, say("pc_class.axis_area"))]
