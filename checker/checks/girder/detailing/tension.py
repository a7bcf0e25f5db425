"""The edges of a girder and of its deck that need tension rebars, and the states in which they are looked at."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.common.steel import catalogue_source
from checker.checks.girder.pc_class.strands import counted_strands
from checker.checks.girder.stress.criteria import PrestressedChecks
from checker.checks.girder.stress.effective_width import added_stress, moments_in
from checker.checks.life.pretension import fading
from checker.checks.life.states import Member, Prestressed, Side
from checker.checks.model.effective import EffectiveSection
from checker.checks.rules.tension_rebars import Bars, EdgeRule, Face, StressCase, tension_rebars
from checker.checks.section.cross_section import Deck
from checker.checks.section.parts import ConcretePart
from checker.checks.section.stresses import State
from checker.mechanics.outline import Outline
from checker.project.bars import Rebar
from checker.sheet.expr import Expr, where
from checker.sheet.key import Subject
from checker.wording import say

_EDGES = ("top", "bottom")
_WITHOUT_LIVE = ("transfer", "deck_cast", "loaded", "permanent", "settled", "settled_min")


@dataclass(frozen=True, kw_only=True)
class _Case(StressCase):
    state: State  # but for the increase of the live load
    side: Side | None = None  # of the live load


def _cases(member: Member, part: ConcretePart, *, with_live: bool) -> list[_Case]:
    """The states without live load, and then those in service, with the live load increased by the basis's factor."""
    top, bottom, cases = part.top.name, part.bottom.name, []
    for state in (member.states[name] for name in _WITHOUT_LIVE if name in member.states):
        if state.of(top, bottom):
            case = _Case(
                label=state.label,
                top=state.stresses[top],
                bottom=state.stresses[bottom],
                at_transfer=state.name == "transfer",
                state=state,
            )
            cases.append(case)
    increase = _live_increase(member)
    if not with_live:
        return cases
    for side in member.sides:
        for state in side.states.values():
            case = _Case(
                label=state.label,
                top=state.stresses[top] + increase * side.live.stresses[top],
                bottom=state.stresses[bottom] + increase * side.live.stresses[bottom],
                state=state,
                side=side,
            )
            cases.append(case)
    return cases


def _live_increase(member: Member) -> Expr:
    return member.run.edition.entry("rebar_live_factor") - 1


def in_girder(member: Prestressed, outline: Outline, stresses: PrestressedChecks) -> list[EdgeRule]:
    """What the rules of the PC class leave out. Class I has no tension in service, and so no live load to increase.

    But the top of one with strands may have, in the end zones, and there it is reinforced as that of class II is.
    """
    girder, effective, rules = member.girder, stresses.effective, []
    cases = _cases(member, member.sections.concrete, with_live=girder.pc_class != "I" or girder.pretensioned)
    narrowed = [_on_effective_section(member, stresses, effective, case) for case in cases] if effective else []
    for edge in _EDGES:
        face, side = _face(member, outline, edge), _class_side(member, edge)
        others = [replace(case, applies=~_left_to_class(member, edge, case)) for case in cases]
        rules.append(_in_girder(member, face, others, f"tension_rebars.{edge}"))
        if effective:
            rules.append(_narrowed(member, face, effective, narrowed))
        if girder.pc_class == "III" and side:
            cracking = [replace(case, applies=side.applies) for case in cases if case.side is side]
            least_share = replace(face, by_force=False, has_rebars=True)
            rules.append(_in_girder(member, least_share, cracking, f"tension_rebars.class_iii_{edge}"))
    return rules


def _in_girder(member: Prestressed, face: Face, cases: Sequence[_Case], key: str) -> EdgeRule:
    return tension_rebars(member.along, face, member.run.edition, cases=cases, key=key, excused_in="tip")


def _face(member: Prestressed, outline: Outline, edge: str) -> Face:
    """An edge has rebars if any lie in its half of the girder's least depth."""
    shape, rebars = member.girder.concrete.shape, member.sections.rebars
    middle = float(shape.outlines.top.min()) / 2 if shape else 0.0
    return Face(
        outline=outline,
        edge=edge,
        name=say(f"stress.edge_{edge}"),
        bars=[Bars(rebar.area, rebar.level) for rebar in rebars],
        has_rebars=any((float(rebar.level) > middle) == (edge == "top") for rebar in rebars),
        other_steel=partial(counted_strands, member),
    )


def _class_side(member: Prestressed, edge: str) -> Side | None:
    """The side of the bending for which the rules of the PC class hold at this edge."""
    return next((side for side in member.class_sides if side.edge == edge), None)


def _left_to_class(member: Prestressed, edge: str, case: _Case) -> Any:
    """The places where the PC class has its own rule for this edge in this case."""
    if case.side is None:
        return np.False_
    if member.girder.pc_class == "I":
        may_have_tension = fading(member.along, edge) & (edge == "top")
        return ~may_have_tension
    return case.side.applies if case.side is _class_side(member, edge) else np.False_


def _narrowed(member: Prestressed, face: Face, effective: EffectiveSection, cases: Sequence[_Case]) -> EdgeRule:
    """The same edge of the effective section. Only class I has a rule of its own for that, which is no tension."""
    own = []
    for case in cases:
        left_to_class = _left_to_class(member, face.edge, case) if member.girder.pc_class == "I" else np.False_
        own.append(replace(case, applies=effective.is_narrowed & ~left_to_class))
    narrowed = replace(face, outline=effective.outlines[0], name=say("detailing.on_effective", edge=face.name))
    return _in_girder(member, narrowed, own, f"tension_rebars.effective_{face.edge}")


def _on_effective_section(
    member: Prestressed, stresses: PrestressedChecks, effective: EffectiveSection, case: _Case
) -> _Case:
    """The same case, with only the effective section bending."""
    later = stresses.origins[case.state.stresses["top"]].later
    if case.side:
        later = later + _live_increase(member) * case.side.live_moment
    scope = member.along.scope("detailing", "flange").child(f"effective.{case.state.name}", case.label)
    moments, concrete = moments_in(member, effective, scope, case.top, case.bottom, later), member.sections.concrete
    return replace(
        case,
        top=case.top + added_stress(member, effective, concrete.top, moments),
        bottom=case.bottom + added_stress(member, effective, concrete.bottom, moments),
    )


def in_deck(member: Member, deck: Deck) -> list[EdgeRule]:
    along, edition, spec = member.along, member.run.edition, member.girder.spec.deck
    assert spec
    cases = _cases(member, deck.concrete, with_live=True)
    bars = [_deck_bars(member, rebar, number) for number, rebar in enumerate(spec.rebars, start=1)]
    rules = []
    for edge in _EDGES:
        name = say(f"stress.edge_deck_{edge}")
        face = Face(outline=deck.outline, edge=edge, name=name, bars=bars, has_rebars=bool(bars))
        rules.append(tension_rebars(along, face, edition, cases=cases, key=f"deck_rebars.{edge}", item="deck_tension"))
    return rules


def _deck_bars(member: Member, spec: Rebar, number: int) -> Bars:
    """One layer of the deck's rebars, which are no part of the section's values."""
    label, listed = say("detailing.deck_rebar", number=number), catalogue()
    scope = member.girder.scope.child("deck").child(Subject("rebar", number), label)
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
    return Bars(area=where(spec.covers(member.along.x), area, 0), level=scope.given("bar_level", "y_s,k", spec.y, "m"))
