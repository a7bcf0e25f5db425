"""The structure at the places of one pass: the statics of its spans, cut apart over the inner supports."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.checks.model.along import Along
from checker.checks.section.parts import Stiffness
from checker.checks.structure.layout import Structure
from checker.mechanics.beam import load_to_the_left
from checker.mechanics.continuous import Beam, span_at
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Places, Value
from checker.wording import say

_UNDER_LOAD = 1e-9  # mm

# The loads that a bridge shares out to one girder. From a frame and the section that carries each category of load,
# it gives their `Effect`s, a type of the layer above this one.
SharedLoads = Callable[["Frame", Mapping[str, Stiffness]], Sequence[Any]]


class Statics(NamedTuple):
    """Shear is positive where the moment grows to the right."""

    moment: Operand
    shear: Operand


class IntegratedLoad(NamedTuple):
    """What it takes to follow the statics of a load that is not the same all along, in each place's span."""

    left_reaction: Value
    right_reaction: Value
    load_on_left: Value  # of the place
    moment_of_left: Value  # of that load about the place


@dataclass(frozen=True, eq=False)
class Frame:
    """A structure with the places of one pass.

    What needs the whole length is integrated in a pass that has the points of `beam`, and kept for the other passes.
    """

    structure: Structure
    along: Along
    beam: Beam
    integrals: dict[str, Any]
    integrates: bool  # the points of `beam` come next after the named places
    recorded: dict[str, Any] = field(default_factory=dict)  # values that several actions of this pass share
    shared_loads: SharedLoads | None = None

    def at(self, places: Places, **changes: Any) -> "Frame":
        """A pass over other places, which takes its integrals from this one."""
        along = replace(self.along, places=places, zones=self.structure.zones(places.x), **changes)
        return replace(self, along=along, integrates=False, recorded={})

    def integrating(self, others: Any = (), **changes: Any) -> "Frame":
        """A pass over the named places, the points of `beam` and `others`, which finds its own integrals."""
        places = Places.of(list(self.along.places.named), np.concatenate([self.beam.points, others]))
        return replace(self.at(places, **changes), integrals={}, integrates=True)

    def over_length(self, key: str, integrate: Callable[[], Any]) -> Any:
        """What `integrate` gives. A pass that does not integrate takes it from the one that did."""
        if self.integrates:
            self.integrals[key] = integrate()
        return self.integrals[key]

    def at_points(self, numbers: Array) -> Array:
        """Of numbers at all the places, those at the points of `beam`."""
        start = len(self.along.places.named)
        return numbers[start : start + len(self.beam.points)]

    def mean(self, key: str, numbers: Array) -> float:
        """The mean of numbers at the places, between the end supports."""
        length = np.ptp(self.structure.supports)
        return float(self.over_length(key, lambda: self.beam.integral(self.at_points(numbers)) / length))

    @cached_property
    def spans(self) -> Any:
        """The index of each place's span."""
        return span_at(self.structure.supports, self.along.x)

    @cached_property
    def in_span(self) -> Any:
        return self.structure.in_span(self.along.x)

    def by_span(self, options: Sequence[Operand]) -> Operand:
        """At each place, the option of its span."""
        return pick(self.spans, options) if len(options) > 1 else options[0]

    @cached_property
    def length(self) -> Expr:
        """The length L of each place's span."""
        spans = self.structure.spans
        return pick(self.spans, spans) if len(spans) > 1 else spans[0]

    @cached_property
    def x(self) -> Value:
        return self.along.scope("moment", "load").found("position", "x", self.along.x, "m", say("load.the_place"))

    @cached_property
    def a(self) -> Value:
        """Each place's distance from the left support of its span. It is negative on the left overhang."""
        start = self.by_span(self.structure.starts)
        return self.along.scope("moment", "load").formula("from_left", "a", self.x - start, "m")

    @cached_property
    def b(self) -> Value:
        """Each place's distance from the right support of its span. It is negative on the right overhang."""
        return self.along.scope("moment", "load").formula("from_right", "b", self.length - self.a, "m")

    @cached_property
    def leftward(self) -> Any:
        """Whether a place at a step takes the left side: it looks toward the nearer support, but not past it."""
        return np.where(self.along.zones.positive_shear, self.a.number > 0, self.b.number <= 0)

    @cached_property
    def shear_cuts(self) -> Array:
        return self.structure.shear_cuts(self.along.x)

    def _by_reach(self, left: Operand, span: Operand, right: Operand) -> Expr:
        """One formula for each overhang, and one between the supports."""
        reach = np.where(self.in_span, 1, np.where(self.along.x < self.structure.supports[0], 0, 2))
        return pick(reach, (left, span, right))

    def uniform(self, w: Value) -> Statics:
        """The statics of a load w over the whole length: M = w a b / 2 and S = w (b − a) / 2 without overhangs."""
        a, b, (left, right) = self.a, self.b, self.structure.overhangs
        within = self._uniform_between_supports(w)
        return Statics(
            moment=self._by_reach(-(w * (left + a) ** 2 / 2), within.moment, -(w * (right + b) ** 2 / 2)),
            shear=self._by_reach(-(w * (left + a)), within.shear, w * (right + b)),
        )

    def _uniform_between_supports(self, w: Value) -> Statics:
        """An overhang c hogs its support by w c² / 2, which falls to zero at the other end of the span."""
        a, b, (left, right) = self.a, self.b, self.structure.overhangs
        moment, shear = w * (a * b) / 2, w * (b - a) / 2
        if left is right and not self.structure.is_continuous:
            return Statics(moment=w * (a * b - left**2) / 2, shear=shear)
        if isinstance(left, Expr):
            in_first = self.spans == 0
            moment = moment - where(in_first, w * left**2 * b / (2 * self.length), 0)
            shear = shear + where(in_first, w * left**2 / (2 * self.length), 0)
        if isinstance(right, Expr):
            in_last = self.spans == len(self.structure.spans) - 1
            moment = moment - where(in_last, w * right**2 * a / (2 * self.length), 0)
            shear = shear - where(in_last, w * right**2 / (2 * self.length), 0)
        return Statics(moment=moment, shear=shear)

    def point(self, scope: Scope, force: Value, position: Value, mark: str) -> tuple[Statics, Value]:
        """The statics of a point load, and the load's distance from the left support of its span."""
        own = int(span_at(self.structure.supports, np.array([float(position)]))[0])
        a, span = self.a, self.structure.spans[own]
        at = scope.formula("load_distance", f"a_{mark}", position - self.structure.starts[own], "m")
        passed = self._is_past(distance=float(at), span=float(span))
        cut_past = np.where(self.shear_cuts == self.along.x, passed, self.shear_cuts > float(position))
        moment = self._by_reach(
            where(passed, -(force * (a - at)), 0),
            where(passed, force * at * self.b / span, force * (span - at) * a / span),
            where(passed, 0, -(force * (at - a))),
        )
        shear = self._by_reach(
            where(cut_past, -force, 0),
            where(cut_past, -(force * at / span), force * (span - at) / span),
            where(cut_past, 0, force),
        )
        return Statics(moment=where(self.spans == own, moment, 0), shear=where(self.spans == own, shear, 0)), at

    def _is_past(self, *, distance: float, span: float) -> Any:
        """Whether each place is to the right of a load that stands at `distance` in its span.

        A place right under the load takes the side of the nearer support, but never looks beyond the support.
        """
        looks_left = self.along.zones.positive_shear & (distance > 0)
        is_under = abs(self.a.number - distance) < _UNDER_LOAD
        return np.where(is_under, ~looks_left & (distance < span), self.a.number > distance)

    def varying(
        self, scope: Scope, weight: Value, intensity: Callable[[Array], Array], breaks: Array
    ) -> tuple[Statics, IntegratedLoad]:
        """The statics of a weight that varies along the girder: M = R_A a − M_x and S = R_A − W_x in a span."""
        integrated = self._integrate(scope, weight, intensity, breaks)
        left, right, load, moment = integrated
        statics = Statics(
            moment=self._by_reach(-moment, left * self.a - moment, left * self.a - right * self.b - moment),
            shear=self._by_reach(-load, left - load, left + right - load),
        )
        return statics, integrated

    def _integrate(
        self, scope: Scope, weight: Value, intensity: Callable[[Array], Array], breaks: Array
    ) -> IntegratedLoad:
        supports, ends, spans, x = self.structure.supports, self.structure.span_ends, self.spans, self.along.x
        loads, moments = load_to_the_left(intensity, breaks, ends)
        on_span = np.diff(loads)
        about_end = np.diff(moments) - loads[:-1] * np.diff(ends)
        left_reaction = (about_end - on_span * (ends[1:] - supports[1:])) / np.diff(supports)
        up_to_place, about_place = load_to_the_left(intensity, breaks, np.maximum(x, 0))
        about_place = about_place - moments[spans] - loads[spans] * (x - ends[spans])  # less the earlier spans' loads

        def found(name: str, symbol: str, number: Array, unit: str, key: str = "") -> Value:
            return scope.found(name, symbol, number, unit, say("load.integrated"), [weight], key=key)

        return IntegratedLoad(
            left_reaction=found("reaction_A", "R_A", left_reaction[spans], "kN", key="reaction"),
            right_reaction=found("reaction_B", "R_B", (on_span - left_reaction)[spans], "kN", key="reaction"),
            load_on_left=found("weight_left", "W_x", up_to_place - loads[spans], "kN"),
            moment_of_left=found("weight_moment", "M_x", about_place, "kN*m"),
        )

    def partial(self, scope: Scope, w: Value, start: float, end: float) -> tuple[Statics, IntegratedLoad]:
        """The statics of a uniform load over a part of the length."""
        breaks = np.clip([start, end], 0, self.structure.length)
        return self.varying(scope, w, lambda x: np.where((x > start) & (x < end), float(w), 0.0), breaks)

    def between_supports(self, formula: Operand) -> Expr:
        return where(self.in_span, formula, 0)
