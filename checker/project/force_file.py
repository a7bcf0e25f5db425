"""Section forces from a file: its columns, its summary rows, and an envelope given as Max and Min rows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from checker.project.force_labels import envelope_sides, pick_case, row_side
from checker.project.force_notes import doubt_basis
from checker.project.unused_forces import OTHER_FORCES, Forces, heed_unused
from checker.reading.cells import is_number
from checker.reading.decode import half_width
from checker.reading.grid import Grid
from checker.reading.headings import Column
from checker.reading.origin import Origin
from checker.reading.problems import excerpt
from checker.reading.table import Row, Table
from checker.reading.table_reader import read_table
from checker.wording import say

COLUMNS = {
    "x": Column(
        "length",
        ("position", "位置", "距離", "断面位置"),
        ("distance", "x座標", "座標", "着目位置", "照査位置", "追加距離", "桁端からの距離", "支点からの距離"),
    ),
    "moment": Column(
        "moment",
        ("M", "Mmax", "moment_max", "bending moment", "曲げモーメント", "モーメント", "最大曲げモーメント"),
        ("曲げ", "BM"),
    ),
    "shear": Column(
        "force",
        ("S", "V", "Q", "Smax", "Vmax", "Qmax", "shear_max", "shear force", "せん断力", "剪断力", "最大せん断力"),
        ("せん断", "剪断", "セン断力", "SF"),
    ),
    "moment_min": Column("moment", ("Mmin", "最小曲げモーメント", "最小モーメント")),
    "shear_min": Column("force", ("Smin", "Vmin", "Qmin", "最小せん断力", "最小剪断力")),
}

_BY_SIZE = re.compile(r"絶対|abs|\|", re.IGNORECASE)
_SUMMARY_ROUNDING = 0.005  # of a summary's figure, which may have been rounded to three digits
_LEAST_ROWS = 2  # that make a table; these are never taken for its summary


def read_forces(pages: Sequence[Grid], file: str, name: str, case: str | None) -> tuple[list[Forces], Origin]:
    """The forces at each place, in the file's own signs and with its own x; and what was used of the file."""
    table = read_table(pages, file, COLUMNS, ("x", "moment", "shear"), case=case, unrelated=OTHER_FORCES)
    summary = _take_summary(table)
    _fill_positions(table)
    if not table.header.picked:
        pick_case(table, case)
    sides = envelope_sides(table)
    by_line = {row.line: _forces(table, row) for row in table.rows}
    table.finish()
    _check_summary(table, summary, list(by_line.values()))
    x = {line: forces["x"] for line, forces in by_line.items()}
    for rows in sides:
        _check_rising(table, rows, x)
    _check_paired(table, sides, x)
    table.finish()
    heed_unused(table, by_line, case)
    doubt_basis(table)
    origin = replace(table.origin(name), is_rearranged=len(sides) > 1)
    return [_envelope([by_line[row.line] for row in rows]) for rows in zip(*sides, strict=True)], origin


def _check_rising(table: Table, rows: Sequence[Row], x: Mapping[int, float]) -> None:
    """Refuses each row whose x is less than that of the row before. `x` is by line."""
    for before, row in pairwise(rows):
        if x[row.line] < x[before.line]:
            starts_again = x[row.line] == x[rows[0].line]
            table.refuse(row, "x", say("forces.starts_again" if starts_again else "input.must_rise"))


def _check_paired(table: Table, sides: Sequence[Sequence[Row]], x: Mapping[int, float]) -> None:
    """Refuses an envelope whose sides have different places, at the first row that lacks its partner."""
    places = {tuple(x[row.line] for row in rows) for rows in sides}
    if len(places) > 1:
        unpaired = (row for row in table.rows if len({side.count(x[row.line]) for side in places}) > 1)
        table.refuse(next(unpaired, table.rows[0]), "x", say("forces.unpaired"))


def _forces(table: Table, row: Row) -> Forces:
    return {name: table.quantity(row, name, COLUMNS[name].kind or "") for name in row.cells}


def _envelope(rows: Sequence[Forces]) -> Forces:
    """The greatest and least forces of the rows at one place. A single row is returned as it is."""
    if len(rows) == 1:
        return rows[0]
    both = {"x": rows[0]["x"]}
    for name in ("moment", "shear"):
        figures = [row[key] for row in rows for key in (name, f"{name}_min") if key in row]
        both[name], both[f"{name}_min"] = max(figures), min(figures)
    return both


def _take_summary(table: Table) -> list[Row]:
    """Takes off, and returns, the rows at the foot that give the greatest and least figures of the columns."""
    rows, summary = list(table.rows), []
    while len(rows) > _LEAST_ROWS and not is_number(rows[-1].cells["x"]) and row_side(rows[-1]):
        summary.append(rows.pop())
    if row_side(rows[0]):  # in an envelope, a last row with no x is a side under a merged x
        summary = [row for row in summary if row.cells["x"]]
    table.keep([row for row in table.rows if row not in summary])
    return summary


def _check_summary(table: Table, summary: Sequence[Row], rows: Sequence[Forces]) -> None:
    """Refuses summary rows that add something to the table, since they are left out of it."""
    for row in summary:
        for name, cell in row.cells.items():
            if name != "x" and half_width(cell) not in ("", "-"):
                _check_extreme(table, row, name, [forces[name] for forces in rows])


def _check_extreme(table: Table, row: Row, name: str, figures: Sequence[float]) -> None:
    """A summary's figure must be reached by a row of its own sign, or be the size of the least figure."""
    given, text = table.quantity(row, name, COLUMNS[name].kind or ""), excerpt(row.cells[name])
    slack = _SUMMARY_ROUNDING * abs(given) + given.resolution / 2
    reached = max(0.0, -min(figures) if given < 0 else max(figures))
    if abs(given) > reached + slack:
        is_size_of_least = given > 0 and abs(given + min(figures)) <= slack
        if not is_size_of_least:
            table.refuse(row, name, say("forces.summary_differs", text=text))
        elif not reached and not _BY_SIZE.search(" ".join([row.cells["x"], *row.others.values()])):
            table.warnings.append(say("table.summary_unsigned", text=text, line=row.line))


def _fill_positions(table: Table) -> None:
    """Gives a row with no x that of the row above, if it is that row's other side or the other half of a step.

    A CSV file keeps a merged x only in its first row.
    """
    for index in range(1, len(table.rows)):
        above, row = table.rows[index - 1], table.rows[index]
        is_step = row.cells["moment"] == above.cells["moment"] and row.cells["shear"] != above.cells["shear"]
        if not row.cells["x"] and (is_step or row_side(row) not in ("", row_side(above))):
            table.rows[index] = replace(row, cells=row.cells | {"x": above.cells["x"]})
