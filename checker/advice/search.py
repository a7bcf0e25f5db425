"""The search for the least change that leaves no NG.

Each lever is first moved alone. Adding up those effects predicts any combination; an integer programme picks the one
of least effort that is predicted to pass; it is run in full, and what the run shows corrects the next prediction.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.advice.levers import Lever
from checker.advice.trial import Moves, Trial, effort, tried
from checker.mechanics.numerics import Array
from checker.project.reader import Source
from checker.wording import Words

MOST_RUNS = 110
_MOST_PROPOSALS = 3
_PATIENCE = 5  # predictions in a row that bring no run nearer to passing
_SHORTFALL = 3000.0  # the effort that it is worth to mend a check that fails by its whole scale
_DECIMALS = 4  # of a check's scale; finer figures only upset the solver


@dataclass(frozen=True)
class Found:
    proposals: list[Trial]  # the least first
    nearest: Trial  # of all runs, the one that fails least
    runs: int
    spoils: dict[str, set[str]]  # by a check that fails in `nearest`: those that failed in runs where it held
    names: dict[str, Words]  # of the checks, by id


class _Exhausted(Exception):
    """No more runs are allowed."""


@dataclass
class _Search:
    source: Source
    today: Trial
    progress: Callable[[int], None]
    scales: dict[str, float]
    trials: dict[frozenset[tuple[Lever, int]], Trial | None] = field(default_factory=dict)
    excesses: dict[frozenset[tuple[Lever, int]], dict[str, float]] = field(default_factory=dict)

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
        from scipy.optimize import Bounds, LinearConstraint, milp

        ids = sorted({key for excess in self.excesses.values() for key in excess})
        effects = {(lever, s): e for lever in levers for s, e in self._effects(lever, ids).items()}
        if not effects:
            return {}
        options, slack = list(effects), np.eye(len(ids))
        start = self._vector(last.moves, ids) - sum(effects.get(option, 0) for option in last.moves.items())
        rows = [(np.hstack([np.array(list(effects.values())).T, -slack]), -start)]
        chosen = [([float(own is lever) for own, _ in options], 1) for lever in levers]
        for key in (key for key in self.trials if key <= set(options)):
            chosen.append(([1.0 if option in key else -1.0 for option in options], len(key) - 1))
        picks, most = map(np.array, zip(*chosen, strict=True))
        rows.append((np.hstack([picks, np.zeros((len(picks), len(ids)))]), most))
        whole = np.arange(len(options) + len(ids)) < len(options)
        for presolve in (True, False):  # now and then the solver rejects its own presolved answer
            solved = milp(
                [*(effort({lever: step}) for lever, step in options), *[_SHORTFALL] * len(ids)],
                constraints=[
                    LinearConstraint(matrix.round(_DECIMALS), ub=bound.round(_DECIMALS)) for matrix, bound in rows
                ],
                integrality=whole.astype(int),
                bounds=Bounds(0, np.where(whole, 1, np.inf)),
                options={"node_limit": 300, "presolve": presolve},
            )
            if solved.x is not None:
                return dict(option for option, x in zip(options, solved.x, strict=False) if x > 0.5)
        return {}


def search(source: Source, today: Trial, levers: Sequence[Lever], progress: Callable[[int], None]) -> Found:
    """After each proposal its most costly kind of lever is barred, so that the next is of another kind.
    A change that earns a new warning is proposed only if no other will do."""
    scales = {c.id: max(abs(float(c.demand)), abs(float(c.limit)), 1e-9) for c in today.sheet.checks}
    scales |= {c.id: max(scales[c.id], 5.0) for c in today.sheet.checks if c.demand.unit == "N/mm2"}
    state = _Search(source, today, progress, scales)
    state.run({})
    found: list[Trial] = []
    try:
        for lever in levers:
            reach = 3 if lever.effort < 1 else 1
            for step in {max(-reach, lever.steps[0]), min(reach, lever.steps[-1])} - {0}:
                if not state.run({lever: step}) and abs(step) > 1:
                    state.run({lever: step // abs(step)})
        while len(found) < _MOST_PROPOSALS and (trial := state.least(levers)):
            found.append(trial)
            barred = max(trial.moves, key=lambda lever: effort({lever: trial.moves[lever]})).family
            levers = [lever for lever in levers if lever.family != barred]
    except _Exhausted:
        pass
    runs = [trial for trial in state.trials.values() if trial]
    passing = [trial for trial in runs if trial.is_clean(today)] or [trial for trial in runs if not trial.failed]
    passing.sort(key=lambda trial: effort(trial.moves))
    nearest = min(runs, key=lambda trial: (state.shortfall(trial), effort(trial.moves)))
    spoils = {key: _spoilt(key, runs) for key in nearest.failed}
    names = {check.id: check.title for trial in runs for check in trial.sheet.checks}
    return Found(_distinct(passing), nearest, len(state.trials) - 1, spoils, names)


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
