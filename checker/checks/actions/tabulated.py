"""A load that is given as a table of section forces."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.checks.actions.effects import Working, scopes_of
from checker.checks.actions.moving import Envelope
from checker.checks.structure.frame import Frame
from checker.mechanics.numerics import Array
from checker.mechanics.outline import blend
from checker.project.load import Load
from checker.sheet.expr import Operand, where
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_BEYOND_TABLE = 1e-3  # mm: a place this far past the first or the last row still has that row's forces


class _Column(NamedTuple):
    """One column of the table, at the places of the pass."""

    formula: Operand
    working: list[Value]


def tabulated_forces(frame: Frame, load: Load, mark: str) -> tuple[Envelope, Working]:
    """The forces at each place, straight between the rows and zero beyond them."""
    rows = load.forces or ()
    moments, shears = scopes_of(frame.along, Subject("load", load.id), load.label)
    positions, how = np.array([row.x for row in rows]), say("load.interpolated")

    def moment_column(name: str, letter: str, cells: list[float]) -> _Column:
        value = moments.found(f"table_{name}", f"{letter}_T{mark}", _between(frame, positions, cells), "kN*m", how)
        return _Column(value, [value])

    moment = moment_column("moment", "M", [row.moment for row in rows])
    moment_min = shear_min = _Column(0, [])
    if any(row.moment_min is not None for row in rows):
        cells = [row.moment if row.moment_min is None else row.moment_min for row in rows]
        moment_min = moment_column("moment_min", "M′", cells)
    shear = _shear_column(frame, shears, "shear", f"S_T{mark}", positions, [row.shear for row in rows])
    if any(row.shear_min is not None for row in rows):
        cells = [row.shear if row.shear_min is None else row.shear_min for row in rows]
        shear_min = _shear_column(frame, shears, "shear_min", f"S′_T{mark}", positions, cells)
    return (
        Envelope(
            moment=moment.formula, moment_min=moment_min.formula, shear=shear.formula, shear_min=shear_min.formula
        ),
        Working(moment=moment.working, moment_min=moment_min.working, shear=shear.working, shear_min=shear_min.working),
    )


def _shear_column(frame: Frame, scope: Scope, name: str, symbol: str, positions: Array, cells: list[float]) -> _Column:
    """S_T + ΔS_T, where the second is what loads beside a bearing add."""
    between = scope.found(f"table_{name}", symbol, _between(frame, positions, cells), "kN", say("load.interpolated"))
    steps = _steps_beside_bearings(frame, positions, cells)
    if not np.any(steps):
        return _Column(between, [between])
    added = scope.found(f"near_{name}", f"Δ{symbol}", steps, "kN", say("load.step_in_table"), key="near_bearing")
    return _Column(between + where(steps != 0, added, 0), [between, added])


def _between(frame: Frame, positions: Array, cells: list[float]) -> Array:
    """Interpolates a column. A place on a step takes the side that `frame.leftward` gives it."""
    x, column = frame.along.x, np.array(cells)[:, None]
    from_left, from_right = blend(-positions[::-1], column[::-1], -x), blend(positions, column, x)
    covered = (x >= positions[0] - _BEYOND_TABLE) & (x <= positions[-1] + _BEYOND_TABLE)
    return np.asarray(np.where(frame.leftward, from_left[:, 0], from_right[:, 0]) * covered)


def _steps_beside_bearings(frame: Frame, positions: Array, shears: list[float]) -> Array:
    """What the concentrated loads that show as steps in a table add to the shear at the first checked sections."""
    x, cuts, added = frame.along.x, frame.shear_cuts, np.zeros(len(frame.along.x))
    for (position, before), (following, after) in pairwise(zip(positions, shears, strict=True)):
        if position == following and before > after:
            added += (before - after) * ((cuts < position) & (position < x))
            added -= (before - after) * ((x < position) & (position < cuts))
    return added
