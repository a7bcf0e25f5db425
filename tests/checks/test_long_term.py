"""Creep, shrinkage and deflection, after Akao et al."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.checks.life.long_term import STEPS
from checker.mechanics.creep import CreepingPart, ElasticPart, long_term
from tests.checks.thrift import drafted
from tests.support import calculate, example, solved

TERMS = ("shrinkage_1", "creep_1", "shrinkage_2", "creep_2")


def concrete(creep, shrinkage=0.0, stress=8.0, gradient=-0.01, centroid=500.0, modulus=30e3):
    return CreepingPart(3e5, centroid, 2.5e10, modulus, creep, shrinkage, stress, gradient)


@given(st.floats(0, 5), st.sampled_from([1, STEPS]))
def test_plain_concrete_creeps_freely_with_no_change_of_stress(creep, steps):
    change = long_term([concrete(creep)], [], steps)
    assert (change.strain, change.curvature) == pytest.approx((creep * 8 / 30e3, creep * -0.01 / 30e3))
    assert change.stresses[0] == pytest.approx((0, 0), abs=1e-12)


def test_a_girder_with_next_to_no_steel_deflects_one_plus_phi_times_its_elastic_deflection():
    bare = {"girder.rebars": None, "tendons.*.steel": {"area": "1e-4 mm2"}, "tendons.*.duct": "0 mm"}
    outcome = drafted(example("class-iii", bare))
    elastic = 5 * (24.5 * 0.8 + 5.5) * 20e3**4 / (384 * 31e3 * 1e12 * outcome["section.mid.gross.inertia"])
    assert outcome["deflection.permanent"] == pytest.approx((1 + 2.6) * elastic, rel=1e-6)
    assert outcome["stress.mid.by_creep_1.bottom"] == pytest.approx(0, abs=1e-5)


@given(st.floats(0, 4), st.floats(0, 4), st.floats(0, 4e-4), st.floats(0, 2e4), st.sampled_from([1, 7]))
def test_stress_changes_are_self_equilibrating(creep, deck_creep, shrinkage, area, steps):
    parts = [concrete(creep, shrinkage), concrete(deck_creep, 2e-4, 1.0, 0.002, 1100.0, 27e3)]
    steel = ElasticPart(area, 150.0, 4e3 * area, 200e3)
    change = long_term(parts, [steel], steps)
    in_steel = (
        steel.modulus * (change.strain + change.curvature * (150 - change.centroid)),
        steel.modulus * change.curvature,
    )
    pieces = list(zip([*parts, steel], [*change.stresses, in_steel], strict=True))
    assert sum(part.area * stress for part, (stress, _) in pieces) == pytest.approx(0, abs=1e-6)
    assert sum(p.area * stress * p.centroid + p.inertia * slope for p, (stress, slope) in pieces) == pytest.approx(
        0, abs=1e-2
    )


def test_one_steel_level_gives_the_usual_loss_formula():
    outcome = calculate(example("class-iii", {"girder.rebars": None}))
    area, centroid, inertia = (outcome[f"section.mid.net.{key}"] for key in ("area", "centroid", "inertia"))
    own = 22 * 98.71e-6 * (1 / area + (centroid - 0.16) ** 2 / inertia)  # σcpt / σpt
    sustained, ratio = outcome["prestress.mid.usual.sustained"], 200 / 31
    usual = (ratio * 2.6 * sustained + 200e3 * 20e-5) / (1 + ratio * own * (1 + 2.6 / 2))
    assert outcome["prestress.mid.creep_shrinkage_loss"] == pytest.approx(usual)
    assert outcome["prestress.mid.usual.usual_loss"] == pytest.approx(usual)


def test_the_steps_converge_on_dischinger():
    """With steel on the axis, the stress decays as e^(−αφ), where α is the steel's share of the stiffness."""
    steel, creep, shrinkage = ElasticPart(9e3, 500.0, 0.0, 200e3), 3.0, 2e-4
    share = 9e3 * 200e3 / (9e3 * 200e3 + 3e5 * 30e3)
    exact = -(8 + 30e3 * shrinkage / creep) * (1 - math.exp(-share * creep))
    errors = [
        long_term([concrete(creep, shrinkage)], [steel], steps).stresses[0][0] / exact - 1 for steps in (1, 10, STEPS)
    ]
    assert abs(errors[0]) > 0.01 > 1e-3 > abs(errors[1]) > 2e-5 > abs(errors[2])


@pytest.mark.parametrize("name", ["tee", "composite", "preflex"])
def test_the_printed_method_is_one_step_of_the_step_by_step_one(name, monkeypatch):
    monkeypatch.setattr("checker.checks.life.long_term.STEPS", 1)
    outcome = drafted(example(name))
    assert outcome["deflection.creep_and_shrinkage_stepwise"] == pytest.approx(
        outcome["deflection.creep_and_shrinkage"]
    )


def test_the_pattern_of_the_two_calculations_in_the_paper():
    """Their table 2 has −0.28, −1.17, 0.52, −0.02 cm and −0.69, −1.17, 1.11, −0.02 cm. Their section is lost."""
    runs = solved("preflex"), drafted(example("preflex", {"girder.deck.girder_shrinkage_done": "100 %"}))
    first, second = ([outcome[f"deflection.{term}"] for term in TERMS] for outcome in runs)
    assert list(np.sign(first)) == list(np.sign(second)) == [-1, -1, 1, -1]
    assert second[0] < 2 * first[0] and second[2] > first[2]
    assert second[1] == pytest.approx(first[1])
    assert sum(first) < sum(second) < 0


def test_a_preflex_beam_in_closed_form():
    outcome = solved("preflex")
    force, stiffness = 35.3 * 9806.65, 2.1e6 * 0.0980665 * 1e12 * outcome["section.mid.beam.inertia"]
    assert outcome["deflection.preflexion"] == pytest.approx(
        force * 7500 * (3 * 22e3**2 - 4 * 7500**2) / (24 * stiffness)
    )
    steel, embedded = 450 * 36 + 12 * 728 + 360 * 36, 450 * 36 + 12 * 104
    assert outcome["moment.mid.self_weight"] == pytest.approx(
        (77 * steel + 24.5 * (140e3 - embedded)) / 1e6 * 22**2 / 8
    )
    assert "stress.mid.service.bottom" not in outcome  # the casing is ignored under live load


def test_a_preflex_beam_without_limits_is_incomplete():
    outcome = calculate(example("preflex", {"girder.limits": None}))
    assert outcome.verdict == "incomplete"
    assert "girder.limits.casing_tension" in outcome.unchecked["stress.later.tension"]


def test_plates_that_change_along_the_span():
    thick = example("preflex")["girder"]["steel_beam"]["section"]
    thin = {**thick, "widths": [[60, 300], [96, 300], *thick["widths"][2:]]}
    plates = [{**section, "x": x} for section, x in ((thin, "7 m"), (thick, "7 m"), (thick, "15 m"), (thin, "15 m"))]
    outcome = calculate(example("preflex", {"girder.steel_beam.section": plates}))
    assert outcome["stress.mid.preflexion.steel_top"] == pytest.approx(
        solved("preflex")["stress.mid.preflexion.steel_top"]
    )
    assert outcome["deflection.preflexion"] > 1.03 * solved("preflex")["deflection.preflexion"]
    assert outcome.checks["stress.preflexion.steel"].demand.place.x in (pytest.approx(7000), pytest.approx(15000))


def test_a_lane_load_is_placed_for_the_greatest_deflection():
    straight = {"tendons.*.profile.parabola": {"ends": "500 mm", "middle": "500 mm"}}
    outcome = drafted(example("tee", straight))
    stiffness, width = 31e6 * outcome["section.mid.transformed.inertia"], 1.55 * (1 + 10 / 55)
    expected = width * (10 * 10 * (8 * 30**3 - 4 * 30 * 10**2 + 10**3) + 5 * 3.5 * 30**4) / (384 * stiffness)
    assert outcome["deflection.live"] == pytest.approx(1e3 * expected, rel=1e-6)


def test_the_deflection_of_a_cracked_girder_cannot_pass_its_limit():
    outcome = calculate(example("class-iii", {"girder.limits": {"deflection": {"live": "L/600"}}}))
    assert "lower bound" in outcome.unchecked["deflection.live"]


def test_warnings_where_the_steps_tell_another_story():
    assert solved("tee").warnings == []
    assert any("step by step" in text for text in calculate(example("tee", {"girder.concrete.creep": 5})).warnings)
    # 21.8 mm by Akao's method and 21.1 mm in steps
    between = {"girder.limits.deflection.long_term": "21.5 mm", "girder.rebars.1": None}
    assert any("opposite" in text for text in calculate(example("tee", between)).warnings)
