"""Reinforcing bars: layers along a member, stirrups, and steel for torsion."""

from math import inf, isnan, nan
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from checker.basis.catalogue import catalogue, designation
from checker.reading.fields import (
    Area,
    Gap,
    Position,
    Size,
    SteelModulus,
    Switch,
    quantity,
    reader,
    whole,
)
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

_CORNERS = 4  # of a closed stirrup

YieldStrength = Annotated[float, quantity("stress", above="0", usual=("200 N/mm2", "900 N/mm2"))]
BarSize = Annotated[str, reader(lambda text: designation(text, list(catalogue().rebar_areas)), str)]
BarGrade = Annotated[str, reader(lambda text: designation(text, list(catalogue().rebar_grades)), str)]


class _Bars(Model):
    bar: BarSize | None = None
    area: Area | None = None
    grade: BarGrade | None = None
    yield_strength: YieldStrength | None = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        self.exactly_one("bar", "area")
        if self.yield_strength is None:
            self.needs("grade")
        return self

    @property
    def diameter(self) -> float:
        """Nominal; zero for bars that are given by their area."""
        return float(self.bar[1:]) if self.bar else 0.0


class _Reinforcement(_Bars):
    start: Position | None = Field(None, alias="from")
    end: Position | None = Field(None, alias="to")
    symmetric: Switch | None = None

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise Refusal(say("input.must_rise"), "to")
        return self

    def covers(self, x: Any) -> Any:
        return (x >= (-inf if self.start is None else self.start)) & (x <= (inf if self.end is None else self.end))


class Rebar(_Reinforcement):
    """A layer of longitudinal bars. `from` and `to` bound the length over which they are fully anchored."""

    count: Annotated[int, whole(1000)] | None = None
    y: Position = nan  # once the project is read, this holds `below_top` too
    below_top: Gap | None = None
    modulus: SteelModulus | None = None

    @model_validator(mode="after")
    def _counted(self) -> Self:
        if self.below_top is not None:
            self.forbids("y", beside="below_top")
        elif isnan(self.y):
            raise Refusal(say("input.missing_key", key="y"), "y")
        if self.bar:
            self.needs("count")
        else:
            self.forbids("count", beside="area")
        return self


class Stirrups(_Reinforcement):
    """Vertical stirrups: a bar with its legs, or the `area` of one set. Zones that overlap add up."""

    legs: Annotated[int, whole(100)] | None = None
    spacing: Annotated[float, quantity("length", above="0", usual=("50 mm", "600 mm"))]

    @model_validator(mode="after")
    def _counted(self) -> Self:
        if self.bar:
            self.needs("legs")
        else:
            self.forbids("legs", beside="area")
        return self


class TorsionBars(_Bars):
    """The longitudinal bars round a closed stirrup that serve torsion alone. They run the whole length."""

    count: Annotated[int, whole(1000)] | None = None

    @model_validator(mode="after")
    def _counted(self) -> Self:
        if self.bar:
            self.needs("count")
        else:
            self.forbids("count", beside="area")
        return self


class TorsionSteel(Model):
    """The sides of the girder's stirrups, which are then closed, and longitudinal bars that are not among `rebars`."""

    width: Size
    height: Size
    bars: TorsionBars

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        """A bar stands in each corner of the stirrup, and all of them fit round it."""
        if (count := self.bars.count) is None:
            return self
        if count < _CORNERS:
            raise Refusal(say("torsion.too_few_bars", least=_CORNERS), "bars", "count")
        taken, perimeter = count * self.bars.diameter, 2 * (self.width + self.height)
        if taken >= perimeter:
            message = say("torsion.too_many_bars", taken=f"{taken:.0f}", perimeter=f"{perimeter:.0f}")
            raise Refusal(message, "bars", "count")
        return self
