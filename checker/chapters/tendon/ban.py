"""Ban's approximate method, which the book shows beside the exact solution."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from checker.checks.tendon.ends import End
from checker.checks.tendon.forces import TendonState
from checker.checks.tendon.laid import ban
from checker.mechanics.friction import Friction, ban_root
from checker.sheet.chapter import Chapter, Column
from checker.sheet.expr import exp, sqrt, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Symbol, as_words, say

_MOST_ROUNDS = 8
_AGREED = 0.005  # mm, between the assumed and the revised set; Ban stops at three digits of a centimetre

Form = Literal["chart", "iteration", "trapezoids", "beyond", "none"]


@dataclass(frozen=True)
class Ban:
    """One end by Ban's method.

    `form` says how the zone is worked: by his chart, by his iteration, or by trapezoids alone. It is "beyond" where
    the zone would be longer than the jack reaches, and "none" where there is no zone.
    """

    form: Form
    t: float  # where the zone ends, in nodes of the friction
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
    return Ban(form=_form(friction, t, mu=float(tendon.mu)), t=t, set_length=length, exponent=u, force_after_set=after)


def _form(friction: Friction, t: float, *, mu: float) -> Form:
    """His chart serves a zone within one stretch, and his iteration one that runs from a curve into the next."""
    _anchor, *breaks = friction.breaks
    junctions = [node for node in breaks if node < t]
    if t == 0:
        return "none"
    if mu == 0 or len(junctions) > 1 or friction.on_kink(t):
        return "trapezoids"
    if not junctions:
        return "chart"
    starts_with_curve = friction.angle[junctions[0]] > 0 and friction.s[junctions[0]] > 0
    return "iteration" if starts_with_curve else "trapezoids"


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


@dataclass(frozen=True, kw_only=True)
class _Junction:
    """The point at which the curve behind the anchor meets the next stretch."""

    distance: Value
    exponent: Value
    force: Value  # before the set
    next_radius: Value  # of the stretch beyond it, with the wobble counted as curvature
    trial_exponent: Value  # of the zone, as if the first curve went on
    working: list[Value]


class _Round(NamedTuple):
    """One row of his table 2."""

    assumed: Value  # the set that is left at the junction
    function: Value
    exponent: Value
    at_zone_end: Value  # the forces after the set
    at_junction: Value
    at_anchor: Value
    revised: Value
    set_length: Value


def _by_iteration(chapter: Chapter, tendon: TendonState, end: End) -> None:
    """His table 2: the set left at the junction is assumed, revised, and averaged."""
    scope = end.scope.child("ban")
    junction = _junction(scope, tendon, end)
    guess, rounds = end.anchor_set * (junction.trial_exponent - junction.exponent) / junction.trial_exponent, []
    for number in range(1, _MOST_ROUNDS + 1):
        step = scope.child(str(number))
        assumed = step.formula("assumed", "Δl_b", guess, "mm", ban(14) if number == 1 else None)
        latest = _round(step, tendon, end, junction, assumed)
        if not latest.set_length.known:
            return  # the averaging left the range of the chart; the trapezoids still give his answer
        rounds.append(latest)
        if abs(float(latest.revised) - float(assumed)) < _AGREED:
            break
        guess = (assumed + latest.revised) / 2
    chapter.text(say("tendon.ban_iteration"))
    chapter.work(*junction.working, *rounds[0])
    rows = [(as_words(number), row) for number, row in enumerate(rounds, start=1)]
    chapter.table_of(say("tendon.ban_iteration_table", id=tendon.spec.id), say("tendon.round"), rows, width=0.7)


def _junction(scope: Scope, tendon: TendonState, end: End) -> _Junction:
    friction, jack, mu, drawn = end.friction, tendon.force, tendon.mu, say("tendon.from_profile")
    _, node, following, *_ = friction.breaks
    a = scope.found("curve_length", "a", friction.s[node], "m", drawn)
    angle = scope.found("curve_angle", "α_b", friction.angle[node], "rad", drawn)
    g = scope.formula("junction_exponent", "g_b", mu * angle + tendon.wobble * a, "", ban(1))
    turning = (friction.angle[following] - friction.angle[node]) / (friction.s[following] - friction.s[node])
    curvature = scope.found("next_curvature", "κ_2", turning, "1/m", drawn)
    first_radius = scope.formula("first_radius", "ρ_1", mu * a / g, "m", ban(3))
    next_radius = scope.formula("second_radius", "ρ_2", mu / (mu * curvature + tendon.wobble), "m", ban(3))
    force = scope.formula("junction_force", "P_b", jack * exp(-g), "kN", ban(4))
    target = scope.formula("target", "F_0", first_radius * jack / (mu * end.lost_area), "", ban(10))
    trial = scope.found("trial_exponent", "u_1", ban_root(float(target)), "", say("tendon.root_of_f"), [target])
    working = [a, angle, curvature, g, first_radius, next_radius, force, target, trial]
    return _Junction(
        distance=a, exponent=g, force=force, next_radius=next_radius, trial_exponent=trial, working=working
    )


def _round(scope: Scope, tendon: TendonState, end: End, junction: _Junction, assumed: Value) -> _Round:
    """Solves the stretch beyond the junction for the `assumed` set, and finds what the curve then leaves of the set."""
    stiffness, mu = tendon.steel.modulus * tendon.steel.area, tendon.mu
    a, radius, force = junction.distance, junction.next_radius, junction.force
    function = scope.formula("function", "F", radius * force / (stiffness * mu * assumed), "", ban(10))
    root, how = ban_root(float(function)), say("tendon.root_of_f")
    u = scope.found("exponent", "u_2", root, "", how, [function], key="straight_exponent")
    at_zone_end = scope.formula("zone_peak", "P_x", force * exp(-u), "kN", ban(11))
    at_junction = scope.formula("junction_after", "P′_b", at_zone_end * exp(-u), "kN", ban(11))
    at_anchor = scope.formula("force_after_set_ban", "P′", at_junction * exp(-junction.exponent), "kN", ban(11))
    taken_by_curve = a / (2 * stiffness) * (tendon.force + force - at_junction - at_anchor)
    return _Round(
        assumed=assumed,
        function=function,
        exponent=u,
        at_zone_end=at_zone_end,
        at_junction=at_junction,
        at_anchor=at_anchor,
        revised=scope.formula("revised", "Δl′_b", end.anchor_set - taken_by_curve, "mm", ban(15)),
        set_length=scope.formula("set_length_ban", "l_B", a + radius * u / mu, "m", ban(11)),
    )


class _Ordinate(NamedTuple):
    distance: Value
    exponent: Value
    drop: Value  # of the force, by the set


class _Strip(NamedTuple):
    mean_drop: Value
    length: Value


def _by_trapezoids(chapter: Chapter, tendon: TendonState, end: End, solved: Ban) -> None:
    """W_B = Σ ΔP_m Δs, with an ordinate at each break of the profile and at the end of the zone."""
    friction, scope, u = end.friction, end.scope.child("trapezoid"), solved.exponent
    assert u
    ordinates, strips = [], []
    for number, t in enumerate([*(node for node in friction.breaks if node < solved.t), solved.t]):
        own = scope.child(str(number))
        s = own.found("anchor_distance", "s_i", friction.at(friction.s, t), "m", say("tendon.from_profile"))
        g = own.found("exponent", "g_i", friction.at(friction.g, t), "", ban(1))
        ordinates.append(_Ordinate(s, g, own.formula("drop", "ΔP_i", tendon.force * (exp(-g) - exp(g - 2 * u)), "kN")))
    for number, (start, finish) in enumerate(pairwise(ordinates), start=1):
        own = scope.child(str(number))
        mean = own.formula("mean_drop", "ΔP_m", (start.drop + finish.drop) / 2, "kN")
        strips.append(_Strip(mean, own.formula("strip", "Δs", finish.distance - start.distance, "m")))
    area = scope.formula("area_between", "W_B", total(mean * length for mean, length in strips), "kN*m", ban(7))
    chapter.text(say("tendon.ban_trapezoids"))
    chapter.root([u, solved.set_length], [(area, end.lost_area)])
    columns = [Column(Symbol("i"), width=0.5), *(Column(like=value) for value in (*ordinates[1], *strips[0]))]
    ending_there = [(None, None), *strips]  # no strip ends at the anchor
    rows = [
        [str(i), *ordinate, *strip] for i, (ordinate, strip) in enumerate(zip(ordinates, ending_there, strict=True))
    ]
    chapter.table(say("tendon.ban_trapezoid_table", id=tendon.spec.id), columns, rows)
