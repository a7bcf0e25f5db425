"""Prints an expression. Brackets are decided here, once, for every notation."""

from enum import IntEnum

from checker.sheet.expr import Binary, Call, Expr, Number, Sum, Total
from checker.sheet.value import Value


class Binding(IntEnum):
    """How tightly a printed piece holds together."""

    SIGNED = 0  # starts with a minus sign
    SUM = 1
    PRODUCT = 2
    FRACTION = 3
    POWER = 4
    ATOM = 5


class Notation:
    """Plain arithmetic, as Python reads it. Other notations replace the pieces."""

    def __init__(self, *, symbolic: bool = False) -> None:
        self.symbolic = symbolic

    def write(self, expression: Expr) -> str:
        return self._piece(expression)[0]

    def number(self, literal: str) -> tuple[str, Binding]:
        """A number without its sign."""
        return literal, Binding.ATOM

    def symbol(self, symbol: str) -> str:
        return symbol

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def sign(self, sign: int, *, leading: bool) -> str:
        return "-" if leading else " + " if sign > 0 else " - "

    def times(self, left: str, right: str) -> str:
        return f"{left}*{right}"

    def fraction(self, expression: Binary) -> tuple[str, Binding]:
        above, below = expression.operands
        return f"{self.bound(above, Binding.PRODUCT)}/{self.bound(below, Binding.POWER)}", Binding.PRODUCT

    def power(self, expression: Binary) -> str:
        base, exponent = expression.operands
        return f"{self.bound(base, Binding.ATOM)}**{self.bound(exponent, Binding.ATOM)}"

    def call(self, expression: Call) -> tuple[str, Binding]:
        return expression.name + self.brackets(self.arguments(expression)), Binding.ATOM

    def arguments(self, expression: Call) -> str:
        """In symbols, the like values of several tendons come once."""
        written = [self.write(operand) for operand in expression.operands]
        return ", ".join(dict.fromkeys(written) if self.symbolic else written)

    def bound(self, expression: Expr, least: Binding) -> str:
        """The expression, in brackets unless it holds together at least so tightly."""
        text, binding = self._piece(expression)
        return text if binding >= least else self.brackets(text)

    def _piece(self, expression: Expr) -> tuple[str, Binding]:
        if isinstance(expression, Value):
            symbol = expression.original.symbol  # a line that only renames is not printed
            return self.symbol(symbol), Binding.SIGNED if symbol[0] == "−" else Binding.ATOM
        if isinstance(expression, Number):
            text, binding = self.number(expression.literal.removeprefix("-"))
            if expression.literal.startswith("-"):
                return self.sign(-1, leading=True) + text, Binding.SIGNED
            return text, binding
        if isinstance(expression, Total) and self.symbolic:
            return "Σ" + self.brackets(self.write(expression.operands[0])), Binding.ATOM
        if isinstance(expression, Sum):
            return self._sum(expression)
        if isinstance(expression, Call):
            return self.call(expression)
        assert isinstance(expression, Binary)
        if expression.sign == "/":
            return self.fraction(expression)
        if expression.sign == "**":
            return self.power(expression), Binding.POWER
        left, right = expression.operands
        text, binding = self._piece(left)
        if binding <= Binding.SUM and isinstance(left, Sum) and len(left.operands) > 1:
            text, binding = self.brackets(text), Binding.ATOM
        return self.times(text, self.bound(right, Binding.PRODUCT)), min(binding, Binding.PRODUCT)

    def _sum(self, expression: Sum) -> tuple[str, Binding]:
        first = expression.operands[0]
        if expression.signs[0] < 0:
            text, binding = self.sign(-1, leading=True) + self.bound(first, Binding.PRODUCT), Binding.SIGNED
        else:
            text, binding = self._piece(first)
        for sign, operand in zip(expression.signs[1:], expression.operands[1:], strict=True):
            text += self.sign(sign, leading=False) + self.bound(operand, Binding.PRODUCT)
        return text, min(binding, Binding.SUM)
