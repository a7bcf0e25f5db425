"""Tables of demand and limit with a verdict on each row."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.girder.detailing.findings import C_co, Findings, severity
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Joined, Words, as_words, join, say

NO_VERDICT = as_words("—")

Heads = Sequence[tuple[Words, float]]  # the heading and the width of each label


class Row(NamedTuple):
    labels: Sequence[Words]
    values: Sequence[Value | None]
    verdict: Check | Words  # words for a row that has no check
    worked: Sequence[Value | None] = ()  # the values that are worked in full, if this is the worst row


@dataclass(frozen=True)
class RuleRows:
    """One rule's part of a table."""

    rows: Sequence[Row]
    verdicts: Sequence[Check]  # those of its checks that are on the sheet
    heading: Words | None = None  # over its columns, if it shares the table

    @classmethod
    def of(cls, findings: Findings[C_co], row_of: Callable[[C_co], Row], heading: Words | None = None) -> RuleRows:
        return cls([row_of(case) for case in findings.cases], findings.verdicts, heading)


class _Line(NamedTuple):
    """A line of a table, which has the cells of every rule."""

    labels: Sequence[Words]
    cells: list[Cell]


def word(check: Check) -> Words:
    """The word that the book prints for a verdict."""
    return say("book.unchecked" if check.verdict == "incomplete" else f"book.word_{check.verdict}")


def worked_table(chapter: Chapter, caption: Words, heads: Heads, *rules: RuleRows) -> None:
    """Works the worst row of each rule, and prints the table and the verdicts."""
    for rule in rules:
        if rule.rows:
            work_once(chapter, _worst(rule.rows).worked)
    joined_table(chapter, caption, heads, [(rule.heading, rule.rows) for rule in rules])
    close(chapter, [check for rule in rules for check in rule.verdicts])


def _worst(rows: Sequence[Row]) -> Row:
    """The row whose check is worst, or the first row if none has a check."""
    checked = [(severity(row.verdict), row) for row in rows if isinstance(row.verdict, Check)]
    return max(checked, key=lambda pair: pair[0])[1] if checked else rows[0]


def joined_table(
    chapter: Chapter, caption: Words, heads: Heads, rules: Sequence[tuple[Words | None, Sequence[Row]]]
) -> None:
    """Rules side by side, each with its verdict. Rows with the same labels meet, and an empty column is left out."""
    rules = [(heading, rows) for heading, rows in rules if rows]
    columns: list[Column] = []
    lines: dict[object, _Line] = {}
    for heading, rows in rules:
        likes = [next(filter(None, column), None) for column in zip(*(row.values for row in rows), strict=True)]
        for key, row in zip(_keys(rows), rows, strict=True):
            line = lines.setdefault(key, _Line(row.labels, []))
            line.cells.extend(_blanks(line, len(columns)) + _cells(row, likes))
        columns += _columns(likes, heading if len(rules) > 1 else None)
    for line in lines.values():
        line.cells.extend(_blanks(line, len(columns)))
    if lines:
        labels = [Column(title, width=width) for title, width in heads]
        chapter.table(caption, labels + columns, _merged(lines.values()))


def _keys(rows: Sequence[Row]) -> Iterable[object]:
    """For each row, its labels and how many rows so far have had them."""
    seen = Counter[tuple[str, ...]]()
    for row in rows:
        labels = tuple(label.both() for label in row.labels)
        seen[labels] += 1
        yield labels, seen[labels]


def _blanks(line: _Line, columns: int) -> list[Cell]:
    """The empty cells that fill a line up to so many columns."""
    return [None] * (columns - len(line.cells))


def _cells(row: Row, likes: Sequence[Value | None]) -> list[Cell]:
    verdict = Ruling((row.verdict,)) if isinstance(row.verdict, Check) else row.verdict
    return [*(value for value, like in zip(row.values, likes, strict=True) if like), verdict]


def _columns(likes: Sequence[Value | None], group: Words | None) -> list[Column]:
    columns = [Column(like=like, group=group, width=1 if like.unit else 1.2) for like in likes if like]
    return [*columns, verdict_column(group)]


def _merged(lines: Iterable[_Line]) -> list[list[Cell]]:
    """Lines that differ only in their first label, as those of alike tendons do, become one."""
    alike: dict[object, tuple[list[Words], list[Cell]]] = {}
    for (first, *labels), cells in lines:
        own = first.both() if isinstance(first, Joined) else None  # a label that is itself a list keeps its line
        rest = [*labels, *cells]
        names, _ = alike.setdefault((own, *map(_as_printed, rest)), ([], rest))
        names.append(first)
    return [[join(dict.fromkeys(names), as_words(", ")), *cells] for names, cells in alike.values()]


def _as_printed(cell: Cell) -> object:
    if isinstance(cell, Value):
        return cell.printed()
    if isinstance(cell, Ruling):
        return cell.verdict
    return cell.both() if isinstance(cell, Words) else cell


def work_once(chapter: Chapter, values: Iterable[Value | None]) -> None:
    """Works each formula, unless its line would repeat an earlier one or has only one number on it."""
    earlier = {(value.symbol, value.printed()) for value in chapter.worked()}
    for value in filter(None, values):
        line = value.expression
        if line and (value.symbol, value.printed()) not in earlier and len({leaf.number for leaf in line.leaves()}) > 1:
            chapter.work(value)


def close(chapter: Chapter, checks: Iterable[Check | NotChecked]) -> None:
    """Prints the verdicts whose rows the table above has."""
    for check in checks:
        chapter.check(check, tabled=True)
