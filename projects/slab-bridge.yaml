# JIS A 5373 のスラブ桁を並べたプレテンション方式の床版橋。PC鋼材の配置と横桁は説明用の値である。
# A bridge of pretensioned slab girders of JIS A 5373. The strands and the diaphragms are illustrative.
format: 1
project:
  name: {ja: プレテンション方式スラブ桁橋, en: Pretensioned slab-girder bridge}
  revision: "0"
basis: jshb-2017
stations: {quarter: L/4, mid: L/2}

bridge:
  cross_section:  # 幅員構成。左から右へ / from left to right
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
    - {kind: roadway, width: 4.2 m, surfacing: 80 mm}
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
  live_load: B
  girders: {count: 7, spacing: 0.77 m}
  torsion_constant: from_shape  # 主桁のねじり定数を形状から求める / the girders', found from their shape
  cross_beams:  # 横締めした横桁部 / the diaphragms that the transverse tendons tie together
    end:
      width: 500 mm
      tendons:
        - &across
          count: 2
          below_top: 300 mm
          steel: {grade: SWPR19L, diameter: 21.8 mm}
          duct: 35 mm
          jacking: {stress: 1330 N/mm2}
          anchor_set: 4 mm
    intermediate:
      count: 2
      width: 500 mm
      tendons:
        - {<<: *across, below_top: 200 mm}
        - {<<: *across, below_top: 400 mm}

girder:
  span: 16 m
  overhang: 0.3 m
  symmetric: true  # 断面は左半分だけ書く / the sections are given for the left half
  pc_class: II
  section:
    - {x: 0 m, standard: BS16, solid: true}  # 桁端の充実部 / the solid end
    - {x: 0.8 m, standard: BS16, solid: true}
    - {x: 0.8 m, standard: BS16}
  infill: {strength: 30 N/mm2}  # 中詰め。桁間のすき間の形をとる / it has the shape of the gaps
  concrete: {strength: 50 N/mm2, strength_at_transfer: 36 N/mm2, creep: 3.0, shrinkage: 20e-5}
  rebars:
    - {bar: D13, count: 4, y: 550 mm, grade: SD345}
    - {bar: D13, count: 2, y: 50 mm, grade: SD345}
  stirrups: {bar: D13, legs: 2, spacing: 125 mm, grade: SD345}
  limits:
    deflection: {live: L/600}

tendons:  # 1 項目が 1 段。count はその本数 / each entry is a row of count strands
  - &row
    id: R1
    count: 4
    steel: {grade: SWPR7BL, diameter: 15.2 mm}
    jacking: {stress: 1330 N/mm2}
    pretensioned: {bed_loss: 20 N/mm2}  # 導入前の減少量。工場の値 / lost before release: the maker's figure
    profile: {y: 50 mm}
  - {<<: *row, id: R2, count: 4, pretensioned: {bed_loss: 20 N/mm2, debonded: 2.5 m}}  # ボンドレス / sleeved at each end
  - {<<: *row, id: R3, count: 6, profile: {y: 112 mm}}
  - {<<: *row, id: R4, count: 2, jacking: {stress: 1200 N/mm2}, profile: {y: 550 mm}}
