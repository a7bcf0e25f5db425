"""The steel tube of an anchorage: its size, its stiffness beside the tendon's, and the stresses at its bore."""

from dataclasses import dataclass

from checker.checks.anchorage.constants import harada
from checker.checks.common.run import given_or
from checker.checks.common.steel import SteelValues
from checker.project.anchorage import Anchorage
from checker.sheet.expr import PI, Operand, sqrt
from checker.sheet.scope import Scope
from checker.sheet.value import Value


@dataclass(frozen=True, kw_only=True)
class Tube:
    length: Value
    nut_length: Value
    bonded_length: Value
    outer_diameter: Value
    inner_diameter: Value
    area: Value
    stiffness: Value  # axial, E A
    tendon_stiffness: Value
    flexibility: Value  # of the tube and the tendon together


@dataclass(frozen=True, kw_only=True)
class TubeStress:
    """The stresses at the bore, at the end where the tube carries the whole force."""

    axial: Value
    hoop: Value | None  # None where the expansion pressure is not known
    von_mises: Value
    yield_strength: Value | None


def tube_of(scope: Scope, spec: Anchorage, tendon: SteelValues) -> Tube:
    """k = 1 / K_p + 1 / K_s, the paper's equation 3."""
    given = spec.sleeve
    length = scope.given("length", "l_t", given.length, "mm")
    nut = given_or(scope, "nut_length", "l_n", given.nut_length, 0, "mm")
    outer = scope.given("outer_diameter", "D_o", given.outer_diameter, "mm")
    inner = scope.given("inner_diameter", "D_i", given.inner_diameter, "mm")
    modulus = scope.given("sleeve_modulus", "E_s", given.modulus, "N/mm2")
    bonded = scope.formula("bonded_length", "l", length - nut, "mm")
    area = scope.formula("sleeve_area", "A_s", PI * (outer**2 - inner**2) / 4, "mm2")
    tendon_stiffness = scope.formula("tendon_stiffness", "K_p", tendon.modulus * tendon.area, "kN")
    stiffness = scope.formula("sleeve_stiffness", "K_s", modulus * area, "kN")
    return Tube(
        length=length,
        nut_length=nut,
        bonded_length=bonded,
        outer_diameter=outer,
        inner_diameter=inner,
        area=area,
        stiffness=stiffness,
        tendon_stiffness=tendon_stiffness,
        flexibility=scope.formula("flexibility", "k", 1 / tendon_stiffness + 1 / stiffness, "1/kN", harada(3)),
    )


def stress_in(scope: Scope, spec: Anchorage, tube: Tube, *, force: Value, pressure: Value | None) -> TubeStress:
    """σ_z = ± P / A_s and Lamé's σ_h = p (D_o² + D_i²) / (D_o² − D_i²), joined with σ_r = − p by von Mises.

    Method I pulls the tube, and method II pushes it. Tension is positive.
    """
    axial = scope.formula("axial_stress", "σ_z", (force if spec.method == "I" else -force) / tube.area, "N/mm2")
    hoop = None
    combined: Operand = abs(axial)
    if pressure:
        p, outer, inner = pressure.renamed("p"), tube.outer_diameter, tube.inner_diameter
        hoop = scope.formula("hoop_stress", "σ_h", p * (outer**2 + inner**2) / (outer**2 - inner**2), "N/mm2")
        combined = sqrt(((axial - hoop) ** 2 + (hoop + p) ** 2 + (p + axial) ** 2) / 2)
    strength = spec.sleeve.yield_strength
    return TubeStress(
        axial=axial,
        hoop=hoop,
        von_mises=scope.formula("von_mises", "σ_v", combined, "N/mm2"),
        yield_strength=scope.given("sleeve_yield", "σ_sy", strength, "N/mm2") if strength else None,
    )
