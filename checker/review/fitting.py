"""How near some changes of input bring our figures to theirs, and the values that bring them nearest."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import floor, log10
from typing import Any

import numpy as np

from checker.mechanics.numerics import Array
from checker.reading.quantity import kind_of
from checker.review.change import Change
from checker.review.submitted import Figure
from checker.review.trials import Trials

_NOISE = 1e-3  # the share by which two sound calculations differ, rounding apart
_UNSURE = 0.1  # the share of a difference that a straight line may miss
_MOST_STEPS = 7
_WEIGHTS = ("force", "line_load", "stress", "unit_weight", "moment")
_MOST_AT_ONCE = 100_000  # figures times sets of changes
# What an input is multiplied by when it is forgotten, counted twice, or taken in the wrong unit.
TELLING = {0.0: "", 2.0: "", 0.5: "", 9.80665: "gravity", 1 / 9.80665: "gravity"}
TELLING |= {10.0**power: "ten" for power in (1, -1, 2, -2, 3, -3)}


@dataclass(frozen=True, eq=False)
class Lead:
    """A change, and its slope: what the figures gain if its input doubles, or if its keyword is taken."""

    change: Change
    slope: Array

    @property
    def is_solved(self) -> bool:
        return not isinstance(self.change.to, str)

    @property
    def factor(self) -> float:
        return float(self.change.to) / float(self.change.input.ours)

    def at(self, factor: float) -> "Lead":
        entry = self.change.input
        number = max(float(factor), 0.0) * float(entry.ours)
        return replace(self, change=Change(entry, float(round(number)) if entry.is_whole else number))


@dataclass(frozen=True, eq=False)
class Fit:
    """Changes, and the figures that a calculation with them gave."""

    leads: tuple[Lead, ...]
    numbers: Array
    misfit: float
    off: Any  # a mask of their figures that do not agree
    is_exact: bool  # all agree to their last digit

    @property
    def changes(self) -> list[Change]:
        return [lead.change for lead in self.leads]


class Fitter:
    def __init__(self, trials: Trials, figures: Mapping[str, Figure], ours: Array) -> None:
        """It leaves out the figures that a trial does not give as the full calculation does."""
        listed = [figures[key] for key in trials.ids]
        theirs = np.array([figure.number or 0.0 for figure in listed])
        rounding = np.array([min(f.rounding, f.allowance(x)) for f, x in zip(listed, ours, strict=True)])
        floors = np.array([_NOISE * figure.usual + 1e-12 for figure in listed])
        noise = np.maximum.reduce([rounding, _NOISE * abs(theirs), floors])
        drafted = trials.numbers(())
        self.rows = np.flatnonzero(abs(drafted - ours) <= noise / 2) if drafted is not None else np.arange(0)
        self.trials, self.figures = trials, [listed[row] for row in self.rows]
        self.theirs, self.noise = theirs[self.rows], noise[self.rows]
        self.origin = self._fit((), ours[self.rows])
        self.runs = 0

    def _fit(self, leads: Sequence[Lead], numbers: Array) -> Fit:
        off = np.array([not f.agrees_with(x) for f, x in zip(self.figures, numbers, strict=True)], dtype=bool)
        is_exact = bool(np.all(abs(self.theirs - numbers) <= 1.5 * self.noise) and not off.any())
        return Fit(tuple(leads), numbers, self.misfit(numbers), off, is_exact)

    def misfit(self, numbers: Array) -> float:
        """It grows slowly with a large difference, so that another mistake does not hide a good fit."""
        return float(np.log1p(((self.theirs - numbers) / self.noise) ** 2).sum())

    def numbers(self, changes: Sequence[Change]) -> Array | None:
        self.runs += 1
        numbers = self.trials.numbers(changes)
        return None if numbers is None else numbers[self.rows]

    def run(self, leads: Sequence[Lead]) -> Fit | None:
        numbers = self.numbers([lead.change for lead in leads]) if leads else self.origin.numbers
        return None if numbers is None else self._fit(leads, numbers)

    def screen(self, start: Fit, additions: Sequence[Sequence[Lead]]) -> tuple[Array, Array]:
        """By straight lines from `start`: the score of each set of additions, and the steps of all its leads."""
        if len(additions) > 1 and len(additions) * len(self.rows) > _MOST_AT_ONCE:
            half = len(additions) // 2
            scores, steps = zip(self.screen(start, additions[:half]), self.screen(start, additions[half:]), strict=True)
            return np.concatenate(scores), np.concatenate(steps)
        return self._screened(start, additions)

    def _screened(self, start: Fit, additions: Sequence[Sequence[Lead]]) -> tuple[Array, Array]:
        sets = [(*start.leads, *added) for added in additions]
        left = self.theirs - start.numbers
        scale = np.hypot(self.noise, _UNSURE * left)
        slopes = np.array([[lead.slope for lead in leads] for leads in sets]) / scale
        free = np.array([[lead.is_solved for lead in leads] for leads in sets])
        taken = ~free & (np.arange(free.shape[1]) >= len(start.leads))
        target = left / scale - np.einsum("skn,sk->sn", slopes, taken)
        slopes = slopes * free[:, :, None]
        # No input changes its sign.
        least = np.array([[-_from(lead, n < len(start.leads)) for n, lead in enumerate(leads)] for leads in sets])
        # Start again with all figures counting alike: the most sensitive ones may be the least straight.
        starts = np.ones_like(target), 1 / (1 + ((_UNSURE * slopes) ** 2).sum(axis=1))
        (scores, steps), (others, other_steps) = (_robust_steps(slopes, target, w, least) for w in starts)
        return np.minimum(scores, others), np.where((others < scores)[:, None], other_steps, steps)

    def score(self, fit: Fit) -> float:
        """That of `screen`, if nothing is changed."""
        left = self.theirs - fit.numbers
        return float(np.log1p(left**2 / (self.noise**2 + (_UNSURE * left) ** 2)).sum())

    def solve(self, start: Fit, added: Sequence[Lead], steps: Array) -> Fit | None:
        """Broyden's method, from the steps that `screen` gave."""
        leads = [*start.leads, *(lead.at(1) if lead.is_solved else lead for lead in added)]
        before = start.numbers + sum(lead.slope for lead in added if not lead.is_solved)
        has_keyword = not all(lead.is_solved for lead in added)  # then `before` is a guess, until a run is made
        best: Fit | None = None
        idle = 0
        for _ in range(_MOST_STEPS):
            moved = _stepped(leads, steps)
            if best and [lead.change for lead in moved] == [lead.change for lead in leads]:
                break
            fit = self.run(moved)
            if fit is None:
                steps = steps / 2
                continue
            if best or not has_keyword:
                fit = self._with_slopes_corrected(fit, earlier=leads, before=before)
            idle = idle + 1 if best and _is_hardly_better(fit.misfit, best) else 0
            best = fit if best is None or fit.misfit < best.misfit else best
            leads, before = list(fit.leads), fit.numbers
            steps, hoped = self._next_steps(fit)
            if idle > 1 or _is_hardly_better(hoped, best):
                break
        return best

    def _with_slopes_corrected(self, fit: Fit, *, earlier: Sequence[Lead], before: Array) -> Fit:
        """By what the figures gained in the step from the `earlier` leads, at which they were `before`."""
        pairs = zip(earlier, fit.leads, strict=True)
        made = np.array([new.factor - old.factor if old.is_solved else 0 for old, new in pairs])
        return replace(fit, leads=_corrected(fit.leads, made, fit.numbers - before, self.noise)) if made.any() else fit

    def _next_steps(self, fit: Fit) -> tuple[Array, float]:
        """The steps that straight lines from this fit advise, and the misfit that they promise."""
        _, (steps,) = self.screen(fit, [()])
        gained = sum(lead.slope * step for lead, step in zip(fit.leads, steps, strict=True))
        return steps, self.misfit(fit.numbers + gained)

    def polished(self, fit: Fit) -> Fit:
        """Solved again from the slopes where it stands, for some figures stop moving, as beyond the reach of a set."""
        leads = list(fit.leads)
        for index, lead in enumerate(fit.leads):
            if lead.is_solved and not lead.change.input.is_whole:
                nudged = lead.at(1.01 * lead.factor + 1e-3)
                if near := self.run([nudged if other is lead else other for other in fit.leads]):
                    leads[index] = replace(lead, slope=(near.numbers - fit.numbers) / (nudged.factor - lead.factor))
        fit = replace(fit, leads=tuple(leads))
        solved = self.solve(fit, (), self.screen(fit, [()])[1][0]) if leads else None
        return solved if solved and solved.misfit < fit.misfit else fit

    def rounded(self, fit: Fit) -> Fit:
        """With each solved value as round as their figures allow."""
        most = 1.05 * fit.misfit + 1.5
        for index, lead in enumerate(fit.leads):
            for factor in _round_factors(lead) if lead.is_solved else ():
                leads, step = list(fit.leads), factor - lead.factor
                leads[index] = lead.at(factor)
                if self.misfit(fit.numbers + lead.slope * step) > 1.5 * most + 3:
                    continue
                other = self.run(leads)
                if other and other.misfit <= most and other.off.sum() <= fit.off.sum():
                    fit = other
                    break
        return fit

    def roundness(self, lead: Lead) -> float:
        """The last digit of its value, in units of what their figures leave uncertain."""
        entry = lead.change.input
        if not lead.is_solved or telling(lead.change) is not None:
            return np.inf
        mantissa, _, exponent = f"{float(lead.change.to) / entry.size:.8e}".partition("e")
        last_digit = 10.0 ** (int(exponent) - len(mantissa.rstrip("0").partition(".")[2])) * entry.size
        return float(last_digit / abs(float(entry.ours)) * np.linalg.norm(lead.slope / self.noise))

    def is_telling(self, lead: Lead, fit: Fit) -> bool:
        """Whether chance would hardly give this fit: its value is round, or three figures or more bear it out."""
        gained = fit.numbers - (self.run([other for other in fit.leads if other is not lead]) or fit).numbers
        return self.roundness(lead) >= 50 or len(set(abs(self.theirs[abs(gained) > 2 * self.noise]))) > 2


def _stepped(leads: Sequence[Lead], steps: Array) -> list[Lead]:
    """With each step added to the factor of its lead. A keyword takes no step."""
    return [lead.at(lead.factor + step) if lead.is_solved else lead for lead, step in zip(leads, steps, strict=True)]


def _is_hardly_better(misfit: float, best: Fit) -> bool:
    """A gain of under 3 % and 0.3 is not worth another run."""
    return misfit > 0.97 * best.misfit - 0.3


def _robust_steps(slopes: Array, target: Array, weights: Array, least: Array) -> tuple[Array, Array]:
    """Least squares, reweighted so that figures which stay far off count for little."""
    diagonal = np.eye(slopes.shape[1])
    for _ in range(4):
        weighted = slopes * weights[:, None, :]
        normal = weighted @ slopes.transpose(0, 2, 1)
        normal += diagonal * (1e-10 * normal + 1e-6)  # two inputs may do the very same
        steps = np.linalg.solve(normal, weighted @ target[:, :, None])
        steps = np.maximum(steps[:, :, 0], least)
        weights = 1 / (1 + (target - np.einsum("skn,sk->sn", slopes, steps)) ** 2)
    return -np.log(weights).sum(axis=1), np.asarray(steps, dtype=float)


def _from(lead: Lead, has_moved: bool) -> float:
    return (lead.factor if has_moved else 1.0) if lead.is_solved else 0.0


def _corrected(leads: Sequence[Lead], made: Array, gained: Array, noise: Array) -> tuple[Lead, ...]:
    """Slopes that give what a step really gained. Each takes the error in the measure that it moved the figure."""
    slopes = np.array([lead.slope for lead in leads])
    shares = (abs(slopes * made[:, None]) + 1e-3 * noise) * (made != 0)[:, None]
    error = (gained - made @ slopes) * shares / shares.sum(axis=0)
    return tuple(
        replace(lead, slope=lead.slope + own / step) if step else lead
        for lead, own, step in zip(leads, error, made, strict=True)
    )


def _round_factors(lead: Lead) -> Iterator[float]:
    entry, factor = lead.change.input, lead.factor
    slips = [slip for slip, why in TELLING.items() if why != "gravity" or kind_of(entry.unit) in _WEIGHTS]
    near = (slip for slip in slips if abs(factor - slip) <= 0.1 * (slip or 1))
    yield from sorted(near, key=lambda slip: abs(factor - slip))
    if shown := float(lead.change.to) / entry.size:
        for digits in range(4):
            yield round(shown, digits - floor(log10(abs(shown)))) * entry.size / float(entry.ours)


def telling(change: Change) -> float | None:
    """The factor of a usual slip, if that is what the change is."""
    if isinstance(change.to, str):
        return None
    factor = change.to / float(change.input.ours)
    return next((slip for slip in TELLING if abs(factor - slip) <= 1e-9 * slip), None)
