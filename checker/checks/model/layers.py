"""The tendons and rebars at each place: as drawn, or altered for a trial."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.model.along import Along
from checker.checks.model.bars import RebarData
from checker.checks.section.materials import TendonData
from checker.checks.section.parts import RebarLayer, TendonLayer
from checker.mechanics.numerics import Array
from checker.sheet.expr import where
from checker.sheet.key import Subject
from checker.wording import as_words, say


@dataclass(frozen=True)
class Trial:
    """Other amounts of steel, in the search for what a rule needs."""

    tendon_scale: float = 1.0
    rebars: Sequence[Array] | None = None  # the area of each layer
    spare: tuple[Array, Array] | None = None  # the area and level of one more layer


AS_DRAWN = Trial()


def tendon_layers(along: Along, trial: Trial) -> list[TendonLayer]:
    return [_tendon(along, data, trial.tendon_scale) for data in along.girder.tendons]


def _tendon(along: Along, data: TendonData, scale: float) -> TendonLayer:
    state, x = data.state, along.x
    label, key = as_words(state.spec.id), Subject("tendon", state.spec.id)
    scope, present = along.scope("section").child(key, label), state.bonded(x)
    scope = replace(scope, catalogue="strand") if state.spec.pretensioned else scope
    levels, slopes = state.profile.level_and_slope(x)
    level = scope.found("tendon_level", "y_p,i", levels, "m", say("tendon.from_profile"))
    slope = scope.found("tendon_slope", "θ_i", np.round(slopes, 14), "rad", say("tendon.from_profile"))
    area, duct = data.area, data.duct_area
    if not state.bonded(np.array(along.extent)).all() or scale != 1:
        area = scope.formula("tendon_area", area.symbol, where(present, area if scale == 1 else area * scale, 0), "mm2")
        if state.spec.pretensioned:
            duct = area
        else:
            duct = scope.formula("duct_area", duct.symbol, where(present, duct, 0), "mm2")
    return TendonLayer(label, key, state.steel.modulus, area, level, present, data, slope, duct)


def rebar_layers(along: Along, trial: Trial) -> list[RebarLayer]:
    areas: Sequence[Array | None] = trial.rebars or [None] * len(along.girder.rebars)
    pairs = enumerate(zip(along.girder.rebars, areas, strict=True), start=1)
    layers = [_rebar(along, data, number, area) for number, (data, area) in pairs]
    if trial.spare:
        scope, how, (area, level) = along.scope("section").child("spare"), say("sheet.root"), trial.spare
        modulus = along.scalars("girder.spare", "girder").given(
            "bar_modulus", "E_s", catalogue().rebar_modulus, "N/mm2"
        )
        steel = scope.found("rebar_area", "A_s", area, "mm2", how), scope.found("tendon_level", "y_s", level, "m", how)
        strength = scope.missing("bar_yield", "σ_sy", "N/mm2", how)
        layers.append(RebarLayer(how, "spare", modulus, *steel, area > 0, strength))
    return layers


def _rebar(along: Along, data: RebarData, number: int, tried: Array | None) -> RebarLayer:
    label, key, present = say("girder.rebar", number=number), Subject("rebar", number), data.covers(along.x)
    scope, area = along.scope("section").child(key, label), data.area
    if tried is not None:
        area = scope.found("rebar_area", area.symbol, tried, "mm2", say("sheet.root"))
    elif data.spec.start is not None or data.spec.end is not None:
        area = scope.formula("rebar_area", area.symbol, where(present, area, 0), "mm2")
    return RebarLayer(label, key, data.modulus, area, data.level, present, data.yield_strength)
