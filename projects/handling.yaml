# tee.yaml の桁の吊上げ・運搬・仮置き。寸法と荷重は説明用の値である。
# The girder of tee.yaml, lifted, hauled and stored. The dimensions and loads are illustrative.
#   checker check handling.yaml      照査 / run the checks
#   checker report handling.yaml     計算書 / write the book
format: 1
project:
  name: {ja: プレキャストT桁の吊上げ・運搬（支間 30 m）, en: "Precast T girder, lifted and hauled, 30 m span"}
  revision: "0"
  # client、company、date、designed_by、checked_by、approved_by も表紙に載る / these go on the cover too
basis: jshb-2012  # 数値は `checker basis` で確認する / see its figures with `checker basis`

# 着目断面。x は桁の左端から / Named sections; x runs from the girder's left end
stations: {quarter: 7.85 m, mid: 15.35 m}

girder:
  span: 30 m
  overhang: 0.35 m  # 支点から桁端まで / from each bearing to the end
  pc_class: II  # I: 引張を許さない / no tension.  II: 許容値まで / up to the limit
  section:
    kind: tee
    unit: mm  # この中の単位のない長さ / for the bare lengths below
    depth: 1800
    web_width: 340
    top_width: 1500
    top_thickness: 200
    top_haunch: 100
    top_haunch_width: 940
  concrete:  # 省略した値は設計基準による / what is left out comes from the basis
    strength: 40 N/mm2
    strength_at_transfer: 40 N/mm2
    creep: 2.6
    shrinkage: 20e-5
  rebars:  # y は下縁から / y runs up from the soffit
    - {bar: D22, count: 4, y: 55 mm, grade: SD345}
    - {bar: D13, count: 2, y: 1740 mm, grade: SD345}  # 導入直後の上縁の引張に対して / for the tension at transfer
  stirrups: {bar: D16, legs: 2, spacing: 125 mm, grade: SD345}
  handling:  # 既定値はない。施工計画による / nothing here has a default: take it from the erection plan
    lifting: {from_end: 0.9 m, above_top: 0 mm, impact: 0.2, sweep: 15 mm, offset: 6 mm}
    hauling: {from_end: 0.6 m, impact: 0.2, tilt: 2 deg}
    storage: {from_end: 0.6 m, creep_done: 20 %}
    limits: {tension: 2.5 N/mm2, cracking: 1.0, failure: 1.5}
  limits:
    deflection: {live: L/600}  # 設計基準にはない。発注者の条件による / not in the basis: the client's own

tendons:
  - &cable  # 以下の << でこの内容を引き継ぐ / `<<` below copies this one
    id: C1
    steel: {grade: SWPR7BL, diameter: 12.7 mm, strands: 12}
    duct: 65 mm
    jacking: {stress: 1280 N/mm2, ends: both}  # left、right、both
    friction: {mu: 0.3, lambda: 0.004 /m}
    anchor_set: 8 mm  # 定着工法の値 / the maker's figure
    anchor:  # 支圧板の寸法とメーカーの最小値 / the plate, and the maker's least figures
      {width: 190 mm, height: 190 mm, edge_distance: 160 mm, spacing: 280 mm, strength: 27 N/mm2, bursting_steel: 1192 mm2}
    stressing: {jack_area: 332 cm2, jack_loss: 4 %, mu_limits: [0.1, 0.5]}  # 緊張管理図用。施工計画の値 / for the chart: the site's figures
    profile: {parabola: {ends: 1400 mm, middle: 330 mm}}
  - {<<: *cable, id: C2, profile: {parabola: {ends: 1050 mm, middle: 220 mm}}}
  - {<<: *cable, id: C3, profile: {parabola: {ends: 700 mm, middle: 110 mm}}}
  - {<<: *cable, id: C4, profile: {parabola: {ends: 350 mm, middle: 110 mm}}}

loads:  # 自重は自動的に加わる / self-weight is added automatically
  - {id: infill, name: {ja: 間詰め, en: Infill between flanges}, category: dead, uniform: 2.9 kN/m}
  - {id: cross_beam, name: {ja: 中間横桁, en: Cross beam}, category: dead, point: {force: 18 kN, x: 15.35 m}}
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing and parapets}, category: superimposed, uniform: 6.2 kN/m}
  - id: b_live
    name: {ja: B活荷重, en: B live load}
    category: live
    lane: {width: 1.55 m}  # p1、p2、衝撃係数は設計基準による / p1, p2 and impact come from the basis
