# 片側に歩道のあるポストテンション方式単純 T 桁橋。寸法は説明用の値である。荷重は幅員構成から求める。
# A bridge of post-tensioned T girders, with a sidewalk on one side. The dimensions are illustrative.
# Its loads follow from its cross-section.
format: 1
project:
  name: {ja: ポストテンション方式単純T桁橋, en: Post-tensioned T-girder bridge}
  revision: "0"
basis: jshb-2017
stations: {shear: 1.3 m, quarter: L/4, mid: L/2}

bridge:
  cross_section:  # 幅員構成。左から右へ / from left to right
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
    - {kind: roadway, width: 6.5 m, surfacing: 80 mm}
    - {kind: sidewalk, width: 2.5 m, surfacing: 30 mm, fill: 170 mm}
    - {kind: kerb, width: 400 mm, height: 300 mm, barrier: {weight: 0.5 kN/m, height: 1.1 m, thrust: 2.5 kN/m}}
  live_load: B
  girders: {count: 5, spacing: 2.0 m}  # 幅員の中央に置く / centred under the deck
  slab:  # 床版。below_top は床版の上面から / the deck slab; below_top runs from its top
    tendons:  # 横締め / across the bridge
      steel: {grade: SWPR19L, diameter: 21.8 mm}
      duct: 35 mm
      jacking: {stress: 1330 N/mm2}
      anchor_set: 4 mm
      below_top: 100 mm
      spacing: 400 mm
    distribution_bars: {bar: D13, spacing: 100 mm, below_top: 155 mm, grade: SD345}
    flange_bars: {bar: D13, spacing: 250 mm, below_top: 45 mm, grade: SD345}  # 間詰め打設時 / for the wet infill
  cross_beams:  # 支間に従う。depth は床版の上面から / they follow the span; depth runs from the deck's top
    end:
      width: 500 mm
      depth: 1700 mm
      tendons:  # 1 項目が 1 段。鋼材と緊張力は床版と同じ / each entry is a row, of the slab's steel and jacking
        - {count: 2, below_top: 900 mm}
        - {count: 2, below_top: 1400 mm}
      stirrups: {bar: D16, legs: 2, spacing: 250 mm, grade: SD345}
    intermediate:
      width: 250 mm
      depth: 1600 mm
      tendons:
        - {count: 2, below_top: 1000 mm}
        - {count: 2, below_top: 1350 mm}
      stirrups: {bar: D13, legs: 2, spacing: 150 mm, grade: SD345}

girder:  # すべての主桁に共通 / each of them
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
  infill: {thickness: 200 mm, strength: 30 N/mm2}  # 桁間を埋め、橋面の端まで張り出す / it fills the gaps, and runs out to the edges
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
