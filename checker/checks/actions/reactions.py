"""The reactions, positive upward. Each load's reaction is the step in its shear over the support."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.actions import moving
from checker.checks.actions.effects import Effect, LiveEffect
from checker.checks.actions.forces import MARKS, PERMANENT, Actions
from checker.checks.common.run import Run
from checker.checks.structure.layout import Structure
from checker.checks.structure.restraint import Restraint
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Places, Value
from checker.wording import say

_BESIDE = 2e-3  # mm
_UNTIL_DECK = ("transfer", "creep_1", "shrinkage_1")  # the causes of secondary forces until the deck is cast


class LiveReaction(NamedTuple):
    """The greatest or the least reaction of all live loads."""

    total: Value
    working: list[Value]  # each load's reaction, or what it measures on the influence lines


class SettlementReactions(NamedTuple):
    """Each support settles or not, whichever is worse."""

    greatest: Value
    least: Value


class SecondaryReactions(NamedTuple):
    """What the inner supports add when they restrain the prestress."""

    final: Value  # zero on one span
    at_transfer: Value | None = None  # on several spans
    at_casting: Value | None = None  # on several spans with a deck

    @property
    def when_new(self) -> Value | None:
        """The secondary reaction with which the bridge goes into service."""
        return self.at_casting or self.at_transfer


@dataclass(frozen=True)
class Reactions:
    places: Places  # the supports
    beside: Actions  # the section forces just beside the supports
    loads: dict[str, Value]  # by permanent category
    permanent: Value
    secondary: SecondaryReactions
    settlement: SettlementReactions | None
    live_max: LiveReaction
    live_min: LiveReaction
    greatest: Value
    least: Value
    earlier: list[Value]  # the least at each stage before the end
    against_uplift: list[Value]  # with the live reaction factored, in the end and in early service; if the basis has it

    @property
    def live_lifts(self) -> bool:
        """Whether a live load lessens any reaction."""
        return bool(np.any(self.live_min.total.number))


def beside_supports(structure: Structure) -> Array:
    """The x just left and just right of each support in turn."""
    return (structure.supports[:, None] + [-_BESIDE, _BESIDE]).ravel()


def either_side(structure: Structure, numbers: Array) -> tuple[Array, Array]:
    """The numbers just left and just right of each support, from a pass that ends with `beside_supports`."""
    left, right = numbers[-2 * len(structure.supports) :].reshape(-1, 2).T
    return left, right


def over_supports(structure: Structure, effect: Effect) -> Array:
    """What a load puts straight on each support, which makes no step in the shear."""
    standing = (np.where(abs(structure.supports - x) < _BESIDE, force, 0.0) for x, force in effect.points)
    return sum(standing, np.zeros(len(structure.supports)) + effect.handed)


def reactions_of(run: Run, structure: Structure, beside: Actions, restraints: Mapping[str, Restraint]) -> Reactions:
    """`beside` ends with the places `beside_supports`. `restraints` are those of the prestress, by cause."""
    places = structure.support_places(range(len(structure.supports)))
    scope = run.sheet.scope("reaction").along(places)
    loads = {category: _of_category(scope, structure, beside, category) for category in PERMANENT}
    permanent = scope.formula("permanent", "R_G", sum(loads.values()), "kN")
    secondary, settlement = _secondary(scope, structure, restraints), _settlement(scope, structure, beside)
    live_max, live_min = _live(scope, structure, beside, sign=1), _live(scope, structure, beside, sign=-1)

    sustained = permanent + (secondary.final if restraints else 0)
    settled_max, settled_min = settlement or (0, 0)
    greatest = scope.formula("greatest", "R_max", sustained + settled_max + live_max.total, "kN")
    least = scope.formula("least", "R_min", sustained + settled_min + live_min.total, "kN")
    earlier = _during_construction(scope, loads, secondary)
    when_new = permanent + secondary.when_new + settled_min if secondary.when_new else None
    if when_new:
        earlier.append(scope.formula("least_early", "R_min,E", when_new + live_min.total, "kN"))
    return Reactions(
        places=places,
        beside=beside,
        loads=loads,
        permanent=permanent,
        secondary=secondary,
        settlement=settlement,
        live_max=live_max,
        live_min=live_min,
        greatest=greatest,
        least=least,
        earlier=earlier,
        against_uplift=_against_uplift(run, scope, live_min.total, final=sustained + settled_min, when_new=when_new),
    )


def _found(scope: Scope, name: str, symbol: str, forces: Array) -> Value:
    return scope.found(name, symbol, forces, "kN", say("reaction.from_shear"))


def _step(structure: Structure, *, on_left: Array, on_right: Array) -> Array:
    """S_right − S_left over each support, to the newton."""
    left, _ = either_side(structure, on_left)
    _, right = either_side(structure, on_right)
    return np.round(right - left, 0)


def _of_category(scope: Scope, structure: Structure, beside: Actions, category: str) -> Value:
    """R = S_right − S_left + F, where F stands right over the support."""
    shear = beside.shear[category].number
    direct = sum(over_supports(structure, effect) for effect in beside.effects if effect.category == category)
    return _found(scope, category, f"R_{MARKS[category]}", _step(structure, on_left=shear, on_right=shear) + direct)


def reactions_of_load(structure: Structure, effect: Effect) -> Array:
    """Those of one permanent load, from a pass that ends with `beside_supports`."""
    shear = effect.shear.number
    return _step(structure, on_left=shear, on_right=shear) + over_supports(structure, effect)


def _of_restraint(structure: Structure, restraint: Restraint) -> Array:
    """The steps in the shear (X_right − X_left) / L that moments X over the inner supports give each span."""
    shears = np.diff(np.pad(restraint.moments.number, 1)) / np.diff(structure.supports)
    return np.diff(np.pad(shears, 1))


def _secondary(scope: Scope, structure: Structure, restraints: Mapping[str, Restraint]) -> SecondaryReactions:
    def of_causes(name: str, symbol: str, causes: Iterable[str]) -> Value:
        each = (_of_restraint(structure, restraints[cause]) for cause in causes)
        return _found(scope, name, symbol, sum(each, np.zeros(len(structure.supports))))

    has_two_periods = "creep_2" in restraints
    return SecondaryReactions(
        final=of_causes("secondary", "R_X", restraints),
        at_transfer=of_causes("secondary_transfer", "R_Xt", ["transfer"]) if restraints else None,
        at_casting=of_causes("secondary_early", "R_XE", _UNTIL_DECK) if has_two_periods else None,
    )


def _settlement(scope: Scope, structure: Structure, beside: Actions) -> SettlementReactions | None:
    if beside.settlement is None:
        return None
    each = np.array([_of_restraint(structure, restraint) for restraint in beside.settlement.restraints])
    return SettlementReactions(
        greatest=_found(scope, "settlement_max", "R_Δ", np.maximum(each, 0).sum(axis=0)),
        least=_found(scope, "settlement_min", "R′_Δ", np.minimum(each, 0).sum(axis=0)),
    )


def _live(scope: Scope, structure: Structure, beside: Actions, *, sign: int) -> LiveReaction:
    """Each live load stands for the greatest reaction of each support, or with `sign` −1 for the least."""
    name, letter = ("live_max", "R") if sign > 0 else ("live_min", "R′")
    total: Operand = 0
    working: list[Value] = []
    for effect in (effect for effect in beside.effects if isinstance(effect, LiveEffect)):
        own = scope.child(Subject("load", effect.load.id), catalogue="load").child(name, effect.label)
        if effect.reacts:
            formula, measures = effect.reacts(own, sign)
        elif effect.moves:
            placing = moving.place(own, structure, effect.moves, beside.influence.of_reactions, "shear", sign)
            formula, measures = placing.formula, placing.working
        else:
            adverse = _of_fixed_live(structure, beside, effect, sign)
            formula = _found(own, "reaction", f"{letter}_{effect.mark}", adverse)
            measures = [formula]
        total = total + formula
        working += measures
    return LiveReaction(total=scope.formula(name, f"{letter}_L", total, "kN"), working=working)


def _of_fixed_live(structure: Structure, beside: Actions, effect: LiveEffect, sign: int) -> Array:
    """The reaction of a live load that does not move, where it has that sign; elsewhere zero."""
    is_positive = beside.influence.frame.along.zones.positive_shear
    usual, reverse = effect.shear.number, effect.reverse_shear.number
    greatest, least = np.where(is_positive, usual, reverse), np.where(is_positive, reverse, usual)
    if effect.load.point or all(row.shear_min is None for row in effect.load.forces or ()):
        greatest = least = greatest + least  # one position of the load, not an envelope
    on_left, on_right = (least, greatest) if sign > 0 else (greatest, least)
    reaction = _step(structure, on_left=on_left, on_right=on_right) + over_supports(structure, effect)
    return np.asarray(sign * np.maximum(sign * reaction, 0) + 0.0)


def _during_construction(scope: Scope, loads: Mapping[str, Value], secondary: SecondaryReactions) -> list[Value]:
    """R_0 at transfer, and R_1 under the dead load that the girder carries alone."""
    self_weight, dead = loads["self_weight"], loads["dead"]
    return [
        scope.formula("at_transfer", "R_0", self_weight + (secondary.at_transfer or 0), "kN"),
        scope.formula("under_dead", "R_1", self_weight + dead + (secondary.when_new or 0), "kN"),
    ]


def _against_uplift(run: Run, scope: Scope, live: Value, *, final: Operand, when_new: Expr | None) -> list[Value]:
    """R_U = R + γ R′_L, where R is the least reaction without live load: in the end, and of the new bridge."""
    if not run.edition.has("uplift_live_factor"):
        return []
    lifting = run.edition.entry("uplift_live_factor") * live
    reactions = [scope.formula("factored_least", "R_U", final + lifting, "kN")]
    if when_new is not None:
        reactions.append(scope.formula("factored_least_early", "R_U,E", when_new + lifting, "kN"))
    return reactions
