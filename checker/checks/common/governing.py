"""The search for the place where each criterion governs: on a grid, and then finely around its worst place."""

from collections.abc import Iterable, Sequence

import numpy as np

from checker.checks.common.criteria import Criterion
from checker.checks.common.run import at_x
from checker.mechanics.numerics import Array
from checker.project.rules import FOUND_PLACE
from checker.sheet.value import Place

_FINE_PARTS = 32
_AS_GOOD = 5e-4  # a place that is already shown serves if it is within this share of the worst, with the same verdict


def found_place(name: str, x: float) -> Place:
    return Place(x, FOUND_PLACE + name, at_x(x))


def around_the_worst(x: Array, criteria: Iterable[Criterion]) -> Array:
    """Returns each criterion's worst place of the grid `x`, and whole millimetres between that place's neighbours."""
    places = []
    for criterion in criteria:
        worst = x[worst_place(x, criterion.severity)]
        before, after = x[x < worst - 1], x[x > worst + 1]
        low = before.max() if len(before) else worst
        high = after.min() if len(after) else worst
        places += [worst, *np.clip(np.linspace(low, high, _FINE_PARTS + 1).round(), low, high)]
    return np.unique(places)


def governing_places(
    x: Array, criteria: Iterable[Criterion], named: Sequence[Place]
) -> tuple[list[Place], dict[str, int]]:
    """Returns the places to show, and by each criterion's id the index of the one where it governs.

    `x` starts with the `named` places, and so do those to show. A criterion that applies nowhere is left out.
    """
    shown, rows, governing = list(named), list(range(len(named))), {}
    for criterion in criteria:
        severity = criterion.severity
        if severity.max() == -np.inf:
            continue
        worst = worst_place(x, severity)
        enough = severity[worst] - _AS_GOOD * criterion.scale(worst)
        serving = [
            row for row in rows if severity[row] >= enough and np.sign(severity[row]) == np.sign(severity[worst])
        ]
        if not serving:
            serving = [worst]
            rows.append(worst)
            shown.append(found_place(criterion.id.replace(".", "_"), float(x[worst])))
        governing[criterion.id] = rows.index(max(serving, key=lambda row: severity[row]))
    return shown, governing


def worst_place(x: Array, severity: Array) -> int:
    """Returns the index of the worst place. Of those that are equal but for rounding, it is the first from the left."""
    top = severity.max()
    equal = (severity >= top - 1e-9 * abs(top)) & (np.sign(severity) == np.sign(top))
    return int(np.argmin(np.where(equal, x, np.inf)))
