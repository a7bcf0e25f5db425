"""The girder's life, stage by stage: which action meets which section, and the states that result."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.checks.actions.forces import Actions, Forces, actions_on, combined, with_early
from checker.checks.actions.temperature import adverse_of, temperature_of
from checker.checks.actions.weights import weights_of
from checker.checks.life.closed_formula import closed_formula, formula_problems
from checker.checks.life.increments import MARKS, elastic, state
from checker.checks.life.long_term import Problem, period
from checker.checks.life.prestress import Release, after_losses, shortening, transfer
from checker.checks.life.pretension import anchored, release
from checker.checks.life.rebar_restraint import rebar_restraint
from checker.checks.life.secondary import secondary, summed, with_secondary
from checker.checks.life.states import Preflexed, Prestressed, Side
from checker.checks.model.layers import AS_DRAWN, Trial
from checker.checks.model.sections import Sections, sections_at
from checker.checks.section.parts import Section
from checker.checks.section.stresses import Increment, State
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.restraint import FREE
from checker.sheet.expr import Expr, Operand, pick, where
from checker.sheet.value import Value
from checker.wording import say


def loaded(frame: Frame, sections: Sections) -> Actions:
    carrying = {
        "self_weight": sections.net_at_transfer,
        "dead": sections.before_deck,
        "superimposed": sections.final,
        "live": sections.under_live_load,
    }
    return actions_on(frame, weights_of(sections), {name: section.stiffness for name, section in carrying.items()})


def prestressed(
    frame: Frame, actions: Actions | None = None, trial: Trial = AS_DRAWN, *, stepwise: bool = False
) -> Prestressed:
    """`actions` are those of an earlier pass over the same places. `stepwise` takes creep in many small steps."""
    along, sections = frame.along, sections_at(frame.along, trial)
    actions = actions or loaded(frame, sections)
    life, net = _Life(frame, sections, actions, stepwise), sections.net_at_transfer
    first = (release if along.girder.pretensioned else transfer)(frame, sections, actions.moment["self_weight"])
    at_transfer = secondary(frame, "transfer", net, first.at_transfer.moment)
    acting = life.act("prestress", net, with_secondary(first.at_transfer.moment, at_transfer), first.at_transfer.force)
    all_on, formula = life.until_loaded([acting]), None
    if along.girder.by_formula and not stepwise:
        formula = closed_formula(first.scope.child("usual"), first, sections, all_on, acting, along.run)
        late = life.listed(formula_problems(frame, sections, first, formula, all_on))
        losses: list[Expr] = [formula.loss] * len(first.tendons)
    else:
        late = life.last_period()
        losses = [t.modulus * shortening([p.increment for p in life.problems], t.level) for t in first.tendons]

    prestress = after_losses(first, sections, losses)
    by_rebars = rebar_restraint(frame, sections, late) if along.girder.adds_rebar_restraint else None
    worked = {problem.name: problem.secondary for problem in life.problems}
    if by_rebars:
        life.increments[by_rebars.increment.name] = by_rebars.increment
        late, worked[by_rebars.increment.name] = [*late, by_rebars.increment], by_rebars.secondary
    relaxed = secondary(frame, "relaxation", sections.net, prestress.released.moment)
    causes = {name: part for name, part in {"transfer": at_transfer, **worked, "relaxation": relaxed}.items() if part}
    restraint = summed(frame, list(causes.values()))
    overridden = restraint.moment.adjustment if isinstance(restraint.moment, Value) else 0
    moment = with_secondary(prestress.released.moment, relaxed) + overridden
    lasting = life.permanent([*late, life.act("relaxation", sections.net, moment, prestress.released.force)])

    if stepwise:
        restraint = restraint._replace(moment=restraint.moment + sum(problem.restrained for problem in life.problems))
    temperature = temperature_of(frame, sections)
    forces = combined(along, actions, restraint, adverse_of(temperature))
    if at_transfer:
        young = life.problems[:2] if sections.deck else []
        moment = at_transfer.moment + sum(problem.restrained for problem in young)
        shear = at_transfer.shear + sum(problem.secondary.shear for problem in young if problem.secondary)
        forces = with_early(along, forces, Statics(moment, shear))
    sides = life.in_service(forces)
    bond = anchored(frame, prestress, first.shortened.lengths) if isinstance(first.shortened, Release) else []
    return Prestressed(
        *(along, sections, forces, life.increments, lasting, life.states, life.problems, sides),
        *(prestress, formula, causes, not frame.structure.is_plain, bond),
        temperature=temperature,
        rebar_restraint=by_rebars,
    )


def preflexed(frame: Frame, actions: Actions | None = None, *, stepwise: bool = False) -> Preflexed:
    along, sections = frame.along, sections_at(frame.along)
    actions = actions or loaded(frame, sections)
    life, beam, scope = _Life(frame, sections, actions, stepwise), sections.beam, along.scope("moment", "load")
    assert beam
    levers = frame.a, frame.b, beam.data.distance
    lever = where(frame.in_span, pick(np.argmin([along.array(each) for each in levers], axis=0), levers), 0)
    bending = scope.formula("preflexion", "M_f", beam.data.force * lever, "kN*m")
    release = scope.formula("release", "M_R", -bending, "kN*m")
    bent = life.state("preflexion", [life.act("preflexion", beam.alone, bending)])
    life.until_loaded([bent, life.act("release", sections.net_at_transfer, release)])
    lasting = life.permanent(life.last_period())
    forces = combined(along, actions, FREE)
    sides = life.in_service(forces)
    return Preflexed(
        along,
        sections,
        forces,
        life.increments,
        lasting,
        life.states,
        life.problems,
        sides,
        [bending, release],
        life.handed,
        temperature=temperature_of(frame, sections),
    )


@dataclass(frozen=True)
class _Life:
    """The stages that all girders share. It lists each increment and state as it comes."""

    frame: Frame
    sections: Sections
    actions: Actions
    stepwise: bool
    increments: dict[str, Increment] = field(default_factory=dict)
    states: dict[str, State] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    handed: list[Value] = field(default_factory=list)

    def act(self, name: str, section: Section, moment: Expr, force: Value | None = None) -> Increment:
        self.increments[name] = elastic(self.frame.along, self.sections, name, section, force, moment)
        return self.increments[name]

    def state(self, name: str, parts: Sequence[State], without: str = "") -> State:
        self.states[name] = state(self.frame.along, self.sections, name, parts, without=without)
        return self.states[name]

    def _period(self, number: int, creeping: State) -> list[Increment]:
        return self.listed(period(self.frame, self.sections, number, creeping, stepwise=self.stepwise))

    def last_period(self) -> list[Increment]:
        return self._period(2 if self.sections.deck else 1, self.states["loaded"])

    def listed(self, problems: Sequence[Problem]) -> list[Increment]:
        self.problems.extend(problems)
        self.increments.update({problem.name: problem.increment for problem in problems})
        return [problem.increment for problem in problems]

    def until_loaded(self, first: Sequence[State]) -> State:
        """From the `first` actions to the state under all permanent loads."""
        sections, moment = self.sections, self.actions.moment
        own = self.act("self_weight", sections.net_at_transfer, moment["self_weight"])
        before = [self.state("transfer", [*first, own])]
        before += self._period(1, before[0]) if sections.deck else []
        before.append(self.act("dead", sections.before_deck, moment["dead"]))
        before = [self.state("deck_cast", before)] if sections.deck else before
        return self.state("loaded", [*before, self.act("superimposed", sections.final, moment["superimposed"])])

    def permanent(self, late: Sequence[Increment]) -> list[str]:
        """Gives the names of all the increments that are in that state."""
        self.state("permanent", [self.states["loaded"], *late])
        return list(self.increments)

    def in_service(self, forces: Forces) -> list[Side]:
        sides = [self._side("", forces)]
        return [*sides, self._side("_min", forces)] if forces.hogs else sides

    def _cracking(self, base: str, live: Value) -> Increment:
        """A casing that cracks under live load hands whatever tension it had to the steel and the deck."""
        casing, section, before = self.sections.concrete, self.sections.under_live_load, self.states[base]
        name, (area, centroid, inertia) = f"cracking_{base}", casing.part.values
        scope = self.frame.along.scope("stress").child(f"by_{name}", say(f"stress.{name}"))
        carried = area * before.at_level(casing, centroid)
        cracks = (carried.number < 0) & (live.number > 0)
        force = scope.formula("handed_force", f"N_{MARKS[name]}", where(cracks, carried, 0), "kN")
        own = inertia * (before.stresses["top"] - before.stresses["bottom"]) / casing.top.level
        moment = where(cracks, force * (centroid - section.centroid) + own, 0)
        self.handed.extend([force, scope.formula("handed_moment", f"M_{MARKS[name]}", moment, "kN*m")])
        return self.act(name, section, self.handed[-1], force)

    def _side(self, suffix: str, forces: Forces) -> Side:
        along, sections = self.frame.along, self.sections
        ignored = "girder" if sections.beam else ""  # a preflex beam's casing, under live load
        live, whole = (forces.moment_min, forces.service_min) if suffix else (forces.moment["live"], forces.service)
        settling: Operand = 0
        settlement = None
        if forces.settlement:
            settling = forces.settlement.moment_min if suffix else forces.settlement.moment
            settlement = self.act(f"settlement{suffix}", sections.final, settling)
            self.state(f"settled{suffix}", [self.states["permanent"], settlement])
        added = [*filter(None, [settlement]), self.act(f"live{suffix}", sections.under_live_load, live)]
        names = {"loaded": f"service{suffix}_early"} if sections.deck else {}
        names["permanent"] = f"service{suffix}"
        states = {}
        for base, name in names.items():
            handed = [self._cracking(base, live)] if sections.beam and not suffix else []
            states[base] = self.state(name, [self.states[base], *added, *handed], ignored)
        moments = dict.fromkeys(states, whole)
        if sections.deck and forces.early:
            early = forces.permanent + forces.early.moment + settling + live
            symbol = f"M{'′' * bool(suffix)}_E"
            moments["loaded"] = along.scope("moment", "load").formula(names["loaded"], symbol, early, "kN*m")
        noise = 1e-9 * np.fmax.reduce(abs(forces.service.number))  # and a moment that is not known may have either sign
        applies = ~(whole.number >= -noise) & along.zones.two_sided if suffix else ~(whole.number <= noise)
        return Side("hogging" if suffix else "sagging", added[-1], live, settlement, states, moments, applies)
