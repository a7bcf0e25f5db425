"""The least tension steel for the PC class: Miyazaki's estimate, and what this section really needs."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.pc_class import estimate, put_back
from checker.checks.girder.pc_class.put_back import Retry
from checker.checks.girder.pc_class.rules import edge_rule, tension_rebars
from checker.checks.girder.pc_class.strands import NO_STRANDS, CountedStrands
from checker.checks.girder.stress.cracked import Cracked, cracked_states
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.pretension import end_zones, fading
from checker.checks.life.states import Prestressed, Side
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, maximum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_SPARE_COVER = 60.0  # mm from the edge, for bars that are tried where none are drawn


@dataclass(frozen=True)
class Need:
    value: Value
    provided: Value
    working: list[Value]
    strands: CountedStrands = NO_STRANDS  # among what is provided


@dataclass(frozen=True)
class Needs:
    """Of one side of the bending."""

    side: Side
    prefix: str  # of the ids of its criteria
    depth: Value
    moments: dict[str, Value]  # positive where they bend it this way
    whole: Expr  # NaN where the service moment bends it the other way
    failure: estimate.Failure
    provided: list[Value]  # the rebars' area; the strength of the tendons, of the rebars, and of both
    tendons: Need
    rebars: Need
    criteria: list[Criterion]


@dataclass(frozen=True)
class PcClass:
    sides: list[Needs]
    materials: estimate.Materials
    estimate: estimate.Estimate
    indices: tuple[Value, Value, Value]  # p, r and the share of live load

    @property
    def criteria(self) -> list[Criterion]:
        return [criterion for needs in self.sides for criterion in needs.criteria]


def pc_class_of(member: Prestressed, cracked: list[Cracked], retry: Retry | None) -> PcClass:
    """Without `retry` the needs are first estimates, which tell a pass from a failure and serve the search."""
    scope, materials = member.along.scope("pc_class"), _materials(member)
    sides = [_needs(member, side, [c for c in cracked if c.side is side], retry) for side in member.class_sides]
    sagging = sides[0]
    found = estimate.estimate(scope.child("estimate"), materials, sagging.failure, sagging.moments, sagging.whole)
    indices = (
        scope.formula("p", "p", sagging.provided[1] / sagging.failure.unit_force, ""),
        scope.formula("r", "r", sagging.provided[2] / sagging.failure.unit_force, ""),
        scope.formula("live_share", "q", sagging.moments["live"] / sagging.whole, ""),
    )
    return PcClass(sides, materials, found, indices)


def _materials(member: Prestressed) -> estimate.Materials:
    run, girder = member.run, member.girder
    constants = run.sheet.scope("method", "pc_class")
    kind = "tee" if girder.deck else girder.kind  # a deck makes a wide top flange
    tensile = member.prestress.weighted(
        [tendon.data.state.steel.tensile_strength for tendon in member.sections.tendons]
    )
    if not isinstance(tensile, Value):
        tensile = member.along.scope("pc_class").formula("tensile_strength", "σ_pu,m", tensile, "N/mm2")
    if girder.rebars:
        yielding = min(
            girder.rebars, key=lambda rebar: (float(rebar.level), float(rebar.yield_strength))
        ).yield_strength
    else:
        assumed = catalogue().rebar_grades["SD345"]
        yielding = constants.given("assumed_yield", "σ_sy", assumed, "N/mm2", say("pc_class.no_rebars"))
    kern = constants.given("kern", "ζ_0", estimate.KERN_ARMS[kind], "", estimate.miyazaki("3.4"))
    common = kern, kind == "rectangle", tensile, yielding, run.edition.entry("rebar_stress")
    if run.edition.by_limit_states:
        none = constants.missing("no_class_iii", "Δσ_sa", "N/mm2", say("edition.no_class_iii"), key="class_III")
        return estimate.Materials(*common, none, none, none, none)
    increase = increase_limit(member)
    uncracked = constants.given("uncracked", "σ_s1", estimate.UNCRACKED_STEEL_STRESS, "N/mm2", estimate.miyazaki("5.9"))
    return estimate.Materials(*common, increase, uncracked, *girder.class_shares())


def _moments(member: Prestressed, side: Side, scope: Scope) -> dict[str, Value]:
    forces, whole = member.forces, side.moments["permanent"]
    moments = forces.moment | {"permanent": forces.permanent}
    if side.sign < 0:
        moments["live"] = scope.formula("live_moment", "M_Q", -side.live_moment, "kN*m")
        whole = scope.formula("whole_moment", "M_h", -whole, "kN*m")
    if side.sign < 0 or member.secondary:
        moments["permanent"] = scope.formula("sustained_moment", "M_G′", whole - moments["live"], "kN*m")
    return moments | {"whole": whole}


def _needs(member: Prestressed, side: Side, cracked: list[Cracked], retry: Retry | None) -> Needs:
    along, sections, group, name = member.along, member.sections, member.prestress.group, member.girder.pc_class
    scope, prefix, sagging = along.scope("pc_class"), "pc_class", side.sign > 0
    if not sagging:
        scope, prefix = scope.child("hogging", say("ultimate.hogging")), "pc_class.hogging"
    depth = scope.formula("depth", "d", sections.total_depth - group.centroid if sagging else group.centroid, "m")
    near = [where(side.sign * (r.level - sections.final.centroid).number < 0, r.area, 0) for r in sections.rebars]
    key = "" if sagging else "rebar_area_above"
    rebar_area = scope.formula("rebar_area", "A_s", total(near), "mm2", key=key)
    breaking = total(t.area * t.data.state.steel.tensile_strength for t in sections.tendons)
    yielding = total(area * rebar.yield_strength for area, rebar in zip(near, sections.rebars, strict=True))
    strengths = [
        scope.formula("tendon_force", "T_p", breaking, "kN"),
        scope.formula("rebar_force", "T_s", yielding, "kN"),
    ]
    strengths.append(scope.formula("steel_force", "T_prov", sum(strengths), "kN"))
    moments = _moments(member, side, scope)
    service = moments["whole"]
    whole = where(side.applies, service, _none(scope, "moment", "M", "kN*m"))
    failure = estimate.against_failure(scope.child("estimate"), depth, moments["permanent"], moments["live"], whole)

    required, outline = scope.child("required"), sections.concrete.outline
    tendons, helps = _tendons(member, side, required, retry)
    if name == "I":
        rebars = Need(_required(required, side.applies, "rebar_area", "A_s,req", 0), rebar_area, [])
    elif outline is None:
        shapeless = required.missing(
            "rebar_area", "A_s,req", "mm2", say("girder.needs_shape"), key="required_rebar_area"
        )
        rebars = Need(shapeless, rebar_area, [])
    elif name == "II":
        rebars = _for_tension_force(member, outline, side, required, retry)
    else:
        rebars = _for_crack_width(member, outline, cracked, required, rebar_area, near, retry)

    def criterion(key: str, needed: Value, provided: Value, applies: Any) -> Criterion:
        # Where nothing is needed, only a section with a great moment is worth showing.
        worth_showing = service.number >= (service.number[along.middle] if sagging else 0.999 * service.number.max())
        option = Option(needed, provided, applies=applies & ((needed.number != 0) | worth_showing))
        title = say(f"pc_class.check_{key}")
        title = title if sagging else say("sheet.title", name=title, context=say("ultimate.hogging"))
        restates_top_limit = key == "tendon_area" and not sagging
        return Criterion(
            f"{prefix}.{key}",
            title,
            "<=",
            [option],
            by_ratio=True,
            after_transfer=key != "steel_force",
            items=("tension_steel",),
            kind=key,
            excused_in="transfer_length" if restates_top_limit else "tip",
        )

    criteria = [criterion("tendon_area", tendons.value, tendons.provided, helps)]
    criteria += [criterion("rebar_area", rebars.value, rebars.provided, side.applies)] if name != "I" else []
    criteria.append(criterion("steel_force", failure.force, strengths[-1], side.applies))
    return Needs(side, prefix, depth, moments, whole, failure, [rebar_area, *strengths], tendons, rebars, criteria)


def _none(scope: Scope, name: str, symbol: str, unit: str) -> Value:
    return scope.missing(f"no_{name}", symbol, unit, say("pc_class.no_moment"), key="moment")


def _required(scope: Scope, applies: Any, name: str, symbol: str, formula: Operand, key: str = "") -> Value:
    formula = where(applies, formula, _none(scope, name, symbol, "mm2"))
    return scope.formula(name, symbol, formula, "mm2", key=key or f"required_{name}")


def _put_back(scope: Scope, name: str, symbol: str, area: Array, inputs: list[Value]) -> Value:
    return scope.found(name, symbol, area, "mm2", say("pc_class.put_back"), inputs, key=f"required_{name}")


def _same_side(trial: Prestressed, side: Side) -> Side:
    return trial.sides[side.sign < 0]


def _tendons(member: Prestressed, side: Side, scope: Scope, retry: Retry | None) -> tuple[Need, Any]:
    """And where more tendons would help."""
    prestress, sections, name = member.prestress, member.sections, member.girder.pc_class
    own: Expr = prestress.at_soffit if side.sign > 0 else prestress.at_top
    if member.secondary:
        lever = (0 if side.sign > 0 else sections.depth) - sections.net.centroid
        own = own + member.forces.secondary.moment * lever / sections.net.inertia
    helps, area = side.applies & ~(own.number <= 0), prestress.group.area
    stress, limit = edge_rule(member, side, name)
    formula = area * maximum(1 - (stress - limit) / own, 0)
    if retry is None:
        return Need(_required(scope, helps, "tendon_area", "A_p,req", formula), area, []), helps
    first = _required(scope, helps, "first_tendon_area", "A′_p,req", formula, "first_tendon_area")

    def margin(trial: Prestressed) -> Array:
        stress, limit = edge_rule(trial, _same_side(trial, side), name)
        return trial.along.array(stress - limit)

    scale = put_back.tendon_scale(member, retry, margin, first.number / area.number)
    return Need(_put_back(scope, "tendon_area", "A_p,req", scale * area.number, [first]), area, [first]), helps


def _spare_level(outline: Outline, side: Side) -> Array:
    return outline.bottom + _SPARE_COVER if side.sign > 0 else outline.top - _SPARE_COVER


def _for_tension_force(member: Prestressed, outline: Outline, side: Side, scope: Scope, retry: Retry | None) -> Need:
    """The rule's own figure. Where that is not met, more bars restrain more creep, and so still more are needed."""
    rule = tension_rebars(member, outline, side, scope)
    short = side.applies & (rule.needed.number > rule.provided.number)
    needed, working = rule.needed, rule.working
    if retry and short.any():
        first = _required(scope, side.applies, "first_rebar_area", "A′_s,req", needed, "first_rebar_area")

        def margin(trial: Prestressed) -> Array:
            again = tension_rebars(trial, outline, _same_side(trial, side), trial.along.scope("pc_class").scratch())
            return trial.along.array(again.provided - again.needed)

        area, _ = put_back.rebar_area(member, retry, margin, rule.counted, _spare_level(outline, side), short)
        area = np.where(short, np.fmax(area, first.number), first.number)
        return Need(
            _put_back(scope, "rebar_area", "A_s,req", area, [first]), rule.provided, [*working, first], rule.strands
        )
    return Need(_required(scope, side.applies, "rebar_area", "A_s,req", needed), rule.provided, working, rule.strands)


def greatest_increase(cracked: list[Cracked]) -> Array:
    return np.asarray(np.max([np.where(c.cracks, c.steel_increase.number, 0) for c in cracked], axis=0))


def _for_crack_width(
    member: Prestressed,
    outline: Outline,
    cracked: list[Cracked],
    scope: Scope,
    provided: Value,
    counted: list[Expr],
    retry: Retry | None,
) -> Need:
    side, limit, increase = cracked[0].side, increase_limit(member), greatest_increase(cracked)
    tendons, working = member.prestress.group.area.number, [limit]
    area = np.maximum((provided.number + tendons) * increase / float(limit) - tendons, 0)  # if all steel shared alike
    if retry:

        def margin(trial: Prestressed) -> Array:
            return float(limit) - greatest_increase(cracked_states(trial, _same_side(trial, side), keep=False))

        areas, asked = [member.along.array(each) for each in counted], side.applies & limit.known & (increase != 0)
        area, bare = put_back.rebar_area(member, retry, margin, areas, _spare_level(outline, side), asked)
        working.insert(0, scope.found("bare_increase", "Δσ_s0", float(limit) - bare, "N/mm2", say("pc_class.put_back")))
    inputs = [*working, *(state.steel_increase for state in cracked)]
    area = np.where(side.applies & limit.known, area, np.nan)
    return Need(_put_back(scope, "rebar_area", "A_s,req", area, inputs), provided, working)


def would_meet(member: Prestressed, name: str) -> bool | None:
    """Whether the girder as drawn meets a class's rules for the edge in tension at all places; None if unknown."""
    along, outline, margins = member.along, member.sections.concrete.outline, []
    for side in member.class_sides:
        stress, limit = edge_rule(member, side, name)
        excused = fading(along, side.edge) & (along.array(limit) == 0)
        margins.append(along.array(stress - limit)[side.applies & ~excused])
        ruled = side.applies & ~end_zones(along)
        if name != "I" and outline is None:
            margins.append(np.array([np.nan]))
        elif name == "II" and outline:
            rule = tension_rebars(member, outline, side, along.scope("pc_class").child("trial").scratch())
            margins.append(along.array(rule.provided - rule.needed)[ruled])
        elif name == "III" and outline:
            increase = greatest_increase(cracked_states(member, side, keep=False))
            margins.append((float(increase_limit(member)) - increase)[side.applies & (increase != 0)])
            if member.run.edition.has("rebar_edge_zone"):
                rule = tension_rebars(member, outline, side, along.scope("pc_class").child("trial").scratch())
                least = member.run.edition.entry("rebar_least_ratio") * rule.area
                margins.append(along.array(rule.provided - least)[ruled])
    every = np.concatenate(margins)
    return False if np.any(every < 0) else None if np.any(np.isnan(every)) else True
