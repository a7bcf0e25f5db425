"""The lines of a filled confirmation sheet, set against our figures: which are changed, and which are refused."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.basis.design_basis import Basis
from checker.basis.entries import ENTRIES, read_entry
from checker.basis.rows import FORMULA, Row, is_row_id, same
from checker.confirming.filled import Answer, mark_of
from checker.confirming.layout import number_and_unit
from checker.reading.decode import half_width
from checker.reading.fields import read_quantity
from checker.reading.problems import Refusal, excerpt
from checker.reading.quantity import KINDS, Quantity, parse_quantity
from checker.wording import say

Key = tuple[str, float | None]  # a row's id, and its place in a table

_CLAUSE = re.compile(r"[1-9]\d*(\.[1-9]\d?)?")  # a bare number that can be a clause
_NEAR = 1.5  # a number within this factor of our figure may be meant for the same one


@dataclass
class Reading:
    """The lines of a sheet, set against the basis that it was made from."""

    start: Basis
    answers: dict[Key, Answer] = field(default_factory=dict)
    changed: dict[Key, Row] = field(default_factory=dict)
    suspect: set[Key] = field(default_factory=set)  # whose clause may be a figure in the wrong column

    def take(self, answer: Answer) -> None:
        """Raises Refusal, whose path is the column."""
        row = self._row(answer)
        key = row.id, row.at
        earlier = self.answers.get(key)
        if earlier and (earlier.theirs, earlier.mark) != (answer.theirs, answer.mark):
            raise Refusal(say("confirmation.twice", line=earlier.line), "id")
        self.answers[key] = answer
        if row.formula:
            return
        if row.figure is not None and not same(_figure(row, answer.ours, answer.unit, "ours"), row.figure):
            raise Refusal(say("confirmation.ours_changed", figure=row.typed), "ours")
        if answer.theirs and not says_same(answer.theirs):
            figure = _figure(row, answer.theirs, answer.unit, "theirs")
            if not same(figure, row.figure):
                self.changed[key] = Row(row.id, row.at, figure)
        elif row.figure is None and answer.mark == "tick":
            raise Refusal(say("confirmation.nothing_to_tick"), "theirs")
        elif not answer.theirs and _has_figure_for_clause(row, answer):
            if not _CLAUSE.fullmatch(_plain(answer.clause)):
                raise Refusal(say("confirmation.figure_for_clause", text=excerpt(answer.clause)), "clause")
            self.suspect.add(key)

    def _row(self, answer: Answer) -> Row:
        if formula := self.start.formulas.get(answer.id.removeprefix(FORMULA) if "." in answer.id else ""):
            if "".join(answer.ours.split()) != "".join(formula.text.both("\n").split()):
                raise Refusal(say("confirmation.formula_changed"), "symbol")
            return Row(answer.id, formula=formula)
        if not is_row_id(answer.id):
            raise Refusal(say("confirmation.unknown_id", text=excerpt(answer.id)), "id")
        rows = [row for row in self.start.rows if row.id == answer.id]
        at = _key_in_table(answer, rows)
        return next((row for row in rows if same(row.at, at)), Row(answer.id, at))


def _key_in_table(answer: Answer, rows: Sequence[Row]) -> float | None:
    """The line's place in its entry's table; None if the entry is a single figure. `rows` are ours of that entry."""
    kind = ENTRIES[answer.id].by if answer.id in ENTRIES else None
    keys = [row.at for row in rows]
    if answer.at and (kind is None or None in keys):
        raise Refusal(say("confirmation.not_a_table"), "at")
    if kind and (answer.at or any(key is not None for key in keys)):
        return _read_key(answer.at, kind, keys)
    return None


def _read_key(text: str, kind: str, ours: Sequence[float | None]) -> float:
    """A key of a table. A bare number is in the unit of our first key."""
    try:
        unit = KINDS[kind]
        if ours:
            _, unit = number_and_unit(Row("", figure=ours[0]))
        return read_quantity(parse_quantity(_plain(text), kind, unit).typed, kind, least="0")
    except Refusal as refusal:
        raise Refusal(refusal.message, "at") from None


def _plain(text: str) -> str:
    return half_width(text).replace("^2", "2").replace("^3", "3")


def says_same(text: str) -> bool:
    """Whether a word stands where a figure or formula is asked for, and says that it is the same as ours."""
    try:
        return mark_of(text) == "tick" and not re.search(r"\d", text)
    except Refusal:
        return False


def _figure(row: Row, text: str, unit: str, column: str) -> Quantity:
    try:
        figure = parse_quantity(_plain(text) if text else "", row.kind, _plain(unit) or None)
        if row.id in ENTRIES:
            read_entry(figure.typed, ENTRIES[row.id])
        else:
            read_quantity(figure.typed, "number", least="0", most="10")
    except Refusal as refusal:
        raise Refusal(refusal.message, column) from None
    return figure


def _has_figure_for_clause(row: Row, answer: Answer) -> bool:
    """Whether the clause reads as a figure like ours, but not ours: one that was typed a column too far."""
    try:
        figure = _figure(row, answer.clause, answer.unit, "clause")
    except Refusal:
        return False
    return row.figure is not None and not same(figure, row.figure) and row.figure / _NEAR < figure < row.figure * _NEAR
