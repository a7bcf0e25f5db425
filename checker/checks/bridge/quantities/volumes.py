"""The volumes of a bridge's concrete and surfacing. Each is a number of prisms, measured from the geometry."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import isclose

import numpy as np

from checker.checks.bridge.beam_sections import BeamShape, CrossBeam
from checker.checks.bridge.layout import Layout, MainGirder
from checker.checks.bridge.loads import LeverLoad, SharedLoad
from checker.checks.bridge.merge import listing
from checker.checks.section.materials import ConcreteData
from checker.mechanics.outline import VaryingOutline
from checker.mechanics.polygon import area_within, signed_area
from checker.project.load import StripPart
from checker.sheet.expr import Operand, sin
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

MEMBERS = ("girder", "infill", "deck", "cross_beam", "kerb", "median", "levelling", "fill", "surfacing")
_INSIDE = 1e-7  # of a stretch: its end sections are taken so far within it, and so on its own side of a step


@dataclass(frozen=True, eq=False, kw_only=True)
class Prism:
    """V = n A l, and W = γ V."""

    member: str  # one of MEMBERS
    label: Words
    scope: Scope
    area: Value
    length: Value
    count: Value
    volume: Value
    unit_weight: Value
    weight: Value
    strength: Value | None  # None where the project gives none
    girder: MainGirder | None  # of a girder, an infill or a deck: the first of those that are alike
    stretch: tuple[float, float] | None  # of a girder or a deck, along it
    beam: CrossBeam | None
    doubled: Value | None  # of a cross beam: the area of flanges and haunches that its load counts once more


@dataclass(frozen=True, eq=False)
class Survey:
    """What every measure of the quantities starts from."""

    layout: Layout

    @cached_property
    def scope(self) -> Scope:
        return self.layout.run.sheet.scope("quantity")

    @cached_property
    def length(self) -> Value:
        return self.scope.found("girder_length", "L", self.layout.structure.length, "m", say("quantity.measured"))

    @cached_property
    def kinds(self) -> list[list[MainGirder]]:
        """The girders that are alike, or mirror images."""
        girders = self.layout.girders
        return [[one for one in girders if one.kind == kind] for kind in dict.fromkeys(one.kind for one in girders)]

    def on_skew(self, measure: Operand) -> Operand:
        """What is measured square to the girders, along the line of the supports; or the other way about."""
        return measure / sin(self.layout.skew) if self.layout.skew and self.layout.is_skew else measure


def measured(scope: Scope, name: str, symbol: str, number: float, unit: str) -> Value:
    return scope.found(name, symbol, number, unit, say("quantity.measured"))


def counted(scope: Scope, number: int) -> Value:
    return scope.counted("count", "n", number, say("quantity.counted"))


def names_of(girders: Sequence[MainGirder]) -> Words:
    return listing(girder.index for girder in girders)


def prisms_of(survey: Survey, loads: Sequence[SharedLoad]) -> list[Prism]:
    """In the order of MEMBERS. Of the loads, only their unit weights are read."""
    prisms = [prism for alike in survey.kinds for prism in _of_girders(survey, alike)]
    for number, beam in enumerate(survey.layout.cross_beams, start=1):
        if beam.is_weighed and not adds_nothing(beam):
            prisms.append(_cross_beam(survey, beam, number))
    prisms += _of_strips(survey, loads)
    return sorted(prisms, key=lambda prism: MEMBERS.index(prism.member))


def _prism(
    scope: Scope,
    member: str,
    *,
    area: Value,
    length: Value,
    unit_weight: Value,
    number: int = 1,
    strength: Value | None = None,
    girder: MainGirder | None = None,
    stretch: tuple[float, float] | None = None,
    beam: CrossBeam | None = None,
    doubled: Value | None = None,
) -> Prism:
    count = counted(scope, number)
    volume = scope.formula("volume", "V", count * area * length, "m3")
    return Prism(
        member=member,
        label=scope.context[-1],
        scope=scope,
        area=area,
        length=length,
        count=count,
        volume=volume,
        unit_weight=unit_weight,
        weight=scope.formula("weight", "W", unit_weight * volume, "kN"),
        strength=strength,
        girder=girder,
        stretch=stretch,
        beam=beam,
        doubled=doubled,
    )


def _of_girders(survey: Survey, alike: Sequence[MainGirder]) -> Iterator[Prism]:
    first = alike[0]
    for concrete in first.data.concretes:
        yield from _along(survey, alike, concrete)
    if (infill := first.data.spec.infill) and first.data.infill:
        label = say("quantity.infill_of", names=names_of(alike))
        scope = survey.scope.child(Subject("infill", first.name), label)
        rings = survey.layout.cut.girders[first.index].infill
        area = sum(abs(signed_area(ring)) for ring in rings) if rings else infill.width * infill.thickness
        yield _prism(
            scope,
            "infill",
            area=measured(scope, "area", "A", area, "m2"),
            length=survey.length,
            number=len(alike),
            unit_weight=first.data.concrete.unit_weight,
            strength=first.data.infill.strength,
            girder=first,
        )


def _along(survey: Survey, alike: Sequence[MainGirder], concrete: ConcreteData) -> Iterator[Prism]:
    """A girder or a deck has a prism between each two of its sections."""
    first, shape, whole = alike[0], concrete.shape, float(survey.length)
    places = np.unique(np.clip([0, whole, *(shape.positions if shape and len(shape.positions) > 1 else ())], 0, whole))
    places = places[np.diff(places, prepend=-np.inf) > 1e-3]
    for number, (start, end) in enumerate(pairwise(map(float, places)), start=1):
        label: Words = say(f"quantity.{concrete.name}_of", names=names_of(alike))
        if len(places) > 2:
            label = say("quantity.stretch", name=label, start=f"{start / 1e3:.3f}", end=f"{end / 1e3:.3f}")
        scope = survey.scope.child(Subject(concrete.name, first.name)).child(Subject("stretch", number), label)
        if shape:
            area = _mean_area(scope, shape, start, end)
        else:
            given = first.data.spec.section[0].properties
            assert given
            area = measured(scope, "area", "A", given.area, "m2")
        yield _prism(
            scope,
            concrete.name,
            area=area,
            length=measured(scope, "length", "l", end - start, "m"),
            number=len(alike),
            unit_weight=concrete.unit_weight,
            strength=concrete.strength if concrete.strength.known else None,
            girder=first,
            stretch=(start, end),
        )


def _mean_area(scope: Scope, shape: VaryingOutline, start: float, end: float) -> Value:
    """A = (A_1 + 4 A_m + A_2) / 6, which is exact where each corner moves in a straight line."""
    areas, *_ = shape.at(start + (end - start) * np.array([_INSIDE, 0.5, 1 - _INSIDE])).moments()
    if isclose(areas.min(), areas.max()):
        return measured(scope, "area", "A", areas[1], "m2")
    first, middle, last = (
        measured(scope, f"area_{name}", f"A_{mark}", area, "m2")
        for name, mark, area in zip(("start", "middle", "end"), "1m2", areas, strict=True)
    )
    return scope.formula("area", "A", (first + 4 * middle + last) / 6, "m2")


def adds_nothing(beam: CrossBeam) -> bool:
    """Whether it lies wholly within solid slab girders and their infill."""
    return bool(
        beam.shape and float(beam.shape.depth) <= beam.shape.cut.slab_thickness and not filled_voids(beam.shape)
    )


def filled_voids(shape: BeamShape) -> float:
    """The area of the girders' voids where a cross beam stands."""
    return sum(girder.void_area for girder in shape.cut.girders)


def _cross_beam(survey: Survey, beam: CrossBeam, number: int) -> Prism:
    """One of a plan is a prism along the girders. A typed one runs from the axis of one edge girder to the other's."""
    scope = survey.scope.child(Subject("cross_beam", number), beam.label)
    if shape := beam.shape:
        area, doubled = _between_webs(scope, shape)
        return _prism(
            scope,
            "cross_beam",
            area=area,
            length=scope.formula("length", "l", survey.on_skew(shape.width), "m"),
            unit_weight=shape.unit_weight,
            strength=shape.strength if shape.strength.known else None,
            beam=beam,
            doubled=doubled,
        )
    assert beam.area
    across = measured(scope, "row_width", "l_G", float(np.ptp(survey.layout.z)), "m")
    return _prism(
        scope,
        "cross_beam",
        area=beam.area,
        length=scope.formula("length", "l", survey.on_skew(across), "m"),
        unit_weight=survey.layout.girders[0].data.concrete.unit_weight,
        beam=beam,
    )


def _between_webs(scope: Scope, shape: BeamShape) -> tuple[Value, Value | None]:
    """Returns A = Σl_b h_b − A_h + A_v across the bridge, and A_h, which the girders and their infill take up."""
    cut, depth = shape.cut, float(shape.depth)
    slab = min(cut.slab_thickness, depth)
    taken = 0.0
    for bay, pair in zip(cut.bays, pairwise(cut.girders), strict=True):
        rings = (ring for girder in pair for ring in (girder.girder[0], *girder.deck[:1], *girder.infill))
        taken += sum(area_within(ring, across=bay, levels=(-depth, -slab)) for ring in rings) if depth > slab else 0
    area: Operand = 0
    if depth > slab:
        clear = measured(scope, "clear_width", "Σl_b", sum(bay.width for bay in cut.bays), "m")
        area = clear * measured(scope, "below_slab", "h_b", depth - slab, "m")
    doubled = measured(scope, "haunches", "A_h", taken, "m2") if taken >= 1 else None
    if doubled:
        area = area - doubled
    if voids := filled_voids(shape):
        area = area + measured(scope, "voids", "A_v", voids, "m2")
    return scope.formula("area", "A", area, "m2"), doubled


def _of_strips(survey: Survey, loads: Sequence[SharedLoad]) -> Iterator[Prism]:
    """A = b t for each kerb, median and layer."""
    derived = {load.load.of_strip: load for load in loads if isinstance(load, LeverLoad)}
    for index, strip in enumerate(survey.layout.cross_section.strips if survey.layout.cross_section else ()):
        spec = strip.spec
        layers = {spec.kind: spec.height, "levelling": spec.levelling, "fill": spec.fill, "surfacing": spec.surfacing}
        for member, thickness in layers.items():
            if not thickness:
                continue
            load = derived[StripPart(index, member)]
            scope = survey.scope.child(Subject(member, index + 1), load.label)
            area = strip.width * measured(scope, "thickness", "t", thickness, "m")
            yield _prism(
                scope,
                member,
                area=scope.formula("area", "A", area, "m2"),
                length=survey.length,
                unit_weight=next(value for value in load.size.inputs if value.unit == "kN/m3"),
            )
