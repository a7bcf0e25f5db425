"""The rules that need only the tendon: its steel in its duct, its radius, and the straight behind its anchors."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.detailing.findings import Findings, at_place, judge, located
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.tendon.forces import TendonState
from checker.mechanics.numerics import Array
from checker.mechanics.profile import Profile
from checker.sheet.expr import PI, Expr, maximum, sqrt
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, join, say

CROWDED = 0.6  # ours: steel that fills more of its duct's area gets a warning
_ROUNDING = 0.01  # rad, ours: a lesser kink is what rounded levels leave where two curves join
_STRAIGHT = 1e-9  # rad


@dataclass(frozen=True, kw_only=True)
class Fill:
    """A tendon's steel area against the area of its duct."""

    label: Words
    duct: Value
    share: Value
    check: Check


@dataclass(frozen=True, kw_only=True)
class Bend:
    """A tendon's tightest curve. It has no check where no rule gives a least radius."""

    label: Words
    x: Value
    radius: Value
    check: Check | None


@dataclass(frozen=True, kw_only=True)
class Straights:
    """The straight lengths behind a tendon's two anchors. The shorter is checked."""

    label: Words
    left: Value
    right: Value
    check: Check


@dataclass(frozen=True, kw_only=True)
class Kink:
    """A tendon's sharpest corner."""

    label: Words
    x: float
    check: Check


@dataclass(frozen=True, kw_only=True)
class Ducts:
    fills: Findings[Fill] = field(default_factory=Findings)
    bends: Findings[Bend] = field(default_factory=Findings)
    straights: Findings[Straights] = field(default_factory=Findings)
    kinks: Findings[Kink] = field(default_factory=Findings)


def check_ducts(run: Run, tendons: Sequence[TendonState]) -> Ducts:
    """Applies the rules to the cables of a girder, or to cables that have none."""
    if run.sheet.ledger.draft or not tendons:
        return Ducts()
    fills, bends = _fills(run, tendons), _bends(run, tendons)
    kinks, straights = _kinks(run, tendons), _straights(run, tendons)
    return Ducts(
        fills=judge(run, fills), bends=judge(run, bends), straights=judge(run, straights), kinks=judge(run, kinks)
    )


def duct_of(tendon: TendonState) -> Value:
    """The diameter of a tendon's duct."""
    return tendon.scope.given("duct", "φ_d", tendon.spec.duct or 0, "mm")


def _no_duct(tendons: Sequence[TendonState]) -> Words:
    return say("detailing.no_duct", ids=join(tendon.spec.id for tendon in tendons))


def _scope(run: Run, tendon: TendonState) -> Scope:
    return run.sheet.scope("detailing").child(Subject("tendon", tendon.spec.id), tendon.label)


def _fills(run: Run, tendons: Sequence[TendonState]) -> list[Fill]:
    if without_duct := [tendon for tendon in tendons if not tendon.spec.duct]:
        run.not_entered("duct_size", _no_duct(without_duct))
    return [_fill(run, tendon) for tendon in tendons if tendon.spec.duct]


def _fill(run: Run, tendon: TendonState) -> Fill:
    """A_p ≤ π φ_d² / 4."""
    scope, label, steel, duct = _scope(run, tendon), tendon.label, tendon.steel.area, duct_of(tendon)
    area = scope.formula("duct_area", "A_φ", PI * duct**2 / 4, "mm2")
    share = scope.formula("fill", "η_φ", steel / area, "")
    if CROWDED < float(share) <= 1:
        filled, most = f"{100 * float(share):.1f}", f"{100 * CROWDED:g}"
        run.sheet.warnings.append(say("detailing.crowded", id=label, share=filled, most=most))
    name = say("detailing.check_duct_area")
    check = Check("detailing.duct_area", name, steel, "<=", area, where=label, items=("duct_size",))
    return Fill(label=label, duct=duct, share=share, check=check)


def _turns(profile: Profile) -> Array:
    """The angle from each node to the next, without the kinks that are only rounding."""
    lengths, angles = np.diff(profile.s), np.diff(profile.angle)
    return np.where((lengths <= 0) & (angles <= _ROUNDING), 0, angles)


def _bends(run: Run, tendons: Sequence[TendonState]) -> list[Bend]:
    curved = [tendon for tendon in tendons if np.any(_turns(tendon.profile) > _STRAIGHT)]
    bends = [_bend(run, tendon) for tendon in curved]
    without_duct = [
        f"{tendon.spec.id} (R = {bend.radius.quoted()})"
        for tendon, bend in zip(curved, bends, strict=True)
        if not tendon.spec.duct and tendon.spec.steel.material != "bar"
    ]
    if without_duct:
        run.not_entered("tendon_radius", say("detailing.no_duct", ids=join(without_duct)))
    elif not bends:
        run.not_applicable("tendon_radius", say("detailing.all_straight"))
    return bends


def _bend(run: Run, tendon: TendonState) -> Bend:
    """R ≥ R_min, where the radius is least. Of equal curves it is the one nearest to the tendon's middle."""
    profile, scope, how = tendon.profile, _scope(run, tendon), say("tendon.from_profile")
    angles = _turns(profile)
    radii = np.round(np.where(angles > _STRAIGHT, np.diff(profile.s) / np.maximum(angles, _STRAIGHT), np.inf), 3)
    off_middle = abs(profile.s[:-1] - profile.length / 2)
    node = int(np.lexsort((off_middle, radii))[0])
    x = float(profile.x[node])
    radius = at_place(scope, x).found("radius", "R", radii[node], "m", how).at(0)
    place = scope.scratch().found("radius_place", "x", x, "m", how)
    check = None
    if asked := _least_radii(run, tendon):
        least = scope.formula("least_radius", "R_min", maximum(*asked), "m")
        name, where = say("detailing.check_radius"), located(x, tendon.label)
        check = Check("detailing.bend_radius", name, radius, ">=", least, where=where, items=("tendon_radius",))
    return Bend(label=tendon.label, x=place, radius=radius, check=check)


def _least_radii(run: Run, tendon: TendonState) -> list[Expr]:
    """The radius that each rule asks for: so many diameters of the duct, and so many of a bar."""
    spec, asked = tendon.spec, []
    if spec.duct and in_basis(run, "radius", "tendon_radius"):
        asked.append(run.edition.entry("bend_radius_duct") * duct_of(tendon))
    if spec.steel.material == "bar" and in_basis(run, "radius_bar", "tendon_radius"):
        if spec.steel.diameter:
            diameter = replace(tendon.scope, catalogue="steel").given("diameter", "d_p", spec.steel.diameter, "mm")
            asked.append(run.edition.entry("bend_radius_bar") * diameter)
        else:
            asked.append(run.edition.entry("bend_radius_bar") * sqrt(4 * tendon.steel.area / PI))
    return asked


def _is_in_duct(run: Run, tendon: TendonState) -> bool:
    """A girder's tendon is in a duct even if its size is not given. A tendon without a girder may be external."""
    return bool(tendon.spec.duct) or (tendon.spec.duct is None and run.spec.girder is not None)


def _kinks(run: Run, tendons: Sequence[TendonState]) -> list[Kink]:
    if not run.edition.has("bend_radius_duct"):
        return []
    return [kink for tendon in tendons if _is_in_duct(run, tendon) and (kink := _kink(run, tendon))]


def _kink(run: Run, tendon: TendonState) -> Kink | None:
    """Δα ≤ Δα_max at the sharpest corner, since a duct cannot follow one. None if the tendon has no corner."""
    profile = tendon.profile
    corners = np.where(np.diff(profile.s) <= 0, np.diff(profile.angle), 0)
    if not corners.max() > _STRAIGHT:
        return None
    x, how = float(profile.x[corners.argmax()]), say("tendon.from_profile")
    angle = at_place(_scope(run, tendon), x).found("kink", "Δα", corners.max(), "rad", how).at(0)
    most = run.sheet.scope("method", "detailing").given(
        "greatest_kink", "Δα_max", _ROUNDING, "rad", say("detailing.ours")
    )
    name, where = say("detailing.check_kink"), located(x, tendon.label)
    check = Check("detailing.kink", name, angle, "<=", most, where=where, items=("tendon_radius",))
    return Kink(label=tendon.label, x=x, check=check)


def _straights(run: Run, tendons: Sequence[TendonState]) -> list[Straights]:
    """A parabola is an idealised profile, and says nothing of the straight behind its anchors."""
    drawn = [tendon for tendon in tendons if not (tendon.spec.profile.parabola or tendon.spec.profile.parabolas)]
    if not drawn:
        run.not_applicable("straight_length", say("detailing.all_parabolic"))
        return []
    internal = drawn if run.spec.girder else _those_in_ducts(run, drawn)
    if not (internal and in_basis(run, "straight_length")):
        return []
    return [_straights_of(run, tendon) for tendon in internal]


def _those_in_ducts(run: Run, tendons: Sequence[TendonState]) -> list[TendonState]:
    """The tendons whose duct is given. The straight length of the others is noted as not entered."""
    if without_duct := [tendon for tendon in tendons if not tendon.spec.duct]:
        run.not_entered("straight_length", _no_duct(without_duct))
    return [tendon for tendon in tendons if tendon.spec.duct]


def _straights_of(run: Run, tendon: TendonState) -> Straights:
    scope, profile, how = _scope(run, tendon), tendon.profile, say("tendon.from_profile")
    bent = np.flatnonzero(_turns(profile) > _STRAIGHT)
    start, end = (profile.s[bent[0]], profile.s[bent[-1] + 1]) if len(bent) else (profile.length, 0)
    left = scope.found("straight_left", "l_sL", round(start, 6), "mm", how)
    right = scope.found("straight_right", "l_sR", round(profile.length - end, 6), "mm", how)
    check = Check(
        id="detailing.straight_length",
        name=say("detailing.check_straight"),
        demand=min(left, right, key=float),
        relation=">=",
        limit=run.edition.entry("straight_length"),
        where=tendon.label,
        items=("straight_length",),
    )
    return Straights(label=tendon.label, left=left, right=right, check=check)
