"""The strips of a bridge's width (幅員構成), from left to right."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from checker.reading.fields import listed, one_of, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import Words, say

MOST_STRIPS = 20

StripKind = Literal["kerb", "median", "roadway", "sidewalk"]
Layer = Annotated[float, quantity("length", least="0", usual=("10 mm", "600 mm"))]
Fill = Annotated[float, quantity("length", least="0", usual=("50 mm", "600 mm"))]
UnitWeight = Annotated[float, quantity("unit_weight", above="0", usual=("5 kN/m3", "80 kN/m3"))]

# For each kind of strip: the key that it needs besides its width, and those that it may have.
_KEYS = {
    "kerb": (("height",), ("barrier", "unit_weight")),
    "median": (("height",), ("barrier", "unit_weight")),
    "roadway": (("surfacing",), ("levelling", "surfacing_unit_weight", "levelling_unit_weight")),
    "sidewalk": ((), ("surfacing", "fill", "surfacing_unit_weight", "fill_unit_weight")),
}
_ALL_KEYS = tuple(dict.fromkeys(key for needed, optional in _KEYS.values() for key in (*needed, *optional)))


class Barrier(Model):
    """A barrier or a railing, at the middle of its kerb. Its `height` runs from the kerb's top."""

    weight: Annotated[float, quantity("line_load", above="0", usual=("0.2 kN/m", "20 kN/m"))]
    height: Annotated[float, quantity("length", above="0", usual=("0.5 m", "5 m"))] | None = None
    collision: Annotated[float, quantity("line_load", above="0", usual=("5 kN/m", "150 kN/m"))] | None = None
    thrust: Annotated[float, quantity("line_load", above="0", usual=("0.3 kN/m", "5 kN/m"))] | None = None

    @model_validator(mode="after")
    def _has_a_lever(self) -> Self:
        if self.collision or self.thrust:
            self.needs("height")
        return self


class Strip(Model):
    """A kerb, a median, a roadway or a sidewalk. Its weights and its live load follow from it."""

    kind: Annotated[
        StripKind, one_of(StripKind, curb="kerb", 地覆="kerb", 中央分離帯="median", 車道="roadway", 歩道="sidewalk")
    ]
    width: Annotated[float, quantity("length", least="50 mm", most="100 m", usual=("0.15 m", "30 m"))]
    height: Annotated[float, quantity("length", least="0", usual=("50 mm", "1.5 m"))] | None = None
    barrier: Barrier | None = None
    surfacing: Layer | None = None
    levelling: Layer | None = None
    fill: Fill | None = None
    unit_weight: UnitWeight | None = None
    surfacing_unit_weight: UnitWeight | None = None
    levelling_unit_weight: UnitWeight | None = None
    fill_unit_weight: UnitWeight | None = None

    @model_validator(mode="after")
    def _of_its_kind(self) -> Self:
        needed, optional = _KEYS[self.kind]
        if self.kind == "roadway" and self.surfacing is None:
            raise Refusal(say("cross_section.needs_surfacing"), "surfacing")
        self.needs(*needed)
        self.forbids(*(key for key in _ALL_KEYS if key not in (*needed, *optional)), beside=f"kind: {self.kind}")
        for layer in ("surfacing", "levelling", "fill"):
            if getattr(self, f"{layer}_unit_weight"):
                self.needs(layer)
        return self

    @property
    def top(self) -> float:
        """Its height above the slab, without any barrier."""
        return sum(layer or 0.0 for layer in (self.height, self.surfacing, self.levelling, self.fill))


def _between_kerbs(strips: tuple[Strip, ...]) -> tuple[Strip, ...]:
    """A roadway may not end at the deck's edge, or at another roadway. A median has a strip on each side."""
    kinds = [None, *(strip.kind for strip in strips), None]
    for index, strip in enumerate(strips):
        beside = kinds[index], kinds[index + 2]
        if strip.kind == "roadway" and None in beside:
            raise Refusal(say("cross_section.no_kerb"), index)
        if strip.kind == "roadway" and beside[0] == "roadway":
            raise Refusal(say("cross_section.two_roadways"), index)
        if strip.kind == "median" and None in beside:
            raise Refusal(say("cross_section.median_at_edge"), index, "kind")
    if not {"roadway", "sidewalk"}.intersection(kinds):
        raise Refusal(say("cross_section.nothing_to_carry"))
    return strips


Strips = Annotated[tuple[Strip, ...], listed(MOST_STRIPS, least=1), AfterValidator(_between_kerbs)]


def told_apart(name: Words, index: int, among: Sequence[int]) -> Words:
    """The name of what the strip `index` has, where the strips `among` all have the like."""
    if len(among) == 1:
        return name
    place = among.index(index)
    if len(among) == 2:
        return say("cross_section.on_right" if place else "cross_section.on_left", name=name)
    return say("cross_section.numbered", name=name, number=place + 1)


def strip_label(strips: Sequence[Strip], index: int) -> Words:
    kind = strips[index].kind
    return told_apart(say(f"cross_section.{kind}"), index, [n for n, strip in enumerate(strips) if strip.kind == kind])
