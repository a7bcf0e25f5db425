"""Lifting, hauling and storage."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.mechanics.lateral import lateral_shape
from tests.checks.bridges import small
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.published.mast import INCH, KSI, hung_bt72
from tests.support import calculate, example, refusal, solved

HANDLING = example("handling")["girder"]["handling"]


def handled(changes=None, name="handling"):
    changes = {f"girder.handling.{key}": value for key, value in (changes or {}).items()}
    return calculate(example(name, {"girder.handling": HANDLING, **changes}))


def of_handling(ids):
    return {key for key in ids if "handling" in key}


@given(st.floats(-60, -0.563 * KSI))
def test_a_top_that_is_cracked_already_has_no_safety(stress):
    assert hung_bt72(top_stress=stress)[0] == pytest.approx(0, abs=1e-9)


@given(st.floats(0, 0.45))
def test_the_sideways_deflection_is_the_mean_one_of_the_beam_and_sweep_never_helps(share):
    length, weight = 136 * 12, 0.155 * 767 / 12**3
    x, overhang = np.linspace(0, length / 2, 20_001), share * length
    moment = weight * length / 2 * np.maximum(x - overhang, 0) - weight * x**2 / 2
    by_energy = np.mean(moment**2) / (4739 * 37_634 * weight)
    *_, axis, sideways = hung_bt72(overhang=overhang)
    assert float(sideways) / INCH == pytest.approx(by_energy, rel=1e-3)
    assert float(axis.eccentricity) >= 0.25 * INCH


def test_the_lateral_shape_of_a_taper_a_void_and_sections_that_do_not_pair_off():
    def box(width, depth, base=0):
        return np.array([(0, base), (width, base), (width, base + depth), (0, base + depth)], float) - (width / 2, 0)

    sections = [[box(400, 900)], [box(600, 900)], [box(600, 900), box(300, 500, 200)]]
    shape = lateral_shape(np.array([0, 1000, 2000.0]), sections, np.array([500, 1500, 2500.0]))
    hollow = (900 * 600**3 - 500 * 300**3) / 12
    assert shape.inertia == pytest.approx([900 * 500**3 / 12, hollow, hollow])
    assert shape.top_width == pytest.approx([500, 600, 600])


def test_on_its_bearings_without_impact_or_tilt_each_stage_is_the_state_at_transfer():
    still = {f"{stage}.from_end": "0.35 m" for stage in ("lifting", "hauling", "storage")}
    outcome = handled({**still, "lifting.impact": 0, "hauling.impact": 0, "hauling.tilt": "0 deg"})
    for stage in ("lifting", "hauling", "storage"):
        assert outcome[f"handling.{stage}.mid.moment"] == pytest.approx(outcome["moment.mid.self_weight"])
        for edge in ("top", "bottom"):
            assert outcome[f"handling.{stage}.mid.{edge}"] == pytest.approx(outcome[f"stress.mid.transfer.{edge}"])
    assert outcome["handling.storage.camber_change"] == pytest.approx(0, abs=1e-6)
    assert outcome["handling.camber"] == pytest.approx(
        -outcome["deflection.prestress"] - outcome["deflection.self_weight"]
    )


def test_the_corner_on_the_truck_and_the_camber_in_storage_by_hand():
    outcome = solved("handling")
    weight, tilt, inertia = (
        24.5 * outcome["section.mid.gross.area"],
        math.radians(2),
        outcome["section.mid.net.inertia"],
    )
    moment, on_bearings = (weight * 30.7 * (30.7 - 4 * overhang) / 8 for overhang in (0.6, 0.35))
    lateral = (1.5 * 0.34**3 + 0.2 * 1.5**3 + 0.1 * (0.94 + 0.34) * (0.94**2 + 0.34**2) / 4) / 12
    in_plane = (0.8 * moment * math.cos(tilt) - on_bearings) * (1.8 - outcome["section.mid.net.centroid"]) / inertia
    at_tip = outcome["stress.mid.transfer.top"] + (in_plane - 0.8 * moment * math.sin(tilt) * 0.75 / lateral) / 1e3
    assert outcome["handling.hauling.mid.top"] == pytest.approx(at_tip, rel=1e-6)
    rise = (on_bearings - moment) * 30**2 / (8 * 31e6 * inertia) * 1e3
    assert outcome["handling.storage.camber_change"] == pytest.approx(rise, rel=0.01)
    assert outcome["handling.storage.lasting_change"] == pytest.approx(2.6 * 0.2 * rise, rel=0.01)


def test_handling_changes_no_other_figure_or_verdict():
    lifted, plain = solved("handling"), solved("tee")
    assert {key: lifted[key] for key in plain.numbers()} == plain.numbers()
    assert lifted.checks.keys() - plain.checks.keys() == of_handling(lifted.checks)


def test_the_girder_is_checked_beyond_its_anchors():
    """Blocks of 3 m without prestress hang from slings at the anchors."""
    changes = {"girder.overhang": "3 m", "girder.span": "24.7 m", "stations": None, "loads.1": None}
    changes["tendons.*.profile"] = {"points": [{"x": "3 m", "y": "0.95 m"}, {"x": "27.7 m", "y": "0.95 m"}]}
    outcome = calculate(example("handling", {**changes, "girder.handling.lifting.from_end": "2.9 m"}))
    check = outcome.checks["handling.lifting.tension"]
    modulus = outcome["section.mid.gross.inertia"] / (1.8 - outcome["section.mid.gross.centroid"])
    expected = -1.2 * 24.5 * outcome["section.mid.gross.area"] * 3**2 / 2 / modulus / 1e3
    assert check.demand.place.x < 3000 and float(check.demand) == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("name", ["pretensioned", "drawn", "composite", "tee-2017"])
def test_other_girders_are_handled_and_their_lines_recompute(name):
    outcome = handled(name=name)
    assert len(of_handling(outcome.checks)) == 8 and outcome.coverage["handling"] == "checked"
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


def test_each_girder_of_a_bridge_is_handled():
    lifting = {**HANDLING["lifting"], "from_end": "6 m"}
    outcome = calculate(small({"girder.handling": {**HANDLING, "lifting": lifting}}))
    girders = {key.partition(".")[0] for key in outcome.checks}
    assert {f"{name}.handling.lifting.tension" for name in girders} <= outcome.failed
    assert "handling" in [chapter.id for chapter in outcome.sheet.chapters]


@pytest.mark.parametrize(
    ("name", "handling", "coverage", "is_absent"),
    [
        ("tee", None, "not_covered", True),
        ("tee", "none", "not_applicable", False),
        ("tee", "なし", "not_applicable", False),
        ("tee", {**HANDLING, "hauling": None}, "not_covered", True),
        ("tee", {**HANDLING, "hauling": "none", "storage": None}, "checked", False),
        ("tee", {"lifting": "none", "hauling": "none", "storage": "none"}, "not_applicable", False),
        ("tee", {"limits": {"tension": "2 N/mm2"}}, "not_covered", True),
        ("three-span", None, "not_applicable", False),
        ("preflex", None, "not_covered", False),
    ],
)
def test_what_is_not_entered_is_listed_and_keeps_the_verdict(name, handling, coverage, is_absent):
    outcome = calculate(example(name, {"girder.handling": handling})) if handling else solved(name)
    assert (outcome.verdict, outcome.coverage["handling"]) == ("ok", coverage)
    assert ("handling" in [item.id for item in outcome.sheet.not_entered]) == is_absent


def test_what_the_formulas_do_not_cover_never_passes():
    lopsided = calculate(example("handling", {"tendons.*.z": "60 mm"}))
    assert len(of_handling(lopsided.unchecked)) + len(of_handling(lopsided.failed)) == 8
    properties = {"area": "0.874 m2", "inertia": "0.28 m4", "centroid": "1.135 m", "depth": "1.8 m"}
    assert (
        "handling"
        in calculate(example("handling", {"girder.section": {"kind": "tee", "properties": properties}})).unchecked
    )
    assert "doubt.girder.handling.limits.tension" in handled({"limits.tension": "25 N/mm2"}).doubts


@pytest.mark.parametrize(
    ("name", "changes", "key"),
    [
        ("handling", {"lifting.from_end": "15.35 m"}, "girder.handling.lifting.from_end"),
        ("handling", {"lifting.sweep": None}, "girder.handling.lifting.sweep"),
        ("handling", {"limits": None}, "girder.handling"),
        ("handling", {"limits.failure": None}, "girder.handling.limits"),
        ("handling", {"limits.cracking": 0.5}, "girder.handling.limits.cracking"),
        ("handling", {"needed": False}, "girder.handling.lifting"),
        ("three-span", {}, "girder.handling"),
        ("preflex", {}, "girder.handling"),
        ("external-cable", {}, "girder.handling"),
    ],
)
def test_bad_handling_is_refused(name, changes, key):
    changes = {f"girder.handling.{path}": value for path, value in changes.items()}
    assert [problem.key for problem in refusal(example(name, {"girder.handling": HANDLING, **changes}))] == [key]


@pytest.mark.parametrize(
    ("name", "changes", "doubt"),
    [
        ("handling", {"hauling.from_end": "2 mm"}, "girder.handling.hauling.from_end"),
        ("handling", {"lifting.above_top": "300 m"}, "girder.handling.lifting.above_top"),
        ("handling", {"hauling.tilt": "0.07 deg"}, "girder.handling.hauling.tilt"),
        ("pretensioned", {"lifting": "none"}, "girder.handling"),
    ],
)
def test_a_slip_that_eases_handling_is_doubted(name, changes, doubt):
    assert set(handled(changes, name).doubts) == {f"doubt.{doubt}"}


def test_zeros_are_warned_of_and_a_girder_without_weight_never_passes():
    outcome = calculate(
        example("handling", {"girder.concrete.unit_weight": "0 kN/m3", "girder.handling.lifting.impact": 0})
    )
    assert {"handling.lifting.cracking", "handling.lifting.rollover"} <= outcome.unchecked.keys()
    assert any("lifting.impact" in warning for warning in outcome.warnings)


def test_young_concrete_has_a_lower_limit():
    outcome = calculate(example("handling", {"girder.concrete.strength_at_transfer": "29 N/mm2"}))
    assert float(outcome.checks["handling.lifting.compression"].limit) == pytest.approx(1.25 * 29 / 1.7)


def test_the_bottom_flange_cracks_first_where_it_has_little_prestress():
    data = example("handling", {"girder.handling.lifting.impact": 0.3})
    outcome = calculate({**data, "tendons": data["tendons"][-1:]})
    check = outcome.checks["handling.lifting.cracking"]
    assert "bottom" in check.place.plain("en")
    assert outcome["handling.lifting.safety.cracking"] == float(check.demand)


def test_without_the_strength_at_transfer_no_compression_in_handling_passes():
    outcome = calculate(example("handling", {"girder.concrete.strength_at_transfer": None}))
    for stage in ("lifting", "hauling", "storage"):
        assert "strength_at_transfer" in outcome.unchecked[f"handling.{stage}.compression"]
