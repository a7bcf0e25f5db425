"""Design by allowable stresses, with factors on the materials or on the resistances."""

from checker.checks.editions.edition import Edition
from checker.sheet.expr import Operand


class MaterialFactors(Edition):
    """The basis must give both material factors."""

    def material_factors(self) -> tuple[Operand, Operand]:
        return self.entry("concrete_factor"), self.entry("steel_factor")


class PartialFactors(Edition):
    """The basis must give all of ξ1, ξ2 and Φ."""

    def _reducing(self, entry: str) -> Operand:
        return self.entry(entry)
