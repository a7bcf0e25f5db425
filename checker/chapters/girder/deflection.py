"""The chapter of deflection and camber."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.deflection_course import course, time_law
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.actions.forces import PERMANENT
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.deflections import Deflections, Midspan, deflections_of
from checker.checks.life.increments import label_of
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.digits import fixed, rounded
from checker.sheet.figure import Item, Line, Plot
from checker.sheet.value import Value
from checker.wording import SENTENCES, Symbol, Words, as_words, join, say

_MOST_SPANS = 6  # in one table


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

    names = _acting(writer, found)
    chapter.heading(say("deflection.at_midspan"))
    for start in range(0, len(found.spans), _MOST_SPANS):
        _table(writer, chapter, found, found.spans[start : start + _MOST_SPANS])
    chapter.text(
        join(
            [say("deflection.hand_method"), say("deflection.worked_curvatures", place=writer.label(writer.at))],
            SENTENCES,
        )
    )
    chapter.work(*(each.curvature for each in writer.member.some(*PERMANENT) if each.name in names), at=writer.at)
    curvatures = [v for name, v in zip(found.curvatures, found.tenth_curvatures(), strict=True) if name in names]
    for span in found.spans:
        _by_hand(writer, chapter, found, span, curvatures)

    chapter.heading(say("deflection.camber_heading"))
    made = "_steel" if writer.girder.beam else "_bed" if writer.girder.pretensioned else ""
    chapter.text(say(f"deflection.camber_method{made}"))
    _camber(writer, chapter, found)
    writer.sheet.warnings += found.warnings()
    caption = (
        say("deflection.figure_span", span=structure.main + 1) if structure.is_continuous else say("deflection.figure")
    )
    chapter.figure(caption, lambda: [*_shapes(writer, found), *_course(found)], columns=2, height=42)
    _, rate, cast = time_law(writer.girder)
    if rate:
        chapter.note(
            say("deflection.time_law_deck" if cast else "deflection.time_law", rate=f"{rate:.4g}", day=f"{cast:.0f}")
        )

    checks = found.governing()
    if checks:
        chapter.heading(say("sheet.verdicts"))
        chapter.work(*(value for check in checks for value in (check.demand, check.limit) if value.formula))
        for check in checks:
            chapter.check(check)
    else:
        chapter.note(say("deflection.no_limit"))
        live = max((span.terms["live"] for span in found.spans), key=float)
        writer.run.not_entered("deflection", say("deflection.needs_limit", live=live.quoted()))


def _acting(writer: Writer[Analysis], found: Deflections) -> list[str]:
    return [name for name in found.curvatures if name not in writer.member.forces.absent]


def _label(writer: Writer[Analysis], name: str) -> Words:
    return label_of(writer.member.along, name)


def _width(name: str) -> float:
    return {"prestress": 1.35, "preflexion": 1.75, "relaxation": 1.75, "superimposed": 1.2}.get(name, 0.92)


def _table(writer: Writer[Analysis], chapter: Chapter, found: Deflections, spans: Sequence[Midspan]) -> None:
    heading = say("deflection.heading_deflection")
    columns = [Column(say("deflection.action"), width=3), Column(say("conditions.symbol"), width=0.7)]
    columns += [
        Column(span.scope.context[0], group=heading) if span.scope.context else Column(heading) for span in spans
    ]
    rows: list[list[Cell]] = []

    def add(label: Words, values: Sequence[Value], shortening: Value | None = None) -> int:
        rows.append([label, Symbol(values[0].symbol), *values, shortening])
        return len(rows) - 1

    def term(name: str) -> int:
        return add(_label(writer, name), [span.terms[name] for span in spans], found.shortenings.get(name))

    creeping = [increment.name for increment in writer.member.long_term]
    elastic = [term(name) for name in _acting(writer, found) if name not in (*creeping, "live")]
    slow = [term(name) for name in creeping]
    long_term = add(say("deflection.row_long_term"), [span.long_term for span in spans])
    permanent = add(say("stress.permanent"), [span.permanent for span in spans])
    term("live")
    add(say("deflection.row_stepwise"), [span.stepwise for span in spans])
    columns.append(Column(say("deflection.heading_shortening")))
    chapter.table(
        say("deflection.table"), columns, rows, down=[Sum(long_term, slow), Sum(permanent, [*elastic, long_term])]
    )
    chapter.note(say("deflection.steps_method"))


def _by_hand(
    writer: Writer[Analysis], chapter: Chapter, found: Deflections, span: Midspan, curvatures: Sequence[Value]
) -> None:
    """Mohr's elastic weights at the tenth points, which are exact for a curvature that is a parabola."""
    length = float(writer.structure.spans[span.index])
    moments = length * np.minimum(np.arange(11), np.arange(10, -1, -1)) / 20
    weights = np.convolve(moments, [1, 10, 1], "same") * length / 120
    numbers = np.array([value.number[11 * span.index :][:11] for value in curvatures]).T
    decimals = int(np.clip(3 - np.floor(np.log10(np.nan_to_num(abs(numbers * 1e9)).max() + 1e-9)), 0, 6))

    def printed(number: float, places: int) -> str | None:
        return fixed(number, places) if np.isfinite(number) else None

    rows: list[list[Cell]] = [
        [as_words(f"{n}/10"), rounded(weight / 1e6, 3), *(printed(kappa * 1e9, decimals) for kappa in row)]
        for n, (weight, row) in enumerate(zip(weights, numbers, strict=True))
    ]
    rows.append([say("deflection.row_by_hand"), None, *(printed(each, 2) for each in weights @ numbers)])
    columns = [Column(say("deflection.point"), width=1.05), Column(say("deflection.heading_weight"), width=0.8)]
    columns += [Column(_label(writer, name), width=_width(name)) for name in _acting(writer, found)]
    caption = say("deflection.curvature_table")
    chapter.table(
        say("sheet.title", name=caption, context=span.scope.context[0]) if span.scope.context else caption,
        columns,
        rows,
    )


def _camber(writer: Writer[Analysis], chapter: Chapter, found: Deflections) -> None:
    (*terms, camber), names = found.camber(), [name for name in _acting(writer, found) if name != "live"]
    values = [*(term for name, term in zip(found.curvatures, terms, strict=False) if name in names), camber]
    width = 1.6 if writer.structure.is_continuous else 0.7
    columns = [Column(say("deflection.point"), width=width), Column(say("load.column_x"), width=0.8)]
    columns += [
        *(Column(_label(writer, name), width=_width(name)) for name in names),
        Column(say("deflection.heading_camber")),
    ]
    rows: list[list[Cell]] = [
        [
            say("deflection.point_of_span", span=index // 11 + 1, point=f"{index % 11}/10")
            if writer.structure.is_continuous
            else as_words(f"{index}/10"),
            fixed(x / 1e3, 3),
            *(value.at(index) for value in values),
        ]
        for index, x in enumerate(found.tenths.x)
        if index % 11 or not index  # an inner support comes once
    ]
    chapter.table(
        say("deflection.camber_table"), columns, rows, across=[Sum(len(columns) - 1, range(2, len(columns) - 1))]
    )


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
