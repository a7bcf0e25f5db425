"""What `check` prints and writes, and that `explain` takes all of its ids."""

import re

import pytest
from openpyxl import load_workbook

from checker.resources import PROJECTS
from checker.review.explain import explanations
from tests.support import EXAMPLES, command, example, save, solved

JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")


def test_failures_come_first_with_edge_and_ratio_in_one_language(tmp_path):
    file = save(tmp_path, example("tee", {"tendons.*.jacking.stress": "1100 N/mm2"}))
    done = command("check", file, "--lang", "en")
    rows = [line for line in done.text.splitlines() if line.startswith(("OK", "NG"))]
    failed = [row for row in rows if row.startswith("NG")]
    ratios = [float(re.search(r" (\d+\.\d\d)  [A-Z]", row)[1]) for row in failed]
    assert done.returncode == 1 and rows[: len(failed)] == failed and ratios == sorted(ratios, reverse=True)
    assert re.search(r"stress\.service\.tension .*(bottom|soffit)", done.text, re.IGNORECASE)
    assert not JAPANESE.search(done.text)
    assert "NG: σ" in command("explain", file, "Stress.Service.Tension").text


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_id_that_is_printed_is_explained(name):
    sheet = solved(name).sheet
    known = explanations(sheet)
    for entry in (*sheet.checks[:60], *sheet.not_checked, *sheet.accepted, *sheet.standing("not_covered")):
        first, *rest = known[entry.id]()
        assert first == entry.id and rest


def test_the_workbook_has_the_tables_as_numbers_and_text_as_text(tmp_path):
    file = save(tmp_path, example("tee", {"project.name": "=1+1", "loads.0.name": "=2+2"}))
    assert command("check", file, "-o", tmp_path / "t.xlsx", "--lang", "ja").returncode == 0
    book = load_workbook(tmp_path / "t.xlsx")
    cells = {sheet.title: [cell for row in sheet.iter_rows() for cell in row] for sheet in book}
    assert book.sheetnames[0] == "1 照査結果一覧" and not any(c.data_type == "f" for own in cells.values() for c in own)
    stresses = next(own for title, own in cells.items() if "合成応力度" in title)
    wanted = pytest.approx(solved("tee")["stress.mid.transfer.bottom"], rel=1e-12)
    assert any(cell.value == wanted and cell.number_format.startswith("0.00") for cell in stresses)


def test_the_workbook_never_replaces_an_input(tmp_path):
    theirs = tmp_path / "theirs.xlsx"
    command("form", PROJECTS / "ban-1964.yaml", "-o", theirs)
    before = theirs.read_bytes()
    assert command("check", PROJECTS / "ban-1964.yaml", "--submitted", theirs, "-o", theirs).returncode == 2
    assert theirs.read_bytes() == before
