"""Whether a table of section forces can be that of the girder. It may have any number of supports.

Rows are in our signs, with x from the girder's left end. Shear is the slope of the moment; for an envelope, the slope
of either side lies between the two shears.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from checker.mechanics.numerics import Array
from checker.project.load import ForceRow
from checker.wording import Words, say

_FEWEST_PARTS = 8  # of a span; straight lines between fewer rows miss over 1.5 % of a peak
_REAL_GAP, _MISSED_PEAK = 0.10, 0.03  # shares of the greatest moment that straight lines may miss
# The change of moment over the area under the shear. An envelope's greatest shear comes from another placing of the
# load than its greatest moment, so its ratio is lower.
_LEAST_RATIO, _LEAST_LIVE_RATIO, _MOST_RATIO = 0.7, 0.3, 1.3
_LEAST_HOGGING = 0.4  # of what a girder of one section would have; haunches and cracks change it by less
_CANTILEVER = 0.05  # of the shortest span; a shorter overhang is only the seat of the bearing
_AT = 1e-3  # mm


class Finding(NamedTuple):
    weight: Literal["refusal", "doubt", "warning"]
    key: str  # the end of a doubt's id
    reason: Words


def metres(x: float) -> str:
    return f"{x / 1e3:.6g}"


def findings(rows: Sequence[ForceRow], supports: Sequence[float], length: float, *, live: bool) -> list[Finding]:
    """What is wrong with a table. Of the faults that follow from one another, only the cause is named."""
    if short := _coverage(rows[0].x, rows[-1].x, supports, length):
        return [Finding("refusal", "x", short)]
    diagram = _Diagram(rows, supports, length, live)
    if not diagram.peak and not diagram.peak_shear:
        return [Finding("doubt", "zero", say("forces.zero"))]
    causes = [*_steps(diagram), *_signs(diagram), *_scale(diagram), *_ends(diagram), *_at_supports(diagram)]
    causes += [*_sagging(diagram), *_slopes(diagram)]
    if causes and diagram.is_impossible():
        lost = _reverse_shear(diagram) if causes[0].key == "slope" and diagram.has_least_moments else ()
        return [finding._replace(weight="refusal") for finding in (*lost, causes[0])]
    # A side that is missing can put a slope out of line, and an answer to that doubt must not hide it.
    missing = [] if causes and causes[0].key != "slope" else [*_hogging(diagram), *_reverse_shear(diagram)]
    return [*missing, *causes[:1], *_gaps(diagram)]


def _coverage(start: float, end: float, supports: Sequence[float], length: float) -> Words | None:
    first, last = supports[0], supports[-1]
    if -_AT <= start <= first + _AT and last - _AT <= end <= length + _AT:
        return None
    given = {"first": metres(start), "last": metres(end)}
    if first and start <= _AT and last - first - _AT <= end <= length - first + _AT:
        return say("forces.from_bearing", **given)
    if start < -_AT or end > length + _AT:
        return say("forces.off_girder", length=metres(length), **given)
    return say("forces.short", start=metres(first), end=metres(last), **given)


class _Diagram:
    """Each of `moments` and `shears` has two rows: the greatest and the least."""

    def __init__(self, rows: Sequence[ForceRow], supports: Sequence[float], length: float, live: bool) -> None:
        self.supports, self.length, self.live = np.array(supports, dtype=float), length, live
        self.x = np.array([row.x for row in rows], dtype=float)
        self.given = np.array([(r.moment, r.moment if r.moment_min is None else r.moment_min) for r in rows]).T
        self.given_shears = np.array([(r.shear, r.shear if r.shear_min is None else r.shear_min) for r in rows]).T
        self.moments, self.shears = np.sort(self.given, axis=0)[::-1], np.sort(self.given_shears, axis=0)[::-1]
        self.peak, self.peak_shear = float(abs(self.moments).max()), float(abs(self.shears).max())
        self.has_least_moments = any(row.moment_min is not None for row in rows)
        self.spans = list(pairwise(map(float, supports)))
        self.steps, self.rises = np.diff(self.x), np.diff(self.moments)
        # Stretches between rows, less those well within which a support makes the shear jump.
        start, end = (self.x[:-1] + 0.1 * self.steps)[:, None], (self.x[1:] - 0.1 * self.steps)[:, None]
        self.smooth = (self.steps > 0) & ~((start < self.supports) & (self.supports < end)).any(axis=1)

    def at(self, figures: Array, x: float, side: int = 0) -> float:
        """Just left or right of `x`, if `side` is −1 or 1."""
        return float(np.interp(x + side * 2 * _AT, self.x, figures))

    def is_envelope(self) -> bool:
        """Whether it has two sides, or else shears of other placings of the load than its moments."""
        if (self.moments[0] - self.moments[1]).max() > 0.02 * self.peak:
            return True
        for left, right in self.spans:
            rows = np.flatnonzero((left - _AT <= self.x) & (self.x <= right + _AT))
            for first, last in pairwise(rows[:: max(len(rows) // 10, 1)]):  # far enough apart to outweigh rounding
                step, shears = self.x[last] - self.x[first], self.shears[:, first : last + 1]
                rise = self.moments[0, last] - self.moments[0, first]
                beyond = max(rise - shears.max() * step, shears.min() * step - rise)
                if step and beyond > 0.05 * self.peak_shear * step + 0.005 * self.peak:
                    return True
        return False

    def is_impossible(self) -> bool:
        """Whether the checks would have no meaning, so that no answer could make up for it."""
        moment, (shear, least) = self.given[0], self.given_shears
        if any(end < -0.2 * abs(moment).max() < 0 < moment.max() for _, end in self.unexplained(moment)):
            return True
        if abs(moment).max() < 1e-3 * abs(shear).max() * min(right - left for left, right in self.spans):
            return True
        slope = np.diff(moment) / np.where(self.smooth, self.steps, np.inf)
        most = np.where(slope > 0, np.maximum(shear[:-1], shear[1:]), -np.minimum(least[:-1], least[1:]))
        steepest = abs(np.diff(moment) / np.where(self.steps > 0, self.steps, np.inf)).max()
        return bool(((abs(slope) > 0.5 * steepest) & (most < 0.3 * abs(slope))).any())

    def unexplained(self, moment: Array) -> Iterator[tuple[float, float]]:
        """The end supports and their moments, where no load on the overhang could give that moment."""
        for x, overhang in ((self.supports[0], self.supports[0]), (self.supports[-1], self.length - self.supports[-1])):
            there, span = self.at(moment, x), float(np.diff(self.supports).min())
            # A table that stops at the bearing does not show the shear in a long overhang.
            if there > 0 or (overhang < _CANTILEVER * span and -there > 2 * overhang * self.peak_shear):
                yield float(x), there


def _steps(d: _Diagram) -> Iterator[Finding]:
    """The moment does not jump. If it does all along, the rows are of two cases."""
    jumps = np.where(d.steps == 0, abs(d.rises).max(axis=0), 0)
    if jumps.max() > 0.2 * d.peak or 2 * np.sum(jumps > 0.02 * d.peak) > max(len(set(d.x)) - 2, 2):
        yield Finding("doubt", "steps", say("forces.moment_jumps", x=metres(d.x[np.argmax(jumps)])))


def _signs(d: _Diagram) -> Iterator[Finding]:
    """Under a downward load the moment sags below the line between the supports, and the shear falls along a span."""
    moment, shear = d.moments.sum(axis=0), d.shears.sum(axis=0)
    sags = []
    for left, right in d.spans:
        x = np.linspace(left, right, 41)
        curve = np.interp(x, d.x, moment)
        sags.append(np.mean(curve - np.linspace(curve[0], curve[-1], len(x))) / 2)
    lifted_tip = min(d.at(moment, x) for x in d.supports[[0, -1]]) >= 0 and any(
        d.at(moment, x) > d.peak and 0 < x < d.length and not d.at(moment, tip) > 0.1 * d.peak
        for x, tip in ((d.supports[0], 0.0), (d.supports[-1], d.length))
    )
    upward = (min(sags) < -0.05 * d.peak and -min(sags) > max(sags)) or lifted_tip
    products = (np.diff(moment) * (shear[:-1] + shear[1:]))[d.smooth]
    opposed = products.sum() < -0.6 * abs(products).sum()
    falls = (d.rises.min(axis=0) < -0.1 * d.peak_shear * d.steps)[d.smooth].any()
    if upward or opposed:
        which = "moment" if upward and opposed else "both" if upward else "shear"
        yield Finding("doubt", "sign", say(f"forces.sign_{which}"))
    elif falls and d.peak_shear and d.shears.min() >= 0:
        yield Finding("doubt", "sign", say("forces.unsigned_shear"))
    elif ((d.moments[1] > 0.05 * d.peak) & (d.moments[1] < 0.99 * d.moments[0])).any():
        yield Finding("doubt", "sign", say("forces.unsigned_moment"))


def _scale(d: _Diagram) -> Iterator[Finding]:
    sizes, steps = abs(d.shears).max(axis=0), d.steps * d.smooth
    change = float(abs(d.rises).max(axis=0) @ d.smooth)
    usual, most = float((sizes[:-1] + sizes[1:]) / 2 @ steps), float(np.maximum(sizes[:-1], sizes[1:]) @ steps)
    if not d.peak_shear and change > 0.02 * d.peak:
        yield Finding("doubt", "scale", say("forces.no_shear"))
    elif not d.peak:
        yield Finding("doubt", "scale", say("forces.no_moment"))
    elif len(set(d.x)) > len(d.supports) and usual and change:
        if change < (_LEAST_LIVE_RATIO if d.live else _LEAST_RATIO) * usual:
            key = "far_too_small" if change < 0.01 * usual else "too_small"
            yield Finding("doubt", "scale", say(f"forces.{key}", factor=_rounded(usual / change)))
        elif change > _MOST_RATIO * most + 0.02 * d.peak:
            yield Finding("doubt", "scale", say("forces.too_large", factor=_rounded(change / usual)))


def _rounded(factor: float) -> str:
    return f"{float(f'{factor:.2g}'):,.15g}"


def _ends(d: _Diagram) -> Iterator[Finding]:
    for moment in d.moments:
        for x, there in d.unexplained(moment):
            if abs(there) > 0.2 * abs(moment).max() and abs(there) > 0.05 * d.peak:
                yield Finding("doubt", "ends", say(f"forces.end_{'hogs' if there < 0 else 'sags'}", x=metres(x)))


def _at_supports(d: _Diagram) -> Iterator[Finding]:
    """The shear jumps at a support, so the table must give it on the side of each span."""
    for left, right in d.spans:
        reach = 0.02 * (right - left)
        for x, side in ((left, 1), (right, -1)):
            inner = d.supports[0] < x < d.supports[-1]
            there, near = x + side * reach, x + side * 10 * reach
            slope = max((d.at(moment, near) - d.at(moment, there)) / (9 * reach) for moment in d.moments)
            shear = max(side * d.at(shears, there) for shears in d.shears)
            lacks_row = inner and abs(d.x - x).min() > reach
            if lacks_row or (slope > 0.3 * d.peak_shear and shear < 0.6 * slope):
                yield Finding("doubt", "support", say("forces.at_support", x=metres(x)))


def _sagging(d: _Diagram) -> Iterator[Finding]:
    """In an end span, the load that gives the greatest shear sags by that shear times its distance from the bearing."""
    if np.array_equal(*d.moments):
        return
    for x, other in (d.spans[0], d.spans[-1][::-1]):
        side, span = np.sign(other - x), abs(other - x)
        distance = side * (d.x - x)
        within = (distance > _AT) & (distance < span - _AT)
        of_overhang = 2 * max(-d.at(d.moments[1], x), 0) / span  # at most, with the far end held
        due = (((side * d.shears).max(axis=0) - of_overhang) * distance)[within].max(initial=0)
        if due > 0.1 * d.peak and d.moments[0, within].max() < _LEAST_LIVE_RATIO * due:
            yield Finding("doubt", "scale", say("forces.little_sagging", x=metres(x)))


def _hogging(d: _Diagram) -> Iterator[Finding]:
    """Each support must hog as the loads beside it demand."""
    enveloped = not np.array_equal(*d.moments)
    due = _due_to_envelope(d) if enveloped else _due_to_one_load(d)
    due[[0, -1]] = _due_to_overhangs(d) if enveloped else 0
    lacking = [
        x
        for x, size in zip(d.supports, due, strict=True)
        if size > 0.03 * d.peak and -d.at(d.moments[1], x) < _LEAST_HOGGING * size
    ]
    if lacking:
        key = "little_hogging" if enveloped else "no_hogging" if d.live else "simple_spans"
        yield Finding("doubt", "hogging", say(f"forces.{key}", x=", ".join(map(metres, lacking))))


def _load_terms(d: _Diagram) -> Array:
    """Of the equation of three moments: for each support, that of the span on its left and on its right."""
    terms, t = np.zeros((2, len(d.supports))), np.linspace(0, 1, 101)
    for index, (left, right) in enumerate(d.spans):
        curve = np.interp(left + t * (right - left), d.x, d.moments[0])
        free = 6 * (right - left) * (curve - np.linspace(curve[0], curve[-1], len(t))) * t[1]
        terms[0, index + 1], terms[1, index] = free @ t, free @ (1 - t)
    return terms


def _due_to_one_load(d: _Diagram) -> Array:
    """The hogging over each support of a girder of one section, under the load that bends the table's spans.

    It is nothing where distant loads offset most of it, since the stiffnesses then decide even its sign.
    """
    spans, terms = np.diff(d.supports), _load_terms(d).sum(axis=0)
    system = np.eye(len(d.supports))
    for index, (left, right) in enumerate(pairwise(spans), start=1):
        system[index, index - 1 : index + 2] = left, 2 * (left + right), right
    terms[[0, -1]] = [-d.at(d.moments[0], x) for x in d.supports[[0, -1]]]
    inverse = np.linalg.inv(system)
    due: Array = inverse @ terms
    beside = terms * inverse.diagonal()
    return np.where((beside > 0) & (due > 0.5 * beside), due, 0)


def _due_to_envelope(d: _Diagram) -> Array:
    """The hogging over each inner support from the load that sags just one of the spans beside it."""
    spans = np.r_[0, np.diff(d.supports), 0]
    due: Array = _load_terms(d).max(axis=0) / (2 * (spans[:-1] + spans[1:]))
    return due


def _due_to_overhangs(d: _Diagram) -> list[float]:
    """The hogging over the end bearings: the area under the shear of each cantilever, less a margin for few rows."""
    areas = (d.shears[:, :-1] + d.shears[:, 1:]) / 2 * d.steps
    left, right = d.x[1:] <= d.supports[0] + _AT, d.x[:-1] >= d.supports[-1] - _AT
    sizes = -areas[1] @ left, areas[0] @ right
    return [0.6 * float(size) * long for size, long in zip(sizes, _cantilevers(d), strict=True)]


def _cantilevers(d: _Diagram) -> list[bool]:
    least = _CANTILEVER * np.diff(d.supports).min()
    return [bool(overhang >= least) for overhang in (d.supports[0], d.length - d.supports[-1])]


def _reverse_shear(d: _Diagram) -> Iterator[Finding]:
    """A live load on the next span or on a cantilever lifts a bearing. Only the lesser side of the shear shows it."""
    if not (d.live and d.is_envelope()):
        return
    if np.array_equal(*d.shears):
        hogs = min(d.at(d.moments[1], x) for x in d.supports[[0, -1]]) < -0.02 * d.peak
        if len(d.spans) > 1 or hogs or (any(_cantilevers(d)) and not d.has_least_moments):
            yield Finding("doubt", "shear_min", say("forces.one_shear"))
        return
    lacking = []
    for x, other in (d.spans[0], d.spans[-1][::-1]):
        side, reach = (1 if other > x else -1), 0.2 * abs(other - x)
        due = (d.at(d.moments[1], x) - d.at(d.moments[1], x + side * reach)) / reach
        given = max(-side * d.at(shears, x + side * share * reach) for shears in d.shears for share in (0.01, 0.1))
        if due > 0.02 * d.peak_shear and given < 0.3 * due:
            lacking.append(x)
    if lacking:
        yield Finding("doubt", "shear_min", say("forces.no_uplift", x=", ".join(map(metres, lacking))))


def _slopes(d: _Diagram) -> Iterator[Finding]:
    """A single figure that is out of line."""
    high, low = np.maximum(d.shears[0, :-1], d.shears[0, 1:]), np.minimum(d.shears[1, :-1], d.shears[1, 1:])
    if d.live:  # it may give only the worse side of its envelope
        high, low = np.maximum(high, 0), np.minimum(low, 0)
    beyond = np.maximum(d.rises - high * d.steps, low * d.steps - d.rises).max(axis=0)
    excess = (beyond - 0.25 * d.peak_shear * d.steps - 0.02 * d.peak) * d.smooth
    if excess.max() > 0 or d.is_impossible():
        worst = int(np.argmax(np.where(d.smooth, excess, -np.inf)))
        yield Finding("doubt", "slope", say("forces.slope", start=metres(d.x[worst]), end=metres(d.x[worst + 1])))


def _gaps(d: _Diagram) -> list[Finding]:
    """Rows so far apart that the straight line between them cuts off the curve. Only the worst is named."""
    for x, end, tip in ((d.supports[0], d.x[0], 0.0), (d.supports[-1], d.x[-1], d.length)):
        if abs(end - x) <= _AT < abs(tip - x) and d.at(d.moments[1], x) < -0.1 * d.peak:
            return [Finding("doubt", "gap", say("forces.bare_overhang", x=metres(x)))]
    found = []
    for left, right in d.spans:
        within = np.minimum(d.x[1:], right) - np.maximum(d.x[:-1], left)
        for index in np.flatnonzero(within > 1.001 * (right - left) / _FEWEST_PARTS):
            missed, ends = _bulge(d, int(index), left, right), d.moments[0, index : index + 2]
            t = np.linspace(0, 1, 21)
            crest = np.max(ends[0] + (ends[1] - ends[0]) * t + 4 * missed * t * (1 - t))
            real = missed > _REAL_GAP * d.peak or crest > d.moments.max() + _MISSED_PEAK * d.peak
            if missed > 0.005 * d.peak:
                found.append((bool(real), missed, int(index)))
    if not found:
        return []
    real, missed, worst = max(found)
    places = {"start": metres(d.x[worst]), "end": metres(d.x[worst + 1]), "missed": f"{missed / 1e6:.0f}"}
    return [Finding("doubt" if real else "warning", "gap", say(f"forces.{'gap' if real else 'sparse'}", **places))]


def _bulge(d: _Diagram, index: int, left: float, right: float) -> float:
    """How far the moment may rise over its chord after a row: by the fall of the shear, and by the rows beside."""
    pair = d.shears[:, index : index + 2]
    fall = float(np.sum(pair[:, 0] - pair[:, 1])) / (2 if np.array_equal(*d.shears) else 1)
    start, end = d.x[index : index + 2]
    slope, bends = d.rises[0, index] / (end - start), []
    for other in (np.searchsorted(d.x, start) - 1, np.searchsorted(d.x, end, "right") - 1):
        if 0 <= other < len(d.steps) and left < (middle := d.x[other] + d.steps[other] / 2) < right:
            bends.append(abs((d.rises[0, other] / d.steps[other] - slope) / (middle - (start + end) / 2)))
    return float(min(abs(fall) * (end - start), max(bends, default=np.inf) * (end - start) ** 2) / 8)
