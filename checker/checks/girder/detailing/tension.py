"""Tension rebars at each edge of the girder and the deck, in the state that leaves them shortest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.detailing.least import Rule
from checker.checks.girder.member.parts import ConcretePart
from checker.checks.girder.member.pretension import fading
from checker.checks.girder.member.states import Member, Prestressed, Side
from checker.checks.girder.pc_class.rules import counting
from checker.checks.steel import catalogue_source
from checker.mechanics.cracked import tension_zone
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, maximum, pick, total, where
from checker.sheet.value import Value
from checker.wording import Words, say

_WITHOUT_LIVE = ("transfer", "deck_cast", "loaded", "permanent", "settled", "settled_min")
_NEGLIGIBLE = 0.01  # N/mm²; ours. The weight of a short overhang would else put a whole deck in tension


@dataclass(frozen=True)
class EdgeRule(Rule):
    edge: Words | None = None
    is_deck: bool = False


class _Case(NamedTuple):
    label: Words
    top: Expr
    bottom: Expr
    side: Side | None  # of the live load


class _Bars(NamedTuple):
    area: Expr
    level: Value


def _cases(member: Member, part: ConcretePart, *, increased: bool) -> Iterator[_Case]:
    edges = part.top.name, part.bottom.name
    for state in (member.states[name] for name in _WITHOUT_LIVE if name in member.states):
        if state.of(*edges):
            yield _Case(state.label, state.stresses[edges[0]], state.stresses[edges[1]], None)
    added = member.run.entry("rebar_live_factor") - 1
    for side in member.sides if increased else ():
        for state in side.states.values():
            top, bottom = (state.stresses[edge] + added * side.live.stresses[edge] for edge in edges)
            yield _Case(state.label, top, bottom, side)


def in_girder(member: Prestressed, outline: Outline) -> list[EdgeRule]:
    """What the rules of the PC class leave out. Class I has no tension in service, and so no live load to increase.

    But the top of one with strands may have, in the end zones, and there it is reinforced as that of class II is.
    """
    sections, name = member.sections, member.girder.pc_class
    bars = [_Bars(rebar.area, rebar.level) for rebar in sections.rebars]
    cases, rules = list(_cases(member, sections.concrete, increased=name != "I" or member.girder.pretensioned)), []
    middle = float(member.girder.concrete.shape.outlines.top.min()) / 2 if member.girder.concrete.shape else 0.0
    for edge in ("top", "bottom"):
        ruled = next((side for side in member.class_sides if side.edge == edge), None)
        by_class = [ruled.applies if ruled and case.side is ruled else np.False_ for case in cases]
        if name == "I":
            may_pull = fading(member.along, edge) & (edge == "top")
            by_class = [~may_pull if case.side else np.False_ for case in cases]
        entered = any((float(each.level) > middle) == (edge == "top") for each in bars)
        others = [(case, ~taken) for case, taken in zip(cases, by_class, strict=True)]
        rules.append(_at_edge(member, outline, f"tension_rebars.{edge}", edge, others, bars, entered=entered))
        if name == "III" and ruled:
            cracking = [(case, ruled.applies) for case in cases if case.side is ruled]
            key = f"tension_rebars.class_iii_{edge}"
            rules.append(_at_edge(member, outline, key, edge, cracking, bars, entered=True, by_force=False))
    return rules


def in_deck(member: Member, part: ConcretePart, outline: Outline) -> list[EdgeRule]:
    cases, bars = [(case, np.True_) for case in _cases(member, part, increased=True)], _deck_bars(member)
    return [
        _at_edge(member, outline, f"deck_rebars.{edge}", edge, cases, bars, entered=bool(bars))
        for edge in ("top", "bottom")
    ]


def _deck_bars(member: Member) -> list[_Bars]:
    deck, listed, bars = member.girder.spec.deck, catalogue(), []
    for number, spec in enumerate(deck.rebars if deck else (), start=1):
        scope = member.girder.scope.child(f"deck.rebar.{number}", say("detailing.deck_rebar", number=number))
        area: Expr
        if spec.bar:
            source = catalogue_source("rebars", spec.bar, listed.rebar_status)
            one = scope.given("bar_area", "a_s", listed.rebar_areas[spec.bar], "mm2", source)
            area = scope.given("bar_count", "N_s", spec.count or 0, "") * one
        else:
            area = scope.given("bars_area", "A_s,k", spec.area or 0, "mm2")
        for name, symbol, position in (("from", "x_a", spec.start), ("to", "x_b", spec.end)):
            if position is not None:
                scope.given(name, symbol, position, "m")
        bars.append(_Bars(where(spec.covers(member.along.x), area, 0), scope.given("bar_level", "y_s,k", spec.y, "m")))
    return bars


def _at_edge(
    member: Member,
    outline: Outline,
    key: str,
    edge: str,
    cases: Sequence[tuple[_Case, Any]],
    bars: Sequence[_Bars],
    *,
    entered: bool,
    by_force: bool = True,
) -> EdgeRule:
    """Each case comes with where it is to be looked at. Without `by_force` only the least share is asked for."""
    run, along, is_deck = member.run, member.along, key.startswith("deck")
    stress, share = run.entry("rebar_stress"), run.entry("rebar_least_ratio")
    in_tension = np.array([wanted & ~(getattr(case, edge).number >= -_NEGLIGIBLE) for case, wanted in cases])
    ranks = np.array([np.where(wanted, -1e6 - getattr(case, edge).number, -np.inf) for case, wanted in cases])
    for index in map(int, np.flatnonzero(in_tension.any(axis=1))):
        top, bottom = cases[index][0].top.number, cases[index][0].bottom.number
        (area, force), counts = tension_zone(outline, bottom, top), counting(run, outline, edge, top, bottom)
        needed = np.maximum(by_force * force / float(stress), float(share) * area)
        provided = sum(each.area.number * counts(each.level.number) for each in bars)
        ranks[index] = np.where(in_tension[index], needed / np.maximum(provided, 1e-3), ranks[index])
    worst, applies = ranks.argmax(axis=0), in_tension.any(axis=0)

    name, how = say(f"stress.edge_{'deck_' * is_deck}{edge}"), say("stress.integrated")
    scope = along.scope("detailing").child(key, say("detailing.for_edge", edge=name))
    upper = scope.formula("top", "σ_T,t", pick(worst, [case.top for case, _ in cases]), "N/mm2")
    lower = scope.formula("bottom", "σ_T,b", pick(worst, [case.bottom for case, _ in cases]), "N/mm2")
    zone = [np.where(applies, number, 0) for number in tension_zone(outline, lower.number, upper.number)]
    values = [upper, lower, scope.found("tension_area", "A_ct", zone[0], "mm2", how, (upper, lower))]
    asked = share * values[2]
    if by_force:
        values.append(scope.found("tension_force", "T_c", zone[1], "kN", how, (upper, lower)))
        asked = maximum(values[3] / stress, asked)
    counts = counting(run, outline, edge, upper.number, lower.number)
    counted = total(where(counts(each.level.number), each.area, 0) for each in bars)
    values += [scope.formula("needed", "A_s,req", asked, "mm2"), scope.formula("provided", "A_st", counted, "mm2")]
    options = [
        Option(values[-2], values[-1], case.label, applies & (worst == index)) for index, (case, _) in enumerate(cases)
    ]
    title = say("detailing.check_tension_rebars" if by_force else "detailing.check_class_iii", edge=name)
    criterion = Criterion(f"detailing.{key}", title, "<=", options, by_ratio=entered)
    return EdgeRule(criterion, values, entered, edge=name, is_deck=is_deck)
