"""The moment and shear of each load."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from checker.checks.actions import moving
from checker.checks.actions.moving import Envelope, Moving, Placing
from checker.checks.common.uniform_load import intensity_of
from checker.checks.model.along import Along
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.lines import Influence
from checker.checks.structure.restraint import Restraint, restrain, statics_of
from checker.mechanics.numerics import Array
from checker.mechanics.outline import blend
from checker.project.load import ForceRow, Load
from checker.sheet.expr import Expr, Operand, maximum, minimum, where
from checker.sheet.key import Segment, Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True)
class Weight:
    """The weight of a part of the girder itself. `breaks` is empty if it is the same all along."""

    name: str
    category: str
    mark: str
    formula: Expr
    intensity: Callable[[Array], Array]
    breaks: Array


@dataclass(frozen=True)
class Effect:
    """What one load does. A live load's `shear` acts in the direction that is usual at each place."""

    label: Words
    category: str
    moment: Value
    shear: Value
    working: Sequence[Value]
    restraint: Restraint | None = None
    points: Sequence[tuple[float, float]] = ()  # the x and force of each point load that does not move
    handed: Array | float = 0.0  # what cross beams hand straight to each bearing
    listed: Sequence[tuple[Value, Words]] = ()  # of a load that a bridge shares out: its figures, and where they stand


@dataclass(frozen=True, kw_only=True)
class LiveEffect(Effect):
    load: Load
    reverse_shear: Value
    moment_min: Value | None
    placed: Value
    moves: Moving | None = None
    placings: dict[str, Placing] = field(default_factory=dict)  # by the field of the envelope
    # Of a load that moves on a grid: from a scope over the supports and a sign, its reactions and their working.
    reacts: Callable[[Scope, int], tuple[Operand, Sequence[Value]]] | None = None


@dataclass(frozen=True)
class Shared:
    """Published in the run of a bridge's girder: the effects of the loads that it shares with the others."""

    effects: Callable[[Frame, Mapping[str, Stiffness]], list[Effect]]


def scopes_of(along: Along, key: Segment, label: Words) -> tuple[Scope, Scope]:
    return along.scope("moment", "load").child(key, label), along.scope("shear", "load").child(key, label)


def restrained(
    frame: Frame, key: Segment, label: Words, stiffness: Stiffness, free: Statics
) -> tuple[Envelope, Restraint | None]:
    restraint = restrain(frame, key, label, stiffness, free.moment)
    added = statics_of(restraint)
    return Envelope(free.moment + added.moment, free.shear + added.shear), restraint


def weight_effect(frame: Frame, weight: Weight, stiffness: Stiffness) -> Effect:
    along, key, label = frame.along, f"weight.{weight.name}", say(f"load.{weight.name}")
    moments, shears = scopes_of(along, key, label)
    intensity = moments.formula("weight", f"w_{weight.mark}", weight.formula, "kN/m")
    if len(weight.breaks):
        free, working = frame.varying(moments, intensity, weight.intensity, weight.breaks)
    else:
        free, working = frame.uniform(intensity), []
    envelope, restraint = restrained(frame, key, label, stiffness, free)

    def value(scope: Scope, name: str, symbol: str, formula: Operand, unit: str) -> Value:
        if weight.category == "self_weight":  # a category of its own, under that category's id
            return along.scope(name, "load").formula("self_weight", symbol, formula, unit, key=f"{name}_self_weight")
        return scope.formula(name, symbol, formula, unit)

    moment = value(moments, "moment", f"M_{weight.mark}", envelope.moment, "kN*m")
    shear = value(shears, "shear", f"S_{weight.mark}", envelope.shear, "kN")
    return Effect(label, weight.category, moment, shear, [intensity, *working], restraint)


def load_effect(influence: Influence, load: Load, index: int, stiffness: Stiffness) -> Effect:
    frame, key, mark = influence.frame, Subject("load", load.id), str(index + 1)
    along, run = frame.along, frame.along.run
    scope = run.sheet.scope("load").of(key, load.label)
    restraint, points = None, list[tuple[float, float]]()
    if load.lane:
        lane = moving.lane_load(run, frame.structure, scope, load.lane, index)
        return _moving(influence, load, mark, lane, lane.working)
    if load.intensity is not None:
        intensity, reach = intensity_of(scope, load, mark), reach_of(scope, load, mark)
        working = [intensity] if intensity.formula else []
        if load.category == "live":
            return _moving(influence, load, mark, moving.Uniform(intensity, reach), working)
        free, own = (
            frame.partial(scopes_of(along, key, load.label)[0], intensity, *reach)
            if reach
            else (frame.uniform(intensity), [])
        )
        envelope, restraint = restrained(frame, key, load.label, stiffness, free)
        working += own
    elif load.point:
        force = scope.given("force", f"F_{mark}", load.point.force, "kN")
        if not load.positions:
            return _moving(influence, load, mark, moving.Axle(force), [])
        free, working, points = _points(frame, scope, force, load.positions, mark)
        envelope, restraint = restrained(frame, key, load.label, stiffness, free)
    else:
        envelope, working = _table(frame, load, mark)
    if load.category == "live":
        live = live_effect(along, load, mark, _adverse(frame, envelope, load, stiffness), working)
        return replace(live, restraint=restraint, points=points)
    moments, shears = scopes_of(along, key, load.label)
    moment = moments.formula("moment", f"M_{mark}", envelope.moment, "kN*m")
    shear = shears.formula("shear", f"S_{mark}", envelope.shear, "kN")
    return Effect(load.label, load.category, moment, shear, working, restraint, points)


def reach_of(scope: Scope, load: Load, mark: str) -> tuple[float, float] | None:
    """Where a uniform load that does not cover the whole length starts and ends."""
    start = -np.inf if load.start is None else float(scope.given("load_start", f"x_{mark}a", load.start, "m"))
    end = np.inf if load.end is None else float(scope.given("load_end", f"x_{mark}b", load.end, "m"))
    return (start, end) if load.is_partial else None


def _points(
    frame: Frame, scope: Scope, force: Value, positions: Sequence[float], mark: str
) -> tuple[Statics, list[Value], list[tuple[float, float]]]:
    """Their statics together, the distance of each from its support, and each one's x and force."""
    each, distances, points = [], [], []
    for number, x in enumerate(positions, start=1):
        own, subscript = (scope.child(str(number)), f"{mark},{number}") if len(positions) > 1 else (scope, mark)
        position = own.given("load_position", f"x_{subscript}", x, "m")
        statics, distance = frame.point(own, force, position, subscript)
        each.append(statics)
        distances.append(distance)
        points.append((float(position), float(force)))
    return Statics(sum(one.moment for one in each), sum(one.shear for one in each)), distances, points


def live_effect(along: Along, load: Load, mark: str, envelope: Envelope, working: Sequence[Value]) -> LiveEffect:
    (moments, shears), usual = scopes_of(along, Subject("load", load.id), load.label), along.zones.positive_shear
    moment = moments.formula("moment", f"M_{mark}", envelope.moment, "kN*m")
    hogs = isinstance(envelope.moment_min, Expr)
    return LiveEffect(
        load.label,
        "live",
        moment,
        shears.formula("shear", f"S_{mark}", where(usual, envelope.shear, envelope.shear_min), "kN"),
        working,
        load=load,
        reverse_shear=shears.formula(
            "live_reverse", f"S′_{mark}", where(usual, envelope.shear_min, envelope.shear), "kN"
        ),
        placed=moments.formula("live_placed", f"M_{mark}δ", envelope.placed * moment.stretch, "kN*m"),
        moment_min=moments.formula("live_min", f"M′_{mark}", envelope.moment_min, "kN*m") if hogs else None,
    )


def _moving(influence: Influence, load: Load, mark: str, moves: Moving, working: Sequence[Value]) -> LiveEffect:
    frame, along = influence.frame, influence.frame.along
    if frame.structure.is_plain and not load.is_partial:
        return replace(live_effect(along, load, mark, moving.on_plain_span(frame, moves), working), moves=moves)
    scopes = scopes_of(along, Subject("load", load.id), load.label)
    effects: tuple[moving.Effect, ...] = ("moment", "shear")
    placings = {
        effect + suffix: moving.place(scope.child(name), frame.structure, moves, lines, effect, sign)
        for effect, scope, lines in zip(effects, scopes, influence.of_sections, strict=True)
        for name, suffix, sign in (("greatest", "", 1), ("least", "_min", -1))
    }
    numbers = moving.placed_for_deflection(influence, moves)
    placed = scopes[0].found(
        "for_deflection", f"M_{mark}δ", numbers, "kN*m", say("structure.from_line"), key="live_placed"
    )
    envelope = Envelope(**{name: placing.formula for name, placing in placings.items()}, placed=placed)
    envelope = envelope._replace(moment_min=0) if frame.structure.is_plain else envelope
    return replace(live_effect(along, load, mark, envelope, working), moves=moves, placings=placings)


def _table(frame: Frame, load: Load, mark: str) -> tuple[Envelope, list[Value]]:
    rows: Sequence[ForceRow] = load.forces or ()
    along, working = frame.along, []
    positions, x = np.array([row.x for row in rows]), along.x
    covered = (x >= positions[0] - 1e-3) & (x <= positions[-1] + 1e-3)

    def column(name: str, letter: str, unit: str) -> Operand:
        if name.endswith("_min") and all(getattr(row, name) is None for row in rows):
            return 0
        cells = [getattr(row, name) for row in rows]
        plain = name.removesuffix("_min")
        numbers = np.array(
            [[getattr(row, plain) if cell is None else cell] for row, cell in zip(rows, cells, strict=True)]
        )
        between = np.where(
            frame.leftward, blend(-positions[::-1], numbers[::-1], -x)[:, 0], blend(positions, numbers, x)[:, 0]
        )
        scope = along.scope(plain, "load").child(Subject("load", load.id), load.label)
        working.append(
            scope.found(f"table_{name}", f"{letter}_T{mark}", between * covered, unit, say("load.interpolated"))
        )
        interpolated = working[-1]
        if plain == "shear" and np.any(steps := _steps_beside_bearings(frame, positions, numbers[:, 0])):
            how = say("load.step_in_table")
            working.append(scope.found(f"near_{name}", f"Δ{letter}_T{mark}", steps, unit, how, key="near_bearing"))
            return interpolated + where(steps != 0, working[-1], 0)
        return interpolated

    moments = column("moment", "M", "kN*m"), column("moment_min", "M′", "kN*m")
    return Envelope(moments[0], column("shear", "S", "kN"), moments[1], column("shear_min", "S′", "kN")), working


def _steps_beside_bearings(frame: Frame, positions: Array, shears: Array) -> Array:
    """What the concentrated loads that show as steps in a table add to the shear at the first checked sections."""
    x, cuts, added = frame.along.x, frame.shear_cuts, np.zeros(len(frame.along.x))
    for (position, before), (following, after) in pairwise(zip(positions, shears, strict=True)):
        if position == following and before > after:
            added += (before - after) * ((cuts < position) & (position < x))
            added -= (before - after) * ((x < position) & (position < cuts))
    return added


def _adverse(frame: Frame, given: Envelope, load: Load, stiffness: Stiffness) -> Envelope:
    """A live load in a fixed place counts only where it does harm."""
    moments = [value for value in (given.moment, given.moment_min) if isinstance(value, Expr)]
    shears = [value for value in (given.shear, given.shear_min) if isinstance(value, Expr)]
    placed = moment = maximum(*moments, 0)
    if load.point is None:
        hogs = any(min(row.moment, row.moment_min or 0) < 0 for row in load.forces or ())
    elif hogs := frame.structure.is_continuous:
        curvature = frame.along.array(given.moment) / stiffness.number
        deflections = frame.over_length(
            f"deflections.{load.id}", lambda: frame.beam.deflection(frame.at_points(curvature), frame.structure.middles)
        )
        placed = where(deflections[frame.spans] < 0, 0, given.moment)
    else:
        hogs = not frame.structure.in_span(np.array(load.positions)).all()
    return Envelope(moment, maximum(*shears, 0), minimum(*moments, 0) if hogs else 0, minimum(*shears, 0), placed)
