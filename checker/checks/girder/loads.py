"""Moments and shears of each load, their sums by category, and the ultimate combinations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.checks.girder.along import Along
from checker.checks.girder.sections import Sections
from checker.checks.run import Factors
from checker.mechanics.beam import load_to_the_left
from checker.mechanics.numerics import Array
from checker.mechanics.outline import VaryingOutline, blend
from checker.project.load import ForceRow, Lane, Load
from checker.sheet.expr import Expr, Operand, maximum, minimum, pick, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

MARKS = {"self_weight": "D0", "dead": "D1", "superimposed": "D2", "live": "L"}
PERMANENT = ("self_weight", "dead", "superimposed")


class Envelope(NamedTuple):
    """A permanent load has only the first two."""

    moment: Operand
    shear: Operand  # of a live load, the greatest
    moment_min: Operand = 0
    shear_min: Operand = 0
    placed: Operand = 0  # the moment when the load stands for the greatest deflection


@dataclass
class Effect:
    """What one load does."""

    label: Words
    category: str
    moment: Value
    shear: Value
    reverse_shear: Value | None = None
    moment_min: Value | None = None
    placed: Value | None = None
    working: list[Value] = field(default_factory=list)


class Forces:
    """The section forces of one pass. Shear is positive at the left end."""

    def __init__(self, along: Along, sections: Sections) -> None:
        self._along, self._sections = along, sections
        self._moments, self._shears = along.scope("moment", "load"), along.scope("shear", "load")
        self._span, self._overhang = along.girder.span, along.girder.overhang
        self.x = self._moments.found("position", "x", along.x, "m", say("load.the_place"))
        self.a = self._moments.formula("from_left", "a", self.x - self._overhang, "m")
        self.b = self._moments.formula("from_right", "b", self._span - self.a, "m")
        self.effects = [self._self_weight(), *self._deck_weight()]
        self.effects += [self._load(load, index) for index, load in enumerate(along.run.spec.loads)]

        self.moment, self.shear = {}, {}
        for category, mark in MARKS.items():
            effects = [effect for effect in self.effects if effect.category == category]
            if category == "self_weight":
                self.moment[category], self.shear[category] = effects[0].moment, effects[0].shear
                continue
            self.moment[category] = self._moments.formula(
                category, f"M_{mark}", sum(e.moment for e in effects), "kN*m", key=f"moment_{category}"
            )
            self.shear[category] = self._shears.formula(
                category, f"S_{mark}", sum(e.shear for e in effects), "kN", key=f"shear_{category}"
            )
        live = [effect for effect in self.effects if effect.category == "live"]
        self.reverse_shear = self._shears.formula("live_reverse", "S′_L", sum(e.reverse_shear or 0 for e in live), "kN")
        self.placed_moment = self._moments.formula("live_placed", "M_Lδ", sum(e.placed or 0 for e in live), "kN*m")
        least = [effect.moment_min for effect in live if effect.moment_min]
        self.moment_min = self._moments.formula("live_min", "M′_L", sum(least), "kN*m") if least else None
        self.permanent = self._moments.formula("permanent", "M_G", sum(self.moment[c] for c in PERMANENT), "kN*m")
        self.service = self._moments.formula("service", "M", self.permanent + self.moment["live"], "kN*m")

        self.combinations = along.run.combinations("ultimate_combinations") if along.girder.tendons else []
        self.ultimate_moments = self._combined(
            self._moments, "ultimate", "M_d", self.moment, self.moment["live"], "kN*m"
        )
        self.hogging_moments = self._combined(
            self._moments, "hogging", "M′_d", self.moment, self.moment_min or 0, "kN*m"
        )
        self.ultimate_shears = self._combined(self._shears, "ultimate", "S_d", self.shear, self.shear["live"], "kN")
        self.reverse_shears = self._combined(self._shears, "reverse", "S′_d", self.shear, self.reverse_shear, "kN")
        if self.combinations:
            greatest = maximum(*self.ultimate_moments)
            self.ultimate_moment = self._moments.formula("ultimate", "M_d", greatest, "kN*m", key="ultimate_moment")
            self.hogging_moment = self._moments.formula("hogging", "M′_d", -minimum(*self.hogging_moments), "kN*m")
            shear = where(along.on_left, maximum(*self.ultimate_shears), minimum(*self.ultimate_shears))
            self.ultimate_shear = self._shears.formula("ultimate", "S_d", shear, "kN", key="ultimate_shear")
        else:
            why = say("basis.absent", entry="ultimate_combinations")
            self.ultimate_moment = self._moments.missing("ultimate", "M_d", "kN*m", why, key="ultimate_moment")
            self.hogging_moment = self._moments.missing("hogging", "M′_d", "kN*m", why)
            self.ultimate_shear = self._shears.missing("ultimate", "S_d", "kN", why, key="ultimate_shear")

    def _combined(
        self, scope: Scope, name: str, symbol: str, forces: dict[str, Value], live: Operand, unit: str
    ) -> list[Value]:
        key = "combined_moment" if unit == "kN*m" else "combined_shear"
        return [
            scope.formula(f"{name}_{number}", f"{symbol}{number}", factored(factors, forces, live), unit, key=key)
            for number, factors in enumerate(self.combinations, start=1)
        ]

    def _effect(
        self, key: str, label: Words, category: str, mark: str, envelope: Envelope, working: Sequence[Value]
    ) -> Effect:
        def value(scope: Scope, name: str, symbol: str, formula: Operand, unit: str) -> Value:
            if category == "self_weight":
                return scope.formula(category, symbol, formula, unit, key=f"{name}_{category}")
            return scope.child(key, label).formula(name, symbol, formula, unit)

        left, live = self._along.on_left, category == "live"
        shear = where(left, envelope.shear, envelope.shear_min) if live else envelope.shear
        moment = value(self._moments, "moment", f"M_{mark}", envelope.moment, "kN*m")
        effect = Effect(
            label, category, moment, value(self._shears, "shear", f"S_{mark}", shear, "kN"), working=list(working)
        )
        if live:
            reverse = where(left, envelope.shear_min, envelope.shear)
            effect.reverse_shear = value(self._shears, "live_reverse", f"S′_{mark}", reverse, "kN")
            effect.placed = value(self._moments, "live_placed", f"M_{mark}δ", envelope.placed, "kN*m")
            if isinstance(envelope.moment_min, Expr):
                effect.moment_min = value(self._moments, "live_min", f"M′_{mark}", envelope.moment_min, "kN*m")
        return effect

    # Weights

    def _self_weight(self) -> Effect:
        girder, sections = self._along.girder, self._sections
        concrete, beam = girder.concrete, girder.beam
        weight = concrete.unit_weight * (sections.gross.area - (sections.embedded.area if sections.embedded else 0))
        if beam and sections.beam:
            weight = weight + beam.unit_weight * sections.beam.part.area

        def intensity(x: Array) -> Array:
            steel = float(beam.unit_weight) * beam.shape.at(x).moments()[0] if beam else 0
            return float(concrete.unit_weight) * self._concrete_area(concrete.shape, x) + steel

        return self._weight("self_weight", "self_weight", "D0", weight, intensity, concrete.shape)

    def _deck_weight(self) -> list[Effect]:
        deck = self._sections.deck
        if deck is None:
            return []
        data = deck.data

        def intensity(x: Array) -> Array:
            return float(data.unit_weight) * self._concrete_area(data.shape, x)

        return [self._weight("deck", "dead", "Dd", data.unit_weight * deck.part.area, intensity, data.shape)]

    def _concrete_area(self, shape: VaryingOutline | None, x: Array) -> Array:
        assert shape
        outline, beam = shape.at(x), self._along.girder.beam
        return outline.moments()[0] - (beam.shape.at(x).moments(outline.bottom, outline.top)[0] if beam else 0)

    def _weight(
        self,
        name: str,
        category: str,
        mark: str,
        formula: Expr,
        intensity: Callable[[Array], Array],
        shape: VaryingOutline | None,
    ) -> Effect:
        along, label = self._along, say(f"load.{name}")
        scope = self._moments.child(f"weight.{name}", label)
        weight = scope.formula("weight", f"w_{mark}", formula, "kN/m")
        shapes = [s for s in (shape, along.girder.beam and along.girder.beam.shape) if s and len(s.positions) > 1]
        if not shapes:
            return self._effect(f"weight.{name}", label, category, mark, self._uniform(weight), [weight])
        spec, breaks, how = along.girder.spec, np.concatenate([s.positions for s in shapes]), say("load.integrated")
        (whole,), (about_end,) = load_to_the_left(intensity, breaks, np.array([spec.length]))
        on_left = (about_end - whole * spec.bearings[0]) / spec.span
        left, right = (
            scope.found(f"reaction_{side}", f"R_{side}", force, "kN", how, [weight], key="reaction")
            for side, force in (("A", on_left), ("B", whole - on_left))
        )
        numbers = load_to_the_left(intensity, breaks, along.x)
        load = scope.found("weight_left", "W_x", numbers[0], "kN", how, [weight])
        moment = scope.found("weight_moment", "M_x", numbers[1], "kN*m", how, [weight])
        envelope = Envelope(
            self._by_reach(-moment, left * self.a - moment, left * self.a - right * self.b - moment),
            self._by_reach(-load, left - load, left + right - load),
        )
        return self._effect(f"weight.{name}", label, category, mark, envelope, [weight, left, right, load, moment])

    # The loads of the project

    def _load(self, load: Load, index: int) -> Effect:
        label, mark = load.label, str(index + 1)
        scope = self._along.run.sheet.scope("load").child(load.id, label)
        working: list[Value] = []
        if load.uniform is not None:
            intensity = scope.given("uniform", f"w_{mark}", load.uniform, "kN/m")
            envelope = self._uniform_live(intensity) if load.category == "live" else self._uniform(intensity)
        elif load.point:
            force = scope.given("force", f"F_{mark}", load.point.force, "kN")
            if load.point.x is None:
                envelope = self._moving(force)
            else:
                position = scope.given("load_position", f"x_{mark}", load.point.x, "m")
                working.append(scope.formula("load_distance", f"a_{mark}", position - self._overhang, "m"))
                envelope = self._point(force, working[0])
        elif load.lane:
            envelope = self._lane(scope, load.lane, index, working)
        else:
            envelope = self._table(load, mark, working)
        if load.category == "live" and (load.forces or (load.point and load.point.x is not None)):
            envelope = self._adverse(envelope, load)
        return self._effect(f"load.{load.id}", label, load.category, mark, envelope, working)

    def _by_reach(self, left: Operand, span: Operand, right: Operand) -> Expr:
        """One formula for each overhang, and one between the bearings."""
        return pick(np.where(self._along.in_span, 1, np.where(self._along.on_left, 0, 2)), (left, span, right))

    def _uniform(self, w: Value) -> Envelope:
        a, b, c = self.a, self.b, self._overhang
        moment, shear = w * (a * b - (c**2 if isinstance(c, Expr) else 0)) / 2, w * (b - a) / 2
        if not isinstance(c, Expr):
            return Envelope(moment, shear)
        return Envelope(
            self._by_reach(-(w * (c + a) ** 2 / 2), moment, -(w * (c + b) ** 2 / 2)),
            self._by_reach(-(w * (c + a)), shear, w * (c + b)),
        )

    def _point(self, force: Value, at: Value) -> Envelope:
        a, span, position = self.a, self._span, float(at)
        # A section right under the load takes the side of the nearer bearing, but never looks beyond the bearing.
        under = abs(a.number - position) < 1e-9
        passed = np.where(
            under, (~self._along.on_left | (position <= 0)) & (position < float(span)), a.number > position
        )
        return Envelope(
            self._by_reach(
                where(passed, -(force * (a - at)), 0),
                where(passed, force * at * self.b / span, force * (span - at) * a / span),
                where(passed, 0, -(force * (at - a))),
            ),
            self._by_reach(
                where(passed, -force, 0),
                where(passed, -(force * at / span), force * (span - at) / span),
                where(passed, 0, force),
            ),
        )

    def _between_bearings(self, moment: Expr, shear: Expr, shear_min: Expr, placed: Expr) -> Envelope:
        moment, shear, shear_min, placed = (
            where(self._along.in_span, f, 0) for f in (moment, shear, shear_min, placed)
        )
        return Envelope(moment, shear, 0, shear_min, placed)

    def _uniform_live(self, w: Value) -> Envelope:
        a, b, span = self.a, self.b, self._span
        return self._between_bearings(w * a * b / 2, w * b**2 / (2 * span), -(w * a**2 / (2 * span)), w * a * b / 2)

    def _moving(self, force: Value) -> Envelope:
        a, b, span = self.a, self.b, self._span
        return self._between_bearings(
            force * a * b / span, force * b / span, -(force * a / span), force * minimum(a, b) / 2
        )

    def _lane(self, scope: Scope, lane: Lane, index: int, working: list[Value]) -> Envelope:
        run, a, b, span = self._along.run, self.a, self.b, self._span
        p1, p1_shear, length, p2 = (
            run.setting(scope, name, getattr(lane, name), f"lane_{name}", ("loads", index, "lane", name), by=span)
            for name in ("p1", "p1_shear", "p1_length", "p2")
        )
        if lane.impact is None:
            impact = scope.formula(
                "impact", "i", run.entry("impact_numerator") / (run.entry("impact_offset") + span), ""
            )
            working.append(impact)
            if not impact.known:
                run.refuse(("loads", index, "lane"), say("basis.no_default", key="impact", entry="impact_numerator"))
        else:
            impact = scope.given("impact", "i", lane.impact, "")
        width = scope.formula("loaded_width", "B_i", scope.given("width", "B", lane.width, "m") * (1 + impact), "m")
        working.append(width)
        patch = length if float(length) <= float(span) else span

        def shear(reach: Value) -> Expr:
            """The load stands on the `reach` between the section and one bearing, p1 next to the section."""
            loaded = where(reach.number >= float(length), length * (2 * reach - length), reach**2)
            return width * (p1_shear * loaded + p2 * reach**2) / (2 * span)

        near = minimum(a, b)
        centred = p1 * (patch * near - maximum(near - (span - patch) / 2, 0) ** 2) / 2
        moment = width * a * b * (p1 * patch / span * (1 - patch / (2 * span)) + p2 / 2)
        return self._between_bearings(moment, shear(b), -shear(a), width * (centred + p2 * a * b / 2))

    def _table(self, load: Load, mark: str, working: list[Value]) -> Envelope:
        rows: Sequence[ForceRow] = load.forces or ()
        positions, x = np.array([row.x for row in rows]), self._along.x
        covered = (x >= positions[0] - 1e-3) & (x <= positions[-1] + 1e-3)
        left, right = self._along.girder.spec.bearings
        leftward = np.where(self._along.on_left, x > left, x >= right)  # at a step: toward the bearing, but not past it

        def column(name: str, letter: str, unit: str) -> Value | int:
            if name.endswith("_min") and all(getattr(row, name) is None for row in rows):
                return 0
            cells = [getattr(row, name) for row in rows]
            plain = name.removesuffix("_min")
            numbers = np.array(
                [[getattr(row, plain) if cell is None else cell] for row, cell in zip(rows, cells, strict=True)]
            )
            between = np.where(
                leftward, blend(-positions[::-1], numbers[::-1], -x)[:, 0], blend(positions, numbers, x)[:, 0]
            )
            scope = (self._moments if unit == "kN*m" else self._shears).child(f"load.{load.id}", load.label)
            how = say("load.interpolated")
            value = scope.found(f"table_{name}", f"{letter}_T{mark}", between * covered, unit, how)
            working.append(value)
            return value

        moments = column("moment", "M", "kN*m"), column("moment_min", "M′", "kN*m")
        return Envelope(moments[0], column("shear", "S", "kN"), moments[1], column("shear_min", "S′", "kN"))

    def _adverse(self, given: Envelope, load: Load) -> Envelope:
        """A live load in a fixed place counts only where it does harm."""
        moments = [value for value in (given.moment, given.moment_min) if isinstance(value, Expr)]
        shears = [value for value in (given.shear, given.shear_min) if isinstance(value, Expr)]
        if load.point:
            left, right = self._along.girder.spec.bearings
            hogs = not left <= (load.point.x or 0) <= right
        else:
            hogs = any(min(row.moment, row.moment_min or 0) < 0 for row in load.forces or ())
        moment = maximum(*moments, 0)
        return Envelope(moment, maximum(*shears, 0), minimum(*moments, 0) if hogs else 0, minimum(*shears, 0), moment)


def factored(factors: Factors, effects: dict[str, Value], live: Operand) -> Operand:
    """The permanent `effects` by category and a live one, each times its factor."""
    own, dead, superimposed = (effects[category] for category in PERMANENT)
    if factors.superimposed is factors.dead:
        permanent = factors.dead * (own + dead + superimposed)
    else:
        permanent = factors.dead * (own + dead) + factors.superimposed * superimposed
    return permanent + (factors.live * live if isinstance(live, Expr) else 0)
