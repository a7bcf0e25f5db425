"""A value: a number with its id, symbol, unit, name and origin."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from operator import attrgetter
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from checker.sheet import digits
from checker.sheet.expr import Call, Expr, Operand, Total
from checker.sheet.key import PLACE, Key, owner_name
from checker.sheet.units import UNITS, size
from checker.wording import SPACE, Words, join, say, titled

Kind = Literal["given", "basis", "formula", "found", "missing"]


@dataclass(frozen=True)
class Place:
    """A section of the girder. A station is named by the project; other places are found by the program."""

    x: float
    name: str
    label: Words
    is_station: bool = False


@dataclass(frozen=True, eq=False)
class Places:
    """The `x` at which values are calculated. The first of them are the `named` ones, which have ids."""

    x: NDArray[np.float64]
    named: tuple[Place, ...]

    @classmethod
    def of(cls, named: list[Place], others: Any = ()) -> Places:
        return cls(np.concatenate([[place.x for place in named], others]), tuple(named))

    def in_order(self) -> list[int]:
        """The indices of the named places, from left to right."""
        return sorted(range(len(self.named)), key=lambda index: self.named[index].x)


@dataclass(eq=False, repr=False, slots=True)
class Value(Expr):
    """One number, or one at each of `places`. It is a leaf of the expressions that use it."""

    key: Key
    symbol: str
    unit: str
    name: Words
    kind: Kind
    number: Any
    context: tuple[Words, ...] = ()  # which tendon, section or state it belongs to
    formula: Expr | None = None
    source: Words | None = None  # a paper's equation, a basis entry, how it was found, or why it is missing
    found_from: tuple[Value, ...] = ()
    typed: str | None = None  # an input as the user wrote it
    own_number: Any = None  # what the calculation gave, where an override replaced it
    is_counted: bool = False  # a number of pieces
    places: Places | None = None
    place: Place | None = None
    operands: tuple[Expr, ...] = ()
    _along: tuple[Value, int] | None = None
    _views: dict[int, Value] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return str(self.key)

    @property
    def owner(self) -> Words | None:
        """The girder or other member of a bridge that it belongs to."""
        return owner_name(self.key.owner) if self.key.owner else None

    def at(self, index: int) -> Value:
        """This value at one of its named places."""
        if self.places is None:
            return self
        if index not in self._views:
            place, own = self.places.named[index], self.own_number
            view = self._views[index] = Value(*_FIELDS(self))  # several times as fast as `replace`
            view.key, view.number = self.key.at(place.name), self.number[index]
            view.own_number = None if own is None or own[index] == view.number else own[index]
            view.places, view.place, view._along, view._views = None, place, (self, index), {}
        return self._views[index]

    def single_keys(self) -> list[Key]:
        """Its key at each of its named places; or else its one key."""
        return [self.key.at(place.name) for place in self.places.named] if self.places else [self.key]

    def single_ids(self) -> list[str]:
        """The ids that `single_keys` print, without the cost of a key for each."""
        whole = self.id
        return [whole.replace(PLACE, place.name) for place in self.places.named] if self.places else [whole]

    @property
    def whole(self) -> Value:
        """The value along the girder of which this is one place; or else itself."""
        return self._along[0] if self._along else self

    def renamed(self, symbol: str) -> Value:
        """The same value under another symbol, for a formula that uses it at several places."""
        return replace(self, symbol=symbol)

    @property
    def expression(self) -> Expr | None:
        """The formula at this value's own place."""
        if self.formula is None or self._along is None:
            return self.formula
        with np.errstate(all="ignore"):
            return self.formula.at(self._along[1])

    @property
    def inputs(self) -> list[Value]:
        """The values that this one was computed from."""
        expression = self.expression
        if expression is None:
            return [value.at(self._along[1]) if self._along else value for value in self.found_from]
        return list({id(leaf): leaf for leaf in expression.leaves() if isinstance(leaf, Value)}.values())

    @property
    def original(self) -> Value:
        """The value of which this one is only another name; or else itself."""
        expression = self.expression if self.own_number is None and self.places is None else None
        if isinstance(expression, Call) and expression.name in ("min", "max"):
            alike = {part.printed() if isinstance(part, Value) else None for part in expression.operands}
            expression = expression.operands[0] if alike == {self.printed()} else None
        return expression.original if isinstance(expression, Value) and expression.unit == self.unit else self

    def ancestry(self) -> Iterator[Value]:
        """This value and all that it rests on, each once."""
        seen, waiting = {id(self)}, [self]
        while waiting:
            value = waiting.pop()
            yield value
            for earlier in value.inputs:
                if id(earlier) not in seen:
                    seen.add(id(earlier))
                    waiting.append(earlier)

    def why_unknown(self) -> Words:
        """Why this value is not a number."""
        unknown = [value for value in self.ancestry() if not value.known]
        reasons = {value.source.both(): value.source for value in unknown if value.kind == "missing" and value.source}
        if reasons:
            return join(reasons.values(), SPACE)
        first = next((value for value in unknown if all(earlier.known for earlier in value.inputs)), self)
        return say("sheet.unsolved", name=first.name)

    @property
    def adjustment(self) -> Operand:
        """What an override added to this value; the integer 0 if there is none.

        A mean over the tendons passes its override on to each tendon through this term.
        """
        if self.own_number is None:
            return 0
        change = np.nan_to_num(self.number - self.own_number)
        name = say("sheet.adjustment", name=self.name)
        return Value(
            self.key.child("adjustment"), f"Δ{self.symbol}", self.unit, name, "found", change, places=self.places
        )

    @property
    def stretch(self) -> Operand:
        """What an override multiplied this value by; the integer 1 if there is none."""
        if self.own_number is None:
            return 1
        factor = np.where(self.own_number == 0, 1, self.number / self.own_number)
        name = say("sheet.adjustment", name=self.name)
        return Value(self.key.child("stretch"), "k_o", "", name, "found", factor, places=self.places)

    @property
    def overridden_id(self) -> str:
        """Its id; but for an `adjustment` or a `stretch`, that of the value whose override it passes on."""
        return str(self.key.parent if self.key.name in ("adjustment", "stretch") else self.key)

    @property
    def known(self) -> bool:
        number = self.number
        return math.isfinite(number) if isinstance(number, float) else bool(np.isfinite(number).all())

    @property
    def is_exact(self) -> bool:
        return self.kind in ("given", "basis")

    @property
    def is_count(self) -> bool:
        return (self.is_counted or isinstance(self.formula, Total)) and not self.unit and float(self).is_integer()

    @property
    def title(self) -> Words:
        """The name, with all that tells this value from others of the same name."""
        context = [words for words in (self.owner, *self.context, self.place and self.place.label) if words]
        return titled(self.name, *context)

    def __float__(self) -> float:
        return float(self.number)

    @property
    def shown(self) -> Any:
        """The number in the value's unit."""
        return self.number / size(self.unit)

    def printed(self, extra: int = 0) -> str:
        """The digits that are printed. An input as typed is never rounded."""
        if self.known and (self.is_exact or self.is_count):
            return digits.entered(self.shown, self.typed or ("" if self.source else None), extra)
        return digits.in_unit(self.number, self.unit, extra)

    def quoted(self) -> str:
        """The number and its unit, for a sentence."""
        return f"{self.printed()} {UNITS[self.unit].label}".strip()

    def __repr__(self) -> str:
        return f"Value({self.id!r}, {self.shown!r}, {self.unit!r})"


_FIELDS = attrgetter(*(each.name for each in fields(Value)))


def distinct(values: Iterable[Value]) -> list[Value]:
    """The first of each set of values that would print alike, as those of alike tendons do."""
    firsts: dict[tuple[str, str], Value] = {}
    for value in values:
        firsts.setdefault((value.symbol, value.printed()), value)
    return list(firsts.values())
