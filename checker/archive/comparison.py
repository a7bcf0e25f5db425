"""The 新旧対比表: two calculations side by side."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from checker.archive.differences import ABSENT, NOT_CHECKED, Differences, Side
from checker.archive.verdicts import stored_check, stored_value, worst_ratio
from checker.sheet.chapter import Chapter
from checker.sheet.table import Cell, Column, Ruling, verdict_column
from checker.sheet.units import UNITS
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, say

OLD, NEW = say("archive.old"), say("archive.new")
_NOTHING, _SIGNS = as_words(ABSENT), {"<=": "≦", ">=": "≧"}


def verdict_word(verdict: str) -> Words:
    if verdict == ABSENT:
        return _NOTHING
    return say("book.unchecked" if verdict == NOT_CHECKED else f"book.word_{verdict}")


def comparison(found: Differences, *, values: bool) -> Chapter:
    chapter = Chapter("comparison", say("archive.comparison"))
    sides = [Column(OLD, width=2), Column(NEW, width=2)]
    facts = zip(_facts(found.old), _facts(found.new), strict=True)
    rows: list[list[Cell]] = [[label, old, new] for (label, old), (_, new) in facts]
    chapter.table(say("archive.compared"), [Column(say("archive.subject")), *sides], rows)

    chapter.heading(say("cli.inputs"))
    if found.entries:
        rows = [[str(number), e.name, e.before, e.after] for number, e in enumerate(found.entries, start=1)]
        columns = [Column(as_words("No."), width=0.4), Column(say("archive.subject"), width=3), *sides]
        chapter.table(say("cli.inputs"), columns, rows)
    else:
        chapter.text(say("archive.same_inputs"))

    chapter.heading(say("book.verdicts"))
    _write_checks(chapter, found)
    if values and found.values:
        chapter.heading(say("cli.values"))
        columns = [Column(say("archive.subject"), width=5), Column(say("book.unit"), width=0.8)]
        chapter.table(say("cli.values"), [*columns, Column(OLD), Column(NEW)], list(_value_rows(found)))
    return chapter


def _facts(side: Side) -> list[tuple[Words, Words]]:
    cover, manifest, path = side.source.spec.project, side.manifest, side.path.resolve()
    facts = {
        "archive.project": cover.name,
        "archive.taken_from": f"{path.parent.name}/{path.name}" if manifest else side.source.file_name,
        "archive.cover_revision": cover.revision,
        "archive.archived": manifest and " ".join((manifest.date[:16].replace("T", " "), manifest.by)).strip(),
        "cli.note": manifest and manifest.note,
        "book.basis": side.source.basis.title,
        "book.program": side.results.get("tool", {}).get("version"),
        "archive.worst_ratio": worst_ratio(side.results),
        "book.overall": verdict_word(side.results["verdict"]),
    }
    return [(say(key), as_words(fact or ABSENT)) for key, fact in facts.items()]


class _Outcome(NamedTuple):
    """Of a check, as it is printed."""

    verdict: str = ABSENT
    figures: tuple[str | None, ...] = (None, None, None)  # demand, limit and ratio
    check: Check | None = None

    def cells(self) -> list[Cell]:
        return [*self.figures, Ruling((self.check,)) if self.check else verdict_word(self.verdict)]


def _outcomes(results: Mapping[str, Any]) -> dict[str, _Outcome]:
    checks = map(stored_check, results["checks"])
    made = {c.id: _Outcome(c.verdict, (*c.printed(), c.printed_ratio()), c) for c in checks}
    return made | {entry["id"]: _Outcome(NOT_CHECKED) for entry in results["not_checked"]}


def _write_checks(chapter: Chapter, found: Differences) -> None:
    old, new = (_outcomes(side.results) for side in (found.old, found.new))
    flipped: list[list[Cell]] = []
    moved: list[list[Cell]] = []
    for key in new | old:
        before, after = old.get(key, _Outcome()), new.get(key, _Outcome())
        if (before.verdict, before.figures) != (after.verdict, after.figures):
            check = after.check or before.check
            about = [_unit(check.demand.unit), as_words(_SIGNS[check.relation])] if check else [_NOTHING, _NOTHING]
            row = [found.check_name(key) or as_words(key), *about, *before.cells(), *after.cells()]
            (moved if before.verdict == after.verdict else flipped).append(row)
    same = len(new | old) - len(flipped) - len(moved)
    chapter.text(say("archive.check_counts", flipped=len(flipped), moved=len(moved), same=same))
    columns = [Column(say("book.check"), width=3.5), Column(say("book.unit"), width=0.85)]
    columns += [Column(say("archive.relation"), width=0.65, centred=True)]
    for side in (OLD, NEW):
        columns += [Column(say(f"book.{key}"), group=side) for key in ("demand", "limit")]
        columns += [Column(say("book.ratio"), group=side, width=0.65), replace(verdict_column(side), width=0.85)]
    for caption, rows in (("archive.flipped", flipped), ("archive.moved", moved)):
        if rows:
            chapter.table(say(caption), columns, rows)
    if flipped or moved:
        chapter.note(say("archive.dash_key"))


def _value_rows(found: Differences) -> Iterator[list[Cell]]:
    """Those that differ in their printed digits."""
    for change in found.values:
        entries = [side.results["values"].get(change.key) for side in (found.old, found.new)]
        before, after = (e and stored_value(change.key, e["value"], e["unit"]).printed() for e in entries)
        if before != after:
            unit = next(entry["unit"] for entry in entries if entry)
            yield [found.value_name(change.key) or as_words(change.key), _unit(unit), before, after]


def _unit(unit: str) -> Words:
    return as_words(UNITS[unit].label if unit in UNITS else unit)
