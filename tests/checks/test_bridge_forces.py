"""The forces in the girders of a bridge: against statics, single girders, hand calculations and PyNiteFEA."""

import numpy as np
import pytest

from tests.checks.bridges import CABLE, LANE, STRAIGHT, TEE, figures, small
from tests.mechanics.frames import Frame
from tests.support import example, solved

STATIONS = ("end", "quarter", "mid")


def test_five_tees_agree_with_a_separate_fibre_and_grid_program():
    loads = [
        {"area": {"pressure": "1.8 kN/m2", "from": "-4 m", "to": "2 m"}},
        {"area": {"pressure": "2.5 kN/m2", "from": "2 m", "to": "4.2 m"}},
        {"line": {"force": "5.5 kN/m", "z": "-4.3 m"}},
        {"line": {"force": "2.5 kN/m", "z": "4.4 m"}},
        {"category": "live", "area": {"from": "2 m", "to": "4.2 m"}},
        LANE,
    ]
    beams = [{"x": f"{x} m", "inertia": f"{i} m4"} for x, i in ((0.35, 0.15), (15.35, 0.09), (30.35, 0.15))]
    bridge = {
        "girders": {"count": 5, "spacing": "1.9 m"},
        "roadway": {"from": "-4 m", "to": "2 m"},
        "cross_beams": beams,
    }
    loads = [{"category": "superimposed", **load, "id": f"L{n}"} for n, load in enumerate(loads)]
    found = figures(example("tee", {"bridge": bridge, "loads": loads, "girder.rebars.1": None}))
    expected = {
        "moment.mid.superimposed": [540.0, 667.6, 569.7, 541.1, 413.8],
        "moment.mid.live": [2311.1, 1763.3, 1486.3, 1358.9, 1527.5],
        "moment.quarter.live": [1473.5, 1475.3, 1362.0, 1083.9, 901.0],
        "shear.quarter.live_max": [204.0, 189.4, 169.7, 135.7, 116.3],
    }
    for key, numbers in expected.items():
        assert [found[f"G{n}.{key}"] for n in range(1, 6)] == pytest.approx(numbers, rel=0.01), key


def test_the_girders_moments_and_reactions_add_up_to_the_bridges():
    outcome = solved("typed-bridge")
    load = 1.8 * 6.5 + 4.6 * 2.25 + 5.5 + 3.5

    def added(key):
        return sum(outcome[f"G{n}.{key}"] for n in range(1, 6))

    assert added("moment.quarter.superimposed") == pytest.approx(load * (7.5 * 22.5 - 0.35**2) / 2)
    assert added("reaction.1.superimposed") == pytest.approx(load * 30.7 / 2, rel=1e-5)
    beams, infill = 24.5 * 8 * (0.5 * 1.6 + 0.25 * 1.5 / 2), 24.5 * 5 * 0.5 * 0.2 * 30.7 / 2
    assert added("reaction.1.dead") == pytest.approx(beams + infill, rel=1e-5)
    assert outcome["bridge.live.sum_moment"] == pytest.approx(outcome["bridge.live.whole_moment"])
    assert outcome["bridge.girder.G1.live.together"] == pytest.approx(outcome["G1.moment.mid.live"], rel=1e-3)


def test_with_a_very_stiff_cross_beam_the_lane_load_is_that_of_courbons_width():
    """At midspan, and but for the loads between the cross beams, which a line of them leaves none of."""
    beams = [{"x": f"{0.5 + x} m", "inertia": "1000 m4"} for x in range(1, 20)]
    changes = {"bridge.girders": {"count": 2, "spacing": "4 m"}, "bridge.roadway": {"from": "-3.5 m", "to": "3.5 m"}}
    found = figures(small({**changes, "bridge.cross_beams": beams}))
    width = 5.5 * (0.5 + 3.5 / 4) / 2  # the adverse part ends at the other girder, and is just one strip
    assert found["G1.moment.mid.live"] == pytest.approx(width * (10 * 37.5 + 3.5 * 50) * (1 + 10 / 45), rel=1e-3)


def mirrored_pair():
    def bridge(sign):
        def across(start, end):
            return dict(zip(("from", "to"), (f"{z} m" for z in sorted((sign * start, sign * end))), strict=True))

        edge = {"side": "left" if sign > 0 else "right", "section": {**TEE, "web_width": 500}, "tendons": [CABLE]}
        return small(
            {
                "bridge.girders": [f"{z} m" for z in sorted(sign * np.array([-3.2, -1.0, 3.0]))],
                "bridge.roadway": across(-4, 2.6),
                "bridge.skew": f"{90 - sign * 25} deg",
                "bridge.torsion_constant": "from_shape",
                "bridge.edge_girders": edge,
                "loads": [
                    {"id": "kerb", "category": "superimposed", "line": {"force": "6 kN/m", "z": f"{-4 * sign} m"}},
                    {"id": "fill", "category": "dead", "area": {"pressure": "2 kN/m2", **across(-3, 1)}},
                    {"id": "crowd", "category": "live", "area": across(2.6, 4)},
                    LANE,
                ],
            }
        )

    return figures(bridge(1)), figures(bridge(-1))


def test_a_mirrored_bridge_gives_mirrored_results():
    one, other = mirrored_pair()
    wanted = [key for key in one if key[0] == "G" and not key.endswith(("strip_start", "band_start", "carried_length"))]
    assert len(wanted) > 2000
    assert {key: other[f"G{4 - int(key[1])}{key[2:]}"] for key in wanted} == pytest.approx(
        {key: one[key] for key in wanted}, rel=1e-6, abs=1e-6
    )
    assert one["G1.moment.mid.live"] != pytest.approx(one["G3.moment.mid.live"], rel=0.02)


def test_pynite_agrees_on_a_continuous_skew_bridge_with_torsion_and_an_edge_girder_of_its_own():
    places, supports, z = [0, 0.5, 1.2, 5.5, 8, 10.5, 20.5, 30, 36.5, 37], [0.5, 20.5, 36.5], [-1.8, 0, 1.8]
    beams = [(0.5, 0.1, 0.02), (8, 0.03, 0.01), (20.5, 0.1, 0.02), (30, 0.03, 0), (37, 0.05, 0.01)]
    changes = {
        **STRAIGHT,
        "girder.span": None,
        "girder.spans": ["20 m", "16 m"],
        "bridge.skew": "60 deg",
        "bridge.torsion_constant": "0.03 m4",
        "bridge.edge_girders": {"side": "right", "section": {**TEE, "web_width": 600}, "torsion_constant": "0.06 m4"},
        "bridge.cross_beams": [
            {"x": f"{x} m", "inertia": f"{i} m4", "torsion_constant": f"{j} m4"} for x, i, j in beams
        ],
        "loads": [
            {"id": "kerb", "category": "superimposed", "line": {"force": "9 kN/m", "z": "-2.4 m"}},
            {"id": "posts", "category": "superimposed", "point": {"force": "20 kN", "x": "30 m"}},
        ],
    }
    found, modulus = figures(small(changes)), 31e6

    def girder(g, x):
        return modulus * found[f"G{g + 1}.section.mid.transformed.inertia"], modulus / 2.3 * (0.03, 0.03, 0.06)[g]

    frame = Frame(
        z, np.radians(60), places, supports, girder, [(x, modulus * i, modulus / 2.3 * j) for x, i, j in beams]
    )
    for g, intensity in enumerate((12, -3, 0)):
        frame.uniform(g, intensity)
        frame.point(g, 30, 20)
    frame.solve()
    for g in range(3):
        for name, x in zip(STATIONS, (1.2, 5.5, 10.5), strict=True):
            moment, _, shear, _ = frame.forces(f"G{g}/{places.index(x)}")
            ours = [found[f"G{g + 1}.{effect}.{name}.superimposed"] for effect in ("moment", "shear")]
            assert ours == pytest.approx([moment, shear], abs=2e-3)
        ours = [found[f"G{g + 1}.reaction.{n}.superimposed"] for n in (1, 2, 3)]
        assert ours == pytest.approx([frame.reaction(g, x) for x in supports], abs=5e-3)
        assert found[f"G{g + 1}.deflection.superimposed"] == pytest.approx(1e3 * frame.deflection(g, 10.5), abs=2e-3)


def test_a_live_line_load_is_placed_for_the_reactions_and_deflection_that_pynite_gives():
    """Under the edge girder's own line of load every ordinate is adverse, so it stands on the whole span."""
    beams = [{"x": f"{x} m", "inertia": "0.05 m4"} for x in (0, 10, 20)]
    line = {"id": "tram", "category": "live", "line": {"force": "10 kN/m", "z": "-1.8 m"}}
    changes = {"bridge.skew": "55 deg", "bridge.torsion_constant": "0.03 m4", "bridge.cross_beams": beams}
    found = figures(
        small({**STRAIGHT, **changes, "girder.overhang": None, "stations": {"mid": "10 m"}, "loads": [line]})
    )
    stiffness = 31e6 * found["G1.section.mid.transformed.inertia"], 31e6 / 2.3 * 0.03
    cross = [(x, 31e6 * 0.05, 0) for x in (0, 10, 20)]
    frame = Frame([-1.8, 0, 1.8], np.radians(55), [0, 10, 20], [0, 20], lambda g, x: stiffness, cross)
    frame.uniform(0, 10)
    frame.solve()
    for g in (1, 2, 3):
        both = [found[f"G{g}.reaction.{n}.live_max"] + found[f"G{g}.reaction.{n}.live_min"] for n in (1, 2)]
        assert both == pytest.approx([frame.reaction(g - 1, x) for x in (0, 20)], abs=0.1)
    assert found["G1.deflection.live"] == pytest.approx(1e3 * frame.deflection(0, 10), rel=2e-3)


@pytest.mark.parametrize(
    ("name", "changes"),
    [("composite", {"girder.span": "26 m", "girder.overhang": ["0.4 m", "6 m"]}), ("three-span", {})],
)
def test_equal_girders_under_equal_loads_act_as_one_alone(name, changes):
    loads = [
        {"id": "a", "category": "superimposed", "uniform": "7 kN/m", "from": "3 m", "to": "21 m"},
        {"id": "b", "category": "live", "uniform": "18 kN/m"},
        {"id": "c", "category": "live", "point": {"force": "90 kN"}},
        {"id": "d", "category": "live", "point": {"force": "40 kN", "x": "9 m"}},
        {"id": "e", "category": "dead", "uniform": "2 kN/m"},
    ]
    spacing = "2.4 m" if name == "composite" else "9 m"
    bridge = {"girders": {"count": 2, "spacing": spacing}, "cross_beams": {"x": "14 m", "inertia": "0.1 m4"}}
    alone, tied = (figures(example(name, {**changes, "loads": loads, "bridge": block})) for block in (None, bridge))
    ends = ("superimposed", "live", "live_max", "live_min", "dead", "ultimate", "bottom", "effective", "greatest")
    wanted = {key: x for key, x in alone.items() if key.endswith(ends) and ".load." not in key and key[:5] != "basis"}
    assert {key: tied[f"G2.{key}"] for key in wanted} == pytest.approx(wanted, rel=3e-3, abs=0.02)


@pytest.mark.parametrize(("live_class", "factor"), [("A", 1), ("B", 8 / 32 + 7 / 8)])
def test_the_t_load_governs_a_short_span(live_class, factor):
    """Two girders share by the lever rule. Three axles fit, and the third counts by half."""
    changes = {
        "girder.span": "8 m",
        "stations": {"mid": "4.5 m"},
        "bridge.girders": {"count": 2, "spacing": "8 m"},
        "bridge.roadway": {"from": "-4.25 m", "to": "4.25 m"},
        "bridge.cross_beams.0.x": "4.5 m",
        "loads": [{**LANE, "lane": {"class": live_class}}],
    }
    found = figures(small(changes))
    wheels = np.array([8, 6.25, 5.25, 3.5, 2.5, 0.75]) @ [1, 1, 1, 1, 0.5, 0.5] / 8
    axles = 100 * wheels * factor * (1 + 20 / 58)
    assert found["G1.moment.mid.live"] == pytest.approx(axles * 2)
    assert found["G1.reaction.1.live_max"] == pytest.approx(axles)
    assert found["G1.shear.mid.live_min"] == pytest.approx(-axles / 2)
    stiffness = 31e6 * found["G1.section.mid.transformed.inertia"]
    assert found["G1.deflection.live"] == pytest.approx(1e3 * axles * 8**3 / 48 / stiffness, rel=0.02)
    assert found["load.traffic.p1_length"] == (6 if live_class == "A" else 10)
    assert found["G1.moment.mid.load.traffic.greatest.by_lane"] < found["G1.moment.mid.live"]
