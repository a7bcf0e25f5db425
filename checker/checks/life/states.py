"""The member as a check sees it: its states at each place, and nothing of where its supports are."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from checker.checks.actions.forces import Forces
from checker.checks.actions.temperature import Temperature
from checker.checks.common.run import Run
from checker.checks.life.closed_formula import ClosedFormula
from checker.checks.life.increments import MARKS
from checker.checks.life.long_term import Problem
from checker.checks.life.prestress import Prestress, shortening
from checker.checks.life.pretension import Anchored, fading
from checker.checks.life.rebar_restraint import RebarRestraint
from checker.checks.life.secondary import Secondary
from checker.checks.model.along import Along
from checker.checks.model.data import GirderData
from checker.checks.model.sections import Sections
from checker.checks.section.stresses import Increment, State
from checker.sheet.expr import Expr
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True)
class Side:
    """Sagging or hogging in service."""

    name: Literal["sagging", "hogging"]
    live: Increment
    live_moment: Value
    settlement: Increment | None
    states: dict[str, State]  # by the state that the live load is added to: "permanent", and with a deck "loaded"
    moments: dict[str, Value]  # all that acts from outside in each of those
    applies: Any  # where the rules of the PC class hold for this side

    @property
    def sign(self) -> int:
        return 1 if self.name == "sagging" else -1

    @property
    def edge(self) -> str:
        """The one that this side puts in tension."""
        return "bottom" if self.name == "sagging" else "top"

    @property
    def added(self) -> list[Increment]:
        return [self.settlement, self.live] if self.settlement else [self.live]


@dataclass(frozen=True)
class Member:
    along: Along
    sections: Sections
    forces: Forces
    increments: dict[str, Increment]
    lasting: list[str]  # the names of the increments that make up the permanent state
    states: dict[str, State]
    problems: list[Problem]
    sides: list[Side]  # sagging; and hogging, if a live load can hog
    temperature: Temperature | None = field(default=None, kw_only=True)
    rebar_restraint: RebarRestraint | None = field(default=None, kw_only=True)  # beside the closed formula

    @property
    def run(self) -> Run:
        return self.along.run

    @property
    def girder(self) -> GirderData:
        return self.along.girder

    @property
    def long_term(self) -> list[Increment]:
        """What creep and shrinkage add."""
        increments = [problem.increment for problem in self.problems]
        return [*increments, self.rebar_restraint.increment] if self.rebar_restraint else increments

    def some(self, *names: str) -> list[Increment]:
        return [self.increments[name] for name in names if name in self.increments]

    def opens(self, side: Side, state: State) -> bool:
        """Whether class III has tension anywhere at the edge that may crack, the end zones of strands aside."""
        if self.girder.pc_class != "III":
            return False
        tension = (state.stresses[side.edge].number < 0) & (side.sign > 0 or side.applies)
        return bool((tension & ~fading(self.along, side.edge)).any())


class Handed(NamedTuple):
    """What the casing of a preflex beam hands on as it cracks."""

    force: Value
    moment: Value


@dataclass(frozen=True)
class Preflexed(Member):
    preflexion: list[Value]  # the moments of bending and of release
    handed: dict[str, Handed]  # by the state that the live load is added to


@dataclass(frozen=True)
class SteelStresses:
    """Of each tendon and then each layer of rebars, under permanent load."""

    present: list[Value]
    concrete: list[Value]  # the stress of the concrete beside it
    unloaded: list[Value]  # its stress once that concrete is brought to zero


@dataclass(frozen=True)
class Prestressed(Member):
    prestress: Prestress
    formula: ClosedFormula | None  # where that governs
    secondary: dict[str, Secondary]  # by cause; empty on one span
    two_sided: bool  # whether the rules of the PC class hold for hogging anywhere
    anchored: list[Anchored]  # of each row of pretensioned strands

    @property
    def stress_caps(self) -> list[Value | None]:
        """For each layer, the greatest tension that its bond can hold at failure, if that is limited."""
        return [*(row.cap for row in self.anchored), *[None] * (len(self.sections.layers) - len(self.anchored))]

    @property
    def class_sides(self) -> list[Side]:
        return self.sides if self.two_sided else self.sides[:1]

    @cached_property
    def steel(self) -> SteelStresses:
        """After all losses."""
        since = ["dead", "superimposed", "rebar_restraint"]
        return self._steel("permanent", self.prestress.effective.each, since, self.lasting)

    @cached_property
    def steel_when_new(self) -> SteelStresses:
        """Of a composite girder, before period 2 and relaxation."""
        since = ["creep_1", "shrinkage_1", "dead", "superimposed"]
        return self._steel("loaded", self.prestress.initial.each, since, ["prestress", "self_weight", *since])

    def steel_in(self, state: str) -> SteelStresses:
        return self.steel_when_new if state == "loaded" else self.steel

    def _steel(
        self, name: str, start: Sequence[Value], since: Sequence[str], on_rebars: Sequence[str]
    ) -> SteelStresses:
        sections, modulus = self.sections, self.girder.concrete.modulus
        owner = self.along.scope("steel", "prestress").child(name, say(f"stress.{name}"))
        found = SteelStresses([], [], [])
        for index, layer in enumerate(sections.layers):
            scope, is_tendon = owner.child(layer.key, layer.label), index < len(start)
            mark = "p{},i" if is_tendon else "s{},k"
            concrete = self.states[name].at_level(sections.concrete, layer.level)
            beside = scope.formula("beside", "σ_c" + mark.format(""), concrete, "N/mm2")
            stress: Expr
            if is_tendon:
                stress = start[index] - layer.modulus * shortening(self.some(*since), layer.level)
            elif self.girder.rebars_in_section:
                stress = -(layer.modulus * shortening(self.some(*on_rebars), layer.level))
            else:  # the rebars are then taken to have no stress of their own from creep and shrinkage
                stress = -(layer.modulus / modulus * beside)
            present = scope.formula("present", "σ_" + mark.format(MARKS[name]), stress, "N/mm2")
            found.present.append(present)
            found.concrete.append(beside)
            found.unloaded.append(
                scope.formula("unloaded", "σ_" + mark.format("0"), present + layer.modulus / modulus * beside, "N/mm2")
            )
        return found
