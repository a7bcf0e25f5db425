"""The loads that the girders share, as values of the bridge."""

from dataclasses import dataclass, replace

import numpy as np

from checker.checks.bridge.layout import Layout, is_shared, required
from checker.checks.girder.actions import moving
from checker.checks.girder.actions.effects import reach_of
from checker.checks.uniform_load import intensity_of
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Axles, Strip, levers, widths
from checker.project.load import AreaLoad, Lane, Load
from checker.sheet.expr import Expr, Operand, maximum, minimum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, eq=False)
class DeckLoad:
    load: Load
    mark: str
    working: list[Value]

    @property
    def label(self) -> Words:
        return self.load.label


@dataclass(frozen=True, eq=False)
class Levered(DeckLoad):
    """Each girder takes its share of `size` by the lever rule: a width of a pressure, or a part of a force."""

    size: Value
    shares: Array
    across: list[Value]  # its z, or where it starts and ends; none for a load on each girder
    reach: tuple[float, float] | None = None
    positions: tuple[Value, ...] = ()

    @property
    def moves(self) -> bool:
        return self.load.category == "live" and not self.positions


@dataclass(frozen=True, eq=False)
class Crowd(DeckLoad):
    """A live pressure, which counts only on the adverse part of its area."""

    size: Value
    across: list[Value]


@dataclass(frozen=True, eq=False)
class Trucks:
    """The T load."""

    wheel: Value
    axles: Axles
    rules: list[Value]  # by which the axles stand
    factors: list[Operand]  # with the impact, for each span; the integer 0 where it is too long


@dataclass(frozen=True, eq=False)
class Traffic(DeckLoad):
    """The L load on the roadway, and on short spans the T load."""

    lane: moving.LaneLoad
    across: list[Value]
    rules: list[Value]  # the strip's width, and the share beside it
    trucks: Trucks | None

    @property
    def strip(self) -> Strip:
        return Strip(*map(float, self.rules))


Live = Levered | Crowd | Traffic


def deck_loads(layout: Layout) -> list[Live]:
    """They are numbered on from the loads that each girder carries alone."""
    run = layout.run
    shared = [(index, load) for index, load in enumerate(run.spec.loads) if is_shared(load)]
    first = len(run.spec.loads) - len(shared) + 1
    loads = [_deck_load(layout, load, index, str(mark)) for mark, (index, load) in enumerate(shared, start=first)]
    run.stop_if_refused()
    return loads


def _deck_load(layout: Layout, load: Load, index: int, mark: str) -> Live:
    scope, each = layout.run.sheet.scope("load").child(load.id, load.label), np.ones(len(layout.z))
    own = replace(scope, catalogue="bridge")
    if load.lane:
        return _traffic(layout, scope, load, load.lane, index, mark)
    if load.area:
        across = [
            own.given("from", f"z_{mark}a", load.area.left, "m"),
            own.given("to", f"z_{mark}b", load.area.right, "m"),
        ]
        size = _pressure(layout, scope, load.area, index, mark)
        working = [size] * bool(size.formula)
        if load.category == "live":
            return Crowd(load, mark, working, size, across)
        return Levered(load, mark, working, size, widths(layout.z, *map(float, across)), across)
    if load.line:
        size, z = own.given("line", f"W_{mark}", load.line.force, "kN/m"), own.given("z", f"z_{mark}", load.line.z, "m")
        return Levered(load, mark, [], size, levers(layout.z, np.array([float(z)]))[0], [z])
    if load.point:
        positions = tuple(
            scope.child(str(number)).given("load_position", f"x_{mark},{number}", x, "m")
            for number, x in enumerate(load.positions, start=1)
        )
        size = scope.given("force", f"F_{mark}", load.point.force, "kN")
        return Levered(load, mark, [], size, each, [], None, positions)
    size = intensity_of(scope, load, mark)
    return Levered(load, mark, [size] * bool(size.formula), size, each, [], reach_of(scope, load, mark))


def _pressure(layout: Layout, scope: Scope, area: AreaLoad, index: int, mark: str) -> Value:
    if area.thickness and area.unit_weight:
        thickness = scope.given("thickness", f"t_{mark}", area.thickness, "m")
        weight = thickness * scope.given("unit_weight", f"γ_{mark}", area.unit_weight, "kN/m3")
        return scope.formula("pressure", f"q_{mark}", weight, "kN/m2")
    span, path = layout.structure.spans[layout.structure.main], ("loads", index, "area", "pressure")
    return layout.run.setting(scope, "pressure", area.pressure, "crowd", path, by=span, symbol=f"q_{mark}")


def _traffic(layout: Layout, scope: Scope, load: Load, lane: Lane, index: int, mark: str) -> Traffic:
    run, roadway = layout.run, layout.spec.roadway
    assert roadway
    own = run.sheet.scope("bridge").child("roadway", say("bridge.roadway"))
    across = [own.given("from", "z_a", roadway.left, "m"), own.given("to", "z_b", roadway.right, "m")]
    found = moving.lane_load(run, layout.structure, scope, lane, index)
    strip = [required(run, "lane_strip_width"), required(run, "lane_rest_share")]
    working = list(found.working)
    trucks = _trucks(layout, replace(scope, catalogue="bridge"), lane, across, working)
    return Traffic(load, mark, working, found, across, strip, trucks)


def _trucks(layout: Layout, scope: Scope, lane: Lane, across: list[Value], working: list[Value]) -> Trucks | None:
    run, spans = layout.run, layout.structure.spans
    limit = float(required(run, "t_load_span"))
    if not any(float(span) < limit for span in spans):
        return None

    def entry(name: str) -> Value:
        return required(run, f"t_{name}")

    by_length: dict[float, Value] = {}
    for number, span in enumerate(spans, start=1):
        if float(span) < limit and float(span) not in by_length:
            mark = str(number) * (len(spans) > 1)
            own = scope.child(f"span.{mark}", say("structure.span", number=number)) if mark else scope
            impact = own.formula(
                "t_impact", f"i_T{mark}", entry("impact_numerator") / (entry("impact_offset") + span), ""
            )
            factor: Expr = 1 + impact
            working.append(impact)
            if lane.live_class == "B":
                raised = minimum(maximum(span / entry("load_length") + entry("load_base"), 1), entry("load_cap"))
                working.append(own.formula("t_factor", f"k_B{mark}", raised, ""))
                factor = working[-1] * factor
            by_length[float(span)] = own.formula("t_with_impact", f"k_T{mark}", factor, "")
            working.append(by_length[float(span)])
    rules = [entry(f"load_{name}") for name in ("kerb", "gauge", "width", "full", "rest")]
    kerb, gauge, pitch, full, rest = map(float, rules)
    wheel = entry("load_wheel")
    run.stop_if_refused()
    left, right = map(float, across)
    axles = Axles(layout.z, left + kerb, right - kerb, gauge, max(pitch, gauge), int(np.ceil(full)), rest)
    return Trucks(wheel, axles, rules, [by_length.get(float(span), 0) for span in spans])
