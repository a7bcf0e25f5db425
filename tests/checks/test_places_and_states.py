"""Places, states and terms that are easy to skip."""

import re

import numpy as np
import pytest

from checker import calculator
from checker.calculation import Calculation
from checker.sheet.scope import Ledger
from tests.checks.test_continuous import PLAIN
from tests.checks.thrift import drafted
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import ROOT, Outcome, calculate, changed, example, refusal, solved

STIRRUPS = {"bar": "D16", "legs": 2, "grade": "SD345"}
TEE = example("tee")["girder"]["section"]
LOPSIDED = [[-200, 0], [200, 0], [200, 1100], [1500, 1100], [1500, 1300], [-300, 1300], [-300, 1100], [-200, 1100]]
HAUNCHED = [TEE | {"x": f"{x} m", "depth": depth} for x, depth in ((3, 2600), (7, 1800), (23.7, 1800), (27.7, 2600))]
HEAVY_PREFLEX = {"girder.preflexion.force": "22 tf", "loads.0.uniform": "6 kN/m", "loads.1.uniform": "8 kN/m"}


@pytest.mark.parametrize("x", ["0.9 m", "29.8 m"])
def test_a_load_near_a_bearing_adds_to_the_shear_at_the_first_checked_section(x):
    check = calculate(example("tee", {"loads.1.point": {"force": "1500 kN", "x": x}})).checks["shear.resistance"]
    assert check.verdict == "ng" and min(check.demand.place.x - 350, 30350 - check.demand.place.x) == 900
    assert float(check.demand) > 1.3 * 1500e3 + float(solved("tee").checks["shear.web_crushing"].demand) * 0.95


def test_a_load_right_over_the_bearing_goes_straight_into_it():
    outcome = calculate(example("tee", {"loads.1.point": {"force": "1500 kN", "x": "0.35 m"}}))
    assert outcome.verdict == "ok"
    assert outcome["reaction.1.dead"] == pytest.approx(outcome["reaction.2.dead"] + 1500)


@pytest.mark.parametrize(("span", "deep"), [("3.5 m", True), ("3.7 m", False)])
def test_a_deep_beam_is_not_checked(span, deep):
    outcome = calculate(example("tee", {"girder.span": span, "stations": None, "loads.1": None}))
    assert ("shear.deep_beam" in outcome.unchecked) == deep


def test_a_varying_depth_adds_to_the_shear_only_where_adverse():
    stations = {"falling": "6 m", "mirrored": "24.7 m", "level": "8 m"}
    outcome = drafted(example("tee", {"girder.section": HAUNCHED, "stations": stations}))
    added = 0.2 * outcome["moment.falling.ultimate"] / (outcome["shear.falling.depth"] / 1e3)
    assert outcome["shear.falling.design"] == pytest.approx(outcome["shear.falling.ultimate"] + added)
    assert outcome["shear.mirrored.design"] == pytest.approx(outcome["shear.falling.design"])
    assert outcome["shear.level.haunch"] == 0
    bellied = [section | {"depth": 4400 - section["depth"]} for section in HAUNCHED]
    assert drafted(example("tee", {"girder.section": bellied, "stations": stations}))["shear.falling.haunch"] == 0


def test_where_stirrup_zones_meet_the_weaker_counts_and_wide_ones_carry_nothing():
    zones = [STIRRUPS | {"spacing": "125 mm", "to": "5 m"}, STIRRUPS | {"spacing": "250 mm", "from": "5 m"}]
    outcome = drafted(example("tee", {"girder.stirrups": zones, "stations": {"z": "5 m", "after": "5.000001 m"}}))
    assert outcome["shear.z.stirrups"] == pytest.approx(outcome["shear.after.stirrups"])
    wide = drafted(example("tee", {"girder.stirrups.spacing": "1560 mm"}))
    assert wide["shear.quarter.depth"] < 1560 < wide["shear.mid.depth"]
    assert wide["shear.quarter.stirrups"] == 0 < wide["shear.mid.stirrups"]


@pytest.mark.parametrize(("overhang", "loaded"), [(1.7, False), (3.0, True)])
def test_live_loads_stand_on_an_overhang_longer_than_the_depth(overhang, loaded):
    axle = {"id": "axle", "category": "live", "point": {"force": "200 kN"}}
    changes = {"girder.overhang": f"{overhang} m", "loads.3": axle, "stations": {"A": f"{overhang} m"}}
    outcome = drafted(example("tee", changes))
    assert outcome["moment.A.live_min"] == pytest.approx(-200 * overhang * loaded)
    assert outcome["reaction.1.live_max"] == pytest.approx(200 * (1 + loaded * overhang / 30))
    assert outcome["reaction.1.live_min"] == pytest.approx(-200 * loaded * overhang / 30, abs=1e-6)


def test_the_influence_lines_give_what_the_closed_formulas_do():
    """A load on the right-hand cantilever only lessens these."""
    changes = {"girder.overhang": ["0.35 m", "3 m"], "loads.1.point.x": "15.35 m"}
    outcome, plain = drafted(example("tee", changes)), solved("tee")
    for key in ("moment.mid.live", "moment.quarter.live", "shear.quarter.live_max", "reaction.1.live_max"):
        assert outcome[key] == pytest.approx(plain[key], rel=1e-5)
    assert outcome["deflection.live"] == pytest.approx(plain["deflection.live"], rel=5e-3)


@pytest.mark.parametrize(("anchor", "checked"), [(0.2, False), (3.9, True)])
def test_a_cantilever_is_checked_beyond_the_anchors_but_for_an_end_block(anchor, checked):
    points = [{"x": anchor, "y": 1.2}, {"x": 19, "y": 0.2, "radius": 100}, {"x": 38 - anchor, "y": 1.2}]
    outcome = calculate(
        example("tee", {"girder.overhang": "4 m", "tendons.*.profile": {"unit": "m", "points": points}})
    )
    assert (outcome.checks["ultimate.hogging"].verdict == "ng") == checked
    assert outcome.coverage["end_blocks"] == ("not_applicable" if checked else "not_covered")


def test_the_reactions_carry_the_loads_and_uplift_is_a_doubt():
    outcome = solved("tee")
    weight = (outcome["moment.mid.weight.self_weight.weight"] + 2.9 + 6.2) * 30.7 + 18
    assert outcome["reaction.1.permanent"] + outcome["reaction.2.permanent"] == pytest.approx(weight, abs=0.005)
    tip = {"id": "tip", "category": "live", "point": {"force": "6000 kN", "x": "0 m"}}
    lifted = calculate(example("tee", {"girder.overhang": "3 m", "loads.1": tip}))
    assert list(lifted.doubts) == ["doubt.loads.t_load", "doubt.reaction.2.uplift"]


def test_the_corners_of_a_lopsided_section_against_a_grid_of_fibres():
    changes = {"girder.section": {"kind": "tee", "unit": "mm", "polygon": LOPSIDED}, "stations": {"s": "3 m"}}
    outcome = calculate(example("class-iii", changes | {"girder.rebars_in_section": False, "tendons.0.duct": "0 mm"}))
    z, y = np.meshgrid(np.arange(-295, 1500, 10.0), np.arange(5, 1300, 10.0))
    basis = np.array([1 + 0 * z, z, y])[:, (abs(z) < 200) | (y > 1100)]
    force, level = (
        float(outcome.values[key]) for key in ("prestress.s.force_at_transfer", "section.s.tendon.C1.tendon_level")
    )
    plane = np.linalg.solve(
        100 * basis @ basis.T, [force, 0, force * level + float(outcome.values["moment.s.self_weight"])]
    )
    corners = np.column_stack([np.ones(8), LOPSIDED]) @ plane
    ours = [outcome[f"stress.s.corner.{name}.corner_stress"] for name in ("least", "greatest")]
    assert ours == pytest.approx([corners.min(), corners.max()], abs=0.01)
    assert "corner" in outcome.checks["stress.transfer.tension"].place.plain("en")


def test_a_symmetric_polygon_off_the_origin_has_no_corner_check():
    polygon = [[z + 700, y] for z, y in ([-200, 0], [200, 0], [900, 1300], [-900, 1300])]
    outcome = calculate(example("class-iii", {"girder.section": {"kind": "tee", "unit": "mm", "polygon": polygon}}))
    assert not outcome.numbers("stress.mid.corner")


def test_a_casing_that_cracks_hands_its_tension_to_the_steel():
    outcome = drafted(example("preflex", HEAVY_PREFLEX))
    mean = (outcome["stress.mid.permanent.top"] + outcome["stress.mid.permanent.bottom"]) / 2
    handed = outcome["stress.mid.by_cracking_permanent.handed_force"]
    assert handed == pytest.approx(1e3 * mean * outcome["section.mid.concrete.area"], rel=0.02) and handed < 0
    without = outcome["stress.mid.permanent.steel_bottom"] + outcome["stress.mid.by_live.steel_bottom"]
    assert outcome["stress.mid.service.steel_bottom"] > without + 10


def test_the_empty_bridge_and_the_service_limits_of_an_external_cable():
    outcome = solved("external-cable")
    surplus = outcome["p_delta.lift"] - outcome["p_delta.dead"]
    assert outcome["p_delta.reverse_moment"] == pytest.approx(outcome["p_delta.model_1.alpha_1"] * surplus * 120**2 / 8)
    unknown = {"girder.concrete.strength": None}
    assert calculate(example("external-cable", unknown)).coverage["cable_girder_stress"] == "not_covered"
    slight = {"girder.section.properties": {"area": "3 m2", "inertia": "6 m4", "depth": "3.5 m", "centroid": "1.75 m"}}
    assert "doubt.girder.concrete.strength" in calculate(example("external-cable", unknown | slight)).doubts


@pytest.mark.parametrize(
    ("name", "changes", "check"),
    [
        ("tee", {}, "stress.service.tension"),
        ("tee", {"loads.3.lane.width": "2.3 m"}, "stress.service.tension"),
        ("three-span", {"loads.2.lane.width": "9 m"}, "stress.service.tension"),
        ("class-iii", {}, "stress.permanent.tension"),
    ],
)
def test_the_required_tendons_just_hold_when_put_back(name, changes, check):
    drawn = calculate(example(name, changes)) if changes else solved(name)
    need = drawn.checks["pc_class.tendon_area"]
    for factor, verdict in ((1, "ok"), (0.995, "ng")):
        data = example(name, changes)
        for tendon in data["tendons"]:
            area = drawn[f"tendon.{tendon['id']}.area"] * factor * float(need.demand) / float(need.limit)
            tendon["steel"]["area"] = f"{area} mm2"
        assert calculate(data).checks[check].verdict == verdict


@pytest.mark.parametrize(
    ("name", "changes", "check"),
    [
        ("class-iii", {"girder.pc_class.crack_width": "0.1 mm"}, "cracked.steel_increase"),
        ("class-iii", {"loads.1.uniform": "32 kN/m"}, "cracked.steel_increase"),
        ("tee", {"girder.rebars.0.count": 1}, "pc_class.rebar_area"),
    ],
)
def test_the_required_rebars_just_hold_when_put_back(name, changes, check):
    needed = float(calculate(example(name, changes)).checks["pc_class.rebar_area"].demand)
    level = example(name)["girder"]["rebars"][0]["y"]
    for factor, verdict in ((1.002, "ok"), (0.95, "ng")):
        bars = {"area": f"{needed * factor} mm2", "y": level, "grade": "SD345"}
        assert calculate(example(name, changes | {"girder.rebars.0": bars})).checks[check].verdict == verdict


@pytest.mark.parametrize(
    ("value", "deflection"),
    [
        ("moment.mid.superimposed", "superimposed"),
        ("moment.mid.live", "live"),
        ("moment.mid.load.b_live.moment", "live"),
        ("load.surfacing.uniform", "superimposed"),
        ("load.b_live.width", "live"),
        ("prestress.mid.initial", "prestress"),
    ],
)
def test_an_override_reaches_the_deflections(value, deflection):
    plain = solved("tee")
    ledger = Ledger(frozenset([value]), lambda key, own, unit: 0.8 * float(plain.values[key]))
    outcome = Outcome(Calculation(plain.calculation.source, calculator.calculate(plain.calculation.source, ledger)))
    assert outcome[f"deflection.{deflection}"] == pytest.approx(0.8 * plain[f"deflection.{deflection}"], rel=5e-3)
    if ".mid." in value:
        assert outcome[value.replace("mid", "quarter")] == plain[value.replace("mid", "quarter")]


def test_a_tendon_in_the_deck_is_refused_as_such():
    changes = {"tendons.0.profile": {"parabola": {"ends": "2000 mm", "middle": "2000 mm"}}}
    assert "enters the deck" in refusal(example("composite", changes))[0].message.plain("en")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("tee", {"girder.section": HAUNCHED}),
        ("tee", {"girder.overhang": ["0.35 m", "3 m"], "girder.rebars.0.count": 1}),
        ("class-iii", {"girder.section": {"kind": "tee", "unit": "mm", "polygon": LOPSIDED}}),
        ("preflex", HEAVY_PREFLEX),
    ],
)
def test_the_book_can_be_followed(name, changes):
    outcome = calculate(example(name, changes))
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


def test_no_check_of_a_section_names_a_support():
    for subject in ("stress", "flexure", "shear", "pc_class"):
        for path in (ROOT / "checker" / "checks" / "girder" / subject).glob("*.py"):
            if path.stem != "figures" and "import Writer" not in (text := path.read_text("utf-8")):  # those only print
                assert not re.search(r"\.(bearings|supports|spans?|overhangs?|frame)\b", text), path


def test_tendons_off_the_centre_line_bend_the_girder_sideways():
    balanced = calculate(example("tee", {"tendons.2.z": ["55 mm"], "tendons.3.z": ["-55 mm"]}))
    assert "stress.mid.corner.lateral_moment" not in balanced
    outcome = calculate(example("tee", {"tendons.0.z": ["90 mm"]}))
    force = outcome["prestress.mid.tendon.C1.initial"] * outcome["tendon.C1.area"] / 1e3
    assert outcome["stress.mid.corner.lateral_moment"] == pytest.approx(0.09 * force, rel=0.02)
    assert outcome["stress.mid.corner.least.corner_stress"] < outcome["stress.mid.transfer.top"] - 1


def test_with_no_bars_the_greatest_need_is_shown_and_not_the_first():
    outcome = calculate(example("tee", {"girder.rebars": None, "loads.3.lane.width": "2.1 m"}))
    check = outcome.checks["pc_class.rebar_area"]
    assert check.verdict == "ng" and abs(check.demand.place.x - 15350) < 2500


def test_a_settlement_that_is_not_given_is_not_covered():
    for settlement, coverage in ((None, "not_covered"), ("0 mm", "checked")):
        assert calculate(changed(PLAIN, {"girder.settlement": settlement})).coverage["settlement"] == coverage
