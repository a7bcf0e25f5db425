"""The section less those parts of its flanges that lie too far from a web to take part in bending."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.model.along import Along
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Part, Section, Term, combine
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_NOISE = 1e-9  # of the whole area


class Narrowed(NamedTuple):
    """A section, and what is effective of it."""

    whole: Section
    effective: Part

    def added_stress(self, moment: Operand, level: Operand) -> Expr:
        """By how much the stress of a moment changes when only the effective section takes it: M (y_f/I_f − y/I)."""
        whole, effective = self
        assert effective.inertia
        return moment * ((level - effective.centroid) / effective.inertia - (level - whole.centroid) / whole.inertia)


@dataclass(frozen=True)
class EffectiveSection:
    outlines: list[Outline]  # of the girder, and then of its deck
    alone: Narrowed | None  # the girder, unless all of it acts
    composite: Narrowed | None  # with its deck
    is_narrowed: Any  # the places at which anything is left out
    working: list[Value]


def effective_section(along: Along, sections: Sections, widths: dict[str, Value]) -> EffectiveSection:
    """`widths` has the effective width of each flange that is too wide anywhere: "top", "bottom" or "deck"."""
    scope, outline = along.scope("section").child("effective", catalogue="flange"), sections.concrete.outline
    assert outline

    def most(flange: str) -> Operand:
        return widths[flange].number if flange in widths else np.inf

    outlines, lost, alone, composite = [outline.narrowed(most("bottom"), most("top"))], [], None, None
    if widths.keys() & {"top", "bottom"}:
        of_girder = [widths[flange] for flange in ("top", "bottom") if flange in widths]
        lost.append(Term(_idle_part(scope, "girder", "o", outline, outlines[0], of_girder), sign=-1))
        alone = _less(scope, "alone", "f", sections.transformed, lost)
    if deck := sections.deck:
        outlines.append(deck.outline.narrowed(most("deck"), most("deck")))
        if "deck" in widths:
            idle = _idle_part(scope, "deck", "od", deck.outline, outlines[1], [widths["deck"]])
            lost.append(Term(idle, sections.final.ratios["deck"], sign=-1))
        composite = _less(scope, "composite", "fv", sections.final, lost)
    parts = [*(term.part for term in lost), *(each.effective for each in (alone, composite) if each)]
    is_narrowed = np.any([term.part.area.number != 0 for term in lost], axis=0)
    return EffectiveSection(outlines, alone, composite, is_narrowed, [value for part in parts for value in part.values])


def _idle_part(owner: Scope, name: str, mark: str, whole: Outline, acting: Outline, widths: Sequence[Value]) -> Part:
    """What lies beyond the effective widths. Where nothing does, its figures are zero."""
    scope, how = owner.child(f"idle_{name}", say(f"flange.idle_{name}")), say("section.from_shape")
    area, first, second = (all_of - kept for all_of, kept in zip(whole.moments(), acting.moments(), strict=True))
    exists = area > _NOISE * whole.moments()[0]
    centroid = np.where(exists, first / np.where(exists, area, 1), 0)
    return Part(
        scope.found("area", f"A_{mark}", exists * area, "m2", how, widths),
        scope.found("centroid", f"y_{mark}", centroid, "m", how, widths),
        scope.found("inertia", f"I_{mark}", exists * (second - area * centroid**2), "m4", how, widths),
    )


def _less(owner: Scope, name: str, mark: str, whole: Section, lost: Sequence[Term]) -> Narrowed:
    scope = owner.child(name, say(f"flange.{name}"))
    return Narrowed(whole, Part(*combine(scope, mark, [Term(whole.part), *lost])))
