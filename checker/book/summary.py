"""What the summary page and the list of symbols hold."""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Sized
from typing import NamedTuple

from checker.sheet.chapter import Chapter, Root, Subhead, Table
from checker.sheet.record import Sheet
from checker.sheet.value import Value
from checker.sheet.verdict import Check, Listing, worst_of_each
from checker.wording import SPACE, Phrase, Text, Words, join, say, titled

_SEMICOLON = Text("、", "; ")


def governing_checks(sheet: Sheet) -> list[Check | Subhead]:
    """Under each chapter's title, of each kind of check: every failure; or else the one nearest to its limit."""
    printed = [block for chapter in sheet.chapters for block in chapter.blocks if isinstance(block, Check)]
    chosen = set(map(id, worst_of_each([check for check in printed if check.verdict != "incomplete"])))
    rows: list[Check | Subhead] = []
    for chapter in sheet.chapters:
        if own := [block for block in chapter.blocks if isinstance(block, Check) and id(block) in chosen]:
            rows += [Subhead(chapter.title), *own]
    return rows


def counts(sheet: Sheet) -> dict[str, int]:
    failed = len(sheet.failed)
    lists: dict[str, Sized] = {
        "unchecked": sheet.not_checked,
        "warnings": sheet.all_warnings,
        "accepted": sheet.accepted,
        "unentered": sheet.not_entered,
    }
    sizes = {key: len(items) for key, items in lists.items()}
    return {
        "passed": len(sheet.checks) - failed,
        "failed": failed,
        "uncovered": len(sheet.standing("not_covered")) - len(sheet.not_entered),
        **sizes,
    }


def unchecked_by_reason(sheet: Sheet) -> list[tuple[Words, Words]]:
    """The names of what was not checked, with each reason once."""
    names: dict[str, dict[str, Words]] = defaultdict(dict)
    reasons = {}
    for entry in sheet.not_checked:
        names[entry.reason.both()][entry.name.both()] = entry.name
        reasons[entry.reason.both()] = entry.reason
    return [(join(names[key].values()), reason) for key, reason in reasons.items()]


def coverage(sheet: Sheet) -> list[tuple[Listing, Words, Words]]:
    """The register, as rows of a standing, its items and their reason."""
    return [
        (standing, join((item.name for item in items), _SEMICOLON), reason)
        for standing in ("not_entered", "not_covered", "not_checked", "not_applicable", "checked")
        for reason, items in sheet.by_reason(standing)
    ]


def left_to_the_engineer(sheet: Sheet) -> list[tuple[Listing, Words, Words]]:
    """The rows of `coverage` that are not entered or not covered."""
    return [row for row in coverage(sheet) if row[0] in ("not_entered", "not_covered")]


class Definition(NamedTuple):
    symbols: str  # all that have this name
    unit: str
    name: Words


def symbols(chapters: Sequence[Chapter]) -> list[tuple[Words, list[Definition]]]:
    """Every symbol in each chapter's lines. The design conditions and the tables define their own."""
    found = []
    defined: set[tuple[str, str]] = set()
    for chapter in chapters:
        worked = [value for value in chapter.worked() if value.original is value]
        values = [*worked, *(earlier.original for value in worked if value.formula for earlier in value.inputs)]
        values += [right for block in chapter.blocks if isinstance(block, Root) for _, right in block.equations]
        values += [v for block in chapter.blocks if isinstance(block, Check) for v in (block.demand, block.limit)]
        fresh = [
            value
            for value in values
            if not value.is_exact and value.symbol[0] != "−" and (value.symbol, value.name.both()) not in defined
        ]
        defined |= {(value.symbol, value.name.both()) for value in fresh}
        if fresh:
            found.append(
                (chapter.title, sorted(_definitions(fresh, apart=True), key=lambda entry: entry.symbols.casefold()))
            )
    return found


def table_key(table: Table) -> list[Definition]:
    return _definitions(column.like for column in table.columns if column.like and not column.title)


def _definitions(values: Iterable[Value], *, apart: bool = False) -> list[Definition]:
    named: dict[tuple[str, str], list[Value]] = defaultdict(list)
    for value in values:
        named[value.name.both(), value.unit].append(value)
    return [
        Definition(
            ", ".join(dict.fromkeys(v.symbol for v in alike)), unit, _told_apart(alike) if apart else alike[0].name
        )
        for (_, unit), alike in named.items()
    ]


def _told_apart(alike: Sequence[Value]) -> Words:
    """The name that several symbols share, with the section, state or load that each of them stands for."""
    contexts = {  # a symbol that serves several tendons or layers stands for none of them in particular
        value.symbol: [w for w in value.context if all(w in v.context for v in alike if v.symbol == value.symbol)]
        for value in alike
    }.values()
    if len(contexts) == 1:  # the name of the one tendon or layer that was worked is no part of a definition
        general = [
            w
            for w in alike[0].context
            if isinstance(w, Phrase) and not w.arguments and all(w in v.context for v in alike)
        ]
        return titled(alike[0].name, *general)
    own = [[words for words in context if not all(words in other for other in contexts)] for context in contexts]
    if not all(own):
        return alike[0].name
    return say("book.in_turn", name=alike[0].name, contexts=join((join(words, SPACE) for words in own), _SEMICOLON))
