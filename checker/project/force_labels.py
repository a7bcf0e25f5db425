"""What the labels beside a table of forces say of each row: its load case, and its side of an envelope."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from checker.reading.cells import figure
from checker.reading.decode import half_width, keyword
from checker.reading.headings import squeezed
from checker.reading.notes import words_of
from checker.reading.problems import Refusal, excerpt, file_error, suggestion
from checker.reading.table import Row, Table
from checker.wording import say

_GROUP = -1  # stands for the titles between the rows, as if they were a column
_CASE = re.compile(r"case|ケース|荷重|\b(load|lc)\b|組合", re.IGNORECASE)
_SIDE = re.compile(
    r"(?<![a-z])([msvq]|曲げ|曲げモーメント|せん断力?)?[ _(-]*(max|min|最大|最小)(?:imum|値|時)?(?![a-z])[).]?"
)
_MOST_PAIRED = 50  # rows at one place that are compared in pairs, so that a huge table stays quick
_MOST_DISTINCT = 0.75  # places for each row of an envelope: it gives each place twice, which mere remarks do not
_MOST_LISTED = 200  # characters of the list of cases in a message

_Labels = dict[int, list[str]]  # by the index of a column, its label for each row
_Case = tuple[str, ...]  # a row's labels in the columns that tell the load cases apart


class _LabelledMoment(NamedTuple):
    label: str
    side: str
    moment: str  # as typed

    def contradicts(self, other: "_LabelledMoment") -> bool:
        """Whether it is another moment under another label, and not just the other side of an envelope."""
        are_two_sides = self.side and other.side and self.side != other.side
        return self.label != other.label and self.moment != other.moment and not are_two_sides


def pick_case(table: Table, case: str | None) -> None:
    """Keeps only the rows of this load case. If no case is asked for, the table must hold only one."""
    labels = _labels(table)
    names = {index: list(map(_without_side, column)) for index, column in labels.items()}
    columns = _case_columns(table, names, _row_sides(table, labels), is_asked=bool(case))
    cases = [_case_of(number, names, columns) for number in range(len(table.rows))]
    known = {parts: " / ".join(parts) for parts in cases}
    if case is not None:
        _keep_case(table, _matching(case, known), cases=cases, columns=columns)
    elif len(known) > 1:
        message = say("table.several_cases", cases=excerpt(", ".join(known.values()), _MOST_LISTED))
        raise file_error(table.grid.file, message, table.line)


def envelope_sides(table: Table) -> list[list[Row]]:
    """The rows of each side of an envelope; or all rows as one side."""
    labels = _labels(table)
    index = _side_column(table, labels)
    if index is None:
        return [table.rows]
    if index != _GROUP:
        table.roles[index] = "max/min"
    sides = defaultdict(list)
    for row, label in zip(table.rows, labels[index], strict=True):
        sides[_side(label)].append(row)
    return list(sides.values())


def row_side(row: Row) -> str:
    """The first side of an envelope that the row's x or its further cells name; nothing if they name none."""
    return next(filter(None, map(_side, [row.cells["x"], *row.others.values()])), "")


def _side(text: str) -> str:
    """`max` for Max or 最大, `smin` for Smin; nothing for other words."""
    found = _SIDE.search(keyword(text))
    if not found:
        return ""
    force, extreme = found.groups(default="")
    return force + ("max" if extreme in ("max", "最大") else "min")


def _without_side(label: str) -> str:
    """`Live` for `Live Max`."""
    return re.sub(_SIDE.pattern, "", half_width(label), flags=re.IGNORECASE).strip()


def _labels(table: Table) -> _Labels:
    """What each further column says of each row. A blank repeats the label above, as under a merged cell."""
    columns = {_GROUP: [row.group for row in table.rows]}
    for index in table.unused():
        labels = [""]
        for row in table.rows:
            labels.append(row.others.get(index) or labels[-1])
        columns[index] = labels[1:]
    return columns


def _place(row: Row) -> float | None:
    """The number that the row's x starts with, in whatever unit; None if it starts with none."""
    number = re.match(r"-?\d+\.?\d*", half_width(figure(row.cells["x"])).replace(",", ""))
    return float(number[0]) if number else None


def _side_column(table: Table, labels: _Labels) -> int | None:
    """The column that says Max or Min of every row. Remarks on a peak or two do not, and repeat no x."""
    places = [_place(row) for row in table.rows]
    repeats_places = len(set(places)) <= _MOST_DISTINCT * len(places)
    for index, column in labels.items():
        sides = set(map(_side, set(column)))
        if len(sides) > 1 and "" not in sides and repeats_places:
            return index
    return None


def _row_sides(table: Table, labels: _Labels) -> list[str]:
    """The side of each row: by its own cells, or else by the column of sides."""
    index = _side_column(table, labels)
    if index is None:
        return [row_side(row) for row in table.rows]
    return [row_side(row) or _side(label) for row, label in zip(table.rows, labels[index], strict=True)]


def _case_columns(table: Table, names: _Labels, sides: Sequence[str], *, is_asked: bool) -> list[int]:
    """The columns that tell the load cases apart.

    Where a case is asked for, a column that is headed as one counts too; and failing all, any that has one label.
    """
    columns = [index for index, column in names.items() if _splits(table, column, sides)]
    if not is_asked:
        return columns
    for index in names:
        if index not in (_GROUP, *columns) and _CASE.search(table.heading(index)):
            columns.append(index)
    return columns or [index for index, column in names.items() if len(set(column)) == 1]


def _splits(table: Table, labels: Sequence[str], sides: Sequence[str]) -> bool:
    """Whether labels part the rows into sets that each run along the girder, with other moments at the same places."""
    places: dict[str, list[float]] = defaultdict(list)
    moments: dict[float, set[_LabelledMoment]] = defaultdict(set)
    for row, label, side in zip(table.rows, labels, sides, strict=True):
        if (x := _place(row)) is not None:
            places[label].append(x)
            moments[x].add(_LabelledMoment(label=label, side=side, moment=row.cells["moment"]))
    reaches = [max(x) - min(x) for x in places.values()]
    if len(reaches) < 2 or min(reaches) <= max(reaches) / 2:
        return False
    return any(map(_any_contradict, moments.values()))


def _any_contradict(moments: set[_LabelledMoment]) -> bool:
    return any(one.contradicts(other) for one, other in combinations(sorted(moments)[:_MOST_PAIRED], 2))


def _case_of(number: int, names: _Labels, columns: Sequence[int]) -> _Case:
    """The labels that the row of this number has in these columns."""
    return tuple(names[index][number] for index in columns if names[index][number])


def _matching(case: str, known: Mapping[_Case, str]) -> _Case:
    """The one of the table's cases that is meant. `known` has the name of each, for the refusal."""
    found = [parts for parts in known if _is_meant(case, parts)]
    if len(found) == 1:
        return found[0]
    options = [known[parts] for parts in found or known if parts]
    remedy = suggestion(case, options) if options else say("forces.no_cases")
    raise Refusal(say("forces.no_such_case", case=excerpt(case), remedy=remedy), "case")


def _is_meant(case: str, parts: _Case) -> bool:
    """Whether `case` is one of the labels, or is several of them with slashes between."""
    labels = set(map(squeezed, parts))
    return squeezed(case) in labels or set(map(squeezed, case.split("/"))) <= labels


def _keep_case(table: Table, wanted: _Case, *, cases: Sequence[_Case], columns: Sequence[int]) -> None:
    """Drops the rows of the other cases, and the titles that stand over them."""
    titles = {row.group for row in table.rows}
    table.keep([row for row, parts in zip(table.rows, cases, strict=True) if parts == wanted])
    for index in columns:
        if index == _GROUP:
            dropped = titles - {row.group for row in table.rows}
            table.notes = [note for note in table.notes if words_of(note) not in dropped]
        else:
            table.roles[index] = "case"
