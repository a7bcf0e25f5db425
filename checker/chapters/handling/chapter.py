"""Each stage's supports and stresses, the stability of the hung girder, and the camber in storage."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer, along_plot
from checker.chapters.handling import sketches
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.handling.criteria import StageCriteria
from checker.checks.girder.handling.stability import Hung
from checker.checks.girder.handling.stresses import CaseStresses, StageStresses
from checker.checks.girder.handling.verdicts import HandlingResults
from checker.sheet.chapter import Chapter, Judged
from checker.sheet.figure import Item, Line, Plot
from checker.sheet.value import Places, Value
from checker.sheet.verdict import NotChecked
from checker.wording import Words, as_words, join, say

_SMALL_TILT = 0.4  # rad; ours. Up to this, θ and sin θ differ by under 3 %


def write(writer: Writer[Analysis]) -> None:
    results = writer.results.handling
    if results is None:
        return
    chapter = writer.chapter("handling")
    if isinstance(results, NotChecked):
        chapter.check(results)
        return
    stages = results.shown.stages
    chapter.text(say("handling.method"))
    chapter.figure(say("handling.figure"), lambda: sketches.elevations(results), height=sketches.ELEVATION_HEIGHT)
    chapter.work(results.length, results.limits.compression)
    for stage in stages:
        _stresses(writer, chapter, results, stage)
        if stage.stresses.supports.name == "lifting" and results.hung:
            _stability(writer, chapter, results, results.hung)
        if stage.stresses.supports.name == "storage":
            _camber(chapter, results)
    chapter.heading(say("handling.along_the_girder"))
    chapter.figure(say("handling.stress_figure"), lambda: _curves(results), height=52)
    if results.stored is None:
        chapter.note(say("handling.stored_on_bearings"))
    chapter.note(say("handling.left_out"))


def _places(results: HandlingResults) -> Places:
    return results.shown.handled.frame.along.places


def _heading(results: HandlingResults, title: Words, at: int) -> Words:
    return join([title, _places(results).named[at].label], as_words(": "), apart=True)


def _rows(results: HandlingResults, stage: StageStresses, *governing: int) -> list[int]:
    """The stations, the stage's left support and the governing places, from left to right."""
    places, support = _places(results), float(stage.supports.from_end)
    return [
        index
        for index in places.in_order()
        if places.named[index].is_station or index in governing or np.isclose(places.x[index], support)
    ]


def _stresses(writer: Writer[Analysis], chapter: Chapter, results: HandlingResults, criteria: StageCriteria) -> None:
    stage, limits = criteria.stresses, results.limits
    stretched, pressed = results.governing[criteria.tension.id], results.governing[criteria.compression.id]
    chapter.heading(say("handling.stresses", stage=stage.supports.label))
    chapter.text(say(f"handling.method_{stage.supports.name}"))

    chapter.heading(_heading(results, say("handling.least"), stretched), 3)
    case = min(stage.cases, key=lambda own: float(own.least.at(stretched)))
    _work_once(chapter, [*_moments(stage), *_at_edges(case), *(case.least_corner or [case.least])], stretched)
    restate(writer, chapter)

    chapter.heading(_heading(results, say("handling.greatest"), pressed), 3)
    case = max(stage.cases, key=lambda own: float(own.greatest.at(pressed)))
    _work_once(chapter, [*_moments(stage), *_at_edges(case), *(case.greatest_corner or [case.greatest])], pressed)
    restate(writer, chapter)

    by_case = [(own.state.label, list(own.state.stresses.values())) for own in stage.cases]
    within = Judged(stage.least, ">=", limits.tension, also=[Judged(stage.greatest, "<=", limits.compression)])
    caption, rows = say("handling.stresses", stage=stage.supports.label), _rows(results, stage, stretched, pressed)
    chapter.table_along(caption, _places(results), [stage.moment, *by_case, stage.least, stage.greatest, within], rows)
    chapter.check(results.checks[criteria.tension.id])
    chapter.check(results.checks[criteria.compression.id])


def _work_once(chapter: Chapter, values: Sequence[Value], at: int) -> None:
    """Works those that the chapter has not yet worked at this place."""
    worked = set(chapter.worked())
    chapter.work(*(value for value in values if value.at(at) not in worked), at=at)


def _moments(stage: StageStresses) -> list[Value]:
    return [*stage.frame.structure.spans, stage.frame.x, stage.frame.a, stage.frame.b, *stage.statics, stage.moment]


def _at_edges(case: CaseStresses) -> list[Value]:
    lines = [case.moment, *case.added.stresses.values(), *case.state.stresses.values()]
    return [*lines, case.sideways] if case.sideways else lines


def _stability(writer: Writer[Analysis], chapter: Chapter, results: HandlingResults, hung: Hung) -> None:
    shown, beam = results.shown, hung.beam
    assert shown.cracking and shown.against_cracking and results.rollover
    writer.book.cite(say("handling.reference"))
    chapter.heading(say("handling.stability"))
    chapter.text(say("handling.method_stability"))
    chapter.figure(say("handling.hung_figure"), lambda: [sketches.hung_section(results, hung)], height=58)
    chapter.work(hung.weight, beam.lateral_inertia, beam.centroid_depth, beam.camber)
    chapter.work(hung.axis.shape_factor, hung.axis.eccentricity, hung.axis.height)
    chapter.work(*(value for swing in hung.swings for value in swing))

    at = results.governing[shown.against_cracking.id]
    lifted = next(stage.stresses for stage in shown.stages if stage.stresses.supports.name == "lifting")
    check = results.checks[shown.against_cracking.id]
    chapter.heading(_heading(results, say("handling.against_cracking"), at), 3)
    _work_once(chapter, _moments(lifted), at)
    edge = shown.against_cracking.governing(at).edge
    tips = [tip for tip in shown.cracking if tip.edge == edge]
    for tip in tips:
        case = tip.stresses
        _work_once(chapter, [tip.width, case.moment, *case.added.of(tip.edge), *case.state.of(tip.edge), *tip.tilt], at)
    restate(writer, chapter)
    chapter.check(check)

    chapter.heading(say("handling.against_rollover"), 3)
    chapter.work(*hung.rollover)
    chapter.check(results.rollover)
    angles = [hung.rollover.angle, *(tip.tilt.angle.at(at) for tip in tips)]
    if any(float(angle) > _SMALL_TILT for angle in angles):
        chapter.note(say("handling.large_tilt", bound=_SMALL_TILT))


def _camber(chapter: Chapter, results: HandlingResults) -> None:
    stored = results.stored
    assert stored
    chapter.heading(say("handling.camber_heading"))
    chapter.text(say("handling.method_camber"))
    chapter.work(None if results.hung else results.camber, *stored)
    chapter.note(say("handling.lasting_note" if stored.lasting else "handling.no_creep_in_storage"))


def _curves(results: HandlingResults) -> list[Plot]:
    x = results.grid.handled.frame.along.x
    order = np.argsort(x, kind="stable")
    items: list[Item] = []
    for number, stage in enumerate(results.grid.handled.stages):
        items.append(Line(x[order] / 1e3, stage.least.shown[order], stage.supports.label, number=number))
        items.append(Line(x[order] / 1e3, stage.greatest.shown[order], number=number))
    ends = x[order][[0, -1]] / 1e3
    items.append(Line(ends, [results.limits.compression.shown] * 2, say("book.limit"), "limit"))
    items.append(Line(ends, [results.limits.tension.shown] * 2, style="limit"))
    return [along_plot(items, say("handling.axis"))]
