"""No black box: every printed line of every example recomputes, and every number in it is printed somewhere."""

import json

import pytest

from checker.sheet.chapter import Table
from checker.sheet.digits import last_place
from checker.sheet.results import as_json
from checker.sheet.value import Value
from tests.support import EXAMPLES, arithmetic, calculate, example, solved


def assert_lines_recompute(outcome):
    steps = json.loads(as_json(outcome.calculation.document))["steps"]
    assert len(steps) >= 10
    for step in steps:
        result = float(step["result"])
        allowed = max(last_place(step["result"]), 1e-3 * abs(result)) if result else 1e-3
        assert abs(arithmetic(step["substitution"]) - result) <= allowed, step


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
    chapters = solved(name).sheet.chapters
    worked = [value for chapter in chapters for value in chapter.worked()]
    tables = [block for chapter in chapters for block in chapter.blocks if isinstance(block, Table)]
    cells = [cell for table in tables for row in table.rows() for cell in row if isinstance(cell, Value)]
    shown = {(value.name.both(), value.printed()) for value in (*worked, *cells)}
    used = [earlier for value in worked if value.formula for earlier in value.inputs]
    used = [value for value in used if not value.symbol.startswith(("X_", "Y_"))]  # a table's rows, cited on their line
    used += [value for check in solved(name).sheet.checks for value in (check.demand, check.limit)]
    used = [value.inputs[0] if value.symbol.startswith("−") else value for value in used]  # a limit on tension
    assert [value.id for value in used if (value.name.both(), value.printed()) not in shown] == []
