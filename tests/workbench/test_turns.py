"""A newer edit stops an older run."""

import pytest

from checker import calculator
from checker.resources import PROJECTS
from checker.sheet.scope import Ledger
from checker.workbench.bench import Asked, Bench
from checker.workbench.folder import Folder


def asked(example, *, turn, page="first"):
    text = (PROJECTS / f"{example}.yaml").read_text(encoding="utf-8")
    return Asked(name="a.yaml", text=text, page=page, turn=turn)


@pytest.mark.parametrize("example", ["tee", "bridge"])
def test_an_edit_stops_a_run_in_the_middle_of_a_girder(example, tmp_path, monkeypatch):
    bench, enter, entered_since = Bench(Folder(tmp_path)), Ledger.enter, []

    def enter_and_edit(ledger, value, *, keep):
        if entered_since or value.key.topic == "stress":
            entered_since.append(value.id)
            bench.edit(asked(example, turn=2))
        return enter(ledger, value, keep=keep)

    monkeypatch.setattr(Ledger, "enter", enter_and_edit)
    assert bench.run(asked(example, turn=1)) == {"verdict": "superseded"}
    assert len(entered_since) == 1


def test_an_edit_stops_a_run_while_its_book_is_written(tmp_path, monkeypatch):
    bench, write = Bench(Folder(tmp_path)), calculator._book

    def edit_and_write(*arguments):
        bench.edit(asked("tendons", turn=2))
        return write(*arguments)

    monkeypatch.setattr(calculator, "_book", edit_and_write)
    assert bench.run(asked("tendons", turn=1)) == {"verdict": "superseded"}


def test_a_run_that_was_overtaken_does_not_start_and_stops_no_other(tmp_path):
    bench = Bench(Folder(tmp_path))
    bench.edit(asked("tendons", turn=5))
    assert bench.run(asked("tendons", turn=4)) == {"verdict": "superseded"}
    assert bench.run(asked("tendons", turn=6))["verdict"] == "ok"
    assert bench.run(asked("tendons", turn=1, page="second"))["verdict"] == "ok"
