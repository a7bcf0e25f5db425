"""The cracked section under the service moment."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.life.states import Prestressed, Side, SteelStresses
from checker.checks.section.parts import ConcretePart, TendonLayer
from checker.checks.section.stresses import State
from checker.mechanics.cracked import CrackedSection, LockedPart, Plane
from checker.mechanics.numerics import Array, spread
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, cos, maximum, minimum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class LayerState(NamedTuple):
    depth: Value
    stress: Value
    force: Value


@dataclass(frozen=True)
class Cracked:
    """Its values are NaN where it does not crack. Depths run from the top, in hogging too."""

    side: Side
    state: State  # the same loads on the uncracked section
    moment: Value
    steel: SteelStresses
    cracks: Any
    axis: Value
    curvature: Value
    concrete_stress: Value
    deck_values: list[Value]
    layers: list[LayerState]
    compression: Value
    compression_depth: Value
    tension: Value
    couple: Value
    tendon_stress: Value
    steel_increase: Value


def cracked_states(member: Prestressed, outline: Outline, side: Side, *, keep: bool) -> list[Cracked]:
    return [_cracked(member, outline, side, base, keep) for base in side.states]


def _cracked(member: Prestressed, outline: Outline, side: Side, base: str, keep: bool) -> Cracked:
    along, sections, state, sagging = member.along, member.sections, side.states[base], side.sign > 0
    scope = along.scope("cracked") if sagging else along.scope("cracked").child("hogging", say("ultimate.hogging"))
    scope = scope.child("early", state.label) if base == "loaded" else scope
    scope = scope if keep else scope.scratch()
    steel, before, moment = member.steel_in(base), member.states[base], side.moments[base]
    cracks = ~(state.stresses[side.edge].number >= 0) & (sagging or side.applies)
    section = _mechanics(member, outline, before, steel)
    plane = Plane(*(spread(part, cracks) for part in section[cracks].solve(moment.number[cracks])))

    modulus, height = member.girder.concrete.modulus, sections.total_depth
    root, inputs = say("sheet.root"), [moment, state.stresses[side.edge], *steel.unloaded]
    depth = height.number + plane.base / plane.gradient
    axis = scope.found("girder_axis" if sections.deck else "neutral_axis", "x_n", depth, "mm", root, inputs)
    curvature = scope.found("curvature", "κ", plane.gradient / float(modulus), "1/m", root, inputs)

    def strain(level: Operand) -> Expr:
        return curvature * (axis - (height - level) if level is not height else axis)

    face = modulus * strain(sections.depth if sagging else 0)
    concrete_stress = scope.formula("concrete_stress", "σ′_c", maximum(face, 0) if sections.deck else face, "N/mm2")
    deck_values = _deck(member, scope, before, strain, axis, face) if sagging else []

    layers = []
    for layer, unloaded in zip(sections.layers, steel.unloaded, strict=True):
        own, mark = scope.child(layer.key, layer.label), "p,i" if isinstance(layer, TendonLayer) else "s,k"
        d = own.formula("depth", f"d_{mark}", height - layer.level, "mm")
        stress = own.formula("stress", f"σ′_{mark}", unloaded + layer.modulus * curvature * (d - axis), "N/mm2")
        force = layer.area * stress * (cos(layer.slope) if isinstance(layer, TendonLayer) else 1)
        layers.append(LayerState(d, stress, own.formula("force", f"T_{mark}", force, "kN")))
    kinds = layers[: len(sections.tendons)], layers[len(sections.tendons) :]

    pushing, level = section.compression(plane)
    how, roots = say("cracked.integrated"), (axis, curvature)
    compression = scope.found("compression", "C", pushing, "kN", how, roots)
    arm = scope.found("compression_depth", "d_C", height.number - level, "mm", how, roots)
    tension = scope.formula("tension", "T", sum(total(s.force for s in kind) for kind in kinds), "kN")
    couple = scope.formula("couple", "M_int", sum(total(s.force * (s.depth - arm) for s in k) for k in kinds), "kN*m")

    present = [where(t.present, own.stress, 0) for t, own in zip(sections.tendons, kinds[0], strict=True)]
    tendon_stress = scope.formula("tendon_stress", "σ′_p", maximum(*present), "N/mm2")
    outermost = np.where(section.areas > 0, side.sign * section.levels, np.inf).argmin(axis=1)
    rises = [layer.modulus * curvature * (own.depth - axis) for layer, own in zip(sections.layers, layers, strict=True)]
    increase = scope.formula("steel_increase", "Δσ_s", pick(outermost, rises), "N/mm2")
    return Cracked(
        *(side, state, moment, steel, cracks, axis, curvature, concrete_stress, deck_values, layers),
        *(compression, arm, tension, couple, tendon_stress, increase),
    )


def _deck(member: Prestressed, scope: Scope, before: State, strain: Any, axis: Value, top: Expr) -> list[Value]:
    """The stresses at the deck's edges, and the depth of the neutral axis of the whole section."""
    sections, modulus = member.sections, member.girder.concrete.modulus
    if sections.deck is None:
        return []
    deck = sections.deck.concrete
    upper, lower = (
        scope.formula(
            edge.name,
            f"σ′_{edge.mark}",
            before.stresses[edge.name]
            + deck.data.modulus * (strain(edge.level) - before.at_level(sections.concrete, edge.level) / modulus),
            "N/mm2",
        )
        for edge in (deck.top, deck.bottom)
    )
    thickness = sections.total_depth - deck.bottom.level
    in_deck = minimum(thickness * upper / (upper - lower), thickness)
    return [upper, lower, scope.formula("neutral_axis", "x′_n", where(top.number <= 0, in_deck, axis), "mm")]


def _mechanics(member: Prestressed, outline: Outline, before: State, steel: SteelStresses) -> CrackedSection:
    along, sections, modulus = member.along, member.sections, float(member.girder.concrete.modulus)

    def plane(part: ConcretePart) -> tuple[Array, Array]:
        at_zero, at_one = (before.at_level(part, level).number for level in (0.0, 1e3))
        return at_zero, (at_one - at_zero) / 1e3

    others = []
    if deck := sections.deck:
        ratio = float(deck.concrete.data.modulus) / modulus
        own, girder = plane(deck.concrete), plane(sections.concrete)
        others.append(LockedPart(deck.outline, ratio, own[0] - ratio * girder[0], own[1] - ratio * girder[1]))

    def columns(operands: Any) -> Array:
        return np.column_stack([along.array(operand) for operand in operands])

    displaced = [rebar.area if member.girder.rebars_in_section else 0 for rebar in sections.rebars]
    return CrackedSection(
        outline,
        others,
        levels=columns(layer.level for layer in sections.layers),
        holes=columns([*(tendon.duct_area for tendon in sections.tendons), *displaced]),
        areas=columns([*(t.area * cos(t.slope) for t in sections.tendons), *(r.area for r in sections.rebars)]),
        ratios=np.array([float(layer.modulus) / modulus for layer in sections.layers]),
        unloaded=columns(steel.unloaded),
    )
