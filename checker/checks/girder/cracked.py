"""The cracked section under the service moment."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from checker.checks.girder.history import History, SteelStresses
from checker.checks.girder.parts import ConcretePart, TendonLayer
from checker.checks.girder.stresses import State
from checker.mechanics.cracked import CrackedSection, LockedPart, Plane
from checker.mechanics.numerics import Array, find_root, spread
from checker.sheet.expr import Expr, Operand, cos, maximum, minimum, pick, total, where
from checker.sheet.value import Value
from checker.wording import say

_MOST_REBAR = 0.1  # of the gross area: no more is tried in the search for the amount that is needed


class LayerState(NamedTuple):
    depth: Value
    stress: Value
    force: Value


class Cracked:
    """Its values are NaN where the soffit is not in tension. `name` is "service" or "service_early"."""

    def __init__(self, history: History, name: str, *, keep: bool) -> None:
        along, sections = history.along, history.sections
        self._history, self.name, early = history, name, name == "service_early"
        scope = along.scope("cracked")
        scope = replace(scope.child("early", say(f"stress.{name}")) if early else scope, keep=keep and along.keep)
        self.steel: SteelStresses = history.steel_when_new if early else history.steel
        before, moment = history.states["loaded" if early else "permanent"], history.forces.service
        soffit = history.states[name].stresses["bottom"]
        self.cracks = ~(soffit.number >= 0)
        self._section, self._moment = self._mechanics(before), moment.number
        plane = Plane(
            *(spread(part, self.cracks) for part in self._section[self.cracks].solve(self._moment[self.cracks]))
        )

        modulus, height = along.girder.concrete.modulus, sections.total_depth
        root, inputs = say("sheet.root"), [moment, soffit, *self.steel.unloaded]
        depth = height.number + plane.base / plane.gradient
        self.axis = scope.found("girder_axis" if sections.deck else "neutral_axis", "x_n", depth, "mm", root, inputs)
        self.curvature = scope.found("curvature", "κ", plane.gradient / float(modulus), "1/m", root, inputs)

        def strain(level: Operand) -> Expr:
            return self.curvature * (self.axis - (height - level) if level is not height else self.axis)

        top = modulus * strain(sections.depth)
        self.concrete_stress = scope.formula(
            "concrete_stress", "σ′_c", maximum(top, 0) if sections.deck else top, "N/mm2"
        )
        self.deck_values: list[Value] = []
        if deck := sections.deck:
            upper, lower = (
                scope.formula(
                    edge.name,
                    f"σ′_{edge.mark}",
                    before.stresses[edge.name]
                    + deck.data.modulus
                    * (strain(edge.level) - before.at_level(sections.concretes[0], edge.level) / modulus),
                    "N/mm2",
                )
                for edge in (deck.top, deck.bottom)
            )
            thickness = height - deck.bottom.level
            in_deck = minimum(thickness * upper / (upper - lower), thickness)
            axis = scope.formula("neutral_axis", "x′_n", where(top.number <= 0, in_deck, self.axis), "mm")
            self.deck_values = [upper, lower, axis]

        self.layers = []
        for layer, unloaded in zip(history.layers, self.steel.unloaded, strict=True):
            own, mark = scope.child(layer.key, layer.label), "p,i" if isinstance(layer, TendonLayer) else "s,k"
            d = own.formula("depth", f"d_{mark}", height - layer.level, "mm")
            stress = own.formula(
                "stress", f"σ′_{mark}", unloaded + layer.modulus * self.curvature * (d - self.axis), "N/mm2"
            )
            force = layer.area * stress * (cos(layer.slope) if isinstance(layer, TendonLayer) else 1)
            self.layers.append(LayerState(d, stress, own.formula("force", f"T_{mark}", force, "kN")))
        count = len(sections.tendons)
        kinds = self.layers[:count], self.layers[count:]

        compression, level = self._section.compression(plane)
        how, roots = say("cracked.integrated"), (self.axis, self.curvature)
        self.compression = scope.found("compression", "C", compression, "kN", how, roots)
        self.compression_depth = scope.found("compression_depth", "d_C", height.number - level, "mm", how, roots)
        self.tension = scope.formula("tension", "T", sum(total(s.force for s in kind) for kind in kinds), "kN")
        couple = sum(total(s.force * (s.depth - self.compression_depth) for s in kind) for kind in kinds)
        self.couple = scope.formula("couple", "M_int", couple, "kN*m")

        present = [where(t.present, state.stress, 0) for t, state in zip(sections.tendons, kinds[0], strict=True)]
        self.tendon_stress = scope.formula("tendon_stress", "σ′_p", maximum(*present), "N/mm2")
        self._outermost = np.where(self._section.areas > 0, self._section.levels, np.inf).argmin(axis=1)
        rises = [
            layer.modulus * self.curvature * (state.depth - self.axis)
            for layer, state in zip(history.layers, self.layers, strict=True)
        ]
        self.steel_increase = scope.formula("steel_increase", "Δσ_s", pick(self._outermost, rises), "N/mm2")

    def _mechanics(self, before: State) -> CrackedSection:
        history = self._history
        along, sections, modulus = history.along, history.sections, float(history.along.girder.concrete.modulus)
        assert sections.outline

        def plane(part: ConcretePart) -> tuple[Array, Array]:
            at_zero, at_one = (before.at_level(part, level).number for level in (0.0, 1e3))
            return at_zero, (at_one - at_zero) / 1e3

        others = []
        if (deck := sections.deck) and deck.outline:
            ratio = float(deck.data.modulus) / modulus
            own, girder = plane(deck), plane(sections.concretes[0])
            others.append(LockedPart(deck.outline, ratio, own[0] - ratio * girder[0], own[1] - ratio * girder[1]))

        def columns(operands: Any) -> Array:
            return np.column_stack([along.array(operand) for operand in operands])

        displaced = [rebar.area if along.girder.spec.rebars_in_section else 0 for rebar in sections.rebars]
        return CrackedSection(
            sections.outline,
            others,
            levels=columns(layer.level for layer in history.layers),
            holes=columns([*(tendon.duct_area for tendon in sections.tendons), *displaced]),
            areas=columns([*(t.area * cos(t.slope) for t in sections.tendons), *(r.area for r in sections.rebars)]),
            ratios=np.array([float(layer.modulus) / modulus for layer in history.layers]),
            unloaded=columns(self.steel.unloaded),
        )

    def rebar_needed(self, limit: float, in_tension: list[Any], spare_modulus: float) -> tuple[Array, Array]:
        """The least area of tension rebars that keeps the steel stress increase within `limit`, or NaN if none will;
        and the increase with no such rebars.

        The layers `in_tension` are scaled together, and every stress at zero concrete stress is kept. Where there
        are none, unstressed bars of `spare_modulus` are tried at the level of the outermost steel.
        """
        section, sections, rows = self._section, self._history.sections, np.arange(len(self.cracks))
        scaled = (
            np.column_stack([np.zeros((len(rows), len(sections.tendons)), dtype=bool), *in_tension]) * section.areas
        )
        drawn = scaled.sum(axis=1, keepdims=True)
        shares = np.hstack([scaled / np.where(drawn > 0, drawn, 1), drawn == 0])
        outermost, nothing = section.levels[rows, self._outermost], np.zeros((len(rows), 1))
        bare = replace(
            section,
            levels=np.column_stack([section.levels, outermost]),
            holes=np.hstack([section.holes, nothing]),
            areas=np.hstack([section.areas - scaled, nothing]),
            ratios=np.append(section.ratios, spare_modulus / float(self._history.along.girder.concrete.modulus)),
            unloaded=np.hstack([section.unloaded, nothing]),
        )

        def excess(area: Any, chosen: Any) -> Array:
            part = bare[chosen]
            plane = replace(part, areas=part.areas + np.asarray(area)[..., None] * shares[chosen]).solve(
                self._moment[chosen]
            )
            return np.asarray(
                -section.ratios[self._outermost[chosen]] * (plane.base + plane.gradient * outermost[chosen]) - limit
            )

        needed, without = np.zeros(len(rows)), np.zeros(len(rows))
        without[self.cracks] = excess(0.0, self.cracks) + limit
        short = rows[~(without <= limit) & self.cracks]
        most = _MOST_REBAR * sections.gross.area.number[short]
        needed[short] = find_root(lambda area: excess(area, short), 0 * most, most, tolerance=1e-9)
        return needed, without
