"""The invariants and closed forms of friction and set."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support import ONE_TENDON, calculate, changed, example, solved

EA = 200e3 * 12 * 98.71 / 1e3  # kN
JACK = 1300 * 12 * 98.71 / 1e3


def tendon(segments, ends="left", anchor_set="8 mm", mu=0.3, wobble=0.004, stations=None):
    stretches = [{"length": f"{length} m", "angle": f"{angle} rad"} for length, angle in segments]
    changes = {"profile": {"segments": stretches}, "jacking.ends": ends, "anchor_set": anchor_set}
    changes["friction"] = {"mu": mu, "lambda": f"{wobble} /m"}
    return changed(ONE_TENDON, {f"tendons.0.{key}": value for key, value in changes.items()} | {"stations": stations})


def test_his_iteration_converges_on_his_trapezoids():
    outcome = solved("ban-1964")
    last = max(number for number in range(1, 9) if f"tendon.mixed.left.ban.{number}.assumed" in outcome)
    assert outcome[f"tendon.mixed.left.ban.{last}.set_length_ban"] == pytest.approx(
        outcome["tendon.mixed.left.set_length_ban"], abs=0.02
    )


segments = st.lists(st.tuples(st.integers(1, 15), st.sampled_from([0, 0, 0.03, 0.1, 0.25])), min_size=1, max_size=5)
sets = st.sampled_from([0, 1, 4, 9])
ends = st.sampled_from(["left", "right", "both"])
frictions = st.sampled_from([(0.3, 0.004), (0.2, 0), (0, 0.002), (0, 0)])


@given(segments, ends, sets, sets, frictions)
def test_the_lost_area_is_the_set_times_ea(stretches, stressed, left, right, friction):
    length = sum(each for each, _ in stretches)
    assume(length > 4)
    x = np.linspace(0, length, 200)
    stations = {f"s{index}": f"{at:.9f} m" for index, at in enumerate(x)}
    outcome = calculate(tendon(stretches, stressed, [f"{left} mm", f"{right} mm"], *friction, stations))
    before, after = (
        np.array([outcome[f"tendon.T.{name}.force_{when}_set"] for name in stations]) for when in ("before", "after")
    )
    drawn_in = left * (stressed != "right") + right * (stressed != "left")
    assert np.trapezoid(before - after, x) == pytest.approx(drawn_in / 1e3 * EA, rel=3e-3, abs=1e-6)
    assert after.max() <= outcome["tendon.T.peak_force"] * (1 + 1e-9) <= after.max() * 1.01


@given(segments, ends, sets, sets, frictions)
def test_a_mirrored_tendon_gives_mirrored_forces(stretches, stressed, left, right, friction):
    assume(sum(each for each, _ in stretches) > 4)
    other = {"left": "right", "right": "left", "both": "both"}
    one = calculate(tendon(stretches, stressed, [f"{left} mm", f"{right} mm"], *friction))
    two = calculate(tendon(stretches[::-1], other[stressed], [f"{right} mm", f"{left} mm"], *friction))
    for end in ("left", "right") if stressed == "both" else (stressed,):
        for name in ("force_after_set", "set_length", "elongation"):
            assert one[f"tendon.T.{end}.{name}"] == pytest.approx(two[f"tendon.T.{other[end]}.{name}"], abs=1e-5)


@given(segments, ends, st.sampled_from([0.1, 0.5]))
def test_splitting_a_segment_changes_nothing(stretches, stressed, share):
    assume(sum(each for each, _ in stretches) > 4)
    (length, angle), *rest = stretches
    split = [(length * share, angle * share), (length * (1 - share), angle * (1 - share)), *rest]
    one, two = calculate(tendon(stretches, stressed)), calculate(tendon(split, stressed))
    exact = [
        key for key in one.numbers() if key.endswith(("peak_force", ".force_after_set", "set_length", "elongation"))
    ]
    assert [two[key] for key in exact] == pytest.approx([one[key] for key in exact], rel=1e-8)


def test_gravitational_and_si_units_agree():
    si = {
        "steel": {"area": "2109 mm2", "modulus": "191229.675 N/mm2"},
        "jacking.force": "2353.596 kN",
        "anchor_set": "5 mm",
    }
    outcome = calculate(example("ban-1964", {f"tendons.*.{key}": value for key, value in si.items()}))
    assert outcome.numbers() == pytest.approx(solved("ban-1964").numbers(), rel=1e-9)


def test_without_friction_the_set_is_spread_evenly():
    outcome = calculate(tendon([(10, 0.2)], "both", "3 mm", 0, 0))
    assert outcome["tendon.T.peak_force"] == pytest.approx(JACK - 0.006 * EA / 10)
    assert outcome["tendon.T.left.elongation"] == pytest.approx(JACK * 5e3 / EA)


def test_without_set_nothing_is_lost():
    outcome = calculate(tendon([(10, 0.2)], anchor_set="0 mm"))
    assert (outcome["tendon.T.left.set_length"], outcome["tendon.T.peak_force"]) == pytest.approx((0, JACK))


def test_an_end_without_set_is_reached_by_the_other_end():
    outcome = calculate(tendon([(5, 0)], "both", ["0 mm", "1 mm"]))
    assert outcome["tendon.T.left.force_after_set"] == pytest.approx(
        outcome["tendon.T.right.force_after_set"] * math.exp(0.02)
    )
    assert outcome["tendon.T.peak_force"] < JACK - 20


def test_set_that_reaches_the_dead_end_has_the_closed_form():
    outcome, growth = calculate(ONE_TENDON), math.expm1(0.04) / 0.004
    assert outcome["tendon.T.left.set_length"] == 10
    assert outcome["tendon.T.left.force_after_set"] == pytest.approx(
        (JACK * growth * math.exp(-0.04) - 0.008 * EA) / growth
    )


@pytest.mark.parametrize("stressed", ["left", "both"])
def test_a_slack_tendon_is_reported_and_not_solved(stressed):
    outcome = calculate(tendon([(1, 0)], stressed))
    assert outcome.failed == {"tendon.T.total_set"}
    assert "slack" in outcome.unchecked["tendon.T.peak_stress"]
    assert "tendon.T.left.force_after_set" not in outcome


def test_a_parabola_has_its_true_length_and_angle():
    outcome = calculate(
        changed(ONE_TENDON, {"tendons.0.profile": {"parabola": {"length": "10 m", "ends": "2.5 m", "middle": "0 m"}}})
    )
    assert outcome["tendon.T.length"] == pytest.approx(5 * (math.sqrt(2) + math.asinh(1)))
    assert outcome["tendon.T.total_angle"] == pytest.approx(math.pi / 2)


def test_a_fillet_shortens_the_corner_and_a_kink_is_its_limit():
    def drawn(radius):
        points = [{"x": 0, "y": 3}, {"x": 4, "y": 0, "radius": radius}, {"x": 20, "y": 0}]
        return calculate(changed(ONE_TENDON, {"tendons.0.profile": {"unit": "m", "points": points}}))

    turn = math.atan(0.75)
    assert drawn(6)["tendon.T.length"] == pytest.approx(21 - 6 * (2 * math.tan(turn / 2) - turn))
    kink, tight = drawn(0), drawn(1e-5)
    for name in ("peak_force", "left.force_after_set", "left.set_length"):
        assert kink[f"tendon.T.{name}"] == pytest.approx(
            tight[f"tendon.T.{name}"], rel=0.08 if name == "peak_force" else 1e-5
        )


def test_stress_limits():
    assert calculate(ONE_TENDON).verdict == "ok"
    assert calculate(changed(ONE_TENDON, {"tendons.0.jacking.stress": "1430 N/mm2"})).failed == {
        "tendon.T.jacking_stress"
    }
    assert calculate(tendon([(10, 0)], anchor_set="0 mm")).failed == {"tendon.T.peak_stress"}


def test_tendons_without_a_strength_are_incomplete():
    assert solved("ban-1964").verdict == "incomplete"


def test_cfrp_does_not_take_the_limits_for_steel():
    cfrp = changed(ONE_TENDON, {"tendons.0.steel": {"grade": "CFCC", "diameter": "15.2 mm"}})
    assert "limits.jacking" in calculate(cfrp).unchecked["tendon.T.jacking_stress"]
    assert (
        calculate(changed(cfrp, {"tendons.0.limits": {"jacking": "1600 MPa", "transfer": "1500 MPa"}})).verdict == "ok"
    )
