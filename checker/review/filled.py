"""Reads the form whose items stand against stations. A hidden first column holds the ids of each row."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.reading.cells import is_ditto, is_number
from checker.reading.decode import keyword
from checker.reading.grid import Grid, Line, column_letter
from checker.reading.headings import squeezed
from checker.reading.problems import excerpt, file_error
from checker.wording import say

MARK = "checker form 2"
_FIRST = 2  # the index of the units, where nobody has moved them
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
    lines, spots, strays = [Line(0, ["id", "value", "unit", "tolerance"])], {}, []
    columns: list[int | None] = []
    above: dict[int, str] = {}
    for line in grid.rows():
        kind, texts = _key(line, grid.file)
        used: set[int | None] = set()
        if kind == "columns":
            columns, above = _columns(line, texts), {}
            continue
        if kind == "ids":
            if len(texts) != len(columns) - 2 or columns[0] is None:
                raise file_error(grid.file, say("review.form_altered"), line.number)
            above = dict(_resolved(line, columns, above, grid.file))
            unit, tolerance = (above.get(-1 if index is None else index, "") for index in (columns[0], columns[-1]))
            for value_id, index in zip(texts, columns[1:-1], strict=True):
                if value_id and index is not None:
                    lines.append(Line(line.number, [value_id, above[index], unit, tolerance]))
                    spots[value_id] = line.number, index
                    used.add(index)
        if columns:
            numbers = (i for i, cell in enumerate(line.cells) if i >= _FIRST and is_number(cell))
            others = (i for i in numbers if i not in used and not (kind and i in (columns[0], columns[-1])))
            found = [f"{column_letter(index)}{line.number}" for index in others]
            if found and kind and None in columns[1:-1]:  # they may be the figures whose heading is gone
                raise file_error(grid.file, say("review.form_altered"), line.number)
            strays += found
    hidden = frozenset({1} if grid.hidden_columns & {column for _, column in spots.values()} else ())
    return Filled(replace(grid, lines=lambda: iter(lines), separator=None, hidden_columns=hidden), spots, strays)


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


def _resolved(line: Line, columns: Sequence[int | None], above: dict[int, str], file: str) -> Iterator[tuple[int, str]]:
    """The row's cells, with 同左 and 同上 replaced by what they stand for."""
    left = ""
    for index in sorted(index for index in columns if index is not None):
        cell = line.cell(index)
        if is_as_left(cell) or is_ditto(cell):
            meant = left if is_as_left(cell) else above.get(index, "")
            if not meant:
                message = say("review.nothing_to_repeat", text=excerpt(cell))
                raise file_error(file, message, line.number, column_letter(index))
            cell = meant
        left = cell if index in columns[1:-1] else ""
        yield index, cell
