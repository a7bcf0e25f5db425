"""What makes a book no black box."""

import json

from checker.sheet.chapter import Table
from checker.sheet.digits import last_place
from checker.sheet.results import as_json
from checker.sheet.table import adds_up
from checker.sheet.value import Value
from tests.support import arithmetic


def assert_lines_recompute(outcome):
    steps = json.loads(as_json(outcome.calculation.document))["steps"]
    assert len(steps) >= 10
    for step in steps:
        result = float(step["result"])
        allowed = max(last_place(step["result"]), 1e-3 * abs(result)) if result else 1e-3
        assert abs(arithmetic(step["substitution"]) - result) <= allowed, step


def assert_tables_add_up(outcome):
    for table in (block for chapter in outcome.sheet.chapters for block in chapter.blocks if isinstance(block, Table)):
        rows = table.grid()
        printed = table.printed(rows)
        for total, terms in table.sums(rows):
            assert adds_up(printed, total, terms), (table.caption.plain("en"), total, printed[total])


def assert_numbers_have_origins(outcome, of_topic=None):
    """`of_topic` keeps to the lines of the values whose ids begin with that word."""
    chapters = outcome.sheet.chapters
    worked = [value for chapter in chapters for value in chapter.worked()]
    tables = [block for chapter in chapters for block in chapter.blocks if isinstance(block, Table)]
    cells = [cell for table in tables for row in table.rows() for cell in row if isinstance(cell, Value)]
    shown = {(value.name.both(), value.printed()) for value in (*worked, *cells)}
    lines = [value for value in worked if value.formula and of_topic in (None, value.key.topic, value.key.owner)]
    used = [earlier for value in lines for earlier in value.inputs]
    used = [value for value in used if not value.symbol.startswith(("X_", "Y_"))]  # a table's rows, cited on their line
    used = [value for value in used if not value.id.endswith((".from_left", ".from_right"))]  # stated with the place
    in_full = {value.owner for value in worked}  # the other girders of a bridge have only their rows of verdicts
    checks = [check for check in outcome.sheet.checks if {check.demand.owner, check.limit.owner} <= in_full | {None}]
    used += [value for check in checks for value in (check.demand, check.limit)]
    used = [value.inputs[0] if value.symbol.startswith("−") else value for value in used]  # a limit on tension
    unshown = [value.id for value in used if (value.name.both(), value.printed()) not in shown]
    assert not unshown, unshown
