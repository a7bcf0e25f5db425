"""What an edition of the standard decides. As it stands here, it is design by allowable stresses."""

from collections.abc import Mapping
from typing import ClassVar, Literal, NamedTuple

from checker.basis.entries import LIMIT_STATE
from checker.checks.editions.figures import BasisFigures, Factors
from checker.checks.editions.shear_strength import PrestressShare, ShearSection, ShearStrength, ShearTerms
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

REDUCTIONS = ("xi1", "xi2", "phi")  # the entries of ξ1, ξ2 and Φ end so
_TEMPERATURE_ENTRIES = ("temperature_difference", "thermal_expansion", "temperature_increase", "tension_temperature")

Situation = Literal["permanent", "variable"]
# What a section's stresses are limited for. The first four are unfactored.
StressCase = Literal["transfer", "construction", "permanent", "service", "factored_permanent", "factored_variable"]


class LimitNames(NamedTuple):
    """Which entries limit the stresses in one case: `compression_<name>_<shape>` and `tension_<name>`."""

    compression: str
    tension: str


class Omission(NamedTuple):
    """Why an action is left out."""

    reason: Words
    lacks_input: bool = False  # it would be applied if the project entered it


class TorsionReductions(NamedTuple):
    """The factors on the strengths in torsion. Each is the integer 1 if there is none."""

    steel: Operand
    crushing: Operand


class Edition(BasisFigures):
    """The figures of a basis, with the formulas that go with them. Another edition overrides what it does otherwise."""

    wording: ClassVar[str | None] = None  # its own entries of the wording, in templates/wording/editions/

    # The design situations in which factored states have limits on their stresses.
    situations: ClassVar[tuple[Situation, ...]] = ()
    stress_limits: ClassVar[Mapping[StressCase, LimitNames]] = {
        "transfer": LimitNames(compression="transfer", tension="transfer"),
        "construction": LimitNames(compression="service", tension="permanent"),
        "permanent": LimitNames(compression="service", tension="permanent"),
        "service": LimitNames(compression="service", tension="service"),
    }
    # Whether the unfactored states are checked again with the temperature difference, against higher limits.
    temperature_raises_limits: ClassVar[bool] = True
    temperature_restraint_wording: ClassVar[str] = "edition.method_restraint_stresses"

    prestress_share: ClassVar[PrestressShare] = PrestressShare(
        name="factor", symbol="k", base=1, cap="shear_prestress_cap"
    )
    # Whether the strength in shear depends on the shear itself, so that the greatest shear need not be the worst.
    shear_strength_follows_load: ClassVar[bool] = False

    covers_class_iii: ClassVar[bool] = True
    borrows_class_ii_rebars: ClassVar[bool] = False  # it has no rule of its own for them, and the older one is taken
    covers_preflex_beams: ClassVar[bool] = True
    covers_external_cables: ClassVar[bool] = True
    covers_fatigue_stresses: ClassVar[bool] = False
    counts_rebar_restraint: ClassVar[bool] = False  # of creep and shrinkage, whatever the method

    has_chapter_per_limit_state: ClassVar[bool] = False  # and not one for each kind of check

    def chapter_of(self, state: str) -> str | None:
        """The id of the chapter in which a state is checked. None for the chapter of the kind of check."""
        return None

    def doubt_basis(self) -> None:
        """Raises a doubt if the basis has what this edition passes over."""
        if any(base.form == "limit-state" for base in self.basis.replaces):
            self.sheet.doubt("basis.form", say("edition.other_form", form=self.basis.form))
        elif unused := [name for name in LIMIT_STATE if self.has(name)]:
            self.sheet.doubt("basis.unused", say("edition.only_by_limit_states", entries=", ".join(unused)))

    def situation_combinations(self) -> list[Factors]:
        """The combinations that make the factored states of each of the `situations`."""
        return self.combinations("ultimate_combinations") if self.situations else []

    def why_no_temperature(self, *, is_asked_for: bool, is_uncracked_pc: bool) -> Omission | None:
        """None if the temperature difference is applied. The higher limits are for uncracked prestressed concrete."""
        if no_rule := self.why_no_rule(_TEMPERATURE_ENTRIES):
            return Omission(no_rule)
        if not is_uncracked_pc:
            return Omission(say("edition.temperature_uncheckable"))
        if not is_asked_for:
            return Omission(say("edition.temperature_not_asked"), lacks_input=True)
        return None

    def temperature_factor(self) -> Value | None:
        """The factor on the temperature difference. None if it is in no factored combination."""
        return None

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

    def shear_strength(self, scope: Scope, section: ShearSection, *, demand: Value, helping: Value) -> ShearStrength:
        """S_us = ξ1 ξ2 Φ (S_c + S_s) + S_p, with S_c = k τ_c b d / γ_c; and S_uc = ξ1 ξ2 Φ τ_max b d / γ_c + S_p.

        `demand` is the design shear. `helping` is S_p, the vertical component of the prestress that opposes it.
        """
        width, depth, strength, part = section.width, section.depth, section.concrete_strength, section.basis_part
        concrete_factor, _ = self.material_factors()
        reduction = self.reduction("shear")
        carried = section.share * self.entry("shear_concrete", strength, part) * width * depth / concrete_factor
        concrete = scope.formula("concrete", "S_c", carried, "kN")
        stirrups = scope.formula("stirrups", "S_s", section.stirrups, "kN")
        struts = self.reduction("crushing") * self.entry("shear_crushing", strength, part) * width * depth
        return ShearStrength(
            working=[],
            concrete=concrete,
            stirrups=stirrups,
            terms=ShearTerms(concrete=reduction * concrete, stirrups=reduction * stirrups, prestress=helping),
            stirrup_factor=reduction,
            resistance=scope.formula("resistance", "S_us", reduction * (concrete + stirrups) + helping, "kN"),
            crushing=scope.formula("crushing_resistance", "S_uc", struts / concrete_factor + helping, "kN"),
        )

    def torsion_reductions(self) -> TorsionReductions:
        """We know of none for torsion itself, so they are those of the stirrups and the web in shear."""
        concrete, steel = self.material_factors()
        on_steel, on_concrete = self.reduction("shear"), self.reduction("crushing")
        return TorsionReductions(
            steel=on_steel / steel if isinstance(steel, Value) else on_steel,
            crushing=on_concrete / concrete if isinstance(concrete, Value) else on_concrete,
        )

    def _reducing(self, entry: str) -> Operand:
        return self._if_given(entry)

    def _if_given(self, entry: str) -> Operand:
        return self.entry(entry) if self.has(entry) else 1
