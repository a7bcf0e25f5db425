"""Ways to ask more of one run, and to run no more than is asked about."""

from checker import calculator
from checker.calculation import Calculation
from checker.sheet.scope import Ledger
from tests.support import Outcome, read


def together(changes):
    """Several sets of changes as one. None may undo another."""
    merged = {}
    for each in changes:
        for path, value in each.items():
            assert merged.setdefault(path, value) == value, path
    return merged


def drafted(data):
    """The values at the stations alone. It has no verdict, doubt or warning, so it cannot show that one is absent."""
    source = read(data)
    return Outcome(Calculation(source, calculator.calculate(source, Ledger(draft=True))))
