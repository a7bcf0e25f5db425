"""The share of the service moment that live load usually gives, and the doubt about one far below it."""

from checker.checks.common.run import Run
from checker.sheet.expr import Expr, Operand, log10
from checker.wording import say

SURVEYED_SPANS = (10e3, 200e3)
_DOUBTED = 0.3  # of the usual share


def usual_live_share(span: Operand, metre: Operand) -> Expr:
    """MQ/M of the bridges that Miyazaki surveyed, eq. 2.5."""
    return 0.725 - 0.29 * log10(span / metre)


def doubt_live_load(run: Run, *, live: float, permanent: float, span: float) -> None:
    """`live` and `permanent` are like effects, such as their greatest moments."""
    usual = float(usual_live_share(min(max(span, SURVEYED_SPANS[0]), SURVEYED_SPANS[1]), 1e3).number)
    if live == 0:
        run.sheet.doubt("loads.live", say("doubt.no_live"))
    elif (share := live / (live + permanent)) < _DOUBTED * usual:
        run.sheet.doubt("loads.live", say("doubt.little_live", share=f"{100 * share:.1f}", usual=f"{100 * usual:.0f}"))
