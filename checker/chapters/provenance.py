"""The part of the design conditions that says what was read from each table, and how it was converted."""

from collections.abc import Iterator

from checker.project.file import ProjectFile
from checker.project.force_table import metres
from checker.project.load import ForceTable
from checker.project.tables import tables_of
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, Words, join, say


def write_provenance(chapter: Chapter, spec: ProjectFile) -> None:
    paragraphs = []
    for _, title, origin, load in tables_of(spec):
        said = origin.account() if origin else []
        if load and load.table and spec.girder:
            said += _declared(load.table, spec.girder.bearings[0])
        if said:
            paragraphs.append(say("table.located", place=title, message=join(said, SENTENCES)))
    if paragraphs:
        chapter.heading(say("table.heading"))
    for paragraph in paragraphs:
        chapter.text(paragraph)


def _declared(table: ForceTable, bearing: float) -> Iterator[Words]:
    if table.case:
        yield say("forces.said_case", case=table.case)
    if table.moment_sign == "sagging_negative":
        yield say("forces.said_moment_sign")
    if table.shear_sign == "left_negative":
        yield say("forces.said_shear_sign")
    if table.origin == "bearing":
        yield say("forces.said_origin", x=metres(bearing))
