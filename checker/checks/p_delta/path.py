"""The girder models, and the path of load against deflection that they give."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.checks.p_delta.structure import Structure, kono
from checker.mechanics.numerics import Array, find_root
from checker.sheet.expr import Expr, Operand, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Places, Value
from checker.wording import Words, say

PLACES = ("support", "span")
_SCAN = 400  # parts of the path, in the search for where it ends


class Model(NamedTuple):
    """The shares of the support in the load moment and in the Pδ moment, and the factor on deflection."""

    label: Words
    alpha_1: Value
    alpha_2: Value
    factor: Value
    ends: Value  # the springs
    middle: Value | None

    @property
    def values(self) -> list[Value]:
        return [self.alpha_1, self.alpha_2, self.factor]

    def share(self, place: str) -> Expr:
        return self.alpha_1 if place == "support" else 1 - self.alpha_1


class Start(NamedTuple):
    """Where a model is entered: the first-order totals since δ = 0."""

    deflection: Operand
    whole: Operand
    support: Operand


@dataclass(frozen=True)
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
    def values(self) -> list[Value]:
        return list(vars(self).values())


def girder_model(
    scope: Scope, number: str, span: Operand, stiffness: Operand, ends: Value, middle: Value | None
) -> Model:
    """With a rotational spring at each end and, if the span is cracked, one at midspan."""
    label = say("p_delta.model", number=number)
    scope = scope.child(f"model_{number}", label)
    hinge: Operand = 1 / (2 * middle) if middle else 0
    turning = 1 / ends + hinge + span / (2 * stiffness)
    alpha_1 = scope.formula("alpha_1", f"α_1,{number}", (span / (3 * stiffness) + hinge) / turning, "")
    alpha_2 = scope.formula("alpha_2", f"α_2,{number}", (span / (4 * stiffness) + hinge) / turning, "")
    factor = 1 - 1.2 * alpha_1 + (2.4 * (1 - alpha_1) * stiffness / (middle * span) if middle else 0)
    return Model(label, alpha_1, alpha_2, scope.formula("factor", f"f_{number}", factor, ""), ends, middle)


class Path:
    def __init__(self, structure: Structure, scope: Scope, ratio: Operand, cracked_length: Operand) -> None:
        self._structure, self._scope = structure, scope
        span, stiffness, limits = structure.span, structure.stiffness, structure.decompression
        side = scope.formula("side_spring", "k_1", 3 * stiffness / structure.side_span, "kN*m/rad")
        crack = scope.formula("crack_spring", "k_2", ratio * stiffness / cracked_length, "kN*m/rad")
        both = scope.formula("cracked_spring", "k_12", 1 / (1 / side + 1 / crack), "kN*m/rad")
        self.springs = [side, crack, both]

        whole = girder_model(scope, "1", span, stiffness, side, None)
        self.order = sorted(PLACES, key=lambda place: float((limits[place] / whole.share(place)).number))
        first, second = self.order
        between = girder_model(scope, "2", span, stiffness, *((both, None) if first == "support" else (side, crack)))
        self.models = [whole, between, girder_model(scope, "3", span, stiffness, both, crack)]

        self.starts = [Start(0, 0, 0)]
        self.stage_working: list[list[Value]] = []
        self.decompression: dict[str, Value] = {}
        for number, (place, model) in enumerate(zip((first, second), self.models, strict=False), start=1):
            own, start = scope.child(f"{place}_decompression", say(f"p_delta.{place}_decompression")), self.starts[-1]
            so_far = start.support if place == "support" else start.whole - start.support
            added = own.formula(
                "added_moment",
                f"ΔM_{number}",
                (limits[place] - so_far) / model.share(place),
                "kN*m",
                kono(10 if number == 1 else 17),
            )
            bend = 5 * model.factor * added * span**2 / (48 * stiffness)
            self.decompression[place] = own.formula(
                "deflection", f"δ_{number}", start.deflection + bend, "m", kono(13 if number == 1 else 19)
            )
            moments = (
                own.formula("whole_so_far", f"M_T{number}", start.whole + added, "kN*m", key="first_order"),
                own.formula(
                    "support_so_far",
                    f"M_AT{number}",
                    start.support + model.alpha_1 * added,
                    "kN*m",
                    key="support_first_order",
                ),
            )
            self.starts.append(Start(self.decompression[place], *moments))
            self.stage_working.append([added, self.decompression[place], *moments])

    def state(self, scope: Scope, deflection: Value) -> State:
        structure = self._structure
        span, at_yield, at_end = structure.span, structure.at_yield, structure.at_ultimate
        yielded = deflection.number > at_yield.deflection.number
        beyond = (deflection - at_yield.deflection) / (at_end.deflection - at_yield.deflection)

        def cable(start: Operand, middle: Value, end: Value) -> Expr:
            return where(
                yielded, middle + (end - middle) * beyond, start + (middle - start) * deflection / at_yield.deflection
            )

        force = scope.formula("cable_force", "P", cable(structure.force, at_yield.force, at_end.force), "kN", kono(27))
        lift = scope.formula("cable_lift", "Δw_c", cable(0, at_yield.lift, at_end.lift), "kN/m", kono(24))

        # At a decompression point, the model is the one being entered.
        stage = sum(deflection.number >= self.decompression[place].number for place in PLACES)
        stages = list(zip(self.starts, self.models, strict=True))
        totals = [
            s.whole + 48 * structure.stiffness * (deflection - s.deflection) / (5 * m.factor * span**2)
            for s, m in stages
        ]
        whole = scope.formula("first_order", "M_01", pick(stage, totals), "kN*m", kono("22, 23"))
        at_support = pick(stage, [s.support + m.alpha_1 * (whole - s.whole) for s, m in stages])
        support = scope.formula("support_first_order", "M_A1", at_support, "kN*m", kono(23))
        in_span = scope.formula("span_first_order", "M_B1", whole - support, "kN*m", kono(23))
        design = structure.dead + structure.live
        plain = scope.formula(
            "load_factor_first_order", "LF_1", (structure.lift + lift + 8 * whole / span**2) / design, "", kono(26)
        )

        second = scope.formula("second_order", "M_02", force * deflection, "kN*m", kono(28))
        share = pick(stage, [model.alpha_2 for model in self.models])
        moments = (
            scope.formula("support_moment", "M_A", support - share * second, "kN*m", kono("35, 40")),
            scope.formula("span_moment", "M_B", in_span - (1 - share) * second, "kN*m", kono("35, 40")),
        )
        carried = scope.formula("girder_load", "w_b", 8 * (whole - second) / span**2, "kN/m", kono(37))
        factor = scope.formula("load_factor", "LF", (structure.lift + lift + carried) / design, "", kono(39))
        shares = (
            scope.formula("moment_share", "r_M", second / whole, "", kono(41)),
            scope.formula("cable_share", "r_c", lift / (lift + carried), "", kono(41)),
        )
        return State(
            deflection, force, lift, whole, support, in_span, plain, second, *moments, carried, factor, *shares
        )

    def trial(self, deflections: Any) -> State:
        deflections = np.array(deflections, dtype=float, ndmin=1)
        scope = replace(self._scope.child("trial").scratch(), places=Places(deflections, ()))
        return self.state(scope, scope.found("deflection", "δ", deflections, "m", say("sheet.root")))

    def grid(self, end: float) -> Array:
        """Deflections from zero to `end`, with each corner of the path and the point just before it."""
        corners = np.array(
            [float(value) for value in (*self.decompression.values(), self._structure.at_yield.deflection)]
        )
        points = np.unique([*np.linspace(0, end, _SCAN + 1), *corners, *np.nextafter(corners, 0)])
        return points[points <= end]

    def first(self, excess: Callable[[State], Any], start: float, end: float) -> float:
        """The least deflection from `start` to `end` at which `excess` is above zero; infinite if there is none."""
        points = self.grid(end)
        points = points[points >= start]
        passed = np.flatnonzero(excess(self.trial(points)) > 0)
        if not len(passed) or passed[0] == 0:
            return float(points[0]) if len(passed) else np.inf
        low, high = points[passed[0] - 1 : passed[0] + 1]
        if high == np.nextafter(low, np.inf):  # a jump, where the model changes
            return float(high)
        return float(find_root(lambda deflection: excess(self.trial(deflection))[0], low, high))

    def ultimate(self, capacity: dict[str, Value] | None) -> tuple[str, float]:
        """The criterion that ends the path, and the deflection at which it does."""
        end, cracked = float(self._structure.at_ultimate.deflection), float(self.decompression["span"])
        ends = {
            "cable": end,
            "second_order": self.first(
                lambda state: state.second_order.number - state.first_order.number, cracked, end
            ),
            "support_reverses": self.first(lambda state: -state.support_moment.number, cracked, end),
            "span_reverses": self.first(lambda state: -state.span_moment.number, cracked, end),
        }
        if capacity:
            ends["support_capacity"] = self.first(
                lambda state: state.support_first_order.number - float(capacity["support"]), 0, end
            )
            ends["span_capacity"] = self.first(
                lambda state: state.span_first_order.number - float(capacity["span"]), 0, end
            )
        criterion = min(ends, key=lambda name: (not np.isnan(ends[name]), ends[name]))
        return criterion, ends[criterion]
