"""States before the end of creep that can govern, and the lesser of two opposite moments."""

import numpy as np
import pytest

from tests.checks.test_continuous import DECK, PLAIN
from tests.checks.thrift import drafted
from tests.support import calculate, changed, example, solved


def test_ultimate_flexure_takes_the_secondary_moment_of_the_new_bridge_too():
    outcome = solved("three-span")
    gained = outcome["moment.S2.secondary_transfer"] - outcome["moment.S2.secondary"]
    assert gained > 0 and outcome["moment.S2.ultimate_early"] == pytest.approx(outcome["moment.S2.ultimate"] + gained)
    assert float(outcome.checks["ultimate.flexure"].demand.shown) == pytest.approx(outcome["moment.S2.ultimate_early"])


def test_with_a_deck_early_service_starts_when_it_is_cast():
    outcome = calculate(example("three-span", {"girder.deck": DECK}))
    young = sum(outcome[f"moment.P1.secondary_{cause}"] for cause in ("transfer", "creep_1", "shrinkage_1"))
    early = outcome["moment.P1.hogging"] + outcome["moment.P1.secondary"] - young
    assert outcome["moment.P1.hogging_early"] == pytest.approx(early)
    worst = max(early, outcome["moment.P1.hogging"])
    assert float(outcome.checks["ultimate.hogging"].demand.shown) == pytest.approx(worst, rel=1e-3)


def test_shear_takes_the_worse_secondary_shear():
    outcome = drafted(changed(PLAIN, {"girder.concrete.creep": 3}))
    gained = outcome["shear.q.secondary_early"] - outcome["shear.q.secondary"]
    assert gained > 0 and outcome["shear.q.design"] == pytest.approx(outcome["shear.q.ultimate"] + gained)


@pytest.mark.parametrize(("category", "lifts"), [("superimposed", True), ("dead", False)])
def test_a_bearing_must_not_lift_before_its_counterweight_is_on(category, lifts):
    loads = [
        {"id": "tip", "category": "dead", "point": {"force": "60 kN", "x": "40 m"}},
        {"id": "counterweight", "category": category, "point": {"force": "600 kN", "x": "0 m"}},
    ]
    changes = {"girder.spans": ["20 m"], "girder.overhang": ["0 m", "20 m"], "loads": loads}
    outcome = calculate(changed(PLAIN, changes))
    assert outcome["reaction.1.least"] > 0
    assert ("doubt.reaction.1.uplift" in outcome.doubts) == lifts


def test_a_small_sagging_moment_beside_a_pier_does_not_take_away_the_concretes_shear():
    x = np.arange(29.5, 38, 0.25)
    changes = {"stations": {f"s{n}": f"{at} m" for n, at in enumerate(x)}, "loads.2.lane.width": "14 m"}
    outcome = calculate(example("three-span", changes))
    sagging, hogging, factor = (
        np.array([outcome[key.format(n)] for n in range(len(x))])
        for key in ("moment.s{}.ultimate", "moment.s{}.hogging", "shear.s{}.factor")
    )
    lesser = (sagging > 0) & (sagging < hogging)
    assert lesser.any() and factor[lesser].min() >= 1


def test_overrides_of_the_secondary_moment_and_of_a_signed_shear_go_on():
    plain = solved("three-span")
    outcome = calculate(example("three-span"), overrides={"moment.P1.secondary": 0, "shear.S1.live_max": 9000})
    modulus = plain["section.P1.net.inertia"] / plain["section.P1.net.centroid"]
    moved = outcome["stress.P1.permanent.bottom"] - plain["stress.P1.permanent.bottom"]
    assert moved == pytest.approx(plain["moment.P1.secondary"] / modulus / 1e3, rel=1e-3)
    assert "shear.resistance" in outcome.failed
