# JIS A 5373 のスラブ桁 BS16 を 7 本並べたプレテンション方式の床版橋。PC鋼材の配置、横桁、荷重は説明用の値である。
# A bridge of seven pretensioned slab girders, BS16 of JIS A 5373. The strands, cross beams and loads are illustrative.
format: 1
project:
  name: {ja: プレテンション方式スラブ桁橋（BS16、支間 16 m）, en: "Pretensioned slab-girder bridge, BS16, 16 m span"}
  revision: "0"
basis: jshb-2017
stations: {quarter: 4.3 m, mid: 8.3 m}

bridge:
  girders: {count: 7, spacing: 0.77 m}
  roadway: {from: -2.1 m, to: 2.1 m}
  torsion_constant: from_shape  # 主桁のねじり定数を形状から求める / the girders', found from their shape
  cross_beams:  # 横締めした横桁部 / the diaphragms that the transverse tendons tie together
    - {x: 0.3 m, inertia: 0.009 m4}
    - {x: 5.63 m, inertia: 0.009 m4}
    - {x: 10.97 m, inertia: 0.009 m4}
    - {x: 16.3 m, inertia: 0.009 m4}

girder:
  span: 16 m
  overhang: 0.3 m
  symmetric: true  # 断面は左半分だけ書く / the sections are given for the left half
  pc_class: II
  section:
    - {x: 0 m, standard: BS16, solid: true}  # 桁端の充実部 / the solid end
    - {x: 0.8 m, standard: BS16, solid: true}
    - {x: 0.8 m, standard: BS16}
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

loads:
  - {id: fill, name: {ja: 中詰めコンクリート, en: Concrete between girders}, category: dead, uniform: 1.7 kN/m}
  - {id: diaphragms, name: {ja: 横桁部の充実, en: Solid diaphragms}, category: dead, point: {force: 1.5 kN, x: [5.63 m, 10.97 m]}}
  - id: asphalt
    name: {ja: 舗装, en: Asphalt}
    category: superimposed
    area: {thickness: 80 mm, unit_weight: 22.5 kN/m3, from: -2.1 m, to: 2.1 m}
  - {id: left_kerb, name: {ja: 地覆・防護柵（左）, en: Left parapet}, category: superimposed, line: {force: 4.5 kN/m, z: -2.4 m}}
  - {id: right_kerb, name: {ja: 地覆・防護柵（右）, en: Right parapet}, category: superimposed, line: {force: 4.5 kN/m, z: 2.4 m}}
  - {id: b_live, name: {ja: B活荷重, en: B live load}, category: live, lane: {class: B}}
