# 支保工上で一体に施工する 3 径間連続箱桁。寸法と荷重は説明用の値である。
# A three-span box girder, cast and stressed in one piece. The dimensions and loads are illustrative.
format: 1
project:
  name: {ja: 3径間連続PC箱桁（28 m + 35 m + 28 m）, en: "Three-span continuous box girder, 28 + 35 + 28 m"}
stations: {S1: 11.7 m, P1: 28.5 m, S2: 46 m}  # x は桁の左端から / x runs from the girder's left end

girder:
  spans: [28 m, 35 m, 28 m]
  overhang: 0.5 m  # 左右で異なるときは [左, 右] / or [left, right]
  settlement: [0 mm, 5 mm, 5 mm, 0 mm]  # 不利な場合に限り考慮する / each counts only where it is adverse
  pc_class: II
  section:
    {kind: box, unit: mm, depth: 2000, web_width: 600, top_width: 9000, top_thickness: 280, bottom_width: 5000,
     bottom_thickness: 220}
  concrete: {strength: 40 N/mm2, strength_at_transfer: 36 N/mm2}
  rebars:
    - {bar: D19, count: 32, y: 65 mm, grade: SD345}
    - {bar: D16, count: 60, y: 1940 mm, grade: SD345}
  stirrups: {bar: D16, legs: 8, spacing: 125 mm, grade: SD345}
  cover: 35 mm  # スターラップの外面まで / to the outside of the stirrups
  limits:
    deflection: {live: L/800}

tendons:
  - &cable
    id: C1
    count: 6  # 各ウェブに 3 本 / three in each web
    steel: {grade: SWPR7BL, diameter: 15.2 mm, strands: 12}
    duct: 75 mm
    jacking: {stress: 1330 N/mm2, ends: both}
    anchor_set: 11 mm
    profile:
      unit: m
      points: [{x: 0, y: 1.45}, {x: 8, y: 0.5, radius: 30}, {x: 17.5, y: 0.5, radius: 30},
               {x: 26.5, y: 1.6, radius: 15}, {x: 30.5, y: 1.6, radius: 15},
               {x: 40.5, y: 0.34, radius: 30}, {x: 51.5, y: 0.34, radius: 30},
               {x: 61.5, y: 1.6, radius: 15}, {x: 65.5, y: 1.6, radius: 15},
               {x: 74.5, y: 0.5, radius: 30}, {x: 84, y: 0.5, radius: 30}, {x: 92, y: 1.45}]
  - <<: *cable
    id: C2
    profile:
      unit: m
      points: [{x: 0, y: 0.85}, {x: 7, y: 0.33, radius: 30}, {x: 18.5, y: 0.33, radius: 30},
               {x: 27, y: 1.43, radius: 15}, {x: 30, y: 1.43, radius: 15},
               {x: 39.5, y: 0.17, radius: 30}, {x: 52.5, y: 0.17, radius: 30},
               {x: 62, y: 1.43, radius: 15}, {x: 65, y: 1.43, radius: 15},
               {x: 73.5, y: 0.33, radius: 30}, {x: 85, y: 0.33, radius: 30}, {x: 92, y: 0.85}]

loads:
  - {id: diaphragm, name: {ja: 中間隔壁, en: Diaphragm}, category: dead, point: {force: 55 kN, x: 46 m}}
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing and parapets}, category: superimposed, uniform: 30 kN/m}
  - id: b_live
    name: {ja: B活荷重, en: B live load}
    category: live
    lane: {width: 6.6 m}  # 5.5 m と残りの車道幅の 1/2 / 5.5 m, and half the rest of the roadway
