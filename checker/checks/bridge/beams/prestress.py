"""The prestress of a cross beam, from its own tendons and from the slab's.

The force spreads over the whole T, to halfway to the next beams. Only the effective T bends.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.beam_sections import BeamShape, CrossBeam
from checker.checks.bridge.beams.steel import BeamSteel, CableKind, Row
from checker.checks.bridge.layout import Layout
from checker.checks.common.run import Run
from checker.checks.transverse import prestress
from checker.checks.transverse.prestress import Cable, Effective
from checker.sheet.expr import Expr, Operand, sin, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class SlabTendons:
    """What a cross beam takes from the design of a prestressed slab."""

    cable: Cable
    spacing: Value  # along the bridge
    below_top: Value
    initial: Value
    effective: Value


class WholeSection(NamedTuple):
    """What the force spreads over."""

    width: Value
    area: Value
    centroid: Value  # below the top


@dataclass(frozen=True, kw_only=True)
class SlabShare:
    """The slab's tendons, as far as they act on the beam."""

    tendons: SlabTendons
    count: Value  # in the whole width
    area: Value
    flange_area: Value  # of those in the effective flange


@dataclass(frozen=True, kw_only=True)
class Losses:
    """The stresses in one kind of tendon."""

    kind: CableKind
    ratio: Value
    after_set: Value
    initial: Value
    effective: Effective


@dataclass(frozen=True, kw_only=True)
class Resultant:
    """All the tendons together, at one time."""

    parts: list[Value]  # the force of each row, and then of the slab's tendons
    force: Value
    depth: Value  # below the top
    eccentricity: Value  # below the centroid of the whole section


@dataclass(frozen=True, kw_only=True)
class BeamPrestress:
    whole: WholeSection
    slab: SlabShare | None
    losses: list[Losses]
    concrete_stresses: list[Value]  # σ_c under the stresses after set and under the initial ones; none without own rows
    initial: Resultant
    effective: Resultant

    def effective_stress(self, row: Row) -> Value:
        return next(each.effective.stress for each in self.losses if row in each.kind.rows)


class _Pull(NamedTuple):
    """Tendons at one level, with their stress."""

    scope: Scope
    area: Value
    stress: Value
    below_top: Value


def prestress_of(
    run: Run, layout: Layout, beam: CrossBeam, steel: BeamSteel, *, slab: SlabTendons | None
) -> BeamPrestress | None:
    """None if no tendon acts on the beam. Only a beam with a flange has the slab's."""
    shape = beam.shape
    assert shape
    if not (steel.kinds or (slab and shape.flange)):
        return None
    scope = run.sheet.scope("prestress", "cross_beam")
    whole = _whole_section(run.sheet.scope("whole", "cross_beam"), shape, _spread(layout, beam, web=float(shape.width)))
    share = _slab_share(scope, shape, slab, whole, layout.skew) if slab and shape.flange else None
    losses, concrete_stresses = _losses(run, scope, steel.kinds, whole=whole, slab=share, modulus=beam.modulus)

    def resultant(own: Scope, mark: str, stresses: Sequence[Value], of_slab: Value | None) -> Resultant:
        pulls = [
            _Pull(own.child(row.key, row.label), row.area, stress, row.below_top)
            for each, stress in zip(losses, stresses, strict=True)
            for row in each.kind.rows
        ]
        if share and of_slab:
            in_slab = own.child("slab", say("cross_beam.slab_tendons"))
            pulls.append(_Pull(in_slab, share.area, of_slab, share.tendons.below_top))
        return _resultant(own, mark, pulls, whole)

    at_transfer = scope.child("transfer", say("stress.transfer"))
    return BeamPrestress(
        whole=whole,
        slab=share,
        losses=losses,
        concrete_stresses=concrete_stresses,
        initial=resultant(at_transfer, "t", [each.initial for each in losses], slab.initial if slab else None),
        effective=resultant(scope, "e", [each.effective.stress for each in losses], slab.effective if slab else None),
    )


def _whole_section(scope: Scope, shape: BeamShape, spread: float) -> WholeSection:
    """The area A_n and the centroid y_n of the T with the flange B_n. A rectangle is whole as it is."""
    if shape.flange is None:
        return WholeSection(width=shape.width, area=shape.area, centroid=shape.centroid)
    web, depth, thickness = shape.width, shape.depth, shape.flange.thickness
    width = scope.found("width", "B_n", spread, "m", say("cross_beam.to_halfway"), key="whole_width")
    area = scope.formula("area", "A_n", web * depth + (width - web) * thickness, "m2", key="whole_area")
    centroid = (web * depth**2 + (width - web) * thickness**2) / (2 * area)
    return WholeSection(width, area, scope.formula("centroid", "y_n", centroid, "m", key="whole_centroid"))


def _spread(layout: Layout, beam: CrossBeam, *, web: float) -> float:
    """The width from halfway to the beam before to halfway to the next, or to the slab's end, square to the beam."""
    others, square = [other.x for other in layout.cross_beams], np.sin(layout.angle)
    before = min(((beam.x - x) / 2 for x in others if x < beam.x), default=beam.x)
    after = min(((x - beam.x) / 2 for x in others if x > beam.x), default=layout.structure.length - beam.x)
    return float(sum(max(side * square, web / 2) for side in (before, after)))


def _slab_share(
    owner: Scope, shape: BeamShape, slab: SlabTendons, whole: WholeSection, skew: Value | None
) -> SlabShare:
    """N_s = B_n / (s sin θ). The slab's tendons lie parallel to the beam, and their spacing s is along the bridge."""
    scope, one = owner.child("slab", say("cross_beam.slab_tendons")), slab.cable.area.renamed("a_p,s")
    spacing: Expr = slab.spacing * sin(skew) if skew else slab.spacing
    count = scope.formula("count", "N_s", whole.width / spacing, "", key="slab_count")
    return SlabShare(
        tendons=slab,
        count=count,
        area=scope.formula("area", "A_p,s", count * one, "mm2", key="slab_area"),
        flange_area=scope.formula("flange_area", "A_p,f", shape.effective_width / spacing * one, "mm2"),
    )


def _losses(
    run: Run, scope: Scope, kinds: Sequence[CableKind], *, whole: WholeSection, slab: SlabShare | None, modulus: Value
) -> tuple[list[Losses], list[Value]]:
    """Returns the stresses of each kind, and the two σ_c = ΣP / A_n. The slab's tendons have their initial stress."""
    if not kinds:
        return [], []
    of_slab: Operand = slab.area * slab.tendons.initial.renamed("σ_pt,s") if slab else 0

    def concrete_stress(name: str, symbol: str, stresses: Sequence[Value]) -> Value:
        own = total(row.area * stress for kind, stress in zip(kinds, stresses, strict=True) for row in kind.rows)
        return scope.formula(name, symbol, (own + of_slab) / whole.area, "N/mm2")

    scopes = [kind.within(scope) for kind in kinds]
    ratios = [
        prestress.modular_ratio(own, k.cable, concrete_modulus=modulus) for own, k in zip(scopes, kinds, strict=True)
    ]
    after_set = [prestress.after_set(run, own, kind.cable) for own, kind in zip(scopes, kinds, strict=True)]
    when_set = concrete_stress("concrete_after_set", "σ_cs", after_set)
    initial = [
        prestress.initial(own, after_set=stress, ratio=ratio, concrete_stress=when_set)
        for own, stress, ratio in zip(scopes, after_set, ratios, strict=True)
    ]
    at_first = concrete_stress("concrete_initial", "σ_ct", initial)
    losses = []
    for kind, own, ratio, set_stress, stress in zip(kinds, scopes, ratios, after_set, initial, strict=True):
        effective = prestress.effective(own, kind.cable, initial=stress, ratio=ratio, concrete_stress=at_first)
        losses.append(Losses(kind=kind, ratio=ratio, after_set=set_stress, initial=stress, effective=effective))
    return losses, [when_set, at_first]


def _resultant(scope: Scope, mark: str, pulls: Sequence[_Pull], whole: WholeSection) -> Resultant:
    """P = Σ A_p σ_p, at the depth d_P = Σ P_i d_i / P, and e = d_P − y_n."""
    parts = [
        pull.scope.formula("force", f"P_{mark},i", pull.area * pull.stress, "kN", key="part_force") for pull in pulls
    ]
    force = scope.formula("force", f"P_{mark}", total(parts), "kN")
    about_top = total(part * pull.below_top.renamed("d_i") for part, pull in zip(parts, pulls, strict=True))
    depth = scope.formula("depth", f"d_P{mark}", about_top / force, "m", key="force_depth")
    eccentricity = scope.formula("eccentricity", f"e_{mark}", depth - whole.centroid, "m")
    return Resultant(parts=parts, force=force, depth=depth, eccentricity=eccentricity)
