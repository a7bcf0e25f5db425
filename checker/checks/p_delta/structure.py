"""The girder, its loads, and the law of its cable."""

from typing import NamedTuple

from checker.checks.common.live_share import doubt_live_load
from checker.checks.common.load_doubts import doubt_loads
from checker.checks.common.run import Run, given_if
from checker.checks.common.steel import SteelValues, steel_values
from checker.checks.common.uniform_load import intensity_of
from checker.project.external_cable import ExternalCable
from checker.project.girder import Girder
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.expr import Operand, sqrt
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_PLASTIC_STRAIN = 0.002  # beyond the elastic strain at 0.93 fpu; inferred from the paper's δu
_DOUBTED_DEFLECTION = 1.2  # times the deflection that the cable's strain gives
_DOUBTED_CAPACITY = 100.0  # N/mm²: the moment capacity over the section modulus
_UNBALANCED = 0.05  # the share by which the lift may miss D + L/2 without a warning


def kono(step: object) -> Words:
    return say("p_delta.step", number=step)


class CablePoint(NamedTuple):
    deflection: Value
    force: Value
    lift: Value  # added since δ = 0


class Structure:
    def __init__(self, run: Run, girder: Girder, cable: ExternalCable) -> None:
        self._run, self.girder, self.cable = run, girder, cable
        self.scope = scope = run.sheet.scope("p_delta")
        self.span = scope.given("span", "l", girder.span, "m")
        self.side_span = scope.given("side_span", "l_s", cable.side_span, "m")
        self.sag = scope.given("sag", "B", cable.sag, "m")
        self.force = scope.given("initial_force", "F", cable.initial_force, "kN")
        self.girder_working: list[Value] = []
        self.cable_working: list[Value] = []
        self._section()
        self._loads()
        self._cable()

    def _section(self) -> None:
        scope, section, concrete = self.scope, self.girder.section[0], self.girder.concrete
        of_girder, path = self._run.sheet.scope("girder"), ("girder", "concrete")
        self.strength = strength = given_if(
            of_girder, "strength", "σ_ck", concrete.strength, "N/mm2", "girder.concrete.strength"
        )
        modulus = self._run.setting(
            of_girder, "modulus", concrete.modulus, "concrete_modulus", (*path, "modulus"), by=strength
        )
        self.unit_weight = self._run.setting(
            of_girder, "unit_weight", concrete.unit_weight, "concrete_unit_weight", (*path, "unit_weight")
        )
        self.depth: Value | None = None
        moduli: list[Operand]
        if given := section.properties:
            self.area, inertia = (
                scope.given("area", "A", given.area, "m2"),
                scope.given("inertia", "I", given.inertia, "m4"),
            )
            self.depth = scope.given("depth", "h", given.depth, "m") if given.depth else None
            if given.section_modulus:
                moduli = [scope.given("section_modulus", "Z", given.section_modulus, "m3")] * 2
            else:
                centroid = scope.given("centroid", "y_g", given.centroid_level, "m")
                depth = given_if(scope, "depth", "h", given.depth, "m", "girder.section.properties.depth")
                moduli = [inertia / (depth - centroid), inertia / centroid]
        else:
            outline, how = section.outline(), say("section.from_shape")
            area, level, second = (float(number[0]) for number in outline.properties())
            self.area, inertia = (
                scope.found("area", "A", area, "m2", how),
                scope.found("inertia", "I", second, "m4", how),
            )
            centroid = scope.found("centroid", "y_g", level - outline.bottom[0], "m", how)
            self.depth = scope.found("depth", "h", outline.top[0] - outline.bottom[0], "m", how)
            moduli = [inertia / (self.depth - centroid), inertia / centroid]
            self.girder_working += [self.area, inertia, centroid, self.depth]
        self.stiffness = scope.formula("stiffness", "EI", modulus * inertia, "kN*m2")
        self.axial_stress = stress = scope.formula("axial_stress", "σ_0", self.force / self.area, "N/mm2", kono(2))
        self.decompression = {
            place: scope.formula(f"{place}_decompression_moment", f"M_{mark}d", stress * modulus, "kN*m", kono(9))
            for place, mark, modulus in zip(("support", "span"), "AB", moduli, strict=True)
        }
        self.girder_working += [self.stiffness, stress, *self.decompression.values()]
        for place, moment in self.decompression.items() if self.cable.moment_capacity else ():
            capacity = getattr(self.cable.moment_capacity, place)
            if (per_modulus := capacity * float(stress) / float(moment)) > _DOUBTED_CAPACITY:
                reason = say("doubt.cable_capacity", own=as_typed(capacity), stress=with_unit(per_modulus, "N/mm2"))
                self._run.sheet.doubt(f"external_cable.moment_capacity.{place}", reason)

    def _loads(self) -> None:
        scope = self.scope
        totals: dict[str, Operand] = {"dead": self.unit_weight * self.area, "live": 0}
        for number, load in enumerate(self._run.spec.loads, start=1):
            own = self._run.sheet.scope("load").of(Subject("load", load.id), load.name or as_words(load.id))
            intensity = intensity_of(own, load, number)
            totals["live" if load.category == "live" else "dead"] += intensity
            self.girder_working += [intensity] if intensity.formula else []
        self.dead = scope.formula("dead", "D", totals["dead"], "kN/m")
        self.live = scope.formula("live", "L", totals["live"], "kN/m")
        self.lift = scope.formula("lift", "w_0", 8 * self.force * self.sag / self.span**2, "kN/m", kono(5))
        self.balanced = scope.formula("balanced", "w_b0", self.dead + self.live / 2, "kN/m")
        if float(self.dead) + float(self.live) <= 0:
            self._run.refuse(("loads",), say("p_delta.no_load"))
        elif abs(float(self.lift) / float(self.balanced) - 1) > _UNBALANCED:
            self._run.sheet.warnings.append(
                say("p_delta.unbalanced", lift=self.lift.quoted(), load=self.balanced.quoted())
            )
        doubt_loads(self._run, float(self.span))
        doubt_live_load(self._run, live=float(self.live), permanent=float(self.dead), span=float(self.span))

    def _from_strain(self, scope: Scope, name: str, force: Value, steel: SteelValues) -> tuple[Value, Value]:
        """The strain that the cable gains up to its `name` point, and the deflection that it takes."""
        strain, mark = (force - self.force) / (steel.modulus * steel.area), name[0]
        if name == "ultimate" and self.cable.ultimate_strain:
            ultimate = scope.given("ultimate_strain", "ε_u", self.cable.ultimate_strain, "")
            strain = ultimate - self.force / (steel.modulus * steel.area)
        elif name == "ultimate":
            strain = strain + scope.given("plastic_strain", "ε_pl", _PLASTIC_STRAIN, "", say("p_delta.inferred"))
        gained = scope.formula(f"{name}_strain_gained", f"Δε_{mark}", strain, "")
        formula = sqrt(self.sag**2 + 3 * gained * self.span * (self.span + 2 * self.side_span) / 8) - self.sag
        return gained, scope.formula(f"{name}_deflection", f"δ_{mark}", formula, "m")

    def _cable(self) -> None:
        run, scope, cable, path = self._run, self.scope, self.cable, ("external_cable",)
        self.steel = steel = steel_values(run, scope.child("steel"), cable.steel, (*path, "steel"))
        self.cable_working += [value for value in (steel.area, steel.tensile_strength) if value.formula]
        self.derived = False
        points = []
        for name, mark, entry in (("yield", "y", "strand_elastic_limit"), ("ultimate", "u", "strand_plateau")):
            force = scope.formula(
                f"{name}_force",
                f"P_{mark}",
                run.edition.entry(entry) * steel.tensile_strength * steel.area,
                "kN",
                kono(4),
            )
            self.cable_working.append(force)
            given = getattr(cable, f"deflection_at_{name}")
            if given is not None:
                deflection = scope.given(f"{name}_deflection", f"δ_{mark}", given, "m")
                _, derived = self._from_strain(scope.child("derived").scratch(), name, force, steel)
                if name == "ultimate" and given > _DOUBTED_DEFLECTION * float(derived):
                    reason = say("doubt.cable_deflection", own=deflection.quoted(), derived=derived.quoted())
                    run.sheet.doubt("external_cable.deflection_at_ultimate", reason)
            else:
                self.derived = True
                gained, deflection = self._from_strain(scope, name, force, steel)
                self.cable_working += [gained, deflection]
            lift = 8 * force * (self.sag + deflection) / self.span**2 - self.lift
            points.append(
                CablePoint(deflection, force, scope.formula(f"{name}_lift", f"Δw_c{mark}", lift, "kN/m", kono(5)))
            )
            self.cable_working.append(points[-1].lift)
        self.at_yield, self.at_ultimate = points

        if float(self.force) >= float(self.at_yield.force):
            run.refuse((*path, "initial_force"), say("p_delta.starts_yielded", force=self.at_yield.force.quoted()))
        elif (
            self.at_yield.deflection.known
            and self.at_ultimate.force.known
            and not float(self.at_ultimate.deflection) > float(self.at_yield.deflection)
        ):
            key = next(
                (k for k in ("deflection_at_ultimate", "ultimate_strain") if getattr(cable, k)), "deflection_at_yield"
            )
            run.refuse((*path, key), say("p_delta.ends_before_yield", first=self.at_yield.deflection.quoted()))
