"""A grid that cannot be solved gives no verdict on what rests on it."""

from checker.mechanics import grid
from tests.support import calculate, example

ROADWAY = {"from": "-0.7 m", "to": "0.7 m"}


def test_a_live_load_on_an_unsolved_grid_does_not_count_as_none(monkeypatch):
    def singular(matrix):
        raise RuntimeError("singular")

    monkeypatch.setattr(grid, "splu", singular)
    data = example(
        "typed-slab-bridge", {"bridge.girders": {"count": 2, "spacing": "0.77 m"}, "bridge.roadway": ROADWAY}
    )
    outcome = calculate(data | {"loads": [load for load in data["loads"] if "lane" in load]})
    assert outcome.verdict == "incomplete"
    assert "No solution" in outcome.unchecked["G1.stress.factored_variable.tension"]
    assert not any("ultimate." in key or "factored_variable" in key for key in outcome.checks)
