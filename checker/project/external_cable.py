"""A highly eccentric external cable."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.project.tendon import Steel
from checker.reading import limits
from checker.reading.fields import Force, Id, Size, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Moment = Annotated[float, quantity("moment", above="0")]
RESERVED_NAMES = (
    "ultimate",
    "design",
    "required",
    "steel",
    "support_decompression",
    "span_decompression",
    "cable_yield",
)


class MomentCapacity(Model):
    """The bending strength of the girder's sections, under their axial force."""

    support: Moment
    span: Moment


class ExternalCable(Model):
    """Makes the girder the centre span of a three-span, self-anchored structure."""

    side_span: Size
    sag: Size
    steel: Steel
    initial_force: Force
    deflection_at_yield: Size | None = None
    deflection_at_ultimate: Size | None = None
    ultimate_strain: Annotated[float, quantity("number", above="0", most="0.1", usual=("0.006", "0.04"))] | None = None
    cracked_stiffness_ratio: Annotated[float, quantity("number", above="0", most="1")] | None = None
    cracked_length: Size | None = None
    moment_capacity: MomentCapacity | None = None
    report_at: dict[Id, Size] = {}  # noqa: RUF012 (pydantic copies defaults)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.deflection_at_ultimate is not None:
            self.forbids("ultimate_strain", beside="deflection_at_ultimate")
        if self.steel.material not in ("strand", "wire") or self.steel.curve:
            raise Refusal(say("project.cable_steel"), "steel")
        if len(self.report_at) > limits.ITEMS:
            raise Refusal(say("input.too_many", most=limits.ITEMS), "report_at")
        for name in self.report_at:
            if name in RESERVED_NAMES:
                raise Refusal(say("project.reserved", name=name), "report_at", name)
        return self
