"""Ban's approximate method, which the book shows beside the exact solution."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from checker.checks.tendon.forces import End, TendonState, ban
from checker.mechanics.friction import ban_root
from checker.sheet.chapter import Chapter, Column
from checker.sheet.expr import exp, sqrt, total
from checker.sheet.value import Value
from checker.wording import Symbol, as_words, say

_MOST_ROUNDS = 8
_AGREED = 0.005  # mm, between the assumed and the revised set; Ban stops at three digits of a centimetre


@dataclass(frozen=True)
class Ban:
    """`form` says how the zone is worked: by his chart, by his iteration, or by trapezoids alone."""

    form: Literal["chart", "iteration", "trapezoids", "beyond", "none"]
    t: float
    set_length: Value
    exponent: Value | None = None
    force_after_set: Value | None = None


def solve_ban(tendon: TendonState, end: End) -> Ban:
    friction, scope, jack = end.friction, end.scope, tendon.force
    slip = float(end.lost_area.number / jack.number)
    t = friction.trapezoid_zone(slip, friction.reach(both_ends=tendon.both_ends))
    if end.case == "slack":
        return Ban("none", t, scope.missing("set_length_ban", "l_B", "m", end.set_length.why_unknown()))
    if not np.isfinite(t):
        return Ban("beyond", t, scope.formula("set_length_ban", "l_B", end.reach, "m"))
    inputs = (end.lost_area, jack, tendon.mu, tendon.wobble)
    length = scope.found("set_length_ban", "l_B", friction.at(friction.s, t), "m", say("sheet.root"), inputs)
    u = scope.found("exponent_ban", "u", friction.at(friction.g, t), "", say("sheet.root"), inputs)
    after = scope.formula("force_after_set_ban", "P′_B", jack * exp(-2 * u), "kN", ban(11))
    passed = [node for node in friction.breaks[1:] if node < t]
    if t == 0:
        return Ban("none", t, length, u, after)
    if float(tendon.mu) == 0 or len(passed) > 1 or friction.on_kink(t):
        return Ban("trapezoids", t, length, u, after)
    curve_first = bool(passed) and friction.angle[passed[0]] > 0 and friction.s[passed[0]] > 0
    return Ban("iteration" if curve_first else "trapezoids" if passed else "chart", t, length, u, after)


def write_ban(chapter: Chapter, tendon: TendonState, end: End, solved: Ban) -> None:
    if solved.form == "chart":
        _by_chart(chapter, tendon, end, solved)
    else:
        if solved.form == "iteration":
            _by_iteration(chapter, tendon, end)
        _by_trapezoids(chapter, tendon, end, solved)
    chapter.work(solved.force_after_set)


def _by_chart(chapter: Chapter, tendon: TendonState, end: End, solved: Ban) -> None:
    scope, u, mu = end.scope.child("ban"), solved.exponent, tendon.mu
    assert u
    radius = scope.formula("radius", "ρ", mu * solved.set_length / u, "m", ban(3))
    target = scope.formula("target", "F_0", radius * tendon.force / (mu * end.lost_area), "", ban(10))
    function = scope.formula("function", "F", 2 / ((1 - exp(-2 * u)) * u), "", ban(10))
    chapter.text(say("tendon.ban_chart"))
    chapter.root([u, solved.set_length], [(function, target)], [radius, target])
    chapter.work(
        scope.formula("kordina", "F_K", 1 / (1 - exp(-u)) ** 2, "", ban(12)),
        scope.formula("small_angle", "u_0", 1 / sqrt(target), "", ban(13)),
    )


def _by_iteration(chapter: Chapter, tendon: TendonState, end: End) -> None:
    """His table 2: the set left at the junction is assumed, revised, and averaged."""
    friction, scope, jack, mu = end.friction, end.scope.child("ban"), tendon.force, tendon.mu
    junction, following = friction.breaks[1:3]
    stiffness = tendon.steel.modulus * tendon.steel.area
    drawn = say("tendon.from_profile")
    a = scope.found("curve_length", "a", friction.s[junction], "m", drawn)
    angle = scope.found("curve_angle", "α_b", friction.angle[junction], "rad", drawn)
    g = scope.formula("junction_exponent", "g_b", mu * angle + tendon.wobble * a, "", ban(1))
    turning = np.diff(friction.angle[[junction, following]]) / np.diff(friction.s[[junction, following]])
    curvature = scope.found("next_curvature", "κ_2", turning[0], "1/m", drawn)
    first_radius = scope.formula("first_radius", "ρ_1", mu * a / g, "m", ban(3))
    second_radius = scope.formula("second_radius", "ρ_2", mu / (mu * curvature + tendon.wobble), "m", ban(3))
    force = scope.formula("junction_force", "P_b", jack * exp(-g), "kN", ban(4))
    target = scope.formula("target", "F_0", first_radius * jack / (mu * end.lost_area), "", ban(10))
    trial = scope.found("trial_exponent", "u_1", ban_root(float(target)), "", say("tendon.root_of_f"), [target])

    guess, rounds = end.anchor_set * (trial - g) / trial, []
    for number in range(1, _MOST_ROUNDS + 1):
        step = scope.child(str(number))
        assumed = step.formula("assumed", "Δl_b", guess, "mm", ban(14) if number == 1 else None)
        function = step.formula("function", "F", second_radius * force / (stiffness * mu * assumed), "", ban(10))
        u = step.found(
            "exponent",
            "u_2",
            ban_root(float(function)),
            "",
            say("tendon.root_of_f"),
            [function],
            key="straight_exponent",
        )
        at_end = step.formula("zone_peak", "P_x", force * exp(-u), "kN", ban(11))
        at_junction = step.formula("junction_after", "P′_b", at_end * exp(-u), "kN", ban(11))
        at_anchor = step.formula("force_after_set_ban", "P′", at_junction * exp(-g), "kN", ban(11))
        lost = a / (2 * stiffness) * (jack + force - at_junction - at_anchor)
        revised = step.formula("revised", "Δl′_b", end.anchor_set - lost, "mm", ban(15))
        length = step.formula("set_length_ban", "l_B", a + second_radius * u / mu, "m", ban(11))
        if not length.known:
            return  # the averaging left the range of the chart; the trapezoids still give his answer
        rounds.append([assumed, function, u, at_end, at_junction, at_anchor, revised, length])
        if abs(float(revised) - float(assumed)) < _AGREED:
            break
        guess = (assumed + revised) / 2
    chapter.text(say("tendon.ban_iteration"))
    chapter.work(a, angle, curvature, g, first_radius, second_radius, force, target, trial, *rounds[0])
    rows = [(as_words(number), row) for number, row in enumerate(rounds, start=1)]
    chapter.table_of(say("tendon.ban_iteration_table", id=tendon.spec.id), say("tendon.round"), rows, width=0.7)


def _by_trapezoids(chapter: Chapter, tendon: TendonState, end: End, solved: Ban) -> None:
    friction, scope, u = end.friction, end.scope.child("trapezoid"), solved.exponent
    assert u
    points = []
    for number, t in enumerate([*(node for node in friction.breaks if node < solved.t), solved.t]):
        point = scope.child(str(number))
        s = point.found("anchor_distance", "s_i", friction.at(friction.s, t), "m", say("tendon.from_profile"))
        g = point.found("exponent", "g_i", friction.at(friction.g, t), "", ban(1))
        points.append((s, g, point.formula("drop", "ΔP_i", tendon.force * (exp(-g) - exp(g - 2 * u)), "kN")))
    strips = []
    for number, (start, finish) in enumerate(pairwise(points), start=1):
        strip = scope.child(str(number))
        mean = strip.formula("mean_drop", "ΔP_m", (start[2] + finish[2]) / 2, "kN")
        strips.append((mean, strip.formula("strip", "Δs", finish[0] - start[0], "m")))
    area = scope.formula("area_between", "W_B", total(mean * length for mean, length in strips), "kN*m", ban(7))
    chapter.text(say("tendon.ban_trapezoids"))
    chapter.root([u, solved.set_length], [(area, end.lost_area)])
    columns = [Column(Symbol("i"), width=0.5), *(Column(like=value) for value in (*points[1], *strips[0]))]
    rows = [
        [str(i), *point, *strip] for i, (point, strip) in enumerate(zip(points, [(None, None), *strips], strict=True))
    ]
    chapter.table(say("tendon.ban_trapezoid_table", id=tendon.spec.id), columns, rows)
