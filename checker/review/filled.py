"""Reads the form whose items stand against stations. A hidden first column holds the ids of each row."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.reading.cells import is_ditto, is_number
from checker.reading.decode import keyword
from checker.reading.grid import Grid, Line, column_letter
from checker.reading.headings import squeezed
from checker.reading.problems import InputError, excerpt, file_error
from checker.wording import say

MARK = "checker form 2"
_FIRST = 2  # the index of the units, where nobody has moved them
_BY_ID = ("id", "value", "unit", "tolerance")  # the columns of the table that the form is turned into
_AS_LEFT = ("同左", "左に同じ", "左記に同じ", "左同", "←", "same as left")

Spot = tuple[int, int]  # a row, from 1, and a column, from 0


class Filled(NamedTuple):
    grid: Grid  # one row an id, each under the number of the row that it came from
    spots: dict[str, Spot]
    strays: list[str]  # cells that hold a number where the form asks for none


def heading_key(texts: Sequence[str]) -> str:
    """Of the unit, each column of figures, and the tolerance."""
    return json.dumps({"columns": texts}, ensure_ascii=False)


def row_key(ids: Sequence[str]) -> str:
    return json.dumps({"ids": ids}, ensure_ascii=False)


def is_as_left(text: str) -> bool:
    return keyword(text) in _AS_LEFT


def form_among(pages: Sequence[Grid], file: str) -> Grid | None:
    forms = [grid for grid in pages if grid.visible and any(line.cell(0) == MARK for line in grid.top)]
    if len(forms) > 1:
        raise file_error(file, say("table.two_sheets", sheets=excerpt(", ".join(g.sheet or "" for g in forms), 200)))
    return forms[0] if forms else None


def read_form(grid: Grid) -> Filled:
    reader = _Reader(grid.file)
    for line in grid.rows():
        reader.read(line)
    has_hidden_figures = bool(grid.hidden_columns & {column for _, column in reader.spots.values()})
    hidden = frozenset({_BY_ID.index("value")} if has_hidden_figures else ())
    by_id = replace(grid, lines=lambda: iter(reader.lines), separator=None, hidden_columns=hidden)
    return Filled(by_id, reader.spots, reader.strays)


class _Columns(NamedTuple):
    """Where the columns of a block stand now. None for one that is gone."""

    unit: int | None
    figures: list[int | None]
    tolerance: int | None


class _Reader:
    """Goes down the form, and makes a row of each figure."""

    def __init__(self, file: str) -> None:
        self.lines = [Line(0, list(_BY_ID))]
        self.spots: dict[str, Spot] = {}
        self.strays: list[str] = []
        self._file = file
        self._columns: _Columns | None = None  # of the block that is being read
        self._above: dict[int, str] = {}  # the cells of its last row of figures

    def read(self, line: Line) -> None:
        kind, texts = _key(line, self._file)
        if kind == "columns":
            found = _columns(line, texts)
            self._columns = _Columns(unit=found[0], figures=found[1:-1], tolerance=found[-1]) if found else None
            self._above = {}
        elif kind == "ids":
            self._read_figures(line, texts)
        elif self._columns:
            self.strays += _numbers_in(line, but=set())

    def _read_figures(self, line: Line, ids: Sequence[str]) -> None:
        columns = self._columns
        if columns is None or len(ids) != len(columns.figures) or columns.unit is None:
            raise self._altered(line)
        cells = self._above = dict(_resolved(line, columns, self._above, self._file))
        tolerance = "" if columns.tolerance is None else cells[columns.tolerance]
        used = {columns.unit, columns.tolerance}
        for value_id, index in zip(ids, columns.figures, strict=True):
            if value_id and index is not None:
                self.lines.append(Line(line.number, [value_id, cells[index], cells[columns.unit], tolerance]))
                self.spots[value_id] = line.number, index
                used.add(index)
        strays = _numbers_in(line, but=used)
        if strays and None in columns.figures:  # they may be the figures whose heading is gone
            raise self._altered(line)
        self.strays += strays

    def _altered(self, line: Line) -> InputError:
        return file_error(self._file, say("review.form_altered"), line.number)


def _numbers_in(line: Line, *, but: set[int | None]) -> list[str]:
    """The names of the cells to the right of the item that hold a number, leaving out those columns."""
    indices = (index for index, cell in enumerate(line.cells) if index >= _FIRST and is_number(cell))
    return [f"{column_letter(index)}{line.number}" for index in indices if index not in but]


def _key(line: Line, file: str) -> tuple[str, list[str]]:
    if not line.cell(0).startswith("{"):
        return "", []
    try:
        ((kind, texts),) = json.loads(line.cell(0)).items()
    except (ValueError, RecursionError):
        kind, texts = "", None
    if kind not in ("columns", "ids") or not isinstance(texts, list) or not all(isinstance(t, str) for t in texts):
        raise file_error(file, say("review.form_altered"), line.number)
    return kind, texts


def _columns(line: Line, headings: Sequence[str]) -> list[int | None]:
    """Each by its heading, so columns may be moved. One whose heading was rewritten is taken where it stood."""
    there = {index: cell for index, cell in enumerate(line.cells) if index and cell}
    found: list[int | None] = [None] * len(headings)
    for spelling in (str.strip, squeezed):  # the cables `a` and `A` each keep their own column
        for n, heading in enumerate(headings):
            alike = [index for index, cell in there.items() if spelling(cell) == spelling(heading)]
            if found[n] is None and alike:
                found[n] = alike[0]
                del there[alike[0]]
    stays = all(index in (None, _FIRST + n) for n, index in enumerate(found[:-1]))
    return [
        _FIRST + n if index is None and stays and line.cell(_FIRST + n) and _FIRST + n not in found else index
        for n, index in enumerate(found)
    ]


def _resolved(line: Line, columns: _Columns, above: dict[int, str], file: str) -> Iterator[tuple[int, str]]:
    """The row's cells, with 同左 and 同上 replaced by what they stand for."""
    left = ""
    for index in sorted(index for index in (columns.unit, *columns.figures, columns.tolerance) if index is not None):
        cell = line.cell(index)
        if is_as_left(cell) or is_ditto(cell):
            meant = left if is_as_left(cell) else above.get(index, "")
            if not meant:
                message = say("review.nothing_to_repeat", text=excerpt(cell))
                raise file_error(file, message, line.number, column_letter(index))
            cell = meant
        left = cell if index in columns.figures else ""
        yield index, cell
