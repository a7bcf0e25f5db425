"""A cross-section as the simple parts for which the stress of torsion has a formula: rectangles, or one closed cell."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline, blend
from checker.mechanics.polygon import crossings

_ODD = np.arange(1, 40, 2)  # the terms of St Venant's series
_HAIR = 1e-6  # mm


class Rectangle(NamedTuple):
    """One that is absent has no area."""

    width: Any
    height: Any

    @property
    def is_present(self) -> Any:
        return self.short > _HAIR

    @property
    def short(self) -> Any:
        return np.minimum(self.width, self.height)

    @property
    def long(self) -> Any:
        return np.maximum(self.width, self.height)

    @property
    def constant(self) -> Any:
        """J = β b³ h."""
        return coefficients(self.long / np.maximum(self.short, _HAIR)).stiffness * self.short**3 * self.long


class Coefficients(NamedTuple):
    stiffness: Any  # β in J = β b³ h
    stress: Any  # η in τ = η M_t / (b² h)


def coefficients(aspect: Any) -> Coefficients:
    """Of a rectangle with h / b = `aspect`, by St Venant's series."""
    aspect = np.maximum(aspect, 1)
    decay = np.exp(-np.multiply.outer(aspect, _ODD) * np.pi / 2)
    tanh, sech = (1 - decay**2) / (1 + decay**2), 2 * decay / (1 + decay**2)
    stiffness = (1 - 192 / np.pi**5 / aspect * (tanh / _ODD**5).sum(axis=-1)) / 3
    return Coefficients(stiffness, stress=(1 - 8 / np.pi**2 * (sech / _ODD**2).sum(axis=-1)) / stiffness)


class Cut(NamedTuple):
    """An open section as three rectangles."""

    web: Rectangle
    top: Rectangle
    bottom: Rectangle

    @property
    def constant(self) -> Any:
        return sum(rectangle.constant for rectangle in self)


class Parts(NamedTuple):
    """The dimensions of one section; or, as arrays, of many."""

    depth: Any
    width: Any  # of the web; of a hollow section, over its walls
    top_width: Any = 0.0  # of what a flange has beyond the web, both sides together
    top_thickness: Any = 0.0
    bottom_width: Any = 0.0
    bottom_thickness: Any = 0.0
    hollow: Any = 0.0  # 1 for a closed cell, which alone has the rest
    cell_width: Any = 0.0  # between the centre lines of the walls
    cell_height: Any = 0.0
    cell_base: Any = 0.0  # the level of the lowest centre line above the soffit
    wall: Any = 0.0  # the least thickness

    @property
    def _across_the_web(self) -> Cut:
        """The flanges are whole, and the web stands between them."""
        return Cut(
            web=Rectangle(self.width, self.depth - self.top_thickness - self.bottom_thickness),
            top=Rectangle(self.width + self.top_width, self.top_thickness),
            bottom=Rectangle(self.width + self.bottom_width, self.bottom_thickness),
        )

    @property
    def _beside_the_web(self) -> Cut:
        """The web has the whole depth, and the outstands of a flange make one rectangle."""
        return Cut(
            web=Rectangle(self.width, self.depth),
            top=Rectangle(self.top_width, self.top_thickness),
            bottom=Rectangle(self.bottom_width, self.bottom_thickness),
        )

    @property
    def has_whole_flanges(self) -> Any:
        """Cutting only loses stiffness, so the cut with the greater ΣJ is the nearer to the truth."""
        return self._across_the_web.constant > self._beside_the_web.constant

    @property
    def cut(self) -> Cut:
        whole, pairs = self.has_whole_flanges, zip(self._across_the_web, self._beside_the_web, strict=True)
        return Cut._make(Rectangle._make(np.where(whole, across, beside)) for across, beside in pairs)


def open_parts(outline: Outline) -> Parts:
    """For a section with one web. A flange has its greatest width, and the mean thickness that keeps its area."""
    bottom, top, web = float(outline.bottom[0]), float(outline.top[0]), float(outline.web_width()[0])
    middle, core = (bottom + top) / 2, outline.narrowed(web, web)

    def flange(low: float, high: float) -> Rectangle:
        starts, ends, *widths = outline.strips(low, high)
        beyond = float(np.max(widths, where=ends > starts, initial=web)) - web
        area = float(outline.moments(low, high)[0][0] - core.moments(low, high)[0][0])
        return Rectangle(beyond, area / beyond) if beyond > _HAIR else Rectangle(0.0, 0.0)

    upper, lower = flange(middle, top), flange(bottom, middle)
    return Parts(
        depth=top - bottom,
        width=web,
        top_width=upper.width,
        top_thickness=upper.height,
        bottom_width=lower.width,
        bottom_thickness=lower.height,
    )


def hollow_parts(outer: Array, voids: Sequence[Array]) -> Parts:
    """One cell round all the voids, with each wall at its thinnest. Walls between voids are left out.

    A void so small that 2 A_m t would exceed b² h / η of the solid section counts as none.
    """
    bottom, top, corners = outer[:, 1].min(), outer[:, 1].max(), np.vstack(voids)
    low, high = corners[:, 1].min(), corners[:, 1].max()
    width = float(np.ptp(crossings(outer, (low + high) / 2)))
    cell = Rectangle(width - _side_walls(outer, voids).mean(), (top - bottom + high - low) / 2)
    wall = min(min(_least_distance(outer, void), _least_distance(void, outer)) for void in voids)
    solid = Rectangle(width, top - bottom)
    if (
        2 * cell.width * cell.height * wall
        > solid.short**2 * solid.long / coefficients(solid.long / solid.short).stress
    ):
        return Parts(depth=solid.height, width=width)
    return Parts(
        depth=solid.height,
        width=width,
        hollow=1.0,
        cell_width=cell.width,
        cell_height=cell.height,
        cell_base=(low - bottom) / 2,
        wall=wall,
    )


def _side_walls(outer: Array, voids: Sequence[Array]) -> Array:
    """Returns the least thickness of the left wall and of the right one, measured level."""
    levels, found = np.unique(np.vstack([outer, *voids])[:, 1]), []
    for level in (*(levels - _HAIR), *(levels + _HAIR)):
        inner = np.concatenate([crossings(void, level) for void in voids])
        if len(inner):
            faces = crossings(outer, level)
            found.append(
                (inner.min() - faces[faces < inner.min()].max(), faces[faces > inner.max()].min() - inner.max())
            )
    return np.asarray(np.min(found, axis=0))


def _least_distance(corners: Array, ring: Array) -> float:
    """From any of the corners to any edge of the ring."""
    edges, offsets = np.roll(ring, -1, axis=0) - ring, corners[:, None] - ring
    share = np.clip((offsets * edges).sum(axis=2) / np.maximum((edges**2).sum(axis=1), _HAIR), 0, 1)
    return float(np.linalg.norm(offsets - share[..., None] * edges, axis=2).min())


def parts_at(positions: Array, sections: Sequence[Parts], x: Array) -> Parts:
    """Between two sections each dimension varies evenly. Between a solid and a hollow one, the hollow one holds."""
    found = Parts._make(blend(positions, np.array(sections, dtype=float), x).T)
    is_hollow = found.hollow > 0
    share = np.where(is_hollow, found.hollow, 1)
    return found._replace(
        hollow=is_hollow,
        cell_width=found.cell_width / share,
        cell_height=found.cell_height / share,
        cell_base=found.cell_base / share,
        wall=found.wall / share,
    )
