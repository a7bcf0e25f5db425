"""The section forces of all loads by category, and their combinations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.checks.actions.effects import Effect, LiveEffect, Shared, Weight, load_effect, weight_effect
from checker.checks.common.run import Run
from checker.checks.editions.figures import Factors
from checker.checks.model.along import Along
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.lines import Influence
from checker.checks.structure.restraint import Restraint, settle
from checker.sheet.expr import Expr, Operand, maximum, minimum, product, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

MARKS = {"self_weight": "D0", "dead": "D1", "superimposed": "D2", "live": "L"}
PERMANENT = ("self_weight", "dead", "superimposed")


class Settlement(NamedTuple):
    """Each support settles or not, whichever is worse. The shears are in the usual direction and in the reverse."""

    restraints: list[Restraint]
    each: list[tuple[Value, Value]]  # the moment and shear of each
    moment: Value
    moment_min: Value
    shear: Value
    reverse_shear: Value


@dataclass(frozen=True)
class Actions:
    effects: list[Effect]
    influence: Influence
    moment: dict[str, Value]  # by category
    shear: dict[str, Value]
    reverse_shear: Value
    signed_shears: tuple[Value, Value]  # of the live loads: the greatest and the least
    placed_moment: Value
    moment_min: Value
    hogs: bool  # whether a live load can hog at all
    settlement: Settlement | None

    @property
    def absent(self) -> set[str]:
        """The permanent categories that have no load."""
        loaded = {effect.category for effect in self.effects}
        return {name for name in PERMANENT if name not in loaded and not np.any(self.moment[name].number)}


def actions_on(frame: Frame, weights: Sequence[Weight], carrying: Mapping[str, Stiffness]) -> Actions:
    """`carrying` has the section that carries each category of load."""
    along, influence = frame.along, Influence(frame, carrying["live"])
    moments, shears, usual = along.scope("moment", "load"), along.scope("shear", "load"), along.zones.positive_shear
    effects = [weight_effect(frame, weight, carrying[weight.category]) for weight in weights]
    effects += [load_effect(influence, load, n, carrying[load.category]) for n, load in enumerate(along.run.spec.loads)]
    if shared := along.run.fetch(Shared):
        effects += shared.effects(frame, carrying)
    moment, shear = {"self_weight": effects[0].moment}, {"self_weight": effects[0].shear}
    for category, mark in list(MARKS.items())[1:]:
        own = [effect for effect in effects if effect.category == category]
        moment[category] = moments.formula(
            category, f"M_{mark}", sum(e.moment for e in own), "kN*m", key=f"moment_{category}"
        )
        shear[category] = shears.formula(
            category, f"S_{mark}", sum(e.shear for e in own), "kN", key=f"shear_{category}"
        )
    live = [effect for effect in effects if isinstance(effect, LiveEffect)]
    reverse = shears.formula("live_reverse", "S′_L", sum(effect.reverse_shear for effect in live), "kN")
    signed = (
        shears.formula("live_max", "S_L,max", where(usual, shear["live"], reverse), "kN", key="shear_live_max"),
        shears.formula("live_min", "S_L,min", where(usual, reverse, shear["live"]), "kN", key="shear_live_min"),
    )
    if any(value.own_number is not None for value in signed):  # overridden
        shear["live"] = shears.formula("live_taken", "S_L", where(usual, *signed), "kN", key="shear_live")
        reverse = shears.formula("reverse_taken", "S′_L", where(usual, *signed[::-1]), "kN", key="live_reverse")
    placed = moments.formula("live_placed", "M_Lδ", sum(e.placed for e in live) * moment["live"].stretch, "kN*m")
    least = [effect.moment_min for effect in live if effect.moment_min]
    moment_min = moments.formula("live_min", "M′_L", sum(least), "kN*m")
    hogs, settlement = bool(least) or not frame.structure.is_plain, _settlement(frame, carrying["superimposed"])
    return Actions(effects, influence, moment, shear, reverse, signed, placed, moment_min, hogs, settlement)


def _settlement(frame: Frame, stiffness: Stiffness) -> Settlement | None:
    restraints = settle(frame, stiffness)
    if not restraints:
        return None
    along = frame.along
    moments, shears, usual = along.scope("moment", "load"), along.scope("shear", "load"), along.zones.positive_shear
    each = [
        (
            moments.child(f"settlement.{n + 1}", r.label).formula("moment", f"M_Δ{n + 1}", r.statics.moment, "kN*m"),
            shears.child(f"settlement.{n + 1}", r.label).formula("shear", f"S_Δ{n + 1}", r.statics.shear, "kN"),
        )
        for n, r in zip(frame.structure.settlements, restraints, strict=True)
    ]
    greatest, least = (sum(extreme(shear, 0) for _, shear in each) for extreme in (maximum, minimum))
    return Settlement(
        restraints,
        each,
        moments.formula("settlement", "M_Δ", sum(maximum(moment, 0) for moment, _ in each), "kN*m"),
        moments.formula("settlement_min", "M′_Δ", sum(minimum(moment, 0) for moment, _ in each), "kN*m"),
        shears.formula("settlement", "S_Δ", where(usual, greatest, least), "kN", key="settlement_shear"),
        shears.formula("settlement_reverse", "S′_Δ", where(usual, least, greatest), "kN"),
    )


class Early(NamedTuple):
    """A new bridge is in service before creep, shrinkage and relaxation have changed the secondary forces."""

    moment: Value
    shear: Value
    more_shear: Value  # than in the end, in the usual direction
    more_reverse: Value
    ultimate: Value | None
    hogging: Value | None  # a size


@dataclass(frozen=True)
class Forces(Actions):
    """With the secondary forces of the prestress, which are the integer 0 on one span, and the totals."""

    actions: Actions
    secondary: Statics
    permanent: Value  # of the loads alone
    service: Value
    service_min: Value
    combinations: list[Factors]
    ultimate_moments: list[Value]
    hogging_moments: list[Value]
    ultimate_shears: list[Value]
    reverse_shears: list[Value]
    ultimate_moment: Value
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


def combined(along: Along, actions: Actions, secondary: Statics, imposed: Sequence[Operand] = (0,) * 4) -> Forces:
    """`imposed` is what temperature adds, factored: to sagging, to hogging, to the usual shear and to the reverse."""
    moments, shears, settled = along.scope("moment", "load"), along.scope("shear", "load"), actions.settlement
    permanent = moments.formula("permanent", "M_G", sum(actions.moment[c] for c in PERMANENT), "kN*m")
    sagging, hogging, toward, reverse = settled[2:] if settled else (0, 0, 0, 0)
    service = moments.formula("service", "M", permanent + secondary.moment + sagging + actions.moment["live"], "kN*m")
    least = permanent + secondary.moment + hogging + actions.moment_min
    combinations = along.run.edition.combinations("ultimate_combinations") if along.girder.tendons else []

    def each(scope: Scope, name: str, symbol: str, live: Operand, settling: Operand, added: Operand) -> list[Value]:
        of_moments = scope is moments
        loads, restraint = (actions.moment, secondary.moment) if of_moments else (actions.shear, secondary.shear)
        return [
            scope.formula(
                f"{name}_{number}",
                f"{symbol}{number}",
                factored(factors, loads, live, settling) + _restrained(along, factors, restraint) + added,
                "kN*m" if of_moments else "kN",
                key="combined_moment" if of_moments else "combined_shear",
            )
            for number, factors in enumerate(combinations, start=1)
        ]

    greatest = each(moments, "ultimate", "M_d", actions.moment["live"], sagging, imposed[0])
    lowest = each(moments, "hogging", "M′_d", actions.moment_min if actions.hogs else 0, hogging, imposed[1])
    usual = each(shears, "ultimate", "S_d", actions.shear["live"], toward, imposed[2])
    opposite = each(shears, "reverse", "S′_d", actions.reverse_shear, reverse, imposed[3])

    def governing(scope: Scope, name: str, symbol: str, formula: Operand, unit: str, key: str) -> Value:
        if combinations:
            return scope.formula(name, symbol, formula, unit, key=key)
        return scope.missing(name, symbol, unit, say("basis.absent", entry="ultimate_combinations"), key=key)

    high, low, shear = greatest or [service], lowest or [service], usual or [service]
    worst_shear = where(along.zones.positive_shear, maximum(*shear), minimum(*shear))
    return Forces(
        **vars(actions),
        actions=actions,
        secondary=secondary,
        permanent=permanent,
        service=service,
        service_min=moments.formula("service_min", "M′", least, "kN*m"),
        combinations=combinations,
        ultimate_moments=greatest,
        hogging_moments=lowest,
        ultimate_shears=usual,
        reverse_shears=opposite,
        ultimate_moment=governing(moments, "ultimate", "M_d", maximum(*high), "kN*m", "ultimate_moment"),
        least_moment=(smallest := governing(moments, "ultimate_min", "M_d,min", minimum(*low), "kN*m", "ultimate_min")),
        hogging_moment=governing(moments, "hogging", "M′_d", -minimum(*low) - smallest.adjustment, "kN*m", "hogging"),
        ultimate_shear=governing(shears, "ultimate", "S_d", worst_shear, "kN", "ultimate_shear"),
    )


def with_early(along: Along, forces: Forces, secondary: Statics) -> Forces:
    """`secondary` is that of the new bridge."""
    moments, shears, usual = along.scope("moment", "load"), along.scope("shear", "load"), along.zones.positive_shear
    moment = moments.formula("secondary_early", "M_XE", secondary.moment, "kN*m")
    shear = shears.formula("secondary_early", "S_XE", secondary.shear, "kN", key="secondary_early_shear")
    up, down = (extreme(shear - forces.secondary.shear, 0) for extreme in (maximum, minimum))
    more = shears.formula("early_more", "ΔS_X", where(usual, up, down), "kN")
    reverse = shears.formula("early_more_reverse", "ΔS′_X", where(usual, down, up), "kN")
    ultimate = hogging = None
    if changes := [_restrained(along, each, moment - forces.secondary.moment) for each in forces.combinations]:
        high, low = (
            [m + change for m, change in zip(each, changes, strict=True)]
            for each in (forces.ultimate_moments, forces.hogging_moments)
        )
        ultimate = moments.formula("ultimate_early", "M_dE", maximum(*high) + forces.ultimate_moment.adjustment, "kN*m")
        adjustment = forces.hogging_moment.adjustment - forces.least_moment.adjustment
        hogging = moments.formula("hogging_early", "M′_dE", -minimum(*low) + adjustment, "kN*m")
    return replace(forces, early=Early(moment, shear, more, reverse, ultimate, hogging))


def _restrained(along: Along, factors: Factors, secondary: Operand) -> Operand:
    return along.run.edition.secondary_factor(factors) * secondary if isinstance(secondary, Expr) else 0


def factored(factors: Factors, effects: Mapping[str, Value], live: Operand, settlement: Operand = 0) -> Operand:
    """The permanent `effects` by category and a live one, each times its factor. Settlement counts as dead load."""
    own, dead, superimposed = (effects[category] for category in PERMANENT)
    if factors.superimposed is factors.dead:
        permanent = factors.dead * (own + dead + superimposed + settlement)
    else:
        permanent = factors.dead * (own + dead + settlement) + factors.superimposed * superimposed
    return permanent + product(factors.live, live)
