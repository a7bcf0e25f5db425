"""The design conditions: the structure, its drawings, and every input, default and limit with its origin."""

from collections.abc import Sequence

from checker.chapters.input_tables import InputTables
from checker.chapters.provenance import write_provenance
from checker.checks.common.run import Run
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter, Column
from checker.sheet.value import Value
from checker.wording import Words, say


def write_conditions(run: Run, book: Book) -> Chapter:
    """To be called when every other chapter is written, since it lists what they used."""
    chapter, tables = Chapter("conditions", say("conditions.title")), InputTables(run.sheet.ledger, book)
    _write_general(chapter, run, book.facts)
    if book.drawings.blocks:
        chapter.heading(book.drawings.title)
        chapter.blocks += book.drawings.blocks
    chapter.heading(say("conditions.materials"))
    chapter.text(say("conditions.origins_tendons" if run.spec.tendons else "conditions.origins"))
    chapter.text(say("basis.status_key"))
    tables.write_materials(chapter)
    if book.load_tables.blocks or tables.of("load"):
        chapter.heading(book.load_tables.title)
        tables.write_loads(chapter, run.spec.loads)
        chapter.blocks += book.load_tables.blocks
    write_provenance(chapter, run.spec)
    _write_limits(chapter, tables, run.edition.interpolated)
    _cite_quoted(book, tables.of("basis"))
    tables.write_annexes()
    return chapter


def _write_general(chapter: Chapter, run: Run, facts: Sequence[tuple[Words, Words]]) -> None:
    """The facts of the structure, the project's notes, and how the book writes signs and digits."""
    chapter.heading(say("conditions.general"))
    if run.sheet.confirmation.used:
        facts = [*facts, (say("book.basis"), run.source.basis.title)]
    if facts:
        columns = [Column(say("conditions.item")), Column(say("conditions.fact"), width=3)]
        chapter.table(say("conditions.facts"), columns, list(facts))
    if run.spec.project.notes:
        chapter.note(run.spec.project.notes)
    if run.spec.girder or run.spec.tendons:
        chapter.text(say("conditions.signs" if run.spec.girder else "conditions.signs_tendons"))
    chapter.text(say("conditions.digits"))


def _write_limits(chapter: Chapter, tables: InputTables, interpolated: Sequence[Value]) -> None:
    """The figures of the basis and of the methods, and the working of those that lie between the rows of a table."""
    if tables.of("basis") or tables.of("method"):
        chapter.heading(say("conditions.limits"))
        tables.write_limits(chapter)
    if interpolated:
        chapter.heading(say("conditions.interpolated"), 3)
        chapter.text(say("conditions.interpolation"))
        chapter.work(*interpolated)


def _cite_quoted(book: Book, values: Sequence[Value]) -> None:
    """Cites each paper that the origin of a limit names."""
    origins = " ".join(value.source.plain("en") for value in values if value.source)
    for author, catalogue in (("Kono", "p_delta"), ("Miyazaki", "pc_class")):
        if author in origins:
            book.cite(say(f"{catalogue}.reference"))
