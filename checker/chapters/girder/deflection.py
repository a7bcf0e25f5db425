"""The chapter of deflection and camber."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from checker.chapters.girder.deflection_course import course_plot, time_law
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.actions.forces import PERMANENT
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.verdicts.deflections import Midspan, deflection_at
from checker.checks.life.increments import MARKS, label_of
from checker.checks.structure.layout import Structure
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.digits import fixed, rounded
from checker.sheet.figure import Item, Line, Plot
from checker.sheet.value import Place, Places, Value
from checker.wording import SENTENCES, Symbol, Words, as_words, join, say

_MOST_SPANS = 6  # in one table
_TENTH_POINTS = 11  # of a span, with both of its supports
_INSIDE = 1e-3  # mm: just within a span
_COLUMN_WIDTH = 0.92
_WIDER_COLUMNS = {"prestress": 1.35, "preflexion": 1.75, "relaxation": 1.75, "superimposed": 1.2}  # for long headings


def write(writer: Writer[Analysis]) -> None:
    chapter, tenths = _open_chapter(writer), _tenth_points(writer.structure)
    _at_midspan(writer, chapter, tenths)
    _camber(writer, chapter, tenths)
    _figure(writer, chapter)
    _verdicts(writer, chapter)


def _open_chapter(writer: Writer[Analysis]) -> Chapter:
    found, chapter = writer.results.deflections, writer.chapter("deflection", say("deflection.method"))
    if writer.structure.is_continuous:
        chapter.text(say("deflection.method_continuous"))
    if any(load.forces and load.category == "live" for load in writer.run.spec.loads):
        chapter.text(say("deflection.from_envelope"))
    for doubt in (found.permanent_doubt, found.live_doubt):
        if doubt:
            chapter.note(doubt)
    return chapter


def _tenth_points(structure: Structure) -> Places:
    """The tenth points of each span in turn, so an inner support stands twice."""
    places: list[Place] = []
    for span, (left, right) in enumerate(pairwise(structure.supports), start=1):
        of_span = f"L{span} " if structure.is_continuous else ""
        for tenth, x in enumerate(np.linspace(left, right, _TENTH_POINTS)):
            places.append(Place(x, f"@{len(places)}", as_words(f"{of_span}{tenth}/10 (x = {x / 1e3:.3f} m)")))
    return Places.of(places)


def _acting(writer: Writer[Analysis]) -> list[str]:
    """The names of the increments that deflect the girder, without the categories that have no load."""
    return [name for name in writer.results.deflections.curvatures if name not in writer.member.forces.absent]


def _column(writer: Writer[Analysis], name: str) -> Column:
    return Column(label_of(writer.member.along, name), width=_WIDER_COLUMNS.get(name, _COLUMN_WIDTH))


def _at_midspan(writer: Writer[Analysis], chapter: Chapter, tenths: Places) -> None:
    spans, acting = writer.results.deflections.spans, _acting(writer)
    chapter.heading(say("deflection.at_midspan"))
    for start in range(0, len(spans), _MOST_SPANS):
        _midspan_table(writer, chapter, spans[start : start + _MOST_SPANS])
    worked = say("deflection.worked_curvatures", place=writer.label(writer.at))
    chapter.text(join([say("deflection.hand_method"), worked], SENTENCES))
    chapter.work(*(each.curvature for each in writer.member.some(*PERMANENT) if each.name in acting), at=writer.at)
    curvatures = _curvatures_at(writer, tenths)
    for span in spans:
        _by_hand(writer, chapter, span, {name: curvatures[name] for name in acting})


def _midspan_table(writer: Writer[Analysis], chapter: Chapter, spans: Sequence[Midspan]) -> None:
    heading = say("deflection.heading_deflection")
    columns = [Column(say("deflection.action"), width=3), Column(say("conditions.symbol"), width=0.7)]
    for span in spans:
        columns.append(Column(span.scope.context[0], group=heading) if span.scope.context else Column(heading))
    columns.append(Column(say("deflection.heading_shortening")))
    rows: list[list[Cell]] = []

    def add(label: Words, values: Sequence[Value], shortening: Value | None = None) -> int:
        rows.append([label, Symbol(values[0].symbol), *values, shortening])
        return len(rows) - 1

    def add_term(name: str) -> int:
        shortening = writer.results.deflections.shortenings.get(name)
        return add(label_of(writer.member.along, name), [span.terms[name] for span in spans], shortening)

    creeping = [increment.name for increment in writer.member.long_term]
    elastic = [add_term(name) for name in _acting(writer) if name not in (*creeping, "live")]
    slow = list(map(add_term, creeping))
    long_term = add(say("deflection.row_long_term"), [span.long_term for span in spans])
    permanent = add(say("stress.permanent"), [span.permanent for span in spans])
    add_term("live")
    add(say("deflection.row_stepwise"), [span.stepwise for span in spans])
    sums = [Sum(long_term, slow), Sum(permanent, [*elastic, long_term])]
    chapter.table(say("deflection.table"), columns, rows, down=sums)
    chapter.note(say("deflection.steps_method"))


def _curvatures_at(writer: Writer[Analysis], tenths: Places) -> dict[str, Value]:
    """Each increment's curvature at the tenth points, from which a reader can redo the integrals."""
    found, order = writer.results.deflections, writer.study.order
    scope, how = found.scope.child("curvature").along(tenths), say("deflection.as_stresses")
    # The live load stands differently for each span, so its curvature jumps over an inner support.
    inward = np.zeros((len(found.spans), _TENTH_POINTS))
    inward[1:, 0], inward[:-1, -1] = _INSIDE, -_INSIDE
    x, grid = tenths.x.round(6) + inward.ravel(), writer.grid.frame.along.x[order]
    values = {}
    for name, curvature in found.curvatures.items():
        own, numbers = replace(scope, context=(say(f"stress.{name}"),)), np.interp(x, grid, curvature[order])
        values[name] = own.found(name, f"κ_{MARKS[name]}", numbers, "1/m", how, key=f"curvature_{name}")
    return values


def _by_hand(writer: Writer[Analysis], chapter: Chapter, span: Midspan, curvatures: Mapping[str, Value]) -> None:
    """δ = Σ w κ, with Mohr's elastic weights w at the tenth points. They are exact if the curvature is a parabola."""
    length, tenth = float(writer.structure.spans[span.index]), np.arange(_TENTH_POINTS)
    unit_moments = length * np.minimum(tenth, tenth[::-1]) / 20  # of a unit load at midspan
    weights = np.convolve(unit_moments, [1, 10, 1], "same") * length / 120
    numbers = np.array([value.number.reshape(-1, _TENTH_POINTS)[span.index] for value in curvatures.values()]).T
    decimals = int(np.clip(3 - np.floor(np.log10(np.nan_to_num(abs(numbers * 1e9)).max() + 1e-9)), 0, 6))

    def printed(number: float, places: int) -> str | None:
        return fixed(number, places) if np.isfinite(number) else None

    rows: list[list[Cell]] = [
        [as_words(f"{n}/10"), rounded(weight / 1e6, 3), *(printed(kappa * 1e9, decimals) for kappa in row)]
        for n, (weight, row) in enumerate(zip(weights, numbers, strict=True))
    ]
    rows.append([say("deflection.row_by_hand"), None, *(printed(each, 2) for each in weights @ numbers)])
    columns = [Column(say("deflection.point"), width=1.05), Column(say("deflection.heading_weight"), width=0.8)]
    columns += [_column(writer, name) for name in curvatures]
    caption = say("deflection.curvature_table")
    if span.scope.context:
        caption = say("sheet.title", name=caption, context=span.scope.context[0])
    chapter.table(caption, columns, rows)


def _camber(writer: Writer[Analysis], chapter: Chapter, tenths: Places) -> None:
    """The permanent deflections at the tenth points, and their sum, which is the camber to build in."""
    found, girder = writer.results.deflections, writer.girder
    chapter.heading(say("deflection.camber_heading"))
    made = "_steel" if girder.beam else "_bed" if girder.pretensioned else ""
    chapter.text(say(f"deflection.camber_method{made}"))
    scope, how, terms = found.scope.child("camber").along(tenths), say("deflection.integrated"), {}
    for name, curvature in found.curvatures.items():
        if name != "live":
            numbers = np.round(deflection_at(writer.grid.frame, curvature, tenths.x), 10)
            terms[name] = scope.found(name, f"δ_{MARKS[name]}", numbers, "mm", how)
    camber = scope.formula("camber", "δ_G", sum(terms.values()), "mm")
    _camber_table(writer, chapter, tenths, {name: terms[name] for name in _acting(writer) if name in terms}, camber)


def _camber_table(
    writer: Writer[Analysis], chapter: Chapter, tenths: Places, terms: Mapping[str, Value], camber: Value
) -> None:
    is_continuous = writer.structure.is_continuous
    columns = [
        Column(say("deflection.point"), width=1.6 if is_continuous else 0.7),
        Column(say("load.column_x"), width=0.8),
        *(_column(writer, name) for name in terms),
        Column(say("deflection.heading_camber")),
    ]
    rows: list[list[Cell]] = []
    for index, x in enumerate(tenths.x):
        span, tenth = divmod(index, _TENTH_POINTS)
        if span > 0 and tenth == 0:
            continue  # an inner support comes once
        point = f"{tenth}/10"
        label = say("deflection.point_of_span", span=span + 1, point=point) if is_continuous else as_words(point)
        rows.append([label, fixed(x / 1e3, 3), *(value.at(index) for value in (*terms.values(), camber))])
    last = len(columns) - 1
    chapter.table(say("deflection.camber_table"), columns, rows, across=[Sum(last, range(last - len(terms), last))])


def _figure(writer: Writer[Analysis], chapter: Chapter) -> None:
    structure, caption = writer.structure, say("deflection.figure")
    if structure.is_continuous:
        caption = say("deflection.figure_span", span=structure.main + 1)
    main = writer.results.deflections.spans[structure.main]
    chapter.figure(caption, lambda: [_shapes_plot(writer), course_plot(writer.study, main)], columns=2, height=42)
    law = time_law(writer.girder)
    if law.rate:
        key = "deflection.time_law_deck" if law.casting_day else "deflection.time_law"
        chapter.note(say(key, rate=f"{law.rate:.4g}", day=f"{law.casting_day:.0f}"))


def _shapes_plot(writer: Writer[Analysis]) -> Plot:
    """The deflected girder at each stage of its life."""
    x, curvatures = writer.structure.divided(40), writer.results.deflections.curvatures
    shapes = {name: deflection_at(writer.grid.frame, curvature, x) for name, curvature in curvatures.items()}
    at_transfer = sum(shapes[name] for name in ("preflexion", "release", "prestress", "self_weight") if name in shapes)
    stages = {"preflexion": shapes.get("preflexion"), "transfer": at_transfer}
    if writer.girder.deck:
        stages["deck_cast"] = at_transfer + shapes["creep_1"] + shapes["shrinkage_1"] + shapes["dead"]
    stages |= {"permanent": sum(shapes.values()) - shapes["live"], "service": sum(shapes.values())}
    items: list[Item] = [
        Line(x / 1e3, shape, say(f"stress.{name}")) for name, shape in stages.items() if shape is not None
    ]
    items.append(Line(x[[0, -1]] / 1e3, [0, 0], style="thin"))
    return along_plot(items, say("deflection.axis"), downward=True)


def _verdicts(writer: Writer[Analysis], chapter: Chapter) -> None:
    checks = writer.results.deflections.checks
    if not checks:
        chapter.note(say("deflection.no_limit"))
        return
    chapter.heading(say("sheet.verdicts"))
    chapter.work(*(value for check in checks for value in (check.demand, check.limit) if value.formula))
    for check in checks:
        chapter.check(check)
