"""Confirmation sheets, filled in as an engineer would."""

import io
from functools import cache

import openpyxl

from checker.basis.design_basis import built_in
from checker.confirming.filled import read_filled
from checker.confirming.layout import COLUMNS, label
from checker.confirming.listing import every_line
from checker.confirming.read_back import read_back
from checker.confirming.workbook import confirmation_sheet

SIGNER = "山田 太郎"
_FIELDS = {"signer": "C3", "date": "I3", "title": "C4"}


@cache
def blank(name, *ids):
    """The sheet of a shipped basis: whole, or, which is quicker, only some of its lines."""
    basis = built_in(name)
    lines = [line for line in every_line(basis) if not ids or line.row.id.startswith(ids)]
    return confirmation_sheet(basis, lines, None)


def lines_of(page):
    """Each line's cells by column, under its id and table key."""
    heads = {cell.value: cell.column - 1 for cell in page[6]}
    lines = [
        {key: row[heads[label(key)]] for key in COLUMNS if label(key) in heads} for row in page.iter_rows(min_row=7)
    ]
    return {" ".join(filter(None, (line["id"].value, line["at"].value))): line for line in lines}


def fill(data, entered=None, every=None, edit=None, **fields):
    book = openpyxl.load_workbook(io.BytesIO(data))
    page = book.worksheets[0]
    for key, text in {"signer": SIGNER, **fields}.items():
        page[_FIELDS[key]] = text
    lines = lines_of(page)
    for key, cells in [*((key, every or {}) for key in lines), *(entered or {}).items()]:
        for column, value in cells.items():
            lines[key][column].value = value
    if edit:
        edit(page)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def read(data):
    return read_back(read_filled(data, "sheet.xlsx"))
