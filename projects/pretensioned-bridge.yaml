# JIS A 5373 の T 桁を並べたプレテンション方式の単純 T 桁橋。PC鋼材の配置と横桁は説明用の値である。
# A bridge of pretensioned T girders of JIS A 5373. The strands and the cross beams are illustrative.
format: 1
project:
  name: {ja: プレテンション方式単純T桁橋, en: Pretensioned T-girder bridge}
  revision: "0"
basis: jshb-2012
stations: {quarter: L/4, mid: L/2}

bridge:
  cross_section:  # 幅員構成。左から右へ / from left to right
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
    - {kind: roadway, width: 5 m, surfacing: 80 mm}
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
  live_load: B
  girders: {count: 6, spacing: 1.05 m}
  slab:  # 床版。below_top は床版の上面から / the deck slab; below_top runs from its top
    tendons:  # 横締め / across the bridge
      steel: {grade: SWPR19L, diameter: 17.8 mm}
      duct: 28 mm
      jacking: {stress: 1350 N/mm2}
      anchor_set: 4 mm
      below_top: 80 mm
      spacing: 300 mm
    distribution_bars: {bar: D13, spacing: 100 mm, below_top: 120 mm, grade: SD345}
    flange_bars: {bar: D10, spacing: 250 mm, below_top: 45 mm, grade: SD345}  # 間詰め打設時 / for the wet infill
  cross_beams:  # 支間に従う。depth は床版の上面から / they follow the span; depth runs from the deck's top
    end:
      width: 500 mm
      depth: 1000 mm
      tendons:  # 1 項目が 1 段。鋼材と緊張力は床版と同じ / each entry is a row, of the slab's steel and jacking
        - {count: 2, below_top: 600 mm}
        - {count: 2, below_top: 800 mm}
      stirrups: {bar: D16, legs: 2, spacing: 200 mm, grade: SD345}
    intermediate:
      width: 400 mm
      depth: 900 mm
      tendons:
        - {count: 2, below_top: 550 mm}
        - {count: 2, below_top: 750 mm}
      stirrups: {bar: D16, legs: 2, spacing: 200 mm, grade: SD345}

girder:
  span: 20 m
  overhang: 0.3 m
  pc_class: II
  section: {standard: BG20}
  infill: {thickness: 160 mm, strength: 30 N/mm2}  # 桁間を埋め、橋面の端まで張り出す / it fills the gaps, and runs out to the edges
  concrete: {strength: 50 N/mm2, strength_at_transfer: 36 N/mm2, creep: 3.0, shrinkage: 20e-5}
  rebars:
    - {bar: D13, count: 6, y: 1050 mm, grade: SD345}
    - {bar: D16, count: 2, y: 300 mm, grade: SD345}
  stirrups: {bar: D13, legs: 2, spacing: 150 mm, grade: SD345}
  limits:
    deflection: {live: L/600}

tendons:  # 1 項目が 1 段。count はその本数 / each entry is a row of count strands
  - &row
    id: R1
    count: 2
    steel: {grade: SWPR7BL, diameter: 15.2 mm}
    jacking: {stress: 1330 N/mm2}
    pretensioned: {bed_loss: 20 N/mm2}  # 導入前の減少量。工場の値 / lost before release: the maker's figure
    profile: {y: 50 mm}
  - &sleeved {<<: *row, id: R1s, pretensioned: {bed_loss: 20 N/mm2, debonded: 3 m}}  # ボンドレス / sleeved at each end
  - {<<: *row, id: R2, profile: {y: 112 mm}}
  - {<<: *sleeved, id: R2s, profile: {y: 112 mm}}
  - {<<: *row, id: R3, count: 4, profile: {y: 174 mm}}
  - {<<: *row, id: R4, count: 4, profile: {y: 236 mm}}
  - {<<: *row, id: R5, count: 4, jacking: {stress: 1200 N/mm2}, profile: {y: 980 mm}}
