"""The book is written only for those who show it, or who ask for a value that only it works out."""

import pytest

import checker
from checker import calculator
from checker.advice import sizing
from checker.advice.levers import levers_of
from checker.review.catalogue import is_input
from checker.review.form import listed
from checker.review.trials import Variant
from checker.sheet.scope import Ledger
from tests.review.contractor import SMALL, found
from tests.support import calculate, changed, command, read, save


@pytest.fixture
def books(monkeypatch):
    """Gets an entry for each book that is written."""
    written, write = [], calculator._book
    monkeypatch.setattr(calculator, "_book", lambda *arguments: written.append(1) or write(*arguments))
    return written


def as_table(values):
    return "\n".join(["id,value,unit", *(f"{value.id},{value.shown:#.5g},{value.unit}" for value in values)])


def test_check_writes_the_book_only_for_json(tmp_path, books):
    path = save(tmp_path, SMALL)
    assert "stress.service.tension" in command("check", path).text and not books
    assert "stress.service.tension" in command("check", path, "--json").text and len(books) == 1


def test_an_override_of_a_checked_value_writes_no_book(tmp_path, books):
    results = checker.check(checker.load(save(tmp_path, SMALL)), overrides={"moment.mid.live": "1e5 kN*m"})
    assert results.verdict == "ng" and not books


def test_size_writes_no_book(monkeypatch, books):
    monkeypatch.setattr(sizing, "levers_of", lambda spec: [x for x in levers_of(spec) if x.family == "stirrups"][-1:])
    weak = changed(SMALL, {"girder.stirrups": {"bar": "D10", "legs": 2, "spacing": "600 mm", "grade": "SD345"}})
    sized = sizing.size(read(weak))
    assert sized.proposals and sized.magnel and not books


def test_a_review_writes_its_own_book_and_none_for_a_trial(books):
    theirs = listed(calculator.calculate(read(changed(SMALL, {"loads.0": None}))))
    sheet = found(SMALL, as_table(value for value in theirs if not is_input(value.key))).sheet
    assert [finding.cause for finding in sheet.findings] == ["loads[1]"] and len(books) == 1


def test_a_figure_that_only_the_book_works_out_is_traced_to_its_cause():
    cause, ours = "section.mid.gross.area", calculate(SMALL)
    of_checks = calculator.calculate(read(SMALL), Ledger(draft=True)).ledger.by_id()
    other = Variant(read(SMALL), {cause: 1.2 * float(ours.values[cause])}).calculate().values(stations_only=True)
    moved = [
        value for key, value in other.items() if key in ours and abs(value.shown - ours[key]) > 0.05 * abs(ours[key])
    ]
    assert {value.id for value in moved} - of_checks.keys()
    marks = found(SMALL, as_table(moved), with_findings=False).sheet.marks
    assert [key for key, mark in marks.items() if mark.status == "differs"] == [cause]
