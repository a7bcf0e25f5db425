"""The checks decide, and the chapters only print."""

import copy

import pytest

from checker.calculator import calculate
from checker.chapters import write_book
from checker.checks import check_project
from checker.cli import running
from checker.sheet.record import Sheet
from checker.sheet.verdict import NotChecked
from checker.wording import say
from tests.support import example, read, save

OF_2017 = {"basis": {"extends": "jshb-2017", "steel_increase": "196 MPa"}}


@pytest.mark.parametrize(
    ("name", "changes"), [("showcase", {}), ("pretensioned", {}), ("handling", OF_2017), ("class-iii", OF_2017)]
)
def test_the_book_reads_no_figure_of_the_basis_that_the_checks_did_not_count(name, changes):
    checked = check_project(read(example(name, changes)), sheet := Sheet())
    counted = copy.copy(sheet.confirmation)
    write_book(checked)
    checked.results.run.edition.use.close(sheet)
    assert [(used.id, used.keys) for used in sheet.confirmation.used] == [(used.id, used.keys) for used in counted.used]


@pytest.mark.parametrize(
    "slip",
    [
        lambda run, book, cables: 1 / 0,
        lambda run, book, cables: run.sheet.warnings.append(say("book.title")),
        lambda run, book, cables: book.chapter("new", say("book.title")).check(
            NotChecked("new", say("book.title"), say("book.title"))
        ),
    ],
)
def test_a_chapter_that_fails_or_decides_leaves_an_incomplete_book_with_every_verdict(slip, monkeypatch):
    monkeypatch.setattr("checker.chapters.tendon.chapter.write_chapter", slip)
    sheet = calculate(read(example("tendons")))
    assert sheet.verdict == "ok"
    printed = {block.id for chapter in sheet.chapters for block in chapter.blocks}
    assert sheet.verdict == "incomplete" and printed == {"book.internal_error", *(check.id for check in sheet.checks)}


def test_the_repr_of_a_sheet_leaves_out_the_results_that_its_book_is_written_from():
    """A failing assertion prints it, and that of a bridge's results would take minutes."""
    assert "Checked(" not in repr(calculate(read(example("tendons"))))


@pytest.mark.parametrize("is_folder", [False, True])
def test_the_exit_code_is_that_of_the_results_file_after_a_fault_in_a_chapter(is_folder, tmp_path, monkeypatch):
    monkeypatch.setattr("checker.chapters.tendon.chapter.write_chapter", lambda run, book, cables: 1 / 0)
    file = save(tmp_path, example("tendons"))
    code = running.check(
        [tmp_path if is_folder else file], None, tmp_path / "out.json", "en", as_json=True, every=False, complete=False
    )
    assert code == 3 and "book.internal_error" in (tmp_path / "out.json").read_text(encoding="utf-8")
