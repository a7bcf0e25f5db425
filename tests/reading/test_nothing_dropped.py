"""No row and no column of forces leaves a table without a word, and concurrent forces are known for what they are."""

import pytest

from checker.project.tables import caption_of
from tests.reading.office import DEAD, HEADER, LIVE, Read, refused, rewritten, text, with_table, workbook
from tests.review.contractor import found
from tests.support import ONE_TENDON, calculate, example, read

LABELLED = ["点", *HEADER]


@pytest.mark.parametrize("label", ["# {}", "#{}", "＃　{}", "#", "※{}", "* {}", "注{}", "{})"])
@pytest.mark.parametrize("save", [lambda rows: text(*rows), workbook], ids=["csv", "xlsx"])
def test_a_row_is_data_whatever_its_label(label, save):
    rows = [(label.format(number), *row, "済") for number, row in enumerate(DEAD, start=1)]
    assert Read(save([[*LABELLED, "状態"], *rows])).all == (DEAD, {}, "")


def test_one_label_like_a_comment_is_used_and_named():
    got = Read(text(LABELLED, *(("# 中央" if row[0] == 10 else "", *row) for row in DEAD)))
    assert (got.rows, got.doubts) == (DEAD, {}) and "Rows 7 have a label" in got.warnings


def test_a_marked_row_of_dittos_is_data():
    rows = [(0, 0, 50), (10, 500, 50), (10, 500, -50), (20, 0, -50)]
    table = text([*LABELLED, "備考"], ",0,0,50", ",10,500,50", "※1,〃,〃,-50,右側", ",20,0,-50")
    assert Read(table).all == (rows, {}, "")


def test_a_row_that_is_commented_out_is_a_doubt_and_a_comment_is_not():
    got = Read(text(HEADER, *DEAD[:5], "# 9,600,10", *DEAD[5:]))
    assert (got.rows, list(got.doubts)) == (DEAD, ["commented"])
    for comment in ("# by A, checked by B, 2026", "# checked,2026", "# 1"):
        assert Read(text(HEADER, *DEAD, comment)).all == (DEAD, {}, "")
        assert Read(text(LABELLED, *(("", *row) for row in DEAD), comment)).all == (DEAD, {}, "")


@pytest.mark.parametrize("moment", ["", "5O0"])
def test_such_a_row_with_a_slip_in_it_is_not_taken_for_a_comment(moment):
    rows = [(f"# {n}", x, moment if x == 10 else m, s) for n, (x, m, s) in enumerate(DEAD)]
    assert "commented" in Read(text(LABELLED, *rows)).doubts


def test_a_submitted_figure_with_such_a_label_is_compared():
    table = "no,id,value,unit\n# 1,tendon.T.length,10,m\n# 2,tendon.T.peak_force,1,kN"
    assert found(ONE_TENDON, table, with_findings=False).sheet.marks["tendon.T.peak_force"].status == "differs"
    sheet = found(ONE_TENDON, "id,value,unit\ntendon.T.length,10,m\n# tendon.T.peak_force,1,kN").sheet
    assert list(sheet.doubts) == ["doubt.review.commented"]


@pytest.mark.parametrize(("marked", "doubts"), [(range(20), []), ([7], ["doubt.anchorages.A1.bond.1.table.hashed"])])
def test_the_readings_of_a_bond_test_with_such_labels(marked, doubts):
    rows = [(f"# {n}" if n in marked else n, n / 20, 750 * n / 20 / ((n / 20) ** 1.6 + 0.14)) for n in range(1, 20)]
    data = example("anchorage", {"anchorages.0.bond": {"source": "x", "table": "b.csv"}})
    outcome = calculate(data, {"b.csv": text("No,s (mm),q (N/mm)", *rows)})
    assert len(outcome.calculation.source.spec.anchorages[0].bond[0].table.slips) == len(rows)
    assert [key for key in outcome.doubts if ".table." in key] == doubts


def beside(heading, figure):
    return Read(text([*HEADER, heading], *((*row, figure) for row in DEAD)))


AXIAL = [
    "軸力 (kN)",
    "軸力 N (kN)",
    "軸方向力",
    "軸　力",
    "NEd",
    "Nd",
    "P",
    "N (kN)",
    "N",
    "Nmin (kN)",
    "Axial force [kN]",
    "Fx (kN)",
    "Ｎ（ｋＮ）",
]
TORQUE = [
    "ねじりモーメント (kN·m)",
    "T (kN·m)",
    "Mt (kNm)",
    "Torsion",
    "Torque (kN*m)",
    "Tmax kNm",
    "捩り",
    "ね じ り",
    "TEd",
]


@pytest.mark.parametrize(("heading", "key"), [*((h, "axial") for h in AXIAL), *((h, "torque") for h in TORQUE)])
def test_a_force_that_no_check_uses(heading, key):
    great, small = beside(heading, -80), beside(heading, 4)
    assert (great.rows, list(great.doubts)) == (DEAD, [key]) and "80.0 kN" in great.doubts[key]
    assert not small.doubts and "No check uses" in small.warnings
    for nothing in (0, "0.00E+00", "1.2E-9", "-", ""):
        assert beside(heading, nothing).all == (DEAD, {}, "")


@pytest.mark.parametrize(("heading", "figure"), [("軸力 (tf)", 2), ("軸力 (×10^3 kN)", 0.02), ("軸力", "0.02 MN")])
def test_an_axial_force_is_weighed_in_its_own_unit(heading, figure):
    assert list(beside(heading, figure).doubts) == ["axial"]


def test_reactions_are_warned_of():
    got = beside("反力 (kN)", 100)
    assert not got.doubts and "reactions of up to 100.0 kN" in got.warnings


@pytest.mark.parametrize(
    ("heading", "figure"),
    [("弱軸まわり (kN·m)", 80), ("T荷重 (kN·m)", 80), ("T (kN)", 80), ("水平力", 80), ("Fy", 80), ("その他", "80 kN")],
)
def test_any_other_force_is_a_doubt(heading, figure):
    assert list(beside(heading, figure).doubts) == ["columns"]


@pytest.mark.parametrize("heading", ["中立軸 (mm)", "中立軸", "T (℃)", "R (m)", "ねじり定数 (m4)", "No."])
def test_what_only_sounds_like_a_force(heading):
    assert beside(heading, 80).all == (DEAD, {}, "")


@pytest.mark.parametrize("first", [0, 1, 101])
def test_the_numbers_of_the_nodes_are_no_axial_force(first):
    assert Read(text(["N", *HEADER], *((n, *row) for n, row in enumerate(DEAD, start=first)))).all == (DEAD, {}, "")


def test_only_the_axial_force_of_the_chosen_case_counts():
    rows = [(x, m, s, 0, m, s, 80) for x, m, s in DEAD]
    table = text("x (m),舗装,,,温度,,", ",M (kNm),S (kN),N (kN),M (kNm),S (kN),N (kN)", *rows)
    assert (Read(table, case="舗装").doubts, list(Read(table, case="温度").doubts)) == ({}, ["axial"])


# x; then M and S under Mmax, Mmin, Smax and Smin.
PAIRED = [(x, m, (s + t) / 2, n, 0, 1.1 * m, s, m / 2, t) for x, m, n, s, t in LIVE]
UNITS = "m" + ",kN·m,kN" * 4


@pytest.mark.parametrize(
    "header",
    [
        ["位置,Mmax,Mmax時のS,Mmin,Mmin時のS,Smax時のM,Smax,Smin時のM,Smin", UNITS],
        ["位置,Ｍmax,Ｓ(Ｍmax時),Mmin,S(Mmin),M(Smax),Smax,M（Smin時）,Smin", UNITS],
        ["位置,M最大,M最大時S,M最小,M最小時S,S最大時M,S最大,S最小時M,S最小", UNITS],
        [
            "位置,最大曲げモーメント,最大曲げモーメント時のせん断力,最小曲げモーメント,Mminに対応するせん断力,"
            "最大せん断力時の曲げモーメント,最大せん断力,Sminと同時のM,最小せん断力",
            UNITS,
        ],
        ["位置,Mmax,同時S,Mmin,同時せん断力,同時M,Smax,対応するM,Smin", UNITS],
        ["位置,Mmax,その時のS,Mmin,そのときのせん断力,連成M,Smax,その時の曲げモーメント,Smin", UNITS],
        ["x,Mmax,V_corr,Mmin,V_corr,M_corr,Vmax,M_conc,Vmin", UNITS],
        ["x,Mmax,V at Mmax,Mmin,V @ Mmin,M with Vmax,Vmax,Moment at min shear,Vmin", UNITS],
        ["x,Max moment,Concurrent shear,Min moment,Coexisting V,Corresponding M,Max V,Assoc. M,Min V", UNITS],
        ["x,mmax,s at mmax,mmin,v_at_mmin,m @ smax,smax,M when V is min,smin", UNITS],
        ["x,Mmax case,,Mmin case,,Vmax case,,Vmin case,", ",M,V" * 4, UNITS],
        ["x,M_max,V_Mmax,M_min,Mmin_V,M_Vmax,V_max,Vmin-M,V_min", UNITS],
        ["x,Mmax,S,Mmin,S,Smax時のM,Smax,Smin時のM,Smin", UNITS],
        [
            "x (m),Mmax (kN*m),Mmax時のS (kN),Mmin (kN*m),Mmin時のS(kN),"
            "M at Smax [kNm],Smax (kN),Smin時のM kN·m,Smin (kN)"
        ],
        ["位置,Mmax時,,Mmin時,,Smax時,,Smin時,", ",M,S" * 4, UNITS],
        [",Mmax,,Mmin,,Smax,,Smin,", "x (m)" + ",M (kN·m),S (kN)" * 4],
        ["x,At max M,,At min M,,At max V,,At min V,", "m" + ",Moment (kNm),Shear (kN)" * 4],
        [
            "位置,最大曲げモーメント時,,最小曲げモーメント時,,最大せん断力時,,最小せん断力時,",
            ",曲げ,せん断力" * 4,
            UNITS,
        ],
        ["位置,Mmax時,,Mmin時,,Smax時,,Smin時,", ",Mmax,S,Mmin,S,M,Smax,M,Smin", UNITS],
        ["位置,曲げモーメント,,,,せん断力,,,", ",最大,,最小,,最大,,最小,", ",M,S" * 4, UNITS],
        ["位置,曲げモーメント,,,,せん断力,,,", ",最大,同時せん断力,最小,同時せん断力,同時M,最大,同時M,最小", UNITS],
    ],
    ids=range(21),
)
def test_an_envelope_with_its_concurrent_forces(header):
    assert Read(text(*header, *PAIRED), "live").all == (LIVE, {}, "")
    assert Read(workbook([*(row.split(",") for row in header), *PAIRED]), "live").all == (LIVE, {}, "")


def test_concurrent_forces_in_one_of_several_cases():
    header = ["x,活荷重,,,,,,,,死荷重,", ",Mmax時,,Mmin時,,Smax時,,Smin時,,,", ",M,S" * 5, UNITS + ",kN·m,kN"]
    table = text(*header, *((*live, *dead[1:]) for live, dead in zip(PAIRED, DEAD, strict=True)))
    assert (Read(table, "live", case="活荷重").all, Read(table, case="死荷重").all) == ((LIVE, {}, ""), (DEAD, {}, ""))


def test_concurrent_forces_that_are_known_only_by_their_order():
    rows = [(x, m, 0, n, 0, s, m / 2, t, m / 2) for x, m, n, s, t in LIVE]
    table = text("x,Mmax,S,Mmin,S,Smax,M,Smin,M", "m,kNm,kN,kNm,kN,kN,kNm,kN,kNm", *rows)
    assert Read(table, "live").all == (LIVE, {}, "")


@pytest.mark.parametrize("lower", [[",M (kNm),S (kN),N (kN)"], [",M,S,N", ",kNm,kN,kN"], [",M,S,軸力", ",kNm,kN,kN"]])
def test_a_concurrent_axial_force_is_still_an_axial_force(lower):
    for axial, doubts in ((0, []), (80, ["axial"])):
        rows = [(r[0], *r[1:3], axial, *r[3:5], 0, *r[5:7], 0, *r[7:9], 0) for r in PAIRED]
        got = Read(text("x (m),Mmax,,,Mmin,,,Smax,,,Smin,,", *(row * 4 for row in lower), *rows), "live")
        assert (got.rows, list(got.doubts), got.warnings) == (LIVE, doubts, "")


def test_a_shear_in_newtons_is_no_axial_force():
    rows = [(x, m, n, 1000 * s, 1000 * t) for x, m, n, s, t in LIVE]
    assert Read(text("x,Mmax,Mmin,Smax,Smin", "m,kNm,kNm,N,N", *rows), "live").all == (LIVE, {}, "")


@pytest.mark.parametrize("factor", [-0.5, 2])
def test_a_concurrent_force_outside_the_envelope_is_a_doubt(factor):
    rows = [(x, m, s, t, factor * m) for x, m, _, s, t in LIVE]
    table = text("x (m),Mmax (kNm),Smax (kN),Smin (kN),Smin時のM (kNm)", *rows)
    assert list(Read(table, "live").doubts) == ["concurrent"]


def test_a_concurrent_shear_does_not_pass_for_the_greatest():
    for header in (["x (m),Mmax (kNm),Mmax時のS (kN)"], [",Mmax時,", "x (m),M (kNm),S (kN)"]):
        assert list(Read(text(*header, *DEAD), "live").doubts) == ["no_extreme"]
    table = text("x,Mmax,Mmax時のS,Mmin,Mmin時のS", "m,kNm,kN,kNm,kN", *(row[:5] for row in PAIRED))
    assert "only as a concurrent one" in refused(table, "live")


@pytest.mark.parametrize("title", ["最大曲げモーメント・せん断力", ",最大曲げモーメントとせん断力,", ",同時載荷,"])
def test_a_title_makes_no_force_concurrent(title):
    assert Read(text(title, HEADER, *DEAD)).all == (DEAD, {}, "")


def test_a_positive_summary_over_negative_rows():
    rows = [(x, -m, s) for x, m, s in DEAD]
    signs = {"moment_sign": "sagging_negative"}
    assert "greater than any" in refused(text(HEADER, *rows, "最大,300,100"), **signs)
    assert "is positive" in Read(text(HEADER, *rows, "最大,500,100"), **signs).warnings
    for summary in ("最大,0,100", "最小,-500,-100", "絶対値最大,500,100"):
        assert Read(text(HEADER, *rows, summary), **signs).all == (DEAD, {}, "")


def test_a_stale_formula_is_a_doubt_in_a_format_that_scales_too():
    def scale(page):
        for cell in page["B"][1:]:
            cell.number_format = "#,##0,"

    blank = workbook([HEADER, *((x, f"={1000 * m}*1", s) for x, m, s in DEAD)], scale)
    got = Read(rewritten(blank, rb"<f>(\d+)\*1</f><v ?/?>(</v>)?", rb"<f>\1*1</f><v>\1</v>"))
    assert (got.rows, list(got.doubts)) == (DEAD, ["formulas"])


def test_converted_rows_are_not_called_the_input():
    sides = [row for x, m, n, s, t in LIVE for row in (("Max", x, m, s), ("Min", x, n, t))]
    for table, keys, is_converted in (
        (text(HEADER, *DEAD), {}, False),
        (text(HEADER, *((x, -m, s) for x, m, s in DEAD)), {"moment_sign": "sagging_negative"}, True),
        (text(["", *HEADER], *sides), {}, True),
    ):
        load = read(with_table("live", **keys), {"f.dat": table}).spec.loads[0]
        assert ("換算" in caption_of(load, is_sample=False).plain("ja")) == is_converted
