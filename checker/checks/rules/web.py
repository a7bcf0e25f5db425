"""The web of a section, which both checks of shear start from."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.checks.section.cross_section import CrossSection
from checker.checks.section.parts import TendonLayer
from checker.checks.section.stations import Stations
from checker.mechanics.beam import greatest_overlap
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class Web:
    outline: Outline  # of the whole section, without a deck
    least: Value  # its least width
    ducts: Value  # the greatest sum of the diameters of ducts that lie side by side
    width: Value  # what the ducts leave of the least width
    has_ducts: bool


def web_of(stations: Stations, section: CrossSection) -> Web:
    """For a section that has a shape."""
    outline, tendons = section.concrete.outline, section.tendons
    assert outline
    scope, how = stations.scope("shear"), say("section.from_shape")
    ducts = scope.found("duct_widths", "Σφ", _side_by_side(tendons), "mm", how, [tendon.level for tendon in tendons])
    least = scope.found("web", "b_0", outline.web_width(), "mm", how)
    return Web(
        outline=outline,
        least=least,
        ducts=ducts,
        width=less_ducts(scope, "width", "b_w", width=least, ducts=ducts),
        has_ducts=any(float(tendon.data.duct) for tendon in tendons),
    )


def less_ducts(scope: Scope, name: str, symbol: str, *, width: Value, ducts: Value) -> Value:
    """b − Σφ / 2. It is missing where nothing is left."""
    remaining = width - where(ducts.number == 0, 0, ducts / 2)
    if np.all(remaining.number > 0):
        return scope.formula(name, symbol, remaining, "mm")
    none_left = scope.missing(f"no_{name}", symbol, "mm", say("shear.no_web"), key=name)
    return scope.formula(name, symbol, where(remaining.number > 0, remaining, none_left), "mm")


def _side_by_side(tendons: Sequence[TendonLayer]) -> Array | float:
    """The greatest sum of the diameters of the ducts that one horizontal line cuts."""
    if not tendons:
        return 0.0
    return greatest_overlap(
        levels=np.column_stack([tendon.level.number for tendon in tendons]),
        diameters=np.column_stack([float(tendon.data.duct) * tendon.present for tendon in tendons]),
        counts=np.array([float(tendon.data.count) for tendon in tendons]),
    )
