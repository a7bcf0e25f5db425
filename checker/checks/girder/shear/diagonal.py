"""Diagonal tension under permanent load and in service."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from checker.checks.actions.temperature import adverse_of
from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.figures import Factors
from checker.checks.girder.shear.taper import Taper, taper_of
from checker.checks.girder.shear.web import Web, less_ducts
from checker.checks.girder.stress.factored import doubt_of
from checker.checks.life.factored import Factored
from checker.checks.life.states import Prestressed
from checker.checks.section.parts import Section
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, minimum, pick, sqrt, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_MOST_JUNCTIONS = 4
_MARKS = {"permanent": "G", "service": "Q", "factored_permanent": "Gd", "factored_variable": "Qd"}
_STATES = {
    "permanent": ("permanent", "settled", "settled_min", "deck_cast"),
    "service": ("permanent", "service", "service_min", "settled", "settled_min", "service_early", "service_min_early"),
}


@dataclass(frozen=True)
class Fibre:
    """A level at which diagonal tension is checked."""

    label: Words
    geometry: list[Value]
    tapers: Any  # where the section's change adds to the shear stress
    level: Value
    width: Value
    sustained: Value  # τ under the unfactored permanent loads
    by_state: dict[str, list[Value]]  # σx, τ and the diagonal tension


@dataclass(frozen=True)
class Diagonal:
    fibres: list[Fibre]
    criteria: list[Criterion]


def diagonal_tension(member: Prestressed, web: Web, prestress: Value, factored: Sequence[Factored]) -> Diagonal:
    sections, outline, scope = member.sections, web.outline, member.along.scope("shear")
    levels = {"centroid": (say("shear.centroid"), np.minimum(sections.final.centroid.number, outline.top))}
    for number, level in enumerate(outline.junctions(_MOST_JUNCTIONS), start=1):
        levels[f"junction_{number}"] = say("shear.junction", number=number), level
    if sections.deck and outline.widths[0, -1] == outline.web_width()[0]:
        levels["under_deck"] = say("shear.under_deck"), outline.top
    fibres = [
        _fibre(member, web, prestress, factored, scope.child(name, label), label, y)
        for name, (label, y) in levels.items()
    ]
    criteria = []
    for state in fibres[0].by_state:
        entry = f"diagonal_tension_{state.removeprefix('factored_')}"
        limit = member.run.edition.entry(entry, member.girder.concrete.strength)
        options = [Option(f.by_state[state][-1], limit, f.label, member.along.zones.sheared) for f in fibres]
        name = say("shear.check_diagonal", state=say(f"stress.{state}"))
        doubt = doubt_of(member) if state.startswith("factored") else None
        items = ("diagonal_tension", "fatigue_stresses") if state == "service" else ("diagonal_tension",)
        criteria.append(
            Criterion(f"shear.{state}.diagonal_tension", name, "<=", options, doubt=doubt, items=items, state=state)
        )
    return Diagonal(fibres, criteria)


def _greatest(stresses: Iterable[Expr]) -> Expr:
    """In size. One that is unknown counts as the greatest."""
    listed = list(stresses)
    return pick(np.argmax([abs(stress.number) for stress in listed], axis=0), listed)


def _fibre(
    member: Prestressed,
    web: Web,
    prestress: Value,
    factored: Sequence[Factored],
    scope: Scope,
    label: Words,
    levels: Array,
) -> Fibre:
    sections, forces, how = member.sections, member.forces, say("section.from_shape")
    level = scope.found("level", "y", levels, "m", how)
    gross = scope.found("gross_width", "b_y0", web.outline.width_at(levels), "mm", how, [level])
    width = less_ducts(scope, "level_width", "b_y", gross, web.ducts)
    measures = web.outline.properties(high=levels)
    area = scope.found("area_below", "A_y", measures[0], "m2", how, [level])
    centroid = scope.found("centroid_below", "y_y", measures[1], "m", how, [level])
    geometry = [level, gross, width, area, centroid]
    flows: dict[str, Expr] = {}
    for section in (sections.net, sections.transformed, sections.final):
        if section.name not in flows:
            own, mark = scope.child(section.name, section.label), section.area.symbol[2:]
            added, key = _steel_below(member, section, levels), "steel_below" if web.has_ducts else "strands_below"
            steel = own.found("steel_below", f"ΔQ_{mark}", added, "m3", how, [level], key=key)
            first = own.formula("first_moment", f"Q_{mark}", area * (section.centroid - centroid) + steel, "m3")
            geometry += [steel, first]
            flows[section.name] = first / section.inertia

    taper = taper_of(member, scope, levels)
    tapers = taper.by_moment.number != 0 if taper else np.zeros(len(levels), dtype=bool)
    geometry += [taper.by_force] if taper else []
    shears = _ShearStress(member, prestress, flows, width, taper)
    starts, by_state = shears.sustained(None), {}
    permanent = _in_state(scope, "permanent").formula("shear_stress", "τ_G", _greatest(starts), "N/mm2")
    starts = starts if forces.early else [permanent]
    taus = {"service": _greatest(shears.with_live(starts, 1))}
    direct = {
        name: [member.states[key].at_level(sections.concrete, level) for key in keys if key in member.states]
        for name, keys in _STATES.items()
    }
    if combinations := list({id(each.factors): each.factors for each in factored}.values()):
        sustained = [shears.sustained(factors) for factors in combinations]
        variable = [shears.with_live(own, factors.live) for own, factors in zip(sustained, combinations, strict=True)]
        taus |= {"factored_permanent": _greatest(chain(*sustained)), "factored_variable": _greatest(chain(*variable))}
        direct |= _factored_direct(member, factored, level)
    for name in (*(("factored_permanent", "factored_variable") if factored else ("permanent",)), "service"):
        own, mark, candidates = _in_state(scope, name), _MARKS[name], direct[name]
        tau = permanent if name == "permanent" else own.formula("shear_stress", f"τ_{mark}", taus[name], "N/mm2")
        least = pick(np.argmin([candidate.number for candidate in candidates], axis=0), candidates)
        sigma = own.formula("direct_stress", f"σ_x{mark}", least, "N/mm2")
        principal = (sqrt(sigma**2 + 4 * tau**2) - sigma) / 2
        tension = own.formula("diagonal_tension", f"σ_I{mark}", principal, "N/mm2")
        by_state[name] = [sigma, tau, tension]
    return Fibre(label, geometry, tapers, level, width, permanent, by_state)


def _in_state(scope: Scope, name: str) -> Scope:
    return scope.child(name, say(f"stress.{name}"))


def _factored_direct(member: Prestressed, factored: Sequence[Factored], level: Value) -> dict[str, list[Expr]]:
    """The candidates for the least direct stress in each situation."""
    heat, concrete = member.temperature, member.sections.concrete
    warmed = heat.factor * minimum(heat.at_level(level), 0) if heat else 0
    each = [(own.situation, own.state.at_level(concrete, level) + warmed) for own in factored]
    cast_on = [member.states["deck_cast"].at_level(concrete, level)] if member.sections.deck else []
    return {
        "factored_permanent": [*(stress for situation, stress in each if situation == "permanent"), *cast_on],
        "factored_variable": [stress for _, stress in each],
    }


@dataclass(frozen=True)
class _ShearStress:
    """At one level. Each shear acts on the section that there is when it is applied."""

    member: Prestressed
    prestress: Value
    flows: dict[str, Expr]  # Q / I, by section
    width: Value
    taper: Taper | None

    def sustained(self, factors: Factors | None) -> list[Expr]:
        """On several spans, that in the usual direction and that in the reverse."""
        member, forces, flows = self.member, self.member.forces, self.flows
        dead, superimposed, _, on_prestress = factors or (1, 1, 1, 1)
        shear, early, settled, final = forces.shear, forces.early, forces.settlement, flows[member.sections.final.name]

        def stress(settling: Operand, when_new: Operand, warmed: Operand, *, usual: bool) -> Expr:
            on_net, helping = dead * shear["self_weight"], on_prestress * self.prestress
            if early and factors:
                on_net = on_net + member.run.edition.secondary_factor(factors) * (forces.secondary.shear + when_new)
            else:
                on_net = on_net + forces.secondary.shear + when_new
            unbalanced = where(member.along.zones.positive_shear, on_net - helping, on_net + helping)
            last = superimposed * shear["superimposed"] + (dead * settling if settled else 0) + warmed
            flow = unbalanced * flows["net"] + dead * shear["dead"] * flows["transformed"] + last * final
            return (flow + self._sustained_by_taper(factors, usual=usual)) / self.width

        if early is None:
            return [stress(0, 0, 0, usual=True)]
        usual, reverse = (settled.shear, settled.reverse_shear) if settled else (0, 0)
        warmed = adverse_of(member.temperature if factors else None)
        return [
            stress(usual, early.more_shear, warmed.shear, usual=True),
            stress(reverse, early.more_reverse, warmed.reverse_shear, usual=False),
        ]

    def with_live(self, sustained: Sequence[Expr], factor: Operand) -> list[Expr]:
        forces, final = self.member.forces, self.flows[self.member.sections.final.name]
        stresses = []
        for start, live, usual in (
            (sustained[0], forces.shear["live"], True),
            (sustained[-1], forces.reverse_shear, False),
        ):
            stress = start + factor * live * final / self.width
            if taper := self.taper:
                moment = self._adverse(taper, [forces.moment["live"], forces.moment_min], usual=usual)
                stress = stress + where(
                    taper.by_moment.number == 0, 0, factor * moment * taper.by_later_moment / self.width
                )
            stresses.append(stress)
        return stresses

    def _adverse(self, taper: Taper, moments: Sequence[Operand], *, usual: bool) -> Expr:
        """Of moments that may or may not act, the one that adds most to the shear in the usual or reverse direction."""
        along = self.member.along
        direction = np.where(along.zones.positive_shear == usual, 1, -1) * taper.by_later_moment.number
        return pick(np.argmax([direction * along.array(moment) for moment in moments], axis=0), moments)

    def _sustained_by_taper(self, factors: Factors | None, *, usual: bool) -> Operand:
        """The shear flow that the prestress and the permanent moments add where the depth varies."""
        member, forces, taper = self.member, self.member.forces, self.taper
        if taper is None:
            return 0
        dead, superimposed, _, on_prestress = factors or (1, 1, 1, 1)
        _, force, primary = member.prestress.remaining
        alone = on_prestress * primary + dead * (forces.moment["self_weight"] + forces.moment["dead"])
        later: Operand = superimposed * forces.moment["superimposed"]
        if early := forces.early:
            secondary = self._adverse(taper, [forces.secondary.moment, early.moment], usual=usual)
            alone = alone + (member.run.edition.secondary_factor(factors) if factors else 1) * secondary
        if settled := forces.settlement:
            later = later + dead * self._adverse(taper, [settled.moment, settled.moment_min], usual=usual)
        if factors and forces.early:
            later = later + self._adverse(taper, adverse_of(member.temperature)[:2], usual=usual)
        flow = alone * taper.by_moment + later * taper.by_later_moment - on_prestress * force * taper.by_force
        return where(taper.by_moment.number == 0, 0, flow)


def _steel_below(member: Prestressed, section: Section, levels: Array) -> Any:
    """What the ducts and the steel below a level add to the first moment about the section's centroid."""
    sections, modulus = member.sections, float(section.modulus)
    points = [(-tendon.duct_area.number, tendon.level) for tendon in sections.tendons]
    if section is not sections.net:
        points += [(float(t.modulus) / modulus * t.area.number, t.level) for t in sections.tendons]
    if sections.rebar_groups:
        points += [((float(r.modulus) / modulus - 1) * r.area.number, r.level) for r in sections.rebars]
    return sum(area * (section.centroid.number - y.number) * (y.number < levels) for area, y in points)
