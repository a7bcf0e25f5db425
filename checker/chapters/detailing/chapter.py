"""The chapter of detailing and anchorage zones."""

from checker.chapters.detailing import anchors, ducts, flanges, layout, steel, strands, t_load
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.ducts import Ducts
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter, Figure
from checker.wording import say


def write(writer: Writer[Analysis]) -> None:
    girder, results = writer.girder, writer.results
    has_anchors = any(cable.spec.anchor for cable in girder.cables)
    chapter = Chapter("detailing", say("detailing.title" if has_anchors else "detailing.title_plain"))
    sections, faces = layout.drawings(girder, results.layout), anchors.drawing(girder, results.anchors)
    if faces and faces.columns == len(sections) == 1:
        sections, faces = [_side_by_side(sections[0], faces)], None
    layout.write(chapter, girder, results.layout)
    chapter.blocks += sections
    ducts.write(chapter, results.ducts)
    steel.write(writer, chapter)
    flanges.write(writer.run, chapter, writer.structure, results.flange_widths)
    if results.t_load:
        t_load.write(writer.book, results.t_load)
    if results.strand_ends:
        strands.write(writer.sheet, chapter, results.strand_ends)
    anchors.write(chapter, results.anchors, faces)
    if chapter.blocks:
        writer.book.chapters.append(chapter)


def write_for_tendons(book: Book, found: Ducts) -> None:
    """Without a girder there is no concrete to measure against, so the chapter has only the ducts."""
    chapter = Chapter("detailing", say("detailing.title_plain"))
    ducts.write(chapter, found)
    if chapter.blocks:
        book.chapters.append(chapter)


def _side_by_side(section: Figure, face: Figure) -> Figure:
    caption = say("anchor.beside_section", section=section.caption)
    return Figure(caption, lambda: [*section.plots(), *face.plots()], columns=3, height=section.height)
