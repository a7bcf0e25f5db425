"""Friction, anchor set and elongation of each tendon, after Ban (1964); or the stress of strands on the bed."""

from dataclasses import dataclass, field

from checker.checks.common.run import Run
from checker.checks.tendon.forces import Forces, TendonState, solve_tendon
from checker.checks.tendon.strands import StrandRow, solve_row
from checker.checks.tendon.verdicts import CableChecks, check_cables
from checker.sheet.value import Places


@dataclass(frozen=True)
class Tendons:
    """A project has post-tensioned cables or rows of pretensioned strands, and never both.

    `cable_checks` and `at_stations` are in the order of the cables. A draft has no `cable_checks`.
    """

    cables: list[TendonState] = field(default_factory=list)
    cable_checks: list[CableChecks] = field(default_factory=list)
    at_stations: list[Forces] = field(default_factory=list)  # empty if the project names no station
    strands: list[StrandRow] = field(default_factory=list)


def check(run: Run) -> Tendons:
    specs = list(enumerate(run.spec.tendons))
    is_draft = run.sheet.ledger.draft
    if rows := [solve_row(run, spec, spec.pretensioned, index) for index, spec in specs if spec.pretensioned]:
        if not is_draft:
            run.sheet.record(*(row.at_jacking for row in rows))
        return Tendons(strands=rows)
    cables = [solve_tendon(run, spec, index) for index, spec in specs]
    run.stop_if_refused()
    if is_draft and run.spec.girder:  # its prestress defines the forces at the stations
        return Tendons(cables=cables)
    checks = [] if is_draft else check_cables(run, cables)
    return Tendons(cables=cables, cable_checks=checks, at_stations=_at_stations(run, cables))


def _at_stations(run: Run, cables: list[TendonState]) -> list[Forces]:
    stations = run.stations()
    if not stations:
        return []
    places = Places.of(stations)
    return [cable.forces_at(places) for cable in cables]
