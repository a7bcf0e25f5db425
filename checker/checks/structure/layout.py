"""Where the supports are, and what follows from that alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar

import numpy as np

from checker.checks.common.run import Run
from checker.checks.model.along import Zones
from checker.mechanics.continuous import span_at
from checker.mechanics.numerics import Array
from checker.project.fit import depths
from checker.project.girder import Girder
from checker.project.load import Load
from checker.project.rounding import SAME_LENGTH, is_longer
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import say

_MESH_PARTS = 48  # of each span, on an influence line
_TOUCH = 1e-9
_ON_SECTION = 1e-6  # mm


@dataclass(frozen=True, eq=False)
class Structure:
    supports: Array
    length: float
    depths: Array  # over each support
    concentrated: Array  # where loads stand that are fixed and concentrated
    spans: list[Value]
    starts: list[Operand]  # the x of each span's left support
    overhangs: tuple[Operand, Operand]
    settlements: dict[int, Value]  # by the index of the support
    breaks: Sequence[float] = ()  # where a grid, or a load that comes through it, changes abruptly
    ends_held: bool = False  # by the torsion of a grid
    has_t_load: bool = False

    WHEEL_OVERHANG: ClassVar[float] = 500.0  # mm, ours: a deck that runs further past its bearing takes a wheel there

    @property
    def is_continuous(self) -> bool:
        return len(self.spans) > 1

    @cached_property
    def long_overhangs(self) -> tuple[bool, bool]:
        """Whether each overhang is longer than the girder is deep."""
        return bool(self.supports[0] > self.depths[0]), bool(self.length - self.supports[-1] > self.depths[-1] + _TOUCH)

    @cached_property
    def wheel_overhangs(self) -> tuple[bool, bool]:
        """Whether each overhang is long enough for the T load to stand on it."""
        left, right = float(self.supports[0]), float(self.length - self.supports[-1])
        return is_longer(left, self.WHEEL_OVERHANG), is_longer(right, self.WHEEL_OVERHANG)

    @cached_property
    def cantilevers(self) -> tuple[bool, bool]:
        """Whether live loads stand on each overhang: it is a long one, or the T load stands on it."""
        if not self.has_t_load:
            return self.long_overhangs
        left, right = (long or wheel for long, wheel in zip(self.long_overhangs, self.wheel_overhangs, strict=True))
        return left, right

    @property
    def wheel_overhang_limits(self) -> tuple[float, float]:
        """The T load may stand on an overhang before the first x, and after the second."""
        left, right = self.wheel_overhangs
        start, end = float(self.supports[0] - _TOUCH), float(self.supports[-1] + _TOUCH)
        return start if left else -np.inf, end if right else np.inf

    @property
    def is_plain(self) -> bool:
        """One free span and no cantilever: a moving load only sags it, and closed formulas place the load."""
        return not (self.is_continuous or any(self.cantilevers) or self.ends_held)

    @property
    def main(self) -> int:
        """The index of the first of the longest spans."""
        return int(np.argmax(np.diff(self.supports).round(6)))

    @property
    def middles(self) -> Array:
        return (self.supports[:-1] + self.supports[1:]) / 2

    @property
    def span_ends(self) -> Array:
        """The x at which each span starts and the last one ends, where an overhang goes with the span beside it."""
        return np.array([0, *self.supports[1:-1], self.length])

    @property
    def loaded(self) -> tuple[float, float]:
        """The length on which moving loads stand."""
        left, right = self.cantilevers
        return 0.0 if left else float(self.supports[0]), self.length if right else float(self.supports[-1])

    def divided(self, parts: int) -> Array:
        """The supports, and the points that divide each span evenly."""
        return np.unique([np.linspace(left, right, parts + 1) for left, right in pairwise(self.supports)])

    @cached_property
    def mesh(self) -> Array:
        """The nodes of the influence lines."""
        return np.unique([*self.loaded, *self.divided(_MESH_PARTS)])

    def support_places(self, indices: range) -> Places:
        labels = {i: say("structure.support", number=i + 1, x=f"{self.supports[i] / 1e3:.3f}") for i in indices}
        return Places.of([Place(float(self.supports[i]), str(i + 1), labels[i], is_station=True) for i in indices])

    @cached_property
    def inner_places(self) -> Places:
        return self.support_places(range(1, len(self.spans)))

    @cached_property
    def half_depths(self) -> Array:
        """Half the depth at each support, but never past the middle of a span beside it."""
        halves = np.pad(np.diff(self.supports) / 2, 1, constant_values=np.inf)
        return np.asarray(np.minimum(self.depths / 2, np.minimum(halves[:-1], halves[1:])))

    def deep_spans(self) -> list[int]:
        """The indices of the spans under twice the depth, in which plane sections do not stay plane."""
        deepest = np.maximum(self.depths[:-1], self.depths[1:])
        return [int(index) for index in np.flatnonzero(np.diff(self.supports) < 2 * deepest)]

    def in_span(self, x: Array) -> Any:
        return (x >= self.supports[0] - _TOUCH) & (x <= self.supports[-1] + _TOUCH)

    def zones(self, x: Array) -> Zones:
        start, end = self.loaded
        stub = (x < start - _TOUCH) | (x > end + _TOUCH)
        on_left = x <= self.middles[span_at(self.supports, x)] + 1e-6
        return Zones(positive_shear=on_left, sheared=self._sheared(x), two_sided=~stub & (not self.is_plain), stub=stub)

    def _sheared(self, x: Array) -> Any:
        """Whether shear is checked at each x, which it is from half the depth off each support.

        A short overhang with a concentrated load nearer than that is checked from its support on.
        """
        near = np.zeros(len(x), dtype=bool)
        for support, reach in zip(self.supports, self.half_depths, strict=True):
            near |= abs(x - support) < reach - _TOUCH
        for end, outward, is_long in zip((0, -1), (-1, 1), self.long_overhangs, strict=True):
            distances = outward * (self.concentrated - self.supports[end])
            if not is_long and np.any((distances > _TOUCH) & (distances <= self.half_depths[end] + _TOUCH)):
                near &= outward * (x - self.supports[end]) <= 0
        return ~near

    def shear_cuts(self, x: Array) -> Array:
        """Where each place is cut for the shear of a fixed concentrated load, which is as a rule at the place itself.

        The first checked section off a support is cut beside that support, so a load between the two adds to its shear.
        """
        cuts = x
        for support, reach in zip(self.supports, self.half_depths, strict=True):
            is_first = abs(abs(x - support) - reach) < _ON_SECTION
            cuts = np.where(is_first, support + np.sign(x - support) * SAME_LENGTH, cuts)
        return cuts

    def beside_bearings(self, positions: Sequence[float]) -> list[float]:
        """The positions that lie between a support and the first checked section off it."""
        distances = {x: abs(self.supports - x) for x in positions}
        return [x for x, own in distances.items() if np.any((own > SAME_LENGTH) & (own < self.half_depths))]


def structure_of(run: Run, spec: Girder) -> Structure:
    scope, supports = run.sheet.scope("girder"), np.array(spec.bearings)
    spans, (left, right) = _spans(scope, spec), _overhangs(scope, spec)
    starts: list[Operand] = [left]
    for index, span in enumerate(spans[:-1], start=1):
        starts.append(_of_support(scope, index).formula("support_position", f"x_S{index + 1}", starts[-1] + span, "m"))
    return Structure(
        supports=supports,
        length=spec.length,
        depths=depths(spec, supports),
        concentrated=_concentrated(run.spec.loads),
        spans=spans,
        starts=starts,
        overhangs=(left, right),
        settlements=_settlements(scope, spec),
        has_t_load=has_t_load(run.spec.loads),
    )


def _of_support(scope: Scope, index: int) -> Scope:
    return scope.child(f"support.{index + 1}", say("structure.support_number", number=index + 1))


def _spans(scope: Scope, spec: Girder) -> list[Value]:
    if len(spec.lengths) == 1:
        return [scope.given("span", "L", spec.span, "m")]
    return [
        scope.child(f"span.{number}", say("structure.span", number=number)).given("span", f"L_{number}", length, "m")
        for number, length in enumerate(spec.lengths, start=1)
    ]


def _overhangs(scope: Scope, spec: Girder) -> tuple[Operand, Operand]:
    """The left and the right one. Equal ones are a single value, and one that is absent is the integer 0."""

    def overhang(name: str, symbol: str, length: float) -> Operand:
        return scope.given(name, symbol, length, "m") if length else 0

    left, right = spec.overhangs
    if left == right:
        both = overhang("overhang", "c", left)
        return both, both
    return overhang("overhang_left", "c_L", left), overhang("overhang_right", "c_R", right)


def _settlements(scope: Scope, spec: Girder) -> dict[int, Value]:
    """By the index of each support that may settle. A single figure holds for every support."""
    given = spec.settlement or ()
    return {
        index: _of_support(scope, index).given("settlement", f"Δ_{index + 1}", settlement, "mm")
        for index, settlement in enumerate(given * len(spec.bearings) if len(given) == 1 else given)
        if settlement
    }


def _concentrated(loads: Sequence[Load]) -> Array:
    """The x of each point load that does not move, and of each downward step in a table's shear."""
    positions = [x for load in loads for x in load.positions]
    for load in loads:
        positions += [a.x for a, b in pairwise(load.forces or ()) if a.x == b.x and a.shear > b.shear]
    return np.array(positions)


def has_t_load(loads: Sequence[Load]) -> bool:
    """Whether the T load acts. A roadway has it with the lane load; one girder, as a moving point load beside that."""
    lanes = [load.lane for load in loads if load.lane]
    has_axle = any(load.point and not load.positions for load in loads)
    return any(lane.width is None or has_axle for lane in lanes)
