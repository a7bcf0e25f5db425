"""Shear: diagonal tension in service, and web crushing and stirrups at the ultimate state."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.history import History
from checker.checks.girder.parts import Section
from checker.checks.girder.stresses import MARKS
from checker.checks.girder.ultimate import material_factors, reduction
from checker.mechanics.beam import greatest_overlap
from checker.mechanics.numerics import Array
from checker.sheet.expr import Operand, maximum, minimum, pick, sin, sqrt, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_MOST_JUNCTIONS = 4


@dataclass(frozen=True)
class Fibre:
    """A level at which diagonal tension is checked."""

    label: Words
    geometry: list[Value]
    level: Value
    width: Value
    by_state: dict[str, list[Value]]  # σx, τ and the diagonal tension


class Shear:
    def __init__(self, history: History, start: float, end: float) -> None:
        """Checks from `start` to `end`, and on any overhang as far from its bearing as those are."""
        self._history, along = history, history.along
        self._scope = scope = along.scope("shear")
        left, right = along.girder.spec.bearings
        self.applies = (abs(along.x - left) >= start - left - 1e-9) & (abs(along.x - right) >= right - end - 1e-9)
        assert history.prestress
        pulls = zip(history.sections.tendons, history.prestress.effective.each, strict=True)
        rising = total(tendon.area * stress * sin(tendon.slope) for tendon, stress in pulls)
        self.prestress = scope.formula("prestress", "S_p", where(along.on_left, -rising, rising), "kN")
        self.criteria: list[Criterion] = []
        self.fibres: list[Fibre] = []
        if history.sections.outline:
            self._geometry()
            self._diagonal_tension()
            self._ultimate()

    def _geometry(self) -> None:
        sections, scope = self._history.sections, self._scope
        assert sections.outline
        tendons, how = sections.tendons, say("section.from_shape")
        levels = np.column_stack([tendon.level.number for tendon in tendons])
        diameters = np.column_stack([float(tendon.data.duct) * tendon.present for tendon in tendons])
        overlap = greatest_overlap(levels, diameters, np.array([float(tendon.data.count) for tendon in tendons]))
        self.ducts = scope.found("duct_widths", "Σφ", overlap, "mm", how, [tendon.level for tendon in tendons])
        self.web = scope.found("web", "b_0", sections.outline.web_width(), "mm", how)
        self.width = self._less_ducts(scope, "width", "b_w", self.web)
        group = self._history.prestress.group if self._history.prestress else None
        assert group
        lower = [
            where(rebar.level.number < sections.total_depth.number / 2, rebar.area, 0) for rebar in sections.rebars
        ]
        moment = group.area * group.centroid + total(
            area * rebar.level for area, rebar in zip(lower, sections.rebars, strict=True)
        )
        centroid = moment / (group.area + total(lower)) if lower else group.centroid
        from_top = sections.total_depth - centroid
        hogging = minimum(from_top, group.centroid)  # an overhang has its soffit in compression
        self.depth = scope.formula("depth", "d", where(self._history.along.in_span, from_top, hogging), "mm")

    def _less_ducts(self, scope: Scope, name: str, symbol: str, width: Value) -> Value:
        remaining = width - self.ducts / 2
        if np.all(remaining.number > 0):
            return scope.formula(name, symbol, remaining, "mm")
        none_left = scope.missing(f"no_{name}", symbol, "mm", say("shear.no_web"), key=name)
        return scope.formula(name, symbol, where(remaining.number > 0, remaining, none_left), "mm")

    def _diagonal_tension(self) -> None:
        history = self._history
        sections, along = history.sections, history.along
        assert sections.outline
        centroid = np.minimum(sections.final.centroid.number, sections.outline.top)
        levels = {"centroid": (say("shear.centroid"), centroid)}
        for number, level in enumerate(sections.outline.junctions(_MOST_JUNCTIONS), start=1):
            levels[f"junction_{number}"] = say("shear.junction", number=number), level
        if sections.deck and sections.outline.widths[0, -1] == sections.outline.web_width()[0]:
            levels["under_deck"] = say("shear.under_deck"), sections.outline.top
        self.fibres = [
            self._fibre(self._scope.child(name, label), label, level) for name, (label, level) in levels.items()
        ]
        for state in ("permanent", "service"):
            limit = along.run.entry(f"diagonal_tension_{state}", along.girder.concrete.strength)
            options = [Option(fibre.by_state[state][-1], limit, fibre.label, self.applies) for fibre in self.fibres]
            name = say("shear.check_diagonal", state=say(f"stress.{state}"))
            self.criteria.append(Criterion(f"shear.{state}.diagonal_tension", name, "<=", options))

    def _fibre(self, scope: Scope, label: Words, levels: Array) -> Fibre:
        history = self._history
        sections, forces, how = history.sections, history.forces, say("section.from_shape")
        assert sections.outline
        level = scope.found("level", "y", levels, "m", how)
        gross = scope.found("gross_width", "b_y0", sections.outline.width_at(levels), "mm", how, [level])
        width = self._less_ducts(scope, "level_width", "b_y", gross)
        measures = sections.outline.properties(high=levels)
        area = scope.found("area_below", "A_y", measures[0], "m2", how, [level])
        centroid = scope.found("centroid_below", "y_y", measures[1], "m", how, [level])
        geometry = [level, gross, width, area, centroid]
        flows = {}
        for section in (sections.net, sections.transformed, sections.final):
            if section.name not in flows:
                own, mark = scope.child(section.name, say(f"section.{section.name}")), section.area.symbol[2:]
                steel = own.found("steel_below", f"ΔQ_{mark}", self._steel_below(section, levels), "m3", how, [level])
                first = own.formula("first_moment", f"Q_{mark}", area * (section.centroid - centroid) + steel, "m3")
                geometry += [steel, first]
                flows[section.name] = first / section.inertia

        shear, left = forces.shear, history.along.on_left
        unbalanced = where(left, shear["self_weight"] - self.prestress, shear["self_weight"] + self.prestress)
        flow = (
            unbalanced * flows["net"]
            + shear["dead"] * flows["transformed"]
            + shear["superimposed"] * flows[sections.final.name]
        )
        permanent = scope.formula("permanent.shear_stress", "τ_G", flow / width, "N/mm2", key="shear_stress")
        adding = [
            permanent + live * flows[sections.final.name] / width for live in (shear["live"], forces.reverse_shear)
        ]
        worse = where(abs(adding[1].number) > abs(adding[0].number), adding[1], adding[0])
        service = scope.formula("service.shear_stress", "τ_Q", worse, "N/mm2", key="shear_stress")

        by_state = {}
        for name, tau in (("permanent", permanent), ("service", service)):
            states = [
                s
                for key, s in history.states.items()
                if key == "permanent" or (name == "service" and key in ("service", "service_min"))
            ]
            candidates = [state.at_level(sections.concretes[0], level) for state in states]
            direct = pick(np.argmin([candidate.number for candidate in candidates], axis=0), candidates)
            sigma = scope.formula(f"{name}.direct_stress", f"σ_x{MARKS[name]}", direct, "N/mm2", key="direct_stress")
            principal = (sqrt(sigma**2 + 4 * tau**2) - sigma) / 2
            tension = scope.formula(
                f"{name}.diagonal_tension", f"σ_I{MARKS[name]}", principal, "N/mm2", key="diagonal_tension"
            )
            by_state[name] = [sigma, tau, tension]
        return Fibre(label, geometry, level, width, by_state)

    def _steel_below(self, section: Section, levels: Array) -> Any:
        """What the ducts and the steel below a level add to the first moment about the section's centroid."""
        sections, modulus = self._history.sections, float(section.modulus)
        points = [(-tendon.duct_area.number, tendon.level) for tendon in sections.tendons]
        if section is not sections.net:
            points += [(float(t.modulus) / modulus * t.area.number, t.level) for t in sections.tendons]
        if sections.rebar_groups:
            points += [((float(r.modulus) / modulus - 1) * r.area.number, r.level) for r in sections.rebars]
        return sum(area * (section.centroid.number - y.number) * (y.number < levels) for area, y in points)

    def _ultimate(self) -> None:
        history, scope = self._history, self._scope
        along, sections, forces = history.along, history.sections, history.forces
        run, strength = along.run, along.girder.concrete.strength
        assert history.prestress

        # Toward the nearer bearing the prestress helps; in the reverse direction it adds to the load.
        cases: list[tuple[Operand, Operand]] = []
        for factors, toward, reverse in zip(
            forces.combinations, forces.ultimate_shears, forces.reverse_shears, strict=True
        ):
            helping = factors.prestress * self.prestress
            cases += [
                (where(along.on_left, toward, -toward), helping),
                (where(along.on_left, -reverse, reverse), -helping),
            ]
        cases = cases or [(forces.ultimate_shear, self.prestress)]
        chosen = np.argmax([along.array(load) - along.array(helping) for load, helping in cases], axis=0)
        self.demand = scope.formula("design", "S_h", pick(chosen, [load for load, _ in cases]), "kN")
        self.helping = scope.formula("design_prestress", "S_pd", pick(chosen, [helping for _, helping in cases]), "kN")

        net, cap = sections.net, run.entry("shear_prestress_cap")
        self.decompression = scope.formula(
            "decompression", "M_0", history.prestress.at_soffit * net.inertia / net.centroid, "kN*m"
        )
        moment = forces.ultimate_moment
        raised = maximum(minimum(1 + self.decompression / moment, cap), 0)
        self.factor = scope.formula("factor", "k", where(moment.number <= 0, 1, raised), "")
        concrete_factor, steel_factor = material_factors(run)
        carried = self.factor * run.entry("shear_concrete", strength) * self.width * self.depth / concrete_factor
        self.concrete = scope.formula("concrete", "S_c", carried, "kN")
        zones = [
            where(
                zone.covers(along.x),
                zone.area
                * minimum(zone.yield_strength, run.entry("stirrup_yield_cap"))
                * self.depth
                / (run.entry("stirrup_lever_divisor") * zone.spacing * steel_factor),
                0,
            )
            for zone in along.girder.stirrups
        ]
        self.stirrups = scope.formula("stirrups", "S_s", sum(zones), "kN")
        resistance = reduction(run, "shear") * (self.concrete + self.stirrups) + self.helping
        self.resistance = scope.formula("resistance", "S_us", resistance, "kN")
        crushing = (
            reduction(run, "crushing")
            * run.entry("shear_crushing", strength)
            * self.width
            * self.depth
            / concrete_factor
        )
        self.crushing = scope.formula("crushing_resistance", "S_uc", crushing + self.helping, "kN")
        for name, limit in (("web_crushing", self.crushing), ("resistance", self.resistance)):
            option = Option(self.demand, limit, applies=self.applies)
            self.criteria.append(Criterion(f"shear.{name}", say(f"shear.check_{name}"), "<=", [option], by_ratio=True))
