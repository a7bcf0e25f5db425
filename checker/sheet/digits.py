"""Numbers as they are printed. All results are plain Python literals such as `12.30` or `1.95e-5`."""

import math
from collections.abc import Sequence

from checker.sheet.units import UNITS, size

NO_NUMBER = "—"
MOST_EXTRA_DIGITS = 13
_CONVERTED = 5  # significant digits of an input that was typed in other units


def exact(number: float) -> str:
    """An input, with all its digits but without the noise of a unit conversion."""
    mantissa, _, exponent = f"{number + 0.0:.12g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def as_typed(number: float) -> str:
    """An input as the user wrote it."""
    return getattr(number, "typed", None) or exact(number)


def rounded(number: float, decimals: int, extra: int = 0, significant: int = 3) -> str:
    """A result with its unit's usual decimals, but never with fewer than `significant` digits."""
    if not math.isfinite(number):
        return NO_NUMBER
    if number == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(number)))
    if significant == 3 and magnitude == -4:  # next to nothing, among figures with two decimals
        return f"{number:.{5 + extra}f}"
    if not -4 < magnitude < 8:
        mantissa, _, exponent = f"{number:.{3 + extra}e}".partition("e")
        return f"{mantissa}e{int(exponent)}"
    return f"{number:.{max(decimals, significant - 1 - magnitude) + extra}f}"


def drawn_decimals(numbers: Sequence[float], unit: str) -> int | None:
    """Whole millimetres, or whole tenths, are printed as a drawing gives them. None for all other numbers."""
    if unit != "mm" or not all(number == 0 or 1 <= abs(number) < 1e8 for number in numbers):
        return None
    return next((count for count in (0, 1) if all(abs(n - round(n, count)) < 1e-9 for n in numbers)), None)


def in_unit(number: float, unit: str, extra: int = 0) -> str:
    """A number in inner units, rounded for `unit`."""
    if not extra and (count := drawn_decimals([number], unit)) is not None:
        return fixed(number, count)
    return rounded(number / size(unit), usual_decimals(number / size(unit), unit), extra, UNITS[unit].significant)


def usual_decimals(shown: float, unit: str) -> int:
    """Those of the unit; but a modulus, which is in the unit of stresses, needs none, and a dimension one.

    Areas and volumes as large as those of the quantities need fewer than section values do.
    """
    if (unit == "m2" and abs(shown) >= 20) or (unit == "m3" and abs(shown) >= 10):
        return UNITS[unit].decimals - 2
    if unit == "mm" and abs(shown) >= 100:
        return 1
    return 0 if unit == "N/mm2" and abs(shown) >= 1e4 else UNITS[unit].decimals


def with_unit(number: float, unit: str) -> str:
    return f"{in_unit(number, unit)} {UNITS[unit].label}".strip()


def last_place(literal: str) -> float:
    """One unit in the last digit of a printed number."""
    mantissa, _, exponent = literal.lower().partition("e")
    return float(10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2])))


def decimals_of(literal: str) -> int:
    return len(literal.partition("e")[0].partition(".")[2])


def fixed(number: float, decimals: int) -> str:
    """For a column of a table, in which next to nothing prints as zero, with no sign."""
    literal = f"{number:.{decimals}f}"
    return literal if float(literal) else literal.removeprefix("-")


def padded(literal: str, decimals: int) -> str:
    """With zeros added up to so many decimals. No digit is lost."""
    return literal if "e" in literal or decimals_of(literal) >= decimals else f"{float(literal):.{decimals}f}"


def entered(number: float, typed: str | None, extra: int = 0) -> str:
    """An input. It keeps all the digits that were typed; those that a conversion of units added are rounded.

    With no `typed` at all, nothing is known of a conversion, and nothing is rounded.
    """
    literal = exact(number)
    figures = literal.partition("e")[0].replace(".", "").strip("-0")
    if len(figures) <= _CONVERTED + extra or typed is None or figures in typed.replace(".", "").replace(",", ""):
        return literal
    return rounded(number, 0, extra, _CONVERTED)
