"""The forces along one cross beam: of the superimposed loads, and of the live loads where they do most harm."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.beams.forces import BeamForces, Envelope, LiveForce, Wheel
from checker.checks.bridge.loads import LeverLoad, SharedLoad, Traffic, fixed_loads
from checker.checks.bridge.model import GridModel, under
from checker.checks.bridge.placing import placed_on
from checker.mechanics.cross_beam import BeamInfluence, Cuts, WheelsOnBeam
from checker.mechanics.deck_loads import Effect
from checker.mechanics.numerics import Array
from checker.project.bridge import girder_name
from checker.sheet.expr import Operand, maximum, minimum
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import say

_ON_SUPPORT = 1.0  # mm: a beam so near to a pier has the greater factor of the two spans


class _Kind(NamedTuple):
    """Moment or shear."""

    effect: Effect
    letter: str
    unit: str
    ordinate_unit: str


class _Placing(NamedTuple):
    """One way in which a load stands."""

    forces: Sequence[Operand]  # of which the worst counts
    working: list[Value]


_MOMENT, _SHEAR = _Kind("moment", "M", "kN*m", "m"), _Kind("shear", "S", "kN", "")


@dataclass(frozen=True, eq=False)
class LoadedBeam:
    """A cross beam of a grid, with the loads on that grid. The T load of any traffic must stand on every span."""

    model: GridModel
    loads: Sequence[SharedLoad]
    index: int

    @cached_property
    def influence(self) -> BeamInfluence:
        return BeamInfluence.of(self.model.grid, self.index)

    @cached_property
    def cuts(self) -> Cuts:
        """Both ends of each bay, and between them the section that sags most.

        Only wheels on the beam can make the envelope peak inside a bay. Where they do not, that section is the middle.
        """
        steps, count = self._steps, len(self.influence.bays)
        sagging = self._superimposed(self.influence.from_girders(steps, "moment"))
        for traffic, wheels in self._wheels.items():
            assert traffic.trucks
            size = float(self._factor(traffic)) * float(traffic.trucks.wheel)
            sagging = sagging + size * wheels.ordinates(steps, "moment", 1)
        in_bays = (steps.bay == bay for bay in range(count))
        peaks = np.array([steps.share[own][sagging[own].round(0).argmax()] for own in in_bays])
        between = np.where((peaks > 0) & (peaks < 1), peaks, 0.5)
        return Cuts(np.arange(count).repeat(3), np.column_stack([0 * between, between, 0 * between + 1]).ravel())

    @cached_property
    def places(self) -> Places:
        """Their x is the bridge's z. A girder's name alone stands for its right side, but for the last girder's."""
        last, named = len(self.influence.bays), []
        for bay, share, z in zip(*self.cuts, self.cuts.z(self.influence.girders), strict=True):
            left, right = girder_name(bay), girder_name(bay + 1)
            if share == 0:
                name, label = left, say("cross_beam.right_of", girder=left)
            elif share == 1:
                name, label = right if bay + 1 == last else f"{right}_left", say("cross_beam.left_of", girder=right)
            else:
                name, label = f"{left}_{right}", say("cross_beam.between", left=left, right=right)
            named.append(Place(float(z), name, label, is_station=True))
        return Places.of(named)

    def forces(self, scope: Scope) -> BeamForces:
        """`scope` runs along `places`."""
        return BeamForces(moment=self._envelope(scope, _MOMENT), shear=self._envelope(scope, _SHEAR))

    @cached_property
    def _steps(self) -> Cuts:
        """The sections that are tried."""
        axles = [load.trucks.axles for load in self.loads if isinstance(load, Traffic) and load.trucks]
        return Cuts.tried(self.influence.girders, axles)

    @cached_property
    def _wheels(self) -> dict[Traffic, WheelsOnBeam]:
        return {
            load: WheelsOnBeam.of(self.influence, load.trucks.axles, self._steps)
            for load in self.loads
            if isinstance(load, Traffic) and load.trucks
        }

    def _factor(self, traffic: Traffic) -> Value:
        """The factor on the T load, with its impact, of the span that the beam lies in."""
        assert traffic.trucks
        supports, x = self.model.layout.structure.supports, self.model.layout.cross_beams[self.index].x
        spans = np.flatnonzero((supports[:-1] - _ON_SUPPORT <= x) & (x <= supports[1:] + _ON_SUPPORT))
        factors = (traffic.trucks.factors[span] for span in spans)
        return max((factor for factor in factors if isinstance(factor, Value)), key=float)

    def _superimposed(self, responses: Array) -> Array:
        loads = (load for load in fixed_loads(self.loads) if load.load.category == "superimposed")
        return sum((under(responses, self.model.forces_of(load)) for load in loads), np.zeros(len(responses)))

    def _envelope(self, owner: Scope, kind: _Kind) -> Envelope:
        scope, responses = owner.child(kind.effect), self.influence.from_girders(self.cuts, kind.effect)
        superimposed = scope.found(
            "superimposed",
            f"{kind.letter}_D",
            self._superimposed(responses).round(3) + 0.0,
            kind.unit,
            say("bridge.from_grid"),
            key=f"{kind.effect}_superimposed",
        )
        return Envelope(
            superimposed=superimposed,
            greatest=self._live(scope, responses, kind, 1),
            least=self._live(scope, responses, kind, -1),
        )

    def _live(self, scope: Scope, responses: Array, kind: _Kind, sign: int) -> LiveForce:
        """The sum over the live loads, each where it does most harm.

        A beam that no load on the girders strains, as over rigid bearings, has only the wheels that stand on it.
        """
        name, mark = ("live", "max") if sign > 0 else ("live_min", "min")
        loads = [load for load in self.loads if load.load.category == "live"] if responses.any() else [*self._wheels]
        parts, working = [], []
        for load in loads:
            own = scope.child(name).child(Subject("load", load.load.id), load.label)
            ways = [self._on_girders(own, load, responses, kind, sign)] if responses.any() else []
            if isinstance(load, Traffic):
                ways.append(self._on_beam(own, load, kind, sign))
            worst = (maximum if sign > 0 else minimum)(*(force for way in ways for force in way.forces))
            symbol, key = f"{kind.letter}_{load.mark},{mark}", f"{kind.effect}_{mark}_of_load"
            parts.append(own.formula("force", symbol, worst, kind.unit, key=key))
            working += [*(line for way in ways for line in way.working), parts[-1]]
        whole = scope.formula(name, f"{kind.letter}_L,{mark}", sum(parts), kind.unit, key=f"{kind.effect}_{name}")
        return LiveForce(whole=whole, working=working)

    def _on_girders(self, scope: Scope, load: SharedLoad, responses: Array, kind: _Kind, sign: int) -> _Placing:
        """Through the grid. A load that does not move is left off where it would help."""
        if isinstance(load, LeverLoad) and not load.moves:
            numbers, how = under(responses, self.model.forces_of(load)), say("bridge.from_grid")
            force = scope.found("fixed", f"{kind.letter}_{load.mark}", numbers, kind.unit, how, key="of_fixed_load")
            return _Placing(forces=[force, 0], working=[force])
        surfaces = self.model.smooth(responses)
        extreme = placed_on(self.model.layout.structure, load, surfaces, kind.effect, sign, scope).extreme
        by_each = [value for value in extreme.values if value.key.name in ("by_lane", "by_trucks")]
        return _Placing(forces=by_each or [extreme.formula], working=extreme.values)

    def _on_beam(self, scope: Scope, traffic: Traffic, kind: _Kind, sign: int) -> _Placing:
        """k_T P Ση, under the wheels of the T load in a row along the beam."""
        assert traffic.trucks
        prime, ordinates = "′" if sign < 0 else "", self._wheels[traffic].ordinates(self.cuts, kind.effect, sign)
        symbol, how = f"η{prime}_c,{kind.letter}", say("cross_beam.from_line")
        under_wheels = scope.found("beam_ordinates", symbol, ordinates.round(9) + 0.0, kind.ordinate_unit, how)
        formula = self._factor(traffic) * traffic.trucks.wheel * under_wheels
        force = scope.formula("on_beam", f"{kind.letter}{prime}_{traffic.mark}c", formula, kind.unit)
        return _Placing(forces=[force], working=[under_wheels, force])

    def wheels(self, place: int, sign: int) -> list[Wheel]:
        """Returns the wheels on the beam, as they stand for the greatest moment at a place, or for the least."""
        found = []
        for wheels in self._wheels.values():
            shares, axles = wheels.arrangement(self.cuts, "moment", sign, place), wheels.axles
            for centre, share in zip(axles.centres[shares > 0], shares[shares > 0], strict=True):
                found += [Wheel(z=float(centre + side * axles.gauge / 2), share=float(share)) for side in (-1, 1)]
        return found
