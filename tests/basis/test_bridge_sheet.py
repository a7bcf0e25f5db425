"""The confirmation sheet of a bridge has all that its strips, slab, cross beams and torsion take from the basis."""

import pytest

from checker.basis.entries import ENTRIES
from checker.confirming.listing import lines_used
from tests.support import solved


@pytest.mark.parametrize("name", ["bridge", "composite-bridge", "slab-bridge", "pretensioned-bridge"])
def test_each_figure_and_formula_that_a_bridge_uses_has_a_line_that_says_where_to_look(name):
    outcome = solved(name)
    lines = lines_used(outcome.calculation.source.basis, outcome.sheet)
    read = {value.key.name for value in outcome.values.values() if value.key.topic == "basis"} & set(ENTRIES)
    listed = {line.row.id for line in lines}
    assert read <= listed == {used.id for used in outcome.sheet.confirmation.used}
    assert [line.row.id for line in lines if not line.look] == []
    assert any(line.row.formula and "transverse_prestress" in line.row.id for line in lines)
