"""The entries of a basis that only the deck slab takes, each with its symbol and its unit."""

# A lower figure is the looser.
SLAB_DEMANDS = {
    "slab_simple_slope": ("k_s", ""),
    "slab_simple_base": ("c_s", "m"),
    "slab_along_slope": ("k_y", ""),
    "slab_along_base": ("c_y", "m"),
    "slab_continuous_share": ("r_c", ""),
    "slab_web_slope": ("k_w", ""),
    "slab_web_base": ("c_w", "m"),
    "slab_long_slope": ("k_c2", ""),
    "slab_tip_slope": ("k_cy", ""),
    "slab_tip_base": ("c_cy", "m"),
    "slab_raise_second_from": ("ℓ_2", "m"),
    "slab_a_share": ("r_A", ""),
    "slab_end_multiple": ("k_e", ""),
    "slab_crowd": ("q_cs", "kN/m2"),
    "slab_thrust": ("H_r", "kN/m"),
    "slab_thrust_height": ("h_r", "m"),
    "slab_wind": ("p_w", "kN/m2"),
    "slab_wind_with_live": ("r_w", ""),
    "slab_haunch_run": ("n_h", ""),
    "slab_thickness_simple": ("k_t1", ""),
    "slab_thickness_continuous": ("k_t2", ""),
    "slab_thickness_base": ("t_1", "mm"),
    "slab_thickness_short": ("k_t3", ""),
    "slab_thickness_short_base": ("t_3", "mm"),
    "slab_thickness_short_span": ("ℓ_t", "m"),
    "slab_thickness_long": ("k_t4", ""),
    "slab_thickness_long_base": ("t_4", "mm"),
    "slab_thickness_prestressed": ("r_t", ""),
    "slab_thinnest": ("t_min", "mm"),
    "slab_thinnest_sidewalk": ("t_min,s", "mm"),
}

# A higher figure is the looser.
SLAB_ALLOWANCES = {
    "slab_short_slope": ("k_c1", ""),
    "slab_short_base": ("c_c1", "m"),
    "slab_short_span": ("ℓ_c1", "m"),
    "slab_long_base": ("c_c2", "m"),
    "slab_bay_span": ("ℓ_max", "m"),
    "slab_cantilever_span": ("ℓ_c,max", "m"),
    "slab_raise_from": ("ℓ_1", "m"),
    "slab_raise_length": ("L_1", "m"),
    "slab_raise_second_length": ("L_2", "m"),
    "slab_raise_cantilever_length": ("L_3", "m"),
    "slab_uniform_continuous": ("k_u3", ""),
    "slab_uniform_two_bays": ("k_u2", ""),
    "slab_tension": ("σ_ta,s", "N/mm2"),
    "slab_modular_ratio": ("n_s", ""),
    "slab_bar_stress": ("σ_sa,s", "N/mm2"),
    "slab_bar_stress_advised": ("σ_sa,w", "N/mm2"),
    "slab_wind_increase": ("k_W", ""),
    "slab_collision_increase": ("k_CO", ""),
}

# Those that only a limit-state edition has.
SLAB_LIMIT_STATE = {
    "slab_bar_stress_dead": ("σ_sa,D", "N/mm2"),
    "slab_wind_factor": ("γ_WS", ""),
    "slab_live_with_wind": ("γ_pL", ""),
    "slab_collision_factor": ("γ_CO", ""),
}
