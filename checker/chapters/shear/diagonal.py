"""Diagonal tension in the book: with shear, or in a limit-state edition with the other stresses of each state."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.chapters.girder.limit_states import home_of
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.shear.places import heading_at, side_label
from checker.chapters.stress.rulings import Rulings
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.shaped import Shaped
from checker.checks.girder.shear.diagonal import Fibre
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.wording import SENTENCES, join, say


def write_diagonal(writer: Writer[PrestressedAnalysis], usual: Chapter, shaped: Shaped) -> None:
    fibres, homes = shaped.diagonal.fibres, dict[str, list[str]]()
    for state in fibres[0].by_state:
        homes.setdefault(home_of(writer, state, usual).id, []).append(state)
    worked = None
    for states in homes.values():
        chapter, keys = home_of(writer, states[0], usual), [f"shear.{state}.diagonal_tension" for state in states]
        checks = [writer.results.shear.diagonal[state] for state in states]
        tightest = max(range(len(states)), key=lambda n: checks[n].ratio or 0)
        at = writer.study.governing[keys[tightest]]
        fibre = next(f for f in fibres if f.by_state[states[tightest]][-1].at(at) is checks[tightest].demand)
        chapter.heading(heading_at(writer, "shear.diagonal_heading", at))
        method = [say("shear.diagonal_again" if worked else "shear.diagonal_method", fibre=fibre.label)]
        chapter.text(join(method + [say("shear.prestress_later")] * (chapter is not usual and not worked), SENTENCES))
        if fibre.tapers.any() and not worked:
            chapter.text(say("shear.method_taper"))
        if worked != (fibre.label, at):
            chapter.work(*(value for value in fibre.geometry if value.formula), at=at)
        worked, (direct, shearing, principal) = (fibre.label, at), fibre.by_state[states[tightest]]
        sustained = fibre.sustained if fibre.sustained.at(at) in shearing.at(at).inputs else None
        chapter.work(direct, sustained, shearing, principal, at=at)
        restate(writer, chapter)
        _table(writer, chapter, fibres, states)
        for check in checks:
            chapter.check(check, tabled=chapter is not usual)


def _table(
    writer: Writer[PrestressedAnalysis], chapter: Chapter, fibres: Sequence[Fibre], states: Sequence[str]
) -> None:
    """At each place the level that is worst in any of the states, and every level where a state governs."""
    rulings, first = Rulings(writer, "shear"), fibres[0]
    criteria = [writer.shown.criteria[f"shear.{state}.diagonal_tension"] for state in states]
    columns = [Column(say("sheet.place"), width=2.8), Column(say("shear.fibre"), width=1.1), Column(like=first.level)]
    for state, criterion in zip(states, criteria, strict=True):
        label, values = say(f"stress.{state}"), [*first.by_state[state], criterion.options[0].limit]
        columns += [*(Column(like=value, group=label) for value in values), replace(verdict_column(label), width=0.85)]
    rows: list[list[Cell]] = []
    for index in writer.rows("shear"):
        worst = {int(np.argmax([fibre.by_state[state][-1].number[index] for fibre in fibres])) for state in states}
        governs = any(writer.study.governing.get(criterion.id) == index for criterion in criteria)
        for fibre in (fibre for number, fibre in enumerate(fibres) if governs or number in worst):
            rows.append([side_label(writer, index), fibre.label, fibre.level.at(index)])
            for state, criterion in zip(states, criteria, strict=True):
                values = fibre.by_state[state]
                rows[-1] += [
                    *(v.at(index) for v in values),
                    criterion.options[0].limit,
                    rulings.or_exempt(values[-1:], index),
                ]
    chapter.table(say("shear.diagonal_table"), columns, rows)
