"""Tables as people save them: under a title, with blank rows and notes, and with headings in either language."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.reading.decode import half_width
from checker.reading.grid import Grid, grids
from checker.reading.headings import Heading, Headings
from checker.reading.problems import InputError, Problem, Refusal, excerpt, file_error
from checker.reading.quantity import KINDS, Quantity, is_unit, parse_quantity
from checker.wording import Words, say

_HEADER_WITHIN = 50  # rows from the top
_NUMBER = re.compile(r"[-+]?[\d.]+([eE][-+]?\d+)?")
_SPLIT = re.compile(r"-?[1-9]\d{0,2},\d{3}(\.\d*)?")
_NOTES = re.compile("note|remark|comment|備考|摘要|メモ|注", re.IGNORECASE)


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, str]


@dataclass
class Table:
    """The rows below the header, by column name. Problems collect until `finish`."""

    file: str
    line: int  # of the header
    separator: str | None
    units: dict[str, str | None]  # of each column that is present, from its heading or the row below
    rows: list[Row] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def refuse(self, row: Row, column: str, message: Words) -> None:
        self.problems.append(Problem(self.file, row.line, column, message))

    def quantity(self, row: Row, column: str, kind: str, unit: str | None = None) -> Quantity:
        """A cell's quantity, with its own unit, or else `unit` or the column's; NaN if it is refused."""
        text, unit = row.cells[column], unit or self.units[column]
        if not text or text[0] in "=#":
            self.refuse(row, column, say("input.formula_cell", text=excerpt(text)) if text else say("input.empty_cell"))
        elif self.separator == ";" and re.fullmatch(r"-?\d{1,3},\d{3}", text):
            self.refuse(row, column, say("input.decimal_comma", text=text))
        elif not unit and kind != "number" and "unit" not in self.units and _NUMBER.fullmatch(text):
            example = f"{column} ({'m' if column == 'x' else KINDS[kind]})"
            if not any(problem.line == self.line and problem.key == column for problem in self.problems):
                self.problems.append(
                    Problem(self.file, self.line, column, say("input.no_column_unit", example=example))
                )
        else:
            try:
                return parse_quantity(text, kind, unit)
            except Refusal as refusal:
                self.refuse(row, column, refusal.message)
        return Quantity.of(float("nan"), text)

    def finish(self) -> None:
        if self.problems:
            raise InputError(self.problems[:50])


def read_table(data: bytes, file: str, columns: Mapping[str, Sequence[str]], required: Sequence[str]) -> Table:
    """The table that has the `required` columns. `columns` gives the other headings that each name may have."""
    headings, tables = Headings(columns), []
    fewest, line = list(required), 1
    for grid in grids(data, file):
        for index, (number, header) in enumerate(grid.rows[:_HEADER_WITHIN]):
            read = [headings.read(text) for text in header]
            lacking = [name for name in required if name not in {heading.name for heading in read}]
            if not lacking:
                _check_header(file, number, header, read, headings, list(columns))
                tables.append(_table(file, grid, index, read))
                break
            if len(lacking) < len(fewest):
                fewest, line = lacking, number
    if not tables:
        raise file_error(file, say("input.no_header", columns=", ".join(required), lacking=", ".join(fewest)), line)
    if len(tables) > 1 and tables[0].separator is None:
        raise file_error(file, say("input.two_tables"))
    if not tables[0].rows:
        raise file_error(file, say("input.no_rows"), tables[0].line)
    return tables[0]


def _check_header(
    file: str, line: int, header: list[str], read: list[Heading], headings: Headings, names: list[str]
) -> None:
    found = [heading.name for heading in read]
    for text, name in zip(header, found, strict=True):
        if name and found.count(name) > 1:
            raise file_error(file, say("input.repeated_column"), line, name)
        if text and not name and (meant := headings.misspelt(text, [n for n in names if n not in found])):
            raise file_error(file, say("input.misspelt_column", meant=meant), line, excerpt(text))


def _table(file: str, grid: Grid, start: int, headings: list[Heading]) -> Table:
    line, header = grid.rows[start]
    table = Table(file, line, grid.separator, {heading.name: heading.unit for heading in headings if heading.name})
    body = [(number, cells) for number, cells in grid.rows[start + 1 :] if cells != header and not _is_note(cells)]
    for number, cells in body:
        padded = zip(headings, [*cells, *[""] * len(headings)], strict=False)
        row = Row(number, {heading.name: cell for heading, cell in padded if heading.name})
        if grid.separator and any(re.search(r"\n.*[,;\t].*[,;\t]", cell) for cell in cells):
            table.refuse(row, "", say("input.open_quote"))
        elif grid.separator == "," and _spills(cells, header, headings, body):
            table.refuse(row, "", say("input.extra_cells"))
        elif not table.rows and (units := _units(row)):
            for name, unit in units.items():
                if table.units[name] not in (None, unit):
                    table.refuse(row, name, say("input.two_units"))
                table.units[name] = unit
        elif any(row.cells.values()):
            table.rows.append(row)
    table.finish()
    return table


def _is_note(cells: list[str]) -> bool:
    """A comment, a footnote or a group's heading: one cell of words that is no number, id or error of Excel's."""
    first, *others = (cell for cell in cells if cell)
    if first.startswith("# "):
        return True
    return not others and not re.fullmatch(r"[-+\d.].*|[A-Za-z_]+\.\S+|#[A-Z/0]+[!?]?", half_width(first))


def _spills(cells: list[str], header: list[str], headings: list[Heading], body: list[tuple[int, list[str]]]) -> bool:
    """Whether a comma in a number has pushed the row's later cells to the right."""
    last = max(index for index, cell in enumerate(cells) if cell)
    split = any(_SPLIT.fullmatch(f"{a},{b}") for a, b in pairwise(cells))
    if last >= len(header) or not header[last]:
        return split or bool(_NUMBER.fullmatch(cells[last])) or is_unit(cells[last])
    if not split or headings[last].name or not (_NUMBER.fullmatch(cells[last]) or is_unit(cells[last])):
        return split and len(cells) > len(header)
    return bool(_NOTES.search(header[last])) or not all(len(other) > last and other[last] for _, other in body[:200])


def _units(row: Row) -> dict[str, str]:
    """The units of a row that holds only units, as a second line of the header does."""
    units = {name: half_width(cell).strip("()[]【】") for name, cell in row.cells.items() if cell}
    return units if "unit" not in row.cells and all(map(is_unit, units.values())) else {}
