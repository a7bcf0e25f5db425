"""Web crushing, and concrete, stirrups and prestress, against the ultimate shear."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.shear_by_limit_states import limit_state_strength
from checker.checks.editions.shear_strength import Section, Strength, plain_strength
from checker.checks.girder.shear.web import Web
from checker.checks.life.states import Prestressed
from checker.sheet.expr import Expr, Operand, lift, maximum, minimum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_BESIDE = 1e-6  # mm


@dataclass(frozen=True)
class UltimateShear:
    section: Section
    decompression: list[Value]  # at the soffit; and at the top, if the girder can hog
    haunch: list[Value]  # where the depth varies: its slope, and what that adds to the shear
    demand: Value
    helping: Value
    reversed: Any  # where the direction that governs is not the usual one
    strength: Strength
    stirrups: tuple[Value, Value]  # required and provided, by length of girder
    criteria: list[Criterion]

    @property
    def depth(self) -> Value:
        return self.section.depth

    @property
    def concrete(self) -> Value:
        return self.strength.concrete

    @property
    def unaided(self) -> Operand:
        """The resistance without stirrups."""
        return self.strength.terms[0] + self.strength.terms[2]


class _Case(NamedTuple):
    """One combination in one direction, in which its shear is positive."""

    load: Operand
    by_slope: Operand
    helping: Operand


def ultimate_shear(member: Prestressed, web: Web, prestress: Value) -> UltimateShear:
    along, scope, shape = member.along, member.along.scope("shear"), member.girder.concrete.shape
    depth, steel, decompression, share = _bending(member)
    counted, slope = _counted(member, depth), None
    carried = sum(where(counts, force, 0) for counts, force in zip(counted, _carried(member, depth), strict=True))
    section = Section(web.width, depth, steel, share, carried)
    if shape and np.ptp(shape.outlines.top) > 0:
        slope = scope.found("depth_slope", "tanβ", shape.top_slope(along.x), "", say("section.from_shape"))
    cases = _cases(member, prestress, depth, slope)
    return _worst(member, scope, section, decompression, counted, slope, cases)


def in_usual_direction(member: Prestressed, shear: UltimateShear, prestress: Value) -> UltimateShear:
    """For the book, to stand beside a reversed case that leaves less to spare."""
    scope, slope = member.along.scope("shear").child("usual").scratch(), next(iter(shear.haunch), None)
    cases, counted = _cases(member, prestress, shear.depth, slope)[::2], _counted(member, shear.depth)
    usual = _worst(member, scope, shear.section, shear.decompression, counted, slope, cases)
    return replace(usual, reversed=np.zeros_like(usual.reversed))


def _worst(
    member: Prestressed,
    scope: Scope,
    section: Section,
    decompression: list[Value],
    counted: list[Any],
    slope: Value | None,
    cases: list[_Case],
) -> UltimateShear:
    chosen = np.argmax([_excess(member, section, case) for case in cases], axis=0)
    load, by_slope, opposing = (pick(chosen, options) for options in zip(*cases, strict=True))
    haunch = [slope, scope.formula("haunch", "ΔS", by_slope, "kN")] if slope else []
    demand = scope.formula("design", "S_h", load + sum(haunch[1:]), "kN")
    helping = scope.formula("design_prestress", "S_pd", opposing, "kN")
    formulas = limit_state_strength if member.run.edition.by_limit_states else plain_strength
    strength = formulas(member, scope, section, demand, helping)
    criteria = [
        Criterion(
            f"shear.{name}",
            say(f"shear.check_{name}"),
            "<=",
            [Option(demand, limit, applies=member.along.zones.sheared)],
            by_ratio=True,
            items=("shear",),
        )
        for name, limit in (("web_crushing", strength.crushing), ("resistance", strength.resistance))
    ]
    left_over = demand - strength.terms[0] - strength.terms[2]
    areas = _stirrup_areas(member, scope, section.depth, counted, left_over, strength.on_stirrups)
    return UltimateShear(section, decompression, haunch, demand, helping, chosen % 2 == 1, strength, areas, criteria)


def _excess(member: Prestressed, section: Section, case: _Case) -> Any:
    """Ranks the cases: the greater, the worse. In a limit-state edition the strength depends on the case."""
    along, load = member.along, case.load + case.by_slope
    if not member.run.edition.by_limit_states:
        return along.array(load - case.helping)
    scope = along.scope("shear").child("trial").scratch()
    demand, helping = scope.formula("design", "S_h", load, "kN"), scope.formula("prestress", "S_pd", case.helping, "kN")
    strength = limit_state_strength(member, scope, section, demand, helping)
    excess = demand.number - np.fmin(strength.resistance.number, strength.crushing.number)
    return np.where(np.isnan(excess), demand.number - helping.number, excess)


def _steel(member: Prestressed, *, upper: bool) -> tuple[Expr, Expr]:
    """The area and the centroid of all tendons, and of the rebars in one half of the depth."""
    sections, group = member.sections, member.prestress.group
    near = [where((r.level.number >= sections.total_depth.number / 2) == upper, r.area, 0) for r in sections.rebars]
    if not any(np.any(area.number) for area in near):
        return group.area, group.centroid
    moment = group.area * group.centroid + total(a * r.level for a, r in zip(near, sections.rebars, strict=True))
    area = group.area + total(near)
    return area, moment / area


def _bending(member: Prestressed) -> tuple[Value, Expr, list[Value], Value]:
    """d, its steel, M0, and k or M0/Md. Where the section can be in tension at either edge, the lesser ones count."""
    along, sections, forces, prestress = member.along, member.sections, member.forces, member.prestress
    scope, net, plain = (
        along.scope("shear"),
        sections.net,
        int(not member.run.edition.by_limit_states),
    )  # k with no prestress
    cap = member.run.edition.entry("shear_prestress_cap" if plain else "shear_decompression_cap")

    def raised(decompression: Value, moment: Value) -> Expr:
        share = minimum(plain + decompression / moment, cap)
        return where(moment.number <= 0, plain, where(share.number < plain - 1, maximum(share, plain - 1), share))

    sagging, hogging = forces.ultimate_moment, forces.hogging_moment
    moments = [scope.formula("decompression", "M_0", prestress.at_soffit * net.inertia / net.centroid, "kN*m")]
    steel, level = _steel(member, upper=False)
    depth, factor = sections.total_depth - level, raised(moments[0], sagging)
    depth = where(along.zones.stub, minimum(depth, prestress.group.centroid), depth)  # its soffit is in compression
    if member.two_sided:
        at_top = prestress.at_top * net.inertia / (sections.depth - net.centroid)
        moments.append(scope.formula("decompression_top", "M′_0", at_top, "kN*m"))
        allowed = np.nan_to_num(member.run.edition.entry("tension_service", member.girder.concrete.strength).number)
        levers = net.centroid.number, sections.depth.number - net.centroid.number
        cracking = [
            np.maximum(m.number + allowed * net.inertia.number / y, 0) for m, y in zip(moments, levers, strict=True)
        ]
        # The lesser of two opposite moments counts only if it takes its edge past the allowable tension.
        hogs = along.zones.two_sided & (hogging.number > np.clip(sagging.number, 0, cracking[1]))
        sags = ~hogs | (sagging.number > np.clip(hogging.number, 0, cracking[0]))
        sense = np.where(hogs, np.where(sags, np.where(sagging.number > hogging.number, 2, 3), 1), 0)
        (above, upper), other = _steel(member, upper=True), raised(moments[1], hogging)
        depth = pick(np.minimum(sense, 2), (depth, upper, minimum(depth, upper)))
        steel = pick(np.minimum(sense, 2), (steel, above, minimum(steel, above)))
        both = minimum(factor, maximum(other, plain)), minimum(maximum(factor, plain), other)
        factor = pick(sense, (factor, other, *both))
    name, symbol = ("factor", "k") if plain else ("decompression_ratio", "r_0")
    return scope.formula("depth", "d", depth, "mm"), steel, moments, scope.formula(name, symbol, factor, "")


def _cases(member: Prestressed, prestress: Value, depth: Value, slope: Value | None) -> list[_Case]:
    """Of each combination, the usual direction and then the reverse. The prestress helps in only one of them."""
    forces, usual, cases = member.forces, member.along.zones.positive_shear, []
    for index, factors in enumerate(forces.combinations):
        for is_usual in (True, False):
            positive, helping = usual == is_usual, factors.prestress * prestress
            acting = forces.design_shear(member.run, index, usual=is_usual)
            added: Operand = 0
            if slope:
                falls = (slope.number < 0) == positive
                chord = where(falls, forces.ultimate_moments[index], forces.hogging_moments[index]) / depth * slope
                added = maximum(where(positive, -chord, chord), 0)
            cases.append(_Case(where(positive, acting, -acting), added, helping if is_usual else -helping))
    return cases or [_Case(forces.ultimate_shear, 0, prestress)]


def _capped(strength: Value, cap: Value) -> Expr:
    return strength if float(strength) <= float(cap) else minimum(strength, cap)


def _carried(member: Prestressed, depth: Value) -> list[Expr]:
    """By each zone of stirrups."""
    run, steel_factor = member.run, member.run.edition.material_factors()[1]
    return [
        zone.area
        * _capped(zone.yield_strength, run.edition.entry("stirrup_yield_cap"))
        * depth
        / (run.edition.entry("stirrup_lever_divisor") * zone.spacing * steel_factor)
        for zone in member.girder.stirrups
    ]


def _counted(member: Prestressed, depth: Value) -> list[Any]:
    """Where each zone counts. Where two meet, those on the weaker side do. Further apart than d they carry nothing."""
    along, zones, carried = member.along, member.girder.stirrups, _carried(member, depth)
    left, right = (
        [zone.covers(np.clip(along.x + step, *along.extent)) & ~(float(zone.spacing) > depth.number) for zone in zones]
        for step in (-_BESIDE, _BESIDE)
    )
    on_left, on_right = (
        sum(c * force.number for c, force in zip(side, carried, strict=True)) for side in (left, right)
    )
    return [np.where(on_left < on_right, one, other) for one, other in zip(left, right, strict=True)]


def _stirrup_areas(
    member: Prestressed, scope: Scope, depth: Value, counted: list[Any], left_over: Operand, factor: Operand
) -> tuple[Value, Value]:
    """Required and provided, both in the weakest grade that is entered."""
    run, zones = member.run, member.girder.stirrups
    cap = run.edition.entry("stirrup_yield_cap")
    strengths = [zone.yield_strength if float(zone.yield_strength) <= float(cap) else cap for zone in zones]
    weakest = min(strengths, key=float, default=cap)
    lever = run.edition.entry("stirrup_lever_divisor") * run.edition.material_factors()[1]
    needed = lever * maximum(left_over, 0) / (lift(factor * weakest) * depth)
    provided = total(
        where(counts, zone.area / zone.spacing * (1 if float(own) == float(weakest) else own / weakest), 0)
        for counts, zone, own in zip(counted, zones, strengths, strict=True)
    )
    return (
        scope.formula("required_stirrups", "a_sw,req", needed, "mm2/m"),
        scope.formula("provided_stirrups", "a_sw", provided, "mm2/m"),
    )
