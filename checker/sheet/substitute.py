"""The substituted line: printed digits in place of symbols, with the powers of ten that the units need."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.sheet.digits import MOST_EXTRA_DIGITS, last_place
from checker.sheet.expr import Binary, Call, Expr, Number, Sum, Total, lift, total
from checker.sheet.notation import Notation
from checker.sheet.units import UNITS
from checker.sheet.value import Value

_KEEP_UNIT = ("min", "max", "abs")


@dataclass(frozen=True)
class Substitution:
    expression: Expr  # of pure numbers; it gives the result in the value's unit
    result: str


def substitute(value: Value) -> Substitution | None:
    """The line of a value that has a formula and a number, with as many digits as it needs to recompute."""
    formula = value.expression
    if formula is None or value.own_number is not None or not all(v.known for v in (value, *value.inputs)):
        return None
    result = value.printed()
    allowed = 0.95 * max(last_place(result), 1e-3 * abs(float(result))) if float(result) else 1e-4
    with np.errstate(all="ignore"):
        for extra in range(MOST_EXTRA_DIGITS + 1):
            line = _in_power(formula, UNITS[value.unit].power, extra)
            if abs(line.number - float(result)) <= allowed:
                break
    return Substitution(line, result)


def _in_power(expression: Expr, power: int, extra: int) -> Expr:
    return _rescaled(*_digits(expression, power, extra), power)


def _rescaled(line: Expr, power: int, wanted: int) -> Expr:
    if power == wanted or _is_zero(line):
        return line
    if isinstance(line, Sum) and len(line.operands) == 1:
        return line.rebuilt([_rescaled(line.operands[0], power, wanted)])
    return Binary("*", line, Number("10") if power - wanted == 1 else Number("10") ** (power - wanted))


def _is_zero(line: Expr) -> bool:
    return isinstance(line, Number) and line.number == 0


def _digits(expression: Expr, preferred: int | None, extra: int) -> tuple[Expr, int]:
    """A line of pure numbers, and the power of ten that turns it into inner units."""
    if isinstance(expression, Value):
        return Number(expression.printed(extra)), UNITS[expression.unit].power
    if isinstance(expression, Sum) or (isinstance(expression, Call) and expression.name in _KEEP_UNIT):
        return _in_common_power(expression, preferred, extra)
    if isinstance(expression, Binary) and expression.sign != "**":
        return _product_or_quotient(expression, extra)
    exponent = _plain_exponent(expression)
    if exponent is not None:
        base, power = _digits(expression.operands[0], None, extra)
        if float(power * exponent).is_integer():
            return expression.rebuilt([base, *expression.operands[1:]]), int(power * exponent)
    return expression.rebuilt([_in_power(operand, 0, extra) for operand in expression.operands]), 0


def _in_common_power(expression: Expr, preferred: int | None, extra: int) -> tuple[Expr, int]:
    """As `_digits`, where the operands must share a power of ten: the `preferred` one, or else their greatest."""
    terms = [_digits(operand, preferred, extra) for operand in expression.operands]
    powers = {power for line, power in terms if not _is_zero(line)} or {preferred or 0}
    common = preferred if preferred is not None and preferred in powers else max(powers)
    lines = [_rescaled(line, power, common) for line, power in terms]
    return _gathered(lines) if isinstance(expression, Total) else expression.rebuilt(lines), common


def _product_or_quotient(expression: Binary, extra: int) -> tuple[Expr, int]:
    """As `_digits`, where the powers of ten add or subtract. A product with a zero in it is a plain 0."""
    (left, left_power), (right, right_power) = (_digits(operand, None, extra) for operand in expression.operands)
    if expression.sign == "/":
        return expression.rebuilt([left, right]), left_power - right_power
    vanishes = (_is_zero(left) or _is_zero(right)) and expression.number == 0
    return Number("0") if vanishes else expression.rebuilt([left, right]), left_power + right_power


def _gathered(terms: Sequence[Expr]) -> Expr:
    """Like terms: those that are zero are left out, and those that print alike come once, times their number."""
    alike: dict[str, list[Expr]] = defaultdict(list)
    for term in terms:
        if not _is_zero(term):
            alike[Notation().write(term)].append(term)
    return lift(total(len(group) * group[0] for group in alike.values()))


def _plain_exponent(expression: Expr) -> float | None:
    if isinstance(expression, Call) and expression.name == "sqrt":
        return 0.5
    if isinstance(expression, Binary) and isinstance(expression.operands[1], Number):
        return float(expression.operands[1].number)
    return None
