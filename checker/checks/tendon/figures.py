"""The figures of the tendon chapter."""

from collections.abc import Sequence

import numpy as np

from checker.checks.tendon.forces import End, TendonState
from checker.mechanics.friction import Friction
from checker.sheet.figure import Band, Item, Label, Line, Plot, Points
from checker.sheet.value import Places, Value
from checker.wording import Symbol, as_words, say

MOST_IN_LEGEND = 8
_SITE_MU = (0.0, 0.2, 0.4, 0.6)


def tendon_lines(tendons: Sequence[TendonState], along: str, up: str, scale: float) -> list[Item]:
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


def force_diagram(tendon: TendonState) -> list[Plot]:
    friction = tendon.friction("left")
    ends = [
        float(end.set_length) if end.name == "left" else float(tendon.length) - float(end.set_length)
        for end in tendon.ends
    ]
    extra = [friction.locate(s) for s in (*np.linspace(0, friction.s[-1], 200), *ends) if np.isfinite(s)]
    t = np.unique([*range(friction.last + 1), *extra])
    s, angle = (np.interp(t, np.arange(friction.last + 1), nodes) for nodes in (friction.s, friction.angle))
    forces = tendon.forces(tendon.scope.scratch().along(Places(s, ())), s, angle)
    x, before, after = forces.distance.shown, forces.before.shown, forces.after.shown
    items: list[Item] = [
        Line(x, after, say("tendon.after_set"), "heavy"),
        Line(x, before, say("tendon.before_set"), "limit"),
        Band(x, after, before, say("tendon.shaded")),
        Points(np.array(ends) / 1e3, [end.peak.shown for end in tendon.ends], say("tendon.zone_end")),
    ]
    return [Plot(items, say("tendon.axis_s"), say("tendon.axis_force"))]


def control_chart(tendon: TendonState, ends: Sequence[End], limit: Value) -> list[Plot]:
    """Jacking force against elongation for a range of μ. As in Ban's equation 2, λ keeps its ratio to μ.

    So the fixed point does not move with μ, and the line without friction keeps it too.
    """
    mu, wobble, jack = float(tendon.mu), float(tendon.wobble), float(tendon.force.shown)
    stiffness = float(tendon.steel.modulus) * float(tendon.steel.area)
    most = float(limit) * float(tendon.steel.area) / 1e3
    force = np.array([0.75 * jack, np.fmax(1.08 * jack, 1.06 * most)])
    plots = []
    for end in ends:
        items: list[Item] = []
        reached, reach = [], end.friction.reach(both_ends=tendon.both_ends)
        for trial in _SITE_MU:
            friction = Friction.of(tendon.profile, mu=trial, wobble=wobble * trial / mu if mu else wobble)
            friction = friction if end.name == "left" else friction.mirrored
            elongation = force * 1e3 * friction.integral(-1, reach) / stiffness
            items.append(Line(elongation, force, Symbol(f"μ = {trial:g}")))
            reached += list(elongation)
        items.append(
            Line(force / jack * float(end.elongation), force, say("tendon.design_line", mu=f"{mu:g}"), "heavy")
        )
        items.append(Points([float(end.elongation)], [jack], say("tendon.design_point")))
        if np.isfinite(most):
            items.append(Line([min(reached), max(reached)], [most, most], style="limit"))
            items.append(Label(min(reached), most, say("tendon.greatest_force"), "above right"))
        plots.append(Plot(items, say("tendon.axis_elongation"), say("tendon.axis_jack"), say(f"tendon.{end.name}")))
    return plots
