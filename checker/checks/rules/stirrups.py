"""What stirrups carry, and how many a shear needs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.editions.edition import Edition
from checker.sheet.expr import Expr, Operand, lift, maximum, minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value


@dataclass(frozen=True, kw_only=True)
class StirrupZone:
    """A length with like stirrups. Zones may overlap. The masks say at which stations it is there."""

    area: Value  # of all the legs of one stirrup
    spacing: Value
    yield_strength: Value
    on_left: Any = True  # just to the left of the station
    on_right: Any = True


@dataclass(frozen=True, kw_only=True)
class Stirrups:
    """The stirrups at each station."""

    zones: Sequence[StirrupZone]
    counted: Sequence[Any]  # where each zone counts
    carried: Operand


def stirrups_at(zones: Sequence[StirrupZone], edition: Edition, *, depth: Value) -> Stirrups:
    """Where two zones meet, those on the weaker side count. Stirrups further apart than d carry nothing."""
    forces = [_carried(zone, edition, depth) for zone in zones]
    close = [~(float(zone.spacing) > depth.number) for zone in zones]
    left = [zone.on_left & is_close for zone, is_close in zip(zones, close, strict=True)]
    right = [zone.on_right & is_close for zone, is_close in zip(zones, close, strict=True)]

    def carried_on(side: Sequence[Any]) -> Any:
        return sum(counts * force.number for counts, force in zip(side, forces, strict=True))

    left_is_weaker = carried_on(left) < carried_on(right)
    counted = [np.where(left_is_weaker, on_left, on_right) for on_left, on_right in zip(left, right, strict=True)]
    carried = sum(where(counts, force, 0) for counts, force in zip(counted, forces, strict=True))
    return Stirrups(zones=zones, counted=counted, carried=carried)


def _carried(zone: StirrupZone, edition: Edition, depth: Value) -> Expr:
    """A_w σ_sy d / (1.15 s γ_s), with the basis's divisor for 1.15, and σ_sy no more than its cap."""
    _, steel_factor = edition.material_factors()
    cap = edition.entry("stirrup_yield_cap")
    strength = zone.yield_strength if float(zone.yield_strength) <= float(cap) else minimum(zone.yield_strength, cap)
    return zone.area * strength * depth / (edition.entry("stirrup_lever_divisor") * zone.spacing * steel_factor)


def required_area(
    scope: Scope, stirrups: Stirrups, edition: Edition, *, depth: Value, shear: Operand, factor: Operand
) -> Value:
    """a_sw,req = 1.15 γ_s max(S, 0) / (factor σ_sy d), by length of member and in the weakest grade that is entered.

    `shear` is what is left for the stirrups, and `factor` is the edition's on what they carry.
    """
    _, steel_factor = edition.material_factors()
    strength = lift(factor * _weakest(stirrups, edition))
    area = edition.entry("stirrup_lever_divisor") * steel_factor * maximum(shear, 0) / (strength * depth)
    return scope.formula("required_stirrups", "a_sw,req", area, "mm2/m")


def provided_area(scope: Scope, stirrups: Stirrups, edition: Edition) -> Value:
    """a_sw = Σ A_w / s, by length of member. A stronger grade counts as so much more of the weakest."""
    weakest, areas = _weakest(stirrups, edition), []
    for zone, counts in zip(stirrups.zones, stirrups.counted, strict=True):
        strength = _usable_strength(zone, edition)
        by_grade = 1 if float(strength) == float(weakest) else strength / weakest
        areas.append(where(counts, zone.area / zone.spacing * by_grade, 0))
    return scope.formula("provided_stirrups", "a_sw", total(areas), "mm2/m")


def _usable_strength(zone: StirrupZone, edition: Edition) -> Value:
    cap = edition.entry("stirrup_yield_cap")
    return zone.yield_strength if float(zone.yield_strength) <= float(cap) else cap


def _weakest(stirrups: Stirrups, edition: Edition) -> Value:
    """The least usable strength of any zone. Without stirrups it is the basis's cap."""
    strengths = [_usable_strength(zone, edition) for zone in stirrups.zones]
    return min(strengths, key=float, default=edition.entry("stirrup_yield_cap"))
