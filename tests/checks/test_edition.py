"""The 2017 edition: figures from a separate fibre-and-grid calculation, closed forms, and what it must not pass."""

from functools import cache

import numpy as np
import pytest

from checker.basis.design_basis import built_in
from checker.checks.actions.temperature import flange_thickness
from checker.project.section import Section
from tests.checks.thrift import drafted
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, example, refusal, solved

EDITION = {"basis": "jshb-2017"}
HELD = 31000 * 10e-6 * 5  # N/mm²


@cache
def under_2017(name):
    return calculate(example(name, EDITION))


def test_the_tee_agrees_with_a_separate_calculation():
    changes = {"girder.rebars.1": None, "tendons.*.steel.modulus": "200 GPa", "loads.3.lane.impact": 0.182}
    outcome = drafted(example("tee-2017", changes | {"stations": {"end": "1.25 m", "inner": "13.5 m"}}))
    expected = {
        "ultimate.inner.design_resistance": 8579.3,
        "moment.inner.ultimate": 5969.37,
        "stress.inner.temperature.bottom": 0.487706,
        "stress.inner.temperature.top": 0.404655,
        "stress.inner.factored_permanent.bottom": 5.99793,
        "stress.inner.factored_variable.top": 9.49718,
        "shear.end.concrete": 631.136,
        "shear.inner.concrete": 520.767,
        "shear.end.stirrups": 1496.21,
        "shear.end.resistance": 1274.04,
        "shear.end.crushing_resistance": 1455.84,
    }
    assert {key: outcome[key] for key in expected} == pytest.approx(expected, rel=5e-3)


def plain_tee(**changes):
    """With next to no steel, so that the section is its outline."""
    steel = {
        "girder.rebars": None,
        "tendons.*.steel.strands": 1,
        "tendons.*.steel.modulus": "31 GPa",
        "tendons.*.duct": "11.21 mm",
    }
    return drafted(example("tee-2017", steel | {"tendons.*.anchor": None} | changes))


def test_the_temperature_stresses_are_in_equilibrium():
    outcome, y = plain_tee(), np.arange(0.5, 1800)
    bottom, cold, warm, top = (
        outcome[f"stress.mid.temperature.{e}"] for e in ("bottom", "cold_top", "warm_bottom", "top")
    )
    stress = np.where(y < 1600, np.interp(y, [0, 1600], [bottom, cold]), np.interp(y, [1600, 1800], [warm, top]))
    force = stress * np.where(y < 1600, np.interp(y, [1500, 1600], [340, 940]), 1500)
    assert warm - cold == pytest.approx(HELD)
    assert abs(force.sum()) < 1e-4 * abs(force).sum()
    assert abs(force @ y) < 1e-4 * abs(force) @ y
    assert outcome["moment.mid.temperature"] == 0


def test_a_warm_deck_is_in_equilibrium_with_its_own_modulus():
    outcome = under_2017("composite")
    edges = {e: outcome[f"stress.mid.temperature.{e}"] for e in ("bottom", "top", "deck_bottom", "deck_top")}
    in_deck = 2400 * 220 * (edges["deck_top"] + edges["deck_bottom"]) / 2
    area, centroid = (outcome[f"section.mid.transformed.{key}"] for key in ("area", "centroid"))
    assert in_deck > 0
    assert in_deck + 1e6 * area * np.interp(centroid, [0, 1.9], [edges["bottom"], edges["top"]]) == pytest.approx(
        0, abs=1
    )
    assert edges["deck_bottom"] - edges["top"] * 28 / 33 == pytest.approx(28000 * 10e-6 * 5)


def test_two_equal_spans_take_one_and_a_half_times_the_released_moment():
    changes = {"girder.span": None, "girder.spans": ["15 m", "15 m"], "stations": {"pier": "15.35 m", "half": "7.85 m"}}
    outcome = plain_tee(**changes)
    area = 340 * 1500 + 640 * 100 + 1500 * 200
    centroid = (340 * 1500 * 750 + 640 * 100 * (1500 + 100 * 2220 / 3840) + 1500 * 200 * 1700) / area
    over_pier = 1.5 * HELD * 1500 * 200 * (1700 - centroid) / 1e6
    assert outcome["moment.pier.temperature"] == pytest.approx(over_pier, rel=1e-4)
    assert outcome["moment.half.temperature"] == pytest.approx(over_pier / 2, rel=1e-4)
    assert outcome["shear.half.temperature"] == pytest.approx(over_pier / 15, rel=1e-4)
    modulus = outcome["section.pier.transformed.inertia"] / outcome["section.pier.transformed.centroid"]
    free = -HELD * 1500 * 200 / area + over_pier / 1.5 / modulus / 1e3
    assert outcome["stress.pier.temperature.bottom"] == pytest.approx(free - over_pier / modulus / 1e3, rel=1e-3)


def test_on_several_spans_the_restraint_counts_only_where_it_is_adverse():
    outcome = under_2017("three-span")

    def moment(place, *names):
        return sum(outcome[f"moment.{place}.{name}"] for name in names)

    sagging = 1.05 * moment("S2", "permanent", "secondary", "settlement") + 1.25 * moment("S2", "live")
    hogging = 1.05 * moment("P1", "permanent", "secondary", "settlement_min") + 1.25 * moment("P1", "live_min")
    assert moment("P1", "temperature") > 0
    assert moment("S2", "ultimate") == pytest.approx(sagging + moment("S2", "temperature"))
    assert moment("P1", "ultimate_min") == pytest.approx(hogging)

    def stress(name):
        return outcome[f"stress.S2.{name}.bottom"]

    loads = sum(stress(f"by_{name}") for name in ("self_weight", "dead", "superimposed"))
    secondary = (
        -moment("S2", "secondary") * outcome["section.S2.net.centroid"] / outcome["section.S2.net.inertia"] / 1e3
    )
    expected = stress("permanent") + 0.05 * (loads + secondary) + 1.05 * stress("by_settlement")
    assert stress("factored_permanent") == pytest.approx(expected)
    assert stress("temperature") < 0
    assert stress("factored_permanent_least") == pytest.approx(expected + stress("temperature"))
    assert stress("factored_permanent_greatest") == pytest.approx(expected)


@pytest.mark.parametrize("name", ["composite", "three-span", "preflex", "drawn", "pretensioned"])
def test_every_kind_of_girder_has_its_book(name):
    outcome = under_2017(name)
    assert not outcome.unchecked
    assert outcome.coverage["temperature"] == ("not_covered" if name == "preflex" else "checked")
    assert_lines_recompute(outcome)
    assert_tables_add_up(outcome)
    assert_numbers_have_origins(outcome)


@pytest.mark.parametrize(
    ("name", "changes", "failing"),
    [
        ("composite", {"loads.0.uniform": "130 kN/m"}, ["permanent.deck_compression", "variable.deck_compression"]),
        ("drawn", {"loads.2.uniform": "120 kN/m"}, ["permanent.infill_compression", "variable.infill_compression"]),
    ],
)
def test_concrete_cast_in_place_has_its_own_verdicts(name, changes, failing):
    keys = {f"stress.factored_{key}" for key in failing}
    assert {under_2017(name).checks[key].verdict for key in keys} == {"ok"}
    assert keys <= calculate(example(name, EDITION | changes)).failed


def test_limit_state_3_fails_where_the_factors_say():
    changes = {"loads.3.lane.width": "3.8 m", "girder.section.web_width": 260, "girder.stirrups.spacing": "250 mm"}
    outcome = calculate(example("tee-2017", changes))
    assert {"ultimate.flexure", "shear.resistance", "shear.web_crushing"} <= outcome.failed
    assert outcome["moment.mid.ultimate"] < outcome["ultimate.mid.resistance"]


def test_a_prestress_that_adds_to_the_shear_is_not_reduced():
    outcome = drafted(example("tee-2017", {"tendons.*.profile.parabola": {"ends": "300 mm", "middle": "900 mm"}}))
    concrete, stirrups, prestress = (
        outcome[f"shear.quarter.{key}"] for key in ("concrete", "stirrups", "design_prestress")
    )
    assert prestress < 0
    assert outcome["shear.quarter.resistance"] == pytest.approx(0.9 * 0.85 * 0.65 * (concrete + stirrups) + prestress)


@pytest.mark.parametrize(
    ("name", "key"), [("class-iii", "edition.class_iii"), ("external-cable", "edition.external_cable")]
)
def test_what_the_edition_does_not_provide_for_is_never_ok(name, key):
    added = {"steel_increase": "196 MPa", "external_cable_load_factor": 1.7}
    outcome = calculate(example(name, {"basis": {"extends": "jshb-2017", **added}}))
    assert outcome.verdict == "incomplete" and "does not provide for" in outcome.unchecked[key]
    assert not added.keys() & built_in("jshb-2017").entries.keys()


def test_without_a_shape_no_factored_state_passes():
    properties = {"area": "0.874 m2", "inertia": "0.285 m4", "centroid": "1.134 m", "depth": "1.8 m"}
    outcome = calculate(example("tee-2017", {"girder.section": {"kind": "tee", "properties": properties}}))
    assert "temperature" in outcome.unchecked["stress.factored_permanent.compression"]
    assert outcome.coverage["temperature"] == "not_checked"


def test_a_rectangle_has_no_warm_layer_unless_it_is_given():
    section = {"kind": "rectangle", "depth": "1.8 m", "width": "500 mm"}
    outcome = calculate(example("tee-2017", {"girder.section": section, "girder.temperature": None}))
    assert outcome.coverage["temperature"] == "not_covered" and "stress.factored_variable.tension" in outcome.checks


@pytest.mark.parametrize(
    ("widths", "thickness"),
    [
        ([[0, 340], [1500, 340], [1600, 940], [1600, 1500], [1800, 1500]], 200),
        ([[0, 700], [250, 700], [400, 240], [1500, 240], [1650, 880], [1800, 900]], 150),
        ([[0, 700], [250, 700], [400, 240], [1800, 240]], 0),
    ],
)
def test_the_top_flange_of_an_outline(widths, thickness):
    assert flange_thickness(Section.model_construct(widths=widths)) == thickness


def test_a_milder_temperature_or_another_form_is_doubted():
    outcome = calculate(example("tee-2017", {"girder.temperature": {"difference": "3 ℃", "depth": "20 mm"}}))
    assert set(outcome.doubts) == {"doubt.girder.temperature.difference", "doubt.girder.temperature.depth"}
    other = calculate(example("tee-2017", {"basis": {"extends": "jshb-2017", "form": "allowable-stress"}}))
    assert "doubt.basis.form" in other.doubts
    assert "half the depth" in refusal(example("tee-2017", {"girder.temperature.depth": "1.8 m"}))[0].message.plain(
        "en"
    )


def test_a_users_own_combinations_are_all_checked_and_a_looser_limit_is_doubted():
    combinations = [{"dead": 1.05, "live": 1.25}, {"dead": 1.3, "live": 1.25, "prestress": 0.95}]
    basis = {"extends": "jshb-2017", "ultimate_combinations": combinations, "shear_concrete_phi": 0.8, "shear_phi": 0.5}
    outcome = calculate(example("tee-2017", {"basis": basis}))
    assert "combination 2" in outcome.checks["stress.factored_variable.tension"].place.plain("en")
    assert "stress.factored_variable.tension" in outcome.failed
    assert {"doubt.basis.shear_concrete_phi", "doubt.basis.unused"} <= set(outcome.doubts)


@pytest.mark.parametrize("entry", [1.4, {"table": [["0 mm", 1.4], ["100 m", 0.5]]}])
def test_a_depth_effect_that_is_looser_at_the_girders_depth_is_doubted(entry):
    outcome = calculate(example("tee-2017", {"basis": {"extends": "jshb-2017", "shear_depth_effect": entry}}))
    assert set(outcome.doubts) == {"doubt.basis.shear_depth_effect"}


def test_the_required_tendon_area_is_that_of_the_limit_state_that_governs():
    outcome = solved("tee-2017")
    area = outcome["pc_class.mid.required.tendon_area"] / 4
    steel = {"area": f"{area} mm2", "modulus": "195 GPa", "relaxation": "1.5 %"}
    steel |= {"tensile_strength": "1854 MPa", "yield_strength": "1580 MPa"}
    again = calculate(example("tee-2017", {"tendons.*.steel": steel}))
    assert -2.7 <= float(again.checks["stress.factored_variable.tension"].demand) < -2.66


def test_the_book_has_the_editions_chapters_and_terms():
    sheet = solved("tee-2017").sheet
    homes = {
        block.id: chapter.id for chapter in sheet.chapters for block in chapter.blocks if hasattr(block, "verdict")
    }
    assert homes["stress.factored_permanent.tendon"] == homes["shear.factored_permanent.diagonal_tension"] == "premise"
    assert homes["stress.factored_variable.tension"] == "limit_state_1"
    assert (homes["stress.service.tendon"], homes["stress.transfer.strength"]) == ("durability", "construction")
    names = " ".join(value.title.plain("ja") for value in sheet.ledger.values.values())
    assert not [word for word in ("許容曲げ", "許容引張", "許容応力度", "終局荷重", "設計荷重") if word in names]
    assert "設計荷重時" in solved("tee").checks["stress.service.tension"].name.plain("ja")


def test_under_2012_the_temperature_difference_changes_no_other_stress():
    outcome = calculate(example("tee-2017", {"basis": "jshb-2012"}))
    assert outcome.numbers("stress").items() > solved("tee").numbers("stress").items()
    assert outcome.coverage["temperature"] == "checked"
