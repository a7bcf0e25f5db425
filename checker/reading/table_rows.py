"""Sorts the lines of a table into rows of data, notes, rows of units, and lines that must be refused."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.reading.cells import is_data, is_ditto, is_number
from checker.reading.grid import Line
from checker.reading.notes import is_comment, is_note, is_scale, uncommented, words_of
from checker.reading.origin import ranges
from checker.reading.problems import excerpt
from checker.reading.quantity import is_unit
from checker.reading.scale import read_scale
from checker.reading.table import BARE_NUMBER, Row, Table
from checker.wording import say

_SPLIT_NUMBER = re.compile(r"-?[1-9]\d{0,2},\d{3}(\.\d*)?")  # 1,250.5, which a CSV file takes for two cells
_SWALLOWED_ROW = re.compile(r"\n.*[,;\t].*[,;\t]")  # within one cell, after a quotation mark that was not closed
_REMARKS = re.compile("note|remark|comment|備考|摘要|メモ|注", re.IGNORECASE)
_MOST_SAMPLED = 200  # lines that show whether a column is always filled, so that a huge table stays quick


def take_rows(table: Table, telling: Sequence[str]) -> None:
    """Fills the table's rows and notes from its grid. Figures in the `telling` columns make a line a row of data."""
    lines, header = table.grid.rows(), table.header.lines
    table.notes = [line for line in lines if line.number < table.line]
    body = [line for line in lines if line.number > header[-1].number]
    sorter = _Sorter(table=table, telling=telling, body=body)
    if table.notes:
        sorter.title = words_of(table.notes[-1])
    for line in body:
        sorter.take(line)
    sorter.report()


@dataclass
class _Sorter:
    """Goes down the lines below the header, and puts each where it belongs in the table."""

    table: Table
    telling: Sequence[str]
    body: Sequence[Line]
    title: str = ""  # the last title or note so far
    above: Line = field(default_factory=lambda: Line(0, []))  # the last row of data, which a ditto mark repeats
    strays: list[int] = field(default_factory=list)  # lines with figures, but none in a column that is read
    commented: list[int] = field(default_factory=list)  # lines that look like rows of data behind a #

    def take(self, line: Line) -> None:
        if any(line.filled == heading.filled for heading in self.table.header.lines):  # repeated on a new page
            self.table.skipped.append(line.number)
        elif _is_words(line) and not _has_figures(line, self.table, self.telling):
            self._take_note(line)
        else:
            self._take_cells(line)

    def report(self) -> None:
        """Tells the table of the lines that may have been meant otherwise than they were taken."""
        table = self.table
        if self.strays:
            table.warnings.append(say("table.stray_figures", rows=ranges(self.strays)))
        if self.commented:
            table.doubts["commented"] = say("table.commented_out", rows=ranges(self.commented))
        hashed = {line.number for line in self.body if is_comment(line)}
        if any(row.line not in hashed for row in table.rows):
            table.like_comments = hashed

    def _take_note(self, line: Line) -> None:
        if is_comment(line) and _is_like_a_row(uncommented(line), self.table, self.telling):
            self.commented.append(line.number)
        self.table.notes.append(line)
        self.table.skipped.append(line.number)
        self.title = words_of(line)

    def _take_cells(self, line: Line) -> None:
        table, whole = self.table, self._without_dittos(line)
        row = self._row(whole)
        if table.grid.separator and any(map(_SWALLOWED_ROW.search, whole.cells)):
            table.refuse(row, "", say("input.open_quote"))
        elif table.grid.separator == "," and _spills(line, table, self.body):
            table.refuse(row, "", say("input.extra_cells"))
        elif column := self._lone_ditto(line):
            table.refuse(row, column, say("table.lone_ditto"))
        elif not any(row.cells.values()):
            self._take_aside(line, figures=sum(map(is_number, whole.cells)))
        elif _is_units(row):
            _take_units(table, row, words_of(line))
        else:
            table.rows.append(row)
            self.above = whole

    def _take_aside(self, line: Line, *, figures: int) -> None:
        """A line with nothing in the columns that are read is a note, unless it has several figures."""
        self.table.skipped.append(line.number)
        if figures > 1:
            self.strays.append(line.number)
        else:
            self.table.notes.append(line)

    def _without_dittos(self, line: Line) -> Line:
        """The line, with the cell above in place of each ditto mark."""
        cells = [self.above.cell(index) if is_ditto(cell) else cell for index, cell in enumerate(line.cells)]
        return Line(line.number, cells)

    def _lone_ditto(self, line: Line) -> str | None:
        """The first column in which a ditto mark has nothing above it."""
        for name, index in self.table.indices.items():
            if is_ditto(line.cell(index)) and not self.above.cell(index):
                return name
        return None

    def _row(self, line: Line) -> Row:
        indices = self.table.indices
        named = {name: line.cell(index) for name, index in indices.items()}
        others = {index: cell for index, cell in enumerate(line.cells) if index not in indices.values()}
        return Row(line=line.number, cells=named, others=others, group=self.title)


def _is_only_scale(cell: str) -> bool:
    """Whether it is a unit or a multiplier, and cannot be read as a figure."""
    return is_scale(cell) and not is_number(cell)


def _is_words(line: Line) -> bool:
    """Whether it is a note, or a single cell with a unit or a multiplier."""
    first, *others = line.filled
    return is_note(line) or (not others and _is_only_scale(first))


def _is_units(row: Row) -> bool:
    """Whether it holds only units and multipliers. A table that has a column for units has no such rows."""
    return "unit" not in row.cells and all(_is_only_scale(cell) for cell in row.cells.values() if cell)


def _has_figures(line: Line, table: Table, columns: Sequence[str]) -> bool:
    """Whether a row has data in each of these columns, whatever its label. A merged x may be blank."""
    cells = [line.cell(table.indices[name]) for name in columns if name != "x" or line.cell(table.indices[name])]
    return len(line.filled) > 1 and all(is_data(cell) or is_ditto(cell) for cell in cells)


def _is_like_a_row(line: Line, table: Table, columns: Sequence[str]) -> bool:
    """Whether it has data in the first of these columns, and in all but one of the others."""
    first, *others = (is_data(line.cell(table.indices[name])) for name in columns)
    return len(line.filled) > 1 and first and others.count(False) <= 1


def _take_units(table: Table, row: Row, text: str) -> None:
    """A row of units that a note has parted from the header. Further down, it may only repeat them."""
    if table.rows:
        table.skipped.append(row.line)
    for name, cell in row.cells.items():
        scale = read_scale(cell)
        if scale and not table.rows:
            table.units[name] = table.units[name] or scale.unit
        if cell and not (scale and scale.unit == table.units[name] and scale.power == table.power(name)):
            table.refuse(row, "", say("table.stray_scale", text=excerpt(text)))


def _spills(line: Line, table: Table, body: Sequence[Line]) -> bool:
    """Whether a comma in a number has pushed the row's later cells to the right."""
    cells = line.cells
    last = max(index for index, cell in enumerate(cells) if cell)
    has_split = any(_SPLIT_NUMBER.fullmatch(f"{left},{right}") for left, right in pairwise(cells))
    ends_in_data = bool(BARE_NUMBER.fullmatch(cells[last])) or is_unit(cells[last])
    if not table.heading(last):
        return has_split or ends_in_data
    if not has_split:
        return False
    if ends_in_data and last not in table.indices.values():
        return _is_for_remarks(last, table, line=line, body=body)
    return len(cells) > len(table.header.headings)


def _is_for_remarks(index: int, table: Table, *, line: Line, body: Sequence[Line]) -> bool:
    """Whether a figure of `line` is out of place in this column: by the heading, or since other rows leave it blank."""
    if _REMARKS.search(table.heading(index)):
        return True
    return not all(other.cell(index) for other in body[:_MOST_SAMPLED] if other is line or not is_note(other))
