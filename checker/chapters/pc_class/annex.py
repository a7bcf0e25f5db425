"""Miyazaki's estimates and chart beside this girder, and the classes that it would meet. No verdict rests on them."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer, along_plot
from checker.chapters.pc_class.estimate import Estimate, Indices, estimate_of
from checker.chapters.pc_class.would_meet import would_meet
from checker.checks.common.criteria import Subject
from checker.checks.common.live_share import SURVEYED_SPANS, usual_live_share
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class import estimate as formulas
from checker.checks.girder.pc_class.needs import PcClass
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.expr import Operand, lift
from checker.sheet.figure import Line, Plot, Points
from checker.wording import Symbol, say

# The lines of his figure 5: the increase of steel stress for each crack width, 10 and 20 kgf/mm²; and pairs of α and β.
_CRACK_LIMITS = {"0.1": 98.0665, "0.2": 196.133}
_SHARES = ((1.0, 1.0), (1.0, 0.5), (1.0, 0.0), (0.6, 0.0))


def write_annex(writer: Writer[PrestressedAnalysis], estimate: Estimate) -> None:
    annex, needs = writer.book.annex("papers"), writer.shown.pc_class
    classes = ("I", "II", "III") if needs.materials.class_iii.increase.known else ("I", "II")
    if (sags := needs.sagging.side.applies).any():
        at = writer.at if sags[writer.at] else int(np.argmax(sags))
        _work_estimate(writer, annex, estimate, classes, at)
        _estimate_table(writer, annex, estimate, classes)
        if estimate.drawn.p.at(at).known and "III" in classes:
            annex.figure(say("pc_class.chart"), lambda: _chart(needs, estimate.drawn, at), columns=2, height=62)
    annex.figure(say("pc_class.figure"), lambda: [_tendon_areas_plot(writer)], height=44)
    _classes_met(writer, annex, classes)


def _work_estimate(
    writer: Writer[PrestressedAnalysis], annex: Chapter, estimate: Estimate, classes: Sequence[str], at: int
) -> None:
    sagging, tensile = writer.shown.pc_class.sagging, writer.shown.pc_class.materials.tensile_strength
    annex.heading(writer.worked_at("pc_class.estimate_heading", at))
    annex.text(say("pc_class.method_estimate"))
    annex.work(tensile if tensile.places else None, sagging.depth, sagging.failure.unit_force, at=at)
    annex.work(*(estimate.p[name] for name in classes), estimate.r["II"], at=at)
    if "III" in classes:
        annex.work(estimate.arm, estimate.cracking, estimate.r["III"], at=at)
    annex.work(*(estimate.tendon_area[name] for name in classes), at=at)
    annex.work(*(estimate.rebar_area[name] for name in classes if estimate.rebar_area[name].number[at]), at=at)
    annex.work(*estimate.drawn, at=at)
    _work_usual_live_share(writer, annex)
    restate(writer, annex)


def _work_usual_live_share(writer: Writer[PrestressedAnalysis], annex: Chapter) -> None:
    """Only for a span like those that Miyazaki surveyed."""
    span, (shortest, longest) = writer.structure.spans[writer.structure.main], SURVEYED_SPANS
    if shortest <= float(span) <= longest:
        scope, source = writer.sheet.scope("method", "pc_class"), formulas.miyazaki("2.5")
        metre = scope.given("metre", "L_0", 1e3, "m", source)
        annex.work(scope.formula("usual_live_share", "q_m", usual_live_share(span, metre), "", source))


def _estimate_table(
    writer: Writer[PrestressedAnalysis], annex: Chapter, estimate: Estimate, classes: Sequence[str]
) -> None:
    sagging = writer.shown.pc_class.sagging
    groups = [
        (say(f"pc_class.class_{name}"), [estimate.tendon_area[name], estimate.rebar_area[name]]) for name in classes
    ]
    rows = writer.rows(Subject.PC_CLASS, where=sagging.side.applies)
    annex.table_along(
        say("pc_class.estimate_table"), writer.places, [sagging.depth, sagging.failure.force, *groups], rows
    )


def _classes_met(writer: Writer[PrestressedAnalysis], annex: Chapter, classes: Sequence[str]) -> None:
    """Whether class III is met is not known if the girder cracks under permanent load."""
    annex.heading(say("pc_class.would_meet"))
    annex.text(say("pc_class.would_meet_text"))
    rows: list[list[Cell]] = []
    for name in classes:
        meets = None if writer.study.doubt and name == "III" else would_meet(writer.grid, name)
        answer = say(f"pc_class.meets_{str(meets).lower()}")
        rows.append([say(f"pc_class.class_{name}"), say(f"pc_class.rule_{name}"), answer])
    columns = [
        Column(say("pc_class.class")),
        Column(say("pc_class.rule"), width=4),
        Column(say("pc_class.as_drawn"), width=1.4),
    ]
    annex.table(say("pc_class.would_meet"), columns, rows)


def _number(operand: Operand) -> float:
    return float(lift(operand).number)


def _chart(needs: PcClass, drawn: Indices, at: int) -> list[Plot]:
    """His figure 5, for this girder's kind of section and its steels: p against r, and against the live share."""
    full = _number(formulas.class_i(float(needs.materials.kern)))
    p, r, live_share = (float(value.at(at)) for value in drawn)
    ours, top, p_axis = say("pc_class.this_girder"), 1.08 * max(full, p), say("pc_class.axis_p")
    frame = Line([0, 0], [0, top], style="unseen")
    return [
        Plot([*_rebar_lines(needs, at, top), frame, Points([r], [p], ours)], say("pc_class.axis_r"), p_axis),
        Plot([*_prestress_lines(full), frame, Points([live_share], [p], ours)], say("pc_class.axis_share"), p_axis),
    ]


def _prestress_lines(full: float) -> list[Line]:
    """The p of class III, from no live load to nothing else. `full` is the p of class I."""
    lines = []
    for alpha, beta in _SHARES:
        ends = [
            formulas.class_iii(full, alpha=alpha, permanent=1 - q, beta=beta, live=q, whole=1.0) for q in (0.0, 1.0)
        ]
        lines.append(Line([0.0, 1.0], list(map(_number, ends)), Symbol(f"α = {alpha:g}, β = {beta:g}")))
    return lines


def _rebar_lines(needs: PcClass, at: int, top: float) -> list[Line]:
    """The r that each crack width needs as p grows to `top`, as far as that is not negative; and what failure needs."""
    data, lines = needs.materials, []
    tensile, yielding = float(data.tensile_strength.at(at)), float(data.yield_strength)
    for number, (width, increase) in enumerate(_CRACK_LIMITS.items(), start=len(_SHARES)):
        arm = formulas.cracked_arm(data.kern, increase, data.class_iii.uncracked, yielding)
        most, least = (_number(formulas.cracking_rebar(p, arm, increase, tensile, yielding)) for p in (0.0, top))
        last_p = np.interp(0, [least, most], [top, 0])
        lines.append(Line([most, max(least, 0)], [0, last_p], say("pc_class.crack_line", width=width), number=number))
    failure = float(needs.sagging.failure.amount.at(at))
    return [*lines, Line([failure, 0], [0, failure], say("pc_class.at_failure"), "heavy")]


def _tendon_areas_plot(writer: Writer[PrestressedAnalysis]) -> Plot:
    """The area of tendons along the girder: as first needed, as Miyazaki estimates it, and as provided."""
    needs, first = writer.grid.pc_class, say("pc_class.first_tendon_area")
    estimated = estimate_of(writer.grid).tendon_area[writer.girder.pc_class]
    lines = [writer.curve(own.tendons.value, first, where=own.side.applies, number=0) for own in needs.sides]
    lines += [
        writer.curve(estimated, say("pc_class.estimated_tendon"), where=estimated.number >= 0, number=1),
        writer.curve(needs.sagging.tendons.provided, say("pc_class.provided"), "limit"),
    ]
    return along_plot(lines, say("pc_class.axis_area"))
