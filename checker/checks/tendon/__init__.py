"""Friction, anchor set and elongation of each tendon, after Ban (1964); or the stress of strands on the bed."""

from checker.checks.run import Run
from checker.checks.tendon.chapter import write_chapter
from checker.checks.tendon.forces import Tendons, solve_tendon
from checker.checks.tendon.strands import Strands, solve_row


def check(run: Run) -> None:
    if not run.spec.tendons:
        return
    if rows := [solve_row(run, t, t.pretensioned, index) for index, t in enumerate(run.spec.tendons) if t.pretensioned]:
        run.publish(Strands(rows))
        return
    tendons = Tendons({tendon.id: solve_tendon(run, tendon, index) for index, tendon in enumerate(run.spec.tendons)})
    run.stop_if_refused()
    run.publish(tendons)
    if not (run.sheet.ledger.draft and run.spec.girder):
        write_chapter(run, list(tendons.by_id.values()))
