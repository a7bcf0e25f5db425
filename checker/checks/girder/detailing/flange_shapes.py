"""The flanges of a section: how far each stands out from its webs, and how wide its haunch is."""

from typing import NamedTuple

import numpy as np

from checker.checks.girder.detailing.placing import deck_shapes, girder_shapes
from checker.checks.model.data import GirderData
from checker.checks.model.shapes import Shapes
from checker.mechanics.clearance import Boundary
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline

_FLATTEST_HAUNCH = 3  # its width over its height; ours. What is flatter than that is a tapered flange
_INSIDE = 1e-3  # mm


class Flange(NamedTuple):
    webs: float  # their thickness, all together
    outstands: Array  # from each face of a web: to the tip, or halfway to the next web
    haunch: float

    @property
    def outstand(self) -> float:
        return float(self.outstands.max())

    def effective_width(self, reach: Array) -> Array:
        """Where each outstand acts for a `reach` beyond the haunch. It is infinite where all of the flange acts."""
        most = reach + self.haunch
        width = self.webs + np.minimum(self.outstands[:, None], most).sum(axis=0)
        return np.where(self.outstand > most, width, np.inf)


def _flange(outline: Outline, web: float, webs: tuple[Array, Array], tips: tuple[float, float]) -> Flange:
    """The one above the level `web`."""
    (left, right), levels, widths = webs, outline.levels[0], outline.widths[0]
    halves = (left[1:] - right[:-1]) / 2
    outstands = np.maximum([left[0] - tips[0], tips[1] - right[-1], *halves, *halves], 0).round(1)
    above, thickness = np.flatnonzero(levels >= web), float((right - left).sum())
    full = above[np.argmax(widths[above] >= widths[above].max() - 0.5)]
    root = max((level for level in levels[: full + 1][widths[: full + 1] <= thickness + 0.5]), default=web)
    under = float(outline.width_at(np.array([levels[full] - _INSIDE]))[0])
    haunch = min((under - thickness) / (2 * len(left)), _FLATTEST_HAUNCH * (levels[full] - max(root, web)))
    return Flange(thickness, outstands, round(float(np.clip(haunch, 0, outstands.max())), 1))


def flanges_at(girder: GirderData, x: float) -> dict[str, Flange]:
    """A deck is the flange of the girder's web, with the girder's own top flange as its haunch."""
    here, shapes, deck = np.array([x]), girder_shapes(girder), deck_shapes(girder)
    assert shapes
    if girder.beam and girder.spec.steel_beam:
        shapes = Shapes(girder.spec.steel_beam.section, girder.beam.shape)
    outline, corners = shapes.outline.at(here), shapes.rings(x)
    bottom, top = float(outline.bottom[0]), float(outline.top[0])
    tried = np.linspace(bottom, top, 41)[4:-4]
    widths = outline[[0] * len(tried)].width_at(tried)
    web = float(tried[np.argmin(widths.round(1) + 1e-6 * abs(tried - (bottom + top) / 2))])
    left, right = Boundary.of([ring[None] for ring in corners]).room(np.array([web]), np.zeros(1))
    webs, outer = (left[0], right[0]), corners[0]

    def tips(ring: Array) -> tuple[float, float]:
        return float(ring[:, 0].min(initial=left[0, 0])), float(ring[:, 0].max(initial=right[0, -1]))

    found = {}
    if not girder.beam:
        found["top"] = _flange(outline, web, webs, tips(outer[outer[:, 1] >= web]))
        if girder.infill:
            found["top"] = found["top"]._replace(outstands=found["top"].outstands + float(girder.infill.width) / 2)
        found["bottom"] = _flange(outline.flipped(outline.top), top - web, webs, tips(outer[outer[:, 1] <= web]))
    if deck:
        slab, ring = deck.outline.at(here), deck.rings(x)[0]
        if not deck.sections[0].polygon:
            ring = ring + np.array([np.mean(tips(outer[outer[:, 1] >= web])), 0])
        lower = outline.levels[0] <= slab.bottom[0] + 0.5
        joint = outline.width_at(slab.bottom - 0.5)
        stacked = Outline.of(
            [*outline.levels[0, lower], *slab.bottom, *slab.levels[0]],
            [*outline.widths[0, lower], *joint, *slab.widths[0]],
        )
        found["deck"] = _flange(stacked, min(web, float(slab.bottom[0]) - 1), webs, tips(ring))
    return found
