"""A table that has been found: its rows by column name, and their quantities."""

import re
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field

from checker.reading.cells import figure, is_number
from checker.reading.grid import Grid, Line, Marked, column_letter
from checker.reading.header import Header
from checker.reading.origin import Origin, named_columns, ranges
from checker.reading.problems import InputError, Problem, Refusal, excerpt
from checker.reading.quantity import KINDS, Quantity, parse_quantity
from checker.reading.scale import Scale, read_scale
from checker.wording import Words, say

BARE_NUMBER = re.compile(r"[-+]?[\d.]+([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, str]
    others: Mapping[int, str] = field(default_factory=dict)  # the cells of the columns that have no name
    group: str = ""  # the last title or note above it


@dataclass
class Table:
    """The rows below the header. Problems collect until `finish`."""

    grid: Grid
    header: Header
    indices: dict[str, int]  # of each column that is present
    units: dict[str, str | None]
    rows: list[Row] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)
    notes: list[Line] = field(default_factory=list)  # and titles
    like_comments: set[int] = field(default_factory=set)  # rows that were used, and unlike the rest start with #
    roles: dict[int, str] = field(default_factory=dict)  # of the columns without a name that were used after all
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Words] = field(default_factory=list)
    doubts: dict[str, Words] = field(default_factory=dict)

    @property
    def line(self) -> int:
        return self.header.lines[0].number

    def heading(self, index: int) -> str:
        return self.header.headings[index].text if index < len(self.header.headings) else ""

    def power(self, column: str) -> int:
        """Of ten, by which the heading multiplies the column."""
        return self.header.headings[self.indices[column]].power

    def doubt_note(self, line: int, reason: Words) -> None:
        """Each note has a doubt of its own, so that an answer to one does not settle another."""
        self.doubts.setdefault(f"note.{line}" if "note" in self.doubts else "note", reason)

    def refuse(self, row: Row, column: str, message: Words) -> None:
        self.problems.append(Problem(self.grid.file, row.line, column, message))

    def keep(self, rows: Sequence[Row]) -> None:
        """Goes on with these rows alone."""
        kept = {row.line for row in rows}
        self.skipped += [row.line for row in self.rows if row.line not in kept]
        self.rows = list(rows)

    def quantity(self, row: Row, column: str, kind: str, unit: str | None = None) -> Quantity:
        """A cell's quantity, with its own unit, or else `unit` or the column's; NaN if it is refused."""
        cell, scale = row.cells[column], read_scale(unit or "") or Scale(unit)
        text, unit = figure(cell), scale.unit or self.units[column]
        if message := self._why_unreadable(cell, text):
            self.refuse(row, column, message)
        elif not unit and kind != "number" and "unit" not in self.units and BARE_NUMBER.fullmatch(text):
            self._refuse_heading_without_unit(column, kind)
        else:
            try:
                return _scaled(parse_quantity(text, kind, unit), scale.power + self.power(column))
            except Refusal as refusal:
                self.refuse(row, column, refusal.message)
        return Quantity.of(float("nan"), text)

    def _why_unreadable(self, cell: str, text: str) -> Words | None:
        """Why a cell, whose figure is `text`, gives no sure number; None if it may."""
        if not text:
            return say("input.empty_cell")
        if text.startswith(("=", "#")):
            return say("input.formula_cell", text=excerpt(text))
        if isinstance(cell, Marked) and cell.caveat == "odd_format":
            return say("table.odd_format", style=excerpt(cell.style))
        if self.grid.separator == ";" and re.fullmatch(r"-?\d{1,3},\d{3}", text):
            return say("input.decimal_comma", text=text)
        return None

    def _refuse_heading_without_unit(self, column: str, kind: str) -> None:
        """Refuses the heading once, in place of each cell below it."""
        example = f"{column} ({'m' if column == 'x' else KINDS[kind]})"
        if not any(problem.line == self.line and problem.key == column for problem in self.problems):
            self.refuse(Row(self.line, {}), column, say("input.no_column_unit", example=example))

    def finish(self) -> None:
        if self.problems:
            raise InputError(list({(p.line, p.key): p for p in self.problems}.values())[:50])

    def unused(self) -> list[int]:
        """The columns that hold something and were not used."""
        return sorted({index for row in self.rows for index, cell in row.others.items() if cell} - self.roles.keys())

    def has_figures(self, index: int) -> bool:
        """Whether an unused column has a number other than zero."""
        cells = (row.others.get(index, "") for row in self.rows)
        return any(is_number(cell) and re.search("[1-9１-９]", cell) for cell in cells)

    def named(self, indices: Sequence[int]) -> Words:
        return named_columns((column_letter(index), self.heading(index)) for index in indices)

    @property
    def hidden_rows(self) -> list[int]:
        return [row.line for row in self.rows if row.line in self.grid.hidden_rows]

    @property
    def hashed_rows(self) -> list[int]:
        return [row.line for row in self.rows if row.line in self.like_comments]

    def origin(self, name: str) -> Origin:
        """What was used of the file, which the project calls `name`."""
        used = {index: column for column, index in self.indices.items()} | self.roles
        warnings, doubts = [*self.warnings, *self._easily_missed(used.keys())], dict(self.doubts)
        for (caveat, style), lines in self._marked_lines().items():
            message = say(f"table.{caveat}", rows=ranges(lines), style=excerpt(style))
            if caveat in ("stale", "struck"):
                doubts["formulas" if caveat == "stale" else caveat] = message
            else:
                warnings.append(message)
        return Origin(
            name,
            self.grid.sheet,
            tuple(line.number for line in self.header.lines),
            tuple(row.line for row in self.rows),
            tuple(self.skipped),
            tuple((column_letter(index), self.heading(index), used[index]) for index in sorted(used)),
            tuple((column_letter(index), self.heading(index)) for index in self.unused()),
            tuple(warnings),
            tuple(doubts.items()),
        )

    def _easily_missed(self, used: Set[int]) -> list[Words]:
        """Warnings of rows and columns that were used although hidden or behind a #, unless a doubt tells of them."""
        warnings: list[Words] = []
        if self.hidden_rows and "hidden" not in self.doubts:
            warnings.append(say("table.hidden_rows", rows=ranges(self.hidden_rows)))
        if self.hashed_rows and "hashed" not in self.doubts:
            warnings.append(say("table.hashed_rows", rows=ranges(self.hashed_rows)))
        if hidden := sorted(used & self.grid.hidden_columns):
            warnings.append(say("table.hidden_columns", columns=self.named(hidden)))
        return warnings

    def _marked_lines(self) -> dict[tuple[str, str], list[int]]:
        """The lines of the cells that may not mean what they hold, by caveat and number format."""
        marked: dict[tuple[str, str], list[int]] = {}
        for row in self.rows:
            for cell in row.cells.values():
                if isinstance(cell, Marked):
                    marked.setdefault((cell.caveat, cell.style), []).append(row.line)
        return marked


def _scaled(quantity: Quantity, power: int) -> Quantity:
    if not power:
        return quantity
    typed, factor = f"{quantity.typed} ×10^{power}", 10.0**power
    if quantity and not 1e-15 < abs(quantity * factor) < 1e21:
        raise Refusal(say("input.out_of_scale", text=excerpt(typed)))
    return Quantity.of(float(f"{quantity * factor:.15g}"), typed, quantity.resolution * factor)
