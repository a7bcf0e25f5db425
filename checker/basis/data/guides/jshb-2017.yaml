# The formulas that the program applies under this basis, and where to look for each figure.
# Every clause number is recalled. It is shown on the confirmation sheet, marked so, and never in a book.
inherits: {from: jshb-2012, except: [resistance_factors]}
clauses:
  - look: &combinations {ja: I 3.3 作用の組合せ, en: I 3.3 Combinations of actions}
    entries: [ultimate_combinations, secondary_factor, temperature_factor]
  - look: {ja: I 4.2 設計に用いる定数, en: I 4.2 Constants for design}
    entries: [concrete_modulus, concrete_modulus_beyond, shear_modulus_divisor, tendon_modulus, strand_modulus]
  - look: {ja: I 8.1 死荷重, en: I 8.1 Dead load}
    entries: [concrete_unit_weight, plain_concrete_unit_weight, asphalt_unit_weight]
  - look: {ja: I 8.2 活荷重, en: I 8.2 Live load}
    entries: [lane_p1, lane_p1_shear, lane_p1_length, lane_p1_length_a, lane_p2, lane_strip_width, lane_rest_share, crowd,
              t_load_span, t_load_wheel, t_load_gauge, t_load_width, t_load_kerb, t_load_full, t_load_rest,
              t_load_length, t_load_base, t_load_cap]
  - look: {ja: I 8.3 衝撃の影響, en: I 8.3 Impact}
    entries: [impact_numerator, impact_offset, t_impact_numerator, t_impact_offset]
  - look: {ja: I 8.4 プレストレス力（解説）, en: I 8.4 Prestress (commentary)}
    entries: [relaxation_strand, relaxation_low, relaxation_bar, friction_mu, friction_lambda_strand, friction_lambda_bar,
              formula.transverse_prestress]
  - look: {ja: I 8.10 温度変化の影響, en: I 8.10 Temperature change}
    entries: [thermal_expansion]
  - look: &warm {ja: I 8.11 温度差の影響, en: I 8.11 Temperature difference}
    entries: [temperature_difference]
  - look: {ja: III 3.4.1 施工時の応力度の制限値, en: III 3.4.1 Stress limits during construction}
    entries: [compression_transfer_rectangle, compression_transfer_flanged, tension_transfer, transfer_strength_ratio,
              tendon_jacking_tensile, tendon_jacking_yield, tendon_transfer_tensile, tendon_transfer_yield,
              handling_increase]
  - look: {ja: III 4.2 設計に用いる定数, en: III 4.2 Constants for design}
    entries: [creep_high_early, creep_ordinary, shrinkage]
  - look: {ja: III 5.1.5 耐荷性能の照査の前提, en: III 5.1.5 Premises of the checks}
    entries: [compression_permanent_rectangle, compression_permanent_flanged, tension_permanent,
              diagonal_tension_permanent, diagonal_tension_torsion_permanent, tendon_permanent_tensile,
              tendon_permanent_yield]
  - look: {ja: III 5.2 鋼材の配置, en: III 5.2 Placing of steel}
    entries: [cover_rebars, cover_ducts, cover_factory,
              clear_spacing, clear_spacing_precast, clear_spacing_diameters, bend_radius_duct,
              bend_radius_bar, straight_length, stirrup_least_ratio, stirrup_spacing_depth, stirrup_spacing,
              stirrup_spacing_nominal_depth, stirrup_spacing_nominal, bonded_least_ratio]
  - look: {ja: III 5.3 引張鉄筋, en: III 5.3 Tension rebars}
    entries: [rebar_live_factor, rebar_stress, rebar_least_ratio, rebar_edge_zone]
  - look: {ja: III 6 章 鉄筋コンクリート部材の耐久性能, en: "III chapter 6, Durability of reinforced members"}
    entries: [cross_beam_bar_stress, cross_beam_bar_stress_dead, cross_beam_modular_ratio]
  - look: {ja: III 5.6 限界状態 1, en: III 5.6 Limit state 1}
    entries: [compression_variable_rectangle, compression_variable_flanged, tension_variable, diagonal_tension_variable,
              diagonal_tension_torsion_variable]
  - look: &flexure {ja: III 5.8.1 限界状態 3（曲げ）, en: "III 5.8.1 Limit state 3, flexure"}
    entries: [flexure_xi1, flexure_xi2, flexure_phi, strand_elastic_limit, strand_plateau, strand_plateau_strain,
              block_intensity, block_depth, ultimate_strain]
  - look: &shear {ja: III 5.8.2 限界状態 3（せん断）, en: "III 5.8.2 Limit state 3, shear"}
    entries: [shear_xi1, shear_xi2, shear_concrete_phi, shear_stirrups_phi, shear_prestress_xi2_phi, crushing_xi1,
              crushing_xi2_phi, shear_concrete_correction, shear_stirrups_correction, shear_decompression_cap,
              shear_concrete, shear_concrete_cap, shear_crushing, shear_depth_effect, shear_steel_effect,
              stirrup_yield_cap, stirrup_lever_divisor, shear_longitudinal_factor]
  - look: {ja: III 5 章 限界状態 3（ねじり）, en: "III, chapter 5: limit state 3, torsion"}
    entries: [shear_torsion_crushing, torsion_stirrups_coefficient, torsion_bars_coefficient]
  - look: {ja: III 9 章 床版, en: "III chapter 9, Deck slabs"}
    entries: [slab_simple_slope, slab_simple_base, slab_along_slope, slab_along_base, slab_continuous_share,
              slab_web_slope, slab_web_base, slab_short_slope, slab_short_base, slab_short_span, slab_long_slope,
              slab_long_base, slab_tip_slope, slab_tip_base, slab_bay_span, slab_cantilever_span, slab_raise_from,
              slab_raise_length, slab_raise_second_from, slab_raise_second_length, slab_raise_cantilever_length,
              slab_a_share, slab_end_multiple, slab_uniform_continuous, slab_uniform_two_bays, slab_crowd,
              slab_thrust, slab_thrust_height, slab_wind, slab_wind_with_live, slab_haunch_run, slab_thickness_simple,
              slab_thickness_continuous, slab_thickness_base, slab_thickness_short, slab_thickness_short_base,
              slab_thickness_short_span, slab_thickness_long, slab_thickness_long_base, slab_thickness_prestressed,
              slab_thinnest, slab_thinnest_sidewalk, slab_tension, slab_modular_ratio, slab_bar_stress,
              slab_bar_stress_dead]
  - look: *combinations
    entries: [slab_wind_factor, slab_live_with_wind, slab_collision_factor]
  - look: {ja: III 6.3.2 疲労, en: III 6.3.2 Fatigue}
    entries: [compression_service_rectangle, compression_service_flanged, tension_service, diagonal_tension_service,
              diagonal_tension_torsion_service, tendon_service_tensile, tendon_service_yield]
  - look: {ja: III コンクリート桁の章（横桁）, en: "III, the chapter on concrete girders (cross beams)"}
    entries: [cross_beam_spacing, cross_beam_inner_divisor, cross_beam_end_divisor,
              formula.cross_beam_stress]

formulas:
  factored_states:
    name: {ja: 作用の組合せ, en: Combinations of actions}
    text:
      ja: 永続作用は γD D + γX (二次力) + γTF TF、変動作用はこれに γL L を加える。プレストレスとその減少には係数を乗じない
      en: "Permanent: γD D + γX (secondary forces) + γTF TF. Variable: that + γL L. The prestress and its losses are not factored"
    status: R
    entries: [ultimate_combinations]
    look: *combinations
  temperature_stress:
    name: {ja: 温度差による応力度, en: Stresses of the temperature difference}
    text:
      ja: 床版（上フランジ）を一様に ΔT だけ高温とし、拘束力 Ec α ΔT A を全断面で解放する。不利な場合に限り考慮する
      en: The deck, or top flange, is ΔT warmer throughout. Ec α ΔT A is released on the whole section. It counts where adverse
    status: R
    entries: [temperature_difference]
    look: *warm
  tendon_limit:
    name: {ja: PC鋼材の引張応力度の制限値, en: Stress limit of a tendon}
    text: σpa = min(ku σpu, ky σpy)
    status: R
    entries: [tendon_service_tensile, tendon_permanent_tensile, tendon_jacking_tensile, tendon_transfer_tensile]
  design_flexure:
    name: {ja: 部材破壊に対する曲げモーメントの制限値, en: Limit on the bending moment}
    text: Mud = ξ1 ξ2 Φu Muc
    status: S
    entries: [flexure_xi1]
    look: *flexure
  stress_block:
    name: {ja: 応力ブロック（2017 年版の放物線の代用）, en: "Stress block, standing for the edition's parabola"}
    text: {ja: "圧縮縁から βc x の範囲に kc σck、圧縮縁のひずみは εcu", en: "kc σck over βc x, with εcu at the face"}
    status: R
    entries: [block_intensity, block_depth, ultimate_strain]
    look: *flexure
  shear_concrete:
    name: {ja: コンクリートが負担できるせん断力の特性値, en: Shear carried by the concrete}
    text: Sc = min(kcs τc ce cpt bw d + Sd min(M0 / Md, rmax), τcmax bw d)
    status: R
    entries: [shear_concrete]
    look: *shear
  shear_stirrups:
    name: {ja: せん断補強鉄筋が負担できるせん断力の特性値, en: Shear carried by the stirrups}
    text: Ss = kws Aw σsy d / (jw s),  σsy ≦ σwy,max
    status: R
    entries: [shear_stirrups_correction]
    look: *shear
  shear_resistance:
    name: {ja: 斜引張破壊に対するせん断力の制限値, en: Limit on shear for diagonal tension failure}
    text: Susd = ξ1 ξ2 (Φuc Sc + Φus Ss) + ξ1 (ξ2 Φup) Sp
    status: S
    entries: [shear_xi1]
    look: *shear
  web_crushing:
    name: {ja: ウェブの圧壊に対するせん断力の制限値, en: Limit on shear for web crushing}
    text: Sucd = ξ1 (ξ2 Φucw) τrmax bw d + ξ1 (ξ2 Φup) Sp
    status: R
    entries: [shear_crushing]
    look: *shear
