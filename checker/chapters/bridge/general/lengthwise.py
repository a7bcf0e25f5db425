"""The elevation and the plan of the general drawing. They have one scale, and G1 lies at the same place in both."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import degrees

import numpy as np

from checker.chapters.bridge.general.paper import PAGE, TIER, Drawing, Paper, Point, apart, in_mm
from checker.chapters.bridge.general.parts import MOST_NAMED, barrier_top, edges_of, has_shape, size_of, strips_of
from checker.chapters.girder.elevation import corners_along
from checker.checks.bridge.layout import Layout
from checker.project.fit import depths
from checker.project.girder_shape import Sides
from checker.sheet.figure import NEW_LINE, Dimension, Item, Label, Line, Points, Shape, box
from checker.wording import Symbol, Words, as_words, join, say

# All in mm of the page.
_MARGINS = 44.0  # for the dimensions on both sides together
_TALLEST_PLAN = 85.0
_BEARING = 1.1  # its height; it is twice as long
_POSTS = 9.0  # between those of a barrier, which are schematic
_ARC = 6.0  # the radius of the skew angle's
_NAME = 2.9  # the least between two girders that are both named
_BEAM_LABEL = 10.0  # the least between two cross beams that both state their width


@dataclass(frozen=True, eq=False)
class Lengthwise:
    layout: Layout

    @cached_property
    def _edges(self) -> Sides:
        return edges_of(self.layout)

    @property
    def _length(self) -> float:
        return self.layout.structure.length

    def _x(self, x: float, z: float) -> float:
        """Where the place x of a line along the bridge at z lies on the page."""
        lean = 1 / np.tan(self.layout.angle) if self.layout.is_skew else 0
        return float(x + lean * (z - self.layout.z[0]))

    @cached_property
    def _ends(self) -> Sides:
        corners = [x for x, _ in self._leaning(0, self._length, *self._edges)]
        return Sides(min(corners), max(corners))

    @cached_property
    def _paper(self) -> Paper:
        return Paper(max(self._ends.width / (PAGE - _MARGINS), self._edges.width / _TALLEST_PLAN), self._ends.middle)

    def _leaning(self, start: float, end: float, left: float, right: float) -> list[Point]:
        return [(self._x(x, z), z) for x, z in box(start, end, left, right)]

    def _half_width(self, width: float) -> float:
        """Of a cross beam, along the girders."""
        return float(width / np.sin(self.layout.angle) / 2)

    # The elevation. Its levels run up from the top of the deck.

    def _depth(self, x: float) -> float:
        return float(depths(self.layout.girders[0].data.spec, np.array([x]))[0])

    def elevation(self) -> Drawing:
        paper, strips = self._paper, strips_of(self.layout)
        top = barrier_top(strips[0]) if strips else 0.0
        foot = -max(map(self._depth, corners_along(self.layout.girders[0].data.spec))) - paper(_BEARING)

        def items() -> Iterator[Item]:
            yield from (*self._girder_side(), *self._kerb_side(), *self._beam_sections(), *self._bearings(foot))
            yield from paper.chain([0, self._length], top + paper(TIER), say("conditions.length"))
            yield from self._spans(foot - paper(1.5 * TIER))
            yield from self._depths()

        return paper.drawing(items, low=foot - paper(2 * TIER), high=top + paper(2 * TIER))

    def _girder_side(self) -> Iterator[Item]:
        girder = self.layout.girders[0].data
        x = corners_along(girder.spec)
        soffit = -depths(girder.spec, x)
        yield Shape([*zip(x, soffit, strict=True), (self._length, 0), (0, 0)])
        cut = self.layout.cut
        if slab := has_shape(self.layout) and not cut.has_slab_girders and cut.slab_thickness:
            yield Shape(box(0, self._length, -slab, 0), "deck" if girder.deck or girder.infill else "concrete")

    def _kerb_side(self) -> Iterator[Item]:
        for strip in strips_of(self.layout)[:1]:
            kerb, top = strip.spec.height or 0, barrier_top(strip)
            if kerb:
                yield Shape(box(0, self._length, 0, kerb), "void")
            if strip.spec.barrier:
                posts = np.linspace(0, self._length, max(round(self._length / self._paper(_POSTS)), 2) + 1)
                yield from (Line([0, self._length], [y, y], style="thin") for y in (top, (top + kerb) / 2))
                yield from (Line([x, x], [kerb, top], style="thin") for x in posts)

    def _beam_sections(self) -> Iterator[Item]:
        for beam in self.layout.cross_beams:
            if size := size_of(self.layout, beam):
                half = self._half_width(size.width)
                yield Shape(box(beam.x - half, beam.x + half, -size.bottom, -size.top), "shade")
            else:
                yield Line([beam.x] * 2, [-self._depth(beam.x), 0], style="limit")

    def _bearings(self, foot: float) -> Iterator[Item]:
        paper = self._paper
        for x in self.layout.structure.supports:
            seat = -self._depth(x) - paper(_BEARING)
            yield Shape(box(x - paper(_BEARING), x + paper(_BEARING), seat, -self._depth(x)), "steel")
            yield Line([x - paper(3 * _BEARING), x + paper(3 * _BEARING)], [seat, seat], style="thin")
            yield Line([x, x], [seat, foot - paper(1.5 * TIER)], style="centre")

    def _spans(self, level: float) -> Iterator[Item]:
        supports = self.layout.structure.supports
        name = say("conditions.spans") if np.diff(supports).max() > self._paper(26) else None
        yield from self._paper.chain(apart([0, *supports, self._length]), level, name)

    def _depths(self) -> Iterator[Item]:
        """At the right end, and at each pier and midspan where it is another than any before."""
        structure, beside = self.layout.structure, self._length + self._paper(9)
        stated = {in_mm(self._depth(self._length))}
        yield from self._paper.upright_chain([-self._depth(self._length), 0], beside)
        for x in (*structure.middles, *structure.supports[1:-1]):
            if (text := in_mm(self._depth(x))) not in stated:
                stated.add(text)
                yield Dimension((x, -self._depth(x)), (x, 0), "")
                yield Label(x + self._paper(1.5), -self._depth(x) - self._paper(2.5), as_words(text), "right")

    # The plan. Its z runs down the page, so that G1 is at the top.

    def plan(self) -> Drawing:
        paper, (left, right) = self._paper, self._edges

        def items() -> Iterator[Item]:
            yield from (*self._deck(), *self._girders(), *self._cross_beams(), *self._skew_angle())
            yield from (*self._along(), *self._across())

        return paper.drawing(items, low=left - paper(3 * TIER), high=right + paper(_ARC + 7), downward=True)

    def _line_at(self, z: float, beyond: float = 0) -> tuple[list[float], list[float]]:
        return [self._x(-beyond, z), self._x(self._length + beyond, z)], [z, z]

    def _deck(self) -> Iterator[Item]:
        yield Shape(self._leaning(0, self._length, *self._edges), "void")
        for z in apart([*self._kerb_lines(), *self._edges])[1:-1]:
            yield Line(*self._line_at(z), style="limit")

    def _kerb_lines(self) -> list[float]:
        if strips := strips_of(self.layout):
            return [float(strip.left) for strip in strips[1:]]
        return [z for roadway in self.layout.spec.roadways for z in (roadway.left, roadway.right)]

    def _girders(self) -> Iterator[Item]:
        layout, paper = self.layout, self._paper
        all_named = len(layout.z) <= MOST_NAMED and np.diff(layout.z).min() > paper(_NAME)
        for girder, cut in zip(layout.girders, layout.cut.girders, strict=True):
            if cut.girder:
                yield Shape(self._leaning(0, self._length, *cut.web))
            if not cut.girder or (cut.web.width > paper(2) and not cut.is_slab_girder):
                yield Line(*self._line_at(cut.z, paper(1)), style="centre" if cut.girder else "heavy")
            if all_named or girder in (layout.girders[0], layout.girders[-1]):
                yield Label(self._x(0, cut.z) - paper(0.6), cut.z, girder.label, "left")
        along, across = np.transpose([(self._x(x, z), z) for x in layout.structure.supports for z in layout.z])
        yield Points(along, across, marker="o" if np.diff(layout.z).min() > paper(2) else ".")

    def _cross_beams(self) -> Iterator[Item]:
        """Each is numbered beyond the deck's edge. Where they stand close, only the first of each width states it."""
        layout, paper, beams = self.layout, self._paper, self.layout.cross_beams
        first, last, beyond = layout.z[0], layout.z[-1], self._edges.right + paper(_ARC + 1)
        has_room = np.diff([beam.x for beam in beams], prepend=-np.inf).min() > paper(_BEAM_LABEL)
        stated = set[float]()
        for number, beam in enumerate(beams, start=1):
            ends = [self._edges.left, beyond]
            yield Line([self._x(beam.x, z) for z in ends], ends, style="centre")
            text: list[Words] = [as_words(number)] if len(beams) <= MOST_NAMED or number in (1, len(beams)) else []
            if size := size_of(layout, beam):
                half = self._half_width(size.width)
                yield Shape(self._leaning(beam.x - half, beam.x + half, first, last), "shade")
                if has_room or size.width not in stated:
                    text.append(say("drawing.beam_width", width=in_mm(size.width)))
                stated.add(size.width)
            else:
                yield Line([self._x(beam.x, first), self._x(beam.x, last)], [first, last], style="heavy")
            yield Label(self._x(beam.x, beyond), beyond, join(text, NEW_LINE), "below")

    def _skew_angle(self) -> Iterator[Item]:
        """Between the deck's edge and the first line of bearings."""
        angle, z, radius = self.layout.angle, self._edges.right, self._paper(_ARC - 1)
        x, turned = self._x(self.layout.structure.supports[0], z), np.linspace(0, angle, 16)
        yield Line(x + radius * np.cos(turned), z + radius * np.sin(turned), style="thin")
        if all(beam.x != self.layout.structure.supports[0] for beam in self.layout.cross_beams):
            yield Line([x, x + 1.3 * radius * np.cos(angle)], [z, z + 1.3 * radius * np.sin(angle)], style="centre")
        text = join([Symbol("θ"), f"{degrees(angle):.4g}°"], as_words(" = "))
        yield Label(x + 0.85 * radius, z + 0.55 * radius, text, "right")

    def _along(self) -> Iterator[Item]:
        """The cross beams' spacing, and over it the girders' length, along the deck's upper edge."""
        layout, paper, z = self.layout, self._paper, self._edges.left
        places = apart([0, *layout.structure.supports, *(beam.x for beam in layout.cross_beams), self._length])
        on_page = [self._x(x, z) for x in places]
        yield from (Line([x, x], [z - paper(0.5), z - paper(TIER)], style="thin") for x in on_page[1:-1])
        yield from paper.chain(on_page, z - paper(TIER))
        yield from paper.chain([on_page[0], on_page[-1]], z - paper(2 * TIER), say("conditions.length"))

    def _across(self) -> Iterator[Item]:
        """The girders' spacing on the left, and the widths on the right."""
        paper, z, edges = self._paper, self.layout.z, self._edges
        is_known = has_shape(self.layout) or bool(strips_of(self.layout))
        before, after = self._ends.left - paper(11), self._ends.right + paper(9)
        outer = edges if is_known else ()
        for level in (*outer, z[0], z[-1]):
            clear = paper(0.5 if level in outer else 8)  # of the girder's name
            yield Line([before, self._x(0, level) - clear], [level, level], style="thin")
        yield from paper.plan_chain(apart([*z, *outer]), before)
        widths = apart([*self._kerb_lines(), *outer])
        for level in widths:
            end = after + paper(TIER) * (len(widths) > 2 and level in (widths[0], widths[-1]))
            yield Line([self._x(self._length, level) + paper(0.5), end], [level, level], style="thin")
        yield from paper.plan_chain(widths, after)
        if len(widths) > 2:
            yield from self._whole_width(Sides(widths[0], widths[-1]), after + paper(TIER))

    def _whole_width(self, sides: Sides, at: float) -> Iterator[Item]:
        text = in_mm(sides.width)
        fits = self._paper.fits(f" {text} ", sides.width)
        yield Dimension((at, sides.left), (at, sides.right), text if fits else "", extended=False)
        if not fits:
            yield Label(at, sides.middle, as_words(text), "right")
