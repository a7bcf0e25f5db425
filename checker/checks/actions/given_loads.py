"""The effect of each load that the project puts on one girder: lane, uniform, point, or a table of forces."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.checks.actions import moving
from checker.checks.actions.effects import (
    Effect,
    LiveEffect,
    Working,
    live_effect,
    permanent_effect,
    restrained,
    scopes_of,
)
from checker.checks.actions.moving import Envelope, Moving
from checker.checks.actions.tabulated import tabulated_forces
from checker.checks.common.uniform_load import intensity_of
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.lines import Influence
from checker.project.load import Load
from checker.sheet.expr import Expr, Operand, maximum, minimum, where
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


def load_effect(influence: Influence, load: Load, index: int, stiffness: Stiffness) -> Effect:
    """`index` is the load's place in the project's list. `stiffness` is that of the section that carries it."""
    frame = influence.frame
    scope = frame.along.run.sheet.scope("load").of(Subject("load", load.id), load.label)
    applied = _Application(influence=influence, load=load, mark=str(index + 1), stiffness=stiffness, scope=scope)
    if load.lane:
        return applied.moving_load(moving.lane_load(frame.along.run, frame.structure, scope, load.lane, index))
    if load.intensity is not None:
        return applied.uniform()
    if load.point:
        force = scope.given("force", f"F_{applied.mark}", load.point.force, "kN")
        return applied.at_points(force) if load.positions else applied.moving_load(moving.Axle(force), size=force)
    return applied.fixed(*tabulated_forces(frame, load, applied.mark))


def reach_of(scope: Scope, load: Load, mark: str) -> tuple[float, float] | None:
    """Where a spread load starts and ends. None if it covers the whole length."""
    first, last = load.ends
    start = -np.inf if first is None else float(scope.given("load_start", f"x_{mark}a", first, "m"))
    end = np.inf if last is None else float(scope.given("load_end", f"x_{mark}b", last, "m"))
    return (start, end) if load.is_partial else None


@dataclass(frozen=True, kw_only=True)
class _Application:
    """One load that is being put on the girder. Each public method gives its effect for one kind of load."""

    influence: Influence
    load: Load
    mark: str
    stiffness: Stiffness
    scope: Scope  # of the load's own figures

    @property
    def _frame(self) -> Frame:
        return self.influence.frame

    @property
    def _key(self) -> Subject:
        return Subject("load", self.load.id)

    def uniform(self) -> Effect:
        frame, load = self._frame, self.load
        intensity, reach = intensity_of(self.scope, load, self.mark), reach_of(self.scope, load, self.mark)
        if load.category == "live":
            return self.moving_load(moving.Uniform(intensity, reach), size=intensity)
        if reach is None:
            return self._standing(frame.uniform(intensity), Working(), size=intensity)
        moments, _ = scopes_of(frame.along, self._key, load.label)
        free, integrated = frame.partial(moments, intensity, *reach)
        return self._standing(free, Working(integrated=integrated), size=intensity)

    def at_points(self, force: Value) -> Effect:
        each, distances, points = [], [], []
        for number, x in enumerate(self.load.positions, start=1):
            scope, mark = self.scope, self.mark
            if len(self.load.positions) > 1:
                scope, mark = scope.child(str(number)), f"{mark},{number}"
            position = scope.given("load_position", f"x_{mark}", x, "m")
            statics, distance = self._frame.point(scope, force, position, mark)
            each.append(statics)
            distances.append(distance)
            points.append((float(position), float(force)))
        free = Statics(moment=sum(one.moment for one in each), shear=sum(one.shear for one in each))
        return self._standing(free, Working(distances=distances), size=force, points=points)

    def fixed(self, envelope: Envelope, working: Working) -> Effect:
        """For a load that does not move, from its forces on the whole structure."""
        along = self._frame.along
        if self.load.category == "live":
            return live_effect(along, self.load, self.mark, self._adverse(envelope), working)
        return permanent_effect(along, self.load, self.mark, envelope, working)

    def moving_load(self, moves: Moving, *, size: Value | None = None) -> LiveEffect:
        frame, placings = self._frame, dict[str, moving.Placing]()
        if frame.structure.is_plain and not self.load.is_partial:
            envelope = moving.on_plain_span(frame, moves)
        else:
            envelope, placings = self._on_influence_lines(moves)
        effect = live_effect(frame.along, self.load, self.mark, envelope, Working())
        return replace(effect, size=size, moves=moves, placings=placings)

    def _standing(
        self, free: Statics, working: Working, *, size: Value, points: Sequence[tuple[float, float]] = ()
    ) -> Effect:
        """For a load that does not move, from its forces on the spans when they are cut apart."""
        envelope, restraint = restrained(self._frame, self._key, self.load.label, self.stiffness, free)
        return replace(self.fixed(envelope, working), size=size, restraint=restraint, points=points)

    def _on_influence_lines(self, moves: Moving) -> tuple[Envelope, dict[str, moving.Placing]]:
        """The load's envelope, and how the load stands for each field of it."""
        structure = self._frame.structure
        moments, shears = scopes_of(self._frame.along, self._key, self.load.label)
        of_moment, of_shear = self.influence.of_sections
        placings = {
            "moment": moving.place(moments.child("greatest"), structure, moves, of_moment, "moment", 1),
            "moment_min": moving.place(moments.child("least"), structure, moves, of_moment, "moment", -1),
            "shear": moving.place(shears.child("greatest"), structure, moves, of_shear, "shear", 1),
            "shear_min": moving.place(shears.child("least"), structure, moves, of_shear, "shear", -1),
        }
        numbers, how = moving.placed_for_deflection(self.influence, moves), say("structure.from_line")
        envelope = Envelope(
            moment=placings["moment"].formula,
            shear=placings["shear"].formula,
            moment_min=0 if structure.is_plain else placings["moment_min"].formula,
            shear_min=placings["shear_min"].formula,
            placed=moments.found("for_deflection", f"M_{self.mark}δ", numbers, "kN*m", how, key="live_placed"),
        )
        return envelope, placings

    def _adverse(self, given: Envelope) -> Envelope:
        """A live load in a fixed place counts only where it does harm."""
        moments = [value for value in (given.moment, given.moment_min) if isinstance(value, Expr)]
        shears = [value for value in (given.shear, given.shear_min) if isinstance(value, Expr)]
        sagging = maximum(*moments, 0)
        on_several_spans = self.load.point and self._frame.structure.is_continuous
        return Envelope(
            moment=sagging,
            shear=maximum(*shears, 0),
            moment_min=minimum(*moments, 0) if self._hogs() else 0,
            shear_min=minimum(*shears, 0),
            placed=self._in_spans_that_it_lowers(given.moment) if on_several_spans else sagging,
        )

    def _hogs(self) -> bool:
        """Whether a load that does not move can hog the girder anywhere."""
        structure, load = self._frame.structure, self.load
        if load.point is None:
            return any(min(row.moment, row.moment_min or 0) < 0 for row in load.forces or ())
        return structure.is_continuous or not structure.in_span(np.array(load.positions)).all()

    def _in_spans_that_it_lowers(self, moment: Operand) -> Expr:
        """The load's moment, and zero in each span whose middle the load lifts."""
        frame = self._frame
        curvature = frame.along.array(moment) / self.stiffness.number
        deflections = frame.over_length(
            f"deflections.{self.load.id}",
            lambda: frame.beam.deflection(frame.at_points(curvature), frame.structure.middles),
        )
        return where(deflections[frame.spans] < 0, 0, moment)
