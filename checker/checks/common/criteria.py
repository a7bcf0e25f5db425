"""A requirement along the girder, and the search for the place where it governs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import Any, Literal

import numpy as np

from checker.mechanics.numerics import Array
from checker.sheet.value import Value
from checker.sheet.verdict import Check, Relation
from checker.wording import WITHIN, Words, join

# The part of each end of a pretensioned girder where a rule is not applied.
EndZone = Literal["tip", "transfer_length"]


class Subject(Enum):
    """A family of criteria, by which they are chosen together."""

    STRESS = auto()  # with those of the cracked section
    FLEXURE = auto()
    SHEAR = auto()  # with diagonal tension
    PC_CLASS = auto()
    STRANDS = auto()
    DETAILING = auto()
    LONGITUDINAL_STEEL = auto()  # for shear


@dataclass(frozen=True)
class Option:
    """One comparison of a criterion, such as one edge or one tendon."""

    demand: Value
    limit: Value
    label: Words | None = None
    applies: Any = True
    edge: str | None = None  # the name of the edge that it is at
    stress: Value | None = None  # the stress of which the demand is the negative or the size, if it is


@dataclass(frozen=True)
class Criterion:
    """Holds if every option does, wherever it applies."""

    id: str
    name: Words
    relation: Relation
    options: Sequence[Option]
    by_ratio: bool = False  # rank the places by the share of a limit that varies along the girder
    after_transfer: bool = True  # it rests on the long-term analysis
    doubt: Words | None = None  # why it cannot pass
    items: tuple[str, ...] = ()  # those of the register that it checks
    state: str | None = None  # the name of the state that it is for, such as "transfer"
    kind: str | None = None  # what it limits, such as "tension", where a state has several criteria
    excused_in: EndZone | None = None  # for a rule that any tension at all brings in, and so could never be met there

    @cached_property
    def _severities(self) -> Array:
        """A row for each option: above zero where it fails, −∞ where it does not apply, NaN where it is unknown."""
        rows = []
        for option in self.options:
            demand, limit = option.demand.number, option.limit.number
            excess = demand - limit if self.relation == "<=" else limit - demand
            if self.by_ratio:
                excess = excess / np.maximum(np.maximum(abs(demand), abs(limit)), 1e-300)
                # Where nothing is provided every share is whole, so the size of the need decides.
                size = np.nan_to_num(abs(demand))
                excess = excess + ((limit == 0) & (excess > 0)) * size / max(np.max(size), 1e-300)
            rows.append(np.where(option.applies, np.where(np.isfinite(excess), excess, np.nan), -np.inf))
        return np.array(rows)

    @cached_property
    def _ranks(self) -> Array:
        """An unknown ranks below any failure and above any pass."""
        severities = self._severities
        return np.where(np.isnan(severities), 0.0, np.where(severities > 0, severities, severities - 1e-300))

    @cached_property
    def severity(self) -> Array:
        """At each place: above zero for a failure, zero for an unknown, below zero for a pass."""
        return np.asarray(self._ranks.max(axis=0))

    def governing(self, index: int) -> Option:
        """The option that is worst at a place."""
        return self.options[int(self._ranks[:, index].argmax())]

    def scale(self, index: int) -> float:
        """The size that a difference in severity at a place is to be judged against."""
        option = self.governing(index)
        sizes = (abs(value.number[index] if value.places else value.number) for value in (option.demand, option.limit))
        return 1.0 if self.by_ratio else float(np.nan_to_num(max(sizes)))

    def check(self, index: int, doubt: Words | None) -> Check:
        """The verdict at a place, on the option that governs there. `doubt` is that of the long-term analysis."""
        option = self.governing(index)
        check = self.check_of(option, index, doubt)
        place = check.demand.place or check.limit.place
        assert place
        return replace(
            check, where=join([place.label, option.label], WITHIN, apart=True) if option.label else place.label
        )

    def check_of(self, option: Option, index: int, doubt: Words | None) -> Check:
        """The verdict on one option at a place."""
        return Check(
            id=self.id,
            name=self.name,
            demand=option.demand.at(index),
            relation=self.relation,
            limit=option.limit.at(index),
            doubt=self.doubt or (doubt if self.after_transfer else None),
            items=self.items,
            state=self.state,
            kind=self.kind,
        )
