"""Continuous girders: closed forms, invariants, and an independent solver."""

from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from tests.checks.thrift import drafted
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import calculate, changed, example, project, refusal, solved

STRAIGHT = [{"x": 0, "y": 0.3}, {"x": 40, "y": 0.3}]
PLAIN = project(
    stations={"q": "5 m", "A": "10 m", "B": "20 m", "C": "30 m"},
    girder={
        "spans": ["20 m", "20 m"],
        "section": {"kind": "rectangle", "width": "1 m", "depth": "1 m"},
        "concrete": {"strength": "40 MPa", "strength_at_transfer": "40 MPa", "unit_weight": "25 kN/m3"},
    },
    tendons=[
        {
            "id": "T",
            "steel": {"area": "1000 mm2", "tensile_strength": "1860 MPa", "yield_strength": "1600 MPa"},
            "duct": "0 mm",
            "jacking": {"force": "1000 kN", "ends": "left"},
            "friction": {"mu": 0, "lambda": "0 /m"},
            "anchor_set": "0 mm",
            "profile": {"unit": "m", "points": STRAIGHT},
        }
    ],
    loads=[{"id": "w", "category": "live", "uniform": "10 kN/m"}],
)
NO_STEEL = {"tendons.0.steel.area": "0.001 mm2", "tendons.0.jacking.force": "1 N"}
DECK = {
    "section": {"kind": "rectangle", "width": "9 m", "depth": "150 mm"},
    "concrete": {"strength": "30 MPa"},
    "girder_creep_done": "40 %",
    "girder_shrinkage_done": "30 %",
}
CLASS_III = {
    "girder.pc_class": {"class": "III", "crack_width": "0.2 mm"},
    "loads.2.lane.width": "18 m",
    "girder.rebars.1.bar": "D22",
}


@cache
def class_iii():
    return calculate(example("three-span", CLASS_III))


def profile(*levels):
    return {"tendons.0.profile": {"unit": "m", "parabolas": [[10 * n, y] for n, y in enumerate(levels)]}}


def test_two_equal_spans_against_the_handbook():
    outcome = drafted(changed(PLAIN, NO_STEEL))
    assert outcome["moment.B.self_weight"] == pytest.approx(-25 * 400 / 8)
    assert [outcome[f"reaction.{n}.permanent"] for n in "123"] == pytest.approx([187.5, 625, 187.5], rel=1e-5)
    expected = {"B.live_min": -500, "A.live": 375, "A.live_min": -125}
    assert {key: outcome[f"moment.{key}"] for key in expected} == pytest.approx(expected, rel=1e-3)
    assert (outcome["reaction.2.live_max"], outcome["reaction.1.live_min"]) == pytest.approx((250, -12.5), rel=1e-3)
    stiffness = 31e6 / 12
    assert outcome["deflection.self_weight"] == pytest.approx(1e3 * 25 * 20**4 / 192 / stiffness, rel=1e-4)
    assert outcome["deflection.span_2.live"] == pytest.approx(1e3 * 7 * 10 * 20**4 / 768 / stiffness, rel=1e-3)


def test_a_straight_tendon_has_one_and_a_half_times_its_moment_over_the_pier():
    outcome = drafted(PLAIN)
    assert outcome["moment.B.secondary_transfer"] == pytest.approx(1.5 * 1000 * 0.2)
    assert outcome["reaction.2.secondary"] == pytest.approx(-2 * outcome["moment.B.secondary"] / 20)
    assert outcome["moment.B.ultimate_min"] == pytest.approx(1.7 * (-1250 - 500) + outcome["moment.B.secondary"], 1e-3)


def test_a_concordant_tendon_has_no_secondary_moment():
    """Its eccentricity follows the moment diagram of a uniform load."""
    outcome = drafted(changed(PLAIN, profile(0.5, 0.35, 0.8, 0.35, 0.5)))
    assert abs(outcome["moment.B.secondary_transfer"]) < 2e-3 * outcome["prestress.B.moment_at_transfer"]


def test_moving_a_tendon_over_the_pier_leaves_the_total_moment():
    low, high = (calculate(changed(PLAIN, profile(0.5, 0.2 + up / 2, 0.6 + up, 0.2 + up / 2, 0.5))) for up in (0, 0.25))
    assert high["moment.B.secondary_transfer"] == pytest.approx(low["moment.B.secondary_transfer"] - 250, abs=1.5)
    for place in "qAB":
        assert high[f"moment.{place}.prestress_total"] == pytest.approx(low[f"moment.{place}.prestress_total"], abs=1.5)


def test_a_uniform_beam_with_no_steel_gets_no_moment_from_creep():
    outcome = drafted(changed(PLAIN, NO_STEEL | {"girder.spans": ["15 m", "25 m"]}))
    assert abs(outcome["moment.B.secondary"]) < 1e-5 * abs(outcome["moment.B.self_weight"])
    assert outcome["deflection.creep_and_shrinkage_stepwise"] == pytest.approx(
        2.6 * outcome["deflection.self_weight"], 1e-4
    )


def test_settlement_against_its_closed_form_and_only_where_adverse():
    plain, settled = (drafted(changed(PLAIN, NO_STEEL | more)) for more in ({}, {"girder.settlement": "10 mm"}))
    moment = 3 * 31e6 / 12 * 0.01 / 20**2
    assert (settled["moment.B.settlement"], settled["moment.B.settlement_min"]) == pytest.approx(
        (moment, -moment), 1e-6
    )
    assert settled["moment.B.ultimate_min"] < plain["moment.B.ultimate_min"] - moment
    assert settled["stress.A.service.bottom"] == pytest.approx(plain["stress.A.service.bottom"] - 6e-3 * moment / 2)
    assert settled["reaction.1.least"] == pytest.approx(plain["reaction.1.least"] - moment / 20)


def test_one_span_in_a_list_is_the_simple_girder():
    listed = calculate(example("tee", {"girder.span": None, "girder.spans": ["30 m"]}))
    assert listed.numbers() == solved("tee").numbers()


def test_a_mirrored_girder_gives_mirrored_results():
    def run(flip):
        def x(at):
            return f"{44 - at if flip else at} m"

        order = slice(None, None, -1 if flip else 1)
        return calculate(
            changed(
                PLAIN,
                {
                    "stations": {"a": x(2), "b": x(12), "c": x(19), "d": x(33)},
                    "girder.spans": ["16 m", "23.5 m"][order],
                    "girder.overhang": ["4 m", "0.5 m"][order],
                    "girder.stirrups": {"bar": "D13", "legs": 2, "spacing": "200 mm", "grade": "SD345"},
                    "tendons.0.jacking.ends": "both",
                    "tendons.0.profile.points": [{"x": x(at), "y": y} for at, y in ((0, 0.6), (20, 0.7), (44, 0.3))][
                        order
                    ],
                    "loads": [
                        {"id": "lane", "category": "live", "lane": {"width": "2 m"}},
                        {"id": "axle", "category": "live", "point": {"force": "80 kN"}},
                        {"id": "fixed", "category": "dead", "point": {"force": "50 kN", "x": x(1)}},
                    ],
                },
            )
        )

    one, other = run(False), run(True)
    keys = [key for key in one.numbers() if key.endswith((".live_min", ".ultimate_min", ".resistance", ".bottom"))]
    keys = [key for key in keys if not (key.startswith(("reaction", "shear")) and key.endswith("live_min"))]
    assert len(keys) > 60
    assert [other[key] for key in keys] == pytest.approx([one[key] for key in keys], rel=1e-4, abs=1e-4)
    assert other["reaction.3.least"] == pytest.approx(one["reaction.1.least"], rel=1e-4)
    assert other["deflection.live"] == pytest.approx(one["deflection.live"], rel=1e-4)


def their_beam(nodes, supports, inertias):
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("concrete", 31e6, 13e6, 0.2, 0)
    for x in nodes:
        model.add_node(f"N{x}", x, 0, 0)
        model.def_support(f"N{x}", x == supports[0], x in supports, True, True, True, False)
    for (start, end), inertia in zip(pairwise(nodes), inertias, strict=True):
        model.add_section(f"S{start}", 1, inertia, inertia, 1)
        model.add_member(f"M{start}", f"N{start}", f"N{end}", "concrete", f"S{start}")
    return model


@pytest.mark.parametrize("seed", range(6))
def test_pynite_agrees_on_a_random_beam_of_varying_section(seed):
    random = np.random.default_rng(seed)
    spans, overhangs = 2 * random.integers(5, 13, random.integers(2, 5)), random.choice([0, 3, 4], 2)
    supports = np.cumsum([overhangs[0], *spans]).tolist()
    length = supports[-1] + int(overhangs[1])
    given = [0, *supports[1:-1], length]
    depths, load_at, station = random.uniform(1, 1.8, len(given)).round(2), *random.integers(1, length, 2).tolist()
    station += 0.5
    settling = int(random.integers(len(supports)))
    outcome = (drafted if seed else calculate)(
        changed(
            PLAIN,
            NO_STEEL
            | {
                "stations": {"s": f"{station} m"},
                "girder.spans": [f"{span} m" for span in spans],
                "girder.overhang": [f"{overhang} m" for overhang in overhangs],
                "girder.settlement": [f"{10 * (n == settling)} mm" for n in range(len(supports))],
                "girder.section": [
                    {"x": f"{x} m", "kind": "rectangle", "width": "1 m", "depth": f"{depth} m"}
                    for x, depth in zip(given, depths, strict=True)
                ],
                "tendons.0.profile.points.1.x": length,
                "loads": [
                    {"id": "point", "category": "dead", "point": {"force": "100 kN", "x": f"{load_at} m"}},
                    {"id": "axle", "category": "live", "point": {"force": "100 kN"}},
                ],
            },
        )
    )
    nodes = (np.arange(2 * length + 1) / 2).tolist()
    heights = np.interp(np.array(nodes[:-1]) + 0.25, given, depths)
    model = their_beam(nodes, supports, heights**3 / 12)
    for start, height in zip(nodes, heights, strict=False):
        model.add_member_dist_load(f"M{start}", "FY", -25 * height, -25 * height, case="self_weight")
    main = int(np.argmax(spans))
    cases = {"dead": load_at, "middle": supports[main] + spans[main] / 2}
    for case, x in cases.items():
        model.add_node_load(f"N{float(x)}", "FY", -100, case=case)
    for case in ("self_weight", *cases):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)

    def moment(model, case):
        return -model.members[f"M{station}"].moment("Mz", 0, case)

    for case, size in (("self_weight", 1000), ("dead", 100)):
        assert outcome[f"moment.s.{case}"] == pytest.approx(moment(model, case), rel=2e-3, abs=2e-3 * size)
        assert outcome[f"shear.s.{case}"] == pytest.approx(model.members[f"M{station}"].shear("Fy", 0, case), abs=0.2)
        theirs = [model.nodes[f"N{float(x)}"].RxnFY[case] for x in supports]
        assert [outcome[f"reaction.{n + 1}.{case}"] for n in range(len(supports))] == pytest.approx(theirs, abs=0.2)
        middle = model.nodes[f"N{supports[main] + spans[main] / 2}"]
        assert outcome[f"deflection.{case}"] == pytest.approx(-1e3 * middle.DY[case], rel=5e-3, abs=2e-3)

    # By reciprocity, a few deflected shapes give the effects of the axle at every place.
    places = np.array(sorted({*nodes[::2], station}))
    sags = [-1e3 * model.nodes[f"N{x}"].DY["middle"] for x in places]
    assert outcome["deflection.live"] == pytest.approx(max(sags), rel=0.01)
    settled = {}
    for support in {supports[settling], *(x for x in supports if x < station)}:
        settled[support] = their_beam(nodes, supports, heights**3 / 12)
        settled[support].def_node_disp(f"N{float(support)}", "DY", -0.01)
        settled[support].analyze_linear(check_stability=False)
    moving = -100 * np.maximum(station - places, 0)
    for support, beam in settled.items():
        reactions = np.array([100 * beam.nodes[f"N{x}"].DY["Combo 1"] / -0.01 for x in places])
        moving += reactions * max(station - support, 0)
    assert (outcome["moment.s.live"], outcome["moment.s.live_min"]) == pytest.approx(
        (max(0, *moving), min(0, *moving)), rel=0.01, abs=0.1
    )
    ours = outcome["moment.s.settlement"] + outcome["moment.s.settlement_min"]
    assert ours == pytest.approx(moment(settled[supports[settling]], "Combo 1"), rel=5e-3, abs=0.1)


@pytest.mark.parametrize("changes", [{}, {"girder.deck": DECK}])
def test_the_stresses_carry_the_loads_and_the_secondary_moment(changes):
    outcome = drafted(example("three-span", changes)) if changes else solved("three-span")
    for place in ("S1", "P1"):

        def of(key, place=place):
            return float(outcome.values[key.replace("*", place)])

        force = moment = 0.0
        parts = [("concrete", "top", "bottom", 0, 2000)] + [("deck", "deck_top", "deck_bottom", 2000, 2150)] * bool(
            changes
        )
        for part, top, bottom, low, high in parts:
            area, level, inertia = (of(f"section.*.{part}.{key}") for key in ("area", "centroid", "inertia"))
            gradient = (of(f"stress.*.permanent.{top}") - of(f"stress.*.permanent.{bottom}")) / (high - low)
            own = area * (of(f"stress.*.permanent.{bottom}") + gradient * (level - low))
            force, moment = force + own, moment + own * level + inertia * gradient
        steel = [
            (f"tendon.{key}", of(f"tendon.{key}.group_area"), of(f"section.*.tendon.{key}.tendon_level"))
            for key in ("C1", "C2")
        ]
        steel += [(f"rebar.{n}", of(f"girder.rebar.{n}.bars_area"), of(f"girder.rebar.{n}.bar_level")) for n in "12"]
        for key, area, level in steel:
            slope = of(f"section.*.{key}.tendon_slope") if key.startswith("tendon") else 0
            pull = area * of(f"steel.*.permanent.{key}.present") * np.cos(slope)
            force, moment = force - pull, moment - pull * level
        assert abs(force) < 1e3
        assert moment == pytest.approx(of("moment.*.permanent") + of("moment.*.secondary"), rel=1e-4)


def test_a_deck_that_cracks_over_the_pier_is_a_doubt():
    outcome = calculate(example("three-span", {"girder.deck": DECK, "loads.2.lane.width": "12 m"}))
    assert "hogging" in outcome.doubts["doubt.girder.deck.cracking"]


def test_class_iii_cracks_at_the_top_over_the_pier():
    outcome = class_iii()
    assert outcome["stress.P1.service_min.top"] < -1.5 and "stress.service_min.tension" not in outcome.failed
    assert outcome["cracked.P1.hogging.couple"] == pytest.approx(outcome["moment.P1.service_min"])
    assert outcome["cracked.P1.hogging.tension"] == pytest.approx(outcome["cracked.P1.hogging.compression"])
    assert outcome["cracked.P1.hogging.concrete_stress"] > outcome["stress.P1.service_min.bottom"]
    assert outcome["cracked.P1.hogging.steel_increase"] > 0


def test_shear_over_the_pier_measures_d_from_the_soffit():
    outcome = solved("three-span")
    steel = [
        (outcome[f"tendon.{n}.group_area"], 1e3 * outcome[f"section.P1.tendon.{n}.tendon_level"]) for n in ("C1", "C2")
    ]
    areas, levels = np.array([*steel, (outcome["girder.rebar.2.bars_area"], 1940)]).T
    assert outcome["shear.P1.depth"] == pytest.approx(areas @ levels / areas.sum())
    assert outcome["shear.P1.factor"] == pytest.approx(
        1 - outcome["shear.P1.decompression_top"] / outcome["moment.P1.ultimate_min"]
    )


@pytest.mark.parametrize(
    "changes",
    [
        CLASS_III,
        {"girder.deck": DECK, "loads.0": {"id": "axle", "category": "live", "point": {"force": "200 kN"}}},
        {"girder.spans": ["24 m", "35 m", "27.5 m"], "girder.overhang": ["4.5 m", "1 m"], "loads.0.category": "live"},
    ],
)
def test_the_book_of_a_less_usual_girder_can_be_followed(changes):
    outcome = class_iii() if changes is CLASS_III else calculate(example("three-span", changes))
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"girder.spans": ["4 m"] * 21}, "20"),
        ({"girder.span": "40 m"}, "span"),
        ({"girder.overhang": ["0 m", "25 m"]}, "longer than the span"),
        ({"girder.settlement": ["0 mm", "5 mm"]}, "each of the 3"),
        ({"girder.spans": ["40 m"], "girder.settlement": "5 mm"}, "single span"),
        (profile(0.5, 0.3, 0.7, 0.3), "3, 5, 7"),
        (profile(*[0.5] * 7), "off the girder"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(changed(PLAIN, changes))[0].message.plain("en")
