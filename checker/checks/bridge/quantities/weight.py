"""The weight of the bridge by its quantities, against the sum of its permanent reactions.

The two are found apart, so a difference shows a load that was lost or counted twice. That is a fault of ours.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.actions.effects import Effect
from checker.checks.actions.reactions import Reactions, reactions_of_load
from checker.checks.bridge.layout import Layout, is_shared
from checker.checks.bridge.loads import SharedLoad, fixed_loads, is_off_axis
from checker.checks.bridge.quantities.volumes import MEMBERS, Prism, Survey, counted, measured, prisms_of
from checker.project.load import Load
from checker.sheet.expr import total
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import NotChecked
from checker.wording import Words, say

# Ours. The reaction of each kind of load is rounded to the newton, and the grid is solved to some six digits.
_ROUNDING = 5.0  # N, for each bearing
_NOISE = 1e-5  # of the weights, all taken as positive


class Weighed(NamedTuple):
    label: Words
    weight: Value


@dataclass(frozen=True, eq=False, kw_only=True)
class Quantities:
    survey: Survey
    prisms: list[Prism]
    members: dict[str, Weighed]  # by the name of each of MEMBERS that the bridge has
    barriers: list[Weighed]
    doubled: Weighed | None  # what the cross beams' load counts beyond their volume
    typed: list[Weighed]  # the permanent loads that the project gives
    weight: Value
    reactions: list[list[Value]]  # the permanent one of each bearing, a row for each girder
    of_girders: list[Value]  # the sum of each row
    reaction: Value
    difference: Value
    is_overridden: bool  # the two routes need not then agree
    fault: NotChecked | None


def weigh(layout: Layout, loads: Sequence[SharedLoad], reactions: Sequence[Reactions]) -> Quantities:
    """`reactions` are those of each girder. A difference beyond rounding is recorded, and makes the run incomplete."""
    survey, sheet = Survey(layout), layout.run.sheet
    scope, prisms = survey.scope, prisms_of(survey, loads)
    members = {name: _of_member(scope, name, prisms) for name in MEMBERS if any(p.member == name for p in prisms)}
    barriers, doubled = list(_barriers(survey, loads)), _doubled(scope, prisms)
    typed = list(_typed(survey, loads, reactions))
    parts = [row.weight for row in (*members.values(), *barriers, doubled, *typed) if row]
    weight = scope.formula("weight", "ΣW", total(part.renamed("W") for part in parts), "kN", key="whole_weight")

    each = [[own.permanent.at(support) for support in range(len(own.places.named))] for own in reactions]
    of_girders = [
        scope.child(Subject("girder", girder.name), girder.label).formula("reaction", "R", total(row), "kN")
        for girder, row in zip(layout.girders, each, strict=True)
    ]
    reaction = scope.formula("reaction", "ΣR", total(of_girders), "kN", key="whole_reaction")

    allowed = _ROUNDING * sum(map(len, each)) + _NOISE * sum(abs(float(part)) for part in parts)
    is_overridden, fault, gap = bool(sheet.ledger.all_applied), None, float(weight) - float(reaction)
    if reaction.known and not is_overridden and not abs(gap) <= allowed:  # an unknown one is "not checked" already
        reason = say("quantity.differs", weight=weight.quoted(), reaction=reaction.quoted(), by=f"{gap / 1e3:.3f}")
        sheet.record(fault := NotChecked("quantity.internal_error", say("quantity.balance"), reason))
    return Quantities(
        survey=survey,
        prisms=prisms,
        members=members,
        barriers=barriers,
        doubled=doubled,
        typed=typed,
        weight=weight,
        reactions=each,
        of_girders=of_girders,
        reaction=reaction,
        difference=scope.formula("difference", "ΔW", weight - reaction, "kN"),
        is_overridden=is_overridden,
        fault=fault,
    )


def _of_member(scope: Scope, name: str, prisms: Sequence[Prism]) -> Weighed:
    label, weights = say(f"quantity.{name}"), (prism.weight for prism in prisms if prism.member == name)
    return Weighed(label, scope.child(name, label).formula("weight", "W", total(weights), "kN"))


def _barriers(survey: Survey, loads: Sequence[SharedLoad]) -> Iterator[Weighed]:
    """W = w L."""
    for load in fixed_loads(loads):
        if (of_strip := load.load.of_strip) and of_strip.part == "barrier":
            scope = survey.scope.child(Subject("barrier", of_strip.strip + 1), load.label)
            yield Weighed(load.label, scope.formula("weight", "W", load.size.renamed("w") * survey.length, "kN"))


def _doubled(scope: Scope, prisms: Sequence[Prism]) -> Weighed | None:
    """W = Σ γ A_h l. The cross beams' load runs from web to web, through the girders' haunches and flanges."""
    terms = [prism.unit_weight * prism.doubled * prism.length for prism in prisms if prism.doubled]
    label = say("quantity.doubled")
    return Weighed(label, scope.child("doubled", label).formula("weight", "W", total(terms), "kN")) if terms else None


def _typed(survey: Survey, loads: Sequence[SharedLoad], reactions: Sequence[Reactions]) -> Iterator[Weighed]:
    shared = {load.load.id: load for load in fixed_loads(loads) if not is_off_axis(load)}
    for load in survey.layout.run.spec.loads:
        if load.category == "live" or load.of_strip:
            continue
        scope = survey.scope.child(Subject("load", load.id), load.label)
        if load.forces:
            yield Weighed(say("quantity.by_table", name=load.label), _of_table(scope, survey.layout, load, reactions))
        elif is_shared(load):
            yield Weighed(load.label, _of_load(scope, survey, load, shared[load.id].size, shared[load.id].across))
        else:
            size = next(effect.size for effect in _effects_of(load, reactions) if effect.size)
            yield Weighed(load.label, _of_load(scope, survey, load, size, []))


def _effects_of(load: Load, reactions: Sequence[Reactions]) -> Iterator[Effect]:
    """On each girder."""
    return (effect for own in reactions for effect in own.beside.effects if effect.load and effect.load.id == load.id)


def _of_table(scope: Scope, layout: Layout, load: Load, reactions: Sequence[Reactions]) -> Value:
    """A table of forces tells no weight. It stands in the sum with the reactions that its own shears give."""
    number = sum(reactions_of_load(layout.structure, effect).sum() for effect in _effects_of(load, reactions))
    return scope.found("weight", "W", number, "kN", say("quantity.from_table"))


def _of_load(scope: Scope, survey: Survey, load: Load, size: Value, across: Sequence[Value]) -> Value:
    """W = n F, n w l, or q b l. A load that has no place `across` the bridge stands on each girder."""
    times, whole = 1 if across else len(survey.layout.girders), float(survey.length)
    if load.point:
        return scope.formula("weight", "W", counted(scope, times * len(load.positions)) * size, "kN")
    start, end = load.ends
    reach = np.clip([start or 0, whole if end is None else end], 0, whole)
    length = measured(scope, "length", "l", float(np.ptp(reach)), "m")
    if load.area:
        left, right = across
        return scope.formula("weight", "W", size * (right - left) * length, "kN")
    return scope.formula("weight", "W", (size if across else counted(scope, times) * size) * length, "kN")
