"""The section of the chapter that holds each flange against its effective width."""

from collections.abc import Sequence

from checker.chapters.detailing.tables import Row, joined_table
from checker.checks.common.run import Run, at_x
from checker.checks.girder.detailing.flanges import BESIDE_PIER, SPAN_SHARES, has_span_shares
from checker.checks.girder.verdicts.flange_widths import FlangeWidth, Outcome
from checker.checks.structure.layout import Structure
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, Words, join, say

_WORDS: dict[Outcome, str] = {"acts": "book.word_ok", "narrowed": "flange.narrowed", "doubted": "detailing.doubted"}


def write(run: Run, chapter: Chapter, structure: Structure, widths: Sequence[FlangeWidth]) -> None:
    if not widths:
        return
    chapter.heading(say("detailing.flange_heading"))
    chapter.text(_method(run, structure))
    heads = [(say("detailing.flange"), 1.5), (say("sheet.place"), 1.6)]
    joined_table(chapter, say("detailing.flange_heading"), heads, [(None, [_row(width) for width in widths])])


def _method(run: Run, structure: Structure) -> Words:
    method: list[Words] = [say("flange.method", divisor=run.edition.entry("flange_span_divisor").printed())]
    if structure.is_continuous and has_span_shares(run):
        end, inner, pier = (f"{run.source.basis.entries[entry].value:g}" for entry in SPAN_SHARES)
        method.append(say("flange.method_spans", end=end, inner=inner, pier=pier, reach=BESIDE_PIER))
    return join(method, SENTENCES)


def _row(width: FlangeWidth) -> Row:
    values = [width.span, width.haunch, width.outstand, width.effective_outstand]
    return Row([width.label, at_x(width.x)], values, say(_WORDS[width.outcome]))
