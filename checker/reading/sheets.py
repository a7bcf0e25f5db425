"""Which sheet of a file holds the table."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.reading.cells import is_data
from checker.reading.grid import Grid, text_grids
from checker.reading.header import Header, find_header
from checker.reading.headings import Column, Headings, squeezed
from checker.reading.problems import excerpt, file_error, suggestion
from checker.reading.scale import size_of
from checker.reading.workbook import worksheets
from checker.wording import say

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


class Choice(NamedTuple):
    grid: Grid
    header: Header
    rivals: Sequence[Grid] = ()  # other sheets that may hold the table that is meant


def grids(data: bytes, file: str, sheet: str | None = None) -> list[Grid]:
    """Each way of reading the file: a grid for each worksheet, or for each separator that the text may use."""
    if data.startswith(_OLD_EXCEL):
        raise file_error(file, say("input.old_excel"))
    if not data.startswith(b"PK\x03\x04"):
        if sheet:
            raise file_error(file, say("table.no_sheets"), key="sheet")
        return text_grids(data, file)
    pages = worksheets(data, file)
    if not sheet:
        return pages
    named = [page for page in pages if page.sheet == sheet]
    named = named or [page for page in pages if squeezed(page.sheet or "") == squeezed(sheet)]
    if len(named) != 1:
        remedy = suggestion(sheet, [page.sheet or "" for page in pages])
        raise file_error(file, say("table.no_such_sheet", sheet=excerpt(sheet), remedy=remedy), key="sheet")
    return named


def choose(pages: Sequence[Grid], file: str, headings: Headings, required: Sequence[str]) -> Choice:
    """The one visible sheet that has the `required` columns."""
    found: list[tuple[Grid, Header | None]] = []
    for grid in pages:
        header = find_header(grid, headings, required)
        if grid.separator and header and not header.lacking(required):
            return Choice(grid, header)
        found.append((grid, header))
    shown = [(grid, header) for grid, header in found if header and (grid.visible or len(found) == 1)]
    whole = [(grid, header) for grid, header in shown if not header.lacking(required)]
    if len(whole) > 1:
        raise file_error(file, say("table.two_sheets", sheets=excerpt(", ".join(g.sheet or "" for g, _ in whole), 200)))
    if not whole:
        for grid, header in found:
            if header and not header.lacking(required):
                raise file_error(file, say("table.only_hidden", sheet=grid.sheet))
        nearest = min((header for _, header in shown), key=lambda header: len(header.lacking(required)), default=None)
        lacking, line = (nearest.lacking(required), nearest.lines[0].number) if nearest else (required, 1)
        raise file_error(file, say("input.no_header", columns=", ".join(required), lacking=", ".join(lacking)), line)
    ((grid, header),) = whole
    keys = {line.cell(header.claims[required[0]][0]) for line in grid.top}
    keys = set(filter(is_data, keys))
    rivals = [
        other
        for other, its in found
        if other is not grid and _resembles(other, its, keys, headings, {n: headings.columns[n] for n in required})
    ]
    return Choice(grid, header, rivals)


def _resembles(
    grid: Grid, header: Header | None, keys: set[str], headings: Headings, required: Mapping[str, Column]
) -> bool:
    """Whether a sheet whose headings are not all known looks like another version of the table.

    It does if it has the table's places or ids, and either most of its headings or the units of them all.
    """
    lacking = header.lacking(list(required)) if header else list(required)
    cells = {cell for line in grid.top for cell in line.filled}
    if not lacking or 2 * len(keys & cells) < len(keys):
        return not lacking
    units = {headings.read([cell]).unit for cell in cells if not is_data(cell)}
    by_unit = all(any(size_of(unit, required[name].kind) for unit in units) for name in lacking)
    has_ids = next(iter(required.values())).kind is None
    return by_unit or has_ids or 2 * len(lacking) < len(required)
