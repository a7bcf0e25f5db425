"""The ducts and bars in their concrete, at places close enough together that no crossing is missed."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from math import ceil
from typing import Any, Literal

import numpy as np

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.checks.model.shapes import Shapes
from checker.checks.tendon.laid import Laid
from checker.mechanics.clearance import Boundary
from checker.mechanics.numerics import Array
from checker.project.bars import Rebar, Stirrups
from checker.project.tendon import Tendon
from checker.sheet.expr import Operand, maximum
from checker.sheet.key import Subject
from checker.sheet.value import Value
from checker.wording import Words, say

Kind = Literal["ducts", "strands", "rebars", "deck_rebars"]

_EVEN_PARTS = 60
_MOST_NODES = 600
_BESIDE = 1e-3  # mm
_OVERLAP = 0.5  # mm in level, so that the place found is one at which the two do lie side by side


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
        """The distance of a steel's centre from the surface: what its cover asks for, or all there is if less."""
        return np.minimum(steel.radius + float(steel.cover) + self.stirrups, self.distances[self.steel.index(steel)])


def girder_shapes(girder: GirderData) -> Shapes | None:
    return Shapes(girder.spec.section, girder.concrete.shape) if girder.concrete.shape else None


def deck_shapes(girder: GirderData) -> Shapes | None:
    spec = girder.spec
    return Shapes(spec.deck.section, girder.deck.shape, spec.deck_base) if spec.deck and girder.deck else None


def all_shapes(girder: GirderData) -> dict[str, Shapes]:
    """The shapes of the girder, the deck and the steel beam, as far as there are such."""
    spec = girder.spec.steel_beam
    beam = Shapes(spec.section, girder.beam.shape) if spec and girder.beam else None
    parts = {"girder": girder_shapes(girder), "deck": deck_shapes(girder), "beam": beam}
    return {name: shapes for name, shapes in parts.items() if shapes}


def in_girder(run: Run, girder: GirderData, shapes: Shapes) -> Placing:
    """The cover is measured to the stirrups only if the project gives its own cover."""
    spec, x = girder.spec, _places(girder, shapes)
    steel = [_tendon(run, girder, shapes, tendon.state, x) for tendon in girder.tendons]
    steel += [_layer(run, girder, "rebars", number, bars, x) for number, bars in enumerate(spec.rebars, start=1)]
    stirrups = [zone.diameter * zone.covers(x) for zone in spec.stirrups if spec.cover]
    return _placing(shapes, x, steel, np.max([np.zeros_like(x), *stirrups], axis=0))


def in_deck(run: Run, girder: GirderData, shapes: Shapes, rebars: tuple[Rebar, ...]) -> Placing:
    x = _with_sides(girder, [*_ends_of(rebars), *shapes.outline.positions], np.linspace(0, girder.spec.length, 11))
    steel = [_layer(run, girder, "deck_rebars", number, bars, x) for number, bars in enumerate(rebars, start=1)]
    return _placing(shapes, x, steel, np.zeros_like(x))


def _diameter(tendon: Tendon) -> float:
    """The diameter that takes up room: that of a strand itself, or of a duct."""
    return (tendon.steel.diameter if tendon.pretensioned else tendon.duct) or 0.0


def _short_of(x: Array, end: float | None) -> Any:
    """Whether each x is before the `end`. Steel that ends where other steel begins does not lie beside it."""
    return x < (np.inf if end is None else end - _BESIDE / 2)


def _tendon(run: Run, girder: GirderData, shapes: Shapes, tendon: Laid, x: Array) -> Steel:
    spec, profile = tendon.spec, tendon.profile
    kind: Kind = "strands" if spec.pretensioned else "ducts"
    levels, _ = profile.level_and_slope(x)
    return Steel(
        kind=kind,
        key=Subject("tendon", spec.id),
        label=tendon.label,
        count=spec.count,
        diameter=_diameter(spec),
        present=profile.covers(x) & _short_of(x, None if spec.pretensioned else profile.x[-1]),
        y=levels,
        z=None if shapes.webs_unknown else spec.lateral(x),
        cover=_least_cover(run, girder, kind),
    )


def _layer(run: Run, girder: GirderData, kind: Kind, number: int, bars: Rebar, x: Array) -> Steel:
    is_deck = kind == "deck_rebars"
    return Steel(
        kind=kind,
        key=Subject("deck_rebar" if is_deck else "rebar", number),
        label=say("detailing.deck_rebar" if is_deck else "girder.rebar", number=number),
        count=bars.count or 1,
        diameter=bars.diameter,
        present=bars.covers(x) & _short_of(x, bars.end),
        y=np.full(len(x), float(bars.y)),
        z=None,
        cover=_least_cover(run, girder, kind),
    )


def _least_cover(run: Run, girder: GirderData, kind: Kind) -> Value:
    """The project's cover can only raise the basis's. A pretensioned girder is made in a factory; its deck is not."""
    of_girder = "factory" if girder.pretensioned else kind
    rule = "rebars" if kind == "deck_rebars" else of_girder
    asked: list[Operand] = [run.edition.entry(f"cover_{rule}")] if run.edition.has(f"cover_{rule}") else []
    if own := girder.spec.cover:
        asked.append(run.sheet.scope("girder", "detailing").given("cover", "c_0", own, "mm", key="own_cover"))
    return run.sheet.scope("detailing").formula(f"least_cover_{rule}", "c_min", maximum(*asked), "mm")


def _placing(shapes: Shapes, x: Array, steel: list[Steel], stirrups: Array) -> Placing:
    boundary = shapes.boundary(x)
    distances = [
        boundary.best_distance(each.y, np.where(each.present, each.radius + float(each.cover) + stirrups, 0))
        if each.z is None
        else np.min([boundary.distance(z, each.y) for z in each.z], axis=0)
        for each in steel
    ]
    return Placing(
        shapes=shapes,
        x=x,
        boundary=boundary,
        steel=steel,
        stirrups=stirrups,
        distances=[distance.round(6) for distance in distances],
    )


def _with_sides(girder: GirderData, breaks: Any, others: Any) -> Array:
    """The `breaks`, a place just to either side of each, and the `others`, from left to right."""
    sides = np.add.outer(breaks, [-_BESIDE, 0, _BESIDE]).ravel()
    return np.unique(np.clip([*sides, *others], 0, girder.spec.length))


def _ends_of(bars: Sequence[Rebar | Stirrups]) -> list[float]:
    """The x at which bars start or end, as far as they are given."""
    return [end for each in bars for end in (each.start, each.end) if end is not None]


def _thinned(places: Array, most: int) -> Array:
    """Evenly so many of the places, at most."""
    return places[:: ceil(len(places) / most) or 1]


def _places(girder: GirderData, shapes: Shapes) -> Array:
    """Even parts of the girder, the nodes of its tendons, and wherever steel or a section starts, ends or meets."""
    spec, profiles = girder.spec, [tendon.state.profile for tendon in girder.tendons]
    breaks = [*_ends_of([*spec.rebars, *spec.stirrups]), *(profile.x[-1] for profile in profiles)]
    if len(spec.section) > 1:
        breaks += list(shapes.outline.positions)
    nodes = np.unique(np.concatenate([[0], *(profile.x for profile in profiles)]))
    corners = [x for profile in profiles for x in profile.x[list(profile.breaks)]]
    even = np.linspace(0, spec.length, _EVEN_PARTS + 1)
    x = _with_sides(girder, breaks, [*even, *_thinned(nodes, _MOST_NODES), *corners])
    return np.unique([*x, *_thinned(_meetings(girder, x), 2 * _MOST_NODES)])


def _meetings(girder: GirderData, x: Array) -> Array:
    """The places between the `x` at which two tendons or layers begin to overlap in level, cross, or part."""
    lines = [(each.state.profile.level_and_slope(x)[0], _diameter(each.state.spec) / 2) for each in girder.tendons]
    lines += [(np.full(len(x), float(bars.y)), bars.diameter / 2) for bars in girder.spec.rebars]
    meetings = []
    for (one, radius), (other, other_radius) in combinations(lines, 2):
        overlapping = max(radius + other_radius - _OVERLAP, 0)
        gaps = one - other - np.array([[-overlapping], [0], [overlapping]])
        row, node = np.nonzero(gaps[:, :-1] * gaps[:, 1:] < 0)
        meetings += list(x[node] + np.diff(x)[node] * gaps[row, node] / (gaps[row, node] - gaps[row, node + 1]))
    return np.unique(meetings)


def worst_place(x: Array, shortfall: Array) -> int:
    """The index of the greatest shortfall. Of places that are equally bad, it is the nearest to the middle."""
    top = shortfall.max()
    equal = (shortfall >= top - 1e-6) & ((shortfall > 0) == (top > 0))
    return int(np.argmin(np.where(equal, abs(x - (x[0] + x[-1]) / 2).round(3), np.inf)))
