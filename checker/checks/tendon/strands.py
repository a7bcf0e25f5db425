"""Rows of pretensioned strands: their stress at release, and where their bond starts."""

from dataclasses import dataclass
from typing import Any

from checker.checks.common.run import Run, given_or
from checker.checks.tendon.forces import Laid, laid
from checker.mechanics.numerics import Array
from checker.project.pretensioning import Pretensioning
from checker.project.tendon import Tendon
from checker.sheet.digits import with_unit
from checker.sheet.value import Value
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
    sleeves: tuple[Value, Value]

    @property
    def bond(self) -> tuple[float, float]:
        """The x at which it starts and ends."""
        return float(self.sleeves[0]), float(self.profile.x[-1]) - float(self.sleeves[1])

    @property
    def transferred(self) -> tuple[float, float]:
        """The x of the inner end of each transfer length."""
        return self.bond[0] + float(self.transfer_length), self.bond[1] - float(self.transfer_length)

    def bonded(self, x: Array) -> Any:
        return (x >= self.bond[0] - _TOUCH) & (x <= self.bond[1] + _TOUCH)


def solve_row(run: Run, spec: Tendon, given: Pretensioning, index: int) -> StrandRow:
    tendon, path = laid(run, spec, index), ("tendons", index, "pretensioned")
    scope = run.sheet.scope("tendon", "strand").child(spec.id, tendon.label)
    diameter = scope.given("strand_diameter", "φ", spec.steel.diameter or 0, "mm")
    if given.bed_loss.share is None:
        loss = scope.given("bed_loss", "Δσ_pb", given.bed_loss.stress, "N/mm2")
    else:
        share = scope.given("bed_loss_share", "r_b", given.bed_loss.share, "")
        loss = scope.formula("bed_loss", "Δσ_pb", share * tendon.stress, "N/mm2")
    if given.transfer_length:
        length = scope.given("transfer_length", "l_t", given.transfer_length, "m")
    else:
        length = scope.formula("transfer_length", "l_t", run.edition.entry("transfer_diameters") * diameter, "m")
        if not length.known:
            run.refuse(path, say("basis.no_default", key="transfer_length", entry="transfer_diameters"))
    if given.debonded and len(given.debonded) == 2:
        left = scope.given("debonded_left", "l_dL", given.sleeves[0], "m")
        sleeves = left, scope.given("debonded_right", "l_dR", given.sleeves[1], "m")
    else:
        both = given_or(scope, "debonded", "l_d", given.sleeves[0] if given.debonded else None, 0, "m")
        sleeves = both, both
    at_release = scope.formula("at_release", "σ_pb", tendon.stress - loss, "N/mm2")
    row = StrandRow(
        **vars(tendon), diameter=diameter, bed_loss=loss, at_release=at_release, transfer_length=length, sleeves=sleeves
    )
    if float(loss) > float(tendon.stress) / 2:
        run.refuse((*path, "bed_loss"), say("strand.bed_loss_too_great", stress=tendon.stress.quoted()))
    if row.transferred[0] > row.transferred[1]:
        key = "debonded" if any(given.sleeves) else "transfer_length"
        run.refuse((*path, key), say("strand.bond_too_short", length=length.quoted()))
    _doubts(run, row)
    return row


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
