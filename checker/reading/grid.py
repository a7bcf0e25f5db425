"""The cells of a CSV or Excel file, as text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from checker.reading import limits
from checker.reading.decode import decode
from checker.reading.problems import InputError, file_error
from checker.wording import say

Grid = list[tuple[int, list[str]]]  # the rows that are not blank, each with its line number

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def grids(data: bytes, file: str) -> Iterator[Grid]:
    """Each way of reading the file: a grid for each worksheet, or for each separator that the text may use."""
    if data.startswith(_OLD_EXCEL):
        raise file_error(file, say("input.old_excel"))
    if data.startswith(b"PK\x03\x04"):
        yield from _worksheets(data, file)
        return
    text = decode(data, file)
    for separator in ",;\t|":
        if separator in text or separator == ",":
            yield _bounded(_separated(text, separator, file), file)


def _separated(text: str, separator: str, file: str) -> Iterator[tuple[int, list[str]]]:
    rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for row in rows:
            yield rows.line_num, row
    except csv.Error as error:
        raise file_error(file, say("input.unreadable", cause=error), rows.line_num) from None


def _bounded(rows: Iterator[tuple[int, list[str]]], file: str) -> Grid:
    grid = []
    for line, row in rows:
        cells = [cell.strip() for cell in row[: limits.COLUMNS]]
        if any(cells):
            grid.append((line, cells))
        if len(grid) > limits.ROWS:
            raise file_error(file, say("input.too_many_rows", most=limits.ROWS), line)
    return grid


def _worksheets(data: bytes, file: str) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            if sum(member.file_size for member in package.infolist()) > limits.UNPACKED_BYTES:
                raise file_error(file, say("input.too_large", most=f"{limits.UNPACKED_BYTES / 1e6:g}"))
            for member in package.infolist():
                content = package.read(member)
                if b"<!ENTITY" in content.replace(b"\0", b""):
                    raise file_error(file, say("input.unreadable", cause="XML entity"))
                if content.count(b"<row ") + content.count(b"<row>") > limits.ROWS:
                    raise file_error(file, say("input.too_many_rows", most=limits.ROWS))
        with warnings.catch_warnings(action="ignore"):
            # With `data_only`, a formula that was never calculated would look like an empty cell.
            books = [openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)]
            sheets = zip(books[0].worksheets, books[1].worksheets, strict=True)
            return [_bounded(_cells(*pair), file) for pair in sheets if pair[0].sheet_state == "visible"]
    except InputError:
        raise
    except Exception as error:  # openpyxl has no one exception for a damaged file
        raise file_error(file, say("input.unreadable", cause=type(error).__name__)) from None


def _cells(values: Any, formulas: Any) -> Iterator[tuple[int, list[str]]]:
    values.reset_dimensions()
    formulas.reset_dimensions()
    for line, (row, typed) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), start=1):
        yield line, [_text(*cells) for cells in zip(row[: limits.COLUMNS], typed, strict=False)]


def _text(cell: Any, typed: Any) -> str:
    """A cell as it reads on the screen, but never with fewer digits than it holds."""
    value = cell.value
    if value is None:
        return str(typed.value) if typed.value is not None and cell.data_type == "n" else ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    style = cell.number_format or ""
    number, suffix = (value * 100, " %") if "%" in style else (value, "")
    shown = re.match(r"[#,0]*0\.(0+)(?!0*E)", style)
    if shown and float(f"{number:.{len(shown[1])}f}") == float(f"{number:.15g}"):
        return f"{number:.{len(shown[1])}f}{suffix}"
    return f"{number:.15g}{suffix}"
