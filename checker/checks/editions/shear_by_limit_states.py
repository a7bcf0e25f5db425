"""The strength in shear at limit state 3."""

import numpy as np

from checker.basis.entries import ENTRIES
from checker.basis.scrutiny import loosening
from checker.checks.common.run import Run
from checker.checks.editions.shear_strength import Section, Strength
from checker.checks.life.states import Prestressed
from checker.sheet.expr import Expr, Operand, maximum, minimum, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


def limit_state_strength(
    member: Prestressed, scope: Scope, section: Section, demand: Value, helping: Value
) -> Strength:
    run, strength = member.run, member.girder.concrete.strength
    entry, area = run.edition.entry, section.width * section.depth
    concrete_factor, _ = run.edition.material_factors()
    ratio = scope.formula("steel_ratio", "p_t", section.steel / area, "")
    by_depth = scope.formula("depth_effect", "c_e", _tabulated(run, scope, "shear_depth_effect", section.depth), "")
    by_steel = scope.formula("steel_effect", "c_pt", _tabulated(run, scope, "shear_steel_effect", ratio), "")
    mean = scope.formula("mean_strength", "τ_r", entry("shear_concrete", strength) * by_depth * by_steel, "N/mm2")
    opening = where(demand.number < 0, 0, demand * section.share)
    own = entry("shear_concrete_correction") * mean * section.width * section.depth / concrete_factor + opening
    own = where(own.number < 0, maximum(own, 0), own)
    most = entry("shear_concrete_cap", strength) * section.width * section.depth / concrete_factor
    concrete = scope.formula("concrete", "S_c", minimum(own, most), "kN")
    correction = entry("shear_stirrups_correction")
    stirrups = scope.formula("stirrups", "S_s", correction * section.stirrups, "kN")

    def by_prestress(name: str) -> Expr:
        """One that adds to the load is not reduced."""
        return where(helping.number > 0, entry(f"{name}_xi1") * entry("shear_prestress_xi2_phi") * helping, helping)

    both, phis = entry("shear_xi1") * entry("shear_xi2"), (entry("shear_concrete_phi"), entry("shear_stirrups_phi"))
    carried = both * (phis[0] * concrete + phis[1] * stirrups) + by_prestress("shear")
    struts = entry("crushing_xi1") * entry("crushing_xi2_phi") * entry("shear_crushing", strength)
    crushing = struts * section.width * section.depth / concrete_factor + by_prestress("crushing")
    return Strength(
        [ratio, by_depth, by_steel, mean],
        concrete,
        stirrups,
        (both * phis[0] * concrete, both * phis[1] * stirrups, by_prestress("shear")),
        both * phis[1] * correction,
        scope.formula("resistance", "S_usd", carried, "kN"),
        scope.formula("crushing_resistance", "S_ucd", crushing, "kN"),
    )


def _tabulated(run: Run, scope: Scope, name: str, key: Value) -> Expr:
    """A table of the basis, interpolated at each place. Only the rows that are needed are looked up."""
    entry = run.source.basis.entries.get(name)
    for used in np.quantile(key.number, (0, 0.5, 1)):  # a user's rows may agree with ours, and yet be looser between
        if reason := loosening(run.source.basis, name, float(used)):
            run.sheet.doubt(f"basis.{name}", reason)
    if entry is None or entry.value is not None:
        return run.edition.entry(name)
    keys, rows = [row[0] for row in entry.table], run.sheet.scope(f"basis.{name}", "basis").scratch()

    def row(index: int) -> tuple[Value, Value]:
        heading = rows.given(
            f"key_{index}", f"X_{index + 1}", keys[index], key.unit, say("basis.table_key"), key="table_key"
        )
        return heading, run.edition.entry(
            name, heading, (str(index + 1), say("edition.row", symbol=key.name, key=heading.quoted()))
        )

    def between(index: int) -> Operand:
        if index in (0, len(keys)):
            why = say("basis.outside_table", entry=name, key=key.name)
            return scope.missing(f"no_{name}", ENTRIES[name].symbol, "", why, key="depth_effect")
        (low, first), (high, second) = row(index - 1), row(index)
        return first if float(first) == float(second) else first + (second - first) * (key - low) / (high - low)

    needed, chosen = np.unique(np.searchsorted(keys, key.number, side="right"), return_inverse=True)
    return pick(chosen, [between(int(index)) for index in needed])
