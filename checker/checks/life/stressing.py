"""The prestress and its relaxation, as actions of a stage."""

from collections.abc import Callable
from dataclasses import dataclass

from checker.checks.life.increments import elastic
from checker.checks.life.prestress import Transferred, after_losses, shortening
from checker.checks.life.secondary import secondary, summed, with_secondary
from checker.checks.life.timeline import Life, Stage
from checker.checks.model.sections import Sections
from checker.checks.section.stresses import Increment
from checker.checks.structure.frame import Frame
from checker.sheet.expr import Expr
from checker.sheet.value import Value


@dataclass(frozen=True)
class Prestressing:
    """The tendons' force after their elastic loss, which `transfer` finds from the moment of the self-weight."""

    transfer: Callable[[Frame, Sections, Value], Transferred]
    name: str = "prestress"

    def increment(self, life: Life, stage: Stage) -> Increment:
        life.transferred = self.transfer(stage.structure, life.sections, life.loads.by_category["self_weight"])
        resultant = life.transferred.at_transfer
        restrained = secondary(stage.structure, "transfer", stage.section, resultant.moment)
        life.note_secondary("transfer", restrained)
        moment = with_secondary(resultant.moment, restrained)
        return elastic(stage.structure.along, life.sections, self.name, stage.section, resultant.force, moment)


@dataclass(frozen=True)
class Relaxation:
    """The last of the losses, so the effective prestress and the whole secondary moment are found with it."""

    name: str = "relaxation"

    def increment(self, life: Life, stage: Stage) -> Increment:
        assert life.transferred
        life.prestress = after_losses(life.transferred, life.sections, _losses_by_creep(life, life.transferred))
        released = life.prestress.released
        restrained = secondary(stage.structure, self.name, stage.section, released.moment)
        life.note_secondary(self.name, restrained)
        life.secondary_total = summed(stage.structure, list(life.secondary.values()))
        moment = with_secondary(released.moment, restrained)
        if isinstance(life.secondary_total.moment, Value):  # another party's total enters the stresses here
            moment = moment + life.secondary_total.moment.adjustment
        return elastic(stage.structure.along, life.sections, self.name, stage.section, released.force, moment)


def _losses_by_creep(life: Life, transferred: Transferred) -> list[Expr]:
    """Each tendon's loss by creep and shrinkage: Ep times the shortening beside it, or that of the closed formula."""
    if life.formula:
        return [life.formula.loss for _ in transferred.tendons]
    increments = [problem.increment for problem in life.problems]
    return [tendon.modulus * shortening(increments, tendon.level) for tendon in transferred.tendons]
