"""What one load does: its moment and shear at the places of a pass, and the values that lead to them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from checker.checks.actions.moving import Envelope, Moving, Placing
from checker.checks.model.along import Along
from checker.checks.section.parts import Stiffness
from checker.checks.structure.frame import Frame, IntegratedLoad, Statics
from checker.checks.structure.restraint import Restraint, restrain, statics_of
from checker.mechanics.numerics import Array
from checker.project.load import Load
from checker.sheet.expr import Expr, Operand, where
from checker.sheet.key import Segment, Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True)
class Weight:
    """The weight of a part of the girder itself."""

    name: str
    category: str
    mark: str
    formula: Expr  # the weight per length at the places of the pass
    intensity: Callable[[Array], Array]  # the same at any x
    breaks: Array  # where its course changes; empty if it is the same all along

    @property
    def varies(self) -> bool:
        return len(self.breaks) > 0


@dataclass(frozen=True, kw_only=True)
class Working:
    """The values that lead from a load to its section forces, by what each is for."""

    taken: Sequence[Value] = ()  # lead to what this girder takes of a bridge's load
    distances: Sequence[Value] = ()  # of each point load from the left support of its span
    integrated: IntegratedLoad | None = None  # of a load that is not the same all along
    # What is read from a table or found on a grid, for each field of the envelope.
    moment: Sequence[Value] = ()
    moment_min: Sequence[Value] = ()
    shear: Sequence[Value] = ()
    shear_min: Sequence[Value] = ()


@dataclass(frozen=True, kw_only=True)
class Effect:
    """What one load does. A live load's `shear` acts in the direction that is usual at each place."""

    label: Words
    category: str
    mark: str  # the subscript of its symbols
    moment: Value
    shear: Value
    working: Working
    load: Load | None = None  # as the project gives it; None for a weight that the program finds
    weight: Weight | None = None  # if it is that of a part of the girder
    size: Value | None = None  # its intensity or force; None for a lane load, a table, or a load that is shared out
    restraint: Restraint | None = None
    points: Sequence[tuple[float, float]] = ()  # the x and force of each point load that does not move
    handed: Array | float = 0.0  # what cross beams hand straight to each bearing
    by_lever: float = 0.0  # the force per length that the lever rule gives this girder of a line or an area
    listed: Sequence[tuple[Value, Words]] = ()  # of a load that a bridge shares out: its figures, and where they stand

    @property
    def varies(self) -> bool:
        """Whether it is a weight that varies along the girder."""
        return bool(self.weight and self.weight.varies)

    @property
    def is_even(self) -> bool:
        """Whether it is a permanent load of this girder's own that is the same over the whole length."""
        return bool(self.size and self.category != "live" and not (self.points or self.working.integrated))

    @property
    def by_grid(self) -> bool:
        """Whether it is a permanent load along the girder that comes from a bridge's deck."""
        return bool(self.listed) and self.category != "live" and not self.points


@dataclass(frozen=True, kw_only=True)
class LiveEffect(Effect):
    load: Load
    reverse_shear: Value
    moment_min: Value | None  # None if it cannot hog
    placed: Value  # the moment when it stands for the greatest deflection of each place's span
    moves: Moving | None = None
    placings: dict[str, Placing] = field(default_factory=dict)  # by the field of the envelope
    # Of a load that moves on a grid: from a scope over the supports and a sign, its reactions and their working.
    reacts: Callable[[Scope, int], tuple[Operand, Sequence[Value]]] | None = None


def scopes_of(along: Along, key: Segment, label: Words) -> tuple[Scope, Scope]:
    """The scopes of one load's moments and of its shears."""
    return along.scope("moment", "load").child(key, label), along.scope("shear", "load").child(key, label)


def restrained(
    frame: Frame, key: Segment, label: Words, stiffness: Stiffness, free: Statics
) -> tuple[Envelope, Restraint | None]:
    """The forces of spans that are cut apart, with those that the inner supports add."""
    restraint = restrain(frame, key, label, stiffness, free.moment)
    added = statics_of(restraint)
    return Envelope(free.moment + added.moment, free.shear + added.shear), restraint


def weight_effect(frame: Frame, weight: Weight, stiffness: Stiffness) -> Effect:
    along, key, label = frame.along, f"weight.{weight.name}", say(f"load.{weight.name}")
    moments, shears = scopes_of(along, key, label)
    intensity, integrated = moments.formula("weight", f"w_{weight.mark}", weight.formula, "kN/m"), None
    if weight.varies:
        free, integrated = frame.varying(moments, intensity, weight.intensity, weight.breaks)
    else:
        free = frame.uniform(intensity)
    envelope, restraint = restrained(frame, key, label, stiffness, free)

    def value(scope: Scope, name: str, symbol: str, formula: Operand, unit: str) -> Value:
        if weight.category == "self_weight":  # a category of its own, under that category's id
            return along.scope(name, "load").formula("self_weight", symbol, formula, unit, key=f"{name}_self_weight")
        return scope.formula(name, symbol, formula, unit)

    return Effect(
        label=label,
        category=weight.category,
        mark=weight.mark,
        moment=value(moments, "moment", f"M_{weight.mark}", envelope.moment, "kN*m"),
        shear=value(shears, "shear", f"S_{weight.mark}", envelope.shear, "kN"),
        working=Working(integrated=integrated),
        weight=weight,
        size=intensity,
        restraint=restraint,
    )


def permanent_effect(along: Along, load: Load, mark: str, envelope: Envelope, working: Working) -> Effect:
    """Defines the moment and shear of a permanent load."""
    moments, shears = scopes_of(along, Subject("load", load.id), load.label)
    return Effect(
        label=load.label,
        category=load.category,
        mark=mark,
        moment=moments.formula("moment", f"M_{mark}", envelope.moment, "kN*m"),
        shear=shears.formula("shear", f"S_{mark}", envelope.shear, "kN"),
        working=working,
        load=load,
    )


def live_effect(along: Along, load: Load, mark: str, envelope: Envelope, working: Working) -> LiveEffect:
    """Defines the extreme moments and shears of a live load."""
    moments, shears = scopes_of(along, Subject("load", load.id), load.label)
    moment = moments.formula("moment", f"M_{mark}", envelope.moment, "kN*m")
    usual = where(along.zones.positive_shear, envelope.shear, envelope.shear_min)
    reverse = where(along.zones.positive_shear, envelope.shear_min, envelope.shear)
    hogs = isinstance(envelope.moment_min, Expr)
    return LiveEffect(
        label=load.label,
        category="live",
        mark=mark,
        moment=moment,
        shear=shears.formula("shear", f"S_{mark}", usual, "kN"),
        working=working,
        load=load,
        reverse_shear=shears.formula("live_reverse", f"S′_{mark}", reverse, "kN"),
        placed=moments.formula("live_placed", f"M_{mark}δ", envelope.placed * moment.stretch, "kN*m"),
        moment_min=moments.formula("live_min", f"M′_{mark}", envelope.moment_min, "kN*m") if hogs else None,
    )
