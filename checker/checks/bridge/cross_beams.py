"""The greatest and least forces in the cross beams, and the torques in the girders. They are given, not checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.actions import moving
from checker.checks.bridge.loads import SharedLoad, fixed_loads, moving_loads
from checker.checks.bridge.model import GridModel, under
from checker.checks.bridge.placing import placed_on
from checker.mechanics.numerics import Array
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Force(NamedTuple):
    """A kind of section force."""

    name: str
    symbol: str
    unit: str
    loaded_as: moving.Effect  # which chooses the intensity p1 of the L load


MOMENT = Force("moment", "M", "kN*m", loaded_as="moment")
SHEAR = Force("shear", "S", "kN", loaded_as="shear")
TORQUE = Force("torque", "T", "kN*m", loaded_as="moment")


class Extremes(NamedTuple):
    greatest: Value
    least: Value


@dataclass(frozen=True)
class CrossBeamForces:
    """The extremes in any bay of one cross beam. One without a torsion constant has no torque."""

    moment: Extremes
    shear: Extremes
    torque: Extremes | None


def cross_beam_forces(model: GridModel, loads: Sequence[SharedLoad]) -> list[CrossBeamForces]:
    found = []
    for index, beam in enumerate(model.layout.cross_beams):
        unit = model.grid.of_tie(index)
        torque = extremes(model, loads, beam.scope, TORQUE, unit.torques) if beam.torsion_constant else None
        moment = extremes(model, loads, beam.scope, MOMENT, unit.moments)
        shear = extremes(model, loads, beam.scope, SHEAR, unit.shears)
        found.append(CrossBeamForces(moment=moment, shear=shear, torque=torque))
    return found


def extremes(model: GridModel, loads: Sequence[SharedLoad], scope: Scope, force: Force, responses: Array) -> Extremes:
    """Returns the greatest and the least force at any section of a member, under superimposed and live loads.

    `responses` holds the force at each section under a unit load. Its last two axes are the girder that the load
    stands on, and the edge of the grid.
    """
    responses = responses.reshape(-1, *responses.shape[-2:])
    surfaces, how = model.smooth(responses), say("bridge.from_surface")

    def worst(sign: int, name: str, mark: str) -> Value:
        forces = np.zeros(len(responses))
        for load in moving_loads(loads):
            forces += placed_on(model.layout.structure, load, surfaces, force.loaded_as, sign).effects
        for fixed in fixed_loads(loads):
            if fixed.load.category == "superimposed":
                forces += under(responses, model.forces_of(fixed))
            elif fixed.load.category == "live":
                forces += sign * np.maximum(sign * under(responses, model.forces_of(fixed)), 0)
        number = sign * (sign * forces).max().round(0) + 0.0
        return scope.found(f"{force.name}_{name}", f"{force.symbol}_{mark}", number, force.unit, how)

    return Extremes(greatest=worst(1, "greatest", "max"), least=worst(-1, "least", "min"))
