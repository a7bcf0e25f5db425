"""The least amount of stirrups, and their greatest spacing."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.rule import Rule
from checker.checks.rules.shear import UltimateShear
from checker.checks.rules.stirrups import StirrupZone
from checker.checks.rules.web import Web
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.stations import Stations
from checker.mechanics.numerics import Array
from checker.sheet.expr import minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class _OneSide(NamedTuple):
    """The stirrups just to one side of each station."""

    counted: Any  # a row for each zone: where it counts
    amount: Array  # Σ A_w / s of those that count
    closest: Array  # the least spacing; infinite where there are none


def least_stirrups(
    stations: Stations, section: CrossSection, edition: Edition, *, web: Web, shear: UltimateShear
) -> list[Rule]:
    """The rules on the amount and on the spacing, wherever `shear` is checked. It must have stirrups somewhere.

    s ≦ s_max. That is a share of d where the shear needs stirrups, and elsewhere a share of h, each with its cap.
    Where two zones meet, the weaker side counts.
    """
    scope, height = stations.scope("detailing").child("stirrups"), section.total_depth
    zones, applies = shear.problem.stirrups.zones, shear.problem.applies
    unaided = scope.formula("unaided", "S_c0", shear.unaided, "kN")
    close = minimum(edition.entry("stirrup_spacing_depth") * shear.depth, edition.entry("stirrup_spacing"))
    nominal = minimum(edition.entry("stirrup_spacing_nominal_depth") * height, edition.entry("stirrup_spacing_nominal"))
    are_needed = ~(shear.demand.number <= unaided.number)
    greatest = scope.formula("greatest_spacing", "s_max", where(are_needed, close, nominal), "mm")

    left = _one_side(zones, [zone.on_left for zone in zones], nominal.number)
    right = _one_side(zones, [zone.on_right for zone in zones], nominal.number)
    counted = np.where(left.amount < right.amount, left.counted, right.counted)
    by_area = _least_ratio(scope, edition, zones, counted=counted, web=web.least, applies=applies)

    widest = np.maximum(left.closest, right.closest)
    are_there = np.isfinite(widest)
    spacing = scope.found("spacing", "s_w", np.where(are_there, widest, np.nan), "mm", say("detailing.as_entered"))
    criterion = Criterion(
        id="detailing.stirrups.spacing",
        name=say("detailing.check_stirrup_spacing"),
        relation="<=",
        options=[Option(spacing, greatest, applies=applies & are_there)],
        by_ratio=True,
        items=("stirrups",),
    )
    values = [shear.demand, shear.strength.concrete, shear.helping, unaided, shear.depth, height, spacing, greatest]
    return [by_area, Rule(criterion=criterion, values=values, worked=[unaided, greatest])]


def _one_side(zones: Sequence[StirrupZone], masks: Sequence[Any], nominal: Array) -> _OneSide:
    """A zone that overlaps a closer one counts only if it is itself no further apart than the `nominal` spacing."""
    there = np.array([np.broadcast_to(mask, nominal.shape) for mask in masks])
    spacings = np.array([[float(zone.spacing)] for zone in zones])
    amounts = np.array([[float(zone.area)] for zone in zones]) / spacings
    closest = np.where(there, spacings, np.inf).min(axis=0)
    counted = there & (spacings <= np.maximum(closest, nominal))
    return _OneSide(counted=counted, amount=(counted * amounts).sum(axis=0), closest=closest)


def _least_ratio(
    scope: Scope, edition: Edition, zones: Sequence[StirrupZone], *, counted: Any, web: Value, applies: Any
) -> Rule:
    """ρ_w = Σ A_w / (b_0 s) ≧ the basis's least ratio."""
    shares = (where(counts, zone.area / (web * zone.spacing), 0) for counts, zone in zip(counted, zones, strict=True))
    ratio = scope.formula("ratio", "ρ_w", total(shares), "", key="stirrup_ratio")
    least = edition.entry("stirrup_least_ratio")
    criterion = Criterion(
        id="detailing.stirrups.area",
        name=say("detailing.check_stirrup_area"),
        relation=">=",
        options=[Option(ratio, least, applies=applies)],
        by_ratio=True,
        after_transfer=False,
        items=("stirrups",),
    )
    return Rule(criterion=criterion, values=[web, ratio, least], worked=[ratio])
