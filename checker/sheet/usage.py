"""Which chapter first needs each value."""

from collections.abc import Iterator, Sequence

from checker.sheet.chapter import Chapter, Table
from checker.sheet.value import Value
from checker.sheet.verdict import Check


def first_users(chapters: Sequence[Chapter]) -> dict[str, Chapter]:
    """By a value's id, the first chapter that prints it or anything computed from it."""
    users: dict[str, Chapter] = {}
    seen = set[int]()
    for chapter in chapters:
        waiting = [value.whole for value in _printed(chapter)]
        while waiting:
            if id(value := waiting.pop()) not in seen:
                seen.add(id(value))
                users.setdefault(value.id, chapter)
                waiting += (earlier.whole for earlier in value.inputs)
    return users


def _printed(chapter: Chapter) -> Iterator[Value]:
    yield from chapter.worked()
    for block in chapter.blocks:
        if isinstance(block, Check):
            yield from (block.demand, block.limit)
        elif isinstance(block, Table):
            yield from (cell for row in block.rows() for cell in row if isinstance(cell, Value))
