"""The stress in each tendon from anchoring to service, and the means over all tendons that are reported."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.life.secondary import Secondary, secondary, with_secondary
from checker.checks.model.along import Along
from checker.checks.model.sections import Sections, all_tendons
from checker.checks.section.parts import Part, Section, TendonLayer
from checker.checks.section.stresses import Increment
from checker.checks.structure.frame import Frame
from checker.checks.tendon.forces import Forces
from checker.sheet.expr import Expr, Operand, Total, cos, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Stresses(NamedTuple):
    """A stress in each tendon, and its area-weighted mean."""

    each: list[Value]
    mean: Value


class Resultant(NamedTuple):
    """Each tendon's force along the girder; their sum, and its moment about the centroid of a section."""

    each: list[Value]
    force: Value
    moment: Value


@dataclass(frozen=True)
class Cables:
    """The tendons at the places of one pass, and the ways to define a value for each of them."""

    scope: Scope
    tendons: list[TendonLayer]
    group: Part

    def of(self, tendon: TendonLayer) -> Scope:
        return self.scope.child(tendon.key, tendon.label)

    def each(self, name: str, symbol: str, formulas: Sequence[Expr], key: str = "") -> list[Value]:
        """A stress of each tendon; zero where the tendon does not pass."""
        return [
            self.of(tendon).formula(
                name, symbol, formula if tendon.present.all() else where(tendon.present, formula, 0), "N/mm2", key=key
            )
            for tendon, formula in zip(self.tendons, formulas, strict=True)
        ]

    def with_mean(self, name: str, symbol: str, formulas: Sequence[Expr], key: str = "") -> Stresses:
        each = self.each(name, f"{symbol},i", formulas, key)
        return Stresses(each, self.scope.formula(name, symbol, self.weighted(each), "N/mm2", key=key))

    def resultant(self, name: str, mark: str, stresses: Sequence[Expr], section: Section, key: str = "") -> Resultant:
        force_key, moment_key = f"force_{key or name}", f"moment_{key or name}"
        each = [
            self.of(tendon).formula(
                f"force_{name}", f"P_{mark},i", tendon.area * stress * cos(tendon.slope), "kN", key=force_key
            )
            for tendon, stress in zip(self.tendons, stresses, strict=True)
        ]
        moment = total(force * (t.level - section.centroid) for force, t in zip(each, self.tendons, strict=True))
        return Resultant(
            each,
            self.scope.formula(f"force_{name}", f"P_{mark}", total(each), "kN", key=force_key),
            self.scope.formula(f"moment_{name}", f"M_P{mark}", moment, "kN*m", key=moment_key),
        )

    def weighted(self, each: Sequence[Value]) -> Operand:
        """The mean of a value of each tendon, by area."""
        if len(each) == 1 or all(value.places is None and float(value) == float(each[0]) for value in each):
            return each[0]
        return total(t.area * value for t, value in zip(self.tendons, each, strict=True)) / self.group.area

    def mean_modulus(self) -> Value:
        mean = self.weighted([tendon.modulus for tendon in self.tendons])
        return mean if isinstance(mean, Value) else self.scope.formula("modulus", "E_p", mean, "N/mm2")


class InTurn(NamedTuple):
    """How the elastic loss of tendons that are stressed one after another was found."""

    forces: list[Forces]
    before_shortening: Resultant
    secondary_at_set: Secondary | None
    concrete_at_tendons: Value
    mean_concrete: Value | None  # of a continuous girder, between its end supports
    number: Value


class Release(NamedTuple):
    """How the elastic loss of each row of pretensioned strands was found."""

    lengths: list[Value]  # from the nearer start of its bond
    before_shortening: Resultant
    concrete: list[Value]
    losses: Stresses


@dataclass(frozen=True)
class Transferred(Cables):
    after_set: Stresses
    modulus: Value
    elastic_loss: Value
    initial: Stresses
    at_transfer: Resultant
    shortened: InTurn | Release


@dataclass(frozen=True)
class Prestress(Transferred):
    creep_shrinkage: Stresses
    relaxation: Stresses
    effective: Stresses
    ratio: Value
    released: Resultant
    remaining: Resultant
    at_soffit: Value
    at_top: Value


def transfer(frame: Frame, sections: Sections, self_weight: Value) -> Transferred:
    """Tendons that are stressed one after another lose Δσ_pe = Ep σ_cpg (N − 1) / (2 Ec N) on average."""
    along, net = frame.along, sections.net_at_transfer
    cables = Cables(along.scope("prestress"), sections.tendons, all_tendons(along, sections))
    scope, tendons = cables.scope, cables.tendons
    forces = [cable.forces_at(along.places, keep=along.keep, ledger=along.ledger) for cable in along.girder.cables]
    anchored = [own.after / t.data.state.steel.area.renamed("a_p,i") for t, own in zip(tendons, forces, strict=True)]
    after_set = cables.with_mean("after_set", "σ_ps", anchored)

    at_set = cables.resultant("at_set", "a", after_set.each, net)
    restrained = secondary(frame, "at_set", net, at_set.moment)
    moment = with_secondary(at_set.moment, restrained) + self_weight
    stress = at_set.force / net.area + moment * (cables.group.centroid - net.centroid) / net.inertia
    concrete = scope.formula("concrete_at_tendons", "σ_cpg", stress, "N/mm2")
    averaged = None
    if restrained:
        number, how = frame.mean("concrete_at_tendons", concrete.number), say("prestress.averaged")
        averaged = along.scalars("prestress").found("mean_concrete", "σ_cpg,m", number, "N/mm2", how)
    modulus = cables.mean_modulus()
    count = along.scalars("prestress").formula(
        "number", "N", Total([1] * len(tendons), [t.data.count for t in tendons]), ""
    )
    beside = averaged or concrete.at(along.middle)
    loss = _elastic_loss(along, modulus.at(along.middle) * beside * (count - 1) / (2 * net.modulus * count))

    initial = scope.formula("initial", "σ_pt", after_set.mean - loss, "N/mm2")
    carried = after_set.mean.adjustment + initial.adjustment
    each = cables.each("initial", "σ_pt,i", [stress - loss + carried for stress in after_set.each])
    return Transferred(
        scope=scope,
        tendons=tendons,
        group=cables.group,
        after_set=after_set,
        modulus=modulus,
        elastic_loss=loss,
        initial=Stresses(each, initial),
        at_transfer=cables.resultant("at_transfer", "t", each, net),
        shortened=InTurn(
            forces=forces,
            before_shortening=at_set,
            secondary_at_set=restrained,
            concrete_at_tendons=concrete,
            mean_concrete=averaged,
            number=count,
        ),
    )


def _elastic_loss(along: Along, formula: Expr) -> Value:
    """Midspan's value serves every section, so another party's figure for midspan must carry to the others."""
    scope, is_middle = along.scope("prestress"), np.arange(len(along.x)) == along.middle
    first = scope.formula("elastic_loss", "Δσ_pe", formula, "N/mm2")
    if along.ledger.spreads:
        return first
    return scope.formula("elastic_loss", "Δσ_pe", where(is_middle, formula, first.at(along.middle)), "N/mm2")


def after_losses(first: Transferred, sections: Sections, losses: Sequence[Expr]) -> Prestress:
    """`losses` are those of each tendon by creep and shrinkage."""
    scope, tendons, initial, net = first.scope, first.tendons, first.initial, sections.net
    creep = first.with_mean("creep_shrinkage_loss", "Δσ_pφ", losses)
    relaxed = [tendon.data.relaxation * stress for tendon, stress in zip(tendons, initial.each, strict=True)]
    relaxation = first.with_mean("relaxation_loss", "Δσ_pr", relaxed)

    mean = scope.formula("effective", "σ_pe", initial.mean - creep.mean - relaxation.mean, "N/mm2")
    ratio = scope.formula("effective_ratio", "η", mean / initial.mean, "")
    carried = creep.mean.adjustment + relaxation.mean.adjustment - mean.adjustment  # acts as relaxation does
    stages = zip(initial.each, creep.each, relaxation.each, strict=True)
    each = first.each("effective", "σ_pe,i", [stress - crept - lost - carried for stress, crept, lost in stages])

    released = first.resultant("relaxed", "r", [-(loss + carried) for loss in relaxation.each], net)
    _, force, moment = remaining = first.resultant("in_service", "e", each, net)
    at_soffit = force / net.area - moment / net.moduli["bottom"]
    at_top = force / net.area + moment / net.moduli["top"]
    return Prestress(
        **vars(first),
        creep_shrinkage=creep,
        relaxation=relaxation,
        effective=Stresses(each, mean),
        ratio=ratio,
        released=released,
        remaining=remaining,
        at_soffit=scope.formula("at_soffit", "σ_ce", at_soffit, "N/mm2"),
        at_top=scope.formula("at_top", "σ′_ce", at_top, "N/mm2"),
    )


def shortening(increments: Sequence[Increment], level: Operand) -> Operand:
    """The compressive strain that these increments add at a level."""
    return sum(increment.shortening(level) for increment in increments)
