"""The sheets of an Excel workbook: what their cells show, and what is merged, hidden or not yet calculated."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from itertools import repeat
from typing import Any

from checker.reading import limits
from checker.reading.cells import is_number
from checker.reading.grid import MOST_LINES, Grid, Line, Marked, too_many_rows
from checker.reading.number_format import as_shown
from checker.reading.problems import InputError, file_error
from checker.wording import say

_YES = ("1", "true")
# What a program that cannot calculate, or Excel when told not to, leaves in a workbook.
_UNCALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)|(calcCompleted|calcOnSave)=["'](0|false)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_RESULT = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f(?: [^<>]*)?/>)\s*<(?:\w+:)?v>(?!0?<)")  # other than 0

Merges = dict[int, list[tuple[int, int, int]]]  # by first row: the first column, the last one, and the last row


def worksheets(data: bytes, file: str) -> list[Grid]:
    import openpyxl

    with _guarded(file), zipfile.ZipFile(io.BytesIO(data)) as package:
        stale = _inspect(package, file)

        @cache
        def pages(formulas: bool) -> Any:
            return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=not formulas).worksheets

        return [
            _grid(file, page, package.read(page._worksheet_path), partial(lambda n: pages(True)[n], index), stale)
            for index, page in enumerate(pages(False))
        ]


@contextmanager
def _guarded(file: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:  # openpyxl has no one exception for a damaged file
        raise file_error(file, say("input.unreadable", cause=type(error).__name__)) from None


def _too_large(file: str, most: int) -> InputError:
    return file_error(file, say("table.unpacks_too_large", most=f"{most:,}"))


def _inspect(package: zipfile.ZipFile, file: str) -> bool:
    """Applies the limits before any XML is parsed. Says whether the results of formulas may be out of date."""
    members = package.infolist()
    if sum(member.file_size for member in members) > limits.WORKBOOK_BYTES:
        raise _too_large(file, limits.WORKBOOK_BYTES)
    if sum(member.file_size for member in members if "/worksheets/" not in member.filename) > limits.UNPACKED_BYTES:
        raise _too_large(file, limits.UNPACKED_BYTES)
    stale = False
    for content in map(package.read, members):
        if b"<!ENTITY" in content.replace(b"\0", b""):
            raise file_error(file, say("input.unreadable", cause="XML entity"))
        stale |= b"calcPr" in content and bool(_UNCALCULATED.search(content))
    return stale


def _elements(xml: bytes, tag: str) -> Iterator[dict[str, str]]:
    """The attributes of each such element. When it only reads, openpyxl passes over the layout of a sheet."""
    prefix = re.search(rb"<(\w+:)?worksheet\b", xml)
    for element in re.finditer(b"<%s%s\\b([^<>]*)>" % ((prefix and prefix[1]) or b"", tag.encode()), xml):
        yield dict(re.findall(r"""(\w+)=["']([^"']*)""", element[1][:1000].decode(errors="replace")))


def _is_hidden(element: dict[str, str], size: str) -> bool:
    return element.get("hidden") in _YES or float(element.get(size, 1)) < 0.5


def _grid(file: str, page: Any, xml: bytes, with_formulas: Callable[[], Any], stale: bool) -> Grid:
    from openpyxl.utils import range_boundaries

    excess, rows, merges = None, set(), Merges()
    if len(xml) > limits.UNPACKED_BYTES:
        excess = _too_large(file, limits.UNPACKED_BYTES)
    elif xml.count(b"</row>") > MOST_LINES:
        excess = too_many_rows(file)
    else:
        number = 0
        for row in _elements(xml, "row"):
            number = int(row.get("r", number + 1))
            if _is_hidden(row, "ht"):
                rows.add(number)
        for merge in _elements(xml, "mergeCell"):
            left, top, right, bottom = (edge or 1 for edge in range_boundaries(merge["ref"]))
            merges.setdefault(top, []).append((left - 1, right - 1, bottom))
    columns = {
        index
        for column in _elements(xml, "col")
        if _is_hidden(column, "width")
        for index in range(int(column["min"]) - 1, min(int(column["max"]), limits.COLUMNS))
    }
    has_formulas = bool(_FORMULA.search(xml))
    unworked = stale and has_formulas and not _RESULT.search(xml)

    def lines() -> Iterator[Line]:
        with _guarded(file):
            typed = with_formulas() if has_formulas else None
        source = _unmerged(_lines(page, typed, stale, unworked), merges)
        while True:
            with _guarded(file):
                line = next(source, None)
            if line is None:
                return
            yield line

    return Grid(
        file, lines, None, page.title, page.sheet_state == "visible", frozenset(rows), frozenset(columns), excess
    )


def _lines(values: Any, formulas: Any, stale: bool, unworked: bool) -> Iterator[Line]:
    for page in filter(None, (values, formulas)):
        page.reset_dimensions()
    typed_rows = formulas.iter_rows() if formulas else repeat(repeat(None))
    for number, (row, typed) in enumerate(zip(values.iter_rows(), typed_rows, strict=False), start=1):
        pairs = zip(row[: limits.COLUMNS], typed, strict=False)
        yield Line(number, [_text(cell, source, stale, unworked) for cell, source in pairs])


def _text(cell: Any, typed: Any, stale: bool, unworked: bool) -> str:
    """A cell as it reads on the screen; or its formula, if that has no result yet."""
    value, is_formula = cell.value, typed is not None and typed.data_type == "f"
    if is_formula and (unworked or (value is None and cell.data_type == "n")):
        return str(getattr(typed.value, "text", typed.value) or "=")
    if value is None:
        return ""
    is_figure = isinstance(value, int | float) and not isinstance(value, bool)
    text = as_shown(value, cell.number_format or "") if is_figure else str(value).strip()
    if text and cell.font and cell.font.strike:
        return Marked.of(text, "struck")
    return Marked.of(text, "stale") if is_formula and stale and getattr(text, "caveat", None) != "odd_format" else text


def _unmerged(lines: Iterator[Line], merges: Merges) -> Iterator[Line]:
    """A merged cell stands in each of its rows that has something of its own; a number, in each column too."""
    reaching: dict[int, tuple[str, int]] = {}  # by column: the text and its last row
    for line in lines:
        for left, right, bottom in merges.get(line.number, ()):
            text = line.cell(left)
            for index in range(left, min(right if is_number(text) else left, limits.COLUMNS - 1) + 1):
                reaching[index] = text, bottom
        reaching = {index: merged for index, merged in reaching.items() if merged[1] >= line.number}
        if reaching and any(line.cells):
            width = max(len(line.cells), max(reaching) + 1)
            yield Line(line.number, [reaching[i][0] if i in reaching else line.cell(i) for i in range(width)])
        else:
            yield line
