"""Inputs of handling that make a pass too easy. The bounds are ours."""

from math import radians

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.project.handling import Handling
from checker.sheet.digits import as_typed
from checker.wording import say

_RUPTURE = 0.7  # times √σci: a little above the usual modulus of rupture, 0.63 √σci
_LEAST_TILT = 0.3  # degrees; a lesser one that is not zero looks like radians


def doubt_handling(run: Run, girder: GirderData, spec: Handling) -> None:
    is_never_lifted = not spec.needed or (spec.lifting and not spec.lifting.needed)
    if is_never_lifted and (girder.pretensioned or girder.spec.precast):
        run.sheet.doubt("girder.handling", say("handling.precast_not_lifted"))
    young = girder.spec.concrete.strength_at_transfer
    if spec.limits and young and spec.limits.tension > (bound := _RUPTURE * young**0.5):
        reason = say("handling.high_tension", own=as_typed(spec.limits.tension), bound=f"{bound:.2f}")
        run.sheet.doubt("girder.handling.limits.tension", reason)
    if spec.hauling and (tilt := spec.hauling.tilt) and tilt < radians(_LEAST_TILT):
        reason = say("doubt.too_low", text=f"tilt {as_typed(tilt)}", bound=f"{_LEAST_TILT} deg")
        run.sheet.doubt("girder.handling.hauling.tilt", reason)
    _warn_of_zeros(run, spec)


def _warn_of_zeros(run: Run, spec: Handling) -> None:
    zeros = [
        f"{name}.{key}"
        for name, stage in spec.stages.items()
        for key in ("impact", "sweep", "tilt")
        if getattr(stage, key, None) == 0
    ]
    if zeros:
        run.sheet.warnings.append(say("handling.zeros", keys=", ".join(zeros)))
