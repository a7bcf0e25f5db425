"""A girder's cross-sections, drawn to scale in mm with their steel and their main dimensions."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from checker.chapters.detailing.sections import part_items
from checker.checks.common.run import at_x
from checker.checks.girder.detailing.placing import all_shapes
from checker.checks.model.data import GirderData
from checker.mechanics.numerics import Array
from checker.project.deck import infill_rings
from checker.sheet.figure import Circle, Dimension, Item, Label, Line, Plot, Shape
from checker.wording import as_words

_MOST_IN_A_ROW = 24
_UNKNOWN_DUCT = 30.0  # mm: the diameter that is drawn where none is given
_UNKNOWN_BAR = 20.0
_ROUND_VOID = 30  # a void with so many corners is a round one, whose corners get no dimensions

Parts = dict[str, list[Array]]  # by the name of the part: its outline's ring of corners, and then those of its voids


class _Duct(NamedTuple):
    level: float
    diameter: float


def section_plot(girder: GirderData, x: float) -> Plot:
    parts = {name: shapes.drawn(x) for name, shapes in all_shapes(girder).items()}
    rings = infill_rings(girder.spec.infill, parts["girder"][0]) if girder.spec.infill else []
    infill = [Shape(ring, "deck") for ring in rings]
    beside = max(side.width for side in girder.spec.infill.sides) if girder.spec.infill else 0.0
    items = [*infill, *section_items(parts, beside), *_tendon_items(girder, parts, x), *_rebar_items(girder, parts, x)]
    return Plot(items, title=at_x(x), to_scale=True)


def _tendon_items(girder: GirderData, parts: Parts, x: float) -> list[Item]:
    """Each tendon where the project puts it across the section; the others spread evenly in rows."""
    here, items, unplaced = np.array([x]), list[Item](), []
    for tendon in girder.tendons:
        profile, spec = tendon.state.profile, tendon.state.spec
        if not profile.covers(here)[0]:
            continue
        levels, _ = profile.level_and_slope(here)
        diameter = spec.steel.diameter if girder.pretensioned else float(tendon.duct)
        duct = _Duct(level=float(levels[0]), diameter=diameter or _UNKNOWN_DUCT)
        if (lateral := spec.lateral(here)) is None:
            unplaced += [duct] * min(spec.count, _MOST_IN_A_ROW)
        else:
            items += [Circle(z, duct.level, duct.diameter) for z in lateral[:, 0]]
    return [*items, *_in_rows(parts["girder"], unplaced, keep_to_webs=not girder.pretensioned)]


def _in_rows(rings: Sequence[Array], ducts: Sequence[_Duct], *, keep_to_webs: bool) -> Iterator[Item]:
    """Ducts whose levels differ by less than a diameter make one row."""
    while ducts:
        first = ducts[0]
        row = [duct for duct in ducts if abs(duct.level - first.level) < first.diameter]
        ducts = [duct for duct in ducts if duct not in row]
        places = _spread(rings, first.level, len(row), duct=first.diameter if keep_to_webs else 0)
        yield from (Circle(z, duct.level, duct.diameter) for z, duct in zip(places, row, strict=False))


def _rebar_items(girder: GirderData, parts: Parts, x: float) -> Iterator[Item]:
    """A layer that is entered by its area is drawn as two bars."""
    layers = [("girder", bars) for bars in girder.spec.rebars]
    if girder.spec.deck:
        layers += [("deck", bars) for bars in girder.spec.deck.rebars]
    for part, bars in layers:
        if bars.covers(x):
            for z in _spread(parts[part], bars.y, bars.count or 2):
                yield Circle(z, bars.y, bars.diameter or _UNKNOWN_BAR, filled=True)


def section_items(parts: Parts, beside: float = 0) -> list[Item]:
    """The parts of a section with their heights chained on the left, clear by `beside`, and their main widths."""
    corners = _dimensioned_corners(parts)
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    gap = 0.07 * max(right - left, top - bottom)
    return [
        *part_items(parts),
        *_heights(corners[:, 1], left=left - beside, right=right + beside, gap=gap),
        *_widths(parts, bottom=bottom, top=top, gap=gap),
        *_web_width(parts["girder"]),
    ]


def _dimensioned_corners(parts: Parts) -> Array:
    """A steel beam's corners count only where there is no deck."""
    rings = []
    for name, (outline, *voids) in parts.items():
        if name != "beam" or "deck" not in parts:
            rings += [outline, *(void for void in voids if len(void) < _ROUND_VOID)]
    return np.vstack(rings)


def _length(start: tuple[float, float], end: tuple[float, float]) -> Dimension:
    """A horizontal or vertical dimension line that states its own length."""
    return Dimension(start, end, f"{np.subtract(end, start).sum():.5g}")


def _heights(levels: Array, *, left: float, right: float, gap: float) -> Iterator[Item]:
    """A chain on the left through those levels that leave room for its text, and the whole depth on the right."""
    bottom, top = levels.min(), levels.max()
    links, shortest = [bottom], 0.035 * max(top - bottom, 0.6 * (right - left))
    for level in np.unique(levels):
        if min(level - links[-1], top - level) >= shortest:
            links.append(level)
    if len(links) > 1:
        yield from (_length((left - gap, low), (left - gap, high)) for low, high in pairwise([*links, top]))
    yield _length((right + 2.4 * gap, bottom), (right + 2.4 * gap, top))
    yield Line([left - 2.6 * gap] * 2, [bottom - 1.6 * gap, top + 1.6 * gap], style="unseen")


def _widths(parts: Parts, *, bottom: float, top: float, gap: float) -> Iterator[Item]:
    """The soffit's width below, and in tiers above the top widths of the girder or steel beam and of the deck."""
    girder = parts["girder"][0]

    def width(outline: Array, *, of_edge: float, drawn_at: float) -> Dimension:
        near = outline[abs(outline[:, 1] - of_edge) <= 0.04 * (top - bottom), 0]
        return _length((near.min(), drawn_at), (near.max(), drawn_at))

    yield width(girder, of_edge=girder[:, 1].min(), drawn_at=bottom - 1.3 * gap)
    stacked = [parts[name][0] for name in ("beam" if "beam" in parts else "girder", "deck") if name in parts]
    for tier, outline in enumerate(stacked):
        yield width(outline, of_edge=outline[:, 1].max(), drawn_at=top + (0.6 + 1.6 * tier) * gap)
    yield Line([0, 0], [top, top + 1.6 * len(stacked) * gap], style="unseen")
    if "beam" in parts and "deck" in parts:  # the chain then leaves out the beam, so its depth stands by itself
        x, levels = girder[:, 0].min() - 0.6 * gap, parts["beam"][0][:, 1]
        yield _length((x, levels.min()), (x, levels.max()))


def _web_width(rings: Sequence[Array]) -> Iterator[Item]:
    """The width of the first web a little above mid-depth. A solid rectangle has none."""
    outline = rings[0]
    level = float(outline[:, 1].max() * 0.56)
    start, end = next(_solid(rings, level), (0.0, 0.0))
    if 0 < end - start < 0.99 * np.ptp(outline[:, 0]):
        yield Dimension((start, level), (end, level), "")
        yield Label(end, level, as_words(f"{end - start:.5g}"), "right")


def _solid(rings: Sequence[Array], level: float) -> Iterator[tuple[float, float]]:
    """The stretches of concrete that a horizontal line passes through."""
    crossings = sorted(
        a[0] + (level - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
        for ring in rings
        for a, b in zip(ring, np.roll(ring, -1, axis=0), strict=True)
        if (a[1] > level) != (b[1] > level)
    )
    return zip(crossings[::2], crossings[1::2], strict=True)


def _spread(rings: Sequence[Array], level: float, number: int, *, duct: float = 0) -> list[float]:
    """Even positions across the concrete. They are schematic. Ducts keep to the webs of a box if they fit."""
    stretches, number = list(_solid(rings, level)), min(number, _MOST_IN_A_ROW)
    _, *voids = rings
    if duct and voids:
        webs = list(_solid(rings, float(voids[0][:, 1].mean())))
        if webs and _fit_in_webs(webs, stretches, number=number, duct=duct):
            stretches = webs
    positions = []
    for index, (start, end) in enumerate(stretches):
        count = len(range(index, number, len(stretches)))
        positions += [start + (end - start) * (k + 0.5) / count for k in range(count)]
    return positions


def _fit_in_webs(
    webs: Sequence[tuple[float, float]], stretches: Sequence[tuple[float, float]], *, number: int, duct: float
) -> bool:
    """Whether each web lies within the `stretches` of concrete at the ducts' level, and has room for its share."""
    within = all(any(start - 1 <= a and b <= end + 1 for start, end in stretches) for a, b in webs)
    return within and ceil(number / len(webs)) * duct < min(b - a for a, b in webs)
