"""A criterion together with the values that show how it came out."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.common.criteria import Criterion
from checker.sheet.value import Value


@dataclass(frozen=True, kw_only=True)
class Rule:
    criterion: Criterion
    values: Sequence[Value] = ()  # the columns of its table
    worked: Sequence[Value] = ()  # its own formulas that the book works in full
