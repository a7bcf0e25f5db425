"""A cross beam's section as the rules take it: the effective T or the rectangle, with its layers of steel."""

from dataclasses import dataclass, replace

import numpy as np

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.prestress import BeamPrestress
from checker.checks.bridge.beams.steel import BeamSteel
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.materials import ConcreteData, TendonData
from checker.checks.section.parts import RebarLayer, TendonLayer
from checker.checks.section.plain import plain_section
from checker.checks.section.stations import Stations
from checker.mechanics.outline import Outline
from checker.project.concrete import Concrete
from checker.sheet.key import Segment
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class BeamSection:
    whole: CrossSection  # its tendons are the beam's own rows, and then the slab's within the effective flange
    web: CrossSection  # the same with only the beam's own tendons, whose ducts narrow the web
    centroid: Value  # above the soffit
    stresses: list[Value]  # the effective stress in each tendon of `whole`


def section_of(
    stations: Stations, shape: BeamShape, steel: BeamSteel, prestress: BeamPrestress | None, *, modulus: Value
) -> BeamSection:
    own, in_flange, stresses = [], [], []
    if prestress:
        for row in steel.rows:
            data = replace(row.cable.data, count=row.count, area=row.area)
            own.append(_tendon(stations, shape, data, key=row.key, label=row.label, below_top=row.below_top))
            stresses.append(prestress.effective_stress(row))
    if prestress and prestress.slab:
        slab, label = prestress.slab.tendons, say("cross_beam.slab_tendons")
        data = replace(slab.cable.data, area=prestress.slab.flange_area)
        in_flange.append(_tendon(stations, shape, data, key="slab", label=label, below_top=slab.below_top))
        stresses.append(slab.effective)
    rebars = [
        RebarLayer(
            label=bars.label,
            key=bars.key,
            modulus=bars.modulus,
            area=bars.area,
            level=_level(stations, shape, key=bars.key, label=bars.label, below_top=bars.below_top, symbol="y_s,k"),
            present=np.ones(len(stations.x), dtype=bool),
            yield_strength=bars.yield_strength,
        )
        for bars in steel.bars
    ]
    concrete = _concrete(stations, shape, modulus)
    whole = plain_section(stations, outline=_outline(shape), concrete=concrete, tendons=own + in_flange, rebars=rebars)
    scope = stations.scope("section", "cross_beam")
    depth = scope.formula("beam_depth", "h", shape.depth, "m")  # in place of the plain section's, a girder's by name
    whole = replace(whole, depth=depth, concrete=replace(whole.concrete, top=whole.concrete.top._replace(level=depth)))
    centroid = scope.formula("centroid_level", "y_g", shape.depth - shape.centroid, "m")
    return BeamSection(whole=whole, web=replace(whole, tendons=own), centroid=centroid, stresses=stresses)


def _outline(shape: BeamShape) -> Outline:
    depth, web, flange = float(shape.depth), float(shape.width), float(shape.effective_width)
    if shape.flange is None:
        return Outline.of([0, depth], [web, web])
    under_slab = depth - float(shape.flange.thickness)
    return Outline.of([0, under_slab, under_slab, depth], [web, web, flange, flange])


def _concrete(stations: Stations, shape: BeamShape, modulus: Value) -> ConcreteData:
    """No rule that a cross beam takes reads the creep or the shrinkage."""
    scope = stations.scalars("concrete", "girder")
    unused = scope.scratch().missing("creep", "φ", "", say("conditions.default"))
    return ConcreteData(
        name="cross_beam",
        label=say("bridge.cross_beams"),
        mark="",
        spec=Concrete.model_construct(),
        scope=scope,
        shape=None,
        strength=shape.strength,
        modulus=modulus,
        unit_weight=shape.unit_weight,
        creep=unused,
        creep_with_shrinkage=unused,
        shrinkage=unused,
    )


def _level(stations: Stations, shape: BeamShape, *, key: Segment, label: Words, below_top: Value, symbol: str) -> Value:
    """y = h − d, above the soffit."""
    scope = stations.scope("section", "cross_beam").child(key, label)
    return scope.formula("level", symbol, shape.depth - below_top, "m")


def _tendon(
    stations: Stations, shape: BeamShape, data: TendonData, *, key: Segment, label: Words, below_top: Value
) -> TendonLayer:
    """`data` has the area of the whole layer."""
    scope, one = stations.scalars("section", "cross_beam").child(key, label).scratch(), data.state.steel.area
    return TendonLayer(
        label=label,
        key=key,
        modulus=data.state.steel.modulus,
        area=data.area,
        level=_level(stations, shape, key=key, label=label, below_top=below_top, symbol="y_p,i"),
        present=np.ones(len(stations.x), dtype=bool),
        data=data,
        slope=scope.given("slope", "θ_i", 0, "rad"),
        duct_area=scope.formula("ducts", "A_h,i", data.area / one * data.duct_area, "mm2"),
    )
