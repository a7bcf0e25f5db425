"""What the loads on the deck do to one girder, at the places of a pass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.checks.actions.effects import Effect, Working, live_effect, permanent_effect, restrained, scopes_of
from checker.checks.actions.moving import Envelope
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.live import MovingLoads
from checker.checks.bridge.loads import LeverLoad, SharedLoad, fixed_loads, is_off_axis, moving_loads
from checker.checks.bridge.model import under
from checker.checks.bridge.point_loads import CrossBeamWeights, PointLoad, cross_beam_weights, statics_of_points
from checker.checks.common.run import at_x
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.restraint import FREE
from checker.mechanics.girder_surfaces import between
from checker.mechanics.numerics import Array
from checker.sheet.expr import maximum, minimum
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, join, say


class Taken(NamedTuple):
    """What a girder takes of a load that has a z, by the lever rule."""

    share: Value  # a width of a pressure, or a part of a force
    intensity: Value  # of a point load, the force


class _ByGrid(NamedTuple):
    """What the grid adds to a girder's own statics under one load."""

    end_moments: Array  # of each element
    handed: Array  # straight to each bearing


@dataclass(frozen=True, eq=False)
class Distribution:
    """The share of the bridge's loads that comes to one girder (荷重分配)."""

    influence: GirderInfluence
    loads: Sequence[SharedLoad]

    def effects(self, frame: Frame, carrying: Mapping[str, Stiffness]) -> list[Effect]:
        """Returns the effect of each load in the project's order, and then that of the cross beams' weight."""
        found = self.moving.effects(frame)
        found |= {load: self._fixed(frame, load, carrying["dead"]) for load in self._felt}
        effects = [found[load] for load in self.loads if load in found]
        if self._cross_beams:
            effects.append(self._cross_beams.effect(frame, carrying["dead"]))
        return effects

    @property
    def _girder(self) -> MainGirder:
        return self.influence.model.layout.girders[self.influence.index]

    @cached_property
    def _felt(self) -> list[LeverLoad]:
        """The loads that do not move, but for a weight that is moved between two other girders."""
        index = self.influence.index
        return [load for load in fixed_loads(self.loads) if not is_off_axis(load) or load.shares[index]]

    @cached_property
    def moving(self) -> MovingLoads:
        return MovingLoads(self.influence, moving_loads(self.loads))

    @cached_property
    def _cross_beams(self) -> CrossBeamWeights | None:
        return cross_beam_weights(self.influence.model.layout, self.influence.index)

    def _scope(self, load: SharedLoad) -> Scope:
        return self._girder.run.sheet.scope("load", "bridge").of(Subject("load", load.load.id), load.label)

    @cached_property
    def taken(self) -> dict[SharedLoad, Taken]:
        """For each load that has a z, and does not move."""
        return {load: self._by_lever(load) for load in fixed_loads(self.loads) if load.across}

    def _by_lever(self, load: LeverLoad) -> Taken:
        scope, number = self._scope(load), load.shares[self.influence.index].round(9) + 0.0
        name, letter, unit = ("lever_width", "B", "m") if load.load.area else ("lever_share", "λ", "")
        share = scope.found(name, f"{letter}_{load.mark}", number, unit, say("bridge.by_lever"), load.across)
        if load.positions:
            return Taken(share, intensity=scope.formula("taken", f"F′_{load.mark}", load.size * share, "kN"))
        return Taken(share, intensity=scope.formula("taken", f"w_{load.mark}", load.size * share, "kN/m"))

    @cached_property
    def _by_grid(self) -> dict[SharedLoad, _ByGrid]:
        """For each load that does not move, and comes when the cross beams already act."""
        found: dict[SharedLoad, _ByGrid] = {}
        for load in fixed_loads(self.loads):
            if load.load.category != "dead":
                forces = self.influence.model.forces_of(load)
                found[load] = _ByGrid(under(self.influence.added, forces), under(self.influence.handed, forces))
        return found

    def _fixed(self, frame: Frame, load: LeverLoad, stiffness: Stiffness) -> Effect:
        """A dead load stays on the girder that the lever rule gives it to. The grid shares out the others."""
        spec, restraint = load.load, None
        size = self.taken[load].intensity if load in self.taken else load.size
        free, working = self._alone(frame, load, size)
        if load in self._by_grid:
            moment, shear = self._added_by_grid(frame, load)
            envelope, handed = Envelope(free.moment + moment, free.shear + shear), self._by_grid[load].handed
            working = replace(working, moment=[moment], shear=[shear])
        else:
            envelope, restraint = restrained(frame, Subject("load", spec.id), spec.label, stiffness, free)
            handed = np.zeros(len(frame.structure.supports))
        if spec.category == "live":
            effect: Effect = live_effect(frame.along, spec, load.mark, _where_adverse(envelope), working)
        else:
            effect = permanent_effect(frame.along, spec, load.mark, envelope, working)
        return replace(
            effect,
            restraint=restraint,
            points=[(float(x), float(size)) for x in load.positions],
            handed=handed,
            by_lever=load.per_length(self.influence.index),
            listed=[(size, _where_it_stands(load, frame.structure.length))],
        )

    def _alone(self, frame: Frame, load: LeverLoad, size: Value) -> tuple[Statics, Working]:
        """Returns the statics of the girder's own share, on its spans cut apart."""
        taken = self.taken.get(load, ())
        if load.positions:
            points = [PointLoad(size, x, number) for number, x in enumerate(load.positions, start=1)]
            scope = replace(self._scope(load), catalogue="load")
            free, distances = statics_of_points(frame, scope, points, load.mark)
            return free, Working(taken=taken, distances=distances)
        if load.reach:
            moments, _ = scopes_of(frame.along, Subject("load", load.load.id), load.label)
            free, integrated = frame.partial(moments, size, *load.reach)
            return free, Working(taken=taken, integrated=integrated)
        return frame.uniform(size) if float(size) else FREE, Working(taken=taken)

    def _added_by_grid(self, frame: Frame, load: LeverLoad) -> tuple[Value, Value]:
        """Returns the moment and the shear."""
        cuts, how = self.influence.cuts(frame.along.x, leftward=frame.leftward), say("bridge.from_grid")
        moment, shear = between(self.influence.model.grid.nodes, self._by_grid[load].end_moments, cuts)
        moments, shears = scopes_of(frame.along, Subject("load", load.load.id), load.label)
        return (
            replace(moments, catalogue="bridge").found("grid_moment", f"ΔM_{load.mark}", moment, "kN*m", how),
            replace(shears, catalogue="bridge").found("grid_shear", f"ΔS_{load.mark}", shear.round(6), "kN", how),
        )


def _where_adverse(forces: Envelope) -> Envelope:
    """A live load in a fixed place counts only where it does harm."""
    sagging = maximum(forces.moment, 0)
    return Envelope(
        moment=sagging,
        shear=maximum(forces.shear, 0),
        moment_min=minimum(forces.moment, 0),
        shear_min=minimum(forces.shear, 0),
        placed=sagging,
    )


def _where_it_stands(load: LeverLoad, length: float) -> Words:
    """Says for the table of loads where a load that does not move stands, and how it comes to the girder."""
    if load.reach:
        start, end = (f"{x / 1e3:.3f}" for x in np.clip(load.reach, 0, length))
        stands: Words = say("load.between", start=start, end=end)
    elif load.positions:
        stands = join(at_x(float(x)) for x in load.positions)
    else:
        stands = say("load.whole_length")
    if load.load.category == "dead":
        return say("bridge.stands_alone", stands=stands)
    return say("bridge.stands_then_grid" if load.across else "bridge.stands_each_then_grid", stands=stands)
