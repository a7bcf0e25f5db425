"""The anchorage zones of ordinary cables."""

from math import pi, sqrt

import pytest

from checker.sheet.chapter import Figure
from checker.sheet.figure import Shape
from tests.checks.test_detailing import BOX, chapter, drawn, figures, parabola, reason
from tests.printed import assert_lines_recompute
from tests.support import calculate, example, refusal, solved

JACK = 1280 * 12 * 98.71 / 1e3  # kN


def tee(changes):
    return calculate(example("tee", changes))


def test_the_published_bearing_resistance():
    """A public calculation sheet to AASHTO has a 250 × 300 mm plate, a 107 mm duct, A = 200,840 mm² and
    f′ci = 45 N/mm², and gives 51.55 N/mm² and 2382 kN. Here the web is as wide as that supporting area."""
    changes = {
        "girder.section.web_width": sqrt(200_840 * 250 / 300),
        "girder.concrete.strength": "50 MPa",
        "girder.concrete.strength_at_transfer": "45 MPa",
        "tendons.*.anchor": None,
        "tendons.1.duct": "107 mm",
        "tendons.1.anchor": {"width": "250 mm", "height": "300 mm", "plain": True},
    }
    check = tee(changes).checks["anchor.bearing"]
    assert float(check.limit.shown) == pytest.approx(2382, abs=0.5)
    assert next(float(v) for v in check.limit.inputs if v.symbol == "σ_b") == pytest.approx(51.55, abs=0.005)
    assert float(check.demand.shown) == pytest.approx(1.2 * JACK)


def test_the_bearing_strength_is_capped():
    block = {"kind": "rectangle", "width": "1500 mm", "depth": "1800 mm"}
    plate = {"diameter": "200 mm", "hole": "80 mm", "plain": True}
    outcome = tee({"girder.section": block, "tendons.*.anchor": None, "tendons.1.anchor": plate})
    assert figures(outcome, "anchor.bearing")[1] == pytest.approx(0.7 * 2.25 * 40 * pi * (100**2 - 40**2) / 1e3)


def test_the_bursting_steel_is_for_the_worse_direction_of_the_symmetric_prism():
    assert figures(solved("tee"), "anchor.bursting_steel")[0] == pytest.approx(250 * JACK * (1 - 190 / 350) / 180)
    narrow = tee({"tendons.*.anchor.width": "150 mm"})
    assert figures(narrow, "anchor.bursting_steel")[0] == pytest.approx(250 * JACK * (1 - 150 / 340) / 180)


# The rules of one list share their two runs.
BOUNDARIES = [
    [
        ("plate", "*.anchor.width", "340 mm", "341 mm"),
        ("edge_distance", "*.anchor.edge_distance", "170 mm", "171 mm"),
        ("spacing", "*.anchor.spacing", "350 mm", "351 mm"),
        ("strength", "*.anchor.strength", "40 MPa", "40.1 MPa"),
    ],
    [("plate", "*.anchor.height", "350 mm", "351 mm"), ("edge_distance", "0.z", "10 mm", "11 mm")],
    [("edge_distance", "3.profile", parabola(160, 110), parabola(159, 110))],
    [("bursting_steel", "*.anchor.bursting_steel", "963 mm2", "962 mm2")],
    [("bearing", "*.anchor", *({"width": size, "height": size, "plain": True} for size in ("290 mm", "280 mm")))],
]


@pytest.mark.parametrize("rules", BOUNDARIES, ids=lambda rules: "+".join(rule for rule, *_ in rules))
def test_a_rule_on_both_sides_of_its_limit(rules):
    for side, verdict in enumerate(("ok", "ng")):
        outcome = tee({f"tendons.{key}": sides[side] for _, key, *sides in rules})
        assert [rule for rule, *_ in rules if outcome.checks[f"anchor.{rule}"].verdict != verdict] == []


def test_anchors_without_places_share_the_webs():
    def pairs(section):
        return tee({"girder.section": section, "tendons.*.count": 2})

    assert figures(pairs(BOX | {"web_width": 330}), "anchor.edge_distance")[0] == 165
    for width, failed in ((600, set()), (599, {"anchor.edge_distance", "anchor.spacing"})):
        outcome = pairs({"kind": "rectangle", "width": f"{width} mm", "depth": "1800 mm"})
        assert {key for key in outcome.failed if key.startswith("anchor")} == failed


def test_an_anchor_in_the_top_has_a_face_of_its_own():
    def lifted(level):
        return tee({"tendons.0.profile": drawn((3000, level), (7000, 330, 8000), (23700, 330, 8000), (27700, level))})

    outcome = lifted(1640)
    assert [each.checks["anchor.edge_distance"].verdict for each in (outcome, lifted(1641))] == ["ok", "ng"]
    assert figures(outcome, "anchor.spacing")[0] == 350
    assert_lines_recompute(outcome)


def test_the_face_is_drawn_with_its_anchors_and_marks_those_that_lack_room():
    def plates(outcome):
        plot = [block for block in chapter(outcome).blocks if isinstance(block, Figure)][-1].panels()[-1]
        return [item.fill for item in plot.items if isinstance(item, Shape)][1:]

    assert plates(solved("tee")) == ["shade"] * 4
    assert plates(tee({"tendons.3.profile": parabola(150, 110)})) == ["shade"] * 3 + ["wrong"]


@pytest.mark.parametrize(
    "left_out",
    [
        {"0.anchor": "No anchor is given for C1"},
        {"*.anchor.bursting_steel": "962.7 mm² required"},
        {
            "1.anchor.edge_distance": "C2 has no edge_distance",
            "2.anchor.spacing": "C3 has no spacing",
            "3.anchor.strength": "C4 has no strength",
        },
    ],
)
def test_what_the_maker_s_figures_leave_out_is_not_covered(left_out):
    outcome = tee({f"tendons.{key}": None for key in left_out})
    assert outcome.verdict == "ok"
    assert [words for words in left_out.values() if words not in reason(outcome, "anchorage_zones")] == []


def test_a_hole_as_large_as_its_plate_is_refused():
    assert "smaller than" in refusal(example("tee", {"tendons.0.anchor.hole": "190 mm"}))[0].message.plain("en")


@pytest.mark.parametrize(("level", "clashes"), [("440 mm", True), ("470 mm", False)])
def test_a_plate_in_the_span_must_clear_the_ducts_that_pass_it(level, clashes):
    data = example("drawn")
    short = data["tendons"][0] | {"id": "C5"}
    short["profile"] = {"points": [{"x": "12 m", "y": level}, {"x": "20 m", "y": level}]}
    data["tendons"].append(short)
    assert ("anchor.plate" in calculate(data).failed) == clashes  # C1 runs at 330 mm: 330 + 65/2 + 190/2 = 457.5
