"""Rows of the tables that set a bridge's girders side by side."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.chapters.bridge.view import BridgeView
from checker.chapters.loads.force_tables import hogs_visibly
from checker.checks.actions.forces import PERMANENT
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.merge import listing
from checker.checks.life.states import Member
from checker.sheet.chapter import Cell, Sum
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import WITHIN, Words, join

# After the girder's name come the permanent categories, and then their sum.
PERMANENT_SUM = Sum(len(PERMANENT) + 1, range(1, len(PERMANENT) + 1))


class Row(NamedTuple):
    girder: MainGirder
    values: Sequence[Value | None]
    where: Sequence[Words] = ()

    @property
    def reading(self) -> tuple[object, ...]:
        """All that a reader sees of the row, but for its girder."""
        figures = (value and round(float(value.shown), UNITS[value.unit].decimals) for value in self.values)
        return *(words.both() for words in self.where), *figures


def gathered(rows: Sequence[Row]) -> list[list[Cell]]:
    """Returns the cells of a table in which girders whose rows read alike share one."""
    alike: dict[object, list[Row]] = {}
    for row in rows:
        alike.setdefault(row.reading, []).append(row)
    return [
        [join([listing(row.girder.index for row in group), *group[0].where], WITHIN, apart=True), *group[0].values]
        for group in alike.values()
    ]


def moments_of(bridge: BridgeView, member: Member) -> list[Value]:
    """Returns one girder's moments for a table. Every girder has the same columns."""
    forces = member.forces
    moments = [*(forces.moment[name] for name in PERMANENT), forces.permanent, forces.moment["live"]]
    if any(hogs_visibly(each.forces) for each in bridge.members):
        moments.append(forces.moment_min)
    if isinstance(forces.secondary.moment, Value):
        moments.append(forces.secondary.moment)
    moments += [forces.service, forces.ultimate_moment]
    if not bridge.girders[0].structure.is_plain:
        moments.append(forces.least_moment)
    return moments


def shears_of(member: Member) -> list[Value]:
    forces = member.forces
    shears = [*forces.shear.values(), forces.reverse_shear]
    if isinstance(forces.secondary.shear, Value):
        shears.append(forces.secondary.shear)
    return [*shears, forces.ultimate_shear]
