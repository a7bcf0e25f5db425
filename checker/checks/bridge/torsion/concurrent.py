"""The live shear that goes with each extreme of the torque, and the live torque that goes with each of the shear."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.checks.actions.effects import LiveEffect
from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.torsion.torques import LiveTorque, Torques
from checker.checks.girder.analysis import Analysis
from checker.mechanics.concurrent import Placement, survey_rows
from checker.mechanics.girder_surfaces import Cuts, elements_at
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Surfaces
from checker.sheet.expr import pick
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


class LiveCase(NamedTuple):
    """One placing of the live loads, at each place."""

    label: Words
    shear: Value
    torque: Value


@dataclass(frozen=True, eq=False, kw_only=True)
class Twisting:
    """A girder's torques at the places of one pass."""

    distribution: Distribution
    torques: Torques
    analysis: Analysis

    @cached_property
    def scope(self) -> Scope:
        return self.analysis.frame.along.scope("torsion")

    @cached_property
    def _cuts(self) -> Cuts:
        frame = self.analysis.frame
        return self.distribution.influence.cuts(frame.along.x, leftward=frame.leftward)

    @cached_property
    def panels(self) -> tuple[Any, Any]:
        """The index of each place's panel, and whether it is within the grid at all."""
        return elements_at(self.distribution.influence.model.grid.nodes, self._cuts.x, self._cuts.leftward)

    def _here(self, of_panels: Value) -> Value:
        """At each place, the value of its panel. Beyond the outer nodes of the grid it is zero."""
        (panel, within), options = self.panels, [of_panels.at(index) for index in range(len(of_panels.number))]
        chosen = pick(np.where(within, panel, len(options)), [*options, 0])
        return self.scope.formula(of_panels.key.name, of_panels.symbol, chosen, of_panels.unit)

    @cached_property
    def permanent(self) -> Value:
        return self._here(self.torques.permanent)

    @cached_property
    def ultimate(self) -> Value:
        return self._here(self.torques.ultimate)

    @cached_property
    def cases(self) -> list[LiveCase]:
        """The greatest and the least torque, and then the greatest and the least shear."""
        greatest, least = self.analysis.member.forces.signed_shears
        return [
            self._for_torque("greatest_torque", self._here(self.torques.greatest), sign=1),
            self._for_torque("least_torque", self._here(self.torques.least), sign=-1),
            self._for_shear("greatest_shear", greatest, sign=1),
            self._for_shear("least_shear", least, sign=-1),
        ]

    def _for_torque(self, name: str, torque: Value, *, sign: int) -> LiveCase:
        """A live load that the grid does not share has no torque, and adds its shear in the usual direction."""
        shared = [each.load.load for each in self.torques.live_loads]
        own = [effect for effect in self._live_effects if not any(effect.load is load for load in shared)]
        shears = [effect.shear.number for effect in own]
        shears += [self._shear_with_torque(each, sign) for each in self.torques.live_loads]
        label = say(f"torsion.{name}")
        return LiveCase(label, shear=self._found(name, "concurrent_shear", "S_L", shears, "kN"), torque=torque)

    def _for_shear(self, name: str, shear: Value, *, sign: int) -> LiveCase:
        torques = [self._torque_with_shear(each, sign) for each in self.torques.live_loads]
        label = say(f"torsion.{name}")
        return LiveCase(label, shear=shear, torque=self._found(name, "concurrent_torque", "M_tL", torques, "kN*m"))

    def _found(self, case: str, name: str, symbol: str, of_loads: list[Array], unit: str) -> Value:
        scope = self.scope.child(case, say(f"torsion.{case}"))
        return scope.found(name, symbol, np.round(np.sum(of_loads, axis=0)) + 0.0, unit, say("bridge.from_surface"))

    @cached_property
    def _live_effects(self) -> list[LiveEffect]:
        return [effect for effect in self.analysis.member.forces.effects if isinstance(effect, LiveEffect)]

    @cached_property
    def _of_shear(self) -> Surfaces:
        return self.distribution.influence.surfaces.at(self._cuts)[1]

    @cached_property
    def _of_torque(self) -> Surfaces:
        """On the nodes of the surfaces of shear."""
        (panel, within), influence = self.panels, self.distribution.influence
        on_mesh = influence.torques[..., influence.model.moving].transpose(0, 2, 1)
        return Surfaces.of(self._of_shear.girders, self._of_shear.lines, on_mesh[panel] * within[:, None, None])

    def _standing_still(self, live: LiveTorque) -> tuple[Array, Array]:
        """Returns the shear and the torque of a load that does not move. Of the extremes of each, one is zero."""
        (panel, within), effect = self.panels, next(e for e in self._live_effects if e.load is live.load.load)
        torques = live.greatest.torque.number + live.least.torque.number
        return effect.shear.number + effect.reverse_shear.number, torques[panel] * within

    def _shear_with_torque(self, live: LiveTorque, sign: int) -> Array:
        placed = (live.greatest if sign > 0 else live.least).placed
        if placed is None:
            shear, torque = self._standing_still(live)
            return shear * (sign * torque > 0)
        found = survey_rows(placed.survey, self.panels[0])
        placement = Placement(load=placed.load, leading=self._of_torque, found=found, effect="moment", sign=sign)
        return placement.effect_on(self._of_shear)

    def _torque_with_shear(self, live: LiveTorque, sign: int) -> Array:
        if (placed := live.greatest.placed) is None:
            shear, torque = self._standing_still(live)
            return torque * (sign * shear > 0)
        envelope = self.distribution.moving.placed_at(self._cuts)[live.load]
        found = envelope.shear if sign > 0 else envelope.shear_min
        placement = Placement(load=placed.load, leading=self._of_shear, found=found, effect="shear", sign=sign)
        return placement.effect_on(self._of_torque)
