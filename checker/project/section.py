"""Cross-sections."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import AfterValidator, model_validator

from checker.basis.standard_girders import standard_name, standard_section
from checker.mechanics import polygon, torsion
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline, VaryingOutline
from checker.project.copies import copy_with
from checker.project.rounding import is_longer, is_same_length
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.fields import PAIR, Area, Gap, Position, Size, String, Switch, listed, one_of, quantity, reader
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Kind = Literal["rectangle", "tee", "i", "box"]
Corners = Annotated[tuple[Annotated[tuple[Position, Position], PAIR], ...], listed(limits.POINTS, least=3)]

_FLANGES = ("depth", "web_width", "top_width", "top_thickness")
_BOTH_FLANGES = (*_FLANGES, "bottom_width", "bottom_thickness")
# For each kind, the dimensions that it needs and those that it may have.
_DIMENSIONS = {
    "rectangle": (("depth", "width"), ()),
    "tee": (_FLANGES, ("top_haunch", "top_haunch_width")),
    "i": (_BOTH_FLANGES, ("top_haunch", "top_haunch_width", "bottom_haunch")),
    "box": (_BOTH_FLANGES, ()),
}
DIMENSIONS = tuple(dict.fromkeys(name for needed, optional in _DIMENSIONS.values() for name in (*needed, *optional)))


class Properties(Model):
    """A section without a shape. It serves only the checks that need none."""

    area: Area
    inertia: Annotated[float, quantity("inertia", above="0")]
    depth: Size | None = None
    centroid: Size | None = None
    section_modulus: Annotated[float, quantity("section_modulus", above="0")] | None = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.centroid is None:
            self.needs("section_modulus")
        level, depth = self.centroid_level, self.depth
        if depth is not None and (level >= depth or self.inertia > self.area * level * (depth - level)):
            raise Refusal(say("project.impossible_properties"))
        if self.section_modulus and self.section_modulus > 1.01 * self.inertia / min(
            level, (depth or 2 * level) - level
        ):
            raise Refusal(say("project.impossible_properties"), "section_modulus")
        return self

    @property
    def centroid_level(self) -> float:
        return self.centroid or self.inertia / (self.section_modulus or np.nan)


class Section(Model):
    """A cross-section, by its widths, its named dimensions, its polygon, its properties or its JIS name."""

    x: Position | None = None
    kind: Annotated[Kind, one_of(Kind, t="tee")] | None = None
    standard: Annotated[str, reader(standard_name, str)] | None = None
    solid: Switch | None = None
    unit: String | None = None
    widths: Annotated[tuple[Annotated[tuple[Position, Gap], PAIR], ...], listed(limits.POINTS, least=2)] | None = None
    polygon: Corners | None = None
    voids: Annotated[tuple[Corners, ...], listed(limits.ITEMS)] = ()
    properties: Properties | None = None
    base: Position | None = None
    depth: Size | None = None
    width: Size | None = None
    web_width: Size | None = None
    top_width: Size | None = None
    top_thickness: Size | None = None
    top_haunch: Gap | None = None
    top_haunch_width: Size | None = None
    bottom_width: Size | None = None
    bottom_thickness: Size | None = None
    bottom_haunch: Gap | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """A `standard` girder gains the keys that describe it. Only its `kind` may be given as well."""
        given = {keyword(key): value for key, value in data.items() if value} if isinstance(data, dict) else {}
        if "standard" not in given:
            return data
        try:
            name = standard_name(given["standard"])
        except Refusal as refusal:
            raise Refusal(refusal.message, "standard") from None
        for key in (key for key in ("widths", "polygon", "voids", "properties", "base", *DIMENSIONS) if key in given):
            raise Refusal(say("input.not_beside", key=key, other="standard"), key)
        keys = standard_section(name, solid=keyword(given.get("solid")) in ("true", "yes", "on"))
        return {**data, **{key: value for key, value in keys.items() if key not in given}}

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        if self.solid is not None:
            self.needs("standard")
        form = self.exactly_one("widths", "polygon", "properties", "depth")
        if form != "polygon":
            self.forbids("voids", beside=form)
        if form == "depth":
            self._check_dimensions()
        else:
            self.forbids("base", *DIMENSIONS, beside=form)
        if self.widths:
            self._check_widths(self.widths)
        if self.polygon:
            self._check_polygon()
        return self

    def _check_dimensions(self) -> None:
        self.needs("kind")
        needed, optional = _DIMENSIONS[self.kind or ""]
        self.needs(*needed)
        self.forbids(*(name for name in DIMENSIONS if name not in (*needed, *optional)), beside=f"kind: {self.kind}")
        if self.kind != "rectangle":
            size = self._size
            webs = size("web_width") * (2 if self.kind == "box" else 1)
            flanges = sum(map(size, ("top_thickness", "top_haunch", "bottom_thickness", "bottom_haunch")))
            haunch, bottom = self.top_haunch_width or size("top_width"), self.bottom_width or np.inf
            if flanges >= size("depth") or not webs <= haunch <= size("top_width") or webs > bottom:
                raise Refusal(say("project.impossible_dimensions"))
            if self.kind == "box" and not webs < bottom <= size("top_width"):
                raise Refusal(say("project.impossible_dimensions"), "bottom_width")

    @staticmethod
    def _check_widths(widths: Sequence[tuple[float, float]]) -> None:
        for index, (level, width) in enumerate(widths):
            if index and level < widths[index - 1][0]:
                raise Refusal(say("input.must_rise"), "widths", index)
            if width == 0 and widths[0][0] < level < widths[-1][0]:
                raise Refusal(say("project.no_width"), "widths", index)
        if not Outline.of(*zip(*widths, strict=True)).moments()[0][0] > 0:
            raise Refusal(say("project.no_width"), "widths")

    def _check_polygon(self) -> None:
        if sum(map(len, self.voids)) > 2 * limits.POINTS:
            raise Refusal(say("input.too_many", most=2 * limits.POINTS), "voids")
        outer, *voids = self.rings()
        if not polygon.is_simple(outer):
            raise Refusal(say("project.crosses_itself"), "polygon")
        for index, void in enumerate(voids):
            if not polygon.is_simple(void):
                raise Refusal(say("project.crosses_itself"), "voids", index)
            if not polygon.lies_within(void, outer) or not all(polygon.lie_apart(void, v) for v in voids[:index]):
                raise Refusal(say("project.void_outside"), "voids", index)

    def _size(self, name: str) -> float:
        return getattr(self, name) or 0.0

    def rings(self, base: float = 0.0) -> list[Array]:
        """The outer ring and the voids, to draw. A section given by widths is drawn symmetric and solid."""
        if self.polygon:
            return [polygon.ring(corners) for corners in (self.polygon, *self.voids)]
        pairs = np.array(self.widths or self._named_widths(base, solid=True))
        half = np.column_stack([pairs[:, 1] / 2, pairs[:, 0]])
        rings = [np.vstack([half, half[::-1] * [-1, 1]])]
        if self.kind == "box" and not self.widths:
            side = self._size("bottom_width") / 2 - self._size("web_width")
            low, high = pairs[0, 0] + self._size("bottom_thickness"), pairs[-1, 0] - self._size("top_thickness")
            rings.append(np.array([(-side, low), (side, low), (side, high), (-side, high)]))
        return rings

    def torsion_constant(self) -> float | None:
        """St Venant's, from the shape. None where the shape is not known, as that of a box given by its widths."""
        if self.properties or (self.widths and self.kind == "box"):
            return None
        return _torsion_constant(*(ring.tobytes() for ring in self.rings()))

    def outline(self, base: float = 0.0) -> Outline:
        """Named dimensions stand on `base`, unless the section gives its own."""
        if self.polygon:
            return self._polygon_outline
        return Outline.of(*zip(*(self.widths or self._named_widths(base, solid=False)), strict=True))

    @cached_property
    def _polygon_outline(self) -> Outline:
        outer, *voids = self.rings()
        return Outline.of(*polygon.total_widths(outer, voids))

    def _named_widths(self, base: float, *, solid: bool) -> list[tuple[float, float]]:
        size = self._size
        bottom = base if self.base is None else self.base
        top = bottom + size("depth")
        if self.kind == "rectangle":
            return [(bottom, size("width")), (top, size("width"))]
        web = size("web_width")
        if self.kind == "box":
            web = size("bottom_width") if solid else 2 * web
        slab, underside = bottom + size("bottom_thickness"), top - size("top_thickness")
        lower = [(bottom, size("bottom_width")), (slab, size("bottom_width"))] if self.kind != "tee" else []
        return [
            *lower,
            (slab + size("bottom_haunch"), web),
            (underside - size("top_haunch"), web),
            (underside, self.top_haunch_width or size("top_width")),
            (underside, size("top_width")),
            (top, size("top_width")),
        ]


@lru_cache(maxsize=32)
def _torsion_constant(*rings: bytes) -> float:
    """A list of sections repeats its few shapes."""
    outer, *voids = (np.frombuffer(ring).reshape(-1, 2) for ring in rings)
    return torsion.torsion_constant(outer, voids)


def varying(sections: Sequence[Section], base: float = 0.0) -> VaryingOutline | None:
    """The outline along the girder; None if it is given by its properties."""
    if sections[0].properties:
        return None
    return VaryingOutline.of([section.x or 0.0 for section in sections], [s.outline(base) for s in sections])


def nearest(sections: Sequence[Section], x: float) -> Section:
    """Of the two that make a step, the one on the side of `x`."""
    before, after = [s for s in sections if (s.x or 0) <= x][-1:], [s for s in sections if (s.x or 0) > x][:1]
    return min(before + after, key=lambda section: abs((section.x or 0) - x))


def _stepped(before: Section, section: Section) -> Section:
    """Two that miss by rounding make a step, where they would otherwise run backward or be a very steep haunch."""
    x, previous = section.x or 0, before.x or 0
    if x < previous or (is_same_length(x, previous) and section.outline().top[0] != before.outline().top[0]):
        return copy_with(section, x=before.x)
    return section


def _in_order(sections: tuple[Section, ...]) -> tuple[Section, ...]:
    if len(sections) > 1:
        for index, section in enumerate(sections):
            if section.x is None:
                raise Refusal(say("input.missing_key", key="x"), index)
            if section.properties:
                raise Refusal(say("project.varying_properties"), index, "properties")
            if index and is_longer(sections[index - 1].x or 0, section.x):
                raise Refusal(say("input.must_rise"), index, "x")
        sections = tuple(accumulate(sections, _stepped))
        if sum(section.outline().levels.size for section in sections) > 8 * limits.POINTS:
            raise Refusal(say("input.too_many", most=4 * limits.POINTS))
        if varying(sections) is None:
            raise Refusal(say("project.sections_differ"))
    return sections


Sections = Annotated[tuple[Section, ...], listed(limits.ITEMS, least=1), AfterValidator(_in_order)]
