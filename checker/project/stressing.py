"""What the site needs to control the stressing of a tendon. No check rests on it."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.reading.fields import PAIR, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Coefficient = Annotated[float, quantity("number", least="-1", most="2")]


class SiteControl(Model):
    """The jack, and the control limits of the stressing plan. The program has no default for any of them."""

    jack_area: Annotated[float, quantity("area", above="0", usual=("10 cm2", "3000 cm2"))] | None = None
    jack_loss: Annotated[float, quantity("number", least="0", most="30 %", usual=("0.5 %", "10 %"))] | None = None
    mu_limits: Annotated[tuple[Coefficient, Coefficient], PAIR] | None = None
    elongation_tolerance: Annotated[float, quantity("number", above="0", most="50 %")] | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.jack_loss is not None:
            self.needs("jack_area")
        if self.mu_limits and self.mu_limits[0] >= self.mu_limits[1]:
            raise Refusal(say("input.must_rise"), "mu_limits")
        return self
