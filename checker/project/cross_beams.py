"""The cross beams of a bridge: each at its own x, or as a plan that follows the spans."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple, Self

from pydantic import ValidatorFunctionWrapHandler, WrapValidator, model_validator

from checker.project.bars import Rebar, Stirrups
from checker.project.concrete import ConcreteModulus
from checker.project.copies import derived_length
from checker.project.girder import Girder
from checker.project.section import Section
from checker.project.slab import Slab, TransverseCable
from checker.reading.decode import keyword
from checker.reading.fields import Position, Size, listed, one_of, quantity, read_quantity, reader, whole
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

MOST_CROSS_BEAMS = 60
MOST_IN_A_SPAN = 12
MOST_ROWS = 20  # of tendons or of bars, in one beam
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


BeamClass = Literal["I", "II"]


class TendonRow(TransverseCable):
    """Tendons side by side in a cross beam, straight from one outer web face to the other."""

    count: Annotated[int, whole(50)]
    below_top: Size


class EndBeam(Model):
    """The cross beam over each support, of the infill's or the deck's concrete. `depth` runs from the deck's top."""

    width: Annotated[float, quantity("length", above="0", usual=("150 mm", "3 m"))]
    depth: Annotated[float, quantity("length", above="0", usual=("250 mm", "6 m"))] | None = None
    tendons: Annotated[tuple[TendonRow, ...], listed(MOST_ROWS)] = ()
    rebars: Annotated[tuple[Rebar, ...], listed(MOST_ROWS)] = ()
    stirrups: Stirrups | None = None
    pc_class: Annotated[BeamClass, one_of(BeamClass, **{"1": "I", "2": "II", "i種": "I", "ii種": "II"})] | None = None

    @model_validator(mode="after")
    def _steel_runs_all_along(self) -> Self:
        for key in ("stirrups", "pc_class"):
            if getattr(self, key) and not self.has_steel:
                raise Refusal(say("cross_beam.needs_steel", key=key), key)
        for index, bars in enumerate(self.rebars):
            if bars.below_top is None:
                raise Refusal(say("cross_beam.measured_from_top"), "rebars", index, "y")
            _refuse_a_length(bars, "rebars", index)
        if self.stirrups:
            _refuse_a_length(self.stirrups, "stirrups")
        return self

    @property
    def has_steel(self) -> bool:
        return bool(self.tendons or self.rebars)

    @property
    def is_class_i(self) -> bool:
        return self.pc_class != "II"

    def completed_rows(self, slab: Slab | None) -> list[TendonRow]:
        """Each row takes what it does not give from the slab's tendons; or where there are none, from the first row."""
        return [row.completed_by(slab.tendons if slab and slab.tendons else self.tendons[0]) for row in self.tendons]


def _refuse_a_length(bars: Rebar | Stirrups, *path: str | int) -> None:
    for key, given in (("from", bars.start), ("to", bars.end), ("symmetric", bars.symmetric)):
        if given is not None:
            raise Refusal(say("cross_beam.runs_all_along", key=key), *path, key)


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

    @property
    def blocks(self) -> dict[str, EndBeam]:
        """Those that are given, by their keys."""
        return {"end": self.end} | ({"intermediate": self.intermediate} if self.intermediate else {})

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
