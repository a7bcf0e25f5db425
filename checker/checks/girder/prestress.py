"""The stress in each tendon from anchoring to service, and the means over all tendons that are reported."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.girder.along import Along
from checker.checks.girder.parts import Section, TendonLayer
from checker.checks.girder.sections import Sections
from checker.checks.girder.stresses import Increment, State
from checker.sheet.expr import Expr, Operand, cos, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Stage(NamedTuple):
    """A stress in each tendon, and its area-weighted mean."""

    each: list[Value]
    mean: Value


class Resultant(NamedTuple):
    """Each tendon's force along the girder; their sum, and its moment about the centroid of a section."""

    each: list[Value]
    force: Value
    moment: Value


class Prestress:
    """Built in the order of the calculation: `initial` at once, the later stages by `lose`."""

    creep_shrinkage: Stage
    relaxation: Stage
    effective: Stage
    ratio: Value
    released: Resultant
    remaining: Resultant
    at_soffit: Value

    def __init__(self, along: Along, sections: Sections, self_weight: Value) -> None:
        self._along, self._sections = along, sections
        self.scope = along.scope("prestress")
        self.tendons = sections.tendons
        self.group = sections.all_tendons()
        self.forces = [tendon.data.state.forces_at(along.places, keep=along.keep) for tendon in self.tendons]
        anchored = [
            forces.after / t.data.state.steel.area.renamed("a_p,i")
            for t, forces in zip(self.tendons, self.forces, strict=True)
        ]
        each = self.each("after_set", "σ_ps,i", anchored)
        self.after_set = Stage(each, self._mean("after_set", "σ_ps", each))

        net = sections.net_at_transfer
        self.before_shortening = self.resultant("at_set", "a", each, net)
        force, moment = self.before_shortening.force, self.before_shortening.moment
        stress = force / net.area + (moment + self_weight) * (self.group.centroid - net.centroid) / net.inertia
        self.concrete_at_tendons = self.scope.formula("concrete_at_tendons", "σ_cpg", stress, "N/mm2")
        self.modulus = self._mean_modulus()
        self.number = along.scalars("prestress").formula("number", "N", total(t.data.count for t in self.tendons), "")
        middle = along.middle
        loss = (
            0.5
            * self.modulus.at(middle)
            / net.modulus
            * self.concrete_at_tendons.at(middle)
            * (self.number - 1)
            / self.number
        )
        # Midspan's value serves every section, so another party's figure for midspan must carry to the others.
        at_middle = self.scope.formula("elastic_loss", "Δσ_pe", loss, "N/mm2").at(middle)
        self.elastic_loss = self.scope.formula(
            "elastic_loss", "Δσ_pe", where(np.arange(len(along.x)) == middle, loss, at_middle), "N/mm2"
        )

        mean = self.scope.formula("initial", "σ_pt", self.after_set.mean - self.elastic_loss, "N/mm2")
        carried = self.after_set.mean.adjustment + mean.adjustment
        self.initial = Stage(
            self.each("initial", "σ_pt,i", [stress - self.elastic_loss + carried for stress in each]), mean
        )
        self.at_transfer = self.resultant("at_transfer", "t", self.initial.each, net)

    def lose(self, long_term: Sequence[Increment]) -> None:
        each = self.each(
            "creep_shrinkage_loss", "Δσ_pφ,i", [t.modulus * shortening(long_term, t.level) for t in self.tendons]
        )
        self.creep_shrinkage = Stage(each, self._mean("creep_shrinkage_loss", "Δσ_pφ", each))
        rates = [tendon.data.relaxation for tendon in self.tendons]
        each = self.each(
            "relaxation_loss", "Δσ_pr,i", [rate * s for rate, s in zip(rates, self.initial.each, strict=True)]
        )
        self.relaxation = Stage(each, self._mean("relaxation_loss", "Δσ_pr", each))

        losses = self.creep_shrinkage.mean, self.relaxation.mean
        mean = self.scope.formula("effective", "σ_pe", self.initial.mean - losses[0] - losses[1], "N/mm2")
        self.ratio = self.scope.formula("effective_ratio", "η", mean / self.initial.mean, "")
        carried = losses[0].adjustment + losses[1].adjustment - mean.adjustment  # acts as relaxation does
        stages = zip(self.initial.each, self.creep_shrinkage.each, self.relaxation.each, strict=True)
        self.effective = Stage(
            self.each("effective", "σ_pe,i", [s - creep - relaxed - carried for s, creep, relaxed in stages]), mean
        )

        net = self._sections.net
        self.released = self.resultant("relaxed", "r", [-(loss + carried) for loss in self.relaxation.each], net)
        self.remaining = self.resultant("in_service", "e", self.effective.each, net)
        at_soffit = self.remaining.force / net.area - self.remaining.moment * net.centroid / net.inertia
        self.at_soffit = self.scope.formula("at_soffit", "σ_ce", at_soffit, "N/mm2")

    def of(self, tendon: TendonLayer) -> Scope:
        return self.scope.child(tendon.key, tendon.label)

    def each(self, name: str, symbol: str, formulas: Sequence[Expr]) -> list[Value]:
        """A stress of each tendon; zero where the tendon does not pass."""
        return [
            self.of(tendon).formula(
                name, symbol, formula if tendon.present.all() else where(tendon.present, formula, 0), "N/mm2"
            )
            for tendon, formula in zip(self.tendons, formulas, strict=True)
        ]

    def resultant(self, name: str, mark: str, stresses: Sequence[Expr], section: Section) -> Resultant:
        each = [
            self.of(tendon).formula(f"force_{name}", f"H_{mark},i", tendon.area * stress * cos(tendon.slope), "kN")
            for tendon, stress in zip(self.tendons, stresses, strict=True)
        ]
        moment = total(force * (t.level - section.centroid) for force, t in zip(each, self.tendons, strict=True))
        return Resultant(
            each,
            self.scope.formula(f"force_{name}", f"P_{mark}", total(each), "kN"),
            self.scope.formula(f"moment_{name}", f"M_P{mark}", moment, "kN*m"),
        )

    def weighted(self, each: Sequence[Value]) -> Operand:
        """The mean of a value of each tendon, by area."""
        if len(each) == 1 or all(value.places is None and float(value) == float(each[0]) for value in each):
            return each[0]
        return total(t.area * value for t, value in zip(self.tendons, each, strict=True)) / self.group.area

    def _mean(self, name: str, symbol: str, each: Sequence[Value]) -> Value:
        return self.scope.formula(name, symbol, self.weighted(each), "N/mm2")

    def _mean_modulus(self) -> Value:
        mean = self.weighted([tendon.modulus for tendon in self.tendons])
        return mean if isinstance(mean, Value) else self.scope.formula("modulus", "E_p", mean, "N/mm2")

    def usual_formula(self, creeping: State, by_prestress: State) -> list[Value]:
        """The customary loss formula, with the values that it needs. It knows of no rebars, deck or second φ."""
        concrete, part, scope = self._along.girder.concrete, self._sections.concretes[0], self.scope.child("usual")
        ratio = scope.formula("ratio", "n", self.modulus / concrete.modulus, "")
        sustained = scope.formula("sustained", "σ_cp", creeping.at_level(part, self.group.centroid), "N/mm2")
        own = scope.formula("own", "σ_cpt", by_prestress.at_level(part, self.group.centroid), "N/mm2")
        free = ratio * concrete.creep * sustained + self.modulus * concrete.shrinkage
        loss = free / (1 + ratio * own / self.initial.mean * (1 + concrete.creep / 2))
        return [ratio, sustained, own, scope.formula("usual_loss", "Δσ′_pφ", loss, "N/mm2", say("prestress.customary"))]


def shortening(increments: Sequence[Increment], level: Operand) -> Operand:
    """The compressive strain that these increments add at a level."""
    return sum(increment.shortening(level) for increment in increments)
