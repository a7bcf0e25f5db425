"""Where a live load stands on influence surfaces to do most harm, and what it then does."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.actions import moving
from checker.checks.bridge.loads import Crowd, LeverLoad, SharedLoad, Traffic, Trucks
from checker.checks.structure.layout import Structure
from checker.mechanics.continuous import span_at
from checker.mechanics.influence import Lines, covered
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Adverse, Surfaces, lengths
from checker.sheet.expr import Operand, lift, maximum, minimum, pick
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places, Value
from checker.wording import say


class Survey(NamedTuple):
    """What the search across the deck finds, with a row for each surface."""

    ordinates: Array  # of the lines along the bridge on which the load is then placed
    strip: Array  # where the strip of the L load starts
    wheels: Array  # the sum of the ordinates under the wheels of the T load
    axle: Array  # and their x


@dataclass(frozen=True, eq=False)
class Placed:
    formula: Operand
    working: list[Value]
    survey: Survey
    placing: moving.Placing
    by_trucks: Array  # where the T load governs


def _by_span(structure: Structure, load: Traffic, x: Array) -> tuple[Array, Array]:
    """The factor for impact, and p2, at each x."""
    of_span = {span: stretch for stretch in load.lane.stretches for span in stretch.spans}
    figures = np.array([(float(of_span[n].width), float(of_span[n].p2)) for n in range(len(structure.spans))])
    spans = span_at(structure.supports, x)
    return figures[spans, 0], figures[spans, 1]


def _truck_factors(structure: Structure, trucks: Trucks, x: Array) -> Array:
    """At each x; zero where the T load does not stand."""
    spans, factors = span_at(structure.supports, x), np.array([lift(factor).number for factor in trucks.factors])
    return np.where(trucks.is_short[spans] | structure.on_wheel_overhang(x), factors[spans], 0.0)


def _adverse(load: Crowd | Traffic, surfaces: Surfaces, sign: int) -> Adverse:
    return Adverse(surfaces.times(sign), *map(float, load.across))


def survey(structure: Structure, load: SharedLoad, surfaces: Surfaces, effect: moving.Effect, sign: int) -> Survey:
    none, nodes = np.zeros(len(surfaces.lines.x)), surfaces.lines.nodes
    if isinstance(load, LeverLoad):
        return Survey(surfaces.along(load.shares).ordinates.round(7), none, none, none)
    adverse = _adverse(load, surfaces, sign)
    if isinstance(load, Crowd):
        return Survey(sign * adverse.collected().ordinates, none, none, none)
    factor, p2 = _by_span(structure, load, nodes)
    start = adverse.best_strip(load.strip, factor * p2, factor * float(load.lane.p1[effect]), float(load.lane.length))
    found = Survey(sign * adverse.collected(load.strip, start).ordinates, start, none, none)
    if load.trucks is None:
        return found
    factors = _truck_factors(structure, load.trucks, nodes)
    sums, node = load.trucks.axles.worst(adverse.surfaces.ordinates * factors[..., None])
    rows = np.arange(len(none))
    node = np.where(sums > 0, node, factors.argmax(axis=1))  # where it does no harm, it is still where it may stand
    return found._replace(wheels=sign * sums / factors[rows, node], axle=nodes[rows, node])


def place(
    scope: Scope, structure: Structure, load: SharedLoad, lines: Lines, found: Survey, effect: moving.Effect, sign: int
) -> Placed:
    """`lines` has the nodes of the surfaces that were surveyed."""
    lines, never = replace(lines, ordinates=found.ordinates), np.zeros(len(lines.x), dtype=bool)
    if isinstance(load, LeverLoad):
        moves = moving.Axle(load.size) if load.load.point else moving.Uniform(load.size, load.reach)
        placing = moving.place(scope, structure, moves, lines, effect, sign)
        return Placed(placing.formula, placing.working, found, placing, never)
    scope, how = replace(scope, catalogue="bridge"), say("bridge.from_surface")
    spread = load.lane if isinstance(load, Traffic) else moving.Uniform(load.size, None)
    covers = covered(lines.times(sign), moving.footprint_of(structure, spread))
    band = (covers.position, covers.position + float(load.lane.length)) if isinstance(load, Traffic) else None
    total, lines_working = moving.effect_of(scope, spread, covers, effect, sign, across=True)
    placing = moving.Placing(total, lines_working, lines, sign, band, spread=True)
    if isinstance(load, Crowd):
        return Placed(placing.formula, placing.working, found, placing, never)
    prime, (mark, unit, ordinate) = "′" * (sign < 0), ("M", "kN*m", "m") if effect == "moment" else ("S", "kN", "")
    working = [
        scope.found("strip_start", f"z{prime}_L,{mark}", found.strip, "m", how, [*load.across, *load.rules]),
        *placing.working,
    ]
    if load.trucks is None:
        return Placed(placing.formula, working, found, placing, never)
    axle = scope.found("axle_position", f"x{prime}_T,{mark}", found.axle, "m", how, load.trucks.rules)
    wheels = scope.found("wheel_ordinates", f"η{prime}_T,{mark}", found.wheels.round(9) + 0.0, ordinate, how)
    factor = pick(span_at(structure.supports, found.axle), load.trucks.factors)
    by_lane = scope.formula("by_lane", f"{mark}{prime}_{load.mark}L", placing.formula, unit)
    by_trucks = scope.formula("by_trucks", f"{mark}{prime}_{load.mark}T", factor * load.trucks.wheel * wheels, unit)
    formula = (maximum if sign > 0 else minimum)(by_lane, by_trucks)
    governs = sign * by_trucks.number > sign * by_lane.number
    return Placed(formula, [*working, by_lane, axle, wheels, by_trucks], found, placing, governs)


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
    return place(scope, structure, load, surfaces.lines, survey(structure, load, surfaces, effect, sign), effect, sign)


def axle_shares(trucks: Trucks, surfaces: Surfaces, placed: Placed, row: int) -> tuple[int, Array]:
    """For a moment: the node at which the T load stands, and the share by which an axle stands at each centre."""
    node = int(abs(surfaces.lines.nodes[row] - placed.survey.axle[row]).argmin())
    return node, trucks.axles.arrangement(placed.placing.sign * surfaces.ordinates[row, node])


def forces_of(structure: Structure, load: SharedLoad, surfaces: Surfaces, placed: Placed, row: int) -> Array:
    """The load as it stands for the moment of one row: the force on each girder at each node of that row."""
    nodes, placing = surfaces.lines.nodes[row], placed.placing
    if isinstance(load, LeverLoad):
        adverse = placing.sign * placed.survey.ordinates[row]
        along = np.arange(len(nodes)) == adverse.argmax() if load.load.point else lengths(nodes, *load.reach or ())
        return np.outer(float(load.size) * along * (adverse > 0), load.shares)
    parts = _adverse(load, surfaces, placing.sign)
    if isinstance(load, Crowd):
        return np.asarray(float(load.size) * lengths(nodes)[:, None] * parts.shares(row))
    if load.trucks and placed.by_trucks[row]:
        (node, shares), forces = axle_shares(load.trucks, surfaces, placed, row), np.zeros(surfaces.ordinates.shape[1:])
        factor = _truck_factors(structure, load.trucks, nodes)[node]
        forces[node] = factor * float(load.trucks.wheel) * shares @ load.trucks.axles.taken
        return forces
    assert placing.heavy
    factor, p2 = _by_span(structure, load, nodes)
    band = float(load.lane.p1["moment"]) * lengths(nodes, *(edge[row] for edge in placing.heavy))
    taken = parts.shares(row, load.strip, placed.survey.strip[row])
    return np.asarray((factor * (p2 * lengths(nodes) + band))[:, None] * taken)
