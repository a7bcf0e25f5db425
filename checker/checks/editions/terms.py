"""The words of a limit-state edition, in place of those of allowable stresses. Longer ones come first."""

from checker.basis.design_basis import Basis
from checker.wording import Terms

_TERMS: Terms = (
    ("許容曲げ圧縮応力度", "曲げ圧縮応力度の制限値"),
    ("許容曲げ引張応力度（全死荷重時", "曲げ引張応力度の制限値（永続作用"),
    ("許容曲げ引張応力度", "曲げ引張応力度の制限値"),
    ("許容斜引張応力度（全死荷重時", "斜引張応力度の制限値（永続作用"),
    ("許容斜引張応力度", "斜引張応力度の制限値"),
    ("許容引張応力度", "引張応力度の制限値"),
    ("許容圧縮応力度", "圧縮応力度の制限値"),
    ("許容緊張力", "緊張力の制限値"),
    ("許容応力度", "応力度の制限値"),
    ("許容値", "制限値"),
    ("設計荷重時", "死活荷重時"),
    ("終局荷重時の曲げモーメントと破壊抵抗曲げモーメント", "設計曲げモーメントとその制限値"),
    ("せん断力と耐力", "せん断力とその制限値"),
    ("終局荷重時の曲げモーメント", "設計曲げモーメント"),
    ("終局荷重時のせん断力", "設計せん断力"),
    ("終局荷重時の耐力", "せん断力の制限値"),
    ("終局荷重時（", "限界状態 3（"),
    ("終局荷重時）", "限界状態 3）"),
    ("終局荷重時", "限界状態 3 "),
    ("終局荷重の組合せ", "作用の組合せ"),
    ("曲げ破壊安全度", "曲げ破壊に対する安全性"),
    ("斜引張破壊に対する耐力", "斜引張破壊に対する制限値"),
    ("圧壊に対する耐力", "圧壊に対する制限値"),
    ("Diagonal tension limit under permanent load", "Diagonal tension limit, permanent situation"),
    ("Tension limit under permanent load", "Tension limit, permanent situation"),
    ("Ultimate flexure", "Limit state 3, flexure"),
    ("at the ultimate state", "at limit state 3"),
    ("ultimate combination", "combination"),
)


def terms_of(basis: Basis) -> Terms:
    return _TERMS if basis.form == "limit-state" else ()
