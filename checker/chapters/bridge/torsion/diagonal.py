"""Diagonal tension from shear and torsion: the tightest point in full, and the rest in tables."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.chapters.bridge.torsion.section import write_modulus
from checker.chapters.bridge.torsion.tables import rows_for, ruling
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.shear.places import heading_at, side_label
from checker.checks.bridge.torsion.concurrent import Twisting
from checker.checks.bridge.torsion.diagonal import TwistedFibre, TwistedState
from checker.checks.bridge.torsion.girder import Twisted
from checker.checks.bridge.torsion.verdicts import GirderTorsion, Judged
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.wording import WITHIN, join, say

_ANY_STATE = ("M_t", "K_t", "τ_t", "τ", "σ_x", "σ_I", "σ_Ia")  # the symbols of columns whose rows are in several states


class _Point(NamedTuple):
    state: TwistedState
    fibre: TwistedFibre
    judged: Judged


def write_diagonal(writer: Writer[Analysis], chapter: Chapter, twisted: Twisted, judged: Sequence[Judged]) -> None:
    state, fibre, tightest = _tightest(twisted, judged)
    at, principal = tightest.at, fibre.principal
    write_modulus(writer, chapter, twisted.modulus, at)
    chapter.heading(heading_at(writer, "torsion.diagonal_heading", at))
    chapter.text(say("torsion.method_concurrent"))
    _concurrent_table(writer, chapter, twisted.twisting, rows_for(writer, judged))
    chapter.text(say("torsion.method_diagonal", state=state.tension.state.label, fibre=principal.fibre.label))
    if fibre.case is not None:
        chapter.text(say("torsion.governing_case", case=twisted.twisting.cases[fibre.case[at]].label))
    chapter.work(fibre.torque, fibre.torsional, fibre.shear, principal.shear, principal.tension, at=at)
    restate(writer, chapter)
    for each, verdict in zip(twisted.states, judged, strict=True):
        _table(writer, chapter, twisted, each, verdict)
    for verdict in judged:
        chapter.check(verdict.check)


def _tightest(twisted: Twisted, judged: Sequence[Judged]) -> _Point:
    state, verdict = max(
        zip(twisted.states, judged, strict=True), key=lambda pair: np.nan_to_num(pair[1].check.ratio or 0)
    )
    return _Point(state, _worst_fibre(state, verdict.at), verdict)


def _worst_fibre(state: TwistedState, index: int) -> TwistedFibre:
    return state.fibres[int(np.argmax([fibre.principal.tension.number[index] for fibre in state.fibres]))]


def _concurrent_table(writer: Writer[Analysis], chapter: Chapter, twisting: Twisting, rows: Sequence[int]) -> None:
    columns = [Column(say("sheet.place"), width=2.8), Column(like=twisting.permanent)]
    values = [twisting.permanent]
    for case in twisting.cases:
        columns += [Column(like=value, group=case.label) for value in (case.shear, case.torque)]
        values += [case.shear, case.torque]
    cells: list[list[Cell]] = [[side_label(writer, index), *(value.at(index) for value in values)] for index in rows]
    chapter.table(say("torsion.concurrent_table"), columns, cells)


def _stresses(twisted: Twisted, fibre: TwistedFibre) -> list[Value]:
    principal = fibre.principal
    return [fibre.torque, twisted.modulus.value, fibre.torsional, fibre.shear, principal.direct, principal.tension]


def _table(writer: Writer[Analysis], chapter: Chapter, twisted: Twisted, state: TwistedState, judged: Judged) -> None:
    tension, rows = state.tension, list[list[Cell]]()
    for index in rows_for(writer, [judged]):
        fibre = _worst_fibre(state, index)
        values = (value.at(index) for value in _stresses(twisted, fibre))
        verdict = ruling(writer, judged.criterion, index)
        rows.append([side_label(writer, index), fibre.principal.fibre.label, *values, tension.limit, verdict])
    columns = [Column(say("sheet.place"), width=2.8), Column(say("shear.fibre"), width=1.2)]
    columns += [Column(like=value) for value in (*_stresses(twisted, state.fibres[0]), tension.limit)]
    chapter.table(say("torsion.diagonal_table", state=tension.state.label), [*columns, verdict_column()], rows)


def others_table(chapter: Chapter, others: Sequence[GirderTorsion]) -> None:
    """The figures behind the tightest verdict of each girder that is not worked in full."""
    rows, likes = list[list[Cell]](), list[Value]()
    for other in others:
        if other.twisted:
            state, fibre, judged = _tightest(other.twisted, other.diagonal)
            values = [*(value.at(judged.at) for value in _stresses(other.twisted, fibre)), state.tension.limit]
            where = [other.problem.girder.label, judged.check.place, state.tension.state.label]
            rows.append([join(filter(None, where), WITHIN, apart=True), *values, Ruling((judged.check,))])
            likes = likes or [value.renamed(symbol) for value, symbol in zip(values, _ANY_STATE, strict=True)]
    if rows:
        columns = [Column(say("bridge.girder_heading"), width=4.4), *(Column(like=value) for value in likes)]
        chapter.table(say("torsion.others_table"), [*columns, verdict_column()], rows)
