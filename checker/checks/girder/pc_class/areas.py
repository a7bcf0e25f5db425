"""The areas of tendons and of rebars that just meet the rules of the PC class.

Each has a first estimate, which takes the losses as they are. With a `Retry`, the area is then put back into the
girder until it just meets the rule.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.girder.pc_class import put_back
from checker.checks.girder.pc_class.put_back import Retry
from checker.checks.girder.pc_class.rules import edge_rule, greatest_increase, tension_rebars
from checker.checks.girder.pc_class.strands import NO_STRANDS, CountedStrands
from checker.checks.girder.stress.cracked import Cracked, cracked_states
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.factored import Factored, factored_states
from checker.checks.life.states import Prestressed, Side
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, maximum, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_SPARE_COVER = 60.0  # mm from the edge, for bars that are tried where none are drawn


@dataclass(frozen=True, kw_only=True)
class Need:
    """The area of one kind of steel that is needed, beside the area that is provided."""

    value: Value
    provided: Value
    applies: Any  # the places where the rule holds, and more of this steel would help
    first: Value | None = None  # the first estimate, where `value` was found by putting steel back
    measures: Sequence[Value] = ()  # what the need follows from
    edge_stress: Value | None = None  # the one of them that is the stress of the edge in tension
    strands: CountedStrands = NO_STRANDS  # among what is provided


def no_moment(scope: Scope, name: str, symbol: str, unit: str) -> Value:
    """Stands for a value at the places where the moment bends the girder the other way."""
    return scope.missing(f"no_{name}", symbol, unit, say("pc_class.no_moment"), key="moment")


def tendons_needed(
    member: Prestressed, side: Side, scope: Scope, *, factored: Sequence[Factored], retry: Retry | None
) -> Need:
    """A′_p,req = A_p max(1 − (σ − σ_lim) / σ_P, 0), where σ_P is what the tendons add to the edge's stress σ."""
    pc_class, area = member.girder.pc_class, member.prestress.group.area
    by_tendons = _stress_by_tendons(member, side)
    helps = side.applies & ~(by_tendons.number <= 0)
    rule = edge_rule(member, side, pc_class, factored)
    formula = area * maximum(1 - (rule.stress - rule.limit) / by_tendons, 0)
    if retry is None:
        return Need(value=_required(scope, helps, "tendon_area", "A_p,req", formula), provided=area, applies=helps)
    first = _required(scope, helps, "first_tendon_area", "A′_p,req", formula, key="first_tendon_area")

    def margin(trial: Prestressed) -> Array:
        tried = rule
        if trial is not member:
            tried = edge_rule(trial, _same_side(trial, side), pc_class, factored_states(trial, only_edge=side.edge))
        return trial.along.array(tried.stress - tried.limit)

    scale = put_back.tendon_scale(member, retry, margin, first.number / area.number)
    value = _put_back(scope, "tendon_area", "A_p,req", scale * area.number, [first])
    return Need(value=value, provided=area, applies=helps, first=first)


def _stress_by_tendons(member: Prestressed, side: Side) -> Expr:
    """The stress that the effective prestress gives the edge in tension, with that of its secondary moment."""
    sections, is_sagging = member.sections, side.name == "sagging"
    primary = member.prestress.at_soffit if is_sagging else member.prestress.at_top
    if not member.secondary:
        return primary
    lever = (0 if is_sagging else sections.depth) - sections.net.centroid
    return primary + member.forces.secondary.moment * lever / sections.net.inertia


def rebars_needed(
    member: Prestressed,
    side: Side,
    scope: Scope,
    *,
    cracked: Sequence[Cracked],
    layers: Sequence[Expr],
    provided: Value,
    retry: Retry | None,
) -> Need:
    """`layers` has the area of each layer of rebars on this side, and `provided` their sum."""
    pc_class, outline = member.girder.pc_class, member.sections.concrete.outline
    if pc_class == "I":
        value = _required(scope, side.applies, "rebar_area", "A_s,req", 0)
    elif outline is None:
        value = scope.missing("rebar_area", "A_s,req", "mm2", say("girder.needs_shape"), key="required_rebar_area")
    elif pc_class == "II":
        return _for_tension_force(member, outline, side, scope, retry)
    else:
        return _for_crack_width(
            member, outline, side, scope, cracked=cracked, layers=layers, provided=provided, retry=retry
        )
    return Need(value=value, provided=provided, applies=side.applies)


def _for_tension_force(member: Prestressed, outline: Outline, side: Side, scope: Scope, retry: Retry | None) -> Need:
    """Class II: the rule's own figure. Where that is not met, added bars restrain more creep, and so need more."""
    rule = tension_rebars(member, outline, side, scope)
    is_short, first = side.applies & (rule.needed.number > rule.provided.number), None

    def margin(trial: Prestressed) -> Array:
        tried = tension_rebars(trial, outline, _same_side(trial, side), trial.along.scope("pc_class").scratch())
        return trial.along.array(tried.provided - tried.needed)

    if retry and is_short.any():
        first = _required(scope, side.applies, "first_rebar_area", "A′_s,req", rule.needed, key="first_rebar_area")
        area, _ = put_back.rebar_area(member, retry, margin, rule.counted, _spare_level(outline, side), is_short)
        area = np.where(is_short, np.fmax(area, first.number), first.number)
        value = _put_back(scope, "rebar_area", "A_s,req", area, [first])
    else:
        value = _required(scope, side.applies, "rebar_area", "A_s,req", rule.needed)
    return Need(
        value=value,
        provided=rule.provided,
        applies=side.applies,
        first=first,
        measures=[rule.top, rule.bottom, rule.area, rule.force],
        edge_stress=rule.bottom if side.name == "sagging" else rule.top,
        strands=rule.strands,
    )


def _for_crack_width(
    member: Prestressed,
    outline: Outline,
    side: Side,
    scope: Scope,
    *,
    cracked: Sequence[Cracked],
    layers: Sequence[Expr],
    provided: Value,
    retry: Retry | None,
) -> Need:
    """Class III: the area that keeps the increase of steel stress within its limit.

    The first estimate lets all the steel share alike: A_s,req = (A_s + A_p) Δσ / Δσ_sa − A_p.
    """
    limit, increase = increase_limit(member), greatest_increase(cracked)
    tendons, measures = member.prestress.group.area.number, [limit]
    area = np.maximum((provided.number + tendons) * increase / float(limit) - tendons, 0)

    def margin(trial: Prestressed) -> Array:
        return float(limit) - greatest_increase(cracked_states(trial, _same_side(trial, side), keep=False))

    if retry:
        areas, asked = [member.along.array(each) for each in layers], side.applies & limit.known & (increase != 0)
        area, bare = put_back.rebar_area(member, retry, margin, areas, _spare_level(outline, side), asked)
        measures = [
            scope.found("bare_increase", "Δσ_s0", float(limit) - bare, "N/mm2", say("pc_class.put_back")),
            limit,
        ]
    inputs = [*measures, *(state.steel_increase for state in cracked)]
    value = _put_back(scope, "rebar_area", "A_s,req", np.where(side.applies & limit.known, area, np.nan), inputs)
    return Need(value=value, provided=provided, applies=side.applies, measures=measures)


def _required(scope: Scope, applies: Any, name: str, symbol: str, formula: Operand, *, key: str = "") -> Value:
    formula = where(applies, formula, no_moment(scope, name, symbol, "mm2"))
    return scope.formula(name, symbol, formula, "mm2", key=key or f"required_{name}")


def _put_back(scope: Scope, name: str, symbol: str, area: Array, inputs: Sequence[Value]) -> Value:
    return scope.found(name, symbol, area, "mm2", say("pc_class.put_back"), inputs, key=f"required_{name}")


def _same_side(trial: Prestressed, side: Side) -> Side:
    return next(each for each in trial.sides if each.name == side.name)


def _spare_level(outline: Outline, side: Side) -> Array:
    return outline.bottom + _SPARE_COVER if side.name == "sagging" else outline.top - _SPARE_COVER
