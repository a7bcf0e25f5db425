"""The tables of roles hold every value that they are meant to, and the checks define them all."""

import pytest

from checker.calculator import calculate
from checker.review.catalogue import compared_ids, is_compared
from tests.support import EXAMPLES, solved


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_value_whose_id_reads_as_a_compared_role_has_that_role(name):
    """It would not, if a scope took a name or a number as a plain word."""
    keys = [value.key for value in solved(name).sheet.values(stations_only=True).values()]
    ids = compared_ids({str(subject.name) for key in keys for subject in key.subjects})
    assert {key.local for key in keys if ids.fullmatch(key.local)} == {key.local for key in keys if is_compared(key)}


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name != "slab-bridge"])
def test_the_book_defines_no_value_that_is_compared(name):
    sheet = calculate(solved(name).calculation.source)
    of_checks = sheet.ledger.by_id()
    assert [key for key, value in sheet.values().items() if is_compared(value.key) and key not in of_checks] == []
