"""Which sheet of a file holds the table."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.reading.cells import is_data
from checker.reading.grid import Grid, text_grids
from checker.reading.header import Header, find_header
from checker.reading.headings import Column, Headings, squeezed
from checker.reading.problems import InputError, excerpt, file_error, suggestion
from checker.reading.scale import size_of
from checker.reading.workbook import worksheets
from checker.wording import say

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


class Choice(NamedTuple):
    grid: Grid
    header: Header
    rivals: Sequence[Grid] = ()  # other sheets that may hold the table that is meant


class _Found(NamedTuple):
    grid: Grid
    header: Header | None  # its best, which may lack columns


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
    found: list[_Found] = []
    for grid in pages:
        header = find_header(grid, headings, required)
        if grid.separator and header and not header.lacking(required):
            return Choice(grid, header)
        found.append(_Found(grid, header))
    chosen = _only_whole(found, file, required)
    return Choice(chosen.grid, chosen.header, _rivals(chosen, found, headings, required))


def _only_whole(found: Sequence[_Found], file: str, required: Sequence[str]) -> Choice:
    """The sheet with all the required columns. A hidden one counts only if there is no other to choose from."""
    shown = [Choice(grid, header) for grid, header in found if header and (grid.visible or len(found) == 1)]
    whole = [choice for choice in shown if not choice.header.lacking(required)]
    if not whole:
        raise _no_table(found, shown, file, required)
    if len(whole) > 1:
        sheets = ", ".join(choice.grid.sheet or "" for choice in whole)
        raise file_error(file, say("table.two_sheets", sheets=excerpt(sheets, 200)))
    return whole[0]


def _no_table(found: Sequence[_Found], shown: Sequence[Choice], file: str, required: Sequence[str]) -> InputError:
    """The refusal, which names a hidden sheet that has the table, or else what the nearest miss lacks."""
    for grid, header in found:
        if header and not header.lacking(required):
            return file_error(file, say("table.only_hidden", sheet=grid.sheet))
    lacking, line = required, 1
    if shown:
        nearest = min((choice.header for choice in shown), key=lambda header: len(header.lacking(required)))
        lacking, line = nearest.lacking(required), nearest.lines[0].number
    return file_error(file, say("input.no_header", columns=", ".join(required), lacking=", ".join(lacking)), line)


def _rivals(chosen: Choice, found: Sequence[_Found], headings: Headings, required: Sequence[str]) -> list[Grid]:
    """The other sheets that look like versions of the chosen table."""
    key_column = chosen.header.claims[required[0]][0]
    keys = set(filter(is_data, (line.cell(key_column) for line in chosen.grid.top)))
    columns = {name: headings.columns[name] for name in required}
    return [
        grid for grid, header in found if grid is not chosen.grid and _resembles(grid, header, keys, headings, columns)
    ]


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
