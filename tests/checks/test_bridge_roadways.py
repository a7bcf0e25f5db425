"""A bridge with two roadways, against the statics of the whole bridge as one beam."""

import numpy as np
import pytest

from checker.calculator import calculate
from checker.checks.bridge.layout import layout_of
from checker.checks.bridge.loads import Traffic, deck_loads
from checker.checks.bridge.model import model_of
from checker.checks.bridge.placing import placed_on
from checker.checks.common.run import start_run
from checker.mechanics.surface import Surfaces
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from tests.checks.bridges import small, source_of

KERB = {"kind": "kerb", "width": "0.4 m", "height": "300 mm"}
ROADWAY = {"kind": "roadway", "width": "4.5 m", "surfacing": "80 mm"}
DIVIDED = small(
    {
        "stations": {"mid": "6.5 m"},
        "girder.span": "12 m",
        "bridge": {
            "cross_section": [KERB, ROADWAY, {**KERB, "kind": "median", "width": "1 m"}, ROADWAY, KERB],
            "live_load": "A",
            "girders": {"count": 6, "spacing": "1.8 m"},
            "cross_beams": [{"x": "6.5 m", "inertia": "0.03 m4"}],
        },
        "loads": [],
    }
)


def test_the_whole_bridge_carries_one_strip_two_full_axles_and_nothing_on_its_median():
    run = start_run(source_of(DIVIDED), Sheet(Ledger()))
    layout = layout_of(run, run.spec.bridge)
    model, (traffic,) = model_of(layout), (load for load in deck_loads(layout) if isinstance(load, Traffic))
    beam = model.whole(np.array([6500.0]), model.mesh)
    surfaces = Surfaces(layout.z, beam, beam.ordinates[..., None] * np.ones(6))
    placed = placed_on(layout.structure, traffic, surfaces, "moment", 1)
    *_, by_lane, _, _, by_trucks = (value.number[0] / 1e6 for value in placed.extreme.values)
    impact, in_full = 1 + 10 / (25 + 12), 5.5 - 1
    width = in_full + (9 - in_full) / 2
    assert by_lane == pytest.approx(impact * width * (3.5 * 12**2 / 8 + 10 * 6 * (12 / 4 - 6 / 8)))
    assert by_trucks == pytest.approx((1 + 20 / (50 + 12)) * 200 * 12 / 4 * 2)  # each roadway has room for one axle


def test_mirrored_girders_of_a_divided_bridge_have_the_same_live_moment():
    values = calculate(source_of(DIVIDED), Ledger(draft=True)).ledger.by_id(stations_only=True)
    moments = [float(values[f"G{number}.moment.mid.live"].shown) for number in range(1, 7)]
    assert moments == pytest.approx(moments[::-1], rel=1e-6)
