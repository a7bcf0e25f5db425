"""No black box: every printed line of every example recomputes, and every number in it is printed somewhere."""

import pytest

from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import EXAMPLES, calculate, example, solved


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_line_recomputes_from_its_digits(name):
    assert_lines_recompute(solved(name))


@pytest.mark.parametrize(
    "changes",
    [
        {"girder.concrete.strength": "45 N/mm2", "girder.concrete.strength_at_transfer": "34 N/mm2"},
        {"tendons.0.steel.modulus": "195 kN/mm2", "girder.rebars_in_section": False},
        {"girder.concrete.creep": 0, "girder.concrete.shrinkage": 0, "tendons.*.anchor_set": "0 mm"},
    ],
)
def test_lines_recompute_in_less_usual_girders(changes):
    assert_lines_recompute(calculate(example("tee", changes)))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_number_in_a_line_has_an_origin_in_the_book(name):
    assert_numbers_have_origins(solved(name))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_table_adds_up_as_printed(name):
    assert_tables_add_up(solved(name))
