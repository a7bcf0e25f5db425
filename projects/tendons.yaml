# 桁なしの緊張計算: 摩擦、セット、伸び量、緊張管理図。数値は説明用の値である。
# Tendons without a girder: friction, set, elongation and the control chart. The figures are illustrative.
format: 1
project:
  name: {ja: PC鋼材の緊張計算, en: Stressing calculations}
stations: {A: 6 m}  # 緊張力を求める位置 / where the force is wanted

tendons:
  - id: T1  # 短い直線ケーブル。セットが固定端に達する / short and straight: the set reaches the dead end
    steel: &steel {grade: SWPR7BL, diameter: 12.7 mm, strands: 12, modulus: 195 kN/mm2}
    duct: 65 mm  # 曲げ半径の照査にも使う / the least radius goes by it too
    jacking: {stress: 1300 N/mm2, ends: left}
    friction: {mu: 0.3, lambda: 0.004 /m}  # 省略すると設計基準の値 / if left out, the basis's
    anchor_set: 8 mm
    profile: {segments: [{length: 10 m}]}
  - id: T2  # 両引き。二つの影響範囲が出会う / stressed from both ends: the two zones meet
    steel: *steel
    duct: 65 mm
    jacking: {stress: 1300 N/mm2, ends: both}
    anchor_set: {left: 8 mm, right: 6 mm}
    stressing: {jack_area: 332 cm2, jack_loss: 4 %, elongation_tolerance: 5 %}  # 施工計画の値 / the site's figures
    profile:
      segments:  # ケーブルに沿う長さと角変化 / lengths and angles along the tendon
        - {length: 2 m}
        - {length: 4 m, angle: 12 deg}
        - {length: 14 m}
        - {length: 3 m, angle: 4 deg}
        - {length: 1 m}
  - id: T3
    steel: *steel
    duct: 65 mm
    jacking: {force: 1600 kN, ends: both}
    anchor_set: 6 mm
    profile:
      unit: mm
      points:  # 図面の交点と曲げ半径 / intersection points and radii, as drawn
        - {x: 0, y: 1600}
        - {x: 9000, y: 150, radius: 20000}
        - {x: 31000, y: 150, radius: 20000}
        - {x: 40000, y: 1600}
