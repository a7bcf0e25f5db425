"""The loads that the girders share, as values of the bridge."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from checker.checks.actions import moving
from checker.checks.actions.given_loads import reach_of
from checker.checks.actions.t_factors import factor_entries, t_factor
from checker.checks.bridge.layout import Layout, is_shared
from checker.checks.common.uniform_load import intensity_of
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Axles, Stretches, Strip, levers, widths
from checker.project.load import AreaLoad, Lane, Load, StripPart
from checker.project.rounding import is_longer
from checker.sheet.expr import Operand
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_AXLE_RULES = ("t_load_kerb", "t_load_gauge", "t_load_width", "t_load_full", "t_load_rest")
# For each part of a strip: the key that gives its unit weight, and the entry of the basis that is its default.
_UNIT_WEIGHTS = {
    "kerb": ("unit_weight", "concrete_unit_weight"),
    "median": ("unit_weight", "concrete_unit_weight"),
    "surfacing": ("surfacing_unit_weight", "asphalt_unit_weight"),
    "levelling": ("levelling_unit_weight", "plain_concrete_unit_weight"),
    "fill": ("fill_unit_weight", "plain_concrete_unit_weight"),
}


@dataclass(frozen=True, eq=False, kw_only=True)
class DeckLoad:
    load: Load
    mark: str  # the subscript of its symbols
    working: list[Value]  # the lines that lead to its size

    @property
    def label(self) -> Words:
        return self.load.label


@dataclass(frozen=True, eq=False, kw_only=True)
class LeverLoad(DeckLoad):
    """Each girder takes its share of `size` by the lever rule: a width of a pressure, or a part of a force."""

    size: Value
    shares: Array
    across: list[Value]  # its z, or where it starts and ends; none for a load on each girder
    reach: tuple[float, float] | None = None
    positions: tuple[Value, ...] = ()
    off_axis: bool = False  # a girder has this weight on its axis already, so the shares add up to zero

    @property
    def moves(self) -> bool:
        return self.load.category == "live" and not self.positions

    def per_length(self, girder: int) -> float:
        """What a girder takes of a line or an area. Zero for any other load."""
        return float(self.size) * float(self.shares[girder]) if self.load.line or self.load.area else 0.0


@dataclass(frozen=True, eq=False, kw_only=True)
class Crowd(DeckLoad):
    """A live pressure, which counts only on the adverse part of its area."""

    size: Value
    across: list[Value]
    reach: tuple[float, float] | None = None

    @property
    def stretches(self) -> Stretches:
        return ((float(self.across[0]), float(self.across[1])),)


@dataclass(frozen=True, eq=False, kw_only=True)
class Trucks:
    """The T load."""

    wheel: Value
    axles: Axles
    rules: list[Value]  # by which the axles stand
    factors: list[Operand]  # with the impact, for each span; the integer 0 where it has none
    is_short: Array  # whether it stands within each span; beside a long one it stands only on the overhang


@dataclass(frozen=True, eq=False, kw_only=True)
class Traffic(DeckLoad):
    """The L load on the roadways, and on short spans and overhangs the T load."""

    lane: moving.LaneLoad
    roadways: list[tuple[Value, Value]]  # the left and the right edge of each; nothing stands between them
    rules: list[Value]  # the strip's width, and the share beside it
    trucks: Trucks | None

    @property
    def across(self) -> list[Value]:
        """The outermost edges of the roadways."""
        return [self.roadways[0][0], self.roadways[-1][1]]

    @property
    def stretches(self) -> Stretches:
        return tuple((float(left), float(right)) for left, right in self.roadways)

    @property
    def strip(self) -> Strip:
        return Strip(*map(float, self.rules))


SharedLoad = LeverLoad | Crowd | Traffic


def is_off_axis(load: SharedLoad) -> bool:
    """Whether it only moves a weight that a girder carries already, and so weighs nothing."""
    return isinstance(load, LeverLoad) and load.off_axis


def fixed_loads(loads: Iterable[SharedLoad]) -> list[LeverLoad]:
    return [load for load in loads if isinstance(load, LeverLoad) and not load.moves]


def moving_loads(loads: Iterable[SharedLoad]) -> list[SharedLoad]:
    return [load for load in loads if not isinstance(load, LeverLoad) or load.moves]


def deck_loads(layout: Layout) -> list[SharedLoad]:
    """Returns the loads that the girders share. They are numbered on from the loads that each girder carries alone."""
    run = layout.run
    shared = [(index, load) for index, load in enumerate(run.spec.loads) if is_shared(load)]
    shared.sort(key=lambda pair: pair[1].of_strip is None)
    first = len(run.spec.loads) - len(shared) + 1
    loads = [_deck_load(layout, load, index, str(mark)) for mark, (index, load) in enumerate(shared, start=first)]
    run.stop_if_refused()
    return loads


def _deck_load(layout: Layout, load: Load, index: int, mark: str) -> SharedLoad:
    scope = layout.run.sheet.scope("load").of(Subject("load", load.id), load.label)
    own = replace(scope, catalogue="bridge")
    if load.lane:
        return _traffic(layout, scope, load, load.lane, index, mark)
    if load.of_strip:
        return _of_strip(layout, scope, load, load.of_strip, mark)
    if load.area:
        left = own.given("from", f"z_{mark}a", load.area.left, "m")
        right = own.given("to", f"z_{mark}b", load.area.right, "m")
        size = _pressure(layout, scope, load.area, index, mark)
        working, across, reach = [size] if size.formula else [], [left, right], reach_of(scope, load, mark)
        if load.category == "live":
            return Crowd(load=load, mark=mark, working=working, size=size, across=across, reach=reach)
        shares = widths(layout.z, float(left), float(right))
        return LeverLoad(load=load, mark=mark, working=working, size=size, shares=shares, across=across, reach=reach)
    if load.line:
        size, z = own.given("line", f"W_{mark}", load.line.force, "kN/m"), own.given("z", f"z_{mark}", load.line.z, "m")
        (shares,) = levers(layout.z, np.array([float(z)]))
        reach = reach_of(scope, load, mark)
        return LeverLoad(load=load, mark=mark, working=[], size=size, shares=shares, across=[z], reach=reach)
    on_each = _on_each_girder(layout, scope, load, mark)
    if load.z is None:
        return on_each
    z = own.given("z", f"z_{mark}", load.z, "m")
    return replace(on_each, shares=levers(layout.z, np.array([float(z)]))[0], across=[z])


def _of_strip(layout: Layout, scope: Scope, load: Load, of_strip: StripPart, mark: str) -> SharedLoad:
    """A load that follows from the cross-section: a barrier at the middle of its strip, or a pressure over it."""
    assert layout.cross_section
    run, strip, own = layout.run, layout.cross_section.strips[of_strip.strip], replace(scope, catalogue="bridge")
    if load.line:
        size = own.given("line", f"W_{mark}", load.line.force, "kN/m")
        z = own.formula("z", f"z_W{mark}", (strip.left + strip.right) / 2, "m")
        (shares,) = levers(layout.z, np.array([float(z)]))
        return LeverLoad(load=load, mark=mark, working=[], size=size, shares=shares, across=[z])
    assert load.area
    across = [strip.left, strip.right]
    if load.category == "live":
        span = layout.structure.spans[layout.structure.main]
        size = run.setting(scope, "pressure", None, "crowd", ("basis", "crowd"), by=span, symbol=f"q_{mark}")
        return Crowd(load=load, mark=mark, working=[size] if size.formula else [], size=size, across=across)
    key, entry = _UNIT_WEIGHTS[of_strip.part]
    path = ("bridge", "cross_section", of_strip.strip, key)
    thickness = scope.given("thickness", f"t_{mark}", load.area.thickness or 0, "m")
    unit_weight = run.setting(scope, "unit_weight", load.area.unit_weight, entry, path, symbol=f"γ_{mark}")
    size = scope.formula("pressure", f"q_{mark}", thickness * unit_weight, "kN/m2")
    shares = widths(layout.z, float(strip.left), float(strip.right))
    return LeverLoad(load=load, mark=mark, working=[size], size=size, shares=shares, across=across)


def _on_each_girder(layout: Layout, scope: Scope, load: Load, mark: str) -> LeverLoad:
    """A point load or a uniform load, as it is without a z: every girder has the whole of it."""
    whole = np.ones(len(layout.z))
    if load.point:
        positions = tuple(
            scope.child(str(number)).given("load_position", f"x_{mark},{number}", x, "m")
            for number, x in enumerate(load.positions, start=1)
        )
        size = scope.given("force", f"F_{mark}", load.point.force, "kN")
        return LeverLoad(load=load, mark=mark, working=[], size=size, shares=whole, across=[], positions=positions)
    size, reach = intensity_of(scope, load, mark), reach_of(scope, load, mark)
    working = [size] if size.formula else []
    return LeverLoad(load=load, mark=mark, working=working, size=size, shares=whole, across=[], reach=reach)


def _pressure(layout: Layout, scope: Scope, area: AreaLoad, index: int, mark: str) -> Value:
    if area.thickness and area.unit_weight:
        thickness = scope.given("thickness", f"t_{mark}", area.thickness, "m")
        weight = thickness * scope.given("unit_weight", f"γ_{mark}", area.unit_weight, "kN/m3")
        return scope.formula("pressure", f"q_{mark}", weight, "kN/m2")
    span, path = layout.structure.spans[layout.structure.main], ("loads", index, "area", "pressure")
    return layout.run.setting(scope, "pressure", area.pressure, "crowd", path, by=span, symbol=f"q_{mark}")


def _traffic(layout: Layout, scope: Scope, load: Load, lane: Lane, index: int, mark: str) -> Traffic:
    run, roadways = layout.run, layout.roadways
    found = moving.lane_load(run, layout.structure, scope, lane, index)
    strip = [run.required("lane_strip_width"), run.required("lane_rest_share")]
    working = list(found.working)
    trucks = _trucks(layout, replace(scope, catalogue="bridge"), lane, working)
    return Traffic(load=load, mark=mark, working=working, lane=found, roadways=roadways, rules=strip, trucks=trucks)


def trucks_entries(lane: Lane) -> tuple[str, ...]:
    """The entries of the basis without which the T load cannot be placed."""
    return (*factor_entries(lane.live_class), *_AXLE_RULES, "t_load_wheel")


def on_every_span(layout: Layout, traffic: Traffic) -> Traffic:
    """Returns the traffic with the T load on spans of any length, and with only that load's lines as its working."""
    load, working = traffic.load, list[Value]()
    assert load.lane
    scope = layout.run.sheet.scope("load", "bridge").of(Subject("load", load.id), load.label)
    trucks = _trucks(layout, scope, load.lane, working, on_any_span=True)
    return replace(traffic, trucks=trucks, working=working)


def _trucks(
    layout: Layout, scope: Scope, lane: Lane, working: list[Value], *, on_any_span: bool = False
) -> Trucks | None:
    """Returns the T load if it stands anywhere, and adds the lines of its factors to `working`.

    An overhang has the factor of the span beside it.
    """
    run, structure, spans = layout.run, layout.structure, layout.structure.spans
    limit = float(run.required("t_load_span"))
    is_short = np.array([on_any_span or is_longer(limit, float(span)) for span in spans])
    is_loaded = is_short.copy()
    if all(map(run.edition.has, trucks_entries(lane))):
        is_loaded[0] |= structure.wheel_overhangs[0]
        is_loaded[-1] |= structure.wheel_overhangs[1]
    if not is_loaded.any():
        return None
    for name in trucks_entries(lane):
        run.required(name)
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
    return Trucks(
        wheel=run.edition.entry("t_load_wheel"),
        axles=Axles(
            girders=layout.z,
            roadways=tuple((float(left) + kerb, float(right) - kerb) for left, right in layout.roadways),
            gauge=gauge,
            pitch=max(pitch, gauge),
            full=int(np.ceil(full)),
            rest=rest,
        ),
        rules=rules,
        factors=[by_length.get(float(span), 0) for span in spans],
        is_short=is_short,
    )
