"""The least tension steel for the PC class: Miyazaki's estimate, and what this section really needs."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.girder import estimate
from checker.checks.girder.cracked import Cracked
from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.stress_checks import (
    StressChecks,
    class_shares,
    increase_limit,
    no_tension,
    service_tension_limit,
)
from checker.mechanics.cracked import tension_zone
from checker.sheet.expr import Operand, maximum, minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_NEAR_SOFFIT = 0.2  # of the depth: bars this low count as tension rebars even where the zone in tension is thinner


@dataclass(frozen=True)
class Need:
    value: Value
    provided: Value
    working: list[Value]


class PcClass:
    def __init__(self, checks: StressChecks) -> None:
        self._checks = checks
        history = self._history = checks.history
        along, sections, forces, prestress = history.along, history.sections, history.forces, history.prestress
        assert prestress
        self._scope = scope = along.scope("pc_class")
        self.sagging = along.in_span & (forces.service.number > 1e-9 * np.max(abs(forces.service.number)))
        self._in_service = [history.states[name] for name in ("service", "service_early") if name in history.states]

        self.depth = scope.formula("depth", "d", sections.total_depth - prestress.group.centroid, "m")
        self._lower: list[Any] = [
            (r.level.number < sections.final.centroid.number) & r.present for r in sections.rebars
        ]
        areas = [where(lower, rebar.area, 0) for lower, rebar in zip(self._lower, sections.rebars, strict=True)]
        self.rebar_area = scope.formula("rebar_area", "A_s", total(areas), "mm2")
        self.tendon_force = scope.formula(
            "tendon_force", "T_p", total(t.area * t.data.state.steel.tensile_strength for t in sections.tendons), "kN"
        )
        yielding = total(area * rebar.data.yield_strength for area, rebar in zip(areas, sections.rebars, strict=True))
        self.rebar_force = scope.formula("rebar_force", "T_s", yielding, "kN")
        self.steel_force = scope.formula("steel_force", "T_prov", self.tendon_force + self.rebar_force, "kN")

        self.materials = self._materials()
        whole = where(
            self.sagging,
            forces.service,
            scope.missing("no_moment", "M", "kN*m", say("pc_class.no_moment"), key="moment"),
        )
        moments = forces.moment | {"permanent": forces.permanent}
        self.estimate = estimate.Estimate(scope.child("estimate"), self.materials, self.depth, moments, whole)
        self.p = scope.formula("p", "p", self.tendon_force / self.estimate.unit_force, "")
        self.r = scope.formula("r", "r", self.rebar_force / self.estimate.unit_force, "")
        self.live_share = scope.formula("live_share", "q", forces.moment["live"] / whole, "")

        name, required = along.girder.pc_class, scope.child("required")
        self.tendons_needed = self.tendons_for(name, required)
        self.rebars_needed = self.rebars_for(name, required)
        helps = self.sagging & ~(prestress.at_soffit.number <= 0)  # elsewhere more tendons would not help
        self.criteria = [self._criterion("tendon_area", self.tendons_needed.value, prestress.group.area, helps)]
        if name != "I":
            self.criteria.append(
                self._criterion("rebar_area", self.rebars_needed.value, self.rebars_needed.provided, self.sagging)
            )
        self.criteria.append(
            self._criterion("steel_force", self.estimate.ultimate_force, self.steel_force, self.sagging)
        )

    def _criterion(self, name: str, needed: Value, provided: Value, applies: Any) -> Criterion:
        # Where nothing is needed, the section with the greatest moment is the one worth showing.
        moment = self._history.forces.service.number
        applies = applies & ((needed.number != 0) | (moment >= moment[self._history.along.middle]))
        option = Option(needed, provided, applies=applies)
        return Criterion(
            f"pc_class.{name}",
            say(f"pc_class.check_{name}"),
            "<=",
            [option],
            by_ratio=True,
            after_transfer=name != "steel_force",
        )

    def _materials(self) -> estimate.Materials:
        history = self._history
        run, girder, prestress = history.along.run, history.along.girder, history.prestress
        assert prestress
        constants = run.sheet.scope("method", "pc_class")
        kind = "tee" if girder.deck else girder.kind  # a deck makes a wide top flange
        tensile = prestress.weighted([tendon.data.state.steel.tensile_strength for tendon in history.sections.tendons])
        if girder.rebars:
            yielding = min(
                girder.rebars, key=lambda rebar: (float(rebar.level), float(rebar.yield_strength))
            ).yield_strength
        else:
            yielding = constants.given(
                "assumed_yield", "σ_sy", catalogue().rebar_grades["SD345"], "N/mm2", say("pc_class.no_rebars")
            )
        return estimate.Materials(
            constants.given("kern", "ζ_0", estimate.KERN_ARMS[kind], "", estimate.miyazaki("3.4")),
            kind == "rectangle",
            tensile
            if isinstance(tensile, Value)
            else self._scope.formula("tensile_strength", "σ_pu,m", tensile, "N/mm2"),
            yielding,
            run.entry("rebar_stress"),
            increase_limit(history),
            constants.given("uncracked", "σ_s1", estimate.UNCRACKED_STEEL_STRESS, "N/mm2", estimate.miyazaki("5.9")),
            *class_shares(history),
        )

    def soffit_rule(self, name: str) -> tuple[Operand, Value]:
        """The stress at the soffit that a class limits, and its limit."""
        history = self._history
        if name != "III":
            stress = minimum(*(state.stresses["bottom"] for state in self._in_service))
            return stress, no_tension(history) if name == "I" else service_tension_limit(history)
        partial = next(
            (state for state in self._checks.extra_states if state.name == "partial"), history.states["permanent"]
        )
        return partial.stresses["bottom"], no_tension(history)

    def tendons_for(self, name: str, scope: Scope) -> Need:
        """The area, at the same layout and effective stress, that just meets the class's rule."""
        prestress = self._history.prestress
        assert prestress
        stress, limit = self.soffit_rule(name)
        area = prestress.group.area * maximum(1 - (stress - limit) / prestress.at_soffit, 0)
        return Need(
            self._where_sagging(scope, "tendon_area", "A_p,req", area, ~(prestress.at_soffit.number <= 0)),
            prestress.group.area,
            [],
        )

    def rebars_for(self, name: str, scope: Scope) -> Need:
        history = self._history
        if name == "I":
            return Need(self._where_sagging(scope, "rebar_area", "A_s,req", 0), self.rebar_area, [])
        if history.sections.outline is None:
            return Need(
                scope.missing("rebar_area", "A_s,req", "mm2", say("girder.needs_shape"), key="required_rebar_area"),
                self.rebar_area,
                [],
            )
        return self._for_tension_force(scope) if name == "II" else self._for_crack_width(scope)

    def _where_sagging(self, scope: Scope, name: str, symbol: str, formula: Operand, also: Any = True) -> Value:
        none = scope.missing(f"no_{name}", symbol, "mm2", say("pc_class.no_moment"), key="moment")
        return scope.formula(name, symbol, where(self.sagging & also, formula, none), "mm2", key=f"required_{name}")

    def _for_tension_force(self, scope: Scope) -> Need:
        history, run = self._history, self._history.along.run
        outline, live, factor = history.sections.outline, history.increments["live"], run.entry("rebar_live_factor")
        assert outline
        before = history.states["permanent"].stresses
        edges = {edge: before[edge] for edge in ("top", "bottom")}
        formulas: dict[str, Operand] = dict(edges)
        if history.sections.deck:
            early = history.states["loaded"].stresses
            formulas = {
                edge: where(early["bottom"].number < before["bottom"].number, early[edge], before[edge])
                for edge in edges
            }
        top, bottom = (
            scope.formula(edge, f"σ_T,{edge[0]}", formula + factor * live.stresses[edge], "N/mm2")
            for edge, formula in formulas.items()
        )
        in_tension = ~(bottom.number >= 0)
        numbers = tension_zone(outline, bottom.number, top.number)
        how = say("stress.integrated")
        area = scope.found("tension_area", "A_ct", np.where(in_tension, numbers[0], 0), "mm2", how, (top, bottom))
        force = scope.found("tension_force", "T_c", np.where(in_tension, numbers[1], 0), "kN", how, (top, bottom))
        needed = maximum(force / run.entry("rebar_stress"), run.entry("rebar_least_ratio") * area)
        reach = outline.top * np.maximum(
            np.where(in_tension, bottom.number / (bottom.number - top.number), 0), _NEAR_SOFFIT
        )
        counted = (where(rebar.level.number <= reach, rebar.area, 0) for rebar in history.sections.rebars)
        provided = scope.formula("tension_rebars", "A_st", total(counted), "mm2")
        return Need(
            self._where_sagging(scope, "rebar_area", "A_s,req", needed), provided, [top, bottom, area, force, provided]
        )

    def _for_crack_width(self, scope: Scope) -> Need:
        limit, states = self.materials.increase, self.cracked_states()
        areas, increases = np.max(
            [state.rebar_needed(float(limit), self._lower, catalogue().rebar_modulus) for state in states], axis=0
        )
        inputs = [limit, *(value for state in states for value in state.steel.unloaded), self._history.forces.service]
        needed = np.where(self.sagging & limit.known, areas, np.nan)
        bare = scope.found("bare_increase", "Δσ_s0", increases, "N/mm2", say("pc_class.by_cracked"), inputs)
        return Need(
            scope.found(
                "rebar_area", "A_s,req", needed, "mm2", say("pc_class.by_cracked"), inputs, key="required_rebar_area"
            ),
            self.rebar_area,
            [bare, limit],
        )

    def cracked_states(self) -> list[Cracked]:
        return list(self._checks.cracked.values()) or [
            Cracked(self._history, state.name, keep=False) for state in self._in_service
        ]

    def would_meet(self, name: str) -> bool | None:
        """Whether the girder as drawn meets a class's rules for the soffit at all these places; None if unknown."""
        along, sagging = self._history.along, self.sagging
        stress, limit = self.soffit_rule(name)
        margins = [(along.array(stress) - limit.number)[sagging]]
        if name == "II":
            need = self.rebars_for(name, self._scope.child("trial").scratch())
            margins.append((need.provided.number - need.value.number)[sagging])
        elif name == "III":
            states = self.cracked_states() if self._history.sections.outline else []
            margins += [
                (self.materials.increase.number - s.steel_increase.number)[s.cracks & sagging] for s in states
            ] or [np.array([np.nan])]
        every = np.concatenate(margins)
        return False if np.any(every < 0) else None if np.any(np.isnan(every)) else True
