"""Tables of demand and limit with a verdict on each row, and the row that governs."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.run import at_x
from checker.project.rules import FOUND_PLACE
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check
from checker.wording import SPACE, Words, as_words, join, say

NO_VERDICT = as_words("—")


class Row(NamedTuple):
    """`verdict` is a check, or the word for a row that has none."""

    labels: Sequence[Words]
    values: Sequence[Value | None]
    verdict: Check | Words


def at_place(scope: Scope, x: float) -> Scope:
    """A scope for values at one x. Each is to be taken `at(0)`."""
    return scope.along(Places.of([Place(float(x), f"{FOUND_PLACE}worst", at_x(x))]))


def located(x: float, what: Words) -> Words:
    return join([at_x(x), what], SPACE, apart=True)


def word(verdict: Check | Words) -> Words:
    if isinstance(verdict, Words):
        return verdict
    return say("book.unchecked" if verdict.verdict == "incomplete" else f"book.word_{verdict.verdict}")


def verdict_table(chapter: Chapter, caption: Words, heads: Sequence[tuple[Words, float]], rows: Sequence[Row]) -> None:
    """`heads` has the heading and width of each label. A column that is empty throughout is left out."""
    if not rows:
        return
    likes = [next((v for v in column if v), None) for column in zip(*(row.values for row in rows), strict=True)]
    columns = [Column(title, width=width) for title, width in heads] + [Column(like=like) for like in likes if like]
    cells: list[list[Cell]] = [
        [*row.labels, *(v for v, like in zip(row.values, likes, strict=True) if like), word(row.verdict)]
        for row in rows
    ]
    chapter.table(caption, [*columns, Column(say("book.verdict"), width=0.95, centred=True)], cells)


def _rank(check: Check) -> tuple[int, float]:
    """An unknown ranks below any failure and above any pass."""
    demand, limit = float(check.demand), float(check.limit)
    excess = (demand - limit if check.relation == "<=" else limit - demand) / max(abs(demand), abs(limit), 1e-300)
    return ("ok", "incomplete", "ng").index(check.verdict), round(float(np.nan_to_num(excess)), 9)


def governing(rows: Sequence[Row]) -> list[tuple[Row, Check]]:
    """The worst row for each id of a check; of equal ones, the first."""
    worst: dict[str, tuple[Row, Check]] = {}
    for row in rows:
        if isinstance(check := row.verdict, Check) and (
            check.id not in worst or _rank(check) > _rank(worst[check.id][1])
        ):
            worst[check.id] = row, check
    return list(worst.values())


def work_new(chapter: Chapter, values: Iterable[Value | None]) -> None:
    """Works this chapter's own formulas, but not a line that only renames a value or repeats an earlier line."""
    earlier = {(value.symbol, value.printed()) for value in chapter.worked()}
    for value in values:
        own = (
            value and value.id.startswith(("detailing.", "anchor.")) and (value.symbol, value.printed()) not in earlier
        )
        if own and value and (line := value.expression) and len({leaf.number for leaf in line.leaves()}) > 1:
            chapter.work(value)


def worked_table(
    chapter: Chapter, caption: Words, heads: Sequence[tuple[Words, float]], rows: Sequence[Row]
) -> list[Check]:
    """Works the worst row in full, tabulates them all, and gives the checks that govern."""
    worst = governing(rows)
    if rows:
        work_new(chapter, (max(worst, key=lambda pair: _rank(pair[1]))[0] if worst else rows[0]).values)
    verdict_table(chapter, caption, heads, rows)
    return [check for _, check in worst]
