"""Reads what an engineer has written on a confirmation sheet."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from checker.basis.rows import FORMULA
from checker.confirming.layout import FIELDS, RECORD, RECORD_FORMAT, label
from checker.reading.cells import is_ditto
from checker.reading.decode import keyword
from checker.reading.fields import read_string
from checker.reading.grid import Grid, Line, Marked
from checker.reading.problems import InputError, Problem, Refusal, excerpt, file_error
from checker.reading.sheets import grids
from checker.wording import Words, say

Mark = Literal["tick", "cross", "open"] | None  # `open` takes an earlier confirmation back

_MARKS: dict[Mark, re.Pattern[str]] = {
    "tick": re.compile(
        "[○〇◯⚪⭕●◎✓✔☑✅√■レれ済可良正]|レ点|チェック|まる|マル|丸|はい|一致|同じ|同左|済み|(確認|照合)(済み?)?"
        "|ok|o|v|y|yes|true|1|done|same|checked|confirmed"
    ),
    "cross": re.compile("[×✗✘✖❌☓╳否誤]|ばつ|バツ|相違(あり)?|不一致|違う|異なる|不可|ng|differs|different|wrong"),
    "open": re.compile("[△▲□☐?未]|未(確認|照合|了)|保留|不明|要確認|確認中|いいえ|n|no|false|0|tbd"),
}
_NOTHING = ("", "-", "ー", "/")
_READ_COLUMNS = ("id", "symbol", "at", "ours", "unit", "theirs", "clause", "tick")
_DITTO_COLUMNS = ("clause", "tick")  # in which a ditto mark repeats the line above


@dataclass(frozen=True)
class Answer:
    """One line of the table."""

    line: int
    id: str
    at: str
    ours: str  # our figure, or the text of a formula
    unit: str
    theirs: str
    clause: str
    mark: Mark


@dataclass(frozen=True)
class Field:
    """What is typed beside a label above the table."""

    line: int = 1
    text: str = ""


@dataclass(frozen=True)
class Filled:
    file: str
    record: dict[str, Any]  # the basis that the sheet was made from, as in a file
    fields: Mapping[str, Field]
    answers: Sequence[Answer]

    def problem(self, line: int, column: str, message: Words) -> Problem:
        return _problem(self.file, line, column, message)


def _problem(file: str, line: int, column: str, message: Words) -> Problem:
    return Problem(file, line, label(column).replace("\n", " / "), message)


def mark_of(text: str) -> Mark:
    """The mark that a cell's text stands for; None for a blank.

    Raises Refusal for what may be meant either way, as x is: a tick in English, and a cross in Japanese.
    """
    typed = re.sub("[\\s\ufe0e\ufe0f。.]", "", keyword(text))
    if typed in _NOTHING:
        return None
    for mark, pattern in _MARKS.items():
        if pattern.fullmatch(typed):
            return mark
    raise Refusal(say("confirmation.unknown_mark", text=excerpt(text)))


def read_filled(data: bytes, file: str) -> Filled:
    """What is written on the sheet. Raises InputError with every cell that cannot be read."""
    pages = grids(data, file)
    tables, record = _tables(pages), _record(pages)
    if record is None or not tables:
        raise file_error(file, say("confirmation.not_a_sheet"))
    page, head = _only_table(tables, file)
    lines = page.rows()
    reader = _CellReader(file=file, columns=_columns(head, file))
    fields = reader.fields(line for line in lines if line.number < head.number)
    answers = reader.answers(line for line in lines if line.number > head.number)
    if reader.problems:
        raise InputError(reader.problems)
    return Filled(file=file, record=record, fields=fields, answers=answers)


def _tables(pages: Sequence[Grid]) -> list[tuple[Grid, Line]]:
    """Each worksheet that has the table, with its row of headings."""
    return [(page, head) for page in pages if page.sheet and (head := _head(page))]


def _only_table(tables: Sequence[tuple[Grid, Line]], file: str) -> tuple[Grid, Line]:
    """The one table. A sheet with a copy of it is refused, since either may be meant."""
    if len(tables) > 1:
        raise file_error(file, say("confirmation.two_tables", sheets=", ".join(page.sheet or "" for page, _ in tables)))
    return tables[0]


def _columns(head: Line, file: str) -> dict[str, int]:
    """The index of each column that is read. Raises InputError for those that are lacking."""
    columns, problems = {}, []
    for key in _READ_COLUMNS:
        index = _index_of(key, head)
        if index is None:
            problems.append(_problem(file, head.number, key, say("confirmation.no_column")))
        else:
            columns[key] = index
    if problems:
        raise InputError(problems)
    return columns


@dataclass
class _CellReader:
    """Reads the cells of the sheet, and collects the problems so that all are told at once."""

    file: str
    columns: Mapping[str, int]
    problems: list[Problem] = field(default_factory=list)

    def fields(self, lines: Iterable[Line]) -> dict[str, Field]:
        """Each field, from the cell to the right of its label; blank if these lines do not have the label."""
        fields = dict.fromkeys(FIELDS, Field())
        for line in lines:
            for key in FIELDS:
                if (index := _index_of(key, line)) is not None:
                    fields[key] = Field(line=line.number, text=self._text(line, key, index + 1))
        return fields

    def answers(self, lines: Iterable[Line]) -> list[Answer]:
        """An answer for each of the table's lines that has an id."""
        answers = []
        above = dict.fromkeys(_DITTO_COLUMNS, "")
        for line in lines:
            cells = {key: self._text(line, key, index) for key, index in self.columns.items()}
            for key in _DITTO_COLUMNS:
                if is_ditto(cells[key]):
                    cells[key] = above[key]
            above = cells
            if answer := self._answer(line, cells):
                answers.append(answer)
        return answers

    def _answer(self, line: Line, cells: Mapping[str, str]) -> Answer | None:
        """None for a line that has no id, or whose mark is refused."""
        try:
            mark = mark_of(cells["tick"])
        except Refusal as refusal:
            self._refuse(line, "tick", refusal.message)
            return None
        if not cells["id"]:
            if mark or cells["theirs"]:
                self._refuse(line, "id", say("confirmation.no_id"))
            return None
        return Answer(
            line=line.number,
            id=cells["id"],
            at=cells["at"],
            ours=cells["symbol"] if cells["id"].startswith(FORMULA) else cells["ours"],
            unit=cells["unit"],
            theirs=cells["theirs"],
            clause=cells["clause"],
            mark=mark,
        )

    def _text(self, line: Line, column: str, index: int) -> str:
        """A cell's text; nothing if it is refused."""
        try:
            return _plain_text(line.cell(index))
        except Refusal as refusal:
            self._refuse(line, column, refusal.message)
            return ""

    def _refuse(self, line: Line, column: str, message: Words) -> None:
        self.problems.append(_problem(self.file, line.number, column, message))


def _plain_text(cell: str) -> str:
    """The cell's text, or nothing for a dash. Raises Refusal for a cell that may not mean what it holds."""
    if isinstance(cell, Marked) and cell.caveat == "stale":
        raise Refusal(say("confirmation.stale_cell", text=excerpt(cell)))
    if isinstance(cell, Marked) or cell.startswith("="):
        raise Refusal(say("confirmation.unclear_cell", text=excerpt(cell)))
    return "" if keyword(cell) in _NOTHING else read_string(str(cell))


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _index_of(key: str, line: Line) -> int | None:
    """The index of the first cell that holds the label of this column or field, however it is spaced."""
    cells, wanted = [_squeezed(cell) for cell in line.cells], _squeezed(label(key))
    return cells.index(wanted) if wanted in cells else None


def _head(page: Grid) -> Line | None:
    """The table's row of headings; None if the worksheet has no such table."""
    for line in page.top:
        if _index_of("id", line) is not None and _index_of("tick", line) is not None:
            return line
    return None


def _record(pages: Sequence[Grid]) -> dict[str, Any] | None:
    """The basis that the hidden worksheet holds; None if that is absent or spoilt."""
    lines = next((page.rows() for page in pages if page.sheet == RECORD), [])
    if not lines or lines[0].cell(0) != RECORD_FORMAT:
        return None
    _, *pieces = (line.cell(0) for line in lines)
    try:
        record = json.loads("".join(piece[1:-1] for piece in pieces))  # each piece stands between two bars
    except (ValueError, RecursionError):
        return None
    return record if isinstance(record, dict) else None
