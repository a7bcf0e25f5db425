"""The longitudinal steel that shear needs beyond bending."""

import pytest

from tests.support import calculate, example, solved

CHECK = "shear.longitudinal_steel"


def test_the_steel_required_and_to_spare_by_hand():
    outcome, at = calculate(example("tee", {"stations.end": "1.25 m"})), "shear.end"
    by_stirrups = outcome[f"{at}.design"] - outcome[f"{at}.concrete"] - outcome[f"{at}.design_prestress"]
    assert outcome[f"{at}.longitudinal.required"] == pytest.approx(by_stirrups * 1e3 / (2 * 345))
    unused = outcome["ultimate.end.resistance"] - outcome["moment.end.ultimate"]
    assert outcome[f"{at}.longitudinal.spare"] == pytest.approx(unused * 1e6 * 1.15 / outcome[f"{at}.depth"] / 345)
    assert outcome.coverage["longitudinal_shear_steel"] == "checked"


def test_it_can_fail_where_bending_and_shear_both_pass():
    """A heavy load stands at midspan, where bending then leaves little of the tendons."""
    crane = {"id": "crane", "category": "live", "point": {"force": "{} kN", "x": "15.35 m"}}
    own = solved("tee")
    spare = own["ultimate.mid.resistance"] - 1.3 * (
        own["moment.mid.self_weight"] + own["moment.mid.dead"] + own["moment.mid.superimposed"]
    )
    crane["point"]["force"] = f"{0.995 * spare / 2.5 / 7.5:.1f} kN"
    outcome = calculate(example("tee", {"loads.3": crane}))
    assert CHECK in outcome.failed and not {"ultimate.flexure", "shear.resistance"} & outcome.failed


def test_beside_a_pier_the_upper_side_is_in_tension():
    assert "upper side" in solved("three-span").checks[CHECK].place.plain("en")


def test_it_is_not_applicable_where_the_stirrups_carry_nothing():
    outcome = calculate(example("tee", {"loads.3.lane.width": "0.1 m", "girder.section.web_width": 600}))
    assert outcome.coverage["longitudinal_shear_steel"] == "not_applicable" and CHECK not in outcome.checks
