"""What the loads that move over the deck do to one girder."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from checker.checks.actions.effects import Effect, Working, live_effect, scopes_of
from checker.checks.actions.moving import Envelope
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.loads import Crowd, LeverLoad, SharedLoad, Traffic
from checker.checks.bridge.placing import effect_of, placed_on
from checker.checks.structure.frame import Frame
from checker.checks.structure.layout import Structure
from checker.mechanics import girder_surfaces
from checker.mechanics.girder_surfaces import Cuts, Travelling, envelopes
from checker.mechanics.surface import widths
from checker.sheet.expr import Operand
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value, distinct
from checker.wording import Words, say


@dataclass(frozen=True, eq=False)
class MovingLoads:
    influence: GirderInfluence
    loads: Sequence[SharedLoad]

    @property
    def _structure(self) -> Structure:
        return self.influence.model.layout.structure

    @cached_property
    def _travelling(self) -> tuple[Travelling, ...]:
        """Each load in plain numbers, with its forces as it stands for the greatest deflection of each span."""
        surfaces, found = self.influence.of_deflections, []
        for load in self.loads:
            placed = placed_on(self._structure, load, surfaces, "moment", 1)
            forces = np.array([placed.forces(span) for span in range(len(self._structure.spans))])
            found.append(Travelling(placed.load, for_deflection=surfaces.gathered_on_mesh(forces)))
        return tuple(found)

    def effects(self, frame: Frame) -> dict[SharedLoad, Effect]:
        """Returns the envelope of each load at the places of a pass."""
        if not self.loads:
            return {}
        found = self.placed_at(self.influence.cuts(frame.along.x, leftward=frame.leftward))
        return {load: self._effect(frame, load, envelope) for load, envelope in found.items()}

    def placed_at(self, cuts: Cuts) -> dict[SharedLoad, girder_surfaces.Envelope]:
        """Returns where each load stands for each extreme at these sections."""
        return dict(zip(self.loads, envelopes(self.influence.surfaces, self._travelling, cuts), strict=True))

    def _effect(self, frame: Frame, load: SharedLoad, found: girder_surfaces.Envelope) -> Effect:
        structure, how = self._structure, say("bridge.from_surface")
        moments, shears = scopes_of(frame.along, Subject("load", load.load.id), load.label)
        moment = effect_of(moments.child("greatest"), structure, load, found.moment, "moment", 1)
        moment_min = effect_of(moments.child("least"), structure, load, found.moment_min, "moment", -1)
        shear = effect_of(shears.child("greatest"), structure, load, found.shear, "shear", 1)
        shear_min = effect_of(shears.child("least"), structure, load, found.shear_min, "shear", -1)
        symbol = f"M_{load.mark}δ"
        envelope = Envelope(
            moment=moment.formula,
            shear=shear.formula,
            moment_min=moment_min.formula,
            shear_min=shear_min.formula,
            placed=moments.found("for_deflection", symbol, found.for_deflection, "kN*m", how, key="live_placed"),
        )
        working = Working(
            moment=moment.values, moment_min=moment_min.values, shear=shear.values, shear_min=shear_min.values
        )
        live = live_effect(frame.along, load.load, load.mark, envelope, working)
        listed = _listed(load, structure.loaded)
        return replace(live, reacts=partial(self._reaction, load), listed=listed, by_lever=self._by_lever(load))

    def _by_lever(self, load: SharedLoad) -> float:
        """What the girder takes of a line or an area, if it all stands at once."""
        index = self.influence.index
        if isinstance(load, Crowd):
            return float(load.size) * float(widths(self.influence.model.layout.z, *load.stretches[0])[index])
        return load.per_length(index) if isinstance(load, LeverLoad) else 0.0

    def _reaction(self, load: SharedLoad, scope: Scope, sign: int) -> tuple[Operand, Sequence[Value]]:
        extreme = placed_on(self._structure, load, self.influence.of_reactions, "shear", sign, scope).extreme
        return extreme.formula, extreme.values


def _listed(load: SharedLoad, loaded: tuple[float, float]) -> list[tuple[Value, Words]]:
    """Returns the load's figures for the table of loads, each with where it stands."""
    if not isinstance(load, Traffic):
        return [(load.size, _where_it_moves(load, loaded))]
    sizes = [*load.lane.p1.values(), *distinct(stretch.p2 for stretch in load.lane.stretches)]
    if load.trucks:
        sizes.append(load.trucks.wheel)
    return [(value, say("bridge.on_roadway")) for value in sizes]


def _where_it_moves(load: LeverLoad | Crowd, loaded: tuple[float, float]) -> Words:
    """`loaded` is the length on which moving loads stand."""
    if load.reach:
        start, end = (f"{x / 1e3:.3f}" for x in np.clip(load.reach, *loaded))
        return say("deck_loads.on_surface_between", start=start, end=end)
    if load.load.point and load.across:
        return say("deck_loads.along_its_line", z=load.across[0].quoted())
    return say("bridge.on_surface")
