"""One anchorage: its pull-out load, required length, slip, and the stresses in its sleeve."""

from typing import NamedTuple

import numpy as np

from checker.checks.anchorage.constants import bond_law, harada, read_constants, shares
from checker.checks.anchorage.force import Host, steel_and_force
from checker.checks.common.run import Run, given_or
from checker.mechanics.bond import Anchor, Equilibrium
from checker.mechanics.numerics import find_root
from checker.project.anchorage import Anchorage
from checker.sheet.expr import PI, Expr, Operand, minimum, sqrt
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import as_words, say

TABLE_PARTS = 10


class Distribution(NamedTuple):
    x: Value
    slip: Value
    bond: Value
    sleeve_force: Value
    sleeve_strain: Value


class Sleeve:
    def __init__(self, run: Run, spec: Anchorage, index: int, host: Host) -> None:
        self.spec, self.label = spec, as_words(spec.id)
        self.scope = scope = run.sheet.scope("anchorage").of(Subject("anchorage", spec.id), self.label)
        self.steel, self.force_working, self._doubt = steel_and_force(run, scope, spec, index, host)
        if float(self.steel.area) >= np.pi * spec.sleeve.inner_diameter**2 / 4:
            run.refuse(("anchorages", index, "sleeve", "inner_diameter"), say("project.tendon_too_large"))
        run.stop_if_refused()
        self.force = self.force_working[-1]
        self._tube()
        several = len(spec.bond) > 1
        self.sets = [
            read_constants(
                scope.child(Subject("bond", number), say("anchorage.set", number=number) if several else None), bond
            )
            for number, bond in enumerate(spec.bond, start=1)
        ]
        self.pressure = scope.given("pressure", "p", spec.pressure, "N/mm2") if spec.pressure else self.sets[0].pressure
        self.chosen = shares(self.sets, float(self.pressure) if self.pressure else None)
        self._doubt = self._doubt or next((each.doubt for _, each in self.chosen if each.doubt), None)
        self.share = None
        if len(self.chosen) == 2 and self.pressure:
            low, high = (
                each.pressure.renamed(f"p_t{self.sets.index(each) + 1}") for _, each in self.chosen if each.pressure
            )
            self.share = scope.formula("share", "η", (self.pressure - low) / (high - low), "")
        self.anchor = self._anchor(float(self.pressure) if self.pressure else None)
        constants = [value for _, each in self.chosen for value in (each.a, each.b, each.c, each.max_slip) if value]
        self._inputs = [*constants, self.flexibility, *filter(None, [self.share])]
        self._solvable = all(value.known for value in self._inputs)
        self._pull_out()
        self._required()
        self._in_service()
        self._sleeve_stress()
        self.checks = self._checks()

    def _tube(self) -> None:
        scope, tube = self.scope, self.spec.sleeve
        self.length = scope.given("length", "l_t", tube.length, "mm")
        self.nut = given_or(scope, "nut_length", "l_n", tube.nut_length, 0, "mm")
        self.outer = scope.given("outer_diameter", "D_o", tube.outer_diameter, "mm")
        self.inner = scope.given("inner_diameter", "D_i", tube.inner_diameter, "mm")
        self.modulus = scope.given("sleeve_modulus", "E_s", tube.modulus, "N/mm2")
        self.bonded = scope.formula("bonded_length", "l", self.length - self.nut, "mm")
        self.area = scope.formula("sleeve_area", "A_s", PI * (self.outer**2 - self.inner**2) / 4, "mm2")
        self.tendon_stiffness = scope.formula("tendon_stiffness", "K_p", self.steel.modulus * self.steel.area, "kN")
        self.sleeve_stiffness = scope.formula("sleeve_stiffness", "K_s", self.modulus * self.area, "kN")
        self.flexibility = scope.formula(
            "flexibility", "k", 1 / self.tendon_stiffness + 1 / self.sleeve_stiffness, "1/kN", harada(3)
        )

    def _anchor(self, pressure: float | None) -> Anchor:
        return Anchor(bond_law(shares(self.sets, pressure)), float(self.tendon_stiffness), float(self.sleeve_stiffness))

    def bond(self, slip: Expr) -> Expr:
        if self.share is None:
            return self.chosen[0][1].bond(slip)
        low, high = (constants.bond(slip, f"_{self.sets.index(constants) + 1}") for _, constants in self.chosen)
        return (1 - self.share) * low + self.share * high

    def _pull_out(self) -> None:
        scope, how = self.scope, say("anchorage.largest")
        self.limit_state = state = self.anchor.pull_out(float(self.bonded)) if self._solvable else None
        self.pullout = scope.found(
            "pullout_load", "P_u", state.load if state else np.nan, "kN", how, [*self._inputs, self.bonded]
        )
        self.pullout_working: list[Value] = []
        if state is None:
            return
        own, root, integral = scope.child("pullout"), say("sheet.root"), say("anchorage.integrated")
        works = {}
        for name, mark, t in (("least", "m", 0.0), ("loaded", "u", state.end)):
            slip = own.found(f"{name}_slip", f"s_{mark}", state.slip(t), "mm", root, [self.pullout])
            works[name] = own.found(
                f"{name}_work", f"Q_{mark}", self.anchor.law.work(float(slip)), "kN", integral, [slip]
            )
            self.pullout_working += [slip, works[name]]
        again = self.tendon_stiffness * sqrt(2 * self.flexibility * (works["loaded"] - works["least"]))
        self.pullout_again = own.formula("first_integral", "P′_u", again, "kN")

    def _required(self) -> None:
        scope = self.scope
        self.factor = factor = scope.given("safety_factor", "γ", self.spec.safety_factor, "")
        self.factored = scope.formula("factored_force", "P_d", factor * self.force, "kN")
        self.greatest = self.least_pressure = None
        needed = self.anchor.shortest(float(self.factored))[0] if self._solvable else np.nan
        if np.isinf(needed):
            reach = self.anchor.law.max_slip
            work = scope.found(
                "greatest_work", "Q_max", self.anchor.law.greatest_work, "kN", say("anchorage.integrated"), self._inputs
            )
            greatest = minimum(self.tendon_stiffness, self.sleeve_stiffness) * sqrt(2 * self.flexibility * work)
            self.greatest = scope.formula("greatest_load", "P_max", greatest, "kN")
            self.why_no_length = say("anchorage.no_length" if np.isinf(reach) else "anchorage.no_length_capped")
            self.required_bonded = scope.missing("required_bonded", "l_b", "mm", self.why_no_length)
        else:
            self.required_bonded = scope.found(
                "required_bonded", "l_b", needed, "mm", say("anchorage.least"), [*self._inputs, self.factored]
            )
        self.required = scope.formula("required_length", "l_req", self.required_bonded + self.nut, "mm")
        if len(self.sets) > 1 and all(value.known for each in self.sets for value in (each.a, each.b, each.c)):
            self.least_pressure = scope.found(
                "least_pressure", "p_min", self._least_pressure(), "N/mm2", say("sheet.root"), [self.factored]
            )

    def _least_pressure(self) -> float:
        """Within the tested range; NaN if none there serves."""

        def lacking(pressure: float) -> float:
            return float(
                np.arctan(self._anchor(float(pressure)).shortest(float(self.factored))[0] / float(self.bonded) - 1)
            )

        tested = [float(constants.pressure or 0) for constants in self.sets]
        serving = next((index for index, pressure in enumerate(tested) if lacking(pressure) <= 0), None)
        if not serving:
            return np.nan if serving is None else tested[0]
        return float(find_root(lacking, tested[serving - 1], tested[serving], tolerance=1e-8))

    def _in_service(self) -> None:
        scope, free = self.scope, None
        if self.spec.free_length:
            free = scope.given("free_length", "l_f", self.spec.free_length, "m")
        self.state = self.solve(float(self.force)) if float(self.force) <= float(self.pullout) else None
        self.slip = self.face_slip = self.force_loss = None
        if self.state is None:
            return
        root, inputs = say("sheet.root"), [*self._inputs, self.force, self.bonded]
        self.slip = scope.found("slip", "s_e", self.state.slip(self.state.end), "mm", root, inputs)
        if free:
            moved = scope.found("face_slip", "s_0", self.state.slip(self.state.start), "mm", root, [*inputs, free])
            self.force_loss = scope.formula("force_loss", "ΔP", self.tendon_stiffness * moved / free, "kN")
            self.face_slip = moved

    def solve(self, load: float) -> Equilibrium | None:
        return self.anchor.equilibrium(load, float(self.bonded), self.spec.free_length or np.inf)

    def distribution(self, scope: Scope, state: Equilibrium, parts: int = TABLE_PARTS) -> Distribution:
        x = np.linspace(0, float(self.bonded), parts + 1)
        scope = scope.along(Places.of([Place(at, f"@{number}", as_words(number)) for number, at in enumerate(x)]))
        slips, forces = self.anchor.along(state, x)
        root, sign = say("sheet.root"), -1 if self.spec.method == "II" else 1
        slip = scope.found("local_slip", "s", slips, "mm", root)
        force = scope.found(
            "sleeve_force", "T_s", sign * np.where(abs(forces) < 1e-7 * state.load, 0, forces), "kN", root
        )
        return Distribution(
            scope.found("distance", "x", x, "mm", root),
            slip,
            scope.formula("bond", "q", self.bond(slip), "N/mm", harada(6)),
            force,
            scope.formula("sleeve_strain", "ε_s", force / self.sleeve_stiffness, "", harada(2)),
        )

    def _sleeve_stress(self) -> None:
        """At the bore, at the end where the sleeve carries the whole force."""
        scope = self.scope
        self.axial = axial = scope.formula(
            "axial_stress", "σ_z", (self.force if self.spec.method == "I" else -self.force) / self.area, "N/mm2"
        )
        self.hoop = None
        combined: Operand = abs(axial)
        if self.pressure:
            pressure = self.pressure.renamed("p")
            hoop = scope.formula(
                "hoop_stress",
                "σ_h",
                pressure * (self.outer**2 + self.inner**2) / (self.outer**2 - self.inner**2),
                "N/mm2",
            )
            self.hoop = hoop
            combined = sqrt(((axial - hoop) ** 2 + (hoop + pressure) ** 2 + (pressure + axial) ** 2) / 2)
        self.von_mises = scope.formula("von_mises", "σ_v", combined, "N/mm2")
        strength = self.spec.sleeve.yield_strength
        self.sleeve_strength = scope.given("sleeve_yield", "σ_sy", strength, "N/mm2") if strength else None
        self.tendon_loads = [
            scope.formula(name, symbol, strength * self.steel.area, "kN")
            for name, symbol, strength in (
                ("tendon_yield", "P_py", self.steel.yield_strength),
                ("tendon_rupture", "P_pu", self.steel.tensile_strength),
            )
        ]

    def _checks(self) -> dict[str, Check | NotChecked]:
        def check(name: str, demand: Value, limit: Value) -> Check:
            return Check(
                f"{self.scope.prefix}.{name}",
                say(f"anchorage.check_{name}"),
                demand,
                "<=",
                limit,
                self._doubt,
                self.label,
            )

        found: list[Check | NotChecked] = [check("pullout", self.factored, self.pullout)]
        found.append(
            check("any_length", self.factored, self.greatest)
            if self.greatest
            else check("length", self.required, self.length)
        )
        if self.state is None and float(self.force) <= float(self.pullout):
            name = say("anchorage.slip")
            found.append(NotChecked(f"{self.scope.prefix}.slip", name, say("sheet.unsolved", name=name)))
        # Without the pressure the stress is only a lower bound: it can show a failure, but not a pass.
        if self.sleeve_strength and (self.pressure or float(self.von_mises) > float(self.sleeve_strength)):
            found.append(check("sleeve", self.von_mises, self.sleeve_strength))
        yielding, breaking = self.tendon_loads
        # Steel whose yield load is not given can fail on its breaking load, but not pass.
        by_breaking = not yielding.known and not (self.steel.yields and float(self.force) <= float(breaking))
        found.append(check("tendon", self.force, breaking if by_breaking else yielding))
        return {each.id.rpartition(".")[2]: each for each in found}
