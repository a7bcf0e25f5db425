"""Tables of demand and limit with a verdict on each row, and the row that governs."""

from collections import Counter
from collections.abc import Iterable, Sequence

from checker.checks.girder.detailing.tables import NO_VERDICT as NO_VERDICT
from checker.checks.girder.detailing.tables import Row as Row
from checker.checks.girder.detailing.tables import governing, rank
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Joined, Words, as_words, join, say

# Their formulas stand in the text or in the key of their table.
_IN_THE_TEXT = (".duct_area", ".fill", ".section_modulus", ".exempt_from", ".least_clear", ".bursting_needed")


def word(verdict: Check | Words) -> Words:
    if isinstance(verdict, Words):
        return verdict
    return say("book.unchecked" if verdict.verdict == "incomplete" else f"book.word_{verdict.verdict}")


Heads = Sequence[tuple[Words, float]]  # the heading and the width of each label


def verdict_table(chapter: Chapter, caption: Words, heads: Heads, rows: Sequence[Row]) -> None:
    joined_table(chapter, caption, heads, [(None, rows)])


def joined_table(
    chapter: Chapter, caption: Words, heads: Heads, rules: Sequence[tuple[Words | None, Sequence[Row]]]
) -> None:
    """Rules side by side, each with its verdict. Rows with the same labels meet, and an empty column is left out."""
    columns, blanks = [Column(title, width=width) for title, width in heads], list[Cell]()
    lines: dict[object, tuple[Sequence[Words], list[Cell]]] = {}
    rules = [(group, rows) for group, rows in rules if rows]
    for group, rows in rules:
        group = group if len(rules) > 1 else None
        likes = [next((v for v in column if v), None) for column in zip(*(row.values for row in rows), strict=True)]
        columns += [
            *(Column(like=like, group=group, width=1 if like.unit else 1.2) for like in likes if like),
            verdict_column(group),
        ]
        seen = Counter[tuple[str, ...]]()
        for row in rows:
            seen[labels := tuple(label.both() for label in row.labels)] += 1
            cells = lines.setdefault((labels, seen[labels]), (row.labels, list(blanks)))[1]
            cells += [value for value, like in zip(row.values, likes, strict=True) if like]
            cells.append(Ruling((row.verdict,)) if isinstance(row.verdict, Check) else row.verdict)
        blanks = [None] * (len(columns) - len(heads))
        for _, cells in lines.values():
            cells += blanks[len(cells) :]
    if lines:
        chapter.table(caption, columns, _merged(lines.values()))


def _merged(lines: Iterable[tuple[Sequence[Words], list[Cell]]]) -> list[list[Cell]]:
    """Rows that differ only in their first label, as those of alike tendons do, become one."""

    def figure(cell: Cell) -> object:
        if isinstance(cell, Value):
            return cell.printed()
        return cell.verdict if isinstance(cell, Ruling) else cell.both() if isinstance(cell, Words) else cell

    alike: dict[object, tuple[list[Words], list[Cell]]] = {}
    for (first, *labels), cells in lines:
        own = first.both() if isinstance(first, Joined) else None  # a label that is itself a list keeps its row
        names, _ = alike.setdefault((own, *map(figure, (*labels, *cells))), ([], [*labels, *cells]))
        names.append(first)
    return [[join(dict.fromkeys(names), as_words(", ")), *cells] for names, cells in alike.values()]


def work_new(chapter: Chapter, values: Iterable[Value | None]) -> None:
    """Works this chapter's own formulas, but not a line that repeats an earlier one or that the text has given."""
    earlier = {(value.symbol, value.printed()) for value in chapter.worked()}
    for value in values:
        own = value and value.key.local.startswith(("detailing.", "anchor.")) and not value.id.endswith(_IN_THE_TEXT)
        new = own and value and (value.symbol, value.printed()) not in earlier
        if new and value and (line := value.expression) and len({leaf.number for leaf in line.leaves()}) > 1:
            chapter.work(value)


def work_worst(chapter: Chapter, rows: Sequence[Row]) -> list[Check]:
    """Works the worst row in full, and gives the checks that govern."""
    worst = governing(rows)
    if rows:
        work_new(chapter, (max(worst, key=lambda pair: rank(pair[1]))[0] if worst else rows[0]).values)
    return [check for _, check in worst]


def close(chapter: Chapter, checks: Iterable[Check | NotChecked]) -> None:
    """For checks whose rows the table above has."""
    for check in checks:
        chapter.check(check, tabled=True)


def worked_table(chapter: Chapter, caption: Words, heads: Heads, *rules: tuple[Words | None, Sequence[Row]]) -> None:
    checks = [check for _, rows in rules for check in work_worst(chapter, rows)]
    joined_table(chapter, caption, heads, rules)
    close(chapter, checks)
