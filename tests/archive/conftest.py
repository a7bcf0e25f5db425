import shutil

import pytest

from checker.calculation import Calculation
from tests.archive.kept import FIXTURE


@pytest.fixture
def without_books(monkeypatch):
    monkeypatch.setattr(Calculation, "pdf", lambda *arguments: b"%PDF\n")


@pytest.fixture
def copied(tmp_path):
    return shutil.copytree(FIXTURE, tmp_path / "archive")
