"""One pass of the calculation over a set of places along the girder."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.checks.girder.data import GirderData
from checker.checks.run import Run
from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand, lift
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places


@dataclass(frozen=True)
class Zones:
    """All that a section is told of the structure: masks over the places."""

    positive_shear: Any  # shear is reported as acting in the positive direction
    sheared: Any  # shear is checked
    two_sided: Any  # the rules for hogging apply as fully as those for sagging
    stub: Any  # on an overhang too short to be a cantilever


@dataclass(frozen=True)
class Along:
    run: Run
    girder: GirderData
    places: Places
    zones: Zones
    middle: int  # the index of the middle of the longest span, which is always a named place
    extent: tuple[float, float]  # the length that is checked
    ledger: Ledger
    keep: bool = False  # only the last pass is recorded

    @property
    def x(self) -> Array:
        return self.places.x

    def scalars(self, prefix: str, catalogue: str | None = None) -> Scope:
        return replace(self.run.sheet.scope(prefix, catalogue), ledger=self.ledger, keep=self.keep)

    def scope(self, prefix: str, catalogue: str | None = None) -> Scope:
        return self.scalars(prefix, catalogue).along(self.places)

    def array(self, operand: Operand) -> Array:
        """A value's number at every place."""
        return np.broadcast_to(lift(operand).number, self.x.shape)
