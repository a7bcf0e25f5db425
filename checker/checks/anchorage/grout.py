"""The bond of an anchorage's grout, at the expansion pressure that it has."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.anchorage.constants import Constants, read_constants
from checker.checks.anchorage.tube import Tube
from checker.mechanics.bond import Anchor, BondLaw
from checker.project.anchorage import Anchorage
from checker.sheet.expr import Expr
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


class _Weighted(NamedTuple):
    """A set of constants, with its share of the bond."""

    weight: float
    constants: Constants


@dataclass(frozen=True, kw_only=True)
class Grout:
    sets: list[Constants]  # one for each test, by rising pressure
    pressure: Value | None
    in_use: list[Constants]  # the one set at that pressure, or the two on either side of it
    share: Value | None  # of the higher set, if there are two

    @property
    def is_illustrative(self) -> bool:
        return any(constants.is_illustrative for constants in self.sets)

    @property
    def doubt(self) -> Words | None:
        """Why no verdict that rests on this bond can pass."""
        return next((constants.doubt for constants in self.in_use if constants.doubt), None)

    @property
    def constants(self) -> list[Value]:
        """The constants of the sets that are in use."""
        return [value for each in self.in_use for value in (each.a, each.b, each.c, each.max_slip) if value]

    def bond(self, slip: Expr) -> Expr:
        """q = (1 − η) q_1 + η q_2 between two tested pressures."""
        if self.share is None:
            return self.in_use[0].bond(slip)
        low, high = (constants.bond(slip, f"_{constants.number}") for constants in self.in_use)
        return (1 - self.share) * low + self.share * high


def grout_of(scope: Scope, spec: Anchorage) -> Grout:
    sets = []
    for number, bond in enumerate(spec.bond, start=1):
        label = say("anchorage.set", number=number) if len(spec.bond) > 1 else None
        sets.append(read_constants(scope.child(Subject("bond", number), label), bond, number))
    pressure = scope.given("pressure", "p", spec.pressure, "N/mm2") if spec.pressure else sets[0].pressure
    in_use = [each.constants for each in _weighted(sets, float(pressure) if pressure else None)]
    return Grout(sets=sets, pressure=pressure, in_use=in_use, share=_share(scope, in_use, pressure))


def anchor_at(sets: Sequence[Constants], tube: Tube, pressure: float | None) -> Anchor:
    """The model of the tendon in its tube, with the bond that the grout has at this pressure."""
    chosen = _weighted(sets, pressure)
    reach = min((float(each.constants.max_slip) for each in chosen if each.constants.max_slip), default=np.inf)
    law = BondLaw([(each.weight, each.constants.spring) for each in chosen], reach)
    return Anchor(law, float(tube.tendon_stiffness), float(tube.stiffness))


def _share(scope: Scope, in_use: Sequence[Constants], pressure: Value | None) -> Value | None:
    """η = (p − p_t1) / (p_t2 − p_t1)."""
    if len(in_use) != 2 or not pressure:
        return None
    low, high = (each.pressure.renamed(f"p_t{each.number}") for each in in_use if each.pressure)
    return scope.formula("share", "η", (pressure - low) / (high - low), "")


def _weighted(sets: Sequence[Constants], pressure: float | None) -> list[_Weighted]:
    """The one set at this pressure, or the two on either side. Beyond the tested pressures the weights are NaN."""
    if len(sets) == 1 or pressure is None:
        return [_Weighted(1.0, sets[0])]
    tested = [float(constants.pressure or 0) for constants in sets]
    weights = [float(np.interp(pressure, tested, row, left=np.nan, right=np.nan)) for row in np.eye(len(sets))]
    return [_Weighted(weight, constants) for weight, constants in zip(weights, sets, strict=True) if weight != 0]
