"""The stresses of a section whose concrete carries no tension. Depths run from the top, in hogging too."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.criteria import Option
from checker.checks.editions.edition import Edition
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.parts import ConcretePart, Edge, Layer, TendonLayer
from checker.checks.section.stations import Stations
from checker.checks.section.stresses import State
from checker.mechanics.cracked import CrackedSection, LockedPart, Plane
from checker.mechanics.numerics import Array, spread
from checker.sheet.expr import Expr, Operand, cos, maximum, minimum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_METRE = 1e3  # mm: the distance over which the gradient of a stress plane is measured


@dataclass(frozen=True, kw_only=True)
class Loading:
    """What acts on the section."""

    moment: Value  # all that acts from outside, positive in sagging
    is_sagging: bool  # whether the bottom is the edge that may crack, and not the top
    uncracked: State  # the stresses that the same loads would give the uncracked section
    unloaded: Sequence[Value]  # the tension of each layer of steel once the concrete beside it is brought to zero
    sustained: State | None = None  # needed with a deck, whose own stress it locks in
    applies: Any = True  # where that edge may crack


class LayerState(NamedTuple):
    depth: Value
    stress: Value
    force: Value


class DeckState(NamedTuple):
    top: Value  # the stress at that edge
    bottom: Value
    axis: Value  # the depth of the neutral axis of the whole section


class Balance(NamedTuple):
    """The root put back in: the compression is to equal the tension, and their couple the moment."""

    compression: Value
    compression_depth: Value
    tension: Value
    couple: Value


@dataclass(frozen=True, kw_only=True)
class CrackedStresses:
    """Its values are NaN where the section does not crack, and where no balance is found."""

    loading: Loading
    cracks: Any  # whether it does, at each station
    axis: Value  # the depth at which the section's own concrete has no strain
    curvature: Value
    concrete_stress: Value  # at the compressed edge of the section's own concrete
    deck: DeckState | None  # in sagging
    layers: list[LayerState]  # the tendons and then the rebars
    balance: Balance
    tendon_stress: Value | None  # the greatest; None without tendons
    steel_increase: Value  # of the outermost steel, since the concrete beside it had no stress

    def increase_option(self, limit: Value, label: Words | None = None) -> Option:
        """The comparison that keeps the cracks narrow, wherever there are any."""
        return Option(self.steel_increase, limit, label, applies=self.cracks)


def increase_limit(edition: Edition, crack_width: Value) -> Value:
    """The increase of steel stress that keeps the cracks to this width."""
    return edition.entry("steel_increase", crack_width)


@dataclass(frozen=True)
class _Strains:
    """The plane of strain: ε = κ (x_n − d), positive in compression, at the depth d."""

    height: Value
    axis: Value
    curvature: Value

    def at_level(self, level: Operand) -> Expr:
        return self.curvature * (self.axis if level is self.height else self.axis - (self.height - level))

    def steel_rise(self, layer: Layer, depth: Value) -> Expr:
        """Δσ = E κ (d − x_n)."""
        return layer.modulus * self.curvature * (depth - self.axis)


def cracked_stresses(
    stations: Stations, scope: Scope, section: CrossSection, loading: Loading, *, rebars_displace: bool = True
) -> CrackedStresses:
    """Solves the section, which must have an outline, wherever the uncracked one has tension at the loaded edge.

    `rebars_displace` says whether the rebars are holes in the concrete, as the ducts always are.
    """
    concrete, height, moment = section.concrete, section.total_depth, loading.moment
    at_edge = loading.uncracked.stresses[(concrete.bottom if loading.is_sagging else concrete.top).name]
    cracks = ~(at_edge.number >= 0) & loading.applies  # an unknown stress counts as tension
    model = _model(stations, section, loading, rebars_displace=rebars_displace)
    plane = Plane(*(spread(part, cracks) for part in model[cracks].solve(moment.number[cracks])))

    root, inputs, modulus = say("sheet.root"), [moment, at_edge, *loading.unloaded], concrete.data.modulus
    axis_name, axis_depth = (
        "girder_axis" if section.deck else "neutral_axis",
        height.number + plane.base / plane.gradient,
    )
    strains = _Strains(
        height=height,
        axis=scope.found(axis_name, "x_n", axis_depth, "mm", root, inputs),
        curvature=scope.found("curvature", "κ", plane.gradient / float(modulus), "1/m", root, inputs),
    )

    face = modulus * strains.at_level(section.depth if loading.is_sagging else 0)
    concrete_stress = scope.formula("concrete_stress", "σ′_c", maximum(face, 0) if section.deck else face, "N/mm2")
    deck = _deck_state(scope, section, loading, strains, girder_top=face) if loading.is_sagging else None
    pairs = zip(section.layers, loading.unloaded, strict=True)
    layers = [_layer_state(scope, layer, unloaded, strains) for layer, unloaded in pairs]
    outermost = np.where(model.areas > 0, model.levels if loading.is_sagging else -model.levels, np.inf).argmin(axis=1)
    rises = [strains.steel_rise(layer, own.depth) for layer, own in zip(section.layers, layers, strict=True)]
    return CrackedStresses(
        loading=loading,
        cracks=cracks,
        axis=strains.axis,
        curvature=strains.curvature,
        concrete_stress=concrete_stress,
        deck=deck,
        layers=layers,
        balance=_balance(scope, section, layers, strains, model.compression(plane)),
        tendon_stress=_greatest_tendon_stress(scope, section.tendons, layers),
        steel_increase=scope.formula("steel_increase", "Δσ_s", pick(outermost, rises), "N/mm2"),
    )


def _layer_state(scope: Scope, layer: Layer, unloaded: Value, strains: _Strains) -> LayerState:
    """σ′ = σ_0 + E κ (d − x_n), and T = A σ′ cos θ."""
    own = scope.child(layer.key, layer.label)
    mark, along = ("p,i", cos(layer.slope)) if isinstance(layer, TendonLayer) else ("s,k", 1)
    depth = own.formula("depth", f"d_{mark}", strains.height - layer.level, "mm")
    stress = own.formula("stress", f"σ′_{mark}", unloaded + strains.steel_rise(layer, depth), "N/mm2")
    return LayerState(depth, stress, own.formula("force", f"T_{mark}", layer.area * stress * along, "kN"))


def _balance(
    scope: Scope, section: CrossSection, layers: Sequence[LayerState], strains: _Strains, concrete: tuple[Array, Array]
) -> Balance:
    """T = Σ T_i and M_int = Σ T_i (d_i − d_C). `concrete` is the force in the concrete, and its level."""
    (force, level), how, roots = concrete, say("cracked.integrated"), (strains.axis, strains.curvature)
    compression = scope.found("compression", "C", force, "kN", how, roots)
    arm = scope.found("compression_depth", "d_C", strains.height.number - level, "mm", how, roots)
    kinds = [layers[start : start + len(kind)] for kind, start in section.kinds]
    tension = sum(total(own.force for own in kind) for kind in kinds)
    couple = sum(total(own.force * (own.depth - arm) for own in kind) for kind in kinds)
    return Balance(
        compression=compression,
        compression_depth=arm,
        tension=scope.formula("tension", "T", tension, "kN"),
        couple=scope.formula("couple", "M_int", couple, "kN*m"),
    )


def _greatest_tendon_stress(scope: Scope, tendons: Sequence[TendonLayer], layers: Sequence[LayerState]) -> Value | None:
    present = [where(tendon.present, own.stress, 0) for tendon, own in zip(tendons, layers, strict=False)]
    return scope.formula("tendon_stress", "σ′_p", maximum(*present), "N/mm2") if present else None


def _deck_state(
    scope: Scope, section: CrossSection, loading: Loading, strains: _Strains, *, girder_top: Expr
) -> DeckState | None:
    """The deck keeps its sustained stress, and follows the strain that the section has gained since."""
    if section.deck is None:
        return None
    deck, modulus, sustained = section.deck.concrete, section.concrete.data.modulus, _sustained(loading)

    def stress_at(edge: Edge) -> Value:
        gained = strains.at_level(edge.level) - sustained.at_level(section.concrete, edge.level) / modulus
        stress = sustained.stresses[edge.name] + deck.data.modulus * gained
        return scope.formula(edge.name, f"σ′_{edge.mark}", stress, "N/mm2")

    top, bottom = stress_at(deck.top), stress_at(deck.bottom)
    thickness = section.total_depth - deck.bottom.level
    in_deck = minimum(thickness * top / (top - bottom), thickness)
    axis = scope.formula("neutral_axis", "x′_n", where(girder_top.number <= 0, in_deck, strains.axis), "mm")
    return DeckState(top=top, bottom=bottom, axis=axis)


def _sustained(loading: Loading) -> State:
    if loading.sustained is None:
        raise ValueError("a cracked section with a deck needs its sustained stresses")
    return loading.sustained


def _locked_parts(section: CrossSection, loading: Loading) -> list[LockedPart]:
    """The deck, if there is one, with the part of its stress that does not follow the section's own concrete."""
    if section.deck is None:
        return []

    def plane(part: ConcretePart) -> Plane:
        at_zero, higher = (_sustained(loading).at_level(part, level).number for level in (0.0, _METRE))
        return Plane(base=at_zero, gradient=(higher - at_zero) / _METRE)

    ratio = float(section.deck.concrete.data.modulus) / float(section.concrete.data.modulus)
    deck, own = plane(section.deck.concrete), plane(section.concrete)
    base, gradient = deck.base - ratio * own.base, deck.gradient - ratio * own.gradient
    return [LockedPart(section.deck.outline, ratio=ratio, base=base, gradient=gradient)]


def _model(stations: Stations, section: CrossSection, loading: Loading, *, rebars_displace: bool) -> CrackedSection:
    """The section as bare numbers, for the solver."""
    outline, modulus = section.concrete.outline, float(section.concrete.data.modulus)
    if outline is None:
        raise ValueError("a cracked section needs an outline")

    def columns(operands: Iterable[Operand]) -> Array:
        return np.column_stack([stations.array(operand) for operand in operands])

    ducts = [tendon.duct_area for tendon in section.tendons]
    inclined = [tendon.area * cos(tendon.slope) for tendon in section.tendons]
    bars = [rebar.area for rebar in section.rebars]
    return CrackedSection(
        girder=outline,
        others=_locked_parts(section, loading),
        levels=columns(layer.level for layer in section.layers),
        holes=columns([*ducts, *(area if rebars_displace else 0 for area in bars)]),
        areas=columns([*inclined, *bars]),
        ratios=np.array([float(layer.modulus) / modulus for layer in section.layers]),
        unloaded=columns(loading.unloaded),
    )
