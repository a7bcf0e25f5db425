# 片側に歩道のある 5 主桁のポストテンション方式単純 T 桁橋。寸法と荷重は説明用の値である。
# A bridge of five post-tensioned T girders, with a sidewalk on one side. The dimensions and loads are illustrative.
format: 1
project:
  name: {ja: ポストテンション方式単純T桁橋（5主桁、支間 30 m）, en: "Post-tensioned T-girder bridge, five girders of 30 m"}
  revision: "0"
basis: jshb-2017
stations: {shear: 1.3 m, quarter: 7.85 m, mid: 15.35 m}

bridge:  # z は主桁の並びの中央から橋軸直角方向に測る / z runs across, from the middle of the row of girders
  girders: {count: 5, spacing: 2.0 m}
  roadway: {from: -4.15 m, to: 2.35 m}
  cross_beams:  # section で与えると自重も加わる / one given by its section adds its weight too
    - {x: 0.35 m, section: {kind: rectangle, width: 500 mm, depth: 1600 mm}}
    - {x: 15.35 m, section: {kind: rectangle, width: 250 mm, depth: 1500 mm}}
    - {x: 30.35 m, section: {kind: rectangle, width: 500 mm, depth: 1600 mm}}

girder:  # すべての主桁に共通 / each of the five
  span: 30 m
  overhang: 0.35 m
  pc_class: II
  section:
    kind: tee
    unit: mm
    depth: 1900
    web_width: 360
    top_width: 1500
    top_thickness: 200
    top_haunch: 100
    top_haunch_width: 960
  infill: {width: 500 mm, thickness: 200 mm, strength: 30 N/mm2}
  concrete:
    strength: 40 N/mm2
    strength_at_transfer: 40 N/mm2
    creep: 2.6
    shrinkage: 20e-5
  rebars:
    - {bar: D22, count: 4, y: 65 mm, grade: SD345}
    - {bar: D16, count: 6, y: 1835 mm, grade: SD345}
  stirrups: {bar: D16, legs: 2, spacing: 125 mm, grade: SD345}
  cover: 35 mm
  handling:  # 施工計画による / from the erection plan
    lifting: {from_end: 0.6 m, above_top: 0 mm, impact: 0.2, sweep: 15 mm, offset: 6 mm}
    hauling: {from_end: 0.6 m, impact: 0.1, tilt: 2 deg}
    limits: {tension: 2.5 N/mm2, cracking: 1.0, failure: 1.5}
  limits:
    deflection: {live: L/600}

tendons:
  - &cable
    id: C1
    steel: {grade: SWPR7BL, diameter: 12.7 mm, strands: 12}
    duct: 65 mm
    jacking: {stress: 1280 N/mm2, ends: both}
    friction: {mu: 0.3, lambda: 0.004 /m}
    anchor_set: 8 mm
    anchor:
      {width: 190 mm, height: 190 mm, edge_distance: 160 mm, spacing: 280 mm, strength: 27 N/mm2, bursting_steel: 1192 mm2}
    profile: {parabola: {ends: 1600 mm, middle: 700 mm}}
  - {<<: *cable, id: C2, profile: {parabola: {ends: 1280 mm, middle: 450 mm}}}
  - {<<: *cable, id: C3, profile: {parabola: {ends: 960 mm, middle: 300 mm}}}
  - {<<: *cable, id: C4, profile: {parabola: {ends: 640 mm, middle: 150 mm}}}
  - {<<: *cable, id: C5, profile: {parabola: {ends: 320 mm, middle: 150 mm}}}

loads:  # 主桁・間詰め・横桁の自重は自動的に加わる / the girders, infill and cross beams are weighed automatically
  - id: asphalt
    name: {ja: 車道舗装, en: Asphalt}
    category: superimposed
    area: {thickness: 80 mm, unit_weight: 22.5 kN/m3, from: -4.15 m, to: 2.35 m}
  - id: sidewalk
    name: {ja: 歩道, en: Sidewalk}
    category: superimposed
    area: {thickness: 200 mm, unit_weight: 23 kN/m3, from: 2.35 m, to: 4.6 m}
  - {id: parapet, name: {ja: 地覆・防護柵, en: Parapet}, category: superimposed, line: {force: 5.5 kN/m, z: -4.55 m}}
  - {id: railing, name: {ja: 地覆・高欄, en: Railing}, category: superimposed, line: {force: 3.5 kN/m, z: 4.8 m}}
  - id: b_live
    name: {ja: B活荷重, en: B live load}
    category: live
    lane: {class: B}  # width がなければ車道に載荷する / with no width it stands on the roadway
  - id: crowd
    name: {ja: 群集荷重, en: Crowd}
    category: live
    area: {from: 2.35 m, to: 4.6 m}  # 荷重の大きさは設計基準による / its pressure comes from the basis
