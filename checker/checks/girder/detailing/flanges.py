"""How much of each flange acts: on each side of a web, a share of the span beyond the haunch."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.detailing.flange_shapes import Flange, flanges_at
from checker.checks.model.data import GirderData
from checker.checks.model.effective import EffectiveSection, effective_section
from checker.checks.model.sections import Sections
from checker.checks.structure.frame import Frame
from checker.checks.structure.layout import Structure
from checker.mechanics.continuous import span_at
from checker.mechanics.numerics import Array
from checker.project.section import Section
from checker.sheet.expr import Expr, pick
from checker.sheet.value import Value
from checker.wording import Words, say

SPAN_SHARES = ("flange_end_span", "flange_inner_span", "flange_over_pier")
BESIDE_PIER = 0.2  # of a span; ours. So far from a pier its effective width holds: about as far as the hogging does
_BESIDE = 1e-3  # mm
_SAME = 0.01  # mm


class Widest(NamedTuple):
    """The place at which a flange stands out furthest, against what is effective there."""

    x: float
    flange: Flange
    excess: float  # above zero if a part of it does not act


@dataclass(frozen=True)
class Survey:
    """The flanges at enough places to tell how they vary."""

    x: Array
    flanges: list[dict[str, Flange]]
    widest: dict[str, Widest]  # of each flange that stands out at all

    @property
    def too_wide(self) -> list[str]:
        return [name for name, widest in self.widest.items() if widest.excess > 0]


@dataclass(frozen=True)
class Flanges:
    """The flanges of one girder. They are surveyed once, for all the passes over it, and only if one asks."""

    run: Run
    girder: GirderData
    structure: Structure

    @cached_property
    def survey(self) -> Survey:
        """The girder must have a shape, and the basis must have the rule."""
        return _survey(self.run, self.girder, self.structure)


def has_span_shares(run: Run) -> bool:
    return all(map(run.edition.has, SPAN_SHARES))


def flange_span(run: Run, structure: Structure, x: Array) -> Expr:
    """The span that sets the effective width at each x. An overhang goes with the span beside it."""
    spans, own = structure.spans, span_at(structure.supports, x)
    if not (structure.is_continuous and has_span_shares(run)):
        return pick(own, spans)
    last = len(spans) - 1
    in_spans = [
        run.edition.entry("flange_end_span" if index in (0, last) else "flange_inner_span") * span
        for index, span in enumerate(spans)
    ]
    over_piers = [run.edition.entry("flange_over_pier") * (spans[index] + spans[index + 1]) for index in range(last)]
    along_span = (x - structure.supports[own]) / np.diff(structure.supports)[own]
    chosen = np.where((own > 0) & (along_span <= BESIDE_PIER), len(spans) + own - 1, own)
    chosen = np.where((own < last) & (along_span >= 1 - BESIDE_PIER), len(spans) + own, chosen)
    return pick(chosen, [*in_spans, *over_piers])


def _given_sections(girder: GirderData) -> list[Sequence[Section]]:
    """The sections that the project gives for the girder, for its deck and for its steel beam."""
    return [part.section for part in (girder.spec, girder.spec.deck, girder.spec.steel_beam) if part]


def _surveyed_places(girder: GirderData, structure: Structure) -> list[float]:
    """The midspans, the piers and the ends of their reach, and both sides of each section that is given."""
    piers, lengths = structure.supports[1:-1], np.diff(structure.supports)
    reaches = [*(piers - BESIDE_PIER * lengths[:-1] + _BESIDE), *(piers + BESIDE_PIER * lengths[1:] - _BESIDE)]
    varying = [sections for sections in _given_sections(girder) if len(sections) > 1]
    given = {section.x for sections in varying for section in sections if section.x is not None}
    beside = np.array(sorted(x + side for x in given for side in (-_BESIDE, _BESIDE)))
    return [float(x) for x in (*structure.middles, *piers, *reaches, *beside[structure.in_span(beside)])]


def _survey(run: Run, girder: GirderData, structure: Structure) -> Survey:
    places = _surveyed_places(girder, structure)
    if all(len(sections) == 1 for sections in _given_sections(girder)):
        flanges = [flanges_at(girder, places[0])] * len(places)
    else:
        flanges = [flanges_at(girder, x) for x in places]
    reaches = flange_span(run, structure, np.array(places)).number / float(run.edition.entry("flange_span_divisor"))
    widest: dict[str, Widest] = {}
    for x, here, reach in zip(places, flanges, reaches, strict=True):
        for name, flange in here.items():
            excess = flange.outstand - flange.haunch - float(reach)
            if flange.outstand > flange.haunch and (name not in widest or excess > widest[name].excess + _SAME):
                widest[name] = Widest(x=x, flange=flange, excess=excess)
    order = np.argsort(places)
    return Survey(x=np.array(places)[order], flanges=[flanges[index] for index in order], widest=widest)


def why_not_narrowed(run: Run, girder: GirderData) -> Words | None:
    """Why this girder cannot be checked on its effective section."""
    if not has_span_shares(run):
        return say("detailing.no_rule", entries=", ".join(SPAN_SHARES))
    if girder.beam or girder.infill or girder.pc_class == "III":
        return say("flange.not_for_this_girder")
    return None


def effective_of(frame: Frame, sections: Sections, flanges: Flanges) -> EffectiveSection | None:
    """The section without the tips of its flanges. None if they act in full, or if the girder cannot be narrowed."""
    along, run, girder = frame.along, frame.along.run, frame.along.girder
    if not run.edition.has("flange_span_divisor") or sections.concrete.outline is None or why_not_narrowed(run, girder):
        return None
    found = flanges.survey
    if not found.too_wide:
        return None
    scope = along.scope("section").child("effective", catalogue="flange")
    span = scope.formula("span", "l_f", flange_span(run, frame.structure, along.x), "m")
    reach = span.number / float(run.edition.entry("flange_span_divisor"))
    outlines = {"top": sections.concrete.outline, "bottom": sections.concrete.outline}
    outlines |= {"deck": sections.deck.outline} if sections.deck else {}
    widths: dict[str, Value] = {}
    for name in found.too_wide:
        width = np.minimum(_effective_widths(found, name, along.x, reach), outlines[name].widths.max(axis=1))
        own = scope.child(name, say(f"detailing.flange_{name}"))
        widths[name] = own.found("width", f"b_e,{name[0]}", width, "mm", say("flange.from_outstands"), [span])
    effective = effective_section(along, sections, widths)
    effective.working[:0] = [span, *widths.values()]
    return effective


def _effective_widths(found: Survey, name: str, x: Array, reach: Array) -> Array:
    """At each place, the lesser by the surveyed sections to its left and to its right."""
    each = np.array([flanges[name].effective_width(reach) for flanges in found.flanges])
    left = np.clip(np.searchsorted(found.x, x, side="right") - 1, 0, len(found.x) - 1)
    right = np.clip(np.searchsorted(found.x, x), 0, len(found.x) - 1)
    places = np.arange(len(x))
    return np.asarray(np.minimum(each[left, places], each[right, places]))
