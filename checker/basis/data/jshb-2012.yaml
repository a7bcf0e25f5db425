# Specifications for Highway Bridges, Part III, 2012: allowable stresses and an ultimate check.
# These figures have NOT been checked against the printed standard.
# `checker basis jshb-2012 -o sheet.xlsx` writes a sheet for that.
# Status: Q quoted in a paper that we have read; S from a second-hand public source; R recalled; U entered by a user.
# A table is interpolated and never extrapolated.
title: {ja: 道路橋示方書 III コンクリート橋編（2012 年）, en: "Specifications for Highway Bridges, Part III (2012)"}
form: allowable-stress

# Concrete, by design strength
concrete_modulus:
  table: [[30 N/mm2, 28 kN/mm2], [40 N/mm2, 31 kN/mm2], [50 N/mm2, 33 kN/mm2], [60 N/mm2, 35 kN/mm2]]
  status: S
  origin: &jshb {ja: 道示 (2012), en: JSHB (2012)}
concrete_modulus_beyond:  # where that table does not reach; its ends are repeated here
  table: [[21 N/mm2, 23.5 kN/mm2], [24 N/mm2, 25 kN/mm2], [27 N/mm2, 26.5 kN/mm2], [30 N/mm2, 28 kN/mm2],
          [60 N/mm2, 35 kN/mm2], [70 N/mm2, 37 kN/mm2], [80 N/mm2, 38 kN/mm2]]
  status: R
  origin: *jshb
compression_transfer_rectangle:
  table: [[30 N/mm2, 15 N/mm2], [40 N/mm2, 19 N/mm2], [50 N/mm2, 21 N/mm2], [60 N/mm2, 23 N/mm2]]
  status: S
  origin: &kinki {ja: 近畿地整 設計便覧（道示 2002 年版の引用）, en: "Kinki Bureau's design manual, quoting JSHB (2002)"}
compression_transfer_flanged:  # tee, I and box
  table: [[30 N/mm2, 14 N/mm2], [40 N/mm2, 18 N/mm2], [50 N/mm2, 20 N/mm2], [60 N/mm2, 22 N/mm2]]
  status: S
  origin: *kinki
compression_service_rectangle:
  table: [[30 N/mm2, 12 N/mm2], [40 N/mm2, 15 N/mm2], [50 N/mm2, 17 N/mm2], [60 N/mm2, 19 N/mm2]]
  status: S
  origin: *kinki
compression_service_flanged:
  table: [[30 N/mm2, 11 N/mm2], [40 N/mm2, 14 N/mm2], [50 N/mm2, 16 N/mm2], [60 N/mm2, 18 N/mm2]]
  status: S
  origin: *kinki
tension_transfer:  # S for 36 and 40 N/mm2 only
  table: [[30 N/mm2, 1.2 N/mm2], [40 N/mm2, 1.5 N/mm2], [50 N/mm2, 1.8 N/mm2], [60 N/mm2, 2.0 N/mm2]]
  status: R
  origin: *jshb
tension_service:  # S for 36 and 40 N/mm2 only
  table: [[30 N/mm2, 1.2 N/mm2], [40 N/mm2, 1.5 N/mm2], [50 N/mm2, 1.8 N/mm2], [60 N/mm2, 2.0 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_permanent:  # S for 36 N/mm2 only
  table: [[30 N/mm2, 0.8 N/mm2], [40 N/mm2, 1.0 N/mm2], [50 N/mm2, 1.2 N/mm2], [60 N/mm2, 1.3 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_service:  # S for 36 N/mm2 only
  table: [[30 N/mm2, 1.7 N/mm2], [40 N/mm2, 2.0 N/mm2], [50 N/mm2, 2.3 N/mm2], [60 N/mm2, 2.5 N/mm2]]
  status: R
  origin: *jshb
shear_concrete:  # S for 36 and 40 N/mm2 only
  table: [[30 N/mm2, 0.45 N/mm2], [40 N/mm2, 0.55 N/mm2], [50 N/mm2, 0.65 N/mm2], [60 N/mm2, 0.7 N/mm2]]
  status: R
  origin: *jshb
shear_crushing:
  table: [[30 N/mm2, 4.0 N/mm2], [40 N/mm2, 5.3 N/mm2], [50 N/mm2, 6.0 N/mm2], [60 N/mm2, 6.0 N/mm2]]
  status: S
  origin: *jshb
tension_permanent: {value: 0 N/mm2, status: S, origin: *jshb}
transfer_strength_ratio:
  value: 1.7
  status: S
  origin: {ja: 県の土木工事共通仕様書, en: "A prefecture's works specification"}
concrete_unit_weight: {value: 24.5 kN/m3, status: S, origin: *jshb}
plain_concrete_unit_weight: {value: 23 kN/m3, status: R, origin: *jshb}
asphalt_unit_weight: {value: 22.5 kN/m3, status: R, origin: *jshb}

# The temperature difference, and the allowable stresses with it
temperature_difference: {value: 5 K, status: R, origin: *jshb}
thermal_expansion: {value: 10e-6 /K, status: R, origin: *jshb}
temperature_increase: {value: 1.15, status: R, origin: *jshb}  # on the allowable compression
handling_increase: {value: 1.25, status: R, origin: *jshb}  # on the allowable compression at transfer, during erection
tension_temperature:
  table: [[30 N/mm2, 1.7 N/mm2], [40 N/mm2, 2.0 N/mm2], [50 N/mm2, 2.3 N/mm2], [60 N/mm2, 2.5 N/mm2]]
  status: R
  origin: *jshb

# Tendon stress: the lesser of a share of the tensile strength and a share of the yield strength
tendon_jacking_tensile: {value: 0.80, status: R, origin: *jshb}
tendon_jacking_yield: {value: 0.90, status: R, origin: *jshb}
tendon_transfer_tensile: {value: 0.70, status: R, origin: *jshb}
tendon_transfer_yield: {value: 0.85, status: R, origin: *jshb}
tendon_service_tensile: {value: 0.60, status: S, origin: *jshb}
tendon_service_yield: {value: 0.75, status: S, origin: *jshb}

# Ultimate state
ultimate_combinations:
  - {dead: 1.3, live: 2.5, status: S, origin: *kinki}
  - {dead: 1.0, live: 2.5, status: S, origin: *kinki}
  - {dead: 1.7, live: 1.7, status: Q, origin: &kono {ja: 河野らの引用による, en: As quoted by Kono et al.}}  # and Kinki
external_cable_load_factor: {value: 1.7, status: Q, origin: *kono}
strand_elastic_limit: {value: 0.84, status: Q, origin: *kono}
strand_plateau: {value: 0.93, status: Q, origin: *kono}
strand_plateau_strain: {value: 0.015, status: R, origin: *jshb}
block_intensity: {value: 0.85, status: R, origin: *jshb}
block_depth: {value: 0.8, status: R, origin: *jshb}
ultimate_strain:
  table: [[0 N/mm2, 0.0035], [50 N/mm2, 0.0035], [60 N/mm2, 0.0025]]
  status: R
  origin: *jshb
shear_prestress_cap: {value: 2, status: R, origin: *jshb}
stirrup_yield_cap: {value: 345 N/mm2, status: S, origin: *jshb}
stirrup_lever_divisor: {value: 1.15, status: S, origin: *jshb}
shear_longitudinal_factor: {value: 0.5, status: R, origin: *jshb}

# Torsion, together with shear
diagonal_tension_torsion_permanent:
  table: [[30 N/mm2, 1.1 N/mm2], [40 N/mm2, 1.3 N/mm2], [50 N/mm2, 1.5 N/mm2], [60 N/mm2, 1.6 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_torsion_service:
  table: [[30 N/mm2, 2.2 N/mm2], [40 N/mm2, 2.5 N/mm2], [50 N/mm2, 2.8 N/mm2], [60 N/mm2, 3.0 N/mm2]]
  status: R
  origin: *jshb
shear_torsion_crushing:
  table: [[30 N/mm2, 4.8 N/mm2], [40 N/mm2, 6.1 N/mm2], [50 N/mm2, 6.8 N/mm2], [60 N/mm2, 6.8 N/mm2]]
  status: R
  origin: *jshb
torsion_stirrups_coefficient: {value: 1.6, status: R, origin: *jshb}
torsion_bars_coefficient: {value: 0.8, status: R, origin: *jshb}

# Tension rebars of class II
rebar_live_factor: {value: 1.35, status: S, origin: *jshb}
rebar_stress: {value: 180 N/mm2, status: S, origin: *kinki}
rebar_least_ratio: {value: 0.5 %, status: S, origin: *jshb}

# Detailing
cover_rebars: {value: 35 mm, status: S, origin: *kinki}
cover_ducts: {value: 35 mm, status: R, origin: *jshb}
cover_factory: {value: 25 mm, status: R, origin: *jshb}
clear_spacing: {value: 40 mm, status: R, origin: *jshb}
clear_spacing_precast: {value: 20 mm, status: R, origin: *jshb}
clear_spacing_diameters: {value: 1.5, status: R, origin: *jshb}
bend_radius_duct: {value: 100, status: R, origin: *jshb}
bend_radius_bar: {value: 700, status: R, origin: *jshb}
straight_length: {value: 400 mm, status: R, origin: *jshb}
stirrup_least_ratio: {value: 0.2 %, status: R, origin: *jshb}
stirrup_spacing_depth: {value: 0.5, status: R, origin: *jshb}
stirrup_spacing: {value: 300 mm, status: R, origin: *jshb}
stirrup_spacing_nominal_depth: {value: 0.75, status: R, origin: *jshb}
stirrup_spacing_nominal: {value: 400 mm, status: R, origin: *jshb}
bonded_least_ratio: {value: 0.15 %, status: R, origin: *jshb}
cracking_strength: {value: 0.23, status: R, origin: *jshb}
cracking_margin: {value: 1.7, status: R, origin: *jshb}
rebar_edge_zone: {value: 100 mm, status: R, origin: *jshb}
deck_compression_divisor: {value: 3, status: R, origin: *jshb}  # S for 30 N/mm2
flange_span_divisor: {value: 8, status: R, origin: *jshb}
flange_end_span: {value: 0.8, status: R, origin: *jshb}  # the span for that rule in a continuous girder: 0.8 L,
flange_inner_span: {value: 0.6, status: R, origin: *jshb}  # 0.6 L,
flange_over_pier: {value: 0.2, status: R, origin: *jshb}  # and 0.2 (L1 + L2)
uplift_live_factor: {value: 2, status: R, origin: *jshb}
t_load_span: {value: 15 m, status: R, origin: *jshb}

# The deck slab. The wheel's moments on a strip 1 m wide, with impact
slab_simple_slope: {value: 0.12, status: S, origin: *jshb}
slab_simple_base: {value: 0.07 m, status: S, origin: *jshb}
slab_along_slope: {value: 0.10, status: S, origin: *jshb}
slab_along_base: {value: 0.04 m, status: S, origin: *jshb}
slab_continuous_share: {value: 0.80, status: R, origin: *jshb}
slab_web_slope: {value: 0.15, status: R, origin: *jshb}
slab_web_base: {value: 0.125 m, status: R, origin: *jshb}
slab_short_slope: {value: 1.30, status: S, origin: *jshb}
slab_short_base: {value: 0.25 m, status: S, origin: *jshb}
slab_short_span: {value: 1.5 m, status: R, origin: *jshb}
slab_long_slope: {value: 0.60, status: R, origin: *jshb}
slab_long_base: {value: 0.22 m, status: R, origin: *jshb}
slab_tip_slope: {value: 0.15, status: R, origin: *jshb}
slab_tip_base: {value: 0.13 m, status: R, origin: *jshb}
slab_bay_span: {value: 6 m, status: R, origin: *jshb}
slab_cantilever_span: {value: 3 m, status: R, origin: *jshb}
slab_raise_from: {value: 2.5 m, status: S, origin: *jshb}
slab_raise_length: {value: 12 m, status: S, origin: *jshb}
slab_raise_second_from: {value: 4 m, status: S, origin: *jshb}
slab_raise_second_length: {value: 26 m, status: S, origin: *jshb}
slab_raise_cantilever_length: {value: 25 m, status: R, origin: *jshb}
slab_a_share: {value: 0.80, status: R, origin: *jshb}
slab_end_multiple: {value: 2, status: R, origin: *jshb}

# Its other loads
slab_uniform_continuous: {value: 10, status: R, origin: *jshb}
slab_uniform_two_bays: {value: 8, status: R, origin: *jshb}
slab_crowd: {value: 5.0 kN/m2, status: R, origin: *jshb}
slab_thrust: {value: 2.5 kN/m, status: R, origin: *jshb}
slab_thrust_height: {value: 1.1 m, status: R, origin: *jshb}
slab_wind: {value: 3.0 kN/m2, status: S, origin: *jshb}
slab_wind_with_live: {value: 0.5, status: R, origin: *jshb}

# Its least thickness
slab_haunch_run: {value: 3, status: R, origin: *jshb}
slab_thickness_simple: {value: 0.040, status: R, origin: *jshb}
slab_thickness_continuous: {value: 0.030, status: R, origin: *jshb}
slab_thickness_base: {value: 110 mm, status: R, origin: *jshb}
slab_thickness_short: {value: 0.280, status: R, origin: *jshb}
slab_thickness_short_base: {value: 160 mm, status: R, origin: *jshb}
slab_thickness_short_span: {value: 0.25 m, status: R, origin: *jshb}
slab_thickness_long: {value: 0.080, status: R, origin: *jshb}
slab_thickness_long_base: {value: 210 mm, status: R, origin: *jshb}
slab_thickness_prestressed: {value: 0.90, status: R, origin: *jshb}
slab_thinnest: {value: 160 mm, status: R, origin: *jshb}
slab_thinnest_sidewalk: {value: 140 mm, status: R, origin: *jshb}

# Its stresses
slab_tension: {value: 0 N/mm2, status: R, origin: *jshb}
slab_modular_ratio: {value: 15, status: R, origin: *jshb}
slab_bar_stress: {value: 140 N/mm2, status: R, origin: *jshb}
slab_bar_stress_advised: {value: 120 N/mm2, status: R, origin: *jshb}
slab_wind_increase: {value: 1.25, status: R, origin: *jshb}
slab_collision_increase: {value: 1.5, status: R, origin: *jshb}

# Anchorage zones. These are general practice, and no part of this standard.
bursting_share:
  value: 0.25
  status: R
  origin: {ja: Mörsch の方法（道示の規定ではない）, en: "Mörsch; general practice, not JSHB"}
bearing_load_factor:
  value: 1.2
  status: R
  origin: &aashto {ja: AASHTO の方法（道示の規定ではない）, en: "AASHTO; general practice, not JSHB"}
bearing_phi: {value: 0.70, status: R, origin: *aashto}
bearing_share: {value: 0.7, status: R, origin: *aashto}
bearing_cap: {value: 2.25, status: R, origin: *aashto}

# This standard does not provide for class III. Only this entry is borrowed for it.
steel_increase:  # by crack width
  table: [[0.1 mm, 1000 kgf/cm2], [0.2 mm, 2000 kgf/cm2]]
  status: Q
  origin: {ja: 土木学会 (1978) から借用（宮崎の引用による）, en: "Borrowed from JSCE (1978), as quoted by Miyazaki"}

# Defaults for what a project leaves out
creep_high_early:  # by age at loading
  table: [[4 day, 2.6], [7 day, 2.6], [14 day, 2.3], [28 day, 2.0], [90 day, 1.7], [365 day, 1.2]]
  status: S
  origin: *jshb
creep_ordinary:
  table: [[4 day, 2.8], [7 day, 2.8], [14 day, 2.5], [28 day, 2.2], [90 day, 1.9], [365 day, 1.4]]
  status: S
  origin: *jshb
shrinkage:
  table: [[4 day, 20e-5], [7 day, 20e-5], [28 day, 18e-5], [90 day, 16e-5], [365 day, 12e-5]]
  status: S
  origin: *jshb
tendon_modulus: {value: 200 kN/mm2, status: S, origin: *jshb}
relaxation_strand: {value: 5 %, status: R, origin: *jshb}
relaxation_low: {value: 1.5 %, status: R, origin: *jshb}
relaxation_bar: {value: 3 %, status: S, origin: *jshb}
relaxation_strand_heated: {value: 7 %, status: R, origin: *jshb}  # pretensioned, and cured by heat
relaxation_low_heated: {value: 2.5 %, status: R, origin: *jshb}
transfer_diameters: {value: 65, status: R, origin: *jshb}  # the transfer length of a pretensioned strand
flexural_bond:  # the stress that it gains at failure for each diameter beyond that length
  value: 7 N/mm2
  status: R
  origin: {ja: ACI 318 の曲げ付着長（道示の規定ではない）, en: "ACI 318's flexural bond length, not a rule of the JSHB"}
release_strength: {value: 30 N/mm2, status: S, origin: *jshb}
friction_mu: {value: 0.30, status: R, origin: *jshb}
friction_lambda_strand: {value: 0.004 /m, status: R, origin: *jshb}
friction_lambda_bar: {value: 0.003 /m, status: R, origin: *jshb}

# B live load
lane_p1: {value: 10 kN/m2, status: S, origin: *jshb}
lane_p1_shear: {value: 12 kN/m2, status: S, origin: *jshb}
lane_p1_length: {value: 10 m, status: S, origin: *jshb}
lane_p2:  # by span; constant beyond 130 m
  table: [[0 m, 3.5 kN/m2], [80 m, 3.5 kN/m2], [130 m, 3.0 kN/m2], [1000 m, 3.0 kN/m2]]
  status: S
  origin: *jshb
impact_numerator: {value: 10 m, status: R, origin: *jshb}  # impact = 10 / (25 + L)
impact_offset: {value: 25 m, status: R, origin: *jshb}

# A whole bridge: the loads across its deck, and its grid
lane_p1_length_a: {value: 6 m, status: R, origin: *jshb}
lane_strip_width: {value: 5.5 m, status: S, origin: *jshb}
lane_rest_share: {value: 0.5, status: S, origin: *jshb}
crowd: {table: [[0 m, 3.5 kN/m2], [80 m, 3.5 kN/m2]], status: R, origin: *jshb}  # by span
cross_beam_inner_divisor: {value: 6, status: R, origin: *jshb}
cross_beam_end_divisor: {value: 8, status: S, origin: *jshb}
cross_beam_spacing: {value: 15 m, status: R, origin: *jshb}
cross_beam_modular_ratio: {value: 15, status: R, origin: *jshb}  # for a beam with bars and no prestress
cross_beam_bar_stress: {value: 180 N/mm2, status: R, origin: *jshb}
cross_beam_bar_stress_dead: {value: 100 N/mm2, status: R, origin: *jshb}
t_load_wheel: {value: 100 kN, status: R, origin: *jshb}
t_load_gauge: {value: 1.75 m, status: R, origin: *jshb}
t_load_width: {value: 2.75 m, status: R, origin: *jshb}
t_load_kerb: {value: 0.25 m, status: R, origin: *jshb}
t_load_full: {value: 2, status: R, origin: *jshb}
t_load_rest: {value: 0.5, status: R, origin: *jshb}
t_load_length: {value: 32 m, status: R, origin: *jshb}  # for the B load: L / 32 + 7/8, from 1 to 1.5
t_load_base: {value: 0.875, status: R, origin: *jshb}
t_load_cap: {value: 1.5, status: R, origin: *jshb}
t_impact_numerator: {value: 20 m, status: R, origin: *jshb}  # impact = 20 / (50 + L)
t_impact_offset: {value: 50 m, status: R, origin: *jshb}
shear_modulus_divisor: {value: 2.3, status: R, origin: *jshb}
