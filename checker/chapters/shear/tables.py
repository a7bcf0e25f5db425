"""The tables of the strength in shear along the girder."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.chapters.shear.places import side_label
from checker.chapters.stress.rulings import Rulings, likewise
from checker.checks.common.criteria import Criterion, Subject
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.shaped import Shaped
from checker.checks.rules.shear import UltimateShear
from checker.checks.rules.web import Web
from checker.sheet.chapter import Cell, Chapter, Column, Sum, verdict_column
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import SENTENCES, SPACE, Words, join, say


@dataclass(frozen=True, kw_only=True)
class _Layout:
    """What one table has."""

    caption: Words
    values: Sequence[Value]
    criterion: Criterion | None = None  # it then has a column of verdicts
    across: Sequence[Sum] = ()


def write_tables(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    """Where the reversed direction leaves less to spare, the usual one has a row before it."""
    shear, rows, along = shaped.shear, writer.rows(Subject.SHEAR), writer.member.along
    layouts = usual = _layouts(writer, along.scope("shear"), shaped.web, shear)
    notes: list[Words] = []
    if np.any(shear.reversed[rows]):
        scope = along.scope("shear").child("usual").scratch()
        usual = _layouts(writer, scope, shaped.web, shear.in_usual_direction())
        notes += [say("shear.note_reversed"), say("shear.note_both")]
    for layout, beside in zip(layouts, usual, strict=True):
        _table(writer, chapter, rows, shear=shear, layout=layout, usual=beside)
    if not all(along.zones.sheared[rows]):
        notes.append(say("shear.near_support"))
    if notes:
        chapter.note(join(notes, SENTENCES))


def _layouts(writer: Writer[PrestressedAnalysis], scope: Scope, web: Web, shear: UltimateShear) -> list[_Layout]:
    """The tables of diagonal tension failure and of web crushing, after one of the working if there is any."""
    strength, vertical = shear.strength, writer.shown.vertical_prestress
    helping = shear.helping if vertical.number.any() else vertical  # of level tendons, as the worked lines name it

    def factored(name: str, symbol: str, term: Operand, *, unfactored: Value) -> Value:
        return unfactored if term is unfactored else scope.formula(f"factored_{name}", symbol, term, "kN")

    concrete = factored("concrete", "S′_c", strength.terms.concrete, unfactored=strength.concrete)
    stirrups = factored("stirrups", "S′_s", strength.terms.stirrups, unfactored=strength.stirrups)
    prestress = factored("prestress", "S′_p", strength.terms.prestress, unfactored=shear.helping)
    terms = [concrete, stirrups, helping if prestress is shear.helping else prestress]
    widths = [web.least, web.ducts, web.width] if web.has_ducts else [web.least]

    layouts, leading = [], [shear.share]
    if strength.working:
        working = [widths[-1], shear.depth, shear.share, *strength.working, strength.concrete, strength.stirrups]
        layouts, leading = [_Layout(caption=say("shear.section_table"), values=[*working, helping])], []
    first_term = 1 + len(leading)  # the column of the places is 0
    total = first_term + len(terms)
    resisting = _Layout(
        caption=say("shear.table"),
        values=[*leading, *terms, strength.resistance, shear.demand, shear.required_stirrups, shear.provided_stirrups],
        criterion=shear.against_diagonal_failure,
        across=[Sum(total, range(first_term, total))],
    )
    crushing = _Layout(
        caption=say("shear.crushing_table"),
        values=[*widths, shear.depth, helping, strength.crushing, shear.demand],
        criterion=shear.against_crushing,
    )
    return [*layouts, resisting, crushing]


def _table(
    writer: Writer[PrestressedAnalysis],
    chapter: Chapter,
    rows: Sequence[int],
    *,
    shear: UltimateShear,
    layout: _Layout,
    usual: _Layout,
) -> None:
    """`usual` is the same table for the usual direction alone."""
    rulings = Rulings(writer, layout.criterion) if layout.criterion else None
    cells: list[list[Cell]] = []
    for index in rows:
        label = side_label(writer, index)
        own: list[Cell] = [value.at(index) for value in layout.values]
        beside: list[Cell] = [value.at(index) for value in usual.values]
        if rulings and usual.criterion:
            verdict, (option,) = rulings.or_exempt([shear.demand], index), usual.criterion.options
            own.append(verdict)
            beside.append(likewise(verdict, option.demand.at(index), option.limit.at(index)))
        if shear.reversed[index]:
            cells.append([label, *beside])
            label = join([label, say("shear.reversed")], SPACE, apart=True)
        cells.append([label, *own])
    columns = [Column(say("sheet.place"), width=2.8), *(Column(like=value) for value in layout.values)]
    if rulings:
        columns.append(verdict_column())
    chapter.table(layout.caption, columns, cells, across=layout.across)
