import csv
import io
from functools import cache

import openpyxl
import pytest

from checker.book.page import page_for_pdf
from checker.bundle import Member
from checker.calculation import quiet, reviewed
from checker.reading.problems import InputError
from checker.resources import PROJECTS
from checker.review.compare import compare
from checker.review.form import form_csv, form_xlsx
from checker.review.submitted import read_submitted
from checker.review.trials import Variant
from tests.review import contractor
from tests.support import ONE_TENDON, calculate, changed, example, solved


def review(data, table):
    content = table.encode() if isinstance(table, str) else table
    return reviewed(calculate(data).calculation, Member("submitted", "theirs.csv", content), "theirs.csv")


def statuses(calculation):
    return {key: entry["status"] for key, entry in calculation.document["review"].items()}


def one(row, header="id,value,unit"):
    (entry,) = review(ONE_TENDON, f"{header}\n{row}\n").document["review"].values()
    return entry


@cache
def blank_form(outcome):
    return list(
        csv.DictReader(
            io.StringIO(form_csv(outcome.sheet, outcome.calculation.source.spec.project.name).decode("utf-8-sig"))
        )
    )


def traced(mistakes):
    """The T girder's form compared, as filled in by a contractor who made these mistakes and carried them on."""
    ours, variant = solved("tee"), Variant(solved("tee").calculation.source)
    theirs = variant.calculate(mistakes, lambda key, own, unit: mistakes[key] * float(ours.values[key])).ledger.by_id()
    rows = [f"{row['id']},{theirs[row['id']].shown:.5g},{row['unit']}" for row in blank_form(ours)]
    figures = read_submitted("\n".join(["id,value,unit", *rows]).encode(), "", "", ours.values).figures
    return {entry.value.id: entry for entry in compare(variant, ours.values, figures)}


def test_of_the_figures_in_bans_paper_only_his_slip_differs():
    calculation = review(example("ban-1964"), (PROJECTS / "ban-1964-submitted.csv").read_bytes())
    assert {key: status for key, status in statuses(calculation).items() if status != "agrees"} == {
        "tendon.mixed.left.set_length": "differs"
    }
    assert calculation.sheet.verdict == "ng"
    html = page_for_pdf(calculation.source, calculation.sheet, "en", quiet).html
    assert html.count('class="agrees"') >= 8 and "≠11.4" in html


# The mistakes of one line share a run: none of them lies downstream of another.
CHAIN = [
    {"tendon.C1.left.set_length": 1.3, "section.mid.gross.area": 1.1, "shear.quarter.live": 0.8},
    {"tendon.C2.left.force_after_set": 0.7, "section.mid.gross.centroid": 0.9, "moment.mid.dead": 2},
    {"tendon.C3.quarter.force_before_set": 0.7, "tendon.C3.mid.force_after_set": 0.8, "section.mid.gross.inertia": 1.2},
    {"section.mid.net.inertia": 1.1, "moment.mid.superimposed": 1.5},
    {"section.quarter.transformed.centroid": 0.9, "moment.mid.self_weight": 0.8, "prestress.mid.after_set": 1.08},
    {"prestress.mid.elastic_loss": 2, "moment.mid.live": 0.85},
    {"prestress.quarter.initial": 1.06, "stress.mid.transfer.bottom": 0.8},
    {"prestress.mid.creep_shrinkage_loss": 0.6, "prestress.mid.relaxation_loss": 3.3},
    {"prestress.mid.effective": 1.1},
    {"stress.mid.permanent.bottom": 1.2},
    {"ultimate.mid.neutral_axis": 0.7, "deflection.creep_1": 0.5},
]


@pytest.mark.parametrize("mistakes", CHAIN, ids="+".join)
def test_a_mistake_carried_through_is_the_only_cause(mistakes):
    assert not any(up.id in mistakes.keys() - {key} for key in mistakes for up in solved("tee").values[key].ancestry())
    found = traced(mistakes)
    assert {key for key, entry in found.items() if entry.status == "differs"} == set(mistakes)
    inherited = [entry for entry in found.values() if entry.status == "inherited"]
    assert inherited
    if len(mistakes) > 1:  # each has consequences of its own
        assert {cause for entry in inherited for cause in entry.causes} == set(mistakes)


def test_two_independent_mistakes_are_both_found():
    mistakes = {"prestress.mid.creep_shrinkage_loss": 0.6, "moment.mid.live": 0.85}
    found = traced(mistakes)
    assert {key for key, entry in found.items() if entry.status == "differs"} == set(mistakes)
    assert found["stress.mid.service.bottom"].status == "inherited"


def test_a_loss_carried_by_hand_to_the_effective_stress():
    ours = solved("tee")
    effective = ours["prestress.mid.initial"] - 100 - ours["prestress.mid.relaxation_loss"]
    table = f"id,value,unit\nprestress.mid.effective,{effective:.1f},MPa\nprestress.mid.creep_shrinkage_loss,100.0,MPa"
    found = review(example("tee"), table).document["review"]
    assert [(entry["status"], entry["unsafe"]) for entry in found.values()] == [("differs", True), ("inherited", True)]


@pytest.mark.parametrize(
    ("row", "status"),
    [
        ("10.09,m,", "agrees"),
        ("10.11,m,", "differs"),
        ("1009,cm,", "agrees"),
        ("33,ft,", "agrees"),
        ("0.01,km,", "agrees"),
        ("10.3,m,5%", "agrees"),
        ("10.03,m,0.02", "differs"),
        ("10.03,m,50 mm", "agrees"),
        ("１０．０,ｍ,", "agrees"),
        (",m,", "not_submitted"),
    ],
)
def test_when_a_figure_agrees(row, status):
    assert one(f"tendon.T.length,{row}", "id,value,unit,tolerance")["status"] == status


def test_the_last_typed_digit_counts():
    assert [one(f"tendon.T.peak_force,{typed},MN")["status"] for typed in ("1.3", "1.30")] == ["agrees", "differs"]


@pytest.mark.parametrize(
    ("factor", "named"), [(9.81, "9.81"), (1 / 9.81, "1/9.81"), (10, "10"), (1e-3, "1/1000"), (2, "2"), (-1, "-1")]
)
def test_a_telling_factor_is_pointed_out(factor, named):
    ours = calculate(ONE_TENDON)["tendon.T.peak_force"]
    assert f"About {named} times" in one(f"tendon.T.peak_force,{factor * ours:.5g},kN")["remark"]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("tendon.T.lenght,10,m", "Did you mean tendon.T.length"),
        ("tendon.T.length,10,kN", "not a unit of length"),
        ("tendon.T.length,10,", "no unit"),
        ("tendon.T.length,10,m\ntendon.T.length,11,m", "also on line 2"),
    ],
)
def test_refusals(rows, words):
    with pytest.raises(InputError, match=words):
        review(ONE_TENDON, f"id,value,unit\n{rows}")


def test_the_form_names_the_values_and_reveals_none():
    rows = blank_form(solved("tee"))
    assert {"stress.mid.service.bottom", "ultimate.quarter.resistance", "deflection.live"} <= {
        row["id"] for row in rows
    }
    assert all(row["名称"] and row["name"] and not row["value"] and "@" not in row["id"] for row in rows)


def test_the_excel_form_reads_back_and_holds_no_formula():
    data = changed(ONE_TENDON, {"tendons.0.id": "=1+1", "project.name": "=A1"})
    outcome = calculate(data)
    book = openpyxl.load_workbook(io.BytesIO(form_xlsx(outcome.sheet, outcome.calculation.source.spec.project.name)))
    assert all(cell.data_type != "f" for page in book for row in page.iter_rows() for cell in row)
    (row,) = (row for row in book.active.iter_rows() if '"tendon.=1+1.length"' in str(row[0].value))
    row[3].value = 10
    stream = io.BytesIO()
    book.save(stream)
    found = statuses(review(data, stream.getvalue()))
    assert found.pop("tendon.=1+1.length") == "agrees"
    assert set(found.values()) == {"not_submitted"}


def test_a_tolerance_takes_the_unit_of_its_heading():
    assert [one("tendon.T.length,10.3,m,1", f"id,value,unit,許容差（{unit}）")["status"] for unit in ("％", "m")] == [
        "differs",
        "agrees",
    ]


@pytest.mark.parametrize(
    ("style", "status"),
    [("General", "agrees"), ("0.00", "differs"), ("[$-411]0.00", "differs"), ("_ * #,##0.00_ ;-0.00", "differs")],
)
def test_the_digits_that_excel_shows_count(style, status):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in (["id", "value", "unit"], ["TENDON.Ｔ.peak_force", 1.3, "MN"]):
        book.active.append(row)
    book.active["B2"].number_format = style
    book.save(stream)
    assert list(statuses(review(ONE_TENDON, stream.getvalue())).values()) == [status]


def test_the_review_table_shows_the_tolerance_that_let_a_rough_figure_agree():
    sheet = review(example("ban-1964"), "id,value,unit\ntendon.straight.left.set_length,14,m\n").sheet
    *_, table = (block for block in sheet.chapters[-1].blocks if hasattr(block, "rows"))
    assert [cell for cell in next(iter(table.rows())) if isinstance(cell, str)] == ["14", "13.538", "+3.4", "0.5000"]


def tee(row, header="id,value,unit", changes=None):
    return review(example("tee", changes), f"{header}\n{row}\n")


@pytest.mark.parametrize("heading", ["許容値", "許容値 (kN)", "許容応力度", "制限値", "Allowable value"])
def test_a_limit_is_never_a_tolerance(heading):
    calculation = review(ONE_TENDON, f"id,計算値,単位,{heading}\ntendon.T.peak_force,600,kN,1500")
    assert statuses(calculation) == {"tendon.T.peak_force": "differs"}
    assert any("not used as tolerances" in w.plain("en") for w in calculation.sheet.warnings) == ("許容値" in heading)


def test_a_limit_may_stand_beside_a_tolerance():
    assert one("tendon.T.length,10.3,m,99,4%", "id,値,単位,許容値,許容差")["status"] == "agrees"


@pytest.mark.parametrize(
    ("factor", "tolerance", "verdict"),
    [(1.3, "50 %", "incomplete"), (1.3, "9000", "incomplete"), (1.04, "5 %", "ok"), (1.002, "50 %", "ok")],
)
def test_agreeing_only_by_a_wide_tolerance_is_a_doubt(factor, tolerance, verdict):
    row = f"moment.mid.live,{factor * solved('tee')['moment.mid.live']:.1f},kN*m,{tolerance}"
    calculation = tee(row, "id,value,unit,tolerance")
    assert (statuses(calculation), calculation.sheet.verdict) == ({"moment.mid.live": "agrees"}, verdict)
    answer = {"accepted": {"doubt.review.moment.mid.live.tolerance": "They used a grillage"}}
    assert tee(row, "id,value,unit,tolerance", answer).sheet.verdict == "ok"


@pytest.mark.parametrize(
    ("value_id", "typed", "status"),
    [
        ("shear.quarter.live", "0,MN", "differs"),
        ("deflection.live", "0,m", "differs"),
        ("ultimate.mid.resistance", "1e4,kN*m", "differs"),
        ("stress.mid.transfer.top", "{:.1f},N/mm2", "agrees"),
        ("deflection.superimposed", "{:.0f},mm", "agrees"),
    ],
)
def test_coarse_digits_earn_no_more_than_usual_rounding(value_id, typed, status):
    ours = solved("tee")
    table = f"id,value,unit\n{value_id},{typed.format(ours[value_id])}"
    figure = read_submitted(table.encode(), "", "", ours.values).figures[value_id]
    assert figure.agrees_with(float(ours.values[value_id])) == (status == "agrees")


def test_nothing_compared_is_incomplete():
    sheet = tee("moment.mid.live,,kN*m\nmoment.mid.dead,-,kN*m").sheet
    assert (sheet.verdict, [item.id for item in sheet.not_checked]) == ("incomplete", ["review.nothing_compared"])


@pytest.mark.parametrize(
    ("table", "status"),
    [
        ("id,値,単位,許容差\n,,,(%)\ntendon.T.length,10.3,m,1", "differs"),
        ("id,値,単位,許容差\n,,,％\ntendon.T.length,10.3,m,4", "agrees"),
        ("id,値,単位\ntendon.T.left.set_length,,m\ntendon.T.length,10.0※1,〃\n※1,定着間の長さ", "agrees"),
        ("id,値,単位\ntendon.T.length,10.0,×10³ mm", "agrees"),
        ("id,値,単位\n,×10^3,\ntendon.T.length,10.0,mm", "agrees"),
        ("id,値,単位\ntendon.T.length,(10.0),m", "differs"),
    ],
)
def test_tables_as_offices_keep_them(table, status):
    assert statuses(review(ONE_TENDON, table))["tendon.T.length"] == status


def test_the_chapter_says_what_was_read():
    chapter = review(ONE_TENDON, "照査表\n項目,id,値,単位\n長さ,tendon.T.length,10,m\n以上").sheet.chapters[-1]
    text = " ".join(block.text.plain("en") for block in chapter.blocks if hasattr(block, "text"))
    assert "Rows 3 of theirs.csv were used, under the header in row 2" in text
    assert "C “値” as value" in text and "not used: A “項目”" in text and "other cases: 4" in text


def test_a_mistake_in_the_effective_prestress_is_the_cause_of_what_follows():
    cause = "prestress.mid.effective"
    table = contractor.theirs(contractor.SMALL, {}, cause, "stress.mid.service.bottom", overrides={cause: 900})
    effective, stress = contractor.found(contractor.SMALL, table, with_findings=False).review.comparisons
    assert (effective.status, stress.status, stress.causes) == ("differs", "inherited", (cause,))
