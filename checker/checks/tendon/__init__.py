"""Friction, anchor set and elongation of each tendon, after Ban (1964); or the stress of strands on the bed."""

from dataclasses import dataclass, field

from checker.checks.common.run import Run
from checker.checks.tendon.forces import TendonState, solve_tendon
from checker.checks.tendon.strands import StrandRow, solve_row


@dataclass(frozen=True)
class Tendons:
    """A project has post-tensioned cables or rows of pretensioned strands, and never both."""

    cables: list[TendonState] = field(default_factory=list)
    strands: list[StrandRow] = field(default_factory=list)


def check(run: Run) -> Tendons:
    specs = list(enumerate(run.spec.tendons))
    if rows := [solve_row(run, spec, spec.pretensioned, index) for index, spec in specs if spec.pretensioned]:
        return Tendons(strands=rows)
    cables = [solve_tendon(run, spec, index) for index, spec in specs]
    run.stop_if_refused()
    return Tendons(cables=cables)
