"""The structure at the places of one pass: the statics of its spans, cut apart over the inner supports."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.checks.model.along import Along
from checker.checks.structure.layout import Structure
from checker.mechanics.beam import load_to_the_left
from checker.mechanics.continuous import Beam, span_at
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Places, Value
from checker.wording import say


class Statics(NamedTuple):
    """Shear is positive where the moment grows to the right."""

    moment: Operand
    shear: Operand


@dataclass(frozen=True, eq=False)
class Frame:
    """What needs the whole length is integrated in a pass that has the points of `beam`, and kept for the others."""

    structure: Structure
    along: Along
    beam: Beam
    integrals: dict[str, Any]
    integrates: bool  # the points of `beam` come next after the named places
    recorded: dict[str, Any] = field(default_factory=dict)  # values that several actions of this pass share

    def at(self, places: Places, **changes: Any) -> "Frame":
        """A pass over other places, which takes its integrals from this one."""
        along = replace(self.along, places=places, zones=self.structure.zones(places.x), **changes)
        return Frame(self.structure, along, self.beam, self.integrals, integrates=False)

    def integrating(self, others: Any = (), **changes: Any) -> "Frame":
        """A pass over the named places, the points of `beam` and `others`, which finds its own integrals."""
        places = Places.of(list(self.along.places.named), np.concatenate([self.beam.points, others]))
        return replace(self.at(places, **changes), integrals={}, integrates=True)

    def over_length(self, key: str, integrate: Callable[[], Any]) -> Any:
        if self.integrates:
            self.integrals[key] = integrate()
        return self.integrals[key]

    def at_points(self, numbers: Array) -> Array:
        """Of numbers at all the places, those at the points of `beam`."""
        start = len(self.along.places.named)
        return numbers[start : start + len(self.beam.points)]

    def mean(self, key: str, numbers: Array) -> float:
        """Between the end supports."""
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
        return pick(self.spans, options) if len(options) > 1 else options[0]

    @cached_property
    def length(self) -> Expr:
        """Of each place's span."""
        spans = self.structure.spans
        return pick(self.spans, spans) if len(spans) > 1 else spans[0]

    @cached_property
    def x(self) -> Value:
        return self.along.scope("moment", "load").found("position", "x", self.along.x, "m", say("load.the_place"))

    @cached_property
    def a(self) -> Value:
        start = self.by_span(self.structure.starts)
        return self.along.scope("moment", "load").formula("from_left", "a", self.x - start, "m")

    @cached_property
    def b(self) -> Value:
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
        """Over the whole length."""
        a, b, (left, right) = self.a, self.b, self.structure.overhangs
        moment, shear = w * (a * b) / 2, w * (b - a) / 2
        if left is right and not self.structure.is_continuous:
            moment = w * (a * b - left**2) / 2
        else:
            for c, end, far, sign in ((left, 0, b, 1), (right, len(self.structure.spans) - 1, a, -1)):
                if isinstance(c, Expr):
                    moment = moment - where(self.spans == end, w * c**2 * far / (2 * self.length), 0)
                    change = where(self.spans == end, w * c**2 / (2 * self.length), 0)
                    shear = shear + change if sign > 0 else shear - change
        return Statics(
            self._by_reach(-(w * (left + a) ** 2 / 2), moment, -(w * (right + b) ** 2 / 2)),
            self._by_reach(-(w * (left + a)), shear, w * (right + b)),
        )

    def point(self, scope: Scope, force: Value, position: Value, mark: str) -> tuple[Statics, Value]:
        """And the load's distance from the left support of its span."""
        own = int(span_at(self.structure.supports, np.array([float(position)]))[0])
        a, span = self.a, self.structure.spans[own]
        at = scope.formula("load_distance", f"a_{mark}", position - self.structure.starts[own], "m")
        # A section right under the load takes the side of the nearer support, but never looks beyond the support.
        leftward = self.along.zones.positive_shear & (float(at) > 0)
        passed = np.where(abs(a.number - float(at)) < 1e-9, ~leftward & (float(at) < float(span)), a.number > float(at))
        cuts = self.shear_cuts
        cut_off = np.where(cuts == self.along.x, passed, cuts > float(position))
        moment = self._by_reach(
            where(passed, -(force * (a - at)), 0),
            where(passed, force * at * self.b / span, force * (span - at) * a / span),
            where(passed, 0, -(force * (at - a))),
        )
        shear = self._by_reach(
            where(cut_off, -force, 0),
            where(cut_off, -(force * at / span), force * (span - at) / span),
            where(cut_off, 0, force),
        )
        return Statics(where(self.spans == own, moment, 0), where(self.spans == own, shear, 0)), at

    def varying(
        self, scope: Scope, weight: Value, intensity: Callable[[Array], Array], breaks: Array
    ) -> tuple[Statics, list[Value]]:
        """A weight that varies along the girder, and the values that it takes to follow the statics."""
        structure, how = self.structure, say("load.integrated")
        edges = np.array([0, *structure.supports[1:-1], structure.length])
        (loads, moments), spans = load_to_the_left(intensity, breaks, edges), self.spans
        whole = np.diff(loads)
        about_end = np.diff(moments) - loads[:-1] * np.diff(edges)
        on_left = (about_end - whole * (edges[1:] - structure.supports[1:])) / np.diff(structure.supports)
        left, right = (
            scope.found(f"reaction_{side}", f"R_{side}", force[spans], "kN", how, [weight], key="reaction")
            for side, force in (("A", on_left), ("B", whole - on_left))
        )
        upto, about = load_to_the_left(intensity, breaks, np.maximum(self.along.x, 0))
        about = about - moments[spans] - loads[spans] * (self.along.x - edges[spans])
        load = scope.found("weight_left", "W_x", upto - loads[spans], "kN", how, [weight])
        moment = scope.found("weight_moment", "M_x", about, "kN*m", how, [weight])
        statics = Statics(
            self._by_reach(-moment, left * self.a - moment, left * self.a - right * self.b - moment),
            self._by_reach(-load, left - load, left + right - load),
        )
        return statics, [left, right, load, moment]

    def partial(self, scope: Scope, w: Value, start: float, end: float) -> tuple[Statics, list[Value]]:
        """A uniform load over a part of the length."""
        breaks = np.clip([start, end], 0, self.structure.length)
        return self.varying(scope, w, lambda x: np.where((x > start) & (x < end), float(w), 0.0), breaks)

    def between_supports(self, formula: Operand) -> Expr:
        return where(self.in_span, formula, 0)
