"""The ultimate state again with other stiffnesses and lengths of the cracked zones, which the paper only assumes."""

from dataclasses import dataclass
from itertools import product

from checker.checks.common.run import Run
from checker.checks.p_delta.models import models_of
from checker.checks.p_delta.path import Path
from checker.checks.p_delta.states import ReportedStates
from checker.checks.p_delta.structure import Structure
from checker.sheet.expr import minimum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_STIFFNESS_TRIALS = (0.5, 1.0, 1.5)  # times the one that is assumed
_LENGTH_TRIALS = (0.5, 1.0, 2.0)


@dataclass(frozen=True, kw_only=True)
class Trial:
    cracked_ratio: Value
    cracked_length: Value
    deflection: Value
    load_factor: Value
    criterion: str  # that ends the path


@dataclass(frozen=True, kw_only=True)
class Sensitivity:
    trials: list[Trial]
    least: Value  # of their load factors
    most: Value
    warning: Words | None  # where the structure passes as it is assumed, and fails in some trial


def sensitivity_of(run: Run, structure: Structure, states: ReportedStates) -> Sensitivity:
    trials = []
    for number, (stiffer, longer) in enumerate(product(_STIFFNESS_TRIALS, _LENGTH_TRIALS), start=1):
        scope = structure.scope.child(f"sensitivity.{number}").scratch()
        trials.append(_trial(structure, scope, states, stiffer=stiffer, longer=longer))
    least, *_, most = sorted((trial.load_factor for trial in trials), key=float)
    required, warning = states.required_factor, None
    if float(least) < float(required) <= float(states.state.load_factor.at(states.ultimate)):
        warning = say("p_delta.sensitive", least=least.quoted(), required=required.quoted())
        run.sheet.warnings.append(warning)
    return Sensitivity(trials=trials, least=least, most=most, warning=warning)


def _trial(structure: Structure, scope: Scope, states: ReportedStates, *, stiffer: float, longer: float) -> Trial:
    ratio = scope.formula("cracked_ratio", "ρ_cr", minimum(stiffer * states.cracked_ratio, 1), "")
    length = scope.formula("cracked_length", "l_cr", longer * states.cracked_length, "m")
    path = Path(structure, scope, models_of(structure, scope, cracked_ratio=ratio, cracked_length=length))
    end, how = path.end(states.capacity), say("sheet.root")
    return Trial(
        cracked_ratio=ratio,
        cracked_length=length,
        deflection=scope.found("deflection", "δ", end.deflection, "m", how),
        load_factor=scope.found("load_factor", "LF", path.trial(end.deflection).load_factor.number[0], "", how),
        criterion=end.criterion,
    )
