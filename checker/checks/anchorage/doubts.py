"""What an anchorage's verdicts would take on trust."""

import numpy as np

from checker.checks.anchorage.constants import Constants
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.run import Run
from checker.sheet.digits import with_unit
from checker.wording import say

_MOST_BOND = 100.0  # N/mm² on the tendon's surface, if no expansion pressure is known
_MOST_FRICTION = 1.5  # bond over expansion pressure
_ORDINARY_YIELD = 355.0  # N/mm²
_LITTLE_FORCE = 0.15  # of the tendon's breaking load


def raise_doubts(run: Run, sleeve: Sleeve) -> None:
    key, label, stress = f"anchorages.{sleeve.spec.id}", sleeve.label, sleeve.von_mises
    if any(each.is_illustrative for each in sleeve.sets):
        run.sheet.doubt(f"{key}.bond.source", say("doubt.untested_bond", id=label))
    perimeter = 2 * np.sqrt(np.pi * float(sleeve.steel.area))
    for each in sleeve.sets:
        pressure = each.pressure or sleeve.pressure
        bond, most = _greatest_bond(each) / perimeter, _MOST_FRICTION * float(pressure) if pressure else _MOST_BOND
        if bond > most:
            reason = say("doubt.great_bond", id=label, stress=with_unit(bond, "N/mm2"), most=with_unit(most, "N/mm2"))
            run.sheet.doubt(f"{key}.bond", reason)
    if not sleeve.pressure:
        run.not_covered("sleeve", say("anchorage.needs_pressure", id=label, stress=stress.quoted()))
    if not sleeve.sleeve_strength:
        run.not_covered("sleeve", say("anchorage.needs_yield", id=label, stress=stress.quoted()))
        if float(stress) > _ORDINARY_YIELD:
            reason = say("doubt.sleeve_stress", id=label, stress=stress.quoted())
            run.sheet.doubt(f"{key}.sleeve.yield_strength", reason)
    if float(sleeve.force) < _LITTLE_FORCE * float(breaking := sleeve.tendon_loads[-1]):
        warning = say("doubt.little_force", id=label, force=sleeve.force.quoted(), breaking=breaking.quoted())
        run.sheet.warnings.append(warning)


def _greatest_bond(constants: Constants) -> float:
    peak_slip = constants.named("peak_slip")
    return float(constants.spring.bond(min(float(slip) for slip in (peak_slip, constants.max_slip) if slip)))
