"""Concrete."""

from typing import Annotated, Literal

from checker.reading.fields import (
    one_of,
    quantity,
)
from checker.reading.model import Model

Cement = Literal["high-early", "ordinary"]
Strength = Annotated[float, quantity("stress", above="0", usual=("15 N/mm2", "150 N/mm2"))]
ConcreteModulus = Annotated[float, quantity("stress", above="0", usual=("15 kN/mm2", "60 kN/mm2"))]
Creep = Annotated[float, quantity("number", least="0", most="20", usual=("0.3", "6"))]
Shrinkage = Annotated[float, quantity("number", least="0", most="0.01", usual=("2e-5", "1e-3"))]
Fraction = Annotated[float, quantity("number", above="0", most="1")]
Time = Annotated[float, quantity("time", above="0")]


class StressBlock(Model):
    """The rectangular stress block at failure."""

    intensity: Fraction | None = None
    depth: Fraction | None = None
    ultimate_strain: Annotated[float, quantity("number", above="0", most="0.02", usual=("0.002", "0.005"))] | None = (
        None
    )


class Concrete(Model):
    """Concrete. What is left out comes from the basis."""

    strength: Strength | None = None
    strength_at_transfer: Strength | None = None
    modulus: ConcreteModulus | None = None
    modulus_at_transfer: ConcreteModulus | None = None
    unit_weight: Annotated[float, quantity("unit_weight", least="0", usual=("14 kN/m3", "35 kN/m3"))] | None = None
    creep: Creep | None = None
    shrinkage: Shrinkage | None = None
    creep_with_shrinkage: Creep | None = None
    age_at_loading: Time | None = None
    cement: Annotated[Cement, one_of(Cement, 早強="high-early", 普通="ordinary")] = "high-early"
    creep_rate: Annotated[float, quantity("per_time", above="0")] | None = None
    stress_block: StressBlock = StressBlock.model_construct()

    @property
    def creep_table(self) -> str:
        """The entry of the basis that has the creep of its cement."""
        return "creep_ordinary" if self.cement == "ordinary" else "creep_high_early"
