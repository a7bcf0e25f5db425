"""A cross beam's verdicts, and what the register says of the parts that have none."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.detailing import ITEM, Detail, detailing_of
from checker.checks.bridge.beams.prestress import BeamPrestress
from checker.checks.bridge.beams.steel import BeamSteel
from checker.checks.bridge.beams.strength import BeamStrength
from checker.checks.bridge.layout import is_shared
from checker.checks.common.criteria import Criterion
from checker.checks.common.governing import worst_place
from checker.checks.common.run import Run
from checker.checks.rules.longitudinal_steel import ENTRY as LONGITUDINAL_ENTRY
from checker.checks.transverse.prestress import stress_checks
from checker.project.bridge import Bridge
from checker.project.cross_beams import CrossBeamPlan
from checker.sheet.key import owner_name
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, join, say


class Governing(NamedTuple):
    """A criterion at its worst place."""

    at: int
    check: Check


@dataclass(frozen=True, kw_only=True)
class Findings:
    tendons: list[Check]
    details: list[Detail]
    governing: dict[str, Governing]  # by the id of each criterion that has a verdict
    left_open: list[Words]  # what is not entered or not covered

    @property
    def checks(self) -> list[Check]:
        along = (each.check for each in self.governing.values())
        return [*self.tendons, *along, *(each.check for each in self.details)]

    def at(self, criterion: Criterion) -> int | None:
        return self.governing[criterion.id].at if criterion.id in self.governing else None


def state_entered(bridge: Run, spec: Bridge) -> None:
    """Tells the bridge's register which cross beams have no steel."""
    if not isinstance(spec.cross_beams, CrossBeamPlan):
        bridge.not_entered(ITEM, say("cross_beam.needs_plan"))
        return
    for key, block in spec.cross_beams.blocks.items():
        if not block.has_steel:
            bridge.not_entered(ITEM, say(f"cross_beam.{key}_not_entered"))


def state_no_slab(bridge: Run, spec: Bridge) -> None:
    """For a prestressed slab that could not be designed. Without its prestress no cross beam can be."""
    if spec.has_beam_steel:
        bridge.sheet.record(NotChecked("cross_beam.slab", say("cross_beam.title"), say("cross_beam.no_slab"), (ITEM,)))


def at_ultimate(shape: BeamShape, strength: BeamStrength) -> list[Governing]:
    """Flexure both ways and shear. A diaphragm between slab girders has web crushing alone for its shear."""
    criteria = [strength.sagging.criterion, strength.hogging.criterion, strength.shear.against_crushing]
    if not shape.cut.has_slab_girders:
        criteria.append(strength.shear.against_diagonal_failure)
    if strength.longitudinal:
        criteria.append(strength.longitudinal.criterion)
    return _governing(criteria)


def _governing(criteria: Sequence[Criterion]) -> list[Governing]:
    """A criterion that applies nowhere is left out. A verdict is not to be taken for one on a girder's state."""
    found = []
    for criterion in (criterion for criterion in criteria if criterion.severity.max() > -np.inf):
        at = worst_place(np.arange(len(criterion.severity), dtype=float), criterion.severity)
        name = say("cross_beam.check", name=criterion.name)
        found.append(Governing(at, replace(criterion.check(at, None), name=name, items=(ITEM,), state=None, kind=None)))
    return found


def judge(
    run: Run,
    shape: BeamShape,
    *,
    steel: BeamSteel,
    prestress: BeamPrestress | None,
    in_service: Sequence[Criterion],
    strength: BeamStrength,
    others: Sequence[Criterion],
) -> Findings:
    """Records the beam's verdicts. One without stirrups has its concrete alone against shear."""
    found = [*_governing(in_service), *at_ultimate(shape, strength), *_governing(others)]
    governing, left_open = {each.check.id: each for each in found}, list[Words]()
    if alone := [load.id for load in run.spec.loads if load.category != "dead" and not is_shared(load)]:
        left_open.append(say("cross_beam.loads_left_out", ids=join(alone)))
        run.not_covered(ITEM, left_open[-1])
    if prestress is None and run.edition.basis.stress_combinations:
        left_open.append(say("cross_beam.combinations_left_out"))
        run.not_covered(ITEM, left_open[-1])
    if not (shape.planned.block.stirrups or shape.cut.has_slab_girders):
        left_open.append(_without_stirrups(run, shape, strength, governing))
    if not shape.cut.has_slab_girders and (no_rule := run.edition.why_no_rule([LONGITUDINAL_ENTRY])):
        left_open.append(no_rule)
        run.not_covered(ITEM, no_rule)
    detailing = detailing_of(run, shape, steel)
    findings = Findings(
        tendons=_tendon_checks(run, prestress) if prestress else [],
        details=detailing.details,
        governing=governing,
        left_open=[*left_open, *detailing.left_open],
    )
    run.sheet.record(*findings.checks)
    return findings


def _tendon_checks(run: Run, prestress: BeamPrestress) -> list[Check]:
    return [
        replace(check, name=say("cross_beam.check", name=check.name))
        for each in prestress.losses
        for check in stress_checks(
            run,
            each.kind.cable,
            after_set=each.after_set,
            effective=each.effective.stress,
            item=ITEM,
            where=each.kind.label,
        )
    ]


def _without_stirrups(run: Run, shape: BeamShape, strength: BeamStrength, governing: dict[str, Governing]) -> Words:
    """Returns what is not entered. Where the concrete alone fails in shear, a warning gives the stirrups required."""
    key, criterion = f"bridge.cross_beams.{shape.planned.key}.stirrups", strength.shear.against_diagonal_failure
    if governing[criterion.id].check.verdict == "ng":
        required = strength.shear.required_stirrups
        most = required.at(int(np.nanargmax(required.number)))
        name = owner_name(run.sheet.owner)
        run.sheet.warnings.append(say("cross_beam.needs_stirrups", name=name, area=most.quoted(), key=key))
    reason = say("cross_beam.least_stirrups_not_entered", key=key)
    run.not_entered(ITEM, reason)
    return reason
