"""A whole bridge: a grid shares the loads between its girders, and each girder is checked on a sheet of its own."""

from checker.checks import anchorage, girder
from checker.checks.anchorage.force import Host
from checker.checks.bridge.cross_beams import cross_beam_forces
from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.doubts import raise_doubts, state_scope
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.layout import MainGirder, layout_of
from checker.checks.bridge.loads import deck_loads
from checker.checks.bridge.model import model_of
from checker.checks.bridge.off_axis import off_axis_loads
from checker.checks.bridge.results import BridgeResults
from checker.checks.common.members import OtherMember, is_wanted
from checker.checks.common.run import Run
from checker.checks.results import Results


def check(run: Run) -> BridgeResults:
    assert run.spec.bridge
    layout = layout_of(run, run.spec.bridge)
    loads = [*deck_loads(layout), *off_axis_loads(layout, first_mark=len(run.spec.loads) + 1)]
    model = model_of(layout)
    distributions = [Distribution(GirderInfluence(model, index), loads) for index in range(len(layout.girders))]
    state_scope(layout, loads)
    results = [
        _check_girder(one, distribution)
        for one, distribution in zip(layout.girders, distributions, strict=True)
        if is_wanted(run, one.name)
    ]
    of_cross_beams = []
    if not run.sheet.ledger.draft:
        raise_doubts(model, loads)
        of_cross_beams = cross_beam_forces(model, loads)
    members: list[OtherMember] = []
    return BridgeResults(
        model=model,
        loads=loads,
        distributions=distributions,
        results=results,
        of_cross_beams=of_cross_beams,
        members=members,
    )


def _check_girder(one: MainGirder, distribution: Distribution) -> Results:
    found = girder.check_on(one.run, one.data, one.structure, distribution.effects)
    sleeves = anchorage.check(one.run, Host(one.tendons.cables, found.study))
    one.run.stop_if_refused()
    return Results(one.run, tendons=one.tendons, girder=found, sleeves=sleeves)
