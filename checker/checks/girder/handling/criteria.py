"""What is asked of a girder that is handled."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.handling.stability import FlangeTip, Hung, cracking_along
from checker.checks.girder.handling.stresses import Handled, StageStresses
from checker.checks.life.states import Member
from checker.checks.rules.edge_stresses import as_tension
from checker.project.handling import HandlingLimits
from checker.sheet.expr import minimum
from checker.sheet.value import Value
from checker.wording import Words, say

ITEMS = ("handling",)
_NO_MOMENT = 1.0  # N·mm: a smaller moment, as at an end, cannot crack a flange at any tilt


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
    cracking: Sequence[FlangeTip] = ()  # if the girder is lifted
    against_cracking: Criterion | None = None

    @property
    def criteria(self) -> list[Criterion]:
        of_stresses = [criterion for stage in self.stages for criterion in (stage.tension, stage.compression)]
        return [*of_stresses, self.against_cracking] if self.against_cracking else of_stresses


def limits_of(member: Member, spec: HandlingLimits, *, at_transfer: Value, doubt: Words | None) -> Limits:
    """`at_transfer` is the limit on compression then. Young concrete may be held lower by its strength, σci / k_ci."""
    run, inputs = member.run, member.girder.scope.child("handling.limits", catalogue="handling")
    scope = run.sheet.scope("handling.limit", "handling")
    strength = inputs.given("tension", "f_r", spec.tension, "N/mm2", key="tensile_strength")
    by_strength = member.girder.strength_at_transfer() / run.edition.entry("transfer_strength_ratio")
    # An unknown strength fails this comparison, and so is carried into the limit.
    governing = at_transfer if by_strength.number >= at_transfer.number else minimum(at_transfer, by_strength)
    raised = run.edition.entry("handling_increase") * governing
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
    has_no_moment = abs(lifted.moment.number) < _NO_MOMENT
    applies = ~has_no_moment | has_no_moment.all()  # a girder without weight is left with no answer, and no pass
    options = [Option(tip.tilt.safety, limits.cracking, tip.label, applies, edge=tip.edge) for tip in cracking]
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
