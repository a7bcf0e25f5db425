# プレテンション方式のスラブ桁。外形は JIS A 5373 の BS20。PC鋼材の配置と荷重は説明用の値である。
# A pretensioned slab girder with the outline BS20 of JIS A 5373. Its strand pattern and loads are illustrative.
format: 1
project:
  name: {ja: プレテンション方式スラブ桁（支間 20 m）, en: "Pretensioned slab girder, 20 m span"}
basis: jshb-2012
stations: {quarter: 5.3 m, mid: 10.3 m}

girder:
  span: 20 m
  overhang: 0.3 m
  symmetric: true  # 断面は左半分だけ書く / the sections are given for the left half
  pc_class: II
  section:
    - {x: 0 m, standard: BS20, solid: true}  # 桁端の充実部 / the solid end
    - {x: 0.9 m, standard: BS20, solid: true}
    - {x: 0.9 m, standard: BS20}
  concrete: {strength: 50 N/mm2, strength_at_transfer: 36 N/mm2, creep: 3.0, shrinkage: 20e-5}
  rebars:
    - {bar: D13, count: 4, y: 750 mm, grade: SD345}
    - {bar: D13, count: 2, y: 50 mm, grade: SD345}
  stirrups: {bar: D13, legs: 2, spacing: 150 mm, grade: SD345}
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
  - {<<: *row, id: R2, count: 4, pretensioned: {bed_loss: 20 N/mm2, debonded: 3 m}}  # ボンドレス / sleeved at each end
  - {<<: *row, id: R3, count: 6, profile: {y: 112 mm}}
  - {<<: *row, id: R4, count: 2, profile: {y: 174 mm}}
  - {<<: *row, id: R5, count: 2, jacking: {stress: 1200 N/mm2}, profile: {y: 750 mm}}

loads:
  - {id: fill, name: {ja: 中詰めコンクリート, en: Concrete between girders}, category: dead, uniform: 2.2 kN/m}
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing and parapets}, category: superimposed, uniform: 2.6 kN/m}
  - {id: b_live, name: {ja: B活荷重, en: B live load}, category: live, lane: {width: 0.62 m}}
