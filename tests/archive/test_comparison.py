"""`diff`, and its 新旧対比表."""

import openpyxl
import pypdf
import pytest

from checker.archive.differences import differences
from checker.archive.entries import in_words
from checker.archive.inputs import edits
from checker.basis.design_basis import built_in
from checker.basis.entries import ENTRIES
from checker.project.key_names import _blocks, key_name
from checker.project.reader import read_project
from tests.archive.kept import add
from tests.support import ONE_TENDON, changed, command, example, save

pytestmark = pytest.mark.usefixtures("without_books")

TOO_HIGH = changed(ONE_TENDON, {"tendons.0.jacking.stress": "1450 N/mm2", "project.name": "=1+1 <b>𠮷"})
WALL = {"id": "wall", "name": {"ja": "遮音壁", "en": "Noise wall"}, "category": "dead", "uniform": "1 kN/m"}


def said(folder, first, second, files=None):
    old, new = read_project(save(folder / "a", first)), read_project(save(folder / "b", second, files))
    entries = in_words(edits(old, new), {}, ENTRIES)
    return [tuple(words.plain("en") for words in (entry.name, entry.before, entry.after)) for entry in entries]


@pytest.mark.parametrize(
    ("changes", "row"),
    [
        ({"tendons.*.anchor_set": "4 mm"}, ("Tendon C1, C2, C3, C4 / Anchor set", "8 mm", "4 mm")),
        ({"girder.concrete.strength": "50 N/mm2"}, ("Girder / Concrete / Design strength", "40 N/mm²", "50 N/mm²")),
        ({"girder.rebars.1.count": 3}, ("Girder / Longitudinal bars #2 / Number of bars", "2", "3")),
        (
            {"girder.rebars.0": None},
            ("Girder / Longitudinal bars #1", "Bar size D22, Number of bars 4, Level 55 mm, Grade SD345", "—"),
        ),
        ({"stations.End": "1 m"}, ("Station / End", "—", "1 m")),
        ({"girder.rebars_in_section": False}, ("Girder / Rebars in the section values", "—", "no")),
    ],
)
def test_a_change_is_one_row_in_words(tmp_path, changes, row):
    assert said(tmp_path, example("tee"), example("tee", changes)) == [row]


def test_a_new_load_a_figure_of_the_basis_and_a_line_of_a_table_are_one_row_each(tmp_path):
    old = example("showcase", {"basis": "jshb-2012"})
    new = changed(old, {"loads": [WALL, *old["loads"]], "basis": {"extends": "jshb-2012", "tension_service": "1 MPa"}})
    lines = save(tmp_path, b"").with_name("showcase-live.csv").read_text(encoding="utf-8").splitlines()
    table = "\r\n".join([*lines[:4], lines[4] + "1", *lines[5:]])
    rows = {name: rest for name, *rest in said(tmp_path, old, new, {"showcase-live.csv": table})}
    assert rows.pop("Load “wall”") == ["—", "Name Noise wall, Category dead, Uniform load 1 kN/m"]
    assert rows.pop("Design basis / Tension limit in service")[1] == "1 MPa"
    assert rows == {"File showcase-live.csv / line 5": [lines[4], lines[4] + "1"]}


def test_what_changes_no_figure_of_the_basis_is_only_counted(tmp_path):
    entries = {"strand_modulus": "195 kN/mm2", "rebar_stress": "160 N/mm2", "shear_prestress_cap": 1.5}
    entries["tendon_jacking_tensile"] = built_in("jshb-2012").written["tendon_jacking_tensile"] | {"origin": "Ours"}
    new = save(tmp_path, changed(ONE_TENDON, {"basis": {"extends": "jshb-2012", **entries}}), name="new.yaml")
    brief, whole = (command("diff", save(tmp_path, ONE_TENDON), new, *flag).text for flag in ([], ["--values"]))
    assert "basis.strand_modulus: " in brief and "neither calculation uses (2)" in brief
    assert "origins and statuses (entries: 1)" in brief
    assert "basis.rebar_stress: " not in brief and "basis.rebar_stress: " in whole


def test_another_spelling_is_no_change(tmp_path):
    spelt = changed(ONE_TENDON, {"tendons.0.anchor_set": None, "tendons.0.Anchor_Set": "８ mm"})
    assert said(tmp_path, ONE_TENDON, spelt) == []


def test_every_key_has_a_name_and_no_two_of_a_block_have_the_same():
    for block, keys in _blocks().items():
        for language in ("ja", "en"):
            names = [key_name(block, key).plain(language) for key in keys]
            assert all(names) and len(set(names)) == len(names), (block, names)


@pytest.fixture
def archive(tmp_path):
    for data in (changed(ONE_TENDON, {"tendons.0.anchor_set": "6 mm"}), ONE_TENDON, TOO_HIGH):
        add(tmp_path / "archive", data)
    return tmp_path / "archive"


def test_an_archive_alone_means_its_last_two_revisions_and_the_values_wait_for_their_flag(archive):
    done = command("diff", archive)
    assert done.returncode == 1 and done.text.startswith("rev-0002 -> rev-0003\n")
    order = [done.text.index(part) for part in ("PC鋼材 T／緊張／緊張応力度", "Overall verdict", "--values")]
    assert order == sorted(order) and len(done.text.splitlines()) < 25
    assert (
        "tendon.T.peak_force: " not in done.text
        and "tendon.T.peak_force: " in command("diff", archive, "--values").text
    )
    assert [edit.key for edit in differences(archive / "rev-0002").inputs] == ["tendons.T.anchor_set"]
    assert "two revisions or more" in command("diff", archive / "rev-0001").errors
    (archive / "rev-0003").rename(archive / "final")
    assert command("diff", archive).returncode == 2  # and not the two before it


def test_the_comparison_as_a_workbook(archive, tmp_path):
    assert command("diff", archive, "-o", tmp_path / "新旧.xlsx", "--lang", "ja").returncode == 1
    book = openpyxl.load_workbook(tmp_path / "新旧.xlsx")
    assert not [cell for page in book for row in page for cell in row if cell.data_type == "f"]
    rows = {page.title: list(page.values)[2 + ("照査" in page.title) :] for page in book}
    assert rows["入力の変更"] == [
        (1, "表紙／件名", "test", "=1+1 <b>𠮷"),
        (2, "PC鋼材 T／緊張／緊張応力度", "1300 N/mm²", "1450 N/mm²"),
    ]
    _, unit, _, old, _, _, was, new, _, ratio, now = rows["判定が変わった照査"][0]
    assert (unit, old, was, new, now) == ("N/mm²", 1300, "OK", 1450, "NG") and ratio > 1
    assert len(rows["値の変更"]) > 5


def test_the_comparison_as_a_pdf(archive, tmp_path):
    done = command("diff", archive, "-o", tmp_path / "新旧.pdf", "--engine", "plutoprint")
    text = "".join("".join(page.extract_text().split()) for page in pypdf.PdfReader(tmp_path / "新旧.pdf").pages)
    assert done.returncode == 1 and all(part in text for part in ("新旧対比表", "Jackingstress", "1450", "NG", "<b>"))
    assert "tendon.T" not in text
    for output, reason in (("a.docx", ".pdf or .xlsx"), ("archive/rev-0001/a.xlsx", "inside an archived revision")):
        refused = command("diff", archive, "-o", tmp_path / output)
        assert (refused.returncode, refused.text) == (2, "") and reason in refused.errors
