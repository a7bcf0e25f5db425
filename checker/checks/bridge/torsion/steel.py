"""A girder's steel for torsion: as it is entered, or else as it is assumed in order to say what is required."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.checks.bridge.layout import MainGirder
from checker.checks.model.bars import bar_values
from checker.checks.rules.shear import UltimateShear
from checker.checks.rules.torsion_strength import Hoop
from checker.mechanics.torsion_parts import Parts
from checker.project.bars import TorsionSteel
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

# Ours, in mm, from a face to the axis of a stirrup: what is assumed but in a thin web, and the least there can be.
_ASSUMED_INSET = 50.0
_LEAST_INSET = 25.0
_CLOSED = 2  # legs


@dataclass(frozen=True, kw_only=True)
class Steel:
    hoop: Hoop
    bars: Value | None  # the area of the longitudinal bars; None if no steel is entered
    assumed_inset: float | None = None  # of the stirrup that then stands in


def steel_of(girder: MainGirder, sections: Sequence[Parts]) -> Steel:
    """One closed stirrup serves the whole girder, so it must fit the narrowest and the shallowest section."""
    data, cap = girder.data, girder.run.edition.entry("stirrup_yield_cap")
    scope = data.scope.child("torsion_steel", say("torsion.steel"), catalogue="torsion")
    of_stirrups = min([*(zone.yield_strength for zone in data.stirrups), cap], key=float)
    width, depth = min(parts.width for parts in sections), min(parts.depth for parts in sections)
    if (spec := data.spec.torsion_steel) is None:
        inset = min(_ASSUMED_INSET, min(width, depth) / 4)
        how = say("torsion.assumed", inset=f"{inset:.0f}")
        hoop = Hoop(
            width=scope.found("hoop_width", "b_t", width - 2 * inset, "m", how),
            height=scope.found("hoop_height", "h_t", depth - 2 * inset, "m", how),
            stirrup_strength=of_stirrups,
            bar_strength=of_stirrups,
        )
        return Steel(hoop=hoop, bars=None, assumed_inset=inset)

    deck = data.deck.shape.outlines if data.deck and data.deck.shape else None
    _refuse_misfit(girder, spec, width=width, depth=float(deck.top.min()) if deck else depth)
    of_bars = data.scope.child("torsion_steel.bars", say("torsion.bars"))
    area, strength = bar_values(of_bars, spec.bars, spec.bars.count, "lt")
    hoop = Hoop(
        width=scope.given("hoop_width", "b_t", spec.width, "m"),
        height=scope.given("hoop_height", "h_t", spec.height, "m"),
        stirrup_strength=of_stirrups,
        bar_strength=min([strength, cap], key=float),
    )
    return Steel(hoop=hoop, bars=area.renamed("A_lt"))


def _refuse_misfit(girder: MainGirder, spec: TorsionSteel, *, width: float, depth: float) -> None:
    for key, side, size in (("width", spec.width, width), ("height", spec.height, depth)):
        if side > (most := size - 2 * _LEAST_INSET):
            message = say("torsion.hoop_too_large", name=girder.name, size=f"{size:.0f}", most=f"{most:.0f}")
            girder.run.refuse(("girder", "torsion_steel", key), message)
    girder.run.stop_if_refused()


def legs_at(scope: Scope, girder: MainGirder, shear: UltimateShear) -> Value:
    """The most legs of any stirrup at each place. Only the outer two are those of a closed one."""
    zones = zip(girder.data.spec.stirrups, shear.problem.stirrups.counted, strict=True)
    legs = np.max([np.where(counts, zone.legs or _CLOSED, _CLOSED) for zone, counts in zones], axis=0)
    return scope.found("legs", "N_w", legs.astype(float), "", say("torsion.as_entered"))
