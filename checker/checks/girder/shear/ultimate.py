"""Web crushing, and concrete, stirrups and prestress, against the ultimate shear."""

from dataclasses import dataclass

import numpy as np

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.factors import material_factors, reduction
from checker.checks.girder.member.states import Prestressed
from checker.checks.girder.shear.web import Web
from checker.sheet.expr import Expr, Operand, maximum, minimum, pick, total, where
from checker.sheet.value import Value
from checker.wording import say

_BESIDE = 1e-6  # mm


@dataclass(frozen=True)
class UltimateShear:
    depth: Value
    decompression: list[Value]  # at the soffit; and at the top, if the girder can hog
    factor: Value
    haunch: list[Value]  # where the depth varies: its slope, and what that adds to the shear
    demand: Value
    helping: Value
    concrete: Value
    stirrups: Value
    resistance: Value
    crushing: Value
    criteria: list[Criterion]


def ultimate_shear(member: Prestressed, web: Web, prestress: Value) -> UltimateShear:
    run, scope, strength = member.run, member.along.scope("shear"), member.girder.concrete.strength
    depth, decompression, factor = _bending(member)
    haunch, demand, helping = _demand(member, prestress, depth)
    concrete_factor, steel_factor = material_factors(run)
    carried = factor * run.entry("shear_concrete", strength) * web.width * depth / concrete_factor
    concrete = scope.formula("concrete", "S_c", carried, "kN")
    stirrups = scope.formula("stirrups", "S_s", _stirrups(member, depth, steel_factor), "kN")
    resistance = scope.formula("resistance", "S_us", reduction(run, "shear") * (concrete + stirrups) + helping, "kN")
    struts = reduction(run, "crushing") * run.entry("shear_crushing", strength) * web.width * depth / concrete_factor
    crushing = scope.formula("crushing_resistance", "S_uc", struts + helping, "kN")
    criteria = [
        Criterion(
            f"shear.{name}",
            say(f"shear.check_{name}"),
            "<=",
            [Option(demand, limit, applies=member.along.zones.sheared)],
            by_ratio=True,
        )
        for name, limit in (("web_crushing", crushing), ("resistance", resistance))
    ]
    return UltimateShear(
        depth, decompression, factor, haunch, demand, helping, concrete, stirrups, resistance, crushing, criteria
    )


def _steel_level(member: Prestressed, *, upper: bool) -> Expr:
    """The centroid of all tendons, and of the rebars in one half of the depth."""
    sections, group = member.sections, member.prestress.group
    near = [where((r.level.number >= sections.total_depth.number / 2) == upper, r.area, 0) for r in sections.rebars]
    if not any(np.any(area.number) for area in near):
        return group.centroid
    moment = group.area * group.centroid + total(a * r.level for a, r in zip(near, sections.rebars, strict=True))
    return moment / (group.area + total(near))


def _bending(member: Prestressed) -> tuple[Value, list[Value], Value]:
    """d, M0 and k. Where the section can be in tension at either edge, the lesser d and the lesser k count."""
    along, sections, forces, prestress = member.along, member.sections, member.forces, member.prestress
    scope, net, cap = along.scope("shear"), sections.net, member.run.entry("shear_prestress_cap")

    def raised(decompression: Value, moment: Value) -> Expr:
        return where(moment.number <= 0, 1, maximum(minimum(1 + decompression / moment, cap), 0))

    sagging, hogging = forces.ultimate_moment, forces.hogging_moment
    moments = [scope.formula("decompression", "M_0", prestress.at_soffit * net.inertia / net.centroid, "kN*m")]
    depth, factor = sections.total_depth - _steel_level(member, upper=False), raised(moments[0], sagging)
    depth = where(along.zones.stub, minimum(depth, prestress.group.centroid), depth)  # its soffit is in compression
    if member.two_sided:
        at_top = prestress.at_top * net.inertia / (sections.depth - net.centroid)
        moments.append(scope.formula("decompression_top", "M′_0", at_top, "kN*m"))
        allowed = np.nan_to_num(member.run.entry("tension_service", member.girder.concrete.strength).number)
        levers = net.centroid.number, sections.depth.number - net.centroid.number
        cracking = [
            np.maximum(m.number + allowed * net.inertia.number / y, 0) for m, y in zip(moments, levers, strict=True)
        ]
        # The lesser of two opposite moments counts only if it takes its edge past the allowable tension.
        hogs = along.zones.two_sided & (hogging.number > np.clip(sagging.number, 0, cracking[1]))
        sags = ~hogs | (sagging.number > np.clip(hogging.number, 0, cracking[0]))
        sense = np.where(hogs, np.where(sags, np.where(sagging.number > hogging.number, 2, 3), 1), 0)
        upper, other = _steel_level(member, upper=True), raised(moments[1], hogging)
        depth = pick(np.minimum(sense, 2), (depth, upper, minimum(depth, upper)))
        factor = pick(sense, (factor, other, minimum(factor, maximum(other, 1)), minimum(maximum(factor, 1), other)))
    return scope.formula("depth", "d", depth, "mm"), moments, scope.formula("factor", "k", factor, "")


def _demand(member: Prestressed, prestress: Value, depth: Value) -> tuple[list[Value], Value, Value]:
    """The combination and direction that leave most shear after the prestress, which helps in one direction only."""
    along, forces, shape = member.along, member.forces, member.girder.concrete.shape
    scope, usual = along.scope("shear"), along.zones.positive_shear
    slope = None
    if shape and np.ptp(shape.outlines.top) > 0:
        slope = scope.found("depth_slope", "tanβ", shape.top_slope(along.x), "", say("section.from_shape"))
    cases: list[tuple[Operand, Operand, Operand]] = []
    for index, factors in enumerate(forces.combinations):
        for is_usual, shear in ((True, forces.ultimate_shears[index]), (False, forces.reverse_shears[index])):
            positive, helping = usual == is_usual, factors.prestress * prestress
            acting: Expr = shear
            if early := forces.early:
                acting = shear + factors.prestress * (early.more_shear if is_usual else early.more_reverse)
            added: Operand = 0
            if slope:
                falls = (slope.number < 0) == positive
                chord = where(falls, forces.ultimate_moments[index], forces.hogging_moments[index]) / depth * slope
                added = maximum(where(positive, -chord, chord), 0)
            cases.append((where(positive, acting, -acting), added, helping if is_usual else -helping))
    cases = cases or [(forces.ultimate_shear, 0, prestress)]
    chosen = np.argmax([along.array(load + added) - along.array(helping) for load, added, helping in cases], axis=0)
    load, by_slope, opposing = (pick(chosen, options) for options in zip(*cases, strict=True))
    haunch = [slope, scope.formula("haunch", "ΔS", by_slope, "kN")] if slope else []
    demand = scope.formula("design", "S_h", load + sum(haunch[1:]), "kN")
    return haunch, demand, scope.formula("design_prestress", "S_pd", opposing, "kN")


def _stirrups(member: Prestressed, depth: Value, steel_factor: Operand) -> Operand:
    """Where two zones meet, those on the weaker side count. Stirrups further apart than d carry nothing."""
    run, along, zones = member.run, member.along, member.girder.stirrups
    carried = [
        zone.area
        * minimum(zone.yield_strength, run.entry("stirrup_yield_cap"))
        * depth
        / (run.entry("stirrup_lever_divisor") * zone.spacing * steel_factor)
        for zone in zones
    ]
    left, right = (
        [zone.covers(np.clip(along.x + step, *along.extent)) & ~(float(zone.spacing) > depth.number) for zone in zones]
        for step in (-_BESIDE, _BESIDE)
    )
    on_left, on_right = (
        sum(c * force.number for c, force in zip(side, carried, strict=True)) for side in (left, right)
    )
    counted = (np.where(on_left < on_right, one, other) for one, other in zip(left, right, strict=True))
    return sum(where(counts, force, 0) for counts, force in zip(counted, carried, strict=True))
