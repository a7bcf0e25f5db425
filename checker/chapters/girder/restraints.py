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


def write_restraints(
    chapter: Chapter, structure: Structure, restraints: Sequence[Restraint], *, worked: int = 0
) -> None:
    """The coefficients of each section that carries these actions, and each action's equations and solution."""
    places, first = structure.inner_places, say("structure.support_heading")

    def table(caption: Words, groups: Sequence[tuple[Words, Sequence[Value]]]) -> None:
        for start in range(0, len(groups), _MOST_IN_A_TABLE):
            number = start // _MOST_IN_A_TABLE + 1
            part = say("girder.part", caption=caption, number=number) if len(groups) > _MOST_IN_A_TABLE else caption
            chapter.table_along(part, places, groups[start : start + _MOST_IN_A_TABLE], first=first)

    flexibilities = list({id(r.flexibility): r.flexibility for r in restraints}.values())
    chapter.work(*(each.reference for each in flexibilities))
    table(say("structure.coefficients"), [(each.label, each.coefficients) for each in flexibilities])
    count, shown = len(places.named), restraints[worked]
    if shown.tenths is not None:
        _integrand_table(chapter, structure, shown.label, shown.tenths)
    for restraint in [restraint for restraint in restraints if restraint.tenths is None][:1]:
        chapter.work(restraint.terms, at=int(np.argmax(restraint.terms.number)))
    table(say("structure.solutions"), [(r.label, [r.terms, r.moments]) for r in restraints])
    sides = shown.left_side()
    rows = range(min(count, _MOST_SOLVED))
    unknowns = [shown.unknown(row) for row in range(min(count, _MOST_SOLVED + 1))]
    chapter.root(unknowns, [(sides.at(row), shown.terms.at(row).renamed(f"r_{row + 2}")) for row in rows])


def _integrand_table(chapter: Chapter, structure: Structure, label: Words, tenths: Array) -> None:
    digits = int(np.clip(3 - np.floor(np.log10(np.nan_to_num(abs(tenths).max()) / 1e6 + 1e-9)), 0, 3))
    rows: list[list[Cell]] = [
        [as_words(str(span + 1)), *(f"{round(t / 1e6, digits) + 0.0:.{digits}f}" for t in tenths[10 * span :][:11])]
        for span in range(len(structure.spans))
    ]
    columns = [Column(say("structure.span_heading"), width=0.8), *(Column(as_words(f"{n}/10")) for n in range(11))]
    chapter.table(say("structure.integrand", action=label), columns, rows)
    chapter.note(say("structure.integrand_note"))


def ordinate_table(
    chapter: Chapter, structure: Structure, caption: Words, lines: Lines, *, row: int, unit: float, x: float
) -> None:
    """One line's ordinates at the tenth points of each span, in multiples of `unit`."""

    def rows() -> list[list[Cell]]:
        cells: list[list[Cell]] = []
        for number, (left, right) in enumerate(pairwise(structure.supports), start=1):
            ordinates = lines.at(np.linspace(left, right, 11)[1:-1])[row] / unit
            cells.append([say("structure.span", number=number), *(f"{round(o, 3) + 0.0:.3f}" for o in ordinates)])
        return cells

    columns = [Column(say("structure.span_heading"), width=1.4), *(Column(as_words(f"{n}/10")) for n in range(1, 10))]
    chapter.blocks.append(Table(caption, columns, rows))
    left, right = (
        f"{round(o, 3) + 0.0:.3f}".replace("-", "−") for o in lines.at(x + np.array([-0.01, 0.01]))[row] / unit
    )
    chapter.note(
        say("structure.ordinate_here", ordinate=left)
        if left == right
        else say("structure.ordinates_here", left=left, right=right)
    )
