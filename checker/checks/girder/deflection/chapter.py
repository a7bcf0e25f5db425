"""The chapter of deflection and camber."""

from collections.abc import Sequence

import numpy as np

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.deflection.course import course, time_law
from checker.checks.girder.deflection.spans import Deflections, Midspan, deflections_of
from checker.checks.girder.writer import Writer, along_plot
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.figure import Item, Line, Plot
from checker.wording import Symbol, say

_MOST_COLUMNS = 6  # of curvatures, which are printed with exponents


def write(writer: Writer[Analysis]) -> None:
    found, structure = deflections_of(writer.study), writer.structure
    chapter = writer.chapter("deflection", say("deflection.method"))
    if structure.is_continuous:
        chapter.text(say("deflection.method_continuous"))
    if not any(structure.cantilevers):
        writer.run.not_applicable("cantilever_deflection", say("structure.no_cantilever"))
    if any(load.forces and load.category == "live" for load in writer.run.spec.loads):
        chapter.text(say("deflection.from_envelope"))
    for name in ("permanent", "live"):
        if caveat := found.lower_bound(name):
            chapter.note(caveat)

    chapter.heading(say("deflection.curvatures"))
    curvatures = found.tenth_curvatures()
    tables = -(-len(curvatures) // _MOST_COLUMNS)
    for number, part in enumerate(np.array_split(np.arange(len(curvatures)), tables), start=1):
        caption = say("deflection.curvature_table")
        caption = say("girder.part", caption=caption, number=number) if tables > 1 else caption
        chapter.table_along(caption, found.tenths, [curvatures[index] for index in part])

    chapter.heading(say("deflection.at_midspan"))
    for start in range(0, len(found.spans), _MOST_COLUMNS):
        _table(chapter, found, found.spans[start : start + _MOST_COLUMNS])
    chapter.work(*(value for span in found.spans for value in (span.long_term, span.permanent)))
    chapter.text(say("deflection.steps_method"))
    chapter.work(*(span.stepwise for span in found.spans))
    writer.sheet.warnings += found.warnings()
    chapter.figure(say("deflection.shapes"), lambda: _shapes(writer, found), height=48)
    caption = (
        say("deflection.course_span", span=structure.main + 1) if structure.is_continuous else say("deflection.course")
    )
    chapter.figure(caption, lambda: _course(found), height=44)
    _, rate, cast = time_law(writer.girder)
    if rate:
        chapter.note(
            say("deflection.time_law_deck" if cast else "deflection.time_law", rate=f"{rate:.4g}", day=f"{cast:.0f}")
        )

    chapter.heading(say("deflection.camber_heading"))
    chapter.text(say("deflection.camber_method"))
    chapter.table_along(say("deflection.camber_table"), found.tenths, found.camber())

    checks = found.governing()
    if checks:
        chapter.heading(say("sheet.verdicts"))
        chapter.work(*(value for check in checks for value in (check.demand, check.limit) if value.formula))
        for check in checks:
            chapter.check(check)
    else:
        chapter.note(say("deflection.no_limit"))
        live = max((span.terms["live"] for span in found.spans), key=float)
        writer.run.not_covered("deflection", say("deflection.needs_limit", live=live.quoted()))


def _table(chapter: Chapter, found: Deflections, spans: Sequence[Midspan]) -> None:
    heading = say("deflection.heading_deflection")
    columns = [Column(say("deflection.action"), width=3), Column(say("conditions.symbol"), width=0.7)]
    columns += [
        Column(span.scope.context[0], group=heading) if span.scope.context else Column(heading) for span in spans
    ]
    rows: list[list[Cell]] = [
        [
            say(f"stress.{name}"),
            Symbol(value.symbol),
            *(span.terms[name] for span in spans),
            found.shortenings.get(name),
        ]
        for name, value in spans[0].terms.items()
    ]
    chapter.table(say("deflection.table"), [*columns, Column(say("deflection.heading_shortening"))], rows)


def _shapes(writer: Writer[Analysis], found: Deflections) -> list[Plot]:
    x = writer.structure.divided(40)
    shapes = {name: found.shape(curvature, x) for name, curvature in found.curvatures.items()}
    at_transfer = sum(shapes[name] for name in ("preflexion", "release", "prestress", "self_weight") if name in shapes)
    stages = {"preflexion": shapes.get("preflexion"), "transfer": at_transfer}
    if writer.girder.deck:
        stages["deck_cast"] = at_transfer + shapes["creep_1"] + shapes["shrinkage_1"] + shapes["dead"]
    stages |= {"permanent": sum(shapes.values()) - shapes["live"], "service": sum(shapes.values())}
    items: list[Item] = [
        Line(x / 1e3, shape, say(f"stress.{name}")) for name, shape in stages.items() if shape is not None
    ]
    items.append(Line(x[[0, -1]] / 1e3, [0, 0], style="thin"))
    return [along_plot(items, say("deflection.axis"), downward=True)]


def _course(found: Deflections) -> list[Plot]:
    time, deflection, in_days = course(found)
    axis = say("deflection.axis_days" if in_days else "deflection.axis_share")
    return [Plot([Line(time, deflection, style="heavy")], axis, say("deflection.axis"), downward=True)]
