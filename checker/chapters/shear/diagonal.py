"""Diagonal tension in the book: with shear, or in a limit-state edition with the other stresses of each state."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.chapters.girder.limit_states import home_of
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.shear.places import heading_at, side_label
from checker.chapters.stress.rulings import Rulings
from checker.checks.common.criteria import Subject
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.shear.diagonal import Diagonal, GirderFibre
from checker.checks.rules.diagonal_tension import DiagonalTension, PrincipalStress
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.wording import SENTENCES, join, say


class _Point(NamedTuple):
    """Where, and in which state, diagonal tension is worked in full."""

    at: int
    fibre: GirderFibre
    stress: PrincipalStress


def write_diagonal(writer: Writer[PrestressedAnalysis], usual: Chapter, diagonal: Diagonal) -> None:
    """`usual` is the chapter of shear. Each chapter that has any of the states works the tightest of its own."""
    by_chapter: dict[str, list[DiagonalTension]] = {}
    for tension in diagonal.states:
        by_chapter.setdefault(home_of(writer, tension.state.name, usual).id, []).append(tension)
    earlier = None
    for tensions in by_chapter.values():
        chapter, point = home_of(writer, tensions[0].state.name, usual), _tightest(writer, diagonal, tensions)
        chapter.heading(heading_at(writer, "shear.diagonal_heading", point.at))
        if earlier:
            chapter.text(say("shear.diagonal_again", fibre=point.stress.fibre.label))
        else:
            _method(chapter, point, is_before_shear=chapter is not usual)
        _work(chapter, point, earlier)
        restate(writer, chapter)
        _table(writer, chapter, tensions)
        for tension in tensions:
            chapter.check(writer.results.shear.diagonal[tension.state], tabled=chapter is not usual)
        earlier = point


def _tightest(writer: Writer[PrestressedAnalysis], diagonal: Diagonal, tensions: Sequence[DiagonalTension]) -> _Point:
    checks = writer.results.shear.diagonal
    tension = max(tensions, key=lambda each: checks[each.state].ratio or 0)
    at = writer.study.place_of(tension.criterion)
    assert at is not None
    points = (_Point(at, fibre, stress) for fibre, stress in zip(diagonal.fibres, tension.stresses, strict=True))
    return next(point for point in points if point.stress.tension.at(at) is checks[tension.state].demand)


def _method(chapter: Chapter, point: _Point, *, is_before_shear: bool) -> None:
    sentences = [say("shear.diagonal_method", fibre=point.stress.fibre.label)]
    if is_before_shear:
        sentences.append(say("shear.prestress_later"))
    chapter.text(join(sentences, SENTENCES))
    taper = point.fibre.shear.taper
    if taper and taper.applies.any():
        chapter.text(say("shear.method_taper"))


def _work(chapter: Chapter, point: _Point, earlier: _Point | None) -> None:
    """The measures of the section are left out if an `earlier` chapter has worked them at the same point."""
    at, shear, stress = point.at, point.fibre.shear, point.stress
    if not (earlier and earlier.at == at and earlier.fibre is point.fibre):
        chapter.work(shear.width, *shear.first_moments, shear.taper.by_force if shear.taper else None, at=at)
    chapter.work(stress.direct, at=at)
    if point.fibre.sustained.at(at) in stress.shear.at(at).inputs:
        chapter.work(point.fibre.sustained, at=at)
    chapter.work(stress.shear, stress.tension, at=at)


def _table(writer: Writer[PrestressedAnalysis], chapter: Chapter, tensions: Sequence[DiagonalTension]) -> None:
    rulings = Rulings(writer, *(tension.criterion for tension in tensions))
    fibres = [stress.fibre for stress in tensions[0].stresses]
    columns = [Column(say("sheet.place"), width=2.8), Column(say("shear.fibre"), width=1.1)]
    columns.append(Column(like=fibres[0].level))
    for tension in tensions:
        label = tension.state.label
        columns += [Column(like=value, group=label) for value in (*tension.stresses[0].values, tension.limit)]
        columns.append(replace(verdict_column(label), width=0.85))
    rows = []
    for index in writer.rows(Subject.SHEAR):
        for number in _listed_fibres(writer, tensions, index):
            row: list[Cell] = [side_label(writer, index), fibres[number].label, fibres[number].level.at(index)]
            for tension in tensions:
                stress = tension.stresses[number]
                row += [value.at(index) for value in stress.values]
                row += [tension.limit, rulings.or_exempt([stress.tension], index)]
            rows.append(row)
    chapter.table(say("shear.diagonal_table"), columns, rows)


def _listed_fibres(writer: Writer[PrestressedAnalysis], tensions: Sequence[DiagonalTension], index: int) -> list[int]:
    """The numbers of all the fibres at a place where a state governs, and elsewhere of the worst in each state."""
    if any(writer.study.place_of(tension.criterion) == index for tension in tensions):
        return list(range(len(tensions[0].stresses)))
    by_state = [[stress.tension.number[index] for stress in tension.stresses] for tension in tensions]
    return sorted({int(np.argmax(at_fibres)) for at_fibres in by_state})
