"""Why their figures differ: the inputs that they seem to have taken otherwise, and then the steps that remain."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from checker.reading.problems import InputError
from checker.review import phrases
from checker.review.change import Change
from checker.review.compare import Comparison, compare
from checker.review.fitting import Fit, Fitter, Lead
from checker.review.inputs import inputs_of
from checker.review.search import Search
from checker.review.trials import Progress, Trials, Variant
from checker.sheet.record import Finding, Sheet
from checker.sheet.value import Value
from checker.wording import say

_MOST_CONFIRMED = 3  # fits that are put to the full calculation
_MOST_RERUN = 4  # steps whose bearing on the verdicts is calculated
_OUTWEIGHS = 4  # figures that a change must explain, for each that it moves and still leaves wrong
_MENDED_PER_BROKEN = 10  # figures that a fit must mend for each that it breaks, since the true inputs break hardly any
_NOTICEABLE = 0.3  # a change that moves a figure by this share of its allowance has a part in mending it
_LEAST_ALLOWANCE = 1e-300  # stands for an allowance of zero, so that any movement of such a figure counts


@dataclass(frozen=True)
class _Run:
    """One full calculation, with its values by id."""

    variant: Variant
    sheet: Sheet
    values: Mapping[str, Value]

    def number(self, key: str) -> float:
        return float(self.values.get(key, 0.0))


_Calculate = Callable[[tuple[Change, ...]], _Run]  # the full calculation with these changes to our inputs


@dataclass(frozen=True)
class _Effect:
    """What all the changes of a fit, taken together, do to their figures. A figure is known by its value's id."""

    theirs: _Run  # the calculation with the changes
    before: Mapping[str, Comparison]  # their figures against our calculation
    after: Sequence[Comparison]  # and against that with the changes

    @cached_property
    def vanished(self) -> set[str]:
        """The figures, other than zero, for which the changed calculation has no value."""
        absent = self.before.keys() - self.theirs.values.keys()
        return {key for key in absent if not self.before[key].figure.agrees_with(0.0)}

    @cached_property
    def still_off(self) -> set[str]:
        """The figures that disagree with the changed calculation."""
        return {entry.value.id for entry in self.after if entry.is_off}

    @cached_property
    def causes(self) -> set[str]:
        """The figures that still disagree in their own step, and not because an earlier figure does."""
        return {entry.value.id for entry in self.after if entry.status == "differs"}

    @cached_property
    def mended(self) -> list[str]:
        """The figures that disagreed, and now agree."""
        return [key for key, entry in self.before.items() if entry.is_off and key not in self.still_off]

    @property
    def does_harm(self) -> bool:
        """Whether the changes lose a figure, or break too many that agreed."""
        broken = [key for key in self.still_off if not self.before[key].is_off]
        return bool(self.vanished) or _MENDED_PER_BROKEN * len(broken) > len(self.mended)

    def movement(self, key: str, without: _Run) -> float:
        """How far a change moves a figure, in allowances. `without` is the calculation that lacks only that change."""
        number = self.theirs.number(key)
        allowance = self.before[key].figure.allowance(number) or _LEAST_ALLOWANCE
        return abs(number - without.number(key)) / allowance

    def moved(self, keys: Iterable[str], without: _Run) -> list[str]:
        """Those of the figures that a change moves by more than their allowance."""
        return [key for key in keys if self.movement(key, without) > 1]

    def is_needed(self, without: _Run) -> bool:
        """Whether a mended figure would disagree again without the change."""
        return any(not self.before[key].figure.agrees_with(without.number(key)) for key in self.mended)

    def mended_by(self, without: _Run, without_each: Sequence[_Run]) -> list[str]:
        """The mended figures that a change moves noticeably, or no less than any other change does."""
        own = []
        for key in self.mended:
            greatest = max(self.movement(key, other) for other in without_each)
            if self.movement(key, without) >= min(_NOTICEABLE, greatest):
                own.append(key)
        return own

    def witnesses(self, keys: Iterable[str]) -> list[Comparison]:
        """Those of the figures that disagreed with our calculation in their own step."""
        return [self.before[key] for key in keys if self.before[key].status == "differs"]

    def explained(self, own: Sequence[str], without: _Run) -> list[Comparison]:
        """The figures that a change mends (`own`), and those that it moves and another cause keeps wrong."""
        inherited = [key for key in self.still_off - self.causes if self.before[key].is_off]
        keys = {*own, *self.moved(inherited, without)}
        return [entry for key, entry in self.before.items() if key in keys]


def findings_of(
    variant: Variant,
    sheet: Sheet,
    comparisons: Sequence[Comparison],
    progress: Progress | None = None,
    earlier: dict[tuple[str, ...], Trials] | None = None,
) -> list[Finding]:
    """The inputs that explain their figures, if any do, and then the steps that still differ.

    `earlier` keeps the trials, for further searches of the same project.
    """
    compared = [entry for entry in comparisons if entry.figure.number is not None and not entry.estimate]
    if not any(entry.is_off for entry in compared):
        return []
    if earlier is None:
        earlier = {}
    ours = _Run(variant, sheet, sheet.values_with(entry.value.id for entry in compared))
    ids = _searched(compared)
    trials = earlier.setdefault(ids, Trials(variant, [ours.values[key].key for key in ids], progress))
    found = _by_inputs(_search(trials, ours, compared), compared, _calculator(trials, ours, compared), progress)
    return found or _steps(ours, compared, after_inputs=False)


def _search(trials: Trials, ours: _Run, compared: Sequence[Comparison]) -> Search:
    """A search among the inputs on which the differing figures rest.

    If only the slab and the cross beams differ, their steel is tried before anything else.
    """
    figures = {entry.value.id: entry.figure for entry in compared}
    fitter = Fitter(trials, figures, np.array([ours.number(key) for key in trials.ids]))
    differing = (entry.value for entry in compared if entry.status == "differs" and entry.value.id in trials.ids)
    inputs = inputs_of(trials.model, ours.values, _reached(differing))
    if all(entry.value.key.member for entry in compared if entry.is_off):
        inputs = [entry if entry.is_steel_across else replace(entry, is_rare=True) for entry in inputs]
    return Search(fitter, inputs)


def _calculator(trials: Trials, ours: _Run, compared: Sequence[Comparison]) -> _Calculate:
    """A function that makes the full calculation, once for each set of changes."""

    @cache
    def calculate(changes: tuple[Change, ...]) -> _Run:
        if not changes:
            return ours
        variant = trials.variant(changes)
        sheet = variant.calculate()
        return _Run(variant, sheet, sheet.values_with(entry.value.id for entry in compared))

    return calculate


def _by_inputs(
    search: Search, compared: Sequence[Comparison], calculate: _Calculate, progress: Progress | None
) -> list[Finding]:
    """The findings of the best fit that the full calculation bears out; nothing if there is no such fit."""
    for candidate in search.ranked()[:_MOST_CONFIRMED]:
        if not candidate.leads:
            break
        if progress:
            progress(say("review.confirming"))
        try:
            fit, rivals = search.settled(candidate)
            if found := _confirmed(fit, rivals, fitter=search.fitter, compared=compared, calculate=calculate):
                return found
        except InputError:  # which only the full calculation noticed
            continue
    return []


def _searched(compared: Sequence[Comparison]) -> tuple[str, ...]:
    """The ids of the figures to fit.

    Of a bridge's girders the one with the most figures is taken, and the other that is most often off. Of the slab and
    of the cross beams, each kind gives the one that is most often off. A member that agrees adds only to the time.
    """
    keys = [entry.value.key for entry in compared]
    off = Counter(entry.value.key.owner for entry in compared if entry.is_off)
    girders = Counter(key.owner for key in keys if key.owner and not key.member)
    chosen = {"", *(name for name, _ in girders.most_common(1))}  # with the figures that belong to no member
    kinds = {key.owner: key.member for key in keys if key.owner not in chosen}
    worst_first = [name for name, _ in off.most_common() if name in kinds]
    chosen |= {next(name for name in worst_first if kinds[name] == kinds[each]) for each in worst_first}
    return tuple(str(key) for key in keys if key.owner in chosen)


def _reached(values: Iterable[Value]) -> Iterator[Value]:
    """All the values that these rest on. A quantity's first place serves for its other places."""
    for value in {value.name.both(): value for value in reversed(list(values))}.values():
        yield from value.ancestry()


def _confirmed(
    fit: Fit,
    rivals: Sequence[Sequence[Change]],
    *,
    fitter: Fitter,
    compared: Sequence[Comparison],
    calculate: _Calculate,
) -> list[Finding]:
    """A finding for each change, then the steps that remain; nothing, unless the full calculation bears out them all.

    `rivals` has, for each change, the others that fit alike.
    """
    changes, ours = tuple(fit.changes), calculate(())
    effect = _effect_of(calculate(changes), compared)
    if effect.does_harm:
        return []
    without_each = [calculate(_all_but(change, changes)) for change in changes]
    found = []
    for lead, without, alike in zip(fit.leads, without_each, rivals, strict=True):
        own = effect.mended_by(without, without_each)
        witnesses = effect.witnesses(own)
        if not _is_beyond_chance(lead, witnesses, fit=fit, fitter=fitter, effect=effect):
            return []
        left_wrong = effect.moved(effect.causes, without)
        if not effect.is_needed(without) or len(own) < _OUTWEIGHS * len(left_wrong):
            return []
        made_first = ours.sheet, calculate((lead.change,)).sheet
        made_last = without.sheet, effect.theirs.sheet
        finding = phrases.of_input(
            lead.change,
            alike,
            _lone_step(witnesses),
            effect.explained(own, without),
            [made_first, made_last],
            is_alone=len(changes) == 1,
        )
        found.append(finding)
    found.sort(key=lambda finding: (not finding.turns, -len(finding.explains)))
    return [*found, *_steps(effect.theirs, effect.after, after_inputs=True)]


def _effect_of(theirs: _Run, compared: Sequence[Comparison]) -> _Effect:
    """Their figures, compared again with a calculation of changed inputs."""
    before = {entry.value.id: entry for entry in compared}
    figures = {key: entry.figure for key, entry in before.items() if key in theirs.values}
    return _Effect(theirs=theirs, before=before, after=compare(theirs.variant, theirs.values, figures))


def _all_but(change: Change, changes: Sequence[Change]) -> tuple[Change, ...]:
    return tuple(other for other in changes if other is not change)


def _is_beyond_chance(
    lead: Lead, witnesses: Sequence[Comparison], *, fit: Fit, fitter: Fitter, effect: _Effect
) -> bool:
    """Whether a change mends two independent figures, or else is a telling part of a fit that leaves nothing wrong.

    One figure is not enough: some value of an input fits any one figure, and with it all that follow from that figure.
    """
    if _distinct_sizes(witnesses) > 1:
        return True
    return fit.is_exact and not effect.causes and fitter.is_telling(lead, fit)


def _lone_step(witnesses: Sequence[Comparison]) -> Value | None:
    """The one value that bears a change out, if all the witnesses show the same figure."""
    return witnesses[0].value if _distinct_sizes(witnesses) == 1 else None


def _distinct_sizes(comparisons: Iterable[Comparison]) -> int:
    """How many different figures they give. The same size at a mirrored place is no further evidence."""
    return len({abs(entry.figure.number or 0.0) for entry in comparisons})


def _steps(run: _Run, comparisons: Sequence[Comparison], *, after_inputs: bool) -> list[Finding]:
    """A finding for each quantity that is a cause, at however many places."""
    groups: dict[str, list[Comparison]] = defaultdict(list)
    for entry in comparisons:
        if entry.status == "differs":
            groups[entry.value.name.both()].append(entry)
    found = []
    for number, group in enumerate(groups.values()):
        following = _following(group, comparisons, is_first=number == 0)
        pairs = []
        if number < _MOST_RERUN and (carried := _carried(run.variant, group)):
            pairs.append((run.sheet, carried))
        found.append(phrases.of_step(group, following, pairs, after_inputs))
    return found


def _following(group: Sequence[Comparison], comparisons: Sequence[Comparison], *, is_first: bool) -> list[Comparison]:
    """The figures that inherit their difference from the group. The first group takes those that name no cause."""
    ids = {entry.value.id for entry in group}
    inherited = [entry for entry in comparisons if entry.status == "inherited"]
    return [entry for entry in inherited if ids & set(entry.causes) or (is_first and not entry.causes)]


def _carried(variant: Variant, group: Sequence[Comparison]) -> Sheet | None:
    """The calculation with their figures, as if the same mistake were made all along the girder."""
    numbers = {entry.value.id: entry.figure.number for entry in group}
    try:
        return variant.calculate(numbers, lambda key, own, unit: numbers[key], spreads=True)
    except InputError:
        return None
