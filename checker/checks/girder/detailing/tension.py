"""Tension rebars at each edge of the girder and the deck, in the state that leaves them shortest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.common.criteria import Criterion, Option
from checker.checks.common.steel import catalogue_source
from checker.checks.girder.detailing.least import Rule
from checker.checks.girder.pc_class.rules import counting
from checker.checks.girder.pc_class.strands import NO_STRANDS, CountedStrands, counted_strands
from checker.checks.girder.stress.criteria import PrestressedChecks
from checker.checks.girder.stress.effective_width import added_stress, moments_in
from checker.checks.life.pretension import fading
from checker.checks.life.states import Member, Prestressed, Side
from checker.checks.section.cross_section import Deck
from checker.checks.section.parts import ConcretePart
from checker.checks.section.stresses import State
from checker.mechanics.cracked import tension_zone
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, maximum, pick, total, where
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_WITHOUT_LIVE = ("transfer", "deck_cast", "loaded", "permanent", "settled", "settled_min")
_NEGLIGIBLE = 0.01  # N/mm²; ours. The weight of a short overhang would else put a whole deck in tension
_NO_TENSION = -1e6  # ranks a case without tension below every case that has some
_NO_AREA = 1e-3  # mm²: stands for no steel, so that cases without any rank by their need


@dataclass(frozen=True, kw_only=True)
class EdgeRule(Rule):
    edge: str
    edge_name: Words
    is_deck: bool
    has_rebars: bool
    needed: Value
    provided: Value
    strands: CountedStrands


class _Case(NamedTuple):
    label: Words
    top: Expr
    bottom: Expr
    side: Side | None  # of the live load
    state: State  # but for the increase of the live load

    @property
    def is_transfer(self) -> bool:
        return self.state.name == "transfer"


class _Bars(NamedTuple):
    area: Expr
    level: Value


def _cases(member: Member, part: ConcretePart, *, increased: bool) -> Iterator[_Case]:
    edges = part.top.name, part.bottom.name
    for state in (member.states[name] for name in _WITHOUT_LIVE if name in member.states):
        if state.of(*edges):
            yield _Case(state.label, state.stresses[edges[0]], state.stresses[edges[1]], None, state)
    added = member.run.edition.entry("rebar_live_factor") - 1
    for side in member.sides if increased else ():
        for state in side.states.values():
            top, bottom = (state.stresses[edge] + added * side.live.stresses[edge] for edge in edges)
            yield _Case(state.label, top, bottom, side, state)


def in_girder(member: Prestressed, outline: Outline, stresses: PrestressedChecks) -> list[EdgeRule]:
    """What the rules of the PC class leave out. Class I has no tension in service, and so no live load to increase.

    But the top of one with strands may have, in the end zones, and there it is reinforced as that of class II is.
    """
    sections, name = member.sections, member.girder.pc_class
    bars = [_Bars(rebar.area, rebar.level) for rebar in sections.rebars]
    cases, rules = list(_cases(member, sections.concrete, increased=name != "I" or member.girder.pretensioned)), []
    middle = float(member.girder.concrete.shape.outlines.top.min()) / 2 if member.girder.concrete.shape else 0.0
    on_effective = _on_effective_section(member, stresses, cases)
    for edge in ("top", "bottom"):
        ruled = next((side for side in member.class_sides if side.edge == edge), None)
        by_class = [ruled.applies if ruled and case.side is ruled else np.False_ for case in cases]
        if name == "I":
            may_pull = fading(member.along, edge) & (edge == "top")
            by_class = [~may_pull if case.side else np.False_ for case in cases]
        entered = any((float(each.level) > middle) == (edge == "top") for each in bars)
        others = [(case, ~taken) for case, taken in zip(cases, by_class, strict=True)]
        face = _Face(member, outline, edge, bars)
        rules.append(_at_edge(face, f"tension_rebars.{edge}", others, entered=entered))
        if effective := stresses.effective:
            narrowed = replace(face, outline=effective.outlines[0], is_narrowed=True)
            wanted = [effective.is_narrowed & ~(taken if name == "I" else np.False_) for taken in by_class]
            key = f"tension_rebars.effective_{edge}"
            rules.append(_at_edge(narrowed, key, list(zip(on_effective, wanted, strict=True)), entered=entered))
        if name == "III" and ruled:
            cracking = [(case, ruled.applies) for case in cases if case.side is ruled]
            key = f"tension_rebars.class_iii_{edge}"
            rules.append(_at_edge(replace(face, by_force=False), key, cracking, entered=True))
    return rules


def _on_effective_section(member: Prestressed, stresses: PrestressedChecks, cases: Sequence[_Case]) -> list[_Case]:
    """The same cases, with only the effective section bending. There are none if all of the section acts."""
    effective, concrete, found = stresses.effective, member.sections.concrete, list[_Case]()
    if effective is None:
        return found
    for case in cases:
        later = stresses.origins[case.state.stresses["top"]].later
        if case.side:
            later = later + (member.run.edition.entry("rebar_live_factor") - 1) * case.side.live_moment
        scope = member.along.scope("detailing", "flange").child(f"effective.{case.state.name}", case.label)
        moments = moments_in(member, effective, scope, case.top, case.bottom, later)
        top, bottom = (added_stress(member, effective, edge, moments) for edge in (concrete.top, concrete.bottom))
        found.append(case._replace(top=case.top + top, bottom=case.bottom + bottom))
    return found


def in_deck(member: Member, deck: Deck) -> list[EdgeRule]:
    part, outline = deck.concrete, deck.outline
    cases, bars = [(case, np.True_) for case in _cases(member, part, increased=True)], _deck_bars(member)
    return [
        _at_edge(_Face(member, outline, edge, bars, is_deck=True), f"deck_rebars.{edge}", cases, entered=bool(bars))
        for edge in ("top", "bottom")
    ]


def _deck_bars(member: Member) -> list[_Bars]:
    deck, listed, bars = member.girder.spec.deck, catalogue(), []
    for number, spec in enumerate(deck.rebars if deck else (), start=1):
        scope = member.girder.scope.child("deck").child(
            Subject("rebar", number), say("detailing.deck_rebar", number=number)
        )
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


class _Steel(NamedTuple):
    """What one edge needs and has, under one pair of stresses."""

    zone: list[Value]  # the area in tension; and its force, if that is asked for
    needed: Value
    provided: Value
    strands: CountedStrands


@dataclass(frozen=True)
class _Face:
    """The top or the bottom of the girder or of the deck, with the bars that may serve it."""

    member: Member
    outline: Outline
    edge: str
    bars: Sequence[_Bars]
    is_deck: bool = False
    is_narrowed: bool = False  # the outline is that of the effective section
    by_force: bool = True  # if not, only the least share of the zone in tension is asked for

    def steel(self, scope: Scope, top: Expr, bottom: Expr, *, in_tension: Any, at_transfer: Any) -> _Steel:
        run, how = self.member.run, say("stress.integrated")
        area, force = (np.where(in_tension, n, 0) for n in tension_zone(self.outline, bottom.number, top.number))
        zone = [scope.found("tension_area", "A_ct", area, "mm2", how, (top, bottom))]
        asked = run.edition.entry("rebar_least_ratio") * zone[0]
        if self.by_force:
            zone.append(scope.found("tension_force", "T_c", force, "kN", how, (top, bottom)))
            asked = maximum(zone[1] / run.edition.entry("rebar_stress"), asked)
        counts = counting(run, self.outline, self.edge, top.number, bottom.number)
        rebars = total(where(counts(each.level.number), each.area, 0) for each in self.bars)
        strands = NO_STRANDS
        if isinstance(self.member, Prestressed) and self.by_force and not self.is_deck:
            strands = counted_strands(
                self.member, scope, lies_in_zone=counts, force=zone[1], needed=asked, at_transfer=at_transfer
            )
        needed = scope.formula("needed", "A_s,req", asked, "mm2")
        return _Steel(zone, needed, scope.formula("provided", "A_st", rebars + strands.area, "mm2"), strands)


def _at_edge(face: _Face, key: str, cases: Sequence[tuple[_Case, Any]], *, entered: bool) -> EdgeRule:
    """Each case comes with where it is to be looked at. At each place the one that leaves the edge shortest counts."""
    name: Words = say(f"stress.edge_deck_{face.edge}" if face.is_deck else f"stress.edge_{face.edge}")
    name = say("detailing.on_effective", edge=name) if face.is_narrowed else name
    scope = face.member.along.scope("detailing").child(key, say("detailing.for_edge", edge=name))
    ranks, tensions = [], []
    for case, wanted in cases:
        stress = getattr(case, face.edge).number
        tensions.append(wanted & ~(stress >= -_NEGLIGIBLE))
        ranks.append(np.where(wanted, _NO_TENSION - stress, -np.inf))
        if tensions[-1].any():
            trial = scope.child("trial").scratch()
            steel = face.steel(trial, case.top, case.bottom, in_tension=tensions[-1], at_transfer=case.is_transfer)
            ranks[-1] = np.where(
                tensions[-1], steel.needed.number / np.maximum(steel.provided.number, _NO_AREA), ranks[-1]
            )
    worst, applies = np.argmax(ranks, axis=0), np.any(tensions, axis=0)

    top = scope.formula("top", "σ_T,t", pick(worst, [case.top for case, _ in cases]), "N/mm2")
    bottom = scope.formula("bottom", "σ_T,b", pick(worst, [case.bottom for case, _ in cases]), "N/mm2")
    at_transfer = np.array([case.is_transfer for case, _ in cases])[worst]
    steel = face.steel(scope, top, bottom, in_tension=applies, at_transfer=at_transfer)
    options = [
        Option(steel.needed, steel.provided, case.label, applies & (worst == index))
        for index, (case, _) in enumerate(cases)
    ]
    title = say("detailing.check_tension_rebars" if face.by_force else "detailing.check_class_iii", edge=name)
    return EdgeRule(
        Criterion(
            f"detailing.{key}",
            title,
            "<=",
            options,
            by_ratio=entered,
            excused_in=None if face.is_deck else "tip",
            items=("deck_tension" if face.is_deck else "tension_rebars",),
        ),
        [top, bottom, *steel.zone, steel.needed, steel.provided],
        has_rebars=entered,
        edge_name=name,
        needed=steel.needed,
        provided=steel.provided,
        is_deck=face.is_deck,
        edge=face.edge,
        strands=steel.strands,
    )
