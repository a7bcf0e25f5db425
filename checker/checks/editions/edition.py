"""What an edition of the standard decides. As it stands here, it is design by allowable stresses."""

from typing import ClassVar

from checker.checks.editions.figures import BasisFigures, Factors
from checker.sheet.expr import Operand

REDUCTIONS = ("xi1", "xi2", "phi")  # the entries of ξ1, ξ2 and Φ end so


class Edition(BasisFigures):
    """The figures of a basis, with the formulas that go with them. Another edition overrides what it does otherwise."""

    by_limit_states: ClassVar[bool] = False

    def material_factors(self) -> tuple[Operand, Operand]:
        """γc and γs, or the integer 1 for one that the basis does not give."""
        return self._if_given("concrete_factor"), self._if_given("steel_factor")

    def reduction(self, resistance: str) -> Operand:
        """ξ1 ξ2 Φ on the resistance to "flexure", "shear" or "crushing"."""
        factor: Operand = 1
        for letter in REDUCTIONS:
            factor = factor * self._reducing(f"{resistance}_{letter}")
        return factor

    def secondary_factor(self, factors: Factors) -> Operand:
        """The factor on the secondary forces in a combination."""
        return factors.prestress

    def _reducing(self, entry: str) -> Operand:
        return self._if_given(entry)

    def _if_given(self, entry: str) -> Operand:
        return self.entry(entry) if self.has(entry) else 1
