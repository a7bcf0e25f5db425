"""What an anchorage's verdicts would take on trust."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from checker.checks.anchorage.constants import Constants
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.common.run import Run
from checker.sheet.digits import with_unit
from checker.wording import Words, join, say, titled

_MOST_BOND = 100.0  # N/mm² on the tendon's surface, if no expansion pressure is known
_MOST_FRICTION = 1.5  # bond over expansion pressure
_ORDINARY_YIELD = 355.0  # N/mm²
_LITTLE_FORCE = 0.15  # of the tendon's breaking load


def raise_doubts(run: Run, sleeve: Sleeve) -> None:
    key, label, stress = f"anchorages.{sleeve.spec.id}", sleeve.label, sleeve.stress.von_mises
    _doubt_each(run, f"{key}.bond", ".source", _untested(sleeve))
    _doubt_each(run, f"{key}.bond", "", _too_strong(sleeve))
    if not sleeve.grout.pressure:
        run.not_covered("sleeve", say("anchorage.needs_pressure", id=label, stress=stress.quoted()))
    if not sleeve.stress.yield_strength:
        run.not_covered("sleeve", say("anchorage.needs_yield", id=label, stress=stress.quoted()))
        if float(stress) > _ORDINARY_YIELD:
            reason = say("doubt.sleeve_stress", id=label, stress=stress.quoted())
            run.sheet.doubt(f"{key}.sleeve.yield_strength", reason)
    if float(sleeve.force) < _LITTLE_FORCE * float(breaking := sleeve.breaking_load):
        warning = say("doubt.little_force", id=label, force=sleeve.force.quoted(), breaking=breaking.quoted())
        run.sheet.warnings.append(warning)


def warn_of_illustrative_bond(run: Run, sleeves: Sequence[Sleeve]) -> None:
    if illustrative := [sleeve.label for sleeve in sleeves if sleeve.grout.is_illustrative]:
        warning = say("anchorage.illustrative", ids=join(illustrative))
        run.sheet.warnings.append(warning)
        run.sheet.remarks.insert(0, warning)  # and so at the head of the summary


def _doubt_each(run: Run, key: str, ending: str, reasons: Mapping[int, Words]) -> None:
    """A doubt for each bond set, so that one answer settles no other. All but the first have the set's number."""
    for order, (number, reason) in enumerate(reasons.items()):
        run.sheet.doubt(f"{key}.{number}{ending}" if order else f"{key}{ending}", reason)


def _untested(sleeve: Sleeve) -> dict[int, Words]:
    """The doubts on constants that come from no test, by the number of the set. Sets that share a source are one."""
    by_source: dict[str, list[int]] = defaultdict(list)
    for number, each in enumerate(sleeve.grout.sets, start=1):
        if each.is_illustrative:
            by_source[each.spec.source.both()].append(number)
    return {numbers[0]: say("doubt.untested_bond", id=_named(sleeve, numbers)) for numbers in by_source.values()}


def _too_strong(sleeve: Sleeve) -> dict[int, Words]:
    """The doubts on a bond that is greater than grout can give, by the number of the set."""
    perimeter = 2 * np.sqrt(np.pi * float(sleeve.held.steel.area))
    reasons: dict[int, Words] = {}
    for number, each in enumerate(sleeve.grout.sets, start=1):
        pressure = each.pressure or sleeve.grout.pressure
        bond, most = _greatest_bond(each) / perimeter, _MOST_FRICTION * float(pressure) if pressure else _MOST_BOND
        if bond > most:
            figures = {"stress": with_unit(bond, "N/mm2"), "most": with_unit(most, "N/mm2")}
            reasons[number] = say("doubt.great_bond", id=_named(sleeve, [number]), **figures)
    return reasons


def _named(sleeve: Sleeve, numbers: Sequence[int]) -> Words:
    """The anchorage, with these of its sets unless they are all."""
    if len(numbers) == len(sleeve.grout.sets):
        return sleeve.label
    return titled(sleeve.label, *(say("anchorage.set", number=number) for number in numbers))


def _greatest_bond(constants: Constants) -> float:
    """The bond at the peak, or at the greatest slip that was tested if that comes first."""
    return float(constants.spring.bond(min(float(slip) for slip in (constants.peak_slip, constants.max_slip) if slip)))
