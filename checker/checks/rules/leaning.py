"""The stresses at the corners of a symmetric section that is also bent about its upright axis."""

from typing import Literal, NamedTuple

import numpy as np

from checker.checks.section.parts import ConcretePart
from checker.checks.section.stresses import State
from checker.mechanics.lateral import LateralShape
from checker.sheet.expr import lift, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

Extreme = Literal["least", "greatest"]


class SidewaysBending(NamedTuple):
    moment: Value  # a size, since the section may lean to either side
    inertia: Value
    shape: LateralShape


class Corner(NamedTuple):
    level: Value
    across: Value
    stress: Value


def worst_corner(
    scope: Scope, concrete: ConcretePart, state: State, bending: SidewaysBending, *, extreme: Extreme, symbol: str
) -> Corner:
    """σ = σ(y) ± M_z z / I_y at the corner where that is least, or greatest. `state` gives σ(y)."""
    sign, shape, how = 1 if extreme == "greatest" else -1, bending.shape, say("section.from_shape")
    top, bottom = state.of(concrete.top.name, concrete.bottom.name)
    gradient = ((top - bottom) / (concrete.top.level - concrete.bottom.level)).number
    sideways = (bending.moment / bending.inertia).number
    severity = sign * gradient[:, None] * shape.levels + sideways[:, None] * shape.across
    worst = np.arange(len(severity)), severity.argmax(axis=1)
    level = scope.found("corner_level", "y_c", shape.levels[worst], "m", how)
    across = scope.found("corner_across", "z_c", shape.across[worst], "m", how)
    at_bottom, at_top = (level.number == lift(edge.level).number for edge in (concrete.bottom, concrete.top))
    in_plane = where(at_top, top, where(at_bottom, bottom, state.at_level(concrete, level)))
    added = bending.moment * across / bending.inertia
    stress = in_plane + added if sign > 0 else in_plane - added
    return Corner(level, across, scope.formula("stress", symbol, stress, "N/mm2", key=extreme))
