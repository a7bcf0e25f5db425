"""The confirmation sheet of a bridge has all that its strips, slab, cross beams and torsion take from the basis."""

import pytest

from checker.basis.entries import ENTRIES
from checker.confirming.listing import lines_used
from tests.support import solved

OF_MEMBERS = ("slab_", "cross_beam_", "torsion", "transverse_", "longitudinal", "asphalt_", "plain_concrete_")
FORMULAS = {
    "bridge": {"slab_bay_moments", "slab_thickness", "transverse_prestress", "cross_beam_flange", "cross_beam_stress"},
    "composite-bridge": {"slab_bay_moments", "slab_cantilever_moments", "cross_beam_flange"},
    "slab-bridge": {"transverse_prestress", "cross_beam_stress", "torsional_stress"},
    "pretensioned-bridge": {"transverse_prestress", "cross_beam_stress", "longitudinal_steel"},
}


def is_of_members(row_id):
    return any(word in row_id for word in OF_MEMBERS)


@pytest.mark.parametrize("name", FORMULAS)
def test_each_figure_and_formula_that_they_use_has_a_line_that_says_where_to_look(name):
    outcome = solved(name)
    lines = {line.row.id: line for line in lines_used(outcome.calculation.source.basis, outcome.sheet)}
    read = {value.key.name for value in outcome.values.values() if value.key.topic == "basis"} & set(ENTRIES)
    assert {*filter(is_of_members, read), *(f"formula.{key}" for key in FORMULAS[name])} - set(lines) == set()
    assert [key for key, line in lines.items() if is_of_members(key) and not line.look] == []
