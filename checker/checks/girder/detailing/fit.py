"""Whether the bars and ducts that lie side by side fit the width of the concrete, all along the girder."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.detailing.cover import LAYOUT_ITEM, SIDE_BY_SIDE, SteelCase
from checker.checks.girder.detailing.findings import at_place, located
from checker.checks.girder.detailing.placing import Kind, Placing, Steel, worst_place
from checker.mechanics.clearance import share_out
from checker.mechanics.numerics import Array
from checker.sheet.expr import maximum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, join, say

_SAME_WIDTH = 1e-3  # mm


@dataclass(frozen=True)
class Spacing:
    """The clear spacing that the basis asks for: a `least` one, and so many `diameters` of the largest bar."""

    least: Value
    diameters: Value

    def number(self, *steel: Steel) -> float:
        """The clear spacing that a row of this steel needs."""
        return max(float(self.least), float(self.diameters) * _largest_bar(steel))


@dataclass(frozen=True, kw_only=True)
class Fit(SteelCase):
    """The width that a row needs against the width that is open to it."""

    rule = "fit"

    count: Value
    diameters: Value  # all together
    largest_bar: Value | None
    least_clear: Value | None  # None for a row of one
    stirrup: Value | None


def _largest_bar(steel: Sequence[Steel]) -> float:
    return max((each.diameter for each in steel if each.is_bar), default=0.0)


class _Tightest(NamedTuple):
    """A row in the one stretch, at the one place, where it has least to spare."""

    excess: float  # the share by which the need exceeds the width
    at: int
    steel: list[Steel]
    counts: list[int]
    width: float

    @property
    def kind(self) -> Kind:
        return self.steel[0].kind  # ducts and strands come first


def beside(steel: Steel, spacing: Spacing, other: Steel, z: Array, rows: Any) -> tuple[Array, Array]:
    """The stretch in which the centre of `steel` may not lie because one of `other` is at `z`."""
    rises, touching = abs(steel.y - other.y)[rows], steel.radius + other.radius
    meets = other.present[rows] & (rises < touching - SIDE_BY_SIDE)
    half = np.sqrt(np.where(meets, (touching + spacing.number(steel, other)) ** 2 - rises**2, np.nan))
    return z - half, z + half


def _widths(placing: Placing, steel: Steel, spacing: Spacing) -> Array:
    """The width of each stretch that is open to a steel, as if it ran between two upright faces.

    Measured so, a sloping face or a duct that is placed takes from the width what keeping clear of it costs.
    """
    clearance, every = placing.clearance(steel), slice(None)
    placed = [(other, z) for other in placing.steel if other.z is not None and other.diameter for z in other.z]
    taken = [beside(steel, spacing, other, z, every) for other, z in placed]
    left, right = placing.boundary.room(steel.y, clearance, taken)
    return np.asarray((right - left + 2 * clearance[:, None]).round(4))


def _rows(steel: Sequence[Steel]) -> Iterator[tuple[list[int], Any]]:
    """Each set of layers that one level cuts, with the places where it does."""
    low = np.array([np.where(each.present, each.y - each.radius, np.nan) for each in steel]).T
    high = low + [each.diameter - SIDE_BY_SIDE for each in steel]
    found: dict[bytes, tuple[list[int], Any]] = {}
    for level in low.T:
        cut = (low <= level[:, None] + 1e-9) & (level[:, None] < high)
        keys = np.ascontiguousarray(cut + np.uint8(1)).view(f"S{len(steel)}")[:, 0]  # a string of bytes for each set
        for key, first in zip(*np.unique(keys, return_index=True), strict=True):
            members, earlier = found.get(key, (list(np.flatnonzero(cut[first])), False))
            found[key] = members, earlier | (keys == key)
    return (row for row in found.values() if row[0])


def _tightest(placing: Placing, row: list[Steel], widths: list[Array], where: Any, spacing: Spacing) -> _Tightest:
    """Each layer's width must hold that layer, and those of the row that have no more width than it has."""
    places, gap = np.flatnonzero(where), spacing.number(*row)
    cover = max(float(each.cover) for each in row) + placing.stirrups[places]
    totals = [np.nansum(own[places], axis=1) for own in widths]
    differing = {total.tobytes(): (own[places], total) for own, total in zip(widths, totals, strict=True)}
    found = []
    for own, total in differing.values():
        counts = [each.count * (theirs <= total + _SAME_WIDTH) for each, theirs in zip(row, totals, strict=True)]
        found.append(_tightest_in(placing, row, places, widths=own, counts=counts, gap=gap, cover=cover))
    return max(found, key=lambda each: each.excess)


def _tightest_in(
    placing: Placing, row: list[Steel], places: Any, *, widths: Array, counts: list[Array], gap: float, cover: Array
) -> _Tightest:
    """Shares the row out over the `widths` of the stretches at each of `places`, and gives the tightest of them."""
    sizes = [each.diameter + gap for each in row]
    numbers, open_to = share_out(widths, sizes, counts), np.nan_to_num(widths)
    needed = np.tensordot(sizes, numbers, 1) - gap + 2 * cover[:, None]
    excess = np.where(numbers.any(axis=0), (needed - open_to) / np.maximum(needed, open_to), -np.inf)
    by_place = np.full(len(placing.x), -np.inf)
    by_place[places] = excess.max(axis=1)
    at = worst_place(placing.x, by_place)
    among_places = int(np.searchsorted(places, at))
    stretch = int(excess[among_places].argmax())
    inside = {each: int(n) for each, n in zip(row, numbers[:, among_places, stretch], strict=True) if n}
    return _Tightest(
        excess=float(by_place[at]),
        at=at,
        steel=list(inside),
        counts=list(inside.values()),
        width=float(open_to[among_places, stretch]),
    )


def fits(run: Run, placing: Placing, spacing: Spacing) -> list[Fit]:
    """For each layer and tendon whose places are not given, the tightest row that it is in."""
    free = [each for each in placing.steel if each.z is None and each.diameter]
    if not free:
        return []
    widths = [_widths(placing, each, spacing) for each in free]
    rows = [
        _tightest(placing, [free[i] for i in members], [widths[i] for i in members], where, spacing)
        for members, where in _rows(free)
    ]
    listed = sorted(_telling(rows), key=lambda row: free.index(row.steel[0]))
    return [_fit(run, placing, row, spacing, number) for number, row in enumerate(listed, start=1)]


def _telling(rows: Sequence[_Tightest]) -> list[_Tightest]:
    """The rows that have some steel which no tighter row of their kind has."""
    kept: list[_Tightest] = []
    for row in sorted(rows, key=lambda row: -row.excess):
        in_tighter = {each for other in kept if other.kind == row.kind for each in other.steel}
        if not in_tighter.issuperset(row.steel):
            kept.append(row)
    return kept


def _label(placing: Placing, row: _Tightest) -> Words:
    """The number and size of each steel in the row, and the placed tendons that lie beside it."""
    label = join(each.sized(count) for each, count in zip(row.steel, row.counts, strict=True))
    placed = (other for other in placing.steel if other.z is not None and other.present[row.at])
    others = [
        other.label
        for other in placed
        if any(abs(other.y - each.y)[row.at] < other.radius + each.radius for each in row.steel)
    ]
    return say("detailing.beside", name=label, others=join(others)) if others else label


def _least_clear(scope: Scope, row: _Tightest, spacing: Spacing) -> tuple[Value | None, Value | None]:
    """The diameter φ_s of the largest bar, and a_min = max(a_0, k φ_s). A row of one needs neither."""
    if sum(row.counts) == 1:
        return None, None
    largest = _largest_bar(row.steel)
    bar = scope.found("bar_diameter", "φ_s", largest, "mm", say("section.from_shape")) if largest else None
    asked = maximum(spacing.least, spacing.diameters * bar) if bar else spacing.least
    return bar, scope.formula("least_clear", "a_min", asked, "mm")


def _fit(run: Run, placing: Placing, row: _Tightest, spacing: Spacing, number: int) -> Fit:
    """b_req = Σφ + (n − 1) a_min + 2 (c_min + φ_w) ≤ b."""
    x, how, label = float(placing.x[row.at]), say("section.from_shape"), _label(placing, row)
    names = join(each.label for each in row.steel)
    scope = at_place(run.sheet.scope("detailing").child(f"fit.{row.kind}.{number}", names), x)
    count = scope.given("number", "n", sum(row.counts), "")
    together = sum(each.diameter * count for each, count in zip(row.steel, row.counts, strict=True))
    diameters = scope.found("diameters", "Σφ", together, "mm", how)
    bar, gap = _least_clear(scope, row, spacing)
    cover = max((each.cover for each in row.steel), key=float)
    stirrup = scope.found("stirrup", "φ_w", placing.stirrups[row.at], "mm", how) if placing.stirrups[row.at] else None
    needed = diameters + ((count - 1) * gap if gap else 0) + 2 * (cover + (stirrup or 0))
    check = Check(
        id=f"detailing.fit.{row.kind}",
        name=say(f"detailing.check_fit_{row.kind}"),
        demand=scope.formula("needed_width", "b_req", needed, "mm").at(0),
        relation="<=",
        limit=scope.found("open_width", "b", row.width, "mm", how).at(0),
        where=located(x, label),
        items=(LAYOUT_ITEM,),
    )
    return Fit(
        label=label,
        placing=placing,
        at=row.at,
        steel=row.steel,
        check=check,
        count=count.at(0),
        diameters=diameters.at(0),
        largest_bar=bar and bar.at(0),
        least_clear=gap and gap.at(0),
        stirrup=stirrup and stirrup.at(0),
    )


def warn_of_close_layers(run: Run, placing: Placing, spacing: Spacing) -> None:
    """Warns of layers that lie closer one above another than the rule allows side by side.

    Harped strands pass the other rows on their way, so layers are compared at the ends and the middle only.
    """
    middle = int(np.argmin(abs(placing.x - placing.x[-1] / 2)))
    places = [1, middle, -2]  # just inside each end, and the middle
    for one, other in combinations((each for each in placing.steel if each.kind != "ducts" and each.diameter), 2):
        clears, least = abs(one.y - other.y)[places] - one.radius - other.radius, spacing.number(one, other)
        clear = clears[clears >= -SIDE_BY_SIDE].min(initial=np.inf)
        if (one.present & other.present).any() and clear < least - SIDE_BY_SIDE and (one.z is None or other.z is None):
            names = join([one.label, other.label])
            run.sheet.warnings.append(
                say("detailing.close_layers", names=names, clear=f"{clear:.1f}", least=f"{least:g}")
            )
