"""The shear stress at a fibre of a girder. Each shear acts on the section that there is when it is applied."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.actions.temperature import Adverse, adverse_of
from checker.checks.editions.figures import Factors
from checker.checks.girder.shear.taper import Taper, taper_of
from checker.checks.life.states import Prestressed
from checker.checks.model.sections import Sections
from checker.checks.rules.diagonal_tension import Fibre
from checker.checks.rules.web import Web
from checker.checks.section.parts import Section
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, pick, where
from checker.sheet.value import Value
from checker.wording import say


class _Factored(NamedTuple):
    """How the permanent actions are taken. Unfactored, each factor is the integer 1 and there is no temperature."""

    dead: Operand = 1
    superimposed: Operand = 1
    prestress: Operand = 1
    secondary: Operand = 1
    temperature: Adverse | None = None  # None also on one span, where it causes no forces


def greatest(stresses: Iterable[Expr]) -> Expr:
    """The one that is greatest in size, at each place. One that is unknown counts as the greatest."""
    listed = list(stresses)
    return pick(np.argmax([abs(stress.number) for stress in listed], axis=0), listed)


@dataclass(frozen=True, kw_only=True)
class ShearStress:
    """τ = Σ S Q / (I b) at one fibre, with what the taper adds."""

    member: Prestressed
    prestress: Value  # its vertical component
    width: Value
    first_moments: list[Value]
    flows: dict[str, Expr]  # Q / I, by the name of the section
    taper: Taper | None

    def sustained(self, factors: Factors | None = None) -> list[Expr]:
        """Under the permanent actions. On one span that is one stress; on several, the usual and the reverse."""
        factored = self._factored(factors)
        if self.member.forces.early is None:
            return [self._sustained(factored, usual=True)]
        return [self._sustained(factored, usual=True), self._sustained(factored, usual=False)]

    def with_live(self, sustained: Sequence[Expr], factor: Operand = 1, *, shear: Value | None = None) -> list[Expr]:
        """The `sustained` stresses with the live load: in the usual direction, and in the reverse.

        A `shear` takes the place of the live load's own extremes in both.
        """
        forces = self.member.forces
        return [
            self._with_live(sustained[0], factor, shear or forces.shear["live"], usual=True),
            self._with_live(sustained[-1], factor, shear or forces.reverse_shear, usual=False),
        ]

    def _factored(self, factors: Factors | None) -> _Factored:
        if factors is None:
            return _Factored()
        factored = _Factored(dead=factors.dead, superimposed=factors.superimposed, prestress=factors.prestress)
        if self.member.forces.early is None:  # nothing is restrained
            return factored
        secondary = self.member.run.edition.secondary_factor(factors)
        return factored._replace(secondary=secondary, temperature=adverse_of(self.member.temperature))

    def _sustained(self, factored: _Factored, *, usual: bool) -> Expr:
        """The self weight and the prestress act on the net section, and the dead load on the transformed one."""
        member, forces, sections = self.member, self.member.forces, self.member.sections
        on_net = self._with_secondary(factored.dead * forces.shear["self_weight"], factored.secondary, usual=usual)
        helping = factored.prestress * self.prestress
        on_net = where(member.along.zones.positive_shear, on_net - helping, on_net + helping)

        on_final = factored.superimposed * forces.shear["superimposed"]
        if settlement := forces.settlement:
            on_final = on_final + factored.dead * (settlement.shear if usual else settlement.reverse_shear)
        if warming := factored.temperature:
            on_final = on_final + (warming.shear if usual else warming.reverse_shear)

        flow = (
            on_net * self.flows[sections.net.name]
            + factored.dead * forces.shear["dead"] * self.flows[sections.transformed.name]
            + on_final * self.flows[sections.final.name]
        )
        return (flow + self._sustained_by_taper(factored, usual=usual)) / self.width

    def _with_secondary(self, shear: Expr, factor: Operand, *, usual: bool) -> Expr:
        """S + γ_X (S_X + ΔS_X), where ΔS_X is what the secondary shear of the new bridge has more."""
        forces = self.member.forces
        if forces.early is None:
            return shear + forces.secondary.shear
        when_new = forces.early.more_shear if usual else forces.early.more_reverse
        if isinstance(factor, Expr):
            return shear + factor * (forces.secondary.shear + when_new)
        return shear + forces.secondary.shear + when_new

    def _with_live(self, sustained: Expr, factor: Operand, live: Value, *, usual: bool) -> Expr:
        forces, taper = self.member.forces, self.taper
        stress = sustained + factor * live * self.flows[self.member.sections.final.name] / self.width
        if taper is None:
            return stress
        moment = self._adverse(taper, [forces.moment["live"], forces.moment_min], usual=usual)
        return stress + where(taper.applies, factor * moment * taper.by_later_moment / self.width, 0)

    def _sustained_by_taper(self, factored: _Factored, *, usual: bool) -> Operand:
        """M_1 c_M + M_2 c_Mv − P c_P: the shear flow that the prestress and the permanent moments add."""
        forces, taper, prestress = self.member.forces, self.taper, self.member.prestress.remaining
        if taper is None:
            return 0
        weights = forces.moment["self_weight"] + forces.moment["dead"]
        alone = factored.prestress * prestress.moment + factored.dead * weights
        later = factored.superimposed * forces.moment["superimposed"]
        if early := forces.early:
            secondary = self._adverse(taper, [forces.secondary.moment, early.moment], usual=usual)
            alone = alone + factored.secondary * secondary
        if settlement := forces.settlement:
            settling = self._adverse(taper, [settlement.moment, settlement.moment_min], usual=usual)
            later = later + factored.dead * settling
        if warming := factored.temperature:
            later = later + self._adverse(taper, [warming.sagging, warming.hogging], usual=usual)
        by_force = factored.prestress * prestress.force * taper.by_force
        return where(taper.applies, alone * taper.by_moment + later * taper.by_later_moment - by_force, 0)

    def _adverse(self, taper: Taper, moments: Sequence[Operand], *, usual: bool) -> Expr:
        """Of moments that may or may not act, the one that adds most to the shear in the usual or reverse direction."""
        along = self.member.along
        direction = np.where(along.zones.positive_shear == usual, 1, -1) * taper.by_later_moment.number
        return pick(np.argmax([direction * along.array(moment) for moment in moments], axis=0), moments)


def shear_stress_at(member: Prestressed, fibre: Fibre, *, web: Web, prestress: Value) -> ShearStress:
    sections, first_moments, flows = member.sections, [], dict[str, Expr]()
    how, wording = say("section.from_shape"), "steel_below" if web.has_ducts else "strands_below"
    for section in (sections.net, sections.transformed, sections.final):
        if section.name in flows:
            continue
        scope = fibre.scope.child(section.name, section.label)
        added = _steel_below(sections, section, fibre.level.number)
        steel = scope.found("steel_below", f"ΔQ_{section.mark}", added, "m3", how, [fibre.level], key=wording)
        first = scope.formula("first_moment", f"Q_{section.mark}", fibre.first_moment(section.centroid, steel), "m3")
        first_moments.append(first)
        flows[section.name] = first / section.inertia
    return ShearStress(
        member=member,
        prestress=prestress,
        width=fibre.width,
        first_moments=first_moments,
        flows=flows,
        taper=taper_of(member, fibre.scope, fibre.level.number),
    )


def _steel_below(sections: Sections, section: Section, levels: Array) -> Any:
    """ΔQ: what the ducts and the steel below a level add to the first moment about the centroid of `section`."""
    modulus = float(section.modulus)
    points = [(-tendon.duct_area.number, tendon.level) for tendon in sections.tendons]
    if section is not sections.net:
        points += [(float(tendon.modulus) / modulus * tendon.area.number, tendon.level) for tendon in sections.tendons]
    if sections.rebar_groups:
        points += [((float(bars.modulus) / modulus - 1) * bars.area.number, bars.level) for bars in sections.rebars]
    return sum(area * (section.centroid.number - level.number) * (level.number < levels) for area, level in points)
