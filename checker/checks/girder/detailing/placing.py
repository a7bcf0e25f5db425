"""The ducts and bars in their concrete, at places close enough together that no crossing is missed."""

from dataclasses import dataclass
from itertools import combinations
from typing import Any, Literal

import numpy as np

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.checks.model.shapes import Shapes
from checker.mechanics.clearance import Boundary
from checker.mechanics.numerics import Array
from checker.project.girder import Rebar
from checker.project.tendon import Tendon
from checker.sheet.expr import Operand, maximum
from checker.sheet.key import Subject
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

Kind = Literal["ducts", "strands", "rebars", "deck_rebars"]

_EVEN_PARTS = 60
_MOST_NODES = 600
_BESIDE = 1e-3  # mm


@dataclass(frozen=True, eq=False)
class Steel:
    """A layer of bars, a row of strands, or the ducts of one tendon. A diameter that is not given is zero."""

    kind: Kind
    key: Subject
    label: Words
    count: int
    diameter: float
    present: Any
    y: Array
    z: Array | None  # a row for each, if their places are given
    cover: Value  # the least that is asked for

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def is_bar(self) -> bool:
        return self.kind in ("rebars", "deck_rebars")

    def sized(self, count: int) -> Words:
        size = f"{'D' if self.is_bar else 'φ'}{self.diameter:g}"
        return say("detailing.sized", name=self.label, count=count, size=size)


@dataclass(frozen=True, eq=False)
class Placing:
    """The steel in one concrete part."""

    shapes: Shapes
    x: Array
    boundary: Boundary
    steel: list[Steel]
    stirrups: Array  # their diameter, where the cover is measured to them
    distances: list[Array]  # from the centre of each steel to the surface: of the worst if placed, or at best

    @property
    def is_deck(self) -> bool:
        return self.steel[0].kind == "deck_rebars"

    def clearance(self, steel: Steel) -> Array:
        """From the surface to a steel's centre: what its cover asks for, or what is to be had if that is less."""
        return np.minimum(steel.radius + float(steel.cover) + self.stirrups, self.distances[self.steel.index(steel)])


def girder_shapes(girder: GirderData) -> Shapes | None:
    return Shapes(girder.spec.section, girder.concrete.shape) if girder.concrete.shape else None


def deck_shapes(girder: GirderData) -> Shapes | None:
    spec = girder.spec
    return Shapes(spec.deck.section, girder.deck.shape, spec.deck_base) if spec.deck and girder.deck else None


def all_shapes(girder: GirderData) -> dict[str, Shapes]:
    """Of the girder, the deck and the steel beam, as far as there are such."""
    spec = girder.spec.steel_beam
    beam = Shapes(spec.section, girder.beam.shape) if spec and girder.beam else None
    parts = {"girder": girder_shapes(girder), "deck": deck_shapes(girder), "beam": beam}
    return {name: shapes for name, shapes in parts.items() if shapes}


def in_girder(run: Run, girder: GirderData, shapes: Shapes) -> Placing:
    spec, x = girder.spec, _places(girder, shapes)
    steel = []
    for tendon in girder.tendons:
        own, profile = tendon.state.spec, tendon.state.profile
        passes = profile.covers(x) & _short_of(x, None if own.pretensioned else profile.x[-1])
        along = passes, profile.level_and_slope(x)[0], None if shapes.webs_unknown else own.lateral(x)
        kind: Kind = "strands" if own.pretensioned else "ducts"
        cover = _least_cover(run, girder, kind)
        steel.append(Steel(kind, Subject("tendon", own.id), as_words(own.id), own.count, _diameter(own), *along, cover))
    steel += [_layer(run, girder, "rebars", n, bars, x) for n, bars in enumerate(spec.rebars, start=1)]
    stirrups = [zone.diameter * zone.covers(x) for zone in spec.stirrups if spec.cover]
    return _placing(shapes, x, steel, np.max([0 * x, *stirrups], axis=0))


def _diameter(tendon: Tendon) -> float:
    """What takes up room: a strand itself, or a duct."""
    return (tendon.steel.diameter if tendon.pretensioned else tendon.duct) or 0.0


def in_deck(run: Run, girder: GirderData, shapes: Shapes, rebars: tuple[Rebar, ...]) -> Placing:
    ends = [end for bars in rebars for end in (bars.start, bars.end) if end is not None]
    x = _with_sides(girder, [*ends, *shapes.outline.positions], np.linspace(0, girder.spec.length, 11))
    steel = [_layer(run, girder, "deck_rebars", n, bars, x) for n, bars in enumerate(rebars, start=1)]
    return _placing(shapes, x, steel, 0 * x)


def _short_of(x: Array, end: float | None) -> Any:
    """Steel that ends where other steel begins does not lie beside it."""
    return x < (np.inf if end is None else end - _BESIDE / 2)


def _layer(run: Run, girder: GirderData, kind: Kind, number: int, bars: Rebar, x: Array) -> Steel:
    label = say("girder.rebar" if kind == "rebars" else "detailing.deck_rebar", number=number)
    along = bars.covers(x) & _short_of(x, bars.end), 0 * x + bars.y, None
    cover = _least_cover(run, girder, kind)
    return Steel(kind, Subject(kind[:-1], number), label, bars.count or 1, bars.diameter, *along, cover)


def _least_cover(run: Run, girder: GirderData, steel: Kind) -> Value:
    """The project's cover can only raise the basis's. A pretensioned girder is made in a factory; its deck is not."""
    kind = "factory" if girder.pretensioned and steel != "deck_rebars" else steel.removeprefix("deck_")
    asked: list[Operand] = [run.edition.entry(f"cover_{kind}")] if run.edition.has(f"cover_{kind}") else []
    if girder.spec.cover:
        asked.append(
            run.sheet.scope("girder", "detailing").given("cover", "c_0", girder.spec.cover, "mm", key="own_cover")
        )
    return run.sheet.scope("detailing").formula(f"least_cover_{kind}", "c_min", maximum(*asked), "mm")


def _placing(shapes: Shapes, x: Array, steel: list[Steel], stirrups: Array) -> Placing:
    boundary = shapes.boundary(x)
    distances = [
        boundary.best_distance(each.y, np.where(each.present, each.radius + float(each.cover) + stirrups, 0))
        if each.z is None
        else np.min([boundary.distance(z, each.y) for z in each.z], axis=0)
        for each in steel
    ]
    return Placing(shapes, x, boundary, steel, stirrups, [distance.round(6) for distance in distances])


def _with_sides(girder: GirderData, breaks: Any, others: Any) -> Array:
    sides = np.add.outer(breaks, [-_BESIDE, 0, _BESIDE]).ravel()
    return np.unique(np.clip([*sides, *others], 0, girder.spec.length))


def _places(girder: GirderData, shapes: Shapes) -> Array:
    spec, profiles = girder.spec, [tendon.state.profile for tendon in girder.tendons]
    ends = [end for bars in (*spec.rebars, *spec.stirrups) for end in (bars.start, bars.end) if end is not None]
    ends += [profile.x[-1] for profile in profiles]
    nodes = np.unique(np.concatenate([[0], *(profile.x for profile in profiles)]))
    others = [
        *np.linspace(0, spec.length, _EVEN_PARTS + 1),
        *nodes[:: -(-len(nodes) // _MOST_NODES) or 1],
        *(x for profile in profiles for x in profile.x[list(profile.breaks)]),
    ]
    x = _with_sides(girder, [*ends, *(shapes.outline.positions if len(spec.section) > 1 else ())], others)
    lines = [(t.state.profile.level_and_slope(x)[0], _diameter(t.state.spec) / 2) for t in girder.tendons]
    lines += [(0 * x + bars.y, bars.diameter / 2) for bars in spec.rebars]
    meetings = []
    for (one, radius), (other, other_radius) in combinations(lines, 2):
        touching = max(radius + other_radius - 0.5, 0)
        gaps = one - other - np.array([[-touching], [0], [touching]])
        row, node = np.nonzero(gaps[:, :-1] * gaps[:, 1:] < 0)
        meetings += list(x[node] + np.diff(x)[node] * gaps[row, node] / (gaps[row, node] - gaps[row, node + 1]))
    meetings = list(np.unique(meetings))
    return np.unique([*x, *meetings[:: -(-len(meetings) // (2 * _MOST_NODES)) or 1]])


def worst_place(x: Array, shortfall: Array) -> int:
    """Of places that are equally bad, the nearest to the middle of the girder."""
    top = shortfall.max()
    equal = (shortfall >= top - 1e-6) & ((shortfall > 0) == (top > 0))
    return int(np.argmin(np.where(equal, abs(x - (x[0] + x[-1]) / 2).round(3), np.inf)))
