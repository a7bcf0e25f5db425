"""The parts of chapters that show how the inner supports restrain an action, and the influence lines."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.checks.structure.layout import Structure
from checker.checks.structure.restraint import Restraint
from checker.mechanics.influence import Lines
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Cell, Chapter, Column, Table
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_MOST_SOLVED = 4  # equations that are written out; the tables have them all
_MOST_IN_A_TABLE = 3  # actions
_BESIDE = 0.01  # mm: a line of shear jumps at its own place


def write_restraints(
    chapter: Chapter, structure: Structure, restraints: Sequence[Restraint], *, worked: int = 0
) -> None:
    """The coefficients of each section that carries these actions, and each action's equations and solution.

    The equations of the action with the index `worked` are written out.
    """
    flexibilities, shown = (
        list({id(each.flexibility): each.flexibility for each in restraints}.values()),
        restraints[worked],
    )
    chapter.work(*(each.reference for each in flexibilities))
    coefficients = [(each.label, each.coefficients) for each in flexibilities]
    _support_tables(chapter, structure, say("structure.coefficients"), coefficients)
    if shown.tenths is not None:
        _integrand_table(chapter, structure, shown.label, shown.tenths)
    if by_formula := next((each for each in restraints if each.tenths is None), None):  # as a settlement's are
        chapter.work(by_formula.terms, at=int(np.argmax(by_formula.terms.number)))
    solutions = [(each.label, [each.terms, each.moments]) for each in restraints]
    _support_tables(chapter, structure, say("structure.solutions"), solutions)
    _equations(chapter, shown, count=len(structure.inner_places.named))


def _support_tables(
    chapter: Chapter, structure: Structure, caption: Words, groups: Sequence[tuple[Words, Sequence[Value]]]
) -> None:
    """A row for each inner support and some groups of columns, in as many tables as they need."""
    for number, start in enumerate(range(0, len(groups), _MOST_IN_A_TABLE), start=1):
        part = say("girder.part", caption=caption, number=number) if len(groups) > _MOST_IN_A_TABLE else caption
        own = groups[start : start + _MOST_IN_A_TABLE]
        chapter.table_along(part, structure.inner_places, own, first=say("structure.support_heading"))


def _equations(chapter: Chapter, restraint: Restraint, *, count: int) -> None:
    """The first of the `count` equations with the solution put back in. Each also takes the next support's moment."""
    left_sides, rows = restraint.left_side(), range(min(count, _MOST_SOLVED))
    unknowns = [restraint.unknown(row) for row in range(min(count, _MOST_SOLVED + 1))]
    chapter.root(unknowns, [(left_sides.at(row), restraint.terms.at(row).renamed(f"r_{row + 2}")) for row in rows])


def _printed(number: float, decimals: int) -> str:
    """Never a negative zero."""
    return f"{round(number, decimals) + 0.0:.{decimals}f}"


def _integrand_table(chapter: Chapter, structure: Structure, label: Words, tenths: Array) -> None:
    """B0 κ in kN m at the tenth points of each span. Neighbouring spans share the point over their support."""
    decimals = int(np.clip(3 - np.floor(np.log10(np.nan_to_num(abs(tenths).max()) / 1e6 + 1e-9)), 0, 3))
    rows: list[list[Cell]] = [
        [as_words(str(span + 1)), *(_printed(tenths[10 * span + n] / 1e6, decimals) for n in range(11))]
        for span in range(len(structure.spans))
    ]
    columns = [Column(say("structure.span_heading"), width=0.8), *(Column(as_words(f"{n}/10")) for n in range(11))]
    chapter.table(say("structure.integrand", action=label), columns, rows)
    chapter.note(say("structure.integrand_note"))


def ordinate_table(
    chapter: Chapter, structure: Structure, caption: Words, lines: Lines, *, row: int, unit: float, x: float
) -> None:
    """One line's ordinates at the tenth points of each span and at its own place `x`, in multiples of `unit`."""

    def rows() -> list[list[Cell]]:
        cells: list[list[Cell]] = []
        for number, (left, right) in enumerate(pairwise(structure.supports), start=1):
            ordinates = lines.at(np.linspace(left, right, 11)[1:-1])[row] / unit
            cells.append([say("structure.span", number=number), *(_printed(each, 3) for each in ordinates)])
        return cells

    columns = [Column(say("structure.span_heading"), width=1.4), *(Column(as_words(f"{n}/10")) for n in range(1, 10))]
    chapter.blocks.append(Table(caption, columns, rows))
    beside = lines.at(x + np.array([-_BESIDE, _BESIDE]))[row] / unit
    left, right = (_printed(ordinate, 3).replace("-", "−") for ordinate in beside)
    if left == right:
        chapter.note(say("structure.ordinate_here", ordinate=left))
    else:
        chapter.note(say("structure.ordinates_here", left=left, right=right))
