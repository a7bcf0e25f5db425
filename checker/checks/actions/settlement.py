"""The section forces from the settlement of supports. Each support settles or not, whichever is worse."""

from typing import NamedTuple

from checker.checks.actions.temperature import Adverse
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame
from checker.checks.structure.restraint import Restraint, settle
from checker.sheet.expr import maximum, minimum, where
from checker.sheet.value import Value


class Settlement(NamedTuple):
    restraints: list[Restraint]  # of each support that may settle, as are the next two
    moments: list[Value]
    shears: list[Value]
    moment: Value
    moment_min: Value
    shear: Value  # in the direction that is usual at each place
    reverse_shear: Value

    @property
    def adverse(self) -> Adverse:
        return Adverse(sagging=self.moment, hogging=self.moment_min, shear=self.shear, reverse_shear=self.reverse_shear)


def settlement_of(frame: Frame, stiffness: Stiffness) -> Settlement | None:
    """M_Δ = Σ max(M_Δi, 0) and M′_Δ = Σ min(M_Δi, 0), and likewise the shears. None if no support may settle."""
    restraints = settle(frame, stiffness)
    if not restraints:
        return None
    of_moments, of_shears = frame.along.scope("moment", "load"), frame.along.scope("shear", "load")
    moments, shears = [], []
    for support, restraint in zip(frame.structure.settlements, restraints, strict=True):
        name, mark, statics = f"settlement.{support + 1}", f"Δ{support + 1}", restraint.statics
        moments.append(of_moments.child(name, restraint.label).formula("moment", f"M_{mark}", statics.moment, "kN*m"))
        shears.append(of_shears.child(name, restraint.label).formula("shear", f"S_{mark}", statics.shear, "kN"))
    greatest, least = sum(maximum(shear, 0) for shear in shears), sum(minimum(shear, 0) for shear in shears)
    is_positive = frame.along.zones.positive_shear
    return Settlement(
        restraints=restraints,
        moments=moments,
        shears=shears,
        moment=of_moments.formula("settlement", "M_Δ", sum(maximum(moment, 0) for moment in moments), "kN*m"),
        moment_min=of_moments.formula("settlement_min", "M′_Δ", sum(minimum(moment, 0) for moment in moments), "kN*m"),
        shear=of_shears.formula("settlement", "S_Δ", where(is_positive, greatest, least), "kN", key="settlement_shear"),
        reverse_shear=of_shears.formula("settlement_reverse", "S′_Δ", where(is_positive, least, greatest), "kN"),
    )
