"""Keeps count of what a run takes from its basis, and says where each figure is from."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import isnan, nan

from checker.basis.design_basis import Basis, built_in
from checker.basis.formula_text import FormulaText
from checker.basis.rows import FORMULA, Row, Tick, same
from checker.basis.shipped import edition
from checker.sheet.confirmation import Confirmation, Used
from checker.sheet.record import Sheet
from checker.sheet.value import Value
from checker.wording import Words, join, say


@dataclass
class BasisUse:
    basis: Basis
    aside: set[str] = field(default_factory=set)  # entries that only an annex reads, and no verdict
    _rows: dict[str, dict[Row, None]] = field(default_factory=dict)  # those that were read, by id and in order
    _first_figures: dict[str, float] = field(default_factory=dict)
    _values: dict[str, dict[str, Value]] = field(default_factory=dict)

    def is_common(self, value_id: str, entry_name: str, key: float | None) -> bool:
        """Whether this reading gives the same figure as the first under its id, which all girders then share."""
        entry = self.basis.entries.get(entry_name)
        figure = entry.at(key) if entry else nan
        first = self._first_figures.setdefault(value_id, figure)
        return figure == first or (isnan(figure) and isnan(first))

    def source(self, row_id: str, key: float | None = None) -> Words:
        """What the book prints beside the figure that is read at `key`."""
        return self._cited(self._read(row_id, key))

    def note(self, row_id: str, key: float | None, value: Value) -> Value:
        if row_id not in self.aside and (rows := self._read(row_id, key)):
            self._rows.setdefault(row_id, {}).update(dict.fromkeys(rows))
            self._values.setdefault(row_id, {})[value.id] = value
        return value

    def formula(self, name: str) -> Words:
        """Notes the use of a formula that has no entry of its own, and gives what the book prints beside it."""
        rows = self._read(FORMULA + name, None)
        self._rows[FORMULA + name] = dict.fromkeys(rows)
        return self._cited(rows)

    def close(self, sheet: Sheet) -> None:
        """Puts the count on the sheet, and raises a doubt for all that is in use though it is marked as differing."""
        for row in self.basis.rows:
            own = [key for key in self._values if row.formula and key.partition(".")[0] in row.formula.entries]
            if own:
                self._rows[row.id] = {row: None}
                self._values[row.id] = {name: value for key in own for name, value in self._values[key].items()}
        used, signers = [], dict[str, Words]()
        for row_id, rows in self._rows.items():
            first, ticks = next(iter(rows)), [self.basis.tick(row) for row in rows]
            signers |= {tick.by.both(): tick.by for tick in ticks if tick and tick.by}
            values, keys = (
                tuple(self._values.get(row_id, {}).values()),
                tuple(row.at for row in rows if row.at is not None),
            )
            text = FormulaText(first.formula.text) if first.formula else None
            used.append(Used(row_id, first.name, self._cited(list(rows)), all(ticks), values, keys, text))
            for objection in filter(None, map(self.basis.objection, rows)):
                sheet.doubt(f"basis.{row_id}.differs", _differing(first, objection))
        sheet.confirmation = Confirmation(tuple(used), tuple(signers.values()))
        if statement := sheet.confirmation.statement:
            sheet.remarks.insert(0, statement)

    @cached_property
    def _rows_by_id(self) -> dict[str, list[Row]]:
        rows: dict[str, list[Row]] = {}
        for row in self.basis.rows:
            rows.setdefault(row.id, []).append(row)
        return rows

    def _read(self, row_id: str, key: float | None) -> list[Row]:
        """The one row of a figure, or the two that it is interpolated between. There is none outside a table."""
        rows = self._rows_by_id.get(row_id, [])
        if exact := [row for row in rows if row.at is None or same(row.at, key)]:
            return exact
        between = (pair for pair in pairwise(rows) if key is not None and (pair[0].at or 0) < key < (pair[1].at or 0))
        return list(next(between, ()))

    def _cited(self, rows: list[Row]) -> Words:
        ticks = [tick for row in rows if (tick := self.basis.tick(row))]
        if ticks and len(ticks) == len(rows):
            clauses = dict.fromkeys(tick.clause for tick in ticks if tick.clause)
            where = join(clauses) if clauses else self._origin(rows[0])
            return say(
                "confirmation.source_confirmed", clause=where, name=join(dict.fromkeys(tick.by for tick in ticks))
            )
        rows = [self.basis.as_first_known(row) for row in rows if not self.basis.tick(row)]
        weakest = max(rows, key=lambda row: "QSRU".index(row.status), default=Row(""))
        return say("basis.source", origin=self._origin(weakest), status=weakest.status)

    def _origin(self, row: Row) -> Words:
        if not row.formula:
            return self.basis.as_first_known(row).origin or say("basis.by_user")
        ours = built_in(edition(self.basis.form)).entries  # so that a formula which is borrowed says so
        origins = (ours[entry].origin for entry in row.formula.entries if entry in ours)
        return next(filter(None, origins), say("confirmation.by_program"))


def _differing(row: Row, objection: Tick) -> Words:
    found = say("confirmation.their_note", note=objection.note) if objection.note else ""
    if row.formula:
        return say("confirmation.formula_differs", name=row.name, text=row.formula.text, found=found)
    return say("confirmation.figure_differs", name=row.name, figure=objection.figure, found=found)
