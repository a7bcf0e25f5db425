"""One thing that the designer may change, with the settings that it may take."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from checker.reading.decode import half_width
from checker.reading.editing import put
from checker.reading.problems import KeyPath
from checker.wording import Words, say

Family = Literal["jacking", "strands", "cables", "transverse", "rebars", "stirrups", "strength", "depth"]
GIRDER, SLAB, CROSS_BEAM = "girder", "slab", "cross_beam"


@dataclass(frozen=True, eq=False)
class Lever:
    """`settings` are in rising order, with today's among them. `effort` is that of one step, against other levers."""

    family: Family
    name: Words
    settings: Sequence[str]  # as they are shown
    now: int
    effort: float
    write: Callable[[Any, int], Any]  # the file's data, with the setting of this index
    serves: tuple[str, ...] = (GIRDER,)  # it is moved only if a member of one of these kinds fails

    @property
    def steps(self) -> range:
        return range(-self.now, len(self.settings) - self.now)


def ladder(
    family: Family, name: Words, path: KeyPath, now: float, others: Iterable[float], unit: str, effort: float
) -> Lever:
    """A lever that writes one number at `path`."""
    numbers = sorted({now, *others})
    shown = [f"{number:g} {unit}".strip() for number in numbers]
    return Lever(family, name, shown, numbers.index(now), effort, lambda data, index: put(data, path, shown[index]))


def bar_size(family: Family, name: Words, path: KeyPath, now: str, others: Iterable[str]) -> Lever:
    """A lever that writes the `bar` of the block at `path`."""
    sizes = sorted({now, *others}, key=diameter_of)
    return Lever(family, name, sizes, sizes.index(now), 1.2, lambda data, n: put(data, (*path, "bar"), sizes[n]))


def area_lever(family: Family, owner: Words, path: KeyPath, now: float) -> Lever:
    """A lever that writes the `area` of the block at `path`, by steps of 10 %."""
    areas = [round(now * (1 + step / 10)) for step in range(-5, 21) if step]
    return ladder(family, say("advice.area", owner=owner), (*path, "area"), now, areas, "mm2", 0.5)


def diameter_of(bar: str) -> float:
    """Nominal: 16 mm for D16."""
    return float(bar[1:])


def retyped(text: str, old: float, new: float) -> str:
    """A length in the unit that the old one was typed in, or left to its block."""
    typed = re.fullmatch(r"([\d.]+)( *m| *mm)?", half_width(text))
    return f"{new * float(typed[1]) / old:.8g}{typed[2] or ''}" if typed else f"{new:.8g} mm"
