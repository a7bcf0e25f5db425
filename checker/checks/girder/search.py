"""The passes over the girder, and the search for the places that govern."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.checks.actions.forces import Actions
from checker.checks.common.criteria import Criterion, Subject
from checker.checks.common.governing import around_the_worst, found_place, governing_places
from checker.checks.common.run import Run
from checker.checks.common.stations import station
from checker.checks.girder.analysis import Analysis
from checker.checks.model.along import Along
from checker.checks.model.data import GirderData
from checker.checks.structure.frame import Frame, SharedLoads
from checker.checks.structure.layout import Structure
from checker.mechanics.continuous import Beam
from checker.mechanics.numerics import Array
from checker.sheet.value import Place, Places
from checker.sheet.verdict import Check
from checker.wording import SPACE, Words, join, say

_EVEN_PARTS = 100
_MOST_BREAKS = 400  # of each kind
_BESIDE = 1e-3  # mm: to either side of a place where something may jump

A_co = TypeVar("A_co", bound=Analysis, covariant=True)
# From a frame, the actions of an earlier pass over its places if there is one, and whether to take creep in steps.
Analyse = Callable[[Frame, Actions | None, bool], A_co]
# Criteria of any pass, or all those of a subject. A string stands for those whose ids start so.
Chosen = Criterion | Subject | str


@dataclass(frozen=True)
class Study(Generic[A_co]):
    """`grid` covers the girder densely. `shown` is at the stations and the governing places, and is on the sheet."""

    grid: A_co
    deflected: A_co  # the grid again, with any override at a station spread along the girder
    stepwise: A_co
    shown: A_co
    governing: dict[str, int]  # the index in `shown` of each criterion that applies anywhere

    @property
    def structure(self) -> Structure:
        return self.grid.frame.structure

    @cached_property
    def order(self) -> NDArray[np.intp]:
        """The indices of the grid from left to right."""
        return np.argsort(self.grid.frame.along.x, kind="stable")

    @cached_property
    def doubt(self) -> Words | None:
        """Why the long-term analysis does not hold, if it does not."""
        member = self.grid.member
        cracks = any(member.opens(side, member.states["permanent"]) for side in member.sides)
        return say("girder.cracked_when_permanent") if cracks else None

    def chosen(self, *chosen: Chosen) -> list[Criterion]:
        """The chosen criteria as they are applied at the shown places, in the order given."""
        ids: list[str] = []
        for each in chosen:
            if isinstance(each, Criterion):
                ids.append(each.id)
            elif isinstance(each, Subject):
                ids += [criterion.id for criterion in self.shown.subjects.get(each, ())]
            else:
                ids += [key for key in self.shown.criteria if key.startswith(each)]
        return [self.shown.criteria[key] for key in ids if key in self.shown.criteria]

    def applied(self, *chosen: Chosen) -> list[Criterion]:
        """As `chosen`, less those that apply nowhere. A draft has none."""
        return (
            [criterion for criterion in self.chosen(*chosen) if criterion.id in self.governing]
            if self.governing
            else []
        )

    def place_of(self, criterion: Criterion) -> int | None:
        """The index of the shown place where a criterion governs. None if it applies nowhere."""
        return self.governing.get(criterion.id)

    def checks(self, *chosen: Chosen) -> list[Check]:
        """The verdict of each chosen criterion at its governing place. A draft has none."""
        return [each.check(self.governing[each.id], self.doubt) for each in self.applied(*chosen)]

    @cached_property
    def principal(self) -> int:
        """The place that is worked in full: where the soffit governs in service, or a station close to it."""
        along, x, service = self.shown.frame.along, self.grid.frame.along.x, self.grid.member.states["service"].stresses
        stress = service["bottom"].number if "bottom" in service else -service["steel_bottom"].number
        span = np.diff(self.structure.supports).max()
        central = abs(x - along.x[along.middle]) <= 0.3 * span
        distances = abs(along.x - x[np.argmin(np.where(central & np.isfinite(stress), stress, np.inf))])
        preferred = np.array([place.is_station for place in along.places.named])
        preferred[along.middle] = True
        near = preferred & (distances <= 0.05 * span)
        return int(np.argmin(np.where(near, distances, np.inf) if near.any() else distances))


def study(
    run: Run, girder: GirderData, structure: Structure, analyse: Analyse[A_co], shared_loads: SharedLoads | None = None
) -> Study[A_co]:
    named, middle = _named_places(run, girder, structure)
    breaks, ledger = _breaks(run, girder, structure), run.sheet.ledger
    start, end = extent = _extent(girder, structure, named)
    coarser = 2 if structure.is_continuous else 1
    beam, places = Beam.of(structure.supports, breaks, 40 // coarser), Places.of(named)
    along = Along(
        run=run,
        girder=girder,
        places=places,
        zones=structure.zones(places.x),
        middle=middle,
        extent=extent,
        ledger=ledger,
        owner=run.sheet.owner,
    )
    if ledger.draft:
        whole = analyse(
            Frame(structure, along, beam, {}, integrates=False, shared_loads=shared_loads).integrating(), None, False
        )
        return Study(whole, whole, whole, analyse(whole.frame.at(places, keep=True), None, False), {})
    sides = np.concatenate([breaks - _BESIDE, breaks, breaks + _BESIDE])
    even = [*structure.divided(_EVEN_PARTS // coarser).round(6), *np.linspace(start, end, _EVEN_PARTS + 1).round()]
    others = np.unique(np.clip([*even, *sides], start, end))
    frame = Frame(structure, along, beam, {}, integrates=False, shared_loads=shared_loads).integrating(others)
    deflected = grid = analyse(frame, None, False)
    run.stop_if_refused()

    fine = analyse(frame.at(Places.of(named, around_the_worst(frame.along.x, grid.criteria.values()))), None, False)
    named, governing = governing_places(fine.frame.along.x, fine.criteria.values(), named)
    shown = analyse(frame.at(Places.of([_sided(place, breaks, girder) for place in named]), keep=True), None, False)
    if ledger.applied:
        deflected = analyse(frame.integrating(others, ledger=ledger.spreading()), None, False)
    stepwise = analyse(deflected.frame.integrating(others), deflected.member.forces.actions, True)
    return Study(grid, deflected, stepwise, shown, governing)


def _extent(girder: GirderData, structure: Structure, named: Sequence[Place]) -> tuple[float, float]:
    """All of the girder but for end blocks beyond the outermost anchors, or with strands the bearings.

    A cantilever's is at most half the depth.
    """
    if not girder.tendons:
        return 0.0, structure.length
    ends = [x for cable in girder.cables for x in cable.profile.x[[0, -1]]] or structure.supports
    anchors = [*ends, *(p.x for p in named)]
    start, end = max(0.0, min(anchors)), min(structure.length, max(anchors))
    beyond = np.array([start, structure.length - end]) > structure.depths[[0, -1]] / 2
    start, end = np.where(beyond & structure.cantilevers, (0, structure.length), (start, end))
    return float(start), float(end)


def _named_places(run: Run, girder: GirderData, structure: Structure) -> tuple[list[Place], int]:
    midspan, supports = float(structure.middles[structure.main]), structure.supports
    named = run.stations() or [
        station("mid", midspan, girder.spec),
        *([station("shear", float(supports[0] + structure.half_depths[0]), girder.spec)] if girder.tendons else []),
        *(station(f"support{number}", float(x), girder.spec) for number, x in enumerate(supports[1:-1], start=2)),
    ]
    marks = [x for x in girder.transfer_ends if all(abs(place.x - x) > 1e-6 for place in named)]
    named += [found_place(f"transferred{number}", x) for number, x in enumerate(marks, start=1)]
    for index, place in enumerate(named):
        if abs(place.x - midspan) < 1e-6:
            return named, index
    return [*named, found_place("mid", midspan)], len(named)


def _sided(place: Place, breaks: Array, girder: GirderData) -> Place:
    """A place just beside a break would print the same x as one on it. One on a step has the section to its right."""
    offset = place.x - breaks[abs(breaks - place.x).argmin()]
    on_step = sum(abs((section.x or 0) - place.x) < _BESIDE / 2 for section in girder.spec.section) > 1
    if not on_step and (place.is_station or not _BESIDE / 2 < abs(offset) < 2 * _BESIDE):
        return place
    side = say("shear.just_left" if offset < -_BESIDE / 2 else "shear.just_right")
    return replace(place, label=join([place.label, side], SPACE, apart=True))


def _breaks(run: Run, girder: GirderData, structure: Structure) -> Array:
    """Where a load, a section or a tendon changes abruptly."""
    spec = girder.spec
    beside = structure.supports + structure.half_depths * np.array([[-1], [0], [1]])
    plain = [*beside.ravel().clip(0, spec.length), *structure.breaks]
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
    plain += [x for row in girder.strands for x in (*row.bond, *row.transferred)]
    for cable in girder.cables:
        profile = cable.profile
        for end in cable.ends:
            lengths = np.array([float(end.set_length), float(end.reach)])
            corners += list(
                np.interp(lengths if end.name == "left" else profile.length - lengths, profile.s, profile.x).round()
            )
    for load in run.spec.loads:
        plain += [*load.positions, *(x for x in (load.start, load.end) if x is not None)]
        if load.forces:
            table = np.array([(row.x, row.moment, row.shear) for row in load.forces])
            bends = abs(np.diff(table[:, 1:], n=2, axis=0)) / np.maximum(abs(table[:, 1:]).max(axis=0), 1e-300)
            corners += [
                *table[[0, -1], 0],
                *table[1:-1, 0][np.argsort(-bends.sum(axis=1), kind="stable")[:_MOST_BREAKS]],
            ]
    many = np.unique([x for x in corners if np.isfinite(x)])
    return np.unique([*plain, *many[:: -(-len(many) // (2 * _MOST_BREAKS)) or 1]])
