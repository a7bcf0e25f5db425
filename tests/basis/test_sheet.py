"""The confirmation sheet, and the basis that is read back from it."""

import datetime
import io
from pathlib import Path

import openpyxl
import pytest

from checker.basis.design_basis import built_in
from checker.basis.entries import ENTRIES
from checker.basis.guide import guide
from checker.basis.rows import COMBINATIONS
from checker.basis.shipped import BUILT_IN, edition
from checker.confirming.filled import mark_of
from checker.confirming.listing import every_line, lines_used
from checker.confirming.workbook import confirmation_sheet
from checker.reading.problems import InputError, Refusal
from checker.wording import as_words
from tests.basis.sheets import SIGNER, blank, fill, lines_of, read
from tests.reading.office import rewritten
from tests.support import ONE_TENDON, calculate, solved

TICK = {"tick": "○"}
FEW = ("tension_service", "relaxation_low", "shrinkage", "ultimate_combinations", "rebar_stress", "formula.shear_c")
AT_40 = "tension_service 40 N/mm²"


def few():
    return blank("jshb-2012", *FEW)


def confirmed(basis):
    return {(row.id, row.at) for row in basis.rows if basis.tick(row)}


@pytest.mark.parametrize("name", ["jshb-2012", "jshb-2017"])
def test_a_sheet_ticked_throughout_confirms_every_row_and_changes_none(name):
    ours, basis = built_in(name), read(fill(blank(name), every=TICK)).basis
    assert (basis.entries, basis.ultimate_combinations) == (ours.entries, ours.ultimate_combinations)
    assert confirmed(basis) == {(row.id, row.at) for row in ours.rows}
    assert {row.id for row in ours.rows} > set(ours.entries) and not basis.warnings


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_guide_names_only_entries_and_no_clause_is_in_a_basis(name):
    basis = built_in(name)
    own = guide(edition(basis.form))
    assert {*own.clauses, *(entry for each in own.formulas.values() for entry in each.entries)} <= {
        *ENTRIES,
        *COMBINATIONS,
        *(f"formula.{key}" for key in own.formulas),
    }
    stored = str(basis.written)
    assert not any(clause.plain("ja") in stored for clause in own.clauses.values())
    assert all(line.row.name.plain("ja") != line.row.name.plain("en") for line in every_line(basis))


def test_what_an_edition_inherits_is_recalled():
    earlier, later = (built_in(name).entries for name in ("jshb-2012", "jshb-2017"))
    assert (earlier["shrinkage"].status, later["shrinkage"].status) == ("S", "R")
    assert later["shrinkage"].table == earlier["shrinkage"].table and "steel_increase" not in later


def test_the_sheet_is_set_up_for_the_screen_and_for_print():
    page = openpyxl.load_workbook(io.BytesIO(few())).worksheets[0]
    line = lines_of(page)[AT_40]
    assert (line["ours"].value, line["unit"].value, line["clause"].number_format) == (1.5, "N/mm²", "@")
    assert (
        "[R]" in line["status"].value
        and "許容曲げ引張応力度" in lines_of(page)["tension_service 30 N/mm²"]["item"].value
    )
    assert "III 3.3" in (look := lines_of(page)["rebar_stress"]["look"].value) and "(recalled)" in look
    assert (page.freeze_panes, page.print_title_rows, page.page_setup.orientation) == ("C7", "$6:$6", "landscape")
    assert line["tick"].coordinate in page.data_validations.dataValidation[0]


def test_a_projects_sheet_has_what_it_uses_with_the_tightest_limit_first():
    outcome = solved("tee")
    lines = lines_used(outcome.calculation.source.basis, outcome.sheet)
    rows = [(line.row.id, line.row.at) for line in lines]
    assert {row_id for row_id, _ in rows} == {used.id for used in outcome.sheet.confirmation.used}
    assert [at for row_id, at in rows if row_id == "concrete_modulus"] == [40]
    assert ("tension_service", 40) in rows and ("tension_service", 50) not in rows
    assert not {"steel_increase", "relaxation_bar", "compression_service_rectangle"} & {row_id for row_id, _ in rows}
    assert lines[0].row.id == "compression_transfer_flanged" and lines[0].decides.ratio > 0.9
    assert rows.index(("tendon_service_tensile", None)) < rows.index(("lane_p1_length", None))


def test_a_projects_sheet_asks_first_for_what_its_basis_lacks():
    outcome = calculate(ONE_TENDON | {"basis": {"extends": "jsce-1978", "tendon_modulus": "200 GPa"}})
    rows = [line.row for line in lines_used(outcome.calculation.source.basis, outcome.sheet)]
    assert [row.figure for row in rows] == [None] * 4 + [200e3] and rows[0].id == "tendon_jacking_tensile"
    assert "steel_increase" in [used.id for used in solved("class-iii").sheet.confirmation.used]


def test_a_users_text_is_never_a_formula():
    basis = read(fill(few(), {"rebar_stress": TICK | {"clause": "+A1"}})).basis
    data = confirmation_sheet(basis, every_line(basis)[:3], as_words("=1+1"))
    page = openpyxl.load_workbook(io.BytesIO(data)).worksheets[0]
    assert {cell.data_type for row in page.iter_rows() for cell in row} <= {"s", "n"}


@pytest.mark.parametrize(
    ("mark", "typed"),
    [
        ("tick", "○ 〇 ◯ ● ◎ ✓ ✔️ ☑ レ ﾚ 済 確認済み ＯＫ ok yes True 1 まる"),
        ("cross", "× ✕ ✗ ＮＧ 相違 不一致"),
        ("open", "△ 未 未確認 保留 □ False 0 ？"),
        (None, "- ー －"),
    ],
)
def test_marks_as_they_are_typed(mark, typed):
    assert {text: mark_of(text) for text in typed.split()} == dict.fromkeys(typed.split(), mark)


@pytest.mark.parametrize("typed", ["x", "Ｘ", "○?", "1.5", "たぶん", "未済○"])
def test_a_mark_that_may_mean_either_is_refused(typed):
    with pytest.raises(Refusal):
        mark_of(typed)


def test_a_differing_figure_replaces_ours_and_only_a_tick_confirms():
    entered = {
        AT_40: {"theirs": "１．４", "clause": "表-3.2.3", **TICK},
        "tension_service 50 N/mm²": {"theirs": 1.8, "clause": "〃", "tick": "〃"},
        "rebar_stress": {"theirs": "0.16 kN/mm2", "clause": "3.3"},
        "relaxation_low": {"theirs": 2.5, **TICK},
        "shrinkage 4 day": {"theirs": "22×10⁻⁵", **TICK},
        "ultimate_combinations.1.dead": {"theirs": 1.35, **TICK},
    }
    result = read(fill(few(), entered))
    basis = result.basis
    assert basis.entries["tension_service"].table == ((30, 1.2), (40, 1.4), (50, 1.8), (60, 2))
    assert [basis.entries[key].at(4) for key in ("rebar_stress", "relaxation_low", "shrinkage")] == [160, 0.025, 22e-5]
    assert [(each.dead, each.live) for each in basis.ultimate_combinations] == [(1.35, 2.5), (1, 2.5), (1.7, 1.7)]
    assert confirmed(basis) == {
        ("tension_service", 40),
        ("tension_service", 50),
        ("relaxation_low", None),
        ("shrinkage", 4),
        ("ultimate_combinations.1.dead", None),
    }
    assert {tick.clause.both() for tick in basis.confirmed["tension_service"]} == {"表-3.2.3"}
    assert "rebar_stress: It has no tick" in " ".join(line.plain("en") for line in result.account)


def test_a_copied_line_adds_a_row_to_a_table():
    def copy(page):
        page.append([cell.value for cell in lines_of(page)[AT_40].values()])
        for column, value in {"D": 70, "I": 2.2, "K": "済"}.items():
            page[f"{column}{page.max_row}"] = value

    basis = read(fill(few(), edit=copy)).basis
    assert basis.entries["tension_service"].table[-2:] == ((60, 2), (70, 2.2))
    assert confirmed(basis) == {("tension_service", 70)}


def test_a_blank_basis_is_filled_in_on_its_sheet():
    data = blank("partial-factor", "ultimate_combinations", "flexure_phi", "tension_service")
    figures = {"flexure_phi": 0.8, "tension_service": 1.5, "ultimate_combinations.1.dead": 1.05}
    entered = {key: {"theirs": figure, **TICK} for key, figure in figures.items()}
    with pytest.raises(InputError, match="on live load"):
        read(fill(data, entered))
    basis = read(fill(data, entered | {"ultimate_combinations.1.live": {"theirs": 1.25}})).basis
    assert {key: entry.value for key, entry in basis.entries.items()} == {"tension_service": 1.5, "flexure_phi": 0.8}
    assert basis.form == "partial-factor" and basis.ultimate_combinations[0].live == 1.25


@pytest.mark.parametrize(
    ("entered", "fields", "words"),
    [
        ({AT_40: TICK}, {"signer": None}, "needs the name"),
        ({AT_40: TICK}, {"signer": "未定"}, "needs the name"),
        ({AT_40: {"ours": 1.2, **TICK}}, {}, "not the basis's 1.5 N/mm2"),
        ({AT_40: {"unit": "kgf/cm2", "theirs": 15}}, {}, "not the basis's 1.5 N/mm2"),
        ({AT_40: {"theirs": "1,5"}}, {}, "comma"),
        ({AT_40: {"theirs": "1.5 mm"}}, {}, "unit"),
        ({AT_40: {"theirs": -1.5}}, {}, "at least"),
        ({AT_40: {"theirs": 150}}, {}, "cannot be 150"),
        ({AT_40: {"theirs": "=E9"}}, {}, "formula with no result"),
        ({AT_40: {"tick": "x"}}, {}, "either way"),
        ({AT_40: {"id": None, **TICK}}, {}, "no id"),
        ({AT_40: {"id": "tension", **TICK}}, {}, "no entry"),
        ({"tension_service 50 N/mm²": {"at": "40", "theirs": 1.4}}, {}, "same row"),
        ({"shrinkage 4 day": {"theirs": 20}}, {}, "at most"),
        ({"formula.shear_concrete": {"symbol": "Sc = τc bw d", **TICK}}, {}, "not the program's formula"),
    ],
)
def test_refusals_name_the_line_and_the_column(entered, fields, words):
    with pytest.raises(InputError) as error:
        read(fill(few(), entered, **fields))
    (problem,) = error.value.problems
    assert words in problem.message.plain("en") and problem.line and problem.key


def test_another_workbook_is_refused():
    stream = io.BytesIO()
    openpyxl.Workbook().save(stream)
    for data in (stream.getvalue(), b"id,tick\n"):
        with pytest.raises(InputError, match="not a confirmation sheet"):
            read(data)


def second_sheet():
    entered = {AT_40: TICK, "rebar_stress": TICK, "shrinkage 4 day": TICK, "formula.shear_concrete": {"tick": "×"}}
    basis = read(fill(few(), entered)).basis
    return confirmation_sheet(
        basis, [line for line in every_line(basis) if line.row.id.startswith(FEW[:2] + FEW[4:])], None
    )


def test_a_second_sheet_keeps_what_the_first_found():
    basis = read(fill(second_sheet(), {"relaxation_low": TICK, "rebar_stress": {"tick": "△"}}, signer="佐藤")).basis
    signers = {key: ticks[0].by.both() for key, ticks in basis.confirmed.items()}
    assert signers == {"tension_service": SIGNER, "shrinkage": SIGNER, "relaxation_low": "佐藤"}
    assert list(basis.differs) == ["formula.shear_concrete"]


def test_another_title_takes_over_no_confirmation_and_no_status():
    basis = read(fill(second_sheet(), {"relaxation_low": TICK}, title="道路橋示方書（令和 7 年）")).basis
    assert basis.title.both() == "道路橋示方書（令和 7 年）" and not basis.warnings
    assert confirmed(basis) == {("relaxation_low", None)}
    assert {row.status for row in basis.rows} == {"R"}


def test_a_sheet_that_libreoffice_saved():
    basis = read((Path(__file__).parent / "saved-by-libreoffice.xlsx").read_bytes()).basis
    assert [basis.entries[key].at(40) for key in ("tension_service", "relaxation_low")] == [1.4, 0.025]
    assert confirmed(basis) == {("tension_service", 40), ("relaxation_low", None), ("shrinkage", 4)}
    (tick,) = basis.confirmed["tension_service"]
    assert (tick.by.both(), tick.clause.both(), tick.date) == (SIGNER, "3-2-3", "令和8年12月19日")
    assert basis.differs["formula.shear_concrete"][0].note.both() == "Sc = τc bw d"


def test_the_result_of_a_formula_counts_only_if_excel_calculated_it():
    saved = rewritten(
        fill(few(), {AT_40: {"theirs": "=1.4*1", **TICK}}), rb"(<f>1.4\*1</f>)<v ?/?>(</v>)?", rb"\1<v>1.4</v>"
    )
    with pytest.raises(InputError, match="may be out of date"):
        read(saved)
    basis = read(rewritten(saved, rb'fullCalcOnLoad="1"', b"")).basis
    assert [float(row.figure) for row in basis.rows if basis.tick(row)] == [1.4]


@pytest.mark.parametrize("ditto", ["同", "同上", "〃"])
def test_a_ditto_under_a_cross_confirms_nothing(ditto):
    basis = read(fill(few(), {AT_40: {"tick": "×"}, "tension_service 50 N/mm²": {"tick": ditto}})).basis
    assert confirmed(basis) == set()
    assert [row.at for row in basis.rows if basis.objection(row)] == [40, 50]


@pytest.mark.parametrize("signer", ["2026-12-20", "2026/12/20", "令和8年12月20日", datetime.date(2026, 12, 20)])
def test_a_date_is_no_signer(signer):
    with pytest.raises(InputError) as error:
        read(fill(few(), every=TICK, signer=signer))
    assert error.value.problems[0].line == 3
