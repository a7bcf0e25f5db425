"""The general drawing of a bridge, and the figure of its loads."""

from functools import cache
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from checker.book.drawing import WIDTH, draw
from checker.book.figures import notes
from checker.book.figures.lettering import Box
from checker.sheet.chapter import Figure, Table
from checker.sheet.figure import Dimension, Label, Shape
from tests.checks.drawn_bridges import KERB, Design, drawn
from tests.support import calculate, solved

ROADWAY = {"kind": "roadway", "width": 3500, "surfacing": 80, "levelling": 40}
SIDEWALK = {"kind": "sidewalk", "width": 1500, "surfacing": 30, "fill": 200}
STRIPS = (KERB, SIDEWALK, ROADWAY, {**KERB, "kind": "median", "width": 800}, ROADWAY, KERB)
VIEWS = ("elevation", "plan", "in_span", "at_support", "loads")


@cache
def wide():
    return calculate(drawn(Design(strips=STRIPS, count=5, outstands=(350, 150), skew=70)))


def figure(outcome, view):
    figures = (block for block in outcome.sheet.chapters[0].blocks if isinstance(block, Figure))
    return next(each for each in figures if each.caption.key == f"drawing.{view}")


def items(outcome, view, kind):
    return [item for item in figure(outcome, view).panels()[0].items if isinstance(item, kind)]


def texts(outcome, view):
    labels = [label.text.plain("en") for label in items(outcome, view, Label)]
    return {*labels, *(each.text for each in items(outcome, view, Dimension))}


@pytest.mark.parametrize(
    ("view", "expected"),
    [
        ("elevation", {"21000", "20000", "500", "1400"}),
        ("plan", {"10000", "2200", "950", "750", "10500", "3500", "θ = 70°", "2\nb = 250", "G5"}),
        ("in_span", {"10500", "600", "1500", "800", "Median", "Sidewalk", "2200", "350", "1200", "200", "1100"}),
        ("in_span", {"Surfacing t = 80\nLevelling t = 40", "Surfacing t = 30\nFill t = 200", "h = 300"}),
        ("at_support", {"1400", "1200"}),
    ],
)
def test_each_view_states_its_dimensions(view, expected):
    assert expected <= texts(wide(), view)


@pytest.mark.parametrize("view", VIEWS)
def test_every_dimension_states_the_length_of_its_line(view):
    for outcome in (wide(), solved("typed-bridge"), solved("slab-bridge")):
        for each in (each for each in items(outcome, view, Dimension) if each.text):
            assert float(each.text.split()[-1]) == approx(np.hypot(*np.subtract(each.end, each.start)), abs=0.5)


@pytest.mark.parametrize("mode", ["ja", "en", "both"])
def test_no_two_texts_overlap_and_none_leaves_the_page(mode, monkeypatch):
    placed, place = [], notes.boxes
    monkeypatch.setattr(notes, "boxes", lambda *given: placed.append(place(*given)) or placed[-1])
    for view in VIEWS:
        draw(figure(wide(), view), mode, view)
    assert len(placed) == len(VIEWS)
    for boxes in placed:
        assert all(box.left >= 0 and box.right <= WIDTH for box in boxes)
        inked = [Box(box.left + 0.5, box.top + 0.5, box.right - 0.5, box.bottom - 0.5) for box in boxes]  # no leading
        assert not any(one.overlap(other) for one, other in combinations(inked, 2))


def test_the_plan_leans_by_the_skew_and_the_infill_of_a_gap_is_one_piece():
    (near, _, _, far) = items(wide(), "plan", Shape)[0].corners
    assert np.degrees(np.arctan2(far[1] - near[1], far[0] - near[0])) == approx(70)
    cast = [np.array(shape.corners) for shape in items(wide(), "in_span", Shape) if shape.fill == "deck"]
    assert [np.ptp(ring[:, 0]) for ring in cast if ring[:, 1].max() <= 0] == approx([350, *[1000] * 4, 150])


def test_the_figure_of_the_loads_has_no_dimension_and_the_traffic_keeps_off_the_median():
    assert not items(wide(), "loads", Dimension)
    live = [np.array(shape.corners) for shape in items(wide(), "loads", Shape) if shape.fill == "shade"]
    assert sorted(np.ptp(ring[:, 0]) for ring in live if ring[:, 1].min() > 300) == approx([1500, 3500, 3500])


def test_the_facts_give_the_widths_and_the_live_load():
    table = next(block for block in wide().sheet.chapters[0].blocks if isinstance(block, Table))
    facts = {name.plain("ja"): fact.plain("ja") for name, fact in table.rows()}
    assert facts["全幅員"] == "10.500 m" and facts["活荷重"] == "B活荷重、群集荷重"
    assert facts["幅員構成"].startswith("0.600（地覆） + 1.500（歩道） + 3.500（車道） + 0.800（中央分離帯）")
