"""The rules on stresses check a rectangular strip that belongs to no girder. Each is held to a closed form."""

from math import nan, sqrt

import numpy as np
import pytest
from pytest import approx

from checker.checks.common.criteria import Criterion
from checker.checks.rules.cracked import Loading, cracked_stresses, increase_limit
from checker.checks.rules.edge_stresses import edge_criteria, edge_limits
from checker.checks.section.stresses import State
from checker.wording import as_words
from tests.checks.strips import DEPTH, MODULUS, REBAR_MODULUS, WIDTH, Strip

AREA, SECTION_MODULUS = WIDTH * DEPTH, WIDTH * DEPTH**2 / 6
BARS, EFFECTIVE_DEPTH = 2000.0, 440.0


def uncracked(strip, *, force=0.0, moment=0.0):
    """σ = N / A ± M / Z."""
    top, bottom = (force / AREA + sign * moment / SECTION_MODULUS for sign in (1, -1))
    return State("service", {"top": strip.value(top, "N/mm2"), "bottom": strip.value(bottom, "N/mm2")})


def edge_checks(strip, case, state, **kind):
    limits = edge_limits(strip.edition, strip.section.concrete.data, case, is_rectangle=True, **kind)
    criteria = edge_criteria(strip.section, [state], limits, state="service", topic="strip")
    return [criterion.check(0, None) for criterion in criteria]


def cracked(strip, moment, unloaded=0.0):
    loading = Loading(
        moment=strip.value(moment, "kN*m"),
        is_sagging=moment > 0,
        uncracked=uncracked(strip, moment=moment),
        unloaded=[strip.value(unloaded, "N/mm2")],
    )
    with np.errstate(all="ignore"):
        return cracked_stresses(strip.stations, strip.stations.scope("cracked"), strip.section, loading)


@pytest.mark.parametrize(
    ("basis", "case", "compression", "tension"),
    [
        ("jshb-2012", "transfer", 19, -1.5),
        ("jshb-2012", "permanent", 15, 0),
        ("jshb-2012", "service", 15, -1.5),
        ("jshb-2017", "permanent", 15, -1.5),
        ("jshb-2017", "factored_permanent", 15, 0),
        ("jshb-2017", "factored_variable", 22.5, -2.7),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_each_edge_fails_at_the_moment_that_its_limit_gives(basis, case, compression, tension, sign):
    mean = 8.0
    at_limit = (compression - mean) * SECTION_MODULUS, (mean - tension) * SECTION_MODULUS
    for number, (moment, limit) in enumerate(zip(at_limit, (compression, tension), strict=True)):
        for share, verdict in ((0.999, "ok"), (1.001, "ng")):
            strip = Strip(basis)
            state = uncracked(strip, force=mean * AREA, moment=sign * share * moment)
            check = edge_checks(strip, case, state)[number]
            assert (float(check.limit), check.verdict) == (approx(limit), verdict)


def test_class_i_allows_no_tension_in_service():
    strip = Strip("jshb-2012")
    state = uncracked(strip, moment=0.1 * SECTION_MODULUS)
    assert edge_checks(strip, "service", state)[1].verdict == "ok"
    _, tension = edge_checks(strip, "service", state, is_class_i=True)
    assert (tension.id, tension.verdict) == ("strip.service.tension", "ng")
    assert "bottom" in tension.place.plain("en")


def test_an_unknown_stress_never_passes():
    strip = Strip("jshb-2012")
    assert {check.verdict for check in edge_checks(strip, "service", uncracked(strip, moment=nan))} == {"incomplete"}


@pytest.mark.parametrize("sign", [1, -1])
def test_a_reinforced_strip_has_the_neutral_axis_of_the_textbook(sign):
    strip = Strip("jshb-2012", rebars=[(BARS, DEPTH - EFFECTIVE_DEPTH if sign > 0 else EFFECTIVE_DEPTH)])
    moment, share = 120e6, REBAR_MODULUS / MODULUS * BARS / (WIDTH * EFFECTIVE_DEPTH)
    axis = EFFECTIVE_DEPTH * (sqrt(2 * share + share**2) - share)
    arm = EFFECTIVE_DEPTH - axis / 3
    found = cracked(strip, sign * moment)
    assert float(found.axis.at(0)) == approx(axis if sign > 0 else DEPTH - axis)
    assert float(found.concrete_stress.at(0)) == approx(2 * moment / (WIDTH * axis * arm))
    assert float(found.steel_increase.at(0)) == approx(moment / (BARS * arm))
    assert float(found.balance.couple.at(0)) == approx(sign * moment)
    assert found.tendon_stress is None


def test_a_prestressed_strip_comes_back_to_the_stress_block_that_its_loads_were_made_from():
    strip = Strip("jshb-2012", tendon_level=DEPTH - EFFECTIVE_DEPTH)
    (tendon,), axis, top = strip.section.tendons, 220.0, 12.0
    force = WIDTH * axis * top / 2
    increase = float(tendon.modulus) / MODULUS * top * (EFFECTIVE_DEPTH - axis) / axis
    stress = force / float(tendon.area)
    found = cracked(strip, force * (EFFECTIVE_DEPTH - axis / 3), unloaded=stress - increase)
    values = found.axis, found.concrete_stress, found.tendon_stress, found.steel_increase
    assert [float(value.at(0)) for value in values] == approx([axis, top, stress, increase])


@pytest.mark.parametrize(("moment", "verdict"), [(120e6, "ok"), (200e6, "ng")])
def test_the_increase_of_steel_stress_is_limited_by_the_crack_width(moment, verdict):
    strip = Strip("jshb-2012", rebars=[(BARS, DEPTH - EFFECTIVE_DEPTH)])
    limit = increase_limit(strip.edition, strip.constant(0.2, "mm"))
    criterion = Criterion("strip.cracks", as_words("cracks"), "<=", [cracked(strip, moment).increase_option(limit)])
    assert float(limit) == approx(196.133)
    assert criterion.check(0, None).verdict == verdict
