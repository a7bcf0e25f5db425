"""The strength in shear at limit state 3."""

import numpy as np

from checker.basis.entries import ENTRIES
from checker.basis.scrutiny import loosening
from checker.checks.editions.edition import Edition
from checker.checks.editions.shear_strength import ShearSection, ShearStrength, ShearTerms
from checker.sheet.expr import Expr, Operand, maximum, minimum, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


def limit_state_strength(
    edition: Edition, scope: Scope, section: ShearSection, *, demand: Value, helping: Value
) -> ShearStrength:
    """S_usd = ξ1 ξ2 (Φ_uc S_c + Φ_us S_s) + ξ1 ξ2 Φ_up S_p."""
    entry = edition.entry
    concrete, working = _concrete(edition, scope, section, demand)
    correction = entry("shear_stirrups_correction")
    stirrups = scope.formula("stirrups", "S_s", correction * section.stirrups, "kN")
    reduction = entry("shear_xi1") * entry("shear_xi2")
    on_concrete, on_stirrups = entry("shear_concrete_phi"), entry("shear_stirrups_phi")
    prestress = _prestress(edition, helping, xi1=entry("shear_xi1"))
    resistance = reduction * (on_concrete * concrete + on_stirrups * stirrups) + prestress
    return ShearStrength(
        working=working,
        concrete=concrete,
        stirrups=stirrups,
        terms=ShearTerms(
            concrete=reduction * on_concrete * concrete,
            stirrups=reduction * on_stirrups * stirrups,
            prestress=prestress,
        ),
        stirrup_factor=reduction * on_stirrups * correction,
        resistance=scope.formula("resistance", "S_usd", resistance, "kN"),
        crushing=scope.formula("crushing_resistance", "S_ucd", _crushing(edition, section, helping), "kN"),
    )


def _concrete(edition: Edition, scope: Scope, section: ShearSection, demand: Value) -> tuple[Value, list[Value]]:
    """S_c = k τ_r b d + S_d M_0 / M_d, between 0 and τ_cmax b d, with τ_r = τ_c c_e c_pt.

    Gives S_c, and the values that lead to it.
    """
    width, depth, strength, part = section.width, section.depth, section.concrete_strength, section.basis_part
    concrete_factor, _ = edition.material_factors()
    ratio = scope.formula("steel_ratio", "p_t", section.steel / (width * depth), "")
    by_depth = scope.formula("depth_effect", "c_e", _tabulated(edition, scope, "shear_depth_effect", depth), "")
    by_steel = scope.formula("steel_effect", "c_pt", _tabulated(edition, scope, "shear_steel_effect", ratio), "")
    basic = edition.entry("shear_concrete", strength, part)
    mean = scope.formula("mean_strength", "τ_r", basic * by_depth * by_steel, "N/mm2")

    until_decompression = where(demand.number < 0, 0, demand * section.share)
    carried = edition.entry("shear_concrete_correction") * mean * width * depth / concrete_factor + until_decompression
    carried = where(carried.number < 0, maximum(carried, 0), carried)
    most = edition.entry("shear_concrete_cap", strength, part) * width * depth / concrete_factor
    return scope.formula("concrete", "S_c", minimum(carried, most), "kN"), [ratio, by_depth, by_steel, mean]


def _crushing(edition: Edition, section: ShearSection, helping: Value) -> Expr:
    """S_ucd = ξ1 ξ2 Φ_ucw τ_rmax b d + ξ1 ξ2 Φ_up S_p."""
    concrete_factor, _ = edition.material_factors()
    xi1 = edition.entry("crushing_xi1")
    reduction = xi1 * edition.entry("crushing_xi2_phi")
    stress = reduction * edition.entry("shear_crushing", section.concrete_strength, section.basis_part)
    return stress * section.width * section.depth / concrete_factor + _prestress(edition, helping, xi1=xi1)


def _prestress(edition: Edition, helping: Value, *, xi1: Value) -> Expr:
    """ξ1 ξ2 Φ_up S_p. A prestress that adds to the load is not reduced."""
    return where(helping.number > 0, xi1 * edition.entry("shear_prestress_xi2_phi") * helping, helping)


def _tabulated(edition: Edition, scope: Scope, name: str, key: Value) -> Expr:
    """A table of the basis, interpolated at each place. Only the rows that are needed are looked up."""
    for used in np.quantile(key.number, (0, 0.5, 1)):  # a user's rows may agree with ours, and yet be looser between
        if reason := loosening(edition.basis, name, float(used)):
            edition.sheet.doubt(f"basis.{name}", reason)
    entry = edition.basis.entries.get(name)
    if entry is None or entry.value is not None:
        return edition.entry(name)
    headings = [heading for heading, _ in entry.table]
    of_rows = edition.sheet.scope(f"basis.{name}", "basis").scratch()

    def row(index: int) -> tuple[Value, Value]:
        """Its heading and its figure."""
        number, source = index + 1, say("basis.table_key")
        heading = of_rows.given(f"key_{index}", f"X_{number}", headings[index], key.unit, source, key="table_key")
        label = say("edition.row", symbol=key.name, key=heading.quoted())
        return heading, edition.entry(name, heading, (str(number), label))

    def before_row(index: int) -> Operand:
        """Y_1 + (Y_2 − Y_1)(X − X_1) / (X_2 − X_1). It is missing outside the table."""
        if index in (0, len(headings)):
            why = say("basis.outside_table", entry=name, key=key.name)
            return scope.missing(f"no_{name}", ENTRIES[name].symbol, "", why, key="depth_effect")
        (low, first), (high, second) = row(index - 1), row(index)
        return first if float(first) == float(second) else first + (second - first) * (key - low) / (high - low)

    needed, chosen = np.unique(np.searchsorted(headings, key.number, side="right"), return_inverse=True)
    return pick(chosen, [before_row(int(index)) for index in needed])
