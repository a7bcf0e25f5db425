"""Calculations of the project with some of its inputs changed."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from checker.calculator import calculate
from checker.mechanics.numerics import Array
from checker.project.file import ProjectFile
from checker.project.reader import Source, as_typed, read_edited
from checker.reading.problems import InputError
from checker.review.change import Change
from checker.review.inputs import edited
from checker.sheet.key import Key
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger, Override
from checker.wording import Words, say

Progress = Callable[[Words], None]
_REPORTED_EVERY = 25


@dataclass(frozen=True)
class Variant:
    """A project, with other numbers for some of its values."""

    source: Source
    fixed: Mapping[str, float] = field(default_factory=dict)

    def calculate(self, ids: Iterable[str] = (), override: Override | None = None, **how: Any) -> Sheet:
        """`how` is passed on to the ledger."""

        def either(key: str, own: float, unit: str) -> float | None:
            return self.fixed[key] if key in self.fixed or override is None else override(key, own, unit)

        overridden = frozenset({*ids, *self.fixed})
        return calculate(self.source, Ledger(overridden, either if overridden else None, **how))


@dataclass
class Trials:
    """Gives the values with these `keys` for any changes, and remembers them."""

    ours: Variant
    keys: Sequence[Key]
    progress: Progress | None = None
    _numbers: dict[frozenset[tuple[object, ...]], Array | None] = field(default_factory=dict)

    @cached_property
    def ids(self) -> list[str]:
        return [str(key) for key in self.keys]

    @cached_property
    def model(self) -> ProjectFile:
        return as_typed(self.ours.source)

    def variant(self, changes: Sequence[Change]) -> Variant:
        """Raises InputError if the changes make no sense."""
        source = self.ours.source
        data = edited(source.document.data, self.model, changes)
        fixed = {**self.ours.fixed, **{key: number for change in changes for key, number in change.numbers.items()}}
        return Variant(source if data is source.document.data else read_edited(source, data), fixed)

    def numbers(self, changes: Sequence[Change]) -> Array | None:
        """None if the changes make no sense. A value that they do away with is zero."""
        key = frozenset((entry.paths, entry.scaled, to) for entry, to in changes)
        if key not in self._numbers:
            try:
                self._numbers[key] = self._drafted(changes)
            except InputError:
                self._numbers[key] = None
            if self.progress and len(self._numbers) % _REPORTED_EVERY == 0:
                self.progress(say("review.searching", count=len(self._numbers)))
        return self._numbers[key]

    def _drafted(self, changes: Sequence[Change]) -> Array:
        """Changes to the steel of the slab or a cross beam move no girder, so only those members are run again."""
        ours = self.numbers(()) if changes and all(entry.is_steel_across for entry, _ in changes) else None
        owners = frozenset(key.owner for key in self.keys if key.owner and (ours is None or key.member))
        if ours is not None and not owners:
            return ours
        found = _numbers(self.variant(changes).calculate(draft=True, girders=owners).ledger)
        numbers: Array = np.nan_to_num([found.get(x, 0.0) for x in self.ids], posinf=0, neginf=0)
        if ours is None:
            return numbers
        return np.where([key.owner in owners for key in self.keys], numbers, ours)


def _numbers(ledger: Ledger) -> dict[str, float]:
    """Those of `by_id`, without the cost of a value for each."""
    numbers = {}
    for value in ledger.all_values.values():
        if value.places is None:
            numbers[value.id] = value.number
        else:
            numbers.update(zip(value.single_ids(), value.number, strict=False))
    return numbers
