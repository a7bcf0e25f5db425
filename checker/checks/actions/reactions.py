"""The reactions, upward: each load's is the step in its shear over the support."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from checker.checks.actions import moving
from checker.checks.actions.effects import Effect, LiveEffect
from checker.checks.actions.forces import MARKS, PERMANENT, Actions
from checker.checks.common.run import Run
from checker.checks.structure.layout import Structure
from checker.checks.structure.restraint import Restraint
from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand
from checker.sheet.key import Subject
from checker.sheet.value import Places, Value
from checker.wording import say

_BESIDE = 2e-3  # mm


@dataclass(frozen=True)
class Reactions:
    places: Places
    loads: list[Value]  # of each permanent category
    permanent: Value
    secondary: Value
    settlement: list[Value]  # the greatest and the least, if a support may settle
    working: list[Value]  # of the moving loads
    live: tuple[Value, Value]
    greatest: Value
    least: Value
    earlier: list[Value]  # the least at each stage before the end
    early_secondary: list[Value]
    against_uplift: list[Value]  # with the live reaction factored, in the end and in early service; if the basis has it


def beside_supports(structure: Structure) -> Array:
    """Just left and just right of each support in turn."""
    return (structure.supports[:, None] + [-_BESIDE, _BESIDE]).ravel()


def over_supports(structure: Structure, effect: Effect) -> Array:
    """What a load puts straight on each support, which makes no step in the shear."""
    standing = (np.where(abs(structure.supports - x) < _BESIDE, force, 0.0) for x, force in effect.points)
    return sum(standing, np.zeros(len(structure.supports)) + effect.handed)


def reactions_of(run: Run, structure: Structure, beside: Actions, secondary: Mapping[str, Restraint]) -> Reactions:
    """`beside` ends with the places `beside_supports`. `secondary` is by cause."""
    count = len(structure.supports)
    places = structure.support_places(range(count))
    scope, how = run.sheet.scope("reaction").along(places), say("reaction.from_shear")
    usual = beside.influence.frame.along.zones.positive_shear

    def step(right: Array, left: Array) -> Array:
        return np.round(right[-2 * count :][1::2] - left[-2 * count :][::2], 0)

    def of_restraint(restraint: Restraint) -> Array:
        shears = np.diff(np.pad(restraint.moments.number, 1)) / np.diff(structure.supports)
        return np.diff(np.pad(shears, 1))

    loads = []
    for category in PERMANENT:
        shear = beside.shear[category].number
        direct = sum(over_supports(structure, effect) for effect in beside.effects if effect.category == category)
        loads.append(scope.found(category, f"R_{MARKS[category]}", step(shear, shear) + direct, "kN", how))
    permanent = scope.formula("permanent", "R_G", sum(loads), "kN")

    def of_causes(name: str, symbol: str, causes: Iterable[str]) -> Value:
        return scope.found(name, symbol, sum((of_restraint(secondary[c]) for c in causes), np.zeros(count)), "kN", how)

    restrained, young = of_causes("secondary", "R_X", secondary), []
    if secondary:
        young = [of_causes("secondary_transfer", "R_Xt", ["transfer"])]
    if "creep_2" in secondary:
        young.append(of_causes("secondary_early", "R_XE", ["transfer", "creep_1", "shrinkage_1"]))
    settlement = []
    if beside.settlement:
        each = np.array([of_restraint(restraint) for restraint in beside.settlement.restraints])
        settlement = [
            scope.found("settlement_max", "R_Δ", np.maximum(each, 0).sum(axis=0), "kN", how),
            scope.found("settlement_min", "R′_Δ", np.minimum(each, 0).sum(axis=0), "kN", how),
        ]

    working: list[Value] = []
    live = []
    for name, prime, sign in (("live_max", "", 1), ("live_min", "′", -1)):
        total: Operand = 0
        for effect in beside.effects:
            if not isinstance(effect, LiveEffect):
                continue
            own = run.sheet.scope("reaction", "load").along(places).child(Subject("load", effect.load.id))
            own = own.child(name, effect.label)
            if effect.reacts:
                formula, found = effect.reacts(own, sign)
                total, working = total + formula, [*working, *found]
                continue
            if effect.moves:
                placing = moving.place(own, structure, effect.moves, beside.influence.of_reactions, "shear", sign)
                total, working = total + placing.formula, [*working, *placing.working]
                continue
            one, other = effect.shear.number, effect.reverse_shear.number
            high, low = np.where(usual, one, other), np.where(usual, other, one)
            if effect.load.point or all(row.shear_min is None for row in effect.load.forces or ()):
                high = low = high + low  # one position of the load, not an envelope
            reaction = (step(high, low) if sign > 0 else step(low, high)) + over_supports(structure, effect)
            adverse = sign * np.maximum(sign * reaction, 0) + 0.0
            working.append(own.found("reaction", f"R{prime}_{effect.moment.symbol[2:]}", adverse, "kN", how))
            total = total + working[-1]
        live.append(scope.formula(name, f"R{prime}_L", total, "kN"))
    sustained = permanent + (restrained if secondary else 0)
    greatest = scope.formula("greatest", "R_max", sustained + sum(settlement[:1]) + live[0], "kN")
    least = scope.formula("least", "R_min", sustained + sum(settlement[1:]) + live[1], "kN")
    earlier = [
        scope.formula("at_transfer", "R_0", loads[0] + sum(young[:1]), "kN"),
        scope.formula("under_dead", "R_1", loads[0] + loads[1] + sum(young[-1:]), "kN"),
    ]
    if young:
        earlier.append(
            scope.formula("least_early", "R_min,E", permanent + young[-1] + sum(settlement[1:]) + live[1], "kN")
        )
    against_uplift = []
    if run.edition.has("uplift_live_factor"):
        lifting = run.edition.entry("uplift_live_factor") * live[1]
        against_uplift.append(scope.formula("factored_least", "R_U", sustained + sum(settlement[1:]) + lifting, "kN"))
        if young:
            early = permanent + young[-1] + sum(settlement[1:]) + lifting
            against_uplift.append(scope.formula("factored_least_early", "R_U,E", early, "kN"))
    return Reactions(
        places=places,
        loads=loads,
        permanent=permanent,
        secondary=restrained,
        settlement=settlement,
        working=working,
        live=(live[0], live[1]),
        greatest=greatest,
        least=least,
        earlier=earlier,
        early_secondary=young,
        against_uplift=against_uplift,
    )
