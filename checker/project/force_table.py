"""Whether a table of section forces can be that of the girder. It may have any number of supports.

Rows are in our signs, with x from the girder's left end. Shear is the slope of the moment; for an envelope, the slope
of either side lies between the two shears.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.project.load import ForceRow
from checker.wording import Words, say

Array = NDArray[np.float64]

_FEWEST_PARTS = 8  # of a span; straight lines between fewer rows miss over 1.5 % of a peak
_REAL_GAP, _MISSED_PEAK = 0.10, 0.03  # shares of the greatest moment that straight lines may miss
# The change of moment over the area under the shear. An envelope's greatest shear comes from another placing of the
# load than its greatest moment, so its ratio is lower.
_LEAST_RATIO, _LEAST_LIVE_RATIO, _MOST_RATIO = 0.7, 0.3, 1.3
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
    causes += _slopes(diagram)
    if causes and diagram.is_impossible():
        return [causes[0]._replace(weight="refusal")]
    return [*(causes[:1] or _hogging(diagram)), *_gaps(diagram)]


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
        self.spans = list(pairwise(map(float, supports)))
        self.steps, self.rises = np.diff(self.x), np.diff(self.moments)
        # Stretches between rows, less those well within which a support makes the shear jump.
        start, end = (self.x[:-1] + 0.1 * self.steps)[:, None], (self.x[1:] - 0.1 * self.steps)[:, None]
        self.smooth = (self.steps > 0) & ~((start < self.supports) & (self.supports < end)).any(axis=1)

    def at(self, figures: Array, x: float, side: int = 0) -> float:
        """Just left or right of `x`, if `side` is −1 or 1."""
        return float(np.interp(x + side * 2 * _AT, self.x, figures))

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
            if there > 0 or (overhang < 0.05 * span and -there > 2 * overhang * self.peak_shear):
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


def _hogging(d: _Diagram) -> Iterator[Finding]:
    """A live load hogs over inner supports. An envelope that never does has lost its least moments."""
    inner = [d.at(d.moments[1], x) for x in d.supports[1:-1]]
    if d.live and inner and min(inner) > -0.02 * d.peak:
        yield Finding("doubt", "hogging", say("forces.no_hogging"))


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
