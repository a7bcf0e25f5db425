"""The panels of the slab, which are its bays and its two cantilevers, and their concretes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from checker.checks.bridge.layout import Layout, MainGirder
from checker.checks.section.materials import ConcreteData
from checker.mechanics.slab_strip import Thickness
from checker.project.concrete import Concrete
from checker.project.deck import DeckCut, GirderCut
from checker.project.girder_shape import TOUCH, Sides
from checker.wording import Words, say

_EDGE_FILL = 100.0  # mm beyond a slab girder, up to which its infill only makes the edge straight; ours
_WIDEST_VOID = 600.0  # mm, up to which a wheel spreads straight into a girder's walls; ours


@dataclass(frozen=True, eq=False, kw_only=True)
class Panel:
    """A bay, from one web's face to the next; or a cantilever, between a web's face and the edge of the concrete."""

    name: str  # "bay.2", "left" or "right"
    label: Words
    sides: Sides
    thickness: Thickness
    outward: int = 0  # of a cantilever: −1 on the left and +1 on the right

    @property
    def root(self) -> float:
        """The z at which a cantilever is held."""
        return self.sides.left if self.outward > 0 else self.sides.right

    def overlap(self, left: float, right: float) -> Sides | None:
        """The part of a stretch that stands on it. A cantilever also carries what lies beyond its concrete."""
        start = left if self.outward < 0 else max(left, self.sides.left)
        end = right if self.outward > 0 else min(right, self.sides.right)
        return Sides(start, end) if end - start > TOUCH else None

    def holds(self, z: float) -> bool:
        return (self.outward < 0 or z > self.sides.left) and (self.outward > 0 or z < self.sides.right)


@dataclass(frozen=True, eq=False, kw_only=True)
class Shape:
    cut: DeckCut
    bays: list[Panel]  # none between slab girders
    cantilevers: list[Panel]

    @property
    def panels(self) -> list[Panel]:
        return sorted([*self.bays, *self.cantilevers], key=lambda panel: panel.sides.left)

    @property
    def thinnest(self) -> float:
        return min(panel.thickness.least for panel in self.panels)


def thickness_between(cut: DeckCut, sides: Sides) -> Thickness:
    corners = np.concatenate([ring[:, 0] for one in cut.girders for ring in (*one.girder, *one.deck, *one.infill)])
    return Thickness.measured(cut.thickness, left=sides.left, right=sides.right, corners=corners)


def overhangs(cut: DeckCut) -> dict[int, Sides]:
    """The cantilevers, by their outward sense."""
    first, last, edges = cut.girders[0], cut.girders[-1], cut.reach
    inner, least = Sides(first.web.left, last.web.right), TOUCH
    if cut.has_slab_girders:
        inner, least = Sides(first.flange.left, last.flange.right), _EDGE_FILL
    found = {}
    if inner.left - edges.left > least:
        found[-1] = Sides(edges.left, first.web.left)
    if edges.right - inner.right > least:
        found[1] = Sides(last.web.right, edges.right)
    return found


def beyond_haunch(cut: DeckCut, cantilever: Panel) -> Panel | None:
    """The part of a cantilever from where it first has its least thickness. None if that is its root or its tip."""
    thickness, outward = cantilever.thickness, cantilever.outward
    thin = thickness.z[thickness.t < thickness.least + TOUCH]
    return part_beyond(cut, cantilever, z=thin.min() if outward > 0 else thin.max(), name="toe")


def part_beyond(cut: DeckCut, cantilever: Panel, *, z: float, name: str) -> Panel | None:
    """The part of a cantilever from z to its tip. None unless z lies between its root and its tip."""
    outward = cantilever.outward
    sides = Sides(z, cantilever.sides.right) if outward > 0 else Sides(cantilever.sides.left, z)
    if not TOUCH < sides.width < cantilever.sides.width - TOUCH:
        return None
    name = f"{cantilever.name}_{name}"
    return Panel(
        name=name, label=say(f"slab.{name}"), sides=sides, thickness=thickness_between(cut, sides), outward=outward
    )


def has_slab_of_its_own(girder: GirderCut) -> bool:
    """Whether its top spans a cell or a gap between its outer webs, which is wider than a slab girder's void."""
    corners = np.concatenate([ring[:, 0] for ring in girder.girder])
    thickness = Thickness.measured(
        DeckCut([girder]).thickness, left=girder.web.left, right=girder.web.right, corners=corners
    )
    spanning = thickness.z[thickness.t < girder.depth / 2]
    return bool(spanning.size and np.ptp(spanning) > _WIDEST_VOID)


def shape_of(cut: DeckCut, names: Sequence[str]) -> Shape:
    """`names` are the girders', each of which must have an outline."""
    bays = [
        Panel(
            name=f"bay.{number}",
            label=say("slab.bay", left=left, right=right),
            sides=sides,
            thickness=thickness_between(DeckCut(cut.girders[number - 1 : number + 1]), sides),
        )
        for number, (sides, (left, right)) in enumerate(zip(cut.bays, pairwise(names), strict=True), start=1)
        if not cut.has_slab_girders and sides.width > TOUCH
    ]
    cantilevers = []
    for outward, sides in overhangs(cut).items():
        name, thickness = "left" if outward < 0 else "right", thickness_between(cut, sides)
        cantilevers.append(
            Panel(name=name, label=say(f"slab.{name}"), sides=sides, thickness=thickness, outward=outward)
        )
    return Shape(cut=cut, bays=bays, cantilevers=cantilevers)


def cuts_of(layout: Layout) -> list[DeckCut]:
    """The cut with the narrowest webs, which is that at midspan unless another's are narrower; and then the others."""
    parts = [part for girder in layout.girders for part in (girder.data.spec, girder.data.spec.deck) if part]
    places = sorted({section.x or 0.0 for part in parts if len(part.section) > 1 for section in part.section})
    cuts = [layout.cut, *map(layout.cut_at, places)]
    return sorted(cuts, key=lambda cut: round(sum(one.web.width for one in cut.girders)))


def cast_concrete(girders: Sequence[MainGirder]) -> ConcreteData:
    """The weakest infill or deck of these girders; with neither, their own concrete."""
    found: list[ConcreteData] = []
    for data in (girder.data for girder in girders):
        if data.deck:
            found.append(data.deck)
        elif data.infill:
            infill = replace(
                data.concrete, name="infill", label=say("girder.infill"), mark=",m", spec=Concrete.model_construct()
            )
            found.append(replace(infill, strength=data.infill.strength, modulus=data.infill.modulus))
    return min(found, key=lambda concrete: float(concrete.strength), default=girders[0].data.concrete)


def has_flange(girder: GirderCut, outward: int) -> bool:
    """Whether the girder's own top reaches beyond its web on this side, so that the slab's root is of its concrete."""
    outer = girder.girder[0]
    top = outer[outer[:, 1] > outer[:, 1].max() - TOUCH, 0]
    beyond = top.max() - girder.web.right if outward > 0 else girder.web.left - top.min()
    return bool(beyond > TOUCH) and not girder.is_slab_girder
