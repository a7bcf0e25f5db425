"""Each rule of detailing on both sides of its limit, against figures worked out here."""

from functools import cache

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.basis.design_basis import built_in
from checker.basis.entries import ENTRIES
from checker.mechanics.clearance import Boundary
from checker.sheet.chapter import Figure, Table
from checker.sheet.figure import Circle
from tests.checks.thrift import together
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import ONE_TENDON, calculate, changed, example, project, solved

TEE = {"kind": "tee", "unit": "mm", "depth": 1800, "web_width": 340, "top_width": 1500, "top_thickness": 200}
BOX = TEE | {"kind": "box", "web_width": 250, "top_width": 2400, "bottom_width": 1400, "bottom_thickness": 180}
BOX_BY_WIDTHS = {
    "kind": "box",
    "unit": "mm",
    "widths": [[0, 1400], [180, 1400], [180, 500], [1600, 500], [1600, 2400], [1800, 2400]],
}
CABLE = {
    "count": 2,
    "steel": {"grade": "SWPR7BL", "diameter": "12.7 mm", "strands": 12},
    "duct": "65 mm",
    "jacking": {"stress": "1280 N/mm2", "ends": "both"},
    "anchor_set": "8 mm",
}


def bars(bar, count, y, **more):
    return {"bar": bar, "count": count, "y": f"{y} mm", "grade": "SD345", **more}


def stirrups(bar, spacing, **more):
    return {"bar": bar, "legs": 2, "spacing": f"{spacing} mm", "grade": "SD345", **more}


def parabola(ends, middle):
    return {"parabola": {"ends": f"{ends} mm", "middle": f"{middle} mm"}}


def drawn(*points):
    return {"unit": "mm", "points": [dict(zip(("x", "y", "radius"), point, strict=False)) for point in points]}


GIRDER = project(
    girder={
        "span": "30 m",
        "section": TEE,
        "concrete": {"strength": "40 N/mm2", "strength_at_transfer": "34 N/mm2"},
        "rebars": [bars("D22", 4, 55)],
        "stirrups": stirrups("D16", 125),
    },
    tendons=[CABLE | {"id": "C1", "profile": parabola(1200, 270)}, CABLE | {"id": "C2", "profile": parabola(550, 130)}],
    loads=[
        {"id": "surfacing", "category": "superimposed", "uniform": "9 kN/m"},
        {"id": "traffic", "category": "live", "lane": {"width": "1.55 m"}},
    ],
)
LIGHT = {"loads.0.uniform": "5 kN/m", "loads.1.lane.width": "0.5 m"}
SHORT = {"girder.span": "12 m", "tendons.1": None, "tendons.0.profile": parabola(1000, 700)}


def girder(changes=None):
    return calculate(changed(GIRDER, changes)) if changes else _as_it_is()


@cache
def _as_it_is():
    return calculate(GIRDER)


def figures(outcome, check_id):
    check = outcome.checks[check_id]
    return float(check.demand.shown), float(check.limit.shown)


def reason(outcome, item):
    return next(each.reason.plain("en") for each in outcome.sheet.standing("not_covered") if each.id == item)


def chapter(outcome):
    return next(each for each in outcome.sheet.chapters if each.id == "detailing")


def test_a_sound_girder_is_a_clean_ok():
    outcome = girder({"girder.rebars": [bars("D22", 4, 55), bars("D13", 4, 1740)]})
    assert outcome.verdict == "ok" and not outcome.warnings


def around(path, passes, fails, common=None):
    return (common or {}) | {path: passes}, (common or {}) | {path: fails}


def bent(radius, start=6000):
    return drawn((0, 1400), (start, 1000, radius), (30000 - start, 1000, radius), (30000, 1400))


def straight_for(length):
    """A first leg at 3 in 4 and a fillet of 9 m, whose tangent is 3 m."""
    leg = 3000 + length
    return drawn((0, 2800 + 0.6 * length - 700), (0.8 * leg, 300, 9000), (30000, 300))


BAR = {
    "tendons.0.steel": {"grade": "SBPR930/1180", "diameter": "32 mm"},
    "tendons.0.duct": "45 mm",
    "tendons.0.jacking.stress": "700 MPa",
}
# The rules of one list have no bearing on one another, and share their two runs.
BOUNDARIES = [
    [
        ("cover.rebars", *around("girder.rebars.0.y", "46 mm", "45.9 mm")),
        ("cover.ducts", *around("tendons.1.profile", parabola(550, 67.5), parabola(550, 67.4))),
        ("stirrups.area", *around("girder.stirrups", stirrups("D10", 209), stirrups("D10", 210))),
    ],
    [
        ("cover.rebars", *around("girder.rebars.0.y", "77 mm", "76.9 mm", {"girder.cover": "50 mm"})),
        ("spacing.ducts", *around("tendons.1.z", ["-52.5 mm", "52.5 mm"], ["-52.4 mm", "52.5 mm"])),
        ("stirrups.area", *around("girder.stirrups.from", "0.85 m", "0.95 m")),
    ],
    [
        ("cover.rebars", *around("girder.rebars.0.y", "62 mm", "61.9 mm", {"girder.cover": "25 mm"})),
    ],
    [
        ("cover.ducts", *around("tendons.0.profile", parabola(1732.5, 270), parabola(1733, 270))),
        ("fit.rebars", *around("girder.section.web_width", 257, 256, {"girder.precast": True})),
    ],
    [
        ("cover.ducts", *around("tendons.1.z", ["-575 mm", "575 mm"], ["-575 mm", "300 mm"], {"girder.section": BOX})),
        ("stirrups.spacing", *around("girder.stirrups", stirrups("D25", 300), stirrups("D25", 301))),
    ],
    [
        (
            "spacing.ducts",
            *around("tendons.1.z", ["-42.5 mm", "42.5 mm"], ["-42 mm", "42 mm"], {"girder.precast": True}),
        ),
        (
            "fit.rebars",
            *around(
                "girder.rebars", [bars("D22", 2, 55), bars("D22", 2, 60)], [bars("D22", 3, 55), bars("D22", 3, 60)]
            ),
        ),
    ],
    [
        ("fit.rebars", *around("girder.section.web_width", 355, 354, {"girder.rebars.0": bars("D25", 5, 55)})),
        ("fit.ducts", *around("tendons.0.profile", parabola(1200, 195), parabola(1200, 194))),
    ],
    [
        ("fit.rebars", *around("girder.section.web_width", 342, 341, {"girder.rebars.0": bars("D32", 4, 55)})),
        ("duct_area", *around("tendons.0.duct", "38.9 mm", "38.8 mm")),
    ],
    [
        (
            "fit.rebars",
            *around("girder.section.web_width", 310, 309, {"girder.cover": "35 mm", "girder.rebars.0.y": "62 mm"}),
        )
    ],
    [
        ("fit.ducts", *around("girder.section.web_width", 345, 344, {"tendons.0.count": 3})),
        (
            "tension_rebars.top",
            *around(
                "girder.rebars", [bars("D22", 4, 55), bars("D16", 8, 1700)], [bars("D22", 4, 55), bars("D16", 8, 1300)]
            ),
        ),
    ],
    [
        ("fit.ducts", *around("tendons.1.profile", parabola(550, 98.5), parabola(550, 98))),
        (
            "tension_rebars.top",
            *around(
                "girder.rebars",
                [bars("D22", 4, 55), bars("D16", 8, 1740)],
                [bars("D22", 4, 55), bars("D16", 8, 1740, to="14 m")],
            ),
        ),
    ],
    [("fit.ducts", *around("tendons.0.count", 4, 5, {"girder.section": BOX}))],
    [("fit.ducts", *around("tendons.0.count", 4, 5, {"girder.section": BOX_BY_WIDTHS}))],
    [
        ("stirrups.spacing", *around("girder.stirrups", stirrups("D16", 400), stirrups("D16", 401), SHORT | LIGHT)),
        (
            "least_steel",
            *around(
                "tendons.0.steel",
                {"grade": "SWPR7BL", "diameter": "12.7 mm", "strands": 7},
                {"grade": "SWPR7BL", "diameter": "12.7 mm", "strands": 6},
                SHORT | {"girder.rebars": None},
            ),
        ),
    ],
    [("cover.ducts", *around("tendons.1.z", ["-102.5 mm", "60 mm"], ["-102.6 mm", "60 mm"]))],
]
TENDON_BOUNDARIES = [
    ("bend_radius", *around("tendons.0.profile", bent(6500), bent(6499))),
    ("bend_radius", *around("tendons.0.profile", bent(22400), bent(22399), BAR)),
    (
        "kink",
        *around(
            "tendons.0.profile",
            drawn((0, 1000), (15000, 926), (30000, 1000)),
            drawn((0, 1000), (15000, 924), (30000, 1000)),
        ),
    ),
    (
        "straight_length",
        *around("tendons.0.profile", straight_for(400), straight_for(399)),
    ),
]


@pytest.mark.parametrize("rules", BOUNDARIES, ids=lambda rules: "+".join(rule for rule, *_ in rules))
def test_a_rule_on_both_sides_of_its_limit(rules):
    for side, verdict in enumerate(("ok", "ng")):
        outcome = girder(together(sides[side] for _, *sides in rules))
        assert [rule for rule, *_ in rules if outcome.checks[f"detailing.{rule}"].verdict != verdict] == []


@pytest.mark.parametrize(("rule", "passes", "fails"), TENDON_BOUNDARIES, ids=[rule for rule, *_ in TENDON_BOUNDARIES])
def test_a_rule_of_a_tendon_alone_on_both_sides_of_its_limit(rule, passes, fails):
    outcomes = (girder(changes | {"girder": None, "loads": None, "tendons.1": None}) for changes in (passes, fails))
    assert [outcome.checks[f"detailing.{rule}"].verdict for outcome in outcomes] == ["ok", "ng"]


def test_tendons_that_cross_within_a_few_centimetres_are_seen_side_by_side():
    steep = drawn((5123, 1700), (7523, 270, 6500), (22477, 270, 6500), (24877, 1700))
    check = girder({"tendons.0.profile": steep, "tendons.1.profile": parabola(900, 900)}).checks["detailing.fit.ducts"]
    assert (check.verdict, float(check.demand)) == ("ng", 4 * 65 + 3 * 40 + 2 * 35)
    assert 6000 < min(check.demand.place.x, 30000 - check.demand.place.x) < 7500


def test_ducts_with_places_may_touch_one_above_another_but_not_cross():
    placed = {"tendons.*.z": ["-60 mm", "60 mm"]}
    assert not {key for key in girder(placed | {"tendons.0.profile": parabola(1200, 195)}).failed if "detailing" in key}
    assert figures(girder(placed | {"tendons.0.profile": parabola(300, 270)}), "detailing.spacing.ducts")[
        0
    ] == pytest.approx(-65, abs=0.01)


@pytest.mark.parametrize(("end", "verdict"), [("15 m", "ok"), ("15.01 m", "ng")])
def test_layers_that_meet_end_to_end_do_not_lie_side_by_side(end, verdict):
    layers = [bars("D22", 4, 55, to=end), bars("D22", 4, 55) | {"from": "15 m"}]
    assert girder({"girder.rebars": layers}).checks["detailing.fit.rebars"].verdict == verdict


def test_bars_must_fit_between_the_ducts_that_have_places():
    beside = {"girder.section.web_width": 420, "girder.rebars.0": bars("D22", 2, 130)}
    assert girder(beside | {"tendons.1.z": ["-140 mm", "140 mm"]}).checks["detailing.fit.rebars"].verdict == "ok"
    assert girder(beside | {"tendons.1.z": ["-90 mm", "90 mm"]}).checks["detailing.fit.rebars"].verdict == "ng"


def test_cover_is_square_to_a_sloping_face_and_counts_voids():
    sloping = {"kind": "tee", "unit": "mm", "widths": [[0, 200], [400, 800], [1800, 800]]}
    assert figures(girder({"girder.section": sloping, "tendons.1.z": ["-120 mm", "120 mm"]}), "detailing.cover.ducts")[
        0
    ] == pytest.approx(0.8 * (100 + 0.75 * 130 - 120) - 32.5)
    hollow = {
        "kind": "box",
        "unit": "mm",
        "polygon": [[0, 0], [900, 0], [900, 1800], [0, 1800]],
        "voids": [[[250, 190], [650, 190], [650, 1500], [250, 1500]]],
    }
    outcome = girder(
        {"girder.section": hollow, "tendons.1.z": ["125 mm", "450 mm"], "tendons.1.profile": parabola(130, 130)}
    )
    assert figures(outcome, "detailing.cover.ducts")[0] == 190 - 130 - 32.5


def test_the_thinnest_web_of_a_varying_girder_governs():
    block = {"kind": "rectangle", "unit": "mm", "depth": 1800, "width": 700}
    sections = [block | {"x": "1 m"}, TEE | {"x": "1 m"}, TEE | {"x": "9.1 m", "web_width": 270}, TEE | {"x": "12 m"}]
    check = girder({"girder.section": sections}).checks["detailing.fit.rebars"]
    assert (check.verdict, float(check.limit), check.demand.place.x) == ("ng", 270, pytest.approx(9100, abs=0.1))


@settings(max_examples=40, deadline=None)
@given(st.floats(1, 999), st.floats(5, 140))
def test_the_room_at_a_level_is_where_the_distance_to_the_edges_suffices(level, clearance):
    rings = [
        [(0, 0), (700, 0), (900, 700), (1300, 800), (1300, 1000), (-200, 1000)],
        [(250, 200), (500, 260), (600, 700), (150, 750)],
    ]
    z = np.linspace(-300, 1400, 341)
    boundary = Boundary.of([np.array([ring], dtype=float) for ring in rings])
    left, right = boundary.room(np.array([level]), np.array([clearance]))
    distances = boundary[[0] * len(z)].distance(z, np.full(len(z), level))
    inside, sure = ((left <= z[:, None]) & (z[:, None] <= right)).any(axis=1), abs(distances - clearance) > 1e-3
    assert (inside == (distances > clearance))[sure].all()


def test_what_is_only_warned_of():
    def warned(changes):
        warnings = " ".join(girder(changes).warnings)
        return [words for words in ("of its duct", "vertical clear spacing", "brittle") if words in warnings]

    def tight(duct, level):
        return {"tendons.0.duct": f"{duct} mm", "girder.rebars": [bars("D16", 3, 50), bars("D16", 3, level)]}

    assert warned(tight(50, 105)) == ["of its duct", "vertical clear spacing"]
    assert warned({"girder.rebars": None, "girder.section.top_width": 340, "tendons.*.count": 3}) == ["brittle"]
    assert warned(tight(50.2, 106)) == warned({"girder.rebars": None}) == []


def test_a_girder_with_no_stirrups_is_not_checked():
    outcome = girder(SHORT | LIGHT | {"girder.stirrups": None})
    assert "detailing.stirrups" in outcome.unchecked and outcome.coverage["stirrups"] == "not_checked"


def test_a_shallow_girder_has_its_stirrups_within_half_its_depth():
    shallow = {
        "girder.span": "15 m",
        "girder.section.depth": 700,
        "tendons.0": None,
        "tendons.0.profile": parabola(400, 200),
    }
    check = girder(shallow).checks["detailing.stirrups.spacing"]
    depth = next(value for value in check.limit.inputs if value.symbol == "d")
    assert float(check.limit) == float(depth) / 2 < 300


def test_big_stirrups_far_apart_do_not_make_up_the_least_ratio():
    assert (
        "detailing.stirrups.area" in girder({"girder.stirrups": [stirrups("D10", 300), stirrups("D32", 1000)]}).failed
    )


def test_the_cracking_moment():
    outcome = solved("tee")
    inertia, centroid = (outcome[f"section.mid.transformed.{key}"] for key in ("inertia", "centroid"))
    more = (outcome["stress.mid.service.bottom"] + 0.23 * 40 ** (2 / 3)) * 1e3 * inertia / centroid
    assert outcome["detailing.mid.cracking.cracking_moment"] == pytest.approx(outcome["moment.mid.service"] + more)


def test_the_resistance_must_reach_the_cracking_moment_unless_the_load_is_far_below_it():
    def block(strands, load):
        section = {"kind": "rectangle", "width": "800 mm", "depth": "1500 mm"}
        tendon = {"tendons.0.count": 1, "tendons.0.steel.strands": strands, "tendons.0.profile": parabola(750, 250)}
        live = {"id": "traffic", "category": "live", "uniform": f"{load} kN/m"}
        return girder(SHORT | tendon | {"girder.section": section, "girder.rebars": None, "loads": [live]})

    assert [block(n, 30).checks["detailing.cracking_moment"].verdict for n in (5, 7)] == ["ng", "ok"]
    assert block(5, 3).coverage["cracking_moment"] == "not_applicable"


def test_top_bars_that_are_not_entered_are_asked_for_by_area():
    outcome = calculate(example("tee", {"girder.rebars.1": None}))
    top, bottom = outcome["stress.mid.transfer.top"], outcome["stress.mid.transfer.bottom"]
    needed = 0.005 * 1500 * 1800 * -top / (bottom - top)
    assert f"{needed:.1f} mm² required" in outcome.doubts["doubt.girder.rebars.top"]
    for area, verdict in ((1.01 * needed, "ok"), (0.99 * needed, "ng")):
        given = {"area": f"{area} mm2", "y": "1740 mm", "grade": "SD345"}
        assert (
            calculate(example("tee", {"girder.rebars.1": given})).checks["detailing.tension_rebars.top"].verdict
            == verdict
        )


@pytest.mark.parametrize(("level", "counted"), [(1700, 2 * 126.7), (1699, 0)])
def test_bars_outside_the_zone_in_tension_count_only_near_its_edge(level, counted):
    outcome = calculate(example("tee", {"girder.rebars.1.y": f"{level} mm"}))
    assert figures(outcome, "detailing.tension_rebars.top")[1] == pytest.approx(counted)


def test_class_iii_needs_the_least_share_of_its_zone_in_tension():
    three, two = (calculate(example("class-iii", {"girder.rebars.0.count": count})) for count in (3, 2))
    top, bottom = (
        three[f"stress.mid.permanent.{e}"] + 1.35 * three[f"stress.mid.by_live.{e}"] for e in ("top", "bottom")
    )
    key = "detailing.tension_rebars.class_iii_bottom"
    assert figures(three, key)[0] == pytest.approx(0.005 * 400 * 1300 * bottom / (bottom - top), rel=5e-3)
    assert (three.checks[key].verdict, two.checks[key].verdict) == ("ok", "ng")


def test_class_iii_needs_its_least_share_in_hogging_too():
    changes = {"girder.pc_class": {"class": "III", "crack_width": "0.2 mm"}, "loads.2.lane.width": "18 m"}
    assert (
        "detailing.tension_rebars.class_iii_top"
        in calculate(example("three-span", changes | {"girder.rebars.1.count": 4})).failed
    )


def test_a_reinforced_deck_is_held_to_a_third_of_its_strength():
    assert figures(solved("composite"), "stress.composite.deck_compression")[1] == 10
    doubted = [
        calculate(example("composite", {"girder.limits.deck_compression": f"{own} MPa"})).doubts for own in (10, 10.5)
    ]
    assert list(map(list, doubted)) == [[], ["doubt.girder.limits.deck_compression"]]


def test_the_tension_of_a_deck_has_a_verdict_only_with_its_bars():
    bare = calculate(example("preflex", {"girder.deck.rebars": None}))
    assert bare.verdict == "ok" and "required" in reason(bare, "deck_tension")
    enough, short = (calculate(example("preflex", {"girder.deck.rebars.*.count": count})) for count in (6, 3))
    at_end = calculate(example("preflex", {"stations.end": "0 m"}))
    mean = -(at_end["stress.end.permanent.deck_top"] + at_end["stress.end.permanent.deck_bottom"]) / 2
    assert at_end["detailing.end.deck_rebars.top.needed"] == pytest.approx(mean * 1500 * 180 / 180)
    assert (enough.checks["detailing.deck_rebars.top"].verdict, short.checks["detailing.deck_rebars.top"].verdict) == (
        "ok",
        "ng",
    )


@pytest.mark.parametrize(("level", "count", "verdict"), [(2078.5, 44, "ok"), (2079, 45, "ng")])
def test_the_bars_of_a_deck_need_cover_and_room(level, count, verdict):
    layer = {"girder.deck.rebars.1.y": f"{level} mm", "girder.deck.rebars.1.count": count}
    outcome = calculate(example("composite", layer))
    assert [outcome.checks[f"detailing.{rule}.deck_rebars"].verdict for rule in ("cover", "fit")] == [verdict] * 2


def test_interface_shear():
    outcome = solved("composite")
    inertia, centroid = (outcome[f"section.mid.composite.{name}"] for name in ("inertia", "centroid"))
    first = 28 / 33 * 2.4 * 0.22 * (2.01 - centroid)
    dead = 24.5 * (outcome["section.mid.gross.area"] + 2.4 * 0.22) + 7
    shears = 16 * np.array([7 + 18, max(1.3 * dead + 2.5 * 18, 1.7 * (dead + 18))])
    checks = ["detailing.interface_shear.service", "detailing.interface_shear.ultimate"]
    keys = ["girder.limits.interface_shear", "girder.limits.interface_shear_ultimate"]
    stresses = [figures(outcome, check)[0] for check in checks]
    assert stresses == pytest.approx(shears * first / (900 * inertia), rel=0.02)
    for factors, verdicts in (((1.001, 0.999), ["ok", "ng"]), ((0.999, 1.001), ["ng", "ok"])):
        limits = {key: f"{f * stress} MPa" for key, f, stress in zip(keys, factors, stresses, strict=True)}
        limited = calculate(example("composite", limits))
        assert [limited.checks[check].verdict for check in checks] == verdicts
    for key, stress in zip(keys, stresses, strict=True):
        unlimited = calculate(example("composite", {key: None}))
        assert unlimited.verdict == "ok" and f"{stress:.3f} N/mm²" in reason(unlimited, "interface_shear")


WIDEST = 340 + 2 * 30000 / 8
HAUNCH = {"girder.section.top_haunch": 100, "girder.section.top_haunch_width": 940}
DECK = example("composite")["girder"]["deck"] | {"rebars": []}


@pytest.mark.parametrize(
    ("passes", "fails"),
    [
        around("girder.section.top_width", WIDEST, WIDEST + 2),
        around("girder.section.top_width", WIDEST + 600, WIDEST + 602, HAUNCH),
        around("girder.section.top_width", WIDEST + 600, WIDEST + 602, {"girder.section.top_haunch": 100}),
        around(
            "girder.section",
            BOX | {"top_width": 8000, "bottom_width": 8000},
            BOX | {"top_width": 8002, "bottom_width": 8002},
        ),
        around("girder.deck.section.width", f"{WIDEST + 1160} mm", f"{WIDEST + 1162} mm", {"girder.deck": DECK}),
    ],
)
def test_a_flange_beyond_its_effective_width_is_checked_without_its_tips(passes, fails):
    outcomes = (girder(changes | {"tendons.1": None}) for changes in (passes, fails))
    assert ["stress.effective_width.tension" in outcome.checks for outcome in outcomes] == [False, True]


def test_a_short_span_under_the_lane_load_alone_is_doubted():
    axle = {"id": "axle", "category": "live", "point": {"force": "100 kN"}}
    fixed = axle | {"point": {"force": "100 kN", "x": "5 m"}}
    cases = [{"girder.span": "15 m"}, {"girder.span": "14.9 m"}, {"loads.0": axle}, {"loads.0": fixed}]
    assert ["doubt.loads.t_load" in girder(SHORT | each).doubts for each in cases] == [False, True, False, True]


RULE_ENTRIES = list(ENTRIES)[list(ENTRIES).index("cover_rebars") : list(ENTRIES).index("bearing_cap") + 1]


def test_a_basis_without_the_rules_leaves_them_not_covered():
    older = {key: part for key, part in built_in("jshb-2012").written.items() if key not in RULE_ENTRIES}
    files = {"older.yaml": yaml.safe_dump(older)}
    outcome = calculate(
        example("composite", {"basis": "older.yaml", "girder.cover": None, "girder.stirrups.spacing": "130 mm"}), files
    )
    assert outcome.verdict == "ok"
    for item in (
        "cover_and_spacing",
        "tendon_radius",
        "stirrups",
        "least_steel",
        "cracking_moment",
        "tension_rebars",
        "deck_tension",
        "deck_stresses",
        "effective_width",
        "t_load",
        "anchorage_zones",
    ):
        assert "basis" in reason(outcome, item)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"tendons.0.duct": None}, {"cover_and_spacing": "diameter of C1", "tendon_radius": "C1 (R = "}),
        ({"girder.rebars.0": {"area": "1600 mm2", "y": "55 mm", "grade": "SD345"}}, {"cover_and_spacing": "rebars 1"}),
        ({"girder.section": BOX_BY_WIDTHS, "tendons.0.z": ["0 mm", "200 mm"]}, {"cover_and_spacing": "z was not used"}),
        ({}, {"stirrup_cover": "girder.cover"}),
    ],
)
def test_what_the_input_does_not_say_is_not_covered(changes, said):
    outcome = girder(changes)
    assert [item for item, words in said.items() if words not in reason(outcome, item)] == []


def test_a_section_without_a_shape_has_only_the_rules_that_need_none():
    properties = {"area": "0.844 m2", "inertia": "0.27 m4", "centroid": "1.12 m", "depth": "1.8 m"}
    outcome = girder({"girder.section": {"kind": "tee", "properties": properties}})
    assert {key[10:] for key in outcome.checks if key.startswith("detailing")} == {
        "duct_area",
        "bend_radius",
        "least_steel",
    }
    assert all("no shape" in reason(outcome, item) for item in ("cover_and_spacing", "stirrups", "effective_width"))


def test_a_tendon_without_a_girder_has_its_duct_and_radius_checked():
    curved = {"tendons.0.profile.segments": [{"length": "2 m"}, {"length": "3 m", "radius": "6 m"}, {"length": "5 m"}]}
    assert calculate(changed(ONE_TENDON, curved | {"tendons.0.duct": "65 mm"})).failed == {"detailing.bend_radius"}
    assert "R = 6.000 m" in reason(calculate(changed(ONE_TENDON, curved)), "tendon_radius")


MISFIT = {"girder.rebars.0": bars("D25", 5, 55), "tendons.1.z": ["-30 mm", "30 mm"], "tendons.0.profile": bent(0)}


def test_the_drawing_marks_only_what_does_not_fit():
    def marked(outcome):
        figure = next(block for block in chapter(outcome).blocks if isinstance(block, Figure))
        return [item.diameter for item in figure.panels()[0].items if isinstance(item, Circle) and item.wrong]

    assert marked(girder({"girder.rebars.0": bars("D25", 5, 55)})) == [25] * 5
    assert marked(girder()) == []


@pytest.mark.parametrize("changes", [MISFIT, {"girder.section": BOX, "girder.deck": DECK, "girder.overhang": "3 m"}])
def test_the_chapter_can_be_followed_and_each_table_has_a_verdict(changes):
    outcome = girder(changes)
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)
    blocks = chapter(outcome).blocks
    assert {block.columns[-1].title.plain("en") for block in blocks if isinstance(block, Table)} == {"Verdict"}
    assert all(block.panels() for block in blocks if isinstance(block, Figure))


def test_an_edge_that_cracks_is_not_said_to_have_no_tension():
    blocks = next(each for each in solved("class-iii").sheet.chapters if each.id == "tension_rebars").blocks
    said = " ".join(block.text.plain("en") for block in blocks if hasattr(block, "text"))
    assert "no tension at the top," in said
