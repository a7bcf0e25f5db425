"""`losses: formula`, and the two methods side by side."""

import pytest

from tests.checks.thrift import drafted
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import calculate, example, refusal, solved

FORMULA = {"girder.losses": "formula"}


@pytest.fixture(scope="module")
def by_formula():
    return calculate(example("tee", FORMULA))


def test_the_formula_governs_from_the_loss_to_the_verdict(by_formula):
    o, usual = by_formula, "prestress.mid.usual."
    n, initial = o[usual + "ratio"], o["prestress.mid.initial"]
    loss = (n * 2.6 * o[usual + "sustained"] + o["tendon.C1.modulus"] * 20e-5) / (
        1 + n * o[usual + "own"] / initial * 2.3
    )
    assert o["prestress.mid.creep_shrinkage_loss"] == pytest.approx(loss)
    effective = initial - loss - o["prestress.mid.relaxation_loss"]
    assert o["prestress.mid.effective"] == pytest.approx(effective)
    # All prestress acts on the net section, so the soffit keeps the effective share of it.
    loads = sum(o[f"stress.mid.by_{action}.bottom"] for action in ("self_weight", "dead", "superimposed"))
    kept = o["stress.mid.by_prestress.bottom"] * effective / initial
    assert o["stress.mid.permanent.bottom"] == pytest.approx(loads + kept, abs=0.03)
    assert float(o.checks["stress.service.tension"].demand.shown) <= o["stress.mid.service.bottom"]
    assert_lines_recompute(o)
    assert_numbers_have_origins(o)


def test_rebars_do_not_change_the_stresses(by_formula):
    bare = drafted(example("tee", FORMULA | {"girder.rebars": None}))
    assert bare["stress.mid.service.bottom"] == pytest.approx(by_formula["stress.mid.service.bottom"])


def test_each_method_shows_the_figures_of_the_other(by_formula):
    for one, other in ((by_formula, solved("tee")), (solved("tee"), by_formula)):
        assert one["creep.mid.other.creep_shrinkage_loss"] == pytest.approx(other["prestress.mid.creep_shrinkage_loss"])
        assert one["creep.mid.other.service"] == pytest.approx(other["stress.mid.service.bottom"])
    assert by_formula["prestress.mid.creep_shrinkage_loss"] > solved("tee")["prestress.mid.creep_shrinkage_loss"]


def test_the_methods_agree_for_one_level_of_tendons_and_no_rebars():
    plain = {"girder.rebars": None, "tendons.*.profile": {"parabola": {"ends": "900 mm", "middle": "200 mm"}}}
    one, other = drafted(example("tee", plain)), drafted(example("tee", plain | FORMULA))
    for key in ("prestress.mid.creep_shrinkage_loss", "stress.mid.permanent.bottom", "deflection.creep_and_shrinkage"):
        assert other[key] == pytest.approx(one[key], rel=5e-3)


def test_a_continuous_girder_loses_secondary_moment_with_its_force():
    outcome = calculate(example("three-span", FORMULA))
    assert not outcome.unchecked
    assert outcome["reaction.2.secondary"] == pytest.approx(solved("three-span")["reaction.2.secondary"], rel=0.15)
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


@pytest.mark.parametrize("name", ["composite", "preflex", "external-cable"])
def test_it_is_refused_where_it_has_no_terms_for_the_structure(name):
    assert refusal(example(name, FORMULA))[0].key == "girder.losses"
