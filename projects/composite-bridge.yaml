# ポストテンション方式の I 桁に RC 床版を後打ちする PC 合成桁橋。寸法は説明用の値である。
# A bridge of post-tensioned I girders, with a reinforced deck cast on them later. The dimensions are illustrative.
format: 1
project:
  name: {ja: PC合成桁橋, en: Composite prestressed-girder bridge}
  revision: "0"
basis: jshb-2012
stations: {quarter: L/4, mid: L/2}

bridge:
  cross_section:  # 幅員構成。左から右へ / from left to right
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
    - {kind: roadway, width: 8 m, surfacing: 80 mm}
    - {kind: kerb, width: 600 mm, height: 330 mm, barrier: {weight: 0.6 kN/m, height: 0.85 m, collision: 13 kN/m}}
  live_load: B
  girders: {count: 4, spacing: 2.4 m}
  slab:  # RC床版。below_top は床版の上面から / the reinforced deck slab; below_top runs from its top
    top_bars: {bar: D19, spacing: 125 mm, below_top: 45 mm, grade: SD345}
    bottom_bars: {bar: D19, spacing: 125 mm, below_top: 175 mm, grade: SD345}
    distribution_bars: {bar: D16, spacing: 125 mm, below_top: 157 mm, grade: SD345}
  cross_beams:  # 支間に従う。depth は床版の上面から / they follow the span; depth runs from the deck's top
    end:
      width: 500 mm
      depth: 1800 mm
      rebars:  # RC横桁。主桁を貫く鉄筋 / a reinforced beam, whose bars run through the girders
        - {bar: D19, count: 4, below_top: 100 mm, grade: SD345}
        - {bar: D19, count: 4, below_top: 1720 mm, grade: SD345}
      stirrups: {bar: D16, legs: 2, spacing: 250 mm, grade: SD345}
    intermediate:
      width: 250 mm
      depth: 1650 mm
      rebars:
        - {bar: D25, count: 3, below_top: 100 mm, grade: SD345}
        - {bar: D25, count: 2, below_top: 180 mm, grade: SD345}
        - {bar: D29, count: 2, below_top: 1470 mm, grade: SD345}
        - {bar: D29, count: 2, below_top: 1570 mm, grade: SD345}
      stirrups: {bar: D16, legs: 2, spacing: 250 mm, grade: SD345}

girder:
  span: 28 m
  overhang: 0.35 m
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
    thickness: 220 mm  # 幅は幅員構成に従う / its width follows the cross-section
    concrete: {strength: 30 N/mm2, creep: 2.6, shrinkage: 20e-5}
    girder_creep_done: 35 %  # 床版打設までに進む割合 / done when the deck is cast
    girder_shrinkage_done: 20 %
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
    jacking: {stress: 1310 N/mm2, ends: both}
    anchor_set: 11 mm
    anchor:  # ウェブ幅に収まる長方形の支圧板 / an oblong plate, to suit the web
      {width: 180 mm, height: 300 mm, edge_distance: 120 mm, spacing: 400 mm, strength: 45 N/mm2, bursting_steel: 2027 mm2}
    profile: {parabola: {ends: 1500 mm, middle: 380 mm}}
  - {<<: *cable, id: C2, profile: {parabola: {ends: 1000 mm, middle: 250 mm}}}
  - {<<: *cable, id: C3, profile: {parabola: {ends: 350 mm, middle: 120 mm}}}
