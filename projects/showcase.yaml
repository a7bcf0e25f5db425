# 1 本の桁に適用できる照査をすべて使う例: Ⅲ種の合成桁、端部で増厚したウェブ、図面どおりのケーブル、格子解析の断面力、
# ケーブルの力をとる定着部。数値はすべて説明用の値である。
# One girder that draws on every check that can apply to it: a class III composite girder with a web thickened at
# the ends, tendons as drawn, forces from a grillage, and anchorages on its tendons. All figures are illustrative.
format: 1
project:
  name: {ja: Ⅲ種PC合成桁（支間 28 m）の総合例, en: "Showcase: class III composite girder, 28 m span"}
  number: EX-09
  date: 令和8年12月18日
  revision: "0"
basis:
  extends: jshb-2012
  rebar_stress: {value: 160 N/mm2, origin: {ja: この例の仮の条件, en: Assumed for this example}}  # 上書きの例 / an override
stations: {L/4: 7.4 m, L/2: 14.4 m}

girder:
  span: 28 m
  overhang: 0.4 m
  pc_class: {class: III, alpha: 1.0, beta: 0.2, crack_width: 0.1 mm}
  section:  # 断面の間は直線的に変化する / the section changes linearly from one to the next
    - &end {x: 1.5 m, kind: i, unit: mm, depth: 1600, web_width: 420, top_width: 800, top_thickness: 150, top_haunch: 60,
            bottom_width: 600, bottom_thickness: 220, bottom_haunch: 90}
    - &span {<<: *end, x: 4.5 m, web_width: 220, top_haunch: 90, bottom_haunch: 190}
    - {<<: *span, x: 24.3 m}
    - {<<: *end, x: 27.3 m}
  concrete: {strength: 50 N/mm2, strength_at_transfer: 42 N/mm2, age_at_loading: 14 day}
  rebars:
    - {bar: D22, count: 6, y: 60 mm, grade: SD345}
    - {bar: D13, count: 4, y: 1540 mm, grade: SD345}
  stirrups:
    - {bar: D13, legs: 2, spacing: 200 mm, grade: SD345}
    - {bar: D13, legs: 2, spacing: 200 mm, grade: SD345, to: 8 m}  # 端部で追加 / added near the ends
    - {bar: D13, legs: 2, spacing: 200 mm, grade: SD345, from: 20.8 m}
  cover: 35 mm  # スターラップの外面まで / to the outside of the stirrups
  deck:
    section: {kind: rectangle, width: 2400 mm, depth: 210 mm}
    concrete: {strength: 30 N/mm2, creep: 2.8, shrinkage: 20e-5}
    girder_creep_done: 40 %
    girder_shrinkage_done: 25 %
    cast_after: 100 day
    rebars:
      - {bar: D13, count: 12, y: 1650 mm, grade: SD345}
      - {bar: D13, count: 12, y: 1760 mm, grade: SD345}
  limits:
    interface_shear: 0.6 N/mm2
    interface_shear_ultimate: 2.0 N/mm2
    deflection: {long_term: L/1000}

tendons:
  - &cable
    id: C1
    steel: {grade: SWPR7BL, diameter: 12.7 mm, strands: 12}
    duct: 65 mm
    jacking: {stress: 1270 N/mm2, ends: both}
    anchor_set: 8 mm
    anchor: {diameter: 200 mm, edge_distance: 170 mm, spacing: 270 mm, strength: 27 N/mm2, bursting_steel: 1589 mm2}
    profile:
      unit: m
      points: [{x: 0, y: 1.25}, {x: 9, y: 0.26, radius: 40}, {x: 19.8, y: 0.26, radius: 40}, {x: 28.8, y: 1.25}]
  - <<: *cable
    id: C2
    profile:
      unit: m
      points: [{x: 0, y: 0.85}, {x: 7, y: 0.13, radius: 40}, {x: 21.8, y: 0.13, radius: 40}, {x: 28.8, y: 0.85}]
  - <<: *cable
    id: C3
    profile:
      unit: m
      points: [{x: 0, y: 0.45}, {x: 4.5, y: 0.13, radius: 40}, {x: 24.3, y: 0.13, radius: 40}, {x: 28.8, y: 0.45}]
  - id: S1
    count: 2
    steel: {grade: SWPR19L, diameter: 21.8 mm}
    duct: 35 mm
    jacking: {stress: 1200 N/mm2, ends: left}
    anchor_set: 4 mm
    z: [-150 mm, 150 mm]  # 断面の中心線から / from the centre line
    anchor:  # 平板の支圧板 / a plain plate
      {width: 140 mm, height: 140 mm, plain: true, edge_distance: 100 mm, spacing: 170 mm, bursting_steel: 507 mm2}
    profile: {parabola: {ends: 200 mm, middle: 130 mm}}

anchorages:
  - id: A1
    method: II
    force: {tendon: S1, x: 20 m}  # 鋼材と力はケーブル S1 からとる / steel and force are those of tendon S1 there
    free_length: 20 m
    sleeve: {length: 480 mm, outer_diameter: 60 mm, inner_diameter: 34 mm, modulus: 206 kN/mm2, yield_strength: 355 N/mm2}
    bond: {a: 1.3, b: 0.03, c: 1500, pressure: 50 MPa, source: {ja: 説明用の仮の値, en: illustrative}}
    safety_factor: 1.5

loads:
  - {id: cross_beam, name: {ja: 中間横桁, en: Cross beam}, category: dead, point: {force: 22 kN, x: 14.4 m}}
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing}, category: superimposed, uniform: 8 kN/m}
  - {id: grillage, name: {ja: 活荷重（衝撃を含む）, en: Traffic with impact}, category: live, forces: showcase-live.csv}

accepted:  # 入力の疑義への回答。照査結果一覧に載る / an answer to a doubt, which the summary prints
  doubt.anchorages.A1.bond.source: {ja: 説明用の例であり、設計には用いない。, en: "This is an example, not a design."}
