"""Tables as offices keep them are read rightly and cleanly, or else the cause is named."""

import pytest
import yaml
from openpyxl.styles import Font

from tests.reading.office import DEAD, HEADER, LIVE, Read, refused, rewritten, text, with_table, workbook
from tests.support import ONE_TENDON, calculate, example

THOUSANDS = [(x, m / 1000, s) for x, m, s in DEAD]
HALF = [(x, m / 2, s / 2) for x, m, s in DEAD]


@pytest.mark.parametrize(
    "table",
    [
        text("位置x(m),曲げモーメントM(kN・m),せん断力S(kN)", *DEAD),
        text("位　置 m,設計曲げモーメントkN・m,せん断力 S/kN", *DEAD),
        text("x/m,M/kNm,S/kN", *DEAD),
        text("位置,曲げモーメント,せん断力", "x,M,S", "m,kN・m,kN", *DEAD),
        text("位置(x),曲げモーメント(M),せん断力(S)", "(m),(kN・m),(kN)", *DEAD),
        text("位置,曲げ,せん断力", ",モーメント,", "[m],[kN・m],[kN]", *DEAD),
        text("着目点,位置,断面力,", ",,M,S", ",(m),(kN·m),(kN)", *((f"No.{r[0]}", *r) for r in DEAD)),
        text("曲げモーメント", "橋名,山田橋,桁,G1", "点," + text(HEADER), *((n, *r) for n, r in enumerate(DEAD))),
        text('"位置\n(m)","曲げモーメント\nM\n(kN·m)","せん断力\nS (kN)"', *DEAD),
        text("(単位: m、kN、kN·m)", "x,M,S", *DEAD),
        text(HEADER, "(kN·m)", *DEAD, "単位：kN"),
        text("x,M,S", "後死荷重", "(m),(kN·m),(kN)", *DEAD),
        text(HEADER, ",×10³,", *THOUSANDS),
        text("x (m),M (×10^3 kN·m),S (kN)", *THOUSANDS),
        text("x,M,S", "m,千kN·m,kN", *THOUSANDS),
        text("x,M,S", "m,kN·m,kN", ",(×1000),", *THOUSANDS),
        text(HEADER, *((x, m, f"({-s})" if s < 0 else s) for x, m, s in DEAD)),
        text(HEADER, *((x, m, f"（{-s}.0）" if s < 0 else s) for x, m, s in DEAD)),
        text(HEADER, *((x, m, f"{-s}-" if s < 0 else s) for x, m, s in DEAD)),
        text("x (m),M (kN·m)※1,S※2 (kN)", *((x, f"{m}※", f"{s}*") for x, m, s in DEAD), "※1,衝撃を含む"),
        text(HEADER, *DEAD, "注1),支間 20 m、舗装厚 80 mm", "2) Ec = 3.1×10^4 N/mm2", "2026/12/18 作成", "- 以上 -"),
        text(HEADER, "---,---,---", *DEAD, "最大,500,100", "最小,0,-100"),
        text("x,M,S", "m,kNm,kN", *DEAD[:5], "次ページ", "x,M,S", "m,kNm,kN", *DEAD[5:]),
        text([*HEADER, "軸力 N (kN)", "T (kN·m)", "たわみ (mm)"], *((*r, 0, 0, 7) for r in DEAD)),
        text([*HEADER, "備考"], *((*r, {0: "S 最大", 10: "M 最大", 20: "S 最小"}.get(r[0], "")) for r in DEAD)),
        text([*HEADER, "ケース"], *((*r, "A" if 4 < r[0] < 16 else "B") for r in DEAD)),
    ],
    ids=range(26),
)
def test_a_permanent_load(table):
    assert Read(table).all == (DEAD, {}, "")


def sides(*names, merged=False):
    high = [(names[0], x, m, s) for x, m, _, s, _ in LIVE]
    return high, [(names[1], "" if merged else x, m, s) for x, _, m, _, s in LIVE]


def alternating(rows):
    return [row for pair in zip(*rows, strict=True) for row in pair]


def merge_header(page):
    for cells in ("A1:A2", "B1:C1", "D1:E1", "B3:C3", "D3:E3"):
        page.merge_cells(cells)


MERGED = [["位置", "曲げモーメント", None, "せん断力"], [None, *["最大", "最小"] * 2], ["m", "kN·m", None, "kN"]]


@pytest.mark.parametrize(
    "table",
    [
        workbook([*MERGED, *LIVE], merge_header),
        text("位置,曲げモーメント,,せん断力,", ",最大,最小,最大,最小", "m,kN·m,,kN,", *LIVE),
        text("x (m),曲げモーメント (kN·m),,せん断力 (kN),", ",Mmax,Mmin,Smax,Smin", *LIVE),
        text("x (m),M (kN·m),,S (kN),", ",正,負,正,負", *LIVE),
        text("x (m),M(+) (kN·m),M(-) (kN·m),S+ (kN),S- (kN)", *LIVE),
        text("x (m),max M (kNm),負の曲げモーメント (kNm),S_max (kN),せん断力(最小) (kN)", *LIVE),
        text(",最大,,最小,", "x (m),M (kNm),S (kN),M (kNm),S (kN)", *((x, m, s, n, t) for x, m, n, s, t in LIVE)),
        text(["Step", *HEADER], *alternating(sides("Max", "Min"))),
        text(["", *HEADER], *alternating(sides("最大", "最小", merged=True))),
        text(["Load", *HEADER], *alternating(sides("LL(max)", "LL(min)"))),
        text(
            ["", *HEADER],
            *(
                (n, x or "〃" if n == "min" else x, m, s)
                for n, x, m, s in alternating(sides("max", "min", merged=True))
            ),
        ),
        text(["区分", *HEADER], *sides("最大", "最小")[0], *sides("最大", "最小")[1]),
        text(HEADER, "最大", *(r[1:] for r in sides("", "")[0]), "最小", *(r[1:] for r in sides("", "")[1])),
        text(
            ["", *HEADER],
            *(
                row
                for x, m, n, s, t in LIVE
                for row in (
                    ("Mmax", x, m, (s + t) / 2),
                    ("Mmin", "", n, 0),
                    ("Smax", "", m / 2, s),
                    ("Smin", "", m / 2, t),
                )
            ),
        ),
    ],
    ids=range(14),
)
def test_an_envelope(table):
    assert Read(table, "live").all == (LIVE, {}, "")


def test_an_x_that_is_merged_over_a_step():
    rows = [(0, 0, 50), (10, 500, 50), (10, 500, -50), (20, 0, -50)]
    assert Read(workbook([HEADER, *rows], lambda page: page.merge_cells("A3:A4"))).all == (rows, {}, "")
    assert Read(text(HEADER, "0,0,50", "10,500,〃", ",〃,-50", "20,0,同上")).all == (rows, {}, "")


@pytest.mark.parametrize(
    "table",
    [
        text(["Case", *HEADER], *alternating([[("舗装", *r) for r in DEAD], [("高欄", *r) for r in HALF]])),
        text(
            ["", *HEADER], *((name * (not r[0]), *r) for name, rows in (("高欄", HALF), ("舗装", DEAD)) for r in rows)
        ),
        text("高欄", HEADER, *HALF, "", "舗装", HEADER, *DEAD),
        text(
            "x (m),舗装,,高欄,",
            ",M (kNm),S (kN),M (kNm),S (kN)",
            *((*a, *b[1:]) for a, b in zip(DEAD, HALF, strict=True)),
        ),
        text("x (m),M (kNm),,S (kN),", ",高欄,舗装,高欄,舗装", *((x, m / 2, m, s / 2, s) for x, m, s in DEAD)),
    ],
    ids=range(5),
)
def test_one_case_of_several(table):
    assert Read(table, case="舗装").all == (DEAD, {}, "")
    assert Read(table, case="高欄").all == (HALF, {}, "")
    assert all(words in refused(table) for words in ("several load cases", "舗装", "高欄"))
    assert "舗装" in refused(table, case="舗装工")


def test_a_dead_case_beside_the_sides_of_a_live_one():
    table = text(
        ["Case", "Step", *HEADER],
        *(("D", "", *r) for r in DEAD),
        *(("L", *r) for r in alternating(sides("Max", "Min"))),
    )
    assert (Read(table, case="D").all, Read(table, "live", case="L").all) == ((DEAD, {}, ""), (LIVE, {}, ""))
    assert "several load cases: D, L" in refused(table, "live")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (text(HEADER, "×10^3", *THOUSANDS), "multiplier “×10^3”"),
        (text("単位: ×1000", HEADER, *THOUSANDS), "multiplier"),
        (text(HEADER, ",×103,", *THOUSANDS), "multiplier “×103”"),
        (text("x (m),M×10^3 (kNm),S (kN)", *THOUSANDS), "multiplier"),
        (text(HEADER, *DEAD[:5], ",(tf·m),", *DEAD[5:]), "“(tf·m)” differs"),
        (text(HEADER, *DEAD[:5], "m,tf·m,tf", *DEAD[5:]), "differs from the headings"),
        (text(HEADER, ",(tf·m),", *DEAD), "disagree"),
        (text(HEADER, *DEAD[:5], ",▲5,", *DEAD[5:]), "empty"),
        (text(HEADER, *DEAD[:5], "9 495 10", *DEAD[5:]), "not a finite number"),
        (text(HEADER, "0,〃,100", *DEAD[1:]), "nothing above"),
        (text(HEADER, *DEAD, "最大,520,100"), "greater than any"),
        (text(HEADER, *DEAD, *HALF), "starts again"),
        (text(["", *HEADER], *alternating(sides("Max", "Min"))[:-1]), "do not pair"),
        (text("x (m),ねじりモーメント (kNm),S (kN)", *DEAD), "heading for moment"),
    ],
    ids=range(14),
)
def test_what_is_not_plain_is_refused_by_name(table, words):
    assert words in refused(table, "live")


@pytest.mark.parametrize(
    ("table", "key"),
    [
        (text(HEADER, *DEAD, "※ 断面力は tf·m、tf で示す"), "note"),
        (text("断面力は 1/1000 で表示", HEADER, *DEAD), "note"),
        (text([*HEADER, "逆向きの値 (kN·m)"], *((*r, -r[1]) for r in DEAD)), "columns"),
        (text([*HEADER, "M2"], *((*r, -r[1]) for r in DEAD)), "columns"),
        (workbook([HEADER, *((*r, -r[1]) for r in DEAD)]), "columns"),
        (workbook([HEADER, *DEAD], lambda page: setattr(page["B4"], "font", Font(strike=True))), "struck"),
        (workbook({"当初": [HEADER, *DEAD], "変更": [["L (m)", "Mz (kN·m)", "Fy (kN)"], *HALF]}), "sheet"),
    ],
    ids=range(7),
)
def test_what_may_change_the_figures_is_a_doubt(table, key):
    read = Read(table)
    assert (read.rows, list(read.doubts)) == (DEAD, [key])


@pytest.mark.parametrize(
    "note",
    [
        *("値は 1/10 で表示", "断面力は1/100", "1/2にした値", "表の値を2倍して用いる", "数値は×10", "十分の一で示す"),
        *("Values are 1/10 of actual", "Multiply all values by 10", "Forces shown in tenths"),
        *(
            "注) 幅1m当たりの値",
            "※ １ｍあたり",
            "単位幅当り",
            "M は kN·m/m",
            "2主桁分",
            "1車線当たり",
            "橋全体の断面力",
        ),
        *("per m", "Forces per metre width", "Note: per girder pair", "For both girders"),
        *("衝撃を含まない", "活荷重（衝撃なし）", "衝撃は考慮していない", "衝撃係数は別途", "衝撃は含まれていない"),
        *("without impact", "Excl. dynamic allowance", "Impact factor is not included"),
    ],
)
def test_a_note_that_changes_what_the_figures_are(note):
    for table in (text(note, HEADER, *DEAD), text(HEADER, *DEAD, f"※ {note}")):
        read = Read(table)
        assert (read.rows, list(read.doubts)) == (DEAD, ["note"])


@pytest.mark.parametrize(
    "note",
    [
        *("支間の1/10点で表示", "断面力は1/10点ごと", "2026/1/10 作成", "ページ 1/10", "縮尺 1/100", "支間 3×10 m"),
        *(
            "1主桁当たり",
            "主桁1本当たりの値",
            "per girder",
            "舗装は1m当たり 10 kN",
            "Surfacing 10 kN per m",
            "w = 10 kN/m",
        ),
        *("衝撃を含む", "衝撃が含まれている", "衝撃を考慮した値", "衝撃係数 i = 0.25", "including impact"),
        *("Values at 1/10 points", "Forces in tenths of the span", "as per method B", "2主桁橋 G1", "全幅 10.5 m"),
    ],
)
def test_a_note_that_changes_nothing(note):
    assert Read(text(note, HEADER, *DEAD, f"※ {note}")).all == (DEAD, {}, "")


def test_a_remark_counts_as_a_note_but_the_title_of_another_case_does_not():
    assert list(Read(text([*HEADER, "備考"], (*DEAD[0], "幅1m当たり"), *DEAD[1:])).doubts) == ["note"]
    table = text("舗装", HEADER, *DEAD, "群集 衝撃なし", HEADER, *HALF)
    assert (Read(table, case="舗装").doubts, list(Read(table, case="群集 衝撃なし").doubts)) == ({}, ["note"])


@pytest.mark.parametrize(
    "heading", ["M2(kN・m)", "M3 kNm", "m2 (tf·m)", "S2(kN)", "衝撃", "衝撃分", "Impact", "群集荷重"]
)
def test_an_unused_column_of_forces(heading):
    assert list(Read(text([*HEADER, heading], *((*r, r[1] / 5) for r in DEAD))).doubts) == ["columns"]


@pytest.mark.parametrize("heading", ["A (m2)", "I (m4)", "I", "死荷重 (kN/m)", "温度 (℃)", "活荷重ケース", "節点"])
def test_an_unused_column_of_something_else(heading):
    assert Read(text([*HEADER, heading], *((*r, 2) for r in DEAD))).all == (DEAD, {}, "")


def formatted(style, rows, header=HEADER):
    def edit(page):
        for cell in page["B"][1:]:
            cell.number_format = style

    return workbook([header, *rows], edit)


def test_number_formats():
    large = [(x, 1000 * m, s) for x, m, s in DEAD]
    for style, rows in (("#,##0,", large), ("0.0,_);[Red](0.0,)", large), ('0.00"×10^3"', THOUSANDS)):
        read = Read(formatted(style, rows))
        assert read.rows == DEAD and f"number format “{style}”" in read.warnings
    for style in ("#,##0.0_);[Red]\\(#,##0.0\\)", '0.0;"▲ "0.0', '0.0" kN·m"', "0.00E+00", '"M="0'):
        assert Read(formatted(style, DEAD)).all == (DEAD, {}, "")
    assert Read(formatted('0.0"MN·m"', THOUSANDS, ["x (m)", "M", "S (kN)"])).all == (DEAD, {}, "")
    assert "number format" in refused(formatted('0"."000', large))


def test_what_is_hidden_is_used_and_named():
    def hide(page):
        page.row_dimensions[4].hidden = page.row_dimensions[5].hidden = page.column_dimensions["C"].hidden = True

    read = Read(workbook([HEADER, *DEAD], hide))
    assert read.rows == DEAD and "Rows 4–5 are hidden" in read.warnings and "C “S (kN)”" in read.warnings


def test_formulas_that_excel_has_not_worked_out():
    blank = workbook([HEADER, *((x, f"={m}*1", s) for x, m, s in DEAD)])
    formula = rb"<f>(\d+)\*1</f><v ?/?>(</v>)?"
    zeros, given = (rewritten(blank, formula, rb"<f>\1*1</f><v>%s</v>" % result) for result in (b"0", rb"\1"))
    assert "never calculated" in refused(blank) and "never calculated" in refused(zeros)
    assert list(Read(given).doubts) == ["formulas"]
    assert Read(rewritten(given, rb'fullCalcOnLoad="1"', b"")).all == (DEAD, {}, "")


def test_a_named_sheet():
    book = workbook({"当初": [HEADER, *HALF], "変更 ２": [HEADER, *DEAD]})
    assert Read(book, sheet="変更2").all == (DEAD, {}, "")
    assert "当初, 変更 ２" in refused(book) and "no sheet “最終”" in refused(book, sheet="最終")
    assert "not a workbook" in refused(text(HEADER, *DEAD), sheet="当初")


def test_unrelated_sheets_beside_the_table():
    sections = [["位置 (m)", "A (m2)", "I (m4)"], *((x, 1, 2) for x, _, _ in DEAD)]
    book = workbook({"節点": [["節点", "X", "Y"], ["end"]], "断面": sections, "断面力": [HEADER, *DEAD]})
    rows = b"".join(b'<row r="%d"><c r="A%d"><v>1</v></c></row>' % (n, n) for n in range(3, 70_000))
    large = rewritten(book, rb'(?s)(<dimension ref="A1:C2".*)</sheetData>', rb"\1" + rows + b"</sheetData>")
    assert len(large) > 10 * len(book) and Read(large).all == (DEAD, {}, "")


def test_the_book_says_what_was_used():
    rows = [["題"], ["Case", *HEADER, "備考"], *(("A", x, -m, s, "-") for x, m, s in DEAD), *(("B", *r) for r in HALF)]
    data = with_table(sheet="G1", case="A", moment_sign="sagging_negative", origin="bearing")
    conditions = calculate(data, {"f.dat": workbook({"G1": rows})}).sheet.chapters[0]
    said = " ".join(block.text.plain("en") for block in conditions.blocks if hasattr(block, "text"))
    for words in (
        "Rows 3–13 of f.dat, sheet “G1”",
        "C “M (kN*m)” as moment",
        "not used: E “備考”",
        "14–24",
        "case is “A”",
    ):
        assert words in said
    assert "sign was reversed" in said and "from the first bearing" in said


def test_a_hidden_reading_of_a_bond_test_is_a_doubt():
    points = [["s (mm)", "q (N/mm)"], *((n / 20, 750 * n / 20 / ((n / 20) ** 1.6 + 0.14)) for n in range(1, 20))]
    book = workbook({"試験2": points, "試験1": points}, lambda page: setattr(page.row_dimensions[7], "hidden", True))
    for sheet, doubts in (("試験1", []), ("試験2", ["doubt.anchorages.A1.bond.1.table.hidden"])):
        data = example("anchorage", {"anchorages.0.bond": {"source": "x", "table": "b.xlsx", "sheet": sheet}})
        assert [key for key in calculate(data, {"b.xlsx": book}).sheet.doubts if ".table." in key] == doubts


def test_a_comma_does_not_cut_a_name_short():
    outcome = calculate(
        yaml.safe_dump(ONE_TENDON).replace("name: test", "name: {ja: 本線橋, 下り, en: Viaduct, south, G2}")
    )
    name = outcome.calculation.source.spec.project.name
    assert (name.ja, name.en) == ("本線橋, 下り", "Viaduct, south, G2")
    assert sum("comma" in warning for warning in outcome.warnings) == 2
