"""The design of the cross beams: each figure by hand, what the register says, and what is refused."""

from math import exp, radians, sin

import numpy as np
import pytest
from pytest import approx

from checker.reading.problems import InputError
from tests.checks.bridges import SMALL, small, source_of
from tests.checks.cross_beams import BEAMS, END, INNER, STIRRUPS, STRAND, beams_of, designed, numbers, sound, verdicts
from tests.support import calculate, example

EDITIONS = ("jshb-2012", "jshb-2017")
STRAND_AREA, WEB, DEPTH, SLAB = 312.9, 300.0, 1200.0, 200.0
FLANGE = WEB + 2 * 4600 / 6
BARS = [{"bar": "D22", "count": 4, "below_top": depth, "grade": "SD345"} for depth in ("60 mm", "1140 mm")]


def tee(width):
    """The area, the depth of the centroid and the second moment."""
    parts = [(width * SLAB, SLAB / 2, SLAB), (WEB * (DEPTH - SLAB), (DEPTH + SLAB) / 2, DEPTH - SLAB)]
    area = sum(a for a, _, _ in parts)
    centroid = sum(a * y for a, y, _ in parts) / area
    return area, centroid, sum(a * (h**2 / 12 + (y - centroid) ** 2) for a, y, h in parts)


def plan_with(**steel):
    """Only the intermediate beam has steel."""
    return {
        "end": {"width": "400 mm", "depth": "1.3 m"},
        "intermediate": {"width": "300 mm", "depth": "1.2 m", **steel},
    }


def standing(data):
    sheet = calculate(data).sheet
    return sheet, next(item for item in sheet.register if item.id == "cross_beams")


@pytest.mark.parametrize("basis", EDITIONS)
def test_a_sound_design_passes_every_check(basis):
    for design in sound(basis):
        found = verdicts(design)
        assert set(found.values()) == {"ok"} and not design.findings.left_open
        assert {"stress.service.tension", "ultimate.flexure", "shear.resistance", "shear.web_crushing"} <= set(found)
        assert ("stress.factored_variable.tension" in found) == (basis == "jshb-2017")


@pytest.mark.parametrize("skew", [90, 70])
def test_the_prestress_is_that_of_the_whole_tee_on_the_effective_one(skew):
    design = beams_of(designed({"bridge.skew": f"{skew} deg"}))[1] if skew != 90 else sound()[1]
    found, slab, square = numbers(design), design.prestress.slab.tendons, sin(radians(skew))
    length, ratio, own = (4600 + 400) / square, 200 / 28, 4 * STRAND_AREA
    width = 10e3 * square
    (area, centroid, _), (_, depth, inertia) = tee(width), tee(FLANGE)
    in_slab = width / (400 * square) * STRAND_AREA

    exponent = 4e-6 * length
    after_set = 1300 * (1 - exp(-exponent)) / exponent - 200e3 * 4 / length
    initial = after_set - ratio * (own * after_set + in_slab * float(slab.initial)) / area / 2
    concrete = (own * initial + in_slab * float(slab.initial)) / area
    effective = initial * 0.985 - (ratio * 2.6 * concrete + 40) / (1 + ratio * concrete / initial * 2.3)
    force = own * effective + in_slab * float(slab.effective)
    couple = own * effective * (875 - centroid) + in_slab * float(slab.effective) * (100 - centroid)
    assert found["prestress.effective"] == approx(effective)
    assert found["prestress.force"] == approx(force / 1e3)
    assert found["stress.prestress.top"] == approx(force / area - couple * depth / inertia)
    assert found["stress.prestress.bottom"] == approx(force / area + couple * (DEPTH - depth) / inertia)


def test_the_states_add_up_with_the_editions_factors():
    found, (_, depth, inertia) = numbers(sound("jshb-2017")[1]), tee(FLANGE)
    dead, live, least = (found[f"G2.moment.{name}"] * 1e6 for name in ("superimposed", "live", "live_min"))
    top, bottom = found["stress.prestress.top"], found["stress.prestress.bottom"]
    assert found["stress.G2.service.bottom"] == approx(bottom - (dead + live) * (DEPTH - depth) / inertia)
    assert found["stress.G2.factored_variable_min.top"] == approx(top + (1.05 * dead + 1.25 * least) * depth / inertia)
    assert found["G2.moment.ultimate"] * 1e6 == approx(1.05 * dead + 1.25 * live)


def test_a_basis_with_combinations_of_stresses_has_them_checked():
    basis = {
        "extends": "jshb-2012",
        "stress_combinations": [{"dead": 1.1, "live": 1.3, "prestress": 0.9}],
        "compression_factored": "16 N/mm2",
        "tension_factored": "2 N/mm2",
    }
    design = beams_of(designed({"basis": basis}))[1]
    found = numbers(design)
    dead, live = (found[f"stress.G2.{name}.bottom"] for name in ("superimposed", "live"))
    assert found["stress.G2.factored.bottom"] == approx(
        0.9 * found["stress.prestress.bottom"] + 1.1 * dead + 1.3 * live
    )
    assert verdicts(design)["stress.factored.tension"] == "ok"


def test_the_worst_of_the_three_combinations_of_2012_counts_each_way():
    found = numbers(sound()[1])
    dead, live, least = (found[f"G2.moment.{name}"] for name in ("superimposed", "live", "live_min"))
    factors = ((1.3, 2.5), (1.0, 2.5), (1.7, 1.7))
    assert found["G2.moment.ultimate"] == approx(max(d * dead + q * live for d, q in factors))
    assert found["G2.moment.hogging"] == approx(-min(d * dead + q * least for d, q in factors))


def test_a_beam_under_a_slab_without_tendons_has_the_strength_of_its_own_on_the_plateau():
    rows = [{**STRAND, "count": 2, "below_top": "1000 mm"}, {"count": 2, "below_top": "900 mm"}]
    (design,) = beams_of(
        designed({"bridge.slab": None, f"{INNER}.tendons": rows, END: {"width": "400 mm", "depth": "1.3 m"}})
    )
    found, force = numbers(design), 4 * 0.93 * 573e3
    assert found["ultimate.G2.resistance"] * 1e6 == approx(force * (950 - force / (0.85 * 30 * FLANGE) / 2))
    assert found["prestress.force"] * 1e3 == approx(4 * STRAND_AREA * found["prestress.effective"])
    assert verdicts(design)["stress.service.tension"] == "ng"


def test_the_shear_has_the_depth_of_the_tendons_on_the_side_in_tension():
    found = numbers(sound()[1])
    width, stirrups = WEB - 35, 2 * 198.6 * 345 / (1.15 * 125)
    assert found["shear.G1.depth"] == approx(875)
    assert found["shear.G1.resistance"] * 1e3 == approx((2 * 0.45 * width + stirrups) * 875)
    assert found["shear.G1.crushing_resistance"] * 1e3 == approx(4.0 * width * 875)
    assert found["shear.G2.upper_tendons.centroid"] == approx(1.1)


def test_diagonal_tension_at_the_centroid():
    found, (_, depth, inertia) = numbers(sound()[1]), tee(FLANGE)
    shear = max(abs(found["G1.shear.superimposed"] + found[f"G1.shear.{name}"]) for name in ("live", "live_min"))
    tau = shear * 1e3 * WEB * (DEPTH - depth) ** 2 / 2 / (inertia * (WEB - 35))
    sigma = found["prestress.force"] / found["whole.area"] / 1e3
    expected = (sigma**2 / 4 + tau**2) ** 0.5 - sigma / 2
    assert found["shear.G1.centroid.service.diagonal_tension"] == approx(expected)


def test_rows_of_other_steel_have_their_own_stress():
    design = beams_of(designed({f"{INNER}.tendons.1.jacking": {"stress": "1100 N/mm2"}}))[1]
    found = numbers(design)
    first, second = found["prestress.effective"], found["prestress.kind.2.effective"]
    assert 170 < first - second < 200
    assert found["prestress.row.2.force"] * 1e3 == approx(2 * STRAND_AREA * second)
    assert "prestress.kind.2.effective" in verdicts(design)


def test_class_ii_allows_tension_and_asks_for_bars():
    weak = {f"{INNER}.tendons": [{"count": 2, "below_top": "750 mm"}]}
    assert verdicts(beams_of(designed(weak))[1])["stress.service.tension"] == "ng"
    for bars, expected in (([], "ng"), (BARS, "ok")):
        found = verdicts(beams_of(designed({**weak, f"{INNER}.pc_class": "II", f"{INNER}.rebars": bars}))[1])
        assert (found["stress.service.tension"], found["detailing.bottom_rebars"]) == ("ok", expected)


def test_a_beam_with_bars_alone_has_their_strength_and_no_help_in_shear():
    changes = {"bridge.slab": None, f"{INNER}.tendons": [], f"{INNER}.rebars": BARS[1:]}
    (design,) = beams_of(designed({**changes, END: {"width": "400 mm", "depth": "1.3 m"}}))
    found, force = numbers(design), 4 * 387.1 * 345
    assert found["ultimate.G2.resistance"] * 1e6 == approx(force * (1140 - force / (0.85 * 30 * FLANGE) / 2))
    assert found["shear.G1.concrete"] * 1e3 == approx(0.45 * WEB * 1140)
    assert verdicts(design)["stress.permanent.bars"] == "ng"  # it hogs, and has no bars at the top


@pytest.mark.parametrize("area", [1500, 30000])
@pytest.mark.parametrize(("sense", "live"), [("sagging", "live"), ("hogging", "live_min")])
def test_the_stresses_of_a_reinforced_beam_are_in_balance_with_its_moment(area, sense, live):
    bars = [{"area": f"{a} mm2", "below_top": f"{at} mm", "grade": "SD345"} for a, at in ((1000, 80), (area, 1120))]
    found = numbers(beams_of(designed({"bridge.slab": None, BEAMS: plan_with(rebars=bars)}))[0])
    axis, state = found[f"reinforced.{sense}.neutral_axis"] * 1e3, f"reinforced.G2.service.{sense}"
    depths, slope = np.arange(0.05, axis, 0.1), found[f"{state}.concrete"] / axis
    widths = np.where((depths < SLAB) & (sense == "sagging"), FLANGE, WEB)
    areas = np.append(0.1 * widths, 15 * np.array([1000, area] if sense == "sagging" else [area, 1000]))
    arms = axis - np.append(depths, [80, 1120])
    assert areas @ arms == approx(0, abs=1e-4 * areas @ abs(arms))
    moment = abs(found["G2.moment.superimposed"] + found[f"G2.moment.{live}"])
    assert slope * areas @ arms**2 == approx(moment * 1e6, rel=1e-3)
    assert found[f"{state}.bars"] == approx(15 * slope * (1120 - axis))
    assert sense == "hogging" or (axis > SLAB) == (area > 1500)  # so both formulas are tried


def test_too_few_tendons_at_one_face_for_the_table_of_2017_take_in_the_next_row():
    design = beams_of(designed({"basis": "jshb-2017", "bridge.slab.tendons.spacing": "700 mm"}))[0]
    found = numbers(design)
    assert found["shear.G2.upper_tendons.area"] == approx(found["prestress.slab.flange_area"] + 2 * STRAND_AREA)
    assert verdicts(design)["shear.resistance"] == "ok"


def test_ducts_need_cover_and_room_beside_the_bars_at_their_level():
    rows = [{"count": 3, "below_top": "750 mm"}, {"count": 2, "below_top": "1160 mm"}]
    bars = [{"bar": "D32", "count": 2, "below_top": "760 mm", "grade": "SD345"}]
    checks = {
        each.id: each
        for each in beams_of(designed({f"{INNER}.tendons": rows, f"{INNER}.rebars": bars}))[1].findings.checks
    }
    cover, fit = checks["detailing.cover.ducts"], checks["detailing.fit.ducts"]
    assert float(cover.demand) == approx(DEPTH - 1160 - 35 / 2) and cover.verdict == "ng"
    assert float(fit.demand) == approx(3 * 35 + 2 * 32 + 4 * 1.5 * 32 + 2 * 35) and fit.verdict == "ng"
    assert checks["detailing.cover.rebars"].verdict == "ok"


def test_a_cable_does_not_fit_the_duct_that_it_takes_from_the_slab():
    design = beams_of(designed({f"{INNER}.tendons.1.steel": "SWPR7BL 12S12.7"}))[1]
    assert verdicts(design)["detailing.duct_area"] == "ng"


def test_bars_that_are_given_by_their_area_leave_their_cover_open():
    design = beams_of(designed({f"{INNER}.rebars": [{"area": "900 mm2", "below_top": "1.1 m", "grade": "SD345"}]}))[1]
    assert "detailing.cover.rebars" not in verdicts(design)
    assert any("Give bar and count" in reason.plain("en") for reason in design.findings.left_open)


def test_the_stirrups_shear_needs_longitudinal_steel_beyond_that_for_bending():
    design = beams_of(designed({"bridge.slab": None, BEAMS: plan_with(rebars=BARS, stirrups=STIRRUPS)}))[0]
    (at, check), shear = design.findings.governing["shear.longitudinal_steel"], design.strength.shear
    carried = shear.demand.number[at] - shear.strength.concrete.number[at]
    assert carried > 0 and float(check.demand) == approx(carried / (2 * 345))


def test_a_diaphragm_is_a_rectangle_with_no_rule_for_stirrups():
    design = beams_of(example("slab-bridge"))[1]
    found, area = numbers(design), float(design.shape.width) * float(design.shape.depth)
    assert (found["stress.prestress.top"] + found["stress.prestress.bottom"]) / 2 == approx(
        found["prestress.force"] * 1e3 / area
    )
    assert [key for key in verdicts(design) if key.startswith(("shear", "detailing.stirrups"))] == [
        "shear.web_crushing"
    ]
    with pytest.raises(InputError, match="Remove stirrups"):
        source_of(example("slab-bridge", {f"{END}.stirrups": STIRRUPS}))


def test_a_bridge_without_the_steel_has_the_item_as_not_entered():
    _, item = standing(SMALL)
    assert item.listing == "not_entered" and "end and intermediate" in item.needs.plain("en")


def test_beams_and_stirrups_that_are_left_out_are_named():
    sheet, item = standing(designed({END: {"width": "400 mm", "depth": "1.3 m"}, f"{INNER}.stirrups": None}))
    needs = item.needs.plain("en")
    assert "cross_beams.end.tendons" in needs and "cross_beams.intermediate.stirrups" in needs
    found = {check.id: check.verdict for check in sheet.checks}
    assert (found["cross_beam.2.shear.web_crushing"], found["cross_beam.2.shear.resistance"]) == ("ok", "ng")
    assert any("Cross beam 2 cannot carry its shear" in warning.plain("en") for warning in sheet.warnings)


def test_a_load_that_the_grid_does_not_share_is_not_passed_over_in_silence():
    lane = {"id": "own", "category": "live", "lane": {"width": "1 m"}}
    plan = {"end": {"width": "400 mm", "depth": "1.3 m", "rebars": BARS}}
    first, _ = beams_of(small({"bridge.cross_beams": plan, "loads": [*SMALL["loads"], lane]}))
    assert any("own: the grid does not share" in reason.plain("en") for reason in first.findings.left_open)


@pytest.mark.parametrize(
    ("changes", "key", "remedy"),
    [
        ({f"{INNER}.tendons.1.below_top": "1190 mm"}, "below_top", "outside the beam"),
        ({f"{INNER}.tendons.1.below_top": "10 mm"}, "below_top", "outside the beam"),
        ({f"{INNER}.tendons.1.count": 9}, "count", "do not fit"),
        ({f"{INNER}.tendons": [{"count": 5, "below_top": f"{at} mm"} for at in (900, 920)]}, "count", "do not fit"),
        ({f"{INNER}.rebars": [{**BARS[0], "below_top": "1.3 m"}]}, "below_top", "outside the beam"),
        ({f"{INNER}.rebars": [{"bar": "D22", "count": 2, "y": "60 mm", "grade": "SD345"}]}, "y", "as below_top"),
        ({f"{INNER}.tendons.0.below_top": "120 mm"}, "below_top", "level of the slab's tendons"),
        ({f"{INNER}.stirrups.legs": 20}, "legs", "those of one set"),
        ({f"{INNER}.stirrups.spacing": "12.5 mm"}, "spacing", "check its unit"),
        ({f"{INNER}.stirrups.from": "1 m"}, "from", "Remove from"),
        ({f"{INNER}.tendons": []}, "stirrups", "also needs tendons"),
        ({"bridge.slab": None}, "tendons", "lacks steel, duct, jacking, anchor_set"),
    ],
)
def test_steel_that_cannot_be_there_is_refused(changes, key, remedy):
    with pytest.raises(InputError) as error:
        source_of(designed(changes))
    assert key in str(error.value) and remedy in str(error.value)
