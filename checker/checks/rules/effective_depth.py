"""What the strength in shear takes from the bending: the effective depth, and the help of the prestress."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.editions.edition import Edition
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.parts import Part
from checker.checks.section.stations import Stations
from checker.sheet.expr import Expr, Operand, lift, maximum, minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class Precompression:
    """The effective prestress of a section."""

    tendons: Part  # all of them together
    at_soffit: Value
    at_top: Value
    acts_on: Part  # the net section
    upper_tendons: Part | None = None  # those that count in hogging, if `tendons` are only those that count in sagging


@dataclass(frozen=True, kw_only=True)
class Hogging:
    """For a member that can hog as well as sag."""

    moment: Value  # the size of the design moment
    applies: Any = True


@dataclass(frozen=True, kw_only=True)
class EffectiveDepth:
    depth: Value
    steel: Expr  # the area of the steel that gives the depth
    decompression: list[Value]  # M_0 at the soffit; and at the top, if the member can hog
    share: Value  # the edition's `PrestressShare`
    sags: Any  # where the soffit is taken to be in tension
    hogs: Any  # where the top is. Both may be


@dataclass(frozen=True, kw_only=True)
class _Sense:
    """Sagging or hogging."""

    moment: Value
    cracking: Any  # the moment that takes the edge to its allowable tension
    depth: Expr
    steel: Expr
    share: Expr


def effective_depth(
    stations: Stations,
    section: CrossSection,
    edition: Edition,
    *,
    sagging: Value,
    hogging: Hogging | None = None,
    prestress: Precompression | None = None,
    soffit_compressed: Any = False,
) -> EffectiveDepth:
    """d runs from the face in compression to the centroid of all tendons and of the rebars in the other half.

    `sagging` is the design moment. `soffit_compressed` marks places, as on a short overhang, that hog too little for
    the rules of hogging to apply. There d is no more than the level of the tendons.
    """
    scope, named = stations.scope("shear"), edition.prestress_share
    decompression = [_decompression(scope, section, prestress, at_top=False)]
    share = _share(edition, decompression[0], sagging)
    steel, level = _tension_steel(scope, section, prestress, upper=False)
    depth = section.total_depth - level
    if np.any(soffit_compressed):
        above = prestress.tendons.centroid if prestress else _tension_steel(scope, section, None, upper=True)[1]
        depth = where(soffit_compressed, minimum(depth, above), depth)

    hogs, both = np.broadcast_to(soffit_compressed, stations.x.shape), np.zeros(stations.x.shape, dtype=bool)
    if hogging:
        decompression.append(_decompression(scope, section, prestress, at_top=True))
        sags_from, hogs_from = _cracking_moments(section, edition, prestress, decompression)
        upper_steel, upper_level = _tension_steel(scope, section, prestress, upper=True)
        lower = _Sense(moment=sagging, cracking=sags_from, depth=depth, steel=steel, share=share)
        upper_share = _share(edition, decompression[1], hogging.moment)
        upper = _Sense(
            moment=hogging.moment, cracking=hogs_from, depth=upper_level, steel=upper_steel, share=upper_share
        )
        at_top, both = _in_tension(lower, upper, may_hog=hogging.applies)
        depth, steel, share = _of_either_sense(lower, upper, hogs=at_top, both=both, base=named.base)
        hogs = hogs | at_top
    return EffectiveDepth(
        depth=scope.formula("depth", "d", depth, "mm"),
        steel=steel,
        decompression=decompression,
        share=scope.formula(named.name, named.symbol, share, ""),
        sags=~hogs | both,
        hogs=hogs,
    )


def _decompression(scope: Scope, section: CrossSection, prestress: Precompression | None, *, at_top: bool) -> Value:
    """M_0 = σ_ce I / y, the moment that cancels the prestress at an edge."""
    moment: Operand = 0
    if prestress:
        net = prestress.acts_on
        assert net.inertia
        if at_top:
            moment = prestress.at_top * net.inertia / (section.depth - net.centroid)
        else:
            moment = prestress.at_soffit * net.inertia / net.centroid
    if at_top:
        return scope.formula("decompression_top", "M′_0", moment, "kN*m")
    return scope.formula("decompression", "M_0", moment, "kN*m")


def _share(edition: Edition, decompression: Value, moment: Value) -> Expr:
    """min(base + M_0 / M_d, cap), with M_0 / M_d no less than −1. Where M_d bends the other way it is the base."""
    base = edition.prestress_share.base
    share = minimum(base + decompression / moment, edition.entry(edition.prestress_share.cap))
    return where(moment.number <= 0, base, where(share.number < base - 1, maximum(share, base - 1), share))


def _tension_steel(
    scope: Scope, section: CrossSection, prestress: Precompression | None, *, upper: bool
) -> tuple[Expr, Expr]:
    """The area and the level of the centroid of all tendons, and of the rebars in one half of the depth."""
    middle = section.total_depth.number / 2
    areas = [where((rebar.level.number >= middle) == upper, rebar.area, 0) for rebar in section.rebars]
    has_rebars = any(np.any(area.number) for area in areas)
    tendons = prestress and (prestress.upper_tendons if upper and prestress.upper_tendons else prestress.tendons)
    if tendons and not has_rebars:
        return tendons.area, tendons.centroid
    area = total(areas)
    moment = total(area * rebar.level for area, rebar in zip(areas, section.rebars, strict=True))
    if tendons:
        area = tendons.area + area
        return area, (tendons.area * tendons.centroid + moment) / area
    none = scope.missing("no_depth", "d", "mm", say("shear.no_tension_steel"), key="depth")
    return lift(area), where(lift(area).number == 0, none, moment / lift(area))


def _cracking_moments(
    section: CrossSection, edition: Edition, prestress: Precompression | None, decompression: list[Value]
) -> tuple[Any, Any]:
    """M_0 + σ_ta I / y, and no less than 0: the moments that take the soffit and the top to the allowable tension."""
    concrete, part = section.concrete.data, prestress.acts_on if prestress else section.gross
    assert part.inertia
    allowed = np.nan_to_num(edition.entry("tension_service", concrete.strength, concrete.basis_part).number)
    at_soffit, at_top = decompression
    sagging = at_soffit.number + allowed * part.inertia.number / part.centroid.number
    hogging = at_top.number + allowed * part.inertia.number / (section.depth.number - part.centroid.number)
    return np.maximum(sagging, 0), np.maximum(hogging, 0)


def _in_tension(sagging: _Sense, hogging: _Sense, *, may_hog: Any) -> tuple[Any, Any]:
    """Where the top can be in tension, and where both edges can.

    The lesser of two opposite moments counts only if it takes its edge past the allowable tension.
    """
    sag, hog = sagging.moment.number, hogging.moment.number
    hogs = may_hog & (hog > np.clip(sag, 0, hogging.cracking))
    return hogs, hogs & (sag > np.clip(hog, 0, sagging.cracking))


def _of_either_sense(sagging: _Sense, hogging: _Sense, *, hogs: Any, both: Any, base: int) -> tuple[Expr, Expr, Expr]:
    """The depth, the steel and the share. Where the section can be in tension at either edge, the lesser ones count.

    The share of the lesser moment is then taken as no less than the `base`.
    """
    sag, hog = sagging.moment.number, hogging.moment.number

    def chosen(if_sagging: Expr, if_hogging: Expr, if_both: Expr) -> Expr:
        return where(both, if_both, where(hogs, if_hogging, if_sagging))

    lesser_share = where(
        sag > hog,
        minimum(sagging.share, maximum(hogging.share, base)),
        minimum(maximum(sagging.share, base), hogging.share),
    )
    return (
        chosen(sagging.depth, hogging.depth, minimum(sagging.depth, hogging.depth)),
        chosen(sagging.steel, hogging.steel, minimum(sagging.steel, hogging.steel)),
        chosen(sagging.share, hogging.share, lesser_share),
    )
