"""Diagonal tension under permanent load and in service."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.member.increments import MARKS
from checker.checks.girder.member.parts import Section
from checker.checks.girder.member.states import Prestressed
from checker.checks.girder.shear.web import Web, less_ducts
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, pick, sqrt, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_MOST_JUNCTIONS = 4
_STATES = {
    "permanent": ("permanent", "settled", "settled_min", "deck_cast"),
    "service": ("permanent", "service", "service_min", "settled", "settled_min", "service_early", "service_min_early"),
}


@dataclass(frozen=True)
class Fibre:
    """A level at which diagonal tension is checked."""

    label: Words
    geometry: list[Value]
    level: Value
    width: Value
    by_state: dict[str, list[Value]]  # σx, τ and the diagonal tension


@dataclass(frozen=True)
class Diagonal:
    fibres: list[Fibre]
    criteria: list[Criterion]


def diagonal_tension(member: Prestressed, web: Web, prestress: Value) -> Diagonal:
    sections, outline, scope = member.sections, web.outline, member.along.scope("shear")
    levels = {"centroid": (say("shear.centroid"), np.minimum(sections.final.centroid.number, outline.top))}
    for number, level in enumerate(outline.junctions(_MOST_JUNCTIONS), start=1):
        levels[f"junction_{number}"] = say("shear.junction", number=number), level
    if sections.deck and outline.widths[0, -1] == outline.web_width()[0]:
        levels["under_deck"] = say("shear.under_deck"), outline.top
    fibres = [_fibre(member, web, prestress, scope.child(name, label), label, y) for name, (label, y) in levels.items()]
    criteria = []
    for state in _STATES:
        limit = member.run.entry(f"diagonal_tension_{state}", member.girder.concrete.strength)
        options = [Option(f.by_state[state][-1], limit, f.label, member.along.zones.sheared) for f in fibres]
        name = say("shear.check_diagonal", state=say(f"stress.{state}"))
        criteria.append(Criterion(f"shear.{state}.diagonal_tension", name, "<=", options))
    return Diagonal(fibres, criteria)


def _greater(first: Expr, second: Expr) -> Expr:
    return where(abs(second.number) > abs(first.number), second, first)


def _fibre(member: Prestressed, web: Web, prestress: Value, scope: Scope, label: Words, levels: Array) -> Fibre:
    sections, forces, how = member.sections, member.forces, say("section.from_shape")
    level = scope.found("level", "y", levels, "m", how)
    gross = scope.found("gross_width", "b_y0", web.outline.width_at(levels), "mm", how, [level])
    width = less_ducts(scope, "level_width", "b_y", gross, web.ducts)
    measures = web.outline.properties(high=levels)
    area = scope.found("area_below", "A_y", measures[0], "m2", how, [level])
    centroid = scope.found("centroid_below", "y_y", measures[1], "m", how, [level])
    geometry = [level, gross, width, area, centroid]
    flows = {}
    for section in (sections.net, sections.transformed, sections.final):
        if section.name not in flows:
            own, mark = scope.child(section.name, section.label), section.area.symbol[2:]
            steel = own.found("steel_below", f"ΔQ_{mark}", _steel_below(member, section, levels), "m3", how, [level])
            first = own.formula("first_moment", f"Q_{mark}", area * (section.centroid - centroid) + steel, "m3")
            geometry += [steel, first]
            flows[section.name] = first / section.inertia

    shear, final = forces.shear, flows[sections.final.name]
    early, settled = forces.early, forces.settlement

    def sustained(settling: Operand, when_new: Operand) -> Expr:
        on_net = shear["self_weight"] + forces.secondary.shear + when_new
        unbalanced = where(member.along.zones.positive_shear, on_net - prestress, on_net + prestress)
        later = shear["dead"] * flows["transformed"], (shear["superimposed"] + settling) * final
        return (unbalanced * flows["net"] + later[0] + later[1]) / width

    lives = [live * final / width for live in (shear["live"], forces.reverse_shear)]
    if early:
        usual, reverse = (settled.shear, settled.reverse_shear) if settled else (0, 0)
        starts = [sustained(usual, early.more_shear), sustained(reverse, early.more_reverse)]
        permanent = scope.formula("permanent.shear_stress", "τ_G", _greater(*starts), "N/mm2", key="shear_stress")
    else:
        permanent = scope.formula("permanent.shear_stress", "τ_G", sustained(0, 0), "N/mm2", key="shear_stress")
        starts = [permanent, permanent]
    worse = _greater(starts[0] + lives[0], starts[1] + lives[1])
    service = scope.formula("service.shear_stress", "τ_Q", worse, "N/mm2", key="shear_stress")

    by_state = {}
    for name, tau in (("permanent", permanent), ("service", service)):
        states = [member.states[key] for key in _STATES[name] if key in member.states]
        candidates = [state.at_level(sections.concrete, level) for state in states]
        direct = pick(np.argmin([candidate.number for candidate in candidates], axis=0), candidates)
        sigma = scope.formula(f"{name}.direct_stress", f"σ_x{MARKS[name]}", direct, "N/mm2", key="direct_stress")
        principal = (sqrt(sigma**2 + 4 * tau**2) - sigma) / 2
        tension = scope.formula(
            f"{name}.diagonal_tension", f"σ_I{MARKS[name]}", principal, "N/mm2", key="diagonal_tension"
        )
        by_state[name] = [sigma, tau, tension]
    return Fibre(label, geometry, level, width, by_state)


def _steel_below(member: Prestressed, section: Section, levels: Array) -> Any:
    """What the ducts and the steel below a level add to the first moment about the section's centroid."""
    sections, modulus = member.sections, float(section.modulus)
    points = [(-tendon.duct_area.number, tendon.level) for tendon in sections.tendons]
    if section is not sections.net:
        points += [(float(t.modulus) / modulus * t.area.number, t.level) for t in sections.tendons]
    if sections.rebar_groups:
        points += [((float(r.modulus) / modulus - 1) * r.area.number, r.level) for r in sections.rebars]
    return sum(area * (section.centroid.number - y.number) * (y.number < levels) for area, y in points)
