"""Every published figure that can be redone. docs/verification.md prints the same rows."""

import pytest

from tests.published import ban, gilbert, kono, mast, miyazaki


@pytest.mark.parametrize("source", [ban, miyazaki, kono, gilbert, mast], ids=lambda source: source.__name__)
def test_published_figures(source):
    rows = list(source.rows())
    assert rows
    assert [row for row in rows if not row.holds] == []
