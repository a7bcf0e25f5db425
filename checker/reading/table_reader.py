"""Tables as people save them: under a title, with blank rows and notes, and with headings in either language."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from checker.reading.cells import is_data, is_ditto, is_number
from checker.reading.grid import Grid, Line
from checker.reading.header import Header
from checker.reading.headings import Column, Headings
from checker.reading.notes import is_comment, is_note, is_scale, multiplies, uncommented, units_in, words_of
from checker.reading.origin import ranges
from checker.reading.problems import excerpt, file_error
from checker.reading.quantity import is_unit
from checker.reading.scale import UNIT_LABEL, read_scale, same_unit, size_of
from checker.reading.sheets import choose
from checker.reading.table import BARE_NUMBER, Row, Table
from checker.wording import say

_SPLIT = re.compile(r"-?[1-9]\d{0,2},\d{3}(\.\d*)?")
_NOTES = re.compile("note|remark|comment|備考|摘要|メモ|注", re.IGNORECASE)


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
    _check_header(file, header, headings, unrelated)
    indices = dict(sorted(((name, index) for name, (index,) in header.claims.items()), key=lambda pair: pair[1]))
    table = Table(grid, header, indices, {name: header.headings[index].unit for name, index in indices.items()})
    table.notes = _take_rows(table, grid.rows(), [name for name in required if columns[name].kind] or required[:1])
    for note in table.notes:
        _heed(table, note, columns)
    table.finish()
    if not table.rows:
        raise file_error(file, say("input.no_rows"), table.line)
    for rival in rivals:
        if rival.visible:
            table.doubts.setdefault("sheet", say("table.like_sheet", sheet=rival.sheet))
        else:
            table.warnings.append(say("table.hidden_sheet", sheet=rival.sheet))
    return table


def _check_header(file: str, header: Header, headings: Headings, unrelated: re.Pattern[str] | None) -> None:
    line = header.lines[0].number
    for name, (index, *others) in header.claims.items():
        if others and header.headings[index].is_concurrent:
            raise file_error(file, say("table.only_concurrent"), line, name)
        if others and header.cases and name in ("moment", "shear") and not header.picked:
            raise file_error(file, say("table.several_cases", cases=excerpt(", ".join(header.cases), 200)), line, name)
        if others:
            raise file_error(file, say("input.repeated_column"), line, name)
        if fault := header.headings[index].fault:
            raise file_error(file, fault, header.lines[-1].number, name)
    absent = [] if header.picked else [name for name in headings.columns if name not in header.claims]
    for index, heading in enumerate(header.headings):
        text = next(filter(None, (row.cell(index) for row in header.lines)), "")
        is_known = heading.name or heading.is_concurrent or (unrelated and unrelated.search(heading.text))
        if text and not is_known and (meant := headings.misspelt(text, absent)):
            raise file_error(file, say("input.misspelt_column", meant=meant), line, excerpt(heading.text))


def _take_rows(table: Table, lines: list[Line], telling: Sequence[str]) -> list[Line]:
    """Fills the table, and gives back its titles and notes. Figures in the `telling` columns make a row data."""
    header, separator = table.header.lines, table.grid.separator
    notes = [line for line in lines if line.number < table.line]
    body = [line for line in lines if line.number > header[-1].number]
    group, repeats, strays = words_of(notes[-1]) if notes else "", [line.filled for line in header], []
    above, commented = Line(0, []), []
    for line in body:
        if line.filled in repeats:
            table.skipped.append(line.number)
            continue
        if _is_words(line) and not _has_figures(line, table, telling):
            if is_comment(line) and _is_like_a_row(uncommented(line), table, telling):
                commented.append(line.number)
            notes.append(line)
            table.skipped.append(line.number)
            group = words_of(line)
            continue
        cells = [above.cell(index) if is_ditto(cell) else cell for index, cell in enumerate(line.cells)]
        whole, used = Line(line.number, cells), table.indices.values()
        named = {name: whole.cell(index) for name, index in table.indices.items()}
        row = Row(line.number, named, {i: cell for i, cell in enumerate(cells) if i not in used}, group)
        if separator and any(re.search(r"\n.*[,;\t].*[,;\t]", cell) for cell in cells):
            table.refuse(row, "", say("input.open_quote"))
        elif separator == "," and _spills(line, table, body):
            table.refuse(row, "", say("input.extra_cells"))
        elif lone := [name for name, i in table.indices.items() if is_ditto(line.cell(i)) and not above.cell(i)]:
            table.refuse(row, lone[0], say("table.lone_ditto"))
        elif not any(named.values()):
            table.skipped.append(line.number)
            if sum(map(is_number, cells)) > 1:
                strays.append(line.number)
            else:
                notes.append(line)
        elif "unit" not in named and all(is_scale(cell) and not is_number(cell) for cell in named.values() if cell):
            _take_units(table, row, words_of(line))
        else:
            table.rows.append(row)
            above = whole
    if strays:
        table.warnings.append(say("table.stray_figures", rows=ranges(strays)))
    if commented:
        table.doubts["commented"] = say("table.commented_out", rows=ranges(commented))
    hashed = {line.number for line in body if is_comment(line)}
    if any(row.line not in hashed for row in table.rows):
        table.like_comments = hashed
    return notes


def _is_words(line: Line) -> bool:
    first, *others = line.filled
    return is_note(line) or (not others and is_scale(first) and not is_number(first))


def _has_figures(line: Line, table: Table, columns: Sequence[str]) -> bool:
    """Whether a row has data in each of these columns, whatever its label. A merged x may be blank."""
    cells = [line.cell(table.indices[name]) for name in columns if name != "x" or line.cell(table.indices[name])]
    return len(line.filled) > 1 and all(is_data(cell) or is_ditto(cell) for cell in cells)


def _is_like_a_row(line: Line, table: Table, columns: Sequence[str]) -> bool:
    """Whether it has data in the first of these columns, and in all but one of the others."""
    first, *others = (is_data(line.cell(table.indices[name])) for name in columns)
    return len(line.filled) > 1 and first and others.count(False) <= 1


def _take_units(table: Table, row: Row, text: str) -> None:
    """A row of units that a note has parted from the header. Further down, it may only repeat them."""
    if table.rows:
        table.skipped.append(row.line)
    for name, cell in row.cells.items():
        scale = read_scale(cell)
        if scale and not table.rows:
            table.units[name] = table.units[name] or scale.unit
        if cell and not (scale and scale.unit == table.units[name] and scale.power == table.power(name)):
            table.refuse(row, "", say("table.stray_scale", text=excerpt(text)))


def _spills(line: Line, table: Table, body: list[Line]) -> bool:
    """Whether a comma in a number has pushed the row's later cells to the right."""
    cells, width = line.cells, len(table.header.headings)
    last = max(index for index, cell in enumerate(cells) if cell)
    split = any(_SPLIT.fullmatch(f"{a},{b}") for a, b in pairwise(cells))
    like_data = bool(BARE_NUMBER.fullmatch(cells[last])) or is_unit(cells[last])
    if not table.heading(last):
        return split or like_data
    if not split or last in table.indices.values() or not like_data:
        return split and len(cells) > width
    full = (other.cell(last) for other in body[:200] if other is line or not is_note(other))
    return bool(_NOTES.search(table.heading(last))) or not all(full)


def _heed(table: Table, note: Line, columns: Mapping[str, Column]) -> None:
    """A note may give a column the unit that it lacks. One that would change a figure is never passed over."""
    text = words_of(note)
    scale, units = read_scale(text), units_in(text)
    powers = set(map(table.power, table.indices))
    at_odds = not (scale.power in powers | {0} if scale else not is_scale(text) and not multiplies(text))
    for name, own in table.units.items():
        kind = columns[name].kind
        spoken = [unit for unit in units if size_of(unit, kind)]
        if own and spoken:  # a wrong unit of x shows in its range, and notes speak of other lengths
            at_odds |= name != "x" and not any(same_unit(own, unit, kind) for unit in spoken)
        elif len(set(spoken)) == 1 and (scale or UNIT_LABEL.search(text)) and not _has_own_units(table, name):
            if table.rows and table.rows[0].line < note.number < table.rows[-1].line:
                at_odds = True
            else:
                table.units[name] = spoken[0]
    if scale and scale.unit == "%" and "tolerance" in table.units:
        at_odds |= table.units["tolerance"] != "%"
    if at_odds and is_scale(text):
        table.refuse(Row(note.number, {}), "", say("table.stray_scale", text=excerpt(text)))
    elif at_odds:
        table.doubt_note(note.number, say("table.note_at_odds", line=note.number, text=excerpt(text)))


def _has_own_units(table: Table, name: str) -> bool:
    return all(re.search(r"[A-DF-Za-df-z]", row.cells[name]) for row in table.rows)
