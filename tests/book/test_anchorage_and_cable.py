"""The chapters of the anchorages and of the external cable."""

import pytest

from checker.book.drawing import draw
from checker.sheet.chapter import Figure, Table
from checker.sheet.figure import Arrow, Dimension, Label
from checker.sheet.table import Ruling
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, example, solved

SCATTERED = "slip (mm),q (N/mm)\n" + "".join(f"{0.1 * n:.1f},{3000 if n % 2 else 1000}\n" for n in range(1, 13))
BOUNDED = {"a": 3, "b": 0.02, "c": 60, "source": "a test"}
ALONE = {"anchorages.1": None, "anchorages.0.pressure": None, "accepted": None}
VARIANTS = {
    "pulled out": ("anchorage", {"anchorages.1.force": "700 kN", "anchorages.0.sleeve.yield_strength": None}),
    "no length serves": ("anchorage", {**ALONE, "anchorages.0.bond": BOUNDED}),
    "a poor fit": ("anchorage", {"anchorages.1.bond.table": "scattered.csv"}),
    "the span cracks first": ("external-cable", {"external_cable.side_span": "80 m"}),
    "a weak support": ("external-cable", {"external_cable.moment_capacity.support": "2000 tf*m"}),
    "no capacity": ("external-cable", {"external_cable.moment_capacity": None}),
}


def blocks(outcome, kind, chapter=None):
    chosen = (each for each in outcome.sheet.chapters if chapter in (None, each.id))
    return [block for each in chosen for block in each.blocks if isinstance(block, kind)]


def panels(outcome, words):
    (figure,) = (each for each in blocks(outcome, Figure) if words in each.caption.plain("en"))
    return figure.panels()


def worked(outcome, chapter):
    return {value.id for each in outcome.sheet.chapters if each.id == chapter for value in each.worked()}


@pytest.mark.parametrize("name", VARIANTS)
def test_every_kind_of_outcome_is_printed_in_full(name):
    outcome = calculate(example(*VARIANTS[name]), {"scattered.csv": SCATTERED})
    assert_lines_recompute(outcome)
    assert_tables_add_up(outcome)
    assert_numbers_have_origins(outcome)
    assert not any("nan" in draw(figure, "en", "f") for figure in blocks(outcome, Figure))
    cells = (cell for table in blocks(outcome, Table, "anchorage") for row in table.rows() for cell in row)
    ruled = {cell.checks[0].id: cell.verdict for cell in cells if isinstance(cell, Ruling)}
    assert all(verdict == getattr(outcome.checks.get(key), "verdict", "incomplete") for key, verdict in ruled.items())
    assert (name == "a poor fit") == ("incomplete" in ruled.values())


def test_each_check_of_the_anchorages_is_worked_for_the_one_that_governs_it():
    lines = worked(solved("anchorage"), "anchorage")
    assert {"anchorage.A1.pullout_load", "anchorage.A2.von_mises", "anchorage.A2.tendon_yield"} < lines
    assert not {"anchorage.A2.pullout_load", "anchorage.A1.von_mises", "anchorage.A1.area"} & lines
    assert "anchorage.A2.pullout_load" in worked(solved("anchorage"), "papers")
    shorter = calculate(example("anchorage", {"anchorages.1.sleeve.length": "250 mm"}))
    assert "anchorage.A2.pullout_load" in worked(shorter, "anchorage")
    assert "anchorage.A2.bonded_length" not in worked(shorter, "anchorage")  # it has no nut


@pytest.mark.parametrize(("name", "way", "sizes"), [("A1", 1, {"40", "260", "300"}), ("A2", -1, {"350", "φ60"})])
def test_a_sleeve_is_drawn_with_its_load_and_what_resists_it(name, way, sizes):
    (plot,) = panels(solved("anchorage"), f"Anchorage {name}, method")
    pull, *reactions = (way * (item.end[0] - item.start[0]) for item in plot.items if isinstance(item, Arrow))
    assert pull > 0 > max(reactions)
    assert sizes <= {item.text for item in plot.items if isinstance(item, Dimension)}
    assert ("Nut" in [item.text.plain("en") for item in plot.items if isinstance(item, Label)]) == (name == "A1")


def test_the_models_are_drawn_with_the_springs_that_they_have():
    def springs(outcome):
        plots = panels(outcome, "three models")
        return [[item.text.both() for item in plot.items if isinstance(item, Label)] for plot in plots]

    assert springs(solved("external-cable")) == [["k_1"] * 2, ["k_12"] * 2, ["k_12", "k_12", "k_2"]]
    assert springs(calculate(example(*VARIANTS["the span cracks first"])))[1] == ["k_1", "k_1", "k_2"]


def test_every_demand_on_the_cable_girder_is_worked_in_the_main_body():
    outcome = solved("external-cable")
    assert {check.demand.id for check in outcome.checks.values()} <= worked(outcome, "p_delta")
    (table,) = (each for each in blocks(outcome, Table) if "Sensitivity" in each.caption.plain("en"))
    assert all((row[4].plain("en") == "short") == (float(row[3]) < 1.7) for row in table.rows())
