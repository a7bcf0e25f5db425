"""Slips that show only beside another input, and states that a simple span hides."""

from checker.archive.corrections import corrected
from checker.archive.differences import Change
from tests.checks.bridges import CABLE, LANE, cross_beams_at, figures, small
from tests.support import calculate, example

TWO = {"bridge.girders.count": 2, "bridge.roadway": {"from": "-1.3 m", "to": "1.3 m"}}
HIGH = {**CABLE, "id": "H", "count": 1, "profile": {"parabola": {"ends": "1250 mm", "middle": "1250 mm"}}}


def laid(name, **form):
    return {"id": name, "category": "superimposed", **form}


def paving(left, right):
    return laid("paving", area={"pressure": "3 kN/m2", "from": f"{left} m", "to": f"{right} m"})


def parapets(*places):
    return [laid(f"parapet{n}", line={"force": "4 kN/m", "z": f"{z} m"}) for n, z in enumerate(places)]


def test_inputs_that_do_not_fit_together_are_no_pass():
    changes = {
        "girder.symmetric": True,
        "bridge.cross_beams.0.x": "7 m",
        "bridge.skew": "55 deg",
        "bridge.torsion_constant": "0.03 cm4",
        "loads": [paving(-0.13, 1.3), *parapets(1.5, 1.5), LANE],
    }
    outcome = calculate(small(TWO | changes | {"bridge.roadway.from": "-1.5 m"}))
    assert {f"doubt.bridge.{key}" for key in ("cross_beams", "skew", "roadway.surfacing")} <= outcome.doubts.keys()
    assert [sum(f"parapet on the side of {name}" in text for text in outcome.warnings) for name in ("G1", "G2")] == [
        1,
        0,
    ]


def test_a_roadway_without_its_shoulders():
    changes = {"bridge.roadway": {"from": "-0.8 m", "to": "1.3 m"}, "loads": [paving(-1.3, 1.3), LANE]}
    outcome = calculate(small(TWO | changes))
    assert "doubt.bridge.roadway.width" in outcome.doubts
    assert sum("runs on at z = -1.3 to -0.8 m, where" in text for text in outcome.warnings) == 1


def test_surfacing_over_the_whole_width_is_sound_and_a_cantilever_takes_the_t_load():
    changes = {"girder.overhang": "2 m", "loads": [paving(-1.8, 1.8), *parapets(-1.5, 1.5), LANE]}
    outcome = calculate(small(TWO | changes | cross_beams_at(2, 10.5, 22)))
    assert not outcome.doubts and not outcome.warnings
    assert outcome.coverage["t_load"] == "checked"


def test_a_cable_above_the_centroid_is_checked_without_the_live_load_that_relieves_it():
    data = example("tee")
    level = {"parabola": {"ends": "1700 mm", "middle": "1700 mm"}}
    data["tendons"].append({**data["tendons"][0], "id": "H", "profile": level})
    outcome = calculate(data)
    assert outcome["prestress.mid.tendon.H.service"] == outcome["steel.mid.permanent.tendon.H.present"]
    assert outcome["prestress.mid.tendon.C4.service"] > outcome["steel.mid.permanent.tendon.C4.present"] + 10
    assert outcome.checks["stress.service.tendon"].demand.shown >= outcome["prestress.mid.tendon.H.service"] * 0.999
    changes = [Change(key, "1", "2") for key in ("prestress.mid.tendon.H.service", "stress.service.tendon (demand)")]
    assert [own for _, own in corrected("1.1.0", changes, outcome.calculation.source)] == [changes]


def test_a_high_cable_is_stretched_where_the_grid_lifts_its_girder():
    found = figures(small({"tendons": [CABLE, HIGH]}))
    assert found["G1.moment.mid.live_min"] < 0
    present = found["G1.steel.mid.permanent.tendon.H.present"]
    assert found["G1.prestress.mid.tendon.H.service"] > present + 0.1
