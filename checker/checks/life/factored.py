"""The factored states of an edition's design situations.

The prestress and its losses are not factored, so each state is an unfactored one and what the factors add to it.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from checker.checks.actions.forces import PERMANENT
from checker.checks.actions.temperature import Temperature
from checker.checks.editions.edition import Situation
from checker.checks.editions.figures import Factors
from checker.checks.life.states import Member, Side
from checker.checks.section.parts import Edge
from checker.checks.section.stresses import State, edge_stress
from checker.sheet.expr import Expr, Operand, maximum, minimum
from checker.sheet.value import Value
from checker.wording import Words, join, say

_SITUATION_MARKS = {"permanent": "Gd", "variable": "Qd"}


@dataclass(frozen=True)
class Titled(State):
    """A state whose label does not follow from its name."""

    title: Words

    @property
    def label(self) -> Words:
        return self.title


@dataclass(frozen=True)
class FactorShare(Titled):
    """What one load factor adds to an unfactored state."""


@dataclass(frozen=True, kw_only=True)
class Factored:
    """One combination in one situation, for sagging or for hogging."""

    situation: Situation
    side: Side
    base: str  # the unfactored state that it starts from: "permanent", or "loaded" in a new composite girder
    factors: Factors
    parts: list[State]  # which add up to `state`
    state: Titled  # without the temperature difference
    greatest: Titled  # with it, where it adds compression
    least: Titled  # with it, where it adds tension

    @property
    def extremes(self) -> list[State]:
        return [self.state] if self.least is self.state else [self.greatest, self.least]


@dataclass(frozen=True)
class _Naming:
    """How a state is told from the others."""

    name: str  # in the ids of its stresses
    mark: str  # in their symbols
    title: Words

    def when_new(self) -> "_Naming":
        """The same in a new composite girder."""
        return _Naming(f"{self.name}_early", f"{self.mark}E", self.title)


def factored_states(member: Member, *, only_edge: str | None = None) -> list[Factored]:
    """Empty unless the edition has design situations. A trial that looks at one edge need solve only that."""
    edges = [edge for edge in member.sections.edges if only_edge in (None, edge.name)]
    numbered = enumerate(member.run.edition.situation_combinations(), start=1)
    return [each for number, factors in numbered for each in _Combination(member, factors, number, edges).states()]


def _at(state: State, edge: Edge) -> Operand:
    """The integer 0 at an edge that the state does not reach."""
    return state.stresses.get(edge.name, 0)


def _situation_naming(situation: Situation, side: Side, base: str) -> _Naming:
    name, mark = f"factored_{situation}", _SITUATION_MARKS[situation]
    if side.name == "hogging":
        name += "_min"
    if base == "loaded":
        name, mark = f"{name}_early", f"{mark}E"
    if side.name == "hogging":
        mark += "′"
    return _Naming(name, mark, say(f"stress.{name}"))


@dataclass(frozen=True)
class _Combination:
    member: Member
    factors: Factors
    number: int
    edges: list[Edge]

    def states(self) -> Iterator[Factored]:
        member, factors = self.member, self.factors
        by_loads = self._share(_Naming("dead_factor", "γD", say("edition.dead_factor")), self._added_by_loads)
        settling = {
            side.name: [self._times(factors.dead, side.settlement, "γΔ", side)] if side.settlement else []
            for side in member.sides
        }
        lives = {side.name: self._times(factors.live, side.live, "γL", side) for side in member.sides}
        for base in member.sides[0].states:
            before = [member.states[base], by_loads, *self._secondary_share(base), *self._prestress_share(base)]
            sustained = None
            for side in member.sides:
                if sustained is None or side.settlement:  # only a settlement makes the sides differ without live load
                    sustained = self._factored("permanent", side, base, [*before, *settling[side.name]])
                    yield sustained
                handed = member.some(f"cracking_{base}") if side.name == "sagging" else []
                yield self._factored("variable", side, base, [sustained.state, lives[side.name], *handed])

    def _state(self, naming: _Naming, stresses: Mapping[Edge, Operand]) -> Titled:
        """Defines the stresses as values. Those of any combination but the first carry its number."""
        name, mark, title = naming.name, naming.mark, naming.title
        if self.number > 1:
            name, mark = f"{name}_{self.number}", f"{mark}{self.number}"
            title = join([title, say("stress.factored_number", number=self.number)])
        scope = self.member.along.scope("stress").child(name, title)
        values = {
            edge.name: scope.formula(edge.name, f"σ_{mark},{edge.mark}", stress, "N/mm2")
            for edge, stress in stresses.items()
        }
        return Titled(name, values, title)

    def _share(self, naming: _Naming, stress_at: Callable[[Edge], Operand]) -> FactorShare:
        """At the edges where `stress_at` gives more than the integer 0."""
        stresses = {edge: own for edge in self.edges if isinstance(own := stress_at(edge), Expr)}
        state = self._state(_Naming(f"by_{naming.name}", naming.mark, naming.title), stresses)
        return FactorShare(state.name, state.stresses, state.title)

    def _times(self, factor: Value, action: State, mark: str, side: Side) -> FactorShare:
        """γ σ, of an action that is not in the unfactored state."""
        title = say("edition.times", factor=factor.printed(), action=action.label)
        naming = _Naming(f"factored_{action.name}", mark if side.name == "sagging" else f"{mark}′", title)
        return self._share(naming, lambda edge: factor * _at(action, edge) if edge.name in action.stresses else 0)

    def _added_by_loads(self, edge: Edge) -> Operand:
        """Σ (γ − 1) σ, over the permanent loads."""
        self_weight, dead, superimposed = (_at(self.member.increments[name], edge) for name in PERMANENT)
        factors = self.factors
        if factors.superimposed is factors.dead:
            shares = [(factors.dead, self_weight + dead + superimposed)]
        else:
            shares = [(factors.dead, self_weight + dead), (factors.superimposed, superimposed)]
        return sum((factor - 1) * stress for factor, stress in shares if isinstance(stress, Expr))

    def _secondary_stress(self, base: str, edge: Edge) -> Operand:
        """The secondary moment acts on the net section until there is a deck, and then on the composite one."""
        sections, forces = self.member.sections, self.member.forces
        if forces.early is None or not isinstance(whole := forces.secondary.moment, Expr):
            return 0
        shares = [(sections.net, forces.early.moment if sections.deck else whole)]
        if sections.deck and base == "permanent":
            shares.append((sections.final, whole - forces.early.moment))
        return sum(edge_stress(on, edge, None, moment) for on, moment in shares if edge.owner in on.ratios)

    def _secondary_share(self, base: str) -> list[FactorShare]:
        """(γX − 1) σ of the secondary moment. Empty on one span."""
        if self.member.forces.early is None:
            return []
        excess = self.member.run.edition.secondary_factor(self.factors) - 1

        def stress_at(edge: Edge) -> Operand:
            stress = self._secondary_stress(base, edge)
            return excess * stress if isinstance(stress, Expr) else 0

        naming = _Naming("secondary_factor", "γX", say("edition.secondary_factor"))
        return [self._share(naming.when_new() if base == "loaded" else naming, stress_at)]

    def _prestress_share(self, base: str) -> list[FactorShare]:
        """(γP − 1) σ of all that is neither load nor secondary moment. Empty unless the combination has that factor."""
        member, factor = self.member, self.factors.prestress
        if not isinstance(factor, Value):
            return []

        def stress_at(edge: Edge) -> Operand:
            loads = sum(_at(member.increments[name], edge) for name in PERMANENT)
            return (factor - 1) * (_at(member.states[base], edge) - loads - self._secondary_stress(base, edge))

        naming = _Naming("prestress_factor", "γP", say("edition.prestress_factor"))
        return [self._share(naming.when_new() if base == "loaded" else naming, stress_at)]

    def _factored(self, situation: Situation, side: Side, base: str, parts: list[State]) -> Factored:
        member, naming = self.member, _situation_naming(situation, side, base)
        unfactored = side.states[base] if situation == "variable" else member.states[base]
        edges = [edge for edge in self.edges if edge.name in unfactored.stresses]
        greatest = least = state = self._state(naming, {edge: sum(_at(part, edge) for part in parts) for edge in edges})
        if member.temperature:
            greatest, least = self._with_temperature(member.temperature, naming, state, edges)
        return Factored(
            situation=situation,
            side=side,
            base=base,
            factors=self.factors,
            parts=parts,
            state=state,
            greatest=greatest,
            least=least,
        )

    def _with_temperature(
        self, heat: Temperature, naming: _Naming, state: State, edges: list[Edge]
    ) -> tuple[Titled, Titled]:
        """σ + γ max(σ_TF, 0) and σ + γ min(σ_TF, 0).

        At the underside of the warm layer the warm side has the more compression, so each leaves out the other side.
        """
        before: dict[Edge, Expr] = {edge: state.stresses[edge.name] for edge in edges}
        if "top" in state.stresses and "bottom" in state.stresses:
            before |= {edge: state.at_level(self.member.sections.concrete, edge.level) for edge in heat.inner}

        def warmed(which: str, extreme: Callable[..., Expr], *, mark: str, without: str) -> Titled:
            title = say(f"edition.with_{which}", state=naming.title)
            stresses = {
                edge: stress + heat.factor * extreme(_at(heat.state, edge), 0)
                for edge, stress in before.items()
                if edge.name != without
            }
            return self._state(_Naming(f"{naming.name}_{which}", f"{naming.mark},{mark}", title), stresses)

        return (
            warmed("greatest", maximum, mark="max", without="cold_top"),
            warmed("least", minimum, mark="min", without="warm_bottom"),
        )
