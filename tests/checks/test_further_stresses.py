"""The temperature difference by allowable stresses, the effective flange, and sideways bending after transfer."""

from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.mechanics.outline import Outline
from checker.sheet.chapter import Paragraph
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import calculate, changed, example, project, solved

WIDE_TEE = project(
    stations={"mid": "5 m"},
    girder={
        "span": "10 m",
        "pc_class": "II",
        "section": {
            "unit": "mm",
            "kind": "tee",
            "depth": 700,
            "web_width": 600,
            "top_width": 6000,
            "top_thickness": 150,
        },
        "concrete": {"strength": "40 N/mm2", "strength_at_transfer": "40 N/mm2"},
        "rebars": [{"bar": "D16", "count": 6, "y": y, "grade": "SD345"} for y in ("60 mm", "640 mm")],
        "stirrups": {"bar": "D16", "legs": 2, "spacing": "125 mm", "grade": "SD345"},
    },
    tendons=[
        {
            "id": "C",
            "count": 3,
            "steel": "SWPR7BL 12S12.7",
            "duct": "65 mm",
            "jacking": {"stress": "1280 N/mm2", "ends": "left"},
            "anchor_set": "5 mm",
            "profile": {"parabola": {"ends": "480 mm", "middle": "220 mm"}},
        }
    ],
    loads=[
        {"id": "paving", "category": "superimposed", "uniform": "4 kN/m"},
        {"id": "traffic", "category": "live", "uniform": "25 kN/m"},
    ],
)
OFF_CENTRE = {"tendons.2.z": ["100 mm"]}
VARIANTS = {
    "wide": WIDE_TEE,
    "wide by limit states": changed(WIDE_TEE, {"basis": "jshb-2017"}),
    "wide deck": example(
        "composite", {"girder.deck.section.width": "10 m", "girder.temperature": {"difference": "5 K"}}
    ),
    "wide and off centre": changed(WIDE_TEE, {"tendons.0.z": ["-100 mm", "50 mm", "200 mm"]}),
    "off centre": example("composite", OFF_CENTRE),
    "off centre by limit states": example("tee-2017", {"tendons.0.z": ["60 mm"]}),
    "off centre and cracked": example("class-iii", {"tendons.0.count": 1, "tendons.0.z": ["60 mm"]}),
    "warm tee": example("tee", {"girder.temperature": {"difference": "5 K"}}),
    "warm infill": example("drawn", {"girder.temperature": {"difference": "5 K"}}),
}


@cache
def variant(name):
    return calculate(VARIANTS[name])


@pytest.mark.parametrize("name", VARIANTS)
def test_their_lines_recompute_from_numbers_that_the_book_shows(name):
    assert_lines_recompute(variant(name))
    assert_numbers_have_origins(variant(name))


def test_a_continuous_girder_has_the_temperature_difference_by_default():
    outcome = solved("three-span")
    warmed = outcome["stress.S2.service.bottom"] + outcome["stress.S2.temperature.bottom"]
    check = outcome.checks["stress.with_temperature.tension"]
    assert outcome["stress.S2.temperature.bottom"] < -0.5
    assert (float(check.demand), float(check.limit)) == (pytest.approx(warmed), -2.0)
    assert float(outcome.checks["stress.with_temperature.compression"].limit) == pytest.approx(1.15 * 14)
    assert outcome.coverage["temperature"] == "checked"


def test_it_is_the_action_of_2017_and_stays_out_of_the_ultimate_forces():
    outcome, later = solved("three-span"), calculate(example("three-span", {"basis": "jshb-2017"}))
    assert outcome["moment.P1.temperature"] == pytest.approx(later["moment.P1.temperature"], rel=0.01)
    dead = outcome["moment.S2.permanent"] + outcome["moment.S2.settlement"]
    expected = 1.3 * dead + 2.5 * outcome["moment.S2.live"] + outcome["moment.S2.secondary"]
    assert outcome["moment.S2.ultimate_1"] == pytest.approx(expected)


def test_one_span_has_it_only_if_it_is_entered():
    assert "temperature" in {item.id for item in solved("tee").sheet.not_entered}
    assert variant("warm tee").coverage["temperature"] == "checked"
    assert "stress.with_temperature.deck_compression" in variant("wide deck").checks
    assert "stress.with_temperature.infill_compression" in variant("warm infill").checks


def test_where_it_has_no_limits_it_is_listed_as_not_covered():
    outcome = calculate(example("three-span", {"girder.pc_class": {"class": "III", "crack_width": "0.2 mm"}}))
    assert outcome.coverage["temperature"] == outcome.coverage["effective_width"] == "not_covered"
    assert "doubt.girder.flange_width" in outcome.doubts


@given(st.floats(300, 2500), st.floats(300, 2500))
def test_a_narrowed_outline_has_the_area_of_its_capped_widths(lower, upper):
    outline = Outline.of([0, 200, 400, 1500, 1650, 1650, 1800], [900, 900, 250, 250, 1200, 2400, 2000])
    y = np.arange(0.05, 1800, 0.1)
    widths = np.minimum(np.interp(y, outline.levels[0], outline.widths[0]), np.where(y < 900, lower, upper))
    area, first, _ = outline.narrowed(lower, upper).moments()
    assert [area[0], first[0]] == pytest.approx([0.1 * widths.sum(), 0.1 * (widths * y).sum()], rel=1e-5)


def test_the_effective_section_takes_the_moment_and_the_whole_one_the_force():
    outcome = variant("wide")
    area, centroid, inertia = (outcome[f"section.mid.transformed.{key}"] for key in ("area", "centroid", "inertia"))
    idle = (6 - 0.6 - 2 * 10 / 8) * 0.15
    own_centroid = (area * centroid - idle * 0.625) / (area - idle)
    own_inertia = inertia + area * (centroid - own_centroid) ** 2 - idle * (0.15**2 / 12 + (0.625 - own_centroid) ** 2)
    top, bottom = outcome["stress.mid.service.top"], outcome["stress.mid.service.bottom"]
    axial, moment = bottom + (top - bottom) * centroid / 0.7, inertia * (top - bottom) / 0.7
    for edge, level in (("top", 0.7), ("bottom", 0)):
        expected = axial + moment * (level - own_centroid) / own_inertia
        assert outcome[f"stress.mid.effective_width.service.{edge}"] == pytest.approx(expected)
    assert any("effective width of 1250" in warning for warning in outcome.warnings)
    assert "doubt.girder.flange_width" not in outcome.doubts and outcome.coverage["effective_width"] == "checked"


def test_the_stress_block_keeps_within_the_effective_width():
    outcome = variant("wide")
    assert outcome["ultimate.mid.block_area"] == pytest.approx(3.1 * outcome["ultimate.mid.block_depth"] / 1e3)


def test_a_wide_deck_adds_only_to_the_stresses_of_the_later_loads():
    outcome = variant("wide deck")
    stress = outcome["stress.mid.effective_width.transfer.bottom"]
    assert stress == outcome["stress.mid.transfer.bottom"]
    later = outcome["moment.mid.superimposed"] + outcome["moment.mid.live"]
    whole, own = (
        outcome[f"section.mid.{name}.centroid"] / outcome[f"section.mid.{name}.inertia"]
        for name in ("composite", "effective.composite")
    )
    added = outcome["stress.mid.effective_width.service.bottom"] - outcome["stress.mid.service.bottom"]
    assert added == pytest.approx(-later * (own - whole) / 1e3) and added < 0


def test_a_continuous_girder_has_a_shorter_span_for_its_flange():
    outcome = solved("three-span")
    spans = [outcome[f"section.{station}.effective.span"] for station in ("S1", "P1", "S2")]
    assert spans == pytest.approx([0.8 * 28, 0.2 * (28 + 35), 0.6 * 35])
    assert outcome["section.P1.effective.top.width"] == pytest.approx(1200 + 4 * 12600 / 8)
    assert outcome["section.S2.effective.top.width"] == 9000


def test_the_effective_section_has_the_temperature_difference_too():
    outcome = variant("wide deck")
    warm, cold = (outcome[f"stress.mid.effective_width.{state}.top"] for state in ("service_least", "service"))
    whole, own = (
        (1.9 - outcome[f"section.mid.{name}.centroid"]) / outcome[f"section.mid.{name}.inertia"]
        for name in ("composite", "effective.composite")
    )
    bending = outcome["temperature.mid.released_moment"] * (own - whole) / 1e3
    assert warm - cold == pytest.approx(outcome["stress.mid.temperature.top"] + bending) and warm < cold


def test_sideways_bending_stays_after_transfer():
    outcome, plain = variant("off centre"), solved("composite")
    check = outcome.checks["stress.corner.tension"]
    at, tip = check.demand.place.name, 0.35 + abs(outcome["stress.mid.corner.lateral_centroid"])
    locked_in = abs(outcome[f"stress.{at}.corner.lateral_gradient"]) * tip / 1e3
    assert locked_in > 2 and check.verdict == "ng" and "stress.corner.tension" not in plain.checks
    assert float(check.demand) == pytest.approx(outcome[f"stress.{at}.service.bottom"] - locked_in, abs=0.1)


def test_the_corners_are_alike_to_the_left_and_to_the_right():
    mirrored = calculate(example("composite", {"tendons.2.z": ["-100 mm"]}))
    for kind in ("tension", "compression"):
        demands = [float(each.checks[f"stress.corner.{kind}"].demand) for each in (mirrored, variant("off centre"))]
        assert demands[0] == pytest.approx(demands[1])


def test_the_corners_start_from_the_effective_section():
    checks = variant("wide and off centre").checks
    assert float(checks["stress.corner.tension"].demand) < float(checks["stress.effective_width.tension"].demand)


def test_the_underside_of_the_warm_layer_is_checked_on_the_effective_section_and_at_the_corners():
    outcome = variant("wide by limit states")
    plain = "factored_permanent_least.cold_top"
    assert outcome[f"stress.mid.effective_width.{plain}"] < outcome[f"stress.mid.{plain}"] - 0.1
    assert "stress.mid.corner.factored_permanent_least.tension.cold_top.cold_top" in variant(
        "off centre by limit states"
    )


def test_the_strength_at_transfer_is_asked_of_the_effective_section():
    outcome = variant("wide")
    check = outcome.checks["stress.effective_width.strength_needed"]
    greatest = outcome[f"stress.{check.demand.place.name}.effective_width.transfer.bottom"]
    assert float(check.demand) == pytest.approx(1.7 * greatest)
    assert float(check.demand) > float(outcome.checks["stress.transfer.strength"].demand)


def test_tension_that_only_the_effective_section_has_needs_its_bars():
    changes = {"girder.rebars.1": None, "tendons.0.profile.parabola.middle": "250 mm"}
    outcome = calculate(changed(WIDE_TEE, changes))
    assert outcome["stress.mid.transfer.top"] > 0 > outcome["stress.mid.effective_width.transfer.top"]
    assert "effective section" in outcome.doubts["doubt.girder.rebars.top"]


def test_an_edge_with_tension_on_the_effective_section_is_not_said_to_need_no_bars():
    (chapter,) = (chapter for chapter in solved("three-span").sheet.chapters if chapter.id == "tension_rebars")
    said = " ".join(block.text.plain("en") for block in chapter.blocks if isinstance(block, Paragraph))
    assert "detailing.tension_rebars.effective_top" in solved("three-span").checks and "no bars are needed" not in said
