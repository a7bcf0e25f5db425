"""A whole bridge: a grid shares the loads between its girders, and each girder is checked on a sheet of its own."""

from checker.checks import anchorage, girder
from checker.checks.actions.effects import Shared
from checker.checks.anchorage.force import Host
from checker.checks.bridge.doubts import raise_doubts, state_scope
from checker.checks.bridge.layout import OneGirder, layout_of
from checker.checks.bridge.loads import deck_loads
from checker.checks.bridge.model import Tied, model_of
from checker.checks.bridge.sharing import Sharing
from checker.checks.bridge.solved import Solved
from checker.checks.common.run import Run
from checker.checks.results import Results


def check(run: Run) -> Solved:
    assert run.spec.bridge
    layout = layout_of(run, run.spec.bridge)
    loads, model = deck_loads(layout), model_of(layout)
    sharings = [Sharing(Tied(model, index), loads) for index in range(len(layout.girders))]
    state_scope(layout, loads)
    wanted = run.sheet.ledger.girders
    results = [
        _check_girder(one, sharing)
        for one, sharing in zip(layout.girders, sharings, strict=True)
        if not wanted or one.name in wanted
    ]
    solved = Solved(model, loads, sharings, results)
    if not run.sheet.ledger.draft:
        raise_doubts(solved)
    return solved


def _check_girder(one: OneGirder, sharing: Sharing) -> Results:
    one.run.publish(Shared(sharing.effects))
    found = girder.check_on(one.run, one.data, one.structure)
    sleeves = anchorage.check(one.run, Host(one.tendons.cables, found.study))
    one.run.stop_if_refused()
    return Results(one.run, tendons=one.tendons, girder=found, sleeves=sleeves)
