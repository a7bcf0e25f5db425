"""The section forces of all loads by category, and their combinations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.actions.effects import Effect, LiveEffect, Weight, weight_effect
from checker.checks.actions.given_loads import load_effect
from checker.checks.actions.settlement import Settlement, settlement_of
from checker.checks.actions.temperature import Adverse
from checker.checks.common.run import Run
from checker.checks.editions.figures import Factors
from checker.checks.model.along import Along
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.lines import Influence
from checker.sheet.expr import Expr, Operand, maximum, minimum, product, where
from checker.sheet.value import Value
from checker.wording import say

MARKS = {"self_weight": "D0", "dead": "D1", "superimposed": "D2", "live": "L"}
PERMANENT = ("self_weight", "dead", "superimposed")
_NOTHING = Adverse()


@dataclass(frozen=True, kw_only=True)
class Actions:
    """The forces of the loads alone. A live shear is in each place's usual direction, or in the reverse."""

    effects: list[Effect]
    influence: Influence
    moment: dict[str, Value]  # by category
    shear: dict[str, Value]
    reverse_shear: Value  # of the live loads, as are the next three
    signed_shears: tuple[Value, Value]  # the greatest and the least
    placed_moment: Value  # when they stand for the greatest deflection of each place's span
    moment_min: Value
    hogs: bool  # whether a live load can hog at all
    settlement: Settlement | None

    @property
    def absent(self) -> set[str]:
        """The permanent categories that have no load."""
        loaded = {effect.category for effect in self.effects}
        return {name for name in PERMANENT if name not in loaded and not np.any(self.moment[name].number)}


class Early(NamedTuple):
    """A new bridge is in service before creep, shrinkage and relaxation have changed the secondary forces."""

    moment: Value
    shear: Value
    more_shear: Value  # than in the end, in the usual direction
    more_reverse: Value
    ultimate: Value | None
    hogging: Value | None  # a size


@dataclass(frozen=True, kw_only=True)
class Forces(Actions):
    """With the secondary forces of the prestress, which are the integer 0 on one span, and the totals."""

    actions: Actions
    secondary: Statics
    permanent: Value  # of the loads alone
    service: Value
    service_min: Value
    combinations: list[Factors]
    ultimate_moments: list[Value]  # of each combination, as are the next three
    hogging_moments: list[Value]
    ultimate_shears: list[Value]
    reverse_shears: list[Value]
    ultimate_moment: Value  # of the combination that governs, as are the next three
    least_moment: Value
    hogging_moment: Value  # a size
    ultimate_shear: Value
    early: Early | None = None  # on several spans

    def design_shear(self, run: Run, combination: int, *, usual: bool) -> Expr:
        """In the usual direction or the reverse, with the secondary shear of the new bridge where that is the worse."""
        shear = self.ultimate_shears[combination] if usual else self.reverse_shears[combination]
        if self.early is None:
            return shear
        more = self.early.more_shear if usual else self.early.more_reverse
        return shear + run.edition.secondary_factor(self.combinations[combination]) * more


def actions_on(frame: Frame, weights: Sequence[Weight], carrying: Mapping[str, Stiffness]) -> Actions:
    """The first of the `weights` is the girder's own. `carrying` has the section that carries each category of load."""
    along, influence = frame.along, Influence(frame, carrying["live"])
    effects = [weight_effect(frame, weight, carrying[weight.category]) for weight in weights]
    for index, load in enumerate(along.run.spec.loads):
        effects.append(load_effect(influence, load, index, carrying[load.category]))
    if frame.shared_loads:
        effects += frame.shared_loads(frame, carrying)
    moment, shear = _by_category(along, effects)
    live = [effect for effect in effects if isinstance(effect, LiveEffect)]
    shear["live"], reverse_shear, signed_shears = _live_shears(along, live, shear["live"])
    moments = along.scope("moment", "load")
    placed = sum(effect.placed for effect in live) * moment["live"].stretch
    hogging = [effect.moment_min for effect in live if effect.moment_min]
    return Actions(
        effects=effects,
        influence=influence,
        moment=moment,
        shear=shear,
        reverse_shear=reverse_shear,
        signed_shears=signed_shears,
        placed_moment=moments.formula("live_placed", "M_Lδ", placed, "kN*m"),
        moment_min=moments.formula("live_min", "M′_L", sum(hogging), "kN*m"),
        hogs=bool(hogging) or not frame.structure.is_plain,
        settlement=settlement_of(frame, carrying["superimposed"]),
    )


def _by_category(along: Along, effects: Sequence[Effect]) -> tuple[dict[str, Value], dict[str, Value]]:
    """The sums of the moments and of the shears. The girder's own weight is a category by itself."""
    moments, shears, self_weight = along.scope("moment", "load"), along.scope("shear", "load"), effects[0]
    moment, shear = {"self_weight": self_weight.moment}, {"self_weight": self_weight.shear}
    for name in ("dead", "superimposed", "live"):
        own, mark = [effect for effect in effects if effect.category == name], MARKS[name]
        moment[name] = moments.formula(name, f"M_{mark}", sum(e.moment for e in own), "kN*m", key=f"moment_{name}")
        shear[name] = shears.formula(name, f"S_{mark}", sum(e.shear for e in own), "kN", key=f"shear_{name}")
    return moment, shear


def _live_shears(along: Along, live: Sequence[LiveEffect], usual: Value) -> tuple[Value, Value, tuple[Value, Value]]:
    """The live shear in the usual direction and in the reverse; and the same two as the greatest and the least.

    If the greatest or the least is overridden, the first two follow from them.
    """
    scope, is_positive = along.scope("shear", "load"), along.zones.positive_shear
    reverse = scope.formula("live_reverse", "S′_L", sum(effect.reverse_shear for effect in live), "kN")
    greatest = scope.formula("live_max", "S_L,max", where(is_positive, usual, reverse), "kN", key="shear_live_max")
    least = scope.formula("live_min", "S_L,min", where(is_positive, reverse, usual), "kN", key="shear_live_min")
    if greatest.own_number is not None or least.own_number is not None:
        usual = scope.formula("live_taken", "S_L", where(is_positive, greatest, least), "kN", key="shear_live")
        reverse = scope.formula("reverse_taken", "S′_L", where(is_positive, least, greatest), "kN", key="live_reverse")
    return usual, reverse, (greatest, least)


def combined(along: Along, actions: Actions, secondary: Statics, temperature: Adverse = _NOTHING) -> Forces:
    """The forces in service and in each ultimate combination. `temperature` is what that adds, already factored."""
    moments, shears = along.scope("moment", "load"), along.scope("shear", "load")
    settled = actions.settlement.adverse if actions.settlement else _NOTHING
    permanent = moments.formula("permanent", "M_G", sum(actions.moment[name] for name in PERMANENT), "kN*m")
    sustained = permanent + secondary.moment
    service = moments.formula("service", "M", sustained + settled.sagging + actions.moment["live"], "kN*m")
    combinations = along.run.edition.combinations("ultimate_combinations") if along.girder.tendons else []

    def of_moments(name: str, symbol: str, *, live: Operand, settling: Operand, added: Operand) -> list[Value]:
        each = _each_combination(along, combinations, actions.moment, live, settling, secondary.moment)
        return [
            moments.formula(f"{name}_{number}", f"{symbol}{number}", moment + added, "kN*m", key="combined_moment")
            for number, moment in enumerate(each, start=1)
        ]

    def of_shears(name: str, symbol: str, *, live: Operand, settling: Operand, added: Operand) -> list[Value]:
        each = _each_combination(along, combinations, actions.shear, live, settling, secondary.shear)
        return [
            shears.formula(f"{name}_{number}", f"{symbol}{number}", shear + added, "kN", key="combined_shear")
            for number, shear in enumerate(each, start=1)
        ]

    live, live_min = actions.moment["live"], actions.moment_min if actions.hogs else 0
    greatest = of_moments("ultimate", "M_d", live=live, settling=settled.sagging, added=temperature.sagging)
    least = of_moments("hogging", "M′_d", live=live_min, settling=settled.hogging, added=temperature.hogging)
    usual = of_shears("ultimate", "S_d", live=actions.shear["live"], settling=settled.shear, added=temperature.shear)
    reverse = of_shears(
        "reverse", "S′_d", live=actions.reverse_shear, settling=settled.reverse_shear, added=temperature.reverse_shear
    )
    service_min = moments.formula("service_min", "M′", sustained + settled.hogging + actions.moment_min, "kN*m")
    governing = _governing(along, greatest=greatest, least=least, shears=usual)
    return Forces(
        **vars(actions),
        actions=actions,
        secondary=secondary,
        permanent=permanent,
        service=service,
        service_min=service_min,
        combinations=combinations,
        ultimate_moments=greatest,
        hogging_moments=least,
        ultimate_shears=usual,
        reverse_shears=reverse,
        ultimate_moment=governing.moment,
        least_moment=governing.least_moment,
        hogging_moment=governing.hogging_moment,
        ultimate_shear=governing.shear,
    )


def _each_combination(
    along: Along,
    combinations: Sequence[Factors],
    permanent: Mapping[str, Value],
    live: Operand,
    settlement: Operand,
    secondary: Operand,
) -> list[Operand]:
    """γD D + γL L + γX X, of moments or of shears."""
    return [
        factored(factors, permanent, live, settlement) + _factored_secondary(along, factors, secondary)
        for factors in combinations
    ]


class _Governing(NamedTuple):
    moment: Value
    least_moment: Value
    hogging_moment: Value
    shear: Value


def _governing(along: Along, *, greatest: list[Value], least: list[Value], shears: list[Value]) -> _Governing:
    """The extremes over the combinations. They are missing if there is no combination."""

    def define(topic: str, name: str, symbol: str, formula: Expr | None, key: str) -> Value:
        scope, unit = along.scope(topic, "load"), "kN*m" if topic == "moment" else "kN"
        if formula is None:
            return scope.missing(name, symbol, unit, say("basis.absent", entry="ultimate_combinations"), key=key)
        return scope.formula(name, symbol, formula, unit, key=key)

    highest = lowest = shear = None
    if greatest:
        highest, lowest = maximum(*greatest), minimum(*least)
        shear = where(along.zones.positive_shear, maximum(*shears), minimum(*shears))
    moment = define("moment", "ultimate", "M_d", highest, "ultimate_moment")
    least_moment = define("moment", "ultimate_min", "M_d,min", lowest, "ultimate_min")
    hogging = None if lowest is None else -lowest - least_moment.adjustment
    return _Governing(
        moment=moment,
        least_moment=least_moment,
        hogging_moment=define("moment", "hogging", "M′_d", hogging, "hogging"),
        shear=define("shear", "ultimate", "S_d", shear, "ultimate_shear"),
    )


def with_early(along: Along, forces: Forces, secondary: Statics) -> Forces:
    """Adds the forces of the new bridge, whose `secondary` forces differ from the final ones."""
    moments, shears = along.scope("moment", "load"), along.scope("shear", "load")
    moment = moments.formula("secondary_early", "M_XE", secondary.moment, "kN*m")
    shear = shears.formula("secondary_early", "S_XE", secondary.shear, "kN", key="secondary_early_shear")
    change, is_positive = shear - forces.secondary.shear, along.zones.positive_shear
    upward, downward = maximum(change, 0), minimum(change, 0)
    more_shear = shears.formula("early_more", "ΔS_X", where(is_positive, upward, downward), "kN")
    more_reverse = shears.formula("early_more_reverse", "ΔS′_X", where(is_positive, downward, upward), "kN")
    ultimate, hogging = _early_ultimate_moments(along, forces, moment) if forces.combinations else (None, None)
    early = Early(
        moment=moment, shear=shear, more_shear=more_shear, more_reverse=more_reverse, ultimate=ultimate, hogging=hogging
    )
    return replace(forces, early=early)


def _early_ultimate_moments(along: Along, forces: Forces, secondary: Value) -> tuple[Value, Value]:
    """M_dE = max(M_d + γX (M_XE − M_X)) over the combinations, and likewise the size M′_dE of the hogging moment."""
    scope = along.scope("moment", "load")
    changes = [_factored_secondary(along, each, secondary - forces.secondary.moment) for each in forces.combinations]
    greatest = maximum(*(moment + change for moment, change in zip(forces.ultimate_moments, changes, strict=True)))
    least = minimum(*(moment + change for moment, change in zip(forces.hogging_moments, changes, strict=True)))
    hogging_adjustment = forces.hogging_moment.adjustment - forces.least_moment.adjustment
    return (
        scope.formula("ultimate_early", "M_dE", greatest + forces.ultimate_moment.adjustment, "kN*m"),
        scope.formula("hogging_early", "M′_dE", -least + hogging_adjustment, "kN*m"),
    )


def _factored_secondary(along: Along, factors: Factors, secondary: Operand) -> Operand:
    """γX X. On one span it is the integer 0, and the factor is not read."""
    return along.run.edition.secondary_factor(factors) * secondary if isinstance(secondary, Expr) else 0


def factored(factors: Factors, effects: Mapping[str, Value], live: Operand, settlement: Operand = 0) -> Operand:
    """The permanent `effects` by category and a live one, each times its factor. Settlement counts as dead load."""
    own, dead, superimposed = (effects[category] for category in PERMANENT)
    if factors.superimposed is factors.dead:
        permanent = factors.dead * (own + dead + superimposed + settlement)
    else:
        permanent = factors.dead * (own + dead + settlement) + factors.superimposed * superimposed
    return permanent + product(factors.live, live)
