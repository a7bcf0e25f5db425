"""The cells of a CSV file or a worksheet, as text."""

import csv
import io
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import Literal, NamedTuple, Self

from checker.reading import limits
from checker.reading.decode import decode
from checker.reading.problems import InputError, file_error
from checker.wording import say

MOST_LINES = 3 * limits.ROWS  # blank ones included
_TOP = 55  # rows within which a header ends

Caveat = Literal["scaled", "odd_format", "stale", "struck"]


class Marked(str):
    """The text of a cell that may not mean what it holds."""

    caveat: Caveat
    style: str  # its number format

    @classmethod
    def of(cls, text: str, caveat: Caveat, style: str = "") -> Self:
        marked = cls(text)
        marked.caveat, marked.style = caveat, style
        return marked


class Line(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass(frozen=True)
class Grid:
    """Rows are read only when asked for, so a large sheet that holds no table costs little."""

    file: str
    lines: Callable[[], Iterator[Line]]
    separator: str | None = None  # None for a worksheet
    sheet: str | None = None
    visible: bool = True
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    excess: InputError | None = None  # why it cannot be read in full

    @cached_property
    def top(self) -> list[Line]:
        """The first rows that are not blank."""
        return list(islice((line for line in islice(self.lines(), MOST_LINES) if any(line.cells)), _TOP))

    def rows(self) -> list[Line]:
        """All rows that are not blank."""
        if self.excess:
            raise self.excess
        rows = []
        for line in self.lines():
            if any(line.cells):
                rows.append(line)
            if len(rows) > limits.ROWS or line.number > MOST_LINES:
                raise too_many_rows(self.file, line.number)
        return rows


def too_many_rows(file: str, line: int | None = None) -> InputError:
    return file_error(file, say("input.too_many_rows", most=limits.ROWS), line)


def column_letter(index: int) -> str:
    """As Excel names the column that has `index` others before it."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def text_grids(data: bytes, file: str) -> list[Grid]:
    """A grid for each separator that the text may use."""
    text = decode(data, file).rstrip(",;\t\n ")
    if text.count("\n") > MOST_LINES:
        raise too_many_rows(file)
    separators = [separator for separator in ",;\t|" if separator in text or separator == ","]
    return [Grid(file, partial(_separated, text, separator, file), separator) for separator in separators]


def _separated(text: str, separator: str, file: str) -> Iterator[Line]:
    rows, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), 1
    try:
        for row in rows:
            yield Line(line, [cell if cell.count(separator) > 1 else cell.strip() for cell in row[: limits.COLUMNS]])
            line = rows.line_num + 1
    except csv.Error as error:
        raise file_error(file, say("input.unreadable", cause=error), line) from None
