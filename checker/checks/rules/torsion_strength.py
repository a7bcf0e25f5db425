"""The strength of a cracked section in torsion: the crushing of its concrete, and its closed stirrups and bars."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.shear import UltimateShear
from checker.sheet.expr import Expr, maximum, minimum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class Hoop:
    """A closed stirrup's sides, and the strengths that it and the longitudinal bars round it may be used to."""

    width: Value
    height: Value
    stirrup_strength: Value
    bar_strength: Value

    def by_stirrups(self, edition: Edition, leg: Value | int = 1) -> Expr:
        """1.6 b_t h_t a_wt σ_sy, where a_wt is the area of one `leg` by length of member."""
        coefficient = edition.torsion_reductions().steel * edition.entry("torsion_stirrups_coefficient")
        return coefficient * self.width * self.height * leg * self.stirrup_strength

    def by_bars(self, edition: Edition, area: Value | int = 1) -> Expr:
        """0.8 b_t h_t A_lt σ_sy / (b_t + h_t)."""
        coefficient = edition.torsion_reductions().steel * edition.entry("torsion_bars_coefficient")
        return coefficient * self.width * self.height * area * self.bar_strength / (self.width + self.height)


class RequiredSteel(NamedTuple):
    """Beyond that for shear and bending."""

    leg: Value
    bars: Value


def required_steel(scope: Scope, edition: Edition, *, torque: Value, hoop: Hoop) -> RequiredSteel:
    """The two formulas of M_tus, solved for their steel."""
    return RequiredSteel(
        leg=scope.formula("required_leg", "a_wt,req", torque / hoop.by_stirrups(edition), "mm2/m"),
        bars=scope.formula("required_bars", "A_lt,req", torque / hoop.by_bars(edition), "mm2"),
    )


@dataclass(frozen=True, kw_only=True)
class Crushing:
    strength: Value
    by_torque: Value
    by_shear: Value
    together: Value
    limit: Value
    alone: Criterion
    with_shear: Criterion


def crushing(scope: Scope, edition: Edition, *, torque: Value, modulus: Value, shear: UltimateShear) -> Crushing:
    """M_t ≦ τ_max K_t; and M_t / K_t + (S_h − S_p) / (b_w d) is no more than the limit on the two together."""
    section, applies, reduction = shear.problem.section, shear.problem.applies, edition.torsion_reductions().crushing
    most, most_together = (
        reduction * edition.entry(entry, section.concrete_strength, section.basis_part)
        for entry in ("shear_crushing", "shear_torsion_crushing")
    )
    strength = scope.formula("crushing_resistance", "M_tuc", most * modulus, "kN*m")
    by_torque = scope.formula("mean_torsional_stress", "τ_tu", torque / modulus, "N/mm2")
    on_web = maximum(shear.demand - shear.strength.terms.prestress, 0)
    by_shear = scope.formula("mean_shear_stress", "τ_m", on_web / (section.width * section.depth), "N/mm2")
    together = scope.formula("mean_stresses", "τ_sum", by_torque + by_shear, "N/mm2")
    limit = scope.formula("mean_stresses_limit", "τ_sum,a", most_together, "N/mm2")
    return Crushing(
        strength=strength,
        by_torque=by_torque,
        by_shear=by_shear,
        together=together,
        limit=limit,
        alone=_criterion("crushing", Option(torque, strength, applies=applies)),
        with_shear=_criterion("crushing_with_shear", Option(together, limit, applies=applies)),
    )


@dataclass(frozen=True, kw_only=True)
class SteelStrength:
    leg: Value
    by_stirrups: Value
    by_bars: Value
    strength: Value
    criterion: Criterion


def steel_strength(
    scope: Scope, edition: Edition, *, torque: Value, hoop: Hoop, bars: Value, legs: Value, shear: UltimateShear
) -> SteelStrength:
    """M_t ≦ M_tus, the lesser of what the stirrups and the `bars` resist. Shear first takes its share of all `legs`."""
    spare = maximum(shear.provided_stirrups - shear.required_stirrups, 0)
    leg = scope.formula("leg", "a_wt", spare / legs, "mm2/m")
    by_stirrups = scope.formula("by_stirrups", "M_tw", hoop.by_stirrups(edition, leg), "kN*m")
    by_bars = scope.formula("by_bars", "M_tl", hoop.by_bars(edition, bars), "kN*m")
    strength = scope.formula("resistance", "M_tus", minimum(by_stirrups, by_bars), "kN*m")
    criterion = _criterion("resistance", Option(torque, strength, applies=shear.problem.applies))
    return SteelStrength(leg=leg, by_stirrups=by_stirrups, by_bars=by_bars, strength=strength, criterion=criterion)


def _criterion(name: str, option: Option) -> Criterion:
    return Criterion(f"torsion.{name}", say(f"torsion.check_{name}"), "<=", [option], by_ratio=True, items=("torsion",))
