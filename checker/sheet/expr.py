"""Expressions that are both calculated and printed.

Arithmetic on an `Expr` computes the number at once, on floats or arrays, and keeps the tree from which the
symbolic and the substituted line are printed. Adding the integer 0 or multiplying by the integer 1 leaves no
trace, so optional terms need no special case. NaN passes through every operation.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from typing import Any, TypeAlias

import numpy as np

from checker.sheet.digits import exact

Operand: TypeAlias = "Expr | float"

# A sum this much smaller than its terms is rounding noise. Left in, it would decide a verdict against a zero limit.
_NOISE = 1e-13

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "exp": np.exp,
    "log": np.log,
    "log10": np.log10,
    "sqrt": np.sqrt,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "abs": np.abs,
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
}
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {"*": operator.mul, "/": operator.truediv, "**": operator.pow}


class Expr:
    """A node of an expression. `number` is a numpy float, or an array with one entry a place."""

    __slots__ = ("number", "operands")
    __array_ufunc__ = None  # so that `numpy float * Expr` comes here

    number: Any
    operands: tuple[Expr, ...]

    def rebuilt(self, operands: Sequence[Expr]) -> Expr:
        """The same operation on other operands."""
        return self

    def at(self, index: int) -> Expr:
        """This expression at one place."""
        return self.rebuilt([operand.at(index) for operand in self.operands]) if np.ndim(self.number) else self

    def leaves(self) -> Iterator[Expr]:
        if not self.operands:
            yield self
        for operand in self.operands:
            yield from operand.leaves()

    # A run makes tens of thousands of these calls, nearly all on another expression, so that case comes first.

    def __add__(self, other: Operand) -> Expr:
        if isinstance(other, Expr):
            return _extended(self, 1, other)
        return self if _is(other, 0) else _extended(self, 1, lift(other))

    def __radd__(self, other: Operand) -> Expr:
        return self if _is(other, 0) else _extended(lift(other), 1, self)

    def __sub__(self, other: Operand) -> Expr:
        if isinstance(other, Expr):
            return _extended(self, -1, other)
        return self if _is(other, 0) else _extended(self, -1, lift(other))

    def __rsub__(self, other: Operand) -> Expr:
        return -self if _is(other, 0) else _extended(lift(other), -1, self)

    def __neg__(self) -> Expr:
        return Sum((-1,), (self,))

    def __mul__(self, other: Operand) -> Expr:
        if isinstance(other, Expr):
            return Binary("*", self, other)
        return self if _is(other, 1) else Binary("*", self, lift(other))

    def __rmul__(self, other: Operand) -> Expr:
        return self if _is(other, 1) else Binary("*", lift(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        if isinstance(other, Expr):
            return Binary("/", self, other)
        return self if _is(other, 1) else Binary("/", self, lift(other))

    def __rtruediv__(self, other: Operand) -> Expr:
        return Binary("/", lift(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Binary("**", self, lift(other))

    def __abs__(self) -> Expr:
        return Call("abs", (self,))


class Number(Expr):
    """A pure number, which is exactly what its literal says."""

    __slots__ = ("literal",)

    def __init__(self, literal: str) -> None:
        self.literal = literal
        self.number = np.float64(math.pi if literal == "pi" else literal)
        self.operands = ()


class Sum(Expr):
    __slots__ = ("raw", "signs")

    raw: Any  # before the noise is taken out

    def __init__(self, signs: Sequence[int], operands: Sequence[Expr], raw: Any = None) -> None:
        """`raw` is the sum of the operands, if the caller has it already."""
        self.signs, self.operands = tuple(signs), tuple(operands)
        if raw is None:
            raw = operands[0].number if signs[0] > 0 else -operands[0].number
            for sign, operand in zip(signs[1:], operands[1:], strict=True):
                raw = raw + operand.number if sign > 0 else raw - operand.number
        self.raw = raw
        is_real = abs(raw) > _NOISE * abs(operands[-1].number)
        # Multiplying keeps a NaN, and adding 0.0 turns −0.0 into 0.0.
        self.number = raw if is_real is np.True_ else raw * is_real + 0.0

    def rebuilt(self, operands: Sequence[Expr]) -> Expr:
        return type(self)(self.signs, operands)

    def at(self, index: int) -> Expr:
        """Terms that are absent at this place are left out."""
        terms = [(sign, operand.at(index)) for sign, operand in zip(self.signs, self.operands, strict=True)]
        present = [(sign, term) for sign, term in terms if not _is_absent(term)]
        if len(present) < 2 and not any(sign < 0 for sign, _ in present):
            return present[0][1] if present else Number("0")
        return type(self)([sign for sign, _ in present], [term for _, term in present])


class Total(Sum):
    """A sum of like terms. Its symbolic line shows Σ and the first of them."""

    __slots__ = ()


class Binary(Expr):
    __slots__ = ("sign",)

    def __init__(self, sign: str, left: Expr, right: Expr) -> None:
        self.sign, self.operands = sign, (left, right)
        self.number = _OPERATORS[sign](left.number, right.number)

    def rebuilt(self, operands: Sequence[Expr]) -> Expr:
        return Binary(self.sign, *operands)


class Call(Expr):
    __slots__ = ("name",)

    def __init__(self, name: str, operands: Sequence[Expr]) -> None:
        self.name, self.operands = name, tuple(operands)
        self.number = FUNCTIONS[name](*(operand.number for operand in operands))

    def rebuilt(self, operands: Sequence[Expr]) -> Expr:
        return Call(self.name, operands)


class Choice(Expr):
    """One of several expressions at each place. Only the chosen one is printed."""

    __slots__ = ("chosen",)

    def __init__(self, chosen: Any, operands: Sequence[Expr]) -> None:
        """`chosen` has the index of an operand for each place; or, between two operands, False or True."""
        self.chosen, self.operands = chosen, tuple(operands)
        if chosen.dtype == bool:
            self.number = np.where(chosen, operands[1].number, operands[0].number).astype(float, copy=False)
            return
        self.number = np.zeros(len(chosen))
        for index, operand in enumerate(operands):
            self.number = np.where(chosen == index, operand.number, self.number)

    def at(self, index: int) -> Expr:
        return self.operands[int(self.chosen[index])].at(index)


PI = Number("pi")


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else _number(float(operand))


@lru_cache(maxsize=256)
def _number(number: float) -> Number:
    return Number(exact(number))


def _is(operand: Operand, integer: int) -> bool:
    return type(operand) is int and operand == integer


def _is_absent(term: Expr) -> bool:
    """Whether a term is a plain 0, or a product that starts with one."""
    if isinstance(term, Binary) and term.sign == "*":
        return _is_absent(term.operands[0]) and bool(term.number == 0)
    return isinstance(term, Number) and bool(term.number == 0)


def _extended(left: Expr, sign: int, right: Expr) -> Expr:
    """`left` plus or minus `right`. A plain sum gets one more term, so that it prints without brackets."""
    if type(left) is Sum:
        signs, operands, before = (*left.signs, sign), (*left.operands, right), left.raw
    else:
        signs, operands, before = (1, sign), (left, right), left.number
    return Sum(signs, operands, before + right.number if sign > 0 else before - right.number)


def total(terms: Iterable[Expr]) -> Operand:
    """Σ over like terms; the integer 0 if there are none."""
    listed = list(terms)
    if not listed:
        return 0
    return listed[0] if len(listed) == 1 else Total([1] * len(listed), listed)


def product(left: Operand, right: Operand) -> Operand:
    """The integer 0 if either is that, so that an absent term leaves no trace."""
    return 0 if _is(left, 0) or _is(right, 0) else left * right


def pick(chosen: Any, options: Sequence[Operand]) -> Expr:
    """The option with the index `chosen`, which may differ from place to place."""
    if np.ndim(chosen) == 0:
        return lift(options[int(chosen)])
    return Choice(np.asarray(chosen, dtype=int), [lift(option) for option in options])


def where(condition: Any, then: Operand, otherwise: Operand) -> Expr:
    """A comparison with NaN is false, so `otherwise` should be the branch that carries a NaN on."""
    if isinstance(condition, np.ndarray) and condition.ndim and condition.dtype == bool:
        return Choice(condition.copy(), (lift(otherwise), lift(then)))
    return pick(condition, (otherwise, then))


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda operand: Call(name, (lift(operand),))


exp, log10, sqrt, sin, cos = map(_function, ("exp", "log10", "sqrt", "sin", "cos"))


def minimum(*operands: Operand) -> Expr:
    return lift(operands[0]) if len(operands) == 1 else Call("min", [lift(operand) for operand in operands])


def maximum(*operands: Operand) -> Expr:
    return lift(operands[0]) if len(operands) == 1 else Call("max", [lift(operand) for operand in operands])
