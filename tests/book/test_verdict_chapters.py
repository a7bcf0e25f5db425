"""The chapters of stress, flexure and shear say what was calculated, in the terms of the girder at hand."""

import numpy as np
import pytest

from checker.sheet.chapter import Figure, Paragraph, Table
from checker.sheet.value import Value
from tests.checks.test_stressing_control import blocks
from tests.printed import assert_tables_add_up
from tests.support import calculate, example, solved


def by_symbol(table):
    symbols = [column.like.symbol if column.like else None for column in table.columns]
    return [(row, dict(zip(symbols, row, strict=True))) for row in table.rows()]


def test_a_reversed_shear_has_the_usual_direction_beside_it():
    outcome = calculate(example("three-span", {"basis": "jshb-2017", "stations": {"s": "23 m"}}))
    assert outcome["shear.s.design"] < 0
    (table,) = blocks(outcome, "shear", Table, "stirrups required")
    (row, usual), (turned_row, turned) = (pair for pair in by_symbol(table) if "23.000" in pair[0][0].plain("en"))
    assert "reversed" in turned_row[0].plain("en")
    assert "reversed" not in row[0].plain("en")
    assert turned["S_h"].shown == pytest.approx(outcome["shear.s.design"])
    assert usual["S_h"].shown >= abs(outcome["shear.s.ultimate"]) - 1e-6
    assert usual["S′_p"].shown == pytest.approx(0.9 * 0.7 * outcome["shear.s.prestress"])
    assert (row[-1].checks[0].demand, row[-1].checks[0].limit) == (usual["S_h"], usual["S_usd"])
    assert not outcome.numbers("shear.s.usual")
    assert_tables_add_up(outcome)


def test_the_curve_of_shear_does_not_jump_to_the_reversed_case():
    (figure,) = blocks(solved("three-span"), "shear", Figure, "stirrups required")
    usual, _, _, turned, against_it = figure.panels()[0].items
    assert not (usual.y < 0).any()
    drawn = ~np.isnan(turned.y)
    assert drawn.any()
    assert (against_it.y[drawn] < turned.y[drawn]).all()
    assert (turned.y[drawn] < usual.y[drawn]).all()


def test_the_shear_of_a_pretensioned_girder_names_no_ducts():
    (chapter,) = (each for each in solved("pretensioned").sheet.chapters if each.id == "shear")
    words = [block.text for block in chapter.blocks if isinstance(block, Paragraph)]
    for table in (block for block in chapter.blocks if isinstance(block, Table)):
        words += [cell.name for row in table.rows() for cell in row if isinstance(cell, Value)]
    assert words
    assert not [each for each in words if "シース" in each.plain("ja")]


def test_the_safety_in_flexure_is_not_called_a_ratio_that_it_is_not():
    (table,) = blocks(solved("three-span"), "ultimate", Table, "Resistance and ultimate design moment")
    _, cells = by_symbol(table)[-1]
    assert "M_u / M_d" not in cells
    assert float(cells["F_u"]) == pytest.approx(float(cells["M_u"]) / max(float(cells["M_d"]), float(cells["M_dE"])))
