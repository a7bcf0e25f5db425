"""Shear and the partial-factor form, against calculations written out here in N and mm."""

import math

import pytest

from tests.checks.thrift import drafted
from tests.support import calculate, example, solved

AT = {"stations": {"s": "1.25 m", "mirror": "29.45 m"}}
AREA = 12 * 98.71
SLOPES = [math.atan(8 * sag * (15350 - 1250) / 30700**2) for sag in (1070, 830, 590, 240)]
LEVELS = [middle + sag * (14100 / 15350) ** 2 for middle, sag in ((330, 1070), (220, 830), (110, 590), (110, 240))]
PERMANENT = (24.5 * 0.874 + 2.9) * 14.1e3 + 9e3, 6.2 * 14.1e3
LIVE = 1.55 * (1 + 10 / 55) * (12 * 10 * (29.1 - 5) / 30 + 3.5 * 29.1**2 / 60) * 1e3
DEPTH = 1800 - (AREA * sum(LEVELS) + 4 * 387.1 * 55) / (4 * AREA + 4 * 387.1)
WIDTH = 340 - 65 / 2
STIRRUPS = 2 * 198.6 * 345 * DEPTH / (1.15 * 125)


def prestress(outcome):
    """The vertical part, and the stress at the soffit, from the effective stress of each tendon."""
    forces = [AREA * outcome[f"prestress.s.tendon.C{n}.effective"] for n in (1, 2, 3, 4)]
    area, centroid, inertia = (
        outcome[f"section.s.net.{key}"] * scale for key, scale in (("area", 1e6), ("centroid", 1e3), ("inertia", 1e12))
    )
    parts = list(zip(forces, SLOPES, LEVELS, strict=True))
    soffit = sum(
        force * math.cos(slope) * (1 / area + (centroid - y) * centroid / inertia) for force, slope, y in parts
    )
    return sum(force * math.sin(slope) for force, slope, _ in parts), soffit * inertia / centroid


def test_the_ultimate_shear_checks():
    outcome = drafted(example("tee", AT))
    lift, decompression = prestress(outcome)
    demand = max(1.3 * sum(PERMANENT) + 2.5 * LIVE, 1.7 * (sum(PERMANENT) + LIVE))
    factor = min(2, 1 + decompression / (outcome["moment.s.ultimate"] * 1e6))
    expected = {
        "ultimate": demand,
        "prestress": lift,
        "resistance": factor * 0.55 * WIDTH * DEPTH + STIRRUPS + lift,
        "crushing_resistance": 5.3 * WIDTH * DEPTH + lift,
    }
    assert {key: 1e3 * outcome[f"shear.s.{key}"] for key in expected} == pytest.approx(expected, rel=1e-6)
    assert outcome["shear.mirror.ultimate"] == pytest.approx(-demand / 1e3)
    assert outcome["shear.mirror.resistance"] == pytest.approx(outcome["shear.s.resistance"])


def test_diagonal_tension_at_the_junction():
    """From the flange above the junction, where the product works from the web below it. No steel lies above."""
    outcome = drafted(example("tee", AT | {"girder.rebars.1": None}))
    flange = [(1500 * 200, 1700), (340 * 100, 1550), (600 * 100 / 2, 1500 + 200 / 3)]

    def flow(name):
        centroid, inertia = 1e3 * outcome[f"section.s.{name}.centroid"], 1e12 * outcome[f"section.s.{name}.inertia"]
        return sum(area * (y - centroid) for area, y in flange) / inertia

    own = 24.5 * 0.874 * 14.1e3
    tau = ((own - prestress(outcome)[0]) * flow("net") + (sum(PERMANENT) - own + LIVE) * flow("transformed")) / WIDTH
    sigma = (outcome["stress.s.permanent.bottom"] + 5 * outcome["stress.s.permanent.top"]) / 6
    expected = math.hypot(sigma / 2, tau) - sigma / 2
    assert outcome["shear.s.junction_1.service.diagonal_tension"] == pytest.approx(expected, rel=1e-6)


def test_ducts_side_by_side_narrow_the_web():
    assert solved("tee")["shear.mid.width"] == 340 - 65


def test_a_tendon_that_falls_toward_the_bearing_adds_to_the_load():
    outcome = drafted(example("tee", AT | {"tendons.*.profile.parabola": {"ends": "200 mm", "middle": "600 mm"}}))
    assert outcome["shear.s.prestress"] < -100
    assert outcome["shear.s.resistance"] < outcome["shear.s.concrete"] + outcome["shear.s.stirrups"] - 100


MADE_UP = {
    "extends": "jshb-2012",
    "form": "partial-factor",
    "ultimate_combinations": [{"dead": 1.1, "superimposed": 1.2, "live": 1.4, "prestress": 0.9}],
    "stress_combinations": [{"dead": 1.1, "live": 1.3, "prestress": 0.95}],
    "compression_factored": "20 MPa",
    "tension_factored": "3 MPa",
    **{"flexure_xi1": 0.91, "flexure_xi2": 0.92, "flexure_phi": 0.83},
    **{"shear_xi1": 0.94, "shear_xi2": 0.85, "shear_phi": 0.66},
    **{"crushing_xi1": 0.97, "crushing_xi2": 0.88, "crushing_phi": 0.79},
}


def test_the_partial_factor_form_with_made_up_factors():
    outcome = calculate(example("tee", {"basis": MADE_UP, "stations": {"s": "1.25 m", "mid": "15.35 m"}}))
    lift, _ = prestress(outcome)
    assert 1e3 * outcome["shear.s.design"] == pytest.approx(1.1 * PERMANENT[0] + 1.2 * PERMANENT[1] + 1.4 * LIVE)
    assert 1e3 * outcome["shear.s.resistance"] == pytest.approx(
        0.94 * 0.85 * 0.66 * (2 * 0.55 * WIDTH * DEPTH + STIRRUPS) + 0.9 * lift
    )
    assert 1e3 * outcome["shear.s.crushing_resistance"] == pytest.approx(
        0.97 * 0.88 * 0.79 * 5.3 * WIDTH * DEPTH + 0.9 * lift
    )
    own, dead, superimposed, live = (
        outcome[f"moment.mid.{key}"] for key in ("self_weight", "dead", "superimposed", "live")
    )
    assert outcome["moment.mid.ultimate"] == pytest.approx(1.1 * (own + dead) + 1.2 * superimposed + 1.4 * live)
    assert outcome["ultimate.mid.design_resistance"] == pytest.approx(
        0.91 * 0.92 * 0.83 * outcome["ultimate.mid.resistance"]
    )
    loads = sum(outcome[f"stress.mid.by_{key}.bottom"] for key in ("self_weight", "dead", "superimposed"))
    factored = (
        0.95 * (outcome["stress.mid.permanent.bottom"] - loads)
        + 1.1 * loads
        + 1.3 * outcome["stress.mid.by_live.bottom"]
    )
    assert outcome["stress.mid.factored_1.bottom"] == pytest.approx(factored)
    assert factored < -3 and "stress.factored.tension" in outcome.failed


def test_a_partial_factor_basis_needs_all_three_factors():
    basis = {key: value for key, value in MADE_UP.items() if key != "flexure_phi"}
    assert "flexure_phi" in calculate(example("tee", {"basis": basis})).unchecked["ultimate.flexure"]


def test_material_factors_divide_the_strengths():
    outcome = calculate(
        example("tee", {"basis": {"extends": "jshb-2012", "concrete_factor": 1.5, "steel_factor": 1.1}})
    )
    assert outcome["ultimate.mid.resistance"] == pytest.approx(solved("tee")["ultimate.mid.resistance"])
    assert outcome["ultimate.mid.reduced.compression"] == pytest.approx(
        1e3 * 0.85 * 40 / 1.5 * outcome["ultimate.mid.reduced.block_area"]
    )
    assert outcome["ultimate.mid.reduced.rebar.1.force"] == pytest.approx(4 * 387.1 * 0.345 / 1.1)
