"""Doubts about the loads as they are entered."""

from checker.checks.common.run import Run
from checker.project.load import Lane
from checker.sheet.digits import with_unit
from checker.wording import say

_FAR_LIGHTER, _LIGHTER = 0.5, 0.9  # of the basis's figure


def doubt_loads(run: Run, span: float) -> None:
    for load in run.spec.loads:
        size = part.force if (part := load.point or load.line) else load.intensity
        if load.forces:
            size = max(abs(figure or 0) for row in load.forces for figure in (row.moment, row.moment_min))
        if size is not None and size <= 0:
            run.sheet.doubt(f"loads.{load.id}", say("doubt.upward_load" if size else "doubt.no_load", id=load.id))
        if load.lane:
            _doubt_lane(run, f"loads.{load.id}.lane", load.lane, span)


def _doubt_lane(run: Run, key: str, lane: Lane, span: float) -> None:
    entries = run.source.basis.entries

    def figure(entry: str) -> float:
        return entries[entry].at(span, beyond=True) if entry in entries else float("nan")

    units = {"p1": "kN/m2", "p1_shear": "kN/m2", "p1_length": "m", "p2": "kN/m2", "impact": ""}
    defaults = {name: figure(lane.entry(name)) for name in units}
    defaults["impact"] = figure("impact_numerator") / (figure("impact_offset") + span)
    for name, unit in units.items():
        own = getattr(lane, name)
        if own is not None and own < _FAR_LIGHTER * defaults[name]:
            theirs = with_unit(defaults[name], unit)
            run.sheet.doubt(f"{key}.{name}", say("doubt.lighter_lane", key=name, own=own.typed, theirs=theirs))
        elif own is not None and own < _LIGHTER * defaults[name]:
            run.sheet.warnings.append(
                say("doubt.light_lane", key=name, own=own.typed, theirs=with_unit(defaults[name], unit))
            )
    p1, shear = (defaults[name] if getattr(lane, name) is None else getattr(lane, name) for name in ("p1", "p1_shear"))
    if shear < p1 or (lane.p1_shear is None and p1 > defaults["p1"]):
        reason = say("doubt.p1_shear", shear=with_unit(shear, "kN/m2"), p1=with_unit(p1, "kN/m2"))
        run.sheet.doubt(f"{key}.p1_shear", reason)
