"""The ways in which a stage can take creep and shrinkage."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.life.closed_formula import closed_formula, formula_problems
from checker.checks.life.increments import Period
from checker.checks.life.long_term import Problem, by_akao, in_steps
from checker.checks.life.rebar_restraint import rebar_restraint
from checker.checks.life.timeline import Life, Stage
from checker.checks.section.stresses import Increment, State


@dataclass(frozen=True)
class OnSections:
    """By Akao's method on the section with all its steel, or `stepwise` in many small steps."""

    period: Period
    stepwise: bool = False

    def increments(self, life: Life, stage: Stage, sustained: State) -> list[Increment]:
        method = in_steps if self.stepwise else by_akao
        creep = method(stage.structure, life.sections, self.period.creep, sustained)
        shrinkage = method(stage.structure, life.sections, self.period.shrinkage, None)
        return _noted(life, stage, [creep, shrinkage])


@dataclass(frozen=True)
class ByFormula:
    """By the standard's closed formula for the loss."""

    def increments(self, life: Life, stage: Stage, sustained: State) -> list[Increment]:
        frame, first = stage.structure, life.transferred
        assert first
        life.formula = closed_formula(
            first, life.sections, loaded=sustained, own=life.increments["prestress"], edition=frame.along.run.edition
        )
        return _noted(life, stage, formula_problems(frame, life.sections, first, life.formula, sustained))


def _noted(life: Life, stage: Stage, problems: Sequence[Problem]) -> list[Increment]:
    """Returns their increments, and after them the rebars' restraint if the section leaves the rebars out."""
    life.problems += problems
    for problem in problems:
        life.note_secondary(problem.name, problem.secondary)
    increments = [problem.increment for problem in problems]
    if not stage.structure.along.girder.adds_rebar_restraint:
        return increments
    life.rebar_restraint = restraint = rebar_restraint(stage.structure, life.sections, increments)
    life.note_secondary(restraint.increment.name, restraint.secondary)
    return [*increments, restraint.increment]
