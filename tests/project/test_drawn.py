"""Input as a drawing gives it reads as the same girder written out in full."""

import math
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.project.reader import read_project
from checker.project.specimens import SPECIMENS
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import ONE_TENDON, calculate, changed, example, project, refusal, save

WEB = {"kind": "tee", "unit": "mm", "depth": 2000, "top_width": 1500, "top_thickness": 200}
CABLE = {"steel": "SWPR7BL 12S12.7", "duct": "φ65", "jacking": {"stress": "1300 N/mm2", "ends": "both"}}
CABLE |= {"anchor_set": "8 mm"}
STIRRUP = {"bar": "D16", "legs": 2, "grade": "SD345"}
TOP = {"x": "3 m", "below_top": "150 mm", "angle": "22度30分", "radius": "8 m", "flat": "300 mm"}
END = {"x": "-0.3 m", "y": "900 mm", "angle": "5°", "radius": "10 m", "flat": "150 mm"}
DRAWN = project(
    stations={"near": "2 m", "mid": "15 m", "far": "28 m"},
    girder={
        "span": "30 m",
        "overhang": "0.4 m",
        "origin": "bearing",
        "symmetric": True,
        "section": [WEB | {"x": "1 m", "web_width": 550}, WEB | {"x": "5 m", "web_width": 340}],
        "concrete": {"strength": "40 N/mm2", "strength_at_transfer": "34 N/mm2"},
        "rebars": [{"bar": "D22", "count": 4, "y": "55 mm", "grade": "SD345"}],
        "stirrups": [STIRRUP | {"spacing": "125 mm", "to": "4 m"}, STIRRUP | {"spacing": "250 mm", "from": "4 m"}],
    },
    tendons=[
        CABLE | {"id": "C1", "profile": {"bend": TOP}},
        CABLE | {"id": "C2", "count": 2, "profile": {"bend": END}},
    ],
    loads=[
        {"id": "beams", "category": "dead", "point": {"force": "15 kN", "x": ["10 m", "20 m"]}},
        {"id": "paving", "category": "superimposed", "thickness": "80 mm", "unit_weight": "22.5 kN/m3", "width": "2 m"},
        {"id": "crowd", "category": "live", "pressure": "3.5 kN/m2", "width": "2 m"},
    ],
)


def _points(x, y, angle, radius, flat):
    corner = x + (y - flat) / math.tan(math.radians(angle))
    left = [{"x": x, "y": y}, {"x": corner, "y": flat, "radius": radius}]
    return {"unit": "mm", "points": left + [point | {"x": 30800 - point["x"]} for point in left[::-1]]}


def written_out():
    changes = {
        "stations": {"near": "2.4 m", "mid": "15.4 m", "far": "28.4 m"},
        "girder.origin": None,
        "girder.symmetric": None,
        "girder.section": [
            WEB | {"x": x, "web_width": width} for x, width in ((1400, 550), (5400, 340), (25400, 340), (29400, 550))
        ],
        "girder.stirrups": [
            STIRRUP | {"spacing": "125 mm", "to": "4.4 m"},
            STIRRUP | {"spacing": "250 mm", "from": "4.4 m", "to": "26.4 m"},
            STIRRUP | {"spacing": "125 mm", "from": "26.4 m"},
        ],
        "tendons.*.steel": {"grade": "SWPR7BL", "diameter": "12.7 mm", "strands": 12},
        "tendons.*.duct": "65 mm",
        "tendons.0.profile": _points(3400, 1850, 22.5, 8000, 300),
        "tendons.1.profile": _points(100, 900, 5, 10000, 150),
        "loads": [
            {"id": "first", "category": "dead", "point": {"force": "15 kN", "x": "10.4 m"}},
            {"id": "second", "category": "dead", "point": {"force": "15 kN", "x": "20.4 m"}},
            {"id": "paving", "category": "superimposed", "uniform": "3.6 kN/m"},
            {"id": "crowd", "category": "live", "uniform": "7 kN/m"},
        ],
    }
    return changed(DRAWN, changes)


def test_it_equals_the_girder_written_out_and_shows_its_working():
    drawn, full = calculate(DRAWN), calculate(written_out())
    for prefix in ("stress.", "shear.near.resistance", "shear.far.resistance", "prestress."):
        assert drawn.numbers(prefix) == pytest.approx(full.numbers(prefix), rel=1e-6, abs=1e-6)
    assert drawn.failed == full.failed and not drawn.doubts
    assert drawn.values["load.paving.uniform"].formula and drawn["load.paving.uniform"] == pytest.approx(3.6)
    assert_lines_recompute(drawn)
    assert_numbers_have_origins(drawn)


def test_the_depth_is_one_edit(tmp_path):
    text = yaml.safe_dump(changed(DRAWN, {"girder.section": "SECTIONS"}), allow_unicode=True)
    sections = "[&a {x: 1000, kind: tee, unit: mm, depth: 2200, web_width: 550, top_width: 1500, top_thickness: 200}, "
    deeper = read_project(save(tmp_path, text.replace("SECTIONS", sections + "{<<: *a, x: 5000, web_width: 340}]")))
    anchor = deeper.spec.tendons[0].profile.points[0]
    assert (anchor.x, anchor.y) == (3400, 2050)


def test_bars_below_the_top_follow_the_depth():
    bars = {"bar": "D13", "count": 6, "grade": "SD345"}
    by_top, by_level = (
        calculate(changed(DRAWN, {"girder.rebars.0": bars | level}))
        for level in ({"below_top": "50 mm"}, {"y": "1950 mm"})
    )
    assert by_top.numbers("stress.") == by_level.numbers("stress.")


@pytest.mark.parametrize("stations", [("1 m", "5 m"), ("1 m", "15 m"), ("15 m", "29 m")])
def test_sections_for_one_half_are_a_doubt(stations):
    changes = {"girder.symmetric": None, "girder.section.0.x": stations[0], "girder.section.1.x": stations[1]}
    assert "doubt.girder.section" in calculate(changed(DRAWN, changes)).doubts


@settings(max_examples=10)
@given(st.floats(2, 20), st.floats(0, 10))
def test_a_bend_turns_by_its_angle_at_each_end(angle, radius):
    bend = END | {"angle": f"{angle} deg", "radius": f"{radius + 1} m", "y": "600 mm"}
    outcome = calculate(changed(DRAWN, {"tendons.1.profile.bend": bend}))
    assert outcome.values["tendon.C2.total_angle"].number == pytest.approx(2 * math.radians(angle))


def test_a_curve_in_plan_adds_to_the_friction():
    level = {"points": [{"x": "0 m", "y": "0.2 m"}, {"x": "30 m", "y": "0.2 m"}]}
    plan = [{"x": "5 m", "z": "0 m", "radius": "20 m"}, {"x": "10 m", "z": "0.5 m", "radius": "20 m"}]
    straight, curved = (
        calculate(changed(ONE_TENDON, {"tendons.0.profile": p})) for p in (level, level | {"plan": plan})
    )
    turned = 2 * math.atan(0.1)
    assert curved.values["tendon.T.total_angle"].number == pytest.approx(turned)
    longer = curved["tendon.T.length"] - straight["tendon.T.length"]
    added = curved["tendon.T.total_exponent"] - straight["tendon.T.total_exponent"]
    assert 0 < longer < 0.03 and added == pytest.approx(0.3 * turned + 0.004 * longer)
    assert_lines_recompute(curved)


@pytest.mark.parametrize(
    ("steel", "area"),
    [
        ("12S12.7", 12 * 98.71),
        ("ＳＷＰＲ７ＢＬ　１２Ｓ１５．２", 12 * 138.7),
        ("12S12.7(SWPR7BL)", 12 * 98.71),
        ("12S15.2B", 12 * 138.7),
        ("1S21.8", 312.9),
        ({"grade": "SWPR7BL", "strands": "7S12.7"}, 7 * 98.71),
    ],
)
def test_a_cable_by_its_designation(steel, area):
    assert calculate(changed(ONE_TENDON, {"tendons.0.steel": steel}))["tendon.T.area"] == pytest.approx(area)


@pytest.mark.parametrize(("start", "end"), [(0, 12), (7, 19), (21, 30)])
def test_a_load_over_a_part_of_the_span(start, end):
    part = {"uniform": "10 kN/m", "from": f"{start} m", "to": f"{end} m"}
    loads = [{"id": category, "category": category} | part for category in ("dead", "live")]
    outcome = calculate(changed(DRAWN, {"loads": loads}))
    area = sum(sign * (x**2 / 4 if x < 15 else 112.5 - (30 - x) ** 2 / 4) for sign, x in ((1, end), (-1, start)))
    assert outcome["moment.mid.dead"] == pytest.approx(10 * area)
    assert outcome["moment.mid.live"] == pytest.approx(10 * area, rel=1e-4)
    assert outcome["reaction.2.dead"] == pytest.approx(10 * (end**2 - start**2) / 60)
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


def test_parts_of_a_load_add_up_over_three_spans():
    whole = {"id": "w", "category": "superimposed", "uniform": "6 kN/m"}
    parts = [whole | {"id": "a", "to": "31 m"}, whole | {"id": "b", "from": "31 m"}]
    one, two = (calculate(example("three-span", {"loads": loads})) for loads in ([whole], parts))
    assert two.numbers("stress.") == pytest.approx(one.numbers("stress."), abs=2e-3)
    assert two["reaction.2.superimposed"] == pytest.approx(one["reaction.2.superimposed"], rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"tendons.1.profile.bend.angle": "2 deg"}, "tendons[2].profile.bend"),
        ({"tendons.1.profile.bend.flat": "900 mm"}, "tendons[2].profile.bend.flat"),
        ({"tendons.0.profile.bend.radius": "80 m"}, "tendons[1].profile.bend"),
        ({"tendons.0.steel": "12W7"}, "tendons[1].steel"),
        ({"tendons.0.profile.bend.angle": "22度75分"}, "tendons[1].profile.bend.angle"),
        ({"tendons.1.profile.plan": [{"x": "2 m", "z": "0 m"}, {"x": "9 m", "z": "0.2 m"}]}, "tendons[2].profile.plan"),
        ({"tendons.0.steel": "12S15.2"}, "tendons[1].steel"),
        ({"girder.section.1.x": "20 m"}, "girder.section[2].x"),
        ({"girder.stirrups.1.to": "20 m"}, "girder.stirrups[2]"),
        ({"loads.0.point.x": ["10 m", "31 m"]}, "loads[1].point.x"),
        ({"loads.1.unit_weight": None}, "loads[2]"),
        ({"loads.1.to": "31 m"}, "loads[2].to"),
        ({"loads.0.from": "3 m"}, "loads[1].from"),
    ],
)
def test_what_cannot_be_laid_out_is_refused_at_its_key(changes, key):
    problem = refusal(changed(DRAWN, changes))[0]
    assert problem.key.startswith(key) and problem.line


@pytest.mark.parametrize(
    ("path", "block"),
    [("tendons.0.jacking", "1300 N/mm2"), ("tendons.0.profile.bend", {"angel": "5°"}), ("loads.0.point", "15 kN")],
)
def test_a_malformed_block_is_shown_a_correct_one(path, block):
    key = path.rpartition(".")[2]
    for language in ("ja", "en"):
        assert f"{key}: {SPECIMENS[key]}" in refusal(changed(DRAWN, {path: block}))[0].message.plain(language)


HOMES = {
    "project stations basis accepted book bridge girder tendons loads anchorages external_cable": "",
    "spans overhang pc_class section concrete rebars stirrups girder.limits": "girder.",
    "infill deck steel_beam preflexion torsion_steel": "girder.",
    "cross_section cross_beams slab": "bridge.",
    "barrier": "bridge.cross_section.0.",
    "bridge.tendons": "bridge.slab.",
    "bridge.jacking": "bridge.slab.tendons.",
    "widths polygon properties": "girder.section.",
    "stress_block": "girder.concrete.",
    "steel jacking friction anchor_set tendons.limits anchor stressing pretensioned profile": "tendons.0.",
    "curve": "tendons.0.steel.",
    "bend parabola parabolas points plan segments": "tendons.0.profile.",
    "point lane area line forces": "loads.0.",
    "sleeve bond": "anchorages.0.",
    "moment_capacity": "external_cable.",
}


@pytest.mark.parametrize("key", SPECIMENS)
def test_every_specimen_is_well_formed(key):
    path = next(home for keys, home in HOMES.items() if key in keys.split()) + key.rpartition(".")[2]
    others = {name: yaml.safe_load(SPECIMENS[name]) for name in ("girder", "anchorages", "external_cable")}
    others["girder"]["stirrups"] = yaml.safe_load(SPECIMENS["stirrups"])
    if path.startswith("bridge."):
        others["bridge"] = example("bridge")["bridge"]
    host = yaml.safe_dump(changed(written_out() | others, {path: "SPECIMEN"}), allow_unicode=True)

    def faults(block):
        inside = [p for p in refusal(host.replace("SPECIMEN", block)) if p.key.startswith(path.replace(".0", "[1]"))]
        messages = [p.message.plain("en") for p in inside]
        return [message for message in messages if not re.search("cannot be used with|exactly one|not exist", message)]

    assert faults("[[[1]]]")
    assert not faults(SPECIMENS[key])


INFILL = {"width": "700 mm", "thickness": "200 mm", "strength": "30 N/mm2"}


@pytest.mark.parametrize("losses", ["sections", "formula"])
def test_an_infill_weighs_on_the_girder_and_joins_it_for_later_loads(losses):
    weight = {"id": "w", "category": "dead", "uniform": f"{24.5 * 0.14} kN/m"}
    host = changed(DRAWN, {"girder.losses": losses})
    filled = calculate(changed(host, {"girder.infill": INFILL}))
    loaded = calculate(changed(host, {"loads": [*DRAWN["loads"], weight]}))
    assert filled["stress.mid.by_dead.bottom"] == pytest.approx(loaded["stress.mid.by_dead.bottom"])
    area, level, inertia = (loaded[f"section.mid.transformed.{key}"] for key in ("area", "centroid", "inertia"))
    added = 0.14 * 28 / 31
    whole = inertia + added * 0.2**2 / 12 + area * added / (area + added) * (1.9 - level) ** 2
    assert filled["section.mid.composite.inertia"] == pytest.approx(whole)
    later = sum(filled[f"stress.mid.by_{load}.top"] for load in ("superimposed", "live"))
    assert filled["stress.mid.service.infill_top"] == pytest.approx(later * 28 / 31)
    assert filled["ultimate.mid.resistance"] == pytest.approx(loaded["ultimate.mid.resistance"], rel=1e-3)
    assert_lines_recompute(filled)
    assert_numbers_have_origins(filled)


def test_an_infill_can_fail_is_not_weighed_twice_in_silence_and_never_counts_in_tension():
    outcome = calculate(changed(DRAWN, {"girder.infill": INFILL, "loads.2.width": "20 m", "loads.0.id": "間詰め"}))
    assert "stress.service.infill_compression" in outcome.failed
    assert any("counts twice" in warning for warning in outcome.warnings)
    assert refusal(example("three-span", {"girder.infill": INFILL}))[0].key == "girder.infill"


def test_a_place_off_the_girder_is_quoted_as_it_was_typed():
    message = refusal(changed(DRAWN, {"loads.1.to": "40 m"}))[0].message.plain("en")
    assert "x = 40 m" in message and "0.4 to 30.4 m" in message


@pytest.mark.parametrize(("shift", "kinked"), [("10 mm", False), ("90 mm", True)])
def test_a_kink_in_plan_is_judged_as_one_in_elevation(shift, kinked):
    plan = [{"x": "6.1 m", "z": "0 mm"}, {"x": "13.1 m", "z": shift}]
    outcome = calculate(example("drawn", {"tendons.0.profile.plan": plan}))
    assert ("detailing.kink" in outcome.failed) == kinked
    assert ("detailing.bend_radius" in outcome.failed) == kinked
