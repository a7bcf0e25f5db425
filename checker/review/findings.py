"""Why their figures differ: the inputs that they seem to have taken otherwise, and then the steps that remain."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from checker.reading.problems import InputError
from checker.review import phrases
from checker.review.compare import Comparison, compare
from checker.review.fitting import Fit, Fitter
from checker.review.inputs import Change, inputs_of
from checker.review.search import Search
from checker.review.submitted import Figure
from checker.review.trials import Progress, Trials, Variant
from checker.sheet.record import Finding, Sheet
from checker.sheet.value import Value
from checker.wording import say

_MOST_CONFIRMED = 3  # fits that are put to the full calculation
_MOST_RERUN = 4  # steps whose bearing on the verdicts is calculated
_OUTWEIGHS = 4  # figures that a change must explain, for each that it moves and still leaves wrong


@dataclass(frozen=True)
class _Run:
    variant: Variant
    sheet: Sheet
    values: Mapping[str, Value]

    def number(self, key: str) -> float:
        return float(self.values.get(key, 0.0))


def findings_of(
    variant: Variant,
    sheet: Sheet,
    comparisons: Sequence[Comparison],
    progress: Progress | None = None,
    earlier: dict[tuple[str, ...], Trials] | None = None,
) -> list[Finding]:
    """`earlier` keeps the trials, for further searches of the same project."""
    compared = [entry for entry in comparisons if entry.figure.number is not None and not entry.estimate]
    if not any(entry.is_off for entry in compared):
        return []
    figures = {entry.value.id: entry.figure for entry in compared}
    ours = _Run(variant, sheet, sheet.values_with(entry.value.id for entry in compared))
    ids = _searched(compared)
    trials = ({} if earlier is None else earlier).setdefault(
        ids, Trials(variant, [ours.values[key].key for key in ids], progress)
    )
    numbers = np.array([ours.number(key) for key in trials.ids])
    fitter = Fitter(trials, figures, numbers)
    reached = _reached(entry.value for entry in compared if entry.status == "differs" and entry.value.id in ids)
    search = Search(fitter, inputs_of(trials.model, ours.values, reached))

    @cache
    def run(changes: tuple[Change, ...]) -> _Run:
        if not changes:
            return ours
        changed = trials.variant(changes)
        other = changed.calculate()
        return _Run(changed, other, other.values_with(figures))

    for fit in search.ranked()[:_MOST_CONFIRMED]:
        if not fit.leads:
            break
        if progress:
            progress(say("review.confirming"))
        try:
            if found := _confirmed(*search.settled(fit), fitter, compared, run):
                return found
        except InputError:  # which only the full calculation noticed
            continue
    return _steps(ours, compared, after_inputs=False)


def _searched(compared: Sequence[Comparison]) -> tuple[str, ...]:
    """Of a bridge, the figures of two girders: the one with the most of them, and the other that is most often off."""
    counts = Counter(entry.value.key.owner for entry in compared)
    off = Counter(entry.value.key.owner for entry in compared if entry.is_off)
    girders = [name for name, _ in counts.most_common() if name]
    chosen = {"", *girders[:1], *sorted(girders[1:], key=lambda name: -off[name])[:1]}
    return tuple(entry.value.id for entry in compared if entry.value.key.owner in chosen)


def _reached(values: Iterable[Value]) -> Iterator[Value]:
    """All that they rest on. A quantity's first place serves for the others."""
    for value in {value.name.both(): value for value in reversed(list(values))}.values():
        yield from value.ancestry()


def _confirmed(
    fit: Fit,
    rivals: Sequence[Sequence[Change]],
    fitter: Fitter,
    compared: Sequence[Comparison],
    run: Callable[[tuple[Change, ...]], _Run],
) -> list[Finding]:
    """Nothing, unless the full calculation bears out every change."""
    changes, ours = tuple(fit.changes), run(())
    theirs, before = run(changes), {entry.value.id: entry for entry in compared}
    figures = {key: entry.figure for key, entry in before.items()}
    after = compare(theirs.variant, theirs.values, {key: f for key, f in figures.items() if key in theirs.values})
    vanished = {key for key, figure in figures.items() if key not in theirs.values and not figure.agrees_with(0.0)}
    still_off = {entry.value.id for entry in after if entry.is_off} | vanished
    causes = {entry.value.id for entry in after if entry.status == "differs"} | vanished
    mended = [key for key, entry in before.items() if entry.is_off and key not in still_off]
    broken = [key for key in still_off if not before[key].is_off]
    if vanished or 10 * len(broken) > len(mended):
        return []
    others = [run(tuple(other for other in changes if other is not change)) for change in changes]

    def moved(key: str, other: _Run) -> float:
        return abs(theirs.number(key) - other.number(key)) / (figures[key].allowance(theirs.number(key)) or 1e-300)

    found = []
    for lead, other, alike in zip(fit.leads, others, rivals, strict=True):
        needing = [key for key in mended if not figures[key].agrees_with(other.number(key))]
        own = [key for key in mended if moved(key, other) >= min(0.3, max(moved(key, each) for each in others))]
        # Some value of an input fits any one figure, and with it all that follow from that figure.
        witnesses = [before[key] for key in own if before[key].status == "differs"]
        lone = witnesses[0].value if _distinct(entry.figure for entry in witnesses) == 1 else None
        is_sure = (bool(witnesses) and not lone) or (fit.is_exact and not causes and fitter.is_telling(lead, fit))
        if not (needing and is_sure) or len(own) < _OUTWEIGHS * sum(moved(key, other) > 1 for key in causes):
            return []
        shared = [key for key in still_off - causes if before[key].is_off and moved(key, other) > 1]
        explained = [before[key] for key in before if key in own or key in shared]
        pairs = [(ours.sheet, run((lead.change,)).sheet), (other.sheet, theirs.sheet)]
        found.append(phrases.of_input(lead.change, alike, lone, explained, pairs, is_alone=len(changes) == 1))
    found.sort(key=lambda finding: (not finding.turns, -len(finding.explains)))
    return [*found, *_steps(theirs, after, after_inputs=True)]


def _distinct(figures: Iterable[Figure]) -> int:
    return len({abs(figure.number or 0.0) for figure in figures})


def _steps(run: _Run, comparisons: Sequence[Comparison], *, after_inputs: bool) -> list[Finding]:
    """A finding for each quantity that is a cause, at however many places."""
    groups: dict[str, list[Comparison]] = defaultdict(list)
    for entry in comparisons:
        if entry.status == "differs":
            groups[entry.value.name.both()].append(entry)
    inherited = [entry for entry in comparisons if entry.status == "inherited"]
    found = []
    for number, group in enumerate(groups.values()):
        ids = {entry.value.id for entry in group}
        following = [entry for entry in inherited if ids & set(entry.causes) or not (entry.causes or number)]
        other = _carried(run.variant, group) if number < _MOST_RERUN else None
        found.append(phrases.of_step(group, following, [(run.sheet, other)] if other else [], after_inputs))
    return found


def _carried(variant: Variant, group: Sequence[Comparison]) -> Sheet | None:
    """The calculation with their figures, as if the same mistake were made all along the girder."""
    numbers = {entry.value.id: entry.figure.number for entry in group}
    try:
        return variant.calculate(numbers, lambda key, own, unit: numbers[key], spreads=True)
    except InputError:
        return None
