"""A girder's life is a list of stages, and one fold solves any such list."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from checker.checks.actions.settlement import Settlement
from checker.checks.life.closed_formula import ClosedFormula
from checker.checks.life.increments import state
from checker.checks.life.long_term import Problem
from checker.checks.life.prestress import Prestress, Transferred
from checker.checks.life.rebar_restraint import RebarRestraint
from checker.checks.life.secondary import Secondary
from checker.checks.life.states import Handed
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Section
from checker.checks.section.stresses import Increment, State
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.restraint import FREE
from checker.sheet.value import Value


@dataclass(frozen=True)
class LoadMoments:
    """The moments of the loads that the stages bring on."""

    by_category: Mapping[str, Value]
    live_min: Value | None = None
    settlement: Settlement | None = None


class Action(Protocol):
    """A load, or anything else that changes the stresses at once."""

    @property
    def name(self) -> str:
        """The name of its increment. An action that stands in several stages is worked out once."""

    def increment(self, life: "Life", stage: "Stage") -> Increment: ...


class Creep(Protocol):
    """Creep and shrinkage over one period."""

    def increments(self, life: "Life", stage: "Stage", sustained: State) -> list[Increment]: ...


@dataclass(frozen=True, kw_only=True)
class Stage:
    """From the state `after` to the state `name`: first the concrete creeps, and then the actions come on.

    Several stages may start from one state, as those in service do.
    """

    name: str
    after: str | None  # None for the first stage, which starts without stress
    structure: Frame
    section: Section  # it carries the actions, unless one names its own
    actions: Sequence[Action]
    creep: Creep | None = None
    cracked: str = ""  # a concrete that is taken to be cracked, and so has no stress in this state


@dataclass(kw_only=True)
class Life:
    """What the stages have brought about so far. An action reads it, and adds what later ones or the book need."""

    sections: Sections
    loads: LoadMoments
    increments: dict[str, Increment] = field(default_factory=dict)
    states: dict[str, State] = field(default_factory=dict)
    made_of: dict[str, list[str]] = field(default_factory=dict)  # by state, the names of all the increments in it
    problems: list[Problem] = field(default_factory=list)  # of creep and shrinkage
    # Tendons
    transferred: Transferred | None = None
    prestress: Prestress | None = None  # after all losses
    formula: ClosedFormula | None = None
    rebar_restraint: RebarRestraint | None = None
    secondary: dict[str, Secondary] = field(default_factory=dict)  # by cause; empty on one span
    secondary_total: Statics = FREE
    # A preflex beam
    preflexion: list[Value] = field(default_factory=list)  # the moments of bending and of release
    handed: dict[str, Handed] = field(default_factory=dict)  # by the state that the live load is added to

    def note_secondary(self, cause: str, secondary: Secondary | None) -> None:
        if secondary:
            self.secondary[cause] = secondary


def solve(stages: Sequence[Stage], sections: Sections, loads: LoadMoments) -> Life:
    """Each stage's state is the one that it starts from, plus its creep, plus its actions."""
    life = Life(sections=sections, loads=loads)
    for stage in stages:
        before = [life.states[stage.after]] if stage.after else []
        added = stage.creep.increments(life, stage, before[0]) if stage.creep else []
        life.increments |= {increment.name: increment for increment in added}
        for action in stage.actions:
            if action.name not in life.increments:
                life.increments[action.name] = action.increment(life, stage)
            added.append(life.increments[action.name])
        earlier = life.made_of[stage.after] if stage.after else []
        life.made_of[stage.name] = [*earlier, *(increment.name for increment in added)]
        along = stage.structure.along
        life.states[stage.name] = state(along, sections, stage.name, [*before, *added], without=stage.cracked)
    return life
