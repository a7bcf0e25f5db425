"""The parts of the deck's width, and what each should weigh."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from checker.checks.bridge.balance import amounts
from checker.checks.bridge.balance.stretches import merged, uncovered
from checker.checks.bridge.balance.weights import Weight
from checker.checks.bridge.layout import Layout
from checker.mechanics.polygon import crossings
from checker.project.deck import WIDEST_FILL, DeckCut, GirderCut
from checker.project.girder_shape import TOUCH, Sides
from checker.sheet.digits import fixed
from checker.sheet.units import UNITS, size
from checker.wording import Words, say

Kind = Literal["roadway", "sidewalk", "kerb", "gap", "outstand"]
Side = Literal["left", "right"]
_LEVELS = 24  # at which the gap between slab girders is measured
_LARGEST_JOINT = amounts.NEAR * amounts.SLABS[1]  # mm2: what a joint in a slab can hold


@dataclass(frozen=True, eq=False, kw_only=True)
class Part:
    """A way is a roadway or a sidewalk. An opening is a gap or an outstand, where the section has no concrete."""

    kind: Kind
    label: Words
    where: Sides
    expected: float  # on a way the least pressure; of a kerb the least weight; of an opening its slab's weight
    side: Side | None = None  # of a kerb or an outstand
    strip: int | None = None  # of a way, its index in the cross-section

    @property
    def is_way(self) -> bool:
        return self.kind in ("roadway", "sidewalk")

    @property
    def least(self) -> float:
        """The amount with which it is sound."""
        return self.expected * amounts.ABOUT if self.kind in ("gap", "outstand") else self.expected

    def quoted(self, amount: float) -> str:
        """An amount of this part, with its unit."""
        unit = "kN/m2" if self.is_way else "kN/m"
        return f"{fixed(amount / size(unit), 2)} {UNITS[unit].label}"


def parts_of(layout: Layout, weights: Sequence[Weight], crowds: Sequence[Sides]) -> list[Part]:
    """`weights` are all that stand anywhere along the bridge, and `crowds` those that run the whole length."""
    ways = sorted(_drawn_ways(layout) if layout.cross_section else _typed_ways(layout, crowds), key=lambda w: w.where)
    used = _used_width(layout, ways, weights)
    return [*ways, *_kerbs(layout, ways, used), *_gaps(layout), *_unfilled_joints(layout), *_outstands(layout, used)]


def _way(layout: Layout, kind: Kind, label: Words, where: Sides, strip: int | None = None) -> Part:
    """The deck of a footbridge may be bare."""
    on_sidewalk = amounts.LEAST_ON_SIDEWALK if layout.roadways else 0.0
    expected = amounts.LEAST_ON_ROADWAY if kind == "roadway" else on_sidewalk
    return Part(kind=kind, label=label, where=where, expected=expected, strip=strip)


def _drawn_ways(layout: Layout) -> Iterator[Part]:
    assert layout.cross_section
    for index, strip in enumerate(layout.cross_section.strips):
        if strip.spec.kind == "roadway" or strip.spec.kind == "sidewalk":
            yield _way(layout, strip.spec.kind, strip.label, Sides(float(strip.left), float(strip.right)), index)


def _typed_ways(layout: Layout, crowds: Sequence[Sides]) -> Iterator[Part]:
    """A sidewalk is where a crowd stands beside the roadway."""
    roadways = [Sides(float(left), float(right)) for left, right in layout.roadways]
    for roadway in roadways:
        yield _way(layout, "roadway", say("cross_section.roadway"), roadway)
    for crowd in merged(crowds):
        for sidewalk in uncovered(roadways, *crowd, amounts.NEAR):
            yield _way(layout, "sidewalk", say("cross_section.sidewalk"), sidewalk)


def _used_width(layout: Layout, ways: Sequence[Part], weights: Sequence[Weight]) -> Sides:
    """From the first to the last thing that needs concrete under it. A load lighter than a kerb may be on a bracket."""
    edges = [*layout.z, *(z for way in ways for z in way.where)]
    if layout.cross_section:
        edges += [float(layout.cross_section.left), float(layout.cross_section.right)]
    for weight in (weight for weight in weights if weight.force >= amounts.LEAST_BESIDE_SIDEWALK):
        edges += weight.extent if weight.form == "area" else [weight.stretches[0].middle]
    return Sides(float(min(edges)), float(max(edges)))


def _kerbs(layout: Layout, ways: Sequence[Part], used: Sides) -> Iterator[Part]:
    """Each runs from the outermost way to the deck's edge."""
    if not ways:
        return
    first, last, concrete = ways[0].where.left, ways[-1].where.right, layout.cut.reach
    beside: dict[Side, tuple[Part, Sides]] = {
        "left": (ways[0], Sides(min(used.left, concrete.left, first - amounts.NEAR), first)),
        "right": (ways[-1], Sides(last, max(used.right, concrete.right, last + amounts.NEAR))),
    }
    for side, (way, where) in beside.items():
        least = amounts.LEAST_BESIDE_ROADWAY if way.kind == "roadway" else amounts.LEAST_BESIDE_SIDEWALK
        yield Part(kind="kerb", label=say(f"balance.kerb_{side}"), where=where, expected=least, side=side)


def _gaps(layout: Layout) -> Iterator[Part]:
    """A joint is passed over, unless it is so deep that it holds more than a joint in a slab."""
    for (one, other), (name, next_name) in zip(pairwise(layout.cut.girders), pairwise(layout.spec.names), strict=True):
        where = Sides(_top(one).right, _top(other).left)
        if 0 < where.width <= WIDEST_FILL and _is_bare_slab(one) and _is_bare_slab(other):
            area = _area_between(one, other)
        else:
            area = where.width * _slab_thickness(layout.cut, where.left - TOUCH, where.right + TOUCH)
        if where.width > amounts.NEAR or area > _LARGEST_JOINT:
            label = say("balance.gap", name=name, other=next_name)
            yield Part(kind="gap", label=label, where=where, expected=area * _unit_weight(layout))


def _unfilled_joints(layout: Layout) -> Iterator[Part]:
    """Slab girders whose feet close the gap hold the infill to their depth, whatever `thickness` it is given."""
    for left, right in pairwise(layout.girders):
        one, other = layout.cut.girders[left.index], layout.cut.girders[right.index]
        follow = all(girder.data.spec.infill and girder.data.spec.infill.follows for girder in (left, right))
        if not (follow and _is_bare_slab(one) and _is_bare_slab(other)):
            continue
        where, between_feet = Sides(one.web.right, other.web.left), other.foot.left - one.foot.right
        if between_feet <= amounts.NEAR < where.width and (area := _area_between(one, other)) > _LARGEST_JOINT:
            label = say("balance.gap", name=left.name, other=right.name)
            yield Part(kind="gap", label=label, where=where, expected=area * _unit_weight(layout))


def _outstands(layout: Layout, used: Sides) -> Iterator[Part]:
    """Nothing is known of the width of a girder that is given by its properties."""
    cut = layout.cut
    beyond: dict[Side, tuple[GirderCut, Sides, float]] = {
        "left": (cut.girders[0], Sides(used.left, cut.reach.left), cut.reach.left + TOUCH),
        "right": (cut.girders[-1], Sides(cut.reach.right, used.right), cut.reach.right - TOUCH),
    }
    for side, (girder, where, tip) in beyond.items():
        if girder.girder and where.width > amounts.OVERHANG + TOUCH:
            weight = where.width * _slab_thickness(cut, tip) * _unit_weight(layout)
            yield Part(kind="outstand", label=say(f"balance.outstand_{side}"), where=where, expected=weight, side=side)


def _top(girder: GirderCut) -> Sides:
    """What its concrete covers of the deck. The foot of a slab girder is wider than that."""
    if not girder.is_slab_girder:
        return Sides(
            girder.reach.left if _has_slab(girder, girder.reach.left + TOUCH) else girder.flange.left,
            girder.reach.right if _has_slab(girder, girder.reach.right - TOUCH) else girder.flange.right,
        )
    edges = [*girder.web, *(z for ring in (*girder.infill, *girder.deck) for z in ring[:, 0])]
    return Sides(float(min(edges)), float(max(edges)))


def _has_slab(girder: GirderCut, z: float) -> bool:
    return sum(top - bottom for top, bottom in girder.solids(z)) > amounts.TOKEN_SLAB


def _is_bare_slab(girder: GirderCut) -> bool:
    return girder.is_slab_girder and not girder.deck


def _area_between(one: GirderCut, other: GirderCut) -> float:
    """Between the faces of two slab girders, less the infill that they have there."""
    depth = min(one.depth, other.depth)
    levels = -(np.arange(_LEVELS) + 0.5) * depth / _LEVELS

    def faces(girder: GirderCut, level: float) -> list[float]:
        return [z for ring in (girder.girder[0], *girder.infill) for z in crossings(ring, level)]

    return depth * float(np.mean([min(faces(other, level)) - max(faces(one, level)) for level in levels]))


def _slab_thickness(cut: DeckCut, *tips: float) -> float:
    thickness = min(map(cut.thickness, tips))
    thinnest, thickest = amounts.SLABS
    return thickness if thinnest <= thickness <= thickest else amounts.USUAL_SLAB


def _unit_weight(layout: Layout) -> float:
    girder = layout.girders[0].data
    return float((girder.deck or girder.concrete).unit_weight)
