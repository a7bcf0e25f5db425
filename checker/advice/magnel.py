"""Magnel's diagram: the forces and eccentricities at midspan with which both edges keep within their limits."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from checker.mechanics.numerics import Array
from checker.project.file import ProjectFile
from checker.sheet.chapter import Chapter, Column
from checker.sheet.expr import Operand
from checker.sheet.figure import Item, Line, Plot, Points, Shape
from checker.sheet.key import PLACE
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, say, titled

_EDGE_CHECK = re.compile(r"(?P<girder>(G\d+\.)?)stress\.(?P<state>\w+)\.(?P<kind>compression|tension)")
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


def magnel(spec: ProjectFile, sheet: Sheet) -> Magnel | None:
    """None if the project has no prestressed girder. In a bridge it is that of the girder which is worst stressed."""
    checks = [(match, check) for check in sheet.checks if (match := _EDGE_CHECK.fullmatch(check.id))]
    if not checks or not spec.girder or spec.girder.steel_beam:
        return None
    girder = max(checks, key=lambda pair: (pair[1].verdict == "ng", pair[1].ratio or 0))[0]["girder"]
    values, main = sheet.ledger.by_id(), int(np.argmax(spec.girder.lengths))
    middle = sum(spec.girder.bearings[main : main + 2]) / 2
    forces = [v for v in values.values() if v.whole.id == f"{girder}prestress.{PLACE}.force_at_transfer"]
    force = min(forces, key=lambda value: abs(value.place.x - middle) if value.place else np.inf, default=None)
    if not force or not force.place or not float(force) > 0:
        return None
    station = force.place.name

    def at(subject: str, name: str) -> Value | None:
        return values.get(f"{girder}{subject}.{station}.{name}")

    names = ("net.area", "net.inertia", "net.centroid", "depth", "tendons.centroid")
    needed = [
        value for value in (*(at("section", name) for name in names), at("prestress", "effective_ratio")) if value
    ]
    if len(needed) <= len(names):
        return None
    area, inertia, centroid, depth, level, effective = needed
    scope = Scope.start(Ledger(), "magnel", "advice", keep=False)
    eccentricity = scope.formula("eccentricity", "e", centroid - level, "m")
    arms = {"top": scope.formula("arm", "v", centroid - depth, "m"), "bottom": scope.formula("arm", "v", centroid, "m")}
    cracks = bool(spec.girder.pc_class and spec.girder.pc_class.name == "III")

    def conditions(state: str, kind: str, check: Check) -> Iterator[Condition]:
        ratio: Operand = 1 if state == "transfer" else effective
        for edge, arm in arms.items():
            stress = at("stress", f"{state}.{edge}")
            if stress and not (cracks and state != "transfer" and (kind, edge) == ("tension", "bottom")):
                per_force = ratio * (1 / area + eccentricity * arm / inertia)
                rest = scope.formula("rest", "σ_0", stress - force * per_force, "N/mm2")
                bound = scope.formula("bound", "P_a", (check.limit - rest) / per_force, "kN")
                sign, share = 1 if check.relation == "<=" else -1, float(effective) if state != "transfer" else 1.0
                line = float(rest) - float(check.limit), share * float(arm) / float(inertia), share / float(area)
                name = say("advice.condition", check=check.name, edge=say(f"advice.{edge}"))
                yield Condition(
                    name,
                    rest,
                    ratio,
                    arm,
                    check.limit,
                    bound,
                    (sign * line[0], sign * line[1], sign * line[2]),
                    (state, kind, edge) in _USUAL,
                )

    listed = [c for m, check in checks if m["girder"] == girder for c in conditions(m["state"], m["kind"], check)]
    place = titled(force.place.label, girder[:-1])
    return Magnel(place, force, eccentricity, (area, inertia, centroid), listed) if listed else None


def _clipped(corners: Array, line: Array) -> Array:
    """The part of a convex polygon where the line's sum is not positive."""
    sums, kept = corners @ line[:2] + line[2], []
    for a, b, at_a, at_b in zip(corners, np.roll(corners, -1, axis=0), sums, np.roll(sums, -1), strict=True):
        kept += [a] * int(at_a <= 0) + ([a + (b - a) * at_a / (at_a - at_b)] if at_a * at_b < 0 else [])
    return np.array(kept).reshape(-1, 2)


def _on(corners: Array, line: tuple[float, float, float]) -> Array:
    """The corners that lie on a line."""
    return np.asarray(corners[abs(corners @ line[:2] + line[2]) < 1e-7 * abs(line[2])])
