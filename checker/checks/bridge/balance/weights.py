"""What stands on the deck at one x: its permanent loads as weights, and the stretches that have a live load."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from checker.checks.bridge.balance.amounts import NEAR, SHORT
from checker.checks.bridge.layout import Layout, is_shared
from checker.checks.bridge.loads import Crowd, SharedLoad, fixed_loads, is_off_axis
from checker.project.girder_shape import TOUCH, Sides
from checker.project.load import ForceRow, Load, differently_loaded


@dataclass(frozen=True, eq=False, kw_only=True)
class Weight:
    """A permanent load. A line, and a load on each girder, stand on stretches of next to no width."""

    load: Load
    form: Literal["area", "line", "each_girder"]
    stretches: list[Sides]
    force: float  # per length of the bridge, on each of its stretches
    is_on_axis: bool = False  # of a girder, so that it may be that girder's share of something wider

    @property
    def is_dead(self) -> bool:
        return self.load.category == "dead"

    @property
    def extent(self) -> Sides:
        return Sides(self.stretches[0].left, self.stretches[-1].right)

    @property
    def pressure(self) -> float:
        """Of an area."""
        return self.force / self.extent.width


def places_along(layout: Layout) -> list[float]:
    """The x at which the width is balanced: in each span, and in each length that has loads of its own."""
    structure = layout.structure
    lengths = differently_loaded(layout.run.spec.loads, *structure.supports[[0, -1]], longer_than=SHORT)
    return [float(x) for x in dict.fromkeys([*structure.middles, *lengths])]


def weights_at(layout: Layout, loads: Sequence[SharedLoad], x: float) -> list[Weight]:
    """Those that act downward. A point load covers no length, and is not among them."""
    return [weight for weight in (*_shared(layout, loads, x), *_carried_alone(layout, x)) if weight.force > 0]


def crowds_at(loads: Sequence[SharedLoad], x: float) -> list[Sides]:
    crowds = (load for load in loads if isinstance(load, Crowd) and load.load.covers(x))
    return [Sides(*map(float, crowd.across)) for crowd in crowds]


def _shared(layout: Layout, loads: Sequence[SharedLoad], x: float) -> Iterator[Weight]:
    for each in fixed_loads(loads):
        load, size = each.load, float(each.size)
        if load.category == "live" or is_off_axis(each) or not load.covers(x):
            continue
        if load.area:
            across = Sides(*map(float, each.across))
            yield Weight(load=load, form="area", stretches=[across], force=size * across.width)
        elif load.line:
            z = float(each.across[0])
            on_axis = bool(abs(layout.z - z).min() <= NEAR)
            yield Weight(load=load, form="line", stretches=[_at(z)], force=size, is_on_axis=on_axis)
        else:
            yield _on_each_girder(layout, load, size)


def _carried_alone(layout: Layout, x: float) -> Iterator[Weight]:
    for load in layout.run.spec.loads:
        if load.category == "live" or is_shared(load):
            continue
        if load.forces:
            yield _on_each_girder(layout, load, _as_uniform(layout, load.forces, x))
        elif load.intensity and load.covers(x):
            yield _on_each_girder(layout, load, load.intensity)


def _as_uniform(layout: Layout, rows: Sequence[ForceRow], x: float) -> float:
    """The uniform load that sags the span at x as the table does: w = 8 (M_mid − (M_left + M_right) / 2) / L²."""
    start, end = next(span for span in pairwise(layout.structure.supports) if x <= span[1])
    at = [start, (start + end) / 2, end]
    left, middle, right = np.interp(at, [row.x for row in rows], [row.moment for row in rows])
    return float(8 * (middle - (left + right) / 2) / (end - start) ** 2)


def _on_each_girder(layout: Layout, load: Load, force: float) -> Weight:
    return Weight(load=load, form="each_girder", stretches=[_at(z) for z in layout.z], force=force, is_on_axis=True)


def _at(z: float) -> Sides:
    return Sides(float(z) - TOUCH / 2, float(z) + TOUCH / 2)
