"""The rules against a sudden failure: the least bonded steel, the cracking moment, and the yielding of the steel."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.flexure import Bending, sense_scope
from checker.checks.rules.rule import Rule
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.parts import Layer, Part, RebarLayer, TendonLayer
from checker.checks.section.stations import Stations
from checker.sheet.expr import Operand, lift, pick, total
from checker.sheet.value import Value
from checker.wording import Words, say, titled

_NEAR_FAILURE = 0.5  # of the resistance: under a lesser design moment, how a section would fail is of no account


def bonded_steel(
    stations: Stations, section: CrossSection, edition: Edition, *, tendon_area: Operand = 0, applies: Any = True
) -> Rule:
    """A_p + Σ A_s ≧ ρ_min A_g. `tendon_area` is that of all the tendons together."""
    scope = stations.scope("detailing").child("least_steel")
    provided = scope.formula("bonded", "A_b", tendon_area + total(rebar.area for rebar in section.rebars), "mm2")
    needed = scope.formula("least_bonded", "A_b,min", edition.entry("bonded_least_ratio") * section.gross.area, "mm2")
    criterion = Criterion(
        id="detailing.least_steel",
        name=say("detailing.check_least_steel"),
        relation=">=",
        options=[Option(provided, needed, applies=applies)],
        by_ratio=True,
        after_transfer=False,
        items=("least_steel",),
    )
    return Rule(criterion=criterion, values=[section.gross.area, provided, needed], worked=[provided, needed])


@dataclass(frozen=True, kw_only=True)
class InService:
    """A section under its service moment."""

    moment: Value  # positive in sagging
    stress: Value  # at the edge that the moment puts in tension
    acting: Part  # the section that takes any further moment
    applies: Any = True


def cracking_moment(
    stations: Stations, section: CrossSection, edition: Edition, *, service: InService, bending: Bending
) -> Rule:
    """M_cr = M + (σ + σ_bt) Z ≦ M_u, with σ_bt = k σ_ck^(2/3). It is waived where M_cr is the basis's margin over M."""
    hogging, acting, moment = bending.hogging, service.acting, service.moment
    assert acting.inertia
    tensile = edition.entry("cracking_strength") * section.concrete.data.strength ** (lift(2) / 3)
    strength = edition.sheet.scope("detailing").formula("tensile_strength", "σ_bt", tensile, "N/mm2")

    scope = sense_scope(stations.scope("detailing").child("cracking"), hogging=hogging)
    if hogging:
        moment = scope.formula("moment", "M_h", -moment, "kN*m", key="hogging_moment")
    lever = section.depth - acting.centroid if hogging else acting.centroid
    modulus = scope.formula("section_modulus", "Z", acting.inertia / lever, "m3")
    cracking = scope.formula("cracking_moment", "M_cr", moment + (service.stress + strength) * modulus, "kN*m")
    exempt = scope.formula("exempt_from", "M_ex", edition.entry("cracking_margin") * moment, "kN*m")
    resistance = bending.plain.moment
    criterion = Criterion(
        id="detailing.cracking_moment.hogging" if hogging else "detailing.cracking_moment",
        name=_named(say("detailing.check_cracking"), hogging=hogging),
        relation="<=",
        options=[Option(cracking, resistance, applies=service.applies & ~(cracking.number >= exempt.number))],
        by_ratio=True,
        items=("cracking_moment",),
    )
    values = [moment, service.stress, modulus, exempt, cracking, resistance]
    return Rule(
        criterion=criterion, values=values, worked=[strength, moment, cracking] if hogging else [strength, cracking]
    )


@dataclass(frozen=True, kw_only=True)
class YieldRule(Rule):
    """It is reported, and gives no verdict."""

    hogging: bool
    depth: Value  # of the outermost layer


def yielding(stations: Stations, bending: Bending, *, always_at: int | None = None) -> YieldRule:
    """σ_o ≧ σ_oy: at failure, the layer that is furthest from the face in compression has yielded.

    It applies where the design moment comes near the strength, and at the station `always_at` whatever its size.
    """
    scope = sense_scope(stations.scope("detailing").child("ductility"), hogging=bending.hogging)
    layers, how = bending.plain.layers, say("detailing.from_flexure")
    outermost = np.argmax([np.where(each.steel.layer.present, each.depth.number, -np.inf) for each in layers], axis=0)

    def of_outermost(name: str, symbol: str, unit: str, values: list[Value]) -> Value:
        return scope.found(name, symbol, pick(outermost, values).number, unit, how)

    depth = of_outermost("outer_depth", "d_o", "mm", [each.depth for each in layers])
    stress = of_outermost("outer_stress", "σ_o", "N/mm2", [each.stress for each in layers])
    strength = of_outermost("outer_yield", "σ_oy", "N/mm2", [_yield_strength(each.steel.layer) for each in layers])

    design = bending.criterion.options[0]
    counts = ~(design.demand.number < _NEAR_FAILURE * design.limit.number)
    if always_at is not None:
        counts[always_at] = True
    criterion = Criterion(
        id="detailing.ductility.hogging" if bending.hogging else "detailing.ductility",
        name=_named(say("detailing.ductility_table"), hogging=bending.hogging),
        relation=">=",
        options=[Option(stress, strength, applies=design.applies & counts)],
        by_ratio=True,
        items=("ductility",),
    )
    return YieldRule(criterion=criterion, hogging=bending.hogging, depth=depth)


def _yield_strength(layer: Layer) -> Value:
    if isinstance(layer, TendonLayer):
        return layer.data.state.steel.yield_strength
    assert isinstance(layer, RebarLayer)
    return layer.yield_strength


def _named(name: Words, *, hogging: bool) -> Words:
    return titled(name, say("ultimate.hogging")) if hogging else name
