import re

import openpyxl
import pypdf
import pytest

from checker.book.document import document_html
from checker.cli.reviewing import review
from checker.reading.problems import InputError
from checker.review import letter
from checker.review.marked import FILLS
from tests.review.contractor import found, theirs
from tests.support import ONE_TENDON, changed, save

PROJECT = changed(ONE_TENDON, {"project.name": "=A1 <b>", "tendons.0.jacking.stress": "1500 N/mm2"})


@pytest.fixture
def files(tmp_path):
    table = (
        theirs(PROJECT, {"tendons.0.anchor_set": "4 mm"})
        .replace("unit", "unit,備考", 1)
        .replace(",m\n", ",m,=1+1\n", 1)
    )
    return save(tmp_path, PROJECT, {"theirs.csv": table}), tmp_path / "theirs.csv"


def test_the_list_is_in_words_with_a_column_for_the_reply(files):
    calculation = found(PROJECT, files[1].read_bytes())
    sheet, heading = calculation.sheet, calculation.source.spec.project
    parts = letter.as_chapter(sheet, calculation.review), letter.facts(heading, sheet, calculation.review)
    text = re.sub(r"<style.*?</style>|<[^>]+>", "", document_html(*parts, "ja", landscape=True, font=None), flags=re.S)
    assert all(words in text for words in ("指摘事項一覧", "回答", "4 mm とすると", "制限値を満たさない", "&lt;b&gt;"))
    assert not re.search(r"tendon|anchor_set", text)


def test_the_workbook_holds_the_list_and_their_sheet_coloured(files, tmp_path, capsys):
    before = files[1].read_bytes()
    assert review(*files, tmp_path / "list.xlsx", "both", None) == 1
    assert "Finding 1: tendons[1].anchor_set" in capsys.readouterr().out
    book = openpyxl.load_workbook(tmp_path / "list.xlsx")
    assert all(cell.data_type != "f" for page in book for row in page.iter_rows() for cell in row)
    assert any("is 4 mm" in str(cell.value) for cell in book.worksheets[0]["C"])
    cells = {row[0].value: row[1] for row in book.worksheets[1].iter_rows()}
    assert cells["tendon.T.length"].fill.fgColor.rgb.endswith(FILLS["agrees"])
    wrong = cells["tendon.T.left.force_after_set"]
    assert wrong.font.b and "finding 1" in wrong.comment.text and files[1].read_bytes() == before

    # It may come back with replies, so it is never replaced; and it can be reviewed in its turn.
    for submitted in (files[1], tmp_path / "list.xlsx"):
        with pytest.raises(InputError, match="never overwritten"):
            review(files[0], submitted, tmp_path / "list.xlsx", "both", None)
    assert review(files[0], tmp_path / "list.xlsx", tmp_path / "second.xlsx", "en", None) == 1


def test_a_pdf_has_their_sheet_beside_it_and_never_over_it(files, tmp_path):
    assert review(*files, tmp_path / "list.pdf", "both", "plutoprint") == 1
    assert len(pypdf.PdfReader(tmp_path / "list.pdf").pages) <= 2
    with pytest.raises(InputError, match="under review"):
        review(files[0], tmp_path / "list-marked.xlsx", tmp_path / "list.pdf", "both", "plutoprint")
    with pytest.raises(InputError, match=r"end in \.pdf or \.xlsx"):
        review(*files, tmp_path / "list.doc", "both", None)
