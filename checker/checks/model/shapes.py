"""The real shape of the girder or the deck at each x, with its webs and voids where they are."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.mechanics.clearance import Boundary
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline, VaryingOutline
from checker.mechanics.polygon import signed_area
from checker.project.section import Section, nearest

_SAME_AREA = 0.02


@dataclass(frozen=True)
class Shapes:
    sections: Sequence[Section]
    outline: VaryingOutline
    base: float = 0.0

    @property
    def webs_unknown(self) -> bool:
        """A box that is given by its total widths does not say where its webs are."""
        return any(map(_is_box_by_widths, self.sections))

    def rings(self, x: float) -> list[Array]:
        """The outer ring and the voids at one place."""
        return [ring[0] for ring in self._between(int(self._interval(np.array([x]))[0]), np.array([x]))]

    def drawn(self, x: float) -> list[Array]:
        """The same for a dimensioned drawing, in which nothing is assumed: at the worst, the widths at each level."""
        here = self.outline.at(np.array([x]))
        given = nearest(self.sections, x)
        if np.allclose(given.outline(self.base).moments(), here.moments()):
            return given.rings(self.base)
        rings = self.rings(x)
        is_true = not self.webs_unknown and np.isclose(_area(rings), here.moments()[0][0], rtol=1e-3)
        return rings if is_true else [_symmetric(here)[0]]

    def boundary(self, x: Array) -> Boundary:
        """`x` must rise."""
        intervals = self._interval(x)
        return Boundary.stacked([Boundary.of(self._between(n, x[intervals == n])) for n in np.unique(intervals)])

    def _interval(self, x: Array) -> Array:
        return np.asarray(np.searchsorted(self.outline.positions, x, side="right"))

    def _between(self, interval: int, x: Array) -> list[Array]:
        """Two sections that cannot be blended corner by corner are both taken as the smaller."""
        pair = [self.sections[index] for index in (max(interval - 1, 0), min(interval, len(self.sections) - 1))]
        if not any(section.polygon or section.kind == "box" for section in pair):
            return [_symmetric(self.outline.at(x))]
        start, end = (section.x or 0.0 for section in pair)
        first, second = (_rings(section, self.base) for section in pair)
        if start == end or not self._blends(first, second, (start + end) / 2):
            smaller = min(first, second, key=_area)
            return [np.repeat(ring[None], len(x), axis=0) for ring in smaller]
        share = ((x - start) / (end - start))[:, None, None]
        return [a + share * (b - a) for a, b in zip(first, second, strict=True)]

    def _blends(self, first: list[Array], second: list[Array], middle: float) -> bool:
        if [len(ring) for ring in first] != [len(ring) for ring in second]:
            return False
        halfway = _area([(a + b) / 2 for a, b in zip(first, second, strict=True)])
        return bool(abs(halfway / self.outline.at(np.array([middle])).moments()[0][0] - 1) <= _SAME_AREA)


def _area(rings: Sequence[Array]) -> float:
    outer, *voids = (abs(signed_area(ring)) for ring in rings)
    return outer - sum(voids)


def _symmetric(outline: Outline) -> Array:
    half = np.stack([outline.widths / 2, outline.levels], axis=2)
    return np.hstack([half, half[:, ::-1] * [-1, 1]])


def _is_box_by_widths(section: Section) -> bool:
    return section.kind == "box" and bool(section.widths)


def _rings(section: Section, base: float) -> list[Array]:
    """A box by widths is taken to have two equal webs, flush with the sides of its bottom slab."""
    if not _is_box_by_widths(section):
        return section.rings(base)
    outline = section.outline()
    levels, widths = outline.levels[0], outline.widths[0]
    web = 1 + int(np.argmin(widths[1:-1])) if len(widths) > 2 else 0
    slab = min(widths[: web + 1].max(), widths[web:].max())
    if slab <= widths[web]:
        return section.rings(base)
    low, high = np.flatnonzero(widths[:web] >= slab)[-1], web + np.flatnonzero(widths[web:] >= slab)[0]
    hollow, outer = slice(low, high + 1), widths.copy()
    outer[hollow] = np.maximum(widths[hollow], slab)
    void = Outline.of(levels[hollow], outer[hollow] - widths[hollow])
    return [_symmetric(Outline.of(levels, outer))[0], _symmetric(void)[0]]
