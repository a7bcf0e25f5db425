"""The places at which sections are calculated together, as arrays."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand, lift
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places


@dataclass(frozen=True, kw_only=True)
class Stations:
    places: Places
    ledger: Ledger
    keep: bool = False  # whether the values are recorded; those of a search are not
    owner: str = ""  # the girder of a bridge that they lie on
    within: str = ""  # how ids begin that would otherwise be those of the same places on other supports

    @property
    def x(self) -> Array:
        return self.places.x

    def scalars(self, prefix: str, catalogue: str | None = None) -> Scope:
        return Scope.start(self.ledger, self.within + prefix, catalogue or prefix, keep=self.keep, owner=self.owner)

    def scope(self, prefix: str, catalogue: str | None = None) -> Scope:
        return self.scalars(prefix, catalogue).along(self.places)

    def array(self, operand: Operand) -> Array:
        """A value's number at every place."""
        return np.broadcast_to(lift(operand).number, self.x.shape)
