"""Bending strength by strain compatibility, with a rectangular stress block. The top is in compression."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.numerics import Array, find_root
from checker.mechanics.outline import Outline


class SteelLaw(NamedTuple):
    """Straight lines from the origin through the corners, alike in compression. Then it is flat, or breaks."""

    strains: Sequence[float]
    stresses: Sequence[float]
    breaks: bool = False

    def stress(self, strain: Array) -> Array:
        return np.asarray(np.sign(strain) * np.interp(abs(strain), [0, *self.strains], [0, *self.stresses]))


class Layer(NamedTuple):
    area: Any  # times cos θ
    depth: Any
    prestrain: Any  # when the concrete beside it has no stress
    law: SteelLaw
    cap: Any = np.inf  # the greatest tensile stress that its bond can hold


@dataclass(frozen=True, eq=False)
class UltimateSection:
    blocks: Sequence[tuple[Outline, float]]  # each concrete part, with the stress of its block
    top: Array
    depth_factor: float
    crushing_strain: float
    layers: Sequence[Layer]

    def top_strain(self, x: Array) -> Any:
        """The concrete's crushing strain, unless a tendon breaks first."""
        strain: Any = self.crushing_strain
        for layer in self.layers:
            if layer.law.breaks:
                below = (layer.depth > x) & (layer.area > 0)
                at_break = (layer.law.strains[-1] - layer.prestrain) * x / np.where(below, layer.depth - x, 1)
                strain = np.where(below, np.where(at_break > 0, np.minimum(strain, at_break), np.nan), strain)
        return strain

    def block(self, outline: Outline, x: Array) -> tuple[Array, Array]:
        """The area of a part within the stress block, and the depth of its centroid."""
        area, centroid, _ = outline.properties(self.top - self.depth_factor * x)
        return area, np.where(area > 0, self.top - centroid, 0.0)

    def tensions(self, x: Array) -> list[Array]:
        curvature = self.top_strain(x) / x
        return [
            layer.area * np.minimum(layer.law.stress(layer.prestrain + curvature * (layer.depth - x)), layer.cap)
            for layer in self.layers
        ]

    def neutral_axis(self) -> Array:
        """Its depth; NaN where no depth balances the forces."""

        def excess(x: Array) -> Any:
            edge = self.top - self.depth_factor * x
            return sum(stress * outline.area_above(edge) for outline, stress in self.blocks) - sum(self.tensions(x))

        return np.asarray(find_root(excess, 1e-6 * self.top, 2 * self.top / self.depth_factor, tolerance=1e-11))

    def resistance(self, x: Array) -> Array:
        pulling = sum(force * layer.depth for force, layer in zip(self.tensions(x), self.layers, strict=True))
        return np.asarray(
            pulling - sum(stress * np.prod(self.block(outline, x), axis=0) for outline, stress in self.blocks)
        )
