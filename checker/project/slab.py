"""The steel of the deck slab, and the tendons that run across the bridge."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.project.bars import BarGrade, BarSize
from checker.project.concrete import Creep, Shrinkage
from checker.project.tendon import FrictionCoefficients, Jacking, SetLength, Steel
from checker.reading.fields import Size, Switch, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say


class TransverseCable(Model):
    """What a straight tendon across the bridge is made of, and how it is stressed. It says nothing of where it lies."""

    steel: Steel | None = None
    duct: Annotated[float, quantity("length", above="0", usual=("15 mm", "120 mm"))] | None = None
    jacking: Jacking | None = None
    friction: FrictionCoefficients | None = None
    anchor_set: SetLength | None = None
    creep: Creep | None = None
    shrinkage: Shrinkage | None = None

    @model_validator(mode="after")
    def _of_steel_from_alternate_ends(self) -> Self:
        if self.jacking and self.jacking.ends:
            raise Refusal(say("transverse.alternate_ends"), "jacking", "ends")
        if self.steel and self.steel.material == "cfrp":
            raise Refusal(say("transverse.only_steel"), "steel")
        return self

    @property
    def lacking(self) -> list[str]:
        """The keys that have no default, and are not given."""
        return [key for key in ("steel", "duct", "jacking", "anchor_set") if getattr(self, key) is None]

    def completed_by(self, other: "TransverseCable | None") -> Self:
        """Returns this one, with the other's value for each key of a cable that it does not give."""
        absent = [key for key in TransverseCable.model_fields if getattr(self, key) is None]
        return self.model_copy(update={key: getattr(other, key) for key in absent}) if other else self


class TransverseTendons(TransverseCable):
    """The slab's tendons: straight, as long as the deck is wide, and stressed from alternate ends."""

    below_top: Size
    spacing: Annotated[float, quantity("length", above="0", usual=("150 mm", "1.5 m"))]

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self.needs(*self.lacking)
        return self


class SlabBars(Model):
    """A layer of bars in the slab. `below_top` runs from the top of the slab to their centres."""

    bar: BarSize
    spacing: Annotated[float, quantity("length", above="0", usual=("75 mm", "400 mm"))]
    below_top: Size
    grade: BarGrade

    @property
    def diameter(self) -> float:
        """Nominal."""
        return float(self.bar[1:])


class Slab(Model):
    """The deck slab: prestressed across the bridge by `tendons`, or reinforced by `top_bars` and `bottom_bars`."""

    tendons: TransverseTendons | None = None
    top_bars: SlabBars | None = None
    bottom_bars: SlabBars | None = None
    distribution_bars: SlabBars | None = None
    flange_bars: SlabBars | None = None
    end_bracket: Switch = False

    @model_validator(mode="after")
    def _prestressed_or_reinforced(self) -> Self:
        if self.tendons:
            for key in ("top_bars", "bottom_bars"):
                if getattr(self, key):
                    raise Refusal(say("transverse.bars_or_tendons"), key)
        elif self.top_bars is None:
            raise Refusal(say("transverse.no_steel"))
        if self.top_bars and self.bottom_bars and self.top_bars.below_top >= self.bottom_bars.below_top:
            raise Refusal(say("transverse.bottom_above_top"), "bottom_bars", "below_top")
        return self
