"""Concrete that is cast on a precast girder: a deck, or infill."""

from math import isnan, nan
from typing import Annotated, Any, NamedTuple, Self

from pydantic import PrivateAttr, model_validator

from checker.project.bars import Rebar
from checker.project.concrete import Concrete, ConcreteModulus, Strength, Time
from checker.project.copies import copy_with
from checker.project.section import Sections
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.fields import (
    Share,
    listed,
    quantity,
)
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say


class Deck(Model):
    """A reinforced-concrete deck cast on the girder, and how far the girder has crept and shrunk by then.

    Its rebars are not counted in the composite section.
    """

    section: Sections = ()  # once the project is read, this holds `thickness` too
    thickness: Annotated[float, quantity("length", above="0", usual=("100 mm", "600 mm"))] | None = None
    concrete: Concrete
    girder_creep_done: Share
    girder_shrinkage_done: Share
    cast_after: Time | None = None
    rebars: Annotated[tuple[Rebar, ...], listed(limits.ITEMS)] = ()

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """A rectangle with a depth and no width is a `thickness`."""
        keys = {keyword(key): value for key, value in data.items()} if isinstance(data, dict) else {}
        if "thickness" in keys or not isinstance(keys.get("section"), dict):
            return data
        section = {keyword(key): value for key, value in keys["section"].items() if value is not None}
        if keyword(section.pop("kind", "rectangle")) != "rectangle" or set(section) - {"unit"} != {"depth"}:
            return data
        depth, unit = str(section["depth"]), section.get("unit", "")
        others = {key: value for key, value in data.items() if keyword(key) != "section"}
        return {**others, "thickness": f"{depth} {unit}".strip() if depth[-1:].isdigit() else depth}

    @model_validator(mode="after")
    def _described(self) -> Self:
        if self.thickness is not None:
            self.forbids("section", beside="thickness")
        elif not self.section:
            raise Refusal(say("input.missing_key", key="section"), "section")
        return self


class InfillSide(NamedTuple):
    """The infill on one side of a girder: half of a gap, or the outstand of an edge girder."""

    width: float  # at the top
    depth: float
    area: float
    counted: float  # the width that counts in the girder's section
    is_outstand: bool


class Infill(Model):
    """Concrete cast between the top flanges and flush with them (間詰め). `width` is this girder's share of it."""

    # Once the project is read, these two are what counts in the girder's section, whether they are given or not.
    width: Annotated[float, quantity("length", above="0", usual=("50 mm", "1.5 m"))] = nan
    thickness: Annotated[float, quantity("length", above="0", usual=("100 mm", "400 mm"))] = nan
    outstand_thickness: Annotated[float, quantity("length", above="0", usual=("100 mm", "1.2 m"))] | None = None
    strength: Strength
    modulus: ConcreteModulus | None = None
    _sides: tuple[InfillSide, InfillSide] | None = PrivateAttr(None)

    @model_validator(mode="after")
    def _described(self) -> Self:
        if not self.follows:
            self.forbids("outstand_thickness", beside="width")
            if isnan(self.thickness):
                raise Refusal(say("input.missing_key", key="thickness"), "thickness")
        return self

    @property
    def follows(self) -> bool:
        """Whether it takes its width from the bridge's cross-section."""
        return "width" not in self.model_fields_set

    @property
    def sides(self) -> tuple[InfillSide, InfillSide]:
        """Left and right. Unless a bridge has laid it out, half of it lies on each."""
        half = self.width / 2
        side = InfillSide(half, self.thickness, area=half * self.thickness, counted=half, is_outstand=False)
        return self._sides or (side, side)

    def laid(self, sides: tuple[InfillSide, InfillSide], **changes: float) -> Self:
        infill = copy_with(self, **changes)
        infill._sides = sides
        return infill
