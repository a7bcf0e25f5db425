"""Magnel's diagram: the forces and eccentricities at midspan with which both edges keep within their limits."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from checker.mechanics.numerics import Array
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.sheet.chapter import Chapter, Column
from checker.sheet.expr import Operand, lift
from checker.sheet.figure import Item, Line, Plot, Points, Shape
from checker.sheet.key import Key
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Place, Value
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, say, titled

# Magnel's own four conditions, by state, kind of stress and edge.
_USUAL = (
    ("transfer", "tension", "top"),
    ("transfer", "compression", "bottom"),
    ("service", "compression", "top"),
    ("service", "tension", "bottom"),
)


@dataclass(frozen=True)
class Condition:
    """At one edge in one state, σ = σ0 + η P (1/A + e v/I) keeps to `limit`."""

    name: Words
    rest: Value
    ratio: Operand
    arm: Value
    limit: Value
    bound: Value  # the force that reaches the limit at today's eccentricity
    line: tuple[float, float, float]  # it holds where the sum of these, times 1/P, e and 1, is not positive
    is_usual: bool


@dataclass(frozen=True)
class Magnel:
    place: Words
    force: Value
    eccentricity: Value
    section: tuple[Value, Value, Value]  # the net area, inertia and centroid
    conditions: list[Condition]

    @property
    def forces(self) -> tuple[float, float]:
        """The least and the greatest that will do at today's eccentricity. They cross if none will."""
        least, most = 0.0, np.inf
        for condition in self.conditions:
            per_force, per_arm, constant = condition.line
            if (slope := per_arm * float(self.eccentricity) + constant) > 0:
                most = min(most, -per_force / slope)
            elif slope < 0:
                least = max(least, -per_force / slope)
        return least, most

    @property
    def _frame(self) -> Array:
        """The corners of what is drawn, in 1/P and e: down to the soffit."""
        right, lowest = 2.2 / float(self.force), float(self.section[2])
        top = min(0.0, float(self.eccentricity)) - 0.15 * lowest
        return np.array([(0, top), (right, top), (right, lowest), (0, lowest)])

    @cached_property
    def region(self) -> Array:
        return reduce(_clipped, (np.array(condition.line) for condition in self.conditions), self._frame)

    @cached_property
    def shown(self) -> list[Condition]:
        """Magnel's four, and any other that bounds the region or that the girder breaks."""
        own = np.array([1 / float(self.force), float(self.eccentricity), 1])
        return [c for c in self.conditions if c.is_usual or len(_on(self.region, c.line)) > 1 or own @ c.line > 0]

    def plot(self) -> Plot:
        """1/P is per MN, and e in mm."""
        frame, items = self._frame * (1e6, 1), list[Item]()
        items += [Shape(self.region * (1e6, 1), "shade")] * (len(self.region) > 2)
        for number, condition in enumerate(self.shown):
            edge = _on(_clipped(self._frame, np.array(condition.line)), condition.line)
            items += [Line(1e6 * edge[:, 0], edge[:, 1], as_words(f"({number + 1})"), number=number)] * (len(edge) == 2)
        items += [
            Line(frame[2:, 0], frame[2:, 1], say("advice.soffit"), "heavy"),
            Line(frame[:2, 0], frame[:2, 1], style="unseen"),
        ]
        items.append(Points([1e6 / float(self.force)], [float(self.eccentricity)], say("advice.this_girder")))
        return Plot(items, say("advice.axis_force"), say("advice.axis_eccentricity"), downward=True)

    def write(self, chapter: Chapter) -> None:
        chapter.heading(say("advice.magnel", place=self.place))
        chapter.text(say("advice.magnel_method"))
        chapter.figure(say("advice.magnel_figure"), lambda: [self.plot()], height=85)
        chapter.work(self.force, *self.section[:2], self.eccentricity)
        first = self.conditions[0]
        ratio = next((c.ratio for c in self.conditions if isinstance(c.ratio, Value)), None)
        likes = first.rest, ratio, first.arm, first.limit.renamed("σ_a"), first.bound
        columns = [Column(as_words(""), width=0.5), Column(say("book.check"), width=3.5)]
        rows = [
            [
                as_words(f"({n})"),
                c.name,
                c.rest,
                c.ratio if isinstance(c.ratio, Value) else "1",
                c.arm,
                c.limit,
                c.bound,
            ]
            for n, c in enumerate(self.shown, start=1)
        ]
        chapter.table(say("advice.magnel_table"), columns + [Column(as_words("η"), like) for like in likes], rows)
        chapter.text(self.summary)

    @property
    def summary(self) -> Words:
        least, most = self.forces
        facts = {"place": self.place, "force": self.force.quoted(), "eccentricity": self.eccentricity.quoted()}
        if least > most:
            return say("advice.no_force", **facts)
        return say("advice.forces", least=f"{least / 1e3:.0f}", most=f"{most / 1e3:.0f}", **facts)


@dataclass(frozen=True)
class _Midspan:
    """The values of one girder at the place nearest to the middle of its longest span."""

    values: Mapping[str, Value]
    force: Value  # the prestress at transfer
    place: Place

    def value(self, topic: str, name: str) -> Value | None:
        key = Key.start(topic, self.force.key.owner).along().child(name).at(self.place.name)
        return self.values.get(str(key))


@dataclass(frozen=True)
class _Section:
    """The net section at midspan, and the share of the prestress that is left in service."""

    area: Value
    inertia: Value
    centroid: Value
    eccentricity: Value
    arms: dict[str, Value]  # from each edge up to the centroid
    effective_ratio: Value


def magnel(spec: ProjectFile, sheet: Sheet) -> Magnel | None:
    """None if the project has no prestressed girder. In a bridge it is that of the girder which is worst stressed."""
    of_girders = (check for check in sheet.checks if not check.demand.key.member)
    checks = [check for check in of_girders if check.state and check.kind in ("compression", "tension")]
    if not checks or not spec.girder or spec.girder.steel_beam:
        return None
    owner = max(checks, key=lambda check: (check.verdict == "ng", check.ratio or 0)).demand.key.owner
    midspan = _midspan(spec.girder, sheet, owner)
    section = midspan and _section(midspan)
    if not midspan or not section:
        return None
    may_crack = bool(spec.girder.pc_class and spec.girder.pc_class.name == "III")
    own = (check for check in checks if check.demand.key.owner == owner)
    conditions = [each for check in own for each in _conditions(check, midspan, section, may_crack=may_crack)]
    if not conditions:
        return None
    return Magnel(
        place=titled(midspan.place.label, owner),
        force=midspan.force,
        eccentricity=section.eccentricity,
        section=(section.area, section.inertia, section.centroid),
        conditions=conditions,
    )


def _scope() -> Scope:
    return Scope.start(Ledger(), "magnel", "advice", keep=False)


def _midspan(girder: Girder, sheet: Sheet, owner: str) -> _Midspan | None:
    """None if the girder has no prestress there."""
    values, longest = sheet.ledger.by_id(), int(np.argmax(girder.lengths))
    middle = (girder.bearings[longest] + girder.bearings[longest + 1]) / 2
    forces = (v for v in values.values() if v.key.role == "prestress.@.force_at_transfer" and v.key.owner == owner)
    force = min(forces, key=lambda value: abs(value.place.x - middle) if value.place else np.inf, default=None)
    return _Midspan(values, force, force.place) if force and force.place and float(force) > 0 else None


def _section(midspan: _Midspan) -> _Section | None:
    """None if one of its figures is not a number."""
    area, inertia, centroid = (midspan.value("section", f"net.{name}") for name in ("area", "inertia", "centroid"))
    depth, level = midspan.value("section", "depth"), midspan.value("section", "tendons.centroid")
    effective_ratio = midspan.value("prestress", "effective_ratio")
    if not (area and inertia and centroid and depth and level and effective_ratio):
        return None
    scope = _scope()
    arms = {"top": scope.formula("arm", "v", centroid - depth, "m"), "bottom": scope.formula("arm", "v", centroid, "m")}
    return _Section(
        area=area,
        inertia=inertia,
        centroid=centroid,
        eccentricity=scope.formula("eccentricity", "e", centroid - level, "m"),
        arms=arms,
        effective_ratio=effective_ratio,
    )


def _conditions(check: Check, midspan: _Midspan, section: _Section, *, may_crack: bool) -> Iterator[Condition]:
    """The check's limit at each edge. A girder that `may_crack` has none on its soffit's tension after transfer."""
    for edge in section.arms:
        stress = midspan.value("stress", f"{check.state}.{edge}")
        is_free = may_crack and check.state != "transfer" and (check.kind, edge) == ("tension", "bottom")
        if stress and not is_free:
            yield _condition(check, edge, section, stress=stress, force=midspan.force)


def _condition(check: Check, edge: str, section: _Section, *, stress: Value, force: Value) -> Condition:
    """σ0 = σ − η P (1/A + e v/I) from today's stress and force; and the force at which σ reaches the limit."""
    scope, arm = _scope(), section.arms[edge]
    ratio: Operand = 1 if check.state == "transfer" else section.effective_ratio
    per_force = ratio * (1 / section.area + section.eccentricity * arm / section.inertia)
    rest = scope.formula("rest", "σ_0", stress - force * per_force, "N/mm2")
    sign, share = 1 if check.relation == "<=" else -1, float(lift(ratio).number)
    return Condition(
        name=say("advice.condition", check=check.name, edge=say(f"advice.{edge}")),
        rest=rest,
        ratio=ratio,
        arm=arm,
        limit=check.limit,
        bound=scope.formula("bound", "P_a", (check.limit - rest) / per_force, "kN"),
        line=(
            sign * (float(rest) - float(check.limit)),
            sign * share * float(arm) / float(section.inertia),
            sign * share / float(section.area),
        ),
        is_usual=(check.state, check.kind, edge) in _USUAL,
    )


def _clipped(corners: Array, line: Array) -> Array:
    """The part of a convex polygon where the line's sum is not positive."""
    sums, kept = corners @ line[:2] + line[2], []
    for a, b, at_a, at_b in zip(corners, np.roll(corners, -1, axis=0), sums, np.roll(sums, -1), strict=True):
        kept += [a] * int(at_a <= 0) + ([a + (b - a) * at_a / (at_a - at_b)] if at_a * at_b < 0 else [])
    return np.array(kept).reshape(-1, 2)


def _on(corners: Array, line: tuple[float, float, float]) -> Array:
    """The corners that lie on a line."""
    return np.asarray(corners[abs(corners @ line[:2] + line[2]) < 1e-7 * abs(line[2])])
