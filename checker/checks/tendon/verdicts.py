"""The verdicts on each tendon's own stress: at the jack, and after the wedges have drawn in."""

from dataclasses import dataclass

from checker.checks.common.run import Run
from checker.checks.tendon.forces import TendonState
from checker.checks.tendon.laid import Laid
from checker.checks.tendon.limits import stress_limit
from checker.sheet.expr import total
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, say


@dataclass(frozen=True)
class CableChecks:
    tendon: TendonState
    at_jacking: Check
    after_set: Check
    slack: Check | None  # the set against the elongation, where the set takes up all of it


def check_cables(run: Run, tendons: list[TendonState]) -> list[CableChecks]:
    found = [_check_cable(run, tendon) for tendon in tendons]
    for cable in found:
        run.sheet.record(cable.at_jacking, cable.after_set)
    run.sheet.record(*(cable.slack for cable in found if cable.slack))
    return found


def _check_cable(run: Run, tendon: TendonState) -> CableChecks:
    jacking_limit, transfer_limit = stress_limit(run, tendon, "jacking"), stress_limit(run, tendon, "transfer")
    return CableChecks(
        tendon=tendon,
        at_jacking=at_most(tendon, say("tendon.check_jacking_stress"), demand=tendon.stress, limit=jacking_limit),
        after_set=at_most(tendon, say("tendon.check_peak_stress"), demand=tendon.peak_stress, limit=transfer_limit),
        slack=_check_slack(tendon) if any(end.case == "slack" for end in tendon.ends) else None,
    )


def _check_slack(tendon: TendonState) -> Check:
    """Σ Δl ≤ Σ δ: the draw-in of all stressed ends together, against their elongation."""
    drawn_in = tendon.scope.formula("total_set", "Δl_t", total(end.anchor_set for end in tendon.ends), "mm")
    pulled_out = tendon.scope.formula("total_elongation", "δ_t", total(end.elongation for end in tendon.ends), "mm")
    return at_most(tendon, say("tendon.check_slack"), demand=drawn_in, limit=pulled_out)


def at_most(tendon: Laid, name: Words, *, demand: Value, limit: Value) -> Check:
    """A check that has the id of its demand."""
    return Check(demand.key.local, name, demand, "<=", limit, where=tendon.label, items=("stressing",))
