"""Numbers the parts of the book, and prepares each block for its template."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from string import ascii_uppercase
from typing import Any, NamedTuple

from markupsafe import Markup

from checker.book.typeset import HtmlNotation, number_html, symbol_html, unit_html, visible_length
from checker.sheet.chapter import Block, Cell, Chapter, Column, Figure, Heading, Paragraph, Root, Step, Table
from checker.sheet.digits import NO_NUMBER, decimals_of
from checker.sheet.notation import Notation
from checker.sheet.substitute import substitute
from checker.sheet.table import Ruling, Subhead
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, titled

_ONE_LINE = 88  # characters


class Part(NamedTuple):
    """A block with the name of its template macro, and its number in the book."""

    kind: str
    block: Any
    number: str = ""
    shared: frozenset[Words] = frozenset()  # context that all steps under one heading have, and so need not repeat
    homes: Mapping[int, Sequence[Check]] = {}  # the checks that links lead to, by the identity of a table's cell


@dataclass
class NumberedChapter:
    number: str  # a letter for an annex
    title: Words
    parts: list[Part] = field(default_factory=list)

    @property
    def sections(self) -> list[Part]:
        return [part for part in self.parts if part.kind == "heading" and part.block.level == 2]


def numbered_chapters(chapters: Sequence[Chapter], annexes: Collection[str]) -> list[NumberedChapter]:
    """The main body, which the summary opens as chapter 1, and then the annexes that are wanted."""
    body = [chapter for chapter in chapters if not chapter.is_annex]
    annexed = [chapter for chapter in chapters if chapter.is_annex and chapter.id in annexes and chapter.blocks]
    return [
        *(numbered(chapter, str(number)) for number, chapter in enumerate(body, start=2)),
        *map(numbered, annexed, ascii_uppercase),
    ]


def alone(chapter: Chapter) -> NumberedChapter:
    """A chapter that stands by itself, and so has no number of its own."""
    parts = [part._replace(number=part.number.lstrip(".")) for part in numbered(chapter, "").parts]
    return NumberedChapter("", chapter.title, parts)


def numbered(chapter: Chapter, number: str) -> NumberedChapter:
    result, counts = NumberedChapter(number, chapter.title), Counter[str]()

    def following(kind: str) -> int:
        counts[kind] += 1
        return counts[kind]

    def equation(value: Value) -> Part:
        return Part("step", value, f"{number}.{following('equation')}" if _has_working(value) else "")

    for block in _with_checks_gathered(chapter.blocks):
        match block:
            case Heading(level=2):
                counts["subsection"] = 0
                result.parts.append(Part("heading", block, f"{number}.{following('section')}"))
            case Heading():
                result.parts.append(Part("heading", block, f"{number}.{counts['section']}.{following('subsection')}"))
            case Paragraph():
                result.parts.append(Part("paragraph", block))
            case Step():
                result.parts += [equation(block.value)] if block.value.original is block.value else []
            case Root():
                result.parts.append(Part("conditions", block))
                result.parts += map(equation, (*block.unknowns, *block.between))
                result.parts += [
                    equation(left)._replace(kind="put_back", block=(left, right)) for left, right in block.equations
                ]
            case Table():
                if rows := set_rows(block):
                    result.parts.append(Part("table", (block, rows), f"{number}.{following('table')}"))
            case Figure():
                result.parts.append(Part("figure", block, f"{number}.{following('figure')}"))
            case list():
                if passed := [check for check in block if _is_tabled(check)]:
                    result.parts.append(Part("anchors", passed))
                if others := [check for check in block if not _is_tabled(check)]:
                    result.parts.append(Part("checks", others, f"{number}.{following('table')}"))
    result.parts = _anchored_in_rows(result.parts)
    result.parts = [part for _, run in groupby(result.parts, _is_heading) for part in _sharing(list(run))]
    return result


def _anchored_in_rows(parts: list[Part]) -> list[Part]:
    """The summary gives the page of a check's own row. One whose row is not found keeps its place in the chapter."""
    waiting = {(c.demand.id, c.limit.id): c for part in parts if part.kind == "anchors" for c in part.block}
    homes: dict[int, list[Check]] = {}
    for cell in (cell.content for part in parts if part.kind == "table" for row in part.block[1] for cell in row):
        if isinstance(cell, Ruling):
            keys = ((check.demand.id, check.limit.id) for check in cell.checks)
            homes[id(cell)] = [waiting.pop(key) for key in keys if key in waiting]
    housed = {id(check) for checks in homes.values() for check in checks}
    return [
        part._replace(block=[check for check in part.block if id(check) not in housed])
        if part.kind == "anchors"
        else part._replace(homes=homes)
        for part in parts
    ]


def _is_tabled(check: object) -> bool:
    return isinstance(check, Check) and check.tabled and check.verdict == "ok"


def _has_working(value: Value) -> bool:
    return value.expression is not None and not value.is_count


def _is_heading(part: Part) -> bool:
    return part.kind == "heading"


def _sharing(parts: list[Part]) -> list[Part]:
    contexts = [frozenset(part.block.context) for part in parts if part.kind == "step"]
    shared = frozenset.intersection(*contexts) if len(contexts) > 2 else frozenset()
    return [part._replace(shared=shared) for part in parts]


def step_name(value: Value, shared: frozenset[Words]) -> Words:
    context = [words for words in value.context if words not in shared]
    return titled(value.name, *context)


def _with_checks_gathered(blocks: Sequence[Block]) -> Iterator[Block | list[Block]]:
    for is_check, run in groupby(blocks, lambda block: isinstance(block, Check | NotChecked)):
        neighbours = list(run)
        yield from [neighbours] if is_check else neighbours


def symbolic_html(value: Value) -> Markup:
    formula = value.expression
    return symbol_html(value.symbol) if formula is None else Markup(HtmlNotation(symbolic=True).write(formula))


def working_html(value: Value) -> list[Markup]:
    """What stands between the symbol and the result, as the lines that it takes: formula, then numbers."""
    formula = value.expression
    if formula is None or not _has_working(value):
        return [Markup("")]
    symbolic, line = symbolic_html(value), substitute(value)
    parts = [] if Notation(symbolic=True).write(formula) in (value.symbol, value.printed()) else [symbolic]
    if line and line.expression.operands and Notation().write(line.expression) != line.result:
        parts.append(Markup(HtmlNotation().write(line.expression)))
    parts = [Markup("=\u00a0") + part for part in parts]
    together = Markup(" ").join(parts)
    return [together] if visible_length(together) + len(value.symbol + value.quoted()) <= _ONE_LINE else parts


def quantity_html(printed: str, unit: str) -> Markup:
    return number_html(printed) + (Markup("\u00a0") + unit_html(unit) if unit else "")


def column_groups(columns: Sequence[Column]) -> list[tuple[Words | None, list[Column]]]:
    """Neighbouring columns under one heading. A column with none stands alone."""
    groups: list[tuple[Words | None, list[Column]]] = []
    for column in columns:
        if column.group is not None and groups and groups[-1][0] is column.group:
            groups[-1][1].append(column)
        else:
            groups.append((column.group, [column]))
    return groups


class SetCell(NamedTuple):
    """A cell as it is set."""

    content: Cell
    digits: str | None  # None if it is no number
    padding: int  # the digits to leave free on its right, so that the decimal points of a column line up


def set_rows(table: Table) -> list[list[SetCell]]:
    rows = table.grid()
    printed = table.printed(rows)

    def digits(spot: tuple[int, int], cell: Cell) -> str | None:
        return (
            None
            if isinstance(cell, Words | Ruling | Subhead)
            else cell or NO_NUMBER
            if isinstance(cell, str)
            else printed.get(spot, NO_NUMBER)
        )

    def tail(literal: str | None) -> int | None:
        plain = literal is not None and "e" not in literal and literal != NO_NUMBER
        return decimals_of(literal) + ("." in literal) if literal and plain else None

    texts = [[digits((r, c), cell) for c, cell in enumerate(row)] for r, row in enumerate(rows)]
    most = [max((tail(text) or 0 for text in column), default=0) for column in zip(*texts, strict=True)]
    return [
        [
            SetCell(cell, text, 0 if (own := tail(text)) is None else min(top - own, 5))
            for cell, text, top in zip(row, line, most, strict=True)
        ]
        for row, line in zip(rows, texts, strict=True)
    ]
