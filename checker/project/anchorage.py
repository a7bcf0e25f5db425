"""Sleeve anchorages grouted with highly expansive material."""

from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from checker.project.bars import YieldStrength
from checker.project.bond import Bond, MethodField, Pressure
from checker.project.tendon import Steel
from checker.reading.fields import Force, Gap, Id, Position, Size, SteelModulus, listed, one_of, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Type = Literal["hem"]


class Sleeve(Model):
    """The steel tube. Its length includes the nut, which takes no bond."""

    length: Annotated[float, quantity("length", above="0", usual=("15 mm", "5 m"))]
    nut_length: Gap | None = None
    outer_diameter: Size
    inner_diameter: Size
    modulus: SteelModulus
    yield_strength: YieldStrength | None = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.inner_diameter >= self.outer_diameter:
            raise Refusal(say("project.must_be_less", other="outer_diameter"), "inner_diameter")
        if (self.nut_length or 0) >= self.length:
            raise Refusal(say("project.must_be_less", other="length"), "nut_length")
        return self


class AnchorForce(Model):
    """A force; or a tendon and an `x`, for the greatest force that the anchor will carry there."""

    value: Force | None = None
    tendon: Id | None = None
    x: Position | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"value": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _once(self) -> Self:
        if self.exactly_one("value", "tendon") == "value":
            self.forbids("x", beside="value")
        return self


class Anchorage(Model):
    """An end anchor (method I), or an anchor fitted to a stressed tendon before it is cut (method II)."""

    id: Id
    type: Annotated[Type, one_of(Type)] = "hem"
    method: MethodField
    steel: Steel | None = None
    sleeve: Sleeve
    bond: Annotated[tuple[Bond, ...], listed(10, least=1)]
    pressure: Pressure | None = None
    force: AnchorForce
    free_length: Size | None = None
    safety_factor: Annotated[float, quantity("number", least="1", most="20", usual=("1", "5"))]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.force.tendon:
            self.forbids("steel", beside="force.tendon")
        else:
            self.needs("steel")
        if self.method == "II":
            self.needs("free_length")
            if self.force.tendon and self.force.x is None:
                raise Refusal(say("input.missing_key", key="x"), "force")
        else:
            self.forbids("free_length", beside="method: I")
        self._check_pressures()
        return self

    def _check_pressures(self) -> None:
        pressures = [bond.pressure or 0.0 for bond in self.bond]
        if len(self.bond) > 1:
            self.needs("pressure")
            for index, pressure in enumerate(pressures):
                if not pressure:
                    raise Refusal(say("input.missing_key", key="pressure"), "bond", index)
                if index and pressure <= pressures[index - 1]:
                    raise Refusal(say("input.must_rise"), "bond", index, "pressure")
        if self.pressure and pressures[0] and not pressures[0] <= self.pressure <= pressures[-1]:
            tested = ", ".join(f"{pressure:g}" for pressure in pressures)
            raise Refusal(say("project.pressure_untested", tested=tested), "pressure")
