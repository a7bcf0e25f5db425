"""The deck slab: against calculations written out here in kN and m, invariants, PyNiteFEA, and whole runs."""

from functools import cache
from itertools import pairwise
from math import radians, sin

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

from checker.mechanics.slab_strip import Thickness, restraint
from checker.reading.problems import InputError
from tests.checks.slabs import (
    GUARD,
    ON_SLAB_GIRDERS,
    RAILING,
    REINFORCED,
    SIDEWALK,
    SLAB,
    STRIPS,
    Slab,
    bars,
    kerb,
    roadway,
    with_slab,
)
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate, command, save

BY_2017 = {"basis": "jshb-2017"}
sound = cache(Slab)


def widths(count, spacing, cantilever=1000):
    """A roadway between two barriers, on girders that leave such cantilevers."""
    deck = (count - 1) * spacing + 400 + 2 * cantilever
    return {
        "bridge.girders": {"count": count, "spacing": f"{spacing} mm"},
        STRIPS: [GUARD, roadway(deck - 1000), GUARD],
    }


def test_a_sound_slab_passes():
    assert not sound().failed and not sound().unchecked and not sound().run.sheet.doubts


def test_a_bay_takes_the_wheel_or_the_crowd_and_its_heaviest_surfacing():
    slab, span = sound(), 1.9
    asphalt, footway = 4.9 + 0.08 * 22.5, 4.9 + 0.04 * 22.5 + 0.15 * 23
    assert slab["bay.1.mid.moment.dead"] == approx(asphalt * span**2 / 10)
    assert slab["bay.2.left.moment.dead"] == approx(-asphalt * span**2 / 10)
    assert slab["bay.3.right.moment.dead"] == approx(-footway * span**2 / 10)
    assert slab["bay.1.mid.moment.live"] == approx(80 * (0.12 * span + 0.07))
    assert slab["bay.1.right.moment.live"] == approx(-100 * (0.15 * span + 0.125))
    assert slab["bay.3.mid.moment.live"] == approx(5 * span**2 / 10)
    assert slab["along.bay.1.moment.live"] == approx(80 * (0.10 * span + 0.04))
    assert "along.bay.3.moment.live" not in slab.numbers


def test_the_cantilevers_by_statics():
    slab, half = sound(), 0.29 / 2
    own = 4.9 / 2 + 24.5 * (0.27 * 0.09 / 2) * 0.09
    assert slab["left.moment.dead"] == approx(-(own + (7.35 * 0.5 + 0.6) * 0.75 + 1.8 * 0.5**2 / 2))
    wheel = 100 * 0.25 / (1.3 * 0.25 + 0.25)
    assert (slab["left.moment.live"], slab["left_end.moment.live"]) == approx((-wheel, -2 * wheel))
    assert slab["left.moment.wind"] == approx(-3 * 0.9 * (half + 0.3 + 0.45))
    assert slab["left.moment.collision"] == approx(-15 * (half + 0.3 + 0.9))
    assert slab["left_toe.moment.collision"] == approx(-15 * (0.1 + 0.3 + 0.9))
    assert slab["right.moment.live"] == approx(-(5 * 0.5**2 / 2 + 2.5 * (half + 0.3 + 1.1)))
    assert slab["along.left.moment.live"] == approx(100 * (0.15 * 0.25 + 0.13))
    assert slab["flange.G1_right.moment.dead"] == approx(-(own - 4.9 / 2 + 4.9 * 0.95**2 / 2))
    assert "left_end.moment.live" not in Slab({f"{SLAB}.end_bracket": True}).numbers


@pytest.mark.parametrize(
    ("count", "span", "increase"), [(2, 2.0, 1), (3, 3.1, 1 + 0.6 / 12), (4, 5.3, 1.125 + 1.3 / 26)]
)
def test_the_bays_formulas_by_their_number_and_span(count, span, increase):
    slab = Slab(REINFORCED, widths(count, round(1000 * span) + 400), {"bridge.live_load": "A"})
    whole, share = 6.7 * span**2, 1 if count == 2 else 0.8
    assert slab["bay.1.mid.moment.live"] == approx(80 * share * increase * (0.12 * span + 0.07))
    assert slab["bay.1.right.moment.live"] == approx(0 if count == 2 else -80 * increase * (0.15 * span + 0.125))
    dead = {2: (whole / 8, 0), 3: (whole / 10, -whole / 8), 4: (whole / 10, -whole / 10)}[count]
    assert (slab["bay.1.mid.moment.dead"], slab["bay.1.right.moment.dead"]) == approx(dead)
    assert slab["bay.1.least_thickness"] == approx((40 if count == 2 else 30) * span + 110)


def test_a_long_cantilever():
    slab = Slab(widths(3, 2300, cantilever=2750))
    assert slab["left.moment.live"] == approx(-100 * (0.6 * 2 - 0.22) * (1 + 0.5 / 25))
    assert slab["left.least_thickness"] == approx(0.9 * (80 * 2 + 210))
    assert "thickness" in slab.failed


def test_a_line_load_on_a_bay_counts_and_a_point_load_is_said_not_to():
    pipe = {"id": "pipe", "category": "superimposed", "line": {"force": "3 kN/m", "z": "0.45 m"}}
    jack = {"id": "jack", "category": "superimposed", "point": {"force": "30 kN", "x": "8 m", "z": "0 m"}}
    slab = Slab({"loads": [pipe, jack]})
    assert slab["bay.2.weight"] == approx(6.7 + 4 * 3 * 0.5 / 1.9**2)
    coverage, reason = slab.run.excused["deck_slab"]
    assert coverage == "not_covered" and "jack" in reason.plain("en") and "pipe" not in reason.plain("en")


def test_the_stresses_of_a_prestressed_section():
    slab, depth = sound(), 0.29
    force = slab["prestress.effective"] * 312.9 / 300
    moment = sum(slab[f"bay.1.right.moment.{load}"] for load in ("dead", "live", "secondary"))
    bending = (moment + force * (depth / 2 - 0.1)) / (depth**2 / 6)
    stresses = [slab[f"bay.1.right.stress.service.{edge}"] * 1e3 for edge in ("top", "bottom")]
    assert stresses == approx([force / depth + bending, force / depth - bending])


def test_the_strength_of_a_prestressed_section_by_strain_compatibility():
    slab, strength, area = sound(), 573e3 / 312.9, 312.9 / 0.3

    def pull(axis):
        strain = slab["bay.1.right.unloaded"] / 200e3 + 0.0035 * (190 - axis) / axis
        return area * strength * np.interp(strain, [0, 0.84 * strength / 200e3, 0.015], [0, 0.84, 0.93])

    axis = brentq(lambda axis: pull(axis) - 0.85 * 40 * 800 * axis, 1, 190)
    assert slab["bay.1.right.resistance"] == approx(pull(axis) * (190 - 0.4 * axis) / 1e6)


def test_a_reinforced_section_balances():
    slab = Slab(REINFORCED)
    for section, depth in (("bay.1.mid", 160), ("bay.1.right", 245)):
        concrete, steel = (slab[f"{section}.stress.service.{part}"] for part in ("concrete", "bars"))
        axis, pull = depth * 15 * concrete / (15 * concrete + steel), steel * 286.5 * 8
        assert concrete * axis * 1000 / 2 == approx(pull)
        assert pull * (depth - axis / 3) / 1e6 == approx(abs(slab[f"{section}.moment.service"]))
    assert [slab[f"left.limit.{state}.bars"] for state in ("service", "wind", "collision")] == approx([140, 175, 210])
    assert (slab["bay.1.mid.limit.service.compression"], slab["left.limit.service.compression"]) == approx((10, 40 / 3))


def test_the_combinations_of_2017():
    slab = Slab(REINFORCED, BY_2017)
    dead, live, wind, struck = (slab[f"left.moment.{load}"] for load in ("dead", "live", "wind", "collision"))
    expected = {
        "variable": 1.25 * live,
        "wind_live": 0.95 * 1.25 * live + 0.5 * 1.25 * wind,
        "wind_outward": 1.25 * wind,
        "wind_inward": -1.25 * wind,
        "struck": struck,
    }
    assert {name: slab[f"left.moment.factored_{name}"] - 1.05 * dead for name in expected} == approx(expected)
    assert (slab["left.limit.permanent.bars"], slab["left.limit.service.bars"]) == (100, 120)
    assert slab["left.design_resistance"] == approx(0.9 * 0.9 * 0.8 * slab["left.resistance"])


def test_inward_wind_on_a_tall_screen_needs_bottom_bars():
    screen = {f"{STRIPS}.3": kerb(weight="0.5 kN/m", height="4 m"), f"{SLAB}.end_bracket": True}
    assert "stress.wind.bars" not in Slab(REINFORCED, screen).failed
    slab = Slab(REINFORCED, screen, {f"{SLAB}.bottom_bars": bars("D10", 300, 160)})
    (check,) = (check for check in slab.run.sheet.failed if check.id == "stress.wind.bars")
    assert "inward" in check.place.plain("en")


def test_a_collision_can_break_the_slab_beyond_its_haunch():
    slab = Slab({f"{STRIPS}.0.barrier.collision": "90 kN/m"})
    assert slab.failed == {"flexure"}
    assert slab["left_end.design_moment"] < slab["left_end.resistance"]


TAPERED = {"girder.section.top_width": 2100, "girder.section.top_haunch_width": 2100, **widths(4, 2300, cantilever=850)}


def test_a_collision_can_break_a_tapered_cantilever_at_its_kerb():
    slab = Slab(TAPERED, {f"{STRIPS}.0.barrier.collision": "150 kN/m", f"{SLAB}.end_bracket": True})
    depth = 200 + 90 * 500 / 850
    assert slab["left_kerb.depth"] == approx(depth)
    assert slab["left_kerb.moment.collision"] == approx(-150 * (depth / 2000 + 0.3 + 0.9))
    assert slab["left_kerb.design_moment"] > slab["left_kerb.resistance"] and "flexure" in slab.failed
    assert slab["left.design_moment"] < slab["left.resistance"]
    assert "left_kerb.depth" not in sound().numbers


def over_a_part(name, *, z, force="12 kN/m"):
    return {"id": name, "category": "superimposed", "line": {"force": force, "z": z, "x_from": "5 m", "x_to": "9 m"}}


def test_a_weight_over_a_part_of_the_length_does_not_relieve():
    screen = {f"{STRIPS}.3": kerb(weight="0.5 kN/m", height="3 m")}
    bare, slab = Slab(screen), Slab(screen, {"loads": [over_a_part("pipe", z="4.6 m"), over_a_part("duct", z="0 m")]})
    assert slab["right.moment.dead"] == approx(bare["right.moment.dead"] - 12 * 0.95)
    for section in ("right", "bay.2.mid", "bay.2.left"):
        assert slab[f"{section}.moment.lightened"] == approx(bare[f"{section}.moment.dead"])
    assert slab["right.stress.wind_inward.bottom"] > 0 > slab["right.stress.wind_inward_lightened.bottom"]
    assert "stress.wind.tension" in bare.failed & slab.failed


BOX = {"kind": "box", "unit": "mm", "depth": 1500, "web_width": 200, "top_thickness": 200, "bottom_thickness": 200}


@pytest.mark.parametrize(
    ("changes", "item", "words"),
    [
        ({f"{STRIPS}.0": kerb()}, "barrier_loads", "has no barrier"),
        ({f"{STRIPS}.0": kerb(), f"{STRIPS}.3": kerb()}, "barrier_loads", "has no barrier"),
        ({f"{STRIPS}.2.fill": None}, "deck_slab", "a wheel can run onto it"),
        ({"girder.section": {**BOX, "top_width": 2100, "bottom_width": 1500}}, "deck_slab", "cell of a box"),
    ],
)
def test_what_the_strip_does_not_stand_for_is_listed(changes, item, words):
    coverage, reason = Slab(changes).run.excused[item]
    assert coverage == "not_covered" and words in reason.plain("en")
    assert not sound().run.excused


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ((REINFORCED, {f"{SLAB}.bottom_bars.below_top": "185 mm"}), "bottom_bars", "5.5 mm of cover"),
        (({f"{SLAB}.flange_bars.below_top": "10 mm"},), "flange_bars", "3.5 mm of cover"),
        ((REINFORCED, {f"{SLAB}.distribution_bars.below_top": "160 mm"}), "distribution_bars", "17.5 mm apart"),
        (({f"{SLAB}.distribution_bars.below_top": "115 mm"},), "distribution_bars", "25.5 mm apart"),
    ],
)
def test_bars_that_cannot_lie_where_they_are_typed_are_doubted(changes, key, words):
    (doubt,) = Slab(*changes).run.sheet.doubts.values()
    assert doubt.id == f"doubt.{SLAB}.{key}.below_top" and words in doubt.reason.plain("en")


def test_a_skew_lengthens_the_tendons_and_lessens_their_force_across():
    slab, square = Slab({"bridge.skew": "60 deg"}), sin(radians(60))
    assert slab["tendon.length"] == approx(9.3 / square)
    assert slab["prestress.prestress_force"] == approx(slab["prestress.effective"] * 312.9 / 300 * square)


def test_a_mirrored_bridge_has_mirrored_figures():
    slab, mirrored = sound(), Slab({STRIPS: [RAILING, SIDEWALK, roadway(5100), GUARD]})
    pairs = {"left_end": "right_end", "right_toe": "left_toe", "bay.1.right": "bay.3.left", "bay.3.mid": "bay.1.mid"}
    for one, other in pairs.items():
        for name in ("moment.service", "stress.service.top", "resistance"):
            assert slab[f"{one}.{name}"] == approx(mirrored[f"{other}.{name}"])


def test_a_haunch_counts_no_steeper_than_one_in_three():
    slab = Slab({"girder.section.top_haunch": 200, "girder.section.top_haunch_width": 700})
    assert (slab["bay.2.left.depth"], slab["left.depth"]) == approx((250, 250))


@settings(max_examples=20, derandomize=True, deadline=None)
@given(depth=st.floats(160, 400), below_top=st.floats(40, 120), span=st.floats(1000, 4000))
def test_two_even_bays_have_the_secondary_moment_of_the_textbook(depth, below_top, span):
    bays = [Thickness(np.array([start + 150, start + span - 150]), np.full(2, depth)) for start in (0, span)]
    levers = restraint(np.array([0, span, 2 * span]), bays, below_top=below_top, run=3).levers
    assert levers == approx([0, -1.5 * (depth / 2 - below_top), 0], abs=1e-6)


def test_pynite_agrees_on_the_secondary_moment():
    """The strip is a frame along its own centroid, and the tendon two forces at its ends.

    A sloping member is longer than its dz, and is made stiffer to suit.
    """
    from Pynite import FEModel3D

    slab, model = sound(), FEModel3D()
    force, haunch = slab["prestress.prestress_force"], np.array([0, *range(200, 471, 15)])
    nodes = np.unique([[start + haunch, start + 2300 - haunch] for start in (0, 2300, 4600)])
    model.add_material("concrete", 28e6, 12e6, 0.2, 0)

    def depth(z):
        return np.interp(abs((z + 1150) % 2300 - 1150), [200, 470], [290, 200]) / 1e3

    for z in nodes:
        model.add_node(f"N{z}", z / 1e3, -depth(z) / 2, 0)
        model.def_support(f"N{z}", z == 0, z % 2300 == 0, True, True, True, False)
    for start, end in pairwise(nodes):
        own = depth((start + end) / 2)
        inertia = own**3 / 12 * np.hypot(1, (depth(end) - depth(start)) * 500 / (end - start))
        model.add_section(f"S{start}", 1e3 * own, inertia, inertia, 1)
        model.add_member(f"M{start}", f"N{start}", f"N{end}", "concrete", f"S{start}")
    for z, push in ((nodes[0], force), (nodes[-1], -force)):
        model.add_node_load(f"N{z}", "FX", push)
        model.add_node_load(f"N{z}", "MZ", -push * (depth(z) / 2 - 0.1))
    model.analyze_linear(check_stability=False)
    first, second = (model.nodes[f"N{z}"].RxnFY["Combo 1"] for z in (0, 2300))
    assert slab["bay.1.right.moment.secondary"] == approx(first * 2.1, rel=0.002)
    assert slab["bay.2.mid.moment.secondary"] == approx(first * 3.45 + second * 1.15, rel=0.002)


def test_slab_girders_have_only_their_cantilevers():
    slab = Slab(ON_SLAB_GIRDERS)
    assert not slab.failed and not slab.unchecked
    assert [spot.name for spot in slab.results.design.across.strip.spots] == ["left", "left_end", "right", "right_end"]
    assert (slab["left.span"], slab["left.depth"], slab["left.limit.service.compression"]) == approx((0.15, 250, 10))
    flush = Slab(ON_SLAB_GIRDERS, {STRIPS: [GUARD, roadway(2100), GUARD]})
    assert flush.results is None and flush.bridge.excused["deck_slab"][0] == "not_applicable"


@pytest.mark.parametrize(
    ("changes", "unchecked"),
    [
        (widths(3, 6500), {"bay.1.span", "bay.2.span"}),
        (
            {**widths(3, 2300, cantilever=3650), STRIPS: [{**GUARD, "width": "300 mm"}, roadway(11500), GUARD]},
            {"left.span"},
        ),
        ({f"{SLAB}.distribution_bars": None}, {"along"}),
    ],
)
def test_what_cannot_be_checked_is_said(changes, unchecked):
    assert Slab(changes).unchecked == unchecked


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({f"{SLAB}.tendons.below_top": "185 mm"}, "tendons.below_top", "between 17.5 and 182.5"),
        ({f"{SLAB}.tendons.below_top": "10 mm"}, "tendons.below_top", "no cover"),
        ({f"{SLAB}.tendons.duct": "16 mm"}, "tendons.duct", "does not fit"),
        ({f"{SLAB}.tendons.spacing": "30 mm"}, "tendons.spacing", "overlap"),
        ({f"{SLAB}.tendons.jacking.ends": "both"}, "jacking.ends", "alternate ends"),
        ({f"{SLAB}.tendons.duct": None}, "tendons.duct", "duct"),
        ({f"{SLAB}.distribution_bars.below_top": "250 mm"}, "distribution_bars.below_top", "outside"),
        ({f"{SLAB}.flange_bars.below_top": "250 mm"}, "flange_bars.below_top", "outside"),
        ({f"{SLAB}.top_bars": bars("D19", 125, 45)}, "top_bars", "flange_bars"),
        ({SLAB: {"top_bars": bars("D19", 125, 45)}}, "slab", "bottom_bars"),
        ({SLAB: {"top_bars": bars("D19", 125, 160), "bottom_bars": bars("D19", 125, 45)}}, "below_top", "not below"),
        ({"girder.infill": {"width": "300 mm", "thickness": "200 mm", "strength": "30 MPa"}}, "slab", "has a gap"),
    ],
)
def test_steel_that_cannot_be_is_refused(changes, key, words):
    with pytest.raises(InputError) as error:
        Slab(changes)
    (problem,) = error.value.problems
    assert problem.key.endswith(key) and words in problem.message.plain("en") and problem.line


def test_slips_are_doubted_and_omissions_are_listed():
    changes = {
        f"{SLAB}.tendons.creep": 0.26,
        f"{SLAB}.tendons.anchor_set": "0.4 mm",
        f"{SLAB}.flange_bars": None,
        f"{STRIPS}.0.barrier.collision": None,
        f"{STRIPS}.3.barrier.thrust": "0.6 kN/m",
    }
    outcome = calculate(with_slab(changes))
    doubted = ("slab.tendons.creep", "slab.tendons.anchor_set", "cross_section.4.barrier.thrust")
    assert {f"doubt.bridge.{key}" for key in doubted} <= set(outcome.doubts)
    listings = {item.id: item.listing for item in outcome.sheet.register}
    assert [listings[item] for item in ("deck_slab", "barrier_loads", "precast_flange")] == [
        "checked",
        "not_entered",
        "not_entered",
    ]


def test_bars_over_the_advised_stress_are_warned_of():
    slab = Slab({f"{SLAB}.distribution_bars": bars("D13", 125, 155)})
    assert not slab.failed and "advised against fatigue" in slab.run.sheet.warnings[0].plain("en")


OWN_BASIS = {"basis": {"extends": "jshb-2012", "form": "material-factor", "concrete_factor": 1.3, "steel_factor": 1.05}}


@pytest.mark.parametrize(
    "changes",
    [
        (REINFORCED, BY_2017, {f"{STRIPS}.3.barrier.height": "4 m", "girder.infill.strength": "36 MPa"}),
        ({"bridge.skew": "70 deg"}, OWN_BASIS, widths(3, 3400, cantilever=2400)),
        (ON_SLAB_GIRDERS,),
        (widths(2, 6500),),
        (
            TAPERED,
            BY_2017,
            {"loads": [over_a_part("pipe", z="-1 m"), over_a_part("duct", z="1.2 m"), over_a_part("main", z="4.1 m")]},
        ),
    ],
)
def test_the_chapter_can_be_redone_by_hand(changes):
    outcome = calculate(with_slab(*changes))
    chapter = outcome.sheet.chapters[1]
    assert chapter.id == "slab" and all(block.panels() for block in chapter.blocks if hasattr(block, "panels"))
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome, "slab")
    assert_tables_add_up(outcome)


def test_explain_follows_a_stress_to_its_moments(tmp_path):
    done = command("explain", save(tmp_path, with_slab()), "slab.bay.2.mid.stress.service.bottom")
    assert done.returncode == 0 and b"slab.bay.2.mid.moment.service" in done.stdout
