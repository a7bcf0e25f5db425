"""The cross-sections of the general drawing, square to the girders. Levels run up from the top of the deck."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.chapters.bridge.general.paper import PAGE, TIER, Drawing, Paper, apart, in_mm
from checker.chapters.bridge.general.parts import (
    MOST_NAMED,
    barrier_top,
    depth_at,
    edges_of,
    has_shape,
    size_of,
    strips_of,
)
from checker.checks.bridge.beam_sections import CrossBeam
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.strips import LaidStrip
from checker.mechanics import polygon
from checker.mechanics.numerics import Array
from checker.project.deck import DeckCut
from checker.project.girder_shape import TOUCH, Sides, sides_at
from checker.sheet.figure import NEW_LINE, Item, Label, Line, Shape, box
from checker.wording import Words, join, say

# In mm of the page.
_MARGINS = 42.0  # for the dimensions on both sides together
_TALLEST = 55.0  # from the soffit to the top of the barriers
_NAMES = 7.5  # for a name in two languages
_CALLOUT = 3.3  # for each line of the layers' thicknesses
_LONGEST_TEXT = 22.0  # of a sidewalk or a median
_FIGURE = 3.0  # the height that a dimension's figure needs between two lines
_BEARING = 1.4
_NAME = 5.0  # the least between two girders that are both named
# In mm of the bridge. Both are schematic.
_POST = 120.0
_SHAPELESS = 200.0  # the width of a girder that has no outline


@dataclass(frozen=True, eq=False)
class Crosswise:
    layout: Layout
    x: float

    @cached_property
    def cut(self) -> DeckCut:
        return self.layout.cut_at(self.x)

    @cached_property
    def edges(self) -> Sides:
        return edges_of(self.layout)

    @cached_property
    def depth(self) -> float:
        """Of the deepest section that is drawn."""
        return max(cut.depth or depth_at(self.layout, self.x) for cut in self.cut.girders)

    @cached_property
    def top(self) -> float:
        return max(map(barrier_top, strips_of(self.layout)), default=0.0)

    @cached_property
    def paper(self) -> Paper:
        """The same for every cross-section of a bridge."""
        deepest = max(depth_at(self.layout, x) for x in self.layout.structure.supports)
        scale = max(self.edges.width / (PAGE - _MARGINS), (deepest + self.top) / _TALLEST)
        return Paper(scale, self.edges.middle)

    def in_span(self) -> Drawing:
        """With every width, and the nearest cross beam within the spans beyond it."""
        paper, supports = self.paper, self.layout.structure.supports
        within = [beam for beam in self.layout.cross_beams if beam.x not in supports]
        beam = min(within, key=lambda beam: abs(beam.x - self.x), default=None)
        widths = max(self.top, self._callouts_top()) + paper(_NAMES)
        spacing = -self.depth - paper(2 * TIER + 5)

        def items() -> Iterator[Item]:
            yield from (*self._beyond(beam), *self.concrete(), *self.finishes(), *self.names(), *self._callouts())
            yield from (*self._widths(widths), *self._flanges(spacing + paper(TIER)), *self._spacing(spacing))
            yield from (*self._heights(), *self._beam_depth(beam))

        return paper.drawing(items, low=spacing - paper(1), high=widths + paper(2 * TIER))

    def at_support(self) -> Drawing:
        """With the bearings, and the cross beam over them."""
        beam = next((beam for beam in self.layout.cross_beams if beam.x == self.x), None)
        seat = self.paper(_BEARING)

        def items() -> Iterator[Item]:
            yield from (*self._beyond(beam), *self.concrete(), *self.finishes(), *self.names(below=seat))
            yield from (*self._bearings(seat), *self._beam_depth(beam))
            yield from self.paper.upright_chain([-self.depth, 0], self.edges.left - self.paper(TIER))

        return self.paper.drawing(items, low=-self.depth - seat - self.paper(4), high=self.top)

    def concrete(self) -> Iterator[Item]:
        cast = [
            ring for cut in self.cut.girders for ring in sorted((*cut.infill, *cut.deck[:1]), key=polygon.centroid_z)
        ]
        yield from (Shape(ring, "deck") for ring in _joined(cast))
        for cut in self.cut.girders:
            if not cut.girder:
                yield Shape(box(cut.z - _SHAPELESS / 2, cut.z + _SHAPELESS / 2, -self.depth, 0))
            yield from (Shape(ring, "concrete") for ring in cut.girder[:1])
            yield from (Shape(void, "void") for void in (*cut.girder[1:], *cut.deck[1:]))

    def finishes(self) -> Iterator[Item]:
        for strip in strips_of(self.layout):
            spec, left, right = strip.spec, float(strip.left), float(strip.right)
            base = spec.height or spec.levelling or spec.fill or 0
            if base:
                yield Shape(box(left, right, 0, base), "deck" if spec.height else "shade")
            if spec.surfacing:
                yield Shape(box(left, right, base, base + spec.surfacing), "steel")
            if spec.barrier:
                middle, half = (left + right) / 2, min(_POST, spec.width / 2) / 2
                yield Shape(box(middle - half, middle + half, base, barrier_top(strip)), "void")

    def names(self, below: float = 0) -> Iterator[Item]:
        girders = self.layout.girders
        all_named = len(girders) <= MOST_NAMED and np.diff(self.layout.z).min() > self.paper(_NAME)
        for girder in girders if all_named else (girders[0], girders[-1]):
            yield Label(float(girder.z), -self.depth - below, girder.label, "below")

    def _bearings(self, height: float) -> Iterator[Item]:
        for cut in self.cut.girders:
            soffit = -(cut.depth or self.depth)
            half = 0.4 * (sides_at(cut.girder[0], soffit + TOUCH).width if cut.girder else _SHAPELESS)
            yield Shape(box(cut.z - half, cut.z + half, soffit - height, soffit), "steel")

    def _beyond(self, beam: CrossBeam | None) -> Iterator[Item]:
        if beam and (size := size_of(self.layout, beam)):
            yield Shape(box(self.layout.z[0], self.layout.z[-1], -size.bottom, -size.top), "void")
            bay = self.cut.bays[(len(self.cut.bays) - 1) // 2]
            slab = self.cut.slab_thickness if has_shape(self.layout) else 0
            if bay.width > self.paper(17) and size.bottom - slab > self.paper(_NAMES + 1):
                yield Label(bay.middle, -(slab + size.bottom) / 2 - self.paper(2.5), beam.label)

    def _beam_depth(self, beam: CrossBeam | None) -> Iterator[Item]:
        """On the right, clear of the deck."""
        if beam and (size := size_of(self.layout, beam)):
            at = self.edges.right + self.paper(9)
            yield Line([self.cut.girders[-1].web.right + self.paper(0.5), at], [-size.bottom] * 2, style="thin")
            yield from self.paper.upright_chain([-size.bottom, -size.top], at)

    def _layers(self, strip: LaidStrip) -> list[Words]:
        """From the top down. A kerb at an edge has its height in a chain of dimensions."""
        spec, strips = strip.spec, strips_of(self.layout)
        layers = {"surfacing": spec.surfacing, "levelling": spec.levelling, "fill": spec.fill}
        if strip not in (strips[0], strips[-1]):
            layers["height"] = spec.height
        return [say(f"drawing.{key}", size=in_mm(size)) for key, size in layers.items() if size]

    def _callout_level(self, strip: LaidStrip) -> float:
        return barrier_top(strip) + self.paper(1 if strip.spec.height else 2.5)

    def _callouts_top(self) -> float:
        """With room for both languages."""
        tops = (
            self._callout_level(strip) + self.paper(2 * _CALLOUT * len(self._layers(strip)))
            for strip in strips_of(self.layout)
        )
        return max(tops, default=0.0)

    def _callouts(self) -> Iterator[Item]:
        for strip in strips_of(self.layout):
            if layers := self._layers(strip):
                middle, level = (float(strip.left) + float(strip.right)) / 2, self._callout_level(strip)
                yield Line([middle, middle], [barrier_top(strip), level], style="thin")
                yield Label(middle, level, join(layers, NEW_LINE))

    def _widths(self, level: float) -> Iterator[Item]:
        """Each strip with its name, and over them the whole width."""
        paper, strips = self.paper, strips_of(self.layout)
        named = [(float(s.left), float(s.right), say(f"cross_section.{s.spec.kind}")) for s in strips]
        if not strips:
            named = [(road.left, road.right, say("bridge.roadway")) for road in self.layout.spec.roadways]
        outer = self.edges if strips or has_shape(self.layout) else ()
        points = apart([*outer, *(z for left, right, _ in named for z in (left, right))])
        narrow = [(left, right) for left, right, _ in named[1:-1] if right - left < paper(_LONGEST_TEXT)]
        for z in points:
            is_cut = any(abs(z - side) < TOUCH for sides in narrow for side in sides)  # short of the strip's text
            top = level + paper(TIER) * (len(points) > 2 and z in (points[0], points[-1]))
            yield Line([z, z], [paper(0.5), self.top / 2 if is_cut else top], style="thin")
        yield from paper.chain(points, level, extended=False)
        for left, right, name in named:
            if right - left < paper(_NAMES) and left == points[0]:
                yield Label(left, level - paper(_NAMES / 2 - 1), name, "left")
            elif right - left < paper(_NAMES) and right == points[-1]:
                yield Label(right, level - paper(_NAMES / 2 - 1), name, "right")
            else:
                yield Label((left + right) / 2, level, name, "below")
        if len(points) > 2:
            whole = say("cross_section.whole_width") if strips else None
            yield from paper.chain([points[0], points[-1]], level + paper(TIER), whole, extended=False)

    def _flanges(self, level: float) -> Iterator[Item]:
        """The outstands, the flanges and the gaps. Where they are too small, the first girder's stand for all."""
        if not has_shape(self.layout):
            return
        tips = [sides_at(cut.girder[0], cut.girder[0][:, 1].max() - TOUCH) for cut in self.cut.girders]
        points = apart([*self.cut.reach, *(z for pair in tips for z in pair)])
        if not all(self.paper.fits(in_mm(b - a), b - a) for a, b in pairwise(points[1:-1])):
            points = [z for z in points if z <= tips[1].left + TOUCH]
        yield from self.paper.chain(points, level, extended=False)

    def _spacing(self, level: float) -> Iterator[Item]:
        paper, z = self.paper, self.layout.z
        yield from (Line([at, at], [-self.depth, 0], style="centre") for at in z)
        outer = self.edges if strips_of(self.layout) or has_shape(self.layout) else ()
        yield from (
            Line([at, at], [level, -self.cut.thickness(at - np.sign(at - z[0]) * TOUCH) - paper(0.5)], style="thin")
            for at in outer
        )
        yield from paper.chain(apart([*z, *outer]), level, extended=False)

    def _heights(self) -> Iterator[Item]:
        """On the left the slab, the kerb and the barrier, and beyond them the depth. On the right its own kerb's."""
        paper, strips, near = self.paper, strips_of(self.layout), self.edges.left - self.paper(4)
        slab = self.cut.thickness(self.cut.reach.left + TOUCH) if has_shape(self.layout) else 0
        above = [_raised(strip) for strip in (*strips[:1], *strips[-1:])] or [[], []]
        below = [-self.depth, -slab] if self.cut.girders[0].deck else [-slab] if slab < self.depth - TOUCH else []
        yield from self._levels(apart([*below, 0, *above[0]]), near)
        yield from paper.upright_chain([-self.depth, 0], near - paper(10), extended=False)
        yield Line([near - paper(10), self.cut.girders[0].web.left - paper(0.5)], [-self.depth] * 2, style="thin")
        if above[1] != above[0]:
            yield from self._levels(apart([0, *above[1]]), self.edges.right + paper(9))

    def _levels(self, levels: Sequence[float], at: float) -> Iterator[Item]:
        """Extension lines would strike through figures that stand close."""
        has_room = np.diff(levels, prepend=-np.inf).min() > self.paper(_FIGURE)
        return self.paper.upright_chain(levels, at, extended=bool(has_room))


def _raised(strip: LaidStrip) -> list[float]:
    """The levels of a kerb's top and of its barrier's, as far as they are given."""
    kerb, barrier = strip.spec.height or 0, strip.spec.barrier
    return [kerb, *([kerb + barrier.height] if barrier and barrier.height else [])]


def _joined(rings: Sequence[Array]) -> list[Array]:
    """From left to right. The shares of two girders, which meet in an upright side, are drawn as one."""
    joined: list[Array] = []
    for ring in rings:
        before, after = _open_at(joined[-1], 1) if joined else None, _open_at(ring, -1)
        if before is not None and after is not None and np.allclose(before[[0, -1]], after[[0, -1]], atol=TOUCH):
            joined[-1] = np.vstack([before, after[::-1]])
        else:
            joined.append(ring)
    return joined


def _open_at(ring: Array, outward: int) -> Array | None:
    """The corners from the top of its left (−1) or right (1) side, round to the bottom. None unless that is upright."""
    ring = polygon.ring([(z, y) for z, y in ring])
    on_side = np.flatnonzero(outward * ring[:, 0] > (outward * ring[:, 0]).max() - 1e-3)
    if len(on_side) != 2 or np.ptp(on_side) not in (1, len(ring) - 1):
        return None
    opened = np.roll(ring, -on_side[1], axis=0) if np.ptp(on_side) == 1 else ring
    return opened if opened[0, 1] > opened[-1, 1] else opened[::-1]
