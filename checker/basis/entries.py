"""The entries that a design basis can have."""

from dataclasses import dataclass
from math import nan
from typing import Any, Literal, NamedTuple, get_args

import numpy as np

from checker.basis.slab_entries import SLAB_ALLOWANCES, SLAB_DEMANDS, SLAB_LIMIT_STATE
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.fields import read_keyword, read_quantity, read_words
from checker.reading.problems import Refusal, suggestion
from checker.wording import Words, say

# Quoted in a source we have read; second-hand; recalled; entered by the user.
Status = Literal["Q", "S", "R", "U"]


def claims_no_more(status: str, other: str) -> bool:
    return get_args(Status).index(status) >= get_args(Status).index(other)


class EntryType(NamedTuple):
    symbol: str
    kind: str
    unit: str
    by: str | None = None  # the kind of quantity that a table of this entry goes by
    may_be_zero: bool = False
    most: str | None = None


def _by_strength(symbol: str, *, may_be_zero: bool = False) -> EntryType:
    return EntryType(symbol, "stress", "N/mm2", "stress", may_be_zero)


def _factor(symbol: str) -> EntryType:
    return EntryType(symbol, "number", "", most="10")


def _share(symbol: str) -> EntryType:
    return EntryType(symbol, "number", "", "stress", most="1")


def _rate(symbol: str, by: str | None = None, most: str = "1") -> EntryType:
    return EntryType(symbol, "number", "", by, may_be_zero=True, most=most)


def _by_unit(entries: dict[str, tuple[str, str]]) -> dict[str, EntryType]:
    """Single figures, from their symbols and units. Only a limit on tension may be zero."""
    kinds = {"": "number", "m": "length", "mm": "length", "kN/m": "line_load", "kN/m2": "stress", "N/mm2": "stress"}
    return {
        name: EntryType(symbol, kinds[unit], unit, may_be_zero=name.endswith("_tension"))
        for name, (symbol, unit) in entries.items()
    }


# Those that only a limit-state edition has.
LIMIT_STATE = {
    "secondary_factor": _factor("γ_X"),
    "temperature_factor": _factor("γ_TF"),
    "strand_modulus": EntryType("E_p", "stress", "N/mm2"),
    "compression_permanent_rectangle": _by_strength("σ_cGa"),
    "compression_permanent_flanged": _by_strength("σ_cGa"),
    "tendon_permanent_tensile": _share("k_Gu"),
    "tendon_permanent_yield": _share("k_Gy"),
    "compression_variable_rectangle": _by_strength("σ_cQa"),
    "compression_variable_flanged": _by_strength("σ_cQa"),
    "tension_variable": _by_strength("σ_tQa", may_be_zero=True),
    "diagonal_tension_variable": _by_strength("σ_IQa"),
    "diagonal_tension_torsion_variable": _by_strength("σ_IQa,t"),
    "shear_concrete_phi": _factor("Φ_uc"),
    "shear_stirrups_phi": _factor("Φ_us"),
    "shear_prestress_xi2_phi": _factor("ξΦ_up"),
    "crushing_xi2_phi": _factor("ξΦ_ucw"),
    "shear_concrete_correction": _factor("k_cs"),
    "shear_stirrups_correction": _factor("k_ws"),
    "shear_decompression_cap": _rate("r_max", most="10"),
    "shear_concrete_cap": _by_strength("τ_cmax"),
    **_by_unit(SLAB_LIMIT_STATE),
    "shear_depth_effect": EntryType("c_e", "number", "", "length", most="10"),
    "shear_steel_effect": EntryType("c_pt", "number", "", "number", most="10"),
}

ENTRIES = {
    "concrete_modulus": _by_strength("E_c"),
    "concrete_modulus_beyond": _by_strength("E_c"),
    "concrete_unit_weight": EntryType("γ_c", "unit_weight", "kN/m3", may_be_zero=True),
    "plain_concrete_unit_weight": EntryType("γ_n", "unit_weight", "kN/m3"),
    "asphalt_unit_weight": EntryType("γ_as", "unit_weight", "kN/m3"),
    "compression_transfer_rectangle": _by_strength("σ_cat"),
    "compression_transfer_flanged": _by_strength("σ_cat"),
    "compression_service_rectangle": _by_strength("σ_ca"),
    "compression_service_flanged": _by_strength("σ_ca"),
    "compression_factored": _by_strength("σ_cf"),
    "tension_transfer": _by_strength("σ_tat", may_be_zero=True),
    "tension_permanent": _by_strength("σ_tap", may_be_zero=True),
    "tension_service": _by_strength("σ_ta", may_be_zero=True),
    "tension_factored": _by_strength("σ_tf", may_be_zero=True),
    "temperature_difference": EntryType("ΔT", "temperature", "K", may_be_zero=True, most="50 K"),
    "thermal_expansion": EntryType("α_T", "per_temperature", "1/K", most="1e-4 /K"),
    "temperature_increase": _factor("k_TF"),
    "handling_increase": _factor("k_H"),
    "tension_temperature": _by_strength("σ_taT", may_be_zero=True),
    "diagonal_tension_permanent": _by_strength("σ_Iap"),
    "diagonal_tension_service": _by_strength("σ_Ia"),
    "diagonal_tension_torsion_permanent": _by_strength("σ_Iap,t"),
    "diagonal_tension_torsion_service": _by_strength("σ_Ia,t"),
    "shear_concrete": _by_strength("τ_c", may_be_zero=True),
    "shear_crushing": _by_strength("τ_max"),
    "shear_prestress_cap": _factor("k_max"),
    "stirrup_yield_cap": EntryType("σ_wy,max", "stress", "N/mm2"),
    "stirrup_lever_divisor": _factor("j_w"),
    "shear_longitudinal_factor": _factor("k_l"),
    "shear_torsion_crushing": _by_strength("τ_max,t"),
    "torsion_stirrups_coefficient": _factor("k_tw"),
    "torsion_bars_coefficient": _factor("k_tl"),
    "transfer_strength_ratio": _factor("k_ci"),
    "tendon_jacking_tensile": _share("k_ju"),
    "tendon_jacking_yield": _share("k_jy"),
    "tendon_transfer_tensile": _share("k_tu"),
    "tendon_transfer_yield": _share("k_ty"),
    "tendon_service_tensile": _share("k_su"),
    "tendon_service_yield": _share("k_sy"),
    "tendon_modulus": EntryType("E_p", "stress", "N/mm2"),
    "strand_elastic_limit": _share("k_p1"),
    "strand_plateau": _share("k_p2"),
    "strand_plateau_strain": _share("ε_p2"),
    "block_intensity": _share("k_c"),
    "block_depth": _share("β_c"),
    "ultimate_strain": _share("ε_cu"),
    "rebar_live_factor": _factor("γ_r"),
    "rebar_stress": EntryType("σ_sa", "stress", "N/mm2"),
    "rebar_least_ratio": _rate("ρ_min"),
    "steel_increase": EntryType("Δσ_sa", "stress", "N/mm2", "length"),
    "cover_rebars": EntryType("c_s", "length", "mm"),
    "cover_ducts": EntryType("c_p", "length", "mm"),
    "cover_factory": EntryType("c_f", "length", "mm"),
    "clear_spacing": EntryType("a_0", "length", "mm"),
    "clear_spacing_precast": EntryType("a_0", "length", "mm"),
    "clear_spacing_diameters": _factor("k_a"),
    "bend_radius_duct": EntryType("k_R", "number", ""),
    "bend_radius_bar": EntryType("k_Rb", "number", ""),
    "straight_length": EntryType("l_min", "length", "mm"),
    "stirrup_least_ratio": _rate("ρ_w,min"),
    "stirrup_spacing_depth": _factor("k_s1"),
    "stirrup_spacing": EntryType("s_1", "length", "mm"),
    "stirrup_spacing_nominal_depth": _factor("k_s2"),
    "stirrup_spacing_nominal": EntryType("s_2", "length", "mm"),
    "bonded_least_ratio": _rate("ρ_b"),
    "cracking_strength": _factor("k_bt"),
    "cracking_margin": _factor("k_cr"),
    "rebar_edge_zone": EntryType("d_e", "length", "mm"),
    **_by_unit(SLAB_DEMANDS | SLAB_ALLOWANCES),
    "deck_compression_divisor": _factor("k_d"),
    "flange_span_divisor": EntryType("k_λ", "number", ""),
    "flange_end_span": _rate("k_Le"),
    "flange_inner_span": _rate("k_Li"),
    "flange_over_pier": _rate("k_Lp"),
    "uplift_live_factor": _factor("γ_U"),
    "t_load_span": EntryType("L_T", "length", "m"),
    "bursting_share": _factor("k_T"),
    "bearing_load_factor": _factor("γ_j"),
    "bearing_phi": _factor("Φ_b"),
    "bearing_share": _factor("k_b1"),
    "bearing_cap": _factor("k_b2"),
    "creep_high_early": _rate("φ_1", "time", "20"),
    "creep_ordinary": _rate("φ_1", "time", "20"),
    "shrinkage": _rate("ε_s", "time", "0.01"),
    "relaxation_strand": _rate("γ"),
    "relaxation_low": _rate("γ"),
    "relaxation_bar": _rate("γ"),
    "relaxation_strand_heated": _rate("γ"),
    "relaxation_low_heated": _rate("γ"),
    "transfer_diameters": EntryType("k_t", "number", ""),
    "flexural_bond": EntryType("τ_f", "stress", "N/mm2"),
    "release_strength": EntryType("σ_ci,min", "stress", "N/mm2"),
    "friction_mu": _rate("μ", most="5"),
    "friction_lambda_strand": EntryType("λ", "per_length", "1/m", may_be_zero=True),
    "friction_lambda_bar": EntryType("λ", "per_length", "1/m", may_be_zero=True),
    "lane_p1": EntryType("p_1", "stress", "kN/m2", "length", may_be_zero=True),
    "lane_p1_shear": EntryType("p_1s", "stress", "kN/m2", "length", may_be_zero=True),
    "lane_p1_length": EntryType("D", "length", "m", "length"),
    "lane_p2": EntryType("p_2", "stress", "kN/m2", "length", may_be_zero=True),
    "impact_numerator": EntryType("L_i1", "length", "m", may_be_zero=True),
    "impact_offset": EntryType("L_i2", "length", "m", may_be_zero=True),
    "lane_p1_length_a": EntryType("D", "length", "m", "length"),
    "lane_strip_width": EntryType("B_0", "length", "m"),
    "lane_rest_share": _rate("r_L"),
    "crowd": EntryType("q_c", "stress", "kN/m2", "length"),
    "cross_beam_inner_divisor": EntryType("k_ci", "number", ""),
    "cross_beam_end_divisor": EntryType("k_ce", "number", ""),
    "cross_beam_spacing": EntryType("a_c,max", "length", "m"),
    "cross_beam_modular_ratio": EntryType("n", "number", ""),
    "cross_beam_bar_stress": EntryType("σ_sa", "stress", "N/mm2"),
    "cross_beam_bar_stress_dead": EntryType("σ_sa,D", "stress", "N/mm2"),
    "t_load_wheel": EntryType("P_T", "force", "kN"),
    "t_load_gauge": EntryType("b_w", "length", "m"),
    "t_load_width": EntryType("b_T", "length", "m"),
    "t_load_kerb": EntryType("b_k", "length", "m", may_be_zero=True),
    "t_load_full": _factor("n_T"),
    "t_load_rest": _rate("r_T"),
    "t_load_length": EntryType("L_k", "length", "m"),
    "t_load_base": _factor("k_T0"),
    "t_load_cap": _factor("k_T,max"),
    "t_impact_numerator": EntryType("L_T1", "length", "m", may_be_zero=True),
    "t_impact_offset": EntryType("L_T2", "length", "m", may_be_zero=True),
    "shear_modulus_divisor": _factor("k_G"),
    "external_cable_load_factor": _factor("LF_a"),
    "concrete_factor": _factor("γ_mc"),
    "steel_factor": _factor("γ_ms"),
    **{
        f"{resistance}_{factor}": _factor(symbol)
        for resistance, mark in (("flexure", "M"), ("shear", "S"), ("crushing", "W"))
        for factor, symbol in (("xi1", f"ξ_1{mark}"), ("xi2", f"ξ_2{mark}"), ("phi", f"Φ_{mark}"))
    },
    **LIMIT_STATE,
}


@dataclass(frozen=True)
class Entry:
    """One value, or a table to interpolate in."""

    value: float | None
    table: tuple[tuple[float, float], ...]
    status: str
    origin: Words | None

    def copies(self, other: "Entry") -> bool:
        """Whether it has the other's figures, or some rows of them, and claims no better status."""
        same = self.value == other.value and set(self.table) <= set(other.table)
        return same and claims_no_more(self.status, other.status)

    def at(self, key: float | None, *, beyond: bool = False) -> float:
        """The figure for a key of the table. Outside the table it is NaN, or with `beyond` that of the nearest row."""
        if self.value is not None or key is None:
            return nan if self.value is None else self.value
        outside = None if beyond else nan
        keys, figures = zip(*self.table, strict=True)
        return float(np.interp(key, keys, figures, left=outside, right=outside))


def read_entry(data: Any, entry_type: EntryType) -> Entry | None:
    """Reads a bare value, or a mapping of `value` or `table`, `status` and `origin`. A blank one is None."""
    parts = {keyword(key): part for key, part in data.items()} if isinstance(data, dict) else {"value": data}
    keys = ("value", "status", "origin", *(("table",) if entry_type.by else ()))
    for key in parts.keys() - set(keys):
        raise Refusal(say("input.unknown_key", remedy=suggestion(key, keys)), key)
    value, rows = parts.get("value"), parts.get("table")
    if value is None and rows is None:
        return None
    if value is not None and rows is not None:
        raise Refusal(say("input.exactly_one", keys="value, table"))
    return Entry(
        None if value is None else _number(value, entry_type),
        () if rows is None else _table(rows, entry_type),
        read_keyword(parts.get("status") or "U", get_args(Status)),
        read_words(parts["origin"]) if parts.get("origin") else None,
    )


def _number(text: object, entry_type: EntryType) -> float:
    least, above = ("0", None) if entry_type.may_be_zero else (None, "0")
    return read_quantity(text, entry_type.kind, least=least, above=above, most=entry_type.most)


def _table(rows: Any, entry_type: EntryType) -> tuple[tuple[float, float], ...]:
    assert entry_type.by
    if not isinstance(rows, list) or not 0 < len(rows) <= limits.POINTS:
        raise Refusal(say("input.not_a_list"), "table")
    table: list[tuple[float, float]] = []
    for index, row in enumerate(rows):
        try:
            if not isinstance(row, list) or len(row) != 2:
                raise Refusal(say("input.pair", text=str(row)[:60]))
            table.append((read_quantity(row[0], entry_type.by, least="0"), _number(row[1], entry_type)))
            if index and table[-1][0] <= table[-2][0]:
                raise Refusal(say("input.must_rise"))
        except Refusal as refusal:
            raise Refusal(refusal.message, "table", index) from None
    return tuple(table)
