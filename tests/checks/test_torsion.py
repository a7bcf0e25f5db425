"""Torsion in the girders of a bridge: its forces against PyNiteFEA, its formulas by hand, and its two routes."""

from functools import cache

import numpy as np
import pytest

from checker.mechanics.surface import levers
from tests.checks.bridges import LANE, STRAIGHT, TEE, figures, small
from tests.checks.cross_beams import INNER, designed
from tests.mechanics.frames import Frame
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, example, refusal, solved

BEAMS = (0.5, 10.5, 20.5)
TWISTING = {
    "bridge.torsion_constant": "from_shape",
    "bridge.cross_beams": [{"x": f"{x} m", "inertia": "0.05 m4"} for x in BEAMS],
}
STEEL = {"width": "300 mm", "height": "1300 mm", "bars": {"bar": "D16", "count": 12, "grade": "SD345"}}
# The edge girders pass in bending only by the help of torsion.
LEANING = TWISTING | {"bridge.roadway": {"from": "-2.7 m", "to": "2.7 m"}, "tendons.0.steel": "SWPR7BL 7S12.7"}
KERB = {"id": "kerb", "category": "superimposed", "line": {"force": "9 kN/m", "z": "-2.4 m"}}


@cache
def twisting():
    return calculate(small(TWISTING | {"loads.0": KERB, "tendons.0.count": 4}))


@cache
def leaning(*, bars):
    steel = (
        {"girder.torsion_steel": {**STEEL, "bars": {"area": f"{bars * 198.6:g} mm2", "grade": "SD345"}}} if bars else {}
    )
    return calculate(small(LEANING | steel))


def standing(outcome):
    return next(item for item in outcome.sheet.register if item.id == "torsion")


def of_torsion(ids):
    return {key.partition(".torsion.")[2] for key in ids if ".torsion." in key}


Z, SPAN = np.array([-1.8, 0, 1.8]), 20
PLACES = [0.5 + 2.5 * n for n in range(9)]  # the station `quarter` is the third
SKEW = STRAIGHT | TWISTING | {"bridge.skew": "65 deg", "bridge.torsion_constant": "0.03 m4", "basis": "jshb-2012"}


@cache
def by_pynite():
    """The torque of G1's first panel and its shear at the quarter point, under a unit load on each girder and place."""
    inertia, modulus = figures(small(SKEW))["G1.section.mid.transformed.inertia"], 31e6
    torques, shears = np.zeros((2, len(PLACES), len(Z)))
    for n, g in np.ndindex(torques.shape):
        if 0 < n < len(PLACES) - 1:
            beams = [(x, modulus * 0.05, 0) for x in BEAMS]
            frame = Frame(
                Z, np.radians(65), PLACES, [0.5, 20.5], lambda *_: (modulus * inertia, modulus * 0.03 / 2.3), beams
            )
            frame.point(g, PLACES[n], 1)
            frame.solve()
            torques[n, g], shears[n, g] = frame.torque("G0/2"), frame.forces("G0/2")[2]
    return torques, shears


def surfaces(x, z):
    """Both at any x and z: by the polynomial through each half of the span, once the step in the shear is taken out."""
    (torques, shears), places = by_pynite(), np.array(PLACES)
    smooth = shears + np.outer(places <= 5.5, [1, 0, 0])
    smooth[0] = 0 * smooth[0] + [1, 0, 0]

    def between(ordinates):
        halves = [np.polyfit(places[part], ordinates[part], 3) for part in (slice(0, 5), slice(4, 9))]
        return np.where(x[:, None] < 10.5, *(np.vander(x, 4) @ half for half in halves))

    shares = levers(Z, z).T
    return between(torques) @ shares, (between(smooth) - np.outer(x < 5.5, [1, 0, 0])) @ shares


def lane_by_brute_force(leading, other, p1):
    """Tries every band of 10 m. The roadway is narrower than the main strip. Returns the effect on both."""
    area, best = 0.05 * 0.02 * (1 + 10 / 45), (0, 0)
    for start in range(0, 201, 2):
        pressure = np.full(len(leading), 3.5)
        pressure[start : start + 200] += p1
        forces = area * pressure[:, None] * (leading > 0)
        best = max(best, ((forces * leading).sum(), (forces * other).sum()))
    return best


def test_the_torques_and_their_shears_are_those_of_loads_placed_by_brute_force_on_pynite():
    found = figures(
        small(SKEW | {"loads": [{**KERB, "line": KERB["line"] | {"x_from": "0.5 m", "x_to": "20.5 m"}}, LANE]})
    )
    x = 0.5 + 0.05 * (np.arange(400) + 0.5)
    torque, shear = surfaces(x, -2.2 + 0.02 * (np.arange(220) + 0.5))
    permanent = 9 * 0.05 * surfaces(x, np.array([-2.4]))[0].sum()
    sense = np.sign(permanent * found["G1.torsion.panel.1.permanent"])  # the two programs' axes differ
    assert found["G1.torsion.panel.1.permanent"] == pytest.approx(sense * permanent, rel=2e-3)
    for sign, name in ((1, "greatest"), (-1, "least")):
        extreme, with_it = lane_by_brute_force(sign * sense * torque, shear, p1=10)
        assert found[f"G1.torsion.panel.1.live_{name}"] == pytest.approx(sign * extreme, rel=0.01)
        assert found[f"G1.torsion.quarter.{name}_torque.concurrent_shear"] == pytest.approx(with_it, rel=0.02, abs=1)
        _, with_it = lane_by_brute_force(sign * shear, sense * torque, p1=12)
        assert found[f"G1.torsion.quarter.{name}_shear.concurrent_torque"] == pytest.approx(with_it, rel=0.02, abs=0.3)


def test_a_live_load_that_stands_still_brings_its_shear_only_with_its_torque():
    fixed = {"id": "crane", "category": "live", "point": {"force": "100 kN", "x": "8 m"}}
    found = figures(small(SKEW | {"loads": [fixed]}))
    torques = [found[f"G1.torsion.quarter.live_{name}"] for name in ("greatest", "least")]
    shears = [found[f"G1.torsion.quarter.{name}_torque.concurrent_shear"] for name in ("greatest", "least")]
    assert sum(torques) != 0 and np.array_equal(np.nonzero(torques), np.nonzero(shears))
    assert sum(shears) == pytest.approx(found["G1.shear.quarter.live"], abs=1e-3)
    assert found["G1.torsion.quarter.greatest_shear.concurrent_torque"] == pytest.approx(sum(torques), abs=1e-3)


def test_the_panels_hold_the_extremes_of_the_whole_girder():
    outcome = twisting()
    totals = [
        outcome[f"G1.torsion.panel.{n}.permanent"] + outcome[f"G1.torsion.panel.{n}.live_{name}"]
        for n in (1, 2)
        for name in ("greatest", "least")
    ]
    assert max(totals) == pytest.approx(outcome["bridge.girder.G1.torque_greatest"], rel=1e-5)
    assert min(totals) == pytest.approx(outcome["bridge.girder.G1.torque_least"], rel=1e-5)


def test_diagonal_tension_is_that_of_the_worst_pair_and_has_the_higher_limits():
    outcome, here = twisting(), "G1.torsion.quarter"
    # The web 400 × 1400 and the outstands 200 × 1400.
    web, flange = 0.2733 * 0.4**3 * 1.4, 0.3033 * 0.2**3 * 1.4
    assert outcome[f"{here}.modulus"] == pytest.approx((web + flange) / web * 0.4**2 * 1.4 / 3.634, rel=2e-3)
    sustained, alone = (
        outcome[f"G1.shear.quarter.centroid.{state}.shear_stress"] for state in ("permanent", "service")
    )
    usual, reverse = outcome["G1.shear.quarter.live_max"], outcome["G1.shear.quarter.live_min"]
    by_shear = (alone - sustained) / (usual if alone > sustained else reverse)
    pairs = [
        (outcome[f"{here}.greatest_torque.concurrent_shear"], outcome[f"{here}.live_greatest"]),
        (outcome[f"{here}.least_torque.concurrent_shear"], outcome[f"{here}.live_least"]),
        (usual, outcome[f"{here}.greatest_shear.concurrent_torque"]),
        (reverse, outcome[f"{here}.least_shear.concurrent_torque"]),
    ]
    tau = max(
        abs(sustained + by_shear * shear)
        + abs(outcome[f"{here}.permanent"] + torque) / outcome[f"{here}.modulus"] / 1e3
        for shear, torque in pairs
    )
    sigma = outcome["G1.shear.quarter.centroid.service.direct_stress"]
    assert outcome[f"{here}.centroid.service.diagonal_tension"] == pytest.approx(np.hypot(sigma / 2, tau) - sigma / 2)
    limits = [float(outcome.checks[f"G1.torsion.{s}.diagonal_tension"].limit) for s in ("permanent", "service")]
    assert limits == [1.3, 2.5]


def test_the_edition_of_2017_has_three_limits():
    checks, states = solved("slab-bridge").checks, ("factored_permanent", "service", "factored_variable")
    assert [float(checks[f"G1.torsion.{state}.diagonal_tension"].limit) for state in states] == [1.5, 2.8, 3.1]


@pytest.mark.parametrize(
    "changes",
    [{}, {"basis": "jshb-2017", "girder.span": None, "girder.spans": ["10 m", "10 m"], "bridge.skew": "75 deg"}],
)
def test_the_second_grid_gives_the_verdicts_of_the_same_bridge_without_torsional_stiffness(changes):
    """But for the losses of prestress, which follow the superimposed moments and are not solved again."""
    beams = [{"x": f"{x} m", "inertia": "0.05 m4"} for x in (0.5, 5.5, 20.5)]
    changes = TWISTING | changes | {"tendons.0.count": 4, "bridge.cross_beams": beams}
    both, without = calculate(small(changes)), calculate(small(changes | {"bridge.torsion_constant": None}))
    for key in ("moment.quarter.ultimate", "moment.mid.ultimate_min", "shear.end.design", "shear.end.resistance"):
        assert both[f"G1.torsion.compatibility.{key}"] == pytest.approx(without[f"G1.{key}"], rel=1e-3), key
    assert both["G1.moment.quarter.ultimate"] != pytest.approx(without["G1.moment.quarter.ultimate"], rel=5e-3)
    for key in ("ultimate.flexure", "shear.resistance", "shear.web_crushing"):
        ours = both.checks[f"G1.torsion.compatibility.{key.partition('.')[2]}"]
        assert ours.ratio == pytest.approx(without.checks[f"G1.{key}"].ratio, rel=2e-3), key
    assert standing(without).listing == "not_applicable" and not of_torsion(without.checks)


def test_without_steel_a_bridge_that_leans_on_torsion_keeps_its_verdict_and_is_told_what_it_needs():
    outcome = leaning(bars=None)
    assert outcome["G1.moment.mid.ultimate"] < outcome["G1.ultimate.mid.resistance"]
    assert outcome["G1.torsion.compatibility.moment.mid.ultimate"] > outcome["G1.ultimate.mid.resistance"]
    assert not of_torsion(outcome.failed) and not of_torsion(outcome.unchecked)
    assert {"crushing", "crushing_with_shear"} <= of_torsion(outcome.checks)
    assert standing(outcome).listing == "not_entered"
    torque = max(outcome[f"G{n}.torsion.panel.1.ultimate"] for n in (1, 2, 3)) * 1e6
    (warning,) = (text for text in outcome.warnings if "girder.torsion_steel" in text)
    assert f"{torque / (1.6 * 300 * 1300 * 345) * 1e3:.0f} mm²/m" in warning
    assert f"{torque * 1600 / (0.8 * 300 * 1300 * 345):.1f} mm²" in warning


def test_steel_for_torsion_has_only_what_shear_leaves_of_the_stirrups():
    outcome = leaning(bars=12)
    assert standing(outcome).listing == "checked" and not of_torsion(outcome.failed)
    assert not any(key.startswith("compatibility") for key in of_torsion(outcome.checks))
    leg = 198.6 / 125 - outcome["G1.shear.end.required_stirrups"] / 2e3
    assert leg < 198.6 / 125
    assert outcome["G1.torsion.end.by_stirrups"] == pytest.approx(1.6 * 300 * 1300 * leg * 345 / 1e6)
    assert outcome["G1.torsion.end.by_bars"] == pytest.approx(0.8 * 300 * 1300 * 12 * 198.6 * 345 / 1600 / 1e6)
    assert outcome["G1.torsion.end.crushing_resistance"] == pytest.approx(5.3e3 * outcome["G1.torsion.end.modulus"])
    assert outcome["G1.torsion.end.mean_stresses_limit"] == 6.1


def test_too_little_steel_fails_unless_none_is_needed():
    assert {"resistance", "compatibility.flexure"} <= of_torsion(leaning(bars=1).failed)
    little = {**STEEL, "bars": {"area": "10 mm2", "grade": "SD345"}}
    outcome = calculate(small(TWISTING | {"tendons.0.count": 4, "girder.torsion_steel": little, "basis": "jshb-2017"}))
    assert "compatibility.flexure" in of_torsion(outcome.checks) and not of_torsion(outcome.failed)
    by_bars = 0.9 * 0.85 * 0.65 * 0.8 * 300 * 1300 * 10 * 345 / 1600 / 1e6
    assert outcome["G1.torsion.end.by_bars"] == pytest.approx(by_bars)
    assert outcome["G1.torsion.end.mean_stresses_limit"] == pytest.approx(0.9 * 0.7 * 6.1)


def test_a_shape_without_a_modulus_is_not_checked():
    box = {
        "kind": "box",
        "unit": "mm",
        "widths": [[0, 900], [200, 900], [200, 400], [1200, 400], [1200, 1800], [1400, 1800]],
    }
    outcome = calculate(small(TWISTING | {"girder.section": box, "bridge.torsion_constant": "0.1 m4"}))
    assert "G1.torsion.modulus" in outcome.unchecked and standing(outcome).listing == "not_checked"


def test_a_girder_alone_does_not_cover_torsion():
    assert standing(solved("tee")).listing == "not_covered"


@pytest.mark.parametrize(
    ("data", "key", "words"),
    [
        (example("tee", {"girder.torsion_steel": STEEL}), "torsion_steel", "bridge"),
        (small(TWISTING | {"girder.torsion_steel": STEEL, "girder.stirrups.legs": 1}), "torsion_steel", "closed"),
        (small(TWISTING | {"girder.torsion_steel": {**STEEL, "width": f"{TEE['web_width']} mm"}}), "width", "350 mm"),
        (small(TWISTING | {"girder.torsion_steel": STEEL, "girder.torsion_steel.bars.count": 3}), "count", "corner"),
        (small(TWISTING | {"girder.torsion_steel": STEEL, "girder.torsion_steel.bars.count": 200}), "count", "fewer"),
    ],
)
def test_steel_that_cannot_serve_is_refused(data, key, words):
    (problem,) = refusal(data)
    assert key in problem.key and words in problem.message.plain("en")


def test_the_cross_beams_must_pass_without_torsional_stiffness_too():
    stiff = {"bridge.torsion_constant": "from_shape", "tendons.0.count": 5}
    outcome = calculate(designed(stiff))
    check = outcome.checks["cross_beam.2.torsion.compatibility.flexure"]
    assert standing(outcome).listing == "checked" and check.verdict == "ok"
    assert float(check.demand) > float(outcome.checks["cross_beam.2.ultimate.flexure"].demand)

    stiff[f"{INNER}.tendons"] = [{"count": 1, "below_top": "200 mm"}]
    little = {**STEEL, "bars": {"area": "10 mm2", "grade": "SD345"}}
    failed = calculate(designed(stiff | {"girder.torsion_steel": little})).failed
    assert "cross_beam.2.torsion.compatibility.flexure" in failed
    weak = calculate(designed(stiff))
    assert standing(weak).listing == "not_entered" and not of_torsion(weak.failed)
    assert any("Cross beam 2" in text and "girder.torsion_steel" in text for text in weak.warnings)


def test_cross_beams_without_steel_leave_that_part_open():
    item = standing(twisting())
    assert item.listing == "not_entered" and "cross beams" in item.needs.plain("en")


def test_torsion_in_cross_beams_alone_is_not_covered_and_still_asks_for_the_second_grid():
    beams = [{"x": f"{x} m", "inertia": "0.05 m4", "torsion_constant": "0.02 m4"} for x in BEAMS]
    outcome = calculate(small({"bridge.cross_beams": beams, "tendons.0.count": 4}))
    assert "Torsion in Cross beam 1" in standing(outcome).reason.plain("en")
    assert {key.partition(".")[0] for key in of_torsion(outcome.checks)} == {"compatibility"}


@pytest.mark.parametrize("bars", [None, 1, 12])
def test_the_chapter_can_be_redone_by_hand_on_every_route(bars):
    outcome = leaning(bars=bars)
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)
    assert_tables_add_up(outcome)


def test_the_edge_girders_alone_may_have_torsional_stiffness():
    edges = {"bridge.torsion_constant": None, "bridge.edge_girders": {"torsion_constant": "0.03 m4"}}
    found, nearly = (figures(small(TWISTING | edges | own)) for own in ({}, {"bridge.torsion_constant": "1e-9 m4"}))
    assert found["G1.torsion.panel.1.ultimate"] == pytest.approx(nearly["G1.torsion.panel.1.ultimate"], rel=1e-5)
    assert "G2.torsion.panel.1.ultimate" not in found
