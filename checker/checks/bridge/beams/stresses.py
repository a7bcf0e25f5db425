"""The stresses at the edges of a prestressed cross beam, in each state of the edition: σ = P / A_n ± (M − P e) / Z."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.forces import BeamForces
from checker.checks.bridge.beams.prestress import BeamPrestress, Resultant
from checker.checks.common.criteria import Criterion
from checker.checks.editions.edition import Edition, StressCase
from checker.checks.rules import tension_rebars as bars_rule
from checker.checks.rules.edge_stresses import EdgeCriteria, EdgeLimits, edge_criteria, edge_limits, tension_limit
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.materials import ConcreteData
from checker.checks.section.stations import Stations
from checker.checks.section.stresses import State
from checker.sheet.expr import Expr, Operand, maximum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

CaseName = StressCase | Literal["factored"]  # the last is for the combinations of stresses that a basis may have

_EDGES = {"top": "t", "bottom": "b"}  # with the subscript of each


class Actions(NamedTuple):
    """The stresses that each action gives alone."""

    initial: State
    prestress: State
    superimposed: State
    live: State
    live_min: State


@dataclass(frozen=True, kw_only=True)
class Case:
    """The states that share a pair of limits, with the shears that go with them."""

    name: CaseName
    states: list[State]
    shears: list[Expr]
    limits: EdgeLimits
    criteria: EdgeCriteria


@dataclass(frozen=True, kw_only=True)
class BeamStresses:
    moduli: dict[str, Value]  # Z, by the name of the edge
    actions: Actions
    cases: list[Case]
    tension_rebars: list[bars_rule.EdgeRule]  # of class II

    @property
    def criteria(self) -> list[Criterion]:
        of_edges = (criterion for case in self.cases for criterion in case.criteria)
        return [*of_edges, *(rule.criterion for rule in self.tension_rebars)]


class _Sum(NamedTuple):
    """One state: its name, the subscript of its symbols, and the factors on the actions."""

    name: str
    mark: str
    prestress: Operand = 1
    superimposed: Operand = 1
    live: Operand = 0
    is_least: bool = False  # the live loads stand for the least moment
    number: int = 1  # of its combination


def stresses_of(
    stations: Stations,
    section: CrossSection,
    edition: Edition,
    *,
    shape: BeamShape,
    prestress: BeamPrestress,
    forces: BeamForces,
) -> BeamStresses:
    scope = stations.scalars("section", "cross_beam")
    moduli = {
        "top": scope.formula("top_modulus", "Z_t", shape.inertia / shape.centroid, "m3"),
        "bottom": scope.formula("bottom_modulus", "Z_b", shape.inertia / (shape.depth - shape.centroid), "m3"),
    }
    actions = _actions(stations, prestress, forces, moduli)
    edition.use.formula("cross_beam_stress")

    def case(name: CaseName, states: list[State], shears: list[Expr]) -> Case:
        limits = _limits(edition, section.concrete.data, name, shape)
        criteria = edge_criteria(section, states, limits, state=name)
        return Case(name=name, states=states, shears=shears, limits=limits, criteria=criteria)

    along = stations.scope("stress")
    cases = [case("transfer", [_state(along, "transfer", "T", actions.initial.stresses)], [])]
    for name, sums in _sums(edition):
        cases.append(case(name, [_added(along, each, actions) for each in sums], [_shear(s, forces) for s in sums]))
    rules = [] if shape.planned.block.is_class_i else _tension_rebars(stations, section, edition, actions)
    return BeamStresses(moduli=moduli, actions=actions, cases=cases, tension_rebars=rules)


def _limits(edition: Edition, concrete: ConcreteData, name: CaseName, shape: BeamShape) -> EdgeLimits:
    if name == "factored":
        compression = edition.entry("compression_factored", concrete.strength, concrete.basis_part)
        return EdgeLimits(compression=compression, tension=tension_limit(edition, concrete, name))
    is_class_i = shape.planned.block.is_class_i
    return edge_limits(edition, concrete, name, is_rectangle=shape.flange is None, is_class_i=is_class_i)


def _state(owner: Scope, name: str, mark: str, stresses: Mapping[str, Expr]) -> State:
    scope = owner.child(name, say(f"stress.{name}"))
    return State(
        name, {edge: scope.formula(edge, f"σ_{mark},{_EDGES[edge]}", stresses[edge], "N/mm2") for edge in _EDGES}
    )


def _actions(stations: Stations, prestress: BeamPrestress, forces: BeamForces, moduli: dict[str, Value]) -> Actions:
    scalars, along, moment = stations.scalars("stress"), stations.scope("stress"), forces.moment

    def prestressed(resultant: Resultant) -> dict[str, Expr]:
        direct, couple = resultant.force / prestress.whole.area, resultant.force * resultant.eccentricity
        return {"top": direct - couple / moduli["top"], "bottom": direct + couple / moduli["bottom"]}

    def bent(by: Value) -> dict[str, Expr]:
        return {"top": by / moduli["top"], "bottom": -by / moduli["bottom"]}

    return Actions(
        initial=_state(scalars, "transfer", "Pt", prestressed(prestress.initial)),
        prestress=_state(scalars, "prestress", "Pe", prestressed(prestress.effective)),
        superimposed=_state(along, "superimposed", "D", bent(moment.superimposed)),
        live=_state(along, "live", "L,max", bent(moment.greatest.whole)),
        live_min=_state(along, "live_min", "L,min", bent(moment.least.whole)),
    )


def _sums(edition: Edition) -> Iterator[tuple[CaseName, list[_Sum]]]:
    """The states after all losses: unfactored, in the edition's design situations, and in the basis's combinations."""
    yield "permanent", [_Sum("permanent", "G")]
    yield "service", [_Sum("service", "Q,max", live=1), _Sum("service_min", "Q,min", live=1, is_least=True)]
    permanent, variable = [], []
    for number, factors in enumerate(edition.situation_combinations(), start=1):
        sustained = _Sum("factored_permanent", "Gd", factors.prestress, factors.superimposed, number=number)
        greatest = sustained._replace(name="factored_variable", mark="Qd,max", live=factors.live)
        permanent.append(sustained)
        variable += [greatest, greatest._replace(name="factored_variable_min", mark="Qd,min", is_least=True)]
    if permanent:
        yield "factored_permanent", permanent
        yield "factored_variable", variable
    combined = [
        _Sum(name, mark, factors.prestress, factors.superimposed, factors.live, is_least, number)
        for number, factors in enumerate(edition.combinations("stress_combinations"), start=1)
        for name, mark, is_least in (("factored", "F,max", False), ("factored_min", "F,min", True))
    ]
    if combined:
        yield "factored", combined


def _factored(factor: Operand, value: Value) -> Operand:
    """The integer 0 where an action takes no part, so that it leaves no trace in the formula."""
    return factor * value if factor else 0


def _combined(each: _Sum, actions: Actions, edge: str) -> Expr:
    live = actions.live_min if each.is_least else actions.live
    sustained = (
        each.prestress * actions.prestress.stresses[edge] + each.superimposed * actions.superimposed.stresses[edge]
    )
    return sustained + _factored(each.live, live.stresses[edge])


def _added(owner: Scope, each: _Sum, actions: Actions) -> State:
    if each.number > 1:
        owner = owner.child(str(each.number), say("stress.factored_number", number=each.number))
    return _state(owner, each.name, each.mark, {edge: _combined(each, actions, edge) for edge in _EDGES})


def _shear(each: _Sum, forces: BeamForces) -> Expr:
    """The shear with the same factors: the least one in the state of the least moment, and else the greatest."""
    live = forces.shear.least if each.is_least else forces.shear.greatest
    return each.superimposed * forces.shear.superimposed + _factored(each.live, live.whole)


def greatest_size(shears: Sequence[Expr]) -> Expr:
    """Of one shear; or of pairs of a greatest and a least."""
    if len(shears) == 1:
        return maximum(shears[0], -shears[0])
    return maximum(*(-shear if index % 2 else shear for index, shear in enumerate(shears)))


def _tension_rebars(
    stations: Stations, section: CrossSection, edition: Edition, actions: Actions
) -> list[bars_rule.EdgeRule]:
    """A girder's rule for class II, at both edges, with the live load raised by the basis's factor."""
    outline, factor = section.concrete.outline, edition.entry("rebar_live_factor")
    assert outline
    raised = [_Sum("service", "", live=factor), _Sum("service_min", "", live=factor, is_least=True)]
    cases = [
        bars_rule.StressCase(
            label=say(f"stress.{each.name}"),
            top=_combined(each, actions, "top"),
            bottom=_combined(each, actions, "bottom"),
        )
        for each in raised
    ]
    bars, rules = [bars_rule.Bars(layer.area, layer.level) for layer in section.rebars], []
    for edge in _EDGES:
        face = bars_rule.Face(outline=outline, edge=edge, name=say(f"stress.edge_{edge}"), bars=bars, has_rebars=True)
        rules.append(bars_rule.tension_rebars(stations, face, edition, cases=cases, key=f"{edge}_rebars"))
    return rules
