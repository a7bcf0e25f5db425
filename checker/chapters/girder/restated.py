"""The numbers that worked lines use and that nothing else in the book shows. A governing place often has some."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Table
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Symbol, Words, as_words, say, titled


@dataclass
class _Shown:
    """Asked only once every chapter is written."""

    book: Book
    is_busy: bool = False  # the design conditions read every table in their turn, and need none of these

    @cached_property
    def in_annex(self) -> dict[tuple[Words, str], bool]:
        """By the name and digits of each value that is printed, whether that is only in an annex."""
        chapters = sorted(self.book.chapters, key=lambda chapter: not chapter.is_annex)
        self.is_busy = True
        listed = {_key(value): chapter.is_annex for chapter in chapters for value in _printed(chapter)}
        self.is_busy = False
        return listed


def _key(value: Value) -> tuple[Words, str]:
    return value.name, value.printed()


def _printed(chapter: Chapter) -> Iterator[Value]:
    yield from chapter.worked()
    for block in chapter.blocks:
        if isinstance(block, Table) and not isinstance(block.rows, _Rows):
            yield from (cell for row in block.rows() for cell in row if isinstance(cell, Value))


@dataclass
class _Rows:
    shown: _Shown
    part: Chapter

    @cached_property
    def _values(self) -> list[Value]:
        used = [earlier for value in self.part.worked() if value.formula for earlier in value.inputs]
        used += [
            value for block in self.part.blocks if isinstance(block, Check) for value in (block.demand, block.limit)
        ]
        used = [value.inputs[0] if value.symbol.startswith("−") and value.formula else value for value in used]
        listed = self.shown.in_annex
        return [
            value
            for value in {_key(value): value for value in used if value.known and not value.is_exact}.values()
            if _key(value) not in listed or listed[_key(value)] > self.part.is_annex
        ]

    def __call__(self) -> Iterator[Sequence[Cell]]:
        if self.shown.is_busy:
            return
        many = len({value.place for value in self._values} - {None}) > 1
        cells: list[list[Cell]] = []
        for value in self._values:
            name = titled(value.name, *value.context)
            symbol = Symbol(value.original.symbol)
            cells.append([value.title if many else name, symbol, value, as_words(UNITS[value.unit].label)])
        half = -(-len(cells) // 2)
        for index, left in enumerate(cells[:half]):
            yield [*left, *(cells[half + index] if half + index < len(cells) else [as_words("")] * 4)]


def restate(writer: Writer[Analysis], chapter: Chapter) -> None:
    """A table of them for the lines and checks since the last such table. It is not printed if there are none."""
    if (shown := writer.run.fetch(_Shown)) is None:
        writer.run.publish(shown := _Shown(writer.book))
    since = takewhile(lambda b: not (isinstance(b, Table) and isinstance(b.rows, _Rows)), reversed(chapter.blocks))
    part = Chapter(chapter.id, chapter.title, list(since)[::-1], chapter.is_annex)
    columns = [
        Column(say(f"conditions.{key}"), width=width)
        for key, width in (("item", 3.1), ("symbol", 0.7), ("value", 1.3), ("unit", 0.7))
    ]
    verdicts = sum(1 for _ in takewhile(lambda block: isinstance(block, Check | NotChecked), reversed(part.blocks)))
    table = Table(say("stress.restated"), columns * 2, _Rows(shown, part), mixed=True)
    chapter.blocks.insert(len(chapter.blocks) - verdicts, table)
