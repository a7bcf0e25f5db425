# 大偏心外ケーブル PC 桁。河野らの計算例による。側径間長、強度、ケーブルのヤング係数、曲げ耐力は原論文になく、仮の値である。
# The worked example of Kono et al. The side span, the strength, the cable's modulus and the moment capacities are
# not in the paper, and are assumed.
format: 1
project:
  name: {ja: 大偏心外ケーブルPC桁（中央径間 120 m）, en: "Girder with a highly eccentric external cable, 120 m"}

girder:
  span: 120 m  # 中央径間 / the centre span
  section:  # 形状で与えてもよい / a shape may be given instead
    kind: box
    properties: {area: 9.069 m2, inertia: 5.946 m4, section_modulus: 5.471 m3, depth: 2.174 m}
  concrete: {strength: 40 N/mm2, modulus: 2.8e6 tf/m2, unit_weight: 2.5 tf/m3}

external_cable:
  side_span: 24 m
  sag: 9.814 m
  steel: {area: 407.8 cm2, tensile_strength: 19000 kgf/cm2, modulus: 2.0e6 kgf/cm2}
  initial_force: 4534.5 tf  # 死荷重と活荷重の 1/2 に釣り合わせる / to balance dead plus half the live load
  deflection_at_yield: 0.888 m  # この 2 行を省くとひずみから求める / leave both out to derive them
  deflection_at_ultimate: 1.875 m
  moment_capacity: {support: 12000 tf*m, span: 13500 tf*m}  # 別途求める / from your own section analysis
  report_at: {example: 1.126 m}  # 計算過程を示すたわみ / deflections to work out in full

loads:  # 等分布荷重だけ / uniform loads only
  - {id: traffic, name: {ja: 自動車荷重, en: Traffic}, category: live, uniform: 4.1 tf/m}
