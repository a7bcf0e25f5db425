import io
import json
from functools import cache
from pathlib import Path

import openpyxl
import pytest

from checker.reading.problems import InputError
from checker.review.catalogue import is_input
from checker.review.form import blocks, form_xlsx, listed
from checker.review.submitted import read_submitted
from checker.wording import as_words
from tests.review.contractor import found
from tests.support import EXAMPLES, ONE_TENDON, calculate, changed, example, solved


@cache
def blank():
    return form_xlsx(solved("tendons").sheet, as_words("test"))


class Form:
    def __init__(self):
        self.book = openpyxl.load_workbook(io.BytesIO(blank()))
        self.page = self.book.active
        keyed = (row for row in self.page.iter_rows() if str(row[0].value).startswith('{"ids"'))
        self.cells = {key: row[3 + n] for row in keyed for n, key in enumerate(json.loads(row[0].value)["ids"]) if key}

    def read(self, entries=()):
        for key, text in dict(entries).items():
            self.cells[key].value = text
        self.book.save(stream := io.BytesIO())
        self.submission = read_submitted(stream.getvalue(), "f.xlsx", "f.xlsx", solved("tendons").values)
        return {key: figure.number for key, figure in self.submission.figures.items() if figure.number is not None}


def test_items_stand_against_stations_by_chapter_with_the_inputs_first():
    parts = list(blocks(listed(solved("tee").sheet)))
    order = "inputs section forces tendon prestress stress ultimate shear deflection reaction"
    assert list(dict.fromkeys(block.chapter for block in parts)) == order.split()
    (shear,) = (block for block in parts if block.chapter == "shear")
    assert [[value.id for value in row] for _, row in shear.rows if "centroid.service" in row[0].id] == [
        [f"shear.{station}.centroid.service.diagonal_tension" for station in ("quarter", "mid")]
    ]


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_value_has_one_cell_and_every_row_its_own_words(name):
    values = listed(solved(name).sheet)
    parts = list(blocks(values))
    assert sorted(v.id for b in parts for _, row in b.rows for v in row if v) == sorted(v.id for v in values)
    for block in parts:
        labels = [label.plain("ja") for label, _ in block.rows]
        assert [label for label in labels if labels.count(label) > 1] == []


def test_no_cable_is_asked_for_where_it_does_not_lie():
    short = {"points": [{"x": "10 m", "y": "300 mm"}, {"x": "20.7 m", "y": "300 mm"}]}
    ids = [value.id for value in listed(calculate(example("tee", {"tendons.0.profile": short})).sheet)]
    assert "prestress.mid.tendon.C1.effective" in ids and "prestress.quarter.tendon.C2.effective" in ids
    assert [key for key in ids if "C1" in key and "quarter" in key] == []


def test_the_sheet_gives_the_signs_prints_on_a4_and_reveals_no_figure():
    form = Form()
    assert any("圧縮を正" in str(cell.value) for cell in form.page["B"])
    assert (form.page.page_setup.paperSize, form.page.sheet_properties.pageSetUpPr.fitToPage) == (9, True)
    assert form.page.column_dimensions["A"].hidden and form.read() == {}


def test_as_left_ditto_and_not_applicable():
    typed = {"T1.left.anchor_set": "８", "T2.left.anchor_set": "同左", "T2.right.anchor_set": "〃"}
    form = Form()
    numbers = form.read({f"tendon.{key}": text for key, text in (typed | {"T3.left.anchor_set": "該当なし"}).items()})
    assert numbers == {f"tendon.{key}": 8 for key in typed}
    with pytest.raises(InputError, match="points to a cell that holds no figure"):
        form.read({"tendon.T1.length": "同左"})


def test_rows_and_columns_may_be_inserted_and_a_unit_changed():
    form = Form()
    cell = form.cells["tendon.T2.length"]
    form.page.cell(cell.row, 3).value, cell.value = "cm", 2400
    form.page.insert_cols(4)
    form.page.insert_rows(cell.row)
    form.page.cell(cell.row - 1, 6).value = 12.5
    assert form.read() == {"tendon.T2.length": 24000}
    assert "were not compared" in form.submission.origin.warnings[0].plain("en")


def test_a_damaged_key_is_refused():
    form = Form()
    form.page.cell(form.cells["tendon.T2.length"].row, 1).value = '{"ids": 3'
    with pytest.raises(InputError, match="has been altered"):
        form.read()


def test_the_form_with_one_row_an_id_still_loads():
    book = openpyxl.load_workbook(Path(__file__).parent / "forms" / "tee-by-id.xlsx")
    typed = {"tendon.C1.left.set_length": "14.3", "tendon.C1.right.set_length": "同左", "moment.mid.dead": "該当なし"}
    for row in book.worksheets[0].iter_rows():
        row[3].value = typed.get(row[0].value, row[3].value)
    book.save(stream := io.BytesIO())
    figures = read_submitted(stream.getvalue(), "f.xlsx", "f.xlsx", solved("tee").values).figures
    assert len(figures) == 181 and [figures[key].number for key in typed] == [14300, 14300, None]


def test_not_applicable_is_questioned_where_we_have_a_figure():
    sheet = found(ONE_TENDON, "id,value,unit\ntendon.T.length,10,m\ntendon.T.peak_force,該当なし,kN").sheet
    assert sheet.marks["tendon.T.peak_force"].status == "not_submitted"
    assert sheet.verdict == "incomplete" and list(sheet.doubts) == ["doubt.review.tendon.T.peak_force.not_applicable"]
    assert "marked as not applicable" in sheet.not_checked[0].reason.plain("en")


def test_each_figure_that_is_called_not_applicable_needs_its_own_answer():
    table = "id,value,unit\ntendon.T.length,10,m\ntendon.T.peak_force,該当なし,kN\ntendon.T.mu,N/A,"
    answers = {f"doubt.review.tendon.T.{name}.not_applicable": "Seen in their annex" for name in ("mu", "peak_force")}
    assert found(ONE_TENDON | {"accepted": dict([*answers.items()][:1])}, table).sheet.verdict == "incomplete"
    assert found(ONE_TENDON | {"accepted": answers}, table).sheet.verdict == "ok"


def test_not_applicable_is_right_where_our_figure_is_zero():
    table = "id,value,unit\ntendon.T.length,10,m\ntendon.T.mu,該当なし,"
    assert not found(changed(ONE_TENDON, {"tendons.0.friction.mu": 0}), table).sheet.doubts.keys() & {
        "doubt.review.tendon.T.mu.not_applicable"
    }


def test_a_small_input_does_not_agree_with_zero():
    assert is_input(calculate(ONE_TENDON).values["tendon.T.lambda"].key)
    assert found(ONE_TENDON, "id,value,unit\ntendon.T.lambda,0,1/m", with_findings=False).sheet.verdict == "ng"


def test_figures_whose_heading_is_gone_are_not_passed_over():
    form = Form()
    cell = form.cells["tendon.T2.length"]
    cell.value = 99
    heading = next(c for c in reversed(form.page[cell.column_letter][: cell.row]) if c.value == "T2")
    heading.value = "second"
    assert form.read() == {"tendon.T2.length": 99000}
    form.page.insert_cols(4)
    with pytest.raises(InputError, match="has been altered"):
        form.read()
