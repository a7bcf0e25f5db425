# 部分係数法の設計基準のひな形（数値は空欄）。お手元の基準書から記入し、プロジェクトの basis にこのファイルを指定する。
# A blank basis in partial-factor form. Fill it in from your own copy of the standard, and name this file as the
# project's basis. 空欄の項目を使う照査は「未照査」となる。 A check whose entry is blank is reported as not checked.
#
# 書き方 / How to write an entry:
#   tension_service: 1.5 N/mm2
#   tension_service: {value: 1.5 N/mm2, origin: "表・条項 / your table or clause"}
#   tension_service: {table: [[30 N/mm2, 1.2 N/mm2], [40 N/mm2, 1.5 N/mm2]], origin: "…"}
# これらの数値は書式の例である。 Those figures only show the form.
title: {ja: 部分係数法による設計基準（利用者が記入）, en: "Partial-factor basis, filled in by the user"}
form: partial-factor
confirmed_by:  # 基準書と照合した人 / who checked the figures against the printed standard

# 終局の荷重の組合せ。1 行が一つの組合せ / Ultimate combinations, one a line:
#   - {dead: …, superimposed: …, live: …, prestress: …, origin: "…"}
ultimate_combinations:

# 荷重係数を乗じて応力度を照査する組合せ（あれば）。書式は同じ / Factored combinations for stresses, if any, alike.
stress_combinations:

flexure_xi1:  # 調査・解析係数（曲げ） / Investigation and analysis factor, flexure
flexure_xi2:  # 部材・構造係数（曲げ） / Member and structure factor, flexure
flexure_phi:  # 抵抗係数（曲げ） / Resistance factor, flexure
shear_xi1:  # 調査・解析係数（斜引張破壊） / Investigation and analysis factor, shear
shear_xi2:  # 部材・構造係数（斜引張破壊） / Member and structure factor, shear
shear_phi:  # 抵抗係数（斜引張破壊） / Resistance factor, shear
crushing_xi1:  # 調査・解析係数（ウェブの圧壊） / Investigation and analysis factor, web crushing
crushing_xi2:  # 部材・構造係数（ウェブの圧壊） / Member and structure factor, web crushing
crushing_phi:  # 抵抗係数（ウェブの圧壊） / Resistance factor, web crushing
concrete_modulus:  # コンクリートのヤング係数 / Modulus of concrete (N/mm2)
concrete_modulus_beyond:  # ヤング係数（上の表の範囲外の強度） / Modulus for strengths beyond that table (N/mm2)
concrete_unit_weight:  # コンクリートの単位重量 / Unit weight of concrete (kN/m3)
plain_concrete_unit_weight:  # 無筋コンクリートの単位重量 / Unit weight of plain concrete (kN/m3)
asphalt_unit_weight:  # アスファルト舗装の単位重量 / Unit weight of asphalt (kN/m3)
compression_transfer_rectangle:  # 許容曲げ圧縮応力度（導入直後、長方形断面） / Compression limit at transfer, rectangle (N/mm2)
compression_transfer_flanged:  # 許容曲げ圧縮応力度（導入直後、T・I・箱形断面） / Compression limit at transfer, tee, I or box (N/mm2)
compression_service_rectangle:  # 許容曲げ圧縮応力度（設計荷重時、長方形断面） / Compression limit in service, rectangle (N/mm2)
compression_service_flanged:  # 許容曲げ圧縮応力度（設計荷重時、T・I・箱形断面） / Compression limit in service, tee, I or box (N/mm2)
compression_factored:  # 圧縮応力度の制限値（荷重係数を乗じた組合せ） / Compression limit under factored combinations (N/mm2)
tension_transfer:  # 許容曲げ引張応力度（導入直後） / Tension limit at transfer (N/mm2)
tension_permanent:  # 許容曲げ引張応力度（全死荷重時） / Tension limit under permanent load (N/mm2)
tension_service:  # 許容曲げ引張応力度（設計荷重時） / Tension limit in service (N/mm2)
tension_factored:  # 引張応力度の制限値（荷重係数を乗じた組合せ） / Tension limit under factored combinations (N/mm2)
diagonal_tension_permanent:  # 許容斜引張応力度（全死荷重時） / Diagonal tension limit under permanent load (N/mm2)
diagonal_tension_service:  # 許容斜引張応力度（設計荷重時） / Diagonal tension limit in service (N/mm2)
shear_concrete:  # コンクリートが負担できる平均せん断応力度 / Mean shear stress that the concrete carries (N/mm2)
shear_crushing:  # 平均せん断応力度の最大値 / Greatest mean shear stress (N/mm2)
shear_prestress_cap:  # プレストレスによる割増し係数の上限 / Cap on the prestress factor for shear
stirrup_yield_cap:  # スターラップの降伏点の上限 / Cap on the yield strength of stirrups (N/mm2)
stirrup_lever_divisor:  # 有効高と腕長の比 / Ratio of effective depth to lever arm
shear_longitudinal_factor:  # 軸方向鉄筋の引張力とスターラップが負担するせん断力の比 / Longitudinal tension over the shear that the stirrups carry
diagonal_tension_torsion_permanent:  # 許容斜引張応力度（せん断とねじり、全死荷重時） / Diagonal tension limit with torsion, under permanent load (N/mm2)
diagonal_tension_torsion_service:  # 許容斜引張応力度（せん断とねじり、設計荷重時） / Diagonal tension limit with torsion, in service (N/mm2)
shear_torsion_crushing:  # せん断とねじりによる平均せん断応力度の和の最大値 / Limit on the mean stresses of shear and torsion together (N/mm2)
torsion_stirrups_coefficient:  # ねじり耐力の係数（横方向鉄筋） / Coefficient of the strength in torsion, stirrups
torsion_bars_coefficient:  # ねじり耐力の係数（軸方向鉄筋） / Coefficient of the strength in torsion, longitudinal bars
transfer_strength_ratio:  # 導入時の所要強度と最大圧縮応力度の比 / Strength needed at transfer over the greatest compression
tendon_jacking_tensile:  # 緊張中の許容応力度の係数（引張強度） / Limit at jacking, share of tensile strength
tendon_jacking_yield:  # 緊張中の許容応力度の係数（降伏点） / Limit at jacking, share of yield strength
tendon_transfer_tensile:  # 導入直後の許容応力度の係数（引張強度） / Limit after transfer, share of tensile strength
tendon_transfer_yield:  # 導入直後の許容応力度の係数（降伏点） / Limit after transfer, share of yield strength
tendon_service_tensile:  # 設計荷重時の許容応力度の係数（引張強度） / Limit in service, share of tensile strength
tendon_service_yield:  # 設計荷重時の許容応力度の係数（降伏点） / Limit in service, share of yield strength
tendon_modulus:  # PC鋼材のヤング係数 / Modulus of prestressing steel (N/mm2)
strand_elastic_limit:  # PC鋼より線の弾性限界と引張強度の比 / Elastic limit of strand over its tensile strength
strand_plateau:  # PC鋼より線の終局応力度と引張強度の比 / Ultimate stress of strand over its tensile strength
strand_plateau_strain:  # PC鋼より線が終局応力度に達するひずみ / Strain at which strand reaches its ultimate stress
block_intensity:  # 等価応力ブロックの応力度の係数 / Intensity of the stress block
block_depth:  # 等価応力ブロックの高さの係数 / Depth factor of the stress block
ultimate_strain:  # コンクリートの終局ひずみ / Ultimate strain of concrete
rebar_live_factor:  # 引張鉄筋の算定に用いる活荷重の割増し係数 / Live-load factor for tension rebars
rebar_stress:  # 引張鉄筋の許容応力度 / Stress limit of tension rebars (N/mm2)
rebar_least_ratio:  # 引張鉄筋の最小鉄筋比 / Least ratio of tension rebars
steel_increase:  # 鋼材応力度の増加量の制限値（Ⅲ種） / Limit on the steel stress increase, class III (N/mm2)
creep_high_early:  # クリープ係数（早強セメント） / Creep coefficient, high-early-strength cement
creep_ordinary:  # クリープ係数（普通セメント） / Creep coefficient, ordinary cement
shrinkage:  # 乾燥収縮度 / Shrinkage strain
relaxation_strand:  # 見かけのリラクセーション率（通常品） / Apparent relaxation, normal strand
relaxation_low:  # 見かけのリラクセーション率（低リラクセーション品） / Apparent relaxation, low-relaxation strand
relaxation_bar:  # 見かけのリラクセーション率（PC鋼棒） / Apparent relaxation, bar
relaxation_strand_heated:  # 見かけのリラクセーション率（通常品、高温養生） / Apparent relaxation, normal strand cured by heat
relaxation_low_heated:  # 見かけのリラクセーション率（低リラクセーション品、高温養生） / Apparent relaxation, low-relaxation strand cured by heat
transfer_diameters:  # 伝達長の径に対する倍率 / Transfer length, in diameters
flexural_bond:  # 伝達長より先で、径 1 倍の長さごとに定着できる応力度 / Stress anchored by each diameter beyond the transfer length (N/mm2)
release_strength:  # プレテンション方式の導入時のコンクリート強度の下限 / Least concrete strength at the release of strands (N/mm2)
friction_mu:  # 角変化 1 rad 当たりの摩擦係数 / Friction per radian
friction_lambda_strand:  # 長さ 1 m 当たりの摩擦係数（PC鋼より線） / Wobble per metre, strand (1/m)
friction_lambda_bar:  # 長さ 1 m 当たりの摩擦係数（PC鋼棒） / Wobble per metre, bar (1/m)
lane_p1:  # 等分布荷重 p1（曲げモーメント用） / Lane load p1, for moment (kN/m2)
lane_p1_shear:  # 等分布荷重 p1（せん断力用） / Lane load p1, for shear (kN/m2)
lane_p1_length:  # p1 の載荷長 / Loaded length of p1 (m)
lane_p2:  # 等分布荷重 p2 / Lane load p2 (kN/m2)
impact_numerator:  # 衝撃係数の式の分子 / Numerator of the impact formula (m)
impact_offset:  # 衝撃係数の式の分母の定数 / Constant in the denominator of the impact formula (m)
lane_p1_length_a:  # A活荷重の p1 の載荷長 / Loaded length of p1 in the A live load (m)
lane_strip_width:  # L荷重の主載荷幅 / Width on which the L load counts in full (m)
lane_rest_share:  # 従載荷荷重の主載荷荷重に対する比 / Share of the L load beside that width
crowd:  # 群集荷重 / Crowd load (kN/m2)
cross_beam_inner_divisor:  # 中間横桁の片側有効幅の除数 / Divisor for an intermediate cross beam's effective flange
cross_beam_end_divisor:  # 端横桁の片側有効幅の除数 / Divisor for an end cross beam's effective flange
cross_beam_spacing:  # 横桁の最大間隔 / Greatest spacing of the cross beams (m)
cross_beam_modular_ratio:  # RC横桁のヤング係数比 / Modular ratio of a reinforced cross beam
cross_beam_bar_stress:  # RC横桁の鉄筋の応力度の制限値（死活荷重） / Limit on its bars under dead and live load (N/mm2)
cross_beam_bar_stress_dead:  # RC横桁の鉄筋の応力度の制限値（死荷重） / Limit on its bars under dead load (N/mm2)
t_load_wheel:  # T荷重の輪荷重 / Wheel of the T load (kN)
t_load_gauge:  # T荷重の車輪間隔 / Distance between the wheels of the T load (m)
t_load_width:  # T荷重1組の占有幅 / Width that one axle of the T load takes (m)
t_load_kerb:  # 車輪の中心から車道端までの最小距離 / Least distance of a wheel from the kerb (m)
t_load_full:  # 全量を載荷するT荷重の組数 / Axles of the T load that count in full
t_load_rest:  # 残りのT荷重に乗じる比 / Share by which the other axles count
t_load_length:  # T荷重の割増係数の式の分母 / Divisor of the span in the factor on the T load (m)
t_load_base:  # T荷重の割増係数の式の定数 / Constant in the factor on the T load
t_load_cap:  # T荷重の割増係数の上限 / Cap on the factor on the T load
t_impact_numerator:  # T荷重の衝撃係数の式の分子 / Numerator of the T load's impact formula (m)
t_impact_offset:  # T荷重の衝撃係数の式の分母の定数 / Constant in the denominator of the T load's impact formula (m)
shear_modulus_divisor:  # コンクリートのヤング係数とせん断弾性係数の比 / Modulus of concrete over its shear modulus
external_cable_load_factor:  # 終局時に必要な荷重倍率（大偏心外ケーブル桁） / Load factor required at ultimate, external cable

# 床版 / The deck slab
slab_simple_slope:  # 単純版の主方向の曲げモーメントの係数 / Simple slab, main moment: coefficient of the span
slab_simple_base:  # 単純版の主方向の曲げモーメントの定数 / Simple slab, main moment: constant (m)
slab_along_slope:  # 単純版の橋軸方向の曲げモーメントの係数 / Simple slab, moment along the bridge: coefficient of the span
slab_along_base:  # 単純版の橋軸方向の曲げモーメントの定数 / Simple slab, moment along the bridge: constant (m)
slab_continuous_share:  # 連続版の支間曲げモーメントの単純版に対する比 / Span moment of a continuous slab over that of a simple one
slab_web_slope:  # 連続版の支点曲げモーメントの係数 / Continuous slab, moment at a web: coefficient of the span
slab_web_base:  # 連続版の支点曲げモーメントの定数 / Continuous slab, moment at a web: constant (m)
slab_short_slope:  # 短い片持版の曲げモーメントの分母の係数 / Short cantilever: coefficient of the span in the denominator
slab_short_base:  # 短い片持版の曲げモーメントの分母の定数 / Short cantilever: constant in the denominator (m)
slab_short_span:  # 短い片持版の式を用いる支間の上限 / Greatest span of a short cantilever (m)
slab_long_slope:  # 長い片持版の曲げモーメントの係数 / Long cantilever: coefficient of the span
slab_long_base:  # 長い片持版の曲げモーメントから差し引く定数 / Long cantilever: constant that is subtracted (m)
slab_tip_slope:  # 片持版の橋軸方向の曲げモーメントの係数 / Cantilever, moment along the bridge: coefficient of the span
slab_tip_base:  # 片持版の橋軸方向の曲げモーメントの定数 / Cantilever, moment along the bridge: constant (m)
slab_bay_span:  # 単純版・連続版の式を適用できる支間の上限 / Greatest span of a bay for the slab's formulas (m)
slab_cantilever_span:  # 片持版の式を適用できる支間の上限 / Greatest span of a cantilever for the slab's formulas (m)
slab_raise_from:  # 曲げモーメントの割増しを始める支間 / Span from which the wheel's moment is raised (m)
slab_raise_length:  # 割増係数の式の分母 / Divisor of the span in that increase (m)
slab_raise_second_from:  # 割増係数の第 2 式を用いる支間 / Span from which the second increase holds (m)
slab_raise_second_length:  # 割増係数の第 2 式の分母 / Divisor of the span in the second increase (m)
slab_raise_cantilever_length:  # 片持版の割増係数の式の分母 / Divisor of the span in a cantilever's increase (m)
slab_a_share:  # A活荷重の床版の曲げモーメントの B活荷重に対する比 / Slab moments of the A live load over those of B
slab_end_multiple:  # 桁端部の片持版の輪荷重による曲げモーメントの倍率 / Multiple of the wheel's moment on a cantilever at the girder's end
slab_uniform_continuous:  # 等分布荷重による連続版の曲げモーメントの分母 / Continuous slab under a uniform load: denominator
slab_uniform_two_bays:  # 等分布荷重による 2 径間の連続版の支点曲げモーメントの分母 / Slab of two bays under a uniform load: denominator at a web
slab_crowd:  # 床版の設計に用いる群集荷重 / Crowd load on a slab (kN/m2)
slab_thrust:  # 高欄に作用する推力 / Thrust on a railing (kN/m)
slab_thrust_height:  # 高欄の推力の作用高さ / Height of the thrust on a railing (m)
slab_wind:  # 防護柵に作用する風荷重 / Wind on a barrier (kN/m2)
slab_wind_with_live:  # 活荷重と組み合わせる風荷重の比 / Share of the wind that acts with live load
slab_haunch_run:  # 有効とするハンチの最も急な勾配（1 : n） / Steepest slope of a haunch that counts, as 1 in n
slab_thickness_simple:  # 単純版の最小全厚の係数 / Least thickness of a simple slab: coefficient of the span
slab_thickness_continuous:  # 連続版の最小全厚の係数 / Least thickness of a continuous slab: coefficient of the span
slab_thickness_base:  # 単純版・連続版の最小全厚の定数 / Least thickness of a bay: constant (mm)
slab_thickness_short:  # 短い片持版の最小全厚の係数 / Least thickness of a short cantilever: coefficient of the span
slab_thickness_short_base:  # 短い片持版の最小全厚の定数 / Least thickness of a short cantilever: constant (mm)
slab_thickness_short_span:  # その式を用いる片持版の支間の上限 / Greatest span of a cantilever for that thickness (m)
slab_thickness_long:  # 片持版の最小全厚の係数 / Least thickness of a longer cantilever: coefficient of the span
slab_thickness_long_base:  # 片持版の最小全厚の定数 / Least thickness of a longer cantilever: constant (mm)
slab_thickness_prestressed:  # PC床版の最小全厚の RC床版に対する比 / Least thickness of a prestressed slab over that of a reinforced one
slab_thinnest:  # 床版の最小全厚の下限 / Least thickness anywhere in a slab (mm)
slab_thinnest_sidewalk:  # 歩道部の床版の最小全厚 / Least thickness in a sidewalk (mm)
slab_tension:  # PC床版の曲げ引張応力度の制限値 / Tension limit of a prestressed slab (N/mm2)
slab_modular_ratio:  # RC床版の応力度計算に用いるヤング係数比 / Modular ratio for the stresses of a reinforced slab
slab_bar_stress:  # 床版の鉄筋の引張応力度の制限値 / Stress limit of a slab's bars (N/mm2)
slab_bar_stress_advised:  # 床版の鉄筋の引張応力度の望ましい上限 / Stress that a slab's bars should stay below (N/mm2)
slab_wind_increase:  # 風荷重時の許容応力度の割増係数 / Increase of the allowable stresses with wind
slab_collision_increase:  # 衝突時の許容応力度の割増係数 / Increase of the allowable stresses in a collision

# 構造細目と定着部。空欄の規定は「本書の対象外」となる。 / Detailing and anchorage zones. A blank rule is not covered.
cover_rebars:  # 鉄筋の最小かぶり / Least cover to rebars (mm)
cover_ducts:  # シースの最小かぶり / Least cover to ducts (mm)
cover_factory:  # 工場製のプレテンション桁の最小かぶり / Least cover in a factory-made pretensioned girder (mm)
clear_spacing:  # 鋼材の最小あき / Least clear spacing of bars and ducts (mm)
clear_spacing_precast:  # 鋼材の最小あき（プレキャスト部材） / Least clear spacing in a precast member (mm)
clear_spacing_diameters:  # 鉄筋の最小あきと鉄筋径の比 / Least clear spacing of rebars, in diameters
bend_radius_duct:  # 最小曲げ半径とシース径の比 / Least bend radius, in diameters of the duct
bend_radius_bar:  # PC鋼棒の最小曲げ半径と径の比 / Least bend radius of a prestressing bar, in its diameters
straight_length:  # 定着具背後の直線区間の最小長さ / Least straight length behind an anchor (mm)
stirrup_least_ratio:  # スターラップの最小鉄筋比 / Least ratio of stirrups
stirrup_spacing_depth:  # スターラップの最大間隔と有効高の比（計算上必要な区間） / Greatest stirrup spacing over the effective depth, where strength needs them
stirrup_spacing:  # スターラップの最大間隔（計算上必要な区間） / Greatest stirrup spacing where strength needs them (mm)
stirrup_spacing_nominal_depth:  # スターラップの最大間隔と桁高の比（その他の区間） / Greatest stirrup spacing over the overall depth, elsewhere
stirrup_spacing_nominal:  # スターラップの最大間隔（その他の区間） / Greatest stirrup spacing elsewhere (mm)
bonded_least_ratio:  # 付着のある鋼材の最小鋼材比 / Least ratio of bonded steel
cracking_strength:  # コンクリートの引張強度の係数 / Coefficient of the tensile strength of concrete
cracking_margin:  # ひび割れ曲げモーメントの照査を省略できる倍率 / Multiple of the service moment from which the cracking moment need not be resisted
rebar_edge_zone:  # 引張域の外でも引張鉄筋とみなす縁からの距離 / Distance from the edge within which bars always count as tension rebars (mm)
deck_compression_divisor:  # 床版の設計基準強度と許容曲げ圧縮応力度の比 / Design strength of a reinforced deck over its compression limit
flange_span_divisor:  # 支間とフランジの片側有効幅（ハンチを除く）の比 / Span over the effective outstand of a flange beyond its haunch
flange_end_span:  # 有効幅の算定に用いる支間の係数（連続桁の端径間） / Share of an end span that sets the effective flange
flange_inner_span:  # 有効幅の算定に用いる支間の係数（連続桁の中間径間） / Share of an inner span that sets the effective flange
flange_over_pier:  # 有効幅の算定に用いる支間の係数（中間支点上、両側の支間の和に乗じる） / Share of the two spans beside a pier that sets the effective flange over it
uplift_live_factor:  # 負の反力の照査で活荷重反力に乗じる係数 / Factor on the live reaction in the check of uplift
temperature_difference:  # 床版とその他の部分の温度差 / Temperature difference between the deck and the rest (K)
thermal_expansion:  # コンクリートの線膨張係数 / Thermal expansion of concrete (1/K)
temperature_increase:  # 許容曲げ圧縮応力度の割増し係数（温度時） / Factor on the compression limit, with the temperature difference
handling_increase:  # 導入直後の圧縮応力度の限界に乗じる係数（吊上げ・運搬・仮置き時） / Factor on the compression limit at transfer, for lifting, hauling and storage
tension_temperature:  # 許容曲げ引張応力度（温度時） / Tension limit, with the temperature difference (N/mm2)
t_load_span:  # T荷重による照査を要する支間の上限 / Span under which the T load may govern (m)
bursting_share:  # 割裂引張力の係数 / Coefficient of the bursting force
bearing_load_factor:  # 支圧の照査で緊張力に乗じる係数 / Factor on the jacking force, for bearing
bearing_phi:  # 抵抗係数（支圧） / Resistance factor, bearing
bearing_share:  # 支圧強度の係数 / Coefficient of the bearing strength
bearing_cap:  # 支圧強度の上限と導入時強度の比 / Cap on the bearing strength over the strength at transfer
