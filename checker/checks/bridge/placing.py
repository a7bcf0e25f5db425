"""What a live load does when it stands where it does most harm on some influence surfaces, as values on the sheet."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.actions import moving
from checker.checks.bridge.loads import Crowd, LeverLoad, SharedLoad, Traffic, Trucks
from checker.checks.structure.layout import Structure
from checker.mechanics import deck_loads
from checker.mechanics.continuous import span_at
from checker.mechanics.deck_loads import CrowdLoad, GirderLoad, MovingLoad, RoadwayLoad, Survey, TruckLoad
from checker.mechanics.influence import Lines
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Surfaces
from checker.sheet.expr import Operand, lift, maximum, minimum, pick
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places, Value
from checker.wording import say


def _along_the_bridge(load: SharedLoad) -> moving.Moving:
    """The load as it stands on the lines that it makes of the surfaces."""
    if isinstance(load, Traffic):
        return load.lane
    if isinstance(load, Crowd):
        return moving.Uniform(load.size, load.reach)
    return moving.Axle(load.size) if load.load.point else moving.Uniform(load.size, load.reach)


def in_numbers(structure: Structure, load: SharedLoad) -> MovingLoad:
    """Returns all that the search knows of a load that moves. Any override is in these numbers."""
    footprint = moving.footprint_of(structure, _along_the_bridge(load))
    if isinstance(load, LeverLoad):
        return GirderLoad(size=float(load.size), shares=load.shares, footprint=footprint)
    if isinstance(load, Crowd):
        left, right = map(float, load.across)
        return CrowdLoad(pressure=float(load.size), left=left, right=right, footprint=footprint)
    of_span = {span: stretch for stretch in load.lane.stretches for span in stretch.spans}
    stretches = [of_span[span] for span in range(len(structure.spans))]
    return RoadwayLoad(
        roadways=load.stretches,
        strip=load.strip,
        footprint=footprint,
        supports=structure.supports,
        impacts=np.array([float(stretch.width) for stretch in stretches]),
        p2=np.array([float(stretch.p2) for stretch in stretches]),
        p1_moment=float(load.lane.p1["moment"]),
        p1_shear=float(load.lane.p1["shear"]),
        band=float(load.lane.length),
        trucks=_trucks_in_numbers(structure, load.trucks) if load.trucks else None,
    )


def _trucks_in_numbers(structure: Structure, trucks: Trucks) -> TruckLoad:
    return TruckLoad(
        wheel=float(trucks.wheel),
        axles=trucks.axles,
        supports=structure.supports,
        factors=np.array([lift(factor).number for factor in trucks.factors]),
        is_short=trucks.is_short,
        overhangs=structure.wheel_overhang_limits,
    )


class Extreme(NamedTuple):
    """The effect of a load on each surface."""

    formula: Operand
    values: list[Value]
    by_trucks: Array  # where the T load governs


def effect_of(
    scope: Scope, structure: Structure, load: SharedLoad, found: Survey, effect: moving.Effect, sign: int
) -> Extreme:
    """Records where the load stands and what it covers: for the greatest effect, or with `sign` −1 the least."""
    never = np.zeros(len(found.strip), dtype=bool)
    if isinstance(load, LeverLoad):
        return Extreme(*moving.effect_of(scope, _along_the_bridge(load), found.covered, effect, sign), never)
    scope, how = replace(scope, catalogue="bridge"), say("bridge.from_surface")
    formula, values = moving.effect_of(scope, _along_the_bridge(load), found.covered, effect, sign, across=True)
    if isinstance(load, Crowd):
        return Extreme(formula, values, never)

    prime = "′" if sign < 0 else ""
    letter, unit, ordinate_unit = ("M", "kN*m", "m") if effect == "moment" else ("S", "kN", "")
    kerbs = [edge for roadway in load.roadways for edge in roadway]
    strip = scope.found("strip_start", f"z{prime}_L,{letter}", found.strip, "m", how, [*kerbs, *load.rules])
    if load.trucks is None:
        return Extreme(formula, [strip, *values], never)

    axle = scope.found("axle_position", f"x{prime}_T,{letter}", found.axle, "m", how, load.trucks.rules)
    wheels = scope.found("wheel_ordinates", f"η{prime}_T,{letter}", found.wheels.round(9) + 0.0, ordinate_unit, how)
    factor = pick(span_at(structure.supports, found.axle), load.trucks.factors)
    by_lane = scope.formula("by_lane", f"{letter}{prime}_{load.mark}L", formula, unit)
    by_trucks = scope.formula("by_trucks", f"{letter}{prime}_{load.mark}T", factor * load.trucks.wheel * wheels, unit)
    return Extreme(
        formula=(maximum if sign > 0 else minimum)(by_lane, by_trucks),
        values=[strip, *values, by_lane, axle, wheels, by_trucks],
        by_trucks=sign * by_trucks.number > sign * by_lane.number,
    )


@dataclass(frozen=True, eq=False)
class Placed:
    """A load where it does most harm on each of some surfaces."""

    load: MovingLoad
    surfaces: Surfaces
    sign: int
    survey: Survey
    extreme: Extreme

    @property
    def effects(self) -> Array:
        return np.asarray(lift(self.extreme.formula).number)

    @property
    def collected(self) -> Lines:
        """The adverse areas across the deck, as lines along it. Only a pressure has them."""
        assert not isinstance(self.load, GirderLoad)
        return self.load.collected(self.surfaces, self.survey, self.sign).times(self.sign)

    def trucks(self, row: int) -> TruckLoad | None:
        """Returns the T load if it governs this row."""
        return self.load.trucks if isinstance(self.load, RoadwayLoad) and self.extreme.by_trucks[row] else None

    def forces(self, row: int) -> Array:
        """Returns the force on each girder at each node of one row, as the load stands for that row's moment."""
        return deck_loads.forces(self.trucks(row) or self.load, self.surfaces, self.survey, self.sign, row)


def placed_on(
    structure: Structure,
    load: SharedLoad,
    surfaces: Surfaces,
    effect: moving.Effect,
    sign: int,
    scope: Scope | None = None,
) -> Placed:
    """Without a scope, nothing is recorded."""
    scope = scope or Scope.start(Ledger(), "trial", "load").along(Places.of([], surfaces.lines.x))
    numbers = in_numbers(structure, load)
    found = deck_loads.survey(numbers, surfaces, effect, sign)
    return Placed(numbers, surfaces, sign, found, effect_of(scope, structure, load, found, effect, sign))
