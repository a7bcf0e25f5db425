"""The factored states. The prestress and its losses are not factored, so each is an unfactored state and what the
factors add to it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from checker.checks.actions.forces import PERMANENT
from checker.checks.editions.figures import Factors
from checker.checks.life.states import Member, Side
from checker.checks.section.parts import Edge
from checker.checks.section.stresses import State, edge_stress
from checker.sheet.expr import Expr, Operand, maximum, minimum
from checker.sheet.value import Value
from checker.wording import Words, join, say

Situation = Literal["permanent", "variable"]
# At the underside of the warm layer the warm side has the more compression, so the other side is left out of each.
_EXTREMES = (("greatest", ",max", maximum, "cold_top"), ("least", ",min", minimum, "warm_bottom"))


@dataclass(frozen=True)
class Titled(State):
    title: Words

    @property
    def label(self) -> Words:
        return self.title


@dataclass(frozen=True)
class Factored:
    situation: Situation
    side: Side
    base: str  # the unfactored state that it starts from
    factors: Factors
    parts: list[State]  # which add up to `state`
    state: Titled  # without the temperature difference
    greatest: Titled  # with it, where it adds compression
    least: Titled

    @property
    def extremes(self) -> list[State]:
        return [self.state] if self.least is self.state else [self.greatest, self.least]


def factored_states(member: Member) -> list[Factored]:
    """Empty unless the basis is a limit-state edition."""
    combinations = (
        member.run.edition.combinations("ultimate_combinations") if member.run.edition.by_limit_states else []
    )
    numbered = enumerate(combinations, start=1)
    return [each for number, factors in numbered for each in _Maker(member, factors, number).states()]


def _at(state: State, edge: Edge) -> Operand:
    return state.stresses.get(edge.name, 0)


@dataclass(frozen=True)
class _Maker:
    member: Member
    factors: Factors
    number: int

    def states(self) -> Iterator[Factored]:
        member, factors = self.member, self.factors
        added = self._part("dead_factor", "γD", self._by_loads)
        settling = {
            side.name: [self._times(factors.dead, side.settlement, "γΔ", side)] if side.settlement else []
            for side in member.sides
        }
        lives = {side.name: self._times(factors.live, side.live, "γL", side) for side in member.sides}
        for base in member.sides[0].states:
            before = [member.states[base], added, *self._secondary(base), *self._prestress(base)]
            sustained = None
            for side in member.sides:
                if sustained is None or side.settlement:
                    sustained = self._factored("permanent", side, base, [*before, *settling[side.name]])
                    yield sustained
                handed = member.some(f"cracking_{base}") if side.sign > 0 else []
                yield self._factored("variable", side, base, [sustained.state, lives[side.name], *handed])

    def _state(self, name: str, mark: str, title: Words, stresses: dict[Edge, Operand]) -> Titled:
        if self.number > 1:
            name, mark = f"{name}_{self.number}", f"{mark}{self.number}"
            title = join([title, say("stress.factored_number", number=self.number)])
        scope = self.member.along.scope("stress").child(name, title)
        values = {e.name: scope.formula(e.name, f"σ_{mark},{e.mark}", s, "N/mm2") for e, s in stresses.items()}
        return Titled(name, values, title)

    def _part(self, name: str, mark: str, stress: Callable[[Edge], Operand], title: Words | None = None) -> Titled:
        stresses = {edge: own for edge in self.member.sections.edges if isinstance(own := stress(edge), Expr)}
        return self._state(f"by_{name}", mark, title or say(f"edition.{name}"), dict(stresses))

    def _times(self, factor: Value, part: State, mark: str, side: Side) -> Titled:
        def stress(edge: Edge) -> Operand:
            return factor * part.stresses[edge.name] if edge.name in part.stresses else 0

        title = say("edition.times", factor=factor.printed(), action=part.label)
        return self._part(f"factored_{part.name}", mark + "′" * (side.sign < 0), stress, title)

    def _by_loads(self, edge: Edge) -> Operand:
        own, dead, later = (_at(self.member.increments[name], edge) for name in PERMANENT)
        factors = self.factors
        shares = [(factors.dead, own + dead), (factors.superimposed, later)]
        if factors.superimposed is factors.dead:
            shares = [(factors.dead, own + dead + later)]
        return sum((factor - 1) * stress for factor, stress in shares if isinstance(stress, Expr))

    def _of_secondary(self, base: str, edge: Edge) -> Operand:
        """The secondary moment acts on the net section until there is a deck, and then on the composite one."""
        sections, forces = self.member.sections, self.member.forces
        if forces.early is None or not isinstance(whole := forces.secondary.moment, Expr):
            return 0
        shares = [(sections.net, forces.early.moment if sections.deck else whole)]
        shares += [(sections.final, whole - forces.early.moment)] if sections.deck and base == "permanent" else []
        return sum(edge_stress(on, edge, None, moment) for on, moment in shares if edge.owner in on.ratios)

    def _secondary(self, base: str) -> list[State]:
        if self.member.forces.early is None:
            return []
        more, early = self.member.run.edition.secondary_factor(self.factors) - 1, base == "loaded"

        def stress(edge: Edge) -> Operand:
            return more * own if isinstance(own := self._of_secondary(base, edge), Expr) else 0

        return [
            self._part(
                "secondary_factor" + "_early" * early, "γX" + "E" * early, stress, say("edition.secondary_factor")
            )
        ]

    def _prestress(self, base: str) -> list[State]:
        """Only where a user's combination has a factor on it."""
        member, factor, early = self.member, self.factors.prestress, base == "loaded"
        if not isinstance(factor, Value):
            return []

        def stress(edge: Edge) -> Operand:
            loads = sum(_at(member.increments[name], edge) for name in PERMANENT)
            return (factor - 1) * (_at(member.states[base], edge) - loads - self._of_secondary(base, edge))

        return [
            self._part(
                "prestress_factor" + "_early" * early, "γP" + "E" * early, stress, say("edition.prestress_factor")
            )
        ]

    def _factored(self, situation: Situation, side: Side, base: str, parts: list[State]) -> Factored:
        member, heat, early = self.member, self.member.temperature, base == "loaded"
        name = f"factored_{situation}{'_min' * (side.sign < 0)}{'_early' * early}"
        mark = f"{'Gd' if situation == 'permanent' else 'Qd'}{'E' * early}{'′' * (side.sign < 0)}"
        title = say(f"stress.{name}")
        present = (side.states[base] if situation == "variable" else member.states[base]).stresses
        edges = [edge for edge in member.sections.edges if edge.name in present]
        state = self._state(name, mark, title, {edge: sum(_at(part, edge) for part in parts) for edge in edges})
        if heat is None:
            return Factored(situation, side, base, self.factors, parts, state, state, state)
        own: dict[Edge, Expr] = {edge: state.stresses[edge.name] for edge in edges}
        if "top" in present:
            own |= {edge: state.at_level(member.sections.concrete, edge.level) for edge in heat.inner}
        greatest, least = (
            self._state(
                f"{name}_{suffix}",
                mark + sign,
                say(f"edition.with_{suffix}", state=title),
                {
                    edge: s + heat.factor * extreme(_at(heat.state, edge), 0)
                    for edge, s in own.items()
                    if edge.name != but
                },
            )
            for suffix, sign, extreme, but in _EXTREMES
        )
        return Factored(situation, side, base, self.factors, parts, state, greatest, least)
