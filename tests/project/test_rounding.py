"""Two lengths that differ only by the rounding of their units are the same length."""

import numpy as np
import pytest

from tests.checks.test_detailing import drawn, stirrups
from tests.support import calculate, example, read, refusal

TEE = example("tee")["girder"]["section"]  # its girder is 30.7 m long, with bearings at 0.35 and 30.35 m


def spec(name, changes):
    return read(example(name, changes)).spec


def ends(tendon):
    return [tendon.profile.points[0].x, tendon.profile.points[-1].x]


def cable(*points, **more):
    return {"tendons.*.profile": drawn(*points) | more}


@pytest.mark.parametrize("length", ["123.417 ft", "123.416 ft"])
def test_a_strand_that_misses_the_end_by_rounding_reaches_it(length):
    profile = {"unit": "in", "points": [{"x": 0, "y": 7}, {"x": 1481, "y": 7}]}
    found = spec("pretensioned", {"girder.span": length, "girder.overhang": None, "tendons.3.profile": profile})
    assert ends(found.tendons[3]) == pytest.approx([0, found.girder.length], abs=1e-6)


def test_such_a_strand_gives_the_results_of_one_that_is_exact():
    exact, rounded = (
        calculate(example("pretensioned", {"tendons.3.profile": drawn((start, 174), (end, 174))}))
        for start, end in ((0, 20600), (0.1, 20599.9))
    )
    assert rounded.verdict == "ok" and rounded.numbers() == exact.numbers()


@pytest.mark.parametrize(("end", "words"), [(20599, "whole length"), (20601, "girder")])
def test_a_whole_millimetre_is_no_rounding(end, words):
    problem = refusal(example("pretensioned", {"tendons.3.profile": drawn((0, 174), (end, 174))}))[0]
    assert words in problem.message.plain("en")


def test_what_lies_just_off_the_girder_comes_onto_it():
    changes = {"stations": {"a": "-0.1 mm", "b": "30700.1 mm"}, "loads.1.point.x": "30700.2 mm"}
    found = spec("tee", changes | {"girder.rebars.0.to": "30700.3 mm"})
    assert found.stations["a"] == 0
    assert found.stations["b"] == found.loads[1].positions[0] == found.girder.rebars[0].end == 30700


def test_cables_reach_a_bearing_or_one_another_only_where_none_does():
    halves = {
        "tendons.0.profile": drawn((350.1, 900), (15000, 900)),
        "tendons.1.profile": drawn((15000.2, 600), (30349.9, 600)),
    }
    found = spec("tee", halves | {"tendons.3": None, "tendons.2": None, "stations": {"A": "349.9 mm"}})
    assert [ends(tendon) for tendon in found.tendons] == [[350, 15000], [15000, 30350]]
    assert found.stations["A"] == 350
    assert ends(spec("tee", halves).tendons[0]) == [350.1, 15000]


@pytest.mark.parametrize("middle", [15349.9, 15350.1])
def test_half_a_girder_ends_at_the_middle(middle):
    sections = [TEE | {"x": "0 m"}, TEE | {"x": f"{middle} mm"}]
    changes = {"girder.symmetric": True, "girder.section": sections, "girder.stirrups.to": f"{middle} mm"}
    parabolas = {"unit": "mm", "symmetric": True, "parabolas": [[0, 900], [8000, 500], [middle, 400]]}
    found = spec(
        "tee", changes | cable((0, 900), (middle, 300, 50000), symmetric=True) | {"tendons.1.profile": parabolas}
    )
    assert [point.x for point in found.tendons[0].profile.points] == [0, 15350, 30700]
    assert found.tendons[1].profile.parabolas[2][0] == 15350
    assert [(zone.start, zone.end) for zone in found.girder.stirrups] == [(None, None)]
    assert np.all(np.diff([section.x for section in found.girder.section]) >= 0)


def test_a_list_of_sections_that_stops_just_past_the_middle_is_still_half_a_list():
    source = read(example("tee", {"girder.section": [TEE | {"x": "0 m"}, TEE | {"x": "15350.1 mm"}]}))
    assert "girder.section" in dict(source.doubts)


def test_a_step_in_the_section_may_be_given_in_two_units():
    found = spec("pretensioned", {"girder.section.1.x": "2.953 ft", "girder.section.2.x": "900 mm"})
    assert found.girder.section[1].x == found.girder.section[2].x


def test_a_step_in_the_depth_that_misses_by_rounding_is_no_haunch():
    sections = [TEE | {"x": "5 m", "depth": 1850}, TEE | {"x": "16.405 ft"}, TEE | {"x": "30.7 m"}]
    assert calculate(example("tee", {"girder.section": sections})).verdict == "ok"


def test_zones_of_stirrups_that_miss_by_rounding_leave_no_gap():
    zones = [stirrups("D16", 125, to="5 m"), stirrups("D16", 125, **{"from": "16.405 ft"})]
    assert calculate(example("tee", {"girder.stirrups": zones})).verdict == "ok"


def test_a_table_that_stops_just_short_of_a_bearing_reaches_it():
    x = np.linspace(0, 20, 21)
    rows = [{"x": f"{at} m", "moment": f"{2 * at * (20 - at)} kN*m", "shear": f"{4 * (10 - at)} kN"} for at in x]
    rows[-1]["x"] = "65.616 ft"
    assert spec("class-iii", {"loads.0.uniform": None, "loads.0.forces": rows}).loads[0].forces[-1].x == 20000
