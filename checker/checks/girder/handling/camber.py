"""The camber at transfer, and how storage on other supports changes it. Both are upward, between the bearings."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.girder.handling.stresses import Handled
from checker.checks.girder.handling.supports import Supports
from checker.project.handling import Storage
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Stored(NamedTuple):
    change: Value  # elastic, and so undone on the bearings
    camber: Value
    lasting: Value | None  # by creep, if the project says how much of that takes place in storage


def camber_at_transfer(scope: Scope, grid: Handled) -> Value:
    return scope.found("camber", "δ_0", _rise(grid, grid.life.made_of["transfer"]), "mm", say("handling.integrated"))


def camber_in_storage(grid: Handled, supports: Supports, spec: Storage, at_transfer: Value) -> Stored:
    """What creep keeps of the change is φ r Δδ E_ci / E_c, as in plain concrete."""
    girder, scope = grid.frame.along.girder, grid.frame.along.run.sheet.scope("handling.storage", "handling")
    change = scope.found("camber_change", "Δδ_Y", _rise(grid, ["to_storage"]), "mm", say("handling.integrated"))
    camber = scope.formula("camber", "δ_Y", at_transfer + change, "mm", key="stored_camber")
    if spec.creep_done is None:
        return Stored(change, camber, None)
    kept = girder.concrete.creep * supports.inputs.given("creep_done", "r_Y", spec.creep_done, "") * change
    if girder.modulus_at_transfer is not girder.concrete.modulus:
        kept = kept * girder.modulus_at_transfer / girder.concrete.modulus
    return Stored(change, camber, scope.formula("lasting_change", "Δδ_Yφ", kept, "mm"))


def _rise(grid: Handled, increments: Sequence[str]) -> float:
    frame = grid.frame
    curvature = np.sum([grid.life.increments[name].curvature.number for name in increments], axis=0)
    return -float(frame.beam.deflection(frame.at_points(curvature), frame.structure.middles)[0])
