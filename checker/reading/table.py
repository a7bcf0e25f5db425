"""Tables as people save them: under a title, with blank rows, and with headings in either language."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from checker.reading.decode import half_width, keyword
from checker.reading.grid import Grid, grids
from checker.reading.problems import InputError, Problem, Refusal, file_error
from checker.reading.quantity import Quantity, parse_quantity
from checker.wording import Words, say

_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)
_HEADER_WITHIN = 50  # rows from the top


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, str]


@dataclass
class Table:
    """The rows below the header, by column name. Problems collect until `finish`."""

    file: str
    units: dict[str, str | None]  # of each column that is present, from its heading or the row below
    rows: list[Row] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def refuse(self, row: Row, column: str, message: Words) -> None:
        self.problems.append(Problem(self.file, row.line, column, message))

    def quantity(self, row: Row, column: str, kind: str, unit: str | None = None) -> Quantity:
        """A cell's quantity, with its own unit, or else `unit` or the column's; NaN if it is refused."""
        try:
            return parse_quantity(row.cells[column], kind, unit or self.units[column])
        except Refusal as refusal:
            self.refuse(row, column, refusal.message)
            return Quantity.of(float("nan"), row.cells[column])

    def finish(self) -> None:
        if self.problems:
            raise InputError(self.problems[:50])


def read_table(data: bytes, file: str, columns: Mapping[str, Sequence[str]], required: Sequence[str]) -> Table:
    """The table that has the `required` columns. `columns` gives the other headings that each name may have."""
    names = {_squeezed(heading): name for name, others in columns.items() for heading in (name, *others)}
    tables = [table for grid in grids(data, file) if (table := _table(grid, file, names, required))]
    if not tables:
        raise file_error(file, say("input.no_header", columns=", ".join(required)), 1)
    if len(tables) > 1 and data.startswith(b"PK"):
        raise file_error(file, say("input.two_tables"))
    if not tables[0].rows:
        raise file_error(file, say("input.no_rows"))
    return tables[0]


def _squeezed(heading: str) -> str:
    return re.sub(r"[\s_]", "", keyword(heading))


def _column(heading: str, names: Mapping[str, str]) -> tuple[str | None, str | None]:
    """The column that a heading such as `曲げモーメント M (kN·m)` or `値 / value` names, and its unit."""
    match = _HEADING.fullmatch(half_width(heading[:200]))
    assert match
    label, unit = match[1], match[2]
    if unit and _squeezed(unit) in names and names[_squeezed(unit)] == names.get(_squeezed(label)) and len(unit) > 1:
        unit = None
    if _squeezed(label) in names:
        return names[_squeezed(label)], unit
    named = {names.get(_squeezed(word)) for word in re.split(r"[\s/]+", label)}
    return (named.pop() if len(named) == 1 else None), unit


def _table(grid: Grid, file: str, names: Mapping[str, str], required: Sequence[str]) -> Table | None:
    for index, (line, header) in enumerate(grid[:_HEADER_WITHIN]):
        headings = [_column(heading, names) for heading in header]
        found = [name for name, _ in headings if name]
        if not set(required) <= set(found):
            continue
        if repeated := next((name for name in found if found.count(name) > 1), None):
            raise file_error(file, say("input.repeated_column"), line, repeated)
        table = Table(file, {name: unit for name, unit in headings if name})
        width = max(position for position, heading in enumerate(header) if heading) + 1
        for number, cells in grid[index + 1 :]:
            if cells == header or cells[0].startswith("#"):
                continue
            padded = zip(headings, [*cells, *[""] * len(header)], strict=False)
            row = Row(number, {name: cell for (name, _), cell in padded if name})
            if any(cells[width:]):
                table.refuse(row, "", say("input.extra_cells"))
            elif not table.rows and _are_units(row):
                table.units.update({name: cell.strip("()[]（）") for name, cell in row.cells.items() if cell})
            elif any(row.cells.values()):
                table.rows.append(row)
        table.finish()
        return table
    return None


def _are_units(row: Row) -> bool:
    """Whether the row holds only units, as a second line of the header does."""
    cells = [half_width(cell) for cell in row.cells.values() if cell]
    return len(cells) > 1 and all(re.fullmatch(r"[(\[]?[A-Za-zμ%][A-Za-z*/^\d -]{0,9}[)\]]?", cell) for cell in cells)
