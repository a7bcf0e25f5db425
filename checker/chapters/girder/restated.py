"""The numbers that worked lines use and that nothing else in the book shows. A governing place often has some."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile, zip_longest
from math import ceil

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.rules.edge_stresses import as_entered
from checker.sheet.book import Book
from checker.sheet.chapter import Block, Cell, Chapter, Column, Table
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Symbol, Words, as_words, say, titled

_WIDTHS = {"item": 3.1, "symbol": 0.7, "value": 1.3, "unit": 0.7}  # of the columns of one value


@dataclass
class _Printed:
    """The values that a book prints. It is asked only once every chapter is written."""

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


def _restating(block: Block) -> "_Rows | None":
    """The rows of a block that is such a table."""
    return block.rows if isinstance(block, Table) and isinstance(block.rows, _Rows) else None


def _printed(chapter: Chapter) -> Iterator[Value]:
    yield from chapter.worked()
    for block in chapter.blocks:
        if isinstance(block, Table) and not _restating(block):
            yield from (cell for row in block.rows() for cell in row if isinstance(cell, Value))


def _used(part: Chapter) -> Iterator[Value]:
    """The numbers in the worked lines and the verdicts of a part of a chapter."""
    for value in part.worked():
        if value.formula:
            yield from value.inputs
    for block in part.blocks:
        if isinstance(block, Check):
            yield from (block.demand, block.limit)


@dataclass
class _Rows:
    """The rows of one table, two values in each."""

    printed: _Printed
    part: Chapter  # the blocks that it is for

    @cached_property
    def _values(self) -> list[Value]:
        used = {_key(value): value for value in map(as_entered, _used(self.part)) if value.known and not value.is_exact}
        return [value for key, value in used.items() if not self._is_printed(key)]

    def _is_printed(self, key: tuple[Words, str]) -> bool:
        """A value in an annex does not serve the main body, since the project may leave the annex out."""
        in_annex = self.printed.in_annex
        return key in in_annex and (self.part.is_annex or not in_annex[key])

    def __call__(self) -> Iterator[Sequence[Cell]]:
        if self.printed.is_busy:
            return
        has_many_places = len({value.place for value in self._values} - {None}) > 1
        cells: list[list[Cell]] = []
        for value in self._values:
            name = value.title if has_many_places else titled(value.name, *value.context)
            cells.append([name, Symbol(value.original.symbol), value, as_words(UNITS[value.unit].label)])
        half, blank = ceil(len(cells) / 2), [as_words("")] * len(_WIDTHS)
        for left, right in zip_longest(cells[:half], cells[half:], fillvalue=blank):
            yield [*left, *right]


def _printed_in(book: Book) -> _Printed:
    """All such tables of a book share one, so that the book is read once."""
    earlier = (_restating(block) for chapter in book.chapters for block in chapter.blocks)
    return next((rows.printed for rows in earlier if rows), None) or _Printed(book)


def restate(writer: Writer[Analysis], chapter: Chapter) -> None:
    """A table of them for the lines and checks since the last such table. It is not printed if there are none.

    It stands before any verdicts that the chapter ends with.
    """
    latest_first = list(takewhile(lambda block: not _restating(block), reversed(chapter.blocks)))
    part = Chapter(chapter.id, chapter.title, latest_first[::-1], chapter.is_annex)
    columns = [Column(say(f"conditions.{key}"), width=width) for key, width in _WIDTHS.items()]
    table = Table(say("stress.restated"), [*columns, *columns], _Rows(_printed_in(writer.book), part), mixed=True)
    verdicts = list(takewhile(lambda block: isinstance(block, Check | NotChecked), latest_first))
    chapter.blocks.insert(len(chapter.blocks) - len(verdicts), table)
