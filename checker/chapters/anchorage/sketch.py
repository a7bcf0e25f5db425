"""A section along a sleeve, with what holds it and the forces on it.

The tendon is drawn as a round bar of its area. The nut's diameter and the plate are only indicated.
"""

from dataclasses import dataclass

import numpy as np

from checker.checks.anchorage.sleeve import Sleeve
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape, box
from checker.wording import say

Corners = list[tuple[float, float]]


@dataclass(frozen=True, kw_only=True)
class _Sizes:
    """The sizes of the drawing. x runs along the sleeve from its left end, and y from its axis."""

    is_end_anchor: bool  # it hangs from its nut. Otherwise a stressed tendon pulls the sleeve against the plate
    length: float
    nut_length: float
    outer: float  # radii
    inner: float
    tendon: float

    @property
    def gap(self) -> float:
        """The unit of all that is only indicated."""
        return 0.04 * max(self.length, 8 * self.outer)

    @property
    def pull(self) -> float:
        """One gap in the direction in which the tendon is pulled."""
        return self.gap if self.is_end_anchor else -self.gap

    @property
    def drawn_nut(self) -> float:
        """An end anchor is drawn with a nut even if it has no length."""
        return self.nut_length or (self.gap if self.is_end_anchor else 0)

    @property
    def rim(self) -> float:
        """The outer radius of the plate."""
        return self.outer + 1.2 * self.gap

    @property
    def plate(self) -> tuple[float, float]:
        """The x of the plate's two faces."""
        return (self.drawn_nut, self.drawn_nut + 0.7 * self.gap) if self.is_end_anchor else (-0.7 * self.gap, 0)

    @property
    def tendon_ends(self) -> tuple[float, float]:
        return (0, self.length + 2 * self.gap) if self.is_end_anchor else (-3 * self.gap, self.length + 1.5 * self.gap)


def sketch(sleeve: Sleeve) -> list[Plot]:
    tube = sleeve.tube
    sizes = _Sizes(
        is_end_anchor=sleeve.spec.method == "I",
        length=float(tube.length),
        nut_length=float(tube.nut_length),
        outer=float(tube.outer_diameter) / 2,
        inner=float(tube.inner_diameter) / 2,
        tendon=float(np.sqrt(float(sleeve.held.steel.area) / np.pi)),
    )
    items = [*_parts(sizes), *_forces(sizes, sleeve.force.quoted()), *_names(sizes), *_dimensions(sizes)]
    return [Plot(items, to_scale=True)]


def _ring(start: float, end: float, *, bore: float, rim: float) -> list[Corners]:
    """The two halves of a ring's section, above and below the axis."""
    return [box(start, end, bore, rim), box(start, end, -bore, -rim)]


def _parts(sizes: _Sizes) -> list[Item]:
    outer, inner = sizes.outer, sizes.inner
    plate_bore = 1.06 * outer if sizes.is_end_anchor else (sizes.tendon + inner) / 2
    items: list[Item] = [
        Shape(box(0, sizes.length, -outer, outer), "deck"),
        Shape(box(0, sizes.length, -inner, inner), "concrete"),
    ]
    items += [Shape(half, "shade") for half in _ring(*sizes.plate, bore=plate_bore, rim=sizes.rim)]
    if sizes.drawn_nut:
        items += [Shape(half, "void") for half in _ring(0, sizes.drawn_nut, bore=outer, rim=outer + 0.8 * sizes.gap)]
    return [*items, Shape(box(*sizes.tendon_ends, -sizes.tendon, sizes.tendon), "steel")]


def _forces(sizes: _Sizes, force: str) -> list[Item]:
    """The pull on the tendon, and the reaction on the plate."""
    side = max if sizes.is_end_anchor else min
    pulled, face, level = side(sizes.tendon_ends), side(sizes.plate), sizes.outer + 0.6 * sizes.gap
    tip = pulled + 2.2 * sizes.pull
    return [
        Arrow((pulled + 0.2 * sizes.pull, 0), (tip, 0)),
        Label(tip, 0, say("anchorage.load", force=force), "right" if sizes.is_end_anchor else "left"),
        *(Arrow((face + 1.6 * sizes.pull, y), (face, y)) for y in (level, -level)),
    ]


def _names(sizes: _Sizes) -> list[Item]:
    gap, top = sizes.gap, sizes.rim + 0.5 * sizes.gap

    def named(part: str, x: float, y: float, lean: float = 0) -> list[Item]:
        return [Line([x, x + lean], [y, top], style="thin"), Label(x + lean, top, say(f"anchorage.part_{part}"))]

    items = []
    if sizes.drawn_nut:
        items += named("nut", sizes.drawn_nut / 2, sizes.outer + 0.8 * gap, -gap if sizes.is_end_anchor else 1.5 * gap)
    items += named("plate", sum(sizes.plate) / 2, sizes.rim, 1.5 * sizes.pull)
    items += named("sleeve", 0.5 * sizes.length, (sizes.outer + sizes.inner) / 2)
    items += named("grout", 0.78 * sizes.length, (sizes.inner + sizes.tendon) / 2)
    return items + named("tendon" if sizes.is_end_anchor else "cut", sizes.length + gap, sizes.tendon, gap)


def _dimensions(sizes: _Sizes) -> list[Item]:
    def along(start: float, end: float, y: float) -> Dimension:
        return Dimension((start, y), (end, y), f"{end - start:.5g}")

    def diameter(radius: float, x: float) -> Dimension:
        return Dimension((x, -radius), (x, radius), f"φ{2 * radius:.5g}")

    items: list[Item] = []
    below = -sizes.rim - 1.1 * sizes.gap
    if sizes.nut_length:
        items += [along(0, sizes.nut_length, below), along(sizes.nut_length, sizes.length, below)]
        below -= 1.2 * sizes.gap
    free_end = min(sizes.tendon_ends) if sizes.is_end_anchor else max(sizes.tendon_ends)
    beside = free_end - 1.5 * sizes.pull
    diameters = [diameter(sizes.inner, beside), diameter(sizes.outer, beside - 1.4 * sizes.pull)]
    return [*items, along(0, sizes.length, below), *diameters]
