"""Where values are defined. A scope gives each of its values an id, a name and its places."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.sheet.expr import Expr, Operand, lift
from checker.sheet.key import Key, Segment, Subject
from checker.sheet.value import Kind, Places, Value
from checker.wording import Words, named

# Called with an id, the value's own number and its unit. Gives the number to go on with, or None to keep its own.
Override = Callable[[str, float, str], float | None]


@dataclass
class Ledger:
    """Every value of a run by id, and the run's overrides."""

    overridden: frozenset[str] = frozenset()
    override: Override | None = None
    values: dict[str, Value] = field(default_factory=dict)
    spreads: bool = False  # an override at a station scales the value at every other place too
    applied: dict[str, float] = field(default_factory=dict)  # the overrides that recorded values took
    draft: bool = False  # only the numbers at the stations are wanted, and quickly: no search, chapter or verdict
    girders: frozenset[str] = frozenset()  # of a bridge: if any, a draft has only these
    members: list[Ledger] = field(default_factory=list)  # those of a bridge's girders

    def of_member(self, name: str) -> Ledger:
        """A new ledger for one girder of a bridge, with the overrides of its own values and of the basis's."""
        overridden = frozenset(key for key in self.overridden if key.startswith((f"{name}.", "basis.")))
        override = self.override if overridden else None
        member = replace(self, overridden=overridden, override=override, values={}, applied={}, members=[])
        self.members.append(member)
        return member

    @property
    def all_values(self) -> dict[str, Value]:
        """With those of its members. Of a figure of the basis that several have read, the first reading."""
        found = dict(self.values)
        for member in self.members:
            found |= {key: value for key, value in member.values.items() if key not in found}
        return found

    @property
    def all_applied(self) -> dict[str, float]:
        return {key: number for ledger in (self, *self.members) for key, number in ledger.applied.items()}

    def enter(self, value: Value, *, keep: bool) -> Value:
        """Applies any override to a new value; and records the value, if it is to be kept."""
        if self.override is not None:
            applied = self._apply(value, self.override)
            self.applied.update(applied if keep else {})
        if keep:
            value_id = value.id
            earlier = self.values.get(value_id)
            if earlier is not None and earlier.name != value.name:
                raise ValueError(f"two different values have the id {value_id!r}")
            self.values[value_id] = value
        return value

    def _apply(self, value: Value, override: Override) -> dict[str, float]:
        """Puts the overrides in place of the value's own numbers, and returns them by id."""
        ids = value.single_ids()
        if self.overridden.isdisjoint(ids):
            return {}
        own = np.array(value.number, ndmin=1)
        asked = ((i, override(key, float(own[i]), value.unit)) for i, key in enumerate(ids) if key in self.overridden)
        others = {index: other for index, other in asked if other is not None}
        if not others:
            return {}
        indices, figures, numbers = list(others), np.array(list(others.values())), own.copy()
        if self.spreads and (weight := own[indices] @ own[indices]) > 0:
            numbers *= own[indices] @ figures / weight  # the factor that fits them best
        numbers[indices] = figures
        value.own_number, value.number = value.number, numbers if value.places else numbers[0]
        return {ids[index]: other for index, other in others.items()}

    def spreading(self) -> Ledger:
        """The overrides applied so far, for a pass that integrates along the girder."""
        return Ledger(frozenset(self.applied), lambda key, own, unit: self.applied[key], spreads=True)

    def by_id(self, *, stations_only: bool = False) -> dict[str, Value]:
        """Every single value that is defined so far and is a number. `Sheet.values` has the book's own too."""
        found = {}
        for value in self.all_values.values():
            if value.places is None:
                singles = [value]
            else:
                places = enumerate(value.places.named)
                singles = [value.at(index) for index, place in places if place.is_station or not stations_only]
            found.update({single.id: single for single in singles if single.known})
        return found


@dataclass(frozen=True)
class Scope:
    """The value `name` gets the id `<key>.<name>`, and its name from the `catalogue` of the wording."""

    ledger: Ledger
    key: Key
    catalogue: str
    context: tuple[Words, ...] = ()
    places: Places | None = None
    keep: bool = True

    @classmethod
    def start(
        cls, ledger: Ledger, prefix: str, catalogue: str | None = None, *, keep: bool = True, owner: str = ""
    ) -> Scope:
        """The outermost scope of a topic. Its catalogue is named as the prefix, unless another is given."""
        return cls(ledger, Key.start(prefix, owner), catalogue or prefix, keep=keep)

    @property
    def prefix(self) -> str:
        """How the local ids of its values begin."""
        return self.key.local

    def child(self, part: Segment, label: Words | None = None, *, catalogue: str | None = None) -> Scope:
        """A scope within this one. A name that the user chose must come as a `Subject`."""
        context = (*self.context, label) if label else self.context
        return Scope(self.ledger, self.key.child(part), catalogue or self.catalogue, context, self.places, self.keep)

    def of(self, subject: Subject, label: Words) -> Scope:
        """As `child`, where the id has only the subject's name next, and not its kind."""
        return Scope(self.ledger, self.key.of(subject), self.catalogue, (*self.context, label), self.places, self.keep)

    def along(self, places: Places) -> Scope:
        """A scope whose values are arrays over `places`, with the place's name next in their ids."""
        return Scope(self.ledger, self.key.along(), self.catalogue, self.context, places, self.keep)

    def scratch(self) -> Scope:
        """A scope for trial calculations: overrides apply, but nothing is recorded."""
        return Scope(self.ledger, self.key, self.catalogue, self.context, self.places, keep=False)

    def shared(self) -> Scope:
        """A scope whose values are the same in every girder of a bridge, and so belong to none."""
        return replace(self, key=self.key._replace(owner=""))

    def formula(
        self, name: str, symbol: str, formula: Operand, unit: str, source: Words | None = None, *, key: str = ""
    ) -> Value:
        """The one definition of an equation: its number, its symbolic line and its substituted line."""
        expression = lift(formula)
        if self._only_searches:
            return self._value(name, key, symbol, unit, "found", expression.number, source=source)
        return self._value(name, key, symbol, unit, "formula", expression.number, formula=expression, source=source)

    def given(
        self, name: str, symbol: str, number: float, unit: str, source: Words | None = None, *, key: str = ""
    ) -> Value:
        """An input; or, with a `source`, a figure from the basis, a catalogue or a paper."""
        kind: Kind = "basis" if source else "given"
        return self._value(name, key, symbol, unit, kind, number, source=source, typed=getattr(number, "typed", None))

    def found(
        self, name: str, symbol: str, number: Any, unit: str, how: Words, inputs: Iterable[Expr] = (), *, key: str = ""
    ) -> Value:
        """A root, an integral or a measure of a shape. A solver that fails must give NaN."""
        found_from = tuple(value for value in inputs if isinstance(value, Value))
        return self._value(name, key, symbol, unit, "found", number, source=how, found_from=found_from)

    def counted(self, name: str, symbol: str, number: int, how: Words) -> Value:
        """A number of pieces, which is printed whole."""
        return self._value(name, "", symbol, "", "found", number, source=how, is_counted=True)

    def missing(self, name: str, symbol: str, unit: str, why: Words, *, key: str = "") -> Value:
        """A value that is not to be had. Any verdict that rests on it is not checked, for this reason."""
        return self._value(name, key, symbol, unit, "missing", np.nan, source=why)

    @property
    def _only_searches(self) -> bool:
        """No line of a pass over a grid is ever printed. Without their formulas, its many arrays are soon freed."""
        return not self.keep and self.places is not None and len(self.places.x) > len(self.places.named)

    def _value(self, name: str, key: str, symbol: str, unit: str, kind: Kind, number: Any, **rest: Any) -> Value:
        if self.places is None:
            number = np.float64(number)
        elif getattr(number, "ndim", None) != 1 and np.ndim(number) == 0:  # the first test is the quicker
            number = np.full(len(self.places.x), number, dtype=float)
        words = named(f"{self.catalogue}.{key or name}")
        own_key = self.key.child(name)
        value = Value(own_key, symbol, unit, words, kind, number, self.context, places=self.places, **rest)
        return self.ledger.enter(value, keep=self.keep)
