"""The moments over the inner supports that make an action's curvature fit them.

With m the triangular diagrams of unit moments, ∫ m (κ + Σ X m / EI) dx = 0. The equations are multiplied by the
stiffness at the middle of the longest span, so that a uniform beam has the coefficients of the three-moment equation.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.layout import Structure
from checker.mechanics.continuous import solve
from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand, pick, product
from checker.sheet.key import Segment
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

FREE = Statics(moment=0, shear=0)
_NOISE = 1e-6  # of a support moment, from the integration


@dataclass(frozen=True)
class Flexibility:
    """The coefficients of each inner support's equation: of the moment before it, its own, and the one after."""

    label: Words
    reference: Value
    coefficients: tuple[Value, Value, Value]

    @property
    def matrix(self) -> Array:
        before, own, after = (value.number for value in self.coefficients)
        return np.asarray(np.diag(before[1:], -1) + np.diag(own) + np.diag(after[:-1], 1))


@dataclass(frozen=True)
class Restraint:
    """The equations of one action, and their solution."""

    label: Words
    scope: Scope
    flexibility: Flexibility
    terms: Value  # the right-hand sides
    moments: Value  # over the inner supports
    statics: Statics  # what those add at the places of the pass
    tenths: Array | None  # B0·κ at the tenth points of all the spans, if the terms are integrals of it

    def unknown(self, index: int) -> Value:
        """The moment over one inner support."""
        return _over(self.moments, index)

    def left_side(self) -> Value:
        """The left side of each equation, with the solution put back in."""
        count, sides = len(self.moments.number), []
        for row in range(count):
            near = zip(range(row - 1, row + 2), self.flexibility.coefficients, strict=True)
            sides.append(sum(f.at(row) * self.unknown(column) for column, f in near if 0 <= column < count))
        return self.scope.formula("left_side", "r′", pick(np.arange(count), sides), "kN*m2")


def _over(moments: Value, index: int) -> Value:
    return moments.at(index).renamed(f"X_{index + 2}")


def _flexibility(frame: Frame, stiffness: Stiffness) -> Flexibility:
    """f = B0 ∫ m m / EI dx. All the actions of a pass that one section carries share it."""
    key, along = f"flexibility.{stiffness.name}", frame.along
    if key not in frame.recorded:
        scope = along.scalars("restraint", "structure").child(stiffness.name, stiffness.label)
        reference = scope.formula("reference", "B_0", stiffness.modulus * stiffness.inertia.at(along.middle), "kN*m2")
        matrix = frame.over_length(key, lambda: frame.beam.flexibilities(1 / frame.at_points(stiffness.number)))
        own, how = scope.along(frame.structure.inner_places), say("structure.integrated")
        before, itself, after = (
            own.found(name, symbol, np.diagonal(matrix, offset) * float(reference), "m", how, [reference])
            for offset, (name, symbol) in enumerate((("before", "f_l"), ("own", "f_0"), ("after", "f_r")))
        )
        frame.recorded[key] = Flexibility(
            label=stiffness.label, reference=reference, coefficients=(before, itself, after)
        )
    flexibility: Flexibility = frame.recorded[key]
    return flexibility


def _solved(
    frame: Frame,
    key: Segment,
    label: Words,
    stiffness: Stiffness,
    terms: Callable[[Scope, Value], Value],
    curvature: Array | None = None,
) -> Restraint:
    """`terms` makes the right-hand sides from their scope and B0. `curvature` is at the tenth points."""
    flexibility = _flexibility(frame, stiffness)
    scope = frame.along.scalars("restraint", "structure").along(frame.structure.inner_places).child(key, label)
    right_sides = terms(scope, flexibility.reference)
    solution = _evened(solve(flexibility.matrix, right_sides.number))
    moments = scope.found("support_moment", "X", solution, "kN*m", say("sheet.root"))
    return Restraint(
        label=label,
        scope=scope,
        flexibility=flexibility,
        terms=right_sides,
        moments=moments,
        statics=_statics(frame, moments),
        tenths=None if curvature is None else curvature * float(flexibility.reference),
    )


def _statics(frame: Frame, moments: Value) -> Statics:
    """M = (X_left b + X_right a) / L and S = (X_right − X_left) / L in each span."""
    over: list[Operand] = [0, *(_over(moments, index) for index in range(len(moments.number))), 0]
    spans, length = list(pairwise(over)), frame.length
    moment = frame.by_span([(product(left, frame.b) + product(right, frame.a)) / length for left, right in spans])
    shear = frame.by_span([(right - left) / length for left, right in spans])
    return Statics(moment=frame.between_supports(moment), shear=frame.between_supports(shear))


def _evened(moments: Array) -> Array:
    """Neighbours that differ only by the noise of the integration are made equal, so that their span has no shear."""
    for index in range(1, len(moments)):
        if abs(moments[index] - moments[index - 1]) < _NOISE * abs(moments[index]):
            moments[index] = moments[index - 1]
    return moments


def restrain(frame: Frame, key: Segment, label: Words, stiffness: Stiffness, moment: Operand) -> Restraint | None:
    """How the inner supports answer a moment on the section `stiffness`; None if there are none."""
    if not frame.structure.is_continuous:
        return None
    curvature = frame.along.array(moment) / stiffness.number
    rotations = frame.over_length(f"rotations.{key}", lambda: frame.beam.rotations(frame.at_points(curvature)))

    def terms(scope: Scope, reference: Value) -> Value:
        return scope.found("term", "r", -rotations * float(reference), "kN*m2", say("structure.integrated"))

    def at_tenths() -> Array:
        order = np.argsort(frame.along.x, kind="stable")
        return np.interp(frame.structure.divided(10).round(6), frame.along.x[order], curvature[order])

    return _solved(frame, key, label, stiffness, terms, frame.over_length(f"tenths.{key}", at_tenths))


def settle(frame: Frame, stiffness: Stiffness) -> list[Restraint]:
    """The restraint of each support that may settle."""
    restraints = []
    for support in frame.structure.settlements:
        key, label = f"settlement_{support + 1}", say("structure.settlement_of", number=support + 1)
        restraints.append(_solved(frame, key, label, stiffness, partial(_settlement_terms, frame.structure, support)))
    return restraints


def _settlement_terms(structure: Structure, support: int, scope: Scope, reference: Value) -> Value:
    """A span beside the support turns by Δ / L, which gives r = B0 Δ / L at the support and −r at its other end."""
    spans, settlement = structure.spans, structure.settlements[support]
    by_support: list[Operand] = [0] * len(structure.supports)
    for span, other_end in ((support - 1, support - 1), (support, support + 1)):
        if 0 <= span < len(spans):
            turn = reference * settlement / spans[span]
            by_support[support], by_support[other_end] = by_support[support] + turn, -turn
    return scope.formula("term", "r", pick(np.arange(len(spans) - 1), by_support[1:-1]), "kN*m2")


def statics_of(restraint: Restraint | None) -> Statics:
    return restraint.statics if restraint else FREE


def stepwise_restraint(frame: Frame) -> Callable[[Array, Array], Array] | None:
    """A function from a curvature and a flexibility to the restraint moment, on plain numbers. None on one span.

    The frame is that of a pass that integrates.
    """

    def moment(curvature: Array, flexibility: Array) -> Array:
        over = frame.beam.restraining(frame.at_points(curvature), frame.at_points(flexibility))
        return np.asarray(np.interp(frame.along.x, frame.structure.supports, over))

    return moment if frame.structure.is_continuous else None
