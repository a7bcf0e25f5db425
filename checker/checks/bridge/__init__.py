"""A whole bridge: a grid shares the loads between its girders, and each girder is checked on a sheet of its own."""

from checker.checks import anchorage, girder
from checker.checks.anchorage.force import Host
from checker.checks.bridge.balance import balance_of
from checker.checks.bridge.beams.design import design_cross_beams
from checker.checks.bridge.beams.prestress import SlabTendons
from checker.checks.bridge.cross_beams import cross_beam_forces
from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.doubts import raise_doubts, state_scope
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.layout import MainGirder, layout_of
from checker.checks.bridge.loads import deck_loads
from checker.checks.bridge.model import model_of
from checker.checks.bridge.off_axis import off_axis_loads
from checker.checks.bridge.quantities.weight import weigh
from checker.checks.bridge.results import BridgeResults
from checker.checks.bridge.slab import SlabResults, check_slab
from checker.checks.bridge.slab.steel import Tendons
from checker.checks.bridge.torsion.girder import TorsionProblem
from checker.checks.bridge.torsion.verdicts import check_torsion, torsion_problems
from checker.checks.common.members import OtherMember, is_wanted
from checker.checks.common.run import Run
from checker.checks.results import Results


def check(run: Run) -> BridgeResults:
    assert run.spec.bridge
    layout = layout_of(run, run.spec.bridge)
    loads = [*deck_loads(layout), *off_axis_loads(layout, first_mark=len(run.spec.loads) + 1)]
    model = model_of(layout)
    distributions = [Distribution(GirderInfluence(model, index), loads) for index in range(len(layout.girders))]
    balance = balance_of(layout, loads)
    state_scope(layout, loads, balance)
    problems = torsion_problems(model, distributions)
    results = [
        _check_girder(one, distribution, problems[one.index] if problems else None)
        for one, distribution in zip(layout.girders, distributions, strict=True)
        if is_wanted(run, one.name)
    ]
    of_cross_beams = []
    if not run.sheet.ledger.draft:
        raise_doubts(model, loads, balance)
        of_cross_beams = cross_beam_forces(model, loads)
    slab = check_slab(layout, loads)
    beams = design_cross_beams(model, loads, slab=_slab_tendons(slab))
    members: list[OtherMember] = [slab.member] if slab else []
    members += [beam.member for beam in beams]
    torsion = None
    if problems and not run.sheet.ledger.draft:
        torsion = check_torsion(problems, [each.girder.study for each in results if each.girder], beams)
    quantities = None
    if not run.sheet.ledger.draft:
        quantities = weigh(layout, loads, [each.girder.reactions for each in results if each.girder])
    return BridgeResults(
        model=model,
        loads=loads,
        balance=balance,
        distributions=distributions,
        results=results,
        of_cross_beams=of_cross_beams,
        slab=slab,
        beams=beams,
        members=members,
        torsion=torsion,
        quantities=quantities,
    )


def _check_girder(one: MainGirder, distribution: Distribution, torsion: TorsionProblem | None) -> Results:
    further = torsion.criteria if torsion else None
    found = girder.check_on(one.run, one.data, one.structure, distribution.effects, further)
    if torsion and one.run.sheet.ledger.draft:
        torsion.twisted(found.study.shown)  # for its values at the stations
    sleeves = anchorage.check(one.run, Host(one.tendons.cables, found.study))
    one.run.stop_if_refused()
    return Results(one.run, tendons=one.tendons, girder=found, sleeves=sleeves)


def _slab_tendons(slab: SlabResults | None) -> SlabTendons | None:
    steel = slab.design.steel if slab and slab.design else None
    if not isinstance(steel, Tendons):
        return None
    return SlabTendons(
        cable=steel.cable,
        spacing=steel.spacing,
        below_top=steel.below_top,
        initial=steel.initial,
        effective=steel.effective,
    )
