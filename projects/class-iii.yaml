# Ⅲ種 PC 桁: 死荷重時には引張を許さず、活荷重時にはひび割れを許す。寸法と荷重は説明用の値である。
# A class III girder: no tension under permanent load, cracked under live load. The figures are illustrative.
format: 1
project:
  name: {ja: Ⅲ種PC単純T桁（支間 20 m）, en: "Class III T girder, 20 m span"}
stations: {mid: 10 m}  # x は桁の左端から / x runs from the girder's left end

girder:
  span: 20 m
  # α MG + β MQ に対して引張を許さない / no tension under α MG + β MQ
  pc_class: {class: III, alpha: 1.0, beta: 0.0, crack_width: 0.2 mm}
  section:
    kind: tee
    unit: mm
    widths: [[0, 400], [1100, 400], [1100, 1800], [1300, 1800]]  # [下縁からの高さ, 全幅] / [y, total width]
  concrete: {strength: 40 N/mm2, strength_at_transfer: 40 N/mm2, creep: 2.6, shrinkage: 20e-5}
  rebars:  # ひび割れ幅を制御する / these control the cracks
    - {bar: D25, count: 5, y: 60 mm, grade: SD345}
  stirrups: {bar: D16, legs: 2, spacing: 125 mm, grade: SD345}

tendons:
  - id: C1
    count: 2  # 同一条件の 2 本 / two alike
    steel: {grade: SWPR7BL, diameter: 12.7 mm, strands: 11}
    duct: 60 mm
    jacking: {stress: 1200 N/mm2, ends: left}  # 片引き / stressed from one end
    anchor_set: 8 mm
    profile: {parabola: {ends: 700 mm, middle: 160 mm}}

loads:
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing}, category: superimposed, uniform: 5.5 kN/m}
  - {id: traffic, name: {ja: 活荷重（衝撃を含む）, en: Traffic with impact}, category: live, uniform: 24 kN/m}
