"""Reads a table of submitted figures."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import NamedTuple

from checker.reading.cells import is_number, without_mark
from checker.reading.decode import half_width, keyword
from checker.reading.grid import Grid
from checker.reading.headings import Column
from checker.reading.origin import Origin
from checker.reading.problems import Refusal, excerpt
from checker.reading.quantity import Quantity, kind_of, parse_quantity
from checker.reading.scale import read_scale
from checker.reading.sheets import grids
from checker.reading.table import Row, Table
from checker.reading.table_reader import read_table
from checker.review.catalogue import usual_rounding
from checker.review.filled import Spot, form_among, is_as_left, read_form
from checker.sheet.key import Key
from checker.sheet.value import Value
from checker.wording import Words, say

_COLUMNS = {
    "id": Column(None, ("識別子", "項目ID", "値ID", "value id")),
    "value": Column(None, ("値", "数値", "提出値", "計算値")),
    "unit": Column(None, ("単位", "units")),
    "tolerance": Column(None, ("許容差", "許容誤差")),
}
# The limit that a figure is checked against, which says nothing of how near two calculations should be.
_LIMIT = re.compile(
    r"許容 *(値|応力|量|たわみ|荷重|耐力|曲げ|せん断|引張|圧縮)|制限値|限界値|allowable|limit", re.IGNORECASE
)
_NO_ENTRY = ("", "-", "ー")
_NOT_APPLICABLE = (
    "該当なし",
    "該当無し",
    "該当無",
    "該当せず",
    "非該当",
    "対象外",
    "なし",
    "無し",
    "n/a",
    "n.a.",
    "na",
)
USUAL_SHARE = 0.01
WIDEST_SHARE = 0.05  # that coarse digits earn, and that a typed tolerance may have without a doubt
_MOST_SUGGESTIONS = 10  # each takes a search through all ids


@dataclass(frozen=True)
class Figure:
    """A submitted number in inner units; None where the cell is empty."""

    number: float | None
    rounding: float = 0.0  # half a unit of its last digit
    usual: float = 0.0  # the same for the digits that an office would give
    tolerance: tuple[float, float] | None = None  # a share and a margin, if the table gives either
    is_denied: bool = False  # they say that there is no such figure

    def allowance(self, ours: float) -> float:
        if self.tolerance:
            return max(self.tolerance[0] * abs(ours), self.tolerance[1])
        return max(USUAL_SHARE * abs(ours), min(self.rounding, self._widest(ours)))

    def _widest(self, ours: float) -> float:
        return max(WIDEST_SHARE * abs(ours), self.usual)

    def leans_on_tolerance(self, ours: float) -> bool:
        """Whether it agrees only by a typed tolerance that is wider than any rounding."""
        wide = self.allowance(ours) > self._widest(ours) * (1 + 1e-9)
        return wide and self.agrees_with(ours) and not replace(self, tolerance=None).agrees_with(ours)

    def agrees_with(self, ours: float) -> bool:
        return self.number is not None and abs(self.number - ours) <= self.allowance(ours) + 1e-12 * abs(ours)


class Submission(NamedTuple):
    figures: dict[str, Figure]
    origin: Origin
    grid: Grid
    spots: dict[str, Spot]  # where each figure stands


def unknown_id(value_id: str, values: Mapping[str, object], *, search: bool = True) -> Words:
    nearest = get_close_matches(value_id[:200], values, n=3) if search else []
    remedy = say("input.did_you_mean", options=", ".join(nearest)) if nearest else say("review.see_form")
    return say("review.unknown_id", id=excerpt(value_id, 100), remedy=remedy)


def id_matcher(values: Mapping[str, object]) -> Callable[[str], str | None]:
    """Finds an id as typed; or in another width or case, where only one id reads so."""
    folded: dict[str, list[str]] = defaultdict(list)
    for value_id in values:
        folded[keyword(value_id)].append(value_id)

    def match(typed: str) -> str | None:
        alike = folded.get(keyword(typed), [])
        return typed if typed in values else alike[0] if len(alike) == 1 else None

    return match


def read_submitted(data: bytes, file: str, name: str, values: Mapping[str, Value]) -> Submission:
    """Refusals call the table `file`, and the book calls it `name`."""
    pages = grids(data, file)
    page = form_among(pages, file)
    form = read_form(page) if page else None
    table = read_table([form.grid] if form else pages, file, _COLUMNS, ("id", "value", "unit"), unrelated=_LIMIT)
    rows: dict[str, Row] = {}
    match = id_matcher(values)
    for row in table.rows:
        value_id = match(row.cells["id"])
        if not row.cells["id"]:
            table.refuse(row, "id", say("review.no_id"))
        elif value_id is None:
            table.refuse(row, "id", unknown_id(row.cells["id"], values, search=len(table.problems) < _MOST_SUGGESTIONS))
        elif value_id in rows:
            table.refuse(row, "id", say("review.repeated", line=rows[value_id].line))
        else:
            rows[value_id] = row
    figures = {key: _figure(table, _as_left(table, values[key].key, rows), values[key]) for key in rows}
    table.finish()
    if "tolerance" not in table.units and (limits := [i for i in table.unused() if "許容値" in table.heading(i)]):
        table.warnings.append(say("review.limit_column", columns=table.named(limits)))
    if not (page and form):
        spots = {key: (row.line, table.indices["value"]) for key, row in rows.items()}
        return Submission(figures, table.origin(name), table.grid, spots)
    if form.strays:
        table.warnings.append(say("review.strays", cells=excerpt(", ".join(form.strays), 100)))
    spots = {key: form.spots[row.cells["id"]] for key, row in rows.items()}
    return Submission(figures, replace(table.origin(name), columns=()), page, spots)


def _as_left(table: Table, key: Key, rows: Mapping[str, Row]) -> Row:
    """Where there is one row an id, 同左 is a cable's left end, or else the number in the cell to the left."""
    row = rows[str(key)]
    if not is_as_left(row.cells["value"]):
        return row
    end = key.parent
    left_end = rows.get(str(end.parent.child("left").child(key.name))) if end.name == "right" else None
    if left_end and is_number(left_end.cells["value"]):
        return replace(row, cells=row.cells | {key: left_end.cells[key] for key in ("value", "unit")})
    beside = row.others.get(table.indices["value"] - 1, "")
    if not is_number(beside):
        table.refuse(row, "value", say("review.nothing_to_repeat", text=excerpt(row.cells["value"])))
    return replace(row, cells=row.cells | {"value": beside if is_number(beside) else ""})


def _figure(table: Table, row: Row, ours: Value) -> Figure:
    if half_width(row.cells["value"]) in _NO_ENTRY:
        return Figure(None)
    if keyword(without_mark(row.cells["value"])).strip("()") in _NOT_APPLICABLE:
        return Figure(None, usual=usual_rounding(ours.key, ours.unit), is_denied=True)
    kind = kind_of(ours.unit)
    unit = None if half_width(row.cells["unit"]) in (*_NO_ENTRY, "1") else row.cells["unit"]
    number: Quantity = table.quantity(row, "value", kind, unit)
    figure = Figure(number, number.resolution / 2, usual_rounding(ours.key, ours.unit))
    tolerance = without_mark(row.cells.get("tolerance", "")).lstrip("±")
    if tolerance in _NO_ENTRY:
        return figure
    try:
        return replace(figure, tolerance=_tolerance(table, tolerance, ours, unit))
    except Refusal as refusal:
        table.refuse(row, "tolerance", refusal.message)
        return Figure(None)


def _tolerance(table: Table, text: str, ours: Value, unit: str | None) -> tuple[float, float]:
    """A share like "2 %" and a margin, of which the larger counts. The text may give either, or both in that order.

    A margin is in its own unit, or else in its column's, or else in the `unit` of its row.
    """
    scale, of_column = read_scale(unit or ""), table.units.get("tolerance")
    if of_column and text[-1].isdigit() and "%" not in text:
        text += f" {of_column}"
    parts = re.fullmatch(r"(?:(?P<share>[^%]*%)\s*)?(?P<margin>.*)", text, re.DOTALL)
    assert parts
    share = parse_quantity(parts["share"], "number") if parts["share"] else 0.0
    margin = (
        parse_quantity(parts["margin"], kind_of(ours.unit), scale.unit if scale else unit) if parts["margin"] else 0.0
    )
    if margin and any((scale and scale.power, *map(table.power, ("value", "tolerance")))):
        raise Refusal(say("review.scaled_margin"))
    if share < 0 or margin < 0:
        raise Refusal(say("input.at_least", text=excerpt(text), limit=0))
    return share, margin
