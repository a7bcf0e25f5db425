"""The rules of strength hold a plain strip, reinforced or prestressed, to closed forms. There is no girder."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from checker.checks.rules import diagonal_tension as diagonal
from checker.checks.rules import least_steel
from checker.checks.rules.bending_strength import steel_of
from checker.checks.rules.effective_depth import Hogging, Precompression, effective_depth
from checker.checks.rules.flexure import DesignMoment, bending
from checker.checks.rules.least_stirrups import least_stirrups
from checker.checks.rules.shear import ShearCase, ultimate_shear
from checker.checks.rules.stirrups import StirrupZone
from checker.checks.rules.tension_rebars import Bars, Face, StressCase, tension_rebars
from checker.checks.rules.web import web_of
from checker.checks.section.parts import Part
from checker.wording import as_words
from tests.checks.strips import DEPTH, EDITIONS, REBAR_YIELD, STRENGTH, WIDTH, Strip

each_edition = pytest.mark.parametrize("basis", EDITIONS)

FLEXURE_FACTOR = {"jshb-2012": 1, "jshb-2017": 0.9 * 0.9 * 0.8}
BLOCK = 0.85 * STRENGTH * 0.8 * WIDTH  # C / x
REBARS, REBAR_DEPTH = 2200.0, 440.0
TENDON_DEPTH, TENDON_STRESS = 400.0, 1100.0
STIRRUP_AREA, STIRRUP_SPACING = 500.0, 200.0
SECTION_MODULUS = WIDTH * DEPTH**2 / 6


def reinforced(basis):
    return Strip(basis, rebars=[(REBARS, DEPTH - REBAR_DEPTH)])


def verdict(criterion):
    return criterion.check(0, None).verdict


def bent(strip, moment=0.0, *, hogging=False):
    unloaded = [strip.value(TENDON_STRESS, "N/mm2") for _ in strip.section.tendons]
    steel = steel_of(strip.section, strip.edition, unloaded=unloaded)
    moments = [DesignMoment(size=strip.value(moment, "kN*m"))]
    return bending(strip.stations, strip.section, strip.edition, steel=steel, moments=moments, hogging=hogging)


def sheared(strip, shear, *, moment=100e6, helping=0.0, has_stirrups=True, **state):
    stations, section, edition = strip.stations, strip.section, strip.edition
    zone = StirrupZone(
        area=strip.constant(STIRRUP_AREA, "mm2"),
        spacing=strip.constant(STIRRUP_SPACING, "m"),
        yield_strength=strip.constant(REBAR_YIELD, "N/mm2"),
    )
    return ultimate_shear(
        stations,
        section,
        edition,
        web=web_of(stations, section),
        depth=effective_depth(stations, section, edition, sagging=strip.value(moment, "kN*m"), **state),
        cases=[ShearCase(load=strip.value(shear, "kN"), helping=strip.value(helping, "kN"))],
        stirrups=[zone] if has_stirrups else [],
    )


def shear_by_hand(basis, *, width, depth, steel, shear, decompression=0.0, helping=0.0):
    """The resistances to diagonal tension failure and to crushing. `decompression` is M_0 / M_d."""
    stirrups = STIRRUP_AREA * REBAR_YIELD * depth / (1.15 * STIRRUP_SPACING)
    if basis == "jshb-2012":
        return (1 + decompression) * 0.55 * width * depth + stirrups + helping, 5.3 * width * depth + helping
    by_depth = np.interp(depth, [300, 1000], [1.4, 1.0])
    by_steel = np.interp(steel / (width * depth), [0.002, 0.003, 0.005, 0.01], [0.9, 1.0, 1.2, 1.5])
    concrete = 1.3 * 0.41 * by_depth * by_steel * width * depth + shear * decompression
    prestress = 0.9 * 0.7 * helping
    return 0.9 * 0.85 * 0.65 * (concrete + 1.3 * stirrups) + prestress, 0.9 * 0.7 * 5.3 * width * depth + prestress


@each_edition
@pytest.mark.parametrize("hogging", [False, True])
def test_a_reinforced_strip_has_the_strength_of_its_yielding_bars(basis, hogging):
    force, level = REBARS * REBAR_YIELD, REBAR_DEPTH if hogging else DEPTH - REBAR_DEPTH
    strength = FLEXURE_FACTOR[basis] * force * (REBAR_DEPTH - 0.4 * force / BLOCK)
    for moment, expected in ((0.999 * strength, "ok"), (1.001 * strength, "ng")):
        found = bent(Strip(basis, rebars=[(REBARS, level)]), moment, hogging=hogging)
        assert found.plain.axis.number == approx([force / BLOCK]) and found.design.number == approx([strength])
        assert verdict(found.criterion) == expected


@each_edition
def test_an_over_reinforced_strip_fails_with_its_bars_elastic(basis):
    strip = Strip(basis, rebars=[(30000, DEPTH - REBAR_DEPTH)])
    stiffness = 30000 * 200000 * 0.0035
    axis = (sqrt(stiffness**2 + 4 * BLOCK * stiffness * REBAR_DEPTH) - stiffness) / (2 * BLOCK)
    found = bent(strip, 2000e6)
    assert found.plain.moment.number == approx([BLOCK * axis * (REBAR_DEPTH - 0.4 * axis)])
    assert verdict(least_steel.yielding(strip.stations, found).criterion) == "ng"


@each_edition
def test_a_prestressed_strip_has_the_strength_of_its_tendon_on_the_plateau_and_its_bars(basis):
    strip = Strip(basis, rebars=[(500, DEPTH - REBAR_DEPTH)], tendon_level=DEPTH - TENDON_DEPTH)
    steel = strip.section.tendons[0].data.state.steel
    tendon, bars = 0.93 * float(steel.tensile_strength) * float(steel.area), 500 * REBAR_YIELD
    centroid = 0.4 * (tendon + bars) / BLOCK
    strength = tendon * (TENDON_DEPTH - centroid) + bars * (REBAR_DEPTH - centroid)
    found = bent(strip, strength)
    assert found.design.number == approx([FLEXURE_FACTOR[basis] * strength])
    assert verdict(least_steel.yielding(strip.stations, found).criterion) == "ok"


@each_edition
def test_a_tendon_near_the_neutral_axis_stays_below_the_plateau(basis):
    strip, depth = Strip(basis, tendon_level=300), DEPTH - 300
    steel = strip.section.tendons[0].data.state.steel
    area, strength, modulus = float(steel.area), float(steel.tensile_strength), float(steel.modulus)
    limit = 0.84 * strength
    slope = (0.93 * strength - limit) / (0.015 - limit / modulus)
    linear = area * (limit + slope * ((TENDON_STRESS - limit) / modulus - 0.0035))
    axis = (linear + sqrt(linear**2 + 4 * BLOCK * area * slope * 0.0035 * depth)) / (2 * BLOCK)
    assert bent(strip).plain.moment.number == approx([BLOCK * axis * (depth - 0.4 * axis)])


def test_a_tendon_without_its_stress_is_refused():
    strip = Strip("jshb-2012", tendon_level=100)
    with pytest.raises(ValueError, match="each tendon"):
        steel_of(strip.section, strip.edition)


@each_edition
def test_a_reinforced_strip_in_shear(basis):
    resistance, crushing = shear_by_hand(basis, width=WIDTH, depth=REBAR_DEPTH, steel=REBARS, shear=0)
    for shear, expected in ((0.999 * resistance, "ok"), (1.001 * resistance, "ng")):
        found = sheared(reinforced(basis), shear)
        assert found.strength.resistance.number == approx([resistance])
        assert found.strength.crushing.number == approx([crushing])
        assert (verdict(found.against_diagonal_failure), verdict(found.against_crushing)) == (expected, "ok")
    assert sheared(reinforced(basis), resistance).required_stirrups.number == approx([STIRRUP_AREA / STIRRUP_SPACING])


@each_edition
def test_a_prestressed_strip_in_shear(basis):
    strip = Strip(basis, tendon_level=DEPTH - TENDON_DEPTH)
    (tendon,) = strip.section.tendons
    prestress = Precompression(
        tendons=Part(tendon.area, tendon.level),
        at_soffit=strip.value(6, "N/mm2"),
        at_top=strip.value(-1, "N/mm2"),
        acts_on=strip.section.gross,
    )
    found = sheared(strip, 400e3, moment=500e6, helping=50e3, prestress=prestress)
    resistance, crushing = shear_by_hand(
        basis,
        width=WIDTH - 65 / 2,
        depth=TENDON_DEPTH,
        steel=float(tendon.area),
        shear=400e3,
        decompression=6 * SECTION_MODULUS / 500e6,
        helping=50e3,
    )
    assert found.strength.resistance.number == approx([resistance])
    assert found.strength.crushing.number == approx([crushing])


@each_edition
def test_a_strip_that_hogs_takes_its_depth_from_the_upper_bars(basis):
    strip = Strip(basis, rebars=[(REBARS, 60), (1500, 420)])
    found = sheared(strip, 100e3, moment=-10e6, hogging=Hogging(moment=strip.value(100e6, "kN*m")))
    resistance, _ = shear_by_hand(basis, width=WIDTH, depth=420, steel=1500, shear=0)
    assert found.strength.resistance.number == approx([resistance])


@each_edition
@pytest.mark.parametrize("rebars", [[], [(REBARS, 440)]])
def test_a_strip_without_steel_on_the_side_in_tension_passes_nothing(basis, rebars):
    strip = Strip(basis, rebars=rebars)
    with np.errstate(all="ignore"):
        shear, flexure = sheared(strip, 1e3, has_stirrups=False), bent(strip, 100e6)
        for criterion in shear.criteria:
            check = criterion.check(0, None)
            assert check.verdict == "incomplete" and "no steel on the side in tension" in check.reason.plain("en")
        assert verdict(flexure.criterion) != "ok"


@each_edition
@pytest.mark.parametrize(("compression", "expected"), [(0.0, "ng"), (4.0, "ok")])
def test_diagonal_tension_at_the_centroid_of_a_rectangle(basis, compression, expected):
    strip, shear = reinforced(basis), 800e3
    stations, section, state = strip.stations, strip.section, diagonal.SERVICE
    (fibre,) = diagonal.fibres_of(stations, section, web_of(stations, section), centroid=section.gross.centroid)
    flow = strip.value(shear, "kN") * fibre.first_moment(section.gross.centroid) / section.gross.inertia
    direct = [strip.value(compression + 1, "N/mm2"), strip.value(compression, "N/mm2")]
    stress = diagonal.principal_stress(fibre, state, direct=direct, shear=fibre.shear_stress(state, flow / fibre.width))
    peak = 1.5 * shear / (WIDTH * DEPTH)
    assert stress.tension.number == approx([sqrt(compression**2 / 4 + peak**2) - compression / 2])
    assert verdict(diagonal.diagonal_tension(section, strip.edition, state, [stress]).criterion) == expected


@each_edition
@pytest.mark.parametrize(("area", "expected"), [(749, "ng"), (751, "ok")])
def test_the_least_bonded_steel_is_a_share_of_the_area(basis, area, expected):
    strip = Strip(basis, rebars=[(area, 60)])
    assert verdict(least_steel.bonded_steel(strip.stations, strip.section, strip.edition).criterion) == expected


@each_edition
@pytest.mark.parametrize(("area", "expected"), [(600, "ng"), (REBARS, "ok")])
def test_a_reinforced_strip_must_be_stronger_than_its_cracking_moment(basis, area, expected):
    strip, moment = Strip(basis, rebars=[(area, 60)]), 80e6
    service = least_steel.InService(
        moment=strip.value(moment, "kN*m"),
        stress=strip.value(-moment / SECTION_MODULUS, "N/mm2"),
        acting=strip.section.gross,
    )
    rule = least_steel.cracking_moment(
        strip.stations, strip.section, strip.edition, service=service, bending=bent(strip)
    )
    check = rule.criterion.check(0, None)
    assert float(check.demand) == approx(0.23 * STRENGTH ** (2 / 3) * SECTION_MODULUS) and check.verdict == expected


@each_edition
@pytest.mark.parametrize(("shear", "greatest"), [(10e3, 0.75 * DEPTH), (400e3, 0.5 * REBAR_DEPTH)])
def test_stirrups_must_be_closer_where_the_shear_needs_them(basis, shear, greatest):
    strip = reinforced(basis)
    web, found = web_of(strip.stations, strip.section), sheared(strip, shear)
    rules = least_stirrups(strip.stations, strip.section, strip.edition, web=web, shear=found)
    amount, spacing = (rule.criterion.check(0, None) for rule in rules)
    assert float(amount.demand) == approx(STIRRUP_AREA / (WIDTH * STIRRUP_SPACING))
    assert (float(spacing.demand), float(spacing.limit)) == approx((STIRRUP_SPACING, greatest))


@each_edition
def test_tension_rebars_take_the_force_of_the_zone_in_tension(basis):
    strip = Strip(basis, rebars=[(REBARS, 60), (REBARS, 440)])
    bars = [Bars(rebar.area, rebar.level) for rebar in strip.section.rebars]
    face = Face(outline=strip.section.concrete.outline, edge="bottom", name=as_words(""), bars=bars, has_rebars=True)
    cases = [
        StressCase(label=as_words(""), top=strip.value(top, "N/mm2"), bottom=strip.value(bottom, "N/mm2"))
        for top, bottom in ((5, 1), (7, -3), (9, -1))
    ]
    rule = tension_rebars(strip.stations, face, strip.edition, cases=cases, key="tension_rebars.bottom")
    assert rule.steel.needed.number == approx([3 / 2 * WIDTH * 0.3 * DEPTH / 180])
    assert rule.steel.provided.number == approx([REBARS]) and verdict(rule.criterion) == "ok"
