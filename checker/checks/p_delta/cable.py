"""The law of the external cable: its force and its lift where it yields, and where it reaches its ultimate strain."""

from dataclasses import dataclass
from typing import Literal

from checker.checks.common.run import Run
from checker.checks.common.steel import SteelValues, steel_values
from checker.checks.p_delta.paper import kono
from checker.project.external_cable import ExternalCable
from checker.sheet.expr import sqrt
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_PLASTIC_STRAIN = 0.002  # beyond the elastic strain at 0.93 fpu; inferred from the paper's δu
_DOUBTED_DEFLECTION = 1.2  # times the deflection that the cable's strain gives
_PATH = "external_cable"  # of the project file

Point = Literal["yield", "ultimate"]
_MARKS: dict[Point, str] = {"yield": "y", "ultimate": "u"}
_SHARES: dict[Point, str] = {"yield": "strand_elastic_limit", "ultimate": "strand_plateau"}  # entries of the basis


@dataclass(frozen=True, kw_only=True)
class Rigging:
    """The cable as it is strung, before the girder deflects."""

    spec: ExternalCable
    span: Value
    side_span: Value
    sag: Value
    force: Value


@dataclass(frozen=True, kw_only=True)
class CablePoint:
    deflection: Value
    force: Value
    lift: Value  # added since δ = 0
    strain_gained: Value | None  # None where the project gives the deflection

    @property
    def values(self) -> list[Value]:
        return [self.deflection, self.force, self.lift]


@dataclass(frozen=True, kw_only=True)
class CableLaw:
    steel: SteelValues
    at_yield: CablePoint
    at_ultimate: CablePoint

    @property
    def values(self) -> list[Value]:
        return [*self.at_yield.values, *self.at_ultimate.values]


def cable_law(run: Run, scope: Scope, rigging: Rigging, initial_lift: Value) -> CableLaw:
    steel = steel_values(run, scope.child("steel"), rigging.spec.steel, (_PATH, "steel"))
    law = CableLaw(
        steel=steel,
        at_yield=_point(run, scope, "yield", rigging, steel, initial_lift),
        at_ultimate=_point(run, scope, "ultimate", rigging, steel, initial_lift),
    )
    if rigging.spec.deflection_at_ultimate is not None:
        _doubt_deflection(run, scope, rigging, law)
    _refuse_if_out_of_order(run, rigging, law)
    return law


def _point(
    run: Run, scope: Scope, point: Point, rigging: Rigging, steel: SteelValues, initial_lift: Value
) -> CablePoint:
    """P = k σ_pu A_p, and Δw_c = 8 P (B + δ) / l² − w_0."""
    mark, strength = _MARKS[point], run.edition.entry(_SHARES[point]) * steel.tensile_strength
    force = scope.formula(f"{point}_force", f"P_{mark}", strength * steel.area, "kN", kono(4))
    given = rigging.spec.deflection_at_yield if point == "yield" else rigging.spec.deflection_at_ultimate
    if given is None:
        gained = _strain_gained(scope, point, rigging, steel, force)
        deflection = _deflection(scope, point, rigging, gained)
    else:
        gained, deflection = None, scope.given(f"{point}_deflection", f"δ_{mark}", given, "m")
    added = 8 * force * (rigging.sag + deflection) / rigging.span**2 - initial_lift
    lift = scope.formula(f"{point}_lift", f"Δw_c{mark}", added, "kN/m", kono(5))
    return CablePoint(deflection=deflection, force=force, lift=lift, strain_gained=gained)


def _strain_gained(scope: Scope, point: Point, rigging: Rigging, steel: SteelValues, force: Value) -> Value:
    """Δε = (P − F) / (E_p A_p). At the ultimate point a plastic strain is added, unless the whole strain is given."""
    stiffness = steel.modulus * steel.area
    strain = (force - rigging.force) / stiffness
    if point == "ultimate" and rigging.spec.ultimate_strain:
        strain = scope.given("ultimate_strain", "ε_u", rigging.spec.ultimate_strain, "") - rigging.force / stiffness
    elif point == "ultimate":
        strain = strain + scope.given("plastic_strain", "ε_pl", _PLASTIC_STRAIN, "", say("p_delta.inferred"))
    return scope.formula(f"{point}_strain_gained", f"Δε_{_MARKS[point]}", strain, "")


def _deflection(scope: Scope, point: Point, rigging: Rigging, gained: Value) -> Value:
    """δ = √(B² + 3 Δε l (l + 2 l_s) / 8) − B: the sag that takes up the strain over the cable's whole length."""
    sag, span = rigging.sag, rigging.span
    formula = sqrt(sag**2 + 3 * gained * span * (span + 2 * rigging.side_span) / 8) - sag
    return scope.formula(f"{point}_deflection", f"δ_{_MARKS[point]}", formula, "m")


def _doubt_deflection(run: Run, scope: Scope, rigging: Rigging, law: CableLaw) -> None:
    """Doubts an ultimate deflection that is given well above the one that the cable's strain allows."""
    trial, given = scope.child("derived").scratch(), law.at_ultimate.deflection
    gained = _strain_gained(trial, "ultimate", rigging, law.steel, law.at_ultimate.force)
    derived = _deflection(trial, "ultimate", rigging, gained)
    if (rigging.spec.deflection_at_ultimate or 0) > _DOUBTED_DEFLECTION * float(derived):
        reason = say("doubt.cable_deflection", own=given.quoted(), derived=derived.quoted())
        run.sheet.doubt("external_cable.deflection_at_ultimate", reason)


def _refuse_if_out_of_order(run: Run, rigging: Rigging, law: CableLaw) -> None:
    """The cable must start below its yield point, and reach that before its ultimate point."""
    at_yield, at_ultimate = law.at_yield, law.at_ultimate
    is_known = at_yield.deflection.known and at_ultimate.force.known
    if float(rigging.force) >= float(at_yield.force):
        run.refuse((_PATH, "initial_force"), say("p_delta.starts_yielded", force=at_yield.force.quoted()))
    elif is_known and not float(at_ultimate.deflection) > float(at_yield.deflection):
        given = (key for key in ("deflection_at_ultimate", "ultimate_strain") if getattr(rigging.spec, key))
        path = (_PATH, next(given, "deflection_at_yield"))
        run.refuse(path, say("p_delta.ends_before_yield", first=at_yield.deflection.quoted()))
