"""The figure of the loads on a bridge's cross-section. Each is marked by its symbol, and a table says what it is."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.chapters.bridge.general.crosswise import Crosswise
from checker.chapters.bridge.general.paper import PAGE, Paper
from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import SharedLoad, Traffic, is_off_axis
from checker.project.girder_shape import TOUCH, Sides
from checker.project.load import Load
from checker.project.rules import metres
from checker.sheet.chapter import Cell, Chapter, Column, Table
from checker.sheet.digits import fixed
from checker.sheet.figure import Arrow, Item, Label, Line, Shape, box
from checker.sheet.units import UNITS
from checker.wording import SPACE, Symbol, Words, as_words, join, say

_MOST_POSITIONS = 3  # of a point load, in the table

# In mm of the page.
_MARGINS = 24.0
_TALLEST = 40.0  # of the cross-section itself
_TIER = 8.0  # for a load with its symbol
_BAND = 2.2  # the height of a pressure
_ARROW = 4.0
_SYMBOL = 6.0  # the width of one
_MOST_HEIGHT = 190.0


class _Placed(NamedTuple):
    """A load over one stretch of the width, or at one z."""

    load: SharedLoad
    sides: Sides
    tier: int


def write(chapter: Chapter, bridge: BridgeView) -> None:
    layout = bridge.layout
    loads = [load for load in bridge.loads if load.across and not is_off_axis(load)]
    if not loads:
        return
    section = Crosswise(layout, float(layout.structure.middles[layout.structure.main]))
    extent = [*section.edges, *(float(z) for load in loads for z in load.across)]
    reach = Sides(min(extent), max(extent))
    paper = Paper(max(reach.width / (PAGE - _MARGINS), (section.depth + section.top) / _TALLEST), reach.middle)
    placed, base, axis = _in_tiers(layout, loads, paper), section.top + paper(1.5), -section.depth - paper(8)

    def items() -> Iterator[Item]:
        yield from (*section.concrete(), *section.finishes(), *section.names())
        yield from (item for each in placed for item in _load(each, base + paper(_TIER * each.tier), paper))
        yield from (Line([0, 0], [axis - paper(1), axis + paper(1)], style="thin"), Arrow((0, axis), (paper(10), axis)))
        yield from (Label(0, axis, as_words("0"), "left"), Label(paper(10), axis, Symbol("z"), "right"))

    top = base + paper(_TIER * (max(each.tier for each in placed) + 1))
    drawing = paper.drawing(items, low=axis, high=top)
    chapter.figure(say("drawing.loads"), drawing.plots, height=min(drawing.height, _MOST_HEIGHT))
    _write_key(chapter, layout, loads)


def _stretches(layout: Layout, load: SharedLoad) -> list[Sides]:
    if isinstance(load, Traffic):
        return [Sides(float(left), float(right)) for left, right in layout.roadways]
    return [Sides(float(load.across[0]), float(load.across[-1]))]


def _in_tiers(layout: Layout, loads: Sequence[SharedLoad], paper: Paper) -> list[_Placed]:
    """Each takes the lowest tier in which it is clear of the others. Live loads go on top."""
    placed: list[_Placed] = []
    for load in sorted(loads, key=_rank):
        is_live = load.load.category == "live"
        lowest = max((each.tier + 1 for each in placed if is_live and each.load.load.category != "live"), default=0)
        for sides in _stretches(layout, load):
            taken = {each.tier for each in placed if _clash(sides, each.sides, paper(_SYMBOL))}
            tier = min(set(range(lowest, lowest + len(taken) + 1)) - taken)
            placed.append(_Placed(load, sides, tier))
    return placed


def _rank(load: SharedLoad) -> tuple[bool, bool, bool]:
    """From the deck upwards: pressures with the surfacing last, then forces, and then the live loads."""
    of_strip = load.load.of_strip
    return load.load.category == "live", len(load.across) == 1, bool(of_strip and of_strip.part == "surfacing")


def _clash(one: Sides, other: Sides, symbol: float) -> bool:
    """Whether they overlap, or their symbols would."""
    overlap = one.left < other.right - TOUCH and other.left < one.right - TOUCH
    return overlap or abs(one.middle - other.middle) < symbol


def _symbol(load: SharedLoad) -> Words:
    return Symbol("p_1, p_2") if isinstance(load, Traffic) else Symbol(load.size.symbol)


def _load(placed: _Placed, level: float, paper: Paper) -> Iterator[Item]:
    load, (left, right), _ = placed
    if left == right:
        yield Arrow((left, level + paper(_ARROW)), (left, level), _symbol(load))
    else:
        yield Shape(box(left, right, level, level + paper(_BAND)), "shade" if load.load.category == "live" else "deck")
        yield Label((left + right) / 2, level + paper(_BAND - 0.5), _symbol(load))


def _write_key(chapter: Chapter, layout: Layout, loads: Sequence[SharedLoad]) -> None:
    def rows() -> Iterator[list[Cell]]:
        for load in loads:
            name, size = join([load.label, *_along(load.load)], SPACE), list[Cell]([as_words("")] * 2)
            if not isinstance(load, Traffic):
                size = [load.size, as_words(UNITS[load.size.unit].label)]
            for sides in _stretches(layout, load):
                left, right = (fixed(z / 1e3, 3) for z in sides)
                yield [_symbol(load), name, *size, left, right if sides.width else as_words("")]

    widths = {"symbol": 0.9, "load": 4.0, "size": 1.1, "unit": 0.9, "from": 1.2, "to": 1.2}
    columns = [Column(say(f"drawing.column_{key}"), width=width) for key, width in widths.items()]
    chapter.blocks.append(Table(say("drawing.load_key"), columns, rows, mixed=True))


def _along(load: Load) -> list[Words]:
    """Says where a load stands along the bridge, unless that is everywhere."""
    if len(load.positions) > _MOST_POSITIONS:
        return [say("deck_loads.at_many", count=len(load.positions))]
    if load.positions:
        return [say("deck_loads.at", x=join(map(metres, load.positions)))]
    start, end = load.ends
    if start is None:
        return [] if end is None else [say("deck_loads.up_to", end=metres(end))]
    if end is None:
        return [say("deck_loads.from_on", start=metres(start))]
    return [say("deck_loads.between", start=metres(start), end=metres(end))]
