"""Design by limit states, as in the 道路橋示方書 from 2017 on."""

from collections.abc import Mapping
from typing import ClassVar

from checker.checks.editions.edition import LimitNames, Omission, StressCase, TorsionReductions
from checker.checks.editions.factored import PartialFactors
from checker.checks.editions.figures import Factors
from checker.checks.editions.shear_by_limit_states import limit_state_strength
from checker.checks.editions.shear_strength import PrestressShare, ShearSection, ShearStrength
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_UNUSED_ENTRIES = ("shear_phi", "crushing_xi2", "crushing_phi", "shear_prestress_cap")
# By the state of a criterion. Any other is an unfactored state in service, which is checked for durability.
_CHAPTERS = {
    "transfer": "construction",
    "deck_cast": "construction",
    "factored_permanent": "premise",
    "factored_variable": "limit_state_1",
    # Each of these takes in many states, and so stays with the combinations.
    "factored": None,
    "corner": None,
    "effective_width": None,
}


class LimitStates(PartialFactors):
    wording = "limit_states"
    situations = ("permanent", "variable")
    stress_limits: ClassVar[Mapping[StressCase, LimitNames]] = {
        **PartialFactors.stress_limits,
        # The limits of the permanent situation are for its factored state. The unfactored is fatigue with no live load.
        "permanent": LimitNames(compression="service", tension="service"),
        "factored_permanent": LimitNames(compression="permanent", tension="permanent"),
        "factored_variable": LimitNames(compression="variable", tension="variable"),
    }
    temperature_raises_limits = False
    temperature_restraint_wording = "edition.method_restraint"

    prestress_share = PrestressShare(name="decompression_ratio", symbol="r_0", base=0, cap="shear_decompression_cap")
    shear_strength_follows_load = True

    covers_class_iii = False
    borrows_class_ii_rebars = True
    covers_preflex_beams = False
    covers_external_cables = False
    covers_fatigue_stresses = True
    counts_rebar_restraint = True

    has_chapter_per_limit_state = True

    def chapter_of(self, state: str) -> str | None:
        return _CHAPTERS.get(state, "durability")

    def doubt_basis(self) -> None:
        if unused := [name for name in _UNUSED_ENTRIES if self.has(name)]:
            self.sheet.doubt("basis.unused", say("edition.unused", entries=", ".join(unused)))

    def why_no_temperature(self, *, is_asked_for: bool, is_uncracked_pc: bool) -> Omission | None:
        """It is in every combination."""
        return None

    def temperature_factor(self) -> Value | None:
        return self.entry("temperature_factor")

    def secondary_factor(self, factors: Factors) -> Operand:
        return self.entry("secondary_factor")

    def shear_strength(self, scope: Scope, section: ShearSection, *, demand: Value, helping: Value) -> ShearStrength:
        return limit_state_strength(self, scope, section, demand=demand, helping=helping)

    def torsion_reductions(self) -> TorsionReductions:
        concrete, steel = self.material_factors()
        return TorsionReductions(
            steel=self.entry("shear_xi1") * self.entry("shear_xi2") * self.entry("shear_stirrups_phi") / steel,
            crushing=self.entry("crushing_xi1") * self.entry("crushing_xi2_phi") / concrete,
        )
