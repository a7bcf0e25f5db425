"""What happens at a bearing: uplift, and the shear of a load that stands beside it."""

import numpy as np
import pytest
import yaml

from checker.basis.design_basis import built_in
from tests.checks.bridges import LANE, figures, small
from tests.checks.test_bridge import TWO, assert_the_book_holds
from tests.checks.test_detailing import reason
from tests.checks.thrift import drafted
from tests.support import calculate, example, solved

UPLIFT = "doubt.reaction.2.uplift"
# The T girder is 1.8 m deep, and its bearings are at 0.35 and 30.35 m.
FIRST = {"stations": {"first": "1.25 m", "beyond": "1.26 m", "last": "29.45 m"}}


def point(force, x, category="dead"):
    return {"id": "P", "category": category, "point": {"force": f"{force} kN", "x": f"{x} m"}}


def with_load(name, load, changes=None):
    data = example(name, changes)
    data["loads"].append(load)
    return data


def tipped(force, changes=None):
    return example("tee", {"girder.overhang": "3 m", "loads.3": point(force, 0, "live")} | (changes or {}))


@pytest.mark.parametrize(("force", "lifts"), [(2500, False), (4000, True)])
def test_uplift_is_tried_with_twice_the_live_reaction(force, lifts):
    outcome = calculate(tipped(force))
    assert outcome["reaction.2.least"] > 0
    assert outcome["reaction.2.factored_least"] == pytest.approx(outcome["reaction.2.permanent"] - 2 * force * 3 / 30)
    assert (UPLIFT in outcome.doubts) == lifts
    assert "reaction.2.factored_least" in {value.id for each in outcome.sheet.chapters for value in each.worked()}


def test_a_continuous_girder_is_tried_against_uplift_in_early_service_too():
    outcome = solved("three-span")
    for state, least in (("factored_least", "least"), ("factored_least_early", "least_early")):
        expected = outcome[f"reaction.1.{least}"] + outcome["reaction.1.live_min"]
        assert outcome[f"reaction.1.{state}"] == pytest.approx(expected)


def test_a_basis_without_the_factor_tries_uplift_unfactored_and_says_so():
    older = {key: part for key, part in built_in("jshb-2012").written.items() if key != "uplift_live_factor"}
    outcome = calculate(tipped(4000, {"basis": "older.yaml"}), {"older.yaml": yaml.safe_dump(older)})
    assert UPLIFT not in outcome.doubts and "uplift_live_factor" in reason(outcome, "reactions")


@pytest.mark.parametrize(
    ("force", "changes", "doubted", "warned"),
    [(20, {}, False, True), (60, {}, True, False), (20, {"girder.overhang": "1.5 m"}, True, False)],
)
def test_a_simple_grid_that_lifts_only_when_doubled_asks_for_the_pads(force, changes, doubted, warned):
    outside = {"id": "crane", "category": "live", "line": {"force": f"{force} kN/m", "z": "2.7 m"}}
    outcome = calculate(small(TWO | changes | {"loads": [outside]}))
    assert ("G1.doubt.reaction.1.uplift" in outcome.doubts) == doubted
    assert any("G1" in warning and "pads" in warning for warning in outcome.warnings) == warned


@pytest.mark.parametrize("category", ["dead", "live"])
def test_a_load_beside_a_bearing_adds_to_the_first_checked_section_alone(category):
    loads = [point(300, 0.95, category), point(300, 29.75, category) | {"id": "Q"}]
    outcome = drafted(example("tee", FIRST | {"loads": loads}))
    assert outcome["shear.first.load.P.shear"] == pytest.approx(300 * 29.4 / 30)
    assert outcome["shear.last.load.Q.shear"] == pytest.approx(-300 * 29.4 / 30)
    assert outcome["shear.beyond.load.P.shear"] == pytest.approx(-300 * 0.6 / 30 if category == "dead" else 0)
    assert outcome["moment.first.load.P.moment"] == pytest.approx(300 * 0.6 * 29.1 / 30)


def test_a_load_that_misses_the_bearing_by_rounding_goes_into_it():
    outcome = drafted(example("tee", FIRST | {"loads": [point(300, 0.3501)]}))
    assert outcome["shear.first.dead"] == pytest.approx(0, abs=0.01)


def test_a_light_load_beside_a_pier_leaves_the_checks_where_they_were():
    plain, outcome = solved("three-span"), calculate(with_load("three-span", point(1, 28.6)))
    for key in ("shear.resistance", "shear.web_crushing", "shear.service.diagonal_tension"):
        assert float(outcome.checks[key].demand) == pytest.approx(float(plain.checks[key].demand), rel=2e-3)
    assert outcome.verdict == "ok"
    assert_the_book_holds(outcome)


def test_the_shear_check_does_not_jump_as_a_load_crosses_the_first_checked_section():
    inside, on, outside = (calculate(with_load("tee", point(900, x))) for x in (1.249, 1.25, 1.251))
    for other in (on, outside):
        assert other.checks["shear.resistance"].ratio == pytest.approx(
            inside.checks["shear.resistance"].ratio, rel=2e-3
        )


def test_a_load_on_a_short_overhang_is_checked_from_the_bearing():
    check = calculate(with_load("tee", point(3000, 0.1))).checks["shear.resistance"]
    assert check.verdict == "ng" and check.demand.place.x <= 350


def test_a_step_in_a_table_beside_a_bearing_counts_as_the_load_would():
    def row(x, passed):
        moment, shear = (6 * (30.35 - x), -6) if passed else (294 * (x - 0.35), 294)
        return {"x": f"{x:.2f} m", "moment": f"{moment:.3f} kN*m", "shear": f"{shear} kN"}

    rows = [row(0.35, False), row(0.95, False), *(row(x, True) for x in np.linspace(0.95, 30.35, 15))]
    outcome = calculate(with_load("tee", {"id": "P", "category": "dead", "forces": rows}, FIRST))
    assert [outcome[f"shear.{name}.load.P.shear"] for name in ("first", "beyond")] == pytest.approx([294, -6])
    assert_the_book_holds(outcome)


def test_what_a_cross_beam_hands_over_beside_a_bearing_counts_at_the_first_checked_section():
    beams = [{"x": x, "inertia": "0.2 m4"} for x in ("1.1 m", "10.5 m")]
    parapet = {"id": "parapet", "category": "superimposed", "line": {"force": "10 kN/m", "z": "-1.8 m"}}
    stations = {"support": "0.6 m", "first": "1.2 m", "beyond": "1.3 m"}
    found = figures(small({"bridge.cross_beams": beams, "loads": [parapet, LANE], "stations": stations}))
    support, first, beyond = (found[f"G2.shear.{name}.load.parapet.grid_shear"] for name in stations)
    assert first == pytest.approx(support) and abs(first - beyond) > 1
