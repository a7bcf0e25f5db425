"""The concrete across a bridge at one x: each girder with its infill or its deck.

z is the bridge's. y runs up from the top of the deck, so it is negative.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.polygon import crossings, signed_area
from checker.project.bridge import Bridge
from checker.project.cast_in_place import Infill
from checker.project.girder import Girder
from checker.project.girder_shape import (
    TOUCH,
    Sides,
    face,
    girder_rings,
    is_slab_girder,
    sides_above,
    sides_at,
    web_faces,
)

WIDEST_FILL = 300.0  # mm between slab girders; ours. A gap that is no wider is a joint, which no slab spans


@dataclass(frozen=True, kw_only=True)
class GirderCut:
    """A girder that is given by its properties has no rings, and reaches halfway to the next."""

    z: float  # of its axis
    girder: list[Array]  # the outer ring, and then the voids
    deck: list[Array]  # likewise
    infill: list[Array]  # a ring for each side that has some
    web: Sides  # its outer faces
    flange: Sides  # the tips of the girder alone
    reach: Sides  # with its infill or its deck

    @property
    def is_slab_girder(self) -> bool:
        return bool(self.girder) and is_slab_girder(self.girder[0])

    @property
    def depth(self) -> float:
        """From the top of the deck to the soffit; zero without a shape."""
        return -float(self.girder[0][:, 1].min()) if self.girder else 0.0

    @property
    def foot(self) -> Sides:
        """The edges of its soffit. It must have a shape."""
        return sides_at(self.girder[0], TOUCH - self.depth)

    @property
    def void_area(self) -> float:
        return sum(abs(signed_area(void)) for void in self.girder[1:])

    def solids(self, z: float) -> list[tuple[float, float]]:
        """The top and the bottom of each piece of its concrete on a vertical line."""
        found = []
        for rings in (self.girder, self.deck, *([ring] for ring in self.infill)):
            levels = np.sort([level for ring in rings for level in crossings(ring[:, ::-1], z)])
            found += [(float(top), float(bottom)) for bottom, top in levels.reshape(-1, 2)]
        return found


@dataclass(frozen=True)
class DeckCut:
    girders: list[GirderCut]

    @property
    def reach(self) -> Sides:
        """The edges of the concrete."""
        return Sides(self.girders[0].reach.left, self.girders[-1].reach.right)

    @property
    def has_slab_girders(self) -> bool:
        """Whether they lie side by side as one slab: each bay is a joint, or is filled to half their depth."""
        if not all(girder.is_slab_girder and not girder.deck for girder in self.girders):
            return False
        half_depth = min(girder.depth for girder in self.girders) / 2
        return all(bay.width <= WIDEST_FILL or self._at_middle(bay) > half_depth - TOUCH for bay in self.bays)

    @property
    def bays(self) -> list[Sides]:
        """From each web's face to the next one's."""
        return [Sides(one.web.right, other.web.left) for one, other in pairwise(self.girders)]

    def thickness(self, z: float) -> float:
        """Of the concrete that runs down unbroken from the top of the deck. It is zero over a gap."""
        bottom = 0.0
        near = (girder for girder in self.girders if girder.reach.left - TOUCH <= z <= girder.reach.right + TOUCH)
        for top, lowest in sorted((solid for girder in near for solid in girder.solids(z)), reverse=True):
            if top >= bottom - TOUCH:
                bottom = min(bottom, lowest)
        return 0.0 - bottom

    @cached_property
    def slab_thickness(self) -> float:
        """The least at the middle of any bay; between slab girders, the depth of the infill."""
        return min(map(self._at_middle, self.bays))

    def _at_middle(self, bay: Sides) -> float:
        """The thickness just beside the middle, where the shares of two girders meet."""
        return self.thickness(bay.middle + TOUCH / 10)


def deck_cut(bridge: Bridge, girders: Sequence[Girder], x: float) -> DeckCut:
    """`girders` are laid out, one for each of the bridge's. Each has the section that is given nearest to x."""
    axes = bridge.girders.positions
    halfway = float(np.diff(axes).min()) / 2
    return DeckCut(
        [
            _cut(girder, x, axis=axis, turn=-1 if bridge.is_mirrored(index) else 1, halfway=halfway)
            for index, (axis, girder) in enumerate(zip(axes, girders, strict=True))
        ]
    )


def _cut(girder: Girder, x: float, *, axis: float, turn: int, halfway: float) -> GirderCut:
    parts = girder_rings(girder, x)
    if not parts:
        on_axis, reach = Sides(axis, axis), Sides(axis - halfway, axis + halfway)
        return GirderCut(z=axis, girder=[], deck=[], infill=[], web=on_axis, flange=reach, reach=reach)
    if girder.infill:
        parts["infill"] = infill_rings(girder.infill, parts["girder"][0])
    top = max(ring[:, 1].max() for rings in parts.values() for ring in rings)
    placed = {name: [ring * [turn, 1] + [axis, -top] for ring in rings] for name, rings in parts.items()}
    outer, every = placed["girder"][0], np.vstack([ring for rings in placed.values() for ring in rings])
    return GirderCut(
        z=axis,
        girder=placed["girder"],
        deck=placed.get("deck", []),
        infill=placed.get("infill", []),
        web=web_faces(outer),
        flange=Sides(float(outer[:, 0].min()), float(outer[:, 0].max())),
        reach=Sides(float(every[:, 0].min()), float(every[:, 0].max())),
    )


def infill_rings(infill: Infill, outer: Array) -> list[Array]:
    """The outline of the infill on each side that has some, beside the girder's `outer` ring."""
    top, rings = float(outer[:, 1].max()), []
    for index, (outward, side) in enumerate(zip((-1, 1), infill.sides, strict=True)):
        if side.area <= 0:
            continue
        if infill.follows and is_slab_girder(outer):
            against = face(outer, index, side.depth)
        else:
            tip = sides_above(outer, top - side.depth)[index]
            against = np.array([(tip, top), (tip, top - side.depth)])
        far = against[0, 0] + outward * side.width
        against[:, 0] = outward * np.minimum(outward * against[:, 0], outward * far)
        rings.append(np.vstack([against, [(far, top - side.depth), (far, top)]]))
    return rings


def reaches(bridge: Bridge, girders: Sequence[Girder], *, bare: bool = False) -> Array:
    """A row a girder: the least and greatest z of its flange, infill and deck; or with `bare`, of its flange alone."""
    parts = (part for girder in girders for part in (girder, girder.deck) if part)
    cuts = [deck_cut(bridge, girders, x) for x in {section.x or 0 for part in parts for section in part.section}]
    sides = np.array([[each.flange if bare else each.reach for each in cut.girders] for cut in cuts])
    return np.column_stack([sides[..., 0].min(axis=0), sides[..., 1].max(axis=0)])
