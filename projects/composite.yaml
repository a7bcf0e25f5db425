# 床版を後打ちする PC 合成桁。寸法と荷重は説明用の値である。
# A post-tensioned I girder with a deck cast on it later. The dimensions and loads are illustrative.
format: 1
project:
  name: {ja: PC合成桁（支間 32 m）, en: "Composite prestressed girder, 32 m span"}
stations: {mid: 16 m}  # x は桁の左端から / x runs from the girder's left end

girder:
  span: 32 m
  pc_class: II
  section:
    {kind: i, unit: mm, depth: 1900, web_width: 240, top_width: 900, top_thickness: 150, top_haunch: 100,
     bottom_width: 700, bottom_thickness: 250, bottom_haunch: 200}
  concrete: {strength: 50 N/mm2, strength_at_transfer: 50 N/mm2, creep: 2.6, shrinkage: 20e-5}
  rebars:
    - {bar: D19, count: 6, y: 65 mm, grade: SD345}
  stirrups: {bar: D16, legs: 2, spacing: 125 mm, grade: SD345}
  cover: 35 mm  # スターラップの外面まで / to the outside of the stirrups
  deck:  # 重量は主桁単独への死荷重として自動的に加わる / its weight is added, on the girder alone
    section: {kind: rectangle, width: 2400 mm, depth: 220 mm}  # 主桁の上に載る / it stands on the girder
    concrete: {strength: 30 N/mm2, creep: 2.6, shrinkage: 20e-5}
    girder_creep_done: 35 %  # 床版打設までに進む割合 / done when the deck is cast
    girder_shrinkage_done: 20 %
    cast_after: 90 day  # 経時変化の図に使う / for the figure against time
    rebars:  # y は主桁の下縁から。合成断面には算入しない / y from the girder's soffit; not counted in the composite section
      - {bar: D13, count: 10, y: 1950 mm, grade: SD345}
      - {bar: D13, count: 10, y: 2070 mm, grade: SD345}
  limits:
    interface_shear: 0.6 N/mm2  # 設計基準にはない。適用する基準の値に置き換える / not in the basis: put in your own
    interface_shear_ultimate: 2.0 N/mm2
    deflection: {live: L/600}

tendons:
  - &cable
    id: C1
    steel: {grade: SWPR7BL, diameter: 15.2 mm, strands: 12}
    duct: 75 mm
    jacking: {stress: 1350 N/mm2, ends: both}
    anchor_set: 11 mm
    anchor:  # ウェブ幅に収まる長方形の支圧板 / an oblong plate, to suit the web
      {width: 180 mm, height: 300 mm, edge_distance: 120 mm, spacing: 400 mm, strength: 45 N/mm2, bursting_steel: 2027 mm2}
    profile: {parabola: {ends: 1500 mm, middle: 380 mm}}
  - {<<: *cable, id: C2, profile: {parabola: {ends: 1000 mm, middle: 250 mm}}}
  - {<<: *cable, id: C3, profile: {parabola: {ends: 350 mm, middle: 120 mm}}}

loads:  # superimposed と live は合成断面に作用する / these act on the composite section
  - {id: surfacing, name: {ja: 橋面工, en: Surfacing}, category: superimposed, uniform: 7 kN/m}
  - {id: traffic, name: {ja: 活荷重（衝撃を含む）, en: Traffic with impact}, category: live, uniform: 18 kN/m}
