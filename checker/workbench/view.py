"""A run as the page shows it. The HTML is made here, by the book's own templates and escaping."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any

import jinja2

from checker.book import layout, page
from checker.book.drawing import draw
from checker.book.summary import counts, left_to_the_engineer, unchecked_by_reason
from checker.book.templating import environment_for
from checker.reading.problems import Problem
from checker.sheet.chapter import Chapter, Figure
from checker.sheet.figure import Line
from checker.sheet.record import Sheet
from checker.sheet.value import Value
from checker.sheet.verdict import by_ratio
from checker.wording import Language, Words

_MOST_DRAWINGS = 3  # of the design conditions: a bridge's elevation, plan and cross-section
_OF_STRESSES = ("stress", "limit_state_1")  # the chapters whose graph is shown before any other


@cache
def template(name: str, language: Language) -> jinja2.Template:
    return environment_for(language, Sheet()).get_template(f"workbench/{name}")


def results_html(sheet: Sheet, language: Language) -> str:
    figures = [(figure.caption, draw(figure, language, f"live-{n}")) for n, figure in enumerate(_figures(sheet))]
    return template("results.html", language).render(
        sheet=sheet,
        counts=counts(sheet),
        drawn=figures,
        checks=by_ratio(sheet.checks),
        unchecked=unchecked_by_reason(replace(sheet, doubts={})),
        doubts=_open_doubts(sheet),
        left_out=left_to_the_engineer(sheet),
    )


def _open_doubts(sheet: Sheet) -> list[tuple[list[str], Words]]:
    """Each reason once, with the ids that one answer to it settles."""
    groups: dict[str, tuple[list[str], Words]] = {}
    for doubt in sheet.doubts.values():
        if not doubt.answer:
            groups.setdefault(doubt.reason.both(), ([], doubt.reason))[0].append(doubt.id)
    return list(groups.values())


def _figures(sheet: Sheet) -> list[Figure]:
    """The drawings, and the first graph that has a limit in it, from the stresses' chapters if they have one."""

    def of(chapter: Chapter) -> list[Figure]:
        return [block for block in chapter.blocks if isinstance(block, Figure)]

    def has_limit(figure: Figure) -> bool:
        return any(isinstance(item, Line) and item.style == "limit" for plot in figure.panels() for item in plot.items)

    conditions, *others = sheet.chapters
    others.sort(key=lambda chapter: chapter.topic not in _OF_STRESSES)
    graphs = (figure for chapter in others if not chapter.is_annex for figure in of(chapter) if has_limit(figure))
    return [*of(conditions)[:_MOST_DRAWINGS], *islice(graphs, 1)]


def working_html(values: Sequence[Value], language: Language, known: dict[str, Sequence[Value]]) -> str:
    """Each value's line and its inputs. These are added to `known`, so that they can be opened in turn."""
    shown = [(value, [earlier.original for earlier in value.inputs]) for value in (each.original for each in values)]
    known.update({str(id(earlier)): [earlier] for _, inputs in shown for earlier in inputs})
    return template("working.html", language).render(shown=shown, part=layout.Part("step", None))


def chapter_html(chapter: Chapter, language: Language) -> str:
    return page.render("workbench/chapter.html", [layout.alone(chapter)], Sheet(), language, [])


def problems_json(problems: Sequence[Problem], language: Language, file: str = "") -> list[dict[str, Any]]:
    """`own` marks those of the project `file` itself, which the page shows at their fields."""
    return [
        {"own": p.file == file, "file": p.file, "line": p.line, "key": p.key, "message": p.message.plain(language)}
        for p in problems
    ]
