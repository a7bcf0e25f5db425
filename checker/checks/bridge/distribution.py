"""What the loads on the deck do to one girder, at the places of a pass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.checks.actions.effects import Effect, Working, live_effect, permanent_effect, restrained, scopes_of
from checker.checks.actions.moving import Envelope
from checker.checks.bridge.influence import GirderInfluence
from checker.checks.bridge.live import MovingLoads
from checker.checks.bridge.loads import LeverLoad, SharedLoad
from checker.checks.bridge.model import GridModel
from checker.checks.common.run import at_x
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.restraint import FREE
from checker.mechanics.girder_surfaces import between
from checker.mechanics.numerics import Array
from checker.sheet.expr import maximum, minimum, sin
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value, distinct
from checker.wording import Words, join, say

_NOISE = 1e-8


def is_moving(load: SharedLoad) -> bool:
    return not isinstance(load, LeverLoad) or load.moves


def standing(model: GridModel, load: LeverLoad) -> Array:
    """The force of a load that does not move, on each girder at each edge of the grid."""
    along = model.concentrated(list(map(float, load.positions))) if load.positions else model.spread(load.reach)
    return np.outer(float(load.size) * load.shares, along)


def under(responses: Array, forces: Array) -> Array:
    """What is left where the girders' terms cancel, as under equal loads on equal girders, is noise."""
    found = np.tensordot(responses, forces, 2)
    return np.where(abs(found) < _NOISE * np.tensordot(abs(responses), abs(forces), 2), 0, found)


@dataclass(frozen=True, eq=False)
class Distribution:
    influence: GirderInfluence
    loads: Sequence[SharedLoad]

    def effects(self, frame: Frame, carrying: Mapping[str, Stiffness]) -> list[Effect]:
        found = self._moving.effects(frame)
        effects = [
            self._fixed(frame, load, carrying["dead"])
            if isinstance(load, LeverLoad) and not load.moves
            else found[load]
            for load in self.loads
        ]
        return [*effects, *self._cross_beams(frame, carrying["dead"])]

    @cached_property
    def _moving(self) -> MovingLoads:
        return MovingLoads(self.influence, list(filter(is_moving, self.loads)))

    def _scope(self, load: SharedLoad) -> Scope:
        sheet = self.influence.model.layout.girders[self.influence.index].run.sheet
        return sheet.scope("load", "bridge").of(Subject("load", load.load.id), load.load.label)

    @cached_property
    def taken(self) -> dict[SharedLoad, list[Value]]:
        """Of each area or line load that does not move: this girder's share by the lever rule, and its load."""
        found: dict[SharedLoad, list[Value]] = {}
        for load in self.loads:
            if isinstance(load, LeverLoad) and load.across and not load.moves:
                scope, number, how = (
                    self._scope(load),
                    load.shares[self.influence.index].round(9),
                    say("bridge.by_lever"),
                )
                name, letter, unit = ("lever_width", "B", "m") if load.load.area else ("lever_share", "λ", "")
                share = scope.found(name, f"{letter}_{load.mark}", number + 0.0, unit, how, load.across)
                found[load] = [share, scope.formula("taken", f"w_{load.mark}", load.size * share, "kN/m")]
        return found

    def _fixed(self, frame: Frame, load: LeverLoad, stiffness: Stiffness) -> Effect:
        spec, key, mark = load.load, Subject("load", load.load.id), load.mark
        moments, shears = scopes_of(frame.along, key, spec.label)
        taken, points = self.taken.get(load, []), [(float(x), float(load.size)) for x in load.positions]
        size = taken[-1] if taken else load.size
        listed = _listed(load, frame.structure.length, size)
        if load.positions:
            scope = replace(self._scope(load), catalogue="load")
            free, distances = _points(frame, scope, [(size, x) for x in load.positions])
            working = Working(distances=distances)
        elif load.reach:
            free, integrated = frame.partial(moments, size, *load.reach)
            working = Working(integrated=integrated)
        else:
            free, working = frame.uniform(size) if float(size) else FREE, Working(taken=taken)
        restraint, handed = None, np.zeros(len(frame.structure.supports))
        if spec.category == "dead":
            envelope, restraint = restrained(frame, key, spec.label, stiffness, free)
        else:
            forces, how = standing(self.influence.model, load), say("bridge.from_grid")
            cuts = self.influence.cuts(frame.along.x, leftward=frame.leftward)
            added = between(self.influence.model.grid.nodes, under(self.influence.added, forces), cuts)
            moment = replace(moments, catalogue="bridge").found("grid_moment", f"ΔM_{mark}", added[0], "kN*m", how)
            shear = replace(shears, catalogue="bridge").found("grid_shear", f"ΔS_{mark}", added[1].round(6), "kN", how)
            envelope, handed = Envelope(free.moment + moment, free.shear + shear), under(self.influence.handed, forces)
            working = replace(working, moment=[moment], shear=[shear])
        if spec.category == "live":
            sags, hogs = maximum(envelope.moment, 0), minimum(envelope.moment, 0)
            adverse = Envelope(sags, maximum(envelope.shear, 0), hogs, minimum(envelope.shear, 0), sags)
            live = live_effect(frame.along, spec, mark, adverse, working)
            return replace(live, points=points, handed=handed, listed=listed)
        effect = permanent_effect(frame.along, spec, mark, envelope, working)
        return replace(effect, restraint=restraint, points=points, handed=handed, listed=listed)

    @cached_property
    def weights(self) -> tuple[list[Value], list[tuple[Value, Value]]]:
        """The length of cross beam that this girder carries; and the weight and place of each that has a section."""
        layout, index = self.influence.model.layout, self.influence.index
        girder, weighed = layout.girders[index], [beam for beam in layout.cross_beams if beam.area]
        if not weighed:
            return [], []
        scope = girder.run.sheet.scope("weight", "bridge").child("cross_beams", say("bridge.cross_beams"))
        before, after = (layout.girders[int(np.clip(index + step, 0, len(layout.z) - 1))] for step in (-1, 1))
        width = (after.z.renamed(f"z_{after.name}") - before.z.renamed(f"z_{before.name}")) / 2
        length = scope.formula("carried_length", "l_c", width / sin(layout.skew) if layout.skew else width, "m")
        forces = [
            (
                replace(scope, context=())
                .child(str(number), beam.label)
                .formula(
                    "cross_beam_weight",
                    f"F_C,{number}",
                    girder.data.concrete.unit_weight * beam.area * length,
                    "kN",
                ),
                beam.position.renamed(f"x_C,{number}"),
            )
            for number, beam in enumerate(weighed, start=1)
            if beam.area
        ]
        return [length], forces

    def _cross_beams(self, frame: Frame, stiffness: Stiffness) -> list[Effect]:
        length, forces = self.weights
        if not forces:
            return []
        key, label = "weight.cross_beams", say("bridge.cross_beams")
        carried = [pair for pair in forces if abs(frame.structure.supports - float(pair[1])).min() > 1e-6]
        free, distances = _points(frame, frame.along.run.sheet.scope(key, "load"), carried)
        envelope, restraint = restrained(frame, key, label, stiffness, free)
        moments, shears = scopes_of(frame.along, key, label)
        moment = moments.formula("moment", "M_C", envelope.moment, "kN*m")
        shear = shears.formula("shear", "S_C", envelope.shear, "kN")
        working = Working(taken=[*length, *distinct(force.renamed("F_C") for force, _ in forces)], distances=distances)
        points, listed = [(float(x), float(f)) for f, x in forces], [(f, at_x(float(x))) for f, x in forces]
        return [
            Effect(
                label=label,
                category="dead",
                mark="C",
                moment=moment,
                shear=shear,
                working=working,
                restraint=restraint,
                points=points,
                listed=listed,
            )
        ]


def _listed(load: LeverLoad, length: float, size: Value) -> list[tuple[Value, Words]]:
    """Returns for the table of loads what this girder takes of a load that does not move, and where that stands."""
    stands = join(at_x(float(x)) for x in load.positions) if load.positions else say("load.whole_length")
    if load.reach:
        start, end = (f"{x / 1e3:.3f}" for x in np.clip(load.reach, 0, length))
        stands = say("load.between", start=start, end=end)
    key = "alone" if load.load.category == "dead" else "then_grid" if load.across else "each_then_grid"
    return [(size, say(f"bridge.stands_{key}", stands=stands))]


def _points(frame: Frame, scope: Scope, forces: Sequence[tuple[Value, Value]]) -> tuple[Statics, list[Value]]:
    """Of forces and their places: their statics together, and each one's distance from its support."""
    each = [frame.point(scope.child(x.symbol.rpartition(",")[2]), force, x, x.symbol[2:]) for force, x in forces]
    return Statics(sum(one.moment for one, _ in each), sum(one.shear for one, _ in each)), [at for _, at in each]
