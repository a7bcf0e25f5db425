"""The girder that an external cable holds up: its stiffness, and the moments at which its edges lose their stress."""

from dataclasses import dataclass, field

from checker.checks.common.run import Run, given_if
from checker.checks.p_delta.paper import LETTERS, SECTIONS, Section, kono
from checker.project.external_cable import MomentCapacity
from checker.project.girder import Girder
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_DOUBTED_CAPACITY = 100.0  # N/mm²: the moment capacity over the section modulus


@dataclass(frozen=True, kw_only=True)
class GirderValues:
    strength: Value
    unit_weight: Value
    area: Value
    depth: Value | None
    measured: list[Value]  # the section values, if they are found from a shape
    stiffness: Value
    axial_stress: Value
    decompression: dict[Section, Value]  # the moments


@dataclass(frozen=True, kw_only=True)
class _Properties:
    area: Value
    inertia: Value
    depth: Value | None
    moduli: dict[Section, Operand]  # of the edge that the load stretches: the top at a support, the bottom in the span
    measured: list[Value] = field(default_factory=list)


def girder_values(run: Run, scope: Scope, girder: Girder, force: Value) -> GirderValues:
    """σ_0 = F / A under the cable's initial `force`, and M_d = σ_0 Z."""
    concrete, own, path = girder.concrete, run.sheet.scope("girder"), ("girder", "concrete")
    strength = given_if(own, "strength", "σ_ck", concrete.strength, "N/mm2", "girder.concrete.strength")
    modulus = run.setting(own, "modulus", concrete.modulus, "concrete_modulus", (*path, "modulus"), by=strength)
    unit_weight = run.setting(own, "unit_weight", concrete.unit_weight, "concrete_unit_weight", (*path, "unit_weight"))
    properties = _as_given(scope, girder) or _from_shape(scope, girder)
    stiffness = scope.formula("stiffness", "EI", modulus * properties.inertia, "kN*m2")
    stress = scope.formula("axial_stress", "σ_0", force / properties.area, "N/mm2", kono(2))
    decompression = {
        at: scope.formula(
            f"{at}_decompression_moment", f"M_{LETTERS[at]}d", stress * properties.moduli[at], "kN*m", kono(9)
        )
        for at in SECTIONS
    }
    return GirderValues(
        strength=strength,
        unit_weight=unit_weight,
        area=properties.area,
        depth=properties.depth,
        measured=properties.measured,
        stiffness=stiffness,
        axial_stress=stress,
        decompression=decompression,
    )


def _as_given(scope: Scope, girder: Girder) -> _Properties | None:
    given = girder.section[0].properties
    if not given:
        return None
    area, inertia = scope.given("area", "A", given.area, "m2"), scope.given("inertia", "I", given.inertia, "m4")
    depth = scope.given("depth", "h", given.depth, "m") if given.depth else None
    if given.section_modulus:
        modulus = scope.given("section_modulus", "Z", given.section_modulus, "m3")
        return _Properties(area=area, inertia=inertia, depth=depth, moduli={"support": modulus, "span": modulus})
    centroid = scope.given("centroid", "y_g", given.centroid_level, "m")
    needed_depth = given_if(scope, "depth", "h", given.depth, "m", "girder.section.properties.depth")
    moduli = _moduli(inertia=inertia, depth=needed_depth, centroid=centroid)
    return _Properties(area=area, inertia=inertia, depth=depth, moduli=moduli)


def _from_shape(scope: Scope, girder: Girder) -> _Properties:
    outline, how = girder.section[0].outline(), say("section.from_shape")
    whole, level, second_moment = (float(number[0]) for number in outline.properties())
    area, inertia = scope.found("area", "A", whole, "m2", how), scope.found("inertia", "I", second_moment, "m4", how)
    centroid = scope.found("centroid", "y_g", level - outline.bottom[0], "m", how)
    depth = scope.found("depth", "h", outline.top[0] - outline.bottom[0], "m", how)
    moduli = _moduli(inertia=inertia, depth=depth, centroid=centroid)
    return _Properties(
        area=area, inertia=inertia, depth=depth, moduli=moduli, measured=[area, inertia, centroid, depth]
    )


def _moduli(*, inertia: Value, depth: Value, centroid: Value) -> dict[Section, Operand]:
    return {"support": inertia / (depth - centroid), "span": inertia / centroid}


def doubt_capacity(run: Run, girder: GirderValues, capacity: MomentCapacity) -> None:
    """Doubts a moment capacity that is more than any concrete section of this modulus could have."""
    for at, moment in girder.decompression.items():
        given = getattr(capacity, at)
        per_modulus = given * float(girder.axial_stress) / float(moment)
        if per_modulus > _DOUBTED_CAPACITY:
            reason = say("doubt.cable_capacity", own=as_typed(given), stress=with_unit(per_modulus, "N/mm2"))
            run.sheet.doubt(f"external_cable.moment_capacity.{at}", reason)
