"""Where the figures of a table came from, and what the engineer should know about how they were read."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from checker.reading.problems import excerpt
from checker.wording import Words, join, say

_MOST_RANGES = 12
_MOST_COLUMNS = 12


@dataclass(frozen=True)
class Origin:
    file: str  # as the project names it, so that it reads the same in an archive
    sheet: str | None
    header: tuple[int, ...]
    rows: tuple[int, ...]
    skipped: tuple[int, ...]  # rows below the header that hold something and were not used
    columns: tuple[tuple[str, str, str], ...]  # each one's letter, heading and name
    unused: tuple[tuple[str, str], ...]
    warnings: tuple[Words, ...]
    doubts: tuple[tuple[str, Words], ...]  # each with the end of its key
    is_rearranged: bool = False  # its Max and Min rows were joined into one row at each place

    @property
    def place(self) -> Words:
        return (
            say("table.sheet_of", file=self.file, sheet=self.sheet) if self.sheet else say("table.file", file=self.file)
        )

    def located(self, message: Words) -> Words:
        return say("table.located", place=self.place, message=message)

    def account(self) -> list[Words]:
        """The sentences in which the book says what was used."""
        columns = join(
            say("table.column_as", letter=a, text=excerpt(text), name=name) for a, text, name in self.columns
        )
        said = [
            say("table.read_from", place=self.place, header=ranges(self.header), rows=ranges(self.rows)),
            say("table.columns_used", columns=columns),
        ]
        if self.unused:
            said.append(say("table.columns_unused", columns=named_columns(self.unused)))
        if self.skipped:
            said.append(say("table.rows_unused", rows=ranges(self.skipped)))
        return list(said)


def named_columns(columns: Iterable[tuple[str, str]]) -> Words:
    named = [say("table.column" if text else "table.bare_column", letter=a, text=excerpt(text)) for a, text in columns]
    return join([*named[:_MOST_COLUMNS], *["…"] * (len(named) > _MOST_COLUMNS)])


def ranges(numbers: Iterable[int]) -> str:
    """`2–5, 7`. Of very many, the first and the last."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0])]
    texts = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join(texts if len(texts) <= _MOST_RANGES else [*texts[: _MOST_RANGES - 2], "…", texts[-1]])
