"""From the units of a plot to points on the page, along one axis."""

import math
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

    def back(self, position: float) -> float:
        return (position - self.origin) / self.factor


def spread(reaches: Sequence[Reach], margin: float) -> list[Reach]:
    """With a share of the range left free at each end. What has no range, or only that of rounding, is given one."""
    low, high = min((r.at for r in reaches), default=0.0), max((r.at for r in reaches), default=0.0)
    size = max(abs(low), abs(high))
    free = margin * (high - low) if high - low > 1e-7 * size + 1e-11 else 0.05 * size if size > 1e-9 else 1.0
    return [*reaches, Reach(low - free), Reach(high + free)]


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


def ticks(scale: Scale, start: float, end: float, pitch: float) -> dict[str, float]:
    """Round numbers between two positions, at least `pitch` points apart, with their positions."""
    low, high = sorted((scale.back(start), scale.back(end)))
    least = pitch / abs(scale.factor)
    decade = 10.0 ** math.floor(math.log10(least))
    steps = [decade * digit for digit in (0.5, 1, 2, 5, 10)]
    chosen = next(index for index, step in enumerate(steps) if step >= least)
    for step in steps[chosen::-1]:  # closer, rather than too few
        values = [step * n for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
        if len(values) > 2 or (len(values) > 1 and step / 2 < 0.7 * least):
            break
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    form = f".{decimals}f" if decimals < 8 and max(-low, high) < 1e9 else ".9g"
    return {format(value, form).replace("-", "−"): scale(value) for value in values}
