"""The supports of a girder that is lifted, hauled or stored, and the moment of its weight on them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.model.data import GirderData
from checker.checks.structure.frame import Frame
from checker.project.handling import Handling, Hauling, Storage
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


class WeightCase(NamedTuple):
    """The weight acts times 1 − i and times 1 + i; in storage, as it is."""

    name: str  # of its state
    factor: Operand
    number: str  # for subscripts; empty if the stage has one case


@dataclass(frozen=True, kw_only=True)
class Supports:
    """One stage as it is entered."""

    name: str  # "lifting", "hauling" or "storage"
    label: Words
    inputs: Scope
    from_end: Value
    cases: list[WeightCase]
    tilt: Value | None

    def positions(self, length: float) -> list[float]:
        return [float(self.from_end), length - float(self.from_end)]


def supports_of(girder: GirderData, spec: Handling) -> list[Supports]:
    found = []
    for name, stage in spec.stages.items():
        label = say(f"handling.{name}")
        inputs = girder.scope.child(f"handling.{name}", label, catalogue="handling")
        from_end = inputs.given("from_end", "a_H", stage.from_end or 0, "m")
        cases = [WeightCase(name, 1, "")]
        if not isinstance(stage, Storage):
            impact = inputs.given("impact", "i_H", stage.impact or 0, "")
            cases = [WeightCase(f"{name}_light", 1 - impact, "1"), WeightCase(f"{name}_heavy", 1 + impact, "2")]
        tilt = inputs.given("tilt", "θ_H", stage.tilt or 0, "rad") if isinstance(stage, Hauling) else None
        found.append(Supports(name=name, label=label, inputs=inputs, from_end=from_end, cases=cases, tilt=tilt))
    return found


def whole_length(scope: Scope, frame: Frame) -> Value:
    (span,), (left, right) = frame.structure.spans, frame.structure.overhangs
    return scope.formula("length", "L_0", span + left + right, "m")


def frame_on(frame: Frame, supports: Supports, length: Value) -> Frame:
    """Returns the same places, with the girder on these supports."""
    along = replace(frame.along, within=f"handling.{supports.name}.on_supports.")
    scope = along.scalars("supports", "handling")
    structure = replace(
        frame.structure,
        supports=np.array(supports.positions(float(length))),
        spans=[scope.formula("between", "L_1", length - 2 * supports.from_end, "m")],
        starts=[supports.from_end],
        overhangs=(supports.from_end, supports.from_end),
    )
    return Frame(structure, along, frame.beam, {}, integrates=False)
