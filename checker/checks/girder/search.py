"""The passes over the girder, and the search for the places that govern."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.checks.actions.forces import Actions
from checker.checks.common.criteria import Criterion, Subject
from checker.checks.common.governing import around_the_worst, governing_places
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.places import (
    breaks_of,
    checked_extent,
    dense_places,
    integration_beam,
    named_places,
    with_side,
)
from checker.checks.model.along import Along
from checker.checks.model.data import GirderData
from checker.checks.structure.frame import Frame, SharedLoads
from checker.checks.structure.layout import Structure
from checker.mechanics.numerics import Array
from checker.sheet.value import Place, Places
from checker.sheet.verdict import Check
from checker.wording import Words, say

# The place that is worked in full lies within the first share of the span from midspan. A station within the second
# share from the worst place there is worked in its stead.
_CENTRAL = 0.3
_CLOSE = 0.05
_SAME_PLACE = 1e-6  # mm

A_co = TypeVar("A_co", bound=Analysis, covariant=True)
# From a frame, the actions of an earlier pass over its places if there is one, and whether to take creep in steps.
Analyse = Callable[[Frame, Actions | None, bool], A_co]
# The criteria that a bridge adds to those of one pass over its girder, and judges itself.
Further = Callable[[Analysis], Sequence[Criterion]]
Chosen = Criterion | Subject  # a criterion of any pass, or all those of a subject


@dataclass(frozen=True)
class Study(Generic[A_co]):
    """`grid` covers the girder densely. `shown` is at the stations and the governing places, and is on the sheet."""

    grid: A_co
    deflected: A_co  # the grid again, with any override at a station spread along the girder
    stepwise: A_co  # that again, with creep taken in many small steps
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
        found: list[Criterion] = []
        for each in chosen:
            if isinstance(each, Subject):
                found += self.shown.subjects.get(each, ())
            else:
                found.append(self.shown.criteria[each.id])
        return found

    def applied(self, *chosen: Chosen) -> list[Criterion]:
        """As `chosen`, less those that apply nowhere. A draft has none, and is spared making them."""
        if not self.governing:
            return []
        return [criterion for criterion in self.chosen(*chosen) if criterion.id in self.governing]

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
        central = abs(x - along.x[along.middle]) <= _CENTRAL * span
        distances = abs(along.x - x[np.argmin(np.where(central & np.isfinite(stress), stress, np.inf))])
        preferred = np.array([place.is_station for place in along.places.named])
        preferred[along.middle] = True
        near = preferred & (distances <= _CLOSE * span)
        return int(np.argmin(np.where(near, distances, np.inf) if near.any() else distances))


def study(
    run: Run,
    girder: GirderData,
    structure: Structure,
    analyse: Analyse[A_co],
    shared_loads: SharedLoads | None = None,
    further: Further | None = None,
) -> Study[A_co]:
    """Analyses a dense grid, then finely around each worst place, and then the stations and the governing places.

    Only that last pass is recorded. A draft analyses only the points that it integrates over, and the stations.
    The `further` criteria are searched on the dense grid alone, and their governing places join the last pass.
    """
    breaks, ledger = breaks_of(run, girder, structure), run.sheet.ledger
    stations = _at_stations(run, girder, structure, breaks, shared_loads)
    if ledger.draft:
        whole = analyse(stations.integrating(), None, False)
        shown = analyse(whole.frame.at(stations.along.places, keep=True), None, False)
        return Study(grid=whole, deflected=whole, stepwise=whole, shown=shown, governing={})
    dense = dense_places(structure, breaks, stations.along.extent)
    frame = stations.integrating(dense)
    deflected = grid = analyse(frame, None, False)
    run.stop_if_refused()

    named = list(stations.along.places.named)
    fine = analyse(frame.at(Places.of(named, around_the_worst(frame.along.x, grid.criteria.values()))), None, False)
    named, governing = governing_places(fine.frame.along.x, fine.criteria.values(), named)
    if further:
        named += _other_places(frame.along.places, further(grid), named)
    shown = analyse(frame.at(Places.of([with_side(place, breaks, girder) for place in named]), keep=True), None, False)
    if ledger.applied:
        deflected = analyse(frame.integrating(dense, ledger=ledger.spreading()), None, False)
    stepwise = analyse(deflected.frame.integrating(dense), deflected.member.forces.actions, True)
    return Study(grid=grid, deflected=deflected, stepwise=stepwise, shown=shown, governing=governing)


def _other_places(grid: Places, criteria: Sequence[Criterion], shown: Sequence[Place]) -> list[Place]:
    """The places of the grid where these criteria govern, less those that are `shown` already."""
    found, _ = governing_places(grid.x, criteria, grid.named)
    return [place for place in found if all(abs(place.x - other.x) > _SAME_PLACE for other in shown)]


def _at_stations(
    run: Run, girder: GirderData, structure: Structure, breaks: Array, shared_loads: SharedLoads | None
) -> Frame:
    """The frame from which every pass is made. It has only the stations, and no integrals yet."""
    named, middle = named_places(run, girder, structure)
    places = Places.of(named)
    along = Along(
        run=run,
        girder=girder,
        places=places,
        zones=structure.zones(places.x),
        middle=middle,
        extent=checked_extent(girder, structure, named),
        ledger=run.sheet.ledger,
        owner=run.sheet.owner,
    )
    beam = integration_beam(structure, breaks)
    return Frame(structure=structure, along=along, beam=beam, integrals={}, integrates=False, shared_loads=shared_loads)
