"""A run that follows others in one process gives the very same numbers as one that starts afresh."""

import pytest

from checker.calculator import calculate
from checker.mechanics.deck_loads import RoadwayLoad
from checker.mechanics.memo import MEMORY
from checker.sheet.scope import Ledger
from tests.checks.bridges import SMALL, small, source_of
from tests.support import changed

# Short enough for the T load, wide enough for the strip of the L load to move, and with each kind of moving load.
BRIDGE = small(
    {
        "stations": {"end": "1.2 m", "mid": "7.5 m"},
        "girder.span": "14 m",
        "girder.section.top_width": 2800,
        "bridge.girders.spacing": "2.8 m",
        "bridge.roadway": {"from": "-3.9 m", "to": "2.6 m"},
        "bridge.cross_beams.0.x": "7.5 m",
        "loads": [
            *SMALL["loads"],
            {"id": "crowd", "category": "live", "area": {"from": "2.6 m", "to": "4 m"}},
            {"id": "cart", "category": "live", "line": {"force": "2 kN/m", "z": "3 m"}},
        ],
    }
)
STRESS = {"tendons.0.jacking.stress": "1200 N/mm2"}
CHANGES = [
    STRESS,
    {"tendons.0.anchor_set": "5 mm"},
    {"tendons.0.count": 4},
    {"tendons.0.profile.parabola.middle": "300 mm"},
    {"girder.section.depth": 1450},
    {"girder.span": "14.4 m"},
    {"girder.concrete.strength": "50 N/mm2"},
    {"stations.end": "1.3 m"},
    {"bridge.girders.spacing": "2.85 m"},
    {"bridge.skew": "80 deg"},
    {"bridge.torsion_constant": "0.02 m4"},
    {"bridge.cross_beams.0.section.depth": "0.9 m"},
    {"bridge.cross_beams.0.x": "7 m"},
    {"bridge.roadway.from": "-3.8 m"},
    {"loads.1.lane.class": "A"},
    {"loads.1.lane.impact": 0.1},
    {"loads.2.area.pressure": "4 kN/m2"},
    {"loads.2.area.to": "3.9 m"},
    {"loads.3.line.force": "3 kN/m"},
    {"loads.3.line.z": "2.9 m"},
    {"basis": "jshb-2017"},
]
OVERRIDDEN = [
    *("load.traffic.p1", "load.traffic.p1_shear", "load.traffic.p2", "load.traffic.p1_length", "load.traffic.impact"),
    *("basis.lane_strip_width", "basis.lane_rest_share", "basis.t_load_wheel", "basis.t_load_kerb"),
    *("bridge.girder.G1.bending_stiffness", "bridge.roadway.to", "G1.tendon.C.mu"),
]


def numbers(data, *, draft=True, **overrides):
    """The bytes of every value of the checks. A draft of one girder meets all that is kept, and quickly."""
    girders = frozenset(["G1"] if draft else [])
    sheet = calculate(source_of(data), Ledger(draft=draft, girders=girders, **overrides))
    assert not any("internal_error" in entry.id for entry in sheet.unfinished), sheet.unfinished[-1].reason.both()
    return {key: value.number.tobytes() for key, value in sheet.ledger.all_values.items()}


def assert_rerun_is_fresh(data, **ledger):
    MEMORY.clear()
    before, rerun = numbers(BRIDGE, draft=ledger.get("draft", True)), numbers(data, **ledger)
    MEMORY.clear()
    assert rerun == numbers(data, **ledger)
    assert rerun != before


@pytest.mark.parametrize("change", CHANGES, ids=lambda change: next(iter(change)))
def test_a_rerun_after_a_change_equals_a_fresh_run(change):
    assert_rerun_is_fresh(changed(BRIDGE, change))


@pytest.mark.parametrize("value_id", OVERRIDDEN)
def test_a_rerun_with_an_override_equals_a_fresh_run(value_id):
    assert_rerun_is_fresh(BRIDGE, overridden=frozenset([value_id]), override=lambda key, own, unit: 0.9 * own)


def test_a_whole_rerun_equals_a_fresh_run():
    assert_rerun_is_fresh(changed(BRIDGE, STRESS), draft=False)


def test_another_jacking_stress_searches_few_places_again(monkeypatch):
    searched, survey = [], RoadwayLoad.survey

    def counted(load, surfaces, effect, sign):
        searched.append(len(surfaces.ordinates))
        return survey(load, surfaces, effect, sign)

    monkeypatch.setattr(RoadwayLoad, "survey", counted)
    MEMORY.clear()
    numbers(BRIDGE, draft=False)
    at_first = sum(searched)
    numbers(changed(BRIDGE, STRESS), draft=False)
    assert sum(searched) - at_first < at_first / 3
