"""Section values, section forces, and the invariants of the girder's stress states."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.checks.thrift import drafted
from tests.published.gilbert import GILBERT
from tests.support import calculate, changed, example, solved


def test_a_tendon_that_breaks_first_ends_the_resistance():
    outcome = drafted(changed(GILBERT, {"tendons.0.steel.curve": [[0.009, "1755 MPa"]]}))
    assert outcome["ultimate.mid.tendon.T.strain"] == pytest.approx(0.009)
    assert outcome["ultimate.mid.top_strain"] < 0.003
    assert outcome["ultimate.mid.resistance"] == pytest.approx(1755 * (0.65 - 1755 / (34 * 350) / 2))


def test_a_bar_is_elastic_plastic_at_its_yield():
    bar = {"grade": "SBPR930/1080", "diameter": "32 mm"}
    outcome = drafted(changed(GILBERT, {"tendons.0.steel": bar, "tendons.0.jacking.stress": "600 MPa"}))
    assert outcome["ultimate.mid.tension"] == pytest.approx(0.93 * math.pi * 16**2)


@pytest.mark.parametrize("name", ["tee", "class-iii", "composite", "showcase", "three-span"])
def test_the_examples_are_ok(name):
    assert solved(name).verdict == "ok"


def test_one_shape_described_three_ways():
    widths = [[0, 340], [1500, 340], [1600, 940], [1600, 1500], [1800, 1500]]
    corners = [[b / 2 + 900, y] for y, b in widths] + [[900 - b / 2, y] for y, b in widths[::-1]]
    for form in ({"widths": widths}, {"polygon": corners}, {"polygon": corners[::-1]}):
        outcome = calculate(example("tee", {"girder.section": {"kind": "tee", "unit": "mm", **form}}))
        assert outcome.numbers() == pytest.approx(solved("tee").numbers(), rel=1e-7, abs=1e-9)
    assert solved("tee")["section.mid.gross.area"] == pytest.approx(0.34 * 1.5 + 0.64 * 0.1 + 1.5 * 0.2)


def test_a_box_by_dimensions_and_by_polygon_with_a_void():
    named = {
        "depth": 1800,
        "web_width": 200,
        "top_width": 1000,
        "top_thickness": 200,
        "bottom_width": 1000,
        "bottom_thickness": 200,
    }
    drawn = {
        "polygon": [[0, 0], [1000, 0], [1000, 1800], [0, 1800]],
        "voids": [[[200, 200], [800, 200], [800, 1600], [200, 1600]]],
    }
    for form in (named, drawn):
        outcome = drafted(example("tee", {"girder.section": {"kind": "box", "unit": "mm", **form}}))
        assert outcome["section.mid.gross.inertia"] == pytest.approx((1.8**3 - 0.6 * 1.4**3) / 12)
        assert outcome["shear.mid.web"] == pytest.approx(400)


def test_properties_serve_only_the_checks_that_need_no_shape():
    plain = solved("tee")
    given_values = {
        key: f"{plain[f'section.mid.gross.{key}']!r} {unit}"
        for key, unit in (("area", "m2"), ("inertia", "m4"), ("centroid", "m"))
    }
    outcome = calculate(
        example("tee", {"girder.section": {"kind": "tee", "properties": {**given_values, "depth": "1.8 m"}}})
    )
    assert outcome["stress.mid.service.bottom"] == pytest.approx(plain["stress.mid.service.bottom"])
    assert outcome.verdict == "incomplete"
    assert set(outcome.unchecked) == {"ultimate.flexure", "shear", "pc_class.rebar_area"}


def test_the_rebars_can_be_left_out_of_the_section():
    switched, removed = (
        drafted(example("tee", c)) for c in ({"girder.rebars_in_section": False}, {"girder.rebars": None})
    )
    assert switched["stress.mid.service.bottom"] == pytest.approx(removed["stress.mid.service.bottom"])
    assert switched["ultimate.mid.resistance"] > removed["ultimate.mid.resistance"] + 500


def test_the_weight_of_a_varying_section():
    sections = [
        {"x": x, "kind": "rectangle", "width": width, "depth": "750 mm"}
        for x, width in (("0 m", "350 mm"), ("10 m", "750 mm"))
    ]
    outcome = drafted(changed(GILBERT, {"girder.section": sections, "girder.concrete.unit_weight": "25 kN/m3"}))
    even, rising = 25 * 0.75 * 0.35, 25 * 0.75 * 0.4
    assert outcome["moment.mid.self_weight"] == pytest.approx(even * 100 / 8 + rising * 100 / 16)
    assert outcome["shear.mid.self_weight"] == pytest.approx(rising * 10 / 24)


LANE_STATIONS = {"a": 0.35, "b": 4.2, "c": 15.35, "d": 21.013, "e": 30.35}


@pytest.fixture(scope="module")
def under_the_lane():
    return drafted(example("tee", {"stations": {name: f"{x} m" for name, x in LANE_STATIONS.items()}}))


@pytest.mark.parametrize(("s", "x"), LANE_STATIONS.items())
def test_the_lane_load_against_trying_every_position(under_the_lane, s, x):
    outcome = under_the_lane
    a, at = x - 0.35, (np.arange(30000) + 0.5) / 1000
    moment = np.where(at < a, at * (30 - a), a * (30 - at)) / 30
    shear = np.where(at < a, -at / 30, 1 - at / 30) * (1 if x <= 15.35 else -1)

    def worst(line, p1):
        sums = np.concatenate([[0], np.cumsum(np.pad(np.maximum(line, 0), 10000))]) / 1000
        return 1.55 * (1 + 10 / 55) * (p1 * (sums[10000:] - sums[:-10000]).max() + 3.5 * sums[-1])

    assert outcome[f"moment.{s}.live"] == pytest.approx(worst(moment, 10), abs=0.01)
    assert outcome[f"shear.{s}.live"] == pytest.approx(worst(shear, 12) * (1 if x <= 15.35 else -1), abs=0.01)


@pytest.mark.parametrize("position", [0.1, 9.0, 30.6])
def test_a_point_load_anywhere_against_statics(position):
    loads = [{"id": "p", "category": "dead", "point": {"force": "100 kN", "x": f"{position} m"}}]
    stations = {"a": 0.2, "b": 5.0, "c": 25.0, "d": 30.5}
    outcome = drafted(example("tee", {"stations": {s: f"{x} m" for s, x in stations.items()}, "loads": loads}))
    right = 100 * (position - 0.35) / 30
    for s, x in stations.items():
        before = [(force, at) for force, at in ((100 - right, 0.35), (right, 30.35), (-100, position)) if at < x]
        assert outcome[f"shear.{s}.dead"] == pytest.approx(sum(force for force, _ in before), abs=1e-9)
        assert outcome[f"moment.{s}.dead"] == pytest.approx(sum(force * (x - at) for force, at in before), abs=1e-9)


def test_a_table_of_forces_gives_what_the_load_would():
    x = np.linspace(0, 20, 41)
    rows = [
        {"x": f"{at} m", "moment": f"{5.5 * at * (20 - at) / 2} kN*m", "shear": f"{5.5 * (10 - at)} kN"} for at in x
    ]
    outcome = calculate(example("class-iii", {"loads.0.uniform": None, "loads.0.forces": rows}))
    for key in ("stress.mid.permanent.bottom", "cracked.mid.steel_increase", "deflection.superimposed"):
        assert outcome[key] == pytest.approx(solved("class-iii")[key], rel=1e-3)


def resultants(outcome, station, state):
    """The force and the moment about the soffit of the concrete's stresses, in kN and m."""
    force = moment = 0
    levels = {"concrete": (0, outcome[f"section.{station}.depth"], "")}
    if f"stress.{station}.{state}.deck_top" in outcome:
        levels["deck"] = (
            outcome[f"section.{station}.deck_bottom_level"],
            outcome[f"section.{station}.deck_top_level"],
            "deck_",
        )
    for part, (low, high, prefix) in levels.items():
        area, centroid, inertia = (
            outcome[f"section.{station}.{part}.{key}"] for key in ("area", "centroid", "inertia")
        )
        bottom, top = (1e3 * outcome[f"stress.{station}.{state}.{prefix}{edge}"] for edge in ("bottom", "top"))
        gradient = (top - bottom) / (high - low)
        own = area * (bottom + gradient * (centroid - low))
        force, moment = force + own, moment + own * centroid + gradient * inertia
    return force, moment


@settings(max_examples=12)
@given(st.sampled_from(["tee", "composite"]), st.floats(0, 30), st.sampled_from(["32 MPa", "40 MPa"]))
def test_every_state_is_in_equilibrium_at_any_station(name, x, young):
    data = example(name, {"stations": {"s": f"{x:.6f} m"}, "girder.concrete.strength_at_transfer": young})
    outcome = drafted(data)

    young_section = "net_at_transfer" if "girder.modulus_at_transfer" in outcome else "net"
    sections = {"prestress": young_section, "self_weight": young_section, "relaxation": "net", "dead": "transformed"}
    sections |= dict.fromkeys(("superimposed", "live"), "composite" if name == "composite" else "transformed")

    def strain(action, level):
        step = f"stress.s.by_{action}"
        axis = outcome[f"section.s.{sections[action]}.centroid" if action in sections else f"creep.s.{action}.centroid"]
        return float(outcome.values.get(f"{step}.strain", 0)) + outcome[f"{step}.curvature"] * (level - axis)

    first = ["prestress", "self_weight"]
    cast = [*first, "creep_1", "shrinkage_1", "dead"]
    final = [*cast, "superimposed", "relaxation", *(["creep_2", "shrinkage_2"] if name == "composite" else [])]
    states = {"transfer": first, "permanent": final, "service": [*final, "live"]}
    if name == "composite":
        states |= {"deck_cast": cast, "service_early": [*cast, "superimposed", "live"]}
    for state, actions in states.items():
        pulls = []
        for key in (f"girder.rebar.{n + 1}" for n in range(len(data["girder"]["rebars"]))):
            level = outcome[f"{key}.bar_level"]
            pulls.append((-200 * outcome[f"{key}.bars_area"] * sum(strain(a, level) for a in actions), level))
        for key in (f"s.tendon.{tendon['id']}" for tendon in data["tendons"]):
            level, area = outcome[f"section.{key}.tendon_level"], outcome[f"tendon.{key[9:]}.group_area"]
            stress = (
                outcome[f"prestress.{key}.initial"]
                - ("relaxation" in actions) * outcome[f"prestress.{key}.relaxation_loss"]
            )
            bonded = sum(strain(action, level) for action in actions if action not in (*first, "relaxation"))
            pulls.append(
                (area * (stress / 1e3 * math.cos(outcome[f"section.{key}.tendon_slope"]) - 200 * bonded), level)
            )
        force, moment = resultants(outcome, "s", state)
        applied = sum(outcome[f"moment.s.{a}"] for a in actions if a in ("self_weight", "dead", "superimposed", "live"))
        assert force == pytest.approx(sum(pull for pull, _ in pulls), rel=1e-9)
        assert moment - sum(pull * level for pull, level in pulls) == pytest.approx(applied, abs=1e-6)


def test_the_order_of_tendons_and_bars_changes_nothing():
    data = example("showcase")
    turned = calculate(
        changed(data, {"tendons": data["tendons"][::-1], "girder.rebars": data["girder"]["rebars"][::-1]})
    )
    for prefix in ("stress.", "deflection.", "shear.", "pc_class.", "anchorage."):
        assert turned.numbers(prefix) == pytest.approx(solved("showcase").numbers(prefix), rel=1e-6, abs=1e-9)
    demands = [
        {key: float(check.demand) for key, check in outcome.checks.items()} for outcome in (turned, solved("showcase"))
    ]
    assert demands[0] == pytest.approx(demands[1], rel=1e-6)


@pytest.mark.parametrize(("name", "station"), [("class-iii", "mid"), ("showcase", "L/2")])
def test_cracked_and_uncracked_answers_meet_at_decompression(name, station):
    plain = solved(name)
    share = plain[f"stress.{station}.permanent.bottom"] / -plain[f"stress.{station}.by_live.bottom"]
    outcome = calculate(
        example(name), overrides={f"moment.{station}.live": share * (1 + 1e-6) * plain[f"moment.{station}.live"]}
    )
    assert outcome[f"cracked.{station}.concrete_stress"] == pytest.approx(
        outcome[f"stress.{station}.service.top"], rel=1e-4
    )
    assert outcome[f"cracked.{station}.neutral_axis"] == pytest.approx(1300 if name == "class-iii" else 1810, rel=1e-4)


@pytest.mark.parametrize("name", ["class-iii", "composite", "showcase"])
def test_no_station_is_worse_than_the_governing_place(name):
    length = {"class-iii": 20, "composite": 32, "showcase": 28.8}[name]
    stations = {f"s{index}": f"{x:.4f} m" for index, x in enumerate(np.random.default_rng(1).uniform(0, length, 150))}
    many = calculate(example(name, {"stations": stations}))
    for key, check in solved(name).checks.items():
        if key.startswith("stress"):
            assert float(many.checks[key].demand) == pytest.approx(float(check.demand), rel=1e-3, abs=0.01)
        elif check.ratio:
            assert many.checks[key].ratio == pytest.approx(check.ratio, abs=2e-3)
    worst = min(many[f"stress.{s}.transfer.top"] for s in stations)
    assert float(solved(name).checks["stress.transfer.tension"].demand) <= worst + 0.002


def test_a_weak_place_between_the_stations_is_found():
    gap = [
        {"bar": "D16", "legs": 2, "spacing": "125 mm", "grade": "SD345", **zone}
        for zone in ({"to": "2.0 m"}, {"from": "2.01 m"})
    ]
    outcome = calculate(example("tee", {"girder.stirrups": gap}))
    assert outcome.failed == {"shear.resistance", "detailing.stirrups.area"}
    assert all(2000 <= outcome.checks[key].demand.place.x <= 2010 for key in outcome.failed)


def test_a_tendon_anchored_inside_the_girder_acts_only_where_it_passes():
    points = [{"x": "5 m", "y": "330 mm"}, {"x": "25.7 m", "y": "330 mm"}]
    outcome = calculate(
        example("tee", {"tendons.0.profile": {"points": points}, "stations": {"out": "4 m", "in": "6 m"}})
    )
    assert outcome["section.out.tendons.area"] == pytest.approx(0.75 * outcome["section.in.tendons.area"])
    assert "tendon.C1.out.force_after_set" not in outcome


def test_a_girder_cracked_under_permanent_load_is_not_passed():
    outcome = calculate(
        example("class-iii", {"girder.pc_class.alpha": 0.6, "loads.0.uniform": "18 kN/m", "loads.1.uniform": "8 kN/m"})
    )
    assert outcome["stress.mid.permanent.bottom"] < 0
    assert outcome.verdict == "incomplete"
    assert {"cracked.steel_increase", "ultimate.flexure", "stress.service.tendon"} <= set(outcome.unchecked)
    assert outcome.checks["stress.transfer.compression"].verdict == "ok"


@pytest.mark.parametrize(
    ("removed", "check"),
    [("girder.concrete.strength_at_transfer", "stress.transfer.strength"), ("tendons.0.duct", "tendon.C1.duct")],
)
def test_missing_data_is_incomplete(removed, check):
    outcome = calculate(example("tee", {removed: None, "tendons.*.anchor": None}))
    assert (outcome.verdict, set(outcome.unchecked)) == ("incomplete", {check})
