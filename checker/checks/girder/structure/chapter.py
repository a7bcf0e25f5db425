"""The parts of chapters that show how the inner supports restrain an action, and the influence lines."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.checks.girder.structure.layout import Structure
from checker.checks.girder.structure.restraint import Restraint
from checker.mechanics.influence import Lines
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
    sides = [restraint.left_side() for restraint in restraints]
    table(
        say("structure.solutions"), [(r.label, [r.terms, r.moments, s]) for r, s in zip(restraints, sides, strict=True)]
    )
    count, shown = len(places.named), restraints[worked]
    rows = range(min(count, _MOST_SOLVED))
    unknowns = [shown.unknown(row) for row in range(min(count, _MOST_SOLVED + 1))]
    chapter.root(unknowns, [(sides[worked].at(row), shown.terms.at(row).renamed(f"r_{row + 2}")) for row in rows])


def ordinate_table(chapter: Chapter, structure: Structure, caption: Words, lines: Lines, row: int, size: float) -> None:
    """One line's ordinates at the tenth points of each span, in units of `size`."""

    def rows() -> list[list[Cell]]:
        cells: list[list[Cell]] = []
        for number, (left, right) in enumerate(pairwise(structure.supports), start=1):
            ordinates = lines.at(np.linspace(left, right, 11)[1:-1])[row] / size
            cells.append([say("structure.span", number=number), *(f"{round(o, 3) + 0.0:.3f}" for o in ordinates)])
        return cells

    columns = [Column(say("structure.span_heading"), width=1.4), *(Column(as_words(f"{n}/10")) for n in range(1, 10))]
    chapter.blocks.append(Table(caption, columns, rows))
