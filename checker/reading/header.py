"""Finds the header of a table, which may take several rows and have headings merged over columns."""

from collections.abc import Iterable, Mapping, Sequence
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
    names_above, names_with_row = _names(above, headings), _names([*above, line], headings)
    names = names_with_row | names_above
    own = {index: headings.read([cell]) for index, cell in enumerate(line.cells) if cell}
    if any(_is_entry(line.cell(index), heading, column=names.get(index)) for index, heading in own.items()):
        return False
    if len(own) > 1:
        return _cells_continue(line, above=above[-1], own=own)
    ((index, heading),) = own.items()
    name = names_with_row.get(index)
    if not name:
        return False
    scale, kind = read_scale(line.cell(index)), headings.columns[name].kind
    if scale and scale.unit and kind:
        return bool(size_of(scale.unit, kind))
    return index > min(names_above, default=0) and heading.says_something  # further left, it is a group's title


def _names(lines: list[Line], headings: Headings) -> dict[int, str]:
    """The name of each column that these rows name, by its index."""
    return {index: column.name for index, column in enumerate(_stacked(lines, headings)) if column.name}


def _is_entry(cell: str, as_heading: Heading, *, column: str | None) -> bool:
    """Whether a cell is data of the column that it stands in, and so cannot be a part of its heading."""
    if not column:
        return False
    if column == "unit" and as_heading.unit:
        return True
    return is_data(cell) and not as_heading.name and "^" not in cell  # 10^3 is a multiplier


def _cells_continue(line: Line, *, above: Line, own: Mapping[int, Heading]) -> bool:
    """Whether a row of several cells, with no data, goes on with the header. `own` has each cell read as a heading."""
    _, *after_first = line.filled
    if is_note(line) and not all(map(is_scale, after_first)):
        return False
    under_merged = any(not above.cell(index) for index in own) and not any(map(is_data, line.filled))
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
    """These rows, read as a header."""
    columns = _with_concurrent(_stacked(lines, headings))
    rivals: dict[str, dict[int, Heading]] = {}  # the columns that have each name, by index
    for index, column in enumerate(columns):
        if column.name:
            rivals.setdefault(column.name, {})[index] = column
    cases = _cases(rivals.values())
    wanted = squeezed(headings.case or "")
    picked = any(wanted in _labels(column) for column in columns if column.name)
    claims = {}
    for name, candidates in rivals.items():
        eligible = _of_case(candidates, wanted, cases.keys()) if picked else candidates
        if eligible:
            claims[name] = _best(eligible, wanted)
    return Header(lines=lines, headings=columns, claims=claims, cases=list(cases.values()), picked=picked)


def _labels(column: Heading) -> set[str]:
    return set(map(squeezed, column.labels))


def _cases(rivals: Iterable[Mapping[int, Heading]]) -> dict[str, str]:
    """The labels that tell columns of the same name apart, each under its squeezed form."""
    cases = {}
    for candidates in rivals:
        for column in candidates.values():
            for label in column.labels:
                if not all(label in other.labels for other in candidates.values()):
                    cases[squeezed(label)] = label
    return cases


def _of_case(candidates: Mapping[int, Heading], wanted: str, cases: Iterable[str]) -> dict[int, Heading]:
    """The columns that are of the wanted load case, or of none."""
    return {
        index: column
        for index, column in candidates.items()
        if wanted in _labels(column) or _labels(column).isdisjoint(cases)
    }


def _best(candidates: Mapping[int, Heading], wanted: str) -> list[int]:
    """The indices of the columns that have the best claim to their name."""

    def drawbacks(column: Heading) -> tuple[bool, ...]:
        """The gravest comes first."""
        is_of_other_case = wanted not in _labels(column)
        is_loose = not (column.labels or column.exact)
        return column.is_concurrent, is_of_other_case, bool(column.labels), is_loose

    least = min(map(drawbacks, candidates.values()))
    return [index for index, column in candidates.items() if drawbacks(column) == least]
