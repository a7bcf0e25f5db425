"""The cross beams of a bridge: each at its own x, or as a plan that follows the spans."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, Self

from pydantic import ValidatorFunctionWrapHandler, WrapValidator, model_validator

from checker.project.copies import derived_length
from checker.project.girder import ConcreteModulus, Girder
from checker.project.section import Section
from checker.reading.decode import keyword
from checker.reading.fields import Position, listed, quantity, read_quantity, reader, whole
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

MOST_CROSS_BEAMS = 60
MOST_IN_A_SPAN = 12
FROM_SHAPE = "from_shape"
FURTHEST_APART = 15_000.0  # mm: what a plan with no `count` keeps to. It is 道示's figure, as recalled


def _torsion_constant(text: object) -> float | str:
    return FROM_SHAPE if keyword(text) == FROM_SHAPE else read_quantity(text, "inertia", least="0")


TorsionConstant = Annotated[Any, reader(_torsion_constant, str)]


class CrossBeam(Model):
    """A cross beam at the same `x` of every girder, by its `inertia` or its `section`, which also gives its weight."""

    x: Position
    inertia: Annotated[float, quantity("inertia", above="0", usual=("1e-4 m4", "50 m4"))] | None = None
    section: Section | None = None
    modulus: ConcreteModulus | None = None
    torsion_constant: TorsionConstant = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        self.exactly_one("inertia", "section")
        if self.section:
            self.section.forbids("x", beside="cross_beams")
        return self


class EndBeam(Model):
    """The cross beam over each support, of the infill's or the deck's concrete. `depth` runs from the deck's top."""

    width: Annotated[float, quantity("length", above="0", usual=("150 mm", "3 m"))]
    depth: Annotated[float, quantity("length", above="0", usual=("250 mm", "6 m"))] | None = None


class IntermediateBeams(EndBeam):
    """The cross beams within each span, equally spaced."""

    count: Annotated[int, whole(MOST_IN_A_SPAN)] | None = None

    def count_in(self, span: float) -> int:
        """As given; or else one, or as many more as keep them close enough."""
        return self.count or max(ceil(round(span / FURTHEST_APART, 6)) - 1, 1)


class PlannedBeam(NamedTuple):
    """One cross beam of a plan."""

    x: float
    block: EndBeam
    key: str  # of its block in the plan: "end" or "intermediate"


class CrossBeamPlan(Model):
    """Cross beams that follow the spans."""

    end: EndBeam
    intermediate: IntermediateBeams | None = None

    def along(self, girder: Girder) -> list[PlannedBeam]:
        """From left to right."""
        over_supports = (PlannedBeam(derived_length(x), self.end, "end") for x in girder.bearings)
        return sorted([*over_supports, *self._within_spans(girder)], key=lambda beam: beam.x)

    def _within_spans(self, girder: Girder) -> Iterator[PlannedBeam]:
        if self.intermediate is None:
            return
        for left, right in pairwise(girder.bearings):
            bays = self.intermediate.count_in(right - left) + 1
            for number in range(1, bays):
                yield PlannedBeam(
                    derived_length(left + number * (right - left) / bays), self.intermediate, "intermediate"
                )


def _plan_or_list(data: Any, as_list: ValidatorFunctionWrapHandler) -> Any:
    """A mapping is a plan, unless it has only keys of a single cross beam."""
    if isinstance(data, CrossBeamPlan):
        return data
    if not isinstance(data, dict):
        return as_list(data)
    keys = {keyword(key) for key in data}
    of_one, of_plan = keys.intersection(CrossBeam.model_fields), keys.intersection(CrossBeamPlan.model_fields)
    if of_one and of_plan:
        raise Refusal(say("cross_section.beams_both_ways"), min(of_one))
    return as_list(data) if of_one else CrossBeamPlan.model_validate(data)


_Listed = Annotated[tuple[CrossBeam, ...], listed(MOST_CROSS_BEAMS)]
_EITHER = WrapValidator(_plan_or_list, json_schema_input_type=tuple[CrossBeam, ...] | CrossBeamPlan)

if TYPE_CHECKING:
    CrossBeams = tuple[CrossBeam, ...] | CrossBeamPlan
else:  # a union would report each mistake twice, once for either reading
    CrossBeams = Annotated[_Listed, _EITHER]
