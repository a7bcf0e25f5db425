"""The design moments of a section against its bending strength, sagging or hogging."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.bending_strength import Resistance, Steel, resistance
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.stations import Stations
from checker.mechanics.outline import Outline
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class DesignMoment:
    size: Value  # positive where it bends the section the way that is checked
    applies: Any = True
    label: Words | None = None


@dataclass(frozen=True, kw_only=True)
class Bending:
    hogging: bool
    criterion: Criterion
    plain: Resistance
    governing: Resistance  # with the material factors, if the basis has any
    design: Value


def bending(
    stations: Stations,
    section: CrossSection,
    edition: Edition,
    *,
    steel: Sequence[Steel],
    moments: Sequence[DesignMoment],
    hogging: bool = False,
    wanted: Any = True,
    outlines: Sequence[Outline] | None = None,
) -> Bending:
    """M_d ≦ M_ud = ξ1 ξ2 Φ M_u. The strength is found only at the `wanted` places.

    `outlines` has what is effective of each concrete, if that is not all of it.
    """
    scope = sense_scope(stations.scope("ultimate"), hogging=hogging)
    solve = partial(
        resistance,
        stations,
        section,
        edition,
        steel=steel,
        outlines=outlines or [part.outline for part in section.concretes if part.outline],
        wanted=np.broadcast_to(wanted, stations.x.shape),
        hogging=hogging,
    )
    plain = governing = solve(scope=scope, with_material_factors=False)
    strength = _as_compared(stations, plain.moment) if hogging else plain.moment
    if any(isinstance(factor, Value) for factor in edition.material_factors()):
        governing = solve(scope=scope.child("reduced", say("ultimate.reduced")), with_material_factors=True)
        strength = governing.moment
    reduced = edition.reduction("flexure") * strength
    design = reduced if isinstance(reduced, Value) else scope.formula("design_resistance", "M_ud", reduced, "kN*m")
    criterion = Criterion(
        id="ultimate.hogging" if hogging else "ultimate.flexure",
        name=say("ultimate.check_hogging" if hogging else "ultimate.check_flexure"),
        relation="<=",
        options=[Option(moment.size, design, moment.label, moment.applies) for moment in moments],
        by_ratio=True,
        items=("flexure",),
    )
    return Bending(hogging=hogging, criterion=criterion, plain=plain, governing=governing, design=design)


def sense_scope(scope: Scope, *, hogging: bool) -> Scope:
    """The values of hogging have a scope of their own, within that of sagging."""
    return scope.child("hogging", say("ultimate.hogging")) if hogging else scope


def _as_compared(stations: Stations, hogging_strength: Value) -> Value:
    """The strength in hogging has a second id. It is taken under that id only if an override has replaced it there."""
    alias = stations.scope("ultimate").formula("hogging_resistance", "M′_u", hogging_strength, "kN*m")
    return hogging_strength if alias.own_number is None else alias
