# 定着用膨張材による定着部。付着定数と試験データはすべて説明用の仮の値であり、設計には使えない。
# Sleeves grouted with expansive material. Every bond constant and test reading here is illustrative: get your own
# from tests before you design.
format: 1
project:
  name: {ja: 定着用膨張材による定着部, en: Anchorages in highly expansive material}

anchorages:
  - id: A1
    method: I  # 端部の定着 / an end anchor
    steel: {grade: SWPR7BL, diameter: 15.2 mm}
    sleeve: &sleeve
      {length: 300 mm, nut_length: 40 mm, outer_diameter: 38 mm, inner_diameter: 24 mm, modulus: 206 kN/mm2,
       yield_strength: 355 N/mm2}
    pressure: 55 MPa  # 試験した膨張圧の間で補間する / interpolated between the tested pressures
    bond:  # q = c s / (s^a + b)。q は N/mm、s は mm / q in N/mm and s in mm
      - {pressure: 30 MPa, a: 1.6, b: 0.14, c: 450, source: &made_up {ja: 説明用の仮の値, en: illustrative}}
      - {pressure: 50 MPa, a: 1.6, b: 0.14, c: 750, source: *made_up}
      - {pressure: 70 MPa, a: 1.6, peak: 1130 N/mm, peak_slip: 0.40 mm, source: *made_up}  # ピークで指定 / by its peak
    force: 120 kN
    safety_factor: 1.5

  - id: A2
    method: II  # 緊張状態で切断する前の中間定着 / fitted to a stressed tendon before it is cut
    steel: {grade: SBPR930/1080, diameter: 23 mm}
    sleeve: {length: 350 mm, outer_diameter: 60 mm, inner_diameter: 34 mm, modulus: 206 kN/mm2, yield_strength: 355 N/mm2}
    bond:
      table: anchorage-bond.csv  # 試験の q と s に当てはめる / fitted to q and s from a test
      pressure: 50 MPa
      source: {ja: 説明用の模擬データ, en: "illustrative, simulated data"}
      tested_on: {method: II, steel: bar, diameter: 23 mm}  # 条件が違えば入力を拒否 / a mismatch is refused
    force: 300 kN
    free_length: 4 m  # 緊張力が残る区間 / the length that stays stressed
    safety_factor: 1.5

accepted:  # 入力の疑義への回答。試験の定数に替えたら削除する / answers to doubts: remove them once the constants are from tests
  doubt.anchorages.A1.bond.source: &example {ja: 説明用の例であり、設計には用いない。, en: "This is an example, not a design."}
  doubt.anchorages.A2.bond.source: *example
