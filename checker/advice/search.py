"""The search for the least change that leaves no NG.

Each lever is first moved alone. Adding up those effects predicts any combination; an integer programme picks the one
of least effort that is predicted to pass; it is run in full, and what the run shows corrects the next prediction.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.advice.lever import Lever
from checker.advice.trial import Moves, Trial, effort, tried
from checker.mechanics.numerics import Array
from checker.project.reader import Source
from checker.sheet.verdict import Check
from checker.wording import Words

MOST_RUNS = 110
_MOST_PROPOSALS = 3
_PATIENCE = 5  # predictions in a row that bring no run nearer to passing
_SHORTFALL = 3000.0  # the effort that it is worth to mend a check that fails by its whole scale
_LEAST_STRESS_SCALE = 5.0  # N/mm²
_DECIMALS = 4  # of a check's scale; finer figures only upset the solver


@dataclass(frozen=True)
class Found:
    proposals: list[Trial]  # the least first
    nearest: Trial  # of all runs, the one that fails least
    runs: int
    spoils: dict[str, set[str]]  # by a check that fails in `nearest`: those that failed in runs where it held
    names: dict[str, Words]  # of the checks, by id


_Option = tuple[Lever, int]  # a lever, and the steps that it is moved by


class _Rule(NamedTuple):
    """The sum of the `weights` of the chosen options is at `most` this."""

    weights: list[float]
    most: int


class _Exhausted(Exception):
    """No more runs are allowed."""


@dataclass
class _Search:
    source: Source
    today: Trial
    progress: Callable[[int], None]
    scales: dict[str, float]
    trials: dict[frozenset[_Option], Trial | None] = field(default_factory=dict)
    excesses: dict[frozenset[_Option], dict[str, float]] = field(default_factory=dict)

    def run(self, moves: Moves) -> Trial | None:
        key = frozenset(moves.items())
        if key not in self.trials:
            if len(self.trials) > MOST_RUNS:
                raise _Exhausted
            self.trials[key] = trial = tried(self.source, moves, self.today) if moves else self.today
            if trial:
                self.excesses[key] = trial.excess(self.scales)
            self.progress(len(self.trials) - 1)
        return self.trials[key]

    def shortfall(self, trial: Trial) -> float:
        return sum(over for over in self.excesses[frozenset(trial.moves.items())].values() if over > 0)

    def least(self, levers: Sequence[Lever]) -> Trial | None:
        best, stalled, last = np.inf, 0, self.today
        while stalled < _PATIENCE and (moves := self._predicted(levers, last)):
            trial = self.run(moves)
            if trial and trial.is_clean(self.today):
                return self._trimmed(trial)
            for lever, step in moves.items():
                self.run({lever: step})
            shortfall, last = self.shortfall(trial) if trial else np.inf, trial or last
            stalled, best = 0 if shortfall < best else stalled + 1, min(best, shortfall)
        return None

    def _trimmed(self, trial: Trial) -> Trial:
        """Takes each lever back for as long as all still holds."""
        for lever in sorted(trial.moves, key=lambda lever: -lever.effort):
            while step := trial.moves.get(lever):
                backs = dict.fromkeys((0, step - int(np.sign(step))))
                runs = (self.run({k: s for k, s in {**trial.moves, lever: back}.items() if s}) for back in backs)
                if not (less := next((run for run in runs if run and run.is_clean(self.today)), None)):
                    break
                trial = less
        return trial

    def _vector(self, moves: Moves, ids: Sequence[str]) -> Array:
        """A check that a run does not have counts as holding well."""
        excess = self.excesses[frozenset(moves.items())]
        return np.array([excess.get(key, -0.2) for key in ids])

    def _effects(self, lever: Lever, ids: Sequence[str]) -> dict[int, Array]:
        """Of each step of a lever alone: straight between the steps that were run, and on beyond them."""
        start, alone = self._vector({}, ids), {s: frozenset({(lever, s)}) for s in lever.steps if s}
        known = {0: 0 * start} | {
            s: self._vector({lever: s}, ids) - start for s, k in alone.items() if k in self.excesses
        }
        refused = [step for step, key in alone.items() if key in self.trials and key not in self.excesses]
        effects = {}
        for step in alone:
            side = sorted((s for s in known if s * step >= 0), key=abs)
            if len(side) > 1 and not any(0 < bad / step <= 1 for bad in refused):
                far = next((n for n, s in enumerate(side) if abs(s) >= abs(step)), len(side) - 1)
                a, b = side[far - 1], side[far]
                effects[step] = known[a] + (known[b] - known[a]) * (step - a) / (b - a)
            elif lever.family == "strength":  # the strength at transfer may rise only together with the grade
                effects[step] = 0 * start
        return effects

    def _predicted(self, levers: Sequence[Lever], last: Trial) -> Moves:
        """The untried combination that the effects, corrected to agree with the `last` run, say is best."""
        ids = sorted({key for excess in self.excesses.values() for key in excess})
        effects = {(lever, step): effect for lever in levers for step, effect in self._effects(lever, ids).items()}
        if not effects:
            return {}
        start = self._vector(last.moves, ids) - sum(effects.get(option, 0) for option in last.moves.items())
        return _cheapest(effects, start, self._choice_rules(levers, list(effects)))

    def _choice_rules(self, levers: Sequence[Lever], options: Sequence[_Option]) -> list[_Rule]:
        """At most one step of each lever is chosen, and no combination that has been run."""
        rules = [_Rule([float(own is lever) for own, _ in options], most=1) for lever in levers]
        for key in (key for key in self.trials if key <= set(options)):
            rules.append(_Rule([1.0 if option in key else -1.0 for option in options], most=len(key) - 1))
        return rules

    def probe(self, levers: Sequence[Lever]) -> None:
        """Moves each lever alone, both ways: one that costs little by three steps, if the project allows it."""
        for lever in levers:
            reach = 3 if lever.effort < 1 else 1
            for step in {max(-reach, lever.steps[0]), min(reach, lever.steps[-1])} - {0}:
                if not self.run({lever: step}) and abs(step) > 1:
                    self.run({lever: step // abs(step)})

    def propose(self, levers: Sequence[Lever]) -> None:
        """After each proposal its most costly kind of lever is barred, so that the next is of another kind."""
        for _ in range(_MOST_PROPOSALS):
            trial = self.least(levers)
            if trial is None:
                return
            costliest, _step = max(trial.moves.items(), key=lambda option: effort(dict([option])))
            levers = [lever for lever in levers if lever.family != costliest.family]


def _cheapest(effects: dict[_Option, Array], start: Array, rules: Sequence[_Rule]) -> Moves:
    """The options with the least sum of effort and shortfall, where each check has start + Σ effects ≤ shortfall."""
    from scipy.optimize import Bounds, LinearConstraint, milp

    options, count = list(effects), len(start)
    weights = np.array([rule.weights for rule in rules])
    rows = [
        (np.hstack([np.array(list(effects.values())).T, -np.eye(count)]), -start),
        (np.hstack([weights, np.zeros((len(rules), count))]), np.array([rule.most for rule in rules])),
    ]
    is_option = np.arange(len(options) + count) < len(options)  # the other unknowns are the shortfalls
    for presolve in (True, False):  # now and then the solver rejects its own presolved answer
        solved = milp(
            [*(effort({lever: step}) for lever, step in options), *[_SHORTFALL] * count],
            constraints=[
                LinearConstraint(matrix.round(_DECIMALS), ub=bound.round(_DECIMALS)) for matrix, bound in rows
            ],
            integrality=is_option.astype(int),
            bounds=Bounds(0, np.where(is_option, 1, np.inf)),
            options={"node_limit": 300, "presolve": presolve},
        )
        if solved.x is not None:
            return dict(option for option, x in zip(options, solved.x, strict=False) if x > 0.5)
    return {}


def search(source: Source, today: Trial, levers: Sequence[Lever], progress: Callable[[int], None]) -> Found:
    """A change that earns a new warning is proposed only if no other will do."""
    state = _Search(source, today, progress, scales={check.id: _scale(check) for check in today.sheet.checks})
    state.run({})
    with suppress(_Exhausted):
        state.probe(levers)
        state.propose(levers)
    runs = [trial for trial in state.trials.values() if trial]
    passing = [trial for trial in runs if trial.is_clean(today)] or [trial for trial in runs if not trial.failed]
    passing.sort(key=lambda trial: effort(trial.moves))
    nearest = min(runs, key=lambda trial: (state.shortfall(trial), effort(trial.moves)))
    return Found(
        proposals=_distinct(passing),
        nearest=nearest,
        runs=len(state.trials) - 1,
        spoils={key: _spoilt(key, runs) for key in nearest.failed},
        names={check.id: check.full_title for trial in runs for check in trial.sheet.checks},
    )


def _scale(check: Check) -> float:
    """The size that a check's excess is measured by. A stress has a floor, since its limit may be zero."""
    least = _LEAST_STRESS_SCALE if check.demand.unit == "N/mm2" else 1e-9
    return max(abs(float(check.demand)), abs(float(check.limit)), least)


def _distinct(passing: Sequence[Trial]) -> list[Trial]:
    """One that only adds to the kinds of change of a lesser one is no other proposal. Nor is a far greater one."""
    kept: list[Trial] = []
    for trial in (trial for trial in passing if effort(trial.moves) <= 2 * effort(passing[0].moves) + 5):
        families = {lever.family for lever in trial.moves}
        if not any({lever.family for lever in other.moves} <= families for other in kept):
            kept.append(trial)
    return kept[:_MOST_PROPOSALS]


def _spoilt(check_id: str, runs: Sequence[Trial]) -> set[str]:
    """What fails in the run that fails in fewest ways, of those where this check holds."""
    mended = [trial for trial in runs if check_id not in trial.failed]
    return set(min(mended, key=lambda trial: len(trial.failed)).failed) if mended else set()
