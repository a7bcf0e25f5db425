"""Prestressing steel and tendons."""

from itertools import pairwise
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from checker.basis.catalogue import Bar, Strand, designation, find_product, tendon_grades
from checker.mechanics import profile
from checker.mechanics.numerics import Array
from checker.project.anchor import Anchor
from checker.reading import limits
from checker.reading.decode import half_width
from checker.reading.fields import (
    ONE_OR_MORE,
    PAIR,
    Area,
    Force,
    Id,
    Position,
    Size,
    SteelModulus,
    Stress,
    String,
    listed,
    one_of,
    quantity,
    reader,
    whole,
)
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

SteelKind = Literal["strand", "wire", "bar", "cfrp"]
Ends = Literal["left", "right", "both"]
SteelStrength = Annotated[float, quantity("stress", above="0", usual=("500 N/mm2", "3000 N/mm2"))]
Strain = Annotated[float, quantity("number", least="0", most="0.5")]
SetLength = Annotated[float, quantity("length", least="0", usual=("0.3 mm", "30 mm"))]


class Steel(Model):
    """Prestressing steel: a catalogue grade, or an area. A figure given here wins over the catalogue's."""

    grade: Annotated[str, reader(lambda text: designation(text, tendon_grades()), str)] | None = None
    diameter: Size | None = None
    strands: Annotated[int, whole(1000)] = 1
    area: Area | None = None
    kind: Annotated[SteelKind, one_of(SteelKind)] | None = None
    modulus: SteelModulus | None = None
    tensile_strength: SteelStrength | None = None
    yield_strength: SteelStrength | None = None
    relaxation: Annotated[float, quantity("number", least="0", most="50 %", usual=("0.3 %", "15 %"))] | None = None
    curve: (
        Annotated[
            tuple[Annotated[tuple[Strain, Annotated[float, quantity("stress", least="0")]], PAIR], ...],
            listed(limits.POINTS, least=1),
        ]
        | None
    ) = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.grade:
            self.needs("diameter")
            self.forbids("kind", beside="grade")
            _ = self.product
        else:
            self.needs("area")
            self.forbids("strands", beside="area")
        if self.yield_strength and self.tensile_strength and self.yield_strength > self.tensile_strength:
            raise Refusal(say("project.yield_above_tensile"), "yield_strength")
        for index, (strain, stress) in enumerate(self.curve or ()):
            before = (self.curve or ())[index - 1] if index else (0.0, 0.0)
            starts_at_origin = index == 0 and strain == stress == 0 and len(self.curve or ()) > 1
            if not starts_at_origin and (strain <= before[0] or stress < before[1] or stress == 0):
                raise Refusal(say("input.must_rise"), "curve", index)
        return self

    @property
    def product(self) -> Strand | Bar | None:
        return find_product(self.grade, self.diameter) if self.grade and self.diameter else None

    @property
    def material(self) -> SteelKind:
        if self.grade:
            return "cfrp" if self.grade == "CFCC" else "bar" if isinstance(self.product, Bar) else "strand"
        return self.kind or "strand"


class Jacking(Model):
    """The force or stress at the jack, and the ends that are stressed."""

    force: Force | None = None
    stress: Annotated[float, quantity("stress", above="0", usual=("200 N/mm2", "2500 N/mm2"))] | None = None
    ends: Annotated[Ends, one_of(Ends, 左="left", 左端="left", 右="right", 右端="right", 両端="both", 両引き="both")]

    @model_validator(mode="after")
    def _once(self) -> Self:
        self.exactly_one("force", "stress")
        return self


class FrictionCoefficients(Model):
    """Friction per radian and per length."""

    mu: Annotated[float, quantity("number", least="0", most="10", usual=("0.02", "0.6"))] | None = None
    wobble: Annotated[float, quantity("per_length", least="0", most="1 /m", usual=("0.0001 /m", "0.02 /m"))] | None = (
        Field(None, alias="lambda")
    )

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        letters = {"μ": "mu", "λ": "lambda"}
        if isinstance(data, dict) and not any(name in data for letter, name in letters.items() if letter in data):
            return {letters.get(half_width(key), key): value for key, value in data.items()}
        return data


class AnchorSet(Model):
    """The draw-in of the wedges: one length, or one for each end."""

    left: SetLength | None = None
    right: SetLength | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        if isinstance(data, list) and len(data) == 2:
            return {"left": data[0], "right": data[1]}
        return {"left": data, "right": data} if isinstance(data, str) else data


class Segment(Model):
    """A stretch measured along the tendon: straight, or with its angle or radius."""

    length: Size
    angle: Annotated[float, quantity("angle", least="0", most="360 deg", usual=("0.01 deg", "90 deg"))] | None = None
    radius: Annotated[float, quantity("length", above="0", usual=("1 m", "100 km"))] | None = None

    @model_validator(mode="after")
    def _once(self) -> Self:
        if self.angle is not None:
            self.forbids("radius", beside="angle")
        if self.turn > 7:
            raise Refusal(say("project.more_than_a_circle"), "radius")
        return self

    @property
    def turn(self) -> float:
        return self.length / self.radius if self.radius else self.angle or 0.0


class Parabola(Model):
    """Levels at the ends and the middle of the girder's length."""

    ends: Position
    middle: Position
    length: Size | None = None


class Point(Model):
    """An intersection point of a drawing, with the radius of its fillet."""

    x: Position
    y: Position
    radius: Annotated[float, quantity("length", least="0", usual=("1 m", "100 km"))] | None = None


class TendonProfile(Model):
    """The line of the tendon."""

    unit: String | None = None
    segments: Annotated[tuple[Segment, ...], listed(limits.POINTS, least=1)] | None = None
    parabola: Parabola | None = None
    parabolas: Annotated[tuple[Annotated[tuple[Position, Position], PAIR], ...], listed(limits.POINTS, 3)] | None = None
    points: Annotated[tuple[Point, ...], listed(limits.POINTS, least=2)] | None = None

    @model_validator(mode="after")
    def _drawable(self) -> Self:
        self.exactly_one("segments", "parabola", "parabolas", "points")
        if self.parabolas and len(self.parabolas) % 2 == 0:
            raise Refusal(say("tendon.parabolas_count"), "parabolas")
        for index, (before, after) in enumerate(pairwise(self.parabolas or ()), start=1):
            if after[0] <= before[0]:
                raise Refusal(say("input.must_rise"), "parabolas", index)
        for index, point in enumerate(self.points or ()):
            if index and point.x <= (self.points or ())[index - 1].x:
                raise Refusal(say("input.must_rise"), "points", index, "x")
            if point.radius and index in (0, len(self.points or ()) - 1):
                raise Refusal(say("project.fillet_at_end"), "points", index, "radius")
        if self.points:
            try:
                self.geometry(None)
            except profile.FilletOverlapError as overlap:
                raise Refusal(say("project.fillet_overlap"), "points", overlap.index, "radius") from None
        return self

    def geometry(self, girder_length: float | None) -> profile.Profile:
        if self.parabola:
            length = self.parabola.length or girder_length
            assert length
            return profile.from_parabola(length=length, ends=self.parabola.ends, middle=self.parabola.middle)
        if self.parabolas:
            return profile.from_parabolas(self.parabolas)
        if self.points:
            return profile.from_points([(point.x, point.y, point.radius or 0.0) for point in self.points])
        return profile.from_segments([(segment.length, segment.turn) for segment in self.segments or ()])


class TendonLimits(Model):
    """Stress limits of this tendon in place of the basis's, as CFRP needs."""

    jacking: Stress | None = None
    transfer: Stress | None = None
    service: Stress | None = None


class Tendon(Model):
    """A bonded post-tensioning tendon, or `count` alike ones. Forces are for one."""

    id: Id
    count: Annotated[int, whole(1000)] = 1
    steel: Steel
    duct: Annotated[float, quantity("length", least="0", usual=("15 mm", "200 mm"))] | None = None
    jacking: Jacking
    friction: FrictionCoefficients = FrictionCoefficients.model_construct()
    anchor_set: AnchorSet
    profile: TendonProfile
    z: Annotated[tuple[Position, ...], listed(limits.TENDONS, least=1), ONE_OR_MORE] | None = None
    anchor: Anchor | None = None
    limits: TendonLimits = TendonLimits.model_construct()

    @model_validator(mode="after")
    def _set_at_each_jack(self) -> Self:
        for end in self.stressed_ends:
            if getattr(self.anchor_set, end) is None:
                raise Refusal(say("input.missing_key", key=end), "anchor_set")
        if self.z and len(self.z) != self.count:
            raise Refusal(say("tendon.z_count", count=self.count), "z")
        return self

    def lateral(self, x: Array) -> Array | None:
        """The z of each of the `count` tendons, a row for each, at each x; None if it is not given."""
        return np.add.outer(self.z, 0 * x) if self.z else None

    @property
    def stressed_ends(self) -> tuple[str, ...]:
        return ("left", "right") if self.jacking.ends == "both" else (self.jacking.ends,)
