"""The working that the chapters of loads, deflection and reactions set out agrees with what was calculated."""

import pytest

from checker.sheet.chapter import Figure, Table
from checker.sheet.figure import Arrow, Shape
from tests.checks.test_stressing_control import blocks
from tests.printed import assert_tables_add_up
from tests.support import calculate, example, solved


def worked(outcome, chapter_id, symbol):
    chapter = next(each for each in outcome.sheet.chapters if each.id == chapter_id)
    return [value for value in chapter.worked() if value.symbol == symbol]


def test_a_varying_self_weight_is_summed_to_its_reaction():
    outcome = solved("drawn")
    (reaction,) = worked(outcome, "load", "R_A")
    assert reaction.formula and reaction.shown == pytest.approx(outcome["reaction.1.self_weight"], abs=1e-3)
    (table,) = blocks(outcome, "load", Table, "stretch by stretch")
    (moment,) = worked(outcome, "load", "M_D0")
    assert float(list(table.rows())[-1][-1]) == pytest.approx(float(moment.inputs[-1]))


@pytest.mark.parametrize("overhangs", [["0.3 m", "0.9 m"], ["0.9 m", "0.3 m"]])
def test_each_loads_reaction_by_statics_adds_up_to_its_category(overhangs):
    outcome = calculate(example("tee", {"girder.overhang": overhangs, "loads.1.point.x": ["9 m", "17 m"]}))
    support = max("12", key=lambda number: outcome[f"reaction.{number}.greatest"])
    lines = {symbol: worked(outcome, "reaction", symbol)[0].shown for symbol in ("R_D0", "R_w1", "R_F2", "R_w3")}
    assert lines["R_D0"] == pytest.approx(outcome[f"reaction.{support}.self_weight"], abs=1e-3)
    assert lines["R_w1"] + lines["R_F2"] == pytest.approx(outcome[f"reaction.{support}.dead"], abs=1e-3)


def test_the_shear_under_a_cross_beam_is_given_on_both_sides():
    (table,) = blocks(solved("tee"), "load", Table, "Shear forces")
    heads = [column.title.plain("ja") for column in table.columns]
    assert [head.split()[-1] for head in heads[-2:]] == ["直左", "直右"]
    beam = next(row for row in table.rows() if row[0].plain("en") == "Cross beam")
    assert [cell.shown for cell in beam[-2:]] == pytest.approx([9, -9])


@pytest.mark.parametrize("name", ["drawn", "three-span"])
def test_no_two_columns_of_forces_have_the_same_head(name):
    for words in ("Bending moments", "Shear forces"):
        tables = blocks(solved(name), "load", Table, words)
        heads = [column.title.plain("ja") for table in tables for column in table.columns[2:]]
        assert len(set(heads)) == len(heads) > 2
        assert all(head.count("直") < 2 for head in heads)


def test_the_loading_diagram_has_each_load_where_it_stands():
    (plot,) = blocks(solved("tee"), "load", Figure, "Loading diagram")[0].panels()
    strips = [item.corners for item in plot.items if isinstance(item, Shape) and item.fill == "shade"]
    assert [(a[0], b[0]) for a, b, *_ in strips] == [(0, 30700)] * 3 + [(350, 30350), (10350, 20350)]
    assert [item.end[0] for item in plot.items if isinstance(item, Arrow)] == [15350]


def test_the_check_by_hand_gives_the_deflection():
    outcome = solved("tee")
    (table,) = blocks(outcome, "deflection", Table, "check by hand")
    *points, total = table.rows()
    for column, name in ((2, "prestress"), (3, "self_weight"), (-1, "live")):
        assert sum(float(row[1]) * float(row[column]) for row in points) / 1e3 == pytest.approx(
            float(total[column]), abs=0.02
        )
        assert float(total[column]) == pytest.approx(outcome[f"deflection.{name}"], rel=0.005)


def test_a_bridge_prints_the_checks_that_no_table_has_and_its_reactions_add_up():
    outcome = solved("slab-bridge")
    assert_tables_add_up(outcome)
    chapter = next(each for each in outcome.sheet.chapters if each.topic == "detailing")
    checks = [block for block in chapter.blocks if getattr(block, "id", "").endswith("cracking_moment")]
    assert [check.tabled for check in checks] == [True] + [False] * (len(checks) - 1) and len(checks) > 1
