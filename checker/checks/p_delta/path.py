"""The path of load against deflection, and the point at which it ends."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.checks.p_delta.models import Models
from checker.checks.p_delta.paper import Section, kono
from checker.checks.p_delta.structure import Structure
from checker.mechanics.numerics import Array, find_root
from checker.sheet.expr import Expr, Operand, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Places, Value
from checker.wording import say

_SCAN = 400  # parts of the path, in the search for where it ends

Capacity = dict[Section, Value]  # the moment capacity of each section


@dataclass(frozen=True, kw_only=True)
class State:
    """The paper's steps 3 and 4 at each of some deflections."""

    deflection: Value
    force: Value
    lift: Value
    first_order: Value
    support_first_order: Value
    span_first_order: Value
    load_factor_first_order: Value
    second_order: Value
    support_moment: Value
    span_moment: Value
    girder_load: Value
    load_factor: Value
    moment_share: Value
    cable_share: Value

    @property
    def working(self) -> list[Value]:
        """All that follows from the deflection, in the order of the calculation."""
        return [value for value in vars(self).values() if value is not self.deflection]

    def first_order_at(self, section: Section) -> Value:
        return self.support_first_order if section == "support" else self.span_first_order


class End(NamedTuple):
    """What ends the path, and the deflection at which it does."""

    criterion: str
    deflection: float


@dataclass(frozen=True)
class Path:
    structure: Structure
    scope: Scope
    models: Models

    def state(self, scope: Scope, deflection: Value) -> State:
        """LF = (w_0 + Δw_c + w_b) / (D + L), where the girder carries w_b = 8 (M_01 − P δ) / l²."""
        span, loads = self.structure.rigging.span, self.structure.loads
        force, lift = self._cable(scope, deflection)
        # At a point of decompression, the model is the one being entered.
        model = sum(deflection.number >= point.number for point in self.models.decompressions.values())
        whole, support = self._first_order(scope, deflection, model)
        in_span = scope.formula("span_first_order", "M_B1", whole - support, "kN*m", kono(23))
        design, lifted = loads.dead + loads.live, loads.lift + lift
        plain = scope.formula("load_factor_first_order", "LF_1", (lifted + 8 * whole / span**2) / design, "", kono(26))

        second = scope.formula("second_order", "M_02", force * deflection, "kN*m", kono(28))
        share = pick(model, [each.alpha_2 for each in self.models.in_order])
        support_moment = scope.formula("support_moment", "M_A", support - share * second, "kN*m", kono("35, 40"))
        span_moment = scope.formula("span_moment", "M_B", in_span - (1 - share) * second, "kN*m", kono("35, 40"))
        carried = scope.formula("girder_load", "w_b", 8 * (whole - second) / span**2, "kN/m", kono(37))
        return State(
            deflection=deflection,
            force=force,
            lift=lift,
            first_order=whole,
            support_first_order=support,
            span_first_order=in_span,
            load_factor_first_order=plain,
            second_order=second,
            support_moment=support_moment,
            span_moment=span_moment,
            girder_load=carried,
            load_factor=scope.formula("load_factor", "LF", (lifted + carried) / design, "", kono(39)),
            moment_share=scope.formula("moment_share", "r_M", second / whole, "", kono(41)),
            cable_share=scope.formula("cable_share", "r_c", lift / (lift + carried), "", kono(41)),
        )

    def _cable(self, scope: Scope, deflection: Value) -> tuple[Value, Value]:
        """The cable's force and its added lift. Each is linear in δ up to the yield point, and again beyond it."""
        at_yield, at_ultimate = self.structure.law.at_yield, self.structure.law.at_ultimate
        has_yielded = deflection.number > at_yield.deflection.number
        beyond = (deflection - at_yield.deflection) / (at_ultimate.deflection - at_yield.deflection)

        def bilinear(start: Operand, corner: Value, end: Value) -> Expr:
            elastic = start + (corner - start) * deflection / at_yield.deflection
            return where(has_yielded, corner + (end - corner) * beyond, elastic)

        force = bilinear(self.structure.rigging.force, at_yield.force, at_ultimate.force)
        return (
            scope.formula("cable_force", "P", force, "kN", kono(27)),
            scope.formula("cable_lift", "Δw_c", bilinear(0, at_yield.lift, at_ultimate.lift), "kN/m", kono(24)),
        )

    def _first_order(self, scope: Scope, deflection: Value, model: Any) -> tuple[Value, Value]:
        """M_01 = M_T + 48 EI (δ − δ_T) / (5 f l²) and the support's part of it, by the `model` of each deflection."""
        span, stiffness = self.structure.rigging.span, self.structure.girder.stiffness
        stages = list(zip(self.models.starts, self.models.in_order, strict=True))
        wholes = [
            start.whole + 48 * stiffness * (deflection - start.deflection) / (5 * each.factor * span**2)
            for start, each in stages
        ]
        whole = scope.formula("first_order", "M_01", pick(model, wholes), "kN*m", kono("22, 23"))
        supports = [start.support + each.alpha_1 * (whole - start.whole) for start, each in stages]
        return whole, scope.formula("support_first_order", "M_A1", pick(model, supports), "kN*m", kono(23))

    def trial(self, deflections: Any) -> State:
        """The states at these deflections, which are not put on the sheet."""
        deflections = np.array(deflections, dtype=float, ndmin=1)
        scope = replace(self.scope.child("trial").scratch(), places=Places(deflections, ()))
        return self.state(scope, scope.found("deflection", "δ", deflections, "m", say("sheet.root")))

    def grid(self, end: float) -> Array:
        """Deflections from zero to `end`, with each corner of the path and the point just before it."""
        at_corners = (*self.models.decompressions.values(), self.structure.law.at_yield.deflection)
        corners = np.array([float(deflection) for deflection in at_corners])
        points = np.unique([*np.linspace(0, end, _SCAN + 1), *corners, *np.nextafter(corners, 0)])
        return points[points <= end]

    def first(self, excess: Callable[[State], Any], start: float, end: float) -> float:
        """The least deflection from `start` to `end` at which `excess` is above zero; infinite if there is none."""
        points = self.grid(end)
        points = points[points >= start]
        passed = np.flatnonzero(excess(self.trial(points)) > 0)
        if not len(passed):
            return np.inf
        if passed[0] == 0:
            return float(points[0])
        low, high = points[passed[0] - 1], points[passed[0]]
        if high == np.nextafter(low, np.inf):  # a jump, where the model changes
            return float(high)
        return float(find_root(lambda deflection: excess(self.trial(deflection))[0], low, high))

    def carrying(self, load_factor: float, end: float) -> float:
        """The least deflection up to `end` at which this load factor is carried; infinite if there is none."""
        return self.first(lambda state: state.load_factor.number - load_factor, 0, end)

    def end(self, capacity: Capacity | None) -> End:
        """The first of the criteria that end the path. One that is unknown comes before all others."""
        last, cracked = float(self.structure.law.at_ultimate.deflection), float(self.models.decompressions["span"])
        once_cracked: dict[str, Callable[[State], Any]] = {
            "second_order": lambda state: state.second_order.number - state.first_order.number,
            "support_reverses": lambda state: -state.support_moment.number,
            "span_reverses": lambda state: -state.span_moment.number,
        }
        ends = [End("cable", last)]
        ends += [End(criterion, self.first(excess, cracked, last)) for criterion, excess in once_cracked.items()]
        for section, moment in (capacity or {}).items():
            ends.append(End(f"{section}_capacity", self._reaching(section, float(moment), last)))
        return min(ends, key=lambda end: (not np.isnan(end.deflection), end.deflection))

    def _reaching(self, section: Section, moment: float, end: float) -> float:
        """The least deflection up to `end` at which a section has this first-order moment."""
        return self.first(lambda state: state.first_order_at(section).number - moment, 0, end)
