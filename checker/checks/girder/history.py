"""The girder's life, stage by stage: which action meets which section, and the states that result."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.checks.girder.along import Along
from checker.checks.girder.loads import Forces
from checker.checks.girder.long_term import Problem, period
from checker.checks.girder.parts import Layer, Section
from checker.checks.girder.prestress import Prestress, shortening
from checker.checks.girder.sections import Sections
from checker.checks.girder.stresses import MARKS, Increment, State, elastic, state
from checker.sheet.expr import Expr, maximum, minimum
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True)
class SteelStresses:
    """Of each tendon and then each layer of rebars, under permanent load."""

    present: list[Value]
    concrete: list[Value]  # the stress of the concrete beside it
    unloaded: list[Value]  # its stress once that concrete is brought to zero


class History:
    def __init__(self, along: Along) -> None:
        self.along = along
        self.sections = sections = Sections(along)
        self.forces = forces = Forces(along, sections)
        self.increments: dict[str, Increment] = {}
        self.states: dict[str, State] = {}
        self.problems: list[Problem] = []
        self.preflexion: list[Value] = []

        self.prestress = Prestress(along, sections, forces.moment["self_weight"]) if sections.tendons else None
        if self.prestress:
            _, force, moment = self.prestress.at_transfer
            first: list[State] = [self._act("prestress", sections.net_at_transfer, moment, force)]
        else:
            first = self._preflex()
        transfer = self._state(
            "transfer", [*first, self._act("self_weight", sections.net_at_transfer, forces.moment["self_weight"])]
        )

        if sections.deck:
            early = self._period(1, transfer)
            cast = self._state(
                "deck_cast", [transfer, *early, self._act("dead", sections.before_deck, forces.moment["dead"])]
            )
            before = [cast]
        else:
            early, before = [], [transfer, self._act("dead", sections.before_deck, forces.moment["dead"])]
        loaded = self._state(
            "loaded", [*before, self._act("superimposed", sections.final, forces.moment["superimposed"])]
        )
        late = self._period(2 if sections.deck else 1, loaded)
        if self.prestress:
            self.prestress.lose([*early, *late])
            late.append(
                self._act("relaxation", sections.net, self.prestress.released.moment, self.prestress.released.force)
            )
        permanent = self._state("permanent", [loaded, *late])

        ignored = "girder" if sections.beam else ""  # a preflex beam's casing, under live load
        live = self._act("live", sections.under_live_load, forces.moment["live"])
        if sections.deck:
            self._state("service_early", [loaded, live], ignored)
        self._state("service", [permanent, live], ignored)
        if forces.moment_min:
            hogging = self._act("live_min", sections.under_live_load, forces.moment_min)
            self._state("service_min", [permanent, hogging], ignored)
            if sections.deck:
                self._state("service_min_early", [loaded, hogging], ignored)

    def _act(self, name: str, section: Section, moment: Value, force: Value | None = None) -> Increment:
        self.increments[name] = elastic(self.along, self.sections, name, section, force, moment)
        return self.increments[name]

    def _state(self, name: str, parts: Sequence[State], without: str = "") -> State:
        self.states[name] = state(self.along, self.sections, name, parts, without=without)
        return self.states[name]

    def _period(self, number: int, creeping: State) -> list[Increment]:
        problems = period(self.along, self.sections, number, creeping)
        self.problems += problems
        self.increments.update({problem.name: problem.increment for problem in problems})
        return [problem.increment for problem in problems]

    def _preflex(self) -> list[State]:
        beam, scope = self.along.girder.beam, self.along.scope("moment", "load")
        assert beam
        lever = maximum(minimum(self.forces.a, self.forces.b, beam.distance), 0)
        bending = scope.formula("preflexion", "M_f", beam.force * lever, "kN*m")
        self.preflexion = [bending, scope.formula("release", "M_R", -bending, "kN*m")]
        bent = self._state("preflexion", [self._act("preflexion", self.sections.steel_alone(), bending)])
        return [bent, self._act("release", self.sections.net_at_transfer, self.preflexion[1])]

    def some(self, *names: str) -> list[Increment]:
        return [self.increments[name] for name in names if name in self.increments]

    @property
    def layers(self) -> list[Layer]:
        return [*self.sections.tendons, *self.sections.rebars]

    @property
    def kinds(self) -> list[tuple[Sequence[Layer], int]]:
        """The tendons and the rebars, if there are any, each with where they start in `layers`."""
        tendons, rebars = self.sections.tendons, self.sections.rebars
        return [(layers, start) for layers, start in ((tendons, 0), (rebars, len(tendons))) if layers]

    @cached_property
    def steel(self) -> SteelStresses:
        """After all losses."""
        assert self.prestress
        passed = [name for name in self.increments if not name.startswith("live")]
        return self._steel("permanent", self.prestress.effective.each, ["dead", "superimposed"], passed)

    @cached_property
    def steel_when_new(self) -> SteelStresses:
        """Of a composite girder, before period 2 and relaxation."""
        assert self.prestress
        since = ["creep_1", "shrinkage_1", "dead", "superimposed"]
        return self._steel("loaded", self.prestress.initial.each, since, ["prestress", "self_weight", *since])

    def _steel(
        self, name: str, start: Sequence[Value], since: Sequence[str], on_rebars: Sequence[str]
    ) -> SteelStresses:
        sections, modulus = self.sections, self.along.girder.concrete.modulus
        owner = self.along.scope("steel", "prestress").child(name, say(f"stress.{name}"))
        found = SteelStresses([], [], [])
        for index, layer in enumerate(self.layers):
            scope, is_tendon = owner.child(layer.key, layer.label), index < len(start)
            mark = "p{},i" if is_tendon else "s{},k"
            concrete = self.states[name].at_level(sections.concretes[0], layer.level)
            beside = scope.formula("beside", "σ_c" + mark.format(""), concrete, "N/mm2")
            stress: Expr
            if is_tendon:
                stress = start[index] - layer.modulus * shortening(self.some(*since), layer.level)
            elif self.along.girder.spec.rebars_in_section:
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
