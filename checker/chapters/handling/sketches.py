"""The girder on its supports in each stage, and its section as it hangs. Lengths are in mm."""

import numpy as np

from checker.checks.girder.handling.stability import Hung
from checker.checks.girder.handling.supports import Supports
from checker.checks.girder.handling.verdicts import HandlingResults
from checker.mechanics.numerics import Array
from checker.sheet.figure import Arrow, Circle, Dimension, Item, Label, Line, Plot, Shape
from checker.wording import Symbol, as_words, say

ELEVATION_HEIGHT = 30  # mm of the page, for each stage
_DRAWN_TILT = 0.16  # rad; far more than a girder hangs at, so that it shows


def elevations(results: HandlingResults) -> list[Plot]:
    grid = results.grid.handled
    order = np.argsort(grid.frame.along.x, kind="stable")
    x, levels = grid.frame.along.x[order], grid.shape.levels[order]
    kept = np.unique(np.linspace(0, len(x) - 1, 120).astype(int))
    x, bottom, top = x[kept], levels.min(axis=1)[kept], levels.max(axis=1)[kept]
    outline = np.column_stack([[*x, *x[::-1]], [*bottom, *top[::-1]]])
    return [_elevation(outline, stage.supports, float(results.length)) for stage in grid.stages]


def _elevation(outline: Array, supports: Supports, length: float) -> Plot:
    depth, (left, right) = float(outline[:, 1].max()), supports.positions(length)
    chain, half = -0.85 * depth, length / 90
    items: list[Item] = [Shape(outline), Line([0, length], [1.7 * depth] * 2, style="unseen")]
    for x in (left, right):
        if supports.name == "lifting":
            items.append(Arrow((x, depth), (x, 1.7 * depth)))
        else:
            items.append(
                Shape([(x - half, 0), (x + half, 0), (x + half, -0.2 * depth), (x - half, -0.2 * depth)], "shade")
            )
        if supports.name == "hauling":
            items += [Circle(x + side, -0.34 * depth, 0.28 * depth) for side in (-half, half)]
    for x in (0, left, right, length):
        items.append(Line([x, x], [-0.52 * depth, chain], style="thin"))
    items.append(Dimension((left, chain), (right, chain), f"{right - left:.0f}"))
    if left:
        items += [Dimension((0, chain), (left, chain), ""), Dimension((right, chain), (length, chain), "")]
        overhang = as_words(f"{left:.0f}")
        items += [Label(0, chain, overhang, "left"), Label(length, chain, overhang, "right")]
    return Plot([*items, Label(length / 2, depth, supports.label)])


def hung_section(results: HandlingResults, hung: Hung) -> Plot:
    """The section nearest to midspan, turned about the roll axis, which is at the origin."""
    grid = results.shown.handled
    spec, sections, middle = grid.frame.along.girder.spec, grid.life.sections, grid.frame.along.middle
    rings = min(spec.section, key=lambda section: abs((section.x or 0) - spec.length / 2)).rings()
    depth, centroid = float(sections.depth.at(middle)), float(sections.gross.centroid.at(middle))
    axis = np.array([(rings[0][:, 0].min() + rings[0][:, 0].max()) / 2, depth + float(hung.beam.above_top)])
    cos, sin = np.cos(_DRAWN_TILT), np.sin(_DRAWN_TILT)

    def turned(points: Array) -> Array:
        return np.asarray((points - axis) @ np.array([[cos, -sin], [sin, cos]]))

    below = centroid - axis[1]
    on_centre_line, soffit = turned(np.array([[axis[0], centroid], [axis[0], -0.12 * depth]]))
    mass = below / cos  # the centre of mass hangs plumb under the axis
    reach = 0.7 * depth + float(np.ptp(rings[0][:, 0])) / 2
    items: list[Item] = [Shape(turned(ring), "void" if index else "concrete") for index, ring in enumerate(rings)]
    items += [
        Line([0, soffit[0]], [0, soffit[1]], style="centre"),
        Arrow((0, 0), (0, 0.3 * depth)),
        Circle(0, 0, depth / 30),
        Line([0, 0], [0, soffit[1]], style="thin"),
        Line([on_centre_line[0], 0], [on_centre_line[1], mass], style="heavy"),
        Circle(0, mass, depth / 30, filled=True),
        Label(soffit[0] / 2, soffit[1], Symbol("θ"), "below"),
        Line([0, reach], [0, 0.2 * depth], style="thin"),
        Label(reach, 0.2 * depth, say("handling.roll_axis"), "right"),
        Line([0, reach], [mass, mass], style="thin"),
        Label(reach, mass, say("handling.centre_of_mass"), "right"),
        Line([on_centre_line[0], -reach], [on_centre_line[1]] * 2, style="thin"),
        Label(-reach, on_centre_line[1], say("handling.on_centre_line"), "left"),
    ]
    return Plot(items, to_scale=True)
