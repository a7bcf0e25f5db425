"""Design by limit states, as in the 道路橋示方書 from 2017 on."""

from checker.checks.editions.factored import PartialFactors
from checker.checks.editions.figures import Factors
from checker.sheet.expr import Operand


class LimitStates(PartialFactors):
    by_limit_states = True

    def secondary_factor(self, factors: Factors) -> Operand:
        return self.entry("secondary_factor")
