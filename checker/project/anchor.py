"""The anchor of a tendon, as its maker's sheet describes it."""

from typing import Self

from pydantic import model_validator

from checker.reading.fields import Area, Size, Stress, Switch
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say


class Anchor(Model):
    """The anchor at each end of a tendon: its plate, and the least figures that its maker asks for."""

    width: Size | None = None
    height: Size | None = None
    diameter: Size | None = None
    hole: Size | None = None
    plain: Switch = False
    edge_distance: Size | None = None
    spacing: Size | None = None
    strength: Stress | None = None
    bursting_steel: Area | None = None

    @model_validator(mode="after")
    def _sized(self) -> Self:
        if self.exactly_one("width", "diameter") == "width":
            self.needs("height")
        else:
            self.forbids("height", beside="diameter")
        if self.hole and self.hole >= min(self.sides):
            raise Refusal(say("anchor.hole_too_large"), "hole")
        return self

    @property
    def sides(self) -> tuple[float, float]:
        """The width and the height that the plate takes up."""
        return self.width or self.diameter or 0.0, self.height or self.diameter or 0.0
