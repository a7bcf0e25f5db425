"""The search for the fewest changes of input that give another party's figures.

Each input is changed once, which gives its slope. Straight lines along the slopes rank every change and many pairs,
and only the best of them are solved by real calculations. Its limits are counts, so it ends alike on every machine.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import log10
from typing import Any

import numpy as np

from checker.mechanics.numerics import Array
from checker.review.change import DOUBLED, LEFT_OUT, Change, Input
from checker.review.fitting import Fit, Fitter, Lead, telling
from checker.sheet.key import Subject

_MOST_CHANGES = 3
_MOST_PROBES = 150  # of the usual inputs, and again of the rare ones
_MOST_RUNS = 70  # in solving, likewise
_MOST_SOLVED = 3  # of one ranking
_MOST_RIVALS = 4
_AS_FACTOR = {LEFT_OUT: 0.1, DOUBLED: 2.0}
_FIRST_OF_PAIRS = 12
_NUDGES = (0.95, 1.05, 0.995, 1.005)


class Search:
    def __init__(self, fitter: Fitter, inputs: Sequence[Input]) -> None:
        self.fitter, self.origin = fitter, fitter.origin
        self.leads: list[Lead] = []
        self.fits: dict[frozenset[object], Fit | None] = {frozenset(): self.origin}
        self._probed: list[Input] = []
        self._refined: set[frozenset[object]] = set()
        self._last_run = 0
        for is_rare in (False, True):
            if self.origin.off.any() and not self.best.is_exact:
                self._probe([entry for entry in inputs if entry.is_rare == is_rare])
                self._improve()

    @property
    def best(self) -> Fit:
        return self.ranked()[0]

    def ranked(self) -> list[Fit]:
        """A further change must earn its place."""
        fits = filter(None, self.fits.values())
        return sorted(fits, key=lambda fit: 1.1 ** len(fit.leads) * (fit.misfit + 2 * fit.off.sum()) + _price(fit))

    def settled(self, fit: Fit) -> tuple[Fit, list[list[Change]]]:
        """With round values, and the likeliest of the changes that fit alike; and the others, for each change."""
        fit, rivals = self.fitter.rounded(fit), []
        for index in range(len(fit.leads)):
            fit, *others = sorted([fit, *self._alike(fit, index)], key=lambda f: f.misfit + self._oddness(f))
            rivals.append([other.changes[index] for other in others if _is_as_good(other, fit)])
        for index in range(len(fit.leads) if len(fit.leads) > 1 else 0):
            if (rest := self._without(fit, index)) and not np.any(rest.off & ~fit.off):
                return self.settled(rest)
        return fit, rivals

    def _probe(self, inputs: Sequence[Input]) -> None:
        """A block of inputs is passed over if, changed all together, they move none of the figures that differ."""
        blocks: dict[object, list[Input]] = defaultdict(list)
        for entry in inputs:
            path = entry.paths[0] if entry.paths else ("basis",)
            blocks[path[:2] if path[0] in ("girder", "bridge") or entry.is_rare else path[0]].append(entry)
        suspects = ([entry for entry in block if not self._is_cleared(entry)] for block in blocks.values())
        wanted = [entry for block in sorted(filter(None, suspects), key=self._calm) for entry in self._moving(block)]
        self._probed += wanted[:_MOST_PROBES]
        for entry in wanted[:_MOST_PROBES]:
            for lead in self._leads(entry):
                if np.any(abs(lead.slope[self.origin.off]) > self.fitter.noise[self.origin.off]):
                    self.leads.append(lead)

    def _calm(self, block: Sequence[Input]) -> float:
        """Least for the cable whose own figures are furthest from the best fit so far."""
        rows = self._own_rows(block[0])
        return -np.inf if rows is None else -float(np.log1p(self._left)[rows].sum())

    @property
    def _left(self) -> Array:
        return np.asarray(abs(self.fitter.theirs - self.best.numbers) / self.fitter.noise)

    def _own_rows(self, entry: Input) -> Any:
        """For an input of one cable, a mask of that cable's figures."""
        if not (entry.is_rare and entry.paths and entry.paths[0][0] == "tendons"):
            return None
        trials = self.fitter.trials
        cable = Subject("tendon", trials.model.tendons[int(entry.paths[0][1])].id)
        return np.array([cable in trials.keys[row].subjects for row in self.fitter.rows.tolist()], dtype=bool)

    def _is_cleared(self, entry: Input) -> bool:
        """By the same input on all cables: it moves nothing that differs, or it moves figures of this one that fit."""
        wider = next((other for other in self._probed if set(other.paths) > set(entry.paths) > set()), None)
        if wider is None or (rows := self._own_rows(entry)) is None:
            return False
        slopes = [abs(lead.slope) / self.fitter.noise for lead in self.leads if lead.change.input is wider]
        shown = [rows & (slope >= 0.5 * slope[rows].max()) for slope in slopes if np.any(slope[rows] > 100)]
        fits = any(np.all(self._left[mask] <= 1.5) for mask in shown)
        return not slopes or (fits and not any(lead.change.input is wider for lead in self.best.leads))

    def _moving(self, block: Sequence[Input]) -> Sequence[Input]:
        typed = [entry for entry in block if not (entry.options or entry.is_whole or entry.is_default)]
        if len(block) < 4 or not typed or block[0].paths[0][0] == "loads":
            return block
        nudged = [*typed, *(entry for entry in block if entry.is_default)]
        nudges = [Change(entry, float(entry.ours) * (0.99 - 0.01 * n / len(nudged))) for n, entry in enumerate(nudged)]
        numbers, off = self.fitter.numbers(nudges), self.origin.off
        still = numbers is not None and np.all(abs(numbers - self.origin.numbers)[off] <= self.fitter.noise[off] / 1e3)
        return [entry for entry in block if entry.options or entry.is_whole] if still else block

    def _leads(self, entry: Input) -> Iterator[Lead]:
        if entry.scaled and entry.options:  # a load adds as much when it is doubled as it takes when it is left out
            if (numbers := self.fitter.numbers([Change(entry, LEFT_OUT)])) is not None:
                yield Lead(Change(entry, LEFT_OUT), numbers - self.origin.numbers)
                yield Lead(Change(entry, DOUBLED), self.origin.numbers - numbers)
            return
        for option in entry.options:
            if (numbers := self.fitter.numbers([Change(entry, option)])) is not None:
                yield Lead(Change(entry, option), numbers - self.origin.numbers)
        if isinstance(ours := entry.ours, str):
            return
        for number in [ours + 1, ours - 1] if entry.is_whole else [ours * nudge for nudge in _NUDGES]:
            if (numbers := self.fitter.numbers([Change(entry, number)])) is not None:
                yield Lead(Change(entry, ours), (numbers - self.origin.numbers) / (number / ours - 1))
                return

    def _improve(self) -> None:
        self._last_run = self.fitter.runs + _MOST_RUNS
        self._extend(self.origin)
        self._refine()
        if self.best.off.any() and self.best.leads:
            self._extend(self.best)
            self._refine()
        if not self.best.is_exact:
            self._solve_best(self.origin, self._pairs())
        earlier = None
        while not self.best.is_exact and _key(self.best.leads) != earlier:
            self._refine()
            best, earlier = self.best, _key(self.best.leads)
            for index in range(len(best.leads) if len(best.leads) > 1 else 0):
                if not self.best.is_exact and (rest := self._without(best, index)):
                    self._extend(rest)
            if self.best.off.any() and len(self.best.leads) < _MOST_CHANGES:
                self._extend(self.best)

    def _refine(self) -> None:
        best = self.best
        if not best.is_exact and _key(best.leads) not in self._refined:
            self._refined.add(_key(best.leads))
            self.fits[_key(best.leads)] = self.fitter.polished(best)
            self._vary(self.best)

    def _vary(self, fit: Fit) -> None:
        """What was found on one cable may be so on all, and a load that seems left out may only be far too small."""
        for own in fit.leads:
            paths = own.change.input.paths
            for other in (lead for lead in self.leads if lead.is_solved and paths and lead.change.input.paths):
                if own.is_solved and set(other.change.input.paths) > set(paths):
                    factor = own.factor
                elif own.change.to in _AS_FACTOR and other.change.input.paths[0][: len(paths[0])] == paths[0]:
                    factor = _AS_FACTOR[str(own.change.to)]
                else:
                    continue
                leads = [*(lead for lead in fit.leads if _go_together([lead, other])), other.at(factor)]
                if self.best.is_exact or self.fitter.runs > self._last_run:
                    return
                tried, known = self.fitter.run(leads), self.fits.get(_key(leads))
                if tried and tried.misfit < min(1.2 * fit.misfit, known.misfit if known else np.inf):
                    self.fits[_key(leads)] = self.fitter.polished(tried)

    def _without(self, fit: Fit, index: int) -> Fit | None:
        rest = self.fitter.run([lead for n, lead in enumerate(fit.leads) if n != index])
        if rest and not self.fits.get(_key(rest.leads)):
            self.fits[_key(rest.leads)] = rest
        return rest

    def _extend(self, start: Fit) -> None:
        self._solve_best(start, [(lead,) for lead in self.leads if _go_together([*start.leads, lead])])

    def _pairs(self) -> list[tuple[Lead, ...]]:
        if not self.leads:
            return []
        scores, _ = self.fitter.screen(self.origin, [(lead,) for lead in self.leads])
        order = [self.leads[index] for index in np.argsort(scores.round(6), kind="stable")]
        pairs = ((first, second) for n, first in enumerate(order[:_FIRST_OF_PAIRS]) for second in order[n + 1 :])
        return [pair for pair in pairs if _go_together(pair)]

    def _promising(self, start: Fit, additions: Sequence[tuple[Lead, ...]]) -> Iterator[tuple[tuple[Lead, ...], Array]]:
        if additions:
            scores, steps = self.fitter.screen(start, additions)
            most = min(1.5 * scores.min() + 5, 0.95 * self.fitter.score(start) - 1)
            order = np.argsort(scores.round(6) + [_price_of(added) / 2 for added in additions], kind="stable")
            yield from ((additions[index], steps[index]) for index in order if scores[index] <= most)

    def _solve_best(self, start: Fit, additions: Sequence[tuple[Lead, ...]]) -> None:
        untried = (p for p in self._promising(start, additions) if _key([*start.leads, *p[0]]) not in self.fits)
        for (added, steps), _ in zip(untried, range(_MOST_SOLVED), strict=False):
            if self.best.is_exact or self.fitter.runs > self._last_run:
                return
            self.fits[_key([*start.leads, *added])] = self.fitter.solve(start, added, steps)

    def _alike(self, fit: Fit, index: int) -> Iterator[Fit]:
        """The fits that are as good with another change in place of this one."""
        lead, rest = fit.leads[index], self.fitter.run([x for n, x in enumerate(fit.leads) if n != index])
        if rest is None:
            return
        others = [x for x in self.leads if _go_together([*rest.leads, x])]
        scores, steps = self.fitter.screen(rest, [(x,) for x in others])
        own = next(n for n, x in enumerate(others) if _key([x]) == _key([lead]))
        most = min(1.5 * scores[own] + 5, (scores[own] + self.fitter.score(rest)) / 2)
        near = [n for n in np.argsort(scores.round(6), kind="stable").tolist() if n != own and scores[n] <= most]
        for n in near[:_MOST_RIVALS]:
            other = self.fitter.solve(rest, [others[n]], steps[n])
            if other and _is_as_good(other, fit):
                leads = (*other.leads[:index], other.leads[-1], *other.leads[index:-1])
                yield self.fitter.rounded(replace(other, leads=leads))

    def _oddness(self, fit: Fit) -> float:
        """A thing forgotten is likelier than a usual slip, that than a round value, and that than any other."""
        total = 0.0
        for lead in (lead for lead in fit.leads if lead.is_solved):
            entry, slip = lead.change.input, telling(lead.change)
            rough = max(2.5, 6 - 1.2 * log10(max(self.fitter.roundness(lead), 1)))
            total += (
                1 if slip == 0 else (2 if slip else rough) + entry.is_rare + (entry.is_default + entry.is_whole) / 2
            )
        return total


def _is_as_good(other: Fit, fit: Fit) -> bool:
    return other.misfit <= 1.15 * fit.misfit + 3 and not np.any(other.off & ~fit.off)


def _key(leads: Iterable[Lead]) -> frozenset[object]:
    return frozenset((lead.change.input, None if lead.is_solved else lead.change.to) for lead in leads)


def _price(fit: Fit) -> float:
    return _price_of(fit.leads)


def _price_of(leads: Iterable[Lead]) -> float:
    return sum(6 + lead.change.input.is_rare if lead.is_solved else 4 for lead in leads)


def _go_together(leads: Sequence[Lead]) -> bool:
    """No two of them change one key, or a load and something within it."""
    pairs = combinations((lead.change.input for lead in leads), 2)
    return not any(first.overlaps(second) for first, second in pairs)
