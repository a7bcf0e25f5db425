"""The transverse influence lines at midspan, with Courbon's beside them and the live loads on them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.loads import Crowd, SharedLoad, Traffic
from checker.checks.bridge.placing import Placed, placed_on
from checker.mechanics.numerics import Array
from checker.mechanics.surface import Axles, Surfaces, levers
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.expr import total
from checker.sheet.figure import Arrow, Band, Fill, Item, Line, Plot, Points, Shape
from checker.wording import SENTENCES, Symbol, Words, join, say

_SAMPLES = 200


def printed(number: float) -> str:
    return f"{round(number, 3) + 0.0:.3f}"


@dataclass(frozen=True, eq=False)
class Transverse:
    bridge: BridgeView

    @cached_property
    def surfaces(self) -> list[Surfaces]:
        """The surface of each girder's moment at the middle."""
        x = np.array([self.bridge.middle.x])
        girders = [distribution.influence for distribution in self.bridge.distributions]
        return [girder.surfaces.at(girder.cuts(x, leftward=True))[0] for girder in girders]

    def placed(self, girder: int, load: SharedLoad) -> Placed:
        return placed_on(self.bridge.layout.structure, load, self.surfaces[girder], "moment", 1)

    @cached_property
    def by_grid(self) -> Array:
        """A row for each girder: its moment under a load at the middle of each girder, over that of one beam."""
        model, x = self.bridge.model, np.array([self.bridge.middle.x])
        ordinates = [[one.along(unit).at(x)[0, 0] for unit in np.eye(len(model.grid.z))] for one in self.surfaces]
        return np.asarray(np.array(ordinates) / model.whole(x, model.mesh).at(x)[0, 0])

    @cached_property
    def courbon(self) -> Array:
        """As `by_grid`, for rigid cross beams and no torsion: k = I (1 / ΣI + z e / ΣI z²), about their centre."""
        inertias, z = np.array([float(own.inertia) for own in self.bridge.model.girders]), self.bridge.layout.z
        arms = z - inertias @ z / inertias.sum()
        return np.asarray(inertias[:, None] * (1 / inertias.sum() + np.outer(arms, arms) / (inertias @ arms**2)))

    def write(self, chapter: Chapter) -> None:
        bridge = self.bridge
        chapter.heading(say("bridge.transverse_heading"))
        chapter.text(say("bridge.method_transverse"))
        self._work_courbon(chapter)
        columns = [Column(say("bridge.load_on"), width=1.2)]
        for key in ("grid", "courbon"):
            group = say(f"bridge.by_{key}")
            columns += [Column(bridge.girders[n].label, group=group) for n in bridge.shown]
            if key == "grid":
                columns.append(Column(say("bridge.sum_of_all"), group=group))
        rows: list[list[Cell]] = [
            [girder.label, *map(printed, (*grid[bridge.shown], grid.sum(), *courbon[bridge.shown]))]
            for girder, grid, courbon in zip(bridge.girders, self.by_grid.T, self.courbon.T, strict=True)
        ]
        chapter.table(say("bridge.transverse_table", place=bridge.middle.label), columns, rows)
        caption = say("bridge.transverse_figure")
        chapter.figure(caption, lambda: [self._plot(n) for n in bridge.shown], columns=2, height=40)
        if keys := self._keys():
            chapter.note(join(keys, SENTENCES))

    def _keys(self) -> list[Words]:
        """Returns a sentence on how each kind of load in the figure is drawn."""
        traffic = [load for load in self.bridge.loads if isinstance(load, Traffic)]
        drawn = {
            "lane": traffic,
            "crowd": [load for load in self.bridge.loads if isinstance(load, Crowd)],
            "trucks": [load for load in traffic if load.trucks],
        }
        return [say(f"bridge.key_{name}") for name, loads in drawn.items() if loads]

    def _work_courbon(self, chapter: Chapter) -> None:
        bridge, scope = self.bridge, self.bridge.scope("courbon")
        inertias, z = [own.inertia for own in bridge.model.girders], [girder.z for girder in bridge.girders]
        whole, weights = scope.formula("sum_inertia", "I_0", total(inertias), "m4"), list(map(float, inertias))
        mean = np.average(bridge.layout.z, weights=weights).round(6) + 0.0
        centre = scope.found("centre", "z_0", mean, "m", say("bridge.centre_is"), [*inertias, *z])
        square = np.average((bridge.layout.z - mean) ** 2, weights=weights)
        second = scope.found("second_moment", "d^2", square, "m2", say("bridge.second_moment_is"), [*inertias, *z])
        share = inertias[0] / whole * (1 + (z[0] - centre) * (z[0].renamed("e") - centre) / second)
        chapter.work(whole, centre, second, scope.formula("courbon_share", "k", share, ""))

    def _plot(self, girder: int) -> Plot:
        bridge, layout = self.bridge, self.bridge.layout
        ends = [*layout.reaches.ravel(), *(float(z) for load in bridge.loads for z in load.across)]
        z = np.unique([min(ends), *layout.z, max(ends)])
        grid, courbon = (levers(layout.z, z) @ shares[girder] for shares in (self.by_grid, self.courbon))
        top, size = max(*grid, *courbon), 0.1 * np.ptp([0, *grid, *courbon])
        items = [item for load in bridge.loads for item in self._standing(girder, load, top + size, size)]
        items += [
            Line(z[[0, -1]] / 1e3, [0, 0], style="thin"),
            Line(z / 1e3, courbon, say("bridge.by_courbon"), number=1),
            Line(z / 1e3, grid, say("bridge.by_grid"), "heavy"),
            Points(layout.z / 1e3, self.by_grid[girder], say("bridge.girders")),
        ]
        return Plot(items, say("bridge.axis_z"), Symbol("k"), bridge.girders[girder].label)

    def _standing(self, girder: int, load: SharedLoad, base: float, size: float) -> Iterator[Item]:
        """Each load is a block on `base` over the adverse part of the line, as high as it counts."""
        if not isinstance(load, Crowd | Traffic):
            return
        if isinstance(load, Traffic):
            placed = self.placed(girder, load)
            if trucks := placed.trucks(0):
                _, shares = trucks.arrangement(placed.surfaces, placed.survey, placed.sign, 0)
                yield from _axles(trucks.axles, shares, base, height=4 * size)
                return
        for left, right in load.stretches:
            z = np.linspace(left, right, _SAMPLES + 1)
            ordinates = levers(self.bridge.layout.z, z) @ self.by_grid[girder]
            if isinstance(load, Traffic):
                half = load.strip.width / 2
                on_strip = abs(z - placed.survey.strip[0] - half) <= half + 1
                on_strip &= on_strip.sum() > 1  # a strip that only touches a roadway is not on it
                heights = 2 * size * np.where(on_strip, 1, load.strip.rest)
                yield from _blocks(z, ordinates, base, tops=base + heights, fill="concrete")
            else:
                yield from _blocks(z, ordinates, base, tops=np.full(len(z), base + 0.7 * size), fill="deck")


def _blocks(z: Array, ordinates: Array, base: float, *, tops: Array, fill: Fill) -> Iterator[Item]:
    """Shades each adverse part of a line, and draws a block of load over it."""
    for part in np.split(np.arange(len(z)), np.flatnonzero(np.diff(ordinates > 0)) + 1):
        if ordinates[part[0]] > 0:
            own = z[part] / 1e3
            yield Band(own, 0 * own, ordinates[part], say("bridge.loaded_area"))
            yield Shape([(own[0], base), *zip(own, tops[part], strict=True), (own[-1], base)], fill)


def _axles(axles: Axles, shares: Array, base: float, *, height: float) -> Iterator[Item]:
    """Draws each axle that stands as two arrows under a bar, which is `height` above `base` if it counts in full."""
    for centre, share in zip(axles.centres[shares > 0], shares[shares > 0], strict=True):
        wheels, top = (centre + np.array([-0.5, 0.5]) * axles.gauge) / 1e3, base + height * share
        yield Line(wheels, [top, top], style="thin")
        yield from (Arrow((wheel, top), (wheel, base)) for wheel in wheels)
