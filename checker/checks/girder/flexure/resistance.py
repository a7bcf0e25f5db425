"""The bending strength of a section, by strain compatibility."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.flexure.laws import Law
from checker.checks.life.states import Prestressed
from checker.checks.section.materials import ConcreteData
from checker.checks.section.parts import TendonLayer
from checker.mechanics import ultimate as mechanics
from checker.mechanics.numerics import spread
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, cos, minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


def _block(run: Run, concrete: ConcreteData, key: str, entry: str, symbol: str) -> Value:
    """A constant of the stress block: the project's, or else the basis's."""
    part = ("deck", say("girder.deck")) if concrete.name == "deck" else None
    own = getattr(concrete.spec.stress_block, key)
    if own is None:
        return run.edition.entry(entry, concrete.strength, part)
    scope = run.sheet.scope("girder", "basis")
    return (scope.child(*part) if part else scope).given(entry, symbol + concrete.mark, own, "")


class LayerState(NamedTuple):
    prestrain: Value | None
    depth: Value
    strain: Value
    stress: Value
    force: Value
    moment: Value  # about the face in compression


@dataclass(frozen=True)
class Resistance:
    """Depths run from the face in compression."""

    axis: Value
    top_strain: Value
    layers: list[LayerState]
    block: list[Value]
    compression: Value
    tension: Value
    steel_moment: Value
    moment: Value
    outlines: list[Outline]  # of each concrete, with the face in compression on top


def resistance(
    member: Prestressed,
    scope: Scope,
    acting: Sequence[Outline],
    laws: Sequence[Law],
    wanted: Any,
    *,
    hogging: bool,
    reduced: bool,
) -> Resistance:
    """Where `wanted`; NaN elsewhere. `acting` is the outline of each concrete, as far as it may be in the block."""
    along, sections = member.along, member.sections
    run, height = along.run, sections.total_depth
    concrete_factor, steel_factor = run.edition.material_factors() if reduced else (1, 1)
    face = sections.concretes[0 if hogging else -1].data
    depth_factor = _block(run, face, "depth", "block_depth", "β_c")
    crushing = _block(run, face, "ultimate_strain", "ultimate_strain", "ε_cu")
    intensities = [
        _block(run, part.data, "intensity", "block_intensity", "k_c") * part.data.strength / concrete_factor
        for part in sections.concretes
    ]

    scopes = [scope.child(layer.key, layer.label) for layer in sections.layers]
    depths, prestrains, areas, caps = [], [], [], member.stress_caps
    for own, layer, unloaded in zip(scopes, sections.layers, member.steel.unloaded, strict=True):
        tendon = isinstance(layer, TendonLayer)
        depths.append(
            own.formula("depth", "d_p,i" if tendon else "d_s,k", layer.level if hogging else height - layer.level, "mm")
        )
        prestrains.append(own.formula("prestrain", "ε_p0,i", unloaded / layer.modulus, "") if tendon else None)
        area: Expr = layer.area
        if isinstance(layer, TendonLayer):
            area = where(layer.slope.number == 0, area, area * cos(layer.slope))
        areas.append(area / steel_factor)

    outlines = [outline.flipped(height.number) if hogging else outline for outline in acting]
    section = mechanics.UltimateSection(
        [(outline[wanted], float(stress.number)) for outline, stress in zip(outlines, intensities, strict=True)],
        height.number[wanted],
        float(depth_factor),
        float(crushing),
        [
            mechanics.Layer(
                along.array(area)[wanted],
                depth.number[wanted],
                prestrain.number[wanted] if prestrain else 0.0,
                mechanics.SteelLaw([float(e) for e, _ in law.corners], [float(s) for _, s in law.corners], law.breaks),
                cap.number[wanted] if cap else np.inf,
            )
            for area, depth, prestrain, law, cap in zip(areas, depths, prestrains, laws, caps, strict=True)
        ],
    )

    inputs = [depth_factor, crushing, *(leaf for stress in intensities for leaf in stress.leaves())]
    inputs += [
        *(v for law in laws for corner in law.corners for v in corner),
        *filter(None, [*prestrains, *caps]),
        sections.gross.area,
    ]
    inputs += [leaf for area in areas for leaf in area.leaves()]
    complete = all(np.isfinite(value.number).any() for value in inputs)
    root = spread(section.neutral_axis(), wanted) if complete else np.nan
    x = scope.found("neutral_axis", "x_u", root, "mm", say("sheet.root"), inputs)
    top_strain = crushing
    if any(law.breaks for law in laws):
        strains = spread(section.top_strain(x.number[wanted]), wanted)
        top_strain = scope.found("top_strain", "ε_c", strains, "", say("ultimate.first_to_fail"), [x, crushing])

    layers = []
    for own, depth, prestrain, area, law, cap in zip(scopes, depths, prestrains, areas, laws, caps, strict=True):
        mark = "p,i" if prestrain else "s,k"
        strain = own.formula("strain", f"ε_{mark}", (prestrain or 0) + top_strain * (depth - x) / x, "")
        stress = own.formula("stress", f"σ_{mark}", minimum(law.stress(strain), *filter(None, [cap])), "N/mm2")
        force = own.formula("force", f"T_{mark}", stress * area, "kN")
        turning = own.formula("layer_moment", f"M_{mark}", force * depth, "kN*m")
        layers.append(LayerState(prestrain, depth, strain, stress, force, turning))
    kinds = layers[: len(sections.tendons)], layers[len(sections.tendons) :]

    block = [scope.formula("block_depth", "a_u", depth_factor * x, "mm")]
    forces, arms = [], []
    for part, (outline, _), intensity in zip(sections.concretes, section.blocks, intensities, strict=True):
        own = scope.child(part.data.name, say(f"girder.{part.data.name}")) if sections.deck else scope
        measures, how, mark = section.block(outline, x.number[wanted]), say("section.from_shape"), part.data.mark
        inside = own.found("block_area", f"A_C{mark}", spread(measures[0], wanted), "m2", how, block[:1])
        arms.append(own.found("block_centroid", f"d_C{mark}", spread(measures[1], wanted), "mm", how, block[:1]))
        forces.append(own.formula("compression", f"C_c{mark}" if sections.deck else "C", intensity * inside, "kN"))
        block += [inside, arms[-1], forces[-1]]
    compression = forces[0]
    if sections.deck:
        compression = scope.formula(
            "compression", "C", sum(where(force.number == 0, 0, force) for force in forces), "kN"
        )
        block.append(compression)
    tension = scope.formula("tension", "T", sum(total(state.force for state in kind) for kind in kinds), "kN")
    pulling = scope.formula("steel_moment", "M_T", sum(total(state.moment for state in kind) for kind in kinds), "kN*m")
    moment: Expr = pulling
    for force, arm in zip(forces, arms, strict=True):
        moment = moment - where(force.number == 0, 0, force * arm)
    balanced = abs(tension.number - compression.number) <= 1e-6 * compression.number
    if not scope.ledger.overridden and not np.all(balanced | np.isnan(x.number)):
        moment = where(
            balanced,
            moment,
            scope.missing("unbalanced", "M_u", "kN*m", say("sheet.unsolved", name=x.name), key="resistance"),
        )
    strength = scope.formula("resistance", "M_u", moment, "kN*m")
    return Resistance(x, top_strain, layers, block, compression, tension, pulling, strength, outlines)
