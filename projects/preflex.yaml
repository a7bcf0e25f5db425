# プレフレックス合成桁。材料とプレフレクション荷重は赤尾らの計算 I による。寸法、荷重、制限値は説明用の値である。
# A preflex beam, with the materials and preflexion load of calculation I of Akao et al.
# The dimensions, loads and limits are illustrative.
format: 1
project:
  name: {ja: プレフレックス合成桁（支間 22 m）, en: "Preflex composite girder, 22 m span"}
stations: {mid: 11 m}

girder:
  span: 22 m
  steel_beam:
    modulus: 2.1e6 kgf/cm2
    unit_weight: 77 kN/m3
    yield_strength: 355 N/mm2
    section:  # x を付けた一覧にすると板厚を変えられる / a list of sections with x changes the plates
      unit: mm
      widths: [[60, 450], [96, 450], [96, 12], [824, 12], [824, 360], [860, 360]]
  preflexion: {force: 35.3 tf, distance: 7.5 m}  # 2 点載荷。支点からの距離 / two loads, each so far from its bearing
  section: {kind: rectangle, width: 700 mm, depth: 200 mm}  # 下フランジコンクリート / the casing
  concrete:
    {strength: 50 N/mm2, modulus: 3.35e5 kgf/cm2, creep: 2.0, creep_with_shrinkage: 4.0, shrinkage: 18e-5,
     creep_rate: 0.005 /day}
  rebars: [{bar: D13, count: 6, y: 150 mm, grade: SD345}]
  rebars_in_section: false  # 用心鉄筋として断面に算入しない / nominal bars, left out of the section
  deck:
    section: {kind: rectangle, base: 780 mm, width: 1500 mm, depth: 180 mm}
    concrete: {strength: 30 N/mm2, modulus: 3.00e5 kgf/cm2, creep: 2.0, creep_with_shrinkage: 4.0, shrinkage: 18e-5}
    girder_creep_done: 25 %
    girder_shrinkage_done: 25 %
    rebars:  # y は下フランジコンクリートの下縁から / y runs up from the casing's soffit
      - {bar: D16, count: 6, y: 825 mm, grade: SD345}
      - {bar: D16, count: 6, y: 915 mm, grade: SD345}
  limits:  # 設計基準にはない。適用する指針の値に置き換える / no basis has these: put in those of your own code
    steel_preflexion: 280 N/mm2
    steel_tension: 210 N/mm2
    steel_compression: 210 N/mm2
    casing_compression_transfer: 24 N/mm2
    casing_compression: 17 N/mm2
    casing_tension: 3.0 N/mm2
    deck_compression: 10 N/mm2
    interface_shear: 1.0 N/mm2
    interface_shear_ultimate: 2.5 N/mm2
    deflection: {live: L/800}

loads:  # 鋼桁、下フランジコンクリート、床版の重量は自動的に加わる / steel, casing and deck are weighed automatically
  - {id: web_casing, name: {ja: 腹部コンクリート, en: Web concrete}, category: dead, uniform: 2.5 kN/m}
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing}, category: superimposed, uniform: 3.5 kN/m}
  - {id: traffic, name: {ja: 活荷重（衝撃を含む）, en: Traffic with impact}, category: live, uniform: 12 kN/m}
