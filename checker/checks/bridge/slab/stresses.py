"""The stresses of a strip in each case, against the limits of that case's state.

A prestressed strip is uncracked, on its gross section. A reinforced one is cracked, with only its bars in tension.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.bridge.slab.barriers import ITEM as BARRIER_LOADS
from checker.checks.bridge.slab.cases import Case
from checker.checks.bridge.slab.steel import Bars, Tendons
from checker.checks.bridge.slab.strip import Governing, Strip
from checker.checks.common.criteria import Option
from checker.checks.rules.edge_stresses import compression_limit
from checker.checks.section.materials import ConcreteData
from checker.sheet.expr import Operand, sqrt, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import join, say

_SYMBOLS = {"compression": "σ_ca", "tension": "σ_ta", "bars": "σ_sa"}
# The stresses that each kind of limit holds.
HELD = {"compression": ("top", "bottom", "concrete"), "tension": ("top", "bottom"), "bars": ("bars",)}

Limits = dict[str, Value]  # by kind, at each section


class Stressed(NamedTuple):
    case: Case
    stresses: dict[str, Value]  # "top" and "bottom"; or "concrete" and "bars"
    applies: Any


@dataclass(frozen=True, kw_only=True)
class State:
    name: str
    cases: list[Stressed]
    limits: Limits
    verdicts: list[Governing]


@dataclass(frozen=True, kw_only=True)
class Prestress:
    """What the tendons do to each section."""

    area: Value
    modulus: Value  # Z
    eccentricity: Value  # above the centroid
    top: Value
    bottom: Value
    lever: Value
    secondary: Value
    unloaded: Value  # the tendons' stress when the concrete beside them has none


@dataclass(frozen=True, kw_only=True)
class Cracked:
    area: Value
    depth: Value
    axis: Value
    hogs: Any


def prestress_of(strip: Strip, tendons: Tendons) -> Prestress:
    """σ = P / A ± P e / Z, and M_2 = P e_2, where e_2 is linear between the girders' axes."""
    scope, width, force = strip.scope, strip.site.width, tendons.force
    area = scope.formula("section_area", "A", width * strip.depth, "m2")
    modulus = scope.formula("section_modulus", "Z", width * strip.depth**2 / 6, "m3")
    eccentricity = scope.formula("eccentricity", "e_p", strip.depth / 2 - tendons.below_top, "mm")
    axial, bending = force / area, force * eccentricity / modulus
    levers = np.zeros(len(strip.spots))
    if tendons.restraint:
        levers = np.interp(strip.places.x, strip.site.layout.z, tendons.restraint.levers)
    lever = scope.found("secondary_lever", "e_2", levers, "mm", say("slab.by_force_method"), [tendons.below_top])
    beside = axial + 12 * force * eccentricity**2 / (width * strip.depth**3)
    return Prestress(
        area=area,
        modulus=modulus,
        eccentricity=eccentricity,
        top=scope.formula("stress.prestress.top", "σ_ce,t", axial + bending, "N/mm2", key="prestress_top"),
        bottom=scope.formula("stress.prestress.bottom", "σ_ce,b", axial - bending, "N/mm2", key="prestress_bottom"),
        lever=lever,
        secondary=scope.formula("moment.secondary", "M_2", force * lever, "kN*m", key="moment_secondary"),
        unloaded=scope.formula("unloaded", "σ_p0", tendons.effective + tendons.ratio * beside, "N/mm2"),
    )


def prestressed_states(strip: Strip, prestress: Prestress, cases: Sequence[Case]) -> list[State]:
    """σ = σ_ce ± M / Z."""

    def stressed(case: Case) -> Stressed:
        scope, bending = _scope_of(strip, case), case.moment / prestress.modulus
        top = scope.formula("top", "σ_t", case.prestress * prestress.top + bending, "N/mm2")
        bottom = scope.formula("bottom", "σ_b", case.prestress * prestress.bottom - bending, "N/mm2")
        return Stressed(case, {"top": top, "bottom": bottom}, case.applies)

    return _states(
        strip, [stressed(case) for case in cases if case.state], lambda state: _uncracked_limits(strip, state)
    )


def cracked_of(strip: Strip, *, top: Bars, bottom: Bars, reverse: bool = False) -> Cracked:
    """x = (n A_s / b)(√(1 + 2 b d / (n A_s)) − 1), for the bending of the dead load or its `reverse`."""
    scope = strip.scope.child("reverse", say("slab.reverse")) if reverse else strip.scope
    hogs, width, ratio = strip.hogs != reverse, strip.site.width, strip.site.entry("modular_ratio")
    area = scope.formula("tension_area", "A_s", where(hogs, top.area, bottom.area), "mm2")
    depth = scope.formula("effective_depth", "d", where(hogs, strip.depth - top.below_top, bottom.below_top), "mm")
    axis = ratio * area / width * (sqrt(1 + 2 * width * depth / (ratio * area)) - 1)
    return Cracked(area=area, depth=depth, axis=scope.formula("neutral_axis", "x", axis, "mm"), hogs=hogs)


def reinforced_states(strip: Strip, cracked: Cracked, cases: Sequence[Case], *, top: Bars, bottom: Bars) -> list[State]:
    """σ_c = 2 M / (b x (d − x/3)) and σ_s = M / (A_s (d − x/3)). Inward wind counts where it reverses the moment."""
    found = []
    for case in (case for case in cases if case.state):
        section, applies = cracked, case.applies
        if case.is_inward:
            applies = applies & ~(case.moment.number <= 0)
            if not applies.any():
                continue
            section = cracked_of(strip, top=top, bottom=bottom, reverse=True)
        scope, lever = _scope_of(strip, case), section.depth - section.axis / 3
        size = where(section.hogs, -case.moment, case.moment)
        concrete = scope.formula("concrete", "σ_c", 2 * size / (strip.site.width * section.axis * lever), "N/mm2")
        bars = scope.formula("bars", "σ_s", size / (section.area * lever), "N/mm2")
        found.append(Stressed(case, {"concrete": concrete, "bars": bars}, applies))
    weaker = min(top.yield_strength, bottom.yield_strength, key=float)
    states = _states(strip, found, lambda state: _cracked_limits(strip, state, yield_strength=weaker))
    if "live" in strip.moments:
        _warn_of_fatigue(strip, next(state for state in states if state.name == "service"))
    return states


def _scope_of(strip: Strip, case: Case) -> Scope:
    return strip.scope.child(f"stress.{case.name}", case.label)


def _states(strip: Strip, stressed: Sequence[Stressed], limits_of: Callable[[str], Limits]) -> list[State]:
    states = []
    for name in dict.fromkeys(each.case.state or "" for each in stressed):
        cases, limits = [each for each in stressed if each.case.state == name], limits_of(name)
        verdicts = [_judge(strip, name, kind, cases, limit) for kind, limit in limits.items()]
        states.append(State(name=name, cases=cases, limits=limits, verdicts=verdicts))
    return states


def _judge(strip: Strip, state: str, kind: str, cases: Sequence[Stressed], limit: Value) -> Governing:
    options = []
    for each in cases:
        for name in (name for name in HELD[kind] if name in each.stresses):
            labels = [each.case.label] if len(cases) > 1 else []
            if name in HELD["tension"]:
                labels.append(say(f"slab.edge_{name}"))
            options.append(Option(each.stresses[name], limit, join(labels) if labels else None, each.applies))
    title = say(f"slab.check_{kind}", state=say(f"slab.state_{state_key(strip, state)}"))
    is_tension, also = kind == "tension", [BARRIER_LOADS] if state in ("wind", "collision") else []
    return strip.judge(
        f"stress.{state}.{kind}", title, ">=" if is_tension else "<=", options, by_ratio=not is_tension, also=also
    )


def state_key(strip: Strip, state: str) -> str:
    """The key of a state's name. By limit states the unfactored ones are checks of durability."""
    if strip.name == "flange" and state == "service":
        return "casting"
    durability = {"permanent": "corrosion", "service": "fatigue"} if strip.site.run.edition.situations else {}
    return durability.get(state, state)


def _limit(strip: Strip, state: str, kind: str, of: Callable[[ConcreteData], Operand]) -> Value:
    """The limit of each section's concrete."""
    concretes = {spot.concrete.name: spot.concrete for spot in strip.spots}
    by_name = {name: of(concrete) for name, concrete in concretes.items()}
    operands = [by_name[spot.concrete.name] for spot in strip.spots]
    return strip.each(f"limit.{state}.{kind}", _SYMBOLS[kind], operands, "N/mm2", key=f"limit_{kind}")


def _uncracked_limits(strip: Strip, state: str) -> Limits:
    """The unfactored states have the slab's own limit on tension. Factored ones have a girder's limits."""
    edition, name = strip.site.run.edition, state.removeprefix("factored_")
    is_factored = state.startswith("factored")

    def compression(concrete: ConcreteData) -> Value:
        if state == "factored":
            return edition.entry("compression_factored", concrete.strength, concrete.basis_part)
        return compression_limit(edition, concrete, name if is_factored else "service", is_rectangle=True)

    def tension(concrete: ConcreteData) -> Operand:
        if is_factored:
            return -edition.entry(f"tension_{name}", concrete.strength, concrete.basis_part)
        return -strip.site.entry("tension")

    return {
        "tension": _limit(strip, state, "tension", tension),
        "compression": _limit(strip, state, "compression", compression),
    }


def _cracked_limits(strip: Strip, state: str, *, yield_strength: Value) -> Limits:
    """Against corrosion only the bars have a limit. In limit state 1 they must not yield."""
    site = strip.site
    if state in ("permanent", "factored_variable"):
        bars = site.entry("bar_stress_dead") if state == "permanent" else yield_strength
        return {"bars": _limit(strip, state, "bars", lambda _: bars)}
    increase = 1 if state == "service" else site.entry(f"{state}_increase")
    divisor = site.run.edition.entry("deck_compression_divisor")
    return {
        "compression": _limit(strip, state, "compression", lambda concrete: increase * concrete.strength / divisor),
        "bars": _limit(strip, state, "bars", lambda _: increase * site.entry("bar_stress")),
    }


def _warn_of_fatigue(strip: Strip, service: State) -> None:
    """Of bars that pass, and are stressed beyond what the basis advises."""
    run, check = strip.site.run, service.verdicts[-1].check
    if run.edition.has("slab_bar_stress_advised"):
        advised = strip.site.entry("bar_stress_advised")
        if check.verdict == "ok" and float(check.demand) > float(advised):
            figures = {"stress": check.demand.quoted(), "advised": advised.quoted()}
            run.sheet.warnings.append(say("slab.above_advised", name=check.name, place=check.place, **figures))
