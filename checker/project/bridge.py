"""A row of girders, and the cross beams that tie them."""

from itertools import accumulate, pairwise
from math import pi
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from checker.project.bars import Rebar, Stirrups
from checker.project.cast_in_place import Deck, Infill
from checker.project.cross_beams import CrossBeam, CrossBeamPlan, CrossBeams, PlannedBeam, TorsionConstant
from checker.project.cross_section import Strips
from checker.project.girder import Girder
from checker.project.section import Sections
from checker.project.slab import Slab
from checker.project.tendon import Tendon
from checker.reading import limits
from checker.reading.fields import ONE_OR_MORE, Id, Position, listed, one_of, quantity, whole
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

MOST_GIRDERS = 40
SKEWS = (45, 135)  # degrees

Side = Literal["both", "left", "right"]
LiveClass = Literal["A", "B"]
LiveClassField = Annotated[LiveClass, one_of(LiveClass, a活荷重="A", b活荷重="B")]


class Across(Model):
    """A stretch of the deck's width."""

    left: Position = Field(alias="from")
    right: Position = Field(alias="to")

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.right <= self.left + 1:
            raise Refusal(say("input.must_rise"), "to")
        return self


class Girders(Model):
    """So many girders at one spacing, or the `z` of each. A list alone will do."""

    count: Annotated[int, whole(MOST_GIRDERS, 2)] | None = None
    spacing: Annotated[float, quantity("length", above="0", usual=("0.5 m", "8 m"))] | None = None
    z: Annotated[tuple[Position, ...], listed(MOST_GIRDERS, least=2)] | None = None
    edge: Annotated[float, quantity("length", above="0")] | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"z": data} if isinstance(data, list) else data

    @model_validator(mode="after")
    def _placed(self) -> Self:
        if self.exactly_one("count", "z") == "count":
            self.needs("spacing")
        else:
            self.forbids("spacing", beside="z")
        for index, (before, after) in enumerate(pairwise(self.z or ()), start=1):
            if after <= before + 1:
                raise Refusal(say("input.must_rise"), "z", index)
        return self

    @property
    def positions(self) -> tuple[float, ...]:
        count = self.count or 0
        return self.z or tuple((number - (count - 1) / 2) * (self.spacing or 0) for number in range(count))

    @property
    def outer(self) -> tuple[float, float]:
        """The z of the first and of the last."""
        return self.positions[0], self.positions[-1]


class EdgeGirder(Model):
    """What the edge girders have in place of the others'. A polygon is drawn for the left one, and mirrored."""

    side: Annotated[Side, one_of(Side, 両側="both", 左="left", 右="right")] = "both"
    section: Sections | None = None
    rebars: Annotated[tuple[Rebar, ...], listed(limits.ITEMS)] | None = None
    stirrups: Annotated[tuple[Stirrups, ...], listed(limits.ITEMS)] | None = None
    infill: Infill | None = None
    deck: Deck | None = None
    tendons: Annotated[tuple[Tendon, ...], listed(limits.TENDONS, least=1)] | None = None
    torsion_constant: TorsionConstant = None


class Bridge(Model):
    """`girder` and `tendons` then describe each of a row of girders. `z` runs across, and G1 has the least."""

    cross_section: Strips | None = None
    live_load: LiveClassField | None = None
    girders: Girders
    roadway: Across | None = None
    skew: Annotated[float, quantity("angle")] | None = None
    cross_beams: CrossBeams = ()
    torsion_constant: TorsionConstant = None
    edge_girders: Annotated[tuple[EdgeGirder, ...], listed(2)] = ()
    slab: Slab | None = None
    in_full: Annotated[tuple[Id, ...], listed(MOST_GIRDERS), ONE_OR_MORE] = ()

    @model_validator(mode="after")
    def _a_grid(self) -> Self:
        if not self.cross_beams:
            raise Refusal(say("bridge.no_cross_beam"), "cross_beams")
        if not SKEWS[0] <= round(self.angle * 180 / pi, 9) <= SKEWS[1]:
            raise Refusal(say("bridge.too_skew", least=SKEWS[0], most=SKEWS[1]), "skew")
        if len(self.edge_girders) > 1 and {edge.side for edge in self.edge_girders} != {"left", "right"}:
            raise Refusal(say("bridge.edge_twice"), "edge_girders", 1)
        for index, name in enumerate(self.in_full):
            if name not in self.names:
                raise Refusal(say("bridge.no_such_girder", name=name, last=self.names[-1]), "in_full", index)
        return self

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        if self.cross_section:
            if self.roadways and not self.live_load:
                raise Refusal(say("cross_section.needs_live_load"), "live_load")
            if self.roadway:
                raise Refusal(say("cross_section.roadway_both_ways"), "roadway")
        elif self.live_load:
            raise Refusal(say("cross_section.needs_strips", key="live_load"), "live_load")
        elif self.slab:
            raise Refusal(say("cross_section.needs_strips", key="slab"), "slab")
        elif self.girders.edge:
            raise Refusal(say("cross_section.needs_strips", key="edge"), "girders", "edge")
        return self

    @property
    def strip_edges(self) -> list[float]:
        """The z of the deck's left edge, and of the right edge of each strip. Empty without a cross-section."""
        if not self.cross_section:
            return []
        widths, first, last = [strip.width for strip in self.cross_section], *self.girders.outer
        left = first - self.girders.edge if self.girders.edge else (first + last - sum(widths)) / 2
        return list(accumulate(widths, initial=left))

    @property
    def roadways(self) -> tuple[Across, ...]:
        """From left to right: those of the cross-section, or the one that is typed."""
        if not self.cross_section:
            return (self.roadway,) if self.roadway else ()
        laid = zip(self.cross_section, pairwise(self.strip_edges), strict=True)
        return tuple(Across.model_construct(left=a, right=b) for strip, (a, b) in laid if strip.kind == "roadway")

    @property
    def has_beam_steel(self) -> bool:
        plan = self.cross_beams
        return isinstance(plan, CrossBeamPlan) and any(block.has_steel for block in plan.blocks.values())

    def cross_beams_along(self, girder: Girder) -> list[CrossBeam] | list[PlannedBeam]:
        """From left to right."""
        if isinstance(self.cross_beams, CrossBeamPlan):
            return self.cross_beams.along(girder)
        return sorted(self.cross_beams, key=lambda beam: beam.x)

    @property
    def angle(self) -> float:
        return pi / 2 if self.skew is None else self.skew

    @property
    def names(self) -> list[str]:
        return [girder_name(index) for index in range(len(self.girders.positions))]

    def edge_of(self, girder: int) -> int | None:
        """The index in `edge_girders` of what this girder has of its own."""
        side = {0: "left", len(self.names) - 1: "right"}.get(girder)
        return next((n for n, edge in enumerate(self.edge_girders) if side and edge.side in (side, "both")), None)

    def is_mirrored(self, girder: int) -> bool:
        """Whether this is the right edge girder, and is drawn as the left one."""
        edge = self.edge_of(girder)
        return girder > 0 and edge is not None and self.edge_girders[edge].side == "both"

    def torsion_of(self, girder: int) -> float | str | None:
        edge = self.edge_of(girder)
        own: float | str | None = None if edge is None else self.edge_girders[edge].torsion_constant
        return self.torsion_constant if own is None else own


def girder_name(index: int) -> str:
    """The girders are G1, G2 and so on from the left."""
    return f"G{index + 1}"
