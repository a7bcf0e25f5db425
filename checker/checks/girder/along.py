"""One pass of the calculation over a set of places along the girder."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from checker.checks.girder.data import GirderData
from checker.checks.run import Run
from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand, lift
from checker.sheet.scope import Scope
from checker.sheet.value import Places


@dataclass(frozen=True)
class Along:
    run: Run
    girder: GirderData
    places: Places
    middle: int  # the index of midspan, which is always a named place
    keep: bool  # False for the passes that only search
    stepwise: bool = False  # creep and shrinkage in many small steps instead of by Akao's method

    @property
    def x(self) -> Array:
        return self.places.x

    def scalars(self, prefix: str, catalogue: str | None = None) -> Scope:
        return replace(self.run.sheet.scope(prefix, catalogue), keep=self.keep)

    def scope(self, prefix: str, catalogue: str | None = None) -> Scope:
        return self.scalars(prefix, catalogue).along(self.places)

    def array(self, operand: Operand) -> Array:
        """A value's number at every place."""
        return np.broadcast_to(lift(operand).number, self.x.shape)

    @cached_property
    def on_left(self) -> Any:
        return self.x <= self.x[self.middle]

    @cached_property
    def in_span(self) -> Any:
        left, right = self.girder.spec.bearings
        return (self.x >= left - 1e-9) & (self.x <= right + 1e-9)

    @cached_property
    def everywhere(self) -> Any:
        return np.ones(len(self.x), dtype=bool)
