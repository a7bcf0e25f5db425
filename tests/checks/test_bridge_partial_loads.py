"""Loads over a part of a bridge's length, and point loads at a z: against statics, superposition and PyNiteFEA."""

from functools import cache

import numpy as np
import pytest

from checker.calculator import calculate
from checker.reading.problems import InputError
from checker.sheet.scope import Ledger
from tests import support
from tests.checks.bridges import LANE, STRAIGHT, figures, small, source_of
from tests.mechanics.frames import Frame
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up

Z, GIRDERS = np.array([-1.8, 0, 1.8]), ("G1", "G2", "G3")
AREA = {"pressure": "4 kN/m2", "from": "-1.8 m", "to": "0 m"}
LINE = {"force": "6 kN/m", "z": "2.25 m"}
POINT = {"force": "100 kN", "z": "-0.45 m"}
PAVING = {"pressure": "3 kN/m2", "from": "-2.2 m", "to": "2.2 m"}


def load(name, category, **form):
    return {"id": name, "category": category, **form}


def three_kinds(category):
    return [
        load("a", category, area={**AREA, "x_from": "3.3 m", "x_to": "12.1 m"}),
        load("l", category, line={**LINE, "x_from": "14.2 m"}),
        load("p", category, point={**POINT, "x": ["7.7 m", "20.5 m"]}),
    ]


def of_girders(found, key):
    return np.array([found[f"{name}.{key}"] for name in GIRDERS])


def whole_run(loads, changes=None):
    sheet = calculate(source_of(small({"loads": loads, **(changes or {})})), Ledger())
    sheet.values()
    assert not any("internal_error" in entry.id for entry in sheet.unfinished)
    return sheet


@cache
def every_category():
    loads = [{**one, "id": f"{one['id']}_{kind}"} for kind in ("dead", "superimposed") for one in three_kinds(kind)]
    beam = {"x": "10.5 m", "inertia": "0.03 m4"}
    sheet = whole_run([*loads, three_kinds("live")[2]], {"bridge.cross_beams": [beam]})
    return {key: float(value.shown) for key, value in sheet.ledger.by_id(stations_only=True).items()}


@pytest.mark.parametrize("category", ["dead", "superimposed"])
def test_reactions_and_moments_are_those_of_statics(category):
    found = every_category()
    forces, x, z = np.array(
        [(4 * 1.8 * 8.8, 7.7, -0.9), (6 * 6.8, 17.6, 2.25), (100, 7.7, -0.45), (100, 20.5, -0.45)]
    ).T
    left, right = (of_girders(found, f"reaction.{support}.{category}") for support in (1, 2))
    assert (left + right).sum() == pytest.approx(forces.sum(), abs=0.01)
    assert right.sum() * 20 == pytest.approx(forces @ (x - 0.5), abs=0.1)
    assert (left + right) @ Z == pytest.approx(forces @ z, abs=0.02)
    on_left = 4 * 1.8 * 7.2**2 / 2 + 100 * 2.8
    assert of_girders(found, f"moment.mid.{category}").sum() == pytest.approx(left.sum() * 10 - on_left, abs=0.05)


def test_a_dead_load_stays_where_the_lever_rule_puts_it():
    moments = of_girders(every_category(), "moment.mid.dead")
    assert moments[0] == pytest.approx(3.6 * (7.2 * 6.4 + 1.6 * 9.2) / 2 + 25 * 3.6)


def test_the_grid_agrees_with_a_frame_program_on_a_skew():
    beams = [{"x": f"{x} m", "inertia": "0.03 m4"} for x in (0.5, 9, 20.5)]
    changes = {"bridge.cross_beams": beams, "bridge.skew": "65 deg", "bridge.torsion_constant": "0.03 m4", **STRAIGHT}
    found = figures(small({"loads": three_kinds("superimposed"), **changes}))
    places = [0, 0.5, 3.3, 5.5, 7.7, 9, 10.5, 12.1, 14.2, 20.5, 21]
    stiffness = found["bridge.girder.G1.bending_stiffness"], found["bridge.girder.G1.torsion_stiffness"]
    ties = [(x, found["bridge.cross_beam.1.bending_stiffness"], 0) for x in (0.5, 9, 20.5)]
    frame = Frame(Z, np.radians(65), places, (0.5, 20.5), lambda *_: stiffness, ties)
    for girder, intensity, start, end in (
        (0, 3.6, 3.3, 12.1),
        (1, 3.6, 3.3, 12.1),
        (1, -1.5, 14.2, 21),
        (2, 7.5, 14.2, 21),
    ):
        for n in range(places.index(start), places.index(end)):
            frame.model.add_member_dist_load(f"G{girder}/{n}", "FY", -intensity, -intensity)
    for x in (7.7, 20.5):
        frame.point(0, x, 25)
        frame.point(1, x, 75)
    frame.solve()
    for station, x in (("quarter", 5.5), ("mid", 10.5)):
        moments, _, shears, _ = np.array([frame.forces(f"G{g}/{places.index(x)}") for g in range(3)]).T
        assert of_girders(found, f"moment.{station}.superimposed") == pytest.approx(moments, rel=1e-4)
        assert of_girders(found, f"shear.{station}.superimposed") == pytest.approx(shears, abs=0.01)


@pytest.mark.parametrize("category", ["dead", "superimposed", "live"])
def test_two_halves_do_what_the_whole_does(category):
    whole = [load("a", category, area=AREA), load("l", category, line=LINE)]
    halves = [
        load(f"{key}{end}", category, **{key: {**form, end: "8.3 m"}})
        for key, form in (("area", AREA), ("line", LINE))
        for end in ("x_to", "x_from")
    ]
    one, other = (figures(small({"loads": loads})) for loads in (whole, halves))
    forces = [key for key in one if key[0] == "G" and key.split(".")[1] in ("moment", "shear", "deflection")]
    compared = [key for key in forces if key in other and key.split(".")[-1].startswith(category)]
    assert len(compared) >= 18
    assert {key: other[key] for key in compared} == pytest.approx(
        {key: one[key] for key in compared}, rel=2e-3, abs=0.02
    )


def test_two_halves_of_a_crowd_give_the_reactions_deflections_and_cross_beam_forces_of_the_whole():
    halves = [load(end, "live", area={**AREA, end: "8.3 m"}) for end in ("x_to", "x_from")]
    one, other = (
        whole_run(loads).ledger.by_id(stations_only=True) for loads in ([load("a", "live", area=AREA)], halves)
    )
    for key in (
        "G1.reaction.1.live_max",
        "G3.reaction.2.live_min",
        "G1.deflection.live",
        "bridge.cross_beam.1.moment_greatest",
    ):
        assert float(one[key]) and float(other[key]) == pytest.approx(float(one[key]), rel=2e-3), key


def test_a_moving_point_does_the_worst_of_what_fixed_ones_on_its_line_do():
    fixed = [load(f"at{n}", "live", point={**POINT, "x": f"{x} m"}) for n, x in enumerate((5.5, 10.5))]
    for station, standing in zip(("quarter", "mid"), fixed, strict=True):
        moving, still = (figures(small({"loads": [one]})) for one in (load("m", "live", point=POINT), standing))
        key = f"moment.{station}.live"
        assert moving[f"G2.{key}"] == pytest.approx(still[f"G2.{key}"])
        assert all(of_girders(moving, key) >= of_girders(still, key) - 1e-6)


def test_the_ends_of_a_load_follow_the_origin():
    loads = [load("l", "dead", line={**LINE, "x_from": "2 m"}), load("a", "live", area={**AREA, "x_to": "3 m"})]
    spec = source_of(small({"loads": loads, "girder.origin": "bearing"})).spec
    assert [one.ends for one in spec.loads] == [(2500, None), (None, 3500)]


def test_a_load_on_a_part_of_the_length_does_not_answer_for_the_rest():
    def doubts(*ends):
        loads = [LANE, load("crane", "live", area={**AREA, "pressure": "99 kN/m2", "x_from": "0.5 m", "x_to": "1.1 m"})]
        loads.append(load("stack", "live", line={**LINE, "x_from": "20.4 m"}))
        for n, end in enumerate(ends):
            loads.append(load(f"paving{n}", "superimposed", area={**PAVING, "to": "0.6 m", **end}))
            loads.append(load(f"crowd{n}", "live", area={"from": "0.6 m", "to": "2.7 m", **end}))
        sheet = whole_run(loads, {"bridge.roadway.to": "0.6 m"})
        return " ".join(map(str, sheet.doubts))

    half, both = doubts({"x_to": "9 m"}), doubts({"x_to": "9 m"}, {"x_from": "9 m"})
    for doubt in ("bridge.unloaded", "bridge.roadway.surfacing"):
        assert doubt in half and doubt not in both
    assert "loads.crane.beside_bearing" in both
    assert "loads.stack.overhang" in both and "loads.crane.overhang" not in both


@pytest.mark.parametrize(
    ("form", "key", "told"),
    [
        ({"line": {**LINE, "x_from": "5 m", "x_to": "4 m"}}, "line.x_to", "no length"),
        ({"area": {**AREA, "x_to": "22 m"}}, "area.x_to", "22"),
        ({"line": {**LINE, "x_from": "-1 m"}}, "line.x_from", "girder"),
        ({"line": {**LINE, "x_from": "21 m"}}, "line.x_from", "no length"),
        ({"line": LINE, "from": "2 m"}, "from", "x_from"),
        ({"point": {**POINT, "x": "5 m", "z": "9 m"}}, "point.z", "off the deck"),
    ],
)
def test_a_load_that_is_not_on_the_bridge_is_refused(form, key, told):
    with pytest.raises(InputError) as error:
        source_of(small({"loads": [load("one", "dead", **form)]}))
    (problem,) = error.value.problems
    assert problem.key.endswith(key) and told in problem.message.plain("en")


def test_a_z_needs_a_bridge():
    with pytest.raises(InputError) as error:
        source_of(small({"bridge": None, "loads": [load("one", "live", point=POINT)]}))
    assert error.value.problems[0].key.endswith("point.z")


def test_the_book_of_such_loads_can_be_redone_by_hand():
    loads = [
        {**one, "id": f"{one['id']}_{kind}"} for kind in ("dead", "superimposed", "live") for one in three_kinds(kind)
    ]
    outcome = support.calculate(small({"loads": [*loads, load("m", "live", point=POINT)], "stations.quarter": "L/4"}))
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)
    assert_tables_add_up(outcome)


def test_a_live_load_that_adds_nothing_at_the_middle_has_no_shares():
    sheet = whole_run(
        [load("a", "live", area={**AREA, "x_from": "25 m"})],
        {"girder.span": None, "girder.spans": ["20 m", "19 m"], "bridge.cross_beams.0.x": "0.5 m"},
    )
    assert all(np.isfinite(value.number).all() for value in sheet.values().values() if value.id.startswith("bridge."))
