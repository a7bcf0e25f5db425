"""Writes the confirmation sheet."""

import json
from collections.abc import Sequence
from math import ceil
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from rich.cells import cell_len

from checker.basis.design_basis import Basis
from checker.basis.rows import Row
from checker.confirming.layout import COLUMNS, CROSS, RECORD, RECORD_FORMAT, TICK, label, number_and_unit
from checker.confirming.listing import Line
from checker.confirming.read_back import record_of
from checker.excel import new_book, on_a4, put_text, saved
from checker.sheet.digits import as_typed
from checker.wording import LANGUAGES, Text, Words, catalogue, say

_WIDTHS = dict(zip(COLUMNS, (4.5, 42, 7.5, 11, 10, 8, 12, 42, 15, 16, 6, 38, 30), strict=True))
_CENTRED = ("number", "symbol", "at", "unit", "status", "tick")
_FONT, _SIZE, _LEADING = "Meiryo UI", 9, 12.5  # points
_INK, _GREY, _RULE, _HEAD, _INPUT = "1F3552", "6B7280", "B8C0CC", "E9EDF3", "FFFBE0"
_HEAD_ROW = 6
_OTHER_SIZES = {"ours": 10, "theirs": 10, "tick": 10, "id": 8}  # points, for the columns that are not in _SIZE
_DITTO = "〃"
_PIECE = 2000  # characters of the record in one cell


def confirmation_sheet(basis: Basis, lines: Sequence[Line], project: Words | None) -> bytes:
    book = new_book()
    page: Any = book.create_sheet(say("confirmation.tab_table").both(" "))
    columns = [key for key in COLUMNS if project or key != "decides"]
    place = {key: index for index, key in enumerate(columns, start=1)}
    _top(page, place, basis, project)
    for key, index in place.items():
        page.column_dimensions[page.cell(_HEAD_ROW, index).column_letter].width = _WIDTHS[key]
        _put(page.cell(_HEAD_ROW, index), label(key), bold=True, colour="FFFFFF", fill=_INK, across="center", box=True)
    page.row_dimensions[_HEAD_ROW].height = 30
    for number, line in enumerate(lines, start=1):
        follows = number > 1 and lines[number - 2].row.id == line.row.id
        _line(page, place, number, _cells(basis, line, follows=follows), line.row)
    _rules(page, place, len(lines))
    _print_set_up(page)
    page.print_area = f"A1:{page.cell(_HEAD_ROW + len(lines), place['tick']).coordinate}"
    page.print_title_rows = f"{_HEAD_ROW}:{_HEAD_ROW}"
    page.freeze_panes = page.cell(_HEAD_ROW + 1, place["symbol"])
    _notes(book.create_sheet(say("confirmation.tab_notes").both(" ")))

    record, text = book.create_sheet(RECORD), json.dumps(record_of(basis))
    record.sheet_state = "hidden"
    for piece in (RECORD_FORMAT, *(f"|{text[start : start + _PIECE]}|" for start in range(0, len(text), _PIECE))):
        record.append([piece])
    return saved(book)


def _put(
    cell: Any,
    value: object,
    *,
    size: float = _SIZE,
    bold: bool = False,
    colour: str = "000000",
    fill: str | None = None,
    across: str = "left",
    box: bool = False,
) -> None:
    if isinstance(value, str):
        put_text(cell, value)
    else:
        cell.value = value
    cell.font = Font(name=_FONT, size=size, bold=bold, color=colour)
    cell.alignment = Alignment(horizontal=across, vertical="center", wrap_text=True, indent=int(across != "center"))
    if fill:
        cell.fill = PatternFill("solid", fgColor=fill)
    if box:
        thin = Side("thin", color=_RULE)
        cell.border = Border(thin, thin, thin, thin)


def _across(page: Any, row: int, first: int, last: int, value: object, **style: Any) -> Any:
    _put(page.cell(row, first), value, **style)
    if last > first:
        page.merge_cells(start_row=row, end_row=row, start_column=first, end_column=last)
    return page.cell(row, first)


def _height(text: str, width: float) -> float:
    """Excel does not fit a row to merged cells, nor to any before they are edited."""
    return _LEADING * sum(max(ceil(cell_len(part) * 0.85 / (width - 1)), 1) for part in text.split("\n")) + 5


def _top(page: Any, place: dict[str, int], basis: Basis, project: Words | None) -> None:
    last = place["tick"]
    _across(page, 1, 1, place["item"], say("confirmation.title").both("  "), size=13, bold=True, colour=_INK)
    scope = say("confirmation.for_project", title=basis.title, name=project) if project else basis.title
    _across(page, 1, place["symbol"], last, scope.both("\n"), bold=True, colour=_INK)
    _across(page, 2, 1, last, say("confirmation.in_short").both("\n"), colour=_GREY)
    for key, row, first, end in (
        ("signer", 3, "symbol", "status"),
        ("date", 3, "theirs", "tick"),
        ("title", 4, "symbol", "tick"),
    ):
        _put(page.cell(row, place[first] - 1), label(key), bold=True, fill=_HEAD, across="right", box=True)
        _across(page, row, place[first], place[end], None, size=10, fill=_INPUT, box=True).number_format = "@"
    for row, height in ((1, 44 if project else 32), (2, 28), (3, 28), (4, 28), (5, 6)):
        page.row_dimensions[row].height = height


def _cells(basis: Basis, line: Line, *, follows: bool) -> dict[str, str]:
    """The text of each column. A further row of the same table leaves out what the first has said."""
    row = basis.as_first_known(line.row)
    number, unit = number_and_unit(line.row)
    status, look = _status_and_look(basis, row, line.look)
    cells = {
        "item": row.name.both("\n"),
        "symbol": row.formula.text.both("\n") if row.formula else row.symbol.replace("_", ""),
        "at": "" if row.at is None else _pretty(as_typed(row.at)),
        "ours": number,
        "unit": _pretty(unit),
        "status": status.both("\n"),
        "look": (look or Text("", "")).both("\n"),
        "decides": "",
        "id": row.id,
    }
    if check := line.decides:
        cells["decides"] = say("confirmation.decides", name=check.name, ratio=check.printed_ratio()).both("\n")
    if follows:
        cells["item"] = _DITTO
        if check:
            cells["decides"] = _DITTO
        if not basis.tick(row):  # a confirmation is the row's own, and is always written out
            cells["status"] = status.plain("ja")
            if look:
                cells["look"] = _DITTO
    return cells


def _status_and_look(basis: Basis, row: Row, recalled: Words | None) -> tuple[Words, Words | None]:
    """How well the row is known, and where to look it up. `recalled` is its clause as we recall it."""
    look = say("confirmation.recalled", clause=recalled) if recalled else row.origin
    if row.figure is None and not row.formula:
        return say("confirmation.status_blank"), look
    if tick := basis.tick(row):
        return say("confirmation.status_confirmed", name=tick.by), tick.clause or look
    if basis.objection(row):
        return say("confirmation.status_differs"), look
    return say(f"confirmation.status_{row.status}"), look


def _pretty(text: str) -> str:
    return text.replace("m2", "m²").replace("m3", "m³")


def _put_in_column(cell: Any, value: str | float, key: str) -> None:
    """Writes a cell of the table in the style of its column."""
    across = "left"
    if key in _CENTRED or value == _DITTO:
        across = "center"
    elif key in ("ours", "theirs"):
        across = "right"
    _put(
        cell,
        value,
        size=_OTHER_SIZES.get(key, _SIZE),
        bold=key == "ours",
        colour=_GREY if key in ("number", "decides", "id") else "000000",
        fill=_INPUT if key in ("theirs", "clause", "tick") else None,
        across=across,
        box=True,
    )


def _line(page: Any, place: dict[str, int], number: int, cells: dict[str, str], row: Row) -> None:
    at, widths = _HEAD_ROW + number, dict(_WIDTHS)
    for key, index in place.items():
        text = cells.get(key, "")
        value: str | float = text
        if key == "number":
            value = number
        elif key == "ours" and text:
            value = float(text)
        _put_in_column(page.cell(at, index), value, key)
    page.cell(at, place["ours"]).number_format = _number_format(cells["ours"])
    for key in ("clause", "at", *(["theirs"] if row.formula else [])):
        page.cell(at, place[key]).number_format = "@"  # or Excel makes a date of 5-1-5
    if row.formula:
        _across(page, at, place["symbol"], place["unit"], cells["symbol"], fill=_HEAD, box=True)
        widths["symbol"] = sum(_WIDTHS[key] for key in ("symbol", "at", "ours", "unit"))
    wrapped = ("item", "symbol", "status", "look", "decides")
    page.row_dimensions[at].height = max(_height(cells[key], widths[key]) for key in wrapped if key in place)


def _number_format(typed: str) -> str:
    """With the decimals that were typed."""
    mantissa, _, exponent = typed.lower().partition("e")
    decimals = len(mantissa.partition(".")[2]) - int(exponent or 0)
    return "0." + "0" * decimals if decimals > 0 else "0"


def _rules(page: Any, place: dict[str, int], count: int) -> None:
    """The list of marks, and colours for what is ticked and what differs."""
    first, last = _HEAD_ROW + 1, _HEAD_ROW + count
    ours, theirs, tick = (page.cell(_HEAD_ROW, place[key]).column_letter for key in ("ours", "theirs", "tick"))
    marks = DataValidation(type="list", formula1=f'"{TICK},{CROSS},△"', allow_blank=True, showErrorMessage=False)
    marks.add(f"{tick}{first}:{tick}{last}")
    page.add_data_validation(marks)
    red = {"font": Font(color="B00020", bold=True), "fill": PatternFill("solid", bgColor="FBE3E4")}
    for column, test, style in (
        (tick, f'{tick}{first}="{TICK}"', {"fill": PatternFill("solid", bgColor="DDF0DD")}),
        (tick, f'{tick}{first}="{CROSS}"', red),
        (theirs, f'AND({theirs}{first}<>"",{theirs}{first}<>{ours}{first})', red),
    ):
        rule = FormulaRule(formula=[test], **style)  # type: ignore[no-untyped-call]
        page.conditional_formatting.add(f"{column}{first}:{column}{last}", rule)


def _print_set_up(page: Any) -> None:
    on_a4(page, say("confirmation.title").both(" "), wide=True, margins=(0.4, 0.6))


def _notes(page: Any) -> None:
    for letter, width in zip("ABC", (4.5, 72, 72), strict=True):
        page.column_dimensions[letter].width = width
    _across(page, 1, 1, 3, say("confirmation.tab_notes").both("  "), size=13, bold=True, colour=_INK)
    page.row_dimensions[1].height = 32
    notes = [say(f"confirmation.{key}") for key in catalogue("confirmation") if key.startswith("note_")]
    for number, note in enumerate(notes, start=1):
        texts = [note.plain(language) for language in LANGUAGES]
        _put(page.cell(number + 1, 1), number, across="center", fill=_HEAD, box=True)
        for index, text in enumerate(texts, start=2):
            _put(page.cell(number + 1, index), text, box=True)
        page.row_dimensions[number + 1].height = max(_height(text, 68) for text in texts) + 6
    _print_set_up(page)
