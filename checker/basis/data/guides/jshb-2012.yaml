# The formulas that the program applies under this basis, and where to look for each figure.
# Every clause number is recalled. It is shown on the confirmation sheet, marked so, and never in a book.
clauses:
  - look: {ja: I 2.2.1 死荷重, en: I 2.2.1 Dead load}
    entries: [concrete_unit_weight, plain_concrete_unit_weight, asphalt_unit_weight]
  - look: {ja: I 2.2.2 活荷重, en: I 2.2.2 Live load}
    entries: [lane_p1, lane_p1_shear, lane_p1_length, lane_p1_length_a, lane_p2, lane_strip_width, lane_rest_share, crowd,
              t_load_span, t_load_wheel, t_load_gauge, t_load_width, t_load_kerb, t_load_full, t_load_rest,
              t_load_length, t_load_base, t_load_cap]
  - look: {ja: I 2.2.3 衝撃, en: I 2.2.3 Impact}
    entries: [impact_numerator, impact_offset, t_impact_numerator, t_impact_offset]
  - look: {ja: I 2.2.4 プレストレス力（解説）, en: I 2.2.4 Prestress (commentary)}
    entries: [relaxation_strand, relaxation_low, relaxation_bar, relaxation_strand_heated, relaxation_low_heated,
              friction_mu, friction_lambda_strand, friction_lambda_bar]
  - look: {ja: I 2.2.5 クリープ及び乾燥収縮, en: I 2.2.5 Creep and shrinkage}
    entries: [creep_high_early, creep_ordinary, shrinkage]
  - look: &warm {ja: I 2.2.10 温度の影響, en: I 2.2.10 Temperature}
    entries: [temperature_difference, thermal_expansion]
  - look: {ja: I 支承部の章（負の反力）, en: "I, the chapter on bearings (uplift)"}
    entries: [uplift_live_factor]
  - look: {ja: I 3.3 設計計算に用いる物理定数, en: I 3.3 Physical constants}
    entries: [concrete_modulus, concrete_modulus_beyond, shear_modulus_divisor, tendon_modulus]
  - look: {ja: III 2.2 荷重の組合せ, en: III 2.2 Load combinations}
    entries: [ultimate_combinations, external_cable_load_factor]
  - look: {ja: III 3.2 コンクリートの許容応力度, en: III 3.2 Allowable stresses of concrete}
    entries: [compression_transfer_rectangle, compression_transfer_flanged, compression_service_rectangle,
              compression_service_flanged, tension_transfer, tension_permanent, tension_service,
              diagonal_tension_permanent, diagonal_tension_service, deck_compression_divisor,
              diagonal_tension_torsion_permanent, diagonal_tension_torsion_service,
              temperature_increase, tension_temperature, handling_increase]
  - look: {ja: III 3.3 鉄筋の許容応力度, en: III 3.3 Allowable stresses of rebars}
    entries: [rebar_stress, cross_beam_bar_stress, cross_beam_bar_stress_dead, cross_beam_modular_ratio]
  - look: {ja: III 3.4 PC鋼材の許容応力度, en: III 3.4 Allowable stresses of prestressing steel}
    entries: [tendon_jacking_tensile, tendon_jacking_yield, tendon_transfer_tensile, tendon_transfer_yield,
              tendon_service_tensile, tendon_service_yield]
  - look: {ja: III 4.2.2 有効断面, en: III 4.2.2 Effective section}
    entries: [flange_span_divisor, cross_beam_inner_divisor, cross_beam_end_divisor, flange_end_span, flange_inner_span, flange_over_pier]
  - look: &ultimate {ja: III 4.2.4 終局荷重作用時の照査, en: III 4.2.4 Ultimate flexure}
    entries: [strand_elastic_limit, strand_plateau, strand_plateau_strain, block_intensity, block_depth, ultimate_strain]
  - look: &rebars {ja: III 4.2.5 引張鉄筋, en: III 4.2.5 Tension rebars}
    entries: [rebar_live_factor, rebar_least_ratio]
  - look: &shear {ja: III 4.3 せん断力が作用する部材の照査, en: III 4.3 Members in shear}
    entries: [shear_concrete, shear_crushing, shear_prestress_cap, stirrup_yield_cap, stirrup_lever_divisor,
              shear_longitudinal_factor]
  - look: &torsion {ja: III 4.4 ねじりモーメントが作用する部材の照査, en: III 4.4 Members in torsion}
    entries: [shear_torsion_crushing, torsion_stirrups_coefficient, torsion_bars_coefficient]
  - look: &least {ja: III 6.4 最小鋼材量, en: III 6.4 Least steel}
    entries: [stirrup_least_ratio, bonded_least_ratio, cracking_strength, cracking_margin]
  - look: &placing {ja: III 6.6 鋼材の配置, en: III 6.6 Placing of steel}
    entries: [cover_rebars, cover_ducts, cover_factory,
              clear_spacing, clear_spacing_precast, clear_spacing_diameters, bend_radius_duct,
              bend_radius_bar, straight_length, stirrup_spacing_depth, stirrup_spacing, stirrup_spacing_nominal_depth,
              stirrup_spacing_nominal, rebar_edge_zone]
  - look: {ja: III Tげた橋の章（横桁）, en: "III, the chapter on T-girder bridges (cross beams)"}
    entries: [cross_beam_spacing]
  - look: &slab {ja: III 7 章 床版, en: "III chapter 7, Deck slabs"}
    entries: [slab_simple_slope, slab_simple_base, slab_along_slope, slab_along_base, slab_continuous_share,
              slab_web_slope, slab_web_base, slab_short_slope, slab_short_base, slab_short_span, slab_long_slope,
              slab_long_base, slab_tip_slope, slab_tip_base, slab_bay_span, slab_cantilever_span, slab_raise_from,
              slab_raise_length, slab_raise_second_from, slab_raise_second_length, slab_raise_cantilever_length,
              slab_a_share, slab_end_multiple, slab_uniform_continuous, slab_uniform_two_bays, slab_crowd,
              slab_thrust, slab_thrust_height, slab_wind, slab_wind_with_live, slab_haunch_run, slab_thickness_simple,
              slab_thickness_continuous, slab_thickness_base, slab_thickness_short, slab_thickness_short_base,
              slab_thickness_short_span, slab_thickness_long, slab_thickness_long_base, slab_thickness_prestressed,
              slab_thinnest, slab_thinnest_sidewalk, slab_tension, slab_modular_ratio, slab_bar_stress,
              slab_bar_stress_advised, slab_wind_increase, slab_collision_increase]
  - look: {ja: III 施工の章（緊張工）, en: "III, the chapter on construction (stressing)"}
    entries: [transfer_strength_ratio, release_strength]

formulas:
  temperature_stress:
    name: {ja: 温度差による応力度, en: Stresses of the temperature difference}
    text:
      ja: 床版（上フランジ）を一様に ΔT だけ高温とし、拘束力 Ec α ΔT A を全断面で解放する。不利な場合に限り考慮する
      en: The deck, or top flange, is ΔT warmer throughout. Ec α ΔT A is released on the whole section. It counts where adverse
    status: R
    entries: [temperature_difference]
    look: *warm
  impact:
    name: {ja: 衝撃係数（L荷重）, en: "Impact, lane load"}
    text: i = Li1 / (Li2 + L)
    status: R
    entries: [impact_numerator]
    look: {ja: I 2.2.3 衝撃, en: I 2.2.3 Impact}
  impact_spans:
    name: {ja: 連続桁の衝撃係数と p2 に用いる支間, en: Span for impact and p2 in a continuous girder}
    text: {ja: 荷重が載る径間の支間, en: That of the span in which the load stands}
    status: R
    look: {ja: I 2.2.3 衝撃, en: I 2.2.3 Impact}
  lane_placing:
    name: {ja: L荷重の載荷方法, en: Placing of the L load}
    text:
      ja: 車道の不利な部分に載荷する。幅 B0 の帯は全量、その他は rL 倍とし、p1 は全幅で同じ区間に載せる
      en: On the adverse part of the roadway; in full on a strip B0 wide and times rL elsewhere, with p1 on one band across it
    status: S
    entries: [lane_strip_width]
    look: &live {ja: I 2.2.2 活荷重, en: I 2.2.2 Live load}
  t_load:
    name: {ja: T荷重の載荷方法, en: Placing of the T load}
    text:
      ja: 橋軸方向に 1 組、橋軸直角方向に nT 組は全量、残りは rT 倍。B活荷重は L / Lk + kT0 倍（1 以上 kT,max 以下）。i = LT1 / (LT2 + L)
      en: One axle along; across, nT in full and the rest times rT. For the B load, times L / Lk + kT0, from 1 to kT,max. i = LT1 / (LT2 + L)
    status: R
    entries: [t_load_wheel]
    look: *live
  creep_loss:
    name: {ja: クリープ・乾燥収縮による減少量の近似式, en: Closed formula for the loss by creep and shrinkage}
    text: Δσpφ = (n φ σcp + Ep εs) / (1 + n (σcpt / σpt) (1 + φ / 2))
    status: R
    look: {ja: I 2.2.4 プレストレス力（解説）, en: I 2.2.4 Prestress (commentary)}
  tendon_limit:
    name: {ja: PC鋼材の許容引張応力度, en: Stress limit of a tendon}
    text: σpa = min(ku σpu, ky σpy)
    status: S
    entries: [tendon_jacking_tensile, tendon_transfer_tensile, tendon_service_tensile]
    look: {ja: III 3.4 PC鋼材の許容応力度, en: III 3.4 Allowable stresses of prestressing steel}
  transfer_length:
    name: {ja: プレテンション方式の伝達長, en: Transfer length of a pretensioned strand}
    text: {ja: "lt = kt φ。力はその間で直線的に増加する", en: "lt = kt φ, over which the force rises linearly"}
    status: R
    entries: [transfer_diameters]
  anchorage_length:
    name: {ja: 破壊時に付着で定着できる応力度（ACI 318）, en: Stress that bond can hold at failure (ACI 318)}
    text: σp ≦ σpe l / lt (l < lt),  σp ≦ σpe + τf (l − lt) / φ
    status: R
    entries: [flexural_bond]
  tension_rebars:
    name: {ja: 引張鉄筋の必要量, en: Tension rebars required}
    text: {ja: "As = max(Tc / σsa, ρmin Act)、荷重は D + γr L", en: "As = max(Tc / σsa, ρmin Act), under D + γr L"}
    status: S
    entries: [rebar_live_factor]
    look: *rebars
  stress_block:
    name: {ja: 破壊抵抗曲げモーメントの応力ブロック, en: Stress block for the ultimate moment}
    text: {ja: "圧縮縁から βc x の範囲に kc σck、圧縮縁のひずみは εcu", en: "kc σck over βc x, with εcu at the face"}
    status: R
    entries: [block_intensity, block_depth, ultimate_strain]
    look: *ultimate
  strand_law:
    name: {ja: PC鋼より線の応力度－ひずみ曲線, en: Stress-strain law of strand}
    text: {ja: "kp1 σpu まで弾性、ひずみ εp2 の kp2 σpu まで直線、以後一定", en: "Elastic to kp1 σpu, straight to kp2 σpu at εp2, then flat"}
    status: R
    entries: [strand_plateau_strain]
    look: *ultimate
  diagonal_tension:
    name: {ja: 斜引張応力度, en: Diagonal tension}
    text: σI = (√(σx² + 4 τ²) − σx) / 2
    status: R
    entries: [diagonal_tension_permanent, diagonal_tension_service]
    look: *shear
  shear_concrete:
    name: {ja: コンクリートが負担できるせん断力, en: Shear carried by the concrete}
    text: Sc = k τc bw d,  k = 1 + M0 / Md ≦ kmax
    status: R
    entries: [shear_concrete]
    look: *shear
  shear_stirrups:
    name: {ja: スターラップが負担できるせん断力, en: Shear carried by the stirrups}
    text: Ss = Aw σsy d / (jw s),  σsy ≦ σwy,max
    status: S
    entries: [stirrup_lever_divisor]
    look: *shear
  shear_resistance:
    name: {ja: 斜引張破壊に対する耐力, en: Shear resistance}
    text: Sus = Sc + Ss + Sp,  Sp = Σ Pe sin θ
    status: R
    entries: [shear_concrete]
    look: *shear
  longitudinal_steel:
    name: {ja: せん断に対する軸方向鉄筋, en: Longitudinal steel for shear}
    text: As = kl Ss / σsy ≦ (Mud − Md) / (z σsy),  z = d / jw
    status: R
    entries: [shear_longitudinal_factor]
    look: *shear
  web_crushing:
    name: {ja: ウェブの圧壊に対する耐力, en: Resistance to web crushing}
    text: Suc = τmax bw d + Sp
    status: S
    entries: [shear_crushing]
    look: *shear
  torsional_stress:
    name: {ja: ねじりによるせん断応力度と斜引張応力度, en: "Stress of torsion, and diagonal tension with it"}
    text: τt = Mt / Kt;  Kt = (ΣJ / Ji) b² h / η,  Kt = 2 Am t;  σI = (√(σx² + 4 (τ + τt)²) − σx) / 2
    status: R
    entries: [diagonal_tension_torsion_permanent, diagonal_tension_torsion_service]
    look: *torsion
  torsion_compatibility:
    name: {ja: 変形適合ねじりの扱い, en: Compatibility torsion}
    text:
      ja: ねじり剛性のない格子でも終局時の照査を満足すれば、ねじりに対する鉄筋を必要としない
      en: No steel for torsion is required if the members also pass at ultimate on the grid without torsional stiffness
    status: R
    entries: [diagonal_tension_torsion_permanent]
    look: *torsion
  torsion_strength:
    name: {ja: ねじりに対する耐力（部分係数はせん断のものを準用）, en: "Strength in torsion, with any factors borrowed from shear"}
    text: Mtuc = τmax Kt;  Mtus = min(ktw bt ht Awt σsy / a,  ktl bt ht Alt σsy / (bt + ht))
    status: R
    entries: [shear_torsion_crushing, torsion_stirrups_coefficient, torsion_bars_coefficient]
    look: *torsion
  resistance_factors:
    name: {ja: 耐力に乗じる部分係数, en: Partial factors on the resistances}
    text: ξ1 ξ2 Φ Mu;  ξ1 ξ2 Φ (Sc + Ss) + γP Sp;  ξ1 ξ2 Φ τmax bw d + γP Sp
    status: R
    entries: [flexure_xi1, flexure_xi2, flexure_phi, shear_xi1, shear_xi2, shear_phi, crushing_xi1, crushing_xi2, crushing_phi]
  material_factors:
    name: {ja: 材料係数の用い方, en: Use of the material factors}
    text: {ja: "応力ブロック・Sc・τmax を γmc で、鋼材の応力度・Ss を γms で除す", en: "γmc divides the stress block, Sc and τmax; γms the steel's stress and Ss"}
    status: R
    entries: [concrete_factor, steel_factor]
  stirrup_spacing:
    name: {ja: スターラップの最大間隔, en: Greatest spacing of stirrups}
    text: {ja: "計算上必要な区間は min(ks1 d, s1)、その他は min(ks2 h, s2)", en: "min(ks1 d, s1) where strength needs them, else min(ks2 h, s2)"}
    status: R
    entries: [stirrup_spacing]
    look: *placing
  slab_bay_moments:
    name: {ja: T荷重による単純版・連続版の曲げモーメント, en: "Wheel moments of a slab between webs"}
    text:
      ja: 支間 (ks ℓ + cs) P、橋軸方向 (ky ℓ + cy) P。連続版はその rc 倍で、支点は −(kw ℓ + cw) P。主方向は ℓ1 を超えると 1 + (ℓ − ℓ1) / L1 倍、ℓ2 からは (ℓ − ℓ2) / L2 で増す
      en: Span (ks ℓ + cs) P, along (ky ℓ + cy) P; times rc if continuous, with −(kw ℓ + cw) P at a web. Main moments grow by (ℓ − ℓ1) / L1, and from ℓ2 by (ℓ − ℓ2) / L2
    status: R
    entries: [slab_simple_slope]
    look: *slab
  slab_cantilever_moments:
    name: {ja: T荷重による片持版の曲げモーメント, en: Wheel moments of a cantilever slab}
    text:
      ja: ℓc1 までは −P ℓ / (kc1 ℓ + cc1)、超えると −(kc2 ℓ − cc2) P (1 + (ℓ − ℓc1) / L3)。橋軸方向は (kcy ℓ + ccy) P。桁端部は主方向を ke 倍する
      en: To ℓc1, −P ℓ / (kc1 ℓ + cc1); beyond, −(kc2 ℓ − cc2) P (1 + (ℓ − ℓc1) / L3). Along, (kcy ℓ + ccy) P. At the girder's end the main moment is times ke
    status: R
    entries: [slab_tip_slope]
    look: *slab
  slab_thickness:
    name: {ja: 床版の最小全厚, en: Least thickness of a slab}
    text: {ja: "kt ℓ + t。PC床版は rt 倍。これを満たせばせん断力の照査を省略する", en: "kt ℓ + t, times rt if prestressed. With it, shear needs no check"}
    status: R
    entries: [slab_haunch_run]
    look: *slab
  transverse_prestress:
    name: {ja: 横締めPC鋼材の引張応力度, en: Stress in a transverse tendon}
    text: σps = σpj (1 − e^(−λL)) / (λL) − Ep Δl / L;  σpt = σps − n σc / 2;  σpe = σpt (1 − γ) − (n φ σc + Ep εs) / (1 + n (σc / σpt)(1 + φ / 2))
    status: S
    look: {ja: I 2.2.4 プレストレス力（解説）, en: I 2.2.4 Prestress (commentary)}
  cross_beam_flange:
    name: {ja: 横桁の圧縮フランジの片側有効幅, en: Effective flange on each side of a cross beam}
    text: {ja: "中間横桁 λ = (n − 1) s / k、端横桁 λ = ウェブの純間隔 / k。隣の横桁までの純間隔の 1/2 以下",
           en: "λ = (n − 1) s / k within a span; (clear spacing of the webs) / k at a support. At most half the way to the next beam"}
    status: R
    entries: [cross_beam_inner_divisor, cross_beam_end_divisor]
  cross_beam_stress:
    name: {ja: 横桁の合成応力度, en: Stress in a prestressed cross beam}
    text: {ja: "σ = ΣP / An ± (M − ΣP e) / Z。ΣP と An は隣の横桁との中央までの全幅、Z は有効幅による",
           en: "σ = ΣP / An ± (M − ΣP e) / Z, with ΣP and An to halfway to the next beams, and Z of the effective flange"}
    status: R
    look: {ja: III Tげた橋の章（横桁）, en: "III, the chapter on T-girder bridges (cross beams)"}
  cracking_moment:
    name: {ja: ひび割れ曲げモーメントに対する最小鋼材量, en: Least steel for the cracking moment}
    text: {ja: "Mu ≧ Mcr、σbt = kbt σck^(2/3)。Mcr ≧ kcr M なら省略", en: "Mu ≧ Mcr with σbt = kbt σck^(2/3), unless Mcr ≧ kcr M"}
    status: R
    entries: [cracking_strength]
    look: *least
  bursting:
    name: {ja: 定着部の割裂引張力, en: Bursting force at an anchor}
    text: Tb = kT P (1 − a / h)
    status: R
    entries: [bursting_share]
  bearing:
    name: {ja: 定着部の支圧, en: Bearing under an anchor plate}
    text: γj P ≦ Φb min(kb1 σci √(A / Ag), kb2 σci) Ab
    status: R
    entries: [bearing_share]
