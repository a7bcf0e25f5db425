"""The states along the girder in tables, and the limits that stand beside a state."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from checker.chapters.girder.writer import Writer
from checker.chapters.stress.rulings import Rulings
from checker.checks.girder.analysis import Analysis
from checker.checks.section.stresses import State
from checker.sheet.chapter import Cell, Chapter, Column, Table, verdict_column
from checker.sheet.value import Value
from checker.wording import Words, say

WIDEST = 12.6  # a table, in columns of the usual width
_PLACE_WIDTH, _VERDICT_WIDTH = 2.4, 0.7

# By the kind of a criterion on the stresses at edges, the senses of stress that it limits.
SENSES: dict[str | None, tuple[str, ...]] = {
    "tension": ("tension",),
    "end_zone_tension": ("tension",),
    "steel_tension": ("tension",),
    "compression": ("compression",),
    "deck_compression": ("compression",),
    "infill_compression": ("compression",),
    "casing_compression": ("compression",),
    "steel_compression": ("compression",),
    "steel": ("tension", "compression"),
    "steel_yield": ("tension", "compression"),
}


class LimitKey(NamedTuple):
    owner: str  # of the edges
    sense: str


class _Group(NamedTuple):
    """The columns of one state."""

    state: State
    values: list[Value]  # its stresses, and any limits
    is_judged: bool

    @property
    def width(self) -> float:
        return len(self.values) + (_VERDICT_WIDTH if self.is_judged else 0)


def limits_of(writer: Writer[Analysis], rulings: Rulings, state: State) -> dict[LimitKey, Value]:
    """The first limit of each sense on each part of the section."""
    owners = {edge.name: edge.owner for edge in writer.member.sections.edges}
    found: dict[LimitKey, Value] = {}
    for edge, stress in state.stresses.items():
        for criterion, option in rulings.on([stress]):
            for sense in SENSES.get(criterion.kind, ()):
                found.setdefault(LimitKey(owners.get(edge, "girder"), sense), option.limit)
    return found


def in_order(keys: Iterable[LimitKey]) -> list[LimitKey]:
    """The girder's come first, and tension before compression."""
    return sorted(keys, key=lambda key: (key.owner != "girder", key.owner, key.sense != "tension"))


def states_along(
    writer: Writer[Analysis],
    chapter: Chapter,
    rulings: Rulings,
    caption: Words,
    states: Sequence[State],
    *,
    limits: bool = False,
    rows: Sequence[int] | None = None,
) -> None:
    """Each state's stresses, with a verdict if it has limits, in as many tables as they need.

    `limits` prints those too. `rows` are the places, by default all that are shown.
    """
    groups = []
    for state in states:
        own = limits_of(writer, rulings, state) if limits else {}
        values = [*state.stresses.values(), *(own[key] for key in in_order(own))]
        groups.append(_Group(state, values, is_judged=any(rulings.on(state.stresses.values()))))
    tables, places = _packed(groups), writer.places.in_order() if rows is None else rows
    for number, table in enumerate(tables, start=1):
        part = say("girder.part", caption=caption, number=number) if len(tables) > 1 else caption
        chapter.blocks.append(Table(part, list(_columns(table)), partial(_rows, writer, rulings, table, places)))


def _packed(groups: Sequence[_Group]) -> list[list[_Group]]:
    """The groups of each table: as many as fit, in order."""
    tables: list[list[_Group]] = []
    for group in groups:
        if not tables or sum(each.width for each in (*tables[-1], group)) > WIDEST - _PLACE_WIDTH:
            tables.append([])
        tables[-1].append(group)
    return tables


def _columns(groups: Sequence[_Group]) -> Iterator[Column]:
    yield Column(say("sheet.place"), width=_PLACE_WIDTH)
    for group in groups:
        label = group.state.label
        yield from (Column(like=value, group=label) for value in group.values)
        if group.is_judged:
            yield verdict_column(label)


def _rows(
    writer: Writer[Analysis], rulings: Rulings, groups: Sequence[_Group], places: Sequence[int]
) -> Iterator[list[Cell]]:
    for index in places:
        row: list[Cell] = [writer.label(index)]
        for group in groups:
            row += [value.at(index) for value in group.values]
            if group.is_judged:
                row.append(rulings.or_exempt(group.state.stresses.values(), index))
        yield row
