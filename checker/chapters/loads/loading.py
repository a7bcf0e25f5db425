"""The list of the loads on the girder, and the working of their sizes."""

from collections.abc import Sequence

from checker.chapters.girder.writer import Writer
from checker.chapters.loads.loading_diagram import moves_of, spread_intensities, write_diagram
from checker.checks.actions.effects import Effect
from checker.checks.actions.forces import MARKS
from checker.checks.actions.moving import Axle, LaneLoad
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell, Chapter, Column, Table
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import Symbol, Words, as_words, join, say

_COLUMN_WIDTHS = {"category": 1.1, "name": 2.6, "symbol": 0.6, "value": 0.9, "unit": 0.7, "place": 3.2}


def write_loads(writer: Writer[Analysis], chapter: Chapter) -> None:
    structure = writer.structure
    rows = [row for category in MARKS for row in _category_rows(writer, category)]
    columns = [Column(say(f"load.heading_{key}"), width=width) for key, width in _COLUMN_WIDTHS.items()]
    chapter.blocks.append(Table(say("load.values"), columns, lambda: rows, mixed=True))
    if writer.girder.tendons and (near := structure.beside_bearings(sorted(structure.concentrated))):
        chapter.note(say("load.beside_bearing", x=join(map(_metres, near))))
    for effect in writer.member.forces.effects:
        _work_size(chapter, effect, writer.at)
    if not writer.run.spec.bridge:  # a bridge draws its own
        write_diagram(writer, chapter)


def _work_size(chapter: Chapter, effect: Effect, at: int) -> None:
    if effect.size and effect.size.formula:
        chapter.work(effect.size, at=at)
    if isinstance(lane := moves_of(effect), LaneLoad):
        chapter.work(*lane.working)


def _category_rows(writer: Writer[Analysis], category: str) -> list[list[Cell]]:
    """A row for each figure. The category and each load are named in their first row only."""
    rows: list[list[Cell]] = []
    for effect in (effect for effect in writer.member.forces.effects if effect.category == category):
        for number, (value, where) in enumerate(_figures(writer, effect)):
            group = as_words("") if rows else say(f"load.category_{category}")
            symbol, unit = (Symbol(value.symbol), as_words(UNITS[value.unit].label)) if value else (None, None)
            rows.append([group, as_words("") if number else effect.label, symbol, value, unit, where])
    return rows


def _figures(writer: Writer[Analysis], effect: Effect) -> Sequence[tuple[Value | None, Words]]:
    """Each figure of a load, and where it stands."""
    if effect.listed:
        return effect.listed
    if isinstance(lane := moves_of(effect), LaneLoad):
        return [
            (lane.p1["moment"], say("load.band_moment", length=lane.length.quoted())),
            (lane.p1["shear"], say("load.band_shear", length=lane.length.quoted())),
            *((p2, say("load.adverse")) for p2 in spread_intensities(lane)),
        ]
    if effect.size is None:
        return [(None, say("load.as_forces"))]
    return [(effect.size.at(writer.at), _where(writer, effect))]


def _where(writer: Writer[Analysis], effect: Effect) -> Words:
    """Where a load of one size stands."""
    moves, load, structure = moves_of(effect), effect.load, writer.structure
    if effect.points:
        return say("load.at_points", x=join(_metres(x) for x, _ in effect.points))
    if load and load.is_partial:
        start, end = load.start or 0, structure.length if load.end is None else load.end
        return say("load.adverse_between" if moves else "load.between", start=_metres(start), end=_metres(end))
    if effect.varies:
        return say("load.varying", place=writer.label(writer.at))
    if moves:
        return say("load.worst_place" if isinstance(moves, Axle) else "load.adverse")
    has_overhangs = any(isinstance(length, Value) for length in structure.overhangs)
    return say("load.with_overhangs" if has_overhangs else "load.whole_length")


def _metres(x: float) -> str:
    return f"{x / 1e3:.3f}"
