"""The least stirrups and bonded steel, the cracking moment, and whether the steel yields at failure."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.flexure.criteria import Bending, Flexure
from checker.checks.girder.shear.ultimate import UltimateShear
from checker.checks.girder.shear.web import Web
from checker.checks.life.states import Prestressed, Side
from checker.sheet.expr import lift, minimum, pick, total, where
from checker.sheet.value import Value
from checker.wording import Words, say, titled

_BESIDE = 1e-6  # mm
_NEAR_FAILURE = 0.5  # of the resistance: under a lesser design moment, how a section would fail is of no account


@dataclass(frozen=True)
class Rule:
    """A criterion with the values of its table, of which those with a formula are worked."""

    criterion: Criterion
    values: list[Value]
    before: tuple[Value, ...] = ()  # worked first, and in no table


@dataclass(frozen=True, kw_only=True)
class YieldRule(Rule):
    hogging: bool
    depth: Value


def stirrups(member: Prestressed, web: Web, shear: UltimateShear) -> list[Rule]:
    """Where shear is checked. Where two zones meet, the weaker side counts."""
    run, along, zones = member.run, member.along, member.girder.stirrups
    scope, height = along.scope("detailing").child("stirrups"), member.sections.total_depth
    alone = scope.formula("unaided", "S_c0", shear.unaided, "kN")
    needed = ~(shear.demand.number <= alone.number)
    close = minimum(run.edition.entry("stirrup_spacing_depth") * shear.depth, run.edition.entry("stirrup_spacing"))
    nominal = minimum(
        run.edition.entry("stirrup_spacing_nominal_depth") * height, run.edition.entry("stirrup_spacing_nominal")
    )
    greatest = scope.formula("greatest_spacing", "s_max", where(needed, close, nominal), "mm")

    spacings = np.array([[float(zone.spacing)] for zone in zones])
    amounts = np.array([[float(zone.area)] for zone in zones]) / spacings
    sides = []
    for step in (-_BESIDE, _BESIDE):
        there = np.array([zone.covers(np.clip(along.x + step, *along.extent)) for zone in zones])
        closest = np.where(there, spacings, np.inf).min(axis=0)
        sides.append((there & (spacings <= np.maximum(closest, nominal.number)), closest))
    (left, on_left), (right, on_right) = sides
    counted = np.where((left * amounts).sum(axis=0) < (right * amounts).sum(axis=0), left, right)
    widest = np.maximum(on_left, on_right)
    shares = (
        where(counts, zone.area / (web.least * zone.spacing), 0) for counts, zone in zip(counted, zones, strict=True)
    )
    ratio = scope.formula("ratio", "ρ_w", total(shares), "", key="stirrup_ratio")
    spacing = scope.found(
        "spacing", "s_w", np.where(np.isfinite(widest), widest, np.nan), "mm", say("detailing.as_entered")
    )

    least, sheared = run.edition.entry("stirrup_least_ratio"), along.zones.sheared
    by_area = Option(ratio, least, applies=sheared)
    by_spacing = Option(spacing, greatest, applies=sheared & np.isfinite(widest))
    return [
        Rule(
            Criterion(
                "detailing.stirrups.area",
                say("detailing.check_stirrup_area"),
                ">=",
                [by_area],
                True,
                False,
                items=("stirrups",),
            ),
            [web.least, ratio, least],
        ),
        Rule(
            Criterion(
                "detailing.stirrups.spacing",
                say("detailing.check_stirrup_spacing"),
                "<=",
                [by_spacing],
                True,
                items=("stirrups",),
            ),
            [shear.demand, shear.concrete, shear.helping, alone, shear.depth, height, spacing, greatest],
        ),
    ]


def bonded_steel(member: Prestressed) -> Rule:
    sections, scope = member.sections, member.along.scope("detailing").child("least_steel")
    steel = member.prestress.group.area + total(rebar.area for rebar in sections.rebars)
    provided = scope.formula("bonded", "A_b", steel, "mm2")
    needed = scope.formula(
        "least_bonded", "A_b,min", member.run.edition.entry("bonded_least_ratio") * sections.gross.area, "mm2"
    )
    option = Option(provided, needed, applies=~member.along.zones.stub)
    criterion = Criterion(
        "detailing.least_steel", say("detailing.check_least_steel"), ">=", [option], True, False, items=("least_steel",)
    )
    return Rule(criterion, [sections.gross.area, provided, needed])


def _tensile_strength(member: Prestressed) -> Value:
    strength = member.run.edition.entry("cracking_strength") * member.girder.concrete.strength ** (lift(2) / 3)
    return member.run.sheet.scope("detailing").formula("tensile_strength", "σ_bt", strength, "N/mm2")


def cracking_moments(member: Prestressed, flexure: Flexure) -> tuple[Rule, Rule | None]:
    strength, pairs = (
        _tensile_strength(member),
        zip(member.class_sides, (flexure.sagging, flexure.hogging), strict=False),
    )
    rules = [_cracking(member, side, bending, strength) for side, bending in pairs if bending]
    return rules[0], rules[1] if len(rules) > 1 else None


def _cracking(member: Prestressed, side: Side, bending: Bending, strength: Value) -> Rule:
    """The service moment, and what more brings the edge to the tensile strength."""
    section, scope, sagging = member.sections.final, member.along.scope("detailing").child("cracking"), side.sign > 0
    scope = scope if sagging else scope.child("hogging", say("ultimate.hogging"))
    moment, stress = side.moments["permanent"], side.states["permanent"].stresses[side.edge]
    if not sagging:
        moment = scope.formula("moment", "M_h", -moment, "kN*m", key="hogging_moment")
    lever = section.centroid if sagging else member.sections.depth - section.centroid
    modulus = scope.formula("section_modulus", "Z", section.inertia / lever, "m3")
    cracking = scope.formula("cracking_moment", "M_cr", moment + (stress + strength) * modulus, "kN*m")
    exempt = scope.formula("exempt_from", "M_ex", member.run.edition.entry("cracking_margin") * moment, "kN*m")
    option = Option(cracking, bending.plain.moment, applies=side.applies & ~(cracking.number >= exempt.number))
    key = "detailing.cracking_moment" + ("" if sagging else ".hogging")
    criterion = Criterion(
        key, _named(say("detailing.check_cracking"), sagging), "<=", [option], by_ratio=True, items=("cracking_moment",)
    )
    return Rule(criterion, [moment, stress, modulus, exempt, cracking, bending.plain.moment], before=(strength,))


def _named(name: Words, sagging: bool) -> Words:
    return name if sagging else titled(name, say("ultimate.hogging"))


def yielding(member: Prestressed, flexure: Flexure) -> list[YieldRule]:
    sections = member.sections
    strengths = [tendon.data.state.steel.yield_strength for tendon in sections.tendons]
    strengths += [rebar.yield_strength for rebar in sections.rebars]
    rules = []
    for bending in filter(None, (flexure.sagging, flexure.hogging)):
        sagging, states, checked = bending is flexure.sagging, bending.plain.layers, bending.criterion.options[0]
        scope = member.along.scope("detailing").child("ductility")
        scope = scope if sagging else scope.child("hogging", say("ultimate.hogging"))
        depths: list[Any] = [
            np.where(y.present, s.depth.number, -np.inf) for y, s in zip(sections.layers, states, strict=True)
        ]
        outermost, how = np.argmax(depths, axis=0), say("detailing.from_flexure")
        depth, stress, yielding = (
            scope.found(name, symbol, pick(outermost, values).number, unit, how)
            for name, symbol, unit, values in (
                ("outer_depth", "d_o", "mm", [state.depth for state in states]),
                ("outer_stress", "σ_o", "N/mm2", [state.stress for state in states]),
                ("outer_yield", "σ_oy", "N/mm2", strengths),
            )
        )
        applies = checked.applies & ~(checked.demand.number < _NEAR_FAILURE * checked.limit.number)
        applies[member.along.middle] |= sagging and bool(checked.applies[member.along.middle])
        key, name = "detailing.ductility" + ("" if sagging else ".hogging"), say("detailing.ductility_table")
        criterion = Criterion(key, _named(name, sagging), ">=", [Option(stress, yielding, applies=applies)], True)
        rules.append(YieldRule(criterion, [], hogging=not sagging, depth=depth))
    return rules
