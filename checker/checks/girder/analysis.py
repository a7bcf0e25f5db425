"""The whole calculation at a set of places, and the search for the places that govern."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker.checks.girder.along import Along
from checker.checks.girder.criteria import Criterion
from checker.checks.girder.data import GirderData
from checker.checks.girder.history import History
from checker.checks.girder.pc_class import PcClass
from checker.checks.girder.shear import Shear
from checker.checks.girder.stress_checks import stress_checks
from checker.checks.girder.ultimate import Flexure
from checker.checks.run import Run, at_x, station
from checker.mechanics.beam import SpanRule
from checker.mechanics.numerics import Array
from checker.project.rules import FOUND_PLACE
from checker.sheet.value import Place, Places
from checker.sheet.verdict import Check
from checker.wording import Words, say

_EVEN_PARTS = 100
_MOST_BREAKS = 400  # of each kind
_BESIDE = 1e-3  # mm: to either side of a place where something may jump
_FINE_PARTS = 32
_AS_GOOD = 5e-4  # a place that is already shown serves if it is within this share of the worst, with the same verdict


class Analysis:
    """One pass."""

    def __init__(self, along: Along) -> None:
        self.along = along
        self.history = history = History(along)
        self.stress = stress_checks(history)
        self.flexure = Flexure(history) if history.prestress and history.sections.outline else None
        self.shear = Shear(history, *shear_range(along.girder)) if history.prestress else None
        self.pc_class = PcClass(self.stress) if history.prestress else None
        parts = (self.stress, self.flexure, self.shear, self.pc_class)
        self.criteria = {criterion.id: criterion for part in parts if part for criterion in part.criteria}


def shear_range(girder: GirderData) -> tuple[float, float]:
    """From half the depth off each bearing."""
    bearings, shape = np.array(girder.spec.bearings), girder.concretes[-1].shape
    properties = girder.spec.section[0].properties
    depths = shape.at(bearings).top if shape else np.full(2, properties.depth if properties else 0.0)
    offsets = np.minimum(depths / 2, girder.spec.span / 2)
    return float(bearings[0] + offsets[0]), float(bearings[1] - offsets[1])


@dataclass(frozen=True)
class Study:
    """`grid` covers the girder densely. `shown` is at the stations and the governing places, and is on the sheet."""

    grid: Analysis
    stepwise: Analysis
    shown: Analysis
    rule: SpanRule
    governing: dict[str, int]  # the index in `shown` of each criterion that applies anywhere

    def on_rule(self, numbers: Array) -> Array:
        """Of numbers over the grid, those at the points of the quadrature rule."""
        start = len(self.grid.along.places.named)
        return numbers[start : start + len(self.rule.points)]

    @cached_property
    def order(self) -> NDArray[np.intp]:
        """The indices of the grid from left to right."""
        return np.argsort(self.grid.along.x, kind="stable")

    @cached_property
    def doubt(self) -> Words | None:
        """Why the long-term analysis does not hold, if it does not."""
        history = self.grid.history
        cracks = history.along.girder.pc_class == "III" and np.any(
            history.states["permanent"].stresses["bottom"].number < 0
        )
        return say("girder.cracked_when_permanent") if history.prestress and cracks else None

    def checks(self, prefix: str) -> list[Check]:
        return [
            self.shown.criteria[key].check(index, self.doubt)
            for key, index in self.governing.items()
            if key.startswith(prefix)
        ]

    @cached_property
    def principal(self) -> int:
        """The place that is worked in full: where the soffit governs in service, or a station close to it."""
        along, grid = self.shown.along, self.grid.history
        soffit = grid.increments["live"].stresses.get("bottom")
        stress = (
            grid.states["service"].stresses["bottom"].number
            if soffit
            else -grid.states["service"].stresses["steel_bottom"].number
        )
        central = abs(grid.along.x - along.x[along.middle]) <= 0.3 * along.girder.spec.span
        worst = grid.along.x[np.argmin(np.where(central & np.isfinite(stress), stress, np.inf))]
        distances = abs(along.x - worst)
        preferred = np.array([place.is_station for place in along.places.named])
        preferred[along.middle] = True
        near = preferred & (distances <= 0.05 * along.girder.spec.span)
        return int(np.argmin(np.where(near, distances, np.inf) if near.any() else distances))


def study(run: Run, girder: GirderData) -> Study:
    named, middle = _named_places(run, girder)
    breaks = _breaks(run, girder)
    rule = SpanRule.of(*girder.spec.bearings, breaks)
    start, end = girder.extent
    sides = np.concatenate([breaks - _BESIDE, breaks, breaks + _BESIDE])
    even = np.round(np.linspace(*girder.spec.bearings, _EVEN_PARTS + 1), 6)
    others = np.unique(np.clip([*even, *np.linspace(start, end, _EVEN_PARTS + 1).round(), *sides], start, end))
    along = Along(run, girder, Places.of(named, np.concatenate([rule.points, others])), middle, keep=False)
    grid = Analysis(along)
    run.stop_if_refused()

    around = [_around(along.x, criterion) for criterion in grid.criteria.values()]
    fine = Analysis(replace(along, places=Places.of(named, np.unique(np.concatenate(around)))))
    governing = _governing(fine, named)
    shown = Analysis(replace(along, places=Places.of(named), keep=True))
    return Study(grid, Analysis(replace(along, stepwise=True)), shown, rule, governing)


def _named_places(run: Run, girder: GirderData) -> tuple[list[Place], int]:
    midspan = sum(girder.spec.bearings) / 2
    named = run.stations() or [
        station("mid", midspan),
        *([station("shear", shear_range(girder)[0])] if girder.tendons else []),
    ]
    for index, place in enumerate(named):
        if abs(place.x - midspan) < 1e-6:
            return named, index
    return [*named, _found("mid", midspan)], len(named)


def _found(name: str, x: float) -> Place:
    return Place(x, FOUND_PLACE + name, at_x(x))


def _breaks(run: Run, girder: GirderData) -> Array:
    """Where a load, a section or a tendon changes abruptly."""
    spec = girder.spec
    plain = [
        *spec.bearings,
        *shear_range(girder),
        *(2 * np.array(spec.bearings) - shear_range(girder)).clip(0, spec.length),
    ]
    for part in (spec, spec.deck, spec.steel_beam):
        plain += [section.x for section in (part.section if part else ()) if section.x is not None]
    plain += [x for bars in (*spec.rebars, *spec.stirrups) for x in (bars.start, bars.end) if x is not None]
    if spec.preflexion:
        plain += [spec.bearings[0] + spec.preflexion.distance, spec.bearings[1] - spec.preflexion.distance]
    corners: list[float] = []
    for tendon in girder.tendons:
        profile = tendon.state.profile
        plain += list(profile.x[[0, -1]])
        corners += list(profile.x[list(profile.breaks)])
        for end in tendon.state.ends:
            lengths = np.array([float(end.set_length), float(end.reach)])
            corners += list(
                np.interp(lengths if end.name == "left" else profile.length - lengths, profile.s, profile.x).round()
            )
    for load in run.spec.loads:
        plain += [load.point.x] if load.point and load.point.x is not None else []
        if load.forces:
            table = np.array([(row.x, row.moment, row.shear) for row in load.forces])
            bends = abs(np.diff(table[:, 1:], n=2, axis=0)) / np.maximum(abs(table[:, 1:]).max(axis=0), 1e-300)
            corners += [
                *table[[0, -1], 0],
                *table[1:-1, 0][np.argsort(-bends.sum(axis=1), kind="stable")[:_MOST_BREAKS]],
            ]
    many = np.unique([x for x in corners if np.isfinite(x)])
    return np.unique([*plain, *many[:: -(-len(many) // (2 * _MOST_BREAKS)) or 1]])


def _worst(x: Array, severity: Array) -> int:
    """Of places that are equal but for rounding, as on a symmetric girder, the first from the left."""
    top = severity.max()
    equal = (severity >= top - 1e-9 * abs(top)) & (np.sign(severity) == np.sign(top))
    return int(np.argmin(np.where(equal, x, np.inf)))


def _around(x: Array, criterion: Criterion) -> Array:
    """The worst place of the grid, and whole millimetres between its neighbours."""
    worst = x[_worst(x, criterion.severity)]
    before, after = x[x < worst - 1], x[x > worst + 1]
    low, high = (
        before.max(initial=worst if not len(before) else -np.inf),
        after.min(initial=worst if not len(after) else np.inf),
    )
    return np.append(np.clip(np.linspace(low, high, _FINE_PARTS + 1).round(), low, high), worst)


def _governing(fine: Analysis, named: list[Place]) -> dict[str, int]:
    """The index of each criterion's governing place in `named`, to which new places are added."""
    x, governing = fine.along.x, {}
    taken: list[int] = list(range(len(named)))
    for criterion in fine.criteria.values():
        severity = criterion.severity
        if severity.max() == -np.inf:
            continue
        worst = _worst(x, severity)
        enough = severity[worst] - _AS_GOOD * criterion.scale(worst)
        serving: Sequence[int] = [
            i for i in taken if severity[i] >= enough and np.sign(severity[i]) == np.sign(severity[worst])
        ]
        if not serving:
            taken.append(worst)
            named.append(_found(criterion.id.replace(".", "_"), float(x[worst])))
        governing[criterion.id] = taken.index(max(serving, key=lambda i: severity[i]) if serving else worst)
    return governing
