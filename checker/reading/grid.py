"""The cells of a CSV or Excel file, as text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any, NamedTuple

from checker.reading import limits
from checker.reading.decode import decode
from checker.reading.problems import InputError, file_error
from checker.wording import say

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MOST_LINES = 3 * limits.ROWS  # blank ones included
_NOT_DIGITS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')  # the parts of a number format that are only shown


class Grid(NamedTuple):
    rows: list[tuple[int, list[str]]]  # those that are not blank, each with its line number
    separator: str | None  # None for a worksheet


def grids(data: bytes, file: str) -> Iterator[Grid]:
    """Each way of reading the file: a grid for each worksheet, or for each separator that the text may use."""
    if data.startswith(_OLD_EXCEL):
        raise file_error(file, say("input.old_excel"))
    if data.startswith(b"PK\x03\x04"):
        yield from _worksheets(data, file)
        return
    text = decode(data, file)
    if text.rstrip(",;\t\n ").count("\n") > _MOST_LINES:
        raise _too_many_rows(file)
    for separator in ",;\t|":
        if separator in text or separator == ",":
            yield _bounded(_separated(text.rstrip(",;\t\n "), separator, file), file, separator)


def _too_many_rows(file: str, line: int | None = None) -> InputError:
    return file_error(file, say("input.too_many_rows", most=limits.ROWS), line)


def _separated(text: str, separator: str, file: str) -> Iterator[tuple[int, list[str]]]:
    rows, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), 1
    try:
        for row in rows:
            yield line, row
            line = rows.line_num + 1
    except csv.Error as error:
        raise file_error(file, say("input.unreadable", cause=error), line) from None


def _bounded(rows: Iterator[tuple[int, list[str]]], file: str, separator: str | None) -> Grid:
    grid = Grid([], separator)
    for line, row in rows:
        cells = [cell if separator and cell.count(separator) > 1 else cell.strip() for cell in row[: limits.COLUMNS]]
        if any(cells):
            grid.rows.append((line, cells))
        if len(grid.rows) > limits.ROWS or line > _MOST_LINES:
            raise _too_many_rows(file, line)
    return grid


def _worksheets(data: bytes, file: str) -> list[Grid]:
    import openpyxl

    try:
        has_formulas = _inspect(data, file)
        with warnings.catch_warnings(action="ignore"):
            pages = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
            # With `data_only`, a formula that was never calculated would look like an empty cell.
            typed: Any = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True).worksheets if has_formulas else repeat(None)
            )
            pairs = zip(pages, typed, strict=False)
            return [_bounded(_cells(*pair), file, None) for pair in pairs if pair[0].sheet_state == "visible"]
    except InputError:
        raise
    except Exception as error:  # openpyxl has no one exception for a damaged file
        raise file_error(file, say("input.unreadable", cause=type(error).__name__)) from None


def _inspect(data: bytes, file: str) -> bool:
    """Applies the limits before any XML is parsed. Says whether the workbook has formulas."""
    has_formulas = False
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        if sum(member.file_size for member in package.infolist()) > limits.UNPACKED_BYTES:
            raise file_error(file, say("input.too_large", most=f"{limits.UNPACKED_BYTES / 1e6:g}"))
        for content in map(package.read, package.infolist()):
            if b"<!ENTITY" in content.replace(b"\0", b""):
                raise file_error(file, say("input.unreadable", cause="XML entity"))
            rows = content.split(b"</row>")
            if len(rows) > _MOST_LINES or sum(b"<v>" in row or b"<is>" in row for row in rows) > limits.ROWS:
                raise _too_many_rows(file)
            has_formulas |= bool(re.search(rb"<(\w+:)?f[ >]", content))
    return has_formulas


def _cells(values: Any, formulas: Any) -> Iterator[tuple[int, list[str]]]:
    for page in filter(None, (values, formulas)):
        page.reset_dimensions()
    typed_rows = formulas.iter_rows() if formulas else repeat(repeat(None))
    for line, (row, typed) in enumerate(zip(values.iter_rows(), typed_rows, strict=False), start=1):
        yield line, [_text(*cells) for cells in zip(row[: limits.COLUMNS], typed, strict=False)]


def _text(cell: Any, typed: Any) -> str:
    """A cell as it reads on the screen, but never with fewer digits than it holds."""
    value = cell.value
    if value is None:
        return str(typed.value) if typed and typed.value is not None and cell.data_type == "n" else ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    whole = cell.number_format or ""
    style = _NOT_DIGITS.sub("", whole).partition(";")[0]
    number, suffix = value * (100 if "%" in style else 1), " %" if "%" in whole else ""
    shown = re.search(r"[0#]\.(0+)(?!0*E)", style)
    if shown and float(f"{number:.{len(shown[1])}f}") == float(f"{number:.15g}"):
        return f"{number:.{len(shown[1])}f}{suffix}"
    return f"{number:.15g}{suffix}"
