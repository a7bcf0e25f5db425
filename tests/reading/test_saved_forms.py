"""Files as engineers really write and save them give the same result as a clean one."""

import datetime
import io

import openpyxl
import pytest

from checker.reading.problems import Refusal
from checker.reading.quantity import parse_quantity
from checker.resources import PROJECTS
from tests.support import calculate, example, solved

TEXT = (PROJECTS / "tendons.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "euc_jp", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    outcome = calculate(TEXT.replace("\n", line_end).encode(encoding))
    assert outcome.numbers() == solved("tendons").numbers()
    assert outcome.calculation.source.spec.project.name.ja == "PC鋼材の緊張計算"


@pytest.mark.parametrize(
    ("kind", "plain", "forms"),
    [
        (
            "length",
            "20000 mm",
            [
                "２００００　㎜",
                "20,000 mm",
                "2000 ㎝",
                "20M",
                "20 ｍ",
                "2e4mm",
                "2×10⁴ mm",
                "２．０Ｅ＋４ ｍｍ",
                "+20. m",
            ],
        ),
        ("length", "-304.8 mm", ["−1 ft", "－12 in", "△30.48 cm"]),
        ("area", "2109 mm2", ["21.09 ㎠", "21.09 cm²", "21.09 cm^2", "2109 ㎟", "0.002109 ㎡", "2109 mm**2"]),
        (
            "stress",
            "1.95e6 kgf/cm2",
            ["1.95×10^6 kg/cm2", "1.95×10⁶ ㎏/㎠", "1.95 x 10^6 KGF/CM2", "1.95e7 t/m2", "19500 kgf/mm²"],
        ),
        (
            "stress",
            "40 N/mm2",
            ["40 Mpa", "40 MPA", "40 ㎫", "４０ Ｎ／ｍｍ２", "40 N mm^-2", "0.04 GPa", "40000 KN/m2", "40 N/mm/mm"],
        ),
        ("stress", "6.894757293168361 MPa", ["1 ksi", "1000 psi"]),
        ("force", "240 tf", ["240 t", "240000 kg", "2353.596 KN", "2.353596 MN", "240 ton", "240 トン", "240 (tf)"]),
        ("force", "4.4482216152605 kN", ["1 kip"]),
        ("per_length", "0.004 /m", ["0.004 1/m", "0.004 m⁻¹", "0.004/m", "0.004 m-1", "4×10⁻³ ／ｍ", "4e-6 /mm"]),
        ("moment", "12 kN*m", ["12 kN·m", "12 kNm", "12 kN・m", "12 KN m", "12 kN-m", "12 kN.m", "12e6 Nmm"]),
        ("angle", "12 deg", ["12°", "12 度", "12 DEG", "11°60′", "0.20943951023931953 rad"]),
        ("number", "0.0002", ["20e-5", "20×10^-5", "20×10⁻⁵", "0.02 %", "0.02％", "200 μ", "200 με", "200 µ", ".0002"]),
        ("unit_weight", "2.5 tf/m3", ["2500 kg/㎥", "2.5 t/m³"]),
    ],
)
def test_ways_of_writing_a_quantity(kind, plain, forms):
    assert [parse_quantity(form, kind) for form in forms] == pytest.approx(
        [parse_quantity(plain, kind)] * len(forms), rel=1e-12
    )


@pytest.mark.parametrize(
    "text",
    [
        "0,3 kN",
        "1,23 kN",
        "0,300 kN",
        "1 000 kN",
        "1.2.3 kN",
        "3 mN",
        "3 kN/m*m",
        "nan kN",
        ".inf",
        "1e999 kN",
        "3",
        "3 mm",
        "10² kN",
        "2*3 kN",
    ],
)
def test_what_is_ambiguous_is_not_guessed(text):
    with pytest.raises(Refusal):
        parse_quantity(text, "force")


def test_keys_and_keywords_in_any_case_and_width():
    text = (
        TEXT.replace("ends: left", "Ends: Ｌｅｆｔ")
        .replace("SWPR7BL", "ｓｗｐｒ７ｂｌ")
        .replace("anchor_set: 6", "ａｎｃｈｏｒ＿ｓｅｔ:\u3000６")
    )
    assert calculate(text).numbers() == solved("tendons").numbers()
    assert calculate(example("class-iii", {"girder.pc_class.class": "Ⅲ"})).numbers() == solved("class-iii").numbers()


@pytest.mark.parametrize("typed", ["NO", "010", "1.10", "on", "1e3", "2026-12-18", "ケーブル①", "Ｃ１"])
def test_an_id_stays_the_text_that_was_typed(typed):
    assert f"tendon.{typed}.length" in calculate(TEXT.replace("id: T1", f"id: {typed}"))


@pytest.mark.parametrize(
    "typed",
    ["2026-12-18", "2026/12/18", "2026.12.18", "令和8年12月18日", "令和８年１２月１８日", "2026年12月18日", "R8.12.18"],
)
def test_dates(typed):
    outcome = calculate(TEXT.replace("project:\n", f"project:\n  date: {typed}\n"))
    assert outcome.calculation.source.spec.project.date == datetime.date(2026, 12, 18)


def test_gaps_that_cannot_be_seen():
    text = (
        TEXT.replace("\n\n", "\n\u3000\n\t# note\n")
        .replace("  #", "\u3000#")
        .replace("anchor_set: ", "anchor_set:\u00a0")
    )
    assert calculate(text.replace("left}", "左端}\u3000").replace("mu:", "μ:")).numbers() == solved("tendons").numbers()


def test_a_block_of_text_stays_as_typed():
    outcome = calculate(
        TEXT.replace("project:\n", "project:\n  date: 令和8年12月\n  notes: |\n    note:\u3000あ\u3000# い\n")
    )
    assert outcome.calculation.source.spec.project.notes.ja == "note:\u3000あ\u3000# い\n"


def test_names_stay_exactly_as_typed():
    outcome = calculate(TEXT.replace("PC鋼材の緊張計算", "ＰＣ桁\u3000Ⅲ種 ３０㎡ ﾃｽﾄ"))
    assert outcome.calculation.source.spec.project.name.ja == "ＰＣ桁\u3000Ⅲ種 ３０㎡ ﾃｽﾄ"


ROWS = [(x, 5.5 * x * (20 - x) / 2, 5.5 * (10 - x)) for x in range(0, 21, 2)]


def separated(header, separator=",", before="", cell="{}"):
    return before + "\n".join(separator.join(row) for row in [header, *([cell.format(v) for v in row] for row in ROWS)])


def workbook(as_text):
    book = openpyxl.Workbook()
    book.active.append(["メモ"])
    page = book.create_sheet("断面力")
    for row in [["格子解析結果"], [], [None, "位置", "曲げモーメント", "せん断力"], [None, "(m)", "(kN·m)", "(kN)"]]:
        page.append(row)
    for row in ROWS:
        page.append([None, *(str(value) if as_text else value for value in row)])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


HEADER = ["x (m)", "moment (kN*m)", "shear (kN)"]
TABLES = {
    "plain": separated(HEADER),
    "semicolons": separated(HEADER, ";"),
    "tabs in UTF-16": separated(HEADER, "\t").encode("utf-16"),
    "title and blank rows": separated(HEADER, before="Surfacing, case 2\n\n,,\n").replace("\n4,", "\n\n4,") + "\n,,\n",
    "Japanese": separated(["位置（ｍ）", "曲げモーメント M [kN・m]", "せん断力 S [kN]"]).encode("cp932"),
    "notes between and below": separated(["x【m】", "Mmax kNm", "せん断力 Qmax (kN)"]).replace("\n4,", "\n左半分,,\n4,")
    + "\n※ 衝撃を含む",
    "quoted": separated(HEADER, cell='"{}"'),
    "units in the cells": "x,M,V\n" + "\n".join(f"{1000 * x} mm,{m} kNm,{s} kN" for x, m, s in ROWS),
    "Excel": workbook(as_text=False),
    "Excel numbers as text": workbook(as_text=True),
}


@pytest.mark.parametrize("form", TABLES)
def test_tables(form):
    data = example(
        "class-iii", {"loads.0.uniform": None, "loads.0.forces": "解析 結果/断面力.dat", "stations": {"s": "4 m"}}
    )
    outcome = calculate(data, {"解析 結果/断面力.dat": TABLES[form]})
    assert (outcome["moment.s.superimposed"], outcome["shear.s.superimposed"]) == pytest.approx((176, 33))
