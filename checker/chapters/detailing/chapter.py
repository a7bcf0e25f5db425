"""The chapter of detailing and anchorage zones."""

from collections.abc import Sequence

from checker.chapters.detailing import ducts, strands, t_load
from checker.chapters.detailing import flanges as flange_chapter
from checker.chapters.detailing import layout as layout_chapter
from checker.chapters.detailing import steel as steel_chapter
from checker.chapters.detailing.figures import face_plot
from checker.chapters.detailing.tables import NO_VERDICT, Row, worked_table
from checker.chapters.girder.writer import Writer
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing import anchors
from checker.checks.girder.detailing.anchors import Zone
from checker.checks.girder.detailing.faces import faces_of
from checker.checks.girder.detailing.placing import girder_shapes
from checker.checks.girder.detailing.rules import has_shape
from checker.checks.model.data import GirderData
from checker.checks.tendon.forces import TendonState
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter, Figure
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, Words, join, say

_MOST_FACES = 6


def write(writer: Writer[Analysis]) -> None:
    run, girder, cables = writer.run, writer.girder, writer.girder.cables
    chapter = Chapter(
        "detailing", say("detailing.title" if any(cable.spec.anchor for cable in cables) else "detailing.title_plain")
    )
    sections, end = layout_chapter.write(run, chapter, girder), len(chapter.blocks)
    if cables:
        ducts.write(run, chapter, cables)
    steel_chapter.write(writer, chapter)
    flange_chapter.write(writer, chapter)
    t_load.write(writer)
    if girder.pretensioned:
        strands.write(run, chapter, girder)
    faces = _anchors(run, chapter, girder, cables) if cables else None
    if faces and faces.columns == len(sections) == 1:
        chapter.blocks = [block for block in chapter.blocks if block is not faces]
        sections = [_side_by_side(sections[0], faces)]
    chapter.blocks[end:end] = sections
    writer.book.chapters += [chapter] if chapter.blocks else []


def _side_by_side(section: Figure, face: Figure) -> Figure:
    caption = say("anchor.beside_section", section=section.caption)
    return Figure(caption, lambda: [*section.plots(), *face.plots()], 3, section.height)


def write_for_tendons(run: Run, book: Book, cables: Sequence[TendonState]) -> None:
    """Without a girder there is no concrete to measure against."""
    chapter = Chapter("detailing", say("detailing.title_plain"))
    ducts.write(run, chapter, cables)
    book.chapters += [chapter] if chapter.blocks else []


def _once(zones: Sequence[Zone]) -> list[Zone]:
    """Without the anchors that would repeat an earlier one of their tendon, as the two ends of most tendons do."""
    firsts: dict[object, Zone] = {}
    for zone in zones:
        verdicts = (row.verdict.verdict for row in zone.rows.values() if isinstance(row.verdict, Check))
        figures = (value.printed().lstrip("-") for row in zone.rows.values() for value in row.values if value)
        firsts.setdefault((zone.plate.tendon.index, *verdicts, *figures), zone)
    return list(firsts.values())


def _anchors(run: Run, chapter: Chapter, girder: GirderData, tendons: Sequence[TendonState]) -> Figure | None:
    """Gives the drawing of the faces."""
    shapes = girder_shapes(girder)
    anchored = [tendon for tendon in tendons if tendon.spec.anchor]
    cover = float(run.edition.entry("cover_ducts")) if anchored and run.edition.has("cover_ducts") else 0.0
    faces = (
        faces_of(tendons, shapes, cover)
        if anchored and has_shape(run, shapes, "anchorage_zones", "anchor_bearing") and shapes
        else []
    )
    zones, strengths = anchors.zones_of(run, girder, faces), anchors.strengths(girder, anchored)
    anchors.doubt_bursting_steel(run, anchored)
    anchors.note_what_is_missing(run, tendons, zones)
    if not (zones or strengths):
        return None
    chapter.heading(say("anchor.title"))
    assumed = [say("anchor.assumed")] * any(zone.plate.assumed for zone in zones)
    chapter.text(join([say("anchor.method"), *assumed], SENTENCES))
    heads, listed = [(say("detailing.tendon"), 2.1), (say("sheet.place"), 1.6)], _once(zones)

    def rule(name: str) -> tuple[Words, list[Row]]:
        return say(f"anchor.group_{name}"), [zone.rows[name] for zone in listed if name in zone.rows]

    worked_table(chapter, say("anchor.layout_table"), heads, *map(rule, anchors.RULES[:3]))
    figure = None
    if shapes and (drawn := _drawn(zones)):
        columns = 3 if len(drawn) in (3, 5, 6) else min(2, len(drawn))
        figure = Figure(say("anchor.figure"), lambda: [face_plot(own, shapes) for own in drawn], columns, 56)
        chapter.blocks.append(figure)
    bursting, bearing, places = rule("bursting_steel"), rule("bearing"), dict[Words, Words]()
    for row in bursting[1]:
        places.setdefault(row.labels[0], row.labels[1])
    strengths = [row._replace(labels=[row.labels[0], places.get(row.labels[0], NO_VERDICT)]) for row in strengths]
    if bursting[1]:
        chapter.text(say("anchor.method_bursting_steel"))
    worked_table(chapter, say("anchor.strength_table"), heads, bursting, (say("anchor.group_strength"), strengths))
    if bearing[1]:
        chapter.text(say("anchor.method_bearing"))
    worked_table(chapter, say("anchor.check_bearing"), heads, bearing)
    return figure


def _drawn(zones: Sequence[Zone]) -> list[list[Zone]]:
    """The anchors of each face that differs from those before it, with the failing faces first."""
    faces: dict[int, list[Zone]] = {}
    for zone in zones:
        faces.setdefault(id(zone.face), []).append(zone)
    differing: dict[object, list[Zone]] = {}
    for own in faces.values():
        places = tuple((zone.plate.tendon.index, round(zone.plate.z), round(zone.plate.y)) for zone in own)
        differing.setdefault((places, tuple(own[0].face.surroundings)), own)
    return sorted(differing.values(), key=lambda own: not any(zone.fails for zone in own))[:_MOST_FACES]
