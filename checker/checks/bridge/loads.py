"""The loads that the girders share, as values of the bridge."""

from dataclasses import dataclass, replace

import numpy as np

from checker.checks.actions import moving
from checker.checks.actions.given_loads import reach_of
from checker.checks.actions.t_factors import factor_entries, t_factor
from checker.checks.bridge.layout import Layout, is_shared, required
from checker.checks.common.uniform_load import intensity_of
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Axles, Strip, levers, widths
from checker.project.load import AreaLoad, Lane, Load
from checker.project.rounding import is_longer
from checker.sheet.expr import Operand
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_AXLE_RULES = ("t_load_kerb", "t_load_gauge", "t_load_width", "t_load_full", "t_load_rest")


@dataclass(frozen=True, eq=False)
class DeckLoad:
    load: Load
    mark: str
    working: list[Value]

    @property
    def label(self) -> Words:
        return self.load.label


@dataclass(frozen=True, eq=False)
class LeverLoad(DeckLoad):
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
    factors: list[Operand]  # with the impact, for each span; the integer 0 where it has none
    is_short: Array  # whether it stands within each span; beside a long one it stands only on the overhang


@dataclass(frozen=True, eq=False)
class Traffic(DeckLoad):
    """The L load on the roadway, and on short spans and overhangs the T load."""

    lane: moving.LaneLoad
    across: list[Value]
    rules: list[Value]  # the strip's width, and the share beside it
    trucks: Trucks | None

    @property
    def strip(self) -> Strip:
        return Strip(*map(float, self.rules))


SharedLoad = LeverLoad | Crowd | Traffic


def deck_loads(layout: Layout) -> list[SharedLoad]:
    """They are numbered on from the loads that each girder carries alone."""
    run = layout.run
    shared = [(index, load) for index, load in enumerate(run.spec.loads) if is_shared(load)]
    first = len(run.spec.loads) - len(shared) + 1
    loads = [_deck_load(layout, load, index, str(mark)) for mark, (index, load) in enumerate(shared, start=first)]
    run.stop_if_refused()
    return loads


def _deck_load(layout: Layout, load: Load, index: int, mark: str) -> SharedLoad:
    scope, each = layout.run.sheet.scope("load").of(Subject("load", load.id), load.label), np.ones(len(layout.z))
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
        return LeverLoad(load, mark, working, size, widths(layout.z, *map(float, across)), across)
    if load.line:
        size, z = own.given("line", f"W_{mark}", load.line.force, "kN/m"), own.given("z", f"z_{mark}", load.line.z, "m")
        return LeverLoad(load, mark, [], size, levers(layout.z, np.array([float(z)]))[0], [z])
    if load.point:
        positions = tuple(
            scope.child(str(number)).given("load_position", f"x_{mark},{number}", x, "m")
            for number, x in enumerate(load.positions, start=1)
        )
        size = scope.given("force", f"F_{mark}", load.point.force, "kN")
        return LeverLoad(load, mark, [], size, each, [], None, positions)
    size = intensity_of(scope, load, mark)
    return LeverLoad(load, mark, [size] * bool(size.formula), size, each, [], reach_of(scope, load, mark))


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


def trucks_entries(lane: Lane) -> tuple[str, ...]:
    """The entries of the basis without which the T load cannot be placed."""
    return (*factor_entries(lane.live_class), *_AXLE_RULES, "t_load_wheel")


def _trucks(layout: Layout, scope: Scope, lane: Lane, across: list[Value], working: list[Value]) -> Trucks | None:
    """An overhang has the factor of the span beside it."""
    run, structure, spans = layout.run, layout.structure, layout.structure.spans
    limit = float(required(run, "t_load_span"))
    is_short = np.array([is_longer(limit, float(span)) for span in spans])
    is_loaded = is_short.copy()
    if all(map(run.edition.has, trucks_entries(lane))):
        is_loaded[0] |= structure.wheel_overhangs[0]
        is_loaded[-1] |= structure.wheel_overhangs[1]
    if not is_loaded.any():
        return None
    for name in trucks_entries(lane):
        required(run, name)
    run.stop_if_refused()

    by_length: dict[float, Value] = {}
    for number, span in enumerate(spans, start=1):
        if is_loaded[number - 1] and float(span) not in by_length:
            mark = str(number) if structure.is_continuous else ""
            own = scope.child(Subject("span", mark), say("structure.span", number=number)) if mark else scope
            by_length[float(span)], lines = t_factor(run, own, span=span, live_class=lane.live_class, mark=mark)
            working += lines
    rules = [run.edition.entry(name) for name in _AXLE_RULES]
    kerb, gauge, pitch, full, rest = map(float, rules)
    left, right = map(float, across)
    return Trucks(
        wheel=run.edition.entry("t_load_wheel"),
        axles=Axles(layout.z, left + kerb, right - kerb, gauge, max(pitch, gauge), int(np.ceil(full)), rest),
        rules=rules,
        factors=[by_length.get(float(span), 0) for span in spans],
        is_short=is_short,
    )
