"""The section of the chapter that holds each flange against its effective width."""

import numpy as np

from checker.chapters.detailing.tables import verdict_table
from checker.chapters.girder.writer import Writer
from checker.checks.common.run import at_x
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.checks.girder.detailing.tables import Row, at_place
from checker.checks.girder.flanges import (
    BESIDE_PIER,
    SPAN_SHARES,
    Widest,
    flange_span,
    has_span_shares,
    survey,
    why_not_narrowed,
)
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, Words, join, say


def write(writer: Writer[Analysis], chapter: Chapter) -> None:
    run, girder = writer.run, writer.girder
    if not (in_basis(run, "effective_width") and has_shape(run, girder.concrete.shape, "effective_width")):
        return
    widest = survey(run, girder, writer.structure).widest
    if not widest:
        run.not_applicable("effective_width", say("detailing.no_flange"))
        return
    chapter.heading(say("detailing.flange_heading"))
    chapter.text(_method(writer))
    rows = [_row(writer, name, each) for name, each in sorted(widest.items(), key=lambda entry: -entry[1].excess)]
    heads = [(say("detailing.flange"), 1.5), (say("sheet.place"), 1.6)]
    verdict_table(chapter, say("detailing.flange_heading"), heads, rows)
    run.reported("effective_width")


def _method(writer: Writer[Analysis]) -> Words:
    run = writer.run
    method: list[Words] = [say("flange.method", divisor=run.edition.entry("flange_span_divisor").printed())]
    if writer.structure.is_continuous and has_span_shares(run):
        end, inner, pier = (run.source.basis.entries[entry].value for entry in SPAN_SHARES)
        method.append(
            say("flange.method_spans", end=f"{end:g}", inner=f"{inner:g}", pier=f"{pier:g}", reach=BESIDE_PIER)
        )
    elif writer.structure.is_continuous:
        run.not_covered("effective_width", say("detailing.no_rule", entries=", ".join(SPAN_SHARES)))
    return join(method, SENTENCES)


def _row(writer: Writer[Analysis], name: str, widest: Widest) -> Row:
    """A flange that is too wide gets a warning; or a doubt, if the girder cannot be checked without its tips."""
    run, label, how = writer.run, say(f"detailing.flange_{name}"), say("section.from_shape")
    scope = at_place(run.sheet.scope("detailing").child(f"flange.{name}", label), widest.x)
    span = scope.formula("flange_span", "l_f", flange_span(run, writer.structure, np.array([widest.x])), "m")
    outstand = scope.found("outstand", "b_f", widest.flange.outstand, "mm", how).at(0)
    haunch = scope.found("haunch", "b_s", widest.flange.haunch, "mm", how)
    formula = span / run.edition.entry("flange_span_divisor") + haunch
    effective = scope.formula("effective_outstand", "λ_f", formula, "mm").at(0)
    figures = {"name": label, "own": outstand.quoted(), "effective": effective.quoted()}
    if widest.excess <= 0:
        word = say("book.word_ok")
    elif why_not := why_not_narrowed(run, writer.girder):
        word, reason = say("detailing.doubted"), say("detailing.wide_flange", **figures)
        run.sheet.doubt("girder.flange_width", reason)
        run.not_covered("effective_width", join([reason, why_not], SENTENCES))
    else:
        word = say("flange.narrowed")
        run.sheet.warnings.append(say("flange.wide", x=f"{widest.x / 1e3:.3f}", **figures))
    return Row([label, at_x(widest.x)], [span.at(0), haunch.at(0), outstand, effective], word)
