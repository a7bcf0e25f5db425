"""Tables as people save them: under a title, with blank rows and notes, and with headings in either language."""

import re
from collections.abc import Mapping, Sequence

from checker.reading.grid import Grid
from checker.reading.header import Header
from checker.reading.headings import Column, Headings
from checker.reading.problems import excerpt, file_error
from checker.reading.sheets import choose
from checker.reading.table import Table
from checker.reading.table_notes import heed_note
from checker.reading.table_rows import take_rows
from checker.wording import Words, say

_MOST_LISTED = 200  # characters of the list of cases in a message


def read_table(
    pages: Sequence[Grid],
    file: str,
    columns: Mapping[str, Column],
    required: Sequence[str],
    *,
    case: str | None = None,
    unrelated: re.Pattern[str] | None = None,
) -> Table:
    """The table that has the `required` columns.

    `case` picks among columns that stand side by side. A heading that is `unrelated` is never taken for a slip.
    """
    headings = Headings(columns, case)
    grid, header, rivals = choose(pages, file, headings, required)
    _check_claims(file, header)
    _check_spelling(file, header, headings, unrelated)
    table = _empty_table(grid, header)
    of_quantities = [name for name in required if columns[name].kind]
    take_rows(table, telling=of_quantities or [required[0]])
    for note in table.notes:
        heed_note(table, note, columns)
    table.finish()
    if not table.rows:
        raise file_error(file, say("input.no_rows"), table.line)
    for rival in rivals:
        if rival.visible:
            table.doubts.setdefault("sheet", say("table.like_sheet", sheet=rival.sheet))
        else:
            table.warnings.append(say("table.hidden_sheet", sheet=rival.sheet))
    return table


def _empty_table(grid: Grid, header: Header) -> Table:
    """A table with the header's columns, from left to right, and no rows yet."""
    claimed = {name: index for name, (index,) in header.claims.items()}
    indices = {name: claimed[name] for name in sorted(claimed, key=lambda name: claimed[name])}
    units = {name: header.headings[index].unit for name, index in indices.items()}
    return Table(grid=grid, header=header, indices=indices, units=units)


def _check_claims(file: str, header: Header) -> None:
    """Refuses a name that several columns claim, and a heading whose unit or multiplier cannot be read."""
    for name, (index, *others) in header.claims.items():
        if others:
            raise file_error(file, _why_repeated(header, name), header.lines[0].number, name)
        if fault := header.headings[index].fault:
            raise file_error(file, fault, header.lines[-1].number, name)


def _why_repeated(header: Header, name: str) -> Words:
    """The message for a name that several columns claim."""
    first = header.headings[header.claims[name][0]]
    if first.is_concurrent:
        return say("table.only_concurrent")
    if header.cases and name in ("moment", "shear") and not header.picked:
        return say("table.several_cases", cases=excerpt(", ".join(header.cases), _MOST_LISTED))
    return say("input.repeated_column")


def _check_spelling(file: str, header: Header, headings: Headings, unrelated: re.Pattern[str] | None) -> None:
    """Refuses an unknown heading that seems meant for a column which the table lacks."""
    if header.picked:  # the unknown headings are those of the other load cases
        return
    absent = header.lacking(list(headings.columns))
    for index, heading in enumerate(header.headings):
        if heading.name or heading.is_concurrent or (unrelated and unrelated.search(heading.text)):
            continue
        text = next(filter(None, (line.cell(index) for line in header.lines)), "")
        if text and (meant := headings.misspelt(text, absent)):
            message = say("input.misspelt_column", meant=meant)
            raise file_error(file, message, header.lines[0].number, excerpt(heading.text))
