"""What the views of the general drawing have in common."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.beam_sections import CrossBeam
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.strips import LaidStrip
from checker.project.fit import depths
from checker.project.girder_shape import Sides

MOST_NAMED = 20  # girders or cross beams; of more, only the outer ones are
_UNKNOWN_BARRIER = 800.0  # mm: how high a barrier is drawn whose height is not given. It has no dimension


class BeamSize(NamedTuple):
    width: float
    top: float  # below the top of the deck
    bottom: float


def strips_of(layout: Layout) -> Sequence[LaidStrip]:
    return layout.cross_section.strips if layout.cross_section else ()


def has_shape(layout: Layout) -> bool:
    return all(cut.girder for cut in layout.cut.girders)


def edges_of(layout: Layout) -> Sides:
    """Those of the cross-section; or else as far as the concrete and the roadway are known to reach."""
    if layout.cross_section:
        return Sides(float(layout.cross_section.left), float(layout.cross_section.right))
    known = [*layout.reaches.ravel(), *(z for road in layout.spec.roadways for z in (road.left, road.right))]
    return Sides(float(min(known)), float(max(known)))


def depth_at(layout: Layout, x: float) -> float:
    """Of the deepest girder, with its deck."""
    return max(float(depths(girder.data.spec, np.array([x]))[0]) for girder in layout.girders)


def barrier_top(strip: LaidStrip) -> float:
    """Above the top of the deck. Without a barrier it is the strip's own top."""
    spec = strip.spec
    own = sum(layer or 0 for layer in (spec.height, spec.levelling, spec.fill, spec.surfacing))
    return own + ((spec.barrier.height or _UNKNOWN_BARRIER) if spec.barrier else 0)


def size_of(layout: Layout, beam: CrossBeam) -> BeamSize | None:
    """None without a shape. A typed one hangs from the slab, or as far below the top as the girders leave room for."""
    if beam.shape:
        return BeamSize(float(beam.shape.width), 0, float(beam.shape.depth))
    if beam.section is None or beam.section.properties:
        return None
    outline = beam.section.outline()
    depth = float(outline.top[0] - outline.bottom[0])
    top = max(min(layout.cut_at(beam.x).slab_thickness, depth_at(layout, beam.x) - depth), 0)
    return BeamSize(float(outline.web_width()[0]), top, top + depth)
