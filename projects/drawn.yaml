# 図面のとおりに入力した T 桁: 曲げ上げ角度と半径、左半分だけの断面、支点からの距離、間詰め。数値は説明用の値である。
# A T girder entered as its drawing gives it: bends, the left half only, x from the bearing, and the infill.
# The figures are illustrative.
format: 1
project:
  name: {ja: 図面どおりに入力した単純T桁（支間 32 m）, en: "T girder as drawn, 32 m span"}
stations: {L/4: 8 m, L/2: 16 m}

girder:
  span: 32 m
  overhang: 400 mm
  pc_class: II
  origin: bearing  # x は左端の支点から / x runs from the first bearing
  symmetric: true  # 断面と鉄筋は左半分だけを書く / sections and bars are for the left half
  losses: formula  # クリープ・乾燥収縮は道示の式による / the closed formula for creep and shrinkage
  section:  # 桁高はここだけに書く / the depth stands only here
    - &end {x: 1 m, kind: tee, unit: mm, depth: 2100, web_width: 550, top_width: 1500, top_thickness: 200, top_haunch: 100}
    - {<<: *end, x: 5 m, web_width: 340}
  infill: {width: 700 mm, thickness: 200 mm, strength: 30 N/mm2}  # 重量は自動的に加わる / its weight is added
  concrete: {strength: 40 N/mm2, strength_at_transfer: 34 N/mm2}
  cover: 35 mm
  rebars:
    - {bar: D22, count: 4, y: 60 mm, grade: SD345}
    - {bar: D13, count: 8, below_top: 60 mm, grade: SD345}
  stirrups:
    - {bar: D13, legs: 2, spacing: 125 mm, grade: SD345, to: 8 m}
    - {bar: D13, legs: 2, spacing: 200 mm, grade: SD345, from: 8 m}
  limits:
    deflection: {live: L/600}

tendons:
  - &cable
    id: C1
    steel: SWPR7BL 12S12.7
    duct: φ65
    jacking: {stress: 1300 N/mm2, ends: both}
    anchor_set: 8 mm
    anchor:
      {width: 190 mm, height: 190 mm, edge_distance: 160 mm, spacing: 280 mm, strength: 27 N/mm2, bursting_steel: 1589 mm2}
    profile: {bend: {x: -250 mm, below_top: 450 mm, angle: 7度30分, radius: 10 m, flat: 330 mm}}
  - {<<: *cable, id: C2, profile: {bend: {x: -250 mm, y: 1250 mm, angle: 6度, radius: 10 m, flat: 240 mm}}}
  - {<<: *cable, id: C3, profile: {bend: {x: -250 mm, y: 850 mm, angle: 5度, radius: 10 m, flat: 150 mm}}}
  - {<<: *cable, id: C4, profile: {bend: {x: -250 mm, y: 450 mm, angle: 3度, radius: 10 m, flat: 150 mm}}}

loads:
  - {id: cross_beam, name: {ja: 中間横桁, en: Cross beams}, category: dead, point: {force: 20 kN, x: [10.5 m, 21.5 m]}}
  - id: paving
    name: {ja: 舗装, en: Paving}
    category: superimposed
    thickness: 80 mm
    unit_weight: 22.5 kN/m3
    width: 2.2 m
  - {id: parapet, name: {ja: 地覆・高欄, en: Kerb and parapet}, category: superimposed, uniform: 3 kN/m}
  - {id: b_live, name: {ja: B活荷重, en: B live load}, category: live, lane: {width: 2.0 m}}
