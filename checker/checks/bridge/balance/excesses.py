"""What the input puts where it has no room: on a neighbour's slab, or beyond the edges of the cross-section."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from checker.checks.bridge.balance.amounts import NEAR
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import SharedLoad
from checker.project.girder_shape import TOUCH, Sides


class Excess(NamedTuple):
    kind: Literal["overlap", "concrete_beyond", "load_beyond"]
    key: str  # of its doubt
    name: str  # of the girders, or the id of the load
    where: Sides


def excesses_of(layout: Layout, loads: Sequence[SharedLoad]) -> list[Excess]:
    found = [*_overlaps(layout), *_concrete_beyond(layout), *_live_loads_beyond(layout, loads)]
    return [excess for excess in found if excess.where.width > NEAR + TOUCH]


def _overlaps(layout: Layout) -> Iterator[Excess]:
    """Only an edge girder's own deck or infill can overlap, since any other is refused."""
    for (name, other), (one, after) in zip(pairwise(layout.spec.names), pairwise(layout.reaches), strict=True):
        where = Sides(float(after[0]), float(one[1]))
        yield Excess("overlap", f"bridge.girders.{name}.overlap", f"{name}–{other}", where)


def _concrete_beyond(layout: Layout) -> Iterator[Excess]:
    concrete, names = Sides(float(layout.reaches[0, 0]), float(layout.reaches[-1, 1])), layout.spec.names
    for side, where in _beyond_the_edges(layout, concrete).items():
        yield Excess("concrete_beyond", f"bridge.cross_section.{side}_edge", names[0 if side == "left" else -1], where)


def _live_loads_beyond(layout: Layout, loads: Sequence[SharedLoad]) -> Iterator[Excess]:
    """A permanent load may hang on a bracket, and is asked for the concrete under it."""
    for each in (each for each in loads if each.load.category == "live" and each.across):
        extent = Sides(float(each.across[0]), float(each.across[-1]))
        for side, where in _beyond_the_edges(layout, extent).items():
            yield Excess("load_beyond", f"loads.{each.load.id}.{side}_edge", each.load.id, where)


def _beyond_the_edges(layout: Layout, extent: Sides) -> dict[str, Sides]:
    """From each edge of the cross-section out to that end of `extent`. The width is negative if it ends inside."""
    if not (deck := layout.cross_section):
        return {}
    return {"left": Sides(extent.left, float(deck.left)), "right": Sides(float(deck.right), extent.right)}
