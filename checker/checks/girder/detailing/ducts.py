"""What needs only the tendon: its steel in its duct, its radius, and the straight behind its anchors."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.checks.common.run import Run, at_x
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.detailing.tables import NO_VERDICT, Row, at_place, located
from checker.checks.tendon.forces import TendonState
from checker.mechanics.numerics import Array
from checker.mechanics.profile import Profile
from checker.sheet.expr import PI, Expr, maximum, sqrt
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, join, say

_CROWDED = 0.6  # of the duct's area; ours
_ROUNDING = 0.01  # rad: a lesser kink is what rounded levels leave where two curves join; ours
_STRAIGHT = 1e-9  # rad


def _no_duct(tendons: Sequence[TendonState]) -> Words:
    return say("detailing.no_duct", ids=join(state.spec.id for state in tendons))


def _scope(run: Run, state: TendonState) -> Scope:
    return run.sheet.scope("detailing").child(Subject("tendon", state.spec.id), as_words(state.spec.id))


def duct_of(state: TendonState) -> Value:
    return state.scope.given("duct", "φ_d", state.spec.duct or 0, "mm")


def _fill(run: Run, state: TendonState) -> Row:
    scope, label, steel, duct = _scope(run, state), as_words(state.spec.id), state.steel.area, duct_of(state)
    area = scope.formula("duct_area", "A_φ", PI * duct**2 / 4, "mm2")
    share = scope.formula("fill", "η_φ", steel / area, "")
    if _CROWDED < float(share) <= 1:
        figures = {"share": f"{100 * float(share):.1f}", "most": f"{100 * _CROWDED:g}"}
        run.sheet.warnings.append(say("detailing.crowded", id=label, **figures))
    check = Check("detailing.duct_area", say("detailing.check_duct_area"), steel, "<=", area, where=label)
    return Row([label], [duct, steel, area, share], check)


def _turns(profile: Profile) -> tuple[Array, Array]:
    """The length and the angle from each node to the next, without the kinks that are only rounding."""
    lengths, angles = np.diff(profile.s), np.diff(profile.angle)
    return lengths, np.where((lengths <= 0) & (angles <= _ROUNDING), 0, angles)


def _least_radius(run: Run, state: TendonState) -> list[Expr]:
    """What each rule that can be applied asks for."""
    spec, asked = state.spec, []
    if spec.duct and in_basis(run, "radius", "tendon_radius"):
        asked.append(run.edition.entry("bend_radius_duct") * duct_of(state))
    if spec.steel.material == "bar" and in_basis(run, "radius_bar", "tendon_radius"):
        if spec.steel.diameter:
            diameter = replace(state.scope, catalogue="steel").given("diameter", "d_p", spec.steel.diameter, "mm")
            asked.append(run.edition.entry("bend_radius_bar") * diameter)
        else:
            asked.append(run.edition.entry("bend_radius_bar") * sqrt(4 * state.steel.area / PI))
    return asked


def _radii(run: Run, tendons: Sequence[TendonState]) -> list[Row]:
    rows, bare = [], []
    for state in tendons:
        lengths, angles = _turns(state.profile)
        if not np.any(angles > _STRAIGHT):
            continue
        radii = np.round(np.where(angles > _STRAIGHT, lengths / np.maximum(angles, _STRAIGHT), np.inf), 3)
        off_middle = abs(state.profile.s[:-1] - state.profile.length / 2)
        node, scope, label = int(np.lexsort((off_middle, radii))[0]), _scope(run, state), as_words(state.spec.id)
        x = float(state.profile.x[node])
        radius = at_place(scope, x).found("radius", "R", radii[node], "m", say("tendon.from_profile")).at(0)
        place = scope.scratch().found("radius_place", "x", x, "m", say("tendon.from_profile"))
        if not state.spec.duct and state.spec.steel.material != "bar":
            bare.append(f"{state.spec.id} (R = {radius.quoted()})")
        if asked := _least_radius(run, state):
            least = scope.formula("least_radius", "R_min", maximum(*asked), "m")
            check = Check("detailing.bend_radius", say("detailing.check_radius"), radius, ">=", least)
            rows.append(Row([label], [place, radius, least], replace(check, where=located(x, label))))
        else:
            rows.append(Row([label], [place, radius, None], NO_VERDICT))
    if bare:
        run.not_entered("tendon_radius", say("detailing.no_duct", ids=join(bare)))
    elif not rows:
        run.not_applicable("tendon_radius", say("detailing.all_straight"))
    return rows


def _in_duct(run: Run, state: TendonState) -> bool:
    """A girder's tendon is in one even if its size is not given. One without a girder may be external."""
    return bool(state.spec.duct) or (state.spec.duct is None and run.spec.girder is not None)


def _kinks(run: Run, tendons: Sequence[TendonState]) -> list[Row]:
    rows = []
    for state in tendons if run.edition.has("bend_radius_duct") else ():
        profile, label = state.profile, as_words(state.spec.id)
        kinks = np.where(np.diff(profile.s) <= 0, np.diff(profile.angle), 0)
        if kinks.max() > _STRAIGHT and _in_duct(run, state):
            x, how = float(profile.x[kinks.argmax()]), say("tendon.from_profile")
            angle = at_place(_scope(run, state), x).found("kink", "Δα", kinks.max(), "rad", how).at(0)
            method = run.sheet.scope("method", "detailing")
            most = method.given("greatest_kink", "Δα_max", _ROUNDING, "rad", say("detailing.ours"))
            check = Check("detailing.kink", say("detailing.check_kink"), angle, "<=", most, where=located(x, label))
            rows.append(Row([label, at_x(x)], [angle, most], check))
    return rows


def _straights(run: Run, tendons: Sequence[TendonState]) -> list[Row]:
    drawn = [state for state in tendons if not (state.spec.profile.parabola or state.spec.profile.parabolas)]
    if not drawn:
        run.not_applicable("straight_length", say("detailing.all_parabolic"))
        return []
    internal = [state for state in drawn if state.spec.duct or run.spec.girder]
    if len(internal) < len(drawn):
        run.not_entered("straight_length", _no_duct([state for state in drawn if not state.spec.duct]))
    rows = []
    for state in internal if internal and in_basis(run, "straight_length") else ():
        scope, label, profile = _scope(run, state), as_words(state.spec.id), state.profile
        bent = np.flatnonzero(_turns(profile)[1] > _STRAIGHT)
        start, end = (profile.s[bent[0]], profile.s[bent[-1] + 1]) if len(bent) else (profile.length, 0)
        ends = [
            scope.found(f"straight_{name}", f"l_s{name[0].upper()}", round(length, 6), "mm", say("tendon.from_profile"))
            for name, length in (("left", start), ("right", profile.length - end))
        ]
        least, shorter = run.edition.entry("straight_length"), min(ends, key=float)
        check = Check("detailing.straight_length", say("detailing.check_straight"), shorter, ">=", least, where=label)
        rows.append(Row([label], [*ends, least], check))
    return rows
