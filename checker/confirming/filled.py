"""Reads what an engineer has written on a confirmation sheet."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from checker.confirming.layout import COLUMNS, FIELDS, RECORD, RECORD_FORMAT, label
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
_INPUTS = ("theirs", "clause", "tick")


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
class Filled:
    file: str
    record: dict[str, Any]  # the basis that the sheet was made from, as in a file
    fields: Mapping[str, tuple[int, str]]  # each with its line
    answers: Sequence[Answer]

    def problem(self, line: int, column: str, message: Words) -> Problem:
        return _problem(self.file, line, column, message)


def _problem(file: str, line: int, column: str, message: Words) -> Problem:
    return Problem(file, line, label(column).replace("\n", " / "), message)


def mark_of(text: str) -> Mark:
    """Raises Refusal for what may be meant either way, as x is: a tick in English, and a cross in Japanese."""
    typed = re.sub("[\\s\ufe0e\ufe0f。.]", "", keyword(text))
    if typed in _NOTHING:
        return None
    for mark, pattern in _MARKS.items():
        if pattern.fullmatch(typed):
            return mark
    raise Refusal(say("confirmation.unknown_mark", text=excerpt(text)))


def read_filled(data: bytes, file: str) -> Filled:
    pages = grids(data, file)
    tables = [(page, head) for page in pages if page.sheet and (head := _head(page))]
    record = _record(pages)
    if record is None or not tables:
        raise file_error(file, say("confirmation.not_a_sheet"))
    if len(tables) > 1:
        raise file_error(file, say("confirmation.two_tables", sheets=", ".join(page.sheet or "" for page, _ in tables)))
    ((page, head),) = tables
    lines, problems = page.rows(), []
    headings = [_squeezed(cell) for cell in head.cells]
    columns = {key: headings.index(_squeezed(label(key))) for key in COLUMNS if _squeezed(label(key)) in headings}
    if lacking := [key for key in ("symbol", "at", "ours", "unit", *_INPUTS) if key not in columns]:
        raise InputError([_problem(file, head.number, key, say("confirmation.no_column")) for key in lacking])

    def text(line: Line, column: str, index: int) -> str:
        cell = line.cell(index)
        try:
            if isinstance(cell, Marked) and cell.caveat == "stale":
                raise Refusal(say("confirmation.stale_cell", text=excerpt(cell)))
            if isinstance(cell, Marked) or cell.startswith("="):
                raise Refusal(say("confirmation.unclear_cell", text=excerpt(cell)))
            return "" if keyword(cell) in _NOTHING else read_string(str(cell))
        except Refusal as refusal:
            problems.append(_problem(file, line.number, column, refusal.message))
            return ""

    fields = dict.fromkeys(FIELDS, (1, ""))
    for line in (line for line in lines if line.number < head.number):
        cells = [_squeezed(cell) for cell in line.cells]
        for key in (key for key in FIELDS if _squeezed(label(key)) in cells):
            fields[key] = line.number, text(line, key, cells.index(_squeezed(label(key))) + 1)

    answers: list[Answer] = []
    above = dict.fromkeys(("clause", "tick"), "")
    for line in (line for line in lines if line.number > head.number):
        own = {key: text(line, key, columns[key]) for key in ("id", "symbol", "at", "ours", "unit", *_INPUTS)}
        own |= {key: earlier for key, earlier in above.items() if is_ditto(own[key])}
        above = {key: own[key] for key in above}
        try:
            mark = mark_of(own["tick"])
        except Refusal as refusal:
            problems.append(_problem(file, line.number, "tick", refusal.message))
            continue
        if own["id"]:
            ours = own["symbol" if own["id"].startswith("formula.") else "ours"]
            answers.append(
                Answer(line.number, own["id"], own["at"], ours, own["unit"], own["theirs"], own["clause"], mark)
            )
        elif mark or own["theirs"]:
            problems.append(_problem(file, line.number, "id", say("confirmation.no_id")))
    if problems:
        raise InputError(problems)
    return Filled(file, record, fields, answers)


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _head(page: Grid) -> Line | None:
    wanted = {_squeezed(label(key)) for key in ("id", "tick")}
    return next((line for line in page.top if wanted <= set(map(_squeezed, line.cells))), None)


def _record(pages: Sequence[Grid]) -> dict[str, Any] | None:
    lines = next((page.rows() for page in pages if page.sheet == RECORD), [])
    if not lines or lines[0].cell(0) != RECORD_FORMAT:
        return None
    try:
        record = json.loads("".join(line.cell(0)[1:-1] for line in lines[1:]))
    except (ValueError, RecursionError):
        return None
    return record if isinstance(record, dict) else None
