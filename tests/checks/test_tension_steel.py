"""Bars that are needed and not entered, strands in their place, and the rebars' restraint by the limit states."""

from functools import cache

import pytest

from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, example, solved

NO_BOTTOM_BARS = {"girder.rebars.1": None, "loads.2.lane.width": "0.66 m"}
BY_FORMULA = {"girder.losses": "formula"}


@cache
def strands_alone():
    return calculate(example("pretensioned", NO_BOTTOM_BARS))


@cache
def by_formula(name="tee-2017"):
    return calculate(example(name, BY_FORMULA | {"basis": "jshb-2017"}))


def test_bars_that_are_needed_and_not_entered_are_a_doubt():
    changes = {"girder.rebars.1": None}
    outcome = calculate(example("tee", changes))
    assert outcome.verdict == "incomplete" and list(outcome.doubts) == ["doubt.girder.rebars.top"]
    answered = calculate(example("tee", changes | {"accepted": {"doubt.girder.rebars.top": "On the deck's drawing"}}))
    assert answered.verdict == "ok" and "tension_rebars" in {item.id for item in answered.sheet.not_entered}


def test_strands_in_the_zone_count_as_far_as_their_limit_leaves_room():
    outcome, own = strands_alone(), "pc_class.mid.required"
    spare = outcome["tendon.R1.service_limit"] - outcome["prestress.mid.tendon.R1.service"]
    asked = 1e3 * outcome[f"{own}.tension_force"] / outcome[f"{own}.rebar_area"]
    assert outcome.verdict == "ok" and spare < asked
    assert outcome[f"{own}.tension_rebars"] == pytest.approx(8 * 138.7 * spare / asked)


@pytest.mark.parametrize(("margin", "failed"), [(1, set()), (-1, {"pc_class.rebar_area"})])
def test_strands_alone_hold_just_while_the_force_keeps_them_within_their_limit(margin, failed):
    outcome = strands_alone()
    stress = outcome["prestress.mid.tendon.R1.service"] + 1e3 * outcome["pc_class.mid.required.tension_force"] / (
        8 * 138.7
    )
    limits = {f"tendons.{row}.limits": {"service": f"{stress + margin:.1f} N/mm2"} for row in (0, 1)}
    assert calculate(example("pretensioned", NO_BOTTOM_BARS | limits)).failed == failed


def test_strands_at_their_limit_do_not_drop_out_all_at_once():
    """If they did, two bars would fail where none passed, and the search would miss the short length that fails."""
    ratios = []
    for bars in ({"girder.rebars.1": None}, {}, {"girder.rebars.1.count": 4}):
        outcome = calculate(example("pretensioned", bars | {"loads.2.lane.width": "0.73 m"}))
        ratios.append(outcome.checks["pc_class.rebar_area"].ratio)
    assert 1 > ratios[0] > ratios[1] > ratios[2]


def test_strands_do_not_count_within_their_transfer_length():
    outcome = calculate(example("pretensioned", {"girder.rebars.0": None}))
    assert "x = 0.300 m" in outcome.doubts["doubt.girder.rebars.top"]


def test_cables_in_ducts_do_not_count():
    assert "pc_class.rebar_area" in calculate(example("tee", {"girder.rebars.0": None})).failed


def test_a_required_tendon_area_is_found_in_a_composite_girder_that_just_fails():
    """The polynomial through the first trials turns back below zero before twice the area."""
    heavy = {"girder.rebars.0": {"bar": "D25", "count": 8, "y": "70 mm", "grade": "SD345"}}
    for load in ("17.5 kN/m", "18 kN/m", "18.5 kN/m", "19 kN/m"):
        outcome = calculate(example("composite", heavy | {"loads.1.uniform": load}))
        assert ("pc_class.tendon_area" in outcome.failed) == ("stress.service.tension" in outcome.failed)
        assert "pc_class.tendon_area" in outcome.checks


@pytest.mark.parametrize(("name", "station"), [("tee-2017", "mid"), ("three-span", "S2")])
def test_the_formula_and_the_rebars_restraint_come_close_to_the_section_analysis(name, station):
    outcome, by_sections = by_formula(name), calculate(example(name, {"basis": "jshb-2017"}))
    restraint = outcome[f"stress.{station}.by_rebar_restraint.bottom"]
    difference = outcome[f"stress.{station}.service.bottom"] - by_sections[f"stress.{station}.service.bottom"]
    assert restraint < -0.2 and abs(difference) < 0.25 * abs(restraint) and not outcome.doubts


def test_the_restraint_is_in_the_long_term_deflection():
    outcome = by_formula()
    parts = [outcome[f"deflection.{name}"] for name in ("creep_1", "shrinkage_1", "rebar_restraint")]
    assert parts[-1] > 1 and outcome["deflection.creep_and_shrinkage"] == pytest.approx(sum(parts))


@pytest.mark.parametrize("changes", [{}, BY_FORMULA])
def test_leaving_the_restraint_out_is_a_doubt_by_the_limit_states_only(changes):
    changes = changes | {"girder.rebars_in_section": False}
    assert "doubt.girder.rebars_in_section" in calculate(example("tee-2017", changes)).doubts
    assert not calculate(example("tee", changes)).doubts


def test_allowable_stresses_add_nothing_to_the_formula():
    assert not [key for key in solved("drawn").values if "rebar_restraint" in key]


@pytest.mark.parametrize("outcome", [strands_alone, by_formula, lambda: by_formula("three-span")])
def test_their_lines_recompute_from_numbers_that_the_book_shows(outcome):
    assert_lines_recompute(outcome())
    assert_numbers_have_origins(outcome())
    assert_tables_add_up(outcome())
