"""The weights as an account on which the parts draw. What one part has drawn, no other can have.

The width is cut into cells at every edge of a load or a part. An array holds a force per length for each cell.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from checker.checks.bridge.balance.parts import Part
from checker.checks.bridge.balance.weights import Weight
from checker.mechanics.numerics import Array
from checker.project.girder_shape import Sides

_NOTHING = 1e-9  # N/mm


@dataclass(eq=False, kw_only=True)
class Claim:
    """What one part has drawn so far."""

    part: Part
    widths: Array  # of its own cells; zero for the others
    drawn: Array
    sources: list[Weight] = field(default_factory=list)

    @property
    def total(self) -> float:
        return float(self.drawn.sum())

    def credit(self, forces: Array, source: Weight) -> None:
        self.drawn = self.drawn + forces
        if forces.sum() > _NOTHING and source not in self.sources:
            self.sources.append(source)

    def evenly(self, force: float) -> Array:
        """A force, spread over the part."""
        return self.widths * (force / float(self.widths.sum()))


class Account:
    def __init__(self, weights: Sequence[Weight], parts: Sequence[Part], axes: Array) -> None:
        halfway = (axes[:-1] + axes[1:]) / 2
        self.axes, self.centre = axes, float(axes[0] + axes[-1]) / 2
        self.carried = [Sides(*each) for each in pairwise([-np.inf, *halfway, np.inf])]  # by each girder
        stretches = [*(each for weight in weights for each in weight.stretches), *(part.where for part in parts)]
        self.edges = np.unique(np.round([self.centre, *halfway, *axes, *np.ravel(stretches)], 3))
        self.unspent = {weight: self._laid_out(weight) for weight in weights}
        self.claims = [
            Claim(part=part, widths=self.widths_in(part.where), drawn=np.zeros(len(self.edges) - 1)) for part in parts
        ]

    def widths_in(self, stretch: Sides) -> Array:
        """The width of each cell that lies in the stretch; zero for the others."""
        middles = (self.edges[:-1] + self.edges[1:]) / 2
        return np.where((stretch.left < middles) & (middles < stretch.right), np.diff(self.edges), 0.0)

    def _laid_out(self, weight: Weight) -> Array:
        cells = [self.widths_in(stretch) for stretch in weight.stretches]
        forces: Array = np.sum([weight.force * widths / widths.sum() for widths in cells], axis=0)
        return forces

    def _spend(self, weight: Weight, zone: Sides, most: float) -> float:
        """Takes up to `most` from what the weight has left in the zone, and returns what it took."""
        there = self.unspent[weight] * (self.widths_in(zone) > 0)
        taken = min(float(there.sum()), max(most, 0.0))
        if taken > 0:
            self.unspent[weight] -= there * (taken / there.sum())
        return taken

    def draw(self, claim: Claim, weights: Iterable[Weight], zone: Sides, *, up_to: float) -> None:
        """From anywhere in the zone, until the claim has `up_to` in all."""
        for weight in weights:
            claim.credit(claim.evenly(self._spend(weight, zone, up_to - claim.total)), weight)

    def draw_in_place(self, claim: Claim, weights: Iterable[Weight], wanted: Array) -> None:
        """In each cell from what stands on that cell, up to what is `wanted` there."""
        for weight in weights:
            taken = np.minimum(self.unspent[weight], wanted)
            self.unspent[weight] -= taken
            claim.credit(taken, weight)
            wanted = wanted - taken

    def draw_on_girders(self, wanted: dict[Claim, Array], weights: Sequence[Weight]) -> None:
        """What stands on a girder serves the width that it carries, and each claim there alike."""
        for zone in self.carried:
            cells = self.widths_in(zone) > 0
            whole = lacking = sum(float(forces[cells].sum()) for forces in wanted.values())
            for weight in weights if whole > _NOTHING else ():
                taken = self._spend(weight, zone, lacking)
                lacking -= taken
                for claim, forces in wanted.items():
                    claim.credit(forces * cells * (taken / whole), weight)

    def level(self, *, crumbs: float = 0.0) -> None:
        """A load on each girder is spent on all as far as on any; and wholly, if under the share `crumbs` is left."""
        for weight in (weight for weight in self.unspent if weight.form == "each_girder"):
            least = min(float(self.unspent[weight][self.widths_in(zone) > 0].sum()) for zone in self.carried)
            share = least / weight.force
            self.unspent[weight] = self._laid_out(weight) * (share if share >= crumbs else 0.0)
