"""Fits a drawing and its notes into its room, in one direction."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np


class Reach(NamedTuple):
    """A place on the axis, and the points that what is drawn there takes before and after it."""

    at: float
    before: float = 0.0
    after: float = 0.0


class Scale(NamedTuple):
    factor: float
    origin: float

    def __call__(self, value: Any) -> Any:
        return self.origin + self.factor * value


def ends(values: Sequence[float]) -> tuple[float, float]:
    """The least and the greatest. What has no range, or only that of rounding, is given one."""
    low, high = min(values, default=0.0), max(values, default=0.0)
    size = max(abs(low), abs(high))
    if high - low > 1e-7 * size + 1e-11:
        return low, high
    free = 0.05 * size if size > 1e-9 else 1.0
    return low - free, high + free


def spread(reaches: Sequence[Reach]) -> list[Reach]:
    """With two more at the ends, so that they have a range."""
    return [*reaches, *map(Reach, ends([reach.at for reach in reaches]))]


def largest_factor(reaches: Sequence[Reach], room: float) -> float:
    """At which everything fits. Text that is too long for that may not shrink the picture to less than half."""
    at, before, after = np.array(reaches).T
    apart = at[:, None] - at
    free = room - after[:, None] - before
    return float(max((free[apart > 0] / apart[apart > 0]).min(), 0.5 * room / apart.max()))


def extent(reaches: Sequence[Reach], factor: float) -> tuple[float, float]:
    return min(factor * r.at - r.before for r in reaches), max(factor * r.at + r.after for r in reaches)


def centred(reaches: Sequence[Reach], factor: float, middle: float) -> Scale:
    return Scale(factor, middle - sum(extent(reaches, factor)) / 2)
