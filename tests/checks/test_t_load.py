"""The T load on short spans and on overhangs, for one girder and in a bridge."""

import pytest
import yaml

from checker.basis.design_basis import built_in
from tests.checks.bridges import LANE, cross_beams_at, figures, small
from tests.checks.test_bridge import TWO, assert_the_book_holds
from tests.checks.test_detailing import GIRDER, SHORT, reason
from tests.checks.thrift import drafted
from tests.support import calculate, changed

DOUBT = "doubt.loads.t_load"
WIDE = {
    "bridge.girders": {"count": 2, "spacing": "8 m"},
    "bridge.roadway": {"from": "-4.25 m", "to": "4.25 m"},
    "loads": [LANE],
}
WHEELS = (8 + 6.25 + 5.25 + 3.5 + (2.5 + 0.75) / 2) / 8  # on the edge girder of WIDE, by the lever rule


def with_axles(changes, *forces):
    data = changed(GIRDER, changes)
    for number, force in enumerate(forces):
        data["loads"].append({"id": f"axle{number}", "category": "live", "point": {"force": f"{force} kN"}})
    return data


def without_wheel():
    entries = {key: part for key, part in built_in("jshb-2012").written.items() if key != "t_load_wheel"}
    return {"older.yaml": yaml.safe_dump(entries)}


def test_the_share_of_one_girder_follows_from_the_wheel_and_the_lanes_width():
    outcome = calculate(with_axles(SHORT, 100))
    share = 2 * 100 * 1.55 / 2.75 * (12 / 32 + 7 / 8) * (1 + 20 / 62)
    lane = 1.55 * (1 + 10 / 37) * (10 * 10 * (1 - 10 / 24) + 3.5 * 6)
    assert outcome["t_load.span.1.load.traffic.share"] == pytest.approx(share)
    assert outcome["t_load.span.1.load.traffic.lane_as_point"] == pytest.approx(lane)
    assert lane * 12 / 4 == pytest.approx(outcome["moment.mid.load.traffic.moment"])
    assert outcome["t_load.span.1.required"] == pytest.approx(share / 2)
    assert DOUBT not in outcome.doubts and outcome.coverage["t_load"] == "checked"
    assert_the_book_holds(outcome)


@pytest.mark.parametrize(
    ("changes", "forces", "doubted"),
    [
        (SHORT, [93.1], True),
        (SHORT, [93.2], False),  # as it is printed
        (SHORT, [47, 47], False),
        (SHORT | {"loads.1.lane.class": "A"}, [75], False),
        (SHORT | {"loads.1.lane.width": "3 m"}, [100], True),
        (SHORT | {"girder.span": "4 m"}, [95], True),  # over half of the share, but the lane load adds too little
        ({"girder.overhang": ["0 m", "0.6 m"]}, [200], True),
        ({"girder.overhang": ["0 m", "0.6 m"]}, [205], False),
    ],
)
def test_an_axle_that_falls_short_of_the_t_load_is_doubted(changes, forces, doubted):
    outcome = calculate(with_axles(changes, *forces))
    assert (DOUBT in outcome.doubts) == doubted
    assert outcome.coverage["t_load"] == ("not_covered" if doubted else "checked")


@pytest.mark.parametrize(("overhang", "doubted"), [("0.5 m", False), ("1.641 ft", False), ("0.51 m", True)])
def test_an_overhang_under_the_lane_load_alone_is_doubted_on_any_span(overhang, doubted):
    outcome = calculate(changed(GIRDER, {"girder.overhang": overhang}))
    assert (DOUBT in outcome.doubts) == doubted
    assert outcome.coverage["t_load"] == ("not_covered" if doubted else "not_applicable")


@pytest.mark.parametrize(
    ("force", "places", "doubted"),
    [
        (212, ["0 m", "31.2 m"], False),
        (208, ["0 m", "31.2 m"], True),  # enough beside the lane load, which does not stand on this overhang
        (212, ["0.3 m", "30.9 m"], True),
        (424, ["0.3 m", "30.9 m"], False),
        (424, ["0 m"], True),
        (424, ["15 m"], True),
    ],
)
def test_a_fixed_load_on_an_overhang_stands_for_the_t_load_by_its_lever(force, places, doubted):
    """F_T = 1.5 × (1 + 20/80) × 2 × 100 × 1.55 / 2.75 = 211.4 kN."""
    data = changed(GIRDER, {"girder.overhang": "0.6 m"})
    assert "at the tip (x = 0 m)" in calculate(data).doubts[DOUBT]
    data["loads"].append({"id": "T", "category": "live", "point": {"force": f"{force} kN", "x": places}})
    assert (DOUBT in calculate(data).doubts) == doubted


def test_the_axle_that_stands_for_the_t_load_runs_onto_an_overhang_shorter_than_the_depth():
    changes = {"girder.overhang": "0.8 m", "stations": {"A": "0.8 m"}}
    assert drafted(with_axles(changes, 210))["moment.A.load.axle0.live_min"] == pytest.approx(-210 * 0.8)
    assert drafted(with_axles(changes))["moment.A.live_min"] == 0


def test_an_axle_without_a_lane_load_has_no_share_to_be_held_to():
    outcome = calculate(with_axles(SHORT | {"loads.1": None}, 100))
    assert DOUBT not in outcome.doubts and "covers the T load" in reason(outcome, "t_load")


def test_a_basis_without_the_wheel_leaves_the_t_load_not_covered():
    older = {"basis": "older.yaml"}
    alone = calculate(changed(GIRDER, SHORT | older), without_wheel())
    assert DOUBT in alone.doubts and "t_load_wheel" in reason(alone, "t_load")
    bridge = calculate(small(TWO | older | {"girder.overhang": "2 m"}), without_wheel())
    assert "t_load_wheel" in reason(bridge, "t_load")


@pytest.mark.parametrize("overhang", [0.8, 2.0])  # the girder is 1.4 m deep
def test_a_bridge_puts_the_t_load_on_the_overhang_of_a_long_span_and_not_in_the_span(overhang):
    stations = {"A": f"{overhang} m", "mid": f"{overhang + 10} m", "B": f"{overhang + 20} m"}
    found = figures(small(WIDE | {"girder.overhang": [f"{overhang} m", "0.5 m"], "stations": stations}))
    axles = 100 * WHEELS * 1.5 * (1 + 20 / 70)
    assert found["G1.moment.A.live_min"] == pytest.approx(-axles * overhang)
    assert found["G1.moment.B.live_min"] == pytest.approx(0, abs=1e-6)
    assert found["G1.reaction.2.live_min"] == pytest.approx(-axles * overhang / 20)
    assert found["G1.moment.mid.load.traffic.greatest.by_trucks"] == pytest.approx(0, abs=1e-6)


def test_the_hogging_over_a_bearing_does_not_jump_where_the_span_reaches_its_limit():
    changes = WIDE | {"girder.overhang": "1 m", "stations": {"A": "1 m"}}
    short, long = (figures(small(changes | {"girder.span": span})) for span in ("14.99 m", "15 m"))
    assert long["G1.moment.A.live_min"] == pytest.approx(short["G1.moment.A.live_min"], rel=1e-3)


def test_a_sound_bridge_with_wheels_on_its_overhangs_is_ok_and_its_book_holds():
    paving_and_kerbs = {"pressure": "3 kN/m2", "from": "-1.8 m", "to": "1.8 m"}
    changes = {"girder.overhang": "0.6 m", "loads.0.area": paving_and_kerbs, **cross_beams_at(0.6, 10.5, 20.6)}
    outcome = calculate(small(TWO | changes))
    assert (outcome.verdict, outcome.warnings, outcome.coverage["t_load"]) == ("ok", [], "checked")
    assert_the_book_holds(outcome)


def test_the_infill_of_one_girder_that_a_wheel_on_its_overhang_cracks_is_doubted():
    infill = {"width": "0.3 m", "thickness": "0.2 m", "strength": "30 N/mm2"}
    outcome = calculate(with_axles({"girder.overhang": "1.7 m", "girder.infill": infill}, 1200))
    assert "doubt.girder.infill.cracking" in outcome.doubts
