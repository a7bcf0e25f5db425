"""Rows of pretensioned strands: their stress at release, and where their bond starts."""

from dataclasses import dataclass
from typing import Any

from checker.checks.common.run import Run, given_or
from checker.checks.tendon.laid import Laid, laid
from checker.checks.tendon.limits import stress_limit
from checker.checks.tendon.verdicts import at_most
from checker.mechanics.numerics import Array
from checker.project.pretensioning import Pretensioning
from checker.project.tendon import Tendon
from checker.sheet.digits import with_unit
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import say

_TOUCH = 1e-6
_USUAL_TRANSFER = (40, 100)  # diameters: a shorter length flatters the strength, and a longer one the top's stress
_LEAST_BED_LOSS = 0.003  # of the jacking stress


@dataclass(frozen=True)
class StrandRow(Laid):
    diameter: Value
    bed_loss: Value
    at_release: Value
    transfer_length: Value
    sleeves: tuple[Value, Value]  # the debonded lengths at the left and the right end
    at_jacking: Check

    @property
    def bond(self) -> tuple[float, float]:
        """The x at which the bond starts, and the x at which it ends."""
        return float(self.sleeves[0]), float(self.profile.x[-1]) - float(self.sleeves[1])

    @property
    def transferred(self) -> tuple[float, float]:
        """The x of the inner end of each transfer length."""
        return self.bond[0] + float(self.transfer_length), self.bond[1] - float(self.transfer_length)

    def bonded(self, x: Array) -> Any:
        return (x >= self.bond[0] - _TOUCH) & (x <= self.bond[1] + _TOUCH)


def solve_row(run: Run, spec: Tendon, given: Pretensioning, index: int) -> StrandRow:
    tendon, path = laid(run, spec, index), ("tendons", index, "pretensioned")
    scope = run.sheet.scope("tendon", "strand").of(Subject("tendon", spec.id), tendon.label)
    diameter = scope.given("strand_diameter", "φ", spec.steel.diameter or 0, "mm")
    loss = _bed_loss(scope, given, tendon.stress)
    length = _transfer_length(run, scope, given, diameter)
    if not length.known:
        run.refuse(path, say("basis.no_default", key="transfer_length", entry="transfer_diameters"))
    limit = stress_limit(run, tendon, "jacking")
    row = StrandRow(
        **vars(tendon),
        diameter=diameter,
        bed_loss=loss,
        transfer_length=length,
        sleeves=_sleeves(scope, given),
        at_release=scope.formula("at_release", "σ_pb", tendon.stress - loss, "N/mm2"),
        at_jacking=at_most(tendon, say("strand.check_jacking"), demand=tendon.stress, limit=limit),
    )
    if float(loss) > float(tendon.stress) / 2:
        run.refuse((*path, "bed_loss"), say("strand.bed_loss_too_great", stress=tendon.stress.quoted()))
    start, end = row.transferred
    if start > end:
        key = "debonded" if any(given.sleeves) else "transfer_length"
        run.refuse((*path, key), say("strand.bond_too_short", length=length.quoted()))
    _doubts(run, row)
    return row


def _bed_loss(scope: Scope, given: Pretensioning, jacking_stress: Value) -> Value:
    """Δσ_pb, the loss between jacking and release: as given, or r_b σ_pj."""
    if given.bed_loss.share is None:
        return scope.given("bed_loss", "Δσ_pb", given.bed_loss.stress, "N/mm2")
    share = scope.given("bed_loss_share", "r_b", given.bed_loss.share, "")
    return scope.formula("bed_loss", "Δσ_pb", share * jacking_stress, "N/mm2")


def _transfer_length(run: Run, scope: Scope, given: Pretensioning, diameter: Value) -> Value:
    """l_t: as given, or the basis's number of diameters."""
    if given.transfer_length:
        return scope.given("transfer_length", "l_t", given.transfer_length, "m")
    return scope.formula("transfer_length", "l_t", run.edition.entry("transfer_diameters") * diameter, "m")


def _sleeves(scope: Scope, given: Pretensioning) -> tuple[Value, Value]:
    """The debonded length at each end. They are one value unless the project gives two."""
    left, right = given.sleeves
    if given.debonded and len(given.debonded) == 2:
        return scope.given("debonded_left", "l_dL", left, "m"), scope.given("debonded_right", "l_dR", right, "m")
    both = given_or(scope, "debonded", "l_d", left if given.debonded else None, 0, "m")
    return both, both


def _doubts(run: Run, row: StrandRow) -> None:
    key, diameters = f"tendons.{row.spec.id}.pretensioned", float(row.transfer_length) / float(row.diameter)
    least, most = _USUAL_TRANSFER
    if diameters < least or diameters > most:
        reason = say("strand.doubt_transfer", id=row.label, diameters=f"{diameters:.0f}", least=least, most=most)
        run.sheet.doubt(f"{key}.transfer_length", reason)
    if float(row.bed_loss) < _LEAST_BED_LOSS * float(row.stress):
        reason = say("strand.doubt_bed_loss", id=row.label, loss=with_unit(float(row.bed_loss), "N/mm2"))
        run.sheet.doubt(f"{key}.bed_loss", reason)
    if row.spec.steel.material != "strand":
        run.sheet.doubt(f"tendons.{row.spec.id}.steel", say("strand.doubt_material", id=row.label))
