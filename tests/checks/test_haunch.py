"""Where the depth varies, the shear stress is held against the equilibrium of the book's own direct stresses."""

from functools import cache

import numpy as np
import pytest

from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import calculate, example

WEB, STEP = 340, 50


def tee(x, depth):
    return {
        "x": x,
        "kind": "tee",
        "unit": "mm",
        "depth": depth,
        "web_width": WEB,
        "top_width": 1500,
        "top_thickness": 200,
    }


@cache
def fish_backed(basis="jshb-2012"):
    """With no friction, set or creep, so that a tendon's force is the same all along."""
    return calculate(
        example(
            "tee",
            {
                "basis": basis,
                "stations": {"a": f"{4000 - STEP} mm", "here": "4 m", "b": f"{4000 + STEP} mm", "mid": "15.35 m"},
                "girder.section": [tee("0 m", 1300), tee("8 m", 2100), tee("22.7 m", 2100), tee("30.7 m", 1300)],
                "girder.rebars": None,
                "girder.concrete.creep": 0,
                "girder.concrete.shrinkage": 0,
                "tendons.*.friction": {"mu": 0, "lambda": "0 /m"},
                "tendons.*.anchor_set": "0 mm",
                "tendons.*.duct": "1 mm",
                "tendons.*.anchor": None,
                "tendons.*.stressing": None,
                "tendons.*.profile.parabola": {"ends": "500 mm", "middle": "200 mm"},
            },
        )
    )


def force_below(outcome, station, share_of_depth):
    """Of the concrete, less the tension that the loads add to the tendons, all of which lie below the level."""
    depth = 1e3 * outcome[f"section.{station}.depth"]
    top, bottom = (outcome[f"stress.{station}.permanent.{edge}"] for edge in ("top", "bottom"))
    concrete = WEB * share_of_depth * depth * (bottom + (top - bottom) * share_of_depth / 2)
    added = (
        outcome[f"steel.{station}.permanent.tendon.C1.present"] - outcome[f"prestress.{station}.tendon.C1.effective"]
    )
    return concrete - 4 * 1184.52 * added


@pytest.mark.parametrize("fibre", ["centroid", "junction_1"])
def test_the_shear_stress_balances_the_change_of_the_direct_stresses(fibre):
    outcome = fish_backed()
    share = outcome[f"shear.here.{fibre}.level"] / outcome["section.here.depth"]
    slope = outcome["section.here.tendon.C1.tendon_slope"]
    pulls = [1e3 * outcome[f"prestress.{station}.force_in_service"] for station in "ab"]
    change = force_below(outcome, "b", share) - force_below(outcome, "a", share) - np.diff(pulls)[0]
    assert slope < 0 and abs(change) > 1e3
    assert outcome[f"shear.here.{fibre}.permanent.shear_stress"] == pytest.approx(-change / (2 * STEP * WEB), abs=0.02)


def test_a_length_of_constant_depth_has_nothing_added():
    outcome = fish_backed()
    assert outcome["shear.mid.centroid.flow_rate"] == outcome["shear.mid.centroid.by_force"] == 0
    assert any("depth varies" in warning and "0.100" in warning for warning in outcome.warnings)


@pytest.mark.parametrize("basis", ["jshb-2012", "jshb-2017"])
def test_its_lines_recompute_from_numbers_that_the_book_shows(basis):
    assert_lines_recompute(fish_backed(basis))
    assert_numbers_have_origins(fish_backed(basis))
