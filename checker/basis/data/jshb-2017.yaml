# Specifications for Highway Bridges, Parts I and III, 2017: limit states and partial factors.
# We have seen NO page of this edition. The figures that decide a girder are recalled: confirm them before you sign.
# Status: Q quoted in a paper that we have read; S from a second-hand public source; R recalled; U entered by a user.
# A table is interpolated and never extrapolated.
title: {ja: 道路橋示方書 I 共通編・III コンクリート橋・コンクリート部材編（2017 年）, en: "Specifications for Highway Bridges, Parts I and III (2017)"}
form: limit-state
inherits:
  from: jshb-2012
  except: [slab_bar_stress_advised, slab_wind_increase, slab_collision_increase,
           steel_increase, external_cable_load_factor, shear_prestress_cap, temperature_increase, tension_temperature]
  origin: {ja: 道示 (2012) と同じとした, en: Taken to be as in JSHB (2012)}
  keep_origin: [flexural_bond, bursting_share, bearing_load_factor, bearing_phi, bearing_share, bearing_cap]

# Actions. The one combination serves the permanent situation, without its live load, and limit states 1 and 3.
ultimate_combinations:
  - {dead: 1.05, live: 1.25, status: S, origin: &jshb {ja: 道示 (2017), en: JSHB (2017)}}
secondary_factor: {value: 1.05, status: R, origin: *jshb}
temperature_factor: {value: 1.00, status: R, origin: *jshb}
temperature_difference: {value: 5 K, status: R, origin: *jshb}
thermal_expansion: {value: 10e-6 /K, status: R, origin: *jshb}
strand_modulus: {value: 195 kN/mm2, status: R, origin: *jshb}

# The premise of the checks of load-carrying performance: the permanent situation
compression_permanent_rectangle:
  table: &rectangle [[30 N/mm2, 12 N/mm2], [40 N/mm2, 15 N/mm2], [50 N/mm2, 17 N/mm2], [60 N/mm2, 19 N/mm2]]
  status: R
  origin: *jshb
compression_permanent_flanged:  # tee, I and box
  table: &flanged [[30 N/mm2, 11 N/mm2], [40 N/mm2, 14 N/mm2], [50 N/mm2, 16 N/mm2], [60 N/mm2, 18 N/mm2]]
  status: R
  origin: *jshb
tension_permanent: {value: 0 N/mm2, status: R, origin: *jshb}
diagonal_tension_permanent:
  table: [[30 N/mm2, 0.8 N/mm2], [40 N/mm2, 1.0 N/mm2], [50 N/mm2, 1.2 N/mm2], [60 N/mm2, 1.3 N/mm2]]
  status: R
  origin: *jshb
tendon_permanent_tensile: {value: 0.65, status: R, origin: *jshb}
tendon_permanent_yield: {value: 0.85, status: R, origin: *jshb}

# Limit state 1
compression_variable_rectangle:
  table: [[30 N/mm2, 18 N/mm2], [40 N/mm2, 22.5 N/mm2], [50 N/mm2, 25.5 N/mm2], [60 N/mm2, 28.5 N/mm2]]
  status: R
  origin: *jshb
compression_variable_flanged:
  table: [[30 N/mm2, 16.5 N/mm2], [40 N/mm2, 21 N/mm2], [50 N/mm2, 24 N/mm2], [60 N/mm2, 27 N/mm2]]
  status: R
  origin: *jshb
tension_variable:
  table: [[30 N/mm2, 2.2 N/mm2], [40 N/mm2, 2.7 N/mm2], [50 N/mm2, 3.1 N/mm2], [60 N/mm2, 3.5 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_variable:
  table: [[30 N/mm2, 1.7 N/mm2], [40 N/mm2, 2.2 N/mm2], [50 N/mm2, 2.6 N/mm2], [60 N/mm2, 3.0 N/mm2]]
  status: R
  origin: *jshb

# Durability: fatigue, under 1.00 (D + L)
compression_service_rectangle: {table: *rectangle, status: R, origin: *jshb}
compression_service_flanged: {table: *flanged, status: R, origin: *jshb}
tension_service:
  table: [[30 N/mm2, 1.2 N/mm2], [40 N/mm2, 1.5 N/mm2], [50 N/mm2, 1.8 N/mm2], [60 N/mm2, 2.0 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_service:
  table: [[30 N/mm2, 1.7 N/mm2], [40 N/mm2, 2.0 N/mm2], [50 N/mm2, 2.3 N/mm2], [60 N/mm2, 2.5 N/mm2]]
  status: R
  origin: *jshb
tendon_service_tensile: {value: 0.60, status: S, origin: *jshb}
tendon_service_yield: {value: 0.75, status: S, origin: *jshb}

# The deck slab
slab_bar_stress: {value: 120 N/mm2, status: S, origin: *jshb}
slab_bar_stress_dead: {value: 100 N/mm2, status: S, origin: *jshb}
slab_wind_factor: {value: 1.25, status: R, origin: *jshb}
slab_live_with_wind: {value: 0.95, status: R, origin: *jshb}
slab_collision_factor: {value: 1.00, status: R, origin: *jshb}

# Limit state 3: flexure
flexure_xi1: {value: 0.90, status: R, origin: *jshb}
flexure_xi2: {value: 0.90, status: R, origin: *jshb}
flexure_phi: {value: 0.80, status: R, origin: *jshb}

# Diagonal tension from shear and torsion together. The strength in torsion borrows the factors of shear.
diagonal_tension_torsion_permanent:
  table: [[30 N/mm2, 1.1 N/mm2], [40 N/mm2, 1.3 N/mm2], [50 N/mm2, 1.5 N/mm2], [60 N/mm2, 1.6 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_torsion_service:
  table: [[30 N/mm2, 2.2 N/mm2], [40 N/mm2, 2.5 N/mm2], [50 N/mm2, 2.8 N/mm2], [60 N/mm2, 3.0 N/mm2]]
  status: R
  origin: *jshb
diagonal_tension_torsion_variable:
  table: [[30 N/mm2, 2.2 N/mm2], [40 N/mm2, 2.7 N/mm2], [50 N/mm2, 3.1 N/mm2], [60 N/mm2, 3.5 N/mm2]]
  status: R
  origin: *jshb

# Limit state 3: shear
shear_xi1: {value: 0.90, status: R, origin: *jshb}
shear_xi2: {value: 0.85, status: R, origin: *jshb}
shear_concrete_phi: {value: 0.65, status: R, origin: *jshb}
shear_stirrups_phi: {value: 0.65, status: R, origin: *jshb}
shear_prestress_xi2_phi: {value: 0.70, status: R, origin: *jshb}
crushing_xi1: {value: 0.90, status: R, origin: *jshb}
crushing_xi2_phi: {value: 0.70, status: R, origin: *jshb}
shear_concrete_correction: {value: 1.30, status: R, origin: *jshb}
shear_stirrups_correction: {value: 1.30, status: R, origin: *jshb}
shear_decompression_cap: {value: 1, status: R, origin: *jshb}
shear_concrete:
  table: [[30 N/mm2, 0.37 N/mm2], [40 N/mm2, 0.41 N/mm2], [50 N/mm2, 0.44 N/mm2], [60 N/mm2, 0.47 N/mm2]]
  status: S
  origin: *jshb
shear_concrete_cap:
  table: [[30 N/mm2, 1.4 N/mm2], [40 N/mm2, 1.7 N/mm2], [50 N/mm2, 2.0 N/mm2], [60 N/mm2, 2.0 N/mm2]]
  status: R
  origin: {ja: 道示 (2017)。特に要照合, en: "JSHB (2017); especially in need of confirming"}
shear_crushing:
  table: [[30 N/mm2, 4.0 N/mm2], [40 N/mm2, 5.3 N/mm2], [50 N/mm2, 6.0 N/mm2], [60 N/mm2, 6.0 N/mm2]]
  status: R
  origin: *jshb
shear_depth_effect:  # by effective depth; constant below 300 mm and beyond 10 m
  table: [[0 mm, 1.4], [300 mm, 1.4], [1000 mm, 1.0], [3000 mm, 0.7], [5000 mm, 0.6], [10000 mm, 0.5], [100000 mm, 0.5]]
  status: R
  origin: *jshb
shear_steel_effect:  # by the ratio of tension steel; constant beyond 1 %
  table: [[0.1 %, 0.7], [0.2 %, 0.9], [0.3 %, 1.0], [0.5 %, 1.2], [1 %, 1.5], [100 %, 1.5]]
  status: R
  origin: *jshb

# The rule for tension bars is that of 2012
rebar_live_factor: {value: 1.35, status: R, origin: &borrowed {ja: 道示 (2012) から借用, en: Borrowed from JSHB (2012)}}
rebar_stress: {value: 180 N/mm2, status: R, origin: *borrowed}
rebar_least_ratio: {value: 0.5 %, status: R, origin: *borrowed}
