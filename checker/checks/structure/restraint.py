"""The moments over the inner supports that make an action's curvature fit them.

With m the triangular diagrams of unit moments, ∫ m (κ + Σ X m / EI) dx = 0. The equations are multiplied by the
stiffness at the middle of the longest span, so that a uniform beam has the coefficients of the three-moment equation.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.mechanics.continuous import solve
from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand, pick, product
from checker.sheet.key import Segment
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

FREE = Statics(0, 0)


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
    label: Words
    scope: Scope
    flexibility: Flexibility
    terms: Value  # the right-hand sides
    moments: Value
    statics: Statics
    tenths: Array | None  # B0·κ at the tenth points of all the spans, if the terms are integrals of it

    def unknown(self, index: int) -> Value:
        return _over(self.moments, index)

    def left_side(self) -> Value:
        """Of each equation, with the solution put back in."""
        count, sides = len(self.moments.number), []
        for row in range(count):
            near = zip(range(row - 1, row + 2), self.flexibility.coefficients, strict=True)
            sides.append(sum(f.at(row) * self.unknown(column) for column, f in near if 0 <= column < count))
        return self.scope.formula("left_side", "r′", pick(np.arange(count), sides), "kN*m2")


def _over(moments: Value, index: int) -> Value:
    return moments.at(index).renamed(f"X_{index + 2}")


def _flexibility(frame: Frame, stiffness: Stiffness) -> Flexibility:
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
        frame.recorded[key] = Flexibility(stiffness.label, reference, (before, itself, after))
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
    flexibility = _flexibility(frame, stiffness)
    scope = frame.along.scalars("restraint", "structure").along(frame.structure.inner_places).child(key, label)
    right = terms(scope, flexibility.reference)
    moments = scope.found(
        "support_moment", "X", _evened(solve(flexibility.matrix, right.number)), "kN*m", say("sheet.root")
    )
    over: list[Operand] = [_over(moments, index) for index in range(len(right.number))]
    length = frame.length
    spans = list(zip([0, *over], [*over, 0], strict=True))
    moment = frame.by_span([(product(left, frame.b) + product(right, frame.a)) / length for left, right in spans])
    shear = frame.by_span([(right - left) / length for left, right in spans])
    statics = Statics(frame.between_supports(moment), frame.between_supports(shear))
    tenths = None if curvature is None else curvature * float(flexibility.reference)
    return Restraint(label, scope, flexibility, right, moments, statics, tenths)


def _evened(moments: Array) -> Array:
    """Neighbours that differ only by the noise of the integration are made equal, so that their span has no shear."""
    for index in range(1, len(moments)):
        if abs(moments[index] - moments[index - 1]) < 1e-6 * abs(moments[index]):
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
    """One for each support that may settle."""
    spans, found = frame.structure.spans, []
    for support, settlement in frame.structure.settlements.items():

        def terms(scope: Scope, reference: Value, support: int = support, settlement: Value = settlement) -> Value:
            rows: list[Operand] = [0] * (len(spans) + 1)
            for span in range(max(support - 1, 0), min(support + 1, len(spans))):
                turn, other = reference * settlement / spans[span], 2 * span + 1 - support
                rows[support], rows[other] = rows[support] + turn, -turn
            return scope.formula("term", "r", pick(np.arange(len(spans) - 1), rows[1:-1]), "kN*m2")

        label = say("structure.settlement_of", number=support + 1)
        found.append(_solved(frame, f"settlement_{support + 1}", label, stiffness, terms))
    return found


def statics_of(restraint: Restraint | None) -> Statics:
    return restraint.statics if restraint else FREE


def stepwise_restraint(frame: Frame) -> Callable[[Array, Array], Array] | None:
    """The same on plain numbers, for a pass that integrates: from a curvature and a flexibility to the moment."""

    def moment(curvature: Array, flexibility: Array) -> Array:
        over = frame.beam.restraining(frame.at_points(curvature), frame.at_points(flexibility))
        return np.asarray(np.interp(frame.along.x, frame.structure.supports, over))

    return moment if frame.structure.is_continuous else None
