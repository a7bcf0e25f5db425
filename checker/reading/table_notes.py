"""What a title or a note does to a table: it may give a column its unit, or be at odds with the headings."""

import re
from collections.abc import Mapping, Sequence

from checker.reading.grid import Line
from checker.reading.headings import Column
from checker.reading.notes import is_scale, multiplies, units_in, words_of
from checker.reading.problems import excerpt
from checker.reading.scale import UNIT_LABEL, read_scale, same_unit, size_of
from checker.reading.table import Row, Table
from checker.wording import say

_UNIT_LETTER = re.compile(r"[A-DF-Za-df-z]")  # any letter but the E of an exponent


def heed_note(table: Table, note: Line, columns: Mapping[str, Column]) -> None:
    """A note may give a column the unit that it lacks. One that would change a figure is never passed over."""
    text = words_of(note)
    at_odds = _has_other_multiplier(table, text)
    units = units_in(text)
    for name, own in table.units.items():
        kind = columns[name].kind
        spoken = [unit for unit in units if size_of(unit, kind)]
        if own and spoken:
            at_odds |= _contradicts(spoken, column=name, own=own, kind=kind)
        elif _gives_unit(table, text, spoken, column=name):
            if _is_among_rows(table, note):  # it may be meant only for the rows below it
                at_odds = True
            else:
                table.units[name] = spoken[0]
    if at_odds or _has_other_tolerance(table, text):
        _object_to(table, note)


def _has_other_multiplier(table: Table, text: str) -> bool:
    """Whether the note speaks of a multiplier that no heading has, or of one that cannot be read."""
    if scale := read_scale(text):
        return scale.power not in {0, *map(table.power, table.indices)}
    return is_scale(text) or multiplies(text)


def _has_other_tolerance(table: Table, text: str) -> bool:
    """Whether the note is a percent sign, and the column of tolerances is not in percent."""
    scale = read_scale(text)
    return scale is not None and scale.unit == "%" and table.units.get("tolerance", "%") != "%"


def _contradicts(spoken: Sequence[str], *, column: str, own: str, kind: str | None) -> bool:
    """Whether none of the units that a note speaks of is the column's own."""
    if column == "x":  # a wrong unit of x shows in its range, and notes speak of other lengths
        return False
    return not any(same_unit(own, unit, kind) for unit in spoken)


def _gives_unit(table: Table, text: str, spoken: Sequence[str], *, column: str) -> bool:
    """Whether the note declares just one unit that suits the column, and some cell of the column has none."""
    if len(set(spoken)) != 1 or not (read_scale(text) or UNIT_LABEL.search(text)):
        return False
    return not all(_UNIT_LETTER.search(row.cells[column]) for row in table.rows)


def _is_among_rows(table: Table, note: Line) -> bool:
    return bool(table.rows) and table.rows[0].line < note.number < table.rows[-1].line


def _object_to(table: Table, note: Line) -> None:
    """Refuses a bare unit or multiplier. Other words may mean something else, so they raise a doubt."""
    text = words_of(note)
    if is_scale(text):
        table.refuse(Row(note.number, {}), "", say("table.stray_scale", text=excerpt(text)))
    else:
        table.doubt_note(note.number, say("table.note_at_odds", line=note.number, text=excerpt(text)))
