"""Pretensioned strands: the build-up of their force, their release, and what their bond can hold at failure."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.checks.life.prestress import Cables, Prestress, Release, Stresses, Transferred
from checker.checks.model.along import Along
from checker.checks.model.sections import Sections, all_tendons
from checker.checks.structure.frame import Frame
from checker.sheet.expr import where
from checker.sheet.value import Value
from checker.wording import say

TIP = 0.25  # of the transfer length: our own bound, which a usual bearing lies beyond
_TOUCH = 1e-6
_LEAST_BOND = 1.0  # mm: a shorter one holds too little for the neutral axis at failure to be found


class Anchored(NamedTuple):
    start: Value  # the effective stress from which the cap is found
    cap: Value


def release(frame: Frame, sections: Sections, self_weight: Value) -> Transferred:
    """The strands' force and the self-weight act on the transformed section, with the modulus at transfer."""
    along, section = frame.along, sections.at_release
    cables = Cables(along.scope("prestress"), sections.tendons, all_tendons(along, sections))
    scope, tendons, rows = cables.scope, cables.tendons, along.girder.strands
    lengths, stresses = [], []
    for tendon, row in zip(tendons, rows, strict=True):
        bonded = np.maximum(np.minimum(along.x - row.bond[0], row.bond[1] - along.x), 0)
        bonded = np.where(bonded > 0, np.maximum(bonded, _LEAST_BOND), 0)
        length = cables.of(tendon).found("bond_length", "l_b,i", bonded, "m", say("strand.from_bond"), row.sleeves)
        within = length.number < float(row.transfer_length) - _TOUCH
        stresses.append(where(within, row.at_release * length / row.transfer_length, row.at_release))
        lengths.append(length)
    after_set = cables.with_mean("after_set", "σ_ps", stresses, key="released")
    carried = after_set.mean.adjustment
    pushing = cables.resultant("at_set", "a", [stress + carried for stress in after_set.each], section, key="released")
    moment, direct = pushing.moment + self_weight, pushing.force / section.area
    beside = [direct + moment * (tendon.level - section.centroid) / section.inertia for tendon in tendons]
    concrete = cables.each("concrete_at_row", "σ_cp,i", beside)
    shortened = [tendon.modulus / section.modulus * own for tendon, own in zip(tendons, concrete, strict=True)]
    losses = cables.with_mean("elastic_loss", "Δσ_pe", shortened)

    initial = scope.formula("initial", "σ_pt", after_set.mean - losses.mean, "N/mm2")
    carried = carried - losses.mean.adjustment + initial.adjustment
    pairs = zip(after_set.each, losses.each, strict=True)
    each = cables.each("initial", "σ_pt,i", [stress - loss + carried for stress, loss in pairs])
    return Transferred(
        scope=scope,
        tendons=tendons,
        group=cables.group,
        after_set=after_set,
        modulus=cables.mean_modulus(),
        elastic_loss=losses.mean,
        initial=Stresses(each, initial),
        at_transfer=cables.resultant("at_transfer", "t", each, sections.net_at_transfer),
        shortened=Release(lengths=lengths, before_shortening=pushing, concrete=concrete, losses=losses),
    )


def anchored(frame: Frame, prestress: Prestress, lengths: Sequence[Value]) -> list[Anchored]:
    """The greatest stress that each row's bond can hold at failure."""
    along, found = frame.along, []
    order, bond = np.argsort(along.x, kind="stable"), along.run.edition.entry("flexural_bond")
    for tendon, row, effective, length in zip(
        prestress.tendons, along.girder.strands, prestress.effective.each, lengths, strict=True
    ):
        scope, transfer = prestress.of(tendon), row.transfer_length
        ends = np.interp(row.transferred, along.x[order], effective.number[order])
        left, right = frame.over_length(f"transferred {tendon.key}", ends.copy)
        within = length.number < float(transfer) - _TOUCH
        stress = np.where(within, np.where(along.x < np.mean(row.bond), left, right), effective.number)
        start = scope.found("anchored", "σ_pe,t", stress, "N/mm2", say("strand.from_effective"), [effective])
        cap = where(within, start * length / transfer, start + bond * (length - transfer) / row.diameter)
        found.append(Anchored(start, scope.formula("cap", "σ_pb,max", cap, "N/mm2")))
    return found


def end_zones(along: Along, share: float = TIP) -> Any:
    """The places within a share of the first transfer length from an end of the girder; none without strands."""
    (start, end), length = along.girder.transferred, along.girder.spec.length
    return (along.x < share * start - _TOUCH) | (length - along.x < share * (length - end) - _TOUCH)


def fading(along: Along, edge: str) -> Any:
    """Where an edge cannot be kept free of tension.

    Toward the end the prestress fades, but not the shrinkage that the steel restrains. So the top has some tension
    within the transfer length, and at the very tip the whole section has.
    """
    return end_zones(along, TIP if edge == "bottom" else 1)
