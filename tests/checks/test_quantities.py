"""The quantities of a bridge, and their weight against its reactions."""

import io
from functools import cache
from math import hypot, radians, sin

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook
from pytest import approx

from checker.book.tables import tables_xlsx
from checker.calculator import calculate as checked_only
from checker.checks.bridge import point_loads
from checker.mechanics.polygon import area_within, ring
from checker.review.explain import explanations
from tests.checks.bridges import CABLE, LANE, TEE, small, source_of
from tests.checks.cross_beams import END, designed
from tests.checks.drawn_bridges import CONCRETE, KERB, Design, designs, drawn
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, example, refusal, solved

LENGTH, STEEL = 21.0, 7850e-6  # m, and kg/m for each mm²
TWO = {"bridge.girders.count": 2, "bridge.roadway": {"from": "-1.3 m", "to": "1.3 m"}, "loads": [LANE]}
BAR = {"bar": "D13", "spacing": "200 mm", "below_top": "40 mm", "grade": "SD345"}


@cache
def plain():
    """Three T girders with flanges of 1.2 m at 1.8 m, outstands of 0.4 m, and a haunch of 300 by 100 mm."""
    return calculate(drawn(changes={"girder.section.top_haunch": 100, "girder.section.top_haunch_width": 1000}))


def weight_and_reactions(data):
    """By the checks alone, and with the reactions added up here."""
    sheet = checked_only(source_of(data))
    assert not [entry.reason.both() for entry in sheet.unfinished if "internal_error" in entry.id]
    values = sheet.ledger.by_id()
    reactions = [value.shown for value in values.values() if value.key.role == "reaction.@.permanent"]
    return values["quantity.weight"].shown, sum(reactions)


def assert_no_black_box(outcome):
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome, of_topic="quantity")
    assert_tables_add_up(outcome)


@settings(max_examples=5)
@given(designs(), st.integers(0, 9), st.integers(0, 3))
def test_the_weight_equals_the_sum_of_the_reactions(design, overhang, haunch):
    changes = {"girder.overhang": f"{300 + 100 * overhang} mm", "girder.section.top_haunch": 50 * haunch}
    weight, reactions = weight_and_reactions(drawn(design, changes))
    assert weight == approx(reactions, abs=0.03) and weight > 1000


def test_concrete_by_member_and_by_strength():
    found, girder = plain(), 1.2 * 0.2 + 0.4 * 1.2 + 0.3 * 0.1
    beams = 2 * 0.5 * (2 * 1.4 * 1.0 - 0.06) + 0.25 * (2 * 1.4 * 0.9 - 0.06)
    expected = {
        "girder": 3 * girder * LENGTH,
        "infill": (5.6 - 3 * 1.2) * 0.2 * LENGTH,
        "cross_beam": beams,
        "kerb": 2 * 0.6 * 0.3 * LENGTH,
        "surfacing": 4.4 * 0.08 * LENGTH,
        "strength.40": 3 * girder * LENGTH,
        "strength.30": 2.0 * 0.2 * LENGTH + beams,
    }
    assert {name: found[f"quantity.{name}.volume"] for name in expected} == approx(expected)
    assert found["quantity.doubled.weight"] == approx(CONCRETE * 0.06 * 1.25)
    assert found["quantity.surfacing.paved_area"] == approx(4.4 * LENGTH)
    assert found["quantity.barrier.whole_length"] == approx(2 * LENGTH)


def test_formwork():
    found, girth = plain(), 0.4 + 2 * (1.1 + hypot(0.3, 0.1) + 0.1 + 0.2)
    expected = {
        "girder": 3 * (girth * LENGTH + 2 * 0.75),
        "infill": (2.0 + 2 * 0.2) * LENGTH + 2 * 0.4,
        "cross_beam": 2.8 * 1.25 + 4 * 2.74 + 2 * 2.46,
        "kerb": 2 * (0.6 * LENGTH + 2 * 0.18),
    }
    assert {name: found[f"quantity.{name}.formwork"] for name in expected} == approx(expected)


def test_the_steel_of_the_girders():
    found, cable = plain(), LENGTH * (1 + 8 / 3 * (0.55 / LENGTH) ** 2)
    assert found["quantity.duct.65.whole_length"] == approx(9 * cable, rel=1e-5)
    assert found["quantity.tendon.mass"] == approx(9 * cable * 12 * 98.71 * STEEL, rel=1e-5)
    assert found["quantity.anchor.1.stressed"] == 18 and "quantity.anchor.1.fixed" not in found
    stirrups = 168 * (2 * 1.4 + 2 * 0.4) * 198.6
    assert found["quantity.rebar.mass"] == approx(3 * (8 * LENGTH * 387.1 + stirrups) * STEEL)


def test_the_steel_of_the_slab_and_the_cross_beams_follows_the_skew():
    bars = {"bar": "D19", "count": 3, "below_top": "1200 mm", "grade": "SD345"}
    changes = {"bridge.skew": "75 deg", "bridge.slab.distribution_bars": BAR, f"{END}.rebars": [bars]}
    found, skew = calculate(designed({**changes, "bridge.slab.flange_bars": BAR})), sin(radians(75))
    assert found["quantity.slab.tendons.whole_length"] == approx(53 * 6.8 / skew)
    assert found["quantity.duct.35.whole_length"] == approx((53 * 6.8 + 12 * 5.0) / skew)
    assert found["quantity.anchor.2.stressed"] == found["quantity.anchor.2.fixed"] == 65
    assert found["quantity.slab.distribution_bars.mass"] == approx(34 * LENGTH * 126.7 * STEEL)
    assert found["quantity.slab.flange_bars.whole_length"] == approx(3 * 105 * 1.8)
    assert found["quantity.cross_beam.1.rebar.1.whole_length"] == approx(2 * 3 * 5.0 / skew)
    assert found["quantity.cross_beam.2.stirrups.whole_length"] == approx(2 * 16 * (2 * 1.2 + 2 * 0.3))
    assert_no_black_box(found)


def test_the_steel_for_torsion_adds_its_bars_and_gives_the_stirrups_their_sides():
    closed = {"width": "300 mm", "height": "1300 mm", "bars": {"bar": "D13", "count": 6, "grade": "SD345"}}
    found = calculate(small({**TWO, "bridge.torsion_constant": "from_shape", "girder.torsion_steel": closed}))
    assert found["quantity.girder.G1.torsion.mass"] == approx(2 * 6 * LENGTH * 126.7 * STEEL)
    assert found["quantity.girder.G1.stirrups.1.length"] == approx(2 * (1.3 + 0.3))


def test_a_slab_girder_has_solid_ends_and_its_voids_are_filled_only_between_them():
    found, void = solved("slab-bridge"), 0.4 * 0.37 - 0.2 * 0.11 - 0.05**2
    solid = 0.7 * 0.07 + 0.67 * 0.03 + 0.64 * 0.5
    assert found["quantity.girder.volume"] == approx(7 * (solid * 16.6 - void * 15.0))
    assert found["quantity.cross_beam.volume"] == approx(2 * 7 * void * 0.5)
    assert found["quantity.void.formwork"] > 7 * 15.0 and "quantity.duct.0.whole_length" not in found


def test_a_gap_between_slab_girders_that_changes_its_shape_is_refused():
    end = {"kind": "rectangle", "width": "640 mm", "depth": "600 mm"}
    sections = [{"x": "0 m", **end}, {"x": "0.8 m", **end}, {"x": "0.8 m", "standard": "BS16"}]
    (problem,) = refusal(example("slab-bridge", {"girder.section": sections}))
    assert "outer faces change" in problem.message.plain("en")


def test_a_continuous_skew_bridge_with_haunches_and_an_edge_girder_of_its_own():
    deep = {**TEE, "depth": 2000, "web_width": 600}
    sections = [{"x": "14.5 m", **TEE}, {"x": "20.5 m", **deep}, {"x": "26.5 m", **TEE}]
    own = {"side": "right", "tendons": [{**CABLE, "count": 2, "jacking": {"stress": "1250 N/mm2", "ends": "left"}}]}
    changes = {"girder.span": None, "girder.spans": ["20 m", "18 m"], "girder.section": sections}
    found = calculate(small({**TWO, **changes, "bridge.skew": "70 deg", "bridge.edge_girders": own}))
    haunch = 0.4 * 1.2 + (0.4 * 0.6 + 1.2 * 0.2) / 2 + 0.2 * 0.6 / 3  # the mean of (0.4 + 0.2 s) (1.2 + 0.6 s)
    assert found["quantity.girder.volume"] == approx(2 * (0.36 * 39 + 0.48 * 27 + haunch * 12))
    assert found["quantity.cross_beam.volume"] == approx(0.25 * 1.1 * 1.8 / sin(radians(70)))
    assert (found["quantity.anchor.1.stressed"], found["quantity.anchor.1.fixed"]) == (8, 2)
    assert found["quantity.difference"] == approx(0, abs=0.02)
    assert_no_black_box(found)


def test_each_typed_permanent_load_is_a_row_of_its_own():
    part, table = (
        {"x_from": "2 m", "x_to": "7 m"},
        [["0.5 m", "0 kN*m", "30 kN"], ["10.5 m", "150 kN*m", "0 kN"], ["20.5 m", "0 kN*m", "-30 kN"]],
    )
    loads = {
        "area": ({"area": {"pressure": "2 kN/m2", "from": "-1 m", "to": "1.3 m", **part}}, 2 * 2.3 * 5),
        "line": ({"line": {"force": "3 kN/m", "z": "1.6 m"}}, 3 * LENGTH),
        "uniform": ({"uniform": "1.5 kN/m", "from": "16 m"}, 2 * 1.5 * 5),
        "layer": ({"thickness": "50 mm", "unit_weight": "20 kN/m3", "width": "1 m"}, 2 * LENGTH),
        "points": ({"point": {"force": "7 kN", "x": ["0 m", "0.5 m", "6 m", "21 m"]}}, 2 * 4 * 7),
        "crane": ({"point": {"force": "11 kN", "x": ["0.5 m", "9 m"], "z": "0.4 m"}}, 2 * 11),
        "table": ({"forces": table}, 2 * 60),
    }
    every = {f"{name}_{category}": (category, *loads[name]) for name in loads for category in ("dead", "superimposed")}
    typed = [{"id": name, "category": category, **keys} for name, (category, keys, _) in every.items()]
    found = calculate(small({**TWO, "loads": [*typed, LANE]}))
    expected = {name: weight for name, (*_, weight) in every.items()}
    assert {name: found[f"quantity.load.{name}.weight"] for name in every} == approx(expected)
    assert found["quantity.difference"] == approx(0, abs=0.02)
    assert_no_black_box(found)


def test_a_girder_given_by_its_properties_has_a_volume_and_no_formwork():
    section = {"properties": {"area": "0.84 m2", "inertia": "0.16 m4", "depth": "1.4 m", "centroid": "0.9 m"}}
    section["kind"] = "tee"
    beams = [{"x": "10.5 m", "inertia": "0.03 m4"}]
    found = calculate(small({**TWO, "girder.section": section, "bridge.cross_beams": beams}))
    assert found["quantity.concrete.volume"] == approx(2 * 0.84 * LENGTH) and "quantity.girder.formwork" not in found
    chapter = next(chapter for chapter in found.sheet.chapters if chapter.id == "quantity")
    text = " ".join(block.text.plain("en") for block in chapter.blocks if hasattr(block, "text"))
    assert "outline is not given are left out" in text and "second moment are left out" in text


def test_a_lost_load_makes_the_run_incomplete_without_the_book(monkeypatch):
    monkeypatch.setattr(point_loads, "_along_the_beam", lambda layout, width: width * 0.99)
    sheet = checked_only(source_of(drawn(Design(strips=(KERB, {**Design().strips[1], "width": 2600}, KERB), count=2))))
    lost = 0.01 * CONCRETE * 1.4 * (2 * 0.5 * 1.0 + 0.25 * 0.9)
    (fault,) = (entry for entry in sheet.unfinished if "internal_error" in entry.id)
    assert fault.id == "quantity.internal_error" and f"by {lost:.3f} kN" in fault.reason.plain("en")
    assert sheet.verdict != "ok" and fault in next(each for each in sheet.chapters if each.id == "quantity").blocks


def test_an_override_is_no_fault_and_a_mass_is_read_in_kilograms():
    overrides = {"G1.reaction.1.permanent": 100, "quantity.girder.G1.tendon.C.mass": "1.5 t"}
    found = calculate(small(TWO), overrides=overrides)
    assert abs(found["quantity.difference"]) > 50 and found["quantity.tendon.mass"] == approx(1500)


def test_the_quantities_reach_the_results_file_the_workbook_and_explain():
    found = plain()
    assert found.calculation.document["values"]["quantity.tendon.mass"]["unit"] == "kg"
    assert "quantity.kerb.1.area" in "\n".join(explanations(found.sheet)["quantity.kerb.1.volume"]())
    book = load_workbook(io.BytesIO(tables_xlsx(found.calculation.source, found.sheet, "en")))
    (page,) = (page for page in book if page.title.endswith("Quantities"))
    numbers = [cell for row in page.values for cell in row if isinstance(cell, float)]
    assert approx(found["quantity.concrete.volume"]) in numbers and approx(found["quantity.weight"]) in numbers


@pytest.mark.parametrize("turn", [1, -1])
def test_the_area_of_a_ring_within_a_rectangle(turn):
    channel = ring([(0, 0), (6, 0), (6, 4), (5, 4), (4, 1), (2, 1), (1, 4), (0, 4)][::turn])
    assert area_within(channel, across=(-1, 7), levels=(1, 9)) == approx(9)
    assert area_within(channel, across=(1, 4.5), levels=(0.5, 4)) == approx(1.75 + 1.5 + 0.375)
    assert area_within(channel, across=(2, 4), levels=(1, np.inf)) == 0
