"""Solves a girder's stages, and gathers what the checks need of them."""

import numpy as np

from checker.checks.actions.forces import Actions, Forces, actions_on, combined, with_early
from checker.checks.actions.temperature import Temperature, adverse_of, temperature_of
from checker.checks.actions.weights import weights_of
from checker.checks.life.loads import Loads
from checker.checks.life.prestress import Release
from checker.checks.life.pretension import anchored
from checker.checks.life.stages import construction, service, service_states
from checker.checks.life.states import Preflexed, Prestressed, Side
from checker.checks.life.timeline import Life, LoadMoments, solve
from checker.checks.model.along import Along
from checker.checks.model.layers import AS_DRAWN, Trial
from checker.checks.model.sections import Sections, sections_at
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.restraint import FREE
from checker.sheet.expr import Operand
from checker.sheet.value import Value

_NOISE = 1e-9  # of the greatest moment: a smaller one has no sign


def loaded(frame: Frame, sections: Sections) -> Actions:
    """Returns the section forces of all loads, each category on the section of the stage in which it comes on."""
    carrying = {
        action.name: action.carried_by(stage).stiffness
        for stage in construction(frame, sections)
        for action in stage.actions
        if isinstance(action, Loads)
    }
    return actions_on(
        frame, weights_of(sections, frame.along.girder.infill), carrying | {"live": sections.under_live_load.stiffness}
    )


def _lived(frame: Frame, sections: Sections, loads: Actions, *, stepwise: bool) -> Life:
    stages = [*construction(frame, sections, stepwise=stepwise), *service(frame, sections, loads)]
    return solve(stages, sections, LoadMoments(loads.moment, live_min=loads.moment_min, settlement=loads.settlement))


def prestressed(
    frame: Frame, actions: Actions | None = None, trial: Trial = AS_DRAWN, *, stepwise: bool = False
) -> Prestressed:
    """`actions` are those of an earlier pass over the same places. `stepwise` takes creep in many small steps."""
    sections = sections_at(frame.along, trial)
    actions = actions or loaded(frame, sections)
    life = _lived(frame, sections, actions, stepwise=stepwise)
    assert life.prestress
    temperature = temperature_of(frame, sections)
    forces = _with_secondary_forces(frame.along, life, actions, temperature, stepwise=stepwise)
    shortened = life.prestress.shortened
    return Prestressed(
        along=frame.along,
        sections=sections,
        forces=forces,
        increments=life.increments,
        lasting=life.made_of["permanent"],
        states=life.states,
        problems=life.problems,
        sides=_sides(frame.along, life, forces),
        temperature=temperature,
        rebar_restraint=life.rebar_restraint,
        prestress=life.prestress,
        formula=life.formula,
        secondary=life.secondary,
        two_sided=not frame.structure.is_plain,
        anchored=anchored(frame, life.prestress, shortened.lengths) if isinstance(shortened, Release) else [],
    )


def preflexed(frame: Frame, actions: Actions | None = None, *, stepwise: bool = False) -> Preflexed:
    sections = sections_at(frame.along)
    actions = actions or loaded(frame, sections)
    life = _lived(frame, sections, actions, stepwise=stepwise)
    forces = combined(frame.along, actions, FREE)
    return Preflexed(
        along=frame.along,
        sections=sections,
        forces=forces,
        increments=life.increments,
        lasting=life.made_of["permanent"],
        states=life.states,
        problems=life.problems,
        sides=_sides(frame.along, life, forces),
        temperature=temperature_of(frame, sections),
        preflexion=life.preflexion,
        handed=life.handed,
    )


def _with_secondary_forces(
    along: Along, life: Life, loads: Actions, temperature: Temperature | None, *, stepwise: bool
) -> Forces:
    """Returns the combined forces: in the end, and on several spans also when the bridge is new."""
    final = life.secondary_total
    if stepwise:  # the steps give their restraint as a number, which is in no `Secondary`
        final = final._replace(moment=final.moment + sum(problem.restrained for problem in life.problems))
    forces = combined(along, loads, final, adverse_of(temperature))
    if not life.secondary:
        return forces
    at_transfer = life.secondary["transfer"]
    before_opening = [problem for problem in life.problems if problem.name in life.made_of["loaded"]]
    moment = at_transfer.moment + sum(problem.restrained for problem in before_opening)
    shear = at_transfer.shear + sum(problem.secondary.shear for problem in before_opening if problem.secondary)
    return with_early(along, forces, Statics(moment, shear))


def _sides(along: Along, life: Life, forces: Forces) -> list[Side]:
    """Returns the sagging side, and the hogging one if any. A moment that is not known may have either sign."""
    noise = _NOISE * np.fmax.reduce(abs(forces.service.number))
    sagging = Side(
        name="sagging",
        live=life.increments["live"],
        live_moment=forces.moment["live"],
        settlement=life.increments.get("settlement"),
        states={base: life.states[name] for base, name in service_states(life.sections, hogging=False).items()},
        moments=_service_moments(along, life.sections, forces, hogging=False),
        applies=~(forces.service.number <= noise),
    )
    if not forces.hogs:
        return [sagging]
    hogging = Side(
        name="hogging",
        live=life.increments["live_min"],
        live_moment=forces.moment_min,
        settlement=life.increments.get("settlement_min"),
        states={base: life.states[name] for base, name in service_states(life.sections, hogging=True).items()},
        moments=_service_moments(along, life.sections, forces, hogging=True),
        applies=~(forces.service_min.number >= -noise) & along.zones.two_sided,
    )
    return [sagging, hogging]


def _service_moments(along: Along, sections: Sections, forces: Forces, *, hogging: bool) -> dict[str, Value]:
    """Returns the whole moment in each state in service. Only the secondary moment differs in the new bridge."""
    names = service_states(sections, hogging=hogging)
    moments = dict.fromkeys(names, forces.service_min if hogging else forces.service)
    if sections.deck and forces.early:
        settling: Operand = 0
        if forces.settlement:
            settling = forces.settlement.moment_min if hogging else forces.settlement.moment
        live, symbol = (forces.moment_min, "M′_E") if hogging else (forces.moment["live"], "M_E")
        early = forces.permanent + forces.early.moment + settling + live
        moments["loaded"] = along.scope("moment", "load").formula(names["loaded"], symbol, early, "kN*m")
    return moments
