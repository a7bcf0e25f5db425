"""Which classes the girder as drawn would meet. No verdict rests on it."""

from collections.abc import Iterator

import numpy as np

from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class.rules import edge_rule, greatest_increase, tension_rebars
from checker.checks.girder.stress.cracked import cracked_states
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.pretension import end_zones, fading
from checker.checks.life.states import Prestressed, Side
from checker.mechanics.numerics import Array


def would_meet(analysis: PrestressedAnalysis, pc_class: str) -> bool | None:
    """Whether a class's rules for the edge in tension hold at all the places of a pass. None if that is not known."""
    member, margins = analysis.member, list[Array]()
    for side in member.class_sides:
        rule = edge_rule(member, side, pc_class, analysis.stress.factored)
        excused = fading(member.along, side.edge) & (member.along.array(rule.limit) == 0)
        margins.append(member.along.array(rule.stress - rule.limit)[side.applies & ~excused])
        if pc_class != "I":
            margins += _rebar_margins(member, side, pc_class)
    every = np.concatenate(margins)
    if np.any(every < 0):
        return False
    return None if np.any(np.isnan(every)) else True


def _rebar_margins(member: Prestressed, side: Side, pc_class: str) -> Iterator[Array]:
    """How far the girder is within each rule that class II or III has for its rebars, where that holds."""
    along, outline, edition = member.along, member.sections.concrete.outline, member.run.edition
    if outline is None:
        yield np.array([np.nan])
        return
    rule = tension_rebars(member, outline, side, along.scope("pc_class").child("trial").scratch())
    ruled = side.applies & ~end_zones(along)
    if pc_class == "II":
        yield along.array(rule.provided - rule.needed)[ruled]
        return
    increase = greatest_increase(cracked_states(member, side, keep=False))
    yield (float(increase_limit(member)) - increase)[side.applies & (increase != 0)]
    if edition.has("rebar_edge_zone"):
        yield along.array(rule.provided - edition.entry("rebar_least_ratio") * rule.area)[ruled]
