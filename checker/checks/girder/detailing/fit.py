"""Whether the bars and ducts that lie side by side fit the width of the concrete, all along the girder."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.run import Run, at_x
from checker.checks.girder.detailing.cover import SIDE_BY_SIDE, Finding
from checker.checks.girder.detailing.placing import Placing, Steel, worst_place
from checker.checks.girder.detailing.tables import Row, at_place, located
from checker.mechanics.clearance import share_out
from checker.mechanics.numerics import Array
from checker.sheet.expr import maximum
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import join, say


@dataclass(frozen=True)
class Spacing:
    least: Value
    diameters: Value

    def number(self, *steel: Steel) -> float:
        """The clear spacing of a row."""
        return max(float(self.least), float(self.diameters) * _largest_bar(steel))


def _largest_bar(steel: Sequence[Steel]) -> float:
    return max((each.diameter for each in steel if each.is_bar), default=0.0)


class _Tightest(NamedTuple):
    excess: float
    at: int
    steel: list[Steel]
    counts: list[int]
    width: float


def beside(steel: Steel, spacing: Spacing, other: Steel, z: Array, rows: Any) -> tuple[Array, Array]:
    """The stretch in which the centre of `steel` may not lie because one of `other` is at `z`."""
    rises, touching = abs(steel.y - other.y)[rows], steel.radius + other.radius
    meets = other.present[rows] & (rises < touching - SIDE_BY_SIDE)
    half = np.sqrt(np.where(meets, (touching + spacing.number(steel, other)) ** 2 - rises**2, np.nan))
    return z - half, z + half


def _widths(placing: Placing, index: int, spacing: Spacing) -> Array:
    """The width of each stretch that is open to a steel, as if it ran between two upright faces.

    Measured so, a sloping face or a duct that is placed takes from the width what keeping clear of it costs.
    """
    steel, clearance, every = placing.steel[index], placing.clearance(index), slice(None)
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
    places, gap, worst = np.flatnonzero(where), spacing.number(*row), []
    cover = max(float(each.cover) for each in row) + placing.stirrups[places]
    totals, sizes = [np.nansum(own[places], axis=1) for own in widths], [each.diameter + gap for each in row]
    for own, total in {t.tobytes(): (w, t) for w, t in zip(widths, totals, strict=True)}.values():
        counts = [each.count * (theirs <= total + 1e-3) for each, theirs in zip(row, totals, strict=True)]
        numbers, open_to = share_out(own[places], sizes, counts), np.nan_to_num(own[places])
        needed = np.tensordot(sizes, numbers, 1) - gap + 2 * cover[:, None]
        excess = np.where(numbers.any(axis=0), (needed - open_to) / np.maximum(needed, open_to), -np.inf)
        by_place = np.full(len(placing.x), -np.inf)
        by_place[places] = excess.max(axis=1)
        at = worst_place(placing.x, by_place)
        local = int(np.searchsorted(places, at))
        stretch = int(excess[local].argmax())
        inside = [(each, int(n)) for each, n in zip(row, numbers[:, local, stretch], strict=True) if n]
        steel, count = map(list, zip(*inside, strict=True))
        worst.append(_Tightest(float(by_place[at]), at, steel, count, float(open_to[local, stretch])))
    return max(worst, key=lambda each: each.excess)


def fits(run: Run, placing: Placing, spacing: Spacing) -> list[Finding]:
    """For each layer and tendon whose places are not given, the tightest row that it is in."""
    free = [index for index, each in enumerate(placing.steel) if each.z is None and each.diameter]
    if not free:
        return []
    steel, widths = [placing.steel[i] for i in free], [_widths(placing, i, spacing) for i in free]
    rows = [
        _tightest(placing, [steel[i] for i in members], [widths[i] for i in members], where, spacing)
        for members, where in _rows(steel)
    ]
    shown: list[_Tightest] = []
    for row in sorted(rows, key=lambda row: -row.excess):
        alike = (other for other in shown if _kind(other) == _kind(row))
        if not set(row.steel) <= {each for other in alike for each in other.steel}:
            shown.append(row)
    shown.sort(key=lambda row: steel.index(row.steel[0]))
    return [_finding(run, placing, row, spacing, number) for number, row in enumerate(shown, start=1)]


def _kind(row: _Tightest) -> str:
    return row.steel[0].kind  # ducts and strands come first


def _finding(run: Run, placing: Placing, row: _Tightest, spacing: Spacing, number: int) -> Finding:
    x, how, kind = float(placing.x[row.at]), say("section.from_shape"), _kind(row)
    pairs = list(zip(row.steel, row.counts, strict=True))
    label = join(each.sized(count) for each, count in pairs)
    placed = (other for other in placing.steel if other.z is not None and other.present[row.at])
    if others := [o.label for o in placed if any(abs(o.y - s.y)[row.at] < o.radius + s.radius for s in row.steel)]:
        label = say("detailing.beside", name=label, others=join(others))
    scope = at_place(
        run.sheet.scope("detailing").child(f"fit.{kind}.{number}", join(each.label for each in row.steel)), x
    )
    count = scope.given("number", "n", sum(row.counts), "")
    diameters = scope.found("diameters", "Σφ", sum(each.diameter * count for each, count in pairs), "mm", how)
    several, largest = sum(row.counts) > 1, _largest_bar(row.steel)
    bar = scope.found("bar_diameter", "φ_s", largest, "mm", how) if largest and several else None
    asked = maximum(spacing.least, spacing.diameters * bar) if bar else spacing.least
    gap = scope.formula("least_clear", "a_min", asked, "mm") if several else None
    least = max((each.cover for each in row.steel), key=float)
    stirrup = scope.found("stirrup", "φ_w", placing.stirrups[row.at], "mm", how) if placing.stirrups[row.at] else None
    formula = diameters + ((count - 1) * gap if gap else 0) + 2 * (least + (stirrup or 0))
    needed = scope.formula("needed_width", "b_req", formula, "mm").at(0)
    width = scope.found("open_width", "b", row.width, "mm", how).at(0)
    check = Check(
        f"detailing.fit.{kind}", say(f"detailing.check_fit_{kind}"), needed, "<=", width, None, located(x, label)
    )
    values = [value and value.at(0) for value in (count, diameters, bar, gap, stirrup, needed, width)]
    return Finding(Row([label, at_x(x)], values, check), placing, row.at, row.steel)


def warn_of_close_layers(run: Run, placing: Placing, spacing: Spacing) -> None:
    """The rule is for steel side by side. Layers as close one above another are as hard to concrete.

    Harped strands pass the other rows on their way, so layers are compared at the ends and the middle only.
    """
    places = [1, int(np.argmin(abs(placing.x - placing.x[-1] / 2))), -2]
    for one, other in combinations((each for each in placing.steel if each.kind != "ducts" and each.diameter), 2):
        clears, least = abs(one.y - other.y)[places] - one.radius - other.radius, spacing.number(one, other)
        clear = clears[clears >= -SIDE_BY_SIDE].min(initial=np.inf)
        if (one.present & other.present).any() and clear < least - SIDE_BY_SIDE and (one.z is None or other.z is None):
            names = join([one.label, other.label])
            run.sheet.warnings.append(
                say("detailing.close_layers", names=names, clear=f"{clear:.1f}", least=f"{least:g}")
            )
