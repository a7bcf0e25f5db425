"""The passes over a girder that is handled, from end to end, and their verdicts."""

from dataclasses import dataclass, replace

import numpy as np

from checker.checks.common.governing import around_the_worst, found_place, governing_places
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.handling.camber import Stored, camber_at_transfer, camber_in_storage
from checker.checks.girder.handling.criteria import ITEMS, Judged, Limits, judged, limits_of
from checker.checks.girder.handling.doubts import doubt_handling
from checker.checks.girder.handling.stability import Hung, hung
from checker.checks.girder.handling.stresses import handled
from checker.checks.girder.handling.supports import Supports, supports_of, whole_length
from checker.checks.girder.search import Study
from checker.checks.girder.stress.limits import basis_compression
from checker.checks.model.data import GirderData
from checker.checks.structure.frame import Frame
from checker.project.handling import Handling
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import say

_EVEN_PARTS = 100  # of the whole length, beside the places of the girder's own grid
_SAME_PLACE = 1e-6  # mm


@dataclass(frozen=True, kw_only=True)
class HandlingResults:
    grid: Judged
    shown: Judged  # at the stations, the supports and the governing places
    governing: dict[str, int]  # by the id of each criterion, an index of the shown places
    limits: Limits
    length: Value
    camber: Value
    hung: Hung | None
    stored: Stored | None
    checks: dict[str, Check]  # by the id of each criterion
    rollover: Check | None


def check_handling(study: Study[Analysis]) -> HandlingResults | NotChecked | None:
    """Returns None if the girder is not handled, or the project does not say how."""
    run, girder = study.shown.member.run, study.shown.member.girder
    spec = girder.spec.handling
    _note_coverage(run, girder, is_continuous=study.structure.is_continuous)
    if spec:
        doubt_handling(run, girder, spec)
    if not (spec and spec.stages):
        return None
    if girder.concrete.shape is None:
        run.sheet.record(unchecked := NotChecked("handling", say("handling.title"), say("girder.needs_shape"), ITEMS))
        return unchecked
    results = _studied(study, spec)
    run.sheet.record(*results.checks.values(), *filter(None, [results.rollover]))
    return results


def _note_coverage(run: Run, girder: GirderData, *, is_continuous: bool) -> None:
    spec = girder.spec.handling
    if spec and not spec.needed:
        run.not_applicable("handling", say("handling.not_moved"))
    elif is_continuous:
        run.not_applicable("handling", say("handling.in_one_piece"))
    elif girder.beam:
        run.not_covered("handling", say("register.not_done"))
    elif spec is None:
        run.not_entered("handling", say("handling.not_entered"))
    elif absent := [key for key in ("lifting", "hauling") if getattr(spec, key) is None]:
        for key in absent:
            run.not_entered("handling", say("handling.stage_not_entered", name=say(f"handling.{key}"), key=key))
    elif not spec.stages:
        run.not_applicable("handling", say("handling.not_moved"))


def _studied(study: Study[Analysis], spec: Handling) -> HandlingResults:
    analysis, scope = study.shown, study.shown.member.run.sheet.scope("handling")
    assert spec.limits and isinstance(analysis, PrestressedAnalysis)
    doubt = say("handling.asymmetric") if analysis.stress.corners else None
    limits = limits_of(
        analysis.member, spec.limits, at_transfer=basis_compression(analysis.member, "transfer"), doubt=doubt
    )
    entered, length = supports_of(analysis.member.girder, spec), whole_length(scope, analysis.frame)
    by_name = {supports.name: supports for supports in entered}

    named, frame = _from_end_to_end(study, entered)
    over_grid = handled(frame, entered, length, keep=False)
    camber, beam, stored = camber_at_transfer(scope, over_grid), None, None
    if spec.lifting and spec.lifting.needed:
        beam = hung(over_grid, by_name["lifting"], spec.lifting, length=length, camber=camber)
    if spec.storage and spec.storage.needed:
        stored = camber_in_storage(over_grid, by_name["storage"], spec.storage, camber)

    grid = judged(over_grid, limits, beam)
    finer = frame.at(Places.of(named, around_the_worst(frame.along.x, grid.criteria)))
    fine = judged(handled(finer, entered, length, keep=False), limits, beam)
    named, governing = governing_places(finer.along.x, fine.criteria, named)
    shown = judged(handled(frame.at(Places.of(named)), entered, length, keep=True), limits, beam)

    checks = {criterion.id: criterion.check(governing[criterion.id], None) for criterion in shown.criteria}
    if beam and shown.against_cracking:
        least = checks[shown.against_cracking.id]
        safety = beam.scope.formula("cracking", "F_cr", least.demand, "")
        if safety.own_number is not None:  # overridden
            checks[least.id] = replace(least, demand=safety)
    return HandlingResults(
        grid=grid,
        shown=shown,
        governing=governing,
        limits=limits,
        length=length,
        camber=camber,
        hung=beam,
        stored=stored,
        checks=checks,
        rollover=_rollover(beam, limits),
    )


def _from_end_to_end(study: Study[Analysis], entered: list[Supports]) -> tuple[list[Place], Frame]:
    """Returns the named places, with each left support among them; and a pass over those and the whole length."""
    grid = study.grid.frame
    length, named = grid.structure.length, list(grid.along.places.named)
    for supports in entered:
        if all(abs(place.x - float(supports.from_end)) > _SAME_PLACE for place in named):
            place = found_place(f"{supports.name}_support", float(supports.from_end))
            named.append(replace(place, label=say("handling.support_at", x=f"{place.x / 1e3:.3f}")))
    on_supports = [x for supports in entered for x in supports.positions(length)]
    others = np.unique([*grid.along.x, *np.linspace(0, length, _EVEN_PARTS + 1).round(), *on_supports]).clip(0, length)
    return named, grid.at(Places.of(named), extent=(0.0, length)).integrating(others)


def _rollover(beam: Hung | None, limits: Limits) -> Check | None:
    if not (beam and limits.failure):
        return None
    return Check(
        id="handling.lifting.rollover",
        name=say("handling.check_rollover"),
        demand=beam.rollover.safety,
        relation=">=",
        limit=limits.failure,
        doubt=limits.doubt,
        items=ITEMS,
    )
