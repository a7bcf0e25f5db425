"""What stands in for the rules that the ends of a pretensioned girder are excused, and a preflex casing that hogs."""

import pytest

from checker.sheet.chapter import Table
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, example, solved

END_ZONES, CASING = "stress.end_zones.tension", "stress.service_min.casing_compression"
CLASS_III = {"class": "III", "crack_width": "0.2 mm"}
STRONG_TOP = {
    "girder.rebars.0": {"bar": "D25", "count": 6, "y": "740 mm", "grade": "SD345"},
    "girder.stirrups.spacing": "100 mm",
    "tendons.4.count": 4,
    "loads.2.lane.width": "0.5 m",
}
CLASS_I = STRONG_TOP | {"girder.pc_class": "I", "tendons.4.count": 5}


def at_the_tips(changes, overhang, category, force):
    data = example("pretensioned", changes | {"girder.overhang": f"{overhang} mm"})
    data["girder"]["span"] = f"{20600 - 2 * overhang} mm"
    data["loads"].append({"id": "tips", "category": category, "point": {"force": force, "x": ["0.1 m", "20.5 m"]}})
    return calculate(data)


def test_the_tension_that_is_excused_has_a_verdict_of_its_own():
    check = solved("pretensioned").checks[END_ZONES]
    assert check.verdict == "ok" and float(check.limit) == -1.8 and float(check.demand) < 0


def test_class_i_may_not_have_more_tension_over_a_bearing_than_class_ii():
    outcome = at_the_tips(CLASS_I | {"girder.rebars.0.count": 5}, 400, "superimposed", "650 kN")
    assert outcome.failed == {END_ZONES}
    assert outcome.checks[END_ZONES].demand.place.x in (400, 20200)


def test_the_top_of_class_i_needs_rebars_where_live_load_pulls_it_in_an_end_zone():
    changes = CLASS_I | {"girder.rebars.0.bar": "D10"}
    check = at_the_tips(changes, 500, "live", "230 kN").checks["detailing.tension_rebars.top"]
    assert check.verdict == "ng" and "hogging" in check.where.plain("en")


def test_a_sound_girder_of_class_iii_with_short_cantilevers_is_ok():
    no_wheels = {"accepted": {"doubt.loads.t_load": "The overhangs carry no roadway"}}
    assert at_the_tips(STRONG_TOP | no_wheels | {"girder.pc_class": CLASS_III}, 850, "live", "10 kN").verdict == "ok"


def test_the_tip_of_a_girder_without_overhang_neither_cracks_it_nor_costs_it_its_class():
    outcome = calculate(example("pretensioned", {"girder.pc_class": CLASS_III, "girder.overhang": None}))
    assert outcome.verdict == "ok"
    tables = (block for chapter in outcome.sheet.chapters for block in chapter.blocks if isinstance(block, Table))
    classes = next(table for table in tables if "would meet" in table.caption.plain("en"))
    assert "Not satisfied" not in [cell.plain("en") for row in classes.rows() for cell in row]


def test_a_hogging_live_load_compresses_a_preflex_casing():
    changes = {"girder.overhang": "4 m", "girder.limits.casing_compression": "11 MPa", "girder.deck.rebars.*.count": 10}
    data = example("preflex", changes)
    data["loads"].append({"id": "tip", "category": "live", "point": {"force": "45 kN", "x": ["0.2 m", "29.8 m"]}})
    outcome = calculate(data)
    assert outcome.failed == {CASING}
    bending = outcome["moment.mid.live_min"] * outcome["section.mid.composite.centroid"]
    expected = outcome["stress.mid.loaded.bottom"] - bending / outcome["section.mid.composite.inertia"] / 1e3
    assert outcome["stress.mid.service_min_early.hogged_casing"] == pytest.approx(expected)
    assert_lines_recompute(outcome)
    assert_tables_add_up(outcome)
    assert_numbers_have_origins(outcome)
    assert CASING not in solved("preflex").checks


def test_a_heavy_patch_beside_a_bearing_is_doubted_and_a_long_light_load_is_not():
    patch = {"id": "patch", "category": "dead", "uniform": "3000 kN/m", "from": "0.6 m", "to": "1.1 m"}
    light = {"id": "light", "category": "dead", "uniform": "2 kN/m", "from": "0.35 m", "to": "10 m"}
    data = example("tee")
    doubts = calculate(data | {"loads": [*data["loads"], patch, light]}).doubts
    assert list(doubts) == ["doubt.loads.patch.beside_bearing"] and "1500" in doubts["doubt.loads.patch.beside_bearing"]


def test_a_heavy_load_that_runs_on_evenly_from_a_bearing_is_not_doubted():
    train = {"id": "train", "category": "live", "uniform": "150 kN/m", "from": "0.35 m", "to": "12 m"}
    data = example("tee")
    assert not calculate(data | {"loads": [*data["loads"], train]}).doubts


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(("run", "doubted"), [(0, False), (0.001, True), (0.25, True)])
def test_a_table_whose_shear_falls_beside_a_bearing_without_a_step_is_doubted(run, doubted, mirrored):
    figures = [(0, 0, 1470), (0.6, 882, 1470), (0.6 + run, 882 - 30 * run, -30), (30, 0, -30)]
    if mirrored:
        figures = [(30 - x, moment, -shear) for x, moment, shear in reversed(figures)]
    rows = [{"x": f"{0.35 + x:.3f} m", "moment": f"{m} kN*m", "shear": f"{s} kN"} for x, m, s in figures]
    data = example("tee")
    outcome = calculate(data | {"loads": [*data["loads"], {"id": "P", "category": "live", "forces": rows}]})
    assert ("doubt.loads.P.beside_bearing" in outcome.doubts) == doubted
    assert outcome.verdict != "ok"


@pytest.mark.parametrize(("start", "doubted"), [(0.5, False), (1.2, True)])
@pytest.mark.parametrize("x", [1.15, 29.55])
def test_stirrups_that_stop_short_of_a_load_beside_a_bearing_are_doubted(x, start, doubted):
    zone = {"bar": "D16", "legs": 2, "spacing": "125 mm", "grade": "SD345"}
    data = example("tee", {"girder.stirrups": zone | {"from": f"{start} m", "to": f"{30.7 - start} m"}})
    data["loads"].append({"id": "P", "category": "live", "point": {"force": "150 kN", "x": f"{x} m"}})
    assert ("doubt.girder.stirrups.beside_bearing" in calculate(data).doubts) == doubted
