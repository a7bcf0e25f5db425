"""Cover, and the clear spacing of ducts and strands whose places are given."""

from dataclasses import dataclass
from itertools import combinations_with_replacement
from typing import ClassVar, NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.detailing.findings import at_place, located
from checker.checks.girder.detailing.placing import Placing, Steel, worst_place
from checker.mechanics.numerics import Array
from checker.sheet.expr import sqrt
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, join, say

LAYOUT_ITEM = "cover_and_spacing"  # of the register
SIDE_BY_SIDE = 1e-6  # mm: steel that overlaps by less in level lies one above another


@dataclass(frozen=True, kw_only=True)
class SteelCase:
    """A rule applied to some steel, at the place where that steel is worst off."""

    rule: ClassVar[str]

    label: Words
    placing: Placing
    at: int  # the index of the place in `placing`
    steel: list[Steel]
    check: Check

    @property
    def x(self) -> float:
        return float(self.placing.x[self.at])

    @property
    def fails(self) -> bool:
        return self.check.verdict == "ng"


@dataclass(frozen=True, kw_only=True)
class Cover(SteelCase):
    rule = "cover"

    centre_distance: Value
    diameter: Value
    stirrup: Value | None  # its diameter, where the cover is measured to the stirrups


@dataclass(frozen=True, kw_only=True)
class ClearSpacing(SteelCase):
    rule = "spacing"

    across: Value  # from centre to centre
    up: Value
    mean_diameter: Value


def covers(run: Run, placing: Placing) -> list[Cover]:
    """The least cover of each steel. Steel of unknown size is listed only if even its centre lacks the cover."""
    found = []
    for steel, distance in zip(placing.steel, placing.distances, strict=True):
        if steel.present.any():
            cover = _cover(run, placing, steel, distance)
            if steel.diameter or cover.check.verdict != "ok":
                found.append(cover)
    return found


def _cover(run: Run, placing: Placing, steel: Steel, distance: Array) -> Cover:
    """c = e − φ/2 − φ_w ≥ c_min, where e is the `distance` from the steel's centre to the surface."""
    at = worst_place(placing.x, np.where(steel.present, placing.stirrups - distance, -np.inf))
    x, how = float(placing.x[at]), say("section.from_shape")
    scope = at_place(run.sheet.scope("detailing").child("cover").child(steel.key, steel.label), x)
    centre = scope.found("centre_distance", "e", distance[at], "mm", how)
    wording_key = "duct_diameter" if steel.kind == "ducts" else "diameter"
    diameter = scope.found("diameter", "φ", steel.diameter, "mm", how, key=wording_key)
    stirrup = scope.found("stirrup", "φ_w", placing.stirrups[at], "mm", how) if placing.stirrups[at] else None
    check = Check(
        id=f"detailing.cover.{steel.kind}",
        name=say(f"detailing.check_cover_{steel.kind}"),
        demand=scope.formula("cover", "c", centre - diameter / 2 - (stirrup or 0), "mm").at(0),
        relation=">=",
        limit=steel.cover,
        where=located(x, steel.label),
        items=(LAYOUT_ITEM,) if steel.kind == "deck_rebars" else (LAYOUT_ITEM, "stirrup_cover"),
    )
    return Cover(
        label=steel.label,
        placing=placing,
        at=at,
        steel=[steel],
        check=check,
        centre_distance=centre.at(0),
        diameter=diameter.at(0),
        stirrup=stirrup and stirrup.at(0),
    )


class _Closest(NamedTuple):
    """Where two tendons, or two ducts of one tendon, are closest, and how far apart their centres are there."""

    one: Steel
    other: Steel
    at: int
    across: np.float64
    up: np.float64


def spacings(run: Run, placing: Placing, least: Value) -> list[ClearSpacing]:
    """The clear spacing of each pair of tendons that anywhere lie side by side."""
    placed = [steel for steel in placing.steel if steel.z is not None and steel.diameter]
    pairs = (_closest(placing, one, other, float(least)) for one, other in combinations_with_replacement(placed, 2))
    return [_spacing(run, placing, pair, least, number) for number, pair in enumerate(filter(None, pairs), start=1)]


def _closest(placing: Placing, one: Steel, other: Steel, least: float) -> _Closest | None:
    """None if the two never lie side by side. Strands need their spacing all round, and so also one above another."""
    assert one.z is not None and other.z is not None
    rises = abs(one.y - other.y)
    reach = one.radius + other.radius + (least if one.kind == "strands" else 0)
    beside = one.present & other.present & (rises < reach - SIDE_BY_SIDE)
    if not beside.any() or (one is other and one.count == 1):
        return None
    if one is other:
        runs = np.diff(np.sort(one.z, axis=0), axis=0).min(axis=0)
    else:
        runs = np.min([abs(z - other.z).min(axis=0) for z in one.z], axis=0)
    at = worst_place(placing.x, np.where(beside, -np.hypot(runs, rises), -np.inf))
    return _Closest(one=one, other=other, at=at, across=runs[at].round(6), up=rises[at].round(3))


def _spacing(run: Run, placing: Placing, pair: _Closest, least: Value, number: int) -> ClearSpacing:
    """a = √(Δz² + Δy²) − φ_m ≥ a_min."""
    one, other = pair.one, pair.other
    x, how = float(placing.x[pair.at]), say("tendon.from_profile")
    label = one.label if one is other else join([one.label, other.label])
    scope = at_place(run.sheet.scope("detailing").child(f"spacing.{number}", label), x)
    across = scope.found("across", "Δz", pair.across, "mm", how)
    up = scope.found("up", "Δy", pair.up, "mm", how)
    mean = scope.found("mean_diameter", "φ_m", one.radius + other.radius, "mm", how)
    between_centres = sqrt(across**2 + up**2) if up.number[0] else across
    check = Check(
        id=f"detailing.spacing.{one.kind}",
        name=say(f"detailing.check_spacing_{one.kind}"),
        demand=scope.formula("clear", "a", between_centres - mean, "mm").at(0),
        relation=">=",
        limit=least,
        where=located(x, label),
        items=(LAYOUT_ITEM,),
    )
    return ClearSpacing(
        label=label,
        placing=placing,
        at=pair.at,
        steel=[one, other],
        check=check,
        across=across.at(0),
        up=up.at(0),
        mean_diameter=mean.at(0),
    )
