"""A cross beam at the ultimate state: flexure both ways, and shear."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.forces import DesignForces
from checker.checks.bridge.beams.section import BeamSection
from checker.checks.editions.edition import Edition
from checker.checks.rules.bending_strength import steel_of
from checker.checks.rules.effective_depth import EffectiveDepth, Hogging, Precompression, effective_depth
from checker.checks.rules.flexure import Bending, DesignMoment, bending
from checker.checks.rules.longitudinal_steel import ENTRY, LongitudinalSteel, longitudinal_steel
from checker.checks.rules.shear import ShearCase, UltimateShear, ultimate_shear
from checker.checks.rules.stirrups import StirrupZone
from checker.checks.rules.web import Web, web_of
from checker.checks.section.parts import Part, TendonLayer, gathered
from checker.checks.section.stations import Stations
from checker.checks.section.stresses import State
from checker.sheet.expr import maximum, where
from checker.sheet.value import Value
from checker.wording import say

_NO_MOMENT = 1e3  # N·mm; ours. A lesser design moment is rounding, as at the end of a beam


@dataclass(frozen=True, kw_only=True)
class BeamStrength:
    forces: DesignForces
    sagging: Bending
    hogging: Bending
    web: Web
    depth: EffectiveDepth
    shear: UltimateShear
    longitudinal: LongitudinalSteel | None  # None for a diaphragm between slab girders, or if the basis has no rule


def strength_of(
    stations: Stations,
    section: BeamSection,
    edition: Edition,
    *,
    shape: BeamShape,
    forces: DesignForces,
    prestress: State | None,
    stirrups: Sequence[StirrupZone],
) -> BeamStrength:
    """`prestress` has the stresses of the effective prestress. Each tendon is strained on from its effective stress."""
    whole, sagging = section.whole, forces.greatest_moment.worst
    steel = steel_of(whole, edition, unloaded=section.stresses)

    def bent(moment: Value, *, hogging: bool) -> Bending:
        moments = [DesignMoment(size=moment, applies=~(moment.number <= _NO_MOMENT))]
        return bending(stations, whole, edition, steel=steel, moments=moments, hogging=hogging)

    precompression = (
        _precompression(stations, section, edition, shape=shape, prestress=prestress) if prestress else None
    )
    at_shear = _moment_with_shear(stations, shape, forces)
    depth = effective_depth(
        stations, whole, edition, sagging=at_shear, hogging=Hogging(moment=forces.hogging), prestress=precompression
    )
    web = web_of(stations, section.web)
    cases = [ShearCase(load=forces.greatest_shear.worst), ShearCase(load=-forces.least_shear.worst, is_reversed=True)]
    bendings = bent(sagging, hogging=False), bent(forces.hogging, hogging=True)
    shear = ultimate_shear(stations, whole, edition, web=web, depth=depth, cases=cases, stirrups=stirrups)
    longitudinal = None
    if edition.has(ENTRY) and not shape.cut.has_slab_girders:
        longitudinal = longitudinal_steel(stations, whole, edition, shear=shear, depth=depth, bendings=bendings)
    return BeamStrength(
        forces=forces,
        sagging=bendings[0],
        hogging=bendings[1],
        web=web,
        depth=depth,
        shear=shear,
        longitudinal=longitudinal,
    )


def _moment_with_shear(stations: Stations, shape: BeamShape, forces: DesignForces) -> Value:
    """M_d for the ratio M_0 / M_d. Where a girder's axis has no moment, it is S a, at the face of the web."""
    greatest, widest = forces.greatest_moment.worst, max(girder.web.width for girder in shape.cut.girders)
    to_face = stations.scalars("shear", "cross_beam").found(
        "to_face", "a_w", widest / 2, "m", say("section.from_shape")
    )
    has_none = (abs(greatest.number) <= _NO_MOMENT) & (abs(forces.hogging.number) <= _NO_MOMENT)
    at_face = maximum(forces.greatest_shear.worst, -forces.least_shear.worst) * to_face
    return stations.scope("shear", "cross_beam").formula(
        "moment", "M_d", where(has_none, at_face, greatest), "kN*m", key="moment_with_shear"
    )


def _precompression(
    stations: Stations, section: BeamSection, edition: Edition, *, shape: BeamShape, prestress: State
) -> Precompression:
    least = _least_steel_ratio(edition) * float(shape.width) * float(shape.depth)

    def group(name: str, mark: str, *, face: float) -> Part:
        scope = stations.scope("shear", "section").child(name, say(f"cross_beam.{name}"))
        layers = _tension_tendons(section.whole.tendons, face=face, depth=float(shape.depth), least=least)
        area, centroid, _ = gathered(scope, mark, [(layer.area, layer.level) for layer in layers])
        return Part(area, centroid)

    return Precompression(
        tendons=group("lower_tendons", "pb", face=0),
        upper_tendons=group("upper_tendons", "pt", face=float(shape.depth)),
        at_soffit=prestress.stresses["bottom"],
        at_top=prestress.stresses["top"],
        acts_on=Part(shape.area, section.centroid, shape.inertia),
    )


def _least_steel_ratio(edition: Edition) -> float:
    """Where the basis's table for the effect of the tension steel on shear begins; zero if it has none."""
    entry = edition.basis.entries.get("shear_steel_effect")
    return entry.table[0][0] if entry and entry.table else 0.0


def _tension_tendons(tendons: Sequence[TendonLayer], *, face: float, depth: float, least: float) -> list[TendonLayer]:
    """Those in the half at the level `face`, and then the next nearest while their area is no more than `least`."""
    chosen: list[TendonLayer] = []
    for layer in sorted(tendons, key=lambda layer: abs(layer.level.number[0] - face)):
        if abs(layer.level.number[0] - face) <= depth / 2 or sum(float(each.area) for each in chosen) <= least:
            chosen.append(layer)
    return chosen
