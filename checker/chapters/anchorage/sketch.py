"""A section along a sleeve, with what holds it and the forces on it."""

import numpy as np

from checker.checks.anchorage.sleeve import Sleeve
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape
from checker.wording import say


def sketch(sleeve: Sleeve) -> list[Plot]:
    """The tendon is drawn as a round bar of its area. The nut's diameter and the plate are only indicated."""
    length, nut, outer, inner = (
        float(sleeve.length),
        float(sleeve.nut),
        float(sleeve.outer) / 2,
        float(sleeve.inner) / 2,
    )
    tendon, gap = float(np.sqrt(float(sleeve.steel.area) / np.pi)), 0.04 * max(length, 8 * outer)
    is_end = sleeve.spec.method == "I"
    held, rim = nut or (gap if is_end else 0), outer + 1.2 * gap  # the nut as it is drawn; the plate's edge

    def pair(start: float, end: float, low: float, high: float) -> list[list[tuple[float, float]]]:
        return [[(start, y * low), (end, y * low), (end, y * high), (start, y * high)] for y in (1, -1)]

    def box(start: float, end: float, radius: float) -> list[tuple[float, float]]:
        return pair(start, end, -radius, radius)[0]

    def named(x: float, y: float, key: str, lean: float = 0) -> list[Item]:
        top = (x + lean * gap, rim + 0.5 * gap)
        return [Line([x, top[0]], [y, top[1]], style="thin"), Label(*top, say(f"anchorage.part_{key}"))]

    # An end anchor hangs from its nut. A stressed tendon pulls its sleeve against the plate.
    plate = (held, held + 0.7 * gap, 1.06 * outer) if is_end else (-0.7 * gap, 0, (tendon + inner) / 2)
    start, end = (0, length + 2 * gap) if is_end else (-3 * gap, length + 1.5 * gap)
    pulled, way = (end, 1) if is_end else (start, -1)
    face, level = plate[1] if is_end else plate[0], outer + 0.6 * gap
    items: list[Item] = [
        Shape(box(0, length, outer), "deck"),
        Shape(box(0, length, inner), "concrete"),
        *(Shape(corners, "shade") for corners in pair(plate[0], plate[1], plate[2], rim)),
        *(Shape(corners, "void") for corners in pair(0, held, outer, outer + 0.8 * gap) if held),
        Shape(box(start, end, tendon), "steel"),
        Arrow((pulled + 0.2 * way * gap, 0), (pulled + 2.2 * way * gap, 0)),
        Label(
            pulled + 2.2 * way * gap,
            0,
            say("anchorage.load", force=sleeve.force.quoted()),
            "right" if is_end else "left",
        ),
        *(Arrow((face + 1.6 * way * gap, y), (face, y)) for y in (level, -level)),
        *(named(held / 2, outer + 0.8 * gap, "nut", -1 if is_end else 1.5) if held else ()),
        *named((plate[0] + plate[1]) / 2, rim, "plate", 1.5 * way),
        *named(0.5 * length, (outer + inner) / 2, "sleeve"),
        *named(0.78 * length, (inner + tendon) / 2, "grout"),
        *named(length + gap, tendon, "tendon" if is_end else "cut", 1),
    ]
    below = -rim - 1.1 * gap
    if nut:
        items += [Dimension((a, below), (b, below), f"{b - a:.5g}") for a, b in ((0, nut), (nut, length))]
        below -= 1.2 * gap
    beside = -1.5 * gap if is_end else end + 1.5 * gap
    items += [
        Dimension((0, below), (length, below), f"{length:.5g}"),
        Dimension((beside, -inner), (beside, inner), f"φ{2 * inner:.5g}"),
        Dimension((beside - 1.4 * way * gap, -outer), (beside - 1.4 * way * gap, outer), f"φ{2 * outer:.5g}"),
    ]
    return [Plot(items, to_scale=True)]
