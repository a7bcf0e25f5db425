"""The longitudinal steel that shear calls for on the side in tension, beyond what bending needs.

The struts of the truss that carries the stirrups' shear S_s pull on that side with S_s / 2. What the steel has to
spare for it is the bending strength that is not used, over the lever arm of the same truss.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.effective_depth import EffectiveDepth
from checker.checks.rules.flexure import Bending, sense_scope
from checker.checks.rules.shear import UltimateShear
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.stations import Stations
from checker.sheet.expr import maximum
from checker.sheet.value import Value
from checker.wording import say

ENTRY = "shear_longitudinal_factor"


@dataclass(frozen=True, kw_only=True)
class TensionSide:
    """The steel of the lower side, or in hogging of the upper."""

    moment: Value  # the design moment, or zero where that bends the other way
    strength: Value
    option: Option  # its limit is the steel to spare


@dataclass(frozen=True, kw_only=True)
class LongitudinalSteel:
    stirrups_shear: Value
    required: Value
    lever: Value
    sides: list[TensionSide]
    criterion: Criterion

    def governing_side(self, at: int) -> TensionSide:
        return next(side for side in self.sides if side.option.limit is self.criterion.governing(at).limit)


def longitudinal_steel(
    stations: Stations,
    section: CrossSection,
    edition: Edition,
    *,
    shear: UltimateShear,
    depth: EffectiveDepth,
    bendings: Sequence[Bending],
) -> LongitudinalSteel:
    """A_s,req = S_s / (2 σ_sy) ≦ (M_ud − M_d) / (z σ_sy), wherever shear is checked and the stirrups carry some."""
    scope = stations.scope("shear").child("longitudinal", catalogue="longitudinal")
    strength = min([*(bars.yield_strength for bars in section.rebars), edition.entry("stirrup_yield_cap")], key=float)
    carried = scope.formula("stirrups_shear", "S_s,req", maximum(shear.demand - shear.unaided, 0), "kN")
    required = scope.formula("required", "A_s,req", edition.entry(ENTRY) * carried / strength, "mm2")
    lever = scope.formula("lever", "z", depth.depth / edition.entry("stirrup_lever_divisor"), "mm")
    applies, sides = shear.problem.applies & ~(carried.number <= 0), []
    for bending, in_tension in zip(bendings, _in_tension(depth, bendings), strict=True):
        own, prime = sense_scope(scope, hogging=bending.hogging), "′" if bending.hogging else ""
        moments = [option.demand for option in bending.criterion.options]
        moment = own.formula("moment", f"M{prime}_d,l", maximum(*moments, 0), "kN*m")
        spare = own.formula("spare", f"A{prime}_s,res", maximum(bending.design - moment, 0) / (lever * strength), "mm2")
        label = say("longitudinal.upper" if bending.hogging else "longitudinal.lower")
        option = Option(required, spare, label, applies & in_tension)
        sides.append(TensionSide(moment=moment, strength=bending.design, option=option))
    criterion = Criterion(
        id="shear.longitudinal_steel",
        name=say("longitudinal.check"),
        relation="<=",
        options=[side.option for side in sides],
        by_ratio=True,
        items=("longitudinal_shear_steel",),
    )
    return LongitudinalSteel(stirrups_shear=carried, required=required, lever=lever, sides=sides, criterion=criterion)


def _in_tension(depth: EffectiveDepth, bendings: Sequence[Bending]) -> list[Any]:
    """Where the side of each bending is in tension. It is the lower one wherever no design moment hogs."""
    of_hogging = [option.applies for each in bendings if each.hogging for option in each.criterion.options]
    hogs = depth.hogs & np.any(of_hogging, axis=0)
    return [hogs if bending.hogging else depth.sags | ~hogs for bending in bendings]
