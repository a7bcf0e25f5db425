"""The cross beams along the bridge: one at each support, and enough in each span."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.balance import amounts
from checker.checks.bridge.beam_sections import CrossBeam
from checker.checks.bridge.layout import Layout
from checker.project.rounding import is_longer
from checker.sheet.value import Value

SPACING = "cross_beam_spacing"  # the entry of the basis


class SpanTies(NamedTuple):
    number: int
    within: int  # how many cross beams share the loads within it
    furthest_apart: float  # of its cross beams and supports


@dataclass(frozen=True, kw_only=True)
class Ties:
    untied_supports: list[int]  # their numbers
    spans: list[SpanTies]
    spacing: Value | None  # the greatest that the basis allows, if it has the rule
    stop_at_the_middle: bool  # as if the right half were meant to follow from the left
    weightless: list[CrossBeam]

    def is_too_far(self, span: SpanTies) -> bool:
        return self.spacing is not None and is_longer(span.furthest_apart, float(self.spacing) + amounts.NEAR)


def ties_of(layout: Layout) -> Ties:
    structure, edition = layout.structure, layout.run.edition
    x = np.array([beam.x for beam in layout.cross_beams])
    at_support = abs(x[:, None] - structure.supports) <= np.fmax(amounts.AT_SUPPORT, structure.depths / 2)
    inner = x[~at_support.any(axis=1)]
    is_half_meant = layout.girders[0].data.spec.symmetric or structure.supports[0] in x
    return Ties(
        untied_supports=[int(index) + 1 for index in np.flatnonzero(~at_support.any(axis=0))],
        spans=[_span(number, *ends, list(inner)) for number, ends in enumerate(pairwise(structure.supports), start=1)],
        spacing=edition.entry(SPACING) if edition.has(SPACING) else None,
        stop_at_the_middle=bool(
            is_half_meant and x.min() + amounts.NEAR < structure.length / 2 > x.max() - amounts.NEAR
        ),
        weightless=[beam for beam in layout.cross_beams if _is_weightless(layout, beam)],
    )


def _span(number: int, start: float, end: float, beams: Sequence[float]) -> SpanTies:
    own, margin = sorted(x for x in beams if start < x < end), amounts.END_OF_SPAN * (end - start)
    within = sum(start + margin < x < end - margin for x in own)
    return SpanTies(number=number, within=int(within), furthest_apart=float(np.diff([start, *own, end]).max()))


def _is_weightless(layout: Layout, beam: CrossBeam) -> bool:
    """One over a support does not load the girders."""
    if beam.is_weighed or beam.x in layout.structure.supports:
        return False
    weight = 0.0
    for load in layout.run.spec.loads:
        if load.point and load.category != "live" and any(abs(x - beam.x) <= amounts.NEAR for x in load.positions):
            weight += load.point.force * (len(layout.girders) if load.z is None else 1)
    return weight < amounts.LIGHTEST_CROSS_BEAM * len(layout.girders)
