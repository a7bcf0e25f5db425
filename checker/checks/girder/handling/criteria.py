"""What is asked of a girder that is handled."""

from dataclasses import dataclass

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.handling.stability import Cracking, Hung, cracking_along
from checker.checks.girder.handling.stresses import Handled, StageStresses
from checker.checks.life.states import Member
from checker.checks.rules.edge_stresses import as_tension
from checker.project.handling import HandlingLimits
from checker.sheet.value import Value
from checker.wording import Words, say

ITEMS = ("handling",)
_NO_MOMENT = 1.0  # N·mm: a smaller moment, as at an end, cannot crack a flange at any tilt
_RUPTURE = 0.7  # times √σci. Ours: a little above the usual modulus of rupture, 0.63 √σci


@dataclass(frozen=True, kw_only=True)
class Limits:
    tensile_strength: Value
    tension: Value  # that strength as a stress, which is negative
    compression: Value
    cracking: Value | None
    failure: Value | None
    doubt: Words | None  # why nothing can pass


@dataclass(frozen=True, kw_only=True)
class StageCriteria:
    stresses: StageStresses
    tension: Criterion
    compression: Criterion


@dataclass(frozen=True, kw_only=True)
class Judged:
    """The criteria at the places of one pass."""

    handled: Handled
    stages: list[StageCriteria]
    cracking: Cracking | None = None  # if the girder is lifted
    against_cracking: Criterion | None = None

    @property
    def criteria(self) -> list[Criterion]:
        of_stresses = [criterion for stage in self.stages for criterion in (stage.tension, stage.compression)]
        return [*of_stresses, self.against_cracking] if self.against_cracking else of_stresses


def limits_of(member: Member, spec: HandlingLimits, *, at_transfer: Value, doubt: Words | None) -> Limits:
    """`at_transfer` is the limit on compression then."""
    run, inputs = member.run, member.girder.scope.child("handling.limits", catalogue="handling")
    scope, young = run.sheet.scope("handling.limit", "handling"), member.girder.spec.concrete.strength_at_transfer
    strength = inputs.given("tension", "f_r", spec.tension, "N/mm2", key="tensile_strength")
    if young and float(strength) > _RUPTURE * young**0.5:
        reason = say("handling.high_tension", own=strength.quoted(), bound=f"{_RUPTURE * young**0.5:.2f}")
        run.sheet.doubt("girder.handling.limits.tension", reason)
    raised = run.edition.entry("handling_increase") * at_transfer
    return Limits(
        tensile_strength=strength,
        tension=as_tension(run.edition, "handling", strength),
        compression=scope.formula("compression", "σ_caH", raised, "N/mm2", key="compression_limit"),
        cracking=inputs.given("cracking", "F_cr,a", spec.cracking, "", key="least_cracking") if spec.cracking else None,
        failure=inputs.given("failure", "F_f,a", spec.failure, "", key="least_failure") if spec.failure else None,
        doubt=doubt,
    )


def judged(handled: Handled, limits: Limits, hung: Hung | None) -> Judged:
    stages = [_of_stage(stage, limits) for stage in handled.stages]
    lifted = next((stage for stage in handled.stages if stage.supports.name == "lifting"), None)
    if not (lifted and hung and limits.cracking):
        return Judged(handled=handled, stages=stages)
    cracking = cracking_along(handled, lifted, hung, limits.tensile_strength)
    options = [
        Option(tilt.safety, limits.cracking, own.state.label, applies=~(abs(own.moment.number) < _NO_MOMENT))
        for own, tilt in zip(lifted.cases, cracking.tilts, strict=True)
    ]
    criterion = Criterion(
        "handling.lifting.cracking", say("handling.check_cracking"), ">=", options, doubt=limits.doubt, items=ITEMS
    )
    return Judged(handled=handled, stages=stages, cracking=cracking, against_cracking=criterion)


def _of_stage(stage: StageStresses, limits: Limits) -> StageCriteria:
    name, label = stage.supports.name, stage.supports.label
    return StageCriteria(
        stresses=stage,
        tension=Criterion(
            id=f"handling.{name}.tension",
            name=say("stress.check_tension", state=label),
            relation=">=",
            options=[Option(stage.least, limits.tension)],
            doubt=limits.doubt,
            items=ITEMS,
        ),
        compression=Criterion(
            id=f"handling.{name}.compression",
            name=say("stress.check_compression", state=label),
            relation="<=",
            options=[Option(stage.greatest, limits.compression)],
            doubt=limits.doubt,
            items=ITEMS,
        ),
    )
