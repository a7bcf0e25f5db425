"""The drawings and the tables of the design conditions, and the drawings of the detailing."""

from itertools import pairwise

import pytest

from checker.sheet.chapter import Figure, Subhead, Table
from checker.sheet.figure import Circle, Dimension, Shape
from checker.sheet.value import Value
from tests.support import calculate, example, solved


def blocks(outcome, chapter, kind, words):
    chosen = (block for each in outcome.sheet.chapters if each.id == chapter for block in each.blocks)
    return [block for block in chosen if isinstance(block, kind) and words in block.caption.plain("en")]


def items(panel, kind):
    return [item for item in panel.items if isinstance(item, kind)]


@pytest.mark.parametrize(
    ("name", "lengths"), [("composite", ["32000"]), ("preflex", ["7500", "7000", "7500", "22000"])]
)
def test_an_elevation_gives_each_length_once(name, lengths):
    (panel,) = blocks(solved(name), "conditions", Figure, "Elevation")[0].panels()
    assert [line.text for line in items(panel, Dimension) if line.start[1] == line.end[1]] == lengths


def test_the_bars_of_a_casing_are_drawn_with_the_steel_beam_and_the_deck():
    whole, _ = blocks(solved("preflex"), "detailing", Figure, "Steel at")[0].panels()
    assert {shape.fill for shape in items(whole, Shape)} == {"concrete", "deck", "steel"}


def test_every_detail_of_a_box_has_a_dimension():
    details = [panel for figure in blocks(solved("three-span"), "detailing", Figure, "") for panel in figure.panels()]
    assert {bool(items(panel, Dimension)) for panel in details if panel.window} == {True}


def test_the_ducts_of_a_box_are_drawn_in_line_with_its_webs():
    for panel in blocks(solved("three-span"), "conditions", Figure, "Section")[0].panels():
        (void,) = (shape for shape in items(panel, Shape) if shape.fill == "void")
        ducts = [abs(circle.x) for circle in items(panel, Circle) if not circle.filled]
        assert min(ducts) > void.corners[:, 0].max()


def test_loads_of_one_name_keep_their_own_figures():
    data = example("composite")
    data["loads"] += [{"id": f"pipe{n}", "name": "Pipe", "category": "dead", "uniform": f"0.{n} kN/m"} for n in (1, 2)]
    rows = blocks(calculate(data), "conditions", Table, "Loads (")[0].grid()
    under = [row[2].printed() for head, row in pairwise(rows) if isinstance(head[0], Subhead)]
    assert under[-2:] == ["0.1", "0.2"]


def test_the_crack_width_of_the_comparison_is_listed_in_its_annex_only():
    def symbols(chapter):
        tables = blocks(solved("pretensioned"), chapter, Table, "")
        return {cell.symbol for table in tables for row in table.grid() for cell in row if isinstance(cell, Value)}

    assert "w_a" in symbols("papers") - symbols("conditions")


def test_a_stretch_of_one_section_takes_one_row():
    rows = blocks(solved("pretensioned"), "conditions", Table, "Sections as entered")[0].grid()
    assert [row[1].plain("en") for row in rows] == ["0 m to 0.9 m", "0.9 m to 19.7 m", "19.7 m to 20.6 m"]
