"""The figures of the tendon chapter."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.tendon.working import Cable
from checker.checks.tendon.forces import Forces, TendonState
from checker.checks.tendon.laid import Laid
from checker.sheet.figure import Band, Item, Line, Plot, Points
from checker.sheet.value import Places
from checker.wording import as_words, say

MOST_IN_LEGEND = 8


def tendon_lines(tendons: Sequence[Laid], along: str, up: str, scale: float) -> list[Item]:
    """A line for each tendon: two arrays of its profile, the first in metres."""
    few = len(tendons) <= MOST_IN_LEGEND
    return [
        Line(
            getattr(tendon.profile, along) / 1e3,
            getattr(tendon.profile, up) * scale,
            as_words(tendon.spec.id) if few else None,
            "series" if few else "thin",
            tendon.index,
        )
        for tendon in tendons
    ]


def profiles(tendons: Sequence[TendonState]) -> list[Plot]:
    plots = [Plot(tendon_lines(tendons, "s", "angle", 1), say("tendon.axis_s"), say("tendon.axis_angle"))]
    if drawn := [tendon for tendon in tendons if tendon.profile.y is not None]:
        plots.insert(0, Plot(tendon_lines(drawn, "x", "y", 1e-3), say("sheet.axis_x"), say("sheet.axis_y")))
    return plots


def _zone_ends(tendon: TendonState) -> list[float]:
    lengths = [float(end.set_length) for end in tendon.ends]
    return [s if end.name == "left" else float(tendon.length) - s for s, end in zip(lengths, tendon.ends, strict=True)]


def _forces(tendon: TendonState) -> Forces:
    friction = tendon.friction("left")
    extra = [friction.locate(s) for s in (*np.linspace(0, friction.s[-1], 200), *_zone_ends(tendon)) if np.isfinite(s)]
    t = np.unique([*range(friction.last + 1), *extra])
    s, angle = (np.interp(t, np.arange(friction.last + 1), nodes) for nodes in (friction.s, friction.angle))
    return tendon.forces(tendon.scope.scratch().along(Places(s, ())), s, angle)


def force_diagram(tendon: TendonState) -> list[Plot]:
    forces = _forces(tendon)
    x, before, after = forces.distance.shown, forces.before.shown, forces.after.shown
    items: list[Item] = [
        Line(x, after, say("tendon.after_set"), "heavy"),
        Line(x, before, say("tendon.before_set"), "limit"),
        Band(x, after, before, say("tendon.shaded")),
        Points(np.array(_zone_ends(tendon)) / 1e3, [end.peak.shown for end in tendon.ends], say("tendon.zone_end")),
    ]
    return [Plot(items, say("tendon.axis_s"), say("tendon.axis_force"))]


def forces_after_set(cables: Sequence[Cable]) -> list[Plot]:
    few, lines = len(cables) <= MOST_IN_LEGEND, list[Item]()
    for cable in cables:
        forces, label = _forces(cable.tendon), cable.label if few else None
        lines.append(Line(forces.distance.shown, forces.after.shown, label, "series" if few else "thin"))
    return [Plot(lines, say("tendon.axis_s"), say("tendon.axis_force"))]
