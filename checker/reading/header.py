"""Finds the header of a table, which may take several rows and have headings merged over columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.reading.cells import is_data
from checker.reading.grid import Grid, Line
from checker.reading.headings import Heading, Headings, squeezed
from checker.reading.notes import has_mark, is_note, is_scale
from checker.reading.scale import read_scale, size_of

_WITHIN = 50  # rows from the top
_MOST_ROWS = 5


@dataclass(frozen=True)
class Header:
    lines: list[Line]
    headings: list[Heading]  # of every column
    claims: dict[str, list[int]]  # the columns that have the best claim to each name
    cases: list[str]  # the load cases that stand side by side
    picked: bool  # whether the case that was asked for is one of them

    def lacking(self, required: Sequence[str]) -> list[str]:
        return [name for name in required if name not in self.claims]

    @property
    def merit(self) -> tuple[int, ...]:
        """How well these rows serve as the header, where others would too."""
        used = [self.headings[index] for indices in self.claims.values() for index in indices]
        sure = len(used) == len(self.claims)
        scales = sum(bool(h.unit) + bool(h.power) for h in used if not h.fault)
        has_cases, has_concurrent = bool(self.cases) and not sure, any(h.is_concurrent for h in self.headings)
        return self.picked, sure, len(self.claims), has_cases, has_concurrent, scales, -len(self.lines)


def find_header(grid: Grid, headings: Headings, required: Sequence[str]) -> Header | None:
    """The first header that has the required columns; or else the nearest miss."""
    top, nearest = grid.top, None
    for first, line in enumerate(top[:_WITHIN]):
        if not any(headings.read([cell]).name for cell in line.filled):
            continue
        start, end = first, first + 1
        while end < len(top) and end - first < _MOST_ROWS and _continues(top[first:end], top[end], headings):
            end += 1
        while start and end - start < _MOST_ROWS and _leads(top[start - 1], top[start]):
            start -= 1
        choices = [_header(top[index:end], headings) for index in range(start, end)]
        best = max(choices, key=lambda header: (-len(header.lacking(required)), header.merit))
        if not best.lacking(required):
            return best
        if nearest is None or len(best.lacking(required)) < len(nearest.lacking(required)):
            nearest = best
    return nearest


def _leads(line: Line, below: Line) -> bool:
    """Whether a row may hold headings over those of the next, and is not a title."""
    if line.number + 1 < below.number or has_mark(line):
        return False
    return len(line.filled) > 1 or (not line.cell(0) and not is_scale(line.filled[0]))


def _continues(above: list[Line], line: Line, headings: Headings) -> bool:
    """Whether a row goes on with the header: with symbols, 最大 and 最小, units or multipliers."""
    columns = _stacked([*above, line], headings)
    cells = {index: cell for index, cell in enumerate(line.cells) if cell}
    own = {index: headings.read([cell]) for index, cell in cells.items()}
    named = {index: column.name for index, column in enumerate(_stacked(above, headings)) if column.name}
    for index, cell in cells.items():
        name = named.get(index) or columns[index].name
        if name and (
            (is_data(cell) and not own[index].name and "^" not in cell) or (name == "unit" and own[index].unit)
        ):
            return False
    if len(cells) == 1:
        ((index, cell),) = cells.items()
        name, scale = columns[index].name, read_scale(cell)
        kind = headings.columns[name].kind if name else None
        if scale and scale.unit and kind:
            return bool(size_of(scale.unit, kind))
        return index > min(named, default=0) and bool(name) and own[index].says_something
    if is_note(line) and not all(map(is_scale, line.filled[1:])):
        return False
    under_merged = any(not above[-1].cell(index) for index in cells) and not any(map(is_data, line.filled))
    return under_merged or any(heading.says_something for heading in own.values())


def _stacked(lines: list[Line], headings: Headings) -> list[Heading]:
    """The heading of each column. A merged heading is in its first cell, and reaches over the blank ones after it."""
    columns: list[Heading] = []
    reaching = [""] * len(lines)
    for index in range(max(len(line.cells) for line in lines)):
        own = [line.cell(index) for line in lines]
        depth = next((row for row, cell in enumerate(own) if cell), 0)
        reaching = [*reaching[:depth], *own[depth:]]
        alone, heading = headings.read(own), headings.read(reaching)
        if (alone.name and not heading.name) or (heading.fault and not alone.fault):
            heading = alone
        elif depth and index and heading.name and columns[-1].name and not heading.unit:
            before = columns[-1]
            if heading.name.removesuffix("_min") == (before.name or "").removesuffix("_min"):
                heading = replace(heading, unit=before.unit, power=heading.power or before.power)
        columns.append(heading)
    return columns


def _with_concurrent(columns: list[Heading]) -> list[Heading]:
    """In `Mmax, S, Smax, M`, the bare S and M are concurrent with the extreme that they follow."""
    greatest = [(column.name, column.labels) for column in columns if column.side == "max"]
    marked, extreme = [], None
    for column in columns:
        follows = extreme is not None and extreme != column.name
        if follows and column.name and not column.side and (column.name, column.labels) in greatest:
            marked.append(replace(column, is_concurrent=True))
        else:
            marked.append(column)
        if column.name and column.side:
            extreme = column.name.removesuffix("_min")
    return marked


def _header(lines: list[Line], headings: Headings) -> Header:
    columns = _with_concurrent(_stacked(lines, headings))
    rivals: dict[str, list[int]] = {}
    for index, column in enumerate(columns):
        if column.name:
            rivals.setdefault(column.name, []).append(index)
    cases = {
        squeezed(label): label
        for indices in rivals.values()
        for index in indices
        for label in columns[index].labels
        if not all(label in columns[other].labels for other in indices)
    }
    wanted = squeezed(headings.case or "")
    labels = [set(map(squeezed, column.labels)) for column in columns]
    picked = any(wanted in labels[index] for indices in rivals.values() for index in indices)
    claims = {}
    for name, indices in rivals.items():
        ranks = {
            index: (
                columns[index].is_concurrent,
                wanted not in labels[index],
                bool(labels[index]),
                not (labels[index] or columns[index].exact),
            )
            for index in indices
            if not picked or wanted in labels[index] or not labels[index] & cases.keys()
        }
        if ranks:
            claims[name] = [index for index, rank in ranks.items() if rank == min(ranks.values())]
    return Header(lines, columns, claims, list(cases.values()), picked)
