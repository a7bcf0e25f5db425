"""The flanges of a section: how far each stands out from its webs, and how wide its haunch is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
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
_SAME = 0.5  # mm: widths and levels that differ by less are the same


class Flange(NamedTuple):
    webs: float  # their thickness, all together
    outstands: Array  # from each face of a web: to the left tip, to the right tip, and halfway to each next web
    haunch: float

    @property
    def outstand(self) -> float:
        return float(self.outstands.max())

    def effective_width(self, reach: Array) -> Array:
        """The width that acts if each outstand does for a `reach` beyond the haunch; infinite if all of it acts."""
        most = reach + self.haunch
        width = self.webs + np.minimum(self.outstands[:, None], most).sum(axis=0)
        return np.where(self.outstand > most, width, np.inf)


@dataclass(frozen=True, kw_only=True)
class _Webs:
    """The webs of a section, at the level where they are thinnest together."""

    level: float
    lefts: Array  # the z of each web's left face
    rights: Array

    def tips(self, corners: Array) -> tuple[float, float]:
        """The least and the greatest z of a flange with these corners, which is never narrower than the webs."""
        z = corners[:, 0]
        return float(z.min(initial=self.lefts[0])), float(z.max(initial=self.rights[-1]))


def flanges_at(girder: GirderData, x: float) -> dict[str, Flange]:
    """The "top", "bottom" and "deck" flanges, as far as there are such. A preflex girder has only its deck's."""
    shapes = girder_shapes(girder)
    assert shapes
    if girder.beam and girder.spec.steel_beam:
        shapes = Shapes(girder.spec.steel_beam.section, girder.beam.shape)
    outline, rings = shapes.outline.at(np.array([x])), shapes.rings(x)
    webs, outer = _webs(outline, rings), rings[0]
    top_tips, bottom_tips = webs.tips(outer[outer[:, 1] >= webs.level]), webs.tips(outer[outer[:, 1] <= webs.level])
    found = {}
    if not girder.beam:
        top = _flange_above(outline, webs, top_tips)
        if girder.spec.infill:
            outstands = top.outstands.copy()
            outstands[:2] += [side.counted for side in girder.spec.infill.sides]
            top = top._replace(outstands=outstands)
        upside_down = replace(webs, level=float(outline.top[0]) - webs.level)
        found = {"top": top, "bottom": _flange_above(outline.flipped(outline.top), upside_down, bottom_tips)}
    if deck := deck_shapes(girder):
        found["deck"] = _deck_flange(deck, x, outline, webs, centre=float(np.mean(top_tips)))
    return found


def _webs(outline: Outline, rings: Sequence[Array]) -> _Webs:
    """They are sought in the middle eight tenths of the depth. Of equally thin levels, the most central is taken."""
    bottom, top = float(outline.bottom[0]), float(outline.top[0])
    tried = np.linspace(bottom, top, 41)[4:-4]
    widths = outline[[0] * len(tried)].width_at(tried)
    level = float(tried[np.argmin(widths.round(1) + 1e-6 * abs(tried - (bottom + top) / 2))])
    lefts, rights = Boundary.of([ring[None] for ring in rings]).room(np.array([level]), np.zeros(1))
    return _Webs(level=level, lefts=lefts[0], rights=rights[0])


def _deck_flange(deck: Shapes, x: float, girder: Outline, webs: _Webs, *, centre: float) -> Flange:
    """A deck is the flange of the girder's web, with the girder's own top flange as its haunch.

    A deck that is not given by its corners lies over the `centre` of that top flange.
    """
    slab, corners = deck.outline.at(np.array([x])), deck.rings(x)[0]
    if not deck.sections[0].polygon:
        corners = corners + np.array([centre, 0])
    below = girder.levels[0] <= slab.bottom[0] + _SAME
    at_joint = girder.width_at(slab.bottom - _SAME)
    stacked = Outline.of(
        [*girder.levels[0, below], *slab.bottom, *slab.levels[0]],
        [*girder.widths[0, below], *at_joint, *slab.widths[0]],
    )
    under_slab = replace(webs, level=min(webs.level, float(slab.bottom[0]) - 1))
    return _flange_above(stacked, under_slab, webs.tips(corners))


def _flange_above(outline: Outline, webs: _Webs, tips: tuple[float, float]) -> Flange:
    """The flange above the level of the webs, which reaches out to its `tips`."""
    (left_tip, right_tip), levels, widths = tips, outline.levels[0], outline.widths[0]
    halves = (webs.lefts[1:] - webs.rights[:-1]) / 2  # of the clear width between neighbouring webs
    outstands = np.maximum([webs.lefts[0] - left_tip, right_tip - webs.rights[-1], *halves, *halves], 0).round(1)
    above, thickness = np.flatnonzero(levels >= webs.level), float((webs.rights - webs.lefts).sum())
    full = above[np.argmax(widths[above] >= widths[above].max() - _SAME)]  # the lowest corner at the full width
    root = max([webs.level, *levels[: full + 1][widths[: full + 1] <= thickness + _SAME]])  # where the haunch starts
    under_flange = float(outline.width_at(np.array([levels[full] - _INSIDE]))[0])
    haunch = min((under_flange - thickness) / (2 * len(webs.lefts)), _FLATTEST_HAUNCH * (levels[full] - root))
    return Flange(webs=thickness, outstands=outstands, haunch=round(float(np.clip(haunch, 0, outstands.max())), 1))
