"""The loads on the girder: their list, their working and the loading diagram."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.actions.effects import Effect, LiveEffect
from checker.checks.actions.forces import MARKS
from checker.checks.actions.moving import Axle, LaneLoad, Uniform
from checker.checks.actions.weights import weights_of
from checker.checks.girder.analysis import Analysis
from checker.project.load import Load
from checker.sheet.chapter import Cell, Chapter, Column, Table
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Shape
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import Symbol, Text, Words, as_words, join, say

_MOST_NAMED = 3  # loads beside one strip of the diagram
_MOST_ARROWS = 40
_THICK = 0.55  # of a strip, in rows of the diagram


class Applied(NamedTuple):
    """A load as it stands on this girder. One that is given as section forces has no `size`."""

    effect: Effect
    size: Value | None  # its intensity or force; of a weight, along the girder
    load: Load | None  # None for the weight of a part of the girder

    @property
    def varies(self) -> bool:
        return any(value.id.endswith("weight_left") for value in self.effect.working) and self.load is None

    @property
    def by_grid(self) -> bool:
        """Whether it is a permanent load along the girder that comes from a bridge's deck."""
        return bool(self.effect.listed) and self.effect.category != "live" and not self.effect.points

    @property
    def covers_all(self) -> bool:
        """Whether it is the same over the whole length."""
        spread = self.load is None or (self.load.intensity is not None and not self.load.is_partial)
        return bool(self.size and spread and not self.varies and self.effect.category != "live")


def applied_loads(writer: Writer[Analysis]) -> list[Applied]:
    values, found = writer.sheet.by_local_id, []
    for effect in writer.member.forces.effects:
        load = next(
            (each for each in writer.run.spec.loads if effect.moment.id.endswith(f".load.{each.id}.moment")), None
        )
        if load:
            size = values.get(f"load.{load.id}.uniform") or values.get(f"load.{load.id}.force")
        else:
            size = next((value for value in effect.working if value.id.endswith(".weight")), None)
        found.append(Applied(effect, size, load))
    return found


def write_loads(writer: Writer[Analysis], chapter: Chapter) -> None:
    loads = applied_loads(writer)
    rows: list[list[Cell]] = []
    for category in MARKS:
        first = len(rows)
        for own in (each for each in loads if each.effect.category == category):
            for number, (value, where) in enumerate(_entries(writer, own)):
                group = say(f"load.category_{category}") if len(rows) == first else as_words("")
                symbol, unit = (Symbol(value.symbol), as_words(UNITS[value.unit].label)) if value else (None, None)
                rows.append([group, as_words("") if number else own.effect.label, symbol, value, unit, where])
    widths = {"category": 1.1, "name": 2.6, "symbol": 0.6, "value": 0.9, "unit": 0.7, "place": 3.2}
    columns = [Column(say(f"load.heading_{key}"), width=width) for key, width in widths.items()]
    chapter.blocks.append(Table(say("load.values"), columns, lambda: rows, mixed=True))
    if writer.girder.tendons and (near := writer.structure.beside_bearings(sorted(writer.structure.concentrated))):
        chapter.note(say("load.beside_bearing", x=join(map(_metres, near))))
    for own in loads:
        lane = own.effect.moves if isinstance(own.effect, LiveEffect) else None
        chapter.work(own.size if own.size and own.size.formula else None, at=writer.at)
        chapter.work(*(lane.working if isinstance(lane, LaneLoad) else ()))
    if not writer.run.spec.bridge and any(own.size or _moves(own) for own in loads):  # a bridge draws its own
        strips, remarks = len(list(_strips(loads))), [say("load.diagram_unit")]
        remarks += [say("load.diagram_live", place=writer.label(writer.at))] * any(map(_moves, loads))
        remarks += [say("load.diagram_partial")] * any(not (own.size or _moves(own)) for own in loads)
        caption = say("sheet.title", name=say("load.diagram"), context=join(remarks, Text("。", "; ")))
        chapter.figure(
            caption,
            lambda: _diagram(writer, loads),
            height=9 + 6.4 * strips,
        )


def _moves(own: Applied) -> Axle | LaneLoad | Uniform | None:
    return own.effect.moves if isinstance(own.effect, LiveEffect) else None


def _spread(lane: LaneLoad) -> list[Value]:
    """The p2 of each set of spans, or the one that they all have."""
    each = [stretch.p2 for stretch in lane.stretches]
    return each if len({p2.printed() for p2 in each}) > 1 else [each[0].renamed("p_2")]


def _metres(x: float) -> str:
    return f"{x / 1e3:.3f}"


def _entries(writer: Writer[Analysis], own: Applied) -> Iterator[tuple[Value | None, Words]]:
    """Each figure of a load, and where it stands."""
    moves, load = _moves(own), own.load
    if own.effect.listed:
        yield from own.effect.listed
    elif isinstance(moves, LaneLoad):
        yield moves.p1["moment"], say("load.band_moment", length=moves.length.quoted())
        yield moves.p1["shear"], say("load.band_shear", length=moves.length.quoted())
        for p2 in _spread(moves):
            yield p2, say("load.adverse")
    elif own.size is None:
        yield None, say("load.as_forces")
    elif own.effect.points:
        yield own.size, say("load.at_points", x=join(_metres(x) for x, _ in own.effect.points))
    elif load and load.is_partial:
        ends = _metres(load.start or 0), _metres(writer.structure.length if load.end is None else load.end)
        yield own.size, say("load.adverse_between" if moves else "load.between", start=ends[0], end=ends[1])
    elif own.varies:
        yield own.size.at(writer.at), say("load.varying", place=writer.label(writer.at))
    else:
        overhangs = any(isinstance(length, Value) for length in writer.structure.overhangs)
        whole = "load.with_overhangs" if overhangs else "load.whole_length"
        key = "load.worst_place" if isinstance(moves, Axle) else "load.adverse" if moves else whole
        yield own.size.at(writer.at), say(key)


def _strips(loads: Sequence[Applied]) -> Iterator[list[Applied]]:
    """From the girder upward. Loads of one category that would be drawn alike share a strip."""
    for category in MARKS:
        shared: dict[object, list[Applied]] = {}
        for own in (each for each in loads if each.effect.category == category and (each.size or _moves(each))):
            shared.setdefault("all" if own.covers_all else "points" if own.effect.points else id(own), []).append(own)
        for strip in shared.values():
            yield from [strip] * (2 if isinstance(_moves(strip[0]), LaneLoad) else 1)  # p2, and then p1


def _diagram(writer: Writer[Analysis], loads: Sequence[Applied]) -> list[Plot]:
    structure, items = writer.structure, list[Item]()
    length, strips = structure.length, list(_strips(loads))
    items.append(Shape([(0, 0), (length, 0), (length, 0.3), (0, 0.3)]))
    items += [Shape([(x, 0), (x - length / 90, -0.4), (x + length / 90, -0.4)], "void") for x in structure.supports]
    items += [Dimension((a, -1.1), (b, -1.1), f"{b - a:.0f}") for a, b in pairwise(structure.supports)]
    for row, strip in enumerate(strips):
        level, repeated = row + 0.55, bool(row) and strips[row - 1] is strip
        drawn, name = _strip(writer, strip, level, heavy=repeated)
        items += [*drawn, Label(length * 1.01, level + _THICK / 2, name, "right")]
        if not row or strips[row - 1][0].effect.category != strip[0].effect.category:
            items.append(
                Label(-length / 100, level + _THICK / 2, say(f"load.category_{strip[0].effect.category}"), "left")
            )
    x = writer.places.x[writer.at]
    items.append(Line([x, x], [-0.4, len(strips) + 0.5], style="centre"))
    items.append(Line([-0.16 * length, 1.2 * length], [-1.2, len(strips) + 0.4], style="unseen"))
    return [Plot(items)]


def _strip(
    writer: Writer[Analysis], strip: Sequence[Applied], level: float, *, heavy: bool
) -> tuple[list[Item], Words]:
    own, length, moves = strip[0], writer.structure.length, _moves(strip[0])
    sizes = [each.size.at(writer.at) for each in strip if each.size]
    if isinstance(moves, LaneLoad):
        sizes = [moves.p1["moment"]] if heavy else _spread(moves)
    if len(sizes) == 1 and not own.varies:
        name = join([Symbol(sizes[0].symbol), sizes[0].quoted().replace("-", "−")], as_words(" = "))
    else:
        name = join(
            [*(Symbol(size.symbol) for size in sizes[:_MOST_NAMED]), *["…"] * (len(sizes) > _MOST_NAMED)],
            as_words(", "),
        )
    top = level + _THICK
    if own.effect.points or isinstance(moves, Axle):
        points = [point for each in strip for point in each.effect.points] or [(_band(writer, own)[0], 1.0)]
        tails = [((x, top + 0.2), (x, level))[:: -1 if force < 0 else 1] for x, force in points[:_MOST_ARROWS]]
        return [Line([0, length], [level, level], style="thin"), *(Arrow(ends[0], ends[1]) for ends in tails)], name
    if own.varies:
        weight = next(w for w in weights_of(writer.member.sections) if own.size and own.size.symbol == f"w_{w.mark}")
        x = np.unique(np.clip([*np.linspace(0, length, 61), *(weight.breaks - 1), *(weight.breaks + 1)], 0, length))
        heights = level + 1.4 * _THICK * weight.intensity(x) / weight.intensity(x).max()
        return [Shape([(0, level), *zip(x, heights, strict=True), (length, level)], "shade")], name
    reaches = [_band(writer, own)] if heavy else _reaches(writer, own)
    return [Shape([(a, level), (b, level), (b, top), (a, top)], "shade") for a, b in reaches], name


def _band(writer: Writer[Analysis], own: Applied) -> tuple[float, float]:
    """Where p1, or an axle, stands for the greatest moment at the place that is worked."""
    assert isinstance(own.effect, LiveEffect)
    at, (left, right), moves = writer.at, writer.structure.loaded, own.effect.moves
    if (placing := own.effect.placings.get("moment")) and placing.heavy:
        return max(float(placing.heavy[0][at]), left), min(float(placing.heavy[1][at]), right)
    band, x = min(float(moves.length), right - left) if isinstance(moves, LaneLoad) else 0.0, writer.places.x[at]
    start = x - band * (x - left) / (right - left)
    return start, start + band


def _reaches(writer: Writer[Analysis], own: Applied) -> list[tuple[float, float]]:
    """The stretches that a spread load covers; a live one, for the greatest moment at the place that is worked."""
    structure, load = writer.structure, own.load
    start, end = structure.loaded if _moves(own) else (0.0, structure.length)
    if load:
        start, end = max(start, load.start or 0), min(end, np.inf if load.end is None else load.end)
    placing = own.effect.placings.get("moment") if isinstance(own.effect, LiveEffect) else None
    if placing is None:
        return [(start, end)]
    x, ordinates = placing.lines.nodes[writer.at], placing.lines.ordinates[writer.at]
    edges = np.flatnonzero(np.diff(np.pad(ordinates[:-1] + ordinates[1:] > 0, 1))).reshape(-1, 2)
    return [(max(a, start), min(b, end)) for a, b in x[edges] if min(b, end) > max(a, start)]
