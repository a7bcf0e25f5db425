"""The bending strength of a section, by strain compatibility and a rectangular stress block.

Depths run from the face in compression. The depth x of the neutral axis is found numerically, so that the force T of
the steel equals the force C of the concrete. Then the strains, the forces and the moment are worked from it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

import numpy as np

from checker.checks.editions.edition import Edition
from checker.checks.rules.steel_laws import Law, steel_law
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.materials import ConcreteData
from checker.checks.section.parts import Layer, TendonLayer
from checker.checks.section.stations import Stations
from checker.mechanics import ultimate as mechanics
from checker.mechanics.numerics import spread
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, cos, minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_BALANCED = 1e-6  # the share of C by which T may differ from it. More means that the solver has failed


@dataclass(frozen=True, kw_only=True)
class Steel:
    """A layer as it is before the section is bent to failure."""

    layer: Layer
    law: Law
    unloaded: Value | None = None  # a tendon's stress when the concrete beside it has none
    cap: Value | None = None  # the greatest tension that its bond can hold, if that is limited

    @property
    def is_tendon(self) -> bool:
        return isinstance(self.layer, TendonLayer)

    @property
    def mark(self) -> str:
        """The subscript of its symbols."""
        return "p,i" if self.is_tendon else "s,k"


def steel_of(
    section: CrossSection, edition: Edition, *, unloaded: Sequence[Value] = (), caps: Sequence[Value | None] = ()
) -> list[Steel]:
    """The tendons and then the rebars. `unloaded` has a stress for each tendon, and `caps` follows the same order."""
    if len(unloaded) != len(section.tendons):
        raise ValueError("each tendon needs its stress")
    return [
        Steel(layer=layer, law=steel_law(layer, edition), unloaded=stress, cap=cap)
        for layer, stress, cap in zip_longest(section.tendons + section.rebars, unloaded, caps)
    ]


@dataclass(frozen=True, kw_only=True)
class LayerState:
    """A layer of steel at failure."""

    steel: Steel
    depth: Value
    prestrain: Value | None
    strain: Value
    stress: Value
    force: Value
    moment: Value  # about the face in compression


@dataclass(frozen=True, kw_only=True)
class BlockPart:
    """What one concrete has of the stress block."""

    concrete: ConcreteData
    outline: Outline  # of all of that concrete, with the face in compression on top
    area: Value
    centroid: Value
    force: Value


@dataclass(frozen=True, kw_only=True)
class StressBlock:
    depth: Value
    parts: list[BlockPart]
    force: Value


@dataclass(frozen=True, kw_only=True)
class Resistance:
    axis: Value
    top_strain: Value  # at the face in compression
    layers: list[LayerState]
    block: StressBlock
    tension: Value
    steel_moment: Value
    moment: Value


@dataclass(frozen=True, kw_only=True)
class _PlacedSteel:
    """What is known of a layer before the neutral axis is."""

    steel: Steel
    scope: Scope
    depth: Value
    prestrain: Value | None
    area: Expr  # A cos θ / γ_s


@dataclass(frozen=True, kw_only=True)
class _PlacedConcrete:
    data: ConcreteData
    outline: Outline  # with the face in compression on top
    intensity: Expr  # k_c σ_ck / γ_c


def resistance(
    stations: Stations,
    section: CrossSection,
    edition: Edition,
    *,
    scope: Scope,
    steel: Sequence[Steel],
    outlines: Sequence[Outline],
    wanted: Any,
    hogging: bool,
    with_material_factors: bool,
) -> Resistance:
    """M_u at the `wanted` places, and NaN elsewhere. `outlines` has each concrete, as far as it may be in the block."""
    concrete_factor, steel_factor = edition.material_factors() if with_material_factors else (1, 1)
    height, face = section.total_depth, section.concretes[0 if hogging else -1].data
    depth_factor = _constant(edition, face, face.spec.stress_block.depth, "block_depth", "β_c")
    crushing = _constant(edition, face, face.spec.stress_block.ultimate_strain, "ultimate_strain", "ε_cu")
    concretes = [
        _PlacedConcrete(
            data=part.data,
            outline=outline.flipped(height.number) if hogging else outline,
            intensity=_intensity(edition, part.data) / concrete_factor,
        )
        for part, outline in zip(section.concretes, outlines, strict=True)
    ]
    placed = [_place(scope, each, height=height, hogging=hogging, steel_factor=steel_factor) for each in steel]

    solver = mechanics.UltimateSection(
        blocks=[(concrete.outline[wanted], float(concrete.intensity.number)) for concrete in concretes],
        top=height.number[wanted],
        depth_factor=float(depth_factor),
        crushing_strain=float(crushing),
        layers=[_in_numbers(stations, each, wanted) for each in placed],
    )
    inputs = [depth_factor, crushing, *_inputs(section, concretes, placed)]
    axis = _neutral_axis(scope, solver, inputs, wanted)
    top_strain = crushing
    if any(each.law.breaks for each in steel):
        strains = spread(solver.top_strain(axis.number[wanted]), wanted)
        top_strain = scope.found("top_strain", "ε_c", strains, "", say("ultimate.first_to_fail"), [axis, crushing])

    layers = [_steel_force(each, _strain(each, axis=axis, top_strain=top_strain)) for each in placed]
    block = _stress_block(scope, solver, concretes, axis=axis, depth_factor=depth_factor, wanted=wanted)
    return _moment(scope, layers, block, axis=axis, top_strain=top_strain)


def _constant(edition: Edition, concrete: ConcreteData, own: float | None, entry: str, symbol: str) -> Value:
    """A constant of the stress block: the project's `own`, or else the basis's."""
    if own is None:
        return edition.entry(entry, concrete.strength, concrete.basis_part)
    return replace(concrete.scope, catalogue="basis").given(entry, symbol + concrete.mark, own, "")


def _intensity(edition: Edition, concrete: ConcreteData) -> Expr:
    """k_c σ_ck, the stress of the block."""
    share = _constant(edition, concrete, concrete.spec.stress_block.intensity, "block_intensity", "k_c")
    return share * concrete.strength


def _place(owner: Scope, steel: Steel, *, height: Value, hogging: bool, steel_factor: Operand) -> _PlacedSteel:
    """d = h − y, or in hogging y. A tendon has the prestrain ε_p0 = σ_p0 / E_p, and pulls with A cos θ."""
    layer, scope = steel.layer, owner.child(steel.layer.key, steel.layer.label)
    depth = scope.formula("depth", f"d_{steel.mark}", layer.level if hogging else height - layer.level, "mm")
    prestrain = scope.formula("prestrain", "ε_p0,i", steel.unloaded / layer.modulus, "") if steel.unloaded else None
    area: Expr = layer.area
    if isinstance(layer, TendonLayer):
        area = where(layer.slope.number == 0, area, area * cos(layer.slope))
    return _PlacedSteel(steel=steel, scope=scope, depth=depth, prestrain=prestrain, area=area / steel_factor)


def _in_numbers(stations: Stations, placed: _PlacedSteel, wanted: Any) -> mechanics.Layer:
    return mechanics.Layer(
        area=stations.array(placed.area)[wanted],
        depth=placed.depth.number[wanted],
        prestrain=placed.prestrain.number[wanted] if placed.prestrain else 0.0,
        law=placed.steel.law.in_numbers,
        cap=stations.array(placed.steel.cap)[wanted] if placed.steel.cap else np.inf,
    )


def _inputs(
    section: CrossSection, concretes: Sequence[_PlacedConcrete], layers: Sequence[_PlacedSteel]
) -> Iterator[Expr]:
    """The values of the materials and the section that the neutral axis rests on."""
    for concrete in concretes:
        yield from concrete.intensity.leaves()
    for layer in layers:
        for corner in layer.steel.law.corners:
            yield from corner
    yield from (layer.prestrain for layer in layers if layer.prestrain)
    yield from (layer.steel.cap for layer in layers if layer.steel.cap)
    yield section.gross.area
    for layer in layers:
        yield from layer.area.leaves()


def _neutral_axis(scope: Scope, solver: mechanics.UltimateSection, inputs: Sequence[Expr], wanted: Any) -> Value:
    """The root x of T(x) = C(x). NaN if one of the inputs is missing."""
    complete = all(np.isfinite(value.number).any() for value in inputs)
    root = spread(solver.neutral_axis(), wanted) if complete else np.nan
    return scope.found("neutral_axis", "x_u", root, "mm", say("sheet.root"), inputs)


def _strain(placed: _PlacedSteel, *, axis: Value, top_strain: Value) -> Value:
    """ε = ε_p0 + ε_cu (d − x) / x, positive in tension. Rebars have no ε_p0."""
    strain = (placed.prestrain or 0) + top_strain * (placed.depth - axis) / axis
    return placed.scope.formula("strain", f"ε_{placed.steel.mark}", strain, "")


def _steel_force(placed: _PlacedSteel, strain: Value) -> LayerState:
    """T_i = σ(ε) A cos θ / γ_s, and M_i = T_i d. The stress σ is no more than the bond can hold."""
    steel, scope = placed.steel, placed.scope
    by_law = steel.law.stress(strain)
    stress = scope.formula("stress", f"σ_{steel.mark}", minimum(by_law, steel.cap) if steel.cap else by_law, "N/mm2")
    force = scope.formula("force", f"T_{steel.mark}", stress * placed.area, "kN")
    return LayerState(
        steel=steel,
        depth=placed.depth,
        prestrain=placed.prestrain,
        strain=strain,
        stress=stress,
        force=force,
        moment=scope.formula("layer_moment", f"M_{steel.mark}", force * placed.depth, "kN*m"),
    )


def _stress_block(
    scope: Scope,
    solver: mechanics.UltimateSection,
    concretes: Sequence[_PlacedConcrete],
    *,
    axis: Value,
    depth_factor: Value,
    wanted: Any,
) -> StressBlock:
    """a = β_c x, and C = Σ k_c σ_ck A_C / γ_c, where A_C is the area that a concrete has within the depth a."""
    depth = scope.formula("block_depth", "a_u", depth_factor * axis, "mm")
    is_composite, how, parts = len(concretes) > 1, say("section.from_shape"), []
    for concrete, (outline, _) in zip(concretes, solver.blocks, strict=True):
        data = concrete.data
        own = scope.child(data.name, data.label) if is_composite else scope
        areas, centroids = solver.block(outline, axis.number[wanted])
        area = own.found("block_area", f"A_C{data.mark}", spread(areas, wanted), "m2", how, [depth])
        centroid = own.found("block_centroid", f"d_C{data.mark}", spread(centroids, wanted), "mm", how, [depth])
        force = own.formula("compression", f"C_c{data.mark}" if is_composite else "C", concrete.intensity * area, "kN")
        parts.append(BlockPart(concrete=data, outline=concrete.outline, area=area, centroid=centroid, force=force))
    if not is_composite:
        return StressBlock(depth=depth, parts=parts, force=parts[0].force)
    added = sum(where(part.force.number == 0, 0, part.force) for part in parts)
    return StressBlock(depth=depth, parts=parts, force=scope.formula("compression", "C", added, "kN"))


def _moment(
    scope: Scope, layers: list[LayerState], block: StressBlock, *, axis: Value, top_strain: Value
) -> Resistance:
    """M_u = Σ T_i d_i − Σ C d_C. It is missing where T and C do not balance, unless an override is the reason."""
    tendons = [state for state in layers if state.steel.is_tendon]
    rebars = [state for state in layers if not state.steel.is_tendon]
    forces = total(state.force for state in tendons), total(state.force for state in rebars)
    moments = total(state.moment for state in tendons), total(state.moment for state in rebars)
    tension = scope.formula("tension", "T", sum(forces), "kN")
    steel_moment = scope.formula("steel_moment", "M_T", sum(moments), "kN*m")

    moment: Expr = steel_moment
    for part in block.parts:
        moment = moment - where(part.force.number == 0, 0, part.force * part.centroid)
    balanced = abs(tension.number - block.force.number) <= _BALANCED * block.force.number
    if not scope.ledger.overridden and not np.all(balanced | np.isnan(axis.number)):
        unsolved = scope.missing("unbalanced", "M_u", "kN*m", say("sheet.unsolved", name=axis.name), key="resistance")
        moment = where(balanced, moment, unsolved)
    return Resistance(
        axis=axis,
        top_strain=top_strain,
        layers=layers,
        block=block,
        tension=tension,
        steel_moment=steel_moment,
        moment=scope.formula("resistance", "M_u", moment, "kN*m"),
    )
