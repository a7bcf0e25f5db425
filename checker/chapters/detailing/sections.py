"""The drawing of a section with its steel, and with what does not fit in it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.chapters.detailing.tables import word
from checker.checks.girder.detailing.cover import SIDE_BY_SIDE, SteelCase
from checker.checks.girder.detailing.fit import Spacing, beside
from checker.checks.girder.detailing.placing import Placing, Steel
from checker.checks.model.shapes import Shapes
from checker.mechanics.clearance import Boundary, share_out
from checker.mechanics.numerics import Array
from checker.sheet.figure import NEW_LINE, Circle, Dimension, Item, Line, Plot, Shape
from checker.wording import Words, join, say

_MOST_DRAWN = 150  # of one layer
_WIDEST_DETAIL = 1100.0  # mm

Room = tuple[Array, Array]  # the left and the right end of each open stretch


def part_items(parts: dict[str, list[Array]]) -> list[Item]:
    """The girder, the deck and the steel beam, each from its outer ring and its voids."""
    items: list[Item] = []
    for name, (outer, *voids) in parts.items():
        items.append(Shape(outer, "steel" if name == "beam" else "deck" if name == "deck" else "concrete"))
        items += [Shape(void, "void") for void in voids]
    return items


class _Laid(NamedTuple):
    """One bar, strand or duct as it is drawn."""

    steel: Steel
    z: float


class _Window(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float


def section_plots(
    parts: dict[str, Shapes], shown: Sequence[SteelCase], cases: Sequence[SteelCase], spacing: Spacing | None
) -> list[Plot]:
    """The whole section at the place of the cases that are `shown`, and their steel close up."""
    first = shown[0]
    placing, at = first.placing, first.at
    laid, wrong = _laid_out(placing, at, spacing), _failing(cases, placing, at)
    items = part_items({name: shapes.rings(first.x) for name, shapes in parts.items()})
    items += [Circle(z, steel.y[at], steel.diameter, steel.is_bar, steel in wrong) for steel, z in laid]
    middle = float(placing.shapes.rings(first.x)[0][:, 0].mean())
    window, dimensions = _close_up(
        placing.boundary[at : at + 1],
        z=min((z for steel, z in laid if steel in first.steel), default=middle),
        y=float(first.steel[0].y[at]),
        steel_levels=[steel.y[at] for steel, _ in laid],
    )
    left, right, bottom, top = window
    whole = [*items, Line([left, right, right, left, left], [bottom, bottom, top, top, bottom], style="limit")]
    if wrong:
        whole.append(Line([], [], say("detailing.misfit"), "wrong"))
    title = join(map(_caption, shown), NEW_LINE)
    return [Plot(whole, to_scale=True), Plot([*items, *dimensions], title=title, to_scale=True, window=window)]


def _failing(cases: Sequence[SteelCase], placing: Placing, at: int) -> set[Steel]:
    """The steel that fails a rule in this section."""
    here = (case for case in cases if case.fails and case.placing is placing and case.at == at)
    return {steel for case in here for steel in case.steel}


def _caption(case: SteelCase) -> Words:
    check = case.check
    demand, limit = (f"{float(printed):g}" for printed in check.printed())
    what = join(dict.fromkeys(steel.label for steel in case.steel))
    return say(f"detailing.drawn_{case.rule}", what=what, demand=demand, sign=check.sign, limit=limit, word=word(check))


def _laid_out(placing: Placing, at: int, spacing: Spacing | None) -> list[_Laid]:
    """The steel whose places are given, and then the rest, row by row, in the room that is left."""
    there = [steel for steel in placing.steel if steel.present[at] and steel.diameter]
    laid = [_Laid(steel, float(z)) for steel in there if steel.z is not None for z in steel.z[:, at]]
    for row in _rows([steel for steel in there if steel.z is None], at):
        rooms = [_room(placing, at, steel, laid, spacing) for steel in row]
        laid += _lay_row(row, rooms, gap=spacing.number(*row) if spacing else 0.0)
    return laid


def _rows(layers: Sequence[Steel], at: int) -> list[list[Steel]]:
    """The rows of ducts, and then those of bars and strands."""
    ducts = [steel for steel in layers if steel.kind == "ducts"]
    others = [steel for steel in layers if steel.kind != "ducts"]
    return _overlapping(ducts, at) + _overlapping(others, at)


def _overlapping(layers: Sequence[Steel], at: int) -> list[list[Steel]]:
    """The layers from the bottom up, with those whose levels overlap together in one row."""
    rows: list[list[Steel]] = []
    for steel in sorted(layers, key=lambda steel: steel.y[at] - steel.radius):
        if not rows or steel.y[at] - steel.radius >= max(s.y[at] + s.radius for s in rows[-1]) - SIDE_BY_SIDE:
            rows.append([])
        rows[-1].append(steel)
    return rows


def _room(placing: Placing, at: int, steel: Steel, laid: Sequence[_Laid], spacing: Spacing | None) -> Room:
    """The stretches that are open to a steel's centre: clear of what is `laid`, unless that leaves none."""
    here = slice(at, at + 1)
    boundary, level = placing.boundary[here], steel.y[here]
    clearance = placing.clearance(steel)[here]
    taken = [beside(steel, spacing, other, np.array([z]), here) for other, z in laid] if spacing else []
    lefts, rights = boundary.room(level, clearance, taken)
    return (lefts, rights) if np.isfinite(lefts).any() else boundary.room(level, clearance)


def _lay_row(row: Sequence[Steel], rooms: Sequence[Room], *, gap: float) -> list[_Laid]:
    """Shares a row out over the stretches of the tightest of its `rooms`."""
    lefts, rights = min(rooms, key=lambda room: float(np.nansum(room[1] - room[0])))
    counts = [np.array([min(steel.count, _MOST_DRAWN)]) for steel in row]
    numbers = share_out(rights - lefts, [steel.diameter + gap for steel in row], counts)
    laid = []
    for left, right, in_stretch in zip(lefts[0], rights[0], numbers[:, 0].T, strict=True):
        members = _interleaved(row, in_stretch)
        radii = np.array([steel.radius for steel in members])
        steps = radii[:-1] + radii[1:] + gap
        if len(steps) and row[0].kind != "ducts":  # bars are spread out, and ducts kept together in the middle
            steps += max(right - left - steps.sum(), 0) / len(steps)
        places = (left + right - steps.sum()) / 2 + np.cumsum([0, *steps])
        laid += [_Laid(steel, float(z)) for steel, z in zip(members, places, strict=False)]
    return laid


def _interleaved(row: Sequence[Steel], counts: Array) -> list[Steel]:
    """So many of each layer from left to right, as symmetric as they can be."""
    spread = [((i + 0.5) / n, steel) for steel, n in zip(row, counts, strict=True) for i in range(int(n))]
    return [steel for _, steel in sorted(spread, key=lambda pair: pair[0])]


def _close_up(boundary: Boundary, *, z: float, y: float, steel_levels: Sequence[float]) -> tuple[_Window, list[Item]]:
    """A window on the concrete at a point, with its width if all of that shows, or else the point's depth in it."""
    left, span, is_whole = _across(boundary, z, y)
    soffit, top_face = float(boundary.y0.min()), float(boundary.y0.max())
    margin, half_height = 0.2 * span + 30, 0.36 * span + 60
    shows_soffit = y - soffit < 1.15 * half_height
    bottom = soffit - 0.9 * margin if shows_soffit else y - half_height
    top = min(bottom + 2 * half_height, max(top_face, y) + margin / 2)
    window = _Window(left=left - margin, right=left + span + margin, bottom=bottom, top=top)

    level = soffit - 0.7 * margin if shows_soffit else _clear_level(window, half_height, steel_levels)
    stretches = np.concatenate(boundary.room(np.array([max(level, soffit + 1)]), np.zeros(1))).T
    is_as_wide_there = np.any(abs(stretches - [left, left + span]).max(axis=1) < 0.08 * span)
    if is_whole and is_as_wide_there:
        return window, [Dimension((left, level), (left + span, level), f"{span:.5g}")]
    face, aside = min(soffit, top_face, key=lambda edge: abs(edge - y)), left - 0.55 * margin
    if abs(face - y) < half_height:
        return window, [Dimension((aside, y), (aside, face), f"{abs(face - y):.5g}")]
    return window, []


def _across(boundary: Boundary, z: float, y: float) -> tuple[float, float, bool]:
    """The left end and the width of the concrete that is shown at a point, and whether that is all of it."""
    lefts, rights = (ends[0] for ends in boundary.room(np.array([y]), np.zeros(1)))
    nearest = int(np.argmin(np.maximum(lefts - z, z - rights)))
    left, right = float(np.fmin(lefts[nearest], z)), float(np.fmax(rights[nearest], z))
    is_whole = bool(right - left <= _WIDEST_DETAIL and lefts[nearest] <= z <= rights[nearest])
    if not (is_whole or z - left < _WIDEST_DETAIL / 2):
        left = z - _WIDEST_DETAIL / 3
    return left, min(right - left, _WIDEST_DETAIL), is_whole


def _clear_level(window: _Window, half_height: float, steel_levels: Sequence[float]) -> float:
    """The level in the window at which a dimension across the concrete keeps furthest from the steel."""

    def clearance(level: float) -> float:
        figure = level + 0.08 * half_height
        return min([half_height / 2, *(abs(figure - other) for other in steel_levels)])

    return float(
        max(np.linspace(window.bottom + 0.12 * half_height, window.top - 0.3 * half_height, 12), key=clearance)
    )
