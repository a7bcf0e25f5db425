"""The sections with what does not fit in them, and the faces with their anchors."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from checker.chapters.detailing.tables import word
from checker.checks.common.run import at_x
from checker.checks.girder.detailing.anchors import Zone
from checker.checks.girder.detailing.cover import Finding
from checker.checks.girder.detailing.fit import Spacing, beside
from checker.checks.girder.detailing.placing import Placing, Steel
from checker.checks.model.shapes import Shapes
from checker.mechanics.clearance import Boundary, share_out
from checker.mechanics.numerics import Array
from checker.sheet.figure import NEW_LINE, Circle, Dimension, Item, Label, Line, Plot, Shape
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, join, say

_MOST_DRAWN = 150  # of one layer
_WIDEST_DETAIL = 1100.0  # mm


def part_items(parts: dict[str, list[Array]]) -> list[Item]:
    """The girder, the deck and the steel beam, each from its outer ring and its voids."""
    items: list[Item] = []
    for name, (outer, *voids) in parts.items():
        items.append(Shape(outer, "steel" if name == "beam" else "deck" if name == "deck" else "concrete"))
        items += [Shape(void, "void") for void in voids]
    return items


def _groups(steel: Sequence[Steel], at: int) -> Iterator[list[Steel]]:
    """Those whose levels overlap, ducts apart from bars."""
    for ducts in (True, False):
        group: list[Steel] = []
        for each in sorted((s for s in steel if (s.kind == "ducts") == ducts), key=lambda s: s.y[at] - s.radius):
            if group and each.y[at] - each.radius >= max(s.y[at] + s.radius for s in group) - 1e-6:
                yield group
                group = []
            group.append(each)
        if group:
            yield group


def _laid_out(placing: Placing, at: int, spacing: Spacing | None) -> list[tuple[Steel, float]]:
    """Ducts close together in the middle and bars spread out; but never closer than their least spacing."""
    there, rows = [each for each in placing.steel if each.present[at] and each.diameter], slice(at, at + 1)
    laid = [(each, float(z)) for each in there if each.z is not None for z in each.z[:, at]]
    for group in _groups([each for each in there if each.z is None], at):
        rooms = []
        for each in group:
            clearance = placing.clearance(placing.steel.index(each))[rows]
            taken = [beside(each, spacing, other, np.array([z]), rows) for other, z in laid] if spacing else []
            room = placing.boundary[rows].room(each.y[rows], clearance, taken)
            rooms.append(room if np.isfinite(room[0]).any() else placing.boundary[rows].room(each.y[rows], clearance))
        left, right = min(rooms, key=lambda room: float(np.nansum(room[1] - room[0])))
        gap, counts = spacing.number(*group) if spacing else 0.0, [min(each.count, _MOST_DRAWN) for each in group]
        numbers = share_out(right - left, [each.diameter + gap for each in group], [np.array([n]) for n in counts])
        for low, high, own in zip(left[0], right[0], numbers[:, 0].T, strict=True):
            spread = [((i + 0.5) / n, each) for each, n in zip(group, own, strict=True) for i in range(int(n))]
            members = [each for _, each in sorted(spread, key=lambda pair: pair[0])]  # as symmetric as they can be
            radii = np.array([each.radius for each in members])
            steps = radii[:-1] + radii[1:] + gap
            if len(steps) and group[0].kind != "ducts":
                steps += max(high - low - steps.sum(), 0) / len(steps)
            places = (low + high - steps.sum()) / 2 + np.cumsum([0, *steps])
            laid += [(each, float(z)) for each, z in zip(members, places, strict=False)]
    return laid


def section_plots(
    parts: dict[str, Shapes], shown: Sequence[Finding], findings: Sequence[Finding], spacing: Spacing | None
) -> list[Plot]:
    """The whole section at the place of the findings that are `shown`, and their steel close up."""
    placing, at, steel = shown[0].placing, shown[0].at, shown[0].steel
    x = float(placing.x[at])
    rings, laid = placing.shapes.rings(x), _laid_out(placing, at, spacing)
    wrong = {each for own in findings if own.fails and own.placing is placing and own.at == at for each in own.steel}
    items = part_items({name: shapes.rings(x) for name, shapes in parts.items()})
    items += [Circle(z, each.y[at], each.diameter, each.is_bar, each in wrong) for each, z in laid]
    start = min((z for each, z in laid if each in steel), default=float(rings[0][:, 0].mean()))
    window, width = _close_up(
        placing.boundary[at : at + 1], start, float(steel[0].y[at]), [each.y[at] for each, _ in laid]
    )
    frame = np.array(window)[[[0, 1, 1, 0, 0], [2, 2, 3, 3, 2]]]
    whole = [*items, Line(frame[0], frame[1], style="limit")]
    whole += [Line([], [], say("detailing.misfit"), "wrong")] if wrong else []
    return [
        Plot(whole, to_scale=True),
        Plot([*items, *width], title=join(map(_caption, shown), NEW_LINE), to_scale=True, window=window),
    ]


def _close_up(
    boundary: Boundary, z: float, y: float, levels: Sequence[float]
) -> tuple[tuple[float, float, float, float], list[Dimension]]:
    """A window on the concrete at a point, with its width if all of that shows, or else the point's depth in it."""
    lefts, rights = (ends[0] for ends in boundary.room(np.array([y]), np.zeros(1)))
    nearest = int(np.argmin(np.maximum(lefts - z, z - rights)))
    left, right = float(np.fmin(lefts[nearest], z)), float(np.fmax(rights[nearest], z))
    whole = right - left <= _WIDEST_DETAIL and lefts[nearest] <= z <= rights[nearest]
    left = left if z - left < _WIDEST_DETAIL / 2 or whole else z - _WIDEST_DETAIL / 3
    span, soffit = min(right - left, _WIDEST_DETAIL), float(boundary.y0.min())
    margin, half = 0.2 * span + 30, 0.36 * span + 60
    is_low = y - soffit < 1.15 * half  # so that the soffit shows, with room under it
    bottom = soffit - 0.9 * margin if is_low else y - half
    top = min(bottom + 2 * half, max(float(boundary.y0.max()), y) + margin / 2)
    level = soffit - 0.7 * margin
    if not is_low:  # the line crosses the concrete, so it keeps away from the steel's `levels`
        tried = np.linspace(bottom + 0.12 * half, top - 0.3 * half, 12)
        level = float(max(tried, key=lambda own: min(half / 2, *(abs(own + 0.08 * half - other) for other in levels))))
    width = [Dimension((left, level), (right, level), f"{span:.5g}")]
    there = np.concatenate(boundary.room(np.array([max(level, soffit + 1)]), np.zeros(1)))
    if not (whole and np.any(abs(there.T - [left, right]).max(axis=1) < 0.08 * span)):  # else it is as wide there
        face, beside_it = min(soffit, float(boundary.y0.max()), key=lambda edge: abs(edge - y)), left - 0.55 * margin
        width = [Dimension((beside_it, y), (beside_it, face), f"{abs(face - y):.5g}")] * (abs(face - y) < half)
    return (left - margin, left + span + margin, bottom, top), width


def _caption(finding: Finding) -> Words:
    check = finding.row.verdict
    assert isinstance(check, Check)
    demand, limit = (f"{float(printed):g}" for printed in check.printed())
    sign = {"<=": "≦＞", ">=": "≧＜"}[check.relation][finding.fails]
    what, key = join(dict.fromkeys(each.label for each in finding.steel)), check.id.split(".")[1]
    return say(f"detailing.drawn_{key}", what=what, demand=demand, sign=sign, limit=limit, word=word(check))


def face_plot(zones: Sequence[Zone], shapes: Shapes) -> Plot:
    """The anchors of one face, with their levels chained on the left."""
    face = zones[0].face
    rings = shapes.rings(face.x)
    items, (left, bottom), (right, top) = part_items({"girder": rings}), rings[0].min(axis=0), rings[0].max(axis=0)
    turn = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    for zone in zones:
        plate = zone.plate
        unit = (
            np.column_stack([np.cos(turn), np.sin(turn)])
            if plate.spec.diameter
            else [[-1, -1], [1, -1], [1, 1], [-1, 1]]
        )
        corners = np.array([plate.z, plate.y]) + np.multiply(unit, plate.spec.sides) / 2
        items.append(Shape(corners, "wrong" if zone.fails else "shade"))
        if hole := plate.spec.hole or plate.tendon.spec.duct:
            items.append(Circle(plate.z, plate.y, hole))
    gap, levels = 0.06 * max(right - left, top - bottom), sorted({zone.plate.y for zone in zones})
    for level in levels:
        row = [zone for zone in zones if zone.plate.y == level]
        names = ", ".join(dict.fromkeys(zone.plate.tendon.spec.id for zone in row)) + " NG" * any(z.fails for z in row)
        concrete = shapes.boundary(np.array([face.x])).room(np.array([level]), np.zeros(1))[1]
        edge = max(np.nanmax(concrete), *(zone.plate.z + zone.plate.spec.sides[0] / 2 for zone in row))
        items.append(Label(float(edge), level, as_words(names), "right"))
    chain = [bottom, *levels, top]
    items += [Dimension((left - gap, a), (left - gap, b), f"{b - a:.5g}") for a, b in pairwise(chain)]
    lowest = rings[0][rings[0][:, 1] <= bottom + 0.04 * (top - bottom), 0]
    chain = sorted(
        {lowest.min(), lowest.max(), *(round(zone.plate.z, 1) for zone in zones if zone.plate.y == levels[0])}
    )
    if np.diff(chain).min(initial=np.inf) < 0.16 * max(right - left, top - bottom):
        chain = [chain[0], chain[-1]]
    items += [Dimension((a, bottom - 1.5 * gap), (b, bottom - 1.5 * gap), f"{b - a:.5g}") for a, b in pairwise(chain)]
    items.append(Line([left - 3 * gap, right + gap], [bottom - 2 * gap, top], style="unseen"))
    if any(zone.fails for zone in zones):
        items.append(Line([], [], say("anchor.misfit"), "wrong"))
    return Plot(items, title=at_x(face.x), to_scale=True)
