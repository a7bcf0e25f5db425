"""The slab across the bridge, and each cantilever with its loads. Lengths are in mm, up from the top of the slab."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from checker.checks.bridge.slab.barriers import barriers_on
from checker.checks.bridge.slab.cantilevers import Cantilever
from checker.checks.bridge.slab.site import Site
from checker.checks.bridge.strips import LaidStrip
from checker.mechanics.numerics import Array
from checker.project.girder_shape import TOUCH, Sides
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape, box
from checker.wording import Symbol, as_words, say

DETAIL_HEIGHT = 72.0  # mm of the page
_PAGE = 150.0  # mm: about the width of a drawing in the book
_WEB_SHOWN = 250.0  # below the thickest part of the slab
_POST = 60.0  # the width that a barrier is drawn with
_MOST_NAMED = 14  # girders


def _scale(site: Site) -> float:
    return 1.1 * site.shape.cut.reach.width / _PAGE


def _floor(site: Site) -> float:
    """The level at which the webs are cut off."""
    return -max(float(panel.thickness.t.max()) for panel in site.shape.panels) - _WEB_SHOWN


def _top(strip: LaidStrip) -> float:
    return strip.spec.top + ((strip.spec.barrier and strip.spec.barrier.height) or 0.0)


def _middle(strip: LaidStrip) -> float:
    return (float(strip.left) + float(strip.right)) / 2


def _structure(site: Site, shown: Sides) -> Iterator[Item]:
    """The concrete, the strips and the steel, as far as they lie between these sides."""
    low, high = (shown.left, _floor(site)), (shown.right, np.inf)
    for girder in site.shape.cut.girders:
        if girder.reach.right > shown.left and girder.reach.left < shown.right:
            yield from (Shape(_cut_off(ring, low, high), "deck") for ring in (*girder.infill, *girder.deck[:1]))
            yield Shape(_cut_off(girder.girder[0], low, high), "concrete")
    for strip in site.strips:
        sides = Sides(max(float(strip.left), shown.left), min(float(strip.right), shown.right))
        if sides.width > 0 and strip.spec.top:
            yield Shape(
                box(sides.left, sides.right, 0, strip.spec.top), "shade" if strip.spec.height is None else "void"
            )
        if _top(strip) > strip.spec.top and shown.left < (z := _middle(strip)) < shown.right:
            yield Shape(box(z - _POST / 2, z + _POST / 2, strip.spec.top, _top(strip)), "void")
    reach, spec = site.shape.cut.reach, site.spec
    ends = [max(reach.left, shown.left), min(reach.right, shown.right)]
    if spec.tendons:
        yield Line(ends, [-spec.tendons.below_top] * 2, style="heavy")
    for bars in filter(None, (spec.top_bars, spec.bottom_bars)):
        yield Line(ends, [-bars.below_top] * 2, style="thin")


def _cut_off(ring: Array, low: tuple[float, float], high: tuple[float, float]) -> Array:
    """The outline within a box. Each edge is first divided where it leaves the box, so that it keeps its slope."""
    ends = np.roll(ring, -1, axis=0)
    points = np.vstack([_divided(start, end, low, high) for start, end in zip(ring, ends, strict=True)])
    return np.asarray(np.clip(points[points[:, 1] > low[1] - TOUCH], low, high))


def _divided(start: Array, end: Array, low: tuple[float, float], high: tuple[float, float]) -> Array:
    """An edge's start, and the points where it crosses the lines of a box."""
    shares = ((np.array([low, high]) - start) / (end - start)).ravel()
    return np.asarray(start + np.outer([0, *np.sort(shares[(shares > 0) & (shares < 1)])], end - start))


def _chain(points: Sequence[float], level: float, scale: float) -> Iterator[Item]:
    for left, right in pairwise(sorted(points)):
        yield Dimension((left, level), (right, level), f"{right - left:.0f}" if right - left > 4.5 * scale else "")


def whole_height(site: Site) -> float:
    return min((max(map(_top, site.strips)) - _floor(site)) / _scale(site) + 34, 120)


def whole(site: Site) -> list[Plot]:
    scale, floor, cut = _scale(site), _floor(site), site.shape.cut
    edges = [float(site.strips[0].left), *(float(strip.right) for strip in site.strips)]
    above = max(*map(_top, site.strips), max(strip.spec.top for strip in site.strips) + 11 * scale) + 4 * scale
    items = [*_structure(site, Sides(edges[0], edges[-1])), *_chain(edges, above, scale)]
    faces = [z for panel in site.shape.panels for z in panel.sides]
    items += _chain(faces, floor - 9 * scale, scale)
    items.append(Line([edges[0]] * 2, [floor - 11 * scale, above + 4 * scale], style="unseen"))
    if len(cut.girders) <= _MOST_NAMED:
        items += [
            Label(one.z, floor, as_words(name), "below")
            for one, name in zip(cut.girders, site.layout.spec.names, strict=True)
        ]
    for bay in site.shape.bays:
        z = bay.sides.middle
        if roadways := site.strips_on(bay, "roadway"):
            z, level = float(np.clip(z, float(roadways[0].left), float(roadways[0].right))), roadways[0].spec.top
            items.append(Arrow((z, level + 6 * scale), (z, level), Symbol("P_T")))
        else:
            items += _crowd(
                bay.sides, max(s.spec.top for s in site.strips if bay.overlap(float(s.left), float(s.right))), scale
            )
    return [Plot(items, to_scale=True)]


def _crowd(sides: Sides, level: float, scale: float) -> Iterator[Item]:
    top = level + 3 * scale
    yield from (Arrow((z, top), (z, level)) for z in np.linspace(*sides, int(sides.width / scale / 5) + 2))
    yield Line(list(sides), [top, top], style="thin")
    yield Label(sides.middle, top, Symbol("q_cs"))


def details(site: Site, cantilevers: Sequence[Cantilever]) -> list[Plot]:
    return [_detail(site, cantilever) for cantilever in cantilevers]


def _detail(site: Site, cantilever: Cantilever) -> Plot:
    panel, floor = cantilever.panel, _floor(site)
    outward, root = panel.outward, panel.root
    web = site.shape.cut.girders[0 if outward < 0 else -1].web
    tip, inner = root + outward * panel.sides.width, root - outward * (web.width + _WEB_SHOWN)
    barriers = barriers_on(site, panel)
    highest = max([600.0, *map(_top, barriers)])
    scale = max((highest - floor) / (DETAIL_HEIGHT - 26), abs(tip - inner) / 46)
    items = [*_structure(site, Sides(*sorted((tip, inner)))), *_chain([tip, root], floor - 6 * scale, scale)]
    outside, at_tip = tip + outward * 6 * scale, float(panel.thickness.t[0 if outward < 0 else -1])
    levels = [-at_tip, 0.0, *((barriers[0].spec.top, _top(barriers[0])) if barriers else ())]
    items += [
        Dimension((outside, low), (outside, high), f"{high - low:.0f}") for low, high in pairwise(levels) if high > low
    ]
    inside, depth = inner - outward * 6 * scale, cantilever.spots[0].depth
    items += [
        Dimension((inside, -depth), (inside, 0), f"{depth:.0f}"),
        Line([root, inside], [-depth] * 2, style="centre"),
    ]
    items.append(Line([root, root], [floor - 7 * scale, 4 * scale], style="centre"))
    items += _loads(site, cantilever, scale)
    items.append(
        Line(
            [outside + outward * 5 * scale, inside - outward * 5 * scale],
            [floor - 9 * scale, highest + 5 * scale],
            style="unseen",
        )
    )
    return Plot(items, title=panel.label, to_scale=True)


def _loads(site: Site, cantilever: Cantilever, scale: float) -> Iterator[Item]:
    panel, moments = cantilever.panel, cantilever.barriers
    if wheel := cantilever.wheel:
        level = site.strips_on(panel, "roadway")[0].spec.top
        yield Arrow((wheel.z, level + 9 * scale), (wheel.z, level), Symbol("P_T"))
        yield Label(
            wheel.z - panel.outward * 2 * scale,
            level + 4 * scale,
            say("slab.drawn_span", span=f"{float(wheel.span):.0f}"),
            "right" if panel.outward < 0 else "left",
        )
    for strip in site.strips_on(panel, "sidewalk"):
        if sides := panel.overlap(float(strip.left), float(strip.right)):
            yield from _crowd(sides, strip.spec.top, scale)
    for strip in barriers_on(site, panel):
        face = _middle(strip) - panel.outward * _POST / 2
        arrows = {
            "F_CO": (moments.collision, _top(strip)),
            "p_w": (moments.wind, (strip.spec.top + _top(strip)) / 2),
            "H": (moments.thrust, strip.spec.top + float(site.entry("thrust_height")) if moments.thrust else 0),
        }
        for symbol, (moment, level) in arrows.items():
            if moment:
                yield Arrow((face - panel.outward * 7 * scale, level), (face, level), Symbol(symbol))
