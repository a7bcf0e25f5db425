"""The line of a tendon."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from checker.mechanics import profile
from checker.reading import limits
from checker.reading.fields import PAIR, Gap, Position, Size, String, Switch, listed, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Radius = Annotated[float, quantity("length", least="0", usual=("1 m", "100 km"))]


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
    radius: Radius | None = None


class PlanPoint(Model):
    """An intersection point in plan. `z` adds to the tendon's own, away from the centre line."""

    x: Position
    z: Position
    radius: Radius | None = None


class Bend(Model):
    """One end of a cable as a drawing gives it: the anchor, the angle and radius of the bend, and the flat run."""

    x: Position
    y: Position | None = None
    below_top: Gap | None = None
    angle: Annotated[float, quantity("angle", above="0", most="80 deg", usual=("0.5 deg", "45 deg"))]
    radius: Radius
    flat: Position

    @model_validator(mode="after")
    def _one_level(self) -> Self:
        self.exactly_one("y", "below_top")
        return self


def _check_rising(key: str, points: Sequence[Point | PlanPoint]) -> None:
    for index, (before, after) in enumerate(pairwise(points), start=1):
        if after.x <= before.x:
            raise Refusal(say("input.must_rise"), key, index, "x")


class TendonProfile(Model):
    """The line of the tendon. Once the project is read, `points` holds a `bend` or a `y` too, and both halves."""

    unit: String | None = None
    y: Position | None = None
    segments: Annotated[tuple[Segment, ...], listed(limits.POINTS, least=1)] | None = None
    parabola: Parabola | None = None
    parabolas: Annotated[tuple[Annotated[tuple[Position, Position], PAIR], ...], listed(limits.POINTS, 3)] | None = None
    points: Annotated[tuple[Point, ...], listed(limits.POINTS, least=2)] | None = None
    bend: Annotated[tuple[Bend, ...], listed(2, least=1)] | None = None
    plan: Annotated[tuple[PlanPoint, ...], listed(limits.POINTS, least=2)] | None = None
    symmetric: Switch | None = None

    @model_validator(mode="after")
    def _drawable(self) -> Self:
        self.exactly_one("segments", "parabola", "parabolas", "points", "bend", "y")
        if self.y is not None:
            self.forbids("symmetric", beside="y")
        if self.segments:
            self.forbids("plan", "symmetric", beside="segments")
        if self.bend and self.symmetric is not None and self.symmetric != (len(self.bend) == 1):
            raise Refusal(say("drawn.bends"), "bend")
        self._check_parabolas()
        _check_rising("points", self.points or ())
        _check_rising("plan", self.plan or ())
        self._check_ends()
        return self

    def _check_parabolas(self) -> None:
        """There must be an odd number of points, and their x must rise."""
        if not self.parabolas:
            return
        if len(self.parabolas) % 2 == 0:
            raise Refusal(say("tendon.parabolas_count"), "parabolas")
        for index, (before, after) in enumerate(pairwise(x for x, _ in self.parabolas), start=1):
            if after <= before:
                raise Refusal(say("input.must_rise"), "parabolas", index)

    def _check_ends(self) -> None:
        """An anchor has no fillet. The last point of a symmetric half is not an anchor."""
        if not self.points:
            return
        anchors = [0] if self.symmetric else [0, len(self.points) - 1]
        for index in anchors:
            if self.points[index].radius:
                raise Refusal(say("project.fillet_at_end"), "points", index, "radius")

    @property
    def is_mirrored(self) -> bool:
        return bool(self.symmetric or (self.bend and len(self.bend) == 1))

    def in_plan(self) -> profile.Profile | None:
        return profile.from_points([(p.x, p.z, p.radius or 0.0) for p in self.plan]) if self.plan else None

    def geometry(self, girder_length: float | None) -> profile.Profile:
        elevation, plan = self.elevation(girder_length), self.in_plan()
        return profile.curved_in_plan(elevation, plan) if plan else elevation

    def elevation(self, girder_length: float | None) -> profile.Profile:
        if self.parabola:
            length = self.parabola.length or girder_length
            assert length
            return profile.from_parabola(length=length, ends=self.parabola.ends, middle=self.parabola.middle)
        if self.parabolas:
            return profile.from_parabolas(self.parabolas)
        if self.points:
            return profile.from_points([(point.x, point.y, point.radius or 0.0) for point in self.points])
        return profile.from_segments([(segment.length, segment.turn) for segment in self.segments or ()])
