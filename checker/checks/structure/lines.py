"""The influence lines of the structure, on the section that carries the live loads."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame
from checker.mechanics.influence import Lines, reaction_lines, section_lines
from checker.mechanics.numerics import Array


@dataclass(frozen=True, eq=False)
class Influence:
    frame: Frame
    stiffness: Stiffness

    @property
    def _flexibility(self) -> Array:
        return 1 / self.frame.at_points(self.stiffness.number)

    @cached_property
    def _support_moments(self) -> Array:
        """The moment over each support, for a unit load at each node of the mesh."""
        frame = self.frame
        if frame.structure.is_plain:
            return np.zeros((2, len(frame.structure.mesh)))
        moments = frame.over_length(
            "lines", lambda: frame.beam.support_moments(self._flexibility, frame.structure.mesh)
        )
        return np.asarray(moments)

    @cached_property
    def of_sections(self) -> tuple[Lines, Lines]:
        """The lines of the moment and of the shear at each place."""
        structure = self.frame.structure
        return section_lines(structure.supports, structure.mesh, self._support_moments, self.frame.along.x)

    @cached_property
    def of_reactions(self) -> Lines:
        """The line of each support's reaction."""
        return reaction_lines(self.frame.structure.supports, self.frame.structure.mesh, self._support_moments)

    @cached_property
    def of_deflections(self) -> Lines:
        """The line of the deflection at the middle of each span."""
        frame, mesh, middles = self.frame, self.frame.structure.mesh, self.frame.structure.middles
        shapes = frame.over_length(
            "deflection_lines",
            lambda: np.array([frame.beam.deflection_under_unit_load(self._flexibility, x, mesh) for x in middles]),
        )
        return Lines.of(mesh, middles, shapes)
